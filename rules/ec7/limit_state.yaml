# Every inequality is written once for each kind of quantity, so that its units are checked like any other.
format: 1
chapter: {en: Limit states, el: Οριακές καταστάσεις}
include: [combinations, usual/evidence]

notes:
  no_uls:
    when: not for_case(state, "ULS", any_over(verification, true))
    en: &none No verification of this limit state is declared.
    el: &kanenas Δεν δηλώνεται έλεγχος αυτής της οριακής κατάστασης.
  no_equ: {when: 'not for_case(state, "EQU", any_over(verification, true))', en: *none, el: *kanenas}
  no_upl: {when: 'not for_case(state, "UPL", any_over(verification, true))', en: *none, el: *kanenas}
  no_hyd: {when: 'not for_case(state, "HYD", any_over(verification, true))', en: *none, el: *kanenas}
  no_sls: {when: 'not for_case(state, "SLS", any_over(verification, true))', en: *none, el: *kanenas}
  superposed:
    en: The effects of the actions are added linearly, and a declared resistance holds for every combination.
    el: Τα αποτελέσματα των δράσεων επαλληλίζονται γραμμικά και η δηλωμένη αντίσταση ισχύει για κάθε συνδυασμό.

inputs:
  water: water
  favourable: action.favourable
  origin: action.origin
  has_resistance: verification.resistance
  resistance_kind: verification.resistance.kind
  on_rock: verification.resistance.on_rock
  gamma_M: verification.resistance.material_factor
  # The results of others' calculations, as they are typed. Reading them here marks the checks that rest on them.
  R_k_force: {key: verification.resistance.force, symbol: R}
  R_k_line_force: {key: verification.resistance.line_force, symbol: R}
  R_k_moment: {key: verification.resistance.moment, symbol: R}
  R_k_line_moment: {key: verification.resistance.line_moment, symbol: R}
  R_k_pressure: {key: verification.resistance.pressure, symbol: R}
  F_k_displacement: {key: action.displacement, symbol: F}
  service_combination:
    key: verification.combination
    default: '"characteristic"'
    clause: EN 1990 6.5.3
    basis: assumed

formulas:
  adverse:
    title: {en: The action is unfavourable, el: Η δράση είναι δυσμενής}
    clause: EN 1990 6.4.3
    basis: secondary
    is: not favourable
  from_ground: {is: design == "DA-3" and origin == "geotechnical"}
  frequent: {is: state == "SLS" and service_combination == "frequent"}
  quasi_permanent: {is: state == "SLS" and service_combination == "quasi_permanent"}
  action_with_m2:
    title: {en: The action is taken with strengths of set M2, el: Η δράση λαμβάνεται με αντοχές της ομάδας M2}
    clause: 2.4.7.2, 2.4.7.3
    basis: secondary
    is:
      state == "EQU": origin == "geotechnical"
      state == "ULS": set_M == "M2" and origin == "geotechnical"
      otherwise: false
  resistance_with_m2:
    title: {en: The resistance is taken with strengths of set M2, el: Η αντίσταση λαμβάνεται με αντοχές της ομάδας M2}
    clause: 2.4.7.3.4
    basis: secondary
    is:
      state != "ULS" or resistance_kind == "material": false
      resistance_kind == "anchorage" and design == "DA-1/2": false
      otherwise: set_M == "M2"
  gamma_R:
    title: {en: Partial factor on the resistance, el: Επιμέρους συντελεστής αντίστασης}
    clause: 2.4.7
    basis: secondary
    is:
      state == "EQU" and resistance_kind == "friction": gamma_phi_EQU
      state == "EQU": gamma_cu_EQU
      state == "UPL" and resistance_kind == "friction": gamma_phi_UPL
      state == "UPL" and resistance_kind == "undrained": gamma_cu_UPL
      state == "UPL": gamma_st_UPL
      resistance_kind == "bearing" and on_rock: gamma_Rv_rock
      resistance_kind == "bearing": gamma_Rv
      resistance_kind == "sliding": gamma_Rh
      resistance_kind == "passive": gamma_Re
      resistance_kind == "anchorage": gamma_a
      otherwise: gamma_M
  M_dst:  # named, or a moment per metre would be printed as a force
    title: {en: Design moment of the unfavourable actions, el: Ροπή σχεδιασμού των δυσμενών δράσεων}
    clause: EN 1990 6.4.3
    basis: secondary
    unit: kNm/m
    is: sum_over(action, f_dst * F_line_moment)
  M_stb:
    title: {en: Design moment of the favourable actions, el: Ροπή σχεδιασμού των ευνοϊκών δράσεων}
    clause: EN 1990 6.4.3
    basis: secondary
    unit: kNm/m
    is: sum_over(action, f_stb * F_line_moment)

refusals:
  seepage_without_water:
    when: water == "none" and for_case(state, "HYD", any_over(verification, true))
    key: water
    en: Hydraulic heave is verified, so there is water. Write in_actions here.
    el: Ελέγχεται υδραυλική ανύψωση, άρα υπάρχει νερό. Γράψτε εδώ in_actions.

notices:
  shear_in_equilibrium:
    when: for_case(state, "EQU", any_over(verification, has_resistance))
    en: A verification of static equilibrium (EQU) counts on shear resistance. Unless its part is minor, the limit state is GEO.
    el: Έλεγχος στατικής ισορροπίας (EQU) συνυπολογίζει διατμητική αντίσταση. Αν η συμβολή της δεν είναι μικρή, η οριακή κατάσταση είναι GEO.
  partly_shaken:
    when: earthquake != "none" and any_over(state, verification, state != "SLS" and not any_over(action, kind == "seismic"))
    en: Some verifications declare no seismic action, and so are not checked in the earthquake.
    el: Ορισμένοι έλεγχοι δεν περιέχουν σεισμική δράση και επομένως δεν εξετάζονται υπό σεισμό.
  unfactored_prestress:
    when: any_over(state, verification, state != "SLS" and any_over(action, adverse and kind == "prestress"))
    en: An unfavourable action is declared as prestress, and so takes the partial factor {gamma_P} instead of that of a permanent action.
    el: Δυσμενής δράση δηλώνεται ως προένταση και επομένως λαμβάνει επιμέρους συντελεστή {gamma_P} αντί εκείνου των μόνιμων δράσεων.
  lighter_service_combination:
    when: for_case(state, "SLS", any_over(verification, frequent or quasi_permanent))
    en: Serviceability is verified under the frequent or quasi-permanent combination, which suits only reversible or long-term effects.
    el: Η λειτουργικότητα ελέγχεται με τον συχνό ή τον οιονεί μόνιμο συνδυασμό, που αρμόζει μόνο σε αναστρέψιμα ή μακροχρόνια αποτελέσματα.

checks:
  - id: ec7.uls
    title: {en: "Failure of the structure or the ground (STR, GEO)", el: "Δομική ή γεωτεχνική αστοχία (STR, GEO)"}
    clause: 2.4.7.3
    basis: secondary
    unless: [no_uls]
    for_each: [state=ULS, loading=static, verification, design, combination]
    assumes: superposed
    require:
      not loaded: {not_applicable: not_loaded}
      in_force: sum_over(action, f_dst * F_force) - sum_over(action, f_stb * F_force) <= R_force / gamma_R
      in_line_force: sum_over(action, f_dst * F_line_force) - sum_over(action, f_stb * F_line_force) <= R_line_force / gamma_R
      in_moment: sum_over(action, f_dst * F_moment) - sum_over(action, f_stb * F_moment) <= R_moment / gamma_R
      in_line_moment: M_dst - M_stb <= R_line_moment / gamma_R
      otherwise: sum_over(action, f_dst * F_pressure) - sum_over(action, f_stb * F_pressure) <= R_pressure / gamma_R

  - id: ec7.uls_seismic
    like: ec7.uls
    title: {en: "Failure in an earthquake (STR, GEO)", el: "Αστοχία υπό σεισμό (STR, GEO)"}
    unless: [no_earthquake, no_uls]
    for_each: [state=ULS, loading=seismic, verification, design, combination]

  - id: ec7.equ
    title: {en: Static equilibrium (EQU), el: Στατική ισορροπία (EQU)}
    clause: 2.4.7.2
    basis: secondary
    unless: [no_equ]
    for_each: [state=EQU, loading=static, verification, combination]
    assumes: superposed
    require:
      not loaded: {not_applicable: not_loaded}
      in_force: sum_over(action, f_dst * F_force) <= sum_over(action, f_stb * F_force) + R_force / gamma_R
      in_line_force: sum_over(action, f_dst * F_line_force) <= sum_over(action, f_stb * F_line_force) + R_line_force / gamma_R
      in_moment: sum_over(action, f_dst * F_moment) <= sum_over(action, f_stb * F_moment) + R_moment / gamma_R
      in_line_moment: M_dst <= M_stb + R_line_moment / gamma_R
      otherwise: sum_over(action, f_dst * F_pressure) <= sum_over(action, f_stb * F_pressure) + R_pressure / gamma_R

  - id: ec7.equ_seismic
    like: ec7.equ
    title: {en: Static equilibrium in an earthquake (EQU), el: Στατική ισορροπία υπό σεισμό (EQU)}
    unless: [no_earthquake, no_equ]
    for_each: [state=EQU, loading=seismic, verification, combination]

  - id: ec7.upl
    like: ec7.equ
    title: {en: Uplift (UPL), el: Άνωση (UPL)}
    clause: 2.4.7.4
    unless: [no_upl]
    for_each: [state=UPL, loading=static, verification, combination]

  - id: ec7.upl_seismic
    like: ec7.upl
    title: {en: Uplift in an earthquake (UPL), el: Άνωση υπό σεισμό (UPL)}
    unless: [no_earthquake, no_upl]
    for_each: [state=UPL, loading=seismic, verification, combination]

  - id: ec7.hyd
    like: ec7.equ
    title: {en: Hydraulic heave (HYD), el: Υδραυλική ανύψωση (HYD)}
    clause: 2.4.7.5
    unless: [no_hyd]
    for_each: [state=HYD, loading=static, verification, combination]

  - id: ec7.hyd_seismic
    like: ec7.hyd
    title: {en: Hydraulic heave in an earthquake (HYD), el: Υδραυλική ανύψωση υπό σεισμό (HYD)}
    unless: [no_earthquake, no_hyd]
    for_each: [state=HYD, loading=seismic, verification, combination]

  - id: ec7.sls
    title: {en: Serviceability (SLS), el: Λειτουργικότητα (SLS)}
    clause: 2.4.8
    basis: secondary
    unless: [no_sls]
    for_each: [state=SLS, loading=static, verification, combination]
    assumes: superposed
    require:
      in_force: sum_over(action, f_dst * F_force) - sum_over(action, f_stb * F_force) <= R_force
      in_line_force: sum_over(action, f_dst * F_line_force) - sum_over(action, f_stb * F_line_force) <= R_line_force
      in_moment: sum_over(action, f_dst * F_moment) - sum_over(action, f_stb * F_moment) <= R_moment
      in_line_moment: M_dst - M_stb <= R_line_moment
      in_pressure: sum_over(action, f_dst * F_pressure) - sum_over(action, f_stb * F_pressure) <= R_pressure
      otherwise: sum_over(action, f_dst * F_displacement) - sum_over(action, f_stb * F_displacement) <= R_displacement

  - id: ec7.declared_values
    title: {en: Source of the declared values, el: Προέλευση των δηλωμένων τιμών}
    clause: 2.4.1
    basis: assumed
    attest:
      en: Every limit state and action that arises is declared, water and earthquake included. Each resistance is calculated for the worst combination, with characteristic actions in DA-2* and design actions otherwise, and none is declared as a favourable action.
      el: Δηλώνονται όλες οι οριακές καταστάσεις και οι δράσεις που υφίστανται, μαζί με το νερό και τον σεισμό. Κάθε αντίσταση έχει υπολογιστεί για τον δυσμενέστερο συνδυασμό, με χαρακτηριστικές δράσεις στον DA-2* και με δράσεις σχεδιασμού στους άλλους τρόπους, και καμία δεν δηλώνεται ως ευνοϊκή δράση.

declared:
  resistances:
    keys: [verifications.resistance.force, verifications.resistance.line_force, verifications.resistance.moment,
      verifications.resistance.line_moment, verifications.resistance.pressure]
  movements: {keys: [verifications.actions.displacement]}
