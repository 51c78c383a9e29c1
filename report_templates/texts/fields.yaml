# A line of help for a field of the page, by the last keys of `STRUCTURE.KEY.KEY`. The longest that fits is taken.
code:
  en: "It decides the checks, the factors and the fields on view."
  el: "Καθορίζει τους ελέγχους, τους συντελεστές και τα πεδία που εμφανίζονται."
language: {en: "Left empty, that of this page.", el: "Αν μείνει κενή, η γλώσσα αυτής της σελίδας."}
stage:
  en: The checks on site apply only as built.
  el: Οι έλεγχοι εργοταξίου γίνονται μόνο στο στάδιο «ως κατασκευάστηκε».
project.title: {en: Printed on the cover of the report., el: Τυπώνεται στο εξώφυλλο του τεύχους.}
project.section: {en: Its name or chainage., el: Η ονομασία ή η χιλιομετρική θέση της.}
project.designer: {en: Printed in the report., el: Τυπώνεται στο τεύχος.}
required_factors:
  en: "A factor may be raised above the code's, never lowered."
  el: "Ένας συντελεστής μπορεί να αυξηθεί έναντι του κανονισμού, ποτέ να μειωθεί."
design_approach:
  en: "Left empty: DA-2* under the Greek annex (DA-3 for a slope), otherwise the worst of all."
  el: "Αν μείνει κενός: DA-2* με το Εθνικό Προσάρτημα (DA-3 για πρανές), αλλιώς ο δυσμενέστερος."
stability_approach:
  en: For the slip surfaces around the structure.
  el: Για τις επιφάνειες ολίσθησης γύρω από την κατασκευή.
water_assumption:
  en: "Sets the model factor: 1.1 for usual conditions, 1.0 for very unfavourable ones."
  el: "Ορίζει τον συντελεστή προσομοιώματος: 1,1 για συνήθεις συνθήκες, 1,0 για πολύ δυσμενείς."
geotechnical_category: {en: "1, 2 or 3, by EN 1997-1.", el: "1, 2 ή 3, κατά το EN 1997-1."}
design_life: {en: Corrosion and ageing are counted over it., el: Σε αυτήν υπολογίζονται η διάβρωση και η γήρανση.}
environment:
  en: Whether the works are dry or in water; it sets the corrosion.
  el: Αν το έργο είναι εν ξηρώ ή σε νερό· καθορίζει τη διάβρωση.
service: {en: Temporary works have lighter requirements., el: Τα προσωρινά έργα έχουν ηπιότερες απαιτήσεις.}
coordinates_in:
  en: Of every x and y. Changing it does not convert them.
  el: Όλων των x και y. Η αλλαγή της δεν τα μετατρέπει.
geometry.ground:
  en: "The origin is the toe of the face; x runs into the retained ground, y upwards."
  el: "Αρχή είναι ο πόδας της όψης· το x προς το αντιστηριζόμενο έδαφος, το y προς τα άνω."
slope.geometry.ground:
  en: "Points in order along the surface, with y upwards. Survey coordinates will do."
  el: "Σημεία κατά σειρά, με το y προς τα άνω. Δεκτές και τοπογραφικές συντεταγμένες."
geometry.base:
  en: No slip surface goes below this line.
  el: Καμία επιφάνεια ολίσθησης δεν περνά κάτω από τη γραμμή αυτή.
reinforced_earth_wall.geometry.height:
  en: From the base to the top of the facing.
  el: Από τη βάση έως τη στέψη της όψης.
soil_nail_wall.geometry.height:
  en: From the crest to the underside of the facing.
  el: Από τη στέψη έως το κάτω άκρο της επένδυσης.
embedded_wall.geometry.height:
  en: From the top of the wall to the formation.
  el: Από την κορυφή του τοίχου έως τον πυθμένα της εκσκαφής.
reinforced_slope.geometry.height: {en: Measured vertically., el: Μετριέται κατακόρυφα.}
reinforced_earth_wall.geometry.embedment:
  en: Depth of the base below the ground in front.
  el: Βάθος της βάσης κάτω από το έδαφος εμπρός.
embedded_wall.geometry.embedment:
  en: Length of wall below the planned formation.
  el: Μήκος του τοίχου κάτω από τον προβλεπόμενο πυθμένα.
geometry.batter: {en: 0 for an upright face., el: 0 για κατακόρυφη όψη.}
geometry.face_angle: {en: "In degrees, or as 2V:1H.", el: "Σε μοίρες, ή ως 2V:1H."}
geometry.backslope:
  en: "In degrees, or as 1V:2H. Endless unless its height is given."
  el: "Σε μοίρες, ή ως 1V:2H. Απεριόριστο, αν δεν δοθεί το ύψος του."
geometry.front_slope:
  en: Falling away from the toe. Endless unless its height is given.
  el: "Κατωφέρεια από τον πόδα. Απεριόριστη, αν δεν δοθεί το ύψος της."
geometry.bench_width:
  en: From the toe to where the slope in front begins.
  el: Από τον πόδα έως την αρχή της κατωφέρειας.
strata:
  en: "From the top down. Each lies under the thickness of the one before, or has its own top or outline (⋯)."
  el: "Από πάνω προς τα κάτω. Καθεμία αρχίζει όπου τελειώνει το πάχος της προηγούμενης, ή έχει δική της οροφή ή περίγραμμα (⋯)."
pile.strata: {en: From the head of the pile down., el: Από την κεφαλή του πασσάλου προς τα κάτω.}
strata.name:
  en: "Say what it is, such as stiff clay: the usual ranges follow it."
  el: "Περιγράψτε το έδαφος, π.χ. στιφρή άργιλος: από αυτό εξαρτώνται τα συνήθη εύρη."
strata.thickness:
  en: Vertical. On the last stratum it makes a hard base.
  el: Κατακόρυφο. Στην τελευταία στρώση ορίζει σκληρό υπόβαθρο.
pile.strata.thickness: {en: Measured along the pile., el: Μετριέται κατά μήκος του πασσάλου.}
strata.top:
  en: "It may end on the ground, on another top or on the base."
  el: "Μπορεί να καταλήγει στο έδαφος, σε άλλη οροφή ή στο υπόβαθρο."
outline: {en: "A lens or a zone, which lies over the layers.", el: "Φακός ή ζώνη, που υπερισχύει των στρώσεων."}
unit_weight: {en: "Total, not buoyant.", el: "Ολικό, όχι υπό άνωση."}
water.unit_weight: {en: Change it only for salt water., el: Αλλάξτε το μόνο για αλμυρό νερό.}
unit_weight.min: {en: Taken where weight helps., el: Λαμβάνεται όπου το βάρος δρα ευνοϊκά.}
unit_weight.max: {en: Taken where weight harms., el: Λαμβάνεται όπου το βάρος δρα δυσμενώς.}
saturated_unit_weight: {en: Applies below the piezometric line., el: Ισχύει κάτω από την πιεζομετρική γραμμή.}
friction_angle: {en: "Effective, φ′, before any partial factor.", el: "Ενεργός, φ′, χωρίς επιμέρους συντελεστή."}
cohesion: {en: "Effective, c′, before any partial factor.", el: "Ενεργός, c′, χωρίς επιμέρους συντελεστή."}
retained.cohesion:
  en: "Effective, c′. The thrust on a reinforced earth wall does not count on it."
  el: "Ενεργός, c′. Δεν μειώνει την ώθηση σε τοίχο οπλισμένης γης."
undrained_strength: {en: cu; it adds the short-term case., el: cu· προσθέτει τον βραχυχρόνιο έλεγχο.}
pile.strata.undrained_strength: {en: "cu, of a fine soil.", el: "cu, λεπτόκοκκου εδάφους."}
tests:
  en: All the results that the declared strength rests on.
  el: Όλα τα αποτελέσματα στα οποία στηρίζεται η δηλωμένη αντοχή.
tests.friction_angle: {en: One result to a row., el: Ένα αποτέλεσμα ανά γραμμή.}
tests.cohesion: {en: One result to a row., el: Ένα αποτέλεσμα ανά γραμμή.}
tests.undrained_strength: {en: One result to a row., el: Ένα αποτέλεσμα ανά γραμμή.}
scatter.friction_angle: {en: One standard deviation., el: Μία τυπική απόκλιση.}
scatter.cohesion: {en: One standard deviation., el: Μία τυπική απόκλιση.}
scatter.dip: {en: One standard deviation., el: Μία τυπική απόκλιση.}
scatter.dip_direction: {en: One standard deviation., el: Μία τυπική απόκλιση.}
critical_state_angle: {en: It limits the wall friction., el: Περιορίζει την τριβή του τοίχου.}
constrained_modulus: {en: "The oedometer modulus, for movements.", el: "Το οιδημετρικό μέτρο, για τις μετακινήσεις."}
strata.bond_strength: {en: Ultimate; needed wherever a nail passes., el: Οριακή· απαιτείται όπου περνά ήλος.}
ru: {en: Pore pressure over total overburden., el: Πίεση πόρων προς ολική πίεση υπερκειμένων.}
uniformity: {en: D60 / D10., el: D60 / D10.}
passing: {en: The share by weight that passes each sieve., el: Το ποσοστό κατά βάρος που διέρχεται από κάθε κόσκινο.}
soils.reinforced: {en: From the face to the tips of the layers., el: Από την όψη έως τα άκρα των οπλισμών.}
soils.retained: {en: Behind the reinforced zone., el: Πίσω από την οπλισμένη ζώνη.}
soils.foundation: {en: The natural ground under the structure., el: Το φυσικό έδαφος κάτω από την κατασκευή.}
ground_class: {en: Sets the estimate of movement., el: Καθορίζει την εκτίμηση των μετακινήσεων.}
water: {en: "It must be stated, even if there is none.", el: "Πρέπει να δηλωθεί, ακόμη και αν δεν υπάρχει."}
water.piezometric_line:
  en: Free water stands wherever it is level and above the ground.
  el: "Όπου είναι οριζόντια και πάνω από το έδαφος, υπάρχει ελεύθερο νερό."
strata.piezometric_line:
  en: "Confined or perched water, in place of the site's."
  el: "Υπό πίεση ή επικρεμάμενος υδροφορέας, αντί του γενικού."
water.pore_pressures:
  en: "Points from a seepage analysis, in place of a line."
  el: "Σημεία από ανάλυση ροής, αντί γραμμής."
water.depth_behind: {en: Below the top of the structure., el: Κάτω από τη στέψη της κατασκευής.}
surcharges:
  en: "Uniform loads on the ground. Without limits, a load covers all the ground behind the crest."
  el: "Ομοιόμορφα φορτία στο έδαφος. Χωρίς όρια, το φορτίο καλύπτει όλο το έδαφος πίσω από τη στέψη."
slope.surcharges:
  en: "Uniform loads on the ground, between two values of x."
  el: "Ομοιόμορφα φορτία στο έδαφος, μεταξύ δύο τιμών του x."
rock_plane.surcharges: {en: On all the ground behind the crest., el: Σε όλο το έδαφος πίσω από τη στέψη.}
rock_wedge.surcharges: {en: On all the upper surface., el: Σε όλη την άνω επιφάνεια.}
surcharges.pressure: {en: "Characteristic, before any partial factor.", el: "Χαρακτηριστική, χωρίς επιμέρους συντελεστή."}
surcharges.kind: {en: A variable load acts only where it does harm., el: Το μεταβλητό φορτίο δρα μόνο όπου είναι δυσμενές.}
line_loads.kind: {en: A variable load acts only where it does harm., el: Το μεταβλητό φορτίο δρα μόνο όπου είναι δυσμενές.}
surcharges.from: {en: Distance behind the crest., el: Απόσταση πίσω από τη στέψη.}
surcharges.to: {en: Distance behind the crest., el: Απόσταση πίσω από τη στέψη.}
line_loads.at: {en: "Of its centre, behind the crest.", el: "Του κέντρου του, πίσω από τη στέψη."}
slope.surcharges.from: {en: The x where it begins., el: Το x όπου αρχίζει.}
slope.surcharges.to: {en: The x where it ends., el: Το x όπου τελειώνει.}
slope.line_loads.at: {en: The x of its centre., el: Το x του κέντρου του.}
line_loads.force: {en: "Characteristic, per metre run.", el: "Χαρακτηριστική, ανά μέτρο μήκους."}
pile.loads: {en: Characteristic actions at the head of one pile., el: Χαρακτηριστικές δράσεις στην κεφαλή ενός πασσάλου.}
loads.direction:
  en: "Left empty, it pushes; a seismic load then acts both ways."
  el: "Αν μείνει κενή, θλίβει· η σεισμική δράση τότε δρα και στις δύο φορές."
seismic:
  en: "Give the zone, EN 1998-5 or the two coefficients. Each one given is checked."
  el: "Δώστε ζώνη, EN 1998-5 ή τους δύο συντελεστές. Ελέγχεται καθένα που δίνεται."
pile.seismic:
  en: Whether an earthquake is among the declared actions.
  el: Αν ο σεισμός περιλαμβάνεται στις δηλωμένες δράσεις.
limit_state.seismic:
  en: Whether an earthquake is among the declared actions.
  el: Αν ο σεισμός περιλαμβάνεται στις δηλωμένες δράσεις.
seismic.zone: {en: "I: 0.16 g, II: 0.24 g, III: 0.36 g.", el: "I: 0,16 g, II: 0,24 g, III: 0,36 g."}
seismic.behaviour_factor:
  en: "It divides the acceleration, if the structure may move."
  el: "Διαιρεί την επιτάχυνση, αν η κατασκευή μπορεί να μετακινηθεί."
seismic.kh: {en: As a share of g; give kv with it., el: Ως κλάσμα του g· δώστε μαζί και τον kv.}
seismic.kv: {en: As a share of g; 0 if there is none., el: Ως κλάσμα του g· 0 αν δεν υπάρχει.}
reinforcement.kind:
  en: "What another kind has no use for is kept, and comes back with its own."
  el: "Ό,τι δεν αφορά το νέο είδος φυλάσσεται και επανέρχεται μαζί με το παλιό."
reinforcement.layers:
  en: "From the top down. A row is one layer, or several equal ones at a spacing."
  el: "Από πάνω προς τα κάτω. Κάθε γραμμή είναι μία στρώση, ή πολλές όμοιες ανά σταθερή απόσταση."
layers.depth: {en: Of the first layer of this row., el: Της πρώτης στρώσης αυτής της γραμμής.}
layers.count: {en: "Equal layers, one below the other.", el: "Όμοιες στρώσεις, η μία κάτω από την άλλη."}
layers.vertical_spacing:
  en: Needed if the row has more than one layer.
  el: Απαιτείται αν η γραμμή έχει περισσότερες από μία στρώσεις.
layers.length: {en: From the face., el: Από την όψη.}
horizontal_spacing: {en: Between centres., el: Από άξονα σε άξονα.}
reinforcement.bolt_hole: {en: Its diameter; 0 if there is none., el: Η διάμετρός της· 0 αν δεν υπάρχει.}
reinforcement.connector_strength:
  en: "Of all the connectors of one strip, bar or mat."
  el: "Όλων των συνδέσμων ενός ελάσματος, ράβδου ή πλέγματος."
reinforcement.tensile_strength: {en: Before the reduction factors., el: Πριν από τους μειωτικούς συντελεστές.}
coverage: {en: 1 for continuous sheets., el: 1 για συνεχή φύλλα.}
reduction_factors:
  en: From the product's certificate. They divide its strength.
  el: Από το πιστοποιητικό του προϊόντος. Διαιρούν την αντοχή του.
yield_strength: {en: "In MPa, or as a grade such as S355 or B500C.", el: "Σε MPa, ή ως ποιότητα, π.χ. S355 ή B500C."}
concrete_strength: {en: "In MPa, or as a class such as C25/30.", el: "Σε MPa, ή ως κατηγορία, π.χ. C25/30."}
members:
  en: "Sheets or rows of strips, nails or anchors, each from its head to its tip."
  el: "Φύλλα ή σειρές ελασμάτων, ήλων ή αγκυρίων, από την κεφαλή έως το άκρο τους."
members.mode:
  en: Passive forces are ultimate; active ones are allowable.
  el: Οι παθητικές δυνάμεις είναι οριακές· οι ενεργητικές επιτρεπόμενες.
embedded_wall.construction.overdig:
  en: "Left empty, a tenth of the height and at most 0.5 m."
  el: "Αν μείνει κενή, το 10 % του ύψους και το πολύ 0,5 m."
wall.material: {en: It decides the limit on wall friction., el: Καθορίζει το όριο της τριβής του τοίχου.}
wall.piles:
  en: "Resistances of one pile, in place of those per metre."
  el: "Αντοχές ενός πασσάλου, αντί εκείνων ανά μέτρο."
wall.weight: {en: For vertical bearing and the earthquake., el: Για την κατακόρυφη φέρουσα ικανότητα και τον σεισμό.}
anchors: {en: "A row for each level, from the top down.", el: "Μία γραμμή για κάθε στάθμη, από πάνω προς τα κάτω."}
anchors.tensile_force: {en: Of one anchor., el: Ενός αγκυρίου.}
anchors.prestress: {en: Of one anchor., el: Ενός αγκυρίου.}
props.resistance:
  en: "Per metre run, allowing for buckling and temperature."
  el: "Ανά μέτρο μήκους, με τον λυγισμό και τη θερμοκρασία."
analysis.method:
  en: "Left empty, Bishop for circles and Spencer otherwise."
  el: "Αν μείνει κενή, Bishop για κύκλους και Spencer αλλιώς."
analysis.surface:
  en: "It never passes a slope alone: the whole section is searched as well."
  el: "Δεν αρκεί ποτέ μόνη της: ερευνάται επιπλέον όλη η διατομή."
analysis.bounds: {en: Such as 2 %. A narrower gap takes longer., el: Π.χ. 2 %. Μικρότερη απόκλιση θέλει περισσότερο χρόνο.}
joints:
  en: "A row for each set. Give the cohesion, the roughness angle, or JRC and JCS."
  el: "Μία γραμμή ανά σύστημα. Δώστε συνοχή, γωνία τραχύτητας ή JRC και JCS."
dip: {en: From the horizontal., el: Από την οριζόντια.}
dip_direction: {en: Clockwise from north., el: Δεξιόστροφα από τον βορρά.}
trend: {en: Clockwise from north., el: Δεξιόστροφα από τον βορρά.}
tunnel_wedge.geometry:
  en: "Give one shape of section: its corners, a rectangle, an arch or a circle."
  el: "Δώστε μία μορφή διατομής: κορυφές, ορθογώνιο, αψίδα ή κύκλο."
covers: {en: A side within 45° of level is roof or floor., el: Πλευρά με κλίση έως 45° είναι οροφή ή δάπεδο.}
bolts.prestress:
  en: It makes the bolts active; they then give no more than this.
  el: Κάνει τα αγκύρια ενεργητικά· δεν δίνουν τότε μεγαλύτερη δύναμη.
pile.resistance:
  en: "From load tests, from profiles or from unit resistances."
  el: "Από δοκιμαστικές φορτίσεις, από εδαφικές τομές ή από μοναδιαίες αντιστάσεις."
resistance.load_tests:
  en: "The total of each test, or its base and shaft (⋯)."
  el: "Η ολική αντίσταση κάθε δοκιμής, ή αιχμής και τριβής χωριστά (⋯)."
verifications.actions:
  en: "Characteristic amounts, all positive and of one kind."
  el: "Χαρακτηριστικές τιμές, όλες θετικές και του ίδιου μεγέθους."
