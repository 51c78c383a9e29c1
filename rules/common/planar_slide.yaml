# Planar slides, in a rock_plane or a rock_wedge.
# Each code makes one kind of these binding, and shows the other for comparison.
format: 1
include: [common/rock_slope, common/toppling]
chapter: {en: Stability, el: Ευστάθεια}

checks:
  - id: planar.stability
    title: {en: "Planar sliding: factor of safety", el: "Επίπεδη ολίσθηση: συντελεστής ασφάλειας"}
    clause: Hoek & Bray (1981)
    basis: secondary
    for_each: [mechanism=plane, water_level, block]
    require: F_req * D <= R
    factor_of_safety: FS
    show: [W, D, FS]
  - id: planar.stability_seismic
    like: planar.stability
    title: {en: "Planar sliding in an earthquake: factor of safety", el: "Επίπεδη ολίσθηση σε σεισμό: συντελεστής ασφάλειας"}
    unless: [no_earthquake]
    for_each: [mechanism=plane, quake, block]
  - id: planar.ec7
    title: {en: "Planar sliding: partial factors", el: "Επίπεδη ολίσθηση: επιμέρους συντελεστές"}
    clause: {en: "EN 1997-1, stability of rock masses", el: "EN 1997-1, ευστάθεια βραχόμαζας"}
    basis: secondary
    for_each: [mechanism=plane, stability, water_level, block]
    require: D <= R
    factor_of_safety: FS
  - id: planar.probability
    title: {en: "Planar sliding: probability of failure", el: "Επίπεδη ολίσθηση: πιθανότητα αστοχίας"}
    chapter: {en: Reliability, el: Αξιοπιστία}
    clause: {en: EN 1990 Annex B, el: EN 1990 Παράρτημα B}
    basis: assumed
    unless: [no_scatter]
    unproved_if: [tails_cut, block_without_end, other_rules]
    for_each: [mechanism=plane, area]
    require:
      undecided: {not_verified: too_few_samples, supply: [analysis.samples]}
      otherwise: P_up <= P_t
    assumes: scatter_model
    show: [n_f, P_f]
