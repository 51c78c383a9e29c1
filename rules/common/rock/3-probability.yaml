format: 1

notes:
  no_scatter:
    when: not any_over(joint, has_scatter)
    en: No scatter is declared.
    el: Δεν δηλώνονται τυπικές αποκλίσεις.
  tails_cut:
    when: given(n_sigma)
    en: The distributions are cut short, which removes the rare values that the target is about. Remove analysis.truncation.
    el: Οι κατανομές αποκόπτονται, οπότε χάνονται οι σπάνιες τιμές τις οποίες αφορά ο στόχος. Αφαιρέστε το analysis.truncation.
    supply: [analysis.truncation]
  block_without_end:
    when: any_unbounded
    revise: [joints]
    en: Some joints cut out a block without end, which the samples may not hold.
    el: Ορισμένες ασυνέχειες σχηματίζουν τέμαχος απεριόριστου μήκους, το οποίο τα δείγματα μπορεί να μην περιλαμβάνουν.
  other_rules:
    when: not samples_agree
    en: With the declared values the sampling does not give the factor of safety that the rules give. Amended formulas of weight, water and resistance do not reach the samples. Remove the scatter, and show the reliability separately.
    el: Με τις δηλωμένες τιμές η δειγματοληψία δεν δίνει τον συντελεστή ασφάλειας που δίνουν οι κανόνες. Τροποποιημένες σχέσεις βάρους, νερού και αντίστασης δεν εφαρμόζονται στα δείγματα. Αφαιρέστε τις τυπικές αποκλίσεις και τεκμηριώστε χωριστά την αξιοπιστία.
    supply: [joints.scatter]
  too_few_samples:
    en: "The estimate, {P_f}, meets the target of {P_t}, but its upper bound, {P_up}, does not. More samples may settle it."
    el: "Η εκτίμηση, {P_f}, ικανοποιεί τον στόχο {P_t}, όχι όμως και το άνω όριό της, {P_up}. Περισσότερα δείγματα μπορεί να το κρίνουν."
  scatter_model:
    en: The scattered values are independent and normal about the declared ones, with the usual water, no earthquake and no partial factor. The probability is that of the modelled block, not a share of the length of the works, and is held to the 50-year target.
    el: Οι τυχαίες μεταβλητές είναι ανεξάρτητες και κανονικές γύρω από τις δηλωμένες τιμές, με τη συνήθη στάθμη νερού, χωρίς σεισμό και χωρίς επιμέρους συντελεστές. Η πιθανότητα αφορά το τέμαχος του προσομοιώματος, όχι ποσοστό του μήκους του έργου, και συγκρίνεται με τον στόχο 50 ετών.

inputs:
  has_scatter: joint.scatter
  consequences: {key: consequence_class, symbol: CC}
  P_declared: {key: target_probability, symbol: P_d, unit: "%", default: absent}
  n_samples:
    key: analysis.samples
    symbol: n
    default:
      given(consequences) and consequences == "CC3": 500000
      otherwise: 100000
    clause: &sampling {en: Latin hypercube sampling, el: Δειγματοληψία λατινικού υπερκύβου}
    basis: assumed
  seed: {key: analysis.seed, symbol: n_0, default: 1, clause: *sampling, basis: assumed}
  n_sigma: analysis.truncation

formulas:
  confidence:
    title: {en: One-sided confidence, el: Μονόπλευρο επίπεδο εμπιστοσύνης}
    symbol: p
    clause: Clopper & Pearson (1934)
    basis: assumed
    is: 95 %
  P_f:
    title: {en: Probability of failure, el: Πιθανότητα αστοχίας}
    clause: *sampling
    basis: secondary
    unit: "%"
    is: n_f / n_samples
  P_class:
    title: {en: Target probability of failure in 50 years, el: Στοχευόμενη πιθανότητα αστοχίας 50ετίας}
    symbol: P_CC
    clause: {en: EN 1990 Table B2, el: EN 1990 Πίνακας B2}
    basis: assumed
    unit: "%"
    table: {by: [consequences], rows: {CC1: 0.04834, CC2: 0.007235, CC3: 0.000854}}
  P_t:
    title: {en: Target probability of failure, el: Στοχευόμενη πιθανότητα αστοχίας}
    clause: {en: EN 1990 Table B2, el: EN 1990 Πίνακας B2}
    basis: assumed
    unit: "%"
    is: min(P_class, P_declared)
  undecided:
    title: {en: More samples could settle it, el: Περισσότερα δείγματα μπορεί να το κρίνουν}
    clause: *sampling
    basis: assumed
    is: P_f <= P_t and P_up > P_t and n_samples < 2000000  # no more may be asked for

refusals:
  lax_target:
    when: P_declared > 0 and P_declared > P_class
    key: target_probability
    en: "A target may be stricter than that of EN 1990, {P_class}, but not laxer."
    el: "Ο στόχος μπορεί να είναι αυστηρότερος από εκείνον του EN 1990, {P_class}, όχι ελαστικότερος."
