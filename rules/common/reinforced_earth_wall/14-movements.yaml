# A code gives F_base_trial, and the clauses of the two checks of settlement.
format: 1
include: [common/settlement, common/presumed_movement]

inputs:
  delta_s: settlement.differential

formulas:
  B_D:
    title: {en: Loaded width for settlement, el: Φορτιζόμενο πλάτος για τις καθιζήσεις}
    symbol: B_set
    clause: {en: Statics, el: Στατική}
    basis: code
    is: for_case(combination, "D", min_over(water_state, B_loaded_most))
  B_loaded_most:
    title: {en: Loaded width with the greatest pressure, el: Φορτιζόμενο πλάτος με τη μέγιστη τάση}
    symbol: B_e
    clause: {en: Statics, el: Στατική}
    basis: code
    is: {sigma_M >= sigma_D: B_e, otherwise: absent}
  s_usual: {is: "max(300 mm, H_1 / 25)"}
  needs_joint_measures:
    title: {en: The differential settlement calls for measures, el: Η διαφορική καθίζηση απαιτεί μέτρα}
    clause: {en: OMOE 10.7.1.2(4), el: ΟΜΟΕ 10.7.1.2(4)}
    basis: code
    is: >-
      (given(delta_s) and delta_s > delta_s_limit)
      or any_over(neighbour, given(delta_neighbour) and delta_neighbour > delta_s_limit)
  F_base_trial:
    title: {en: Factor against sliding in a trial, el: Συντελεστής ασφάλειας σε ολίσθηση κατά τη δοκιμή}
    symbol: F
    clause: Newmark (1965)
    basis: assumed
  a_m_trial:  # FHWA shakes the block with half of its mean acceleration; a trial, with the whole coefficient
    title: {en: Mean acceleration of the wall in a trial, el: Μέση επιτάχυνση του τοίχου κατά τη δοκιμή}
    clause: Newmark (1965)
    basis: assumed
    is: 2 * k_trial

checks:
  - {id: settlement.calculated, after: external.bearing_seismic}
  - {id: seismic.yield_acceleration, after: external.global_declared_seismic}

  - id: external.settlement
    title: {en: Settlement, el: Καθίζηση}
    chapter: &external {en: External stability, el: Εξωτερική ευστάθεια}
    after: settlement.calculated
    require:
      has_stiffness and given(s_limit): s_final <= s_limit
      otherwise:
        attest:
          en: The settlement under a base pressure of {sigma_D} has been assessed and is acceptable.
          el: Η καθίζηση υπό τάση έδρασης {sigma_D} έχει εκτιμηθεί και είναι αποδεκτή.

  - id: external.differential_settlement
    title: {en: Differential settlement, el: Διαφορική καθίζηση}
    chapter: *external
    after: settlement.differential
    require:
      needs_joint_measures:
        attest:
          en: The differential settlement exceeds 1 %; the joint width has been checked, and approved measures are on the drawings.
          el: Η διαφορική καθίζηση ξεπερνά το 1 %· το εύρος των αρμών έχει ελεγχθεί και τα εγκεκριμένα μέτρα φαίνονται στα σχέδια.
      has_neighbours and given(delta_s_greatest): delta_s_greatest <= delta_s_limit
      otherwise: delta_s <= delta_s_limit
