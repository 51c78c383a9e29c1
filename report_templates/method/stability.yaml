# Overall stability, for all the structures in soil.
- structures: [slope, soil_nail_wall, reinforced_slope, reinforced_earth_wall, embedded_wall]
  checks: [
    slope.global_fs, ec7.overall_stability, slope.own_search, slope.unit_weight_range,
    stability.deep, stability.overall, external.global, external.global_noncircular, external.compound,
    wedge.foundation, wedge.between_layers, internal.unreinforced, internal.rotational, internal.compound,
    external.deep_seated, overall.ec7_da3, overall.undrained, seismic.pseudo_static, hybrid.short_term,
  ]
  title: {en: Slip surfaces, el: Επιφάνειες ολίσθησης}
  text:
    en: The sliding mass is divided into vertical slices, in limit equilibrium. Unless another method is declared, circles are searched by Bishop's and other shapes by Spencer's. The factor is the resistance R over the driving action E, with the forces of any reinforcement that the surface cuts. Variable loads act only where unfavourable, and an earthquake pseudo-statically. The index d marks strengths already divided by their factors.
    el: Η ολισθαίνουσα μάζα χωρίζεται σε κατακόρυφες λωρίδες σε οριακή ισορροπία. Αν δεν δηλώνεται άλλη μέθοδος, οι κύκλοι αναζητούνται κατά Bishop και οι μη κυκλικές επιφάνειες κατά Spencer. Συντελεστής είναι ο λόγος της αντίστασης R προς τη δράση E, με τις δυνάμεις του οπλισμού που τυχόν τέμνεται. Τα μεταβλητά φορτία δρουν μόνο όπου είναι δυσμενή και ο σεισμός ψευδοστατικά. Ο δείκτης d δηλώνει αντοχές ήδη διαιρεμένες με τους συντελεστές τους.
- structures: [soil_nail_wall, reinforced_slope, reinforced_earth_wall, embedded_wall]
  checks: [ground.slopes]
  title: {en: Slopes above and below, el: Πρανή ανάντη και κατάντη}
  text:
    en: The ground that rises behind the works, or falls in front of them, is searched separately by the method of slices, for slides that come near them. It must reach the factor that is required of overall stability.
    el: Το έδαφος που ανέρχεται πίσω από το έργο, ή κατέρχεται μπροστά του, εξετάζεται χωριστά με τη μέθοδο των λωρίδων, για ολισθήσεις που πλησιάζουν το έργο. Απαιτείται ο συντελεστής της ολικής ευστάθειας.
- structures: [slope, soil_nail_wall, reinforced_slope, reinforced_earth_wall, embedded_wall]
  checks: [stability.bounds]
  title: {en: Limit analysis, el: Οριακή ανάλυση}
  text:
    en: Finite elements of perfectly plastic ground bracket the factor, with no assumed shape of surface. The lower bound is a field of stresses in equilibrium that nowhere exceeds the strength; the upper is a mechanism of collapse. The meshes are refined only as far as the verdict needs, so the bounds may lie far apart. If the required factor stays between them, the slices decide.
    el: Πεπερασμένα στοιχεία τελείως πλαστικού εδάφους φράσσουν τον συντελεστή, χωρίς παραδοχή για το σχήμα της επιφάνειας. Το κάτω φράγμα είναι πεδίο τάσεων σε ισορροπία που πουθενά δεν υπερβαίνει την αντοχή, και το άνω ένας μηχανισμός αστοχίας. Τα πλέγματα πυκνώνονται μόνο όσο απαιτεί το πόρισμα, οπότε τα φράγματα μπορεί να απέχουν. Αν ο απαιτούμενος συντελεστής μένει ανάμεσά τους, αποφασίζει η μέθοδος των λωρίδων.
