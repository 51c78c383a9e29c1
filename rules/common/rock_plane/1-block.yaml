# One metre of a slope with a level top, sliding on one joint. The forces on a wedge are per metre of its width.
format: 1
include: [common/rock_slope, common/planar_slide, common/wedge_slide]
chapter: {en: Kinematic tests, el: Κινηματικοί έλεγχοι}

notes:
  strikes_along:
    en: A joint that carries a planar slide is calculated as if it struck along the face, and the sides of the block give no resistance.
    el: Η ασυνέχεια επίπεδης ολίσθησης υπολογίζεται σαν να είχε την ίδια παράταξη με το μέτωπο, και οι πλευρές του τεμάχους δεν προσφέρουν αντίσταση.
  per_width:
    en: The forces on a wedge are given for each metre of its width B. An external load acts over all that width, and is left out where it would help.
    el: Οι δυνάμεις της σφήνας δίνονται ανά μέτρο του πλάτους της B. Τα εξωτερικά φορτία δρουν σε όλο το πλάτος αυτό και παραλείπονται όταν είναι ευνοϊκά.
  critical_crack:
    en: The tension crack stands where a dry one is worst, since no position is declared. With water, an earthquake or support another position may be worse.
    el: Η εφελκυστική ρωγμή τοποθετείται στη δυσμενέστερη θέση για ξηρό πρανές, αφού δεν δηλώνεται θέση. Με νερό, σεισμό ή υποστήριξη άλλη θέση μπορεί να είναι δυσμενέστερη.
  full_crack:
    en: The tension crack is full of water, since no depth of water is declared.
    el: Η εφελκυστική ρωγμή λαμβάνεται γεμάτη νερό, αφού δεν δηλώνεται ύψος νερού.
  oblique:
    en: "Not indicated: the joint dips {Delta_alpha} away from the face, more than 20°. This proves nothing."
    el: "Δεν προκύπτει δυνατότητα ολίσθησης: η διεύθυνση κλίσης της ασυνέχειας απέχει {Delta_alpha} από του μετώπου, πάνω από 20°. Το κριτήριο είναι μόνο ενδεικτικό."
  no_daylight:
    en: "Not indicated: the joint, at {psi_j}, does not daylight in the face, at {psi_f}. This proves nothing."
    el: "Δεν προκύπτει δυνατότητα ολίσθησης: η ασυνέχεια, με κλίση {psi_j}, δεν ανατέλλει στο μέτωπο, κλίσης {psi_f}. Το κριτήριο είναι μόνο ενδεικτικό."
  flatter_than_friction:
    en: "Not indicated: the joint, at {psi_j}, is no steeper than its friction angle, {phi_j}. Water or an earthquake may still move it."
    el: "Δεν προκύπτει ολίσθηση από το βάρος: η κλίση της ασυνέχειας, {psi_j}, δεν υπερβαίνει τη γωνία τριβής, {phi_j}. Νερό ή σεισμός μπορεί ωστόσο να προκαλέσει ολίσθηση."
  can_slide:
    en: "Sliding is possible: ψf = {psi_f} > ψp = {psi_j} > φ = {phi_j}, and the dip directions differ by {Delta_alpha}."
    el: "Η ολίσθηση είναι δυνατή: ψf = {psi_f} > ψp = {psi_j} > φ = {phi_j}, και οι διευθύνσεις κλίσης διαφέρουν κατά {Delta_alpha}."

inputs:
  has_crack: tension_crack
  b_crack: {key: tension_crack.distance, symbol: b}
  z_crack: {key: tension_crack.depth, symbol: z_0}
  z_w_usual: {key: tension_crack.water_depth, symbol: z_w0}
  z_w_extreme: {key: tension_crack.extreme_water_depth, symbol: z_w50, default: absent}
  H_w_usual: {key: water.wetted_height, symbol: H_w0, default: absent}
  H_w_extreme: {key: water.extreme_wetted_height, symbol: H_w50, default: absent}

formulas:
  extreme_slope_water: {is: given(z_w_extreme) or given(H_w_extreme)}
  is_wedge:
    title: {en: The block is a wedge, el: Το τέμαχος είναι σφήνα}
    clause: &wedge "Hoek, Bray & Boyd (1973)"
    basis: secondary
    is: at(mechanism) and mechanism == "wedge"
  is_whole:
    title: {en: The rock behind the crack slides too, el: Ολισθαίνει και ο βράχος πίσω από τη ρωγμή}
    clause: {en: Statics, el: Στατική}
    basis: assumed
    is: at(mechanism) and mechanism == "whole"
  is_other: {is: is_wedge or is_whole}
  m_f:
    title: {en: Horizontal run of the face per unit of height, el: Οριζόντια προβολή του μετώπου ανά μονάδα ύψους}
    symbol: m
    clause: &plane Hoek & Bray (1981)
    basis: secondary
    is: cos(psi_f) / sin(psi_f)
  z:
    title: {en: Depth of the foot of the crack below the crest, el: Βάθος του πυθμένα της ρωγμής από τη στέψη}
    clause: *plane
    basis: secondary
    is:
      not has_crack or is_wedge: absent
      given(z_crack): z_crack
      given(b_crack): max(H - (b_crack + H * m_f) * tan(psi_p), 0)
      otherwise: {is: H * (1 - sqrt(m_f * tan(psi_p))), assumes: critical_crack}
  crack_in_face:
    title: {en: The crack is in the face, el: Η ρωγμή βρίσκεται στο μέτωπο}
    clause: *plane
    basis: secondary
    is: has_crack and z / H > 1 - m_f * tan(psi_p)
  h_crack:
    title: {en: Height of the crack, el: Ύψος της ρωγμής}
    symbol: h_c
    clause: *plane
    basis: secondary
    is:
      is_wedge: h_cut
      crack_in_face: (H - z) * (tan(psi_f) / tan(psi_p) - 1)
      otherwise: z
  a_j:
    title: {en: Area of the joint per metre, el: Επιφάνεια ολίσθησης ανά μέτρο}
    symbol: a
    clause: *plane
    basis: secondary
    is:
      is_wedge: A_j / B_w
      is_whole: H / sin(psi_p)
      otherwise: (H - z) / sin(psi_p)
  W:
    title: {en: Weight of the block, el: Βάρος του τεμάχους}
    clause: *plane
    basis: secondary
    is:
      is_wedge: {is: gamma_rock * V_b / B_w, assumes: per_width}
      is_whole: gamma_rock * H ** 2 / 2 * (1 / tan(psi_p) - m_f)
      crack_in_face: {is: gamma_rock * (H - z) * h_crack / (2 * tan(psi_p)), assumes: strikes_along}
      otherwise: {is: gamma_rock * H ** 2 / 2 * ((1 - (z / H) ** 2) / tan(psi_p) - m_f), assumes: strikes_along}
  z_w:
    title: {en: Depth of the water in the crack, el: Ύψος νερού στη ρωγμή}
    clause: *plane
    basis: secondary
    is:
      not has_crack or (not is_wet and not given(z_w_usual)): absent
      not given(z_w_usual): {is: h_crack, assumes: full_crack}
      flooded: max(z_w_usual, z_w_extreme)
      z_w_usual > 0: z_w_usual
      otherwise: absent
  z_w_wedge:
    title: {en: Depth of the crack's water within the wedge, el: Ύψος του νερού της ρωγμής μέσα στη σφήνα}
    symbol: z_wi
    clause: *wedge
    basis: assumed
    is:
      given(h_cut) and given(z_w): min(z_w, h_cut)
      otherwise: absent
  H_w:
    title: {en: Wetted height of the joint, el: Διαβρεχόμενο ύψος της ασυνέχειας}
    clause: *plane
    basis: secondary
    is:
      flooded: max(H_w_usual, H_w_extreme)
      otherwise: H_w_usual
  # The pressure peaks at the foot of the crack, or half way up the wetted length, and falls to nothing all round.
  u_wedge:
    title: {en: Mean pressure of the slope's water on the wedge's joints, el: Μέση πίεση του νερού του πρανούς στις ασυνέχειες της σφήνας}
    symbol: u_w
    clause: *wedge
    basis: assumed
    is:
      given(H_w): gamma_w * max(H_w - H + H_i, 0) ** 3 / (6 * H_i ** 2)
      not given(z_w_wedge): absent
      given(A_cut): gamma_w * z_w_wedge ** 2 / (3 * h_cut)
      otherwise: gamma_w * z_w_wedge ** 2 / (3 * h_cut) * (s_front + s_beside * z_w_wedge / h_cut)
  U_j:
    title: {en: Water force on the sliding plane, el: Δύναμη νερού στο επίπεδο ολίσθησης}
    symbol: U
    clause: *plane
    basis: secondary
    is:
      not is_wet: absent
      is_wedge: max(u_wedge, u_j) * a_j
      is_whole: max(gamma_w * z_w * (H - z + z_w) / (2 * sin(psi_p)), u_j * a_j)
      otherwise: max(gamma_w * z_w * a_j / 2, gamma_w * H_w ** 2 / (4 * sin(psi_p)), u_j * a_j)
  V_w:
    title: {en: Water force in the crack, el: Δύναμη νερού στη ρωγμή}
    symbol: V
    clause: *plane
    basis: secondary
    is:
      not is_wet or is_whole: absent
      is_wedge and given(A_cut) and given(z_w_wedge): gamma_w * z_w_wedge ** 3 * A_cut / (3 * h_cut ** 2 * B_w)
      is_wedge: absent
      otherwise: gamma_w * z_w ** 2 / 2
  D_W:
    clause: *plane
    basis: secondary
    is:
      mode == "stable": {pass: cannot_move}
      is_wedge and not at(quake): W * sin(delta_s) + U_s
      is_wedge or mode != "sliding_one": W * (f_v * sin(delta_s) + k_h * cos(delta_s) * cos(alpha_E - alpha_s)) + U_s
      at(quake): W * (f_v * sin(psi_p) + k_h * cos(psi_p)) + V_w * cos(psi_p)
      otherwise: W * sin(psi_p) + V_w * cos(psi_p)
  N_W:
    title: {en: Weight and water normal to the joint, el: Βάρος και νερό κάθετα στην ασυνέχεια}
    clause: *plane
    basis: secondary
    is:
      at(quake): W * (f_v * cos(psi_p) - k_h * sin(psi_p)) - U_j - V_w * sin(psi_p)
      otherwise: W * cos(psi_p) - U_j - V_w * sin(psi_p)
  N_j:
    title: {en: Effective normal force on the joint, el: Ενεργός ορθή δύναμη στην ασυνέχεια}
    symbol: N
    clause: *plane
    basis: secondary
    is:
      is_wedge: N_wedge
      mode != "sliding_one": absent
      overall: f_N * N_W + Q_n + T_n + P_n
      otherwise: N_W + Q_n + T_n + P_n

refusals:
  overfull_crack:  # a centimetre is allowed for a rounded depth
    when: has_crack and any_over(water_level, block, any_over(joint, psi_j > 0) and z_w > h_crack + 0.01 m)
    key: tension_crack
    en: The water is deeper than the crack. Leave out water_depth to fill it.
    el: Το ύψος του νερού υπερβαίνει το ύψος της ρωγμής. Παραλείψτε το water_depth για να ληφθεί γεμάτη.

notices:
  oblique_joint:
    when: any_over(joint, psi_j > 0 and psi_j < psi_f and Delta_alpha > Delta_alpha_max and Delta_alpha < 90 deg)
    en: A joint dips more than {Delta_alpha_max} away from the face, so its true direction counts. Where other joints bound it, it may be checked in their wedges alone; that holds only if every set of joints is declared.
    el: Η διεύθυνση κλίσης μιας ασυνέχειας απέχει πάνω από {Delta_alpha_max} από του μετώπου, οπότε λαμβάνεται υπόψη ο πραγματικός προσανατολισμός της. Όπου την οριοθετούν άλλες ασυνέχειες, μπορεί να ελέγχεται μόνο στις σφήνες τους· αυτό ισχύει μόνο αν δηλώνονται όλες οι οικογένειες ασυνεχειών.
  dry_crack_position:
    when: has_crack and not given(b_crack) and not given(z_crack) and any_over(water_level, block, z_w > 0)
    en: The tension crack holds water, but stands where a dry one is worst. Another position may give a lower factor of safety.
    el: Η εφελκυστική ρωγμή περιέχει νερό, αλλά τοποθετείται στη δυσμενέστερη θέση για ξηρό πρανές. Άλλη θέση μπορεί να δίνει μικρότερο συντελεστή ασφάλειας.
  no_crack:
    when: any_over(block, joint, c_j > 0 and z <= 0)
    en: No tension crack cuts the block, so cohesion acts on the whole joint; a crack would lower the factor of safety.
    el: Καμία εφελκυστική ρωγμή δεν τέμνει το τέμαχος, οπότε η συνοχή δρα σε όλη την ασυνέχεια· μια ρωγμή θα μείωνε τον συντελεστή ασφάλειας.

checks:
  - id: planar.kinematic
    title: {en: Whether planar sliding is kinematically possible, el: Κινηματική δυνατότητα επίπεδης ολίσθησης}
    clause: *plane
    basis: secondary
    grade: information
    for_each: [joint]
    require:
      Delta_alpha > Delta_alpha_max: {information: oblique}
      psi_j >= psi_f: {information: no_daylight}
      psi_j <= phi_j: {information: flatter_than_friction}
      otherwise: {information: can_slide}
