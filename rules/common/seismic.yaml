# Seismic coefficients for any structure with a `seismic` block. Every source that the declaration gives is run,
# each with both signs of the vertical coefficient. Outside the axis `quake`, k_h is absent and f_v is 1.
format: 1

notes:
  no_earthquake:
    when: not earthquake
    en: The declaration states that there is no earthquake.
    el: Η δήλωση ορίζει ότι δεν λαμβάνεται σεισμός.
  eak_not_at_hand:
    en: EAK 2000 was not at hand. Its zone accelerations, αh = α/qw and αv = 0.30 α come from texts that quote it.
    el: Το κείμενο του ΕΑΚ 2000 δεν ήταν διαθέσιμο. Οι επιταχύνσεις των ζωνών και οι σχέσεις αh = α/qw και αv = 0,30 α προέρχονται από κείμενα που τον παραθέτουν.
  en1998_not_at_hand:
    en: EN 1998-5 was not at hand. Its coefficients come from published implementations; kv is 0.33 kh only where avg/ag ≤ 0.6 is declared.
    el: Το κείμενο του EN 1998-5 δεν ήταν διαθέσιμο. Οι συντελεστές του προέρχονται από δημοσιευμένες εφαρμογές· kv = 0,33 kh μόνο όταν δηλώνεται avg/ag ≤ 0,6.
  importance_unconfirmed:
    en: The importance factors are those that EAK 2000 gives for buildings. Whether its chapter 5 applies them to earthworks was not confirmed.
    el: Οι συντελεστές σπουδαιότητας είναι εκείνοι του ΕΑΚ 2000 για κτίρια. Δεν επιβεβαιώθηκε αν το κεφάλαιο 5 τους εφαρμόζει στα γεωτεχνικά έργα.

axes:
  quake:
    title: {en: Earthquake, el: Σεισμός}
    items:
      E+: {label: {en: E+, el: Σ+}, when: by_eak}
      E-: {label: {en: E-, el: Σ−}, when: by_eak}
      EN+: {label: {en: EN 1998+, el: EN 1998+}, when: by_en1998}
      EN-: {label: {en: EN 1998-, el: EN 1998−}, when: by_en1998}
      k+: {label: {en: kv+, el: kv+}, when: given(k_h_declared)}
      k-: {label: {en: kv-, el: kv−}, when: given(k_h_declared) and k_v_declared > 0}

inputs:
  earthquake: seismic
  zone: seismic.zone
  q_w: seismic.behaviour_factor
  importance_category: seismic.importance_category
  by_en1998: seismic.en1998
  a_g: {key: seismic.en1998.acceleration, symbol: alpha_g}
  S_soil: {key: seismic.en1998.soil_factor, symbol: S}
  r_wall: {key: seismic.en1998.behaviour_factor, symbol: r, default: 1, clause: EN 1998-5 7.3.2, basis: secondary}
  vertical_ratio: {key: seismic.en1998.vertical_ratio, symbol: a_vg/a_g}
  k_h_declared: {key: seismic.kh, symbol: k_h0}
  k_v_declared: {key: seismic.kv, symbol: k_v0}

formulas:
  by_eak:
    title: {en: The earthquake of EAK 2000 is run, el: Εξετάζεται ο σεισμός του ΕΑΚ 2000}
    clause: &eak {en: EAK 2000 5.3, el: ΕΑΚ 2000 5.3}
    basis: secondary
    is: given(zone)
  restrained:
    title: {en: The structure may not move, el: Η κατασκευή δεν επιτρέπεται να μετακινηθεί}
    clause: *eak
    basis: assumed
    is: false
  alpha_EAK:
    title: {en: Ground acceleration over g, el: Σεισμική επιτάχυνση εδάφους προς g}
    symbol: alpha
    clause: {en: "EAK 2000, zones of 2003", el: "ΕΑΚ 2000, ζώνες του 2003"}
    basis: secondary
    assumes: eak_not_at_hand
    table: {by: [zone], rows: {I: 0.16, II: 0.24, III: 0.36}}
  gamma_I:
    title: {en: Importance factor, el: Συντελεστής σπουδαιότητας}
    clause: {en: "EAK 2000, importance categories", el: "ΕΑΚ 2000, κατηγορίες σπουδαιότητας"}
    basis: secondary
    assumes: importance_unconfirmed
    table: {by: [importance_category], rows: {S1: 0.85, S2: 1.00, S3: 1.15, S4: 1.30}}
  alpha_I:
    title: {en: Design acceleration over g, el: Σεισμική επιτάχυνση σχεδιασμού προς g}
    symbol: alpha_d
    clause: {en: "EAK 2000, importance categories", el: "ΕΑΚ 2000, κατηγορίες σπουδαιότητας"}
    basis: secondary
    is: {given(importance_category): gamma_I * alpha_EAK, otherwise: alpha_EAK}
  may_reduce:  # a wall says whether it is a free gravity wall, on ground that keeps its strength
    title: {en: The factor r may exceed 1, el: Ο συντελεστής r μπορεί να υπερβαίνει το 1}
    clause: EN 1998-5 7.3.2.2
    basis: secondary
    is: not restrained
  k_h:
    title: {en: Horizontal seismic coefficient, el: Οριζόντιος σεισμικός συντελεστής}
    clause: &both {en: EAK 2000 5.3; EN 1998-5 7.3.2, el: ΕΑΚ 2000 5.3· EN 1998-5 7.3.2}
    basis: secondary
    is:
      not at(quake): absent
      quake in ["E+", "E-"] and restrained: alpha_I / min(q_w, 1)
      quake in ["E+", "E-"]: alpha_I / q_w
      quake in ["EN+", "EN-"] and not may_reduce: {is: a_g * S_soil, assumes: en1998_not_at_hand}
      quake in ["EN+", "EN-"]: {is: a_g * S_soil / r_wall, assumes: en1998_not_at_hand}
      otherwise: k_h_declared
  k_v:
    title: {en: Vertical seismic coefficient, el: Κατακόρυφος σεισμικός συντελεστής}
    clause: *both
    basis: secondary
    is:
      not at(quake): absent
      quake in ["E+", "E-"]: 0.30 * alpha_I
      quake in ["k+", "k-"]: k_v_declared
      given(vertical_ratio) and vertical_ratio <= 0.6: 0.33 * k_h
      otherwise: 0.5 * k_h
  f_v:
    title: {en: Factor on weights for the vertical earthquake, el: Συντελεστής βαρών λόγω κατακόρυφου σεισμού}
    clause: *both
    basis: secondary
    is:
      at(quake) and quake in ["E-", "EN-", "k-"]: 1 - k_v
      otherwise: 1 + k_v

notices:
  behaviour_factor:
    when: earthquake and given(zone) and not restrained and q_w > 1
    en: The behaviour factor qw = {q_w} lowers the earthquake; it presumes that the structure may slide.
    el: Ο συντελεστής συμπεριφοράς qw = {q_w} μειώνει τη σεισμική δράση· προϋποθέτει ότι επιτρέπεται ολίσθηση.
  en1998_reduction:
    when: by_en1998 and may_reduce and r_wall > 1
    en: The factor r = {r_wall} of EN 1998-5 lowers the earthquake; it presumes that the structure may slide.
    el: Ο συντελεστής r = {r_wall} του EN 1998-5 μειώνει τη σεισμική δράση· προϋποθέτει ότι επιτρέπεται ολίσθηση.
  en1998_not_reduced:
    when: by_en1998 and not restrained and not may_reduce and r_wall > 1
    en: The declared r = {r_wall} is taken as 1. EN 1998-5 allows more only for a free gravity wall, and not in saturated cohesionless soil prone to high pore pressure.
    el: Ο δηλωμένος r = {r_wall} λαμβάνεται ίσος με 1. Το EN 1998-5 επιτρέπει μεγαλύτερη τιμή μόνο για ελεύθερο τοίχο βαρύτητας, και όχι σε κορεσμένο μη συνεκτικό έδαφος επιρρεπές σε υψηλές πιέσεις πόρων.
  low_importance:
    when: given(zone) and given(importance_category) and importance_category == "S1"
    en: The works are declared of importance category Σ1, which lowers the earthquake of EAK 2000 by the factor {gamma_I}.
    el: Το έργο δηλώνεται κατηγορίας σπουδαιότητας Σ1, που μειώνει τον σεισμό του ΕΑΚ 2000 με συντελεστή {gamma_I}.
