format: 1
chapter: {en: Movements, el: Μετακινήσεις}

notes:
  lost_cells:
    en: The movement ratio of fine-grained ground, 1/333, comes from the 2015 edition, and the coefficient C of stiff ground, 1.25, is recalled. Neighbours are screened with the larger C of the two editions.
    el: Ο λόγος μετακίνησης των λεπτόκοκκων εδαφών, 1/333, προέρχεται από την έκδοση του 2015, και ο συντελεστής C των στιφρών εδαφών, 1,25, παρατίθεται από μνήμης. Οι γειτονικές κατασκευές ελέγχονται με το μεγαλύτερο C των δύο εκδόσεων.
  loaded_crest:
    en: The estimate of the movement holds for a negligible surcharge; under the declared loads the wall will move more.
    el: Η εκτίμηση της μετακίνησης ισχύει για αμελητέα επιφόρτιση· υπό τα δηλωμένα φορτία η μετακίνηση θα είναι μεγαλύτερη.
  bare_crest:
    en: The ground carries no load.
    el: Το έδαφος δεν φέρει φορτία.
  not_plastic:
    en: The stratum is not cohesive.
    el: Το στρώμα δεν είναι συνεκτικό.

inputs:
  delta_lim:
    key: deformation.limit
    default: 0.005 * H
    clause: &movements {en: "FHWA GEC 7, wall displacements", el: "FHWA GEC 7, μετακινήσεις του τοίχου"}
    basis: secondary
  x_structure: {key: deformation.nearest_structure, symbol: x_s}

formulas:
  n_delta:
    title: {en: Height over movement, el: Λόγος ύψους προς μετακίνηση}
    clause: *movements
    basis: secondary
    assumes: lost_cells
    table: {by: [ground_class], rows: {weathered_rock: 1000, stiff: 1000, sandy: 500, fine_grained: 333}}
  delta_h:
    title: {en: Movement of the crest, el: Μετακίνηση της στέψης}
    clause: *movements
    basis: secondary
    unit: mm
    is: H / n_delta
  F_service:
    title: {en: Global factor in service, el: Συντελεστής συνολικής ευστάθειας σε λειτουργία}
    symbol: F_s
    clause: *movements
    basis: secondary
    is: min_over(ground, F_G)
  C_DEF:
    title: {en: Coefficient of the zone that moves, el: Συντελεστής της ζώνης μετακινήσεων}
    symbol: C
    clause: *movements
    basis: assumed
    table: {by: [ground_class], rows: {weathered_rock: 1.25, stiff: 1.25, sandy: 0.8, fine_grained: 0.7}}
  C_2015:
    title: {en: "Coefficient of the zone of movement, by FHWA (2015)", el: Συντελεστής της ζώνης μετακινήσεων κατά FHWA (2015)}
    clause: {en: "FHWA-NHI-14-007, wall displacements", el: "FHWA-NHI-14-007, μετακινήσεις του τοίχου"}
    basis: secondary
    table: {by: [ground_class], rows: {weathered_rock: 0.8, stiff: 0.8, sandy: 1.25, fine_grained: 1.5}}
  D_DEF:
    title: {en: Width of the zone that moves, el: Πλάτος της ζώνης μετακινήσεων}
    clause: *movements
    basis: secondary
    is: C_DEF * H * (1 - tan(alpha))
  D_screen:
    title: {en: Width within which structures are at risk, el: Πλάτος όπου επηρεάζονται κατασκευές}
    symbol: D_s
    clause: *movements
    basis: assumed
    assumes: lost_cells
    is: max(D_DEF, C_2015 * H * (1 - tan(alpha)))

values:
  crest_movement: delta_h
  influence_zone: D_DEF

checks:
  - id: deformation.crest
    title: {en: Movement of the crest, el: Μετακίνηση της στέψης}
    clause: *movements
    basis: secondary
    require:
      delta_h > delta_lim or (L_min >= 0.7 * H and F_service >= 1.5): delta_h <= delta_lim
      otherwise:
        attest:
          en: The empirical estimate needs nails of 0.7 H and a global factor of 1.5. The movement has been found by another method, and is at most {delta_lim}.
          el: Η εμπειρική εκτίμηση προϋποθέτει ήλους μήκους 0,7 H και συντελεστή συνολικής ευστάθειας 1,5. Η μετακίνηση υπολογίστηκε με άλλη μέθοδο και δεν υπερβαίνει τα {delta_lim}.
  - id: deformation.surcharge
    title: {en: Effect of the surcharge on the movement, el: Επίδραση της επιφόρτισης στη μετακίνηση}
    clause: *movements
    basis: secondary
    grade: advisory
    require:
      is_loaded: {warning: loaded_crest}
      otherwise: {pass: bare_crest}
  - id: deformation.influence_zone
    title: {en: Structures in the zone that moves, el: Κατασκευές στη ζώνη μετακινήσεων}
    clause: *movements
    basis: secondary
    grade: advisory
    require: x_structure >= D_screen
  - id: deformation.creep
    title: {en: Creep of the ground, el: Ερπυσμός του εδάφους}
    clause: *movements
    basis: secondary
    grade: advisory
    for_each: [stratum]
    require:
      is_cohesive or given(PI): PI <= 20 % and LI <= 0.2
      otherwise: {not_applicable: not_plastic}
