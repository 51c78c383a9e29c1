# A code supplies the axis `stability`, on_effects and gamma_R_slope.
format: 1
chapter: {en: Overall stability, el: Ολική ευστάθεια}

notes:
  shallower_dig:
    en: The wall has its full length and less to retain, so the last two digs decide.
    el: Ο τοίχος έχει το πλήρες μήκος του και μικρότερο ύψος αντιστήριξης, οπότε κρίσιμες είναι οι δύο τελευταίες εκσκαφές.
  not_bounded:
    when: not is_bounded
    en: The bounds on overall stability are found for a supported wall, once the resistance of any props is declared.
    el: Τα φράγματα της ολικής ευστάθειας υπολογίζονται για τοίχο με στηρίξεις, εφόσον δηλώνεται η αντοχή τυχόν αντηρίδων.
  supports_in_bounds:
    en: In the bounds the wall is rigid, and each support may take up its design resistance as the ground moves. The wall is continuous there, since its embedment is checked apart. The bounds never acquit a circle, which counts only on the lock-off load of an anchor and the service force of a prop.
    el: Στα φράγματα ο τοίχος είναι απαραμόρφωτος, και κάθε στήριξη μπορεί να αναπτύξει την αντοχή σχεδιασμού του καθώς κινείται το έδαφος. Ο τοίχος λαμβάνεται συνεχής, αφού η έμπηξή του ελέγχεται χωριστά. Τα φράγματα δεν αναιρούν ποτέ κύκλο ολίσθησης, ο οποίος λαμβάνει μόνο την προένταση των αγκυρίων και τη δύναμη λειτουργίας των αντηρίδων.
  props_on_slip:
    en: The props that are in place push on a sliding mass with their service force.
    el: Οι τοποθετημένες αντηρίδες ασκούν στην ολισθαίνουσα μάζα τη δύναμη λειτουργίας τους.
  slip_model:
    en: Slip surfaces pass below the toe and are searched at least this far, and past the last bend of the ground. The water is as declared, and an aquifer under sealing ground keeps its head in front of the wall.
    el: Οι επιφάνειες ολίσθησης περνούν κάτω από τον πόδα και αναζητούνται τουλάχιστον σε αυτό το εύρος και πέρα από την τελευταία θλάση του εδάφους. Το νερό λαμβάνεται όπως δηλώνεται, και υδροφορέας κάτω από αδιαπέρατο έδαφος διατηρεί το φορτίο του μπροστά από τον τοίχο.

axes:
  surface:
    title: {en: Shape of the surface, el: Μορφή της επιφάνειας}
    items:
      circle: {label: {en: circle, el: κύκλος}}
      # Two wedges that meet at the toe can lie a quarter below any circle.
      polyline: {label: {en: polyline, el: πολυγωνική επιφάνεια}, when: not is_early}
      behind: {label: {en: circle behind the anchors, el: κύκλος πίσω από τα αγκύρια}, when: has_anchors and not is_early}

formulas:
  B_search:
    title: {en: Reach of the search on each side and below, el: Εύρος αναζήτησης σε κάθε πλευρά και σε βάθος}
    symbol: B
    clause: EN 1997-1 9.7.2
    basis: assumed
    assumes: slip_model
    is: 4 * L
  c_slip:
    title: {en: Design cohesion on the slip surface, el: Συνοχή σχεδιασμού στην επιφάνεια ολίσθησης}
    symbol: c_d
    clause: EN 1997-1 2.4.6.2
    basis: secondary
    is:
      is_undrained: c_uk / gamma_cu
      c_k == 0: absent
      otherwise: c_k / gamma_c
  c_gain_slip:
    title: {en: Design growth of that cohesion with depth, el: Αύξηση της συνοχής σχεδιασμού με το βάθος}
    symbol: Delta_c_d
    clause: EN 1997-1 2.4.6.2
    basis: secondary
    unit: kPa/m
    is: {is_undrained: c_u_gain / gamma_cu, otherwise: c_gain / gamma_c}
  gamma_effect:
    title: {en: Factor on the driving effect, el: Συντελεστής επί του αποτελέσματος των δράσεων}
    symbol: gamma_E
    clause: EN 1997-1 2.4.7.3.2
    basis: secondary
    is: {on_effects: gamma_G, otherwise: 1}
  gamma_weight:
    title: {en: Factor on the weight of soil and water, el: Συντελεστής επί του βάρους εδάφους και νερού}
    symbol: gamma_W
    clause: EN 1997-1 2.4.7.3.2
    basis: secondary
    is: gamma_G / gamma_effect
  g_slip:
    title: {en: Design permanent surcharge, el: Μόνιμη επιφόρτιση σχεδιασμού}
    symbol: g_d
    clause: EN 1997-1 2.4.7.3.2
    basis: secondary
    is: g * gamma_G_surface / gamma_effect
  q_slip:
    title: {en: Design variable surcharge, el: Μεταβλητή επιφόρτιση σχεδιασμού}
    symbol: q_d
    clause: EN 1997-1 2.4.7.3.2
    basis: secondary
    is: q * psi_Q * gamma_Q_surface / gamma_effect
  f_g_slip:
    title: {en: Factor on permanent strip and line loads, el: Συντελεστής μόνιμων φορτίων λωρίδας και γραμμικών}
    symbol: f_G
    clause: EN 1997-1 2.4.7.3.2
    basis: secondary
    is: gamma_G_surface / gamma_effect
  f_q_slip:
    title: {en: Factor on variable strip and line loads, el: Συντελεστής μεταβλητών φορτίων λωρίδας και γραμμικών}
    symbol: f_Q
    clause: EN 1997-1 2.4.7.3.2
    basis: secondary
    is: psi_Q * gamma_Q_surface / gamma_effect
  N_slip:
    title: {en: Design load on the head, el: Φορτίο σχεδιασμού στην κεφαλή}
    symbol: N_d
    clause: EN 1997-1 2.4.7.3.2
    basis: secondary
    is: (N_G * gamma_G_str + N_Q * psi_Q * gamma_Q_str) / gamma_effect
  T_anchor_slip:
    is: P_lock / (s_anchor * gamma_effect)
  T_anchor_most:
    title: {en: Most that a row of anchors gives in the bounds, el: Μέγιστη δύναμη σειράς αγκυρίων στην οριακή ανάλυση}
    symbol: T_a,max
    clause: EN 1997-1 11.5.1
    basis: assumed
    assumes: supports_in_bounds
    is: R_tendon_d / (s_anchor * gamma_effect)
  p_anchor_slip:
    is: R_anchor_d / (L_bond * s_anchor * gamma_effect)
  T_prop_slip:
    title: {en: Force of a level of props on the sliding mass, el: Δύναμη στάθμης αντηρίδων στην ολισθαίνουσα μάζα}
    symbol: T_p
    clause: EN 1997-1 11.5.1
    basis: assumed
    is:
      given(T_service): {is: T_service / gamma_effect, assumes: props_on_slip}
      otherwise: absent
  T_prop_most:
    title: {en: Most that a level of props gives in the bounds, el: Μέγιστη δύναμη στάθμης αντηρίδων στην οριακή ανάλυση}
    symbol: T_p,max
    clause: EN 1997-1 11.5.1
    basis: assumed
    assumes: supports_in_bounds
    is: R_prop / gamma_effect
  is_bounded:
    title: {en: Overall stability is bounded by limit analysis, el: Η ολική ευστάθεια φράσσεται με οριακή ανάλυση}
    clause: EN 1997-1 11.5.1
    basis: assumed
    is: is_supported and all_over(prop, given(R_prop))
  F_proof: {is: gamma_effect * gamma_R_slope}
  F_near:
    title: {en: Lower bound that all but proves stability, el: Κάτω φράγμα που σχεδόν αποδεικνύει την ευστάθεια}
    symbol: F_n
    clause: EN 1997-1 11.5.1
    basis: assumed
    is: 0.97 * F_proof
  is_in_doubt:
    title: {en: A mechanism weaker than the polylines is left in doubt, el: Μηχανισμός ασθενέστερος από τις πολυγωνικές επιφάνειες μένει σε αμφιβολία}
    clause: EN 1997-1 11.5.1
    basis: assumed
    is: F_LB < F_near and for_case(surface, "polyline", F_slip) >= F_UB
  F_LB_static:
    is: {is_bounded: "min_over(stability, drainage, F_LB)", otherwise: {not_applicable: not_bounded}}
  F_UB_static:
    is: {is_bounded: "min_over(stability, drainage, F_UB)", otherwise: {not_applicable: not_bounded}}

checks:
  - id: stability.overall
    title: {en: Slip below the toe, el: Ολίσθηση κάτω από τον πόδα}
    clause: EN 1997-1 9.7.2, 11.5.1
    basis: secondary
    for_each: [dig, stability, drainage, surface]
    require:
      is_early and n_held < n_supports - 1: {not_applicable: shallower_dig}
      otherwise: gamma_effect * E_slip <= R_slip / gamma_R_slope
    factor_of_safety: F_slip

  - id: stability.overall_seismic
    like: stability.overall
    title: {en: Slip below the toe in the earthquake, el: Ολίσθηση κάτω από τον πόδα στον σεισμό}
    clause: {en: "EN 1998-5, retaining structures", el: "EN 1998-5, έργα αντιστήριξης"}
    basis: assumed
    unless: [no_earthquake]
    for_each: [stability, quake, drainage, surface]

  # Polylines keep clear of the wall, so they cannot decide on a mechanism near it that the bounds leave in doubt.
  - id: stability.bounds
    after: stability.overall_seismic
    unless: [not_bounded]
    for_each: [stability, drainage]
    require: &proof
      F_LB >= F_proof: {pass: proved}
      F_UB < F_proof: F_UB >= F_proof
      fails_elsewhere: {information: weakest_elsewhere}
      is_in_doubt:
        attest:
          en: The bounds find a mechanism weaker than the polylines that were searched, and do not prove it stable. Closer bounds or a separate analysis show that it has the required factor.
          el: Τα φράγματα βρίσκουν μηχανισμό ασθενέστερο από τις πολυγωνικές επιφάνειες που εξετάστηκαν, και δεν αποδεικνύουν την ευστάθειά του. Στενότερα φράγματα ή χωριστή ανάλυση δείχνουν ότι έχει τον απαιτούμενο συντελεστή.
      F_LB > 0: {warning: not_proved}
      otherwise: {warning: no_bounds}
  - id: stability.bounds_seismic
    after: stability.bounds
    unless: [not_bounded, no_earthquake]
    for_each: [stability, quake, drainage]
    require: *proof

  - id: ground.slopes
    title: {en: Slopes above and below the wall, el: Πρανή ανάντη και κατάντη του τοίχου}
    clause: EN 1997-1 9.7.2, 11.5.1
    basis: secondary
    unless: [level_beside]
    for_each: [stability, drainage, bank, bank_surfaces]
    require: gamma_effect * E_beside <= R_beside / gamma_R_slope
    factor_of_safety: F_beside

  - id: ground.slopes_seismic
    like: ground.slopes
    title: {en: Slopes above and below the wall in the earthquake, el: Πρανή ανάντη και κατάντη του τοίχου στον σεισμό}
    clause: {en: "EN 1998-5, retaining structures", el: "EN 1998-5, έργα αντιστήριξης"}
    basis: assumed
    unless: [no_earthquake, level_beside]
    for_each: [stability, quake, drainage, bank, bank_surfaces]
