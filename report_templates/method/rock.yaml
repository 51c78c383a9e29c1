- structures: [rock_plane, rock_wedge]
  checks: [planar.kinematic, slope_wedge.kinematic, slope_wedge.planar, slope_wedge.screening, toppling.kinematic]
  title: {el: Κινηματικοί έλεγχοι, en: Kinematic tests}
  text:
    el: Ο προσανατολισμός και η γωνία τριβής των ασυνεχειών συγκρίνονται με το μέτωπο, για να φανεί ποιοι μηχανισμοί αστοχίας είναι δυνατοί. Οι έλεγχοι αυτοί είναι ενδεικτικοί, γιατί αγνοούν το νερό και τον σεισμό· δεν απαλλάσσουν κανένα τέμαχος από τον υπολογισμό.
    en: The orientation and friction of the joints are set against the face, to show which mechanisms are possible. These tests only indicate, since they ignore water and earthquake; they spare no block its calculation.
- structures: [rock_plane]
  checks: &planar [planar.stability, planar.ec7, planar.whole_block]
  title: &sliding {el: Επίπεδη ολίσθηση, en: Planar sliding}
  text:
    el: Εξετάζεται ένα μέτρο άκαμπτου τεμάχους που ολισθαίνει σε ασυνέχεια διερχόμενη από τον πόδα, χωρίς πλευρική αντίσταση. Το βάρος, οι πιέσεις του νερού, τα φορτία και η προένταση αναλύονται παράλληλα και κάθετα στην ασυνέχεια. Όπου υπάρχει εφελκυστική ρωγμή, ελέγχεται τόσο το τέμαχος μπροστά της όσο και ολόκληρο, έως το ίχνος της ασυνέχειας.
    en: One metre of a rigid block slides on a joint through the toe, with no resistance at its sides. Weight, water pressures, loads and prestress are resolved along the joint and normal to it. Where there is a tension crack, both the block in front of it and the whole block, up to the joint's outcrop, are checked.
- structures: [rock_wedge]
  checks: *planar
  title: *sliding
  text:
    el: Σε ασυνέχεια που ανατέλλει στο μέτωπο και δεν οριοθετείται από άλλες, ή που έχει περίπου τη διεύθυνση κλίσης του, εξετάζεται ένα μέτρο άκαμπτης πλάκας, χωρίς πλευρική αντίσταση. Οι δυνάμεις αναλύονται παράλληλα και κάθετα στην ασυνέχεια.
    en: On a joint that daylights, and either dips nearly as the face does or is bounded by no other, one metre of a rigid slab is examined, with no resistance at its sides. The forces are resolved along the joint and normal to it.
- structures: [rock_plane, rock_wedge]
  checks: [slope_wedge.stability, slope_wedge.ec7, slope_wedge.any_trend]
  title: {el: Σφηνοειδής ολίσθηση, en: Wedge sliding}
  text:
    el: Κάθε ζεύγος ασυνεχειών που αποκόπτει σφήνα από το μέτωπο επιλύεται διανυσματικά. Η συνισταμένη των δρωσών δυνάμεων καθορίζει αν η άκαμπτη σφήνα ολισθαίνει σε μία ασυνέχεια, σε δύο, ή αποκολλάται· αντίσταση δίνουν οι ασυνέχειες που μένουν σε επαφή και η παθητική υποστήριξη. Τυχόν σεισμός δρα ψευδοστατικά, κατά την ευθεία τομής και κατά τη δυσμενέστερη διεύθυνση.
    en: Each pair of joints that cuts a wedge out of the face is solved by vectors. The resultant of the active forces decides whether the rigid wedge slides on one joint, slides on two, or lifts off; the joints that stay closed and the passive support resist. Any earthquake is pseudo-static, along the line of intersection and in its worst trend.
- structures: [tunnel_wedge]
  checks: [wedge.stability, wedge.ec7]
  title: {el: Ευστάθεια των σφηνών, en: Stability of the wedges}
  text:
    el: Με τη θεωρία τεμαχών βρίσκονται οι μέγιστες σφήνες που σχηματίζουν ανά τρεις οι ασυνέχειες γύρω από τη διατομή. Θεωρούνται άκαμπτες, χωρίς σύσφιγξη από τις τάσεις της βραχόμαζας. Η συνισταμένη των δρωσών δυνάμεων καθορίζει αν καταπίπτουν ή ολισθαίνουν σε μία ή δύο ασυνέχειες· αντίσταση δίνουν οι ασυνέχειες σε επαφή και η υποστήριξη. Τυχόν σεισμός δρα ψευδοστατικά, κατά τη δυσμενέστερη διεύθυνση.
    en: Block theory gives the largest wedges that each three joints cut out round the section. They are rigid, and no stress in the rock clamps them. The resultant of the active forces decides whether they fall, or slide on one joint or two; the joints in contact and the support resist. Any earthquake is pseudo-static, in its worst trend.
- structures: &rock [rock_plane, rock_wedge, tunnel_wedge]
  codes: [global-factors]
  checks: ["*.stability", planar.whole_block]
  title: &criterion {el: Κριτήριο επάρκειας, en: Criterion}
  text:
    el: Συντελεστής ασφάλειας είναι ο λόγος της αντίστασης R προς τη δρώσα δύναμη D, με χαρακτηριστικές τιμές· η προένταση μειώνει την D, ενώ η παθητική υποστήριξη αυξάνει την R. Συγκρίνεται με τον απαιτούμενο σε κάθε περίπτωση φόρτισης. Τα αποτελέσματα με επιμέρους συντελεστές είναι πληροφοριακά και δεν αναπτύσσονται.
    en: The factor of safety is the resistance R over the driving force D, with characteristic values; prestress lowers D, while passive support adds to R. It is compared with the factor required in each load case. The results with partial factors are for information, and are not worked.
- structures: *rock
  codes: &eurocode [ec7, ec7-gr]
  checks: ["*.ec7", planar.whole_block]
  title: *criterion
  text:
    el: Η δρώσα δύναμη σχεδιασμού D δεν πρέπει να υπερβαίνει την αντίσταση σχεδιασμού R. Το βάρος και το νερό λαμβάνουν κοινό επιμέρους συντελεστή, και τα ευνοϊκά μεταβλητά φορτία παραλείπονται. Η προένταση μειώνει την D, ενώ η παθητική υποστήριξη αυξάνει την R. Οι ενιαίοι συντελεστές ασφάλειας δίνονται μόνο πληροφοριακά.
    en: The design driving force D must not exceed the design resistance R. Weight and water take one partial factor, and favourable variable loads are left out. Prestress lowers D, while passive support adds to R. The global factors of safety are given only for information.
- structures: [rock_plane, rock_wedge]
  checks: [toppling.blocks]
  title: {el: Ανατροπή, en: Toppling}
  text:
    el: Οι στρώσεις που κλίνουν προς το εσωτερικό του πρανούς θεωρούνται άκαμπτες στήλες σε βαθμιδωτή βάση, χωρίς συνοχή, νερό ή υποστήριξη. Κάθε στήλη μεταβιβάζει στην κατώτερη τη δύναμη που χρειάζεται για να μην ανατραπεί ούτε ολισθήσει. Συντελεστής ασφάλειας είναι η απομείωση της τριβής με την οποία ο πόδας μόλις ισορροπεί, στη δυσμενέστερη από τις βάσεις που δοκιμάζονται.
    en: The layers that dip into the face are rigid columns on a stepped base, with no cohesion, water or support. Each passes to the one below the force that it needs neither to topple nor to slide. The factor of safety is the reduction of friction at which the toe just stands, on the worst of the bases that are tried.
- structures: [tunnel_wedge]
  checks: [wedge.uplift]
  title: {el: Άνωση, en: Uplift}
  text:
    el: Σε σφήνα του δαπέδου, ή σε όποια συγκρατείται μόνο από το βάρος της, η ανωστική συνιστώσα των πιέσεων του νερού συγκρίνεται με το βάρος και την κατακόρυφη δύναμη της υποστήριξης, με τους συντελεστές της οριακής κατάστασης UPL. Η αντοχή των ασυνεχειών αγνοείται.
    en: For a wedge in the floor, or one that only its weight holds down, the upward part of the water pressures is compared with the weight and the vertical force of the support, with the factors of the limit state UPL. The strength of the joints is ignored.
- structures: *rock
  checks: [support.bolt_force, support.mean_grid]
  title: {el: Ήλοι και αγκύρια, en: Bolts and anchors}
  text:
    el: Κάθε ήλος λειτουργεί σε εφελκυσμό, με τη μικρότερη από τις αντοχές του σε θραύση, σε απόσπαση από το τέμαχος και σε εξόλκευση πίσω από αυτό· το προεντεταμένο αγκύριο δίνει το πολύ την προέντασή του. Επειδή η θέση του τεμάχους είναι άγνωστη, ο κάναβος τοποθετείται στη δυσμενέστερη θέση.
    en: Each bolt acts in tension, with the least of its strengths in rupture, in stripping from the block and in pull-out behind it; a prestressed anchor gives no more than its prestress. Since nobody knows where a block will lie, the grid takes its least favourable position.
- structures: *rock
  codes: *eurocode
  checks: ["*.support", planar.whole_block_support]
  title: &support {el: Επάρκεια της υποστήριξης, en: Strength of the support}
  text:
    el: Για τέμαχος που δεν ευσταθεί μόνο του βρίσκεται, με χαρακτηριστικές τιμές, η δύναμη υποστήριξης που μόλις το ισορροπεί. Κατά τον τρόπο DA-2*, η δύναμη αυτή επί τον συντελεστή των δράσεων δεν πρέπει να υπερβαίνει τη διαθέσιμη, διαιρεμένη με τον συντελεστή των αγκυρώσεων.
    en: For a block that does not stand alone, the support force that just holds it is found with characteristic values. By DA-2*, that force times the factor on actions must not exceed the force provided, divided by the factor on anchorages.
- structures: *rock
  codes: [global-factors]
  checks: [support.prestress*]
  title: *support
  text:
    el: Για προεντεταμένο τέμαχος που δεν ευσταθεί μόνο του βρίσκεται η δύναμη υποστήριξης που μόλις το ισορροπεί. Η διαθέσιμη δύναμη πρέπει να είναι τουλάχιστον ίση με αυτήν επί τον απαιτούμενο συντελεστή ασφάλειας.
    en: For a prestressed block that does not stand alone, the support force that just holds it is found. The force provided must be at least that force times the required factor of safety.
- structures: *rock
  checks: ["*probability"]
  title: {el: Πιθανότητα αστοχίας, en: Probability of failure}
  text:
    el: Οι παράμετροι των ασυνεχειών με δηλωμένη τυπική απόκλιση θεωρούνται ανεξάρτητες κανονικές μεταβλητές. Σε κάθε δείγμα λατινικού υπερκύβου τα τεμάχη σχηματίζονται και επιλύονται εκ νέου, χωρίς σεισμό και επιμέρους συντελεστές. Το άνω όριο εμπιστοσύνης της πιθανότητας για FS < 1 συγκρίνεται με τον στόχο της κατηγορίας συνεπειών, ή με τον δηλωμένο αυστηρότερο.
    en: The values of the joints that have a standard deviation are independent normal variables. In each sample of a Latin hypercube the blocks are formed and solved anew, with no earthquake or partial factor. The upper confidence bound of the probability that FS < 1 is compared with the target of the consequence class, or a stricter one that is declared.
