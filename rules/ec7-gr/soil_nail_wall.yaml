# The methods and details of fhwa/soil_nail_wall, under partial factors: overall stability by DA-3, all else by DA-2*.
format: 1
edition: {en: with the methods of FHWA GEC 7, el: με τις μεθόδους του FHWA GEC 7}
include: [fhwa/soil_nail_wall, stability, ec7/category_in_soil]

notes:
  other_approach:
    en: Nailed walls are calculated by DA-3 for overall stability and by DA-2* for all else.
    el: Οι τοίχοι εδαφοηλώσεων υπολογίζονται κατά DA-3 για την ολική ευστάθεια και κατά DA-2* για όλα τα άλλα.
    revise: [design_approach, stability_approach]
  bond_factors:
    en: Neither EN 1997-1 nor its Greek annex has a factor for nails. By this program's own choice the bond is divided by 1.1, as an anchorage is, by 1.40, as a pile on one ground profile is, and by a model factor of 1.3, in an earthquake too.
    el: Ούτε το EN 1997-1 ούτε το Εθνικό Προσάρτημα δίνουν συντελεστή για ήλους. Κατ’ επιλογή του προγράμματος η συνάφεια διαιρείται με 1,1, όπως στις αγκυρώσεις, με 1,40, όπως σε πάσσαλο με μία εδαφική τομή, και με συντελεστή προσομοιώματος 1,3, και υπό σεισμό.
  open_base:
    en: Water or air is taken to reach the base of the block, which limits its undrained resistance to 0.4 of the vertical load. Attesting stability.sealed_base lifts the limit.
    el: Θεωρείται ότι νερό ή αέρας φτάνει στη βάση του σώματος, οπότε η αστράγγιστη αντίστασή της περιορίζεται στο 0,4 του κατακόρυφου φορτίου. Το όριο αίρεται αν βεβαιωθεί το stability.sealed_base.
  material_factors:
    en: The strengths of FHWA GEC 7 are divided by the material factors of EN 1992-1-1, 1.15 for the bar and for flexure, and 1.5 for punching and for the studs.
    el: Οι αντοχές του FHWA GEC 7 διαιρούνται με τους συντελεστές υλικών του EN 1992-1-1, 1,15 για τη ράβδο και την κάμψη, και 1,5 για τη διάτρηση και τους συνδέσμους.
  effects:
    en: In DA-2* the variable loads are raised by γQ/γG, and the whole effect is then multiplied by γG.
    el: Κατά τον DA-2* τα μεταβλητά φορτία προσαυξάνονται κατά γQ/γG, και το συνολικό αποτέλεσμα πολλαπλασιάζεται έπειτα επί γG.
  design_strengths:
    when: true
    en: Overall stability already takes the design resistances of the bar and the facing.
    el: Η ολική ευστάθεια λαμβάνει ήδη τις αντιστάσεις σχεδιασμού της ράβδου και της επένδυσης.
  partial_factors:
    when: true
    en: Under Eurocode 7 both facings take the same partial factors.
    el: Κατά τον Ευρωκώδικα 7 και οι δύο επενδύσεις έχουν τους ίδιους επιμέρους συντελεστές.
  no_lower_factor:
    when: true
    en: Under Eurocode 7 a minor wall takes the same factors.
    el: Κατά τον Ευρωκώδικα 7 ο τοίχος μικρής σπουδαιότητας έχει τους ίδιους συντελεστές.
  drains_freely:
    when: >-
      not any_over(stratum, is_nailed and (not given(phi_s) or phi_s < 28 deg or given(c_u_s) or is_named_fine
      or (given(is_cohesive) and is_cohesive)))
    en: No nailed stratum is declared as silt or clay, or has the strength of one.
    el: Κανένα ηλωμένο στρώμα δεν δηλώνεται ως ιλύς ή άργιλος, ούτε έχει την αντοχή τους.
  soaked_to_the_top:
    when: given(z_behind) and z_behind <= 0
    en: The water behind the wall is declared at the surface.
    el: Το νερό πίσω από τον τοίχο δηλώνεται στην επιφάνεια.
  face_is_drained:
    when: given(crest_ditch) and crest_ditch and (has_weepholes or (has_strips and given(toe_outlet) and toe_outlet))
    en: A crest ditch and drains behind the facing are declared, so the declared water level stands.
    el: Δηλώνονται τάφρος οφρύος και στραγγιστήρια πίσω από την επένδυση, οπότε ισχύει η δηλωμένη στάθμη του νερού.

inputs:
  c_u_s: {key: stratum.undrained_strength, symbol: c_u}
  z_behind: {key: water.depth_behind, symbol: z_w}

formulas:
  F_LB_static: {is: "min_over(stability, ground, F_LB)"}
  F_UB_static: {is: "min_over(stability, ground, F_UB)"}
  m_phi: {clause: 2.4.6.2, is: {at(stability): gamma_phi, otherwise: absent}}
  m_c: {clause: 2.4.6.2, is: {at(stability): gamma_c, otherwise: absent}}
  m_cu: {clause: 2.4.6.2, is: {at(stability): gamma_cu, otherwise: absent}}
  f_G: {clause: 2.4.6.1, is: {at(stability): gamma_G_surface, otherwise: absent}}
  f_Q:
    clause: 2.4.6.1
    is:
      at(stability): psi_Q * gamma_Q_surface
      at(design): {is: psi_Q * gamma_Q_surface / gamma_E, assumes: effects}
      otherwise: absent
  gamma_E:
    title: {en: Factor on the effect of the actions, el: Συντελεστής επί του αποτελέσματος των δράσεων}
    clause: 2.4.7.3.2
    basis: secondary
    is:
      design_case == "DA-2*": gamma_G
      otherwise: {not_verified: other_approach}
  xi_bond:
    title: {en: Correlation factor of the bond, el: Συντελεστής συσχέτισης της συνάφειας}
    symbol: xi
    clause: {en: EN 1997-1 Table A.10, el: EN 1997-1 Πίνακας A.10}
    basis: assumed
    raisable: true
    is: 1.40
  gamma_Rd:
    title: {en: Model factor of the bond, el: Συντελεστής προσομοιώματος της συνάφειας}
    clause: 2.4.7.1
    basis: assumed
    raisable: true
    is: 1.3
  m_bond:
    clause: 2.4.7.3.3
    basis: assumed
    assumes: bond_factors
    is:
      approach in ["DA-2*", "all"]: xi_bond * gamma_Rd * outside(stability, outside(quake, for_case(design, "DA-2*", gamma_a)))
      otherwise: {not_verified: other_approach}
  gamma_s:
    title: {en: Material factor of steel, el: Συντελεστής ασφάλειας χάλυβα}
    clause: EN 1992-1-1 2.4.2.4
    basis: assumed
    assumes: material_factors
    raisable: true
    is: 1.15
  gamma_cc:
    title: {en: Material factor for punching and studs, el: Συντελεστής ασφάλειας διάτρησης και συνδέσμων}
    symbol: gamma_C
    clause: EN 1992-1-1 2.4.2.4
    basis: assumed
    assumes: material_factors
    raisable: true
    is: 1.5
  T_bar: {clause: 11.5.1, is: R_T / gamma_s}
  R_head: {clause: 11.5.1, is: "min(R_FF / gamma_s, R_FP_known / gamma_cc, R_FH_known / gamma_cc)"}

  F_G:
    title: {en: Over-design factor of the critical wedges, el: Συντελεστής υπερδιαστασιολόγησης των κρίσιμων πρισμάτων}
  FS_now:
    clause: 11.5.1
    is:
      design_case == "DA-3": gamma_R_slope
      otherwise: {not_verified: other_approach}
  F_tier:
    is:
      at(stability) and design_case == "DA-3": FS_now
      otherwise: 1
  F_service:
    is: for_case(stability, "characteristic", min_over(ground, F_G))
  P_v:  # the resistance takes no help from the factor on variable loads
    is: {beta_eq > 0: "P_A * sin(delta_ep) / max(f_Q, 1)", otherwise: absent}
  R_plane:  # effective cohesion is neglected
    clause: 6.5.3(10), 6.5.3(12)
    basis: code
    is:
      given(c_ub) and not attested("stability.sealed_base"):
        {is: "min(c_ub * B_L, 0.4 * s_ub * N_b * gamma_Rh) + N_b * tan(phi_b)", assumes: open_base}
      otherwise: c_ub * B_L + N_b * tan(phi_b)
  A_needed: {clause: 2.4.7.3.1, is: gamma_E * gamma_s * T_N / f_y}
  D_p:
    title: {en: Force that the plane lacks without nails, el: Έλλειμμα ισορροπίας του επιπέδου χωρίς ήλους}
    clause: 2.4.7.3.2
    basis: assumed
    is: >-
      (W_p + Q_p) * (f_v * sin(psi_p - phi_p) + k_h * cos(psi_p - phi_p)) - C_p * cos(phi_p) + U_p * sin(phi_p)
      + V_wp * sin(psi_p - phi_p) + H_qp * cos(psi_p - phi_p)
  R_nails:
    title: {en: Design resistance of the nails and any anchors on that plane, el: Αντίσταση σχεδιασμού των ήλων και τυχόν αγκυρίων στο επίπεδο αυτό}
    symbol: R_d
    clause: 2.4.7.3.3
    basis: assumed
    is: (T_xp + A_xp) * cos(psi_p - phi_p) - (T_yp + A_yp) * sin(psi_p - phi_p)
  p_anchor_slip:  # the set R2 serves wherever the case has none of its own
    is:
      at(stability) and stability != "characteristic": R_anchor_d / (L_bond * s_anchor)
      otherwise: outside(stability, for_case(design, "DA-2*", R_anchor_d)) / (L_bond * s_anchor)

notices:
  minor_wall: {when: false}
  certain_ground: {when: false}

checks:
  - {id: stability.global, clause: 11.5.1, for_each: [stability, ground], require: F_G >= FS_now}
  - {id: stability.global_seismic, for_each: [stability, ground, quake], require: F_G >= FS_now}
  - {id: stability.global_capped, grade: information, unless: [design_strengths], for_each: [stability, ground]}
  - {id: stability.above_toe, clause: 11.5.1, for_each: [stability, ground, level]}
  - {id: stability.above_toe_seismic, for_each: [stability, ground, quake, level]}
  - {id: stability.excavation, clause: 11.5.1, for_each: [stability, ground, lift], require: F_G >= FS_now}
  - {id: stability.deep, clause: 11.5.1, for_each: [stability, ground, slip_shape], require: F_deep >= FS_now}
  - {id: stability.deep_seismic, for_each: [stability, ground, quake, slip_shape], require: F_deep >= FS_now}
  - {id: ground.slopes, clause: 11.5.1, for_each: [stability, ground, bank_surfaces, bank]}
  - {id: ground.slopes_seismic, for_each: [stability, ground, quake, bank_surfaces, bank]}

  - {id: stability.sliding, clause: 6.5.3, for_each: [design, ground], require: &sliding gamma_E * D_SL <= R_SL / gamma_Rh}
  - {id: stability.sliding_seismic, for_each: [design, ground, quake], require: *sliding}
  - id: stability.sliding_r2_seismic
    like: stability.sliding_seismic
    formerly: stability.sliding_seismic
    title: {en: "Sliding, earthquake, with set R2", el: "Ολίσθηση σε σεισμό, με την ομάδα R2"}
    clause: &r2 {en: "Greek National Annex to EN 1997-1, 4.3(4)", el: "Εθνικό Προσάρτημα του EN 1997-1, 4.3(4)"}
    basis: assumed
    grade: advisory
    for_each: [design, kept_set, ground, quake]
  - id: stability.sealed_base
    chapter: {en: Stability, el: Ευστάθεια}
    title: {en: Sealing of the base of the block, el: Στεγανότητα της βάσης του σώματος}
    clause: 6.5.3(12)
    basis: code
    unless:
      - when: not attested("stability.sealed_base")
        en: Nobody attests it, so undrained sliding is limited by the vertical load.
        el: Δεν βεβαιώνεται, οπότε η αστράγγιστη αντίσταση σε ολίσθηση περιορίζεται από το κατακόρυφο φορτίο.
    attest:
      en: Neither water nor air can reach the base of the nailed block where it lies on clay.
      el: Ούτε νερό ούτε αέρας μπορούν να φτάσουν στη βάση του ηλωμένου σώματος όπου εδράζεται σε άργιλο.
  - id: water.retained_level
    chapter: {en: "Drainage, construction and tests", el: "Αποστράγγιση, κατασκευή και δοκιμές"}
    title: {en: Water behind silt or clay, el: Στάθμη νερού σε αντιστηριζόμενη ιλύ ή άργιλο}
    clause: 9.6(3)
    basis: code
    unless: [drains_freely, soaked_to_the_top, face_is_drained]
    attest:
      en: A reliable drainage system is installed, infiltration is prevented, or the water in the nailed silt or clay is declared at the surface.
      el: Εγκαθίσταται αξιόπιστο σύστημα αποστράγγισης, αποτρέπεται η κατείσδυση, ή το νερό στην ηλωμένη ιλύ ή άργιλο δηλώνεται στην επιφάνεια.
  - id: stability.basal_heave
    clause: 6.5.2
    for_each: [design]
    require: &heave gamma_E * f_v * (sigma_f + q_f) <= (q_H + q_side) / gamma_Rv
  - {id: stability.basal_heave_seismic, for_each: [design, quake], require: *heave}
  - id: stability.basal_heave_wide
    clause: 6.5.2
    for_each: [design]
    require: gamma_E * (sigma_f + q_f) <= (q_H * 5.14 / N_c + q_side) / gamma_Rv
  - id: stability.basal_heave_r2_seismic
    like: stability.basal_heave_seismic
    formerly: stability.basal_heave_seismic
    title: {en: "Basal heave, earthquake, with set R2", el: "Ανύψωση πυθμένα σε σεισμό, με την ομάδα R2"}
    clause: *r2
    basis: assumed
    grade: advisory
    for_each: [design, kept_set, quake]

  - id: nail.pullout
    title: {en: Pull-out of the nails on the worst plane, el: Εξόλκευση των ήλων στο δυσμενέστερο επίπεδο}
    clause: 2.4.7.3.1
    basis: assumed
    for_each: [design, ground]
    require: &pullout gamma_E * max(D_p, 0) <= max(R_nails, 0)
  - {id: nail.pullout_seismic, for_each: [design, ground, quake], require: *pullout}
  - {id: nail.tension, clause: 2.4.7.3.1, for_each: [design, ground, layer], require: &tension gamma_E * T_N <= R_T / gamma_s}
  - {id: nail.tension_seismic, for_each: [design, ground, quake, layer], require: *tension}

  - id: facing.flexure
    clause: 2.4.7.3.1
    for_each: [design, ground, lining, layer]
    require: &flexure gamma_E * T_0 <= R_FF / gamma_s
  - {id: facing.flexure_seismic, for_each: [design, ground, quake, lining=in service, layer], require: *flexure}
  - id: facing.punching
    clause: 2.4.7.3.1
    for_each: [design, ground, lining, layer]
    require: &punching gamma_E * T_0 <= R_FP / gamma_cc
  - {id: facing.punching_seismic, for_each: [design, ground, quake, lining=in service, layer], require: *punching}
  - id: facing.headed_studs
    clause: 2.4.7.3.1
    for_each: [design, ground, layer]
    require: &studs gamma_E * T_0 <= R_FH / gamma_cc
  - {id: facing.headed_studs_seismic, for_each: [design, ground, quake, layer], require: *studs}

  - {id: facing.temporary_factor, grade: information, unless: [partial_factors], for_each: [design, ground, lining=temporary, layer]}
  - {id: corrosion.bare_bar, for_each: [design, ground, layer]}
  - {id: corrosion.bare_bar_seismic, for_each: [design, ground, quake, layer]}

  - {id: stability.nails_alone, for_each: [alone, stability, ground]}
  - {id: anchor.pullout, for_each: [design, anchor]}
  - {id: anchor.pullout_seismic, for_each: [design, quake, anchor]}
  - {id: anchor.tendon_reserve, for_each: [design, anchor]}

  - {id: layout.beyond_slip_surface, for_each: [stability, ground, layer]}
  - {id: scope.minor_wall, grade: information, unless: [no_lower_factor]}

  - {id: stability.bounds, for_each: [stability, ground]}
  - {id: stability.bounds_seismic, for_each: [stability, ground, quake]}
