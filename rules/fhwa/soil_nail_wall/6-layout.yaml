format: 1
chapter: {en: Layout and details of the nails, el: Διάταξη και λεπτομέρειες των ήλων}

notes:
  one_tier:
    when: not has_tier
    en: No tier stands above this wall.
    el: Δεν υπάρχει ανώτερη βαθμίδα.
  tier_holds_itself:
    en: The upper tier is ground, with its weight. Its own nails are taken as level ties, with the least force that lets it stand with the required factor. They give a wedge no more than the tier's own part of it needs, among its other horizontal forces, and the deep surfaces nothing.
    el: Η ανώτερη βαθμίδα λαμβάνεται ως έδαφος, με το βάρος της. Οι ήλοι της θεωρούνται οριζόντιοι ελκυστήρες με την ελάχιστη δύναμη που της εξασφαλίζει τον απαιτούμενο συντελεστή. Σε κάθε πρίσμα δίνουν, μέσα στις λοιπές οριζόντιες δυνάμεις του, το πολύ όση δύναμη χρειάζεται το τμήμα του που ανήκει στη βαθμίδα· στις βαθιές επιφάνειες δεν συνυπολογίζονται.
  grazed_row:
    en: The critical surface may pass just by the end of a row of nails. That row then carries nothing, and its length behind the surface is not judged.
    el: Η κρίσιμη επιφάνεια μπορεί να διέρχεται ακριβώς από το άκρο μιας σειράς ήλων. Η σειρά τότε δεν φέρει δύναμη, και το μήκος της πίσω από την επιφάνεια δεν κρίνεται.
  ungrouted:
    when: not grouted
    en: The nails are not grouted.
    el: Οι ήλοι δεν ενεματώνονται.
  about_040:
    en: A water to cement ratio of "about 0.40" is read as at most 0.45.
    el: Ο λόγος νερού προς τσιμέντο «περίπου 0,40» ερμηνεύεται ως το πολύ 0,45.

inputs:
  installation: reinforcement.installation
  has_tier: geometry.upper_tier
  b_tier: {key: geometry.upper_tier.setback, symbol: b}
  H_tier: {key: geometry.upper_tier.height, symbol: H_u}
  l_thread: {key: reinforcement.thread_length, symbol: l_t}
  f_grout: {key: reinforcement.grout.strength, symbol: f_g}
  w_c: {key: reinforcement.grout.water_cement_ratio, symbol: w/c}
  s_c: reinforcement.centralizers.spacing
  e_c: reinforcement.centralizers.end_distance

formulas:
  grouted:
    title: {en: The nails are grouted, el: Οι ήλοι ενεματώνονται}
    clause: &parts {en: "FHWA GEC 7, parts of a nail", el: "FHWA GEC 7, στοιχεία του ήλου"}
    basis: secondary
    is: not (given(installation) and installation == "ungrouted")
  L_tier:
    title: {en: Length taken for the nails of the upper tier, el: Θεωρούμενο μήκος ήλων της ανώτερης βαθμίδας}
    symbol: L_u
    clause: &tiers {en: "FHWA GEC 7, tiered walls", el: "FHWA GEC 7, τοίχοι με αναβαθμούς"}
    basis: assumed
    assumes: tier_holds_itself
    is: 0.7 * H_tier
  F_tier:
    title: {en: Factor with which the upper tier stands, el: Συντελεστής ασφάλειας της ανώτερης βαθμίδας}
    symbol: F_u
    clause: *tiers
    basis: assumed
    is: FS_now
  S_max:
    title: {en: Greatest spacing, el: Μέγιστη απόσταση ήλων}
    clause: &layout {en: "FHWA GEC 7, layout of the nails", el: "FHWA GEC 7, διάταξη των ήλων"}
    basis: secondary
    is: max_over(layer, max(S_H, S_V))
  L_min:
    title: {en: Shortest nail, el: Ελάχιστο μήκος ήλου}
    clause: *layout
    basis: secondary
    is: min_over(layer, L)

notices:
  tier_unchecked:
    when: has_tier
    en: This calculation takes the upper tier to stand. The tier, and any slope above it, need a check of their own.
    el: Ο υπολογισμός αυτός θεωρεί την ανώτερη βαθμίδα ευσταθή. Η βαθμίδα, και τυχόν πρανές πάνω από αυτήν, χρειάζονται χωριστό έλεγχο.
  tier_as_load:
    when: tier_is_load
    en: The permanent surcharge of {q_tier} is taken to stand for the upper tier, which is therefore not added as ground. If it is a load on top of the tier, draw the tier in geometry.ground.
    el: Η μόνιμη επιφόρτιση των {q_tier} θεωρείται ότι αντιπροσωπεύει την ανώτερη βαθμίδα, η οποία επομένως δεν προστίθεται ως έδαφος. Αν πρόκειται για φορτίο πάνω στη βαθμίδα, σχεδιάστε τη βαθμίδα στο geometry.ground.
  tier_and_load:
    when: has_tier and not tier_is_load and q_tier > 0
    en: The upper tier has its own weight, and the permanent surcharge of {q_tier} acts on top of it. If that surcharge stands for the tier, remove it, or the tier counts twice.
    el: Η ανώτερη βαθμίδα έχει το ίδιο βάρος της, και η μόνιμη επιφόρτιση των {q_tier} δρα επιπλέον πάνω της. Αν η επιφόρτιση αντιπροσωπεύει τη βαθμίδα, αφαιρέστε την, αλλιώς η βαθμίδα υπολογίζεται δύο φορές.

checks:
  - id: layout.tributary_area
    title: {en: Area of face for each nail, el: Εμβαδόν επιρροής ήλου}
    clause: *layout
    basis: secondary
    for_each: [layer]
    require: S_H * S_V <= 4 m2
  - id: layout.spacing
    title: {en: Spacing of the nails, el: Αποστάσεις των ήλων}
    clause: *layout
    basis: secondary
    grade: advisory
    require:
      grouted: S_max <= 2 m and min_over(layer, min(S_H, S_V)) >= 1.25 m
      otherwise: S_max <= 0.5 m
  - id: layout.inclination
    title: {en: Inclination of the nails, el: Κλίση των ήλων}
    clause: *layout
    basis: secondary
    grade: advisory
    require: min_over(layer, i) >= 10 deg and max_over(layer, i) <= 20 deg
  - id: layout.length_min
    title: {en: Least length, el: Ελάχιστο μήκος ήλων}
    clause: *layout
    basis: secondary
    require: L_min >= 0.5 * H and L_min > 1.5 m
  - id: layout.length_recommended
    title: {en: Recommended length, el: Συνιστώμενο μήκος ήλων}
    clause: *layout
    basis: secondary
    grade: advisory
    require:
      H > 10 m: L_min > 0.7 * H
      otherwise: L_min >= 0.7 * H
  - id: layout.beyond_slip_surface
    title: {en: Reach of the loaded nails beyond the critical surface, el: Επέκταση των ενεργών ήλων πέρα από την κρίσιμη επιφάνεια}
    clause: *layout
    basis: secondary
    grade: advisory
    for_each: [ground, layer]
    assumes: grazed_row
    require:
      L > L_a and L_p == 0: {not_applicable: grazed_row}
      otherwise: L > L_a
  - id: layout.bench
    title: {en: Bench below an upper tier, el: Αναβαθμός κάτω από ανώτερη βαθμίδα}
    clause: *tiers
    basis: secondary
    grade: advisory
    unless: [one_tier]
    require: b_tier > H or q_tier >= gamma_top * H_tier
  - id: layout.tiers_together
    title: {en: Stability of all the tiers together, el: Ευστάθεια του συνόλου των βαθμίδων}
    clause: *tiers
    basis: assumed
    unless: [one_tier]
    attest:
      en: The upper tier, any slope above it, and surfaces that pass behind both tiers, have been checked in a calculation of their own.
      el: Η ανώτερη βαθμίδα, τυχόν πρανές πάνω από αυτήν και οι επιφάνειες που διέρχονται πίσω και από τις δύο βαθμίδες έχουν ελεγχθεί με χωριστό υπολογισμό.

  - id: nail.grout_cover
    title: {en: Cover of grout, el: Επικάλυψη ενέματος}
    clause: *parts
    basis: secondary
    unless: [ungrouted]
    for_each: [layer]
    require: (D_DH - d_b) / 2 >= 25 mm
  - id: nail.hole_diameter
    title: {en: Diameter of the hole, el: Διάμετρος διατρήματος}
    clause: {en: "FHWA GEC 7, drilling", el: "FHWA GEC 7, διάνοιξη οπών"}
    basis: secondary
    grade: advisory
    unless: [ungrouted]
    for_each: [layer]
    require:
      given(installation) and installation == "percussive": D_DH >= 90 mm and D_DH <= 120 mm
      otherwise: D_DH >= 100 mm and D_DH <= 300 mm
  - id: nail.bar
    title: {en: Bar and thread, el: Ράβδος και σπείρωμα}
    clause: *parts
    basis: secondary
    grade: advisory
    for_each: [layer]
    require: d_b >= 19 mm and d_b <= 36 mm and l_thread >= 100 mm
  - id: nail.steel
    title: {en: Steel and couplers, el: Χάλυβας και μούφες σύνδεσης}
    clause: *parts
    basis: secondary
    grade: advisory
    attest:
      en: The bars are ribbed and of certified quality, and any coupler is as strong as the bar.
      el: Οι ράβδοι είναι από νευροχάλυβα πιστοποιημένης ποιότητας, και κάθε μούφα σύνδεσης έχει τουλάχιστον την αντοχή της ράβδου.
  - id: nail.grout
    title: {en: Grout, el: Τσιμεντένεμα}
    clause: *parts
    basis: secondary
    grade: advisory
    assumes: about_040
    unless: [ungrouted]
    require: f_grout >= 16 MPa and w_c <= 0.45
  - id: nail.centralizers
    title: {en: Centralizers, el: Κεντροποιητές}
    clause: *parts
    basis: secondary
    grade: advisory
    unless: [ungrouted]
    require: s_c <= 2.5 m and e_c <= 0.5 m
