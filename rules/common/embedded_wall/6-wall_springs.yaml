# The beam on springs. It gives the movement of any wall whose stiffnesses are declared, and the forces of a supported one.
format: 1
chapter: {en: The wall, el: Ο τοίχος}

notes:
  spring_model:
    en: The springs start at rest and yield at the active and passive limits; unloading is elastic. In ultimate states their stiffness, the pressure at rest and the prestress are not factored, and the forces are multiplied by γG. They leave out arching and the deep movement of the ground, also at the bond of an anchor.
    el: Τα ελατήρια ξεκινούν από την ηρεμία και διαρρέουν στην ενεργητική και στην παθητική ώθηση· η αποφόρτιση είναι ελαστική. Στις οριακές καταστάσεις αστοχίας η δυσκαμψία τους, η ώθηση ηρεμίας και η προένταση δεν λαμβάνουν συντελεστές, και τα εντατικά μεγέθη πολλαπλασιάζονται επί γG. Δεν περιλαμβάνουν τη λειτουργία τόξου ούτε τη βαθιά μετακίνηση του εδάφους, ούτε τη μετακίνηση της πάκτωσης των αγκυρίων.
  no_forces_on_springs:
    when: not by_springs
    en: The forces come from limit equilibrium alone.
    el: Τα εντατικά μεγέθη προκύπτουν μόνο από την οριακή ισορροπία.
  declared_displacement:
    en: Limit equilibrium gives no movement. The displacement is taken as declared, from a separate analysis that was not recalculated.
    el: Η οριακή ισορροπία δεν δίνει μετακινήσεις. Η μετακίνηση λαμβάνεται όπως δηλώνεται, από χωριστή ανάλυση που δεν επανυπολογίστηκε.
  nothing_to_compare:
    when: not (given(u_declared) and has_springs)
    en: There is no declared displacement beside a calculated one.
    el: Δεν υπάρχει δηλωμένη μετακίνηση για σύγκριση με υπολογισμένη.
  no_movement:
    en: Limit equilibrium gives no movement. Declare the stiffnesses of the wall, the strata and any supports, or the result of a separate analysis.
    el: Η οριακή ισορροπία δεν δίνει μετακινήσεις. Δηλώστε τις δυσκαμψίες του τοίχου, των στρωμάτων και των στηρίξεων, ή το αποτέλεσμα χωριστής ανάλυσης.

inputs:
  EI_pile: {key: wall.piles.bending_stiffness, symbol: EI_1}
  EI_wall:
    key: wall.bending_stiffness
    symbol: EI
    default:
      given(EI_pile): EI_pile / s_whole
      otherwise:
        not_verified:
          en: With several levels of support the forces depend on the stiffnesses.
          el: Με πολλές στάθμες στήριξης τα εντατικά μεγέθη εξαρτώνται από τις δυσκαμψίες.
        supply: [wall.bending_stiffness]
    clause: &movement EN 1997-1 9.8.2
    basis: secondary
  E_constrained: {key: stratum.constrained_modulus, symbol: E_s}
  k_spring:
    key: stratum.subgrade_modulus
    symbol: k_s
    default:
      given(E_constrained): 2.1 * E_constrained * (E_constrained / EI_wall * 1 m3) ** (1 / 3) / 1 m
      otherwise: {not_verified: {en: The stiffness of a stratum is not declared., el: Δεν δηλώνεται η δυσκαμψία στρώματος.}, supply: [strata.constrained_modulus]}
    clause: Schmitt (1995)
    basis: secondary
  OCR: {key: stratum.overconsolidation_ratio, default: 1, clause: &rest EN 1997-1 9.5.2, basis: secondary}
  u_declared: {key: serviceability.displacement, symbol: u}
  u_limit: {key: serviceability.limit, symbol: u_lim}
  u_source: serviceability.reference

formulas:
  has_springs:
    title: {en: All the stiffnesses are declared, el: Δηλώνονται όλες οι δυσκαμψίες}
    clause: *movement
    basis: assumed
    is: >-
      given(EI_wall) and all_over(stratum, not touches_wall or given(k_spring))
      and all_over(anchor, given(EA_anchor)) and all_over(prop, given(K_prop))
  by_springs_alone:
    title: {en: The forces come from the springs alone, el: Τα εντατικά μεγέθη προκύπτουν μόνο από τα ελατήρια}
    clause: *movement
    basis: assumed
    is: is_supported and n_supports > 1
  by_springs:
    title: {en: The springs give forces, el: Τα ελατήρια δίνουν εντατικά μεγέθη}
    clause: *movement
    basis: assumed
    is: by_springs_alone or (is_supported and has_springs)
  K_rest:
    title: {en: Coefficient at rest, el: Συντελεστής ώθησης ηρεμίας}
    symbol: K_0
    clause: *rest
    basis: secondary
    assumes: spring_model
    is: (1 - sin(phi_k)) * sqrt(OCR)
  K_rest_back:
    title: {en: Coefficient at rest behind the wall, el: Συντελεστής ώθησης ηρεμίας πίσω από τον τοίχο}
    symbol: K_0,beta
    clause: *rest
    basis: secondary
    is: {beta_a > 0: K_rest * (1 + sin(beta_a)), otherwise: K_rest}
  gamma_spring:
    title: {en: Factor from the springs to the design forces, el: Συντελεστής από τα ελατήρια στα μεγέθη σχεδιασμού}
    symbol: gamma_E
    clause: EN 1997-1 2.4.7.3.2
    basis: assumed
    is: gamma_G
  u_wall:
    title: {en: Greatest movement of the wall in service, el: Μέγιστη μετακίνηση του τοίχου σε λειτουργία}
    symbol: u_max
    clause: *movement
    basis: assumed
    unit: mm
    is:
      has_springs: for_case(in_service, "SLS", for_case(design, "characteristic", max_over(drainage, water_state, loading, y_spring)))
      otherwise: {not_applicable: no_movement}

values:
  displacement: u_wall

notices:
  some_stiffnesses:
    when: given(EI_wall) and not has_springs
    en: The stiffness of the wall is declared, but not that of every stratum and support, so it is not calculated on springs.
    el: Δηλώνεται η δυσκαμψία του τοίχου, όχι όμως κάθε στρώματος και στήριξης, οπότε ο τοίχος δεν υπολογίζεται με ελατήρια.

checks:
  - id: stages.equilibrium
    after: embedment.depth
    title: {en: Equilibrium of each stage on springs, el: Ισορροπία κάθε φάσης με ελατήρια}
    clause: EN 1997-1 9.7.4
    basis: assumed
    unless: [no_forces_on_springs]
    for_each: [design, drainage, water_state, loading, dig]
    require: P_front <= P_front_most

  - id: stages.equilibrium_seismic
    like: stages.equilibrium
    after: embedment.depth_seismic
    title: {en: Equilibrium on springs in the earthquake, el: Ισορροπία με ελατήρια στον σεισμό}
    unless: [no_forces_on_springs, no_earthquake]
    unproved_if: [wall_inertia_unknown]
    for_each: [design, quake, drainage, water_state, loading]

  - id: serviceability.displacement
    title: {en: Displacement, el: Μετακίνηση}
    clause: EN 1997-1 9.8
    basis: secondary
    require:
      has_springs: u_wall <= u_limit
      given(u_declared) and given(u_source): {is: u_declared <= u_limit, assumes: declared_displacement}
      otherwise:
        not_verified: no_movement
        supply: [serviceability.displacement, serviceability.limit, serviceability.reference]

  - id: serviceability.declared_displacement
    title: {en: Calculated against declared displacement, el: Υπολογισμένη έναντι δηλωμένης μετακίνησης}
    clause: EN 1997-1 9.8
    basis: assumed
    grade: information
    unless: [nothing_to_compare]
    require: {given(u_source): u_wall <= u_declared, otherwise: u_wall}
