# What the searches take from the rules, and the equilibrium of the wedges that they find.
format: 1
edition: {en: "GEC 7, Soil Nail Walls (2003)", el: "GEC 7, Soil Nail Walls (2003)"}
documents:
  - en: "FHWA Geotechnical Engineering Circular No. 7 (Lazarte, Elias, Espinoza and Sabatini, 2003): not at hand. It is applied as a Greek diploma thesis on soil nailing (2004) reports it, so rules name its topics and not its sections."
    el: "FHWA Geotechnical Engineering Circular No. 7 (Lazarte, Elias, Espinoza και Sabatini, 2003): μη διαθέσιμο. Εφαρμόζεται όπως το αποδίδει ελληνική διπλωματική εργασία για τις εδαφοηλώσεις (2004), γι’ αυτό οι κανόνες παραπέμπουν στα θέματα και όχι στις παραγράφους του."
  - en: "Punching, headed studs, reinforcement ratios, aggressive ground and load tests lie outside that thesis. They come from a close paraphrase of the 2015 edition (FHWA-NHI-14-007), which also confirms the factors of safety, the flexure of the facing and the force at the head."
    el: "Η διάτρηση, οι διατμητικοί σύνδεσμοι, τα ποσοστά οπλισμού, η διαβρωτικότητα του εδάφους και οι δοκιμές φόρτισης δεν καλύπτονται από την εργασία αυτή. Προέρχονται από πιστή απόδοση της έκδοσης του 2015 (FHWA-NHI-14-007), που επιβεβαιώνει και τους συντελεστές ασφάλειας, την κάμψη της επένδυσης και τη δύναμη στην κεφαλή."
include: [common/seismic, common/earth_pressure, common/trial_wedge, common/ground, common/ground_slopes]

notes:
  wedge_method:
    en: A nail pulls along its axis, with a force that the factor of safety does not divide; its shear and bending are neglected. The friction of a base is weighted by the soil above it, the boundary between two wedges has friction but no cohesion, and a variable load is left off a wedge that it would steady.
    el: Ο ήλος έλκει κατά τον άξονά του, με δύναμη που δεν διαιρείται με τον συντελεστή ασφάλειας· η διάτμηση και η κάμψη του αγνοούνται. Η τριβή κάθε βάσης σταθμίζεται με το υπερκείμενο έδαφος, η διεπιφάνεια των δύο πρισμάτων έχει τριβή αλλά όχι συνοχή, και το μεταβλητό φορτίο δεν λαμβάνεται σε πρίσμα που θα το σταθεροποιούσε.
  deepest_overdig:
    en: No overdig is declared, so each lift is dug 0.5 m below its row, the most that is usual.
    el: Δεν δηλώνεται η στάθμη του δαπέδου εργασίας, οπότε κάθε βήμα εκσκάπτεται 0,5 m κάτω από τη σειρά του, όσο είναι το σύνηθες μέγιστο.

axes:
  ground:
    title: {en: Drainage of the ground, el: Συνθήκες στράγγισης}
    items:
      only: {silent: true, when: not has_undrained}
      drained: {label: {en: drained, el: στραγγισμένες}, when: has_undrained}
      undrained: {label: {en: undrained, el: αστράγγιστες}, when: has_undrained}
  capped:
    title: {en: Strength of the nails, el: Αντοχή των ήλων}
    items:
      allowable: {label: {en: allowable strengths, el: επιτρεπόμενες αντοχές}}

inputs:
  service: service
  stage: stage
  H: geometry.height
  alpha: geometry.batter
  beta: geometry.backslope
  L: layer.length
  i: layer.inclination
  S_H: layer.horizontal_spacing
  d_b: {key: [layer.bar_diameter, reinforcement.bar_diameter]}
  D_DH: {key: [layer.hole_diameter, reinforcement.hole_diameter]}
  f_y: {key: [layer.yield_strength, reinforcement.yield_strength]}
  A_t:
    key: [layer.bar_area, reinforcement.bar_area]
    default: pi * d_b**2 / 4
    clause: &tension {en: "FHWA GEC 7, tensile failure of the nail", el: "FHWA GEC 7, θραύση του ήλου"}
    basis: secondary
  overdig:
    key: construction.overdig
    symbol: Delta_z
    default: {is: 0.5 m, assumes: deepest_overdig}
    clause: {en: "FHWA GEC 7, construction sequence", el: "FHWA GEC 7, διαδικασία κατασκευής"}
    basis: secondary

formulas:
  may_reduce: {is: false}  # a wall that nails tie to the ground is no free gravity wall
  undrained:
    title: {en: The ground is undrained, el: Αστράγγιστες συνθήκες}
    clause: &global {en: "FHWA GEC 7, global stability", el: "FHWA GEC 7, συνολική ευστάθεια"}
    basis: secondary
    is: at(ground) and ground == "undrained"
  m_phi:  # allowable stress design has no partial factors
    title: {en: Factor on tan φ′, el: Συντελεστής απομείωσης της tan φ′}
    clause: &loads {en: "FHWA GEC 7, load combinations", el: "FHWA GEC 7, συνδυασμοί φορτίσεων"}
    basis: secondary
    is: absent
  m_c:
    title: {en: Factor on the cohesion, el: Συντελεστής απομείωσης της συνοχής}
    clause: *loads
    basis: secondary
    is: absent
  m_cu:
    title: {en: Factor on the undrained strength, el: Συντελεστής απομείωσης της αστράγγιστης αντοχής}
    clause: *loads
    basis: secondary
    is: absent
  f_G:
    title: {en: Factor on permanent surface loads, el: Συντελεστής μόνιμων επιφανειακών φορτίων}
    clause: *loads
    basis: secondary
    is: absent
  f_Q:
    title: {en: Factor on variable surface loads, el: Συντελεστής μεταβλητών επιφανειακών φορτίων}
    clause: *loads
    basis: secondary
    is: absent
  m_bond:
    title: {en: Factor on the ultimate bond, el: Συντελεστής απομείωσης της οριακής συνάφειας}
    symbol: m_b
    clause: {en: "FHWA GEC 7, pull-out", el: "FHWA GEC 7, εξόλκευση"}
    basis: secondary
    is: {at(quake): FS_P_E, otherwise: FS_P}
  k_wd:
    title: {en: "Pull of free water in an earthquake, over γw h²", el: Υδροδυναμική υποπίεση ελεύθερου νερού προς γw h²}
    clause: Westergaard (1933)
    basis: secondary
    is: 7 / 12 * k_h

  z_dig:
    title: {en: Depth dug below each row, el: Βάθος εκσκαφής κάτω από κάθε σειρά}
    symbol: Delta_z,d
    clause: {en: "FHWA GEC 7, construction sequence", el: "FHWA GEC 7, διαδικασία κατασκευής"}
    basis: secondary
    is: max(overdig, 0.2 m)
  S_V:
    title: {en: Vertical spacing or tributary height, el: Κατακόρυφη απόσταση ή ύψος επιρροής}
    clause: {en: "FHWA GEC 7, layout of the nails", el: "FHWA GEC 7, διάταξη των ήλων"}
    basis: assumed
    is: max(S_v, d_bottom - d_top)
  R_T:
    title: {en: Tensile strength of the bar, el: Εφελκυστική αντοχή της ράβδου}
    clause: *tension
    basis: secondary
    is: {is_bare: A_corroded * f_y, otherwise: A_t * f_y}
  T_bar:
    title: {en: Available force of the bar, el: Διαθέσιμη δύναμη της ράβδου}
    symbol: T_r
    clause: *global
    basis: secondary
    is: {at(capped): R_T / FS_bar, otherwise: R_T}
  R_head:
    title: {en: Resistance of the facing at a head, el: Αντοχή της επένδυσης σε κάθε κεφαλή}
    symbol: R_F
    clause: *global
    basis: secondary
    is:
      at(capped): min(R_FF / FS_FF, R_FP_known / FS_FP, R_FH_known / FS_FH)
      otherwise: min(R_FF, R_FP_known, R_FH_known)
  T_head:
    title: {en: Available force of the head, el: Διαθέσιμη δύναμη της κεφαλής}
    symbol: T_F
    clause: *global
    basis: secondary
    is:
      has_permanent and not (at(lift) and has_two_facings): for_case(lining, "permanent", R_head)
      otherwise: for_case(lining, "temporary", R_head)

  V_1:
    title: {en: Vertical forces on the front wedge, el: Κατακόρυφες δυνάμεις στο εμπρός πρίσμα}
    clause: *global
    basis: secondary
    assumes: wedge_method
    is: f_v * (W_1 + Q_1) + V_w1 + T_y1 + A_y1 + X_12
  O_1:
    title: {en: Outward forces on the front wedge, el: Οριζόντιες δυνάμεις στο εμπρός πρίσμα}
    symbol: H_w1
    clause: *global
    basis: secondary
    is: k_h * (W_1 + Q_1) + H_q1 + E_12 - T_x1 - A_x1
  R_1:
    title: {en: Strength of the base of the front wedge, el: Διατμητική αντοχή της βάσης του εμπρός πρίσματος}
    clause: *global
    basis: secondary
    is: C_1 + (V_1 * cos(psi_1) - O_1 * sin(psi_1) - U_1) * tan(phi_1)
  S_1:
    title: {en: Shear on the base of the front wedge, el: Διατμητική δύναμη στη βάση του εμπρός πρίσματος}
    clause: *global
    basis: secondary
    is: V_1 * sin(psi_1) + O_1 * cos(psi_1)
  V_2:
    title: {en: Vertical forces on the back wedge, el: Κατακόρυφες δυνάμεις στο πίσω πρίσμα}
    clause: *global
    basis: secondary
    is: f_v * (W_2 + Q_2) + V_w2 + T_y2 + A_y2 - X_12
  O_2:
    title: {en: Outward forces on the back wedge, el: Οριζόντιες δυνάμεις στο πίσω πρίσμα}
    symbol: H_w2
    clause: *global
    basis: secondary
    is: k_h * (W_2 + Q_2) + H_q2 - E_12 - T_x2 - A_x2
  R_2:
    title: {en: Strength of the base of the back wedge, el: Διατμητική αντοχή της βάσης του πίσω πρίσματος}
    clause: *global
    basis: secondary
    is: C_2 + (V_2 * cos(psi_2) - O_2 * sin(psi_2) - U_2) * tan(phi_2)
  S_2:
    title: {en: Shear on the base of the back wedge, el: Διατμητική δύναμη στη βάση του πίσω πρίσματος}
    clause: *global
    basis: secondary
    is: V_2 * sin(psi_2) + O_2 * cos(psi_2)
  F_G:
    title: {en: Factor of safety of the critical wedges, el: Συντελεστής ασφάλειας των κρίσιμων πρισμάτων}
    clause: *global
    basis: secondary
    is:
      is_held: F_cap
      is_bent: (R_1 + R_2) / (S_1 + S_2)
      otherwise: R_1 / S_1

notices:
  pond_in_front:
    when: has_pond
    en: The free water in front is counted on to support the finished wall. Check its lowest level, and a sudden fall of it, in a declaration of their own.
    el: Το ελεύθερο νερό εμπρός συνυπολογίζεται στη στήριξη του τελικού τοίχου. Η κατώτατη στάθμη του και η απότομη πτώση της ελέγχονται με χωριστή δήλωση.
  loads_lifted:
    when: loads_lifted
    en: A surface load is declared absent during construction, so the excavation stages are checked without it.
    el: Δηλώνεται ότι επιφανειακό φορτίο δεν δρα κατά την κατασκευή, οπότε οι φάσεις εκσκαφής ελέγχονται χωρίς αυτό.
  shallow_overdig:
    when: overdig < 0.5 m
    en: Each lift is taken to be dug only {z_dig} below its row of nails.
    el: Κάθε βήμα θεωρείται ότι εκσκάπτεται μόνο {z_dig} κάτω από τη σειρά των ήλων του.
