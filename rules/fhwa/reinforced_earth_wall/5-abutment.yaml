# A bridge on a spread footing on the wall, as in example E5. Moments on the footing are about its toe.
format: 1
chapter: {en: Abutment, el: Ακρόβαθρο}

notes:
  footing_model:
    en: The road's fill and its traffic are a uniform load on the whole wall, and the footing adds only what it carries beyond them. On slip surfaces that fill has no strength. The concrete of the footing is not designed here.
    el: Το επίχωμα πρόσβασης και η κυκλοφορία του είναι ομοιόμορφο φορτίο σε όλο τον τοίχο, και το πέδιλο προσθέτει μόνο όσα φέρει επιπλέον. Στις επιφάνειες ολίσθησης το επίχωμα αυτό δεν έχει αντοχή. Το σκυρόδεμα του πεδίλου δεν διαστασιολογείται εδώ.
  footing_shaken:
    en: In an earthquake the footing and the soil on its heel take the peak acceleration, the thrust behind it grows by ¾ of that, and both act at half its height. The deck adds its declared force.
    el: Στον σεισμό το πέδιλο και το έδαφος πάνω του δέχονται τη μέγιστη επιτάχυνση, ο συντελεστής ώθησης πίσω του αυξάνει κατά τα ¾ της, και οι δύο δυνάμεις δρουν στο μισό ύψος του. Ο φορέας προσθέτει τη δηλωμένη δύναμή του.
  footing_traffic:
    en: Traffic behind the footing is at least 4 ft of soil on a height of 5 ft, 3 ft on 10 ft and 2 ft on 20 ft. This table of AASHTO is recalled; it gives the 2.96 ft of example E5.
    el: Το κινητό φορτίο πίσω από το πέδιλο ισοδυναμεί τουλάχιστον με 4 ft εδάφους για ύψος 5 ft, 3 ft για 10 ft και 2 ft για 20 ft. Ο πίνακας των AASHTO δεν ήταν διαθέσιμος· οι τιμές δίνουν τα 2,96 ft του παραδείγματος E5.

inputs:
  t_slab: {key: abutment.footing.thickness, symbol: h_1}
  h_stem: {key: abutment.footing.stem_height, symbol: h_2}
  b_toe: {key: abutment.footing.toe, symbol: b_1}
  b_stem: {key: abutment.footing.stem_width, symbol: b_2}
  b_back: {key: abutment.footing.backwall_thickness, symbol: b_4}
  gamma_concrete: {key: abutment.footing.unit_weight, symbol: gamma_c}
  phi_road: {key: [abutment.footing.backfill_friction_angle, soils.retained.friction_angle], symbol: phi_r}
  F_FR: abutment.footing.bearing_friction
  F_deck: {key: abutment.footing.seismic_force, symbol: F_E}
  F_i: seat_load.horizontal_force

formulas:
  gamma_DC:
    title: {en: Factor on the weight of the structure, el: Συντελεστής βάρους κατασκευής}
    clause: &example FHWA-NHI-10-025 E5
    basis: code
    is: {combination == "A": 1.25, combination == "C": 0.9, otherwise: 1.0}
  b_heel:
    title: {en: Heel of the footing, el: Πίσω πρόβολος πεδίλου}
    symbol: b_5
    clause: *example
    basis: code
    is: B_seat - b_toe - b_stem
  V_heel:
    title: {en: Soil on the heel, el: Έδαφος επί του πίσω προβόλου}
    symbol: V_0
    clause: *example
    basis: code
    is: (gamma_2_max * (h_road - t_slab) + g) * b_heel
  V_concrete:
    title: {en: Weight of the footing, el: Βάρος πεδίλου}
    symbol: V_c
    clause: *example
    basis: code
    is: gamma_concrete * (B_seat * t_slab + b_stem * h_stem + b_back * (h_road - t_slab - h_stem))
  M_concrete:
    title: {en: Moment of the footing's weight, el: Ροπή του βάρους του πεδίλου}
    symbol: M_c
    clause: *example
    basis: code
    unit: kNm/m
    is: >
      gamma_concrete * (B_seat**2 * t_slab / 2 + b_stem * h_stem * (b_toe + b_stem / 2)
      + b_back * (h_road - t_slab - h_stem) * (b_toe + b_stem - b_back / 2))
  s_DL:
    title: {en: The load is permanent, el: Το φορτίο είναι μόνιμο}
    symbol: s_G
    clause: *example
    basis: code
    is: {seat_load_kind == "permanent": 1, otherwise: absent}
  s_LL:
    title: {en: The load is variable, el: Το φορτίο είναι κινητό}
    symbol: s_Q
    clause: *example
    basis: code
    is: {seat_load_kind == "variable": 1, otherwise: absent}
  V_DL:
    title: {en: Permanent reaction of the deck, el: Μόνιμη αντίδραση φορέα}
    clause: *example
    basis: code
    is: sum_over(seat_load, s_DL * V_i)
  M_DL:
    title: {en: Moment of the permanent reaction, el: Ροπή της μόνιμης αντίδρασης}
    clause: *example
    basis: code
    unit: kNm/m
    is: sum_over(seat_load, s_DL * V_i * (x_bearing - c_seat - e_i))
  F_DL:
    title: {en: Permanent horizontal force of the deck, el: Μόνιμη οριζόντια δύναμη φορέα}
    clause: *example
    basis: code
    is: sum_over(seat_load, s_DL * F_i)
  V_LL:
    title: {en: Variable reaction of the deck, el: Κινητή αντίδραση φορέα}
    clause: *example
    basis: code
    is: sum_over(seat_load, s_LL * V_i)
  M_LL:
    title: {en: Moment of the variable reaction, el: Ροπή της κινητής αντίδρασης}
    clause: *example
    basis: code
    unit: kNm/m
    is: sum_over(seat_load, s_LL * V_i * (x_bearing - c_seat - e_i))
  F_LL:
    title: {en: Variable horizontal force of the deck, el: Κινητή οριζόντια δύναμη φορέα}
    clause: *example
    basis: code
    is: sum_over(seat_load, s_LL * F_i)
  q_F:
    title: {en: Traffic behind the footing, el: Κινητό φορτίο πίσω από το πέδιλο}
    clause: *example
    basis: secondary
    assumes: footing_traffic
    is:
      given(q): max(q, gamma_2_max * interpolate(h_road, 5 ft, 4 ft, 10 ft, 3 ft, 20 ft, 2 ft))
      otherwise: absent
  K_road:
    title: {en: Active coefficient behind the footing, el: Συντελεστής ενεργητικής ώθησης πίσω από το πέδιλο}
    symbol: K_a_r
    clause: *example
    basis: code
    is: tan(45 deg - phi_road / 2)**2
  F_road:
    title: {en: Earth thrust on the footing, el: Ώθηση γαιών στο πέδιλο}
    symbol: F_1
    clause: *example
    basis: code
    is: K_road * p_road * h_road / 2
  F_shaken:
    title: {en: Inertia and further thrust in an earthquake, el: Αδράνεια και πρόσθετη ώθηση σε σεισμό}
    symbol: Delta_F_E
    clause: *example
    basis: assumed
    assumes: footing_shaken
    is: k_max * (V_heel + V_concrete + 0.75 * p_road * h_road / 2)
  F_quake:
    title: {en: Seismic force on the footing, el: Σεισμική δύναμη στο πέδιλο}
    symbol: F_A_E
    clause: *example
    basis: assumed
    is: {at(quake): F_shaken + F_deck, otherwise: absent}
  M_quake:
    title: {en: Moment of the seismic force, el: Ροπή της σεισμικής δύναμης}
    symbol: M_A_E
    clause: *example
    basis: assumed
    unit: kNm/m
    is: {at(quake): F_shaken * h_road / 2 + F_deck * (t_slab + h_stem), otherwise: absent}
  V_A:
    title: {en: Factored vertical load of the footing, el: Κατακόρυφο φορτίο σχεδιασμού πεδίλου}
    clause: *example
    basis: code
    assumes: footing_model
    is: gamma_EV * V_heel + gamma_DC * (V_concrete + V_DL) + k_on * (V_LL + q_F * (b_back + b_heel))
  F_A:
    title: {en: Factored horizontal load of the footing, el: Οριζόντιο φορτίο σχεδιασμού πεδίλου}
    clause: *example
    basis: code
    is:
      has_footing: gamma_EH * (F_road + g * K_road * h_road + F_DL) + k_behind * (q_F * K_road * h_road + F_LL) + F_FR + F_quake
      otherwise: absent
  M_RA:
    title: {en: Stabilising moment on the footing, el: Ροπή ευστάθειας πεδίλου}
    clause: *example
    basis: code
    unit: kNm/m
    is: >
      gamma_EV * V_heel * (B_seat - b_heel / 2) + gamma_DC * (M_concrete + M_DL)
      + k_on * (M_LL + q_F * (b_back + b_heel) * (B_seat - (b_back + b_heel) / 2))
  M_OA:
    title: {en: Overturning moment on the footing, el: Ροπή ανατροπής πεδίλου}
    clause: *example
    basis: code
    unit: kNm/m
    is: >
      gamma_EH * F_road * h_road / 3 + (gamma_EH * g + k_behind * q_F) * K_road * h_road**2 / 2
      + (gamma_EH * F_DL + k_behind * F_LL + F_FR) * (t_slab + h_stem) + M_quake
  e_f:
    title: {en: Eccentricity of the footing, el: Εκκεντρότητα πεδίλου}
    clause: *example
    basis: code
    is: B_seat / 2 - (M_RA - M_OA) / V_A
  b_f:
    title: {en: Effective width of the footing, el: Ενεργό πλάτος πεδίλου}
    symbol: b'_f
    clause: *example
    basis: code
    is: {2 * abs(e_f) >= B_seat: {fail: seat_overturns}, otherwise: B_seat - 2 * abs(e_f)}
  p_f:
    title: {en: Pressure under the footing, el: Τάση έδρασης πεδίλου}
    symbol: sigma_f
    clause: *example
    basis: code
    unit: kPa
    is: V_A / b_f
  p_f_strength:
    title: {en: Factored bearing resistance of the fill, el: Φέρουσα ικανότητα σχεδιασμού του επιχώματος}
    symbol: q_R_f
    clause: &details FHWA-NHI-10-024 6.1.1
    basis: code
    unit: kPa
    is: 7 ksf
  p_f_service:
    title: {en: Greatest pressure in service, el: Μέγιστη τάση λειτουργίας}
    symbol: q_s_f
    clause: *details
    basis: code
    unit: kPa
    is: 4 ksf
  P_seat:
    title: {en: Net load of the footing on the wall, el: Καθαρό φορτίο πεδίλου επί του τοίχου}
    symbol: P_f
    clause: *example
    basis: code
    is: {has_footing: V_A - (gamma_EV * (gamma_t * h_road + g) + k_on * q_F) * x_seat, otherwise: absent}
  x_P_seat:
    title: {en: Distance of the net load from the facing, el: Απόσταση του καθαρού φορτίου από την όψη}
    symbol: x_P
    clause: *example
    basis: code
    is: c_seat + B_seat / 2 - e_f
  W_road:
    title: {en: "The road's fill, and the traffic that the footing adds", el: Επίχωμα πρόσβασης και πρόσθετο κινητό φορτίο του πεδίλου}
    symbol: W_r
    clause: *example
    basis: code
    is: {has_footing: (gamma_EV * gamma_t * h_road + k_on * (q_F - q)) * L, otherwise: absent}
  W_road_E:
    title: {en: "The road's fill on the block, behind the footing", el: "Επίχωμα πρόσβασης επί του τοίχου, πίσω από το πέδιλο"}
    symbol: W_r_E
    clause: *example
    basis: assumed
    is: p_road * (L - x_seat)
  W_seat_E:
    title: {en: The road's fill on the active zone, el: Επίχωμα πρόσβασης επί της ενεργού ζώνης}
    symbol: W_r_a
    clause: *example
    basis: assumed
    is: p_road * (x_a - x_seat)
  e_wall:
    title: {en: Eccentricity without the net load of the footing, el: Εκκεντρότητα χωρίς το καθαρό φορτίο του πεδίλου}
    symbol: e_L
    clause: *example
    basis: code
    is: L / 2 - (M_stab - P_seat * x_P_seat - M_over) / (R_v - P_seat)
  d_mid:
    title: {en: Middle of the tributary height, el: Μέσο της ζώνης επιρροής}
    symbol: Z
    clause: *example
    basis: code
    is: (d_top + d_bottom) / 2
  Delta_sigma_v_f:
    title: {en: Vertical stress from the footing, el: Κατακόρυφη τάση από το πέδιλο}
    clause: *example
    basis: code
    is: max(P_seat, 0) / min(b_f + d_mid / 2 + min(d_mid / 2, c_seat), L_j)
  l_f:
    title: {en: Depth that the footing's horizontal load reaches, el: Βάθος επιρροής του οριζόντιου φορτίου του πεδίλου}
    symbol: L_1
    clause: *example
    basis: code
    is: (c_seat + b_f) * tan(45 deg + phi_1 / 2)
  Delta_sigma_h_f:
    title: {en: Horizontal stress from the footing, el: Οριζόντια τάση από το πέδιλο}
    clause: *example
    basis: code
    is: F_A * (max(1 - d_top / l_f, 0)**2 - max(1 - d_bottom / l_f, 0)**2) / Delta_H
  Delta_sigma_seat:  # by factored loads, or by service loads as a surcharge, whichever is greater
    clause: FHWA-NHI-10-024 4.4.7.e
    is:
      has_footing: >
        (K_r1 + K_r2) / 2 * max(for_case(combination, "A", Delta_sigma_v_f), gamma_ES_max * for_case(combination, "D", Delta_sigma_v_f))
        + max(for_case(combination, "A", Delta_sigma_h_f), gamma_ES_max * for_case(combination, "D", Delta_sigma_h_f))
      otherwise: absent

  F_sum: {is: "sum_over(load, F) + F_A"}
  E_d: {is: {has_footing: W_a * a_m + F_shaken + F_deck, otherwise: W_a * a_m}}
  sigma_M:
    is:
      has_footing and P_seat > 0 and 2 * e_wall < L: >
        (R_v - P_seat) / (L - 2 * max(e_wall, 0)) + P_seat / min(b_f + c_seat + H_1 / 2, L)
      otherwise: R_v / B_e
  V_seat_G: {is: V_heel + V_concrete + V_DL}
  V_seat_Q: {is: V_LL}
  F_seat_G: {is: {at(quake): F_road + g * K_road * h_road + F_DL + F_FR + F_deck, otherwise: F_road + g * K_road * h_road + F_DL + F_FR}}
  F_seat_Q: {is: q_F * K_road * h_road + F_LL}
  x_V_seat: {is: 'outside(quake, for_case(combination, "D", x_P_seat))'}
  b_V_seat: {is: 'outside(quake, for_case(combination, "D", b_f))'}

refusals:
  abutment:
    when: is_abutment and not has_footing
    key: abutment
    en: This manual calculates the forces on the seat from its shape. Give abutment.footing, and the loads on the bearings.
    el: Το εγχειρίδιο υπολογίζει τις δυνάμεις της έδρασης από το σχήμα της. Δώστε το abutment.footing και τα φορτία των εφεδράνων.

usual:
  footing_weight:
    keys: [abutment.footing.unit_weight]
    at_least: 22 kN/m3
    up_to: 26 kN/m3
    may_harm: true
    clause: {en: "EN 1991-1-1, concrete", el: "EN 1991-1-1, σκυρόδεμα"}
    basis: assumed
  footing_backfill:
    keys: [abutment.footing.backfill_friction_angle]
    up_to: 40 deg
    clause: {en: compacted granular fill, el: συμπυκνωμένο κοκκώδες επίχωμα}
    basis: assumed
  bearing_friction:
    keys: [abutment.footing.bearing_friction]
    at_least: 0.03 * V_DL
    clause: {en: sliding bearings in common use, el: συνήθη εφέδρανα ολίσθησης}
    basis: assumed
  deck_inertia:
    keys: [abutment.footing.seismic_force]
    when: earthquake
    at_least: k_max * V_DL
    clause: {en: inertia of the permanent reaction, el: αδράνεια της μόνιμης αντίδρασης}
    basis: assumed

checks:
  - id: abutment.footing_eccentricity
    title: {en: Eccentricity of the footing, el: Εκκεντρότητα πεδίλου}
    clause: *example
    basis: code
    unless: [not_an_abutment]
    for_each: [combination]
    require: abs(e_f) <= B_seat / 4
  - id: abutment.footing_eccentricity_seismic
    like: abutment.footing_eccentricity
    title: {en: "Eccentricity of the footing, earthquake", el: Εκκεντρότητα πεδίλου σε σεισμό}
    clause: FHWA-NHI-10-024 7.1.1
    basis: assumed
    unless: [not_an_abutment, no_earthquake]
    for_each: [combination, quake]
    require: abs(e_f) <= (1 - psi) * B_seat / 3 + psi * 0.4 * B_seat

  - id: abutment.footing_sliding
    like: abutment.footing_eccentricity
    title: {en: Sliding of the footing, el: Ολίσθηση πεδίλου}
    require: F_A <= 0.8 * V_A * tan(phi_1)
    factor_of_safety: 0.8 * V_A * tan(phi_1) / F_A
  - id: abutment.footing_sliding_seismic
    like: abutment.footing_eccentricity_seismic
    title: {en: "Sliding of the footing, earthquake", el: Ολίσθηση πεδίλου σε σεισμό}
    require: F_A <= V_A * tan(phi_1)
    factor_of_safety: V_A * tan(phi_1) / F_A

  - id: abutment.footing_bearing
    like: abutment.footing_eccentricity
    title: {en: Pressure under the footing, el: Τάση έδρασης πεδίλου}
    clause: *details
    require: p_f <= p_f_strength
  - id: abutment.footing_bearing_seismic
    like: abutment.footing_eccentricity_seismic
    title: {en: "Pressure under the footing, earthquake", el: Τάση έδρασης πεδίλου σε σεισμό}
    require: p_f <= p_f_strength / 0.65
  - id: abutment.footing_service
    like: abutment.footing_bearing
    title: {en: The footing under service loads, el: Το πέδιλο υπό φορτία λειτουργίας}
    for_each: [combination=D]
    require: p_f <= p_f_service and abs(e_f) <= B_seat / 6

  - id: abutment.connection
    title: {en: Connections under the force of the top layer, el: Συνδέσεις με τη δύναμη της ανώτερης στρώσης}
    clause: *details
    basis: code
    unless: [not_an_abutment]
    for_each: [water_state, layer]
    require: for_case(layer, "1", N * T_u) <= phi_t * N * T_nc

  - id: abutment.bearing_setback
    title: {en: Deck bearing to the face, el: Απόσταση σημείου έδρασης από την όψη}
    clause: *details
    basis: code
    unless: [not_an_abutment]
    require: x_bearing >= 1 m
  - id: abutment.seat_clearance
    like: abutment.bearing_setback
    title: {en: Footing to the facing and to the top layer, el: Απόσταση πεδίλου από την όψη και από την ανώτερη στρώση}
    require: c_seat >= 0.15 m and min_over(layer, d) >= 0.3 m
  - id: abutment.detailing
    like: abutment.bearing_setback
    title: {en: Details of the abutment, el: Λεπτομέρειες ακροβάθρου}
    attest:
      en: The bridge tolerates the settlement; the bed of the footing is safe from frost; the connections are tested on full-sized units; and the reinforcement continues along the wing walls for half the height, and 1 m past the footing.
      el: Η γέφυρα ανέχεται την καθίζηση· η έδραση του πεδίλου προστατεύεται από τον παγετό· οι συνδέσεις έχουν δοκιμαστεί σε φυσική κλίμακα· και ο οπλισμός συνεχίζεται στους πτερυγότοιχους για το μισό ύψος και 1 m πέρα από το πέδιλο.
