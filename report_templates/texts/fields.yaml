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
project.designer: &project_designer {en: Printed in the report., el: Τυπώνεται στο τεύχος.}
project.client: *project_designer
project.reference: *project_designer
project.revision: *project_designer
project.date: *project_designer
project.checker: *project_designer
project.approver: *project_designer
project.firm: *project_designer
project.description: *project_designer
project.geology: *project_designer
project.references: *project_designer
verifications.name: *project_designer
actions.name: *project_designer
loads.name: *project_designer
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
design_life: {en: Corrosion and ageing are counted over it., el: Για τον υπολογισμό της διάβρωσης και της γήρανσης.}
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
geometry.base: {en: No slip surface goes below this line., el: Καμία επιφάνεια ολίσθησης δεν περνά κάτω από τη γραμμή αυτή.}
reinforced_earth_wall.geometry.height: {en: From the base to the top of the facing., el: Από τη βάση έως τη στέψη της όψης.}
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
  el: "Σε μοίρες, ή ως 1V:2H. Χωρίς ύψος, το πρανές είναι απεριόριστο."
geometry.front_slope:
  en: Falling away from the toe. Endless unless its height is given.
  el: "Κατωφέρεια από τον πόδα. Απεριόριστη, αν δεν δοθεί το ύψος της."
geometry.bench_width: {en: From the toe to where the slope in front begins., el: Από τον πόδα έως την αρχή της κατωφέρειας.}
strata:
  en: "From the top down. Each lies under the thickness of the one before, or has its own top or outline (⋯)."
  el: "Από πάνω προς τα κάτω. Καθεμία αρχίζει όπου τελειώνει το πάχος της προηγούμενης, ή έχει δική της οροφή ή περίγραμμα (⋯)."
pile.strata: &pile_strata {en: From the head of the pile down., el: Από την κεφαλή του πασσάλου προς τα κάτω.}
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
undrained_strength: {en: cu; it adds the short-term case., el: cu· προσθέτει τον βραχυχρόνιο έλεγχο.}
pile.strata.undrained_strength: {en: "cu, of a fine soil.", el: "cu, λεπτόκοκκου εδάφους."}
tests:
  en: All the results that the declared strength rests on.
  el: Όλα τα αποτελέσματα στα οποία στηρίζεται η δηλωμένη αντοχή.
tests.friction_angle: &tests_friction_angle {en: One result to a row., el: Ένα αποτέλεσμα ανά γραμμή.}
tests.cohesion: *tests_friction_angle
tests.undrained_strength: *tests_friction_angle
scatter.friction_angle: &scatter_friction_angle {en: One standard deviation., el: Μία τυπική απόκλιση.}
scatter.cohesion: *scatter_friction_angle
scatter.dip: *scatter_friction_angle
scatter.dip_direction: *scatter_friction_angle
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
  el: "Σημεία από ανάλυση ροής, αντί για γραμμή."
water.depth_behind: {en: Below the top of the structure., el: Κάτω από τη στέψη της κατασκευής.}
water.depth_in_front:
  en: "Below the top of the structure too, not below the ground in front."
  el: "Επίσης κάτω από τη στέψη της κατασκευής, όχι από το έδαφος εμπρός."
shotcrete.unit_weight: {en: Of the shotcrete., el: Του εκτοξευόμενου σκυροδέματος.}
soil_nail_wall.reinforcement.layers:
  en: "From the top down. A line is one row of nails, or several equal ones at a spacing."
  el: "Από πάνω προς τα κάτω. Κάθε γραμμή είναι μία σειρά ήλων, ή πολλές όμοιες ανά σταθερή απόσταση."
soil_nail_wall.reinforcement.layers.count:
  en: "Equal rows, one below the other."
  el: "Όμοιες σειρές, η μία κάτω από την άλλη."
soundings.strata: *pile_strata
surcharges:
  en: "Uniform loads on the ground. Without limits, a load covers all the ground behind the crest."
  el: "Ομοιόμορφα φορτία στο έδαφος. Χωρίς όρια, το φορτίο καλύπτει όλο το έδαφος πίσω από τη στέψη."
slope.surcharges:
  en: "Uniform loads on the ground, between two values of x."
  el: "Ομοιόμορφα φορτία στο έδαφος, μεταξύ δύο τιμών του x."
rock_plane.surcharges: {en: On all the ground behind the crest., el: Σε όλο το έδαφος πίσω από τη στέψη.}
rock_wedge.surcharges: {en: On all the upper surface., el: Σε όλη την άνω επιφάνεια.}
surcharges.pressure: &surcharges_pressure
  en: "Characteristic, before any partial factor."
  el: "Χαρακτηριστική, χωρίς επιμέρους συντελεστή."
force: *surcharges_pressure
line_force: *surcharges_pressure
moment: *surcharges_pressure
line_moment: *surcharges_pressure
actions.pressure: *surcharges_pressure
resistance.pressure: *surcharges_pressure
surcharges.kind: &surcharges_kind
  en: A variable load acts only where it does harm.
  el: Το μεταβλητό φορτίο δρα μόνο όπου είναι δυσμενές.
line_loads.kind: *surcharges_kind
surcharges.from: &surcharges_from {en: Distance behind the crest., el: Απόσταση πίσω από τη στέψη.}
surcharges.to: *surcharges_from
line_loads.at: {en: "Of its centre, behind the crest.", el: "Του κέντρου του, πίσω από τη στέψη."}
slope.surcharges.from: {en: The x where it begins., el: Το x όπου αρχίζει.}
slope.surcharges.to: {en: The x where it ends., el: Το x όπου τελειώνει.}
slope.line_loads.at: {en: The x of its centre., el: Το x του κέντρου του.}
line_loads.force: &line_loads_force {en: "Characteristic, per metre run.", el: "Χαρακτηριστική, ανά μέτρο μήκους."}
head_load.permanent: *line_loads_force
head_load.variable: *line_loads_force
pile.loads: {en: Characteristic actions at the head of one pile., el: Χαρακτηριστικές δράσεις στην κεφαλή ενός πασσάλου.}
loads.direction:
  en: "Left empty, it pushes; a seismic load then acts both ways."
  el: "Αν μείνει κενή, το φορτίο είναι θλιπτικό, ενώ το σεισμικό δρα και στις δύο φορές."
seismic:
  en: "Give the zone, EN 1998-5 or the two coefficients. Each one given is checked."
  el: "Δώστε ζώνη, EN 1998-5 ή τους δύο συντελεστές. Ελέγχονται όλα όσα δοθούν."
pile.seismic: &pile_seismic
  en: Whether an earthquake is among the declared actions.
  el: Αν ο σεισμός περιλαμβάνεται στις δηλωμένες δράσεις.
limit_state.seismic: *pile_seismic
seismic.zone: {en: "I: 0.16 g, II: 0.24 g, III: 0.36 g.", el: "I: 0,16 g, II: 0,24 g, III: 0,36 g."}
seismic.behaviour_factor: &seismic_behaviour_factor
  en: "It divides the acceleration, if the structure may move."
  el: "Διαιρεί την επιτάχυνση, αν η κατασκευή μπορεί να μετακινηθεί."
en1998.behaviour_factor: *seismic_behaviour_factor
seismic.kh: {en: As a share of g; give kv with it., el: Ως κλάσμα του g· δώστε μαζί και τον kv.}
seismic.kv: {en: As a share of g; 0 if there is none., el: Ως κλάσμα του g· 0 αν δεν υπάρχει.}
reinforcement.layers:
  en: "From the top down. A row is one layer, or several equal ones at a spacing."
  el: "Από πάνω προς τα κάτω. Κάθε γραμμή είναι μία στρώση, ή πολλές όμοιες ανά σταθερή απόσταση."
layers.depth: {en: Of the first layer of this row., el: Της πρώτης στρώσης αυτής της γραμμής.}
layers.count: {en: "Equal layers, one below the other.", el: "Όμοιες στρώσεις, η μία κάτω από την άλλη."}
layers.vertical_spacing:
  en: Needed if the row has more than one layer.
  el: Απαιτείται αν η γραμμή έχει περισσότερες από μία στρώσεις.
layers.length: {en: From the face., el: Από την όψη.}
horizontal_spacing: &horizontal_spacing {en: Between centres., el: Από άξονα σε άξονα.}
bar_spacing: *horizontal_spacing
transverse_spacing: *horizontal_spacing
studs.spacing: *horizontal_spacing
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
anchors.tensile_force: &anchors_tensile_force {en: Of one anchor., el: Ενός αγκυρίου.}
anchors.prestress: *anchors_tensile_force
props.resistance:
  en: "Per metre run, allowing for buckling and temperature."
  el: "Ανά μέτρο μήκους, με τον λυγισμό και τη θερμοκρασία."
analysis.method:
  en: "Left empty, Bishop for circles and Spencer otherwise."
  el: "Αν μείνει κενή, Bishop για κύκλους και Spencer αλλιώς."
analysis.surface:
  en: "It never passes a slope alone: the whole section is searched as well."
  el: "Δεν αρκεί ποτέ μόνη της: ερευνάται επιπλέον όλη η διατομή."
analysis.bounds: {en: Such as 2 %. A narrower gap takes longer., el: Π.χ. 2 %. Μικρότερη απόσταση απαιτεί περισσότερο χρόνο.}
joints:
  en: "A row for each set. Give the cohesion, the roughness angle, or JRC and JCS."
  el: "Μία γραμμή ανά σύστημα. Δώστε συνοχή, γωνία τραχύτητας ή JRC και JCS."
dip: {en: From the horizontal., el: Από την οριζόντια.}
dip_direction: &dip_direction {en: Clockwise from north., el: Δεξιόστροφα από τον βορρά.}
trend: *dip_direction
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
reinforced_earth_wall.environment:
  en: Whether the works are dry or in water; it sets the corrosion.
  el: Αν το έργο είναι εν ξηρώ ή σε νερό· καθορίζει τη διάβρωση.
reinforced_earth_wall.reinforcement.kind: &reinforced_earth_wall_reinforcement_kind
  en: "What another kind has no use for is kept, and comes back with its own."
  el: "Ό,τι δεν αφορά το νέο είδος φυλάσσεται και επανέρχεται μαζί με το παλιό."
reinforced_slope.reinforcement.kind: *reinforced_earth_wall_reinforcement_kind
reinforced_earth_wall.soils.retained.cohesion:
  en: Counts only in the slopes above and below the wall.
  el: Συνυπολογίζεται μόνο στα πρανή πάνω και κάτω από τον τοίχο.
reinforced_earth_wall.category:
  en: "By what the works carry: III for ordinary roads, IV for railways and abutments."
  el: "Κατά τη χρήση: III για συνήθεις οδούς, IV για σιδηροδρόμους και ακρόβαθρα."
consequence_class: {en: "By EN 1990, Annex B.", el: "Κατά το EN 1990, Παράρτημα B."}
importance:
  en: "A minor wall takes a lower global factor, with an attestation."
  el: "Τοίχος μικρής σημασίας έχει χαμηλότερο γενικό συντελεστή, με βεβαίωση."
works:
  en: A repair can use the back analysis of the slip.
  el: Η αποκατάσταση μπορεί να αξιοποιήσει την αναδρομική ανάλυση της ολίσθησης.
backslope_height: &backslope_height
  en: "Left empty, the slope has no end."
  el: "Αν μείνει κενό, το πρανές είναι απεριόριστο."
front_slope_height: *backslope_height
supports_structure:
  en: It raises the factor required of the slip surfaces.
  el: Αυξάνει τον απαιτούμενο συντελεστή των επιφανειών ολίσθησης.
rock_plane.geometry.height: {en: "Vertical, from the toe to the crest.", el: "Κατακόρυφο, από τον πόδα έως τη στέψη."}
rock_wedge.geometry.height:
  en: "Vertical, along the line that is chosen beside it."
  el: "Κατακόρυφο, κατά τη γραμμή που επιλέγεται δίπλα."
height_along:
  en: "The line of intersection, or the first joint's trace on the face."
  el: "Η ευθεία τομής, ή το ίχνος της πρώτης ασυνέχειας στο μέτωπο."
excavation_width:
  en: It lets basal heave count the shear on the sides.
  el: Με αυτό η ανύψωση πυθμένα συνυπολογίζει την πλευρική διάτμηση.
plunge: &plunge {en: Below the horizontal., el: Κάτω από την οριζόντια.}
inclination: *plunge
support_clearance:
  en: How far each dig goes before its support is placed.
  el: Πόσο προχωρά κάθε εκσκαφή πριν τοποθετηθεί η στήριξή της.
piles.diameter: &piles_diameter {en: Of the shaft., el: Του κορμού.}
pile.diameter: *piles_diameter
piles.spacing: {en: Along the row., el: Κατά μήκος της σειράς.}
pile.length: &pile_length {en: From the head to the toe., el: Από την κεφαλή έως την αιχμή.}
piles.length: *pile_length
piles.bending_resistance: &piles_bending_resistance
  en: "Of one pile, from its structural design."
  el: "Ενός πασσάλου, από τη στατική μελέτη του."
piles.shear_resistance: *piles_bending_resistance
wall.bending_resistance: &wall_bending_resistance
  en: "Per metre of wall, from its structural design."
  el: "Ανά μέτρο τοίχου, από τη στατική μελέτη του."
wall.shear_resistance: *wall_bending_resistance
bending_stiffness: {en: "EI, for the beam on springs.", el: "EI, για τη δοκό επί ελατηρίων."}
wall.settles: {en: A wall that settles loses its active friction., el: Τοίχος που καθιζάνει χάνει την ενεργητική τριβή του.}
wall.stiff:
  en: "Left empty, concrete is stiff and sheet piles are not."
  el: "Αν μείνει κενό, το σκυρόδεμα θεωρείται δύσκαμπτο και οι πασσαλοσανίδες όχι."
anchors.depth: &anchors_depth {en: Below the top of the wall., el: Κάτω από την κορυφή του τοίχου.}
props.depth: *anchors_depth
free_length: {en: From the head; it has no bond., el: Από την κεφαλή· δεν έχει συνάφεια.}
bond_length: {en: The grouted length beyond the free one., el: "Το πακτωμένο μήκος, πέρα από το ελεύθερο."}
hole_diameter: {en: The bond acts on its perimeter., el: Η συνάφεια δρα στην περίμετρο του διατρήματος.}
anchors.bond_strength:
  en: "Ultimate. Pull-out tests, if given, count instead."
  el: "Οριακή. Αν δοθούν δοκιμές εξόλκευσης, ισχύουν εκείνες."
axial_stiffness: {en: EA of one anchor., el: EA ενός αγκυρίου.}
props.stiffness: &props_stiffness {en: Per metre run., el: Ανά μέτρο μήκους.}
props.prestress: *props_stiffness
earth_pressure.theory:
  en: It gives the active and passive coefficients.
  el: Δίνει τους συντελεστές ενεργητικής και παθητικής ώθησης.
earth_pressure.adhesion: &earth_pressure_adhesion {en: "A share, from 0 to 1.", el: "Κλάσμα, από 0 έως 1."}
earth_pressure.undrained_adhesion: *earth_pressure_adhesion
earth_pressure.tension_crack: {en: "Full of water, unless it is declared dry.", el: "Γεμάτη νερό, εκτός αν δηλωθεί ξηρή."}
minimum_pressure: {en: 5 kPa for each metre of depth., el: 5 kPa ανά μέτρο βάθους.}
wall_friction.active: &wall_friction_active
  en: δ; the critical-state angle limits it.
  el: δ· περιορίζεται από τη γωνία κρίσιμης κατάστασης.
wall_friction.passive: *wall_friction_active
end_pressure: {en: For a load that varies linearly., el: Για φορτίο με γραμμική μεταβολή.}
horizontal_pressure: &horizontal_pressure
  en: "Positive towards the face, or the way that the mass slides."
  el: "Θετική προς την όψη, ή κατά τη φορά της ολίσθησης."
horizontal_force: *horizontal_pressure
during_construction: {en: "If so, it acts in every stage of the excavation.", el: "Αν ναι, δρα σε κάθε φάση της εκσκαφής."}
line_loads.width: {en: "Left empty, the load acts on a line.", el: "Αν μείνει κενό, το φορτίο δρα σε γραμμή."}
eccentricity: {en: From the centre of the loaded width., el: Από το κέντρο του φορτιζόμενου πλάτους.}
rate: {en: For each metre below the level., el: Για κάθε μέτρο κάτω από τη στάθμη.}
below: {en: "A level y, not a depth.", el: "Στάθμη y, όχι βάθος."}
overconsolidation_ratio: {en: OCR; 1 for a normally consolidated soil., el: OCR· 1 για κανονικά στερεοποιημένο έδαφος.}
sealing: {en: The formation is then checked for uplift., el: Ο πυθμένας ελέγχεται τότε σε άνωση.}
subgrade_modulus:
  en: Of the springs; otherwise it follows from the constrained modulus.
  el: Των ελατηρίων· αλλιώς προκύπτει από το μέτρο συμπίεσης.
compression_index: &compression_index
  en: "From oedometer tests, for the settlement."
  el: "Από δοκιμές οιδημέτρου, για την καθίζηση."
recompression_index: *compression_index
void_ratio: *compression_index
consolidation_coefficient: *compression_index
cohesion_is_permanent: {en: OMOE then counts it against sliding., el: Οι ΟΜΟΕ τη συνυπολογίζουν τότε στην ολίσθηση.}
strength_basis:
  en: "HA 68/94 divides a peak strength by a factor, and takes the others as they are."
  el: "Το HA 68/94 διαιρεί την αντοχή κορυφής με συντελεστή, και τις άλλες τις δέχεται ως έχουν."
plasticity_index: {en: Liquid limit less plastic limit., el: Όριο υδαρότητας μείον όριο πλαστικότητας.}
broken_rock: {en: It adds circles with tension cracks., el: Προσθέτει κύκλους με εφελκυστικές ρωγμές.}
ground_type:
  en: The bond is compared with published values for it.
  el: Η συνάφεια συγκρίνεται με δημοσιευμένες τιμές για το έδαφος αυτό.
foundation.thickness:
  en: "Down to the next stratum, or else to a hard base."
  el: "Έως την επόμενη στρώση, ή αλλιώς έως σκληρό υπόβαθρο."
net_bearing_capacity:
  en: "From a separate study, in place of the calculated one."
  el: "Από χωριστή μελέτη, αντί της υπολογιζόμενης."
passing.sieve: {en: Its opening., el: Το άνοιγμά του.}
passing.share: {en: By weight., el: Κατά βάρος.}
importance_category: {en: It scales the acceleration of the zone., el: Πολλαπλασιάζει την επιτάχυνση της ζώνης.}
traffic_share: {en: "ψ2, from 0 to 1.", el: "ψ2, από 0 έως 1."}
seismic.peak_acceleration: &seismic_peak_acceleration
  en: For the permanent displacement in the earthquake.
  el: Για τη μόνιμη μετακίνηση στον σεισμό.
seismic.peak_velocity: *seismic_peak_acceleration
seismic.displacement_limit: *seismic_peak_acceleration
en1998.acceleration:
  en: "ag / g on rock, with the importance factor."
  el: "ag / g σε βράχο, μαζί με τον συντελεστή σπουδαιότητας."
en1998.soil_factor: {en: By the ground type of EN 1998-1., el: Κατά την κατηγορία εδάφους του EN 1998-1.}
vertical_ratio: {en: Vertical over horizontal design acceleration., el: Κατακόρυφη προς οριζόντια επιτάχυνση σχεδιασμού.}
pore_pressures.u: {en: Suction counts as nil., el: Η μύζηση λαμβάνεται μηδενική.}
water.confined: {en: "If so, there is no pond on the ground.", el: "Αν ναι, δεν σχηματίζεται λίμνη πάνω στο έδαφος."}
wetted_height: {en: The pressure peaks at half this height., el: Η πίεση είναι μέγιστη στο μέσο του ύψους αυτού.}
extreme_wetted_height: &extreme_wetted_height
  en: It adds a case for the 50-year extreme.
  el: Προσθέτει περίπτωση για την ακραία τιμή 50ετίας.
extreme_water_depth: *extreme_wetted_height
extreme_water_pressure: *extreme_wetted_height
extreme_saturated: *extreme_wetted_height
extreme_piezometric_line: *extreme_wetted_height
water.saturated: {en: A mean pressure of γw H/6 on both joints., el: Μέση πίεση γw H/6 και στις δύο ασυνέχειες.}
embedded_wall.water.seepage:
  en: "Left empty, both states are checked."
  el: "Αν μείνει κενό, ελέγχονται και οι δύο καταστάσεις."
slope.water.seepage:
  en: Parallel flow multiplies the head by cos² of the line's slope.
  el: Η παράλληλη ροή πολλαπλασιάζει το ύψος πίεσης με το cos² της κλίσης της γραμμής.
verifications.limit_state:
  en: It decides the partial factors and the inequality.
  el: Καθορίζει τους επιμέρους συντελεστές και την ανίσωση.
verifications.combination: {en: "Left empty, the characteristic one.", el: "Αν μείνει κενός, ο χαρακτηριστικός."}
actions.kind: &actions_kind {en: It decides the partial factor., el: Καθορίζει τον επιμέρους συντελεστή.}
loads.kind: *actions_kind
external_loads.kind: *actions_kind
resistance.kind: *actions_kind
actions.category: &actions_category
  en: It gives the factors ψ of a variable action.
  el: Δίνει τους συντελεστές ψ μιας μεταβλητής δράσης.
loads.category: *actions_category
with_m2.force: &with_m2_force
  en: Calculated with the design strengths of set M2.
  el: Υπολογισμένη με τις αντοχές σχεδιασμού της ομάδας M2.
with_m2.line_force: *with_m2_force
with_m2.moment: *with_m2_force
with_m2.line_moment: *with_m2_force
with_m2.pressure: *with_m2_force
limit.force: &limit_force {en: The greatest that is allowed in service., el: Η μέγιστη επιτρεπόμενη στη λειτουργία.}
limit.line_force: *limit_force
limit.moment: *limit_force
limit.line_moment: *limit_force
limit.pressure: *limit_force
limit.displacement: *limit_force
actions.favourable: {en: Yes for those that help., el: Ναι για όσες δρουν ευνοϊκά.}
actions.origin: {en: Needed where set M2 applies., el: Απαιτείται όπου εφαρμόζεται η ομάδα M2.}
model_factor: {en: It divides calculated resistances., el: Διαιρεί τις υπολογισμένες αντιστάσεις.}
calculated_with_m2: {en: As DA-3 needs., el: Όπως απαιτεί ο DA-3.}
pile.installation:
  en: It decides the partial factors on the resistance.
  el: Καθορίζει τους επιμέρους συντελεστές της αντίστασης.
stiff_cap:
  en: "It divides the correlation factors by 1.1, with an attestation."
  el: "Διαιρεί τους συντελεστές συσχέτισης με 1,1, με βεβαίωση."
reinforcement.width: &reinforcement_width
  en: "Nominal, before corrosion."
  el: "Ονομαστική διάσταση, πριν από τη διάβρωση."
reinforcement.thickness: *reinforcement_width
reinforcement.bar_diameter: *reinforcement_width
transverse_diameter: *reinforcement_width
layers.width: &layers_width {en: Only if this row differs from the rest., el: Μόνο αν η γραμμή αυτή διαφέρει από τις άλλες.}
layers.thickness: *layers_width
layers.bar_diameter: *layers_width
layers.bar_area: *layers_width
layers.bar_count: *layers_width
layers.bar_spacing: *layers_width
layers.transverse_diameter: *layers_width
layers.transverse_spacing: *layers_width
layers.bolt_hole: *layers_width
layers.connector_strength: *layers_width
layers.tensile_strength: *layers_width
layers.connection_ratio: *layers_width
layers.design_strength: *layers_width
layers.hole_diameter: *layers_width
layers.yield_strength: *layers_width
reinforcement.surface: {en: Ribbed steel has the greater friction., el: Ο χάλυβας με νευρώσεις έχει μεγαλύτερη τριβή.}
reinforcement.protection: &reinforcement_protection
  en: It decides the loss to corrosion.
  el: Καθορίζει την απώλεια από διάβρωση.
zinc_thickness: *reinforcement_protection
apparent_friction: {en: For pull-out; it falls with depth., el: Για την εξόλκευση· μειώνεται με το βάθος.}
sliding_coefficient: {en: tan δ / tan φ′., el: tan δ / tan φ′.}
pullout_factor: &pullout_factor {en: From pull-out tests of the product., el: Από δοκιμές εξόλκευσης του προϊόντος.}
scale_factor: *pullout_factor
pullout_coefficient: *pullout_factor
reinforcement.design_strength:
  en: It is compared with the calculated strength.
  el: Συγκρίνεται με την υπολογιζόμενη αντοχή.
short_term_bond_strength:
  en: Needed where a nail crosses undrained ground.
  el: Απαιτείται όπου ο ήλος διαπερνά αστράγγιστο έδαφος.
reduction_factors.creep: &reduction_factors_creep {en: 1 or more., el: Τουλάχιστον 1.}
reduction_factors.damage: *reduction_factors_creep
reduction_factors.environment: *reduction_factors_creep
reduction_factors.material: *reduction_factors_creep
reinforced_slope.facing.kind:
  en: A wrapped face holds a layer's full force.
  el: Η αναδίπλωση αναλαμβάνει όλη τη δύναμη του οπλισμού.
facing.thickness: {en: Of a precast panel., el: Του προκατασκευασμένου πετάσματος.}
tiers.offset: {en: "Horizontal, from face to face.", el: "Οριζόντια, από όψη σε όψη."}
tension_crack.distance:
  en: "Give this or the depth. With neither, the worst place is found."
  el: "Δώστε αυτήν ή το βάθος. Χωρίς κανένα, βρίσκεται η δυσμενέστερη θέση."
rock_plane.tension_crack.water_depth:
  en: "Left empty, the crack is full, unless there is no water."
  el: "Αν μείνει κενό, η ρωγμή είναι γεμάτη, εκτός αν δεν υπάρχει νερό."
reinforced_slope.tension_crack.depth:
  en: "Without a crack, an attestation must cover cracking."
  el: "Χωρίς ρωγμή, τη ρηγμάτωση πρέπει να καλύπτει βεβαίωση."
support: {en: "Bolts, shotcrete or a pressure on the face.", el: "Ηλώσεις, εκτοξευόμενο σκυρόδεμα ή πίεση στο μέτωπο."}
bolts.tensile_strength: &bolts_tensile_strength {en: Of one bar., el: Μίας ράβδου.}
bolts.head_strength: *bolts_tensile_strength
members.tensile_force: *bolts_tensile_strength
members.head_force: *bolts_tensile_strength
bolts.bond: {en: For each metre of bonded length., el: Για κάθε μέτρο πακτωμένου μήκους.}
bolts.efficiency:
  en: "By the cosine of its angle to the movement, unless it is declared full."
  el: "Κατά το συνημίτονο της γωνίας του με την κίνηση, εκτός αν δηλωθεί πλήρης."
shotcrete.thickness: &shotcrete_thickness
  en: It resists in shear along the traces of the joints.
  el: Αντιστέκεται σε διάτμηση κατά μήκος των ιχνών των ασυνεχειών.
shotcrete.shear_strength: *shotcrete_thickness
joints.roughness_angle:
  en: "Patton's i, added to the friction angle."
  el: "Η γωνία i του Patton, που προστίθεται στη γωνία τριβής."
joints.jrc: &joints_jrc {en: Barton-Bandis; give both JRC and JCS., el: Barton-Bandis· δώστε και τον JRC και την JCS.}
joints.jcs: *joints_jrc
joints.block_length: {en: It scales JRC and JCS from a sample of 100 mm., el: Ανάγει τα JRC και JCS από δοκίμιο 100 mm.}
joints.persistence: {en: "It limits a wedge, with an attestation.", el: "Περιορίζει τη σφήνα, με βεβαίωση."}
joints.water_pressure: {en: It needs water to be declared., el: Απαιτεί να έχει δηλωθεί νερό.}
members.direction:
  en: A sheet may bend along the slip surface.
  el: Ένα φύλλο μπορεί να καμφθεί κατά την επιφάνεια ολίσθησης.
members.tensile_strength:
  en: "Or give the force of each one, or its bar."
  el: "Ή δώστε τη δύναμη καθενός, ή τη ράβδο του."
members.bond: &members_bond
  en: A bond or a head that is left out is taken not to govern.
  el: Συνάφεια ή κεφαλή που δεν δηλώνεται θεωρείται μη κρίσιμη.
members.interface_friction: *members_bond
members.head_strength: *members_bond
surface.search: {en: The shape of the surfaces to try., el: Η μορφή των επιφανειών που δοκιμάζονται.}
surface.min_depth:
  en: Shallower surfaces are left out of this search.
  el: Οι πιο αβαθείς επιφάνειες δεν δοκιμάζονται σε αυτή την αναζήτηση.
temporary.steel_area: &temporary_steel_area
  en: "In both directions, unless the horizontal one is given."
  el: "Και στις δύο διευθύνσεις, εκτός αν δοθεί ο οριζόντιος."
permanent.steel_area: *temporary_steel_area
waler_area: *temporary_steel_area
temporary.thickness: &temporary_thickness
  en: For the resistance of the facing at a nail's head.
  el: Για την αντοχή της επένδυσης στην κεφαλή του ήλου.
permanent.thickness: *temporary_thickness
bearing_plate.side: *temporary_thickness
bearing_plate.thickness: *temporary_thickness
studs.length: *temporary_thickness
temporary.cover: &temporary_cover
  en: "For the detailing of EKOS 2000, which only warns."
  el: "Για τις διατάξεις όπλισης του ΕΚΩΣ 2000, που μόνο προειδοποιούν."
temporary.bar_diameter: *temporary_cover
temporary.anchorage_length: *temporary_cover
temporary.bond: *temporary_cover
temporary.confined: *temporary_cover
permanent.connection:
  en: "By studs, or by plates that bear on the shotcrete."
  el: "Με διατμητικούς συνδέσμους, ή με πλάκες πάνω στο σκυρόδεμα."
studs.grade: &studs_grade {en: For the tension in the studs., el: Για τον εφελκυσμό των συνδέσμων.}
studs.count: *studs_grade
studs.diameter: *studs_grade
arch.width: &arch_width {en: Between the walls., el: Μεταξύ των τοιχωμάτων.}
rectangle.width: *arch_width
arch.height: &arch_height {en: From the floor to the crown., el: Από το δάπεδο έως την κλείδα.}
rectangle.height: *arch_height
arch.rise: {en: From the top of the walls to the crown., el: Από την κορυφή των τοιχωμάτων έως την κλείδα.}
