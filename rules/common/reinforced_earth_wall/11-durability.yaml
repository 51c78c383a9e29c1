format: 1
chapter: {en: Durability and fill, el: Ανθεκτικότητα και υλικό επιχώματος}

notes:
  study:
    en: The code leaves this value to a special study.
    el: Ο κανονισμός παραπέμπει για την τιμή αυτή σε ειδική μελέτη.
  high_resistivity:
    en: Salts need no test when the resistivity exceeds 5000 Ω·cm.
    el: Δεν απαιτείται μέτρηση αλάτων όταν η ηλεκτρική αντίσταση ξεπερνά τα 5000 Ω·cm.
  steel:
    when: not is_sheet
    en: The reinforcement is of steel.
    el: Ο οπλισμός είναι χαλύβδινος.
  not_galvanised:
    when: protection != "galvanised"
    en: The steel is not galvanised.
    el: Ο χάλυβας δεν είναι επιψευδαργυρωμένος.

inputs:
  protection: reinforcement.protection
  e_s_declared: {key: reinforcement.thickness_loss, symbol: e_s0, default: absent}
  pH_min_study: special_study.least_ph
  pH_max_study: special_study.greatest_ph
  C_u: soils.reinforced.uniformity
  pH: soils.reinforced.ph
  rho: soils.reinforced.resistivity
  Cl: soils.reinforced.chlorides
  SO_4_declared: {key: soils.reinforced.sulfates, symbol: SO_4_0, default: absent}
  SO_3: {key: soils.reinforced.sulfates_as_so3, default: absent}

formulas:
  is_studied:
    title: {en: A special study is attested, el: Βεβαιώνεται ειδική μελέτη}
    clause: {en: Materials, el: Υλικά}
    basis: code
    is:
      attested("durability.special_study"): true
      otherwise: {not_verified: study, supply: [attestations.durability.special_study]}
  SO_4:
    title: {en: Sulfates, el: Θειικά}
    clause: {en: Materials, el: Υλικά}
    basis: code
    unit: mg/kg
    is:
      given(SO_4_declared) or given(SO_3): max(SO_4_declared, SO_3 / 0.833)
      otherwise:
        not_verified: {en: The sulfates must be measured., el: Απαιτείται μέτρηση των θειικών.}
        supply: [soils.reinforced.sulfates]
  t_least:
    title: {en: Thinnest steel of the layer, el: Ελάχιστο πάχος χάλυβα της στρώσης}
    symbol: t_s
    clause: {en: Geometry, el: Γεωμετρία}
    basis: code
    unit: mm
    is: {not is_mat: t_0, otherwise: "min(t_0, d_t)"}

values:
  thickness_loss: e_s

checks:
  - id: durability.sacrificial_thickness
    title: {en: Allowance for corrosion, el: Θυσιαζόμενο πάχος}
    unless: [geosynthetic]
    for_each: [layer]
    require:
      given(e_s_declared) and given(e_s_table): e_s_declared >= e_s_table and e_s < t_least
      otherwise: e_s < t_least

  - id: durability.special_study
    title: {en: Special study of durability, el: Ειδική μελέτη ανθεκτικότητας}
    unless:
      - when: not needs_study
        en: The code gives every value needed.
        el: Ο κανονισμός δίνει όλες τις απαιτούμενες τιμές.
    attest:
      en: A referenced study supplies the losses and limits that the code does not.
      el: Οι απώλειες και τα όρια που δεν δίνει ο κανονισμός προκύπτουν από την αναφερόμενη μελέτη.

  - id: durability.zinc_coating
    title: {en: Zinc coating, el: Επιψευδαργύρωση}
    unless: [geosynthetic, not_galvanised]
    attest:
      en: The mass of zinc meets the system's approval, as proved by a stripping test.
      el: Το βάρος της επιψευδαργύρωσης πληροί την έγκριση του συστήματος, όπως αποδεικνύει δοκιμή αποψευδαργύρωσης.

  - id: fill.suitability
    title: {en: Suitability of the fill, el: Καταλληλότητα υλικού επιχώματος}
    attest:
      en: The fill holds nothing organic, perishable, water-sensitive, combustible, frozen or too wet, and can be compacted in the lifts used.
      el: Το υλικό δεν περιέχει φυτικά, φθειρόμενα, ευαίσθητα στο νερό, αυταναφλεγόμενα, παγωμένα ή υπερβολικά υγρά συστατικά, και συμπυκνώνεται στα πάχη στρώσεων που χρησιμοποιούνται.
  - id: fill.grading
    title: {en: Grading of the fill, el: Κοκκομετρική διαβάθμιση επιχώματος}
  - id: fill.fines
    title: {en: Fines in the fill, el: Ποσοστό λεπτοκόκκων επιχώματος}
  - id: fill.ph
    title: {en: pH of the fill, el: pH επιχώματος}
  - id: fill.polymer_ph
    title: {en: pH of the fill for the polymer, el: pH επιχώματος για το πολυμερές}
    clause: FHWA-NHI-10-024 3.2
    basis: secondary
    unless: [steel]
    require:
      polymer == "polyester": 3 < pH < 9
      polymer != "other": pH > 3
      is_studied: pH_min_study <= pH <= pH_max_study
      otherwise: {not_verified: study, supply: [attestations.durability.special_study]}
  - id: fill.resistivity
    title: {en: Resistivity of the fill, el: Ηλεκτρική αντίσταση επιχώματος}
  - id: fill.chlorides
    title: {en: Chlorides in the fill, el: Χλωριούχα επιχώματος}
  - id: fill.sulfates
    title: {en: Sulfates in the fill, el: Θειικά επιχώματος}
