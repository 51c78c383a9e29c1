# Each design case is searched afresh with its own design values. The factor of safety in the result is the
# over-design factor, which must reach 1.
format: 1
chapter: {en: Overall stability, el: Ολική ευστάθεια}
include: [stability, common/slope, common/bounds, ec7/category_in_soil]

notes:
  single_source:
    en: The weight of the soil both drives and resists, so it takes one factor throughout, and the water takes the same.
    el: Το βάρος του εδάφους δρα και ως φορτίο και ως αντίσταση, οπότε λαμβάνει έναν ενιαίο συντελεστή, και το νερό τον ίδιο.
  factor_on_effects:
    en: In DA-2* the driving action is multiplied by γG; loads on the ground first take the ratio of their own factor to it, and active members its inverse.
    el: Στον DA-2* η δράση ολίσθησης πολλαπλασιάζεται με τον γG· τα φορτία επιφανείας λαμβάνουν πρώτα τον λόγο του συντελεστή τους προς αυτόν, και τα ενεργητικά στοιχεία τον αντίστροφό του.
  member_factor:
    en: EN 1997-1 has no factors for nails or sheets in a slope. Their ultimate forces are divided by the greater of the factors on anchorages and on undrained strength.
    el: Το EN 1997-1 δεν δίνει συντελεστές για ηλώσεις ή φύλλα οπλισμού σε πρανές. Οι οριακές δυνάμεις τους διαιρούνται με τον μεγαλύτερο από τους συντελεστές αγκυρώσεων και αστράγγιστης αντοχής.

formulas:
  F_proof: {is: F_req}
  F_LB_static: {is: "min_over(stability, drainage, water_level, weights, F_LB)"}
  F_UB_static: {is: "min_over(stability, drainage, water_level, weights, F_UB)"}
  stability_is_main: {is: true}
  f_phi: {title: {en: Factor on tan φ′ in the slices, el: Συντελεστής της tan φ′ στις λωρίδες}, clause: 11.5.1, basis: secondary, is: gamma_phi}
  f_c: {title: {en: Factor on cohesion in the slices, el: Συντελεστής της συνοχής στις λωρίδες}, clause: 11.5.1, basis: secondary, is: gamma_c}
  f_cu: {title: {en: Factor on undrained strength in the slices, el: Συντελεστής της αστράγγιστης αντοχής στις λωρίδες}, clause: 11.5.1, basis: secondary, is: gamma_cu}
  gamma_E:
    title: {en: Factor on the effect of the actions, el: Συντελεστής επί του αποτελέσματος των δράσεων}
    clause: 2.4.7.3.2
    basis: secondary
    is:
      on_effects: {is: gamma_G, assumes: factor_on_effects}
      otherwise: 1
  f_W:
    title: {en: Factor on soil and water, el: Συντελεστής βάρους εδάφους και νερού}
    clause: 11.5.1
    basis: secondary
    assumes: single_source
    is: gamma_G / gamma_E
  f_G:
    title: {en: Factor on unfavourable permanent loads, el: Συντελεστής δυσμενών μόνιμων φορτίων}
    clause: 11.5.1
    basis: secondary
    is: gamma_G_surface / gamma_E
  f_Q:
    title: {en: Factor on unfavourable variable loads, el: Συντελεστής δυσμενών μεταβλητών φορτίων}
    clause: 11.5.1
    basis: secondary
    is: psi_Q * gamma_Q_surface / gamma_E
  gamma_T:
    title: {en: Factor on the ultimate forces of reinforcement, el: Συντελεστής οριακών δυνάμεων οπλισμού}
    clause: 11.5.1
    basis: assumed
    assumes: member_factor
    raisable: true
    is: max(gamma_a, gamma_cu)
  f_T:
    title: {en: Factor on the forces of a member, el: Συντελεστής δυνάμεων οπλισμού}
    clause: 11.5.1
    basis: assumed
    is: {mode == "active": gamma_E, otherwise: gamma_T}
  F_req:
    title: {en: Required ratio of resistance to action, el: Απαιτούμενος λόγος αντίστασης προς δράση}
    symbol: gamma_ER
    clause: 11.5.1
    basis: secondary
    is: gamma_E * gamma_R_slope
  met:
    title: {en: The declared analysis finds no failure, el: Η δηλωμένη ανάλυση δεν δείχνει αστοχία}
    clause: 11.5.1
    basis: secondary
    is: all_over(stability, drainage, weights, all_over(water_level, holds) and (not earthquake or all_over(quake, holds)))

checks:
  - id: ec7.overall_stability
    title: {en: Overall stability, el: Ολική ευστάθεια}
    clause: 11.5.1
    basis: secondary
    for_each: [stability, drainage, water_level, weights]
    assumes: hard_base
    require: gamma_E * E_slip <= R_slip / gamma_R_slope
    factor_of_safety: FS / F_req
  - id: ec7.overall_stability_seismic
    like: ec7.overall_stability
    title: {en: "Overall stability, seismic", el: Ολική ευστάθεια σε σεισμό}
    for_each: [stability, drainage, quake, weights]
    unless: [no_earthquake]
    assumes: pseudo_static
  - id: slope.own_search
    like: ec7.overall_stability
    title: {en: Independent search of the whole section, el: Ανεξάρτητη αναζήτηση σε όλη τη διατομή}
    for_each: [stability, drainage, water_level, weights, surfaces]
    unless: [already_fails]
    require: gamma_E * E_own <= R_own / gamma_R_slope
    factor_of_safety: FS_own / F_req
  - id: slope.own_search_seismic
    like: slope.own_search
    title: {en: "Independent search of the whole section, seismic", el: Ανεξάρτητη αναζήτηση σε όλη τη διατομή σε σεισμό}
    for_each: [stability, drainage, quake, weights, surfaces]
    unless: [no_earthquake, already_fails]
  - id: slope.infinite
    like: ec7.overall_stability
    title: {en: Slide parallel to the face, el: Ολίσθηση παράλληλα στο πρανές}
    for_each: [stability, drainage, weights, face]
    unless: [no_long_face]
    assumes: bare_plane
    require: gamma_E * tau <= tau_f / gamma_R_slope
    factor_of_safety: FS_face / F_req
  - id: slope.infinite_seismic
    like: slope.infinite
    title: {en: "Slide parallel to the face, seismic", el: Ολίσθηση παράλληλα στο πρανές σε σεισμό}
    for_each: [stability, drainage, quake, weights, face]
    unless: [no_earthquake, no_long_face]
  - id: rock_circular.stability
    like: ec7.overall_stability
    title: {en: Circular failure of broken rock, el: Κυκλική αστοχία κατακερματισμένης βραχόμαζας}
    for_each: [stability, drainage, water_level, weights, crack]
    unless: [no_rock]
    assumes: in_place_of_charts
    require: gamma_E * E_rock <= R_rock / gamma_R_slope
    factor_of_safety: FS_rock / F_req
  - id: rock_circular.stability_seismic
    like: rock_circular.stability
    title: {en: "Circular failure of broken rock, seismic", el: Κυκλική αστοχία κατακερματισμένης βραχόμαζας σε σεισμό}
    for_each: [stability, drainage, quake, weights, crack]
    unless: [no_earthquake, no_rock]

  - {id: stability.bounds, after: slope.own_search_seismic, for_each: [stability, drainage, water_level, weights], factor_of_safety: F_UB / F_req}
  - {id: stability.bounds_seismic, after: stability.bounds, for_each: [stability, drainage, quake, weights]}
  - {id: slope.unit_weight_range, for_each: [stability, drainage, water_level, weights], factor_of_safety: FS_weights / F_req}
  - {id: slope.pile_shear, for_each: [stability, drainage, water_level, weights, pile_row]}
  - {id: slope.pile_shear_seismic, for_each: [stability, drainage, quake, weights, pile_row]}
  - {id: slope.existing_slip, for_each: [stability=characteristic, drainage, water_level, weights, old_surface]}
  - {id: slope.existing_slip_seismic, for_each: [stability, drainage, quake, weights, old_surface], factor_of_safety: FS_old / F_req}
  - {id: slope.pile_shear_old_slip, for_each: [stability=characteristic, drainage, water_level, weights, old_surface=old, pile_row]}
  - {id: slope.pile_shear_old_slip_seismic, for_each: [stability, drainage, quake, weights, old_surface=old, pile_row]}
