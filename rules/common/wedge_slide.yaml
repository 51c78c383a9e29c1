# Wedges in a slope, in a rock_wedge or a rock_plane.
# Each code makes one kind of these binding, and shows the other for comparison.
format: 1
include: [common/rock_slope]
chapter: {en: Stability, el: Ευστάθεια}

axes:
  bearing:
    title: {en: Trend of the earthquake, el: Διεύθυνση του σεισμού}
    items:
      worst: {label: {en: worst trend, el: δυσμενέστερη διεύθυνση}}

notes:
  one_set:
    when: not any_pair
    en: A single set of joints forms no wedge.
    el: Μία μόνο οικογένεια ασυνεχειών δεν σχηματίζει σφήνα.

formulas:
  any_trend: {is: at(bearing) and bearing == "worst"}

checks:
  - id: slope_wedge.stability
    title: {en: "Wedge sliding: factor of safety", el: "Σφηνοειδής ολίσθηση: συντελεστής ασφάλειας"}
    clause: Hoek, Bray & Boyd (1973)
    basis: secondary
    for_each: [mechanism=wedge, water_level, block]
    require: F_req * D <= R
    factor_of_safety: FS
    show: [W, D, FS]
  - id: slope_wedge.stability_seismic
    like: slope_wedge.stability
    title: {en: "Wedge sliding in an earthquake: factor of safety", el: "Σφηνοειδής ολίσθηση σε σεισμό: συντελεστής ασφάλειας"}
    unless: [no_earthquake]
    for_each: [mechanism=wedge, quake, block]
  - id: slope_wedge.any_trend_seismic
    like: slope_wedge.stability
    title: {en: Wedge sliding in an earthquake of any trend, el: Σφηνοειδής ολίσθηση σε σεισμό τυχούσας διεύθυνσης}
    basis: assumed
    grade: binding  # an earthquake has no set trend, and a wedge on one joint does not move along the intersection
    unless: [no_earthquake]
    for_each: [mechanism=wedge, bearing, quake, block]
    show: [alpha_E, D]
  - id: slope_wedge.ec7
    title: {en: "Wedge sliding: partial factors", el: "Σφηνοειδής ολίσθηση: επιμέρους συντελεστές"}
    clause: {en: "EN 1997-1, stability of rock masses", el: "EN 1997-1, ευστάθεια βραχόμαζας"}
    basis: secondary
    for_each: [mechanism=wedge, stability, water_level, block]
    require: D <= R
    factor_of_safety: FS
  - id: slope_wedge.probability
    title: {en: "Wedge sliding: probability of failure", el: "Σφηνοειδής ολίσθηση: πιθανότητα αστοχίας"}
    chapter: {en: Reliability, el: Αξιοπιστία}
    clause: {en: EN 1990 Annex B, el: EN 1990 Παράρτημα B}
    basis: assumed
    unless: [no_scatter, one_set]
    unproved_if: [tails_cut, block_without_end, other_rules]
    for_each: [mechanism=wedge, area]
    require:
      undecided: {not_verified: too_few_samples, supply: [analysis.samples]}
      otherwise: P_up <= P_t
    assumes: scatter_model
    show: [n_f, P_f]
