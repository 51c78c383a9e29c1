# Settlement under a fill. A structure gives s_usual, places `settlement.calculated` among its own checks, and holds
# s_final to its limit in `external.settlement`.
format: 1
include: [usual/stiffness]

notes:
  no_stiffness:
    when: not has_stiffness
    en: No stiffness of the ground is declared, so its settlement is not calculated.
    el: Δεν δηλώνεται η συμπιεστότητα του εδάφους, οπότε η καθίζηση δεν υπολογίζεται.
  no_consolidation:
    when: not has_consolidation
    en: No coefficient of consolidation is declared.
    el: Δεν δηλώνεται συντελεστής στερεοποίησης.
  no_residual_limit:
    when: not given(s_residual_limit) and not given(t_waiting)
    en: No limit is declared for the settlement after the finishing works.
    el: Δεν δηλώνεται όριο για την καθίζηση μετά τις τελικές εργασίες.
  no_neighbours:
    when: not has_neighbours
    en: No other section of these works, with its chainage, is checked with this one.
    el: Καμία άλλη διατομή του ίδιου έργου, με τη χιλιομετρική της θέση, δεν ελέγχεται μαζί με αυτήν.
  settlement_model:
    en: The whole fill, moist, and its permanent loads are new to the ground, and spread as in an elastic half-space. The natural strata compress in one dimension, from their effective stresses with the declared water. Creep, distortion at constant volume and the compression of the fill itself are left out.
    el: Όλο το επίχωμα, με το υγρό βάρος του, και τα μόνιμα φορτία του αποτελούν νέα φόρτιση, που διανέμεται όπως σε ελαστικό ημίχωρο. Τα φυσικά στρώματα συμπιέζονται μονοδιάστατα, από τις ενεργές τάσεις τους με το δηλωμένο νερό. Δεν υπολογίζονται ο ερπυσμός, η παραμόρφωση υπό σταθερό όγκο και η συμπίεση του ίδιου του επιχώματος.
  consolidation_model:
    en: The fill is placed at once. Touching strata of clay consolidate as one, and drain upwards alone unless the lowest is declared to drain below. Other strata settle at once.
    el: Το επίχωμα τοποθετείται ακαριαία. Επάλληλα αργιλικά στρώματα στερεοποιούνται ως ένα, και στραγγίζουν μόνο προς τα πάνω, εκτός αν δηλώνεται ότι το κατώτερο στραγγίζει και προς τα κάτω. Τα λοιπά στρώματα καθιζάνουν αμέσως.

inputs:
  M_oed: {key: compressed.constrained_modulus, symbol: E_oed}
  C_compression: {key: compressed.compression_index, symbol: C_c}
  C_recompression: {key: compressed.recompression_index, symbol: C_r}
  e_initial: {key: compressed.void_ratio, symbol: e_0}
  c_v: {key: compressed.consolidation_coefficient, symbol: c_v}
  c_u_compressed: {key: compressed.undrained_strength, symbol: c_u}
  phi_compressed: {key: compressed.friction_angle, symbol: phi'}
  OCR:
    key: compressed.overconsolidation_ratio
    default: 1
    clause: &oedometer {en: One-dimensional compression, el: Μονοδιάστατη συμπίεση}
    basis: assumed
  s_limit: {key: settlement.limit, symbol: s_lim}
  t_waiting: {key: settlement.waiting_time, symbol: t_w}
  s_residual_limit: {key: settlement.residual_limit, symbol: "s_r,lim"}

formulas:
  k_influence:
    title: {en: Added over initial stress at the depth of influence, el: Πρόσθετη προς αρχική τάση στο βάθος επιρροής}
    symbol: k_Z
    clause: EN 1997-1 6.6.2(6)
    basis: secondary
    is: 0.2
  sigma_final:
    title: {en: Final effective stress, el: Τελική ενεργός τάση}
    symbol: sigma'_f
    clause: *oedometer
    basis: assumed
    is: sigma_initial + max(sigma_added, 0)
  sigma_yield:
    title: {en: Preconsolidation pressure, el: Τάση προστερεοποίησης}
    symbol: sigma'_p
    clause: *oedometer
    basis: assumed
    is: OCR * sigma_initial
  epsilon_v:
    title: {en: Vertical strain, el: Κατακόρυφη παραμόρφωση}
    clause: *oedometer
    basis: assumed
    unit: "%"
    is:
      not given(C_compression): sigma_added / M_oed
      OCR == 1: C_compression * log10(sigma_final / sigma_initial) / (1 + e_initial)
      otherwise: >-
        (C_recompression * log10(min(sigma_final, sigma_yield) / sigma_initial)
        + C_compression * log10(max(sigma_final, sigma_yield) / sigma_yield)) / (1 + e_initial)
  s_final:
    title: {en: Greatest final settlement, el: Μέγιστη τελική καθίζηση}
    symbol: s
    clause: *oedometer
    basis: assumed
    assumes: settlement_model
    unit: mm
    is: sum_over(compressed, s_stratum)
  s_usual:
    title: {en: Greatest settlement that is usually accepted, el: Μέγιστη συνήθως αποδεκτή καθίζηση}
    symbol: s_u
    clause: &judgement {en: a judgement of these rules, el: κατά την κρίση των κανόνων αυτών}
    basis: assumed
    unit: mm
  consolidates_slowly:  # a clay must not settle at once for want of its coefficient
    title: {en: The stratum consolidates slowly, el: Το στρώμα στερεοποιείται αργά}
    clause: *judgement
    basis: assumed
    is:
      given(c_v) or given(C_compression) or given(c_u_compressed): true
      is_named_fine and not is_named_firm: true
      is_named_firm and not is_named_fine: false
      otherwise: not given(phi_compressed) or phi_compressed < 30 deg or M_oed <= 10 MPa
  U_sought:
    title: {en: Degree of consolidation, el: Βαθμός στερεοποίησης}
    symbol: U
    clause: &terzaghi Terzaghi (1925)
    basis: assumed
    unit: "%"
    is: 90 %
  delta_neighbour:
    title: {en: Differential settlement, el: Διαφορική καθίζηση}
    symbol: delta_n
    clause: &omoe {en: OMOE 10.7.1.2(4), el: ΟΜΟΕ 10.7.1.2(4)}
    basis: assumed
    unit: "%"
    assumes:
      en: Each section settles in plane strain, and the settlement of the face varies linearly between neighbouring sections.
      el: Κάθε διατομή καθιζάνει σε επίπεδη παραμόρφωση, και η καθίζηση της όψης μεταβάλλεται γραμμικά μεταξύ γειτονικών διατομών.
    is: abs(s_face - s_neighbour) / l_neighbour
  delta_s_limit:
    title: {en: Differential settlement that needs no measures, el: Διαφορική καθίζηση που δεν απαιτεί μέτρα}
    symbol: delta_lim
    clause: *omoe
    basis: code
    unit: "%"
    is: 1 %
  delta_s_greatest:
    title: {en: Greatest differential settlement, el: Μέγιστη διαφορική καθίζηση}
    symbol: delta_max
    clause: *omoe
    basis: assumed
    unit: "%"
    is:
      has_neighbours: max_over(neighbour, delta_neighbour)
      otherwise: {not_applicable: no_neighbours}

notices:
  settlement_lacks_a_stratum:
    when: has_stiffness and not given(s_final)
    en: A stiffness of the ground is declared, but the settlement could not be calculated from it.
    el: Δηλώνεται συμπιεστότητα του εδάφους, αλλά η καθίζηση δεν μπόρεσε να υπολογιστεί από αυτήν.
  large_settlement:
    when: has_stiffness and not given(s_limit) and s_final > s_usual
    en: The calculated settlement is {s_final}, and no limit is declared for it.
    el: Η υπολογιζόμενη καθίζηση είναι {s_final}, και δεν δηλώνεται όριο γι’ αυτήν.
  settlement_on_base:
    when: has_stiffness and has_firm_base
    en: The settlement takes the ground below the declared base to be incompressible.
    el: Στην καθίζηση το έδαφος κάτω από το δηλωμένο υπόβαθρο θεωρείται ασυμπίεστο.
  settlement_under_endless_slope:
    when: has_stiffness and fill_is_endless
    en: The fill behind rises without end, so the settlement is given only as far back as the reinforcement.
    el: Το επίχωμα πίσω ανέρχεται απεριόριστα, οπότε η καθίζηση δίνεται μόνο έως το πέρας των οπλισμών.
  drains_below:
    when: has_open_underside
    en: A stratum is declared to drain at its underside too, so it consolidates four times as fast.
    el: Δηλώνεται ότι ένα στρώμα στραγγίζει και προς τα κάτω, οπότε στερεοποιείται τέσσερις φορές ταχύτερα.

values:
  settlement: s_final
  settlement_at_face: s_face
  differential_settlement: delta_s_greatest
  consolidation_time: t_consolidation

checks:
  - id: settlement.calculated
    title: {en: Calculated settlement, el: Υπολογιζόμενη καθίζηση}
    clause: *oedometer
    basis: assumed
    grade: information
    unless: [no_stiffness]
    require: s_final
  - id: settlement.time
    after: settlement.calculated
    title: {en: Time of consolidation, el: Χρόνος στερεοποίησης}
    clause: *terzaghi
    basis: assumed
    grade: information
    assumes: consolidation_model
    unless: [no_stiffness, no_consolidation]
    require: t_consolidation
  - id: settlement.residual
    after: settlement.time
    title: {en: Settlement after the finishing works, el: Καθίζηση μετά τις τελικές εργασίες}
    clause: *terzaghi
    basis: assumed
    assumes: consolidation_model
    unless: [no_residual_limit]
    require:
      not has_stiffness:
        not_verified: {en: It needs the stiffness of the ground., el: Απαιτείται η συμπιεστότητα του εδάφους.}
        supply: [soils.foundation.constrained_modulus]
      not given(s_residual_limit):
        information:
          en: After {t_waiting}, {s_residual} are still to come. No limit is declared.
          el: Μετά από {t_waiting} απομένει καθίζηση {s_residual}. Δεν δηλώνεται όριο.
      otherwise: s_residual <= s_residual_limit
  - id: settlement.differential
    after: settlement.residual
    title: {en: Settlement against the neighbouring sections, el: Καθίζηση ως προς τις γειτονικές διατομές}
    clause: *omoe
    basis: assumed
    grade: advisory
    unless: [no_stiffness, no_neighbours]
    for_each: [neighbour]
    require: delta_neighbour <= delta_s_limit
    show: [l_neighbour, s_neighbour]

usual:
  compression_index:
    keys: [strata.compression_index, soils.foundation.compression_index]
    at_least: {organic: 0.2 * (1 + void_ratio), otherwise: 0.03 * (1 + void_ratio)}
    clause: *judgement
    basis: assumed
  recompression_index:
    keys: [strata.recompression_index, soils.foundation.recompression_index]
    at_least: compression_index / 25
    clause: *judgement
    basis: assumed
  consolidation_coefficient:
    keys: [strata.consolidation_coefficient, soils.foundation.consolidation_coefficient]
    when: not (coarse and not fine)
    up_to: 100 m2/years
    clause: *judgement
    basis: assumed
  waiting_time:
    keys: [settlement.waiting_time]
    up_to: 3 years
    clause: *judgement
    basis: assumed
  settlement_limit:
    keys: [settlement.limit, settlement.residual_limit]
    up_to: s_usual
    clause: *judgement
    basis: assumed
