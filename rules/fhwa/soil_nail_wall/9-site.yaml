format: 1
chapter: {en: "Drainage, construction and tests", el: "Αποστράγγιση, κατασκευή και δοκιμές"}

notes:
  not_built:
    when: stage != "as_built"
    en: Checked on site, once it is built.
    el: Ελέγχεται στο έργο, μετά την κατασκευή.
  tests_recalled:
    en: The limit on the test load, 90 % of the strength of the bar, is recalled from FHWA GEC 7.
    el: Το όριο του φορτίου δοκιμής, 90 % της αντοχής της ράβδου, παρατίθεται από μνήμης κατά το FHWA GEC 7.

inputs:
  has_weepholes: drainage.weepholes
  has_strips: drainage.strips
  b_strip: {key: drainage.strips.width, symbol: b_d}
  s_strip: {key: drainage.strips.spacing, symbol: s_d}
  z_strip: {key: drainage.strips.start_depth, symbol: z_d}
  toe_outlet: drainage.strips.toe_outlet
  d_weep: {key: drainage.weepholes.diameter, symbol: d_w}
  A_weep: {key: drainage.weepholes.area_served, symbol: A_w}
  crest_ditch: drainage.crest_ditch
  s_drain: {key: drainage.drain_spacing, symbol: s}
  b_work: {key: construction.bench_width, symbol: b}
  small_rig: construction.small_rig
  f_early: {key: construction.shotcrete_strength, symbol: f_c0}
  P_verification: {key: load_tests.verification_load, symbol: p_v}
  P_proof: {key: load_tests.proof_load, symbol: p_p}
  n_proof: {key: load_tests.proof_share, symbol: n_p}
  creep_10: {key: load_tests.creep_10_min, symbol: s_10}
  creep_60: {key: load_tests.creep_60_min, symbol: s_60}
  proof_creep_10: {key: load_tests.proof_creep_10_min, symbol: "s_10,p"}
  proof_creep_60: {key: load_tests.proof_creep_60_min, symbol: "s_60,p"}
  P_test: {key: load_tests.greatest_load, symbol: P_t}

checks:
  - id: drainage.face
    title: {en: Drainage behind the facing, el: Αποστράγγιση πίσω από την επένδυση}
    clause: &drainage {en: "FHWA GEC 7, drainage", el: "FHWA GEC 7, διατάξεις αποστράγγισης"}
    basis: secondary
    grade: advisory
    require:
      has_weepholes and not has_strips: d_weep >= 60 mm and A_weep <= 4 m2
      otherwise: b_strip >= 0.5 m and s_strip <= 3 m and z_strip <= 1.5 m and toe_outlet
  - id: drainage.surface
    title: {en: Crest ditch and drilled drains, el: Τάφρος οφρύος και αποστραγγιστικές οπές}
    clause: *drainage
    basis: secondary
    grade: advisory
    require:
      given(s_drain): crest_ditch and s_drain <= 3.3 m
      otherwise: crest_ditch
  - id: frost.protection
    title: {en: Frost, el: Παγετός}
    clause: {en: "FHWA GEC 7, frost", el: "FHWA GEC 7, παγετός"}
    basis: secondary
    grade: advisory
    attest:
      en: Frost does not reach the ground behind the facing, or a flexible facing, extra nails or insulation allow for it.
      el: Ο παγετός δεν φτάνει στο έδαφος πίσω από την επένδυση, ή αντιμετωπίζεται με εύκαμπτη επένδυση, πρόσθετους ήλους ή θερμομόνωση.

  - id: construction.lift
    title: {en: Lifts and working bench, el: Βήματα εκσκαφής και δάπεδο εργασίας}
    clause: &works {en: "FHWA GEC 7, construction sequence", el: "FHWA GEC 7, διαδικασία κατασκευής"}
    basis: secondary
    grade: advisory
    where:
      b_min: {small_rig: 5 m, otherwise: 10 m}
    require: h_lift <= 2 m and overdig >= 0.2 m and overdig <= 0.5 m and b_work >= b_min
    show: [z_dig]
  - id: construction.method
    title: {en: Method of the works, el: Μέθοδος κατασκευής}
    clause: *works
    basis: secondary
    grade: advisory
    attest:
      en: Each lift stands for 48 hours; no bentonite or polymer is used in the holes; the nails are closer together across each joint.
      el: Κάθε βήμα παραμένει ανυποστήρικτο επί 48 ώρες χωρίς αστοχία· στα διατρήματα δεν χρησιμοποιείται μπεντονίτης ή πολυμερές· οι ήλοι πυκνώνουν εκατέρωθεν κάθε αρμού.
  - id: construction.shotcrete_strength
    title: {en: Strength of the shotcrete before the next lift, el: Αντοχή εκτοξευόμενου σκυροδέματος πριν από το επόμενο βήμα}
    clause: *works
    basis: secondary
    require: f_early >= 10.5 MPa

  - id: testing.pullout
    title: {en: Pull-out tests, el: Δοκιμές εξόλκευσης}
    clause: {en: "FHWA GEC 7, bond strength", el: "FHWA GEC 7, οριακή τάση συνάφειας"}
    basis: secondary
    for_each: [stratum]
    require:
      not is_nailed: {not_applicable: not_nailed}
      given(q_test) or stage == "as_built": q_u <= q_test
      otherwise:
        attest:
          en: Pull-out tests are specified for the first stages of the works, and the wall will be redesigned if they contradict the bond.
          el: Προδιαγράφονται δοκιμές εξόλκευσης στα πρώτα στάδια της κατασκευής, και ο τοίχος θα επανασχεδιαστεί αν δεν επιβεβαιώσουν τη συνάφεια.
  - id: testing.loads
    title: {en: Verification and proof tests, el: Δοκιμές επαλήθευσης και αποδοχής}
    clause: &tests {en: "FHWA-NHI-14-007, load testing", el: "FHWA-NHI-14-007, δοκιμές φόρτισης"}
    basis: secondary
    unless: [not_built]
    require: P_verification >= 200 % and P_proof >= 150 % and n_proof >= 5 %
  - id: testing.creep
    title: {en: Creep in the verification tests, el: Ερπυσμός κατά τις δοκιμές επαλήθευσης}
    clause: FHWA-NHI-14-007 9.4.5
    basis: secondary
    unless: [not_built]
    require: creep_10 <= 1 mm and creep_60 <= 2 mm
  - id: testing.proof_creep
    like: testing.creep
    title: {en: Creep in the proof tests, el: Ερπυσμός κατά τις δοκιμές αποδοχής}
    unless:
      - not_built
      - when: not (given(proof_creep_10) or given(proof_creep_60))
        en: The proof tests are not declared apart, so they are held to the limits of the verification tests.
        el: Οι δοκιμές αποδοχής δεν δηλώνονται χωριστά, οπότε ισχύουν και γι’ αυτές τα όρια των δοκιμών επαλήθευσης.
    require:
      given(proof_creep_60): proof_creep_60 <= 2 mm
      otherwise: proof_creep_10 <= 1 mm
  - id: testing.bar_load
    title: {en: Test load on the bar, el: Φορτίο δοκιμής στη ράβδο}
    clause: *tests
    basis: assumed
    assumes: tests_recalled
    unless: [not_built]
    require: P_test <= 0.9 * min_over(layer, A_t * f_y)
