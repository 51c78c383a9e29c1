format: 1
chapter: {en: Durability and fill, el: Ανθεκτικότητα και υλικό επιχώματος}

notes:
  dash:
    en: The code's table shows a dash here; a special study must supply the value.
    el: Ο πίνακας του κανονισμού έχει εδώ παύλα· η τιμή πρέπει να προκύψει από ειδική μελέτη.
  longer_life:
    en: Where the design life exceeds its category's, the corrosion loss is that of the first category whose life covers it; beyond 100 years a study is needed.
    el: Όταν ο χρόνος χρήσης ξεπερνά εκείνον της κατηγορίας, λαμβάνεται η απώλεια της πρώτης κατηγορίας που τον καλύπτει· πέρα από τα 100 έτη απαιτείται μελέτη.
  strict_limits:
    en: The text accepts resistivity and sulfates at their limits, but Table 7-10 does not; the table is followed.
    el: Το κείμενο δέχεται ηλεκτρική αντίσταση και θειικά ίσα με τα όρια, ενώ ο Πίνακας 7-10 όχι· ακολουθείται ο πίνακας.

inputs:
  t_study: special_study.least_thickness
  rho_study: special_study.least_resistivity
  Cl_study: special_study.greatest_chlorides
  SO4_study: special_study.greatest_sulfates
  origin: soils.reinforced.origin
  phi_cq: soils.reinforced.quick_shear_angle

formulas:
  life_class:
    title: {en: Category for corrosion, el: Κατηγορία για τη διάβρωση}
    clause: "10.8"
    basis: code
    is:
      T_life <= T_least: category
      T_life <= 30 years: {is: '"II"', assumes: longer_life}
      T_life <= 70 years: {is: '"III"', assumes: longer_life}
      otherwise: {is: '"IV"', assumes: longer_life}
  e_s_table:
    title: {en: Least loss of thickness, el: Ελάχιστη απώλεια πάχους}
    symbol: e_s_min
    clause: {en: "OMOE 10.8, Tables 5A-10, 5B-10", el: "ΟΜΟΕ 10.8, Πίνακες 5A-10, 5B-10"}
    basis: code
    unit: mm
    table:
      by: [protection, environment, life_class]
      columns: [I, II, III, IV]
      rows:
        galvanised:
          A: [0.0, 0.5, 1.0, 1.5]
          B: [0.0, 1.0, 1.5, 2.0]
          C: [0.0, study, study, study]
          D: [study, study, study, study]
        none:
          A: [0.5, 1.5, 3.0, 4.0]
          B: [0.5, 2.0, 4.0, 5.0]
          C: [1.0, 3.0, 5.0, 7.0]
          D: [study, study, study, study]
  t_table:
    title: {en: Least thickness, el: Ελάχιστο πάχος}
    symbol: t_min
    clause: {en: "OMOE 10.7.3.3, Tables 3-10, 4-10", el: "ΟΜΟΕ 10.7.3.3, Πίνακες 3-10, 4-10"}
    basis: code
    unit: mm
    table:
      by: [protection, environment, category]
      columns: [I, II, III, IV]
      rows:
        galvanised:
          A: [dash, 3.0, 4.0, 5.0]
          B: [dash, 3.0, 5.0, 5.0]
        none:
          A: [3.0, 4.0, dash, dash]
          B: [3.0, 5.0, dash, dash]
  has_no_least_thickness:
    title: {en: The code sets no least thickness, el: Ο κανονισμός δεν ορίζει ελάχιστο πάχος}
    clause: 10.7.3.3
    basis: assumed
    is: protection == "galvanised" and category == "I" and is_tabulated
  is_tabulated:
    title: {en: The tables cover the environment, el: Οι πίνακες καλύπτουν το περιβάλλον}
    clause: 10.7.3.3, 10.14.5
    basis: code
    is: environment in ["A", "B"]
  needs_study:
    title: {en: The tables leave a value to a study, el: Οι πίνακες παραπέμπουν σε μελέτη}
    clause: "10.8"
    basis: code
    is:
      not is_tabulated: true
      is_sheet: polymer == "other"
      otherwise: T_life > 100 years or not (given(t_table) or has_no_least_thickness)
  e_s:
    title: {en: Loss of thickness, el: Απώλεια πάχους από διάβρωση}
    clause: "10.8"
    basis: code
    unit: mm
    is:
      given(e_s_table) and T_life <= 100 years: max(e_s_table, e_s_declared)
      not given(e_s_declared): {not_verified: study, supply: [reinforcement.thickness_loss]}
      is_studied and given(e_s_table): max(e_s_table, e_s_declared)
      is_studied: e_s_declared
      otherwise: {not_verified: study, supply: [attestations.durability.special_study]}
  rho_min:
    title: {en: Least resistivity, el: Ελάχιστη ηλεκτρική αντίσταση}
    clause: {en: "OMOE 10.14.5.2.1, Table 7-10", el: "ΟΜΟΕ 10.14.5.2.1, Πίνακας 7-10"}
    basis: code
    unit: ohm*cm
    assumes: strict_limits
    table: {by: [environment], rows: {A: 1000, B: 3000}}
  Cl_max:
    title: {en: Greatest chlorides, el: Μέγιστα χλωριούχα}
    clause: {en: "OMOE 10.14.5.2.2, Table 7-10", el: "ΟΜΟΕ 10.14.5.2.2, Πίνακας 7-10"}
    basis: code
    unit: mg/kg
    table: {by: [environment], rows: {A: 200, B: 100}}
  SO_4_max:
    title: {en: Greatest sulfates, el: Μέγιστα θειικά}
    clause: {en: "OMOE 10.14.5.2.2, Table 7-10", el: "ΟΜΟΕ 10.14.5.2.2, Πίνακας 7-10"}
    basis: code
    unit: mg/kg
    table: {by: [environment], rows: {A: 1000, B: 500}}

notices:
  above_quick_shear:
    when: p_fines > 15 % and phi_1 > phi_cq
    en: The fill is rich in fines, and its friction angle of {phi_1} exceeds the {phi_cq} of the quick shear test; it presumes full drainage.
    el: Το υλικό έχει πολλά λεπτόκοκκα, και η γωνία τριβής {phi_1} υπερβαίνει τις {phi_cq} της ταχείας διάτμησης· προϋποθέτει πλήρη στράγγιση.

checks:
  - id: durability.min_thickness
    title: {en: Least thickness of the steel, el: Ελάχιστο πάχος οπλισμού}
    clause: 10.7.3.3
    basis: code
    unless:
      - geosynthetic
      - when: has_no_least_thickness
        en: The code sets no least thickness for galvanised steel in category I.
        el: Ο κανονισμός δεν ορίζει ελάχιστο πάχος για επιψευδαργυρωμένο χάλυβα στην κατηγορία I.
    for_each: [layer]
    require:
      given(t_table): t_least >= t_table
      is_studied: t_least >= t_study
      otherwise: {not_verified: study, supply: [attestations.durability.special_study]}

  - id: durability.sacrificial_thickness
    clause: "10.8"
    basis: code

  - id: durability.special_study
    clause: "10.8"
    basis: code

  - id: durability.zinc_coating
    clause: "10.8"
    basis: code

  - id: fill.suitability
    clause: 10.14.1, 10.14.4
    basis: code

  - id: fill.special_origin
    title: {en: Fill of special origin, el: Υλικό ειδικής προέλευσης}
    clause: 10.14.3
    basis: code
    unless:
      - when: origin in ["natural", "quarry"]
        en: The fill is natural or from a quarry.
        el: Το υλικό είναι φυσικό ή προέλευσης λατομείου.
    attest:
      en: The fill has been tested, studied and accepted by the Authority.
      el: Το υλικό έχει εξεταστεί εργαστηριακά, έχει μελετηθεί και έχει γίνει αποδεκτό από την Υπηρεσία.

  - id: fill.uniformity
    title: {en: Uniformity of the fill, el: Συντελεστής ομοιομορφίας}
    clause: 10.14.4.1
    basis: code
    require: C_u >= 2
  - id: fill.grading
    clause: 10.14.4.1
    basis: code
    require: p_250 >= 100 % and p_75 >= 75 % and p_10 >= 10 %
  - id: fill.fines
    clause: 10.14.4.1
    basis: code
    require:
      p_fines <= 15 %: p_fines <= 15 %
      p_15 < 10 %: p_15 < 10 %
      p_15 > 20 %: p_15 <= 20 %
      is_sheet or surface == "ribbed": phi_cq >= 25 deg
      otherwise: phi_cq >= 22 deg

  - id: fill.ph
    clause: 10.14.5.1
    basis: code
    require:
      is_tabulated: 5 <= pH <= 10
      is_studied: pH_min_study <= pH <= pH_max_study
      otherwise: {not_verified: study, supply: [attestations.durability.special_study]}
  - id: fill.resistivity
    clause: 10.14.5.2.1
    basis: code
    require:
      is_tabulated: rho > rho_min
      is_studied: rho > rho_study
      otherwise: {not_verified: study, supply: [attestations.durability.special_study]}
  - id: fill.chlorides
    clause: 10.14.5.2.2
    basis: code
    require:
      is_tabulated and not given(Cl) and rho > 5000 ohm*cm: {not_applicable: high_resistivity}
      is_tabulated: Cl < Cl_max
      is_studied: Cl < Cl_study
      otherwise: {not_verified: study, supply: [attestations.durability.special_study]}
  - id: fill.sulfates
    clause: 10.14.5.2.2
    basis: code
    require:
      is_tabulated and not given(SO_4) and rho > 5000 ohm*cm: {not_applicable: high_resistivity}
      is_tabulated: SO_4 < SO_4_max
      is_studied: SO_4 < SO4_study
      otherwise: {not_verified: study, supply: [attestations.durability.special_study]}

  - id: fill.test_methods
    title: {en: Test methods, el: Μέθοδοι δοκιμών}
    clause: 10.14.4, 10.14.5
    basis: code
    attest:
      en: Sampling, drying, extraction and testing follow the prescribed standards; chlorides are the mean of three samples.
      el: Δειγματοληψία, ξήρανση, εκχύλιση και δοκιμές ακολουθούν τα προβλεπόμενα πρότυπα· τα χλωριούχα είναι ο μέσος όρος τριών δειγμάτων.
