title: {en: Soil nail wall, el: Τοίχος εδαφοηλώσεων}

# Faults of a declaration
area_too_large:
  en: The area is larger than a bar of this diameter has.
  el: Το εμβαδόν είναι μεγαλύτερο από εκείνο ράβδου αυτής της διαμέτρου.
holes_overlap:
  en: The spacing must exceed the diameter of the hole.
  el: Η απόσταση πρέπει να υπερβαίνει τη διάμετρο του διατρήματος.
single_stud: {en: A single stud has a spacing of 0 mm., el: Για έναν μόνο σύνδεσμο η απόσταση είναι 0 mm.}
studs_protrude:
  en: The plate and the studs are thicker than the permanent facing.
  el: Η πλάκα μαζί με τους συνδέσμους ξεπερνά το πάχος της μόνιμης επένδυσης.
cover_too_thick:
  en: The facing is too thin for this cover on both sides of its bars.
  el: Το πάχος της επένδυσης δεν επαρκεί για την επικάλυψη αυτή και στις δύο πλευρές των ράβδων.
needs_bond:
  en: Nails pass through this stratum. Give its ultimate bond, or 0 kPa to count none.
  el: Από το στρώμα αυτό διέρχονται ήλοι. Δώστε την οριακή τάση συνάφειας, ή 0 kPa για να μη ληφθεί υπόψη.
water_in_front:
  en: The water in front must stand no higher than the water behind. Draw any other water as a piezometric_line.
  el: Το νερό εμπρός δεν πρέπει να βρίσκεται ψηλότερα από το νερό πίσω. Κάθε άλλη περίπτωση δίνεται με piezometric_line.
base_too_high:
  en: The base must pass below the nails and the nailed block. Declare the hard ground as a stratum, with its bond.
  el: Το υπόβαθρο πρέπει να διέρχεται κάτω από τους ήλους και το ηλωμένο σώμα. Δηλώστε το σκληρό έδαφος ως στρώμα, με τη συνάφειά του.
nail_in_the_air:
  en: A nail of this row comes out of the ground behind the wall.
  el: Ήλος της σειράς αυτής βγαίνει από το έδαφος πίσω από τον τοίχο.
tier_not_drawn:
  en: The drawn ground does not rise by the height of this tier at its setback. Draw the tier, or remove this key.
  el: Το σχεδιασμένο έδαφος δεν ανέρχεται κατά το ύψος της βαθμίδας στη θέση της. Σχεδιάστε τη βαθμίδα ή αφαιρέστε το κλειδί.
slack_anchor:
  en: An anchor beside nails holds with its lock-off load, so give it. Declare a bar that is not stressed as a row of nails.
  el: Αγκύριο σε συνδυασμό με ήλους δρα με τη δύναμη προέντασής του, που πρέπει να δοθεί. Δηλώστε ράβδο χωρίς προένταση ως σειρά ήλων.
load_on_face:
  en: The load lies on the face. Distances run from the crest into the ground; a load in front must end at the toe.
  el: Το φορτίο βρίσκεται πάνω στην παρειά. Οι αποστάσεις μετρώνται από τη στέψη προς το έδαφος· φορτίο εμπρός πρέπει να τελειώνει στον πόδα.

# Cases and locations
stage: {en: Excavation stage, el: Φάση εκσκαφής}
stage_n: {en: "stage {n}", el: "φάση {n}"}
bare_lift_n: {en: "lift {n} alone", el: "βήμα {n} μεμονωμένο"}
level: {en: Level of the exit, el: Στάθμη εξόδου}
at_depth: {en: "depth {depth} m", el: "βάθος {depth} m"}
stratum: {en: Stratum, el: Στρώμα}
row: {en: Row, el: Σειρά}
row_n: {en: "row {n}", el: "σειρά {n}"}
lining: {en: Facing, el: Επένδυση}
temporary: {en: temporary facing, el: προσωρινή επένδυση}
permanent: {en: permanent facing, el: μόνιμη επένδυση}

# Methods and outcomes
wedge_search:
  en: the least factor among planes and two-part wedges from the toe of the cut; a nail gives the least of its bond behind the surface, its bar, and its head with the bond in front
  el: ελάχιστος συντελεστής μεταξύ επιπέδων και διπλών πρισμάτων από τον πόδα της εκσκαφής· κάθε ήλος δίνει το ελάχιστο από τη συνάφεια πίσω από την επιφάνεια, τη ράβδο, και την κεφαλή με τη συνάφεια εμπρός
plane_search:
  en: on the plane from the toe that has the least factor of safety
  el: στο επίπεδο από τον πόδα με τον ελάχιστο συντελεστή ασφάλειας
equal_forces:
  en: the plane from the toe that needs the greatest equal force in all nails, with the soil at full strength
  el: το επίπεδο από τον πόδα που απαιτεί τη μέγιστη ίση δύναμη σε όλους τους ήλους, με πλήρη αντοχή του εδάφους
least_reserve:
  en: the plane from the toe that needs the greatest share of the design resistance of its nails
  el: το επίπεδο από τον πόδα που απαιτεί το μέγιστο ποσοστό της αντίστασης σχεδιασμού των ήλων του
on_surface: {en: where the critical surface cuts the row, el: στην τομή της κρίσιμης επιφάνειας με τη σειρά}
block:
  en: from the ground between the face and the end of the lowest row
  el: από το έδαφος μεταξύ της παρειάς και του άκρου της κατώτερης σειράς
anchors_on_block:
  en: the lesser of the lock-off load and the bond beyond the block and the active wedge behind it
  el: το μικρότερο από τη δύναμη προέντασης και τη συνάφεια πέρα από το σώμα και το ενεργητικό πρίσμα πίσω του
floor_loads:
  en: the greatest means over the share n of the height, within the width of the heaving ground or one height
  el: μέγιστες μέσες τιμές σε μήκος n επί το ύψος, μέσα στο πλάτος της ζώνης αστοχίας ή σε πλάτος ενός ύψους
from_strata: {en: from the declared strata, el: από τα δηλωμένα στρώματα}
from_declaration: {en: from the declaration, el: από τη δήλωση}
from_stages: {en: from the rows and the overdig, el: από τις σειρές και το δάπεδο εργασίας}
sized:
  en: by repeating the search of two-part wedges in plain ground, with nails of one length
  el: με επανάληψη της αναζήτησης δύο πρισμάτων σε ομοιογενές έδαφος, για ήλους ενιαίου μήκους
cannot_be_sized:
  en: In the top stratum alone, no length up to three heights meets the global factor.
  el: Μόνο με το ανώτερο στρώμα, κανένα μήκος έως τρία ύψη δεν εξασφαλίζει τον συντελεστή συνολικής ευστάθειας.
unbounded:
  en: The critical surface keeps moving away from the wall. Limit the height of the backslope, or check the slope itself.
  el: Η κρίσιμη επιφάνεια απομακρύνεται συνεχώς από τον τοίχο. Ορίστε πεπερασμένο ύψος πρανούς, ή ελέγξτε το ίδιο το πρανές.
collapses:
  en: A wedge has no equilibrium, even with twenty times the strength of the soil.
  el: Υπάρχει πρίσμα που δεν ισορροπεί, ούτε με εικοσαπλάσια αντοχή του εδάφους.

# Figures and tables
nails: {en: Nails, el: Ήλοι}
anchors: {en: Rows of anchors, el: Σειρές αγκυρίων}
rows: {en: Rows of nails, el: Σειρές ήλων}
critical_surface: {en: Critical surface, el: Κρίσιμη επιφάνεια}
boundary: {en: Boundary of the wedges, el: Διεπιφάνεια των πρισμάτων}
envelope: {en: "Force that a nail can give, up to {force} kN", el: "Διαθέσιμη δύναμη ήλου, έως {force} kN"}
mechanism: {en: Critical wedges and the force along each nail, el: Κρίσιμα πρίσματα και δύναμη κατά μήκος κάθε ήλου}
as_declared:
  en: Strengths and loads are drawn as declared. The table below takes them with the factors of this case.
  el: Οι αντοχές και τα φορτία σχεδιάζονται όπως δηλώθηκαν. Ο πίνακας που ακολουθεί τα λαμβάνει με τους συντελεστές της περίπτωσης.
runs_through:
  en: "The surface runs through {points}, in metres from {origin}."
  el: "Η επιφάνεια διέρχεται από τα σημεία {points}, σε μέτρα από {origin}."
final_toe: {en: the toe of the finished wall, el: τον πόδα του τελικού τοίχου}
foot_of_lift: {en: the foot of the lift, el: τον πόδα του βήματος}
wedge_forces: {en: Equilibrium of the critical wedges, el: Ισορροπία των κρίσιμων πρισμάτων}
wedge_1: {en: 1 front, el: 1 εμπρός}
wedge_2: {en: 2 back, el: 2 πίσω}
only_wedge: {en: wedge, el: πρίσμα}
between_wedges:
  en: "Between the wedges act the thrust E = {thrust} kN/m and the shear X = {shear} kN/m."
  el: "Μεταξύ των πρισμάτων δρουν η ορθή δύναμη E = {thrust} kN/m και η διατμητική X = {shear} kN/m."
wedge_key:
  en: ψ is the angle of the base, φ its friction angle, averaged by the weight above, W the weight, Q the factored surface load, C and U the cohesion and the pore water on the base, T and A the nails and anchors, Vw and Hq free water and other loads. E and X give both wedges the same R / S; a negative E is tension, which the nails carry.
  el: ψ είναι η κλίση της βάσης, φ η γωνία τριβής της, σταθμισμένη με το υπερκείμενο βάρος, W το βάρος, Q το επιφανειακό φορτίο με τον συντελεστή του, C και U η συνοχή και το νερό των πόρων στη βάση, T και A οι ήλοι και τα αγκύρια, Vw και Hq το ελεύθερο νερό και τα λοιπά φορτία. Οι E και X δίνουν στα δύο πρίσματα τον ίδιο λόγο R / S· αρνητική E είναι εφελκυσμός, που παραλαμβάνεται από τους ήλους.
row_forces: {en: Forces of the nails that reach behind the surface, el: Δυνάμεις των ήλων που φτάνουν πίσω από την επιφάνεια}
anchor_forces: {en: Forces of the anchors, el: Δυνάμεις των αγκυρίων}
nail_key:
  en: Rp is the bond over the length Lp behind the surface, π DDH qu Lp over the factor on the bond. T is the least of Rp, the bar, and Rh, which is the head with the bond in front and is listed where it governs. Tx = T cos i / SH and Ty = T sin i / SH act on the wedge whose base the nail cuts.
  el: Rp είναι η συνάφεια στο μήκος Lp πίσω από την επιφάνεια, π DDH qu Lp διά του συντελεστή της συνάφειας. Η T είναι η μικρότερη από την Rp, την αντοχή της ράβδου και την Rh, δηλαδή την αντοχή της κεφαλής μαζί με τη συνάφεια εμπρός, που δίνεται όπου είναι κρίσιμη. Οι Tx = T cos i / SH και Ty = T sin i / SH δρουν στο πρίσμα του οποίου τη βάση τέμνει ο ήλος.
least_reserve_plane:
  en: The plane that needs the greatest share of the resistance of its nails
  el: Το επίπεδο που απαιτεί το μέγιστο ποσοστό της αντίστασης των ήλων του
equal_forces_plane:
  en: The plane that needs the greatest equal force in all nails
  el: Το επίπεδο που απαιτεί τη μέγιστη ίση δύναμη σε όλους τους ήλους
plane_key:
  en: It rises from the toe at ψ. W is the weight above it, Q the surface load and C the cohesion along it, at full strength.
  el: Ξεκινά από τον πόδα με κλίση ψ. W είναι το υπερκείμενο βάρος, Q το επιφανειακό φορτίο και C η συνοχή κατά μήκος του, με πλήρη αντοχή.
block_weight: {en: Weight of the nailed block, el: Βάρος του ηλωμένου σώματος}
block_key:
  en: "The block stands on the level of the toe, and ends at the vertical through the tip of the lowest row, {width} m from the toe."
  el: "Το σώμα εδράζεται στη στάθμη του πόδα και τελειώνει στην κατακόρυφο από το άκρο της κατώτερης σειράς, {width} m από τον πόδα."
plane_forces: {en: How the nails share the force, el: Κατανομή της δύναμης στους ήλους}
spread:
  en: "On the plane from the toe with the least factor of safety, at {angle}°: Tavg = ΣT / {count} = {mean} kN and Tmax = {most} kN."
  el: "Στο επίπεδο από τον πόδα με τον ελάχιστο συντελεστή ασφάλειας, με κλίση {angle}°: Tavg = ΣT / {count} = {mean} kN και Tmax = {most} kN."
head: {en: Head of a nail and facing, el: Λεπτομέρεια κεφαλής ήλου και επένδυσης}
head_caption:
  en: The top row, on a vertical face. The steel is drawn at mid-thickness, as it is calculated.
  el: Ανώτερη σειρά, σε κατακόρυφη παρειά. Ο οπλισμός σχεδιάζεται στο μέσο του πάχους, όπως υπολογίζεται.
hole: {en: "Hole Ø {size}", el: "Διάτρημα Ø {size}"}
bar: {en: "Bar Ø {size}", el: "Ράβδος Ø {size}"}
plate: {en: "Plate {side}, {thickness} thick", el: "Πλάκα {side}, πάχους {thickness}"}
studs: {en: "Studs: {count} Ø {diameter}, {length} long", el: "Σύνδεσμοι: {count} Ø {diameter}, μήκους {length}"}
cone: {en: Cone of punching, el: Κώνος διάτρησης}
stage_chart: {en: "Factor of safety, stage by stage", el: Συντελεστής ασφάλειας ανά φάση εκσκαφής}
floor_depth: {en: Depth of the floor (m), el: Βάθος δαπέδου εργασίας (m)}
stages: {en: Stage, el: Φάση}
bare_lifts: {en: Lift alone, el: Μεμονωμένο βήμα}
required: {en: Required, el: Απαιτούμενος}
cut_off: {en: Factors above 4 are drawn at 4., el: Συντελεστές μεγαλύτεροι του 4 σχεδιάζονται στο 4.}
