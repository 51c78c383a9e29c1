# Layers that dip into the face, cut into columns by cross joints. A code gives F_toppling, the factor that they need.
format: 1
include: [common/rock_slope]
chapter: {en: Toppling, el: Ανατροπή}

notes:
  no_columns:
    when: not has_columns
    en: No width of the blocks is declared, so toppling is not calculated.
    el: Δεν δηλώνεται πλάτος των τεμαχών, οπότε η ανατροπή δεν υπολογίζεται.
  dry_columns:
    en: The columns are rigid and stand on cross joints square to them. Neither their sides nor their bases have cohesion or roughness, and no support holds them.
    el: Οι στήλες είναι άκαμπτες και εδράζονται σε εγκάρσιες ασυνέχειες κάθετες σε αυτές. Ούτε στις παρειές ούτε στις βάσεις τους λαμβάνεται συνοχή ή τραχύτητα, και δεν προσμετράται υποστήριξη.
  columns_pushed:
    when: is_pushed and not attested("toppling.study")
    supply: [attestations.toppling.study]
    en: The columns stand when dry, but the method takes no account of water or of external forces.
    el: Οι στήλες ευσταθούν εν ξηρώ, αλλά η μέθοδος δεν λαμβάνει υπόψη νερό ή εξωτερικές δυνάμεις.
  columns_held:
    en: The columns do not stand by friction alone with the required factor, and the method takes no account of their support.
    el: Οι στήλες δεν ευσταθούν μόνο με τριβή με τον απαιτούμενο συντελεστή, και η μέθοδος δεν λαμβάνει υπόψη την υποστήριξή τους.
  columns_lock:
    en: The columns need a friction angle above 42°, where they stand only by jamming and the method cannot be trusted.
    el: Οι στήλες χρειάζονται γωνία τριβής άνω των 42°, όπου ευσταθούν μόνο με αλληλοσφήνωση και η μέθοδος δεν είναι αξιόπιστη.
  columns_fall:
    en: No friction angle up to 45° holds the columns, and they may count on no more.
    el: Καμία γωνία τριβής έως 45° δεν συγκρατεί τις στήλες, και δεν διατίθεται μεγαλύτερη.
  not_the_layers:
    en: The joint does not form the columns.
    el: Η ασυνέχεια δεν σχηματίζει τις στήλες.

inputs:
  has_support: support
  has_external_loads: external_loads
  phi_cross: {key: toppling.base_friction_angle, symbol: phi_c, default: phi_j, clause: &toppling Goodman & Bray (1976), basis: assumed}

formulas:
  dips_outwards:
    title: {en: The joint may be the base of the columns, el: Η ασυνέχεια μπορεί να αποτελεί βάση των στηλών}
    clause: *toppling
    basis: assumed
    is: Delta_alpha <= Delta_alpha_max
  phi_outwards:
    title: {en: Friction angle of a joint that the columns may stand on, el: Γωνία τριβής ασυνέχειας όπου μπορεί να εδράζονται οι στήλες}
    symbol: phi_j,b
    clause: *toppling
    basis: assumed
    is: {Delta_alpha <= 45 deg and psi_j < psi_f: phi_j, otherwise: absent}
  phi_base:
    title: {en: Friction angle of the bases of the columns, el: Γωνία τριβής στις βάσεις των στηλών}
    symbol: phi_b
    clause: *toppling
    basis: assumed
    is: min(phi_cross, min_over(joint, phi_outwards))
  psi_inwards:
    title: {en: Dip into the face, el: Κλίση προς το εσωτερικό του πρανούς}
    symbol: psi_d
    clause: *toppling
    basis: assumed
    is: {dips_inwards: psi_j, otherwise: 0 deg}
  forms_columns:  # blocks can topple where layers cannot slip on one another, so the steepest set always counts
    title: {en: The joint forms the columns, el: Η ασυνέχεια σχηματίζει τις στήλες}
    clause: *toppling
    basis: assumed
    is: dips_inwards and (psi_j >= psi_t or psi_j >= max_over(joint, psi_inwards))
  psi_b:
    title: {en: Dip of the base of each column, el: Κλίση της βάσης κάθε στήλης}
    clause: *toppling
    basis: assumed
    is: 90 deg - psi_j
  step_least:
    title: {en: Least angle by which the steps steepen the base, el: Ελάχιστη αύξηση της κλίσης της βάσης λόγω των βαθμίδων}
    symbol: Delta_psi_1
    clause: *toppling
    basis: assumed
    is: 10 deg
  step_most:
    title: {en: Greatest angle by which the steps steepen the base, el: Μέγιστη αύξηση της κλίσης της βάσης λόγω των βαθμίδων}
    symbol: Delta_psi_2
    clause: *toppling
    basis: assumed
    is: 30 deg
  f_permanent_top:
    title: {en: Factor on permanent loads on the columns, el: Συντελεστής μόνιμων φορτίων επί των στηλών}
    symbol: f_G
    clause: *toppling
    basis: assumed
    is: {overall: gamma_G_surface / gamma_G, otherwise: 1}
  f_variable_top:
    title: {en: Factor on variable loads on the columns, el: Συντελεστής μεταβλητών φορτίων επί των στηλών}
    symbol: f_Q
    clause: *toppling
    basis: assumed
    is: {overall: psi_Q * gamma_Q_surface / gamma_G, otherwise: psi_Q}
  F_toppling:
    title: {en: Factor that the friction of the columns needs, el: Απαιτούμενος συντελεστής επί της τριβής των στηλών}
    symbol: F_t
    clause: *toppling
    basis: assumed
    is:
      not overall: F_req
      on_effects: gamma_G * gamma_phi * gamma_R_slope
      otherwise: gamma_phi * gamma_R_slope
  is_pushed:
    title: {en: Water or external forces act on the columns, el: Στις στήλες δρουν νερό ή εξωτερικές δυνάμεις}
    clause: *toppling
    basis: assumed
    is: is_wet or has_external_loads
  are_jammed:  # towards 45° the smallest toe block would hold any force
    title: {en: The columns stand only by jamming, el: Οι στήλες ευσταθούν μόνο με αλληλοσφήνωση}
    clause: *toppling
    basis: assumed
    is: sqrt(tan(phi_j) * tan(phi_base)) / F_columns > tan(42 deg)
  is_beyond_method:
    title: {en: The method cannot decide, el: Η μέθοδος δεν μπορεί να αποφανθεί}
    clause: *toppling
    basis: assumed
    is: (has_support and (not has_limit or F_columns < F_toppling)) or (F_columns >= F_toppling and are_jammed)

refusals:
  nothing_to_topple:
    when: has_columns and not any_over(joint, dips_inwards)
    key: toppling
    en: No joint dips into the face, within 20°, so none forms columns. Declare that joint, or leave this out.
    el: Καμία ασυνέχεια δεν κλίνει προς το εσωτερικό του πρανούς, εντός 20°, ώστε να σχηματίζει στήλες. Δηλώστε την ή παραλείψτε το πεδίο.

notices:
  recalled_toppling:
    when: has_columns
    en: Toppling follows the method of Goodman and Bray, derived again from statics; their text was not at hand.
    el: Η ανατροπή υπολογίζεται με τη μέθοδο των Goodman και Bray, όπως προκύπτει από τη στατική· το κείμενό τους δεν ήταν διαθέσιμο.

checks:
  - id: toppling.blocks
    title: {en: Toppling of blocks, el: Ανατροπή τεμαχών}
    clause: *toppling
    basis: assumed
    unless: [no_columns]
    for_each: [joint]
    assumes: dry_columns
    unproved_if: [columns_pushed]
    require:
      not forms_columns: {not_applicable: not_the_layers}
      is_beyond_method and attested("toppling.study"): {information: {en: The method cannot decide; a separate study is attested., el: Η μέθοδος δεν μπορεί να αποφανθεί· βεβαιώνεται χωριστή μελέτη.}}
      is_beyond_method and has_support: {not_verified: columns_held, supply: [attestations.toppling.study]}
      is_beyond_method: {not_verified: columns_lock, supply: [attestations.toppling.study]}
      not has_limit: {fail: columns_fall}
      otherwise: F_columns >= F_toppling
    factor_of_safety: F_columns
    show: [psi_base, n_columns]
  - id: toppling.blocks_seismic
    like: toppling.blocks
    title: {en: Toppling of blocks in an earthquake, el: Ανατροπή τεμαχών σε σεισμό}
    unless: [no_columns, no_earthquake]
    for_each: [quake, joint]

usual:
  column_friction:
    keys: [toppling.base_friction_angle]
    up_to: 45 deg
    typical: 0.8
    clause: {en: "Hoek and Bray, Rock Slope Engineering, typical properties", el: "Hoek και Bray, Rock Slope Engineering, τυπικές ιδιότητες"}
    basis: assumed
  column_width:
    keys: [toppling.block_width]
    up_to: 3 m
    typical: 0.3
    clause: {en: "ISRM (1978), classes of the spacing of joints", el: "ISRM (1978), κατηγορίες απόστασης ασυνεχειών"}
    basis: assumed
