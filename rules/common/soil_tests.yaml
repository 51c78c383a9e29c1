# A declared strength against the tests that are listed for it. Friction is worked in tan φ.
format: 1
chapter: {en: The declared ground, el: Το δηλωμένο έδαφος}

notes:
  nothing_tested:
    when: not any_over(tested_strength, true)
    en: No results of tests are listed.
    el: Δεν παρατίθενται αποτελέσματα δοκιμών.
  independent_tests:
    en: The results of each soil's tests are taken as independent and normally distributed.
    el: Τα αποτελέσματα των δοκιμών κάθε εδάφους θεωρούνται ανεξάρτητα και κανονικά κατανεμημένα.

formulas:
  t_95:  # straight between the tabulated values, which errs upwards
    title: {en: "Student's t at 95 %, for n − 1 degrees of freedom", el: "Τιμή t του Student για 95 %, με n − 1 βαθμούς ελευθερίας"}
    symbol: t
    clause: &statistics {en: "EN 1997-1 2.4.5.2(11), characteristic values", el: "EN 1997-1 2.4.5.2(11), χαρακτηριστικές τιμές"}
    basis: secondary
    table:
      by: [n_tests]
      interpolate: linear
      rows: {3: 2.920, 4: 2.353, 5: 2.132, 6: 2.015, 7: 1.943, 8: 1.895, 9: 1.860, 10: 1.833, 12: 1.796, 15: 1.761,
        20: 1.729, 30: 1.699, 60: 1.671, 200: 1.653}
  k_n:
    title: {en: Standard deviations below the mean, el: Πλήθος τυπικών αποκλίσεων κάτω από τη μέση τιμή}
    clause: *statistics
    basis: secondary
    assumes: independent_tests
    is:
      fails_locally: max(1.645, t_95 / sqrt(n_tests))
      otherwise: t_95 / sqrt(n_tests)
  X_mean:
    title: {en: Mean of the results, el: Μέση τιμή των αποτελεσμάτων}
    symbol: X_m
    clause: *statistics
    basis: secondary
    is: mean_over(soil_test, X_test)
  s_X:
    title: {en: Standard deviation of the results, el: Τυπική απόκλιση των αποτελεσμάτων}
    symbol: s
    clause: *statistics
    basis: secondary
    is: sqrt(sum_over(soil_test, (X_test - X_mean) ** 2) / (n_tests - 1))
  X_tested:
    title: {en: Characteristic value from the tests, el: Χαρακτηριστική τιμή από τις δοκιμές}
    symbol: X_k
    clause: *statistics
    basis: secondary
    is: max(X_mean - k_n * s_X, 0)
  mu_mean:
    title: {en: Mean of tan φ, el: Μέση τιμή της tan φ}
    symbol: mu_m
    clause: *statistics
    basis: assumed
    is: mean_over(soil_test, tan(phi_test))
  s_mu:
    title: {en: Standard deviation of tan φ, el: Τυπική απόκλιση της tan φ}
    clause: *statistics
    basis: assumed
    is: sqrt(sum_over(soil_test, (tan(phi_test) - mu_mean) ** 2) / (n_tests - 1))
  phi_tested:
    title: {en: Characteristic friction angle from the tests, el: Χαρακτηριστική γωνία τριβής από τις δοκιμές}
    symbol: phi_k
    clause: *statistics
    basis: assumed
    is: atan(max(mu_mean - k_n * s_mu, 0))

  # To stand as evidence for an unusual value, results must be signed, and gain nothing by being alike or repeated.
  k_evidence:
    title: {en: "Standard deviations below the mean, counting ten results at most", el: "Τυπικές αποκλίσεις κάτω από τη μέση τιμή, για δέκα το πολύ αποτελέσματα"}
    symbol: k_e
    clause: &evidence {en: a judgement of these rules, el: κατά την κρίση των κανόνων αυτών}
    basis: assumed
    is: max(k_n, 1.833 / sqrt(10))
  tests_support:
    title: {en: The results support the value with a realistic scatter, el: Τα αποτελέσματα στηρίζουν την τιμή με ρεαλιστική διασπορά}
    clause: *evidence
    basis: assumed
    is:
      tests_friction: tan(phi_chosen) <= mu_mean - k_evidence * max(s_mu, 0.05 * mu_mean)
      otherwise: s_X <= 0.5 * X_mean and X_chosen <= X_mean - k_evidence * max(s_X, 0.2 * X_mean)
  tests_suffice:
    title: {en: The tests are evidence for the value, el: Οι δοκιμές τεκμηριώνουν την τιμή}
    clause: *evidence
    basis: assumed
    is: tests_are_signed and tests_are_whole and not grows_with_depth and tests_support

checks:
  - id: ec7.characteristic_value
    title: {en: Declared strengths against their tests, el: Δηλωμένες αντοχές έναντι των δοκιμών τους}
    clause: *statistics
    basis: secondary
    unless: [nothing_tested]
    for_each: [tested_strength]
    require:
      tests_friction: phi_chosen <= phi_tested
      otherwise: X_chosen <= X_tested
    governs: false
    show: [n_tests, k_n]
