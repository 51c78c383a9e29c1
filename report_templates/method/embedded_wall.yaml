- structures: [embedded_wall]
  checks: [embedment.rotation*, embedment.depth*]
  title: {en: Embedment, el: Έμπηξη}
  text:
    en: The ground presses with its active limit behind and its passive limit in front, below a formation lowered by the unplanned excavation; the net water pressure is a separate action. A cantilever turns about a point O near its toe, and a supported wall about its lowest support. The moments are compared at the declared length, and the shortest wall that balances is found. An earthquake follows Mononobe-Okabe, with no cohesion and no passive wall friction.
    el: Το έδαφος ασκεί ενεργητική ώθηση πίσω και παθητική μπροστά, κάτω από πυθμένα χαμηλωμένο κατά την υπερεκσκαφή· η διαφορά υδατικών πιέσεων είναι χωριστή δράση. Ο πρόβολος στρέφεται περί σημείο O κοντά στον πόδα και ο στηριζόμενος τοίχος περί την κατώτερη στήριξη. Οι ροπές συγκρίνονται για το δηλωμένο μήκος, και αναζητείται ο βραχύτερος τοίχος που ισορροπεί. Οι σεισμικές ωθήσεις λαμβάνονται κατά Mononobe-Okabe, χωρίς συνοχή και χωρίς παθητική τριβή τοίχου.
- structures: [embedded_wall]
  checks: [embedment.full_method, embedment.toe_reaction*]
  title: {en: Toe of a cantilever, el: Πόδας προβόλου}
  text:
    en: Below O the pressures change sides. They must supply the reaction that balances the horizontal forces. For a wall with no supports the full method also finds the depth at which the reversed pressures balance both force and moment.
    el: Κάτω από το O οι ωθήσεις αντιστρέφονται και πρέπει να δίνουν την αντίδραση που ισορροπεί τις οριζόντιες δυνάμεις. Σε τοίχο χωρίς στηρίξεις, η πλήρης μέθοδος δίνει επιπλέον το βάθος στο οποίο οι αντεστραμμένες ωθήσεις ισορροπούν δυνάμεις και ροπές.
- structures: [embedded_wall]
  checks: [embedment.theories, embedment.coulomb_cross_check, embedment.limit_analysis]
  title: {en: Comparisons, el: Συγκρίσεις}
  text:
    en: The embedment is also found by the other theories of earth pressure and, where that applies, by limit analysis. These figures do not change the verdict.
    el: Η έμπηξη υπολογίζεται και με τις άλλες θεωρίες ωθήσεων και, όπου εφαρμόζεται, με οριακή ανάλυση. Οι τιμές αυτές δεν επηρεάζουν το πόρισμα.
- structures: [embedded_wall]
  codes: [ciria104]
  checks: [ciria.*]
  title: {en: Factors of safety, el: Συντελεστές ασφάλειας}
  text:
    en: With no factor, rotation and depth are only figures. The margin is put on one thing at a time, namely the moment of the gross passive pressure, the strength of the soil, the moments of Burland and Potts, or the embedment. Only the first two can approve a wall alone, and the factor on net pressure is only reported.
    el: Χωρίς συντελεστή, η περιστροφή και το βάθος είναι μόνο ενημερωτικά. Το περιθώριο τίθεται κάθε φορά σε ένα μέγεθος, δηλαδή στη ροπή των πλήρων παθητικών ωθήσεων, στις εδαφικές παραμέτρους, στις ροπές κατά Burland και Potts ή στο μήκος έμπηξης. Μόνο οι δύο πρώτες μέθοδοι αρκούν για την έγκριση· ο συντελεστής των συνισταμένων ωθήσεων απλώς παρατίθεται.
- structures: [embedded_wall]
  checks: [stages.equilibrium]
  title: {en: Stages of construction, el: Φάσεις κατασκευής}
  text:
    en: The wall is an elastic beam on springs, at most 0.1 m apart, that start at rest and yield at the active and passive limits. It is solved after each dig and each installation of a support, and an earthquake is a last step. The supports stay elastic. Every stage must have an equilibrium, and its utilisation is the share of the passive resistance that it uses.
    el: Ο τοίχος είναι ελαστική δοκός σε ελατήρια, ανά 0,1 m το πολύ, που ξεκινούν από την ηρεμία και διαρρέουν στην ενεργητική και στην παθητική ώθηση. Επιλύεται μετά από κάθε εκσκαφή και κάθε τοποθέτηση στήριξης, με τον σεισμό ως τελευταίο βήμα. Οι στηρίξεις μένουν ελαστικές. Κάθε φάση πρέπει να ισορροπεί, και βαθμός εκμετάλλευσης είναι το ποσοστό της παθητικής αντίστασης που ενεργοποιείται.
- structures: [embedded_wall]
  checks: [structure.bending*, structure.shear*, prop.resistance]
  title: {en: Forces in the structure, el: Εντατικά μεγέθη}
  text:
    en: With one level of support or none, they come from the design pressures on a wall that is just long enough. With several they come from the springs; with one, and declared stiffnesses, the greater counts. The resistances of the wall and of any props are declared, and are not calculated here.
    el: Με μία ή καμία στάθμη στήριξης προκύπτουν από τις ωθήσεις σχεδιασμού σε τοίχο με το ακριβώς απαιτούμενο μήκος. Με περισσότερες προκύπτουν από τα ελατήρια· με μία και δηλωμένες δυσκαμψίες, λαμβάνεται η μεγαλύτερη τιμή. Οι αντοχές του τοίχου και των τυχόν αντηρίδων δηλώνονται και δεν υπολογίζονται εδώ.
- structures: [embedded_wall]
  checks: [lagging.bending]
  title: {en: Lagging, el: Πέτασμα}
  text:
    en: It spans the clear distance between the piles, under the greatest design pressure above the formation. Its resistance is declared.
    el: Γεφυρώνει την καθαρή απόσταση των πασσάλων, υπό τη μέγιστη ώθηση σχεδιασμού πάνω από τον πυθμένα. Η αντοχή του δηλώνεται.
- structures: [embedded_wall]
  checks: [vertical.*]
  title: {en: Vertical equilibrium, el: Κατακόρυφη ισορροπία}
  text:
    en: The friction on each side is the effective earth pressure times tan δ. That of the active side, with the wall's weight, its load and the pull of any anchors, meets the declared bearing resistance. The passive friction should not lift the wall.
    el: Η τριβή σε κάθε πλευρά είναι η ώθηση γαιών, σε ενεργές τάσεις, επί tan δ. Η τριβή της ενεργητικής πλευράς, μαζί με το βάρος και το φορτίο του τοίχου και τη συνιστώσα των τυχόν αγκυρίων, συγκρίνεται με τη δηλωμένη φέρουσα ικανότητα. Η παθητική τριβή δεν πρέπει να ανυψώνει τον τοίχο.
- structures: [embedded_wall]
  checks: [serviceability.*]
  title: {en: Movement, el: Μετακίνηση}
  text:
    en: If the stiffnesses are declared, it is found on elastic-plastic springs with characteristic values, leaving out the deep movement of the ground. Otherwise it is taken as declared, from a separate analysis.
    el: Αν δηλώνονται οι δυσκαμψίες, υπολογίζεται με ελαστοπλαστικά ελατήρια και χαρακτηριστικές τιμές, χωρίς τη βαθιά μετακίνηση του εδάφους. Διαφορετικά λαμβάνεται όπως δηλώνεται, από χωριστή ανάλυση.
- structures: [embedded_wall]
  checks: [hydraulic.*]
  title: {en: Hydraulic failure, el: Υδραυλική αστοχία}
  text:
    en: The difference of head is lost along the embedment, or half of it in a wide excavation in one soil. Its seepage force meets the buoyant weight, and its gradient the declared limit. Under a sealing stratum, the water pressure meets the weight above.
    el: Η διαφορά υδραυλικού φορτίου χάνεται στο μήκος της έμπηξης, ή η μισή σε ευρεία εκσκαφή μέσα σε ένα έδαφος. Η δύναμη διήθησης συγκρίνεται με το υπό άνωση βάρος και η υδραυλική κλίση με το δηλωμένο όριο. Κάτω από αδιαπέρατο στρώμα, η πίεση του νερού συγκρίνεται με το υπερκείμενο βάρος.
- structures: [embedded_wall]
  checks: [stability.between_piles]
  title: {en: Clay between the piles, el: Άργιλος ανάμεσα στους πασσάλους}
  text:
    en: Undrained clay may flow between soldier piles. In bands between the formation and the toe, the weight behind less that in front meets the bearing capacity of the band, with the resistance of the piles and of the ground above.
    el: Η αστράγγιστη άργιλος μπορεί να διαρρεύσει ανάμεσα σε αραιούς πασσάλους. Σε ζώνες μεταξύ πυθμένα και πόδα, η διαφορά βάρους πίσω και μπροστά συγκρίνεται με τη φέρουσα ικανότητα της ζώνης, μαζί με την αντίσταση των πασσάλων και του υπερκείμενου εδάφους.
