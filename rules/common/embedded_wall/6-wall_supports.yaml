# The force of each support, along the axis `anchor` or `prop`. An anchor's own checks are in common/anchors.yaml.
format: 1
chapter: {en: Anchors and props, el: Αγκύρια και αντηρίδες}

notes:
  no_supports:
    en: The wall is a cantilever.
    el: Ο τοίχος είναι πρόβολος.
  no_props:
    when: not has_props
    en: No props are declared.
    el: Δεν δηλώνονται αντηρίδες.
  prop_resistance:
    en: The declared resistance of the props and their waling is taken to allow for buckling, their own weight, temperature and the loss of one prop.
    el: Η δηλωμένη αντοχή των αντηρίδων και της δοκού τους θεωρείται ότι καλύπτει τον λυγισμό, το ίδιο βάρος, τη θερμοκρασία και την απώλεια μίας αντηρίδας.
  overstressed:
    when: is_supported and not by_springs and outside(dig, max(max_over(anchor, T_lock), max_over(prop, T_lock)) > 1.5 * T_free)
    en: The prestress far exceeds the force that the wall needs, so it may bend the wall more than free earth support shows.
    el: Η προένταση υπερβαίνει κατά πολύ τη δύναμη που χρειάζεται ο τοίχος, οπότε μπορεί να τον κάμπτει περισσότερο από όσο δείχνει η μέθοδος ελεύθερου άκρου.
    supply: [wall.bending_stiffness]

inputs:
  R_prop: {key: prop.resistance, symbol: "R_p,d"}
  K_prop: {key: prop.stiffness, symbol: K_p}
  T_preload: {key: prop.prestress, symbol: T_0}

formulas:
  T_lock:
    title: {en: Horizontal prestress per metre run, el: Οριζόντια προένταση ανά τρέχον μέτρο}
    symbol: T_0
    clause: &statics {en: statics, el: Στατική}
    basis: code
    is: {at(anchor): P_lock * cos(i_anchor) / s_anchor, otherwise: T_preload}
  K_support:
    title: {en: Horizontal stiffness of the support, el: Οριζόντια δυσκαμψία της στήριξης}
    symbol: K_s
    clause: *statics
    basis: code
    unit: kN/m/m
    is: {at(anchor): EA_anchor * cos(i_anchor) ** 2 / (L_free * s_anchor), otherwise: K_prop}
  T_found:
    title: {en: Horizontal force of the support from the analysis, el: Οριζόντια δύναμη στήριξης από την ανάλυση}
    symbol: T
    clause: &design EN 1997-1 9.7.6
    basis: assumed
    is:
      by_springs_alone or (by_springs and at(in_service)): gamma_G * T_spring
      by_springs: max(T_free, gamma_G * T_spring)
      at(prop) and T_lock > 0: max(T_free, gamma_G * T_lock)
      otherwise: T_free
  T_support:
    title: {en: Design force of the support, el: Δύναμη στήριξης σχεδιασμού}
    symbol: T_d
    clause: *design
    basis: assumed
    is: T_found
  T_service:
    title: {en: Force of the support in service, el: Δύναμη στήριξης σε λειτουργία}
    symbol: T_k
    clause: *design
    basis: assumed
    is: >-
      outside(stability, outside(quake, for_case(in_service, "SLS", for_case(design, "characteristic",
      max_over(drainage, water_state, loading, T_found)))))
  T_static:
    title: {en: Greatest design force of a support, el: Μέγιστη δύναμη στήριξης σχεδιασμού}
    symbol: T_d,max
    clause: *design
    basis: assumed
    is:
      is_supported: max_over(design, drainage, water_state, loading, max(max_over(anchor, T_support), max_over(prop, T_support)))
      otherwise: {not_applicable: no_supports}
  P_anchor_d:
    title: {en: Force of one anchor in the design case, el: Δύναμη ενός αγκυρίου στον συνδυασμό σχεδιασμού}
    symbol: P_d
    clause: *statics
    basis: code
    is: T_support * s_anchor / cos(i_anchor)
  P_anchor_s:
    title: {en: Force of one anchor in service, el: Δύναμη ενός αγκυρίου σε λειτουργία}
    symbol: P_s
    clause: *statics
    basis: code
    is: T_service * s_anchor / cos(i_anchor)
  N_anchor:
    title: {en: Downward pull of a row of anchors, el: Κατακόρυφη συνιστώσα σειράς αγκυρίων}
    symbol: N_a,i
    clause: &vertical EN 1997-1 9.7.5
    basis: secondary
    is: max(T_found, gamma_G * T_lock) * tan(i_anchor)
  N_anchors:
    title: {en: Downward pull of all the anchors, el: Κατακόρυφη συνιστώσα όλων των αγκυρίων}
    symbol: N_a
    clause: *vertical
    basis: secondary
    is: sum_over(anchor, N_anchor)
  N_locked:
    title: {en: Downward pull of the prestress, el: Κατακόρυφη συνιστώσα της προέντασης}
    symbol: N_0
    clause: *vertical
    basis: secondary
    is: sum_over(anchor, T_lock * tan(i_anchor))

  phi_retained:
    title: {en: Friction angle of a retained stratum, el: Γωνία τριβής αντιστηριζόμενου στρώματος}
    symbol: phi'_k
    clause: &wedge FHWA GEC 4 5.3.2
    basis: secondary
    is: {z_1 < H_d: phi_k, otherwise: absent}
  phi_wedge:
    title: {en: Least friction angle of the retained ground, el: Ελάχιστη γωνία τριβής του αντιστηριζόμενου εδάφους}
    symbol: phi'_min
    clause: *wedge
    basis: secondary
    is: min_over(stratum, phi_retained)
  L_wedge:
    title: {en: Length of the anchor within the active wedge, el: Μήκος του αγκυρίου μέσα στο ενεργητικό πρίσμα}
    symbol: L_w
    clause: *wedge
    basis: secondary
    is: (H_d - z_anchor) * sin(45 deg - phi_wedge / 2) / sin(45 deg + phi_wedge / 2 + i_anchor)

values:
  support_force: T_static

checks:
  - id: prop.resistance
    title: {en: Resistance of the props, el: Αντοχή των αντηρίδων}
    clause: *design
    basis: assumed
    unless: [no_props]
    assumes: prop_resistance
    for_each: [design, drainage, water_state, loading, prop]
    require: T_support <= R_prop

  - id: prop.resistance_seismic
    like: prop.resistance
    title: {en: Resistance of the props in the earthquake, el: Αντοχή των αντηρίδων στον σεισμό}
    unless: [no_props, no_earthquake]
    unproved_if: [wall_inertia_unknown]
    for_each: [design, quake, drainage, water_state, loading, prop]

  - {id: anchor.free_length, after: prop.resistance_seismic}
  - {id: anchor.free_length_seismic, after: anchor.free_length}
  - {id: anchor.pullout, after: anchor.free_length_seismic, for_each: &cases [design, drainage, water_state, loading, anchor]}
  - {id: anchor.tendon, after: anchor.pullout, for_each: *cases}
  - id: anchor.pullout_seismic
    after: anchor.tendon
    unproved_if: [wall_inertia_unknown]
    for_each: &quakes [design, quake, drainage, water_state, loading, anchor]
  - {id: anchor.tendon_seismic, after: anchor.pullout_seismic, unproved_if: [wall_inertia_unknown], for_each: *quakes}
  - {id: anchor.tendon_reserve, after: anchor.tendon_seismic, for_each: [design, anchor]}
  - {id: anchor.test_load, after: anchor.tendon_reserve, for_each: *cases}
  - id: anchor.lock_off  # on springs the service force follows the prestress, so only too little of that can show
    after: anchor.test_load
    require:
      by_springs: P_lock >= 0.8 * P_anchor_k
      otherwise: P_lock >= 0.8 * P_anchor_k and P_lock <= 0.9 * P_anchor_k
  - {id: anchor.loss, after: anchor.lock_off}
  - {id: anchor.waling, after: anchor.loss}
  - {id: anchor.cover, after: anchor.waling}
  - {id: anchor.acceptance, after: anchor.cover}
