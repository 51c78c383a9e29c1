# What planar slides, slope wedges and tunnel wedges share. Each of them defines the weight W and, for a joint, its
# area a_j, its water force U_j and its normal force N_j; forces are per metre for a planar slide.
format: 1
include: [ec7/stability]
chapter: {en: Joints, el: Ασυνέχειες}
documents:
  - en: "Katachanaki (NTUA thesis, 2016): the kinematic tests, the planar slide, the criteria of joint strength, the traditional factors and the Eurocodes are applied as it reports them. Block theory follows Goodman and Shi (1985), which was not at hand, and reproduces the tunnel of that thesis."
    el: "Καταχανάκη (εργασία ΕΜΠ, 2016): οι κινηματικοί έλεγχοι, η επίπεδη ολίσθηση, τα κριτήρια αντοχής των ασυνεχειών, οι ενιαίοι συντελεστές και οι Ευρωκώδικες εφαρμόζονται όπως τους παραθέτει. Η θεωρία τεμαχών ακολουθεί τους Goodman και Shi (1985), των οποίων το κείμενο δεν ήταν διαθέσιμο, και αναπαράγει τη σήραγγα της εργασίας αυτής."

notes:
  field_scale:
    en: JRC and JCS are taken as values in situ, since no length to scale them to is declared.
    el: Οι τιμές JRC και JCS λαμβάνονται ως επί τόπου, αφού δεν δηλώνεται μήκος για την αναγωγή τους.
  counted_twice:
    en: Waviness is added to a strength that JRC has already raised, so roughness may be counted twice.
    el: Η κυμάτωση προστίθεται σε αντοχή που έχει ήδη αυξηθεί με τον JRC, οπότε η τραχύτητα μπορεί να προσμετράται δύο φορές.

axes:
  water_level:
    title: {en: Water, el: Νερό}
    items:
      only: {silent: true, when: not has_flood}
      usual: {label: {en: usual water, el: συνήθης στάθμη}, when: has_flood}
      extreme: {label: {en: extreme water, el: ανώτατη στάθμη}, when: has_flood}

inputs:
  gamma_rock: {key: rock.unit_weight, symbol: gamma}
  is_wet: water
  psi_j: joint.dip
  alpha_j: joint.dip_direction
  phi_j: {key: joint.friction_angle, symbol: phi}
  c_j: {key: joint.cohesion, symbol: c}
  i_j: {key: joint.roughness_angle, symbol: i, default: absent}
  omega_j: {key: joint.waviness, symbol: omega, default: absent}
  JRC_0: joint.jrc
  JCS_0: joint.jcs
  L_n: joint.block_length
  u_usual: {key: joint.water_pressure, symbol: u_0, default: absent}
  u_extreme: {key: joint.extreme_water_pressure, symbol: u_50, default: absent}
  q_w: {key: seismic.behaviour_factor, default: 1, clause: {en: EAK 2000 5.3, el: ΕΑΚ 2000 5.3}, basis: assumed}

formulas:
  extreme_slope_water:
    title: {en: An extreme water level is declared for the slope, el: Δηλώνεται ανώτατη στάθμη νερού για το πρανές}
    clause: &factors {en: Koukis and Sabatakakis (2007), el: Κούκης και Σαμπατακάκης (2007)}
    basis: secondary
    is: false
  has_flood:
    title: {en: Extreme water is declared, el: Δηλώνεται ανώτατη στάθμη νερού}
    clause: *factors
    basis: secondary
    is: extreme_slope_water or outside(block, any_over(joint, given(u_extreme)))
  flooded:
    title: {en: The extreme water applies, el: Ισχύει η ανώτατη στάθμη νερού}
    clause: *factors
    basis: secondary
    is: has_flood and at(water_level) and water_level == "extreme"
  u_j:
    title: {en: Declared water pressure on the joint, el: Δηλωμένη πίεση νερού στην ασυνέχεια}
    symbol: u
    clause: *factors
    basis: secondary
    is:
      flooded: max(u_usual, u_extreme)
      otherwise: u_usual

  JRC_n:
    title: {en: Roughness coefficient in situ, el: Επί τόπου συντελεστής τραχύτητας}
    clause: &barton Barton & Bandis (1982)
    basis: secondary
    is:
      not given(JRC_0): absent
      given(L_n): JRC_0 * (L_n / 0.1 m) ** (-0.02 * JRC_0)
      otherwise: {is: JRC_0, assumes: field_scale}
  JCS_n:
    title: {en: Wall strength in situ, el: Επί τόπου αντοχή τοιχωμάτων}
    clause: *barton
    basis: secondary
    unit: MPa
    is:
      not given(JRC_0): absent
      given(L_n): JCS_0 * (L_n / 0.1 m) ** (-0.03 * JRC_0)
      otherwise: JCS_0
  phi_cap:
    title: {en: Greatest angle of a rough joint, el: Μέγιστη γωνία τραχείας ασυνέχειας}
    symbol: phi_max
    clause: Barton & Choubey (1977)
    basis: assumed
    is:
      given(JRC_0) or given(i_j): 70 deg
      otherwise: absent
  sigma_n:
    title: {en: Effective normal stress, el: Ενεργός ορθή τάση}
    clause: &coulomb Mohr-Coulomb
    basis: secondary
    is: N_j / a_j
  phi_b:
    title: {en: Angle of shearing resistance, el: Γωνία διατμητικής αντίστασης}
    symbol: phi_s
    clause: Patton (1966), Barton & Bandis (1982)
    basis: secondary
    is:
      given(JRC_0) and sigma_n > 0: min(phi_j + JRC_n * log10(max(JCS_n / sigma_n, 1)) * 1 deg, phi_cap)
      given(i_j): min(phi_j + i_j, phi_cap)
      otherwise: phi_j
  mu_j:
    title: {en: Coefficient of friction, el: Συντελεστής τριβής}
    symbol: mu
    clause: *coulomb
    basis: secondary
    is:
      given(omega_j): tan(phi_b) + tan(omega_j)
      otherwise: tan(phi_b)
  J_j:
    title: {en: Shear resistance of the joint, el: Διατμητική αντίσταση της ασυνέχειας}
    symbol: J_i
    clause: *coulomb
    basis: secondary
    is:
      not given(N_j): absent
      N_j < 0: 0 * N_j  # an open joint has no cohesion either
      overall and c_j > 0: c_j * a_j / gamma_c + N_j * mu_j / gamma_phi
      overall: N_j * mu_j / gamma_phi
      otherwise: c_j * a_j + N_j * mu_j

checks:
  - id: joints.roughness
    title: {en: Roughness is counted once, el: Η τραχύτητα προσμετράται μία φορά}
    clause: *barton
    basis: assumed
    grade: advisory
    for_each: [joint]
    require:
      not given(JRC_0): {not_applicable: {en: The joint has no JRC., el: Η ασυνέχεια δεν έχει JRC.}}
      omega_j > 0: {warning: counted_twice}
      otherwise: {pass: {en: No waviness is added to JRC., el: Δεν προστίθεται κυμάτωση στον JRC.}}
  - id: joints.persistence
    title: {en: Persistence of the joints, el: Εμμονή των ασυνεχειών}
    clause: {en: Mapping of the joints, el: Αποτύπωση των ασυνεχειών}
    basis: assumed
    unless:
      - {when: not any_limited, en: No wedge is limited by a declared persistence., el: Καμία σφήνα δεν περιορίζεται από δηλωμένη εμμονή.}
    attest:
      en: The joints have been mapped, and none is longer than the persistence declared for its set, alone or by joining others of the set.
      el: Οι ασυνέχειες έχουν αποτυπωθεί, και καμία δεν υπερβαίνει σε μήκος την εμμονή που δηλώνεται για την οικογένειά της, ούτε μόνη της ούτε συνδεόμενη με άλλες της ίδιας οικογένειας.
