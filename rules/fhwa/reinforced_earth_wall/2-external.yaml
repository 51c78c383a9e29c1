# `max` takes the greatest factors with traffic on the block; `max/min` the least weights against the greatest thrust.
format: 1
chapter: {en: External stability, el: Εξωτερική ευστάθεια}

notes:
  global_factor:
    en: The global factor of 1.3 presumes well-defined ground; with sparse data raise F_global to 1.5.
    el: Ο συντελεστής συνολικής ευστάθειας 1,3 προϋποθέτει καλά γνωστό υπέδαφος· με λίγα στοιχεία ο F_global αυξάνεται σε 1,5.
  seismic_slip:
    en: The manual's steps for walls give no seismic coefficient for slip surfaces, so its rule for reinforced slopes is used. Half the acceleration acts, against a factor of 1.1, which presumes that some movement is tolerable; under a structure the whole acts.
    el: Το εγχειρίδιο δεν δίνει για τους τοίχους σεισμικό συντελεστή επιφανειών ολίσθησης, οπότε εφαρμόζεται ο κανόνας του για τα οπλισμένα πρανή. Δρα η μισή επιτάχυνση, με απαιτούμενο συντελεστή 1,1, κάτι που προϋποθέτει ότι είναι ανεκτή κάποια μετακίνηση· κάτω από κατασκευή δρα ολόκληρη.
  thrust_plane:
    en: The thrust acts on the vertical plane at the back of the block, parallel to the slope; a broken slope counts as the line to the ground 2 H behind the face, or as it is if that is worse. The manual keeps that line for static loads, so an earthquake takes the real ground. Cohesion of the fills, passive resistance and the weight of the panels are ignored.
    el: Η ώθηση ασκείται στο κατακόρυφο επίπεδο πίσω από το οπλισμένο τμήμα, παράλληλα προς το πρανές· τεθλασμένο πρανές λογίζεται ως η ευθεία προς το έδαφος σε απόσταση 2 H από την όψη, ή όπως είναι αν αυτό είναι δυσμενέστερο. Το εγχειρίδιο περιορίζει την ευθεία αυτή στα στατικά φορτία, οπότε στον σεισμό λαμβάνεται το πραγματικό έδαφος. Αγνοούνται η συνοχή των επιχωμάτων, η παθητική αντίσταση και το βάρος των πετασμάτων.
  surcharge_thrust:
    en: The vertical part of the surcharge's thrust is not counted against sliding and eccentricity, nor in an earthquake.
    el: Η κατακόρυφη συνιστώσα της ώθησης της επιφόρτισης δεν συνυπολογίζεται στην ολίσθηση και στην εκκεντρότητα, ούτε σε σεισμό.
  bearing_method:
    en: The nominal bearing resistance takes no account of the embedment or of the inclination of the load. A slope in front takes Vesić's factors in place of the manual's charts.
    el: Η ονομαστική φέρουσα ικανότητα δεν λαμβάνει υπόψη το βάθος θεμελίωσης ούτε τη λοξότητα του φορτίου. Για πρανές εμπρός εφαρμόζονται οι συντελεστές Vesić αντί των διαγραμμάτων του εγχειριδίου.
  no_clay:
    en: No undrained clay lies under the base.
    el: Δεν υπάρχει αστράγγιστη άργιλος κάτω από τη βάση.
  buried_clay:
    en: Against local shear, the weight of the wall spreads at 2:1 down to a buried clay.
    el: Για την τοπική διάτμηση, το βάρος του τοίχου διανέμεται με κλίση 2:1 έως την υποκείμενη άργιλο.

formulas:
  K_a_Okabe: {clause: FHWA-NHI-10-024 7.1.1}
  theta_ep: {clause: FHWA-NHI-10-024 7.1.1}
  k_e: {clause: FHWA-NHI-10-024 7.1.1}
  k_G:
    clause: FHWA-NHI-10-025 8.3.5, 9.2.8
    assumes: seismic_slip
    is:
      supports_structure or is_abutment: max(k_max, a_m)
      otherwise: 0.5 * max(k_max, a_m)
  F_global:
    clause: FHWA-NHI-10-024 4.4.9
    basis: secondary
    assumes: global_factor
    is: {supports_structure or is_abutment: 1.5, otherwise: 1.3}
  F_global_E:
    clause: FHWA-NHI-10-025 9.2.8
    assumes: seismic_slip
    is: 1.1

  thrust_is_shaken_whole: {is: true}
  x_eq: {clause: FHWA-NHI-10-024 4.4.4, basis: secondary, is: 2 * H_1}
  omega_eq:
    clause: FHWA-NHI-10-024 4.4.4, 7.1.1
    basis: secondary
    is:
      at(quake) or is_tiered: absent  # step 6 of 7.1.1 sends a broken slope to limit equilibrium or the trial wedge
      not is_bank or (is_drawn and omega > phi_2): min(max(atan(t_equivalent / x_eq), 0 deg), phi_2)
      given(x_c) and x_c < x_eq: atan(h_s / x_eq)
      otherwise: omega
  beta_ep:
    clause: FHWA-NHI-10-024 4.4.4, 7.1.1
    basis: secondary
    is:
      not at(quake) and is_tiered: max(omega_heel, 0 deg)
      not at(quake): omega_eq
      not is_bank: omega_heel
      given(x_c) and x_c <= L: 0 deg
      otherwise: omega
  beta:
    title: {en: Inclination of the thrust, el: Κλίση της ώθησης}
    clause: FHWA-NHI-10-024 4.4.4, 7.1.1
    basis: secondary
    assumes: thrust_plane
    is: {at(quake): "min(phi_1, phi_2)", otherwise: beta_ep}
  K_h:
    title: {en: Horizontal thrust coefficient, el: Οριζόντιος συντελεστής ώθησης}
    clause: FHWA-NHI-10-024 4.4.4, 7.1.1
    basis: secondary
    is:
      soil_is_uneven: 2 * P_soil / (gamma_2_max * h_b**2)
      at(quake): K_a_Okabe * cos(beta)
      otherwise: K_a_Coulomb * cos(beta)
  P_2:
    title: {en: Factored thrust of the surcharge, el: Ώθηση σχεδιασμού της επιφόρτισης}
    clause: FHWA-NHI-10-024 4.4.6.a, 7.1.1
    basis: secondary
    is:
      by_wedge and at(quake): P_loads / cos(beta)
      by_wedge: gamma_EH * P_loads
      at(quake): K_a_Okabe * q_b * h_b
      otherwise: K_h * q_b * h_b
  P_v:
    title: {en: Vertical part of the thrust, el: Κατακόρυφη συνιστώσα της ώθησης}
    clause: FHWA-NHI-10-024 4.4.6
    basis: secondary
    is:
      combination == "C" or at(quake): {is: gamma_EH * (P_1 - P_b) * tan(beta), assumes: surcharge_thrust}
      otherwise: (gamma_EH * (P_1 - P_b) + P_2) * tan(beta)

  P_relief: {is: {by_wedge: r_back * gamma_EH * (P_1 - P_b), otherwise: r_back * (gamma_EH * (P_1 - P_b) + P_2)}}
  M_relief:
    is:
      by_wedge: P_relief * h_b / 3
      otherwise: r_back * (gamma_EH * (P_1 * y_P - P_b * h_w / 3) + P_2 * h_b / 2)
  W_ES:
    title: {en: What the upper tiers add as a surcharge, el: Προσαύξηση των ανώτερων βαθμίδων ως επιφόρτισης}
    symbol: Delta_W_ES
    clause: FHWA-NHI-10-024 6.2.1
    basis: code
    is: {is_tiered and combination == "A": (gamma_ES - gamma_EV) * W_2, otherwise: absent}
  M_ES:
    title: {en: Moment of the added load of the upper tiers, el: Ροπή της προσαύξησης των ανώτερων βαθμίδων}
    symbol: Delta_M_ES
    clause: FHWA-NHI-10-024 6.2.1
    basis: code
    unit: kNm/m
    is: {given(W_ES): (gamma_ES - gamma_EV) * M_top, otherwise: absent}
  W_g:
    is: gamma_ES * g * L
  W:
    title: {en: Sum of the factored weights, el: Άθροισμα βαρών σχεδιασμού}
    clause: FHWA-NHI-10-024 4.4.6
    basis: secondary
    is: gamma_EV * (W_1 + W_2 + W_3) + W_q + W_g + W_ES + W_road + P_seat + sum_over(load, Q)
  Q_shaken:
    title: {en: Load that moves with the block, el: Φορτίο που κινείται με τον τοίχο}
    symbol: Q_E
    clause: FHWA-NHI-10-025 E7
    basis: assumed
    is: {load_is_variable: Q_footing, otherwise: Q_k}
  E_W:
    title: {en: Inertia of the block, el: Αδρανειακή δύναμη του τοίχου}
    symbol: P_IR
    clause: FHWA-NHI-10-025 E7
    basis: secondary
    is:
      at(quake): 0.5 * a_m * (W_1 + W_w + W_2 + W_3 + g * L + W_road_E + sum_over(load, Q_shaken))
      otherwise: absent
  M_E:
    title: {en: Factored moment of the inertia, el: Ροπή σχεδιασμού της αδρανειακής δύναμης}
    clause: FHWA-NHI-10-025 E7
    basis: secondary
    unit: kNm/m
    is:
      at(quake): >
        gamma_EV_max * 0.5 * a_m * ((W_1 + W_w) * h / 2 + M_top_y
        + (g * L + sum_over(load, Q_shaken)) * h_b + W_road_E * (h + h_road / 2))
      otherwise: absent
  y_P:
    title: {en: Height of the earth thrust, el: Ύψος εφαρμογής της ώθησης γαιών}
    clause: FHWA-NHI-10-024 4.4.6.b, 7.1.1
    basis: secondary
    is: {at(quake): h_b / 2, otherwise: h_b / 3}
  # As in the formula, where the dry thrust acts at y_P and the part lost to buoyancy at a third of the water's height.
  y_net:
    title: {en: "Height of the thrust, less its buoyancy", el: "Ύψος εφαρμογής της ώθησης, μετά την άνωση"}
    symbol: y'_P
    clause: FHWA-NHI-10-024 7.1.1
    basis: assumed
    is:
      given(h_w): >
        (gamma_2_max * h_b**2 * y_P - (gamma_2_max - gamma_2b_max) * h_w**3 / 3)
        / (gamma_2_max * h_b**2 - (gamma_2_max - gamma_2b_max) * h_w**2)
      otherwise: y_P

  R_h:
    title: {en: Factored horizontal resultant, el: Οριζόντια συνισταμένη σχεδιασμού}
    clause: FHWA-NHI-10-024 4.4.6.a
    basis: secondary
    is: gamma_EH * (P_1 - P_b) + P_2 - P_relief + U + F_sum + E_W + U_E
  R_v:
    title: {en: Factored vertical resultant, el: Κατακόρυφη συνισταμένη σχεδιασμού}
    clause: FHWA-NHI-10-024 4.4.6
    basis: secondary
    is: W + P_v - Delta_U
  M_stab:
    title: {en: Stabilising moment, el: Ροπή ευστάθειας}
    symbol: M_s
    clause: FHWA-NHI-10-024 4.4.6.b
    basis: secondary
    unit: kNm/m
    is: >
      gamma_EV * (W_1 * L / 2 + M_top) + W_q * (L + x_q) / 2 + W_g * L / 2
      + M_ES + W_road * L / 2 + P_seat * x_P_seat + sum_over(load, Q * x_Q) + P_v * L - Delta_M_U
  M_over:
    title: {en: Overturning moment, el: Ροπή ανατροπής}
    symbol: M_o
    clause: FHWA-NHI-10-024 4.4.6.b
    basis: secondary
    unit: kNm/m
    is:
      by_wedge and not at(quake): gamma_EH * M_wedge - M_relief + M_U + F_sum * h_b + M_E
      by_wedge: gamma_EH * (P_1 - P_b) * y_net + P_2 * h_b / 2 + M_U + F_sum * h_b + M_E
      otherwise: gamma_EH * (P_1 * y_P - P_b * h_w / 3) + P_2 * h_b / 2 - M_relief + M_U + F_sum * h_b + M_E

  R_contact:
    title: {en: Resistance with the whole base on one soil, el: Αντίσταση με όλη τη βάση σε ένα έδαφος}
    symbol: R_i
    clause: FHWA-NHI-10-024 4.4.6.a
    basis: secondary
    is:
      contact_is_undrained: min(c_contact * B_e, mu_1 * R_v)
      otherwise: min(tan(phi_contact), mu_1) * R_v
  R_tau:
    title: {en: Resistance to sliding, el: Αντίσταση σε ολίσθηση}
    clause: FHWA-NHI-10-024 4.4.6.a
    basis: secondary
    is:
      not on_foundation: sum_over(contact, s_contact * R_contact)
      undrained: min(c_u * B_e, mu_1 * R_v)
      otherwise: min(tan(phi_0), mu_1) * R_v
  N_gamma:
    title: {en: Bearing factor, el: Συντελεστής φέρουσας ικανότητας}
    clause: FHWA-NHI-10-024 4.4.6.c
    basis: secondary
    is: 2 * (N_q + 1) * tan(phi_0)
  H_bc: {is: absent}
  sigma_bc: {is: absent}
  N_gamma_bed: {basis: secondary, clause: FHWA-NHI-10-024 4.4.6.c, is: 2 * (N_q_bed + 1) * tan(phi_bed)}
  q_foundation:
    title: {en: Bearing resistance of the foundation soil, el: Φέρουσα ικανότητα του εδάφους θεμελίωσης}
    symbol: q_n_0
    clause: FHWA-NHI-10-024 4.4.6.c
    basis: secondary
    assumes: bearing_method
    is:
      not on_foundation: absent
      (undrained or phi_0 == 0) and theta_e > 0: (pi + 2) * g_c * c_e - gamma_0e * B_e * sin(theta_e)
      undrained or phi_0 == 0: (pi + 2) * c_e
      theta_e >= phi_0: {not_verified: slope_too_steep, supply: [soils.foundation.net_bearing_capacity]}
      theta_e > 0: c_e * N_c * g_c + gamma_0e * B_e * N_gamma * g_q / 2
      otherwise: c_e * N_c + gamma_0e * B_e * N_gamma / 2
  q_ult:
    title: {en: Nominal bearing resistance, el: Ονομαστική φέρουσα ικανότητα}
    symbol: q_n
    clause: FHWA-NHI-10-024 4.4.6.c
    basis: secondary
    is: {given(Delta_q_declared): "min(Delta_q_declared, q_cap)", otherwise: "min(q_foundation, q_strata)"}
  c_u_bed:
    title: {en: "Undrained strength of the stratum, as if at the base", el: "Αστράγγιστη αντοχή του στρώματος, ανηγμένη στη βάση"}
    symbol: c_u,i
    clause: FHWA-NHI-10-024 4.4.6.c
    basis: assumed
    is:
      phi_bed > 0 or z_bed > z_bc: absent
      z_bed > 0: {is: c_bed * (L + z_bed) / L, assumes: buried_clay}
      otherwise: c_bed
  c_u_own:
    title: {en: Undrained strength of the foundation soil, el: Αστράγγιστη αντοχή του εδάφους θεμελίωσης}
    symbol: c_u,0
    clause: FHWA-NHI-10-024 4.4.6.c
    basis: code
    is:
      on_foundation and undrained: c_u
      on_foundation and given(phi_0) and phi_0 == 0: c_0
      otherwise: absent
  c_u_least:
    title: {en: Least undrained strength under the wall, el: Ελάχιστη αστράγγιστη αντοχή κάτω από τον τοίχο}
    symbol: c_u,min
    clause: FHWA-NHI-10-024 4.4.6.c
    basis: code
    is: min(c_u_own, min_over(bed, c_u_bed))

checks:
  - id: external.sliding
    clause: FHWA-NHI-10-024 4.4.6.a
    basis: secondary
    for_each: [combination, water_state, fall, ground]
    require: R_h <= R_tau
    factor_of_safety: R_tau / R_h
  - id: external.sliding_seismic
    clause: FHWA-NHI-10-024 7.1.1
    for_each: [combination, water_state, ground, quake]

  - id: external.eccentricity
    clause: FHWA-NHI-10-024 4.4.6.b
    require:
      founded_on == "hard_rock": abs(e) <= 3 * L / 8
      otherwise: abs(e) <= L / 4
  - id: external.eccentricity_seismic
    clause: FHWA-NHI-10-024 7.1.1
    require: abs(e) <= (1 - psi) * L / 3 + psi * 0.4 * L

  - id: external.bearing
    clause: FHWA-NHI-10-024 4.4.6.c
    basis: secondary
    require: sigma_M <= 0.65 * q_ult
    factor_of_safety: 0.65 * q_ult / sigma_M
  - id: external.bearing_seismic
    clause: FHWA-NHI-10-024 7.1.1
    require: sigma_M <= q_ult
    factor_of_safety: q_ult / sigma_M

  - id: external.local_shear
    title: {en: Local shear of weak clay, el: Τοπική διάτμηση μαλακής αργίλου}
    clause: {en: "FHWA-NHI-10-024 4.4.6.c, eq. 4-24", el: "FHWA-NHI-10-024 4.4.6.c, εξ. 4-24"}
    basis: code
    for_each: [combination=A, water_state, ground]
    require:
      given(c_u_least): gamma_1_max * H_1 <= 3 * c_u_least
      otherwise: {not_applicable: no_clay}

  - {id: external.settlement, clause: FHWA-NHI-10-024 4.4.6.d, basis: secondary}
  - {id: external.differential_settlement, clause: FHWA-NHI-10-024 4.4.6.d, basis: assumed}

  - {id: external.global, clause: FHWA-NHI-10-024 4.4.9, basis: secondary}
  - {id: external.compound, clause: FHWA-NHI-10-024 4.4.10}
