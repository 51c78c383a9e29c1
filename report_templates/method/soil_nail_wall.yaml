- structures: [soil_nail_wall]
  checks: [stability.global, stability.global_capped, stability.nails_alone, stability.above_toe, stability.excavation]
  title: {en: Stability of the nailed ground, el: Ευστάθεια του ηλωμένου εδάφους}
  text:
    en: Planes and two-part wedges are searched from the toe, from levels of the face, and from the floor of each excavation stage with only the rows above it in place. A nail pulls along its axis with the least of its bond behind the surface, its bar, and its head with the bond in front. The factor is the strength of the bases over the shear on them.
    el: Αναζητούνται επίπεδα και ζεύγη πρισμάτων από τον πόδα, από στάθμες της παρειάς, και από το δάπεδο κάθε φάσης εκσκαφής με μόνο τις ανώτερες σειρές. Ο ήλος έλκει κατά τον άξονά του με το ελάχιστο από τη συνάφεια πίσω από την επιφάνεια, τη ράβδο, και την κεφαλή μαζί με τη συνάφεια εμπρός. Συντελεστής είναι ο λόγος της αντοχής των βάσεων προς τη διάτμηση σε αυτές.
- structures: [soil_nail_wall]
  codes: [ec7-gr]
  checks: [stability.global]
  title: {en: Design values, el: Τιμές σχεδιασμού}
  text:
    en: Stability follows DA-3, with tan φ′d = tan φ′ / γφ, c′d = c′ / γc and the design resistances of the nails, so its factor must reach 1. Sliding, heave, the nails and the facing follow DA-2*, in which the effect of the characteristic actions is multiplied by γE.
    el: Η ευστάθεια ελέγχεται κατά DA-3, με tan φ′d = tan φ′ / γφ, c′d = c′ / γc και τις αντιστάσεις σχεδιασμού των ήλων, οπότε ο συντελεστής της πρέπει να φτάνει το 1. Η ολίσθηση, η ανύψωση πυθμένα, οι ήλοι και η επένδυση ελέγχονται κατά DA-2*, όπου το αποτέλεσμα των χαρακτηριστικών δράσεων πολλαπλασιάζεται επί γE.
- structures: [soil_nail_wall]
  checks: [stability.sliding, stability.sliding_r2]
  title: {en: Sliding, el: Ολίσθηση}
  text:
    en: The nailed ground is a rigid block, as wide as the lowest row reaches. The strength of its base is compared with the active thrust, the water and its inertia. The thrust is that of Coulomb or Mononobe-Okabe, or of trial wedges where the ground is not uniform.
    el: Το ηλωμένο έδαφος θεωρείται στερεό σώμα, έως το άκρο της κατώτερης σειράς. Η αντοχή της βάσης του συγκρίνεται με την ενεργητική ώθηση, το νερό και την αδράνειά του. Η ώθηση υπολογίζεται κατά Coulomb ή Mononobe-Okabe, ή με δοκιμαστικά πρίσματα όπου το έδαφος δεν είναι ομοιόμορφο.
- structures: [soil_nail_wall]
  checks: [stability.basal_heave*]
  title: {en: Basal heave, el: Ανύψωση πυθμένα}
  text:
    en: Where fine soil lies below the floor, the weight of the retained ground and its loads is compared with the undrained bearing capacity of that soil. Shear on the side of the heaving zone counts only if the width of the excavation is known.
    el: Όπου κάτω από τον πυθμένα υπάρχει λεπτόκοκκο έδαφος, το βάρος του αντιστηριζόμενου εδάφους και των φορτίων του συγκρίνεται με την αστράγγιστη φέρουσα ικανότητα. Η πλευρική αντίσταση της ζώνης αστοχίας συνυπολογίζεται μόνο αν είναι γνωστό το πλάτος της εκσκαφής.
- structures: [soil_nail_wall]
  codes: [fhwa]
  checks: [nail.pullout, nail.tension, corrosion.bare_bar]
  title: &nails {en: Nails, el: Ήλοι}
  text:
    en: Pull-out is covered by the stability analysis, in which the ultimate bond is divided by its factor. Each bar is sized for the greatest nail force that holds the worst plane at full soil strength, and for no less than the force measured in walls in service.
    el: Η εξόλκευση καλύπτεται από την ανάλυση ευστάθειας, όπου η οριακή συνάφεια διαιρείται με τον συντελεστή της. Κάθε ράβδος ελέγχεται για τη μέγιστη δύναμη ήλου που συγκρατεί το δυσμενέστερο επίπεδο με πλήρη αντοχή του εδάφους, και τουλάχιστον για τη δύναμη που μετράται σε τοίχους σε λειτουργία.
- structures: [soil_nail_wall]
  codes: [ec7-gr]
  checks: [nail.pullout, nail.tension, corrosion.bare_bar]
  title: *nails
  text:
    en: For pull-out, the force that the worst plane lacks is compared with the design resistance of the nails that cross it. Each bar is sized for the greatest nail force that holds a plane at full soil strength, and for no less than the force measured in walls in service.
    el: Για την εξόλκευση, το έλλειμμα ισορροπίας του δυσμενέστερου επιπέδου συγκρίνεται με την αντίσταση σχεδιασμού των ήλων που το τέμνουν. Κάθε ράβδος ελέγχεται για τη μέγιστη δύναμη ήλου που συγκρατεί ένα επίπεδο με πλήρη αντοχή του εδάφους, και τουλάχιστον για τη δύναμη που μετράται σε τοίχους σε λειτουργία.
- structures: [soil_nail_wall]
  checks: [facing.flexure, facing.punching, facing.temporary_factor, facing.headed_studs]
  title: {en: Facing, el: Επένδυση}
  text:
    en: From 60 to 100 % of the force of a nail reaches its head, according to the spacing. Each facing must carry that force in bending between the heads and in punching round the plate or the studs; the studs must carry it in tension.
    el: Στην κεφαλή φτάνει το 60 έως 100 % της δύναμης του ήλου, ανάλογα με τις αποστάσεις. Κάθε επένδυση ελέγχεται για τη δύναμη αυτή σε κάμψη μεταξύ των κεφαλών και σε διάτρηση γύρω από την πλάκα ή τους συνδέσμους, και οι σύνδεσμοι σε εφελκυσμό.
- structures: [soil_nail_wall]
  checks: [deformation.crest]
  title: {en: Movement of the crest, el: Μετακίνηση της στέψης}
  text:
    en: It is estimated from experience, as a share of the height that depends on the ground. The estimate holds for nails of at least 0.7 H, a global factor of 1.5 and little surcharge.
    el: Εκτιμάται εμπειρικά, ως ποσοστό του ύψους ανάλογα με το έδαφος. Η εκτίμηση ισχύει για ήλους μήκους τουλάχιστον 0,7 H, συντελεστή συνολικής ευστάθειας 1,5 και αμελητέα επιφόρτιση.
- structures: [soil_nail_wall]
  checks: [preliminary.*]
  title: {en: Preliminary design, el: Προμελέτη}
  text:
    en: A uniform length and a force of the nails come from readings of the design charts, or from a search in uniform ground such as those charts are made with. They are given for comparison, and prove nothing.
    el: Ενιαίο μήκος και δύναμη ήλων προκύπτουν από τα διαγράμματα προμελέτης, ή από αναζήτηση σε ομοιογενές έδαφος όπως εκείνη των διαγραμμάτων. Δίνονται μόνο για σύγκριση και δεν αποδεικνύουν επάρκεια.
