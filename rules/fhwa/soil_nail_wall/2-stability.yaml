format: 1
chapter: {en: Stability, el: Ευστάθεια}
include: [common/bounds]

notes:
  through_facing:
    en: Surfaces that leave the face above the toe are searched without the shear strength of the facing.
    el: Οι επιφάνειες που εξέρχονται στην παρειά πάνω από τον πόδα εξετάζονται χωρίς τη διατμητική αντοχή της επένδυσης.
  leans_on_facing:
    en: Soil and nails give {F_G} where {FS_now} is required. The rest would fall to the shear strength of the facing, which is outside the method; longer or closer nails above this level would make it up.
    el: Το έδαφος και οι ήλοι δίνουν {F_G} έναντι απαιτούμενου {FS_now}. Το υπόλοιπο θα βάρυνε τη διατμητική αντοχή της επένδυσης, που δεν καλύπτεται από τη μέθοδο· αναπληρώνεται με μακρύτερους ή πυκνότερους ήλους πάνω από τη στάθμη αυτή.
  single_row:
    when: not has_levels
    en: There is one row of nails, and no change of ground below it.
    el: Υπάρχει μία σειρά ήλων, και το έδαφος δεν αλλάζει κάτω από αυτήν.
  staging:
    en: Each stage is dug to below its row with only the rows above in place, and with no free water in front. Each lift is also taken alone, as a bare cut.
    el: Κάθε φάση εκσκάπτεται έως κάτω από τη σειρά της, με τοποθετημένες μόνο τις ανώτερες σειρές και χωρίς ελεύθερο νερό εμπρός. Κάθε βήμα εξετάζεται και χωριστά, ως ανυποστήρικτη εκσκαφή.
  deep_method:
    en: Surfaces through and below the toe are Bishop circles, with the nails as known forces; where the strata dip or change below the toe, Spencer polylines are searched too. They go at least two heights below the toe and the nails, and four in front of the wall and behind the nails.
    el: Οι επιφάνειες από τον πόδα και κάτω από αυτόν είναι κύκλοι κατά Bishop, με τους ήλους ως γνωστές δυνάμεις· όπου τα στρώματα είναι κεκλιμένα ή αλλάζουν κάτω από τον πόδα, εξετάζονται και πολυγωνικές κατά Spencer. Φτάνουν τουλάχιστον δύο ύψη κάτω από τον πόδα και τους ήλους, και σε απόσταση τεσσάρων εμπρός από τον τοίχο και πίσω από τους ήλους.

axes:
  slip_shape:
    title: {en: Shape of the surface, el: Μορφή της επιφάνειας}
    items:
      circle: {label: {en: circles, el: κύκλοι}}
      beneath: {label: {en: circles beneath the nails, el: κύκλοι κάτω από τους ήλους}}
      behind_anchors: {label: {en: circles behind the anchors, el: κύκλοι πίσω από τα αγκύρια}, when: has_anchors}
      polyline: {label: {en: polylines, el: πολυγωνικές}, when: has_seams}

inputs:
  importance: importance
  uncertain_ground: construction.uncertain_ground

formulas:
  F_proof: {is: FS_now}
  F_LB_static: {is: "min_over(ground, F_LB)"}
  F_UB_static: {is: "min_over(ground, F_UB)"}
  FS_G:
    title: {en: Required global factor, el: Απαιτούμενος συντελεστής συνολικής ευστάθειας}
    clause: &factors {en: "FHWA GEC 7, minimum factors of safety", el: "FHWA GEC 7, ελάχιστοι συντελεστές ασφάλειας"}
    basis: secondary
    raisable: true
    is: {service == "temporary" or importance == "minor": 1.35, otherwise: 1.5}
  FS_G_E:
    title: {en: "Required global factor, seismic", el: Απαιτούμενος συντελεστής συνολικής ευστάθειας σε σεισμό}
    clause: *factors
    basis: secondary
    raisable: true
    is: 1.1
  FS_exc:
    title: {en: Required factor during excavation, el: Απαιτούμενος συντελεστής κατά την εκσκαφή}
    clause: *factors
    basis: secondary
    raisable: true
    is: {uncertain_ground: 1.3, otherwise: 1.2}
  FS_now:
    title: {en: Required factor of stability, el: Απαιτούμενος συντελεστής ευστάθειας}
    symbol: FS_req
    clause: *factors
    basis: secondary
    is: {at(quake): FS_G_E, otherwise: FS_G}
  n_deep:
    title: {en: "Depth of the search below the toe, in heights", el: "Βάθος αναζήτησης κάτω από τον πόδα, σε ύψη τοίχου"}
    symbol: n_D
    clause: &global {en: "FHWA GEC 7, global stability", el: "FHWA GEC 7, συνολική ευστάθεια"}
    basis: assumed
    raisable: true
    is: 2

notices:
  minor_wall:
    when: service == "permanent" and importance == "minor" and FS_G == 1.35
    en: The wall is declared of minor importance, so its global factor is 1.35 instead of 1.5.
    el: Ο τοίχος δηλώνεται μικρής σπουδαιότητας, οπότε ο συντελεστής συνολικής ευστάθειας είναι 1,35 αντί 1,5.
  certain_ground:
    when: not uncertain_ground and FS_exc == 1.2
    en: The ground is declared not to be very uncertain, so the excavation stages need 1.2 instead of 1.3.
    el: Δηλώνεται ότι δεν υπάρχει μεγάλη αβεβαιότητα για το έδαφος, οπότε οι φάσεις εκσκαφής απαιτούν 1,2 αντί 1,3.

checks:
  - id: stability.global
    title: {en: Global stability, el: Συνολική ευστάθεια}
    clause: *global
    basis: secondary
    for_each: [ground]
    require: F_G >= FS_G
    factor_of_safety: F_G
  - id: stability.global_seismic
    like: stability.global
    title: {en: "Global stability, earthquake", el: Συνολική ευστάθεια σε σεισμό}
    unless: [no_earthquake]
    for_each: [ground, quake]
    require: F_G >= FS_G_E
  - id: stability.global_capped
    like: stability.global
    title: {en: Global stability with allowable steel and facing strengths, el: Συνολική ευστάθεια με επιτρεπόμενες αντοχές χάλυβα και επένδυσης}
    basis: assumed
    grade: advisory
    for_each: [capped, ground]

  - id: stability.above_toe
    title: {en: Surfaces that leave the face above the toe, el: Επιφάνειες που εξέρχονται πάνω από τον πόδα}
    clause: *global
    basis: assumed
    assumes: through_facing
    unless: [single_row]
    for_each: [ground, level]
    require:
      F_G < FS_now and F_G >= max(0.8 * FS_now, 1): {not_verified: leans_on_facing, supply: [reinforcement.layers]}
      otherwise: F_G >= FS_now
    show: [F_G]
    factor_of_safety: F_G
  - id: stability.above_toe_seismic
    like: stability.above_toe
    title: {en: "Surfaces above the toe, earthquake", el: Επιφάνειες πάνω από τον πόδα σε σεισμό}
    unless: [no_earthquake, single_row]
    for_each: [ground, quake, level]

  - id: stability.excavation
    title: {en: Stability of each excavation stage, el: Ευστάθεια κάθε φάσης εκσκαφής}
    clause: *global
    basis: secondary
    assumes: staging
    for_each: [ground, lift]
    require: F_G >= FS_exc
    factor_of_safety: F_G

  - id: stability.deep
    title: {en: Surfaces through and below the toe, el: Βαθιές επιφάνειες ολίσθησης}
    clause: *global
    basis: secondary
    assumes: deep_method
    for_each: [ground, slip_shape]
    require: F_deep >= FS_G
    factor_of_safety: F_deep
  - id: stability.deep_seismic
    like: stability.deep
    title: {en: "Surfaces through and below the toe, earthquake", el: Βαθιές επιφάνειες ολίσθησης σε σεισμό}
    unless: [no_earthquake]
    for_each: [ground, quake, slip_shape]
    require: F_deep >= FS_G_E

  - id: ground.slopes
    title: {en: Slopes above and below the wall, el: Πρανή ανάντη και κατάντη του τοίχου}
    clause: *global
    basis: assumed
    unless: [level_beside]
    for_each: [ground, bank_surfaces, bank]
    require: F_beside >= FS_now
    factor_of_safety: F_beside
  - id: ground.slopes_seismic
    like: ground.slopes
    title: {en: "Slopes above and below the wall, earthquake", el: Πρανή ανάντη και κατάντη του τοίχου σε σεισμό}
    unless: [no_earthquake, level_beside]
    for_each: [ground, quake, bank_surfaces, bank]

  - {id: stability.bounds, after: stability.deep_seismic, for_each: [ground]}
  - {id: stability.bounds_seismic, after: stability.bounds, for_each: [ground, quake]}
