format: 1
chapter: {en: External and seismic stability, el: Εξωτερική και σεισμική ευστάθεια}
include: [common/bounds]

notes:
  no_thin_soft_layer:
    when: not has_thin_layer
    en: No soft layer thinner than the width of the slope is declared within that depth. Any other is a matter of deep-seated failure.
    el: Δεν δηλώνεται μαλακή στρώση λεπτότερη από το πλάτος του πρανούς και σε μικρότερο από αυτό βάθος. Κάθε άλλη καλύπτεται από τον έλεγχο βαθιάς αστοχίας.
  sliding_block:
    en: The thrust on the sliding block ignores cohesion, and takes the greatest surcharge and the pore pressure. No surcharge adds to the weight of the block.
    el: Η ώθηση στο ολισθαίνον σώμα αγνοεί τη συνοχή και περιλαμβάνει τη μέγιστη επιφόρτιση και την πίεση πόρων. Καμία επιφόρτιση δεν προστίθεται στο βάρος του σώματος.
  wedge_thrust:
    en: Where the ground, its water or its loads are not uniform, the thrust on the sliding block is that of a trial wedge, with the cohesion of natural ground alone. As in the formula, it is never less than on a smooth back under level ground.
    el: Όπου το έδαφος, το νερό ή τα φορτία δεν είναι ομοιόμορφα, η ώθηση στο ολισθαίνον σώμα προκύπτει από δοκιμαστικό πρίσμα, με τη συνοχή μόνο του φυσικού εδάφους. Όπως και στον τύπο, δεν λαμβάνεται μικρότερη από εκείνη λείας παρειάς με οριζόντιο έδαφος.
  squeezing_load:
    en: Lateral squeeze takes the height of the face and the loads near the crest. Ground above the crest, and a drop in front, are left to the undrained slips.
    el: Στην πλευρική έκθλιψη λαμβάνονται το ύψος του πρανούς και τα φορτία κοντά στη στέψη. Το έδαφος πάνω από τη στέψη και τυχόν κατάντη πρανές καλύπτονται από τις αστράγγιστες ολισθήσεις.

axes:
  back:
    title: {en: Back of the block, el: Παρειά του σώματος}
    items:
      rough: {label: {en: rough back, el: τραχεία παρειά}}
      smooth: {label: {en: "smooth back, level ground", el: "λεία παρειά, οριζόντιο έδαφος"}}

inputs:
  gamma_b: soils.retained.unit_weight
  delta_drain: {key: drainage.interface_angle, default: absent}
  has_settlement: settlement
  has_undrained_gain: soils.foundation.undrained_gain

formulas:
  F_proof: {is: F_sought}
  F_LB_static: {is: "min_over(term, F_LB)"}
  F_UB_static: {is: "min_over(term, F_UB)"}
  phi_ep: {is: phi_b}
  delta_ep: {is: "min(phi_b, delta_drain)"}
  beta_ep: {is: i}
  h:
    title: {en: Height above the sliding plane, el: Ύψος πάνω από το επίπεδο ολίσθησης}
    clause: &sliding {en: "FHWA-NHI-00-043, sliding", el: "FHWA-NHI-00-043, ολίσθηση βάσης"}
    basis: secondary
    is: {given(L_below): d, otherwise: H}
  plain_block:
    title: {en: The premises of the formula for sliding hold, el: Ισχύουν οι προϋποθέσεις του τύπου της ολίσθησης}
    clause: *sliding
    basis: assumed
    is: plane_crest and not given(h_s) and plain_cover and uniform_load and level_foundation
  h_top:
    title: {en: Rise of the ground over the block, el: Ανύψωση του εδάφους πάνω από το σώμα}
    symbol: h_t
    clause: *sliding
    basis: assumed
    is:
      i == 0: absent
      given(h_s): min(max(L - h / tan(beta), 0) * tan(i), h_s)
      otherwise: max(L - h / tan(beta), 0) * tan(i)
  W_top:
    title: {en: Weight of the ground above the crest, el: Βάρος του εδάφους πάνω από τη στέψη}
    symbol: W_t
    clause: *sliding
    basis: assumed
    is: {i == 0: absent, otherwise: gamma * h_top * (L - h / tan(beta) - 0.5 * h_top / tan(i))}
  W:
    title: {en: Weight of the block, el: Βάρος του ολισθαίνοντος σώματος}
    clause: *sliding
    basis: secondary
    is:
      not plain_block: W_block
      L <= h / tan(beta): 0.5 * gamma * L**2 * tan(beta)
      otherwise: gamma * (L * h - h**2 / (2 * tan(beta))) + W_top
  K_a:
    title: {en: Active coefficient, el: Συντελεστής ενεργητικής ώθησης}
    clause: *sliding
    basis: assumed
    is:
      i == 0: tan(45 deg - phi_b / 2)**2
      otherwise: max(K_a_Coulomb, tan(45 deg - phi_b / 2)**2)
  delta_s:
    title: {en: Inclination of the thrust, el: Κλίση της ώθησης}
    symbol: delta
    clause: *sliding
    basis: assumed
    is: {plain_block: delta_ep, otherwise: "min(delta_ep, phi_back)"}
  P_back:
    title: {en: Thrust of the critical wedge, el: Ώθηση του κρίσιμου πρίσματος}
    symbol: P
    clause: *sliding
    basis: assumed
    is: P_tw / cos(delta_tw)
  P_a:
    title: {en: Active thrust, el: Ενεργητική ώθηση}
    clause: *sliding
    basis: secondary
    is:
      plain_block: {is: K_a * (0.5 * gamma_b * (h + h_top)**2 * (1 - r_u) + q_max * (h + h_top)), assumes: sliding_block}
      otherwise: {is: "max_over(back, P_back)", assumes: wedge_thrust}
  P_w:
    title: {en: Thrust of the pore water, el: Ώθηση του νερού των πόρων}
    clause: *sliding
    basis: assumed
    is: {plain_block: 0.5 * r_u * gamma_b * (h + h_top)**2, otherwise: 'for_case(back, "rough", U_back)'}
  N_block:
    title: {en: Effective force on the plane, el: Ενεργός ορθή δύναμη στο επίπεδο}
    symbol: N'
    clause: *sliding
    basis: secondary
    is:
      plain_block: W * (1 - r_u) + P_a * sin(delta_s)
      otherwise: max(W + V_block - U_block + P_a * sin(delta_s), 0)
  mu_min:
    title: {en: Least friction on the plane, el: Ελάχιστος συντελεστής τριβής στο επίπεδο}
    symbol: tanφ_min
    clause: *sliding
    basis: secondary
    is:
      given(L_below): lambda_s * tan(phi_r)
      plain_block: min(lambda_s * tan(phi_r), tan(phi_f))
      given(K_under): lambda_s * tan(phi_r)
      otherwise: min(lambda_s * tan(phi_r), tan(phi_under))
  R_drained:
    title: {en: Friction on the plane, el: Δύναμη τριβής στο επίπεδο}
    symbol: R_f
    clause: *sliding
    basis: secondary
    is: N_block * mu_min
  R_under:
    title: {en: Strength of the ground under the block, el: Αντοχή του εδάφους κάτω από το σώμα}
    symbol: R_u
    clause: *sliding
    basis: assumed
    is: outside(term, N_block) * tan(phi_under) + K_under
  R_slide:
    title: {en: Resistance to sliding, el: Δύναμη αντίστασης}
    symbol: R
    clause: *sliding
    basis: secondary
    is:
      given(L_below): R_drained
      not plain_block: min(R_drained, min_over(term, R_under))
      given(c_u): min(R_drained, c_u * L)
      otherwise: R_drained
  E_slide:
    title: {en: Sliding force, el: Δύναμη ολίσθησης}
    symbol: E
    clause: *sliding
    basis: secondary
    is: {plain_block: P_a * cos(delta_s) + P_w, otherwise: P_a * cos(delta_s) + P_w + H_block}
  b_near:
    title: {en: Width over which a load spreads, el: Πλάτος κατανομής ενός φορτίου}
    symbol: b
    clause: &squeeze {en: "FHWA-NHI-00-043, local bearing failure", el: "FHWA-NHI-00-043, τοπική φέρουσα ικανότητα"}
    basis: assumed
    is: H
  x_near:
    title: {en: Distance from the crest within which a load counts whole, el: Απόσταση από τη στέψη όπου ένα φορτίο λαμβάνεται ολόκληρο}
    symbol: x_q
    clause: *squeeze
    basis: assumed
    is: H
  one_layer:
    title: {en: The foundation is one level layer, el: Το έδαφος θεμελίωσης είναι μία οριζόντια στρώση}
    clause: *squeeze
    basis: secondary
    is: given(D_s) and not (has_strata or has_foundation_top or has_undrained_gain)
  has_thin_layer:
    title: {en: A soft layer may be squeezed out, el: Υπάρχει μαλακή στρώση που μπορεί να εκθλιβεί}
    clause: *squeeze
    basis: secondary
    is: {one_layer: given(c_u) and D_s < x_c, otherwise: "any_over(soft_layer, is_squeezed)"}
  is_squeezed:
    title: {en: The soft layer is thin and shallow, el: Η μαλακή στρώση είναι λεπτή και ρηχή}
    clause: *squeeze
    basis: assumed
    is: D_soft < x_c and z_soft < x_c
  FS_layer:
    title: {en: Factor of a soft layer against squeeze, el: Συντελεστής ασφάλειας μαλακής στρώσης έναντι έκθλιψης}
    symbol: FS_s
    clause: *squeeze
    basis: secondary
    is:
      is_squeezed: 2 * c_soft / (gamma * D_soft * tan(beta)) + 4.14 * c_soft / (gamma * H + q_near)
      otherwise: absent
  FS_squeeze:
    title: {en: Factor against lateral squeeze, el: Συντελεστής ασφάλειας έναντι πλευρικής έκθλιψης}
    symbol: FS_sq
    clause: *squeeze
    basis: secondary
    assumes: squeezing_load
    is:
      one_layer: 2 * c_u / (gamma * D_s * tan(beta)) + 4.14 * c_u / (gamma * H + q_near)
      otherwise: min_over(soft_layer, FS_layer)

checks:
  - id: external.sliding
    title: {en: Sliding of the reinforced block, el: Ολίσθηση του οπλισμένου σώματος}
    clause: *sliding
    basis: secondary
    for_each: [layer]
    require:
      given(L_below) and L_below == L:
        not_applicable: {en: The length does not change at this layer., el: Το μήκος δεν αλλάζει σε αυτή τη στρώση.}
      E_slide <= 0:
        pass: {en: Nothing pushes the block., el: Το σώμα δεν δέχεται ώθηση.}
      otherwise: FS_R * E_slide <= R_slide
    factor_of_safety: R_slide / E_slide

  - id: external.deep_seated
    title: {en: Deep-seated failure, el: Βαθιά αστοχία}
    clause: &factors {en: "FHWA-NHI-00-043, factors of safety", el: "FHWA-NHI-00-043, συντελεστές ασφάλειας"}
    basis: secondary
    for_each: [surface=deep, shape]
    require:
      shape == "circle" and has_base and not given(F_slip):
        not_applicable: {en: No circle fits between the block and the base., el: Κανένας κύκλος δεν χωρά μεταξύ του σώματος και του υποβάθρου.}
      otherwise: F_slip >= FS_R
    factor_of_safety: F_slip

  - id: external.backslope
    title: {en: Stability of the slope above the crest, el: Ευστάθεια του πρανούς πάνω από τη στέψη}
    clause: *factors
    basis: assumed
    unless: [uneven_crest, level_crest]
    require:
      given(h_s):
        not_applicable: {en: The searches take in a slope of limited height., el: Πρανές πεπερασμένου ύψους καλύπτεται από τις αναζητήσεις.}
      otherwise: F_upper >= FS_R
    factor_of_safety: F_upper

  - id: overall.undrained
    title: {en: "Overall stability, undrained", el: Ολική ευστάθεια σε αστράγγιστες συνθήκες}
    clause: *factors
    basis: secondary
    unless: [no_undrained_strength]
    for_each: [term=undrained, mode]
    require: F_mode >= FS_R
    factor_of_safety: F_mode

  - id: external.lateral_squeeze
    title: {en: Lateral squeeze, el: Τοπική φέρουσα αστοχία (πλευρική έκθλιψη)}
    clause: *squeeze
    basis: secondary
    unless: [no_thin_soft_layer]
    require: FS_squeeze >= FS_R
    factor_of_safety: FS_squeeze

  - id: external.lateral_squeeze_margin
    like: external.lateral_squeeze
    title: {en: "Lateral squeeze: margin that needs no closer analysis", el: "Πλευρική έκθλιψη: περιθώριο που δεν απαιτεί ακριβέστερη ανάλυση"}
    grade: advisory
    require: FS_squeeze >= 2

  - id: external.settlement
    clause: {en: "FHWA-NHI-10-025, settlement of the foundation", el: "FHWA-NHI-10-025, καθίζηση θεμελίωσης"}
    basis: secondary
    require:
      has_stiffness and given(s_limit): s_final <= s_limit
      has_stiffness and given(s_final):
        attest:
          en: The calculated settlement of {s_final} is acceptable.
          el: Η υπολογιζόμενη καθίζηση των {s_final} είναι αποδεκτή.
      has_settlement or any_over(soil, given(c_u)): s_total <= s_limit
      otherwise:
        attest:
          en: The foundation is not compressible enough to need a calculation of settlement.
          el: Το έδαφος θεμελίωσης δεν είναι τόσο συμπιεστό ώστε να απαιτείται υπολογισμός καθιζήσεων.

  - id: seismic.pseudo_static
    title: {en: Pseudo-static stability, el: Ψευδοστατική ευστάθεια}
    clause: {en: "FHWA-NHI-00-043, seismic stability", el: "FHWA-NHI-00-043, σεισμική ευστάθεια"}
    basis: secondary
    unless: [no_earthquake]
    unproved_if: [bottomless_clay, bottomless_stratum]
    for_each: [quake, term, mode]
    require: F_mode >= FS_seismic
    factor_of_safety: F_mode

  - id: ground.slopes
    title: {en: Slopes above and below the fill, el: Πρανή ανάντη και κατάντη του επιχώματος}
    clause: *factors
    basis: assumed
    unless: [level_beside]
    for_each: [term, bank, bank_surfaces]
    require: F_bank >= FS_R
    factor_of_safety: F_bank

  - id: ground.slopes_seismic
    like: ground.slopes
    title: {en: "Slopes above and below the fill, in an earthquake", el: Πρανή ανάντη και κατάντη του επιχώματος σε σεισμό}
    unless: [no_earthquake, level_beside]
    unproved_if: [bottomless_clay, bottomless_stratum]
    for_each: [quake, term, bank, bank_surfaces]
    require: F_bank >= FS_seismic

  - {id: stability.bounds, after: seismic.pseudo_static, for_each: [term]}
  - {id: stability.bounds_seismic, after: stability.bounds, for_each: [quake, term]}
