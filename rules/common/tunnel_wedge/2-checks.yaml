# Each code makes one kind of these binding, and shows the other for comparison.
format: 1
chapter: {en: Stability, el: Ευστάθεια}

checks:
  - id: wedge.stability
    title: {en: "Stability of the wedges: factor of safety", el: "Ευστάθεια των σφηνών: συντελεστής ασφάλειας"}
    clause: Goodman & Shi (1985)
    basis: secondary
    for_each: [water_level, block]
    require: F_req * D <= R
    factor_of_safety: FS
    show: [W, D, FS]
  - id: wedge.stability_seismic
    like: wedge.stability
    title: {en: "Stability of the wedges in an earthquake: factor of safety", el: "Ευστάθεια των σφηνών σε σεισμό: συντελεστής ασφάλειας"}
    unless: [no_earthquake]
    for_each: [quake, block]
  - id: wedge.ec7
    title: {en: "Stability of the wedges: partial factors", el: "Ευστάθεια των σφηνών: επιμέρους συντελεστές"}
    clause: {en: "EN 1997-1, stability of rock masses", el: "EN 1997-1, ευστάθεια βραχόμαζας"}
    basis: secondary
    for_each: [stability, water_level, block]
    require: D <= R
    factor_of_safety: FS
  - id: wedge.probability
    title: {en: Probability of failure, el: Πιθανότητα αστοχίας}
    chapter: {en: Reliability, el: Αξιοπιστία}
    clause: {en: EN 1990 Annex B, el: EN 1990 Παράρτημα B}
    basis: assumed
    unless: [no_scatter]
    unproved_if: [tails_cut, block_without_end, other_rules]
    for_each: [area]
    require:
      undecided: {not_verified: too_few_samples, supply: [analysis.samples]}
      otherwise: P_up <= P_t
    assumes: scatter_model
    show: [n_f, P_f]
