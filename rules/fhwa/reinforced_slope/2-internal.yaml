format: 1
chapter: {en: Internal stability, el: Εσωτερική ευστάθεια}

notes:
  stands_alone:
    when: T_S <= 0
    en: No circle needs reinforcement to reach the required factor.
    el: Κανένας κύκλος δεν χρειάζεται οπλισμό για να φτάσει τον απαιτούμενο συντελεστή.
  off_the_chart:
    when: >
      is_steel or c_r > 0 or c_b > 0 or phi_b != phi_r or r_u > 0 or i > 0 or q_near > 0.2 * gamma * H
      or not plane_crest or not plain_cover
    en: The chart is for extensible layers in one dry fill without cohesion, with a level crest and a surcharge of at most 0.2 γ H.
    el: Το νομογράφημα αφορά όλκιμους οπλισμούς σε ενιαίο ξηρό επίχωμα χωρίς συνοχή, με οριζόντια στέψη και επιφόρτιση έως 0,2 γ H.
  no_strength_at_face:
    en: Without reinforcement the face has no factor of safety, since the pore pressure leaves it no effective stress.
    el: Χωρίς οπλισμό το πρανές δεν έχει συντελεστή ασφάλειας, επειδή η πίεση πόρων μηδενίζει την ενεργό τάση κοντά στην πρόσοψη.
  chart_substitute:
    en: The FHWA design chart was not at hand. For comparison, two-part wedges on the factored friction angle stand in for it.
    el: Το νομογράφημα της FHWA δεν ήταν διαθέσιμο. Για σύγκριση, το υποκαθιστούν μηχανισμοί δύο σφηνών με την απομειωμένη γωνία τριβής.

axes:
  band:
    title: {en: Zone, el: Ζώνη}
    role: location
    items:
      whole: {label: {en: whole height, el: όλο το ύψος}, when: H <= 6 m}
      top: {label: {en: top zone, el: άνω ζώνη}, when: H > 6 m}
      middle: {label: {en: middle zone, el: μεσαία ζώνη}, when: H > 6 m and n_zones == 3}
      bottom: {label: {en: bottom zone, el: κάτω ζώνη}, when: H > 6 m}

inputs:
  n_zones:
    key: analysis.zones
    symbol: n_z
    default: 3
    clause: &zones {en: "FHWA-NHI-00-043, distribution of the reinforcement", el: "FHWA-NHI-00-043, κατανομή οπλισμού"}
    basis: secondary
  has_chart: analysis.chart
  K_chart: {key: analysis.chart.coefficient, symbol: K}
  top_ratio: {key: analysis.chart.top_ratio, symbol: r_T}
  base_ratio: {key: analysis.chart.base_ratio, symbol: r_B}

formulas:
  follows_circle:
    title: {en: The force is tangent to the circle, el: Η δύναμη εφάπτεται στον κύκλο}
    clause: &force {en: "FHWA-NHI-00-043, required force", el: "FHWA-NHI-00-043, απαιτούμενη δύναμη οπλισμού"}
    basis: secondary
    is: not is_steel and all_over(layer, R_c == 1)
  T_S:
    title: {en: Greatest force that any circle needs, el: Μέγιστη απαιτούμενη δύναμη οπλισμού}
    symbol: T_S,max
    clause: *force
    basis: secondary
    is: (FS_R - FS_U) * M_D / D
  H_zone:
    title: {en: Height of the zone, el: Ύψος ζώνης}
    symbol: H_z
    clause: *zones
    basis: secondary
    is: {band == "whole": H, otherwise: H / n_zones}
  T_zone:
    title: {en: Force of the zone, el: Δύναμη της ζώνης}
    symbol: T_z
    clause: *zones
    basis: secondary
    is:
      band == "whole": T_S
      n_zones == 2 and band == "bottom": 3 / 4 * T_S
      n_zones == 2: 1 / 4 * T_S
      band == "bottom": 1 / 2 * T_S
      band == "middle": 1 / 3 * T_S
      otherwise: 1 / 6 * T_S
  in_zone:  # a layer on a boundary belongs to the zone above, whose base it is
    title: {en: The layer lies in the zone, el: Η στρώση βρίσκεται στη ζώνη}
    clause: *zones
    basis: secondary
    is:
      band == "middle": d > H_zone and d <= 2 * H_zone
      band == "bottom": d > H - H_zone
      otherwise: d <= H_zone
  P_zone:
    title: {en: Allowable strength of a layer of the zone, el: Επιτρεπόμενη δύναμη στρώσης της ζώνης}
    symbol: T_j
    clause: *zones
    basis: secondary
    is: {in_zone: P_d, otherwise: absent}
  S_layer:
    title: {en: Larger spacing next to the layer, el: Μεγαλύτερη απόσταση εκατέρωθεν της στρώσης}
    symbol: S_v
    clause: *zones
    basis: assumed
    is: max(d - d_above, d_below - d)
  T_share:
    title: {en: Share of the zone's force, el: Μερίδιο της δύναμης της ζώνης}
    symbol: T
    clause: *zones
    basis: secondary
    is: {in_zone: T_zone * S_layer / H_zone, otherwise: absent}
  T_layer:
    title: {en: Tension in the layer, el: Εφελκυστική δύναμη της στρώσης}
    symbol: T_max
    clause: *zones
    basis: secondary
    is: max_over(band, T_share)
  P_counted:
    title: {en: Allowable strength of a layer that counts, el: Επιτρεπόμενη δύναμη στρώσης που συνυπολογίζεται}
    symbol: T_j
    clause: *force
    basis: secondary
    is: {is_cut and L_behind >= L_least: P_d, otherwise: absent}
  sigma_v:
    title: {en: Mean effective stress on the anchorage, el: Μέση ενεργός τάση στο μήκος αγκύρωσης}
    symbol: sigma'_v
    clause: &pullout {en: "FHWA-NHI-00-043, pull-out", el: "FHWA-NHI-00-043, εξόλκευση"}
    basis: secondary
    is: {plain_cover: gamma * z_behind * (1 - r_u), otherwise: sigma_behind}
  P_r:
    title: {en: Pull-out resistance, el: Αντίσταση εξόλκευσης}
    clause: *pullout
    basis: secondary
    is: F_star * alpha_sc * sigma_v * L_behind * 2 * R_c
  H_eq:
    title: {en: Equivalent height, el: Ισοδύναμο ύψος}
    symbol: H'
    clause: &chart {en: "FHWA-NHI-00-043, design chart", el: "FHWA-NHI-00-043, νομογράφημα"}
    basis: secondary
    is: H + q_near / gamma
  T_chart:
    title: {en: Force by the chart, el: Δύναμη κατά το νομογράφημα}
    symbol: T_N
    clause: *chart
    basis: secondary
    is:
      has_chart: 0.5 * K_chart * gamma * H_eq**2
      otherwise: {is: T_wedge, assumes: chart_substitute}
  L_T_chart:
    title: {en: Top length by the chart, el: Μήκος στη στέψη κατά το νομογράφημα}
    symbol: L_T
    clause: *chart
    basis: secondary
    is:
      has_chart: top_ratio * H_eq
      otherwise: max(for_case(mechanism, "T_max", x_e) - x_c, 0) + L_least
  L_B_chart:
    title: {en: Base length by the chart, el: Μήκος στη βάση κατά το νομογράφημα}
    symbol: L_B
    clause: *chart
    basis: secondary
    is: {has_chart: base_ratio * H_eq, otherwise: L_B}

values:
  total_force: T_S

checks:
  - id: internal.unreinforced
    title: {en: The slope without reinforcement, el: Το πρανές χωρίς οπλισμό}
    clause: *force
    basis: secondary
    grade: information
    for_each: [surface=unreinforced]
    require:
      F_slip < 0.01: {fail: no_strength_at_face}
      otherwise: F_slip >= FS_R
    factor_of_safety: F_slip

  - id: internal.total_force
    title: {en: Total force of the reinforcement, el: Συνολική δύναμη οπλισμού}
    clause: *force
    basis: secondary
    require: T_S <= sum_over(layer, P_counted)

  - id: internal.chart_force
    title: {en: Total force against the chart, el: Σύγκριση της συνολικής δύναμης με το νομογράφημα}
    clause: *chart
    basis: secondary
    grade: information
    unless: [off_the_chart]
    require: T_S <= T_chart

  - id: internal.zone_force
    title: {en: Force of each zone, el: Δύναμη ανά ζώνη}
    clause: *zones
    basis: secondary
    unless: [stands_alone]
    for_each: [band]
    require: T_zone <= sum_over(layer, P_zone)

  - id: internal.layer_tension
    title: {en: Tension in the layers, el: Εφελκυσμός στρώσεων}
    clause: *zones
    basis: secondary
    unless: [stands_alone]
    for_each: [layer]
    require: T_layer <= P_d
    show: [d, S_layer]
    plot_against: d

  - id: internal.pullout
    title: {en: Pull-out of the layers, el: Εξόλκευση των στρώσεων}
    clause: *pullout
    basis: secondary
    unless: [stands_alone]
    for_each: [layer]
    assumes:
      en: Anchorage is measured behind the circle that needs most force, under the mean soil cover and no surcharge.
      el: Η αγκύρωση μετράται πίσω από τον κύκλο που απαιτεί τη μέγιστη δύναμη, με τη μέση επικάλυψη και χωρίς επιφόρτιση.
    require: T_layer <= P_r / FS_po
    factor_of_safety: P_r / T_layer
    show: [d, L_behind, sigma_v]

  - id: internal.min_embedment
    title: {en: Least anchorage, el: Ελάχιστο μήκος αγκύρωσης}
    clause: *pullout
    basis: secondary
    unless: [stands_alone]
    for_each: [layer]
    require: L_least <= L_behind

  - id: internal.length_chart
    title: {en: Lengths against the chart, el: Σύγκριση των μηκών με το νομογράφημα}
    clause: *chart
    basis: secondary
    grade: information
    unless: [off_the_chart]
    require: L_T_chart <= L_first and L_B_chart <= L_last

  - id: internal.rotational
    title: {en: Rotational stability, el: Κυκλική ολίσθηση}
    clause: &factors {en: "FHWA-NHI-00-043, factors of safety", el: "FHWA-NHI-00-043, συντελεστές ασφάλειας"}
    basis: secondary
    for_each: [surface=internal]
    assumes: layers_in_slips
    require: F_slip >= FS_R
    factor_of_safety: F_slip

  - id: internal.translational
    title: {en: Translational stability, el: Μεταφορική ολίσθηση}
    clause: *factors
    basis: secondary
    require: F_wedge >= FS_R
    factor_of_safety: F_wedge

  - id: internal.compound
    like: internal.rotational
    title: {en: Compound stability, el: Σύνθετη αστοχία}
    for_each: [surface=compound, shape]
