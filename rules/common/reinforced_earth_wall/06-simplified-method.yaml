# Internal stability by load and resistance factors: FHWA's own, and what OMOE borrows for geosynthetics.
format: 1

notes:
  simplified_method:
    en: Internal stability follows the simplified method of FHWA-NHI-10-024, with its load and resistance factors. The tension takes the greatest unit weights and the traffic; pullout resistance takes the least weights and no traffic. Forces in a geosynthetic are for one metre of wall.
    el: Η εσωτερική ευστάθεια ελέγχεται με την απλοποιημένη μέθοδο του FHWA-NHI-10-024 και τους επιμέρους συντελεστές της. Ο εφελκυσμός υπολογίζεται με τα μέγιστα βάρη και το κινητό φορτίο· η αντοχή εξόλκευσης με τα ελάχιστα βάρη και χωρίς κινητό. Οι δυνάμεις των γεωσυνθετικών αφορούν ένα μέτρο τοίχου.
  seismic_connection:
    en: In an earthquake the connection of a geosynthetic keeps 0.8 of its long-term strength, as if it held by friction.
    el: Στον σεισμό η σύνδεση του γεωσυνθετικού διατηρεί το 0,8 της μακροχρόνιας αντοχής της, σαν να λειτουργεί με τριβή.

inputs:
  T_ult: {key: [layer.tensile_strength, reinforcement.tensile_strength]}
  CR: {key: [layer.connection_ratio, reinforcement.connection_ratio], symbol: CR_cr}
  polymer: reinforcement.polymer
  RF_CR: reinforcement.reduction_factors.creep
  RF_ID: reinforcement.reduction_factors.damage
  RF_D: reinforcement.reduction_factors.environment
  RF_M: {key: reinforcement.reduction_factors.material, default: 1, clause: FHWA-NHI-10-024 3.5.2, basis: secondary}
  alpha_p: {key: reinforcement.scale_factor, default: alpha_p0, clause: FHWA-NHI-10-024 3.4, basis: secondary}

formulas:
  gamma_EV_max:
    title: {en: Greatest factor on earth weight, el: Μέγιστος συντελεστής βάρους γαιών}
    clause: FHWA-NHI-10-024 4.2
    basis: code
    raisable: true
    is: 1.35
  gamma_ES_max:
    title: {en: Greatest factor on permanent surcharge, el: Μέγιστος συντελεστής μόνιμης επιφόρτισης}
    clause: FHWA-NHI-10-024 4.2
    basis: code
    raisable: true
    is: 1.5
  gamma_LS:
    title: {en: Factor on live load, el: Συντελεστής κινητού φορτίου}
    clause: FHWA-NHI-10-024 4.2
    basis: code
    raisable: true
    is: 1.75
  phi_t:
    title: {en: Resistance factor in tension, el: Συντελεστής αντοχής σε εφελκυσμό}
    clause: FHWA-NHI-10-024 4.4.7.f
    basis: code
    table: {by: [kind], rows: {steel_strip: 0.75, steel_bar: 0.75, bar_mat: 0.65, geogrid: 0.90, geotextile: 0.90}}
  phi_tE:
    title: {en: "Resistance factor in tension, extreme event", el: "Συντελεστής αντοχής σε εφελκυσμό, τυχηματική δράση"}
    clause: FHWA-NHI-10-024 4.4.7.f
    basis: code
    table: {by: [kind], rows: {steel_strip: 1.00, steel_bar: 1.00, bar_mat: 0.85, geogrid: 1.20, geotextile: 1.20}}
  r_top:
    title: {en: Ratio Kr/Ka at the top, el: Λόγος Kr/Ka στη στέψη}
    symbol: r_0
    clause: FHWA-NHI-10-024 4.4.7.c
    basis: secondary
    table: {by: [kind], rows: {steel_strip: 1.7, steel_bar: 1.7, bar_mat: 2.5, geogrid: 1.0, geotextile: 1.0}}
  r_deep:
    title: {en: Ratio Kr/Ka from 20 ft down, el: Λόγος Kr/Ka από τα 20 ft και κάτω}
    symbol: r_20
    clause: FHWA-NHI-10-024 4.4.7.c
    basis: secondary
    table: {by: [kind], rows: {steel_strip: 1.2, steel_bar: 1.2, bar_mat: 1.2, geogrid: 1.0, geotextile: 1.0}}
  alpha_p0:
    title: {en: Usual scale factor for pullout, el: Συνήθης συντελεστής κλίμακας για την εξόλκευση}
    symbol: alpha_p
    clause: FHWA-NHI-10-024 3.4
    basis: secondary
    table: {by: [kind], rows: {steel_strip: 1.0, steel_bar: 1.0, bar_mat: 1.0, geogrid: 0.8, geotextile: 0.6}}

  K_r1:
    title: {en: Coefficient at the top of the tributary height, el: Συντελεστής ώθησης στο άνω όριο της ζώνης επιρροής}
    clause: FHWA-NHI-10-024 4.4.7.c
    basis: secondary
    is: max(K_a * (r_top - (r_top - r_deep) * min(d_top + h_K, 6.096 m) / 6.096 m), K_tied)
  K_r2:
    title: {en: Coefficient at the bottom of the layer's band, el: Συντελεστής ώθησης στο κάτω όριο της ζώνης επιρροής}
    clause: FHWA-NHI-10-024 4.4.7.c
    basis: secondary
    is: max(K_a * (r_top - (r_top - r_deep) * min(d_bottom + h_K, 6.096 m) / 6.096 m), K_tied)
  x_S:
    title: {en: Width over which the top fill is averaged, el: Πλάτος για το μέσο ύψος του επιχώματος στέψης}
    clause: FHWA-NHI-10-024 4.4.7.c
    basis: secondary
    is: 0.7 * (H_1 + H_close)
  S_top:
    title: {en: Equivalent height of the top fill, el: Ισοδύναμο ύψος επιχώματος στέψης}
    symbol: S
    clause: FHWA-NHI-10-024 4.4.7.c
    basis: secondary
    is: {not is_bank: "max(t_mean, t_middle, 0)", sloping: "min(x_S / 2 * tan(omega), h_s)", otherwise: absent}
  q_top:
    title: {en: Traffic over the layer, el: Κινητό φορτίο πάνω από τη στρώση}
    symbol: q_t
    clause: FHWA-NHI-10-024 4.4.7.c
    basis: secondary
    is: {given(x_q) and x_q >= L_j: absent, otherwise: q}
  sigma_s:
    title: {en: Factored surcharge, el: Επιφόρτιση σχεδιασμού}
    clause: FHWA-NHI-10-024 4.4.7.c
    basis: secondary
    is: gamma_EV_max * (gamma_2_max * S_top + p_road + q_top + sum_over(load, p_layer_Q)) + gamma_ES_max * (g + sigma_tiers + sum_over(load, p_layer_G))
  gamma_L:
    title: {en: Factor on a strip load, el: Συντελεστής γραμμικού φορτίου}
    clause: FHWA-NHI-10-024 4.2
    basis: secondary
    is: {load_is_variable: gamma_LS, otherwise: gamma_ES_max}
  Delta_sigma_H:
    title: {en: Factored stress from strip loads and water, el: Τάση σχεδιασμού από γραμμικά φορτία και νερό}
    clause: FHWA-NHI-10-024 4.4.7.c
    basis: secondary
    is: sum_over(load, gamma_L * (Q_footing * (K_r1 + K_r2) / 2 / B_Q + F_k * i_F)) + Delta_sigma_seat + u_net
  sigma_H:
    title: {en: Factored horizontal stress, el: Οριζόντια τάση σχεδιασμού}
    clause: FHWA-NHI-10-024 4.4.7.e
    basis: secondary
    assumes: simplified_method
    is: >
      (K_r1 * (gamma_EV_max * gamma_1_max * d_top + sigma_s) + K_r2 * (gamma_EV_max * gamma_1_max * d_bottom + sigma_s)) / 2
      + Delta_sigma_H
  T_u:
    title: {en: Factored maximum tension, el: Μέγιστη εφελκυστική δύναμη σχεδιασμού}
    symbol: T_max
    clause: FHWA-NHI-10-024 4.4.7.e
    basis: secondary
    is: sigma_H * Delta_H / N
  n_layers:
    title: {en: Number of layers, el: Πλήθος στρώσεων}
    symbol: n
    clause: {en: Geometry, el: Γεωμετρία}
    basis: code
    is: max_over(layer, rank(layer))
  T_md:
    title: {en: Share of the inertia force, el: Μερίδιο της αδρανειακής δύναμης}
    clause: FHWA-NHI-10-024 7.1.2
    basis: code
    is: E_d / (n_layers * N)
  T_uE:
    title: {en: Tension in an earthquake, el: Εφελκυστική δύναμη σε σεισμό}
    symbol: T_E
    clause: FHWA-NHI-10-024 7.1.2.a
    basis: code
    is:
      is_sheet: T_u + T_md / RF_CR  # a brief load does not creep
      otherwise: T_u + T_md

  T_n:
    title: {en: Long-term tensile resistance, el: Μακροχρόνια εφελκυστική αντοχή}
    clause: FHWA-NHI-10-024 3.5
    basis: secondary
    is:
      is_sheet: R_c * T_ult / (N * RF_CR * max(RF_ID, 1.1) * max(RF_D, 1.1) * RF_M)
      otherwise: f_y * A_oc
  T_nc:
    title: {en: Long-term resistance of the connection, el: Μακροχρόνια αντοχή σύνδεσης}
    clause: FHWA-NHI-10-024 4.4.7.i
    basis: secondary
    is:
      is_sheet and by_connection_test: R_c * T_ult * CR_N / (N * max(RF_D, 1.1) * RF_M)
      is_sheet: R_c * T_ult * CR / (N * max(RF_D, 1.1) * RF_M)
      otherwise: min(f_y * A_net, R_con)
  T_cE:
    title: {en: Resistance of the connection in an earthquake, el: Αντοχή σύνδεσης σε σεισμό}
    clause: FHWA-NHI-10-024 7.1.3
    basis: code
    is:
      is_sheet: {is: 0.8 * phi_tE * T_nc, assumes: seismic_connection}
      otherwise: phi_tE * T_nc
  sigma_d:
    title: {en: "Least overburden, without the top fill", el: "Ελάχιστη υπερκείμενη τάση, χωρίς το επίχωμα στέψης"}
    clause: FHWA-NHI-10-024 4.4.7.h
    basis: secondary
    is: gamma_1_min * (d - h_w) + h_w * gamma_1b_min + g + gamma_2_min * h_road
  sigma_vn:
    title: {en: Least mean overburden, el: Ελάχιστη μέση υπερκείμενη τάση}
    symbol: sigma_v
    clause: FHWA-NHI-10-024 4.4.7.h
    basis: secondary
    is: sigma_d + gamma_t_min * t_m + sum_over(load, p_anchor_G) - Delta_u
  P_n:
    title: {en: Nominal pullout resistance, el: Ονομαστική αντοχή εξόλκευσης}
    clause: FHWA-NHI-10-024 4.4.7.h
    basis: secondary
    is:
      L_e == 0: 0 kN
      otherwise: alpha_p * f_star * sigma_vn * p_s * L_e
  P_d:
    title: {en: Factored pullout resistance, el: Αντοχή εξόλκευσης σχεδιασμού}
    clause: FHWA-NHI-10-024 4.4.7.f
    basis: secondary
    is: 0.90 * P_n
  k_dyn:
    title: {en: Share of the bond left in an earthquake, el: Ποσοστό της πρόσφυσης που απομένει σε σεισμό}
    symbol: k_E
    clause: FHWA-NHI-10-024 7.1.2.b
    basis: code
    is: 0.8
  P_dE:
    title: {en: Pullout resistance in an earthquake, el: Αντοχή εξόλκευσης σε σεισμό}
    clause: FHWA-NHI-10-024 7.1.2.b
    basis: code
    is: 1.20 * k_dyn * P_n
  P_I:
    title: {en: Pullout resistance of the whole length to impact, el: Αντοχή εξόλκευσης όλου του μήκους σε πρόσκρουση}
    clause: FHWA-NHI-10-024 7.2.1
    basis: code
    is: alpha_p * f_star * (sigma_d + q_I + sum_over(load, p_layer_Q + p_anchor_G) - Delta_u) * p_s * L_j
  q_I:
    title: {en: Traffic that helps against impact, el: Κινητό φορτίο που συμβάλλει στην πρόσκρουση}
    clause: FHWA-NHI-10-024 7.2.1
    basis: code
    is: {given(x_q): absent, otherwise: q}
  RF_CR_usual:
    title: {en: Least usual creep factor of the polymer, el: Ελάχιστος συνήθης συντελεστής ερπυσμού του πολυμερούς}
    clause: FHWA-NHI-10-024 3.5.2.c
    basis: secondary
    table: {by: [polymer], rows: {polyester: 1.6, polypropylene: 4.0, polyethylene: 2.6}}

notices:
  low_creep_factor:
    when: is_sheet and RF_CR < RF_CR_usual
    en: The creep factor of {RF_CR} is below the usual range of this polymer, which starts at {RF_CR_usual}; it rests on the product's tests.
    el: Ο συντελεστής ερπυσμού {RF_CR} είναι μικρότερος από το σύνηθες εύρος του πολυμερούς, που αρχίζει από {RF_CR_usual}· στηρίζεται στις δοκιμές του προϊόντος.
