# Texts that the rock structures share.
block: {en: Block, el: Τέμαχος}
joint: {en: Joint, el: Ασυνέχεια}
zone: {en: Location, el: Θέση}
no_deviation: {en: Give at least one standard deviation above zero., el: Δώστε τουλάχιστον μία τυπική απόκλιση μεγαλύτερη του μηδενός.}
not_with_jrc:
  en: A joint with jrc follows Barton and Bandis, and has neither cohesion nor a roughness angle.
  el: Ασυνέχεια με jrc ακολουθεί το κριτήριο Barton και Bandis, χωρίς συνοχή και χωρίς γωνία τραχύτητας.
declared_dry:
  en: "Water is given here, but the declaration says 'water: none'. Write 'water: by_joint'."
  el: "Εδώ δίνεται νερό, ενώ η δήλωση ορίζει «water: none». Γράψτε «water: by_joint»."
bolt_misses_rock: {en: At this inclination a bolt would not enter the face., el: Με αυτή την κλίση ο ήλος δεν εισέρχεται στο μέτωπο.}
no_block:
  en: The declared joints free no block, for none that they cut out can move towards the free surface. Failure through the rock mass itself is not covered.
  el: Οι δηλωμένες ασυνέχειες δεν απελευθερώνουν τέμαχος, αφού κανένα δεν μπορεί να κινηθεί προς την ελεύθερη επιφάνεια. Δεν καλύπτεται η αστοχία διαμέσου της ίδιας της βραχόμαζας.
no_other_block:
  en: The declared joints free no block but those without end.
  el: Οι δηλωμένες ασυνέχειες δεν απελευθερώνουν άλλο τέμαχος πέρα από εκείνα απεριόριστου μήκους.
no_plane:
  en: No joint that dips out of the face, as a planar slide needs, daylights in it.
  el: Δεν ανατέλλει στο μέτωπο ασυνέχεια με τη διεύθυνση κλίσης που απαιτεί η επίπεδη ολίσθηση.
no_whole: {en: The tension crack crosses no planar slide., el: Η εφελκυστική ρωγμή δεν τέμνει τέμαχος επίπεδης ολίσθησης.}
no_wedge:
  en: No two joints cut a wedge out of the face.
  el: Κανένα ζεύγος ασυνεχειών δεν αποκόπτει σφήνα από το μέτωπο.
endless_attested: {en: That calculation is attested., el: Ο υπολογισμός αυτός βεβαιώνεται.}
mechanism: {en: Mechanism, el: Μηχανισμός}
block_on: {en: "block on {joint}", el: "τέμαχος επί της {joint}"}
whole_block_on: {en: "whole block on {joint}", el: "ολόκληρο τέμαχος επί της {joint}"}
whole_wedge: {en: "whole wedge {joints}", el: "ολόκληρη σφήνα {joints}"}
before_crack: {en: "{joints} in front of the crack", el: "{joints} μπροστά από τη ρωγμή"}
support_useless:
  en: No force in the direction of this support would hold the block.
  el: Καμία δύναμη στη διεύθυνση αυτής της υποστήριξης δεν θα συγκρατούσε το τέμαχος.

# Methods
from_declaration: {en: From the declaration., el: Από τη δήλωση.}
wedge_geometry:
  en: From the intersections of the joints with one another and with the free surface.
  el: Από τις τομές των ασυνεχειών μεταξύ τους και με την ελεύθερη επιφάνεια.
equilibrium:
  en: From the forces on the block, in their least favourable arrangement.
  el: Από τις δυνάμεις του τεμάχους, στη δυσμενέστερη διάταξή τους.
normal_force:
  en: The forces on the wedge, resolved on the normals of the joints in contact.
  el: Οι δυνάμεις της σφήνας, αναλυμένες στις καθέτους των ασυνεχειών σε επαφή.
holding_down:
  en: The bolts in their least favourable position, the support pressure, and the shotcrete with its material factor.
  el: Οι ήλοι στη δυσμενέστερη θέση τους, η πίεση υποστήριξης, και το εκτοξευόμενο σκυρόδεμα με τον συντελεστή υλικού του.
sizing:
  en: With characteristic values, by scaling all the support until the block is just in equilibrium.
  el: Με χαρακτηριστικές τιμές, με αναλογική μεταβολή όλης της υποστήριξης έως την οριακή ισορροπία.
sampling:
  en: Latin hypercube. Each sample has its own blocks, modes and position of the bolts, and its weakest block at the location counts.
  el: Λατινικός υπερκύβος. Κάθε δείγμα έχει δικά του τεμάχη, τρόπους αστοχίας και θέση ήλων, και προσμετράται το ασθενέστερο τέμαχος της θέσης.
agreement:
  en: A sample with the declared values is compared with the factor of safety of each block.
  el: Δείγμα με τις δηλωμένες τιμές συγκρίνεται με τον συντελεστή ασφάλειας κάθε τεμάχους.
bound:
  en: From the binomial distribution, by Clopper and Pearson; with no failure it is 1 − (1 − p)^(1/n).
  el: Από τη διωνυμική κατανομή, κατά Clopper και Pearson· χωρίς αστοχία ισούται με 1 − (1 − p)^(1/n).

# Figures and tables
stereonet: {en: Stereonet, el: Στερεογραφική προβολή}
stereonet_caption:
  en: Equal-area projection of the lower hemisphere. Planes are written dip/dip direction; open dots are the poles of the joints.
  el: Ισεμβαδική προβολή του κάτω ημισφαιρίου. Τα επίπεδα γράφονται ως κλίση/διεύθυνση κλίσης· οι λευκές κουκκίδες είναι οι πόλοι των ασυνεχειών.
north: {en: N, el: Β}
face: {en: Face, el: Μέτωπο}
friction_circle: {en: "Least friction angle, {angle}°", el: "Ελάχιστη γωνία τριβής, {angle}°"}
free_face: {en: Free face, el: Ελεύθερη επιφάνεια}
water: {en: Water pressure, el: Πίεση νερού}
intersection: {en: Line of intersection, el: Ευθεία τομής}
projected:
  en: The wedge is projected on a vertical plane square to the face.
  el: Η σφήνα προβάλλεται σε κατακόρυφο επίπεδο κάθετο στο μέτωπο.
bolts: {en: Bolts, el: Ήλοι}
anchors: {en: Anchors, el: Αγκύρια}
shotcrete: {en: Shotcrete, el: Εκτοξευόμενο σκυρόδεμα}
pressure: {en: Support pressure, el: Πίεση υποστήριξης}
movement: {en: Movement, el: Κίνηση}
views: {en: "Section and 3D view: {block}", el: "Τομή και τρισδιάστατη όψη: {block}"}
weakest: {en: "Drawn: {block}, which has the least factor of safety.", el: "Σχεδιάζεται το τέμαχος με τον μικρότερο συντελεστή ασφάλειας: {block}."}
corners:
  en: "Corners, in m from the toe, into the slope, along it and upwards: {points}."
  el: "Κορυφές, σε m από τον πόδα, προς το εσωτερικό του πρανούς, κατά μήκος του και καθ’ ύψος: {points}."
blocks: {en: "Blocks, with characteristic values", el: "Τεμάχη, με χαρακτηριστικές τιμές"}
mode: {en: Mode, el: Τρόπος αστοχίας}
sliding_on: {en: "sliding on {joints}", el: "ολίσθηση επί {joints}"}
direction: {en: Trend/plunge, el: Διεύθυνση/βύθιση}
triangle:
  en: "{joint} ½ · {one} · {other} · sin {angle}° = {area} m²"
  el: "{joint} ½ · {one} · {other} · sin {angle}° = {area} m²"
tetrahedron:
  en: "The volume is a third of the free face times the apex's distance from it: {face} m² · {depth} m / 3 = {volume} m³. Each joint is the triangle of two edges: {areas}."
  el: "Ο όγκος είναι το τρίτο του γινομένου της ελεύθερης επιφάνειας επί την απόσταση της κορυφής από αυτήν: {face} m² · {depth} m / 3 = {volume} m³. Κάθε ασυνέχεια είναι το τρίγωνο δύο ακμών: {areas}."
key_s_p: {en: "{symbol} the scale that persistence allows", el: "{symbol} η κλίμακα που επιτρέπει η εμμονή"}
key_V_b: {en: "{symbol} the volume", el: "{symbol} ο όγκος"}
key_B_w: {en: "{symbol} the width along the face", el: "{symbol} το πλάτος στο μέτωπο"}
key_A_f: {en: "{symbol} the exposed area", el: "{symbol} η ελεύθερη επιφάνεια"}
key_h_b: {en: "{symbol} the apex's distance from it", el: "{symbol} η απόσταση της κορυφής από αυτήν"}
key_W: {en: "{symbol} the weight", el: "{symbol} το βάρος"}
blocks_caption:
  en: "Symbols: {meanings}. FS₀ is the factor of safety with no support, and FS that with it, for the usual water and no earthquake."
  el: "Σύμβολα: {meanings}. FS₀ είναι ο συντελεστής ασφάλειας χωρίς υποστήριξη και FS με αυτήν, για τη συνήθη στάθμη νερού και χωρίς σεισμό."
comparison: {en: The methods side by side, el: Σύγκριση των μεθόδων}
required: {en: required, el: απαιτείται}
comparison_caption:
  en: For information, with the usual water and no earthquake. Each design approach gives Rd/Ed, with the factors of the declared code, or those that EN 1997-1 recommends under global factors.
  el: Πληροφοριακά, με τη συνήθη στάθμη νερού και χωρίς σεισμό. Για κάθε τρόπο ανάλυσης δίνεται ο λόγος Rd/Ed, με τους συντελεστές του δηλωμένου κανονισμού ή, στη μέθοδο ενιαίου συντελεστή, με τους συνιστώμενους του EN 1997-1.
chances_caption:
  en: Pf and its upper bound Pf,u are those of the mechanism, or of the location where most of the block is exposed.
  el: Η πιθανότητα αστοχίας Pf και το άνω όριό της Pf,u αφορούν τον μηχανισμό, ή τη θέση όπου κυρίως αποκαλύπτεται το τέμαχος.
deepest_bolt:
  en: The bolt with the greatest length in the block, with the grid in its least favourable position. Every other bolt follows the same formulas.
  el: Ο ήλος με το μεγαλύτερο μήκος μέσα στο τέμαχος, για τη δυσμενέστερη θέση του κανάβου. Οι ίδιες σχέσεις ισχύουν για κάθε άλλον ήλο.
mechanism_plane: {en: planar slide, el: επίπεδη ολίσθηση}
mechanism_whole: {en: whole block, el: ολόκληρο τέμαχος}
mechanism_wedge: {en: wedge, el: σφήνα}
histogram: {en: Factor of safety in the samples, el: Ο συντελεστής ασφάλειας στα δείγματα}
histogram_caption:
  en: "Of {samples} samples. Those with no block that can move, or with a factor beyond the axis, have no bar."
  el: "Από {samples} δείγματα. Δεν σχεδιάζονται όσα δεν έχουν τέμαχος που να κινείται ή έχουν συντελεστή πέρα από τον άξονα."
share_of_samples: {en: Samples (%), el: Δείγματα (%)}
