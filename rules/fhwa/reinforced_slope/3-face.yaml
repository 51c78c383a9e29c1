format: 1
chapter: {en: Face and drainage, el: Πρόσοψη και αποστράγγιση}

notes:
  no_secondary:
    when: not has_secondary
    en: No secondary layers are declared.
    el: Δεν δηλώνονται δευτερεύοντες οπλισμοί.
  face_is_held:
    when: facing != "open" and S_face <= S_face_max
    en: The face is wrapped or has a facing, and the layers are close.
    el: Η πρόσοψη έχει αναδίπλωση ή επένδυση και οι στρώσεις είναι πυκνές.
  hard_face:
    when: facing in ["gabions", "blocks"]
    en: A hard facing armours the face.
    el: Η σκληρή επένδυση θωρακίζει την πρόσοψη.
  no_groundwater:
    when: not (has_water or has_head)
    en: The declaration states that there is no water.
    el: Η δήλωση ορίζει ότι δεν υπάρχει νερό.
  open_layers:
    when: kind != "geotextile"
    en: Grids and strips let water pass.
    el: Τα γεωπλέγματα και τα ελάσματα δεν εμποδίζουν τη ροή του νερού.

inputs:
  has_secondary: reinforcement.secondary
  S_sec: reinforcement.secondary.vertical_spacing
  L_sec: reinforcement.secondary.length
  z_face: {key: facing.saturated_depth, symbol: z}
  gamma_g: soils.reinforced.saturated_unit_weight
  gamma_w: {key: water.unit_weight, default: 9.81 kN/m3, clause: {en: fresh water, el: γλυκό νερό}, basis: code}
  d_flow: {key: facing.runoff_depth, symbol: d_w}
  erosion_protection: facing.erosion_protection
  k_fill: soils.reinforced.permeability
  k_layer: {key: reinforcement.permeability, symbol: k_g}

formulas:
  S_face:
    title: {en: Spacing of the layers at the face, el: Απόσταση των οπλισμών στην πρόσοψη}
    symbol: S_f
    clause: &face {en: "FHWA-NHI-00-043, stability of the face", el: "FHWA-NHI-00-043, ευστάθεια πρόσοψης"}
    basis: secondary
    is: {has_secondary: "min(S_max, S_sec)", otherwise: S_max}
  S_face_max:
    title: {en: Spacing that needs no analysis of the face, el: Απόσταση για την οποία δεν απαιτείται ανάλυση της πρόσοψης}
    symbol: S_lim
    clause: {en: "FHWA-NHI-10-025, facing of slopes", el: "FHWA-NHI-10-025, πρόσοψη πρανών"}
    basis: secondary
    is: {'facing in ["gabions", "blocks"]': 0.80 m, otherwise: 0.40 m}
  gamma_buoyant:
    title: {en: Buoyant unit weight, el: Βάρος υπό άνωση}
    symbol: gamma'
    clause: *face
    basis: secondary
    is: gamma_g - gamma_w
  FS_face:
    title: {en: Factor on a surficial slip, el: Συντελεστής ασφάλειας σε επιφανειακή ολίσθηση}
    symbol: FS_f
    clause: *face
    basis: secondary
    is: >
      (c_r * H + gamma_buoyant * H * z_face * cos(beta)**2 * tan(phi_r)
      + F_g * (cos(beta) * sin(beta) + sin(beta)**2 * tan(phi_r)))
      / (gamma_g * H * z_face * cos(beta) * sin(beta))
  tau_flow:
    title: {en: Tractive stress of the runoff, el: Συρτική τάση της ροής}
    symbol: lambda
    clause: &erosion {en: "FHWA-NHI-00-043, erosion of the face", el: "FHWA-NHI-00-043, διάβρωση πρόσοψης"}
    basis: secondary
    is: d_flow * gamma_w * tan(beta)

checks:
  - id: face.spacing
    title: {en: Spacing at the face, el: Απόσταση οπλισμών στην πρόσοψη}
    clause: *face
    basis: secondary
    grade: advisory  # a wider spacing calls for face.surficial
    require: S_face <= S_face_max

  - id: face.secondary_length
    title: {en: Length of the secondary layers, el: Μήκος δευτερευόντων οπλισμών}
    clause: *face
    basis: secondary
    unless: [no_secondary]
    require: L_sec >= 1.2 m

  - id: face.surficial
    title: {en: Surficial stability, el: Επιφανειακή ευστάθεια}
    clause: *face
    basis: secondary
    unless: [face_is_held]
    assumes:
      en: No factor is stated for a surficial slip; that of the slope is required. Each layer gives the lesser of its strength and its bond behind the slip.
      el: Δεν ορίζεται συντελεστής για την επιφανειακή ολίσθηση· απαιτείται εκείνος του πρανούς. Κάθε στρώση δίνει το ελάχιστο της αντοχής της και της συνάφειας πίσω από την ολίσθηση.
    require: FS_face >= FS_R
    factor_of_safety: FS_face

  - id: face.erosion
    title: {en: Erosion of the face, el: Διάβρωση της πρόσοψης}
    clause: *erosion
    basis: secondary
    unless: [hard_face]
    require:
      erosion_protection == "temporary_mat": tau_flow <= 0.100 kPa
      otherwise:
        pass: {en: A permanent mat or armour suits any tractive stress., el: Μόνιμο πλέγμα ή θωράκιση καλύπτει κάθε συρτική τάση.}

  - id: drainage.subsurface
    title: {en: Subsurface drainage, el: Υπόγεια αποστράγγιση}
    clause: &drainage {en: "FHWA-NHI-00-043, drainage", el: "FHWA-NHI-00-043, αποστράγγιση"}
    basis: secondary
    unless: [no_groundwater]
    attest:
      en: The drain behind the layers is designed for filtration, core strength, flow and outlets, and a slip along it has been checked.
      el: Το στραγγιστήριο πίσω από τους οπλισμούς έχει μελετηθεί ως προς το φίλτρο, την αντοχή του πυρήνα, την παροχή και τις εξόδους, και έχει ελεγχθεί η ολίσθηση κατά μήκος του.

  - id: drainage.permeability
    title: {en: Permeability of the sheets, el: Διαπερατότητα των γεωυφασμάτων}
    clause: *drainage
    basis: secondary
    unless: [open_layers]
    require: k_fill < k_layer

  - id: drainage.surface
    title: {en: Surface drainage, el: Επιφανειακή αποστράγγιση}
    clause: *drainage
    basis: secondary
    attest:
      en: Runoff is collected above the slope and led to its base.
      el: Τα επιφανειακά νερά συλλέγονται πάνω από το πρανές και οδηγούνται στη βάση του.
