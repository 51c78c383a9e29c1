# A member gives the least of its tensile strength, its bond behind the surface, and its head plus its bond in front.
# Its bond per metre of length is p_d + mu_d times the effective overburden, or u_d times the bond of each stratum.
format: 1

inputs:
  mode: member.mode
  force_direction: member.direction
  S_h: member.horizontal_spacing
  T_run: {key: member.tensile_strength, symbol: T_t}
  T_each: {key: member.tensile_force, symbol: R_t}
  d_bar: {key: member.bar_diameter, symbol: d}
  f_y: member.yield_strength
  T_head_run: {key: member.head_strength, symbol: T_h}
  T_head_each: {key: member.head_force, symbol: R_h}
  p_bond: {key: member.bond, symbol: p}
  D_hole: {key: member.hole_diameter, symbol: D}
  delta: member.interface_friction
  a_bond: {key: member.adhesion, symbol: a, default: 0 kPa, clause: &members {en: Force of reinforcement on a slip surface, el: Δύναμη οπλισμού σε επιφάνεια ολίσθησης}, basis: secondary}
  R_c: {key: member.coverage, default: 1, clause: *members, basis: secondary}

formulas:
  T_d:
    title: {en: Tensile force available, el: Διαθέσιμη εφελκυστική δύναμη}
    clause: *members
    basis: secondary
    is:
      given(T_run): T_run / f_T
      given(T_each): T_each / (S_h * f_T)
      otherwise: pi * d_bar ** 2 * f_y / (4 * S_h * f_T)
  T_head_d:
    title: {en: Force available at the head, el: Διαθέσιμη δύναμη στην κεφαλή}
    symbol: T_h,d
    clause: *members
    basis: secondary
    is:
      given(T_head_run): T_head_run / f_T
      given(T_head_each): T_head_each / (S_h * f_T)
      otherwise: absent
  p_d:
    title: {en: Bond that does not depend on the overburden, el: Συνάφεια ανεξάρτητη από τα υπερκείμενα}
    clause: *members
    basis: secondary
    is:
      given(p_bond): p_bond / f_T
      otherwise: 2 * R_c * a_bond / f_T
  mu_d:
    title: {en: Friction of the two faces, el: Τριβή των δύο όψεων}
    clause: *members
    basis: secondary
    is: 2 * R_c * tan(delta) / f_T
  u_d:
    title: {en: "Perimeter of the grout per metre run, which multiplies the ultimate bond", el: "Περίμετρος ενέματος ανά τρέχον μέτρο, που πολλαπλασιάζει την οριακή συνάφεια"}
    clause: *members
    basis: secondary
    is: pi * D_hole / (S_h * f_T)

notices:
  no_pull_out:
    when: reinforced and any_over(member, not (given(p_bond) or given(D_hole) or given(delta)))
    en: A member has no declared bond, so it is taken never to pull out.
    el: Σε στοιχείο οπλισμού δεν δηλώνεται συνάφεια, οπότε θεωρείται ότι δεν εξολκεύεται.
  fixed_head:
    when: reinforced and any_over(member, not (given(T_head_run) or given(T_head_each)))
    en: A member has no declared strength at its head, so the head is taken to be as strong as the member.
    el: Σε στοιχείο οπλισμού δεν δηλώνεται αντοχή κεφαλής, οπότε η κεφαλή θεωρείται εξίσου ισχυρή με το στοιχείο.
  active_members:
    when: reinforced and any_over(member, mode == "active")
    en: Active members are taken at their declared forces, which must be allowable ones; the factor of safety does not divide them.
    el: Τα ενεργητικά στοιχεία λαμβάνονται με τις δηλωμένες δυνάμεις τους, που πρέπει να είναι επιτρεπόμενες· ο συντελεστής ασφάλειας δεν τις διαιρεί.
  bending_members:
    when: reinforced and any_over(member, force_direction == "tangent")
    en: A member is taken to bend along the slip surface, which gives its force the greatest lever arm.
    el: Στοιχείο οπλισμού θεωρείται ότι κάμπτεται κατά την επιφάνεια ολίσθησης, οπότε η δύναμή του έχει τον μέγιστο μοχλοβραχίονα.
