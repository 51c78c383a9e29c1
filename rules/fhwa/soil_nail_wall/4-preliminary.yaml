# From readings of the design charts, or else from the search that such charts are made with. It proves nothing.
format: 1
chapter: {en: Nails, el: Ήλοι}

notes:
  no_chart:
    when: not (has_chart or sizing_asked)
    en: No readings of the design charts are declared, and analysis.preliminary does not ask for a search in their place.
    el: Δεν δηλώνονται τιμές από τα διαγράμματα προμελέτης, ούτε ζητείται αναζήτηση στη θέση τους με το analysis.preliminary.
  sized_by_wedges:
    en: In place of the design charts, the declared rows are given the one length that just meets the global factor. The ground is the top stratum throughout, drained, dry and unloaded; only the allowable bond limits a nail.
    el: Στη θέση των διαγραμμάτων προμελέτης, οι δηλωμένες σειρές λαμβάνουν το ενιαίο μήκος που μόλις εξασφαλίζει τον συντελεστή συνολικής ευστάθειας. Το έδαφος είναι παντού το ανώτερο στρώμα, στραγγισμένο, ξηρό και αφόρτιστο· τη δύναμη του ήλου περιορίζει μόνο η επιτρεπόμενη συνάφεια.
  force_differs:
    en: The search reproduces the one length that survives of the design charts, but gives a greater force than they do, 0.31 against 0.195.
    el: Η αναζήτηση αναπαράγει το μοναδικό μήκος που σώζεται από τα διαγράμματα προμελέτης, αλλά δίνει μεγαλύτερη ανηγμένη δύναμη, 0,31 έναντι 0,195.

inputs:
  sizing_asked: analysis.preliminary
  has_chart: chart_readings
  LH_chart: {key: chart_readings.length_ratio, symbol: l_0}
  t_chart: {key: chart_readings.force_ratio, symbol: t_0}
  C_1L: chart_readings.length_correction
  C_1F: chart_readings.force_correction

formulas:
  H_eq:
    title: {en: Height with the surcharge, el: Ισοδύναμο ύψος με την επιφόρτιση}
    clause: &charts {en: "FHWA GEC 7, preliminary design charts", el: "FHWA GEC 7, διαγράμματα προμελέτης"}
    basis: secondary
    is: H + q_f / gamma_top
  q_a:
    title: {en: Allowable bond of the top stratum, el: Επιτρεπόμενη συνάφεια ανώτερου στρώματος}
    clause: *charts
    basis: secondary
    is: q_top / FS_P
  mu:
    title: {en: "Normalised bond, by which the charts are read", el: Ανηγμένη συνάφεια για την ανάγνωση των διαγραμμάτων}
    clause: *charts
    basis: secondary
    is: q_a / gamma_top * min_over(layer, D_DH / (S_H * S_V))
  c_star:
    title: {en: Normalised cohesion, el: Ανηγμένη συνοχή}
    symbol: c*
    clause: *charts
    basis: secondary
    is: c_top / (gamma_top * H)
  C_2c:
    title: {en: Correction for cohesion, el: Διόρθωση για τη συνοχή}
    symbol: C_2
    clause: *charts
    basis: secondary
    is: max(0.85, 1.09 - 4 * c_star)
  C_3L:
    title: {en: Correction for the global factor, el: Διόρθωση για τον συντελεστή συνολικής ευστάθειας}
    clause: *charts
    basis: secondary
    is: max(1, 0.52 * FS_G + 0.30)
  LH_pre:
    title: {en: Ratio of length to height, el: Λόγος μήκους προς ύψος}
    symbol: l_c
    clause: *charts
    basis: secondary
    is:
      has_chart: C_1L * C_2c * C_3L * LH_chart
      otherwise: {is: L_sized / H, assumes: sized_by_wedges}
  T_sized:
    title: {en: "Mean nail force for limit equilibrium, in preliminary design", el: "Μέση δύναμη ήλων για οριακή ισορροπία, κατά την προμελέτη"}
    symbol: T_avg,c
    clause: *charts
    basis: assumed
    assumes: force_differs
    unit: kN
    is: >-
      max(W_sized * sin(psi_sized - phi_sized) - C_sized * cos(phi_sized), 0)
      / sum_over(layer, cos(psi_sized + i - phi_sized) / S_H)
  t_pre:
    title: {en: Normalised force, el: Ανηγμένη δύναμη}
    symbol: t_c
    clause: *charts
    basis: secondary
    is:
      has_chart: C_1F * C_2c * t_chart
      otherwise: T_sized * r_sized / (gamma_top * H * max_over(layer, S_H * S_V))
  T_pre:
    title: {en: Greatest nail force of the preliminary design, el: Μέγιστη δύναμη ήλου κατά την προμελέτη}
    symbol: T_c
    clause: *charts
    basis: secondary
    is: t_pre * gamma_top * H_eq * max_over(layer, S_H * S_V)
  R_pre:
    title: {en: Strength that the bar then needs, el: Απαιτούμενη αντοχή της ράβδου}
    symbol: R_T,c
    clause: *charts
    basis: secondary
    is: max_over(layer, FS_bar) * T_pre
  A_pre:
    title: {en: Area that the bar then needs, el: Απαιτούμενο εμβαδόν της ράβδου}
    symbol: A_t,c
    clause: *charts
    basis: secondary
    unit: mm2
    is: R_pre / min_over(layer, f_y)

checks:
  - id: preliminary.length
    title: {en: Preliminary length of the nails, el: Μήκος ήλων κατά την προμελέτη}
    clause: *charts
    basis: secondary
    grade: information
    unless: [no_chart]
    require: LH_pre * H_eq
    show: [mu]
  - id: preliminary.force
    like: preliminary.length
    title: {en: Preliminary force of the nails, el: Δύναμη ήλου κατά την προμελέτη}
    require: T_pre
    show: [A_pre]
