# Slip surfaces, with unfactored loads and strengths. A code gives k_G and the required factors.
format: 1
chapter: {en: Global stability, el: Συνολική ευστάθεια}
include: [common/bounds]

notes:
  level_in_front:
    when: theta == 0
    en: The ground in front is level.
    el: Το έδαφος μπροστά είναι οριζόντιο.
  slip_model:
    en: For slip surfaces the block takes the worse of its least and greatest weights, and variable loads act only where they drive. The panels have no strength, and the fills no cohesion, except in the slopes beside the wall.
    el: Στις επιφάνειες ολίσθησης το οπλισμένο τμήμα λαμβάνεται με το δυσμενέστερο από το ελάχιστο και το μέγιστο βάρος του, και τα κινητά φορτία δρουν μόνο όπου είναι δυσμενή. Τα πετάσματα δεν προσφέρουν αντοχή και τα επιχώματα δεν έχουν συνοχή, παρά μόνο στα πρανή ανάντη και κατάντη του τοίχου.
  compound_model:
    en: A compound surface enters the ground behind the block and cuts its layers. Each gives the least of its long-term strength, its bond behind the surface, and its connection with the bond in front, divided by the factor of safety like the soil.
    el: Η σύνθετη επιφάνεια ξεκινά πίσω από το οπλισμένο τμήμα και τέμνει τις στρώσεις του. Κάθε στρώση δίνει τη μικρότερη από τη μακροχρόνια αντοχή της, την πρόσφυση πίσω από την επιφάνεια και την αντοχή σύνδεσης μαζί με την πρόσφυση εμπρός, διαιρεμένη με τον συντελεστή ασφάλειας όπως και το έδαφος.

axes:
  bounded:
    title: {en: Mechanisms, el: Μηχανισμοί}
    items:
      outside: {label: {en: round the block, el: γύρω από το οπλισμένο τμήμα}}
      through: {label: {en: through the layers too, el: και μέσα από τις στρώσεις}, when: strata_behind or given(gap_asked)}

inputs:
  supports_structure: geometry.supports_structure
  FS_global: {key: global_stability.factor_of_safety, symbol: FS}
  FS_global_seismic: {key: global_stability.factor_of_safety_seismic, symbol: FS_E}
  global_reference: global_stability.reference

formulas:
  F_proof: {is: {at(quake): F_global_E, otherwise: F_global}}
  F_LB_static: {is: "min_over(water_state, fall, ground, bounded, F_LB)"}
  F_UB_static: {is: "min_over(water_state, fall, ground, bounded, F_UB)"}
  F_global:
    title: {en: Required global factor, el: Απαιτούμενος συντελεστής συνολικής ευστάθειας}
    symbol: F_req
    basis: assumed
    raisable: true
  F_global_E:
    title: {en: "Required global factor, seismic", el: Απαιτούμενος συντελεστής συνολικής ευστάθειας σε σεισμό}
    symbol: F_req_E
    basis: assumed
    raisable: true
  k_G:
    title: {en: Seismic coefficient of a sliding mass, el: Σεισμικός συντελεστής ολισθαίνουσας μάζας}
    basis: assumed

  T_layer:
    title: {en: Long-term strength of a layer, el: Μακροχρόνια αντοχή στρώσης}
    symbol: T_L
    clause: FHWA-NHI-10-024 4.4.10
    basis: secondary
    is: N * T_n
  T_head:
    title: {en: Long-term strength of a layer's connections, el: Μακροχρόνια αντοχή συνδέσεων στρώσης}
    symbol: T_C
    clause: FHWA-NHI-10-024 4.4.10
    basis: assumed
    is: N * T_nc
  k_bond:
    title: {en: Bond of a layer over its overburden, el: Πρόσφυση στρώσης προς υπερκείμενη τάση}
    symbol: k_b
    clause: FHWA-NHI-10-024 4.4.10
    basis: secondary
    is: alpha_p * f_star * p_s * N

notices:
  declared_global_stability:
    when: given(FS_global)
    en: "The declared global factor is shown for comparison only ({global_reference}); the calculated one decides."
    el: "Ο δηλωμένος συντελεστής συνολικής ευστάθειας δίνεται μόνο για σύγκριση ({global_reference})· ισχύει ο υπολογιζόμενος."

checks:
  - id: external.global
    title: {en: "Global stability, circles", el: "Συνολική ευστάθεια, κυκλικές επιφάνειες"}
    assumes: slip_model
    unproved_if: [water_not_modelled]
    for_each: [water_state, fall, ground]
    require: R_slip_global / E_slip_global >= F_global
    factor_of_safety: R_slip_global / E_slip_global
  - id: external.global_seismic
    like: external.global
    title: {en: "Global stability, circles, earthquake", el: "Συνολική ευστάθεια, κυκλικές επιφάνειες, σε σεισμό"}
    unless: [no_earthquake]
    for_each: [water_state, ground]
    require: R_slip_global_seismic / E_slip_global_seismic >= F_global_E
    factor_of_safety: R_slip_global_seismic / E_slip_global_seismic

  - id: external.global_noncircular
    like: external.global
    title: {en: "Global stability, non-circular surfaces", el: "Συνολική ευστάθεια, μη κυκλικές επιφάνειες"}
    require: R_slip_global_noncircular / E_slip_global_noncircular >= F_global
    factor_of_safety: R_slip_global_noncircular / E_slip_global_noncircular
  - id: external.global_noncircular_seismic
    like: external.global
    title: {en: "Global stability, non-circular surfaces, earthquake", el: "Συνολική ευστάθεια, μη κυκλικές επιφάνειες, σε σεισμό"}
    unless: [no_earthquake]
    for_each: [water_state, ground]
    require: R_slip_global_noncircular_seismic / E_slip_global_noncircular_seismic >= F_global_E
    factor_of_safety: R_slip_global_noncircular_seismic / E_slip_global_noncircular_seismic

  - id: external.compound
    like: external.global
    title: {en: "Compound surfaces", el: "Σύνθετες επιφάνειες ολίσθησης"}
    assumes: [slip_model, compound_model]
    require: R_slip_compound / E_slip_compound >= F_global
    factor_of_safety: R_slip_compound / E_slip_compound
  - id: external.compound_seismic
    like: external.compound
    title: {en: "Compound surfaces, earthquake", el: "Σύνθετες επιφάνειες ολίσθησης, σε σεισμό"}
    unless: [no_earthquake]
    for_each: [water_state, ground]
    require: R_slip_compound_seismic / E_slip_compound_seismic >= F_global_E
    factor_of_safety: R_slip_compound_seismic / E_slip_compound_seismic

  # The surfaces above all pass through or under the wall, so none of them proves the slopes above and in front.
  - id: ground.slopes
    title: {en: Slopes above and below the wall, el: Πρανή ανάντη και κατάντη του τοίχου}
    clause: {en: Overall stability, el: Συνολική ευστάθεια}
    basis: assumed
    unless: [level_beside]
    unproved_if: [water_not_modelled]
    for_each: [water_state, fall, ground, bank, bank_surfaces]
    require: R_beside / E_beside >= F_global
    factor_of_safety: R_beside / E_beside
  - id: ground.slopes_seismic
    like: ground.slopes
    title: {en: "Slopes above and below the wall, earthquake", el: Πρανή ανάντη και κατάντη του τοίχου σε σεισμό}
    unless: [no_earthquake, level_beside]
    for_each: [water_state, ground, quake, bank, bank_surfaces]
    require: R_beside / E_beside >= F_global_E

  - id: external.top_slope
    title: {en: Shallow sliding of the slope above, el: Επιφανειακή ολίσθηση του υπερκείμενου πρανούς}
    clause: {en: Infinite slope, el: Απειρομήκες πρανές}
    basis: assumed
    grade: advisory
    unless:
      - {when: omega == 0, en: The top is level., el: Η άνω επιφάνεια είναι οριζόντια.}
    require: tan(phi_2) / tan(omega) >= F_global
    factor_of_safety: tan(phi_2) / tan(omega)
  - id: external.front_slope
    like: external.top_slope
    title: {en: "Shallow sliding of the slope in front, without cohesion", el: "Επιφανειακή ολίσθηση του πρανούς μπροστά, χωρίς συνοχή"}
    unless: [level_in_front]
    require: tan(phi_0) / tan(theta) >= F_global
    factor_of_safety: tan(phi_0) / tan(theta)

  - id: external.global_declared
    title: {en: "Global stability, as declared", el: "Συνολική ευστάθεια, κατά δήλωση"}
    clause: {en: The submitted design, el: Υποβληθείσα μελέτη}
    basis: assumed
    grade: information
    unless:
      - {when: not given(FS_global), en: No factor is declared., el: Δεν δηλώνεται συντελεστής.}
    require: FS_global
  - id: external.global_declared_seismic
    like: external.global_declared
    title: {en: "Global stability in an earthquake, as declared", el: "Συνολική ευστάθεια σε σεισμό, κατά δήλωση"}
    unless:
      - {when: not given(FS_global_seismic), en: No factor is declared., el: Δεν δηλώνεται συντελεστής.}
    require: FS_global_seismic

  - {id: stability.bounds, after: external.compound_seismic, for_each: [water_state, fall, ground, bounded], unproved_if: [water_not_modelled]}
  - {id: stability.bounds_seismic, after: stability.bounds, for_each: [water_state, ground, quake, bounded]}
