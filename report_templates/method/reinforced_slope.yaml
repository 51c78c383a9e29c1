- structures: [reinforced_slope]
  codes: [ha68]
  checks: [wedge.total_force, wedge.layer_count, wedge.layer_depth, wedge.layer_spacing]
  title: {en: Force and spacing of the layers, el: Δύναμη και αποστάσεις των στρώσεων}
  text:
    en: The soils have design strengths, so equilibrium is enough. Among mechanisms of two wedges with a smooth vertical boundary, the one that needs the greatest horizontal force, Tmax, is sought, with the worse of the two fills. That force, taken to grow linearly with depth, sets the number of layers, their depths and their spacing.
    el: Τα εδάφη λαμβάνονται με αντοχές σχεδιασμού, οπότε αρκεί η ισορροπία. Μεταξύ των μηχανισμών δύο σφηνών με λεία κατακόρυφη διεπιφάνεια αναζητείται εκείνος που απαιτεί τη μέγιστη οριζόντια δύναμη, Tmax, με το δυσμενέστερο από τα δύο επιχώματα. Η δύναμη αυτή, με γραμμική κατανομή κατά το βάθος, ορίζει το πλήθος, τα βάθη και τις αποστάσεις των στρώσεων.
- structures: [reinforced_slope]
  codes: [ha68]
  checks: [wedge.base_length, wedge.top_length, wedge.rear_boundary, wedge.base_pullout, wedge.front_pullout]
  title: {en: Lengths of the layers, el: Μήκη των στρώσεων}
  text:
    en: The base must be as wide as the mechanism Tob, which slides on it and just needs no reinforcement. The top and bottom layers must anchor their full design strength behind the mechanism Tmax, and the others reach the line between those two lengths. Layers that are not wrapped must also be held in front.
    el: Η βάση πρέπει να έχει το πλάτος του μηχανισμού Tob, που ολισθαίνει πάνω της και οριακά δεν απαιτεί οπλισμό. Η ανώτερη και η κατώτερη στρώση αγκυρώνουν την πλήρη αντοχή σχεδιασμού τους πίσω από τον μηχανισμό Tmax, και οι υπόλοιπες φτάνουν στην ευθεία που ενώνει τα δύο όρια. Στρώσεις χωρίς αναδίπλωση ελέγχονται και σε εξόλκευση προς την πρόσοψη.
- structures: [reinforced_slope]
  checks: [wedge.intermediate, wedge.water_crack, wedge.declared]
  title: {en: Intermediate mechanisms, el: Ενδιάμεσοι μηχανισμοί}
  text:
    en: Mechanisms from the toe and from each layer are compared with the layers that they cut, also with any declared crack full of water. A layer gives the least of its design strength, its bond behind the surface and its hold in front.
    el: Μηχανισμοί από τον πόδα και από κάθε στρώση συγκρίνονται με τις στρώσεις που τέμνουν, και με τυχόν δηλωμένη ρωγμή γεμάτη νερό. Κάθε στρώση δίνει το ελάχιστο από την αντοχή σχεδιασμού, τη συνάφεια πίσω από την επιφάνεια και τη συγκράτησή της εμπρός.
- structures: [reinforced_slope]
  checks: [wedge.foundation, internal.translational, overall.ec7_da3, overall.undrained, seismic.pseudo_static]
  title: {en: Sliding on a layer or on the foundation, el: Ολίσθηση σε στρώση ή στη θεμελίωση}
  text:
    en: Beside the slip surfaces, two-part wedges are searched that slide on a layer or on the foundation, or cut the layers. Their factor divides the strengths of soil and layers alike. The boundary between the wedges is smooth under HA 68/94, and otherwise carries half the mobilised friction. The least factor of all the mechanisms governs.
    el: Εκτός από τις επιφάνειες ολίσθησης, αναζητούνται μηχανισμοί δύο σφηνών που ολισθαίνουν σε στρώση ή στη θεμελίωση, ή τέμνουν τις στρώσεις. Ο συντελεστής τους διαιρεί εξίσου τις αντοχές του εδάφους και των οπλισμών. Η διεπιφάνεια των σφηνών είναι λεία κατά το HA 68/94· με άλλον κανονισμό δρα σε αυτήν η μισή κινητοποιημένη τριβή. Ισχύει ο μικρότερος συντελεστής όλων των μηχανισμών.
- structures: [reinforced_slope]
  checks: [
    internal.total_force, internal.chart_force, internal.zone_force, internal.layer_tension, internal.pullout,
    internal.length_chart,
  ]
  title: {en: Force of the reinforcement, el: Δύναμη του οπλισμού}
  text:
    en: In the slope without reinforcement, the Bishop circle is sought that needs the greatest force to reach the required factor. That force is shared among zones of the height, and within each by the spacing. Each layer must carry its share, and anchor it behind the circle. The design chart serves only for comparison.
    el: Στο άοπλο πρανές αναζητείται ο κύκλος Bishop που απαιτεί τη μέγιστη δύναμη για να φτάσει τον απαιτούμενο συντελεστή. Η δύναμη αυτή κατανέμεται σε ζώνες καθ’ ύψος, και μέσα σε κάθε ζώνη ανάλογα με τις αποστάσεις. Κάθε στρώση πρέπει να φέρει το μερίδιό της και να το αγκυρώνει πίσω από τον κύκλο. Το νομογράφημα χρησιμεύει μόνο για σύγκριση.
- structures: [reinforced_slope]
  checks: [external.sliding]
  title: {en: Sliding of the block, el: Ολίσθηση του σώματος}
  text:
    en: The reinforced fill slides as a block, on its base and wherever the length of the layers changes. The least strength of that plane is compared with the active thrust and the water behind it. Loads on the block are not counted as weight.
    el: Το οπλισμένο επίχωμα ολισθαίνει ως σώμα, στη βάση του και όπου αλλάζει το μήκος των στρώσεων. Η ελάχιστη αντοχή του επιπέδου συγκρίνεται με την ενεργητική ώθηση και το νερό πίσω από το σώμα. Οι επιφορτίσεις δεν προστίθενται στο βάρος του.
- structures: [reinforced_slope]
  checks: [face.surficial, wedge.backslope, external.backslope]
  title: {en: Shallow slides, el: Επιφανειακές ολισθήσεις}
  text:
    en: They are taken as slides of an infinite slope. On the face, a saturated layer is held by the soil and by the layers that cross it. Above the crest, the fill is held by friction alone.
    el: Εξετάζονται ως ολισθήσεις απειρομήκους πρανούς. Στην πρόσοψη, κορεσμένο επιφανειακό στρώμα συγκρατείται από το έδαφος και τους οπλισμούς που το διασχίζουν. Πάνω από τη στέψη, το επίχωμα συγκρατείται μόνο με τριβή.
- structures: [reinforced_slope]
  checks: [external.lateral_squeeze*]
  title: {en: Lateral squeeze, el: Πλευρική έκθλιψη}
  text:
    en: A soft layer that is thinner than the slope is wide may be squeezed out from under the toe. Its undrained strength is set against the weight of the fill and the loads near the crest.
    el: Μαλακή στρώση λεπτότερη από το πλάτος του πρανούς μπορεί να εκθλιβεί κάτω από τον πόδα. Η αστράγγιστη αντοχή της συγκρίνεται με το βάρος του επιχώματος και τα φορτία κοντά στη στέψη.
- structures: [reinforced_slope]
  checks: [serviceability.face_displacement]
  title: {en: Displacement of the face, el: Μετατόπιση της πρόσοψης}
  text:
    en: It is the stretch of a layer that carries its full design strength inside the mechanism Tmax, falling to nothing at its tip, together with the creep over the design life.
    el: Είναι η επιμήκυνση στρώσης που φέρει την πλήρη αντοχή σχεδιασμού της μέσα στον μηχανισμό Tmax, με μηδενισμό της δύναμης στο άκρο της, μαζί με τον ερπυσμό στη διάρκεια ζωής.
- structures: [reinforced_slope]
  checks: [hybrid.nail_equivalence]
  title: {en: Widening, el: Διαπλάτυνση}
  text:
    en: The layers of the new fill go on as nails in the old embankment. Each row of nails must have at least the design strength of the strongest layer.
    el: Οι στρώσεις του νέου επιχώματος συνεχίζονται ως ήλοι μέσα στο υφιστάμενο. Κάθε σειρά ήλων πρέπει να έχει τουλάχιστον την αντοχή σχεδιασμού της ισχυρότερης στρώσης.
- structures: [reinforced_slope]
  checks: [repair.back_analysis]
  title: {en: Back-analysis, el: Αναδρομική ανάλυση}
  text:
    en: The friction angle is found at which the worst two-part wedge of the slope that slipped just stands. The design strength of that soil may not exceed the strength so found, divided by its factor.
    el: Βρίσκεται η γωνία τριβής για την οποία ο δυσμενέστερος μηχανισμός δύο σφηνών του πρανούς που ολίσθησε ισορροπεί οριακά. Η αντοχή σχεδιασμού του εδάφους αυτού δεν επιτρέπεται να υπερβαίνει την αντοχή που προκύπτει, διαιρεμένη με τον συντελεστή της.
- structures: [reinforced_slope]
  checks: [overall.fe_strength_reduction]
  title: {en: Finite elements, el: Πεπερασμένα στοιχεία}
  text:
    en: The declared factor of a strength reduction is compared with that which the code asks on the declared strengths. It is not recalculated, and replaces no other check.
    el: Ο δηλωμένος συντελεστής απομείωσης αντοχής συγκρίνεται με εκείνον που απαιτεί ο κανονισμός επί των δηλωμένων αντοχών. Δεν επανυπολογίζεται και δεν υποκαθιστά άλλον έλεγχο.
