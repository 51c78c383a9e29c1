# The loads are never factored. Along `design`, each method puts its one factor where it belongs.
format: 1
include: [common/embedded_wall]

notes:
  recalled_factors:
    en: The required factors other than Fp are the usual ones for moderately conservative soil parameters, as recalled.
    el: Οι απαιτούμενοι συντελεστές πλην του Fp είναι, κατά παραδοχή, οι συνήθεις για μετρίως συντηρητικές εδαφικές παραμέτρους.
  seismic_strengths:
    en: CIRIA 104 has no earthquake. It is checked with the material factors that EN 1998-5 recommends.
    el: Το CIRIA 104 δεν προβλέπει σεισμό. Ο έλεγχος γίνεται με τους συντελεστές υλικού που συνιστά το EN 1998-5.
  load_factor:
    en: The moment and shear of the unfactored diagram are multiplied by a load factor before they meet the design resistances.
    el: Η ροπή και η τέμνουσα του διαγράμματος χωρίς συντελεστές πολλαπλασιάζονται με συντελεστή φορτίου πριν συγκριθούν με τις αντοχές σχεδιασμού.

axes:
  design:
    title: {en: Method, el: Μέθοδος}
    items:
      characteristic: {label: {en: F = 1, el: F = 1}}
      gross: {label: {en: Fp, el: Fp}, on_request: true}
      strength: {label: {en: Fs, el: Fs}, on_request: true}
  stability:
    title: {en: Method, el: Μέθοδος}
    items:
      global: {silent: true}

inputs:
  service: service
  psi_2_seismic:
    key: seismic.traffic_share
    symbol: psi_2
    default: 0.8
    clause: {en: EN 1990 Table A1.1, el: EN 1990 Πίνακας A1.1}
    basis: assumed

formulas:
  in_total_stress:
    title: {en: The analysis is in total stress, el: Η ανάλυση γίνεται σε ολικές τάσεις}
    clause: CIRIA 104
    basis: assumed
    is: at(drainage) and drainage == "undrained"
  F_p_req:
    title: {en: Required factor on gross pressure, el: Απαιτούμενος συντελεστής πλήρων ωθήσεων}
    symbol: F_p,req
    clause: CIRIA 104
    basis: secondary
    raisable: true
    is: 2.0
  F_np_req:
    title: {en: Factor on net pressure, el: Συντελεστής συνισταμένων ωθήσεων}
    symbol: F_np,req
    clause: CIRIA 104
    basis: assumed
    raisable: true
    is: 2.0
  F_r_req:
    title: {en: Required factor of Burland and Potts, el: Απαιτούμενος συντελεστής Burland και Potts}
    symbol: F_r,req
    clause: CIRIA 104
    basis: assumed
    assumes: recalled_factors
    raisable: true
    is: {service == "temporary" and not in_total_stress: 1.5, otherwise: 2.0}
  F_s_req:
    title: {en: Required factor on strength, el: Απαιτούμενος συντελεστής εδαφικών παραμέτρων}
    symbol: F_s
    clause: CIRIA 104
    basis: assumed
    assumes: recalled_factors
    raisable: true
    is: {service == "temporary" and not in_total_stress: 1.2, otherwise: 1.5}
  F_d_req:
    title: {en: Required factor on embedment, el: Απαιτούμενος συντελεστής μήκους έμπηξης}
    symbol: F_d
    clause: CIRIA 104
    basis: assumed
    assumes: recalled_factors
    raisable: true
    is: {in_total_stress: 2.0, service == "temporary": 1.2, otherwise: 1.5}
  F_load:
    title: {en: Load factor on the wall, el: Συντελεστής φορτίου του τοίχου}
    symbol: gamma_F
    clause: CIRIA 104
    basis: assumed
    assumes: load_factor
    raisable: true
    is: 1.5

  gamma_G:
    title: &unfactored {en: Factor on loads, el: Συντελεστής φορτίων}
    symbol: gamma_G
    clause: CIRIA 104
    basis: secondary
    is: 1
  gamma_G_fav: {title: *unfactored, symbol: "gamma_G,inf", clause: CIRIA 104, basis: secondary, is: 1}
  gamma_G_surface: {title: *unfactored, symbol: "gamma_G,q", clause: CIRIA 104, basis: secondary, is: 1}
  gamma_Q_surface: {title: *unfactored, symbol: "gamma_Q,q", clause: CIRIA 104, basis: secondary, is: 1}
  gamma_G_str: {title: *unfactored, symbol: "gamma_G,str", clause: CIRIA 104, basis: secondary, is: 1}
  gamma_Q_str: {title: *unfactored, symbol: "gamma_Q,str", clause: CIRIA 104, basis: secondary, is: 1}
  psi_Q:
    title: {en: Share of the variable loads, el: Συμμετοχή των μεταβλητών φορτίων}
    symbol: psi
    clause: EN 1990 6.4.3
    basis: assumed
    is: {at(quake): psi_2_seismic, otherwise: 1}
  gamma_phi:
    title: {en: Factor that divides tan φ′, el: Συντελεστής απομείωσης της tan φ′}
    clause: CIRIA 104
    basis: secondary
    is:
      at(quake): {is: 1.25, assumes: seismic_strengths}
      at(design) and design == "strength": F_s_req
      otherwise: 1
  gamma_c:
    title: {en: Factor that divides the cohesion, el: Συντελεστής απομείωσης της συνοχής}
    clause: CIRIA 104
    basis: secondary
    is: gamma_phi
  gamma_cu:
    title: {en: Factor that divides the undrained strength, el: Συντελεστής απομείωσης της αστράγγιστης αντοχής}
    clause: CIRIA 104
    basis: secondary
    is: {at(quake): {is: 1.4, assumes: seismic_strengths}, otherwise: gamma_phi}
  on_effects:
    title: {en: The factors apply to the effects of the actions, el: Οι συντελεστές επιβάλλονται στα αποτελέσματα των δράσεων}
    clause: CIRIA 104
    basis: secondary
    is: false
  F_slip_req:
    title: {en: Required factor of overall stability, el: Απαιτούμενος συντελεστής ολικής ευστάθειας}
    symbol: F_req
    clause: {en: "DIN 4084, global factor", el: "DIN 4084, ενιαίος συντελεστής"}
    basis: assumed
    raisable: true
    is: 1.4
  gamma_R_slope:
    title: {en: Factor on resistance in overall stability, el: Συντελεστής αντίστασης για την ολική ευστάθεια}
    symbol: gamma_R
    clause: CIRIA 104
    basis: assumed
    is: {at(quake): 1, otherwise: F_slip_req}
  gamma_Re:
    title: {en: Factor on passive earth resistance, el: Συντελεστής παθητικής αντίστασης γαιών}
    symbol: gamma_R,e
    clause: CIRIA 104
    basis: secondary
    is: {design == "gross": F_p_req, otherwise: 1}
  gamma_Rv:
    title: {en: Required factor on bearing, el: Απαιτούμενος συντελεστής φέρουσας ικανότητας}
    symbol: F_v
    clause: CIRIA 104
    basis: assumed
    raisable: true
    is: 2.0
  k_delta:
    clause: {en: "CIRIA 104, factor on strength", el: "CIRIA 104, συντελεστής εδαφικών παραμέτρων"}
    basis: secondary
    is: {gamma_phi == 1: 1, otherwise: phi_d / phi_k}
  M_wall_Ed:
    is: {at(quake): M_wall_found, otherwise: F_load * M_wall_found}
  V_wall_Ed:
    is: {at(quake): V_wall_found, otherwise: F_load * V_wall_found}
  gamma_spring:
    is: {at(quake): 1, otherwise: F_load}
  M_lagging_Ed:
    is: {at(quake): M_lagging_found, otherwise: F_load * M_lagging_found}
  F_support:
    title: {en: Factor on the force of the support, el: Συντελεστής της δύναμης στήριξης}
    symbol: F_T
    clause: CIRIA 104
    basis: assumed
    raisable: true
    is: 2.0
  T_support:
    is: {at(quake): T_found, otherwise: F_support * T_found}
  gamma_a:
    title: {en: Further factor on the pull-out of an anchor, el: Πρόσθετος συντελεστής εξόλκευσης αγκυρίου}
    clause: BS 8081
    basis: assumed
    raisable: true
    is: {at(quake) or service == "temporary": 1.25, otherwise: 1.5}
  gamma_tendon:
    clause: BS 8081
    basis: assumed
    is: {at(quake): 1.15, otherwise: 1.0}
  P_anchor_proof:
    clause: BS 8081
    basis: assumed
    is: {service == "temporary": 1.25 * P_anchor_k, otherwise: 1.5 * P_anchor_k}
  D_static:
    title: {en: Embedment required by gross pressure, el: Απαιτούμενη έμπηξη με τις πλήρεις ωθήσεις}
    is:
      is_supported and not at(rival): for_case(design, "gross", max_over(dig, drainage, water_state, loading, D_below))
      otherwise: for_case(design, "gross", max_over(drainage, water_state, loading, D_req))

refusals:
  several_levels:
    when: n_supports > 1
    key: code
    en: CIRIA 104 covers one level of support. Check a wall with several under ec7 or ec7-gr.
    el: Το CIRIA 104 καλύπτει μία στάθμη στήριξης. Τοίχος με περισσότερες ελέγχεται με ec7 ή ec7-gr.

notices:
  support_factors:
    when: is_supported
    en: The force of the support is multiplied by {F_support}. That factor, and those on an anchor, are recalled from CIRIA 104 and BS 8081, which were not at hand.
    el: Η δύναμη στήριξης πολλαπλασιάζεται επί {F_support}. Ο συντελεστής αυτός και εκείνοι των αγκυρίων αποτελούν παραδοχή κατά τα CIRIA 104 και BS 8081, που δεν ήταν διαθέσιμα.
  temporary:
    when: service == "temporary"
    en: The wall is declared temporary, which lowers the required factors Fs, Fd and Fr.
    el: Ο τοίχος δηλώνεται προσωρινός, οπότε μειώνονται οι απαιτούμενοι συντελεστές Fs, Fd και Fr.
