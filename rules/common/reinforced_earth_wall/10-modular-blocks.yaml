# A facing of dry-stacked concrete blocks. OMOE describes panels only, so both codes take FHWA's rules.
format: 1
chapter: {en: Facing, el: Όψη}

notes:
  of_blocks:
    when: has_blocks
    en: The facing is of modular blocks.
    el: Η όψη αποτελείται από τεμάχια σκυροδέματος.
  of_panels:
    when: not has_blocks
    en: The facing is of panels.
    el: Η όψη αποτελείται από πετάσματα.
  block_connection:
    en: The connection follows the weight of the blocks above it, buoyant under water, and gains nothing beyond the greatest load tested. The tested lot counts as no weaker than the declared grade.
    el: Η αντοχή της σύνδεσης ακολουθεί το βάρος των υπερκείμενων τεμαχίων, υπό άνωση μέσα στο νερό, και δεν αυξάνει πέρα από το μέγιστο φορτίο των δοκιμών. Η παρτίδα των δοκιμών δεν λαμβάνεται ασθενέστερη από τον δηλωμένο τύπο.
  friction_needs_tests:
    en: A connection that holds by friction depends on the weight of the blocks above it, so one ratio cannot describe it.
    el: Η σύνδεση που λειτουργεί με τριβή εξαρτάται από το βάρος των υπερκείμενων τεμαχίων και δεν περιγράφεται από έναν μόνο λόγο.
  within_the_tests:
    en: No connection relies on the line of the tests below their least load.
    el: Καμία σύνδεση δεν στηρίζεται στην ευθεία των δοκιμών κάτω από το ελάχιστο φορτίο τους.
  friction_alone:
    en: In an earthquake the blocks and their connections may not rely on friction alone.
    el: Σε σεισμό τα τεμάχια και οι συνδέσεις τους δεν επιτρέπεται να στηρίζονται μόνο στην τριβή.

inputs:
  has_blocks: facing.blocks
  W_u: facing.blocks.depth
  h_course: {key: facing.blocks.height, symbol: h_c}
  gamma_u: facing.blocks.unit_weight
  block_hold: facing.blocks.connection
  H_h: facing.blocks.hinge_height
  a_cs: {key: [layer.connection_test.intercept, reinforcement.connection_test.intercept]}
  lambda_cs: {key: [layer.connection_test.angle, reinforcement.connection_test.angle]}
  T_lot: {key: [layer.connection_test.lot_strength, reinforcement.connection_test.lot_strength]}
  N_tested_min: {key: [layer.connection_test.least_load, reinforcement.connection_test.least_load], symbol: N_min}
  N_tested_max: {key: [layer.connection_test.greatest_load, reinforcement.connection_test.greatest_load], symbol: N_max}

formulas:
  by_connection_test:
    title: {en: The connection follows the weight of the blocks, el: Η σύνδεση ακολουθεί το βάρος των τεμαχίων}
    clause: &connection FHWA-NHI-10-024 4.4.7.i
    basis: code
    is:
      not (has_blocks and is_sheet): false
      block_hold == "mechanical": given(a_cs)
      given(a_cs): true
      otherwise: {not_verified: friction_needs_tests, supply: [reinforcement.connection_test]}
  h_u:
    title: {en: Height of the blocks that bear on the layer, el: Ύψος των τεμαχίων που φορτίζουν τη στρώση}
    clause: *connection
    basis: code
    is: {batter > 8 deg: "min(d, H_h)", otherwise: d}
  N_b:
    title: {en: Weight of the blocks on the layer, el: Βάρος των τεμαχίων επί της στρώσης}
    clause: *connection
    basis: code
    is:
      not has_blocks: absent
      given(h_w): W_u * max(gamma_u * h_u - gamma_w * min(h_w, h_u), 0)
      otherwise: W_u * gamma_u * h_u
  T_ultconn:
    title: {en: Peak strength of the connection, el: Οριακή αντοχή σύνδεσης}
    clause: FHWA-NHI-10-025 B.4.1
    basis: code
    assumes: block_connection
    is: min(a_cs + min(N_b, N_tested_max) * tan(lambda_cs), T_lot)
  CR_N:
    title: {en: Long-term ratio of the connection, el: Λόγος μακροχρόνιας αντοχής σύνδεσης}
    symbol: CR_cr
    clause: {en: "FHWA-NHI-10-024 4.4.7.i, eq. 4-43", el: "FHWA-NHI-10-024 4.4.7.i, εξ. 4-43"}
    basis: code
    is: T_ultconn / (RF_CR * max(T_lot, T_ult))
  # An envelope that bends one way lies above the chord from the origin to its first test.
  s_proved:
    title: {en: Share of the connection's strength that the tests prove, el: Ποσοστό της αντοχής σύνδεσης που τεκμηριώνουν οι δοκιμές}
    symbol: s_c
    clause: FHWA-NHI-10-025 B.4.1
    basis: assumed
    is: N_b / N_tested_min * (a_cs + N_tested_min * tan(lambda_cs)) / T_ultconn
  is_extrapolated:
    title: {en: The layer needs more than the tests prove, el: Η στρώση χρειάζεται περισσότερα από όσα τεκμηριώνουν οι δοκιμές}
    clause: FHWA-NHI-10-025 B.4.1
    basis: assumed
    is: >
      by_connection_test and N_b < N_tested_min
      and (T_u > s_proved * phi_t * T_nc or (earthquake and T_u + T_md > s_proved * T_cE))

notices:
  layer_off_a_joint:
    when: has_blocks and any_over(layer, abs(sin(180 deg * (H_1 - d) / h_course)) > 0.5)
    en: A layer does not lie at a joint between courses {h_course} high, counted from the base.
    el: Κάποια στρώση δεν βρίσκεται σε αρμό μεταξύ σειρών ύψους {h_course}, μετρώντας από τη βάση.

usual:
  block_weight:
    keys: [facing.blocks.unit_weight]
    up_to: 24 kN/m3
    clause: &products {en: products in common use, el: συνήθη προϊόντα}
    basis: assumed
  hinge_height:  # the stack leans past its heel at this height
    keys: [facing.blocks.hinge_height]
    when: batter > 8 deg
    up_to: W_u / tan(batter)
    clause: {en: Statics, el: Στατική}
    basis: assumed
  connection_intercept:
    keys: [reinforcement.connection_test.intercept, reinforcement.layers.connection_test.intercept]
    up_to: {block_hold == "mechanical": lot_strength, otherwise: "min(lot_strength / 2, 40 kN/m)"}
    clause: *products
    basis: assumed
  connection_angle:
    keys: [reinforcement.connection_test.angle, reinforcement.layers.connection_test.angle]
    up_to: 45 deg
    clause: *products
    basis: assumed
  connection_least_load:
    keys: [reinforcement.connection_test.least_load, reinforcement.layers.connection_test.least_load]
    at_least: 2 kN/m
    clause: *products
    basis: assumed
  connection_greatest_load:
    keys: [reinforcement.connection_test.greatest_load, reinforcement.layers.connection_test.greatest_load]
    up_to: 150 kN/m
    clause: *products
    basis: assumed

checks:
  - id: facing.block_spacing
    title: {en: Spacing of the layers behind blocks, el: Απόσταση στρώσεων σε όψη από τεμάχια}
    clause: FHWA-NHI-10-024 4.4.7.d
    basis: code
    unless: [of_panels]
    require: >
      max(max_over(layer, S_v), H_1 - max_over(layer, d)) <= min(2 * W_u, 0.8 m)
      and min_over(layer, d) <= 1.5 * W_u

  - id: facing.block_tests
    title: {en: Connections under less weight than was tested, el: Συνδέσεις με φορτίο μικρότερο από των δοκιμών}
    clause: FHWA-NHI-10-025 B.4.1
    basis: code
    unless: [of_panels]
    require:
      not any_over(combination, water_state, fall, layer, is_extrapolated): {not_applicable: within_the_tests}
      otherwise:
        attest:
          en: The line of the connection tests holds down to the weight of the blocks on the top layers, which is less than the least load tested.
          el: Η ευθεία των δοκιμών σύνδεσης ισχύει έως το βάρος των τεμαχίων επί των ανώτερων στρώσεων, που είναι μικρότερο από το ελάχιστο φορτίο των δοκιμών.

  - id: facing.block_seismic
    title: {en: Blocks in an earthquake, el: Τεμάχια όψης σε σεισμό}
    clause: FHWA-NHI-10-024 7.1.3
    basis: code
    unless: [of_panels, no_earthquake]
    require:
      block_hold == "friction": {fail: friction_alone}
      otherwise:
        attest:
          en: Shear keys, pins or connectors that last the design life join the courses, and the blocks above the top layer cannot topple in the earthquake.
          el: Οι σειρές συνδέονται με διατμητικές κλείδες, πείρους ή συνδέσμους που διαρκούν όσο το έργο, και τα τεμάχια πάνω από την ανώτερη στρώση δεν ανατρέπονται στον σεισμό.
