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
reinforced_earth_wall.geometry.height: &reinforced_earth_wall_geometry_height {en: From the base to the top of the facing., el: Από τη βάση έως τη στέψη της όψης.}
soil_nail_wall.geometry.height:
  en: From the crest to the underside of the facing.
  el: Από τη στέψη έως το κάτω άκρο της επένδυσης.
embedded_wall.geometry.height:
  en: From the top of the wall to the formation.
  el: Από την κορυφή του τοίχου έως τον πυθμένα της εκσκαφής.
reinforced_slope.geometry.height: &reinforced_slope_geometry_height {en: Measured vertically., el: Μετριέται κατακόρυφα.}
reinforced_earth_wall.geometry.embedment: &reinforced_earth_wall_geometry_embedment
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
geometry.bench_width: &geometry_bench_width {en: From the toe to where the slope in front begins., el: Από τον πόδα έως την αρχή της κατωφέρειας.}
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
pile.strata.thickness: &pile_strata_thickness {en: Measured along the pile., el: Μετριέται κατά μήκος του πασσάλου.}
strata.top:
  en: "It may end on the ground, on another top or on the base."
  el: "Μπορεί να καταλήγει στο έδαφος, σε άλλη οροφή ή στο υπόβαθρο."
outline: {en: "A lens or a zone, which lies over the layers.", el: "Φακός ή ζώνη, που υπερισχύει των στρώσεων."}
unit_weight: {en: "Total, not buoyant.", el: "Ολικό, όχι υπό άνωση."}
water.unit_weight: {en: Change it only for salt water., el: Αλλάξτε το μόνο για αλμυρό νερό.}
unit_weight.min: &unit_weight_min {en: Taken where weight helps., el: Λαμβάνεται όπου το βάρος δρα ευνοϊκά.}
unit_weight.max: &unit_weight_max {en: Taken where weight harms., el: Λαμβάνεται όπου το βάρος δρα δυσμενώς.}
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
strata.piezometric_line: &strata_piezometric_line
  en: "Confined or perched water, in place of the site's."
  el: "Υπό πίεση ή επικρεμάμενος υδροφορέας, αντί του γενικού."
water.pore_pressures:
  en: "Points from a seepage analysis, in place of a line."
  el: "Σημεία από ανάλυση ροής, αντί για γραμμή."
water.depth_behind: &water_depth_behind {en: Below the top of the structure., el: Κάτω από τη στέψη της κατασκευής.}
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
layers.length: &layers_length {en: From the face., el: Από την όψη.}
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
anchors: &anchors {en: "A row for each level, from the top down.", el: "Μία γραμμή για κάθε στάθμη, από πάνω προς τα κάτω."}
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
dip: &dip {en: From the horizontal., el: Από την οριζόντια.}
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
passing.share: &passing_share {en: By weight., el: Κατά βάρος.}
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

# Every structure
format:
  en: The version of the file's layout; the page sets it.
  el: Η έκδοση της δομής του αρχείου· την ορίζει η σελίδα.
structure:
  en: It decides the fields and the codes on offer.
  el: Καθορίζει τα πεδία και τους διαθέσιμους κανονισμούς.
project:
  en: What identifies the works and their authors in the report.
  el: Τα στοιχεία του έργου και των συντακτών του στο τεύχος.
attestations:
  en: "A named person vouches, with a document, for what is not calculated."
  el: "Ό,τι δεν υπολογίζεται βεβαιώνεται επώνυμα, με έγγραφο τεκμηρίωσης."
claims:
  en: Each is compared with the value that is calculated here.
  el: Καθεμία συγκρίνεται με την τιμή που υπολογίζεται εδώ.
claims_tolerance:
  en: "A share of the calculated value, beyond rounding; at most 10 %."
  el: "Ποσοστό της υπολογισμένης τιμής, πέρα από τη στρογγύλευση· έως 10 %."
geometry:
  en: The shape and size of the section that is checked.
  el: Το σχήμα και οι διαστάσεις της διατομής που ελέγχεται.
analysis:
  en: "Optional settings of the calculation, and further checks on request."
  el: Προαιρετικές ρυθμίσεις του υπολογισμού και πρόσθετοι έλεγχοι κατ' επιλογή.
construction: {en: How the works are carried out on site., el: Πώς εκτελούνται οι εργασίες στο εργοτάξιο.}
line_loads:
  en: "Loads that run along the structure, such as a strip footing."
  el: "Φορτία κατά μήκος της κατασκευής, όπως ένα λωριδωτό θεμέλιο."
seismic.en1998:
  en: "From the ground acceleration and the soil factor, in place of a zone."
  el: "Από την εδαφική επιτάχυνση και τον συντελεστή εδάφους, αντί ζώνης."
serviceability.reference: &serviceability_reference
  en: The title or number of the calculation that gives these values.
  el: Ο τίτλος ή ο αριθμός της μελέτης από την οποία προκύπτουν οι τιμές.
global_stability.reference: *serviceability_reference
finite_elements.reference: *serviceability_reference

# Ground and water
soils:
  en: "The reinforced fill, the soil behind it and the ground under it."
  el: "Το οπλισμένο επίχωμα, το έδαφος πίσω του και το έδαφος θεμελίωσης."
tests.by:
  en: A person's name; needed for the tests to support an unusual value.
  el: Ονοματεπώνυμο· απαιτείται για να τεκμηριώσουν οι δοκιμές ασυνήθη τιμή.
tests.reference:
  en: Its title or number; needed for the tests to support an unusual value.
  el: Τίτλος ή αριθμός· απαιτείται για να τεκμηριώσουν οι δοκιμές ασυνήθη τιμή.
tests.local_failure:
  en: "If so, the 5 % fractile of the results limits the strength too."
  el: "Αν ναι, η αντοχή περιορίζεται και από το ποσοστημόριο 5 % των αποτελεσμάτων."
cohesion_gain: &cohesion_gain
  en: "Linear with depth, below a given level."
  el: "Γραμμική με το βάθος, κάτω από δεδομένη στάθμη."
undrained_gain: *cohesion_gain
drains_below:
  en: "If so, the drainage path is halved and the clay consolidates sooner."
  el: "Αν ναι, το μήκος στράγγισης υποδιπλασιάζεται και η στερεοποίηση επιταχύνεται."
foundation.top:
  en: "Points x, y. Left empty, it is level with the base of the structure."
  el: "Σημεία x, y. Αν μείνει κενή, είναι στη στάθμη της βάσης της κατασκευής."
foundation.piezometric_line: *strata_piezometric_line
foundation.material:
  en: Concrete or hard rock eases the least embedment.
  el: Σε σκυρόδεμα ή σκληρό βράχο μειώνεται το ελάχιστο βάθος θεμελίωσης.
saturated_unit_weight.min: &saturated_unit_weight_min
  en: Stability is checked with both ends of the range.
  el: Η ευστάθεια ελέγχεται και με τα δύο άκρα του εύρους.
saturated_unit_weight.max: *saturated_unit_weight_min
buoyant_unit_weight:
  en: "Applies under water. Left empty, it follows from the total weight."
  el: "Ισχύει κάτω από το νερό. Αν μείνει κενό, προκύπτει από το ολικό βάρος."
buoyant_unit_weight.min: *unit_weight_min
buoyant_unit_weight.max: *unit_weight_max
unit_weight.mean:
  en: "Left empty, midway between the least and the greatest."
  el: "Αν μείνει κενή, ο μέσος όρος ελάχιστης και μέγιστης τιμής."
buoyant_unit_weight.mean:
  en: "The calculation takes the least and the greatest, not this."
  el: "Ο υπολογισμός λαμβάνει την ελάχιστη και τη μέγιστη τιμή, όχι αυτήν."
dry_unit_weight:
  en: For the earthquake in free-draining soil under water.
  el: Για τον σεισμό σε διαπερατό έδαφος κάτω από το νερό.
strata.fines:
  en: By weight; it tells whether the ground suits nailing.
  el: Κατά βάρος· δείχνει αν το έδαφος προσφέρεται για ηλώσεις.
soil_nail_wall.strata.spt:
  en: Blows for 300 mm; it tells whether the ground suits nailing.
  el: Κρούσεις ανά 300 mm· δείχνει αν το έδαφος προσφέρεται για ηλώσεις.
liquidity_index:
  en: (w − wP) / (wL − wP); a high value warns of creep.
  el: (w − wP) / (wL − wP)· υψηλή τιμή προειδοποιεί για ερπυσμό.
tested_bond_strength:
  en: The declared bond may not exceed it. Needed as built.
  el: Η δηλωμένη συνάφεια δεν επιτρέπεται να την υπερβαίνει. Απαιτείται στο στάδιο «ως κατασκευάστηκε».
pore_pressures.x: &pore_pressures_x
  en: "Of the point, in the coordinates of the section."
  el: "Του σημείου, στις συντεταγμένες της διατομής."
pore_pressures.y: *pore_pressures_x
chemistry:
  en: It decides whether permanent nails must be encapsulated.
  el: Καθορίζουν αν οι μόνιμοι ήλοι χρειάζονται προστατευτικό περίβλημα.
ph:
  en: From a chemical analysis; acid or alkaline soil attacks the reinforcement.
  el: Από χημική ανάλυση· όξινο ή αλκαλικό έδαφος προσβάλλει τον οπλισμό.
resistivity:
  en: "Of a sample; the lower it is, the faster steel corrodes."
  el: "Δείγματος· όσο μικρότερη, τόσο ταχύτερα διαβρώνεται ο χάλυβας."
chlorides: &chlorides
  en: Per mass of dry soil; for the corrosion of steel.
  el: Ανά μάζα ξηρού εδάφους· για τη διάβρωση του χάλυβα.
sulfates: *chlorides
sulfides: *chlorides
sulfates_as_so3:
  en: If the laboratory reports them so; they are converted to SO₄.
  el: Αν τα δίνει έτσι το εργαστήριο· μετατρέπονται σε SO₄.
organic_content: {en: "By weight, from a laboratory test.", el: "Κατά βάρος, από εργαστηριακή δοκιμή."}
stray_currents:
  en: As near an electric railway; permanent nails must then be encapsulated.
  el: Όπως κοντά σε ηλεκτρικό σιδηρόδρομο· οι μόνιμοι ήλοι χρειάζονται τότε περίβλημα.
microbial_index: &microbial_index
  en: A further test of how corrosive the fill is to steel.
  el: Πρόσθετη δοκιμή της διαβρωτικότητας του επιχώματος για τον χάλυβα.
redox_potential: *microbial_index
resistivity_in_situ: *microbial_index
water.chlorides: &water_chlorides
  en: Per litre; it shows whether the water counts as fresh.
  el: Ανά λίτρο· δείχνει αν το νερό θεωρείται γλυκό.
water.sulfates: *water_chlorides
reinforced.origin:
  en: Industrial or marine fill needs a study of its corrosiveness.
  el: Βιομηχανικό ή θαλάσσιο υλικό απαιτεί μελέτη της διαβρωτικότητάς του.
reinforced.group:
  en: By the Unified classification; for the rating by SN 670 010.
  el: Κατά το Ενιαίο Σύστημα Κατάταξης· για την αξιολόγηση κατά SN 670 010.
max_particle:
  en: From the grading; it may not exceed the thickness of a lift.
  el: Από την κοκκομετρία· έως το πάχος της στρώσης συμπύκνωσης.
reinforced.permeability:
  en: Of the compacted fill; it is compared with the reinforcement's.
  el: Του συμπυκνωμένου επιχώματος· συγκρίνεται με εκείνη του οπλισμού.
quick_shear_angle:
  en: "Needed for a fill with many fines, if 10 % to 20 % is finer than 15 µm."
  el: "Απαιτείται σε υλικό με πολλά λεπτόκοκκα, αν το 10 % έως 20 % είναι κάτω από 15 µm."

# Settlement
settlement:
  en: Its limits. It is calculated if the strata have a stiffness.
  el: Τα όριά της. Υπολογίζεται αν δοθεί η συμπιεστότητα των στρώσεων.
settlement.alignment:
  en: A name; only sections that share it are compared as neighbours.
  el: Ονομασία· μόνο διατομές με την ίδια συγκρίνονται ως γειτονικές.
settlement.chainage:
  en: It gives the distance to the neighbouring sections.
  el: Δίνει την απόσταση από τις γειτονικές διατομές.
settlement.differential:
  en: Difference of settlement over distance; needed if no neighbouring section gives it.
  el: Διαφορά καθιζήσεων προς απόσταση· απαιτείται αν δεν προκύπτει από γειτονική διατομή.
settlement.limit: {en: For the greatest final settlement., el: Για τη μέγιστη τελική καθίζηση.}
settlement.residual_limit:
  en: For what is still to come when the finishing works are built.
  el: "Για ό,τι απομένει όταν γίνουν οι τελικές εργασίες."
settlement.total:
  en: From a separate study; it counts only if the strata have no stiffness.
  el: Από χωριστή μελέτη· μετρά μόνο αν δεν δοθεί η συμπιεστότητα των στρώσεων.
settlement.waiting_time:
  en: The clay consolidates during it; the rest is the residual settlement.
  el: Στο διάστημα αυτό στερεοποιείται η άργιλος· το υπόλοιπο είναι η απομένουσα καθίζηση.

# Reinforced earth wall
reinforcement:
  en: "The kind, the strength and the layout of what reinforces the soil."
  el: "Το είδος, η αντοχή και η διάταξη των στοιχείων που οπλίζουν το έδαφος."
tiers.reinforcement.kind: *reinforced_earth_wall_reinforcement_kind
back_to_back.reinforcement.kind: *reinforced_earth_wall_reinforcement_kind
reinforcement.bar_count:
  en: "With their spacing, they give the width of the mat."
  el: Μαζί με την απόστασή τους δίνουν το πλάτος του πλέγματος.
reinforcement.connection_ratio:
  en: "From tests of the connection to the facing, with creep allowed for."
  el: "Από δοκιμές της σύνδεσης με την όψη, με συνυπολογισμό του ερπυσμού."
reinforcement.polymer:
  en: It decides the range of pH that the fill may have.
  el: Καθορίζει το επιτρεπόμενο εύρος pH του επιχώματος.
reinforcement.thickness_loss:
  en: "Of both faces together, over the design life."
  el: "Και των δύο παρειών μαζί, στη διάρκεια ζωής του έργου."
reinforcement.connection_test:
  en: "Quick tests, as a straight line of peak strength against normal load."
  el: "Ταχείες δοκιμές, ως ευθεία της μέγιστης αντοχής προς το ορθό φορτίο."
layers.connection_test: *layers_width
connection_test.intercept:
  en: Where the straight line of the tests meets the axis of strength.
  el: Εκεί όπου η ευθεία των δοκιμών τέμνει τον άξονα της αντοχής.
connection_test.angle: {en: The slope of the straight line of the tests., el: Η κλίση της ευθείας των δοκιμών.}
connection_test.greatest_load: {en: No strength is gained beyond it., el: Πέρα από αυτό η αντοχή δεν αυξάνεται.}
connection_test.least_load:
  en: A layer under a smaller load may need an attestation.
  el: Στρώση με μικρότερο φορτίο μπορεί να απαιτεί βεβαίωση.
connection_test.lot_strength:
  en: "Short-term, of the geosynthetic used in those tests."
  el: "Βραχυχρόνια, του γεωσυνθετικού που χρησιμοποιήθηκε στις δοκιμές."
reinforced_earth_wall.facing:
  en: Precast panels or modular blocks.
  el: Προκατασκευασμένα πετάσματα ή τεμάχια σκυροδέματος.
tiers.facing: &tiers_facing
  en: "Left empty, the same as in the main wall."
  el: "Αν δεν δοθεί, ό,τι και στον κύριο τοίχο."
back_to_back.facing: *tiers_facing
back_to_back.reinforcement: *tiers_facing
facing.blocks:
  en: The bending and the steel of panels are then not checked.
  el: Η κάμψη και ο οπλισμός πετασμάτων δεν ελέγχονται τότε.
blocks.connection:
  en: Friction alone is not accepted in an earthquake.
  el: Η τριβή μόνη της δεν γίνεται δεκτή σε σεισμό.
blocks.depth:
  en: "It limits the spacing of the layers, and gives the weight on them."
  el: Περιορίζει την απόσταση των οπλισμών και δίνει το βάρος πάνω τους.
blocks.height:
  en: The layers should lie at the joints between courses.
  el: Οι οπλισμοί πρέπει να βρίσκονται στους αρμούς μεταξύ των σειρών.
blocks.hinge_height:
  en: "With a batter over 8°, only this height of blocks weighs on a layer."
  el: "Με κλίση όψης άνω των 8°, μόνο αυτό το ύψος τεμαχίων φορτίζει μια στρώση."
facing.diagonal:
  en: Of a panel; the tolerance on it grows in proportion.
  el: Του πετάσματος· η ανοχή της αυξάνεται αναλογικά.
facing.diagonal_error: &facing_diagonal_error
  en: "Measured on the cast panels, against the drawings."
  el: "Μετριέται στα έτοιμα πετάσματα, σε σχέση με τα σχέδια."
facing.dimension_error: *facing_diagonal_error
facing.effective_depth:
  en: From the compressed face of a panel to the centre of its steel.
  el: Από τη θλιβόμενη παρειά του πετάσματος έως το κέντρο του οπλισμού του.
facing.erection_age: {en: Counted from the day of casting., el: Μετριέται από την ημέρα της σκυροδέτησης.}
facing.steel_area:
  en: "The tension steel of a panel, per metre of its width."
  el: "Ο εφελκυόμενος οπλισμός του πετάσματος, ανά μέτρο πλάτους."
facing.levelling_pad:
  en: The concrete strip on which the facing stands.
  el: Η λωρίδα σκυροδέματος στην οποία εδράζεται η όψη.
levelling_pad.thickness: *reinforced_slope_geometry_height
levelling_pad.width: {en: Measured square to the face., el: Μετριέται κάθετα στην όψη.}
geometry.corner_angle:
  en: "Between two faces that meet, measured through the fill."
  el: "Μεταξύ δύο όψεων που συναντώνται, από την πλευρά του επιχώματος."
geometry.radius:
  en: Only for a curved wall; a taller wall needs a larger one.
  el: Μόνο για καμπύλο τοίχο· ψηλότερος τοίχος απαιτεί μεγαλύτερη.
geometry.reduced_length:
  en: "With one, OMOE allows layers shorter than 0.7 H."
  el: "Αν δοθεί, οι ΟΜΟΕ επιτρέπουν οπλισμούς βραχύτερους από 0,7 H."
tiers:
  en: "Walls that stand on this one, set back; each is checked as a wall."
  el: "Τοίχοι πάνω σε αυτόν, σε εσοχή· καθένας ελέγχεται ως τοίχος."
tiers.height: *reinforced_earth_wall_geometry_height
back_to_back.height: *reinforced_earth_wall_geometry_height
tiers.embedment:
  en: Depth of its base below the top of the tier under it.
  el: Βάθος της βάσης της κάτω από τη στέψη της υποκείμενης βαθμίδας.
back_to_back:
  en: "It mirrors this wall, except in what is given here."
  el: "Είναι συμμετρικός με αυτόν τον τοίχο, εκτός από όσα δίνονται εδώ."
back_to_back.width:
  en: "Between their backs; the closer they are, the smaller the thrust."
  el: "Μεταξύ των πίσω παρειών τους· όσο πλησιάζουν, μειώνεται η ώθηση."
back_to_back.tied:
  en: "The layers then take the pressure at rest, and cannot pull out."
  el: Οι οπλισμοί παραλαμβάνουν τότε ωθήσεις ηρεμίας και δεν εξολκεύονται.
back_to_back.embedment: *reinforced_earth_wall_geometry_embedment
back_to_back.bench_width: *geometry_bench_width
back_to_back.front_slope:
  en: Falling away from the toe of the wall opposite.
  el: Κατωφέρεια από τον πόδα του απέναντι τοίχου.
abutment:
  en: For a bridge whose seat rests on the reinforced fill.
  el: Για γέφυρα που η δοκός έδρασής της πατά στο οπλισμένο επίχωμα.
abutment.bearing_setback:
  en: "Horizontal, to the line on which the deck bears."
  el: "Οριζόντια, έως τον άξονα έδρασης του φορέα."
abutment.seat_clearance:
  en: The clear gap between the facing and the front of the seat.
  el: Το καθαρό κενό μεταξύ της όψης και της εμπρός παρειάς της δοκού.
abutment.seat_width: {en: "Of its underside, square to the face.", el: "Της βάσης της, κάθετα στην όψη."}
abutment.bedding_thickness:
  en: Of the granular layer directly under the seat.
  el: Της κοκκώδους στρώσης ακριβώς κάτω από τη δοκό.
abutment.bedding_fines:
  en: "By weight, in the layer directly under the seat."
  el: "Κατά βάρος, στη στρώση ακριβώς κάτω από τη δοκό."
abutment.has_cornice:
  en: "If so, the width of its joint is checked."
  el: "Αν ναι, ελέγχεται το εύρος του αρμού της."
abutment.cornice_joint:
  en: The width of the gap that is left at the cornice.
  el: Το εύρος του κενού που αφήνεται στην κορνίζα.
abutment.loads:
  en: "Characteristic, per metre run; with a footing, those on its bearings."
  el: "Χαρακτηριστικά, ανά μέτρο μήκους· με πέδιλο, τα φορτία των εφεδράνων του."
abutment.footing:
  en: Needed under FHWA. The height of the wall then ends at its underside.
  el: Απαιτείται κατά FHWA. Το ύψος του τοίχου φθάνει τότε έως τη βάση του.
footing.backfill_friction_angle:
  en: "Left empty, that of the retained fill."
  el: "Αν μείνει κενή, εκείνη του αντιστηριζόμενου επιχώματος."
footing.backwall_thickness:
  en: "It stands on the stem, flush with its back."
  el: "Πατά στον κορμό, στην ίδια ευθεία με την πίσω παρειά του."
footing.bearing_friction: &footing_bearing_friction
  en: "Horizontal, per metre run, at the top of the stem."
  el: "Οριζόντια, ανά μέτρο μήκους, στην κορυφή του κορμού."
footing.seismic_force: *footing_bearing_friction
footing.height:
  en: The fill thrusts on the footing over this height.
  el: Σε αυτό το ύψος το επίχωμα ωθεί το πέδιλο.
footing.stem_height: {en: Up to the level of the bearings., el: Έως τη στάθμη των εφεδράνων.}
footing.stem_width: {en: "Square to the face, the backwall included.", el: "Κάθετα στην όψη, μαζί με το θωράκιο."}
footing.thickness:
  en: From the underside of the footing to the foot of the stem.
  el: Από τη βάση του πεδίλου έως τη βάση του κορμού.
footing.toe: {en: From the front edge of the slab to the stem., el: Από την εμπρός ακμή της πλάκας έως τον κορμό.}
barrier:
  en: It adds a vehicle's impact to the top two layers.
  el: Προσθέτει πρόσκρουση οχήματος στις δύο ανώτερες στρώσεις.
barrier.first_layer: &barrier_first_layer
  en: "Per metre of wall. Left empty, that of FHWA."
  el: "Ανά μέτρο τοίχου. Αν μείνει κενή, η τιμή του FHWA."
barrier.second_layer: *barrier_first_layer
seismic.aashto:
  en: The earthquake that the FHWA rules take.
  el: Η σεισμική δράση που λαμβάνουν οι κανόνες του FHWA.
aashto.peak_acceleration: &aashto_peak_acceleration
  en: "As a share of g, on rock, before the site factor."
  el: "Ως κλάσμα του g, σε βράχο, χωρίς τον συντελεστή εδάφους."
aashto.spectral_acceleration: *aashto_peak_acceleration
aashto.peak_factor:
  en: From AASHTO's table for the site class; it multiplies the PGA.
  el: Από τον πίνακα του AASHTO για την κατηγορία εδάφους· πολλαπλασιάζει την PGA.
aashto.spectral_factor:
  en: From AASHTO's table for the site class; it multiplies the acceleration at 1 s.
  el: Από τον πίνακα του AASHTO για την κατηγορία εδάφους· πολλαπλασιάζει την επιτάχυνση στο 1 s.
aashto.site_class:
  en: "By AASHTO, from A for hard rock to E for soft soil."
  el: "Κατά AASHTO, από A για σκληρό βράχο έως E για μαλακό έδαφος."
water.drawdown:
  en: It adds a case with the water high in the fill and low in front.
  el: Προσθέτει περίπτωση με το νερό ψηλά στο επίχωμα και χαμηλά εμπρός.
drawdown.highest_level: *water_depth_behind
drawdown.lowest_level: *water_depth_behind
drawdown.friction_share:
  en: From 0 to 1; it lowers the pull-out resistance of submerged layers.
  el: Από 0 έως 1· μειώνει την αντίσταση εξόλκευσης των βυθισμένων στρώσεων.
drainage:
  en: "The measures that keep water out of the structure, or lead it away."
  el: Τα μέτρα που κρατούν το νερό έξω από την κατασκευή ή το απομακρύνουν.
drainage.top:
  en: It decides which rules on surface water apply.
  el: Καθορίζει ποιοι κανόνες για τα επιφανειακά νερά εφαρμόζονται.
drainage.top_slope:
  en: "Of an embankment above the wall, so that rain runs off."
  el: "Του επιχώματος πάνω από τον τοίχο, ώστε να απορρέουν τα όμβρια."
drainage.membrane_slope:
  en: Of the waterproof membrane under the road.
  el: Της στεγανωτικής μεμβράνης κάτω από την οδό.
drainage.road_is_sealed:
  en: "If so, no membrane is needed under it."
  el: "Αν ναι, δεν απαιτείται μεμβράνη κάτω από αυτήν."
drainage.in_tight_cut:
  en: "If so, water can gather behind the fill and must be drained."
  el: "Αν ναι, το νερό μπορεί να συγκεντρωθεί πίσω από το επίχωμα και πρέπει να αποστραγγίζεται."
construction.plant_setback:
  en: The least distance that it keeps during filling.
  el: Η ελάχιστη απόσταση που τηρούν κατά την επίχωση.
construction.compactor:
  en: "It must be light, so as not to push the facing out."
  el: "Πρέπει να είναι ελαφρύς, για να μη μετατοπίζει την όψη."
compactor.kind: {en: It decides the limit on the mass., el: Καθορίζει το όριο της μάζας.}
compactor.mass:
  en: Of the whole machine; needed for a plate or a roller.
  el: Ολόκληρου του μηχανήματος· απαιτείται για πλάκα ή οδοστρωτήρα.
compactor.mass_per_width:
  en: From the maker's data; only for a roller.
  el: Από τα στοιχεία του κατασκευαστή· μόνο για οδοστρωτήρα.
special_study:
  en: Its limits apply where the code's tables do not cover the materials.
  el: Τα όριά της ισχύουν όπου οι πίνακες του κανονισμού δεν καλύπτουν τα υλικά.
greatest_chlorides: &greatest_chlorides
  en: The limit that the study sets for the fill.
  el: Το όριο που θέτει η μελέτη για το υλικό επίχωσης.
greatest_sulfates: *greatest_chlorides
greatest_ph: *greatest_chlorides
least_ph: *greatest_chlorides
least_resistivity: *greatest_chlorides
least_thickness:
  en: The limit that the study sets for the reinforcement.
  el: Το όριο που θέτει η μελέτη για τον οπλισμό.
global_stability:
  en: Printed for comparison; the slip surfaces are searched here anyway.
  el: Τυπώνεται για σύγκριση· οι επιφάνειες ολίσθησης αναζητούνται εδώ ούτως ή άλλως.
global_stability.factor_of_safety: &global_stability_factor_of_safety
  en: From the submitted calculation; it decides nothing.
  el: Από την υποβληθείσα μελέτη· δεν επηρεάζει το αποτέλεσμα.
factor_of_safety_seismic: *global_stability_factor_of_safety
analysis.active_zone_weight:
  en: "For its inertia in an earthquake: from its shape, or as 0.2 γ H²."
  el: "Για την αδράνειά της στον σεισμό: από το σχήμα της, ή ως 0,2 γ H²."
analysis.connection_force:
  en: "The layer's greatest tension, or 85 % of it down to 0.6 H."
  el: "Η μέγιστη εφελκυστική δύναμη της στρώσης, ή το 85 % αυτής έως βάθος 0,6 H."
analysis.thrust_coefficient:
  en: "As OMOE prints it, the horizontal thrust is greater by 1 / cos β."
  el: "Όπως τυπώνεται στις ΟΜΟΕ, η οριζόντια ώθηση είναι μεγαλύτερη κατά 1 / cos β."

# Reinforced slope
reinforced_slope.facing:
  en: What holds the soil and the ends of the layers at the face.
  el: "Ό,τι συγκρατεί το έδαφος και τα άκρα των οπλισμών στο πρανές."
facing.connection_strength:
  en: "Per metre run. Without it, a face that is not wrapped holds nothing."
  el: "Ανά μέτρο μήκους. Χωρίς αυτήν, πρόσοψη χωρίς αναδίπλωση δεν συγκρατεί δύναμη."
facing.plate_capacity:
  en: From its structural design; it resists pull-out at the head.
  el: Από τη στατική της μελέτη· αντιστέκεται στην εξόλκευση προς την κεφαλή.
facing.displacement_limit:
  en: "Of the face, from the stretch and creep of the layers."
  el: "Της πρόσοψης, από την επιμήκυνση και τον ερπυσμό των οπλισμών."
facing.erosion_protection:
  en: A temporary mat is checked against the drag of the runoff.
  el: Η προσωρινή προστασία ελέγχεται έναντι της συρτικής τάσης της απορροής.
facing.runoff_depth:
  en: In the design storm; it gives the drag on the protection.
  el: Στη βροχή σχεδιασμού· δίνει τη συρτική τάση στην προστασία.
facing.saturated_depth:
  en: How deep rain saturates the soil at the face.
  el: Έως πού φθάνει ο κορεσμός της πρόσοψης από τη βροχή.
reinforcement.bar_area:
  en: "Of the steel that carries the force. Left empty, it follows from the diameter."
  el: "Του χάλυβα που φέρει τη δύναμη. Αν μείνει κενό, προκύπτει από τη διάμετρο."
reinforcement.bearing:
  en: "It gives the pull-out coefficient, if that is not declared."
  el: "Δίνει τον συντελεστή εξόλκευσης, αν αυτός δεν δηλωθεί."
bearing.bearing_area:
  en: "B is the thickness of the cross ribs, S their spacing, αb the share of their width that bears."
  el: "B το πάχος των εγκάρσιων νευρώσεων, S η απόστασή τους, αb το ενεργό ποσοστό του πλάτους τους."
bearing.friction_ratio:
  en: Between the soil and the solid surface of the grid.
  el: Μεταξύ του εδάφους και της συμπαγούς επιφάνειας του γεωπλέγματος.
bearing.solid_fraction:
  en: "The ribs without the openings, from 0 to 1."
  el: "Οι νευρώσεις χωρίς τα ανοίγματα, από 0 έως 1."
reinforcement.certified_life:
  en: From the product's certificate; it must cover the design life.
  el: Από το πιστοποιητικό του προϊόντος· πρέπει να καλύπτει τη διάρκεια ζωής του έργου.
reinforcement.stiffness:
  en: Force per metre over strain; for the displacement of the face.
  el: Δύναμη ανά μέτρο προς παραμόρφωση· για τη μετατόπιση της πρόσοψης.
reinforcement.long_term_stiffness:
  en: From the product's isochronous curves; it gives the creep.
  el: Από τις ισόχρονες καμπύλες του προϊόντος· δίνει τον ερπυσμό.
layers.stiffness: *layers_width
layers.long_term_stiffness: *layers_width
reinforcement.permeability:
  en: From the product's data; it must exceed that of the fill.
  el: Από τα στοιχεία του προϊόντος· πρέπει να υπερβαίνει εκείνη του επιχώματος.
reinforcement.steel: {en: It decides the chemical limits on the fill., el: Καθορίζει τα χημικά όρια του επιχώματος.}
reinforcement.secondary:
  en: "Short layers between the primary ones, which hold the face."
  el: "Κοντές στρώσεις ανάμεσα στις πρωτεύουσες, που συγκρατούν την πρόσοψη."
secondary.design_strength:
  en: "Left empty, these layers add no force."
  el: "Αν μείνει κενή, οι στρώσεις αυτές δεν προσθέτουν δύναμη."
secondary.length: *layers_length
secondary.vertical_spacing:
  en: "Vertical, between neighbouring layers of either kind."
  el: "Κατακόρυφη, μεταξύ γειτονικών στρώσεων οποιουδήποτε είδους."
nails:
  en: "In a widening, they continue the layers into the old embankment."
  el: "Σε διαπλάτυνση, συνεχίζουν τους οπλισμούς μέσα στο παλαιό επίχωμα."
nails.bar_diameter: {en: "Of the steel, not of the hole.", el: "Του χάλυβα, όχι του διατρήματος."}
nails.reduction_factor: {en: It divides the yield force of the bar., el: Διαιρεί τη δύναμη διαρροής της ράβδου.}
back_analysis:
  en: The friction angle at which it just stood limits the design strength.
  el: Η γωνία τριβής της οριακής ισορροπίας της περιορίζει την αντοχή σχεδιασμού.
back_analysis.height: &back_analysis_height {en: As it stood before the slip., el: Όπως ήταν πριν από την ολίσθηση.}
back_analysis.face_angle: *back_analysis_height
back_analysis.soil:
  en: Needed where natural ground rises behind the fill. Give a stratum by its name.
  el: Απαιτείται όπου το φυσικό έδαφος υψώνεται πίσω από το επίχωμα. Η στρώση δίνεται με το όνομά της.
reinforced_slope.tension_crack:
  en: "It is taken full of water, under HA 68/94."
  el: "Λαμβάνεται γεμάτη νερό, κατά HA 68/94."
drainage.interface_angle:
  en: "If lower than the soil's, it sets the inclination of the thrust."
  el: "Αν είναι μικρότερη από του εδάφους, ορίζει την κλίση της ώθησης."
construction.lift_thickness:
  en: Of the fill that is spread and compacted at one time.
  el: Του υλικού που διαστρώνεται και συμπυκνώνεται κάθε φορά.
construction.edge_lift_thickness: {en: The thickness of a lift next to the face., el: Στη λωρίδα δίπλα στην πρόσοψη.}
construction.relative_compaction:
  en: "From density tests on site, against the Proctor test."
  el: "Από επιτόπου δοκιμές πυκνότητας, ως προς τη δοκιμή Proctor."
construction.moisture_tolerance:
  en: "The greatest during compaction, either way, in percentage points."
  el: "Η μέγιστη κατά τη συμπύκνωση, προς τα πάνω ή κάτω, σε ποσοστιαίες μονάδες."
construction.facing_index: &construction_facing_index
  en: Only for the rating of the fill by SN 670 010.
  el: Μόνο για την αξιολόγηση του υλικού κατά SN 670 010.
construction.foundation_index: *construction_facing_index
construction.level_error:
  en: "From the survey of the finished works, against the drawings."
  el: "Από τη χωροστάθμηση του τελειωμένου έργου, σε σχέση με τα σχέδια."
construction.survey_spacing:
  en: In the survey that checks the level of the crest.
  el: Στην αποτύπωση που ελέγχει τη στάθμη της στέψης.
finite_elements:
  en: Its factor is compared with the required one; it is not recalculated.
  el: Ο συντελεστής της συγκρίνεται με τον απαιτούμενο· δεν επανυπολογίζεται.
finite_elements.factor_of_safety:
  en: The one at which that model fails; it needs its document.
  el: Εκείνος στον οποίο αστοχεί το προσομοίωμα· απαιτεί έγγραφο τεκμηρίωσης.
finite_elements.at_rest_coefficient:
  en: As that model took it for the initial stresses.
  el: Όπως ελήφθη στο προσομοίωμα για τις αρχικές τάσεις.
finite_elements.interface_ratio:
  en: "Strength of the interface over that of the soil, in that model."
  el: "Αντοχή της διεπιφάνειας προς αντοχή του εδάφους, στο προσομοίωμα."
analysis.chart:
  en: From FHWA's chart; they are only compared with the calculation.
  el: Από το νομογράφημα του FHWA· απλώς συγκρίνονται με τον υπολογισμό.
chart.base_ratio: &chart_base_ratio
  en: "Of the reinforcement, over the height with its equivalent surcharge."
  el: "Του οπλισμού, προς το ύψος μαζί με το ισοδύναμο της επιφόρτισης."
chart.top_ratio: *chart_base_ratio
chart.coefficient:
  en: The total force of the layers is 0.5 K γ H².
  el: "Η συνολική δύναμη των οπλισμών είναι 0,5 K γ H²."
analysis.fill_suitability:
  en: It needs the soil group and the compaction indices.
  el: Απαιτεί την ομάδα εδάφους και τους δείκτες συμπύκνωσης.
analysis.layout_rules:
  en: It adds checks on the lengths and the spacing of the layers.
  el: Προσθέτει ελέγχους των μηκών και των αποστάσεων των οπλισμών.
analysis.mechanism:
  en: "A two-part wedge, whose force is given for comparison."
  el: "Μηχανισμός δύο σφηνών, του οποίου η δύναμη δίνεται για σύγκριση."
mechanism.angle: *dip
mechanism.width:
  en: "Horizontal, from the toe to the node between the wedges."
  el: "Οριζόντιο, από τον πόδα έως τον κόμβο των δύο σφηνών."
mechanism.rise: {en: Above the level of the toe., el: Πάνω από τη στάθμη του πόδα.}
analysis.strength_factor:
  en: "Under HA 68/94 it divides tan φ′ and c′. Left empty, 1.5."
  el: "Κατά HA 68/94 διαιρεί τα tan φ′ και c′. Αν μείνει κενός, 1,5."
analysis.zones:
  en: "2 or 3 of equal height, among which FHWA shares the force. Left empty, 3."
  el: "2 ή 3 ίσου ύψους, στις οποίες ο FHWA κατανέμει τη δύναμη. Αν μείνει κενό, 3."

# Soil nail wall
soil_nail_wall.reinforcement:
  en: "Passive bars in the ground: their steel, their holes and their rows."
  el: "Παθητικές ράβδοι στο έδαφος: ο χάλυβας, τα διατρήματα και οι σειρές τους."
soil_nail_wall.reinforcement.kind:
  en: This wall takes only nails; prestressed anchors are listed apart.
  el: Ο τοίχος αυτός δέχεται μόνο ήλους· τα προεντεταμένα αγκύρια δίνονται χωριστά.
reinforcement.installation:
  en: "With the type of ground, it gives the published range of the bond."
  el: Μαζί με τον τύπο του εδάφους δίνει το βιβλιογραφικό εύρος της συνάφειας.
reinforcement.centralizers:
  en: They hold the bar in the middle of its hole.
  el: Κρατούν τη ράβδο στο κέντρο του διατρήματος.
centralizers.spacing: &centralizers_spacing {en: Measured along the bar., el: Μετριέται κατά μήκος της ράβδου.}
centralizers.end_distance: *centralizers_spacing
reinforcement.grout:
  en: It fills the hole and bonds the bar to the ground.
  el: Γεμίζει το διάτρημα και συνδέει τη ράβδο με το έδαφος.
grout.strength: {en: "In compression, from specimens of the mix.", el: "Θλιπτική, από δοκίμια του μίγματος."}
grout.water_cement_ratio: *passing_share
reinforcement.sheath_thickness:
  en: Of the plastic wall round an encapsulated bar.
  el: Του πλαστικού τοιχώματος που περιβάλλει τη ράβδο.
reinforcement.thread_length:
  en: The end of the bar that takes the plate and the nut.
  el: Το άκρο της ράβδου που δέχεται την πλάκα και το περικόχλιο.
soil_nail_wall.geometry.embedment:
  en: Below the finished ground in front. That soil is not counted on.
  el: Κάτω από το τελικό έδαφος εμπρός. Το έδαφος αυτό δεν συνυπολογίζεται.
geometry.excavation_length:
  en: "Along the wall. With the width, it gives the bearing factor for basal heave."
  el: Κατά μήκος του τοίχου. Με το πλάτος δίνει τον συντελεστή για την ανύψωση πυθμένα.
geometry.upper_tier:
  en: Its weight counts here; it needs a calculation of its own.
  el: Το βάρος της συνυπολογίζεται εδώ· η ίδια απαιτεί χωριστό υπολογισμό.
upper_tier.height:
  en: "Vertical, from the bench to its crest."
  el: "Κατακόρυφο, από τον αναβαθμό έως τη στέψη της."
upper_tier.setback:
  en: From the crest of this wall to the toe of the tier.
  el: Από τη στέψη αυτού του τοίχου έως τον πόδα της βαθμίδας.
soil_nail_wall.facing:
  en: The concrete that holds the ground between the heads of the nails.
  el: Το σκυρόδεμα που συγκρατεί το έδαφος ανάμεσα στις κεφαλές των ήλων.
facing.temporary:
  en: The shotcrete that holds each lift during the excavation.
  el: Το εκτοξευόμενο σκυρόδεμα που συγκρατεί κάθε φάση της εκσκαφής.
facing.permanent:
  en: It carries the forces at the heads in the finished wall.
  el: Παραλαμβάνει τις δυνάμεις των κεφαλών στον τελειωμένο τοίχο.
facing.bearing_plate:
  en: The square steel plate at the head of each nail.
  el: Η τετράγωνη χαλύβδινη πλάκα στην κεφαλή κάθε ήλου.
facing.exposure_category:
  en: "From 1, the mildest, to 4; it sets the least cover."
  el: "Από 1, την ηπιότερη, έως 4· ορίζει την ελάχιστη επικάλυψη."
permanent.cover: *temporary_cover
permanent.bar_diameter: *temporary_cover
permanent.anchorage_length: *temporary_cover
permanent.bond: *temporary_cover
permanent.confined: *temporary_cover
horizontal_steel_area: &horizontal_steel_area
  en: Only if it differs from the vertical steel.
  el: Μόνο αν διαφέρει από τον κατακόρυφο οπλισμό.
horizontal_waler_area: *horizontal_steel_area
permanent.joint_spacing: &permanent_joint_spacing {en: Measured along the wall., el: Μετριέται κατά μήκος του τοίχου.}
permanent.joint_nail_spacing:
  en: It should be less than the spacing in their row.
  el: Πρέπει να είναι μικρότερη από την απόσταση των ήλων στη σειρά τους.
permanent.joint_filter: {en: For instance with a geotextile behind them., el: Για παράδειγμα με γεωύφασμα πίσω τους.}
permanent.studs:
  en: "Welded to the bearing plate, they tie the permanent facing to the nail."
  el: "Συγκολλημένοι στην πλάκα έδρασης, συνδέουν τη μόνιμη επένδυση με τον ήλο."
studs.head_diameter: &studs_head_diameter
  en: From the maker's data; it is checked against the shank.
  el: Από τα στοιχεία του κατασκευαστή· ελέγχεται σε σχέση με τον κορμό.
studs.head_thickness: *studs_head_diameter
drainage.crest_ditch: {en: It keeps surface water off the cut., el: Κρατά τα επιφανειακά νερά μακριά από την εκσκαφή.}
drainage.drain_spacing:
  en: "Between centres, if drains are drilled into the ground."
  el: "Από άξονα σε άξονα, αν διατρηθούν οπές στο έδαφος."
drainage.strips:
  en: Geocomposite drains that run down behind the facing.
  el: Γεωσύνθετα στραγγιστήρια που κατεβαίνουν πίσω από την επένδυση.
strips.spacing: *horizontal_spacing
strips.width: *permanent_joint_spacing
strips.start_depth: *anchors_depth
strips.toe_outlet:
  en: "Into a collector drain, or through the facing."
  el: "Σε συλλεκτήριο αγωγό, ή μέσα από την επένδυση."
drainage.weepholes:
  en: Short pipes through the facing; checked where there are no strips.
  el: Κοντοί σωλήνες που διαπερνούν την επένδυση· ελέγχονται όπου δεν υπάρχουν λωρίδες.
weepholes.area_served:
  en: Their horizontal spacing times their vertical one.
  el: Η οριζόντια επί την κατακόρυφη απόστασή τους.
weepholes.diameter:
  en: Of the opening through which the water leaves.
  el: Του ανοίγματος από το οποίο εκρέει το νερό.
soil_nail_wall.construction.overdig:
  en: "How far each lift is dug below its nails. Left empty, 0.5 m."
  el: "Πόσο κάτω από τους ήλους της φθάνει κάθε φάση εκσκαφής. Αν μείνει κενό, 0,5 m."
construction.bench_width:
  en: The room for the drilling rig in front of the face.
  el: Ο χώρος για το διατρητικό μηχάνημα μπροστά από την παρειά.
construction.small_rig:
  en: "If so, a narrower working bench will do."
  el: "Αν ναι, αρκεί στενότερο δάπεδο εργασίας."
construction.shotcrete_strength:
  en: "In compression, at the age when digging goes on."
  el: "Θλιπτική, στην ηλικία κατά την οποία συνεχίζεται η εκσκαφή."
construction.uncertain_ground:
  en: "Under FHWA the stages then need a factor of 1.3, not 1.2."
  el: "Κατά FHWA οι φάσεις εκσκαφής απαιτούν τότε συντελεστή 1,3 αντί 1,2."
deformation:
  en: The limits for the empirical estimate of the wall's movement.
  el: Τα όρια για την εμπειρική εκτίμηση των μετακινήσεων του τοίχου.
deformation.limit:
  en: "Horizontal. Left empty, 0.5 % of the height."
  el: "Οριζόντια. Αν μείνει κενή, 0,5 % του ύψους."
deformation.nearest_structure:
  en: It draws a warning if it lies within the ground that moves.
  el: Δίνεται προειδοποίηση αν βρίσκεται μέσα στη ζώνη που μετακινείται.
soil_nail_wall.load_tests:
  en: The results on the nails; they are checked as built.
  el: Τα αποτελέσματα στους ήλους· ελέγχονται στο στάδιο «ως κατασκευάστηκε».
creep_10_min: &creep_10_min
  en: "Movement of the head under constant load, in a verification test."
  el: "Μετακίνηση της κεφαλής υπό σταθερό φορτίο, σε δοκιμή επαλήθευσης."
creep_60_min: *creep_10_min
proof_creep_10_min: {en: Movement of the head under constant load., el: Μετακίνηση της κεφαλής υπό σταθερό φορτίο.}
proof_creep_60_min:
  en: If the load was held that long; it then counts instead.
  el: Αν το φορτίο διατηρήθηκε τόσο· μετρά τότε αντί του ερπυσμού των 10 λεπτών.
load_tests.greatest_load:
  en: In any test; it may reach 90 % of the bar's yield force.
  el: Σε οποιαδήποτε δοκιμή· έως το 90 % της δύναμης διαρροής της ράβδου.
proof_load: &proof_load {en: As a percentage of the design load., el: Ως ποσοστό του φορτίου σχεδιασμού.}
verification_load: *proof_load
proof_share: {en: Of all the working nails., el: Επί του συνόλου των λειτουργικών ήλων.}
chart_readings:
  en: From FHWA's preliminary charts; the result is information only.
  el: Από τα διαγράμματα του FHWA· το αποτέλεσμα είναι μόνο πληροφοριακό.
chart_readings.length_ratio:
  en: "Length of the nails over height of the wall, before the corrections."
  el: "Μήκος ήλων προς ύψος τοίχου, πριν από τις διορθώσεις."
chart_readings.force_ratio:
  en: "The greatest nail force over γ H SH SV, before the corrections."
  el: "Η μέγιστη δύναμη ήλου προς γ H SH SV, πριν από τις διορθώσεις."
length_correction: &length_correction
  en: "It multiplies the reading, for a hole other than the chart's."
  el: "Πολλαπλασιάζει την τιμή, για διάτρημα διαφορετικό από του διαγράμματος."
force_correction: *length_correction
analysis.preliminary:
  en: A search of wedges stands in for the charts; for information only.
  el: Αναζήτηση σφηνών αντικαθιστά τα διαγράμματα· μόνο πληροφοριακά.

# Embedded wall
wall:
  en: "Its material and resistances, per metre or for one pile."
  el: "Το υλικό και οι αντοχές του, ανά μέτρο ή ανά πάσσαλο."
wall.bearing_resistance:
  en: "Vertical, per metre of wall, from a separate calculation."
  el: "Κατακόρυφη, ανά μέτρο τοίχου, από χωριστό υπολογισμό."
wall.head_load:
  en: "A loaded wall is taken to settle, unless that is denied."
  el: "Φορτισμένος τοίχος θεωρείται ότι καθιζάνει, εκτός αν δηλωθεί το αντίθετο."
wall.lagging:
  en: "It spans the clear gap between them. Without it, an attestation is needed."
  el: "Γεφυρώνει το καθαρό άνοιγμά τους. Αν δεν δοθεί, απαιτείται βεβαίωση."
lagging.bending_resistance:
  en: From the structural design of the boards or the shotcrete.
  el: Από τη στατική μελέτη των σανίδων ή του εκτοξευόμενου σκυροδέματος.
wall.toe_in_rock:
  en: The Greek annex then divides the vertical resistance by 1.6.
  el: "Το Εθνικό Προσάρτημα διαιρεί τότε την κατακόρυφη αντίσταση με 1,6."
props: *anchors
anchors.tendon:
  en: A bar may have a shorter free length than a strand.
  el: Η ράβδος επιτρέπεται να έχει μικρότερο ελεύθερο μήκος από τα συρματόσχοινα.
anchors.test_load: {en: "Of one anchor, if it is already chosen.", el: "Ενός αγκυρίου, αν έχει ήδη επιλεγεί."}
anchors.tested_resistances:
  en: One force for each test; they count in place of the bond.
  el: Μία δύναμη ανά δοκιμή· λαμβάνονται αντί της συνάφειας.
construction.level_control:
  en: It allows less unplanned excavation than the code's.
  el: Επιτρέπει μικρότερη απρόβλεπτη εκσκαφή από εκείνη του κανονισμού.
earth_pressure:
  en: "The theory, and what acts between the wall and the soil."
  el: "Η θεωρία, και ό,τι δρα μεταξύ τοίχου και εδάφους."
earth_pressure.wall_friction: {en: "Left empty, the wall is smooth.", el: "Αν μείνει κενή, ο τοίχος θεωρείται λείος."}
strata.wall_friction:
  en: In place of that given for the whole wall.
  el: Αντί εκείνης που δίνεται για όλο τον τοίχο.
serviceability:
  en: "The limit on the wall's movement, and the movement if it is found elsewhere."
  el: "Το όριο της μετακίνησης του τοίχου, και η τιμή της αν υπολογίζεται αλλού."
serviceability.limit:
  en: For the greatest horizontal movement of the wall in service.
  el: Για τη μέγιστη οριζόντια μετακίνηση του τοίχου στη λειτουργία.
serviceability.displacement:
  en: "With the stiffnesses declared, it is calculated here and this is only compared."
  el: "Αν δοθούν οι δυσκαμψίες, υπολογίζεται εδώ και η τιμή αυτή απλώς συγκρίνεται."
water.allowable_gradient:
  en: "For piping, where the water comes out in front of the wall."
  el: "Για τη διασωλήνωση, εκεί όπου το νερό εξέρχεται μπροστά από τον τοίχο."
water.excavation:
  en: "For heave: all the head is lost in front if narrow, half if wide in one soil."
  el: "Για την ανύψωση: σε στενή χάνεται εμπρός όλο το υδραυλικό φορτίο, σε ευρεία σε ενιαίο έδαφος το μισό."
analysis.methods: {en: "Left empty, all of them are applied.", el: "Αν δεν επιλεγεί καμία, εφαρμόζονται όλες."}

# Slope
slope.tension_crack:
  en: "Slip surfaces end at its foot, and its water pushes on the mass."
  el: "Οι επιφάνειες ολίσθησης καταλήγουν στη βάση της, και το νερό της ωθεί τη μάζα."
slope.tension_crack.depth:
  en: "Vertical, below the surface of the ground."
  el: "Κατακόρυφο, κάτω από την επιφάνεια του εδάφους."
slope.tension_crack.water_depth:
  en: Above the foot of the crack; 0 if it is dry.
  el: Πάνω από τη βάση της ρωγμής· 0 αν είναι ξηρή.
existing_slip:
  en: Its surface is checked with the residual strength.
  el: Η επιφάνειά της ελέγχεται με την παραμένουσα αντοχή.
existing_slip.surface:
  en: "Points x, y. It must reach the ground at both ends."
  el: "Σημεία x, y. Πρέπει να φθάνει στο έδαφος και στα δύο άκρα."
existing_slip.required_factor:
  en: "The design's own, on characteristic values; less than 1.1 does not count."
  el: "Της μελέτης, με χαρακτηριστικές τιμές· κάτω από 1,1 δεν λαμβάνεται υπόψη."
piles:
  en: Upright piles that resist the slide in shear and bending.
  el: Κατακόρυφοι πάσσαλοι που αντιστέκονται στην ολίσθηση με διάτμηση και κάμψη.
piles.head: {en: The x and y of the top of the piles., el: Τα x και y της κορυφής των πασσάλων.}
members.head: {en: The x and y of the end at the face., el: Τα x και y του άκρου στο πρανές.}
members.tip: {en: The x and y of the end inside the ground., el: Τα x και y του άκρου μέσα στο έδαφος.}
members.adhesion:
  en: The part of a sheet's bond that does not depend on the overburden.
  el: Το μέρος της συνάφειας ενός φύλλου που δεν εξαρτάται από τα υπερκείμενα.
members.bar_diameter:
  en: "With the yield strength, it gives the force at rupture."
  el: Μαζί με το όριο διαρροής δίνει τη δύναμη θραύσης.
surface.circle:
  en: "One circle to calculate, such as that of the submitted design."
  el: "Ένας κύκλος προς υπολογισμό, όπως εκείνος της υποβληθείσας μελέτης."
circle.centre:
  en: "Its x and y, in the coordinates of the section."
  el: "Τα x και y του, στις συντεταγμένες της διατομής."
circle.radius:
  en: Long enough for the circle to cut the ground twice.
  el: Αρκετή ώστε ο κύκλος να τέμνει το έδαφος δύο φορές.
circle.between:
  en: "It picks the arc, if the circle cuts the ground more than twice."
  el: "Επιλέγουν το τόξο, αν ο κύκλος τέμνει το έδαφος πάνω από δύο φορές."
surface.polyline:
  en: "One surface to calculate, as points x, y from end to end."
  el: "Μία επιφάνεια προς υπολογισμό, ως σημεία x, y από άκρο σε άκρο."
surface.entry_between:
  en: Where the searched surfaces may meet the ground at their upper end.
  el: Όπου οι επιφάνειες της αναζήτησης συναντούν το έδαφος στο άνω άκρο τους.
surface.exit_between:
  en: "Where the searched surfaces may come out, at their lower end."
  el: "Όπου οι επιφάνειες της αναζήτησης εξέρχονται, στο κάτω άκρο τους."
analysis.infinite_slope:
  en: It adds a shallow slide on the steepest face of each stratum.
  el: Προσθέτει αβαθή ολίσθηση στο πιο απότομο πρανές κάθε στρώσης.
infinite_slope.depth:
  en: "Below the face: the thickness of the soil that slides."
  el: "Κάτω από το πρανές: το πάχος του εδάφους που ολισθαίνει."
infinite_slope.saturated_share:
  en: "0 if dry, 1 with the water at the surface."
  el: "0 για ξηρό έδαφος, 1 με το νερό στην επιφάνεια."

# Rock
rock:
  en: "The blocks are rigid, so only their weight is needed."
  el: "Τα τεμάχη θεωρούνται στερεά, οπότε αρκεί το βάρος τους."
geometry.face:
  en: "The plane of the cut, by its dip and dip direction."
  el: "Το επίπεδο της εκσκαφής, με την κλίση και τη φορά κλίσης του."
geometry.upper:
  en: "The ground behind the crest. Left empty, it is level."
  el: "Το έδαφος πίσω από τη στέψη. Αν μείνει κενή, είναι οριζόντια."
geometry.arch: {en: Upright walls under a circular arc., el: Κατακόρυφα τοιχώματα κάτω από κυκλικό τόξο.}
geometry.circle:
  en: "It is calculated as a polygon, with chords of 5°."
  el: "Υπολογίζεται ως πολύγωνο, με χορδές των 5°."
circle.diameter: {en: "Of the excavation, before any lining.", el: "Της εκσκαφής, χωρίς την επένδυση."}
geometry.rectangle: {en: Upright walls under a flat roof., el: Κατακόρυφα τοιχώματα κάτω από επίπεδη οροφή.}
geometry.section:
  en: "In order round the opening, which must be convex."
  el: "Με τη σειρά γύρω από το άνοιγμα, που πρέπει να είναι κυρτό."
joints.scatter:
  en: Of the values that vary; it adds the probability of failure.
  el: Των τιμών που μεταβάλλονται· προσθέτει την πιθανότητα αστοχίας.
scatter.jrc: *scatter_friction_angle
scatter.water_pressure: *scatter_friction_angle
joints.waviness:
  en: Of the large undulations; it adds σ tan ω to the strength.
  el: Των μεγάλων κυματώσεων· προσθέτει σ tan ω στην αντοχή.
external_loads:
  en: "Forces on the block besides its weight, water and earthquake."
  el: "Δυνάμεις στο τέμαχος πέρα από το βάρος, το νερό και τον σεισμό."
external_loads.sense:
  en: "Out of the face, or into the rock."
  el: "Προς τα έξω από το μέτωπο, ή προς το εσωτερικό του βράχου."
rock_plane.tension_crack:
  en: A vertical crack that bounds the block at the back.
  el: Κατακόρυφη ρωγμή που οριοθετεί το τέμαχος προς τα πίσω.
rock_plane.tension_crack.depth:
  en: Down to the joint. Give this or the distance.
  el: Έως την ασυνέχεια. Δώστε αυτό ή την απόσταση.
support.bolts:
  en: A row for each grid; its least favourable position counts.
  el: Μία γραμμή για κάθε κάνναβο· λαμβάνεται η δυσμενέστερη θέση του.
bolts.length:
  en: "The whole bolt, from its head; only the part beyond the block anchors it."
  el: "Ολόκληρου του ήλου, από την κεφαλή· αγκυρώνει μόνο το τμήμα πέρα από το τέμαχος."
bolts.circumferential_spacing: *horizontal_spacing
bolts.longitudinal_spacing: *horizontal_spacing
bolts.vertical_spacing: *horizontal_spacing
support.pressure:
  en: "Passive, square to the surface; it needs an attestation."
  el: "Παθητική, κάθετη στην επιφάνεια· απαιτεί βεβαίωση."
pressure.pressure:
  en: What the support can give on the exposed face of a block.
  el: Όση μπορεί να ασκήσει η υποστήριξη στην ελεύθερη επιφάνεια ενός τεμάχους.
support.shotcrete:
  en: It resists in shear and adds its weight; it needs an attestation.
  el: Αντιστέκεται σε διάτμηση και προσθέτει το βάρος του· απαιτεί βεβαίωση.
toppling:
  en: "For layers that dip steeply into the face, by Goodman and Bray."
  el: "Για στρώσεις με απότομη κλίση αντίρροπη προς το μέτωπο, κατά Goodman και Bray."
toppling.block_width: {en: "Square to them: the width of each column.", el: "Κάθετα σε αυτές: το πλάτος κάθε στήλης."}
toppling.base_dip:
  en: Of the stepped base of the columns; the worst base counts.
  el: Της βαθμιδωτής βάσης των στηλών· λαμβάνεται η δυσμενέστερη βάση.
toppling.base_friction_angle:
  en: "Under the columns. Left empty, that between the layers."
  el: "Στη βάση των στηλών. Αν μείνει κενή, εκείνη μεταξύ των στρώσεων."
target_probability:
  en: It may only tighten the target of the consequence class.
  el: Μπορεί μόνο να κάνει αυστηρότερο τον στόχο της κατηγορίας συνεπειών.
rock_plane.analysis: &rock_plane_analysis
  en: "The sampling, which runs if a joint has a standard deviation."
  el: "Η δειγματοληψία, που εκτελείται αν μια ασυνέχεια έχει τυπική απόκλιση."
rock_wedge.analysis: *rock_plane_analysis
analysis.samples:
  en: "A smaller target probability needs more, and takes longer."
  el: "Μικρότερη αποδεκτή πιθανότητα απαιτεί περισσότερα, και περισσότερο χρόνο."
analysis.seed: {en: The same one always gives the same samples., el: Η ίδια τιμή δίνει πάντοτε τα ίδια δείγματα.}
analysis.truncation:
  en: Only to compare with another program; it cannot give a pass.
  el: Μόνο για σύγκριση με άλλο πρόγραμμα· με αυτό ο έλεγχος δεν μπορεί να ικανοποιηθεί.
analysis.least_volume:
  en: "At most 0.25 m³, with an attestation for the smaller wedges."
  el: "Έως 0,25 m³, με βεβαίωση για τις μικρότερες σφήνες."

# Pile
pile:
  en: "One pile, checked in axial compression and tension."
  el: "Ένας πάσσαλος, που ελέγχεται σε αξονική θλίψη και εφελκυσμό."
pile.water.depth:
  en: It lifts the block of ground; declared resistances must already allow for it.
  el: Δίνει την άνωση του εδαφικού στερεού· οι δηλωμένες αντιστάσεις πρέπει ήδη να τη συνυπολογίζουν.
block:
  en: What a pulled pile would lift; needed if the permanent load does not hold it down.
  el: Όσο θα ανασήκωνε εφελκυόμενος πάσσαλος· απαιτείται αν δεν τον συγκρατεί το μόνιμο φορτίο.
block.area:
  en: "In a group, the product of the two spacings."
  el: "Σε ομάδα, το γινόμενο των δύο αποστάσεων των πασσάλων."
block.depth: *pile_strata
block.side_resistance:
  en: "Characteristic. Left empty, it is not counted."
  el: "Χαρακτηριστική. Αν μείνει κενή, δεν συνυπολογίζεται."
load_tests.base: &load_tests_base
  en: Its part of the resistance measured in this test.
  el: Το μερίδιό της στην αντίσταση που μετρήθηκε στη δοκιμή.
load_tests.shaft: *load_tests_base
resistance.profiles:
  en: "One for each borehole or sounding: the total, or its base and shaft (⋯)."
  el: "Μία ανά γεώτρηση ή διείσδυση: η ολική, ή αιχμή και πλευρική τριβή (⋯)."
profiles.base: &profiles_base
  en: "Calculated at this profile, before the correlation and partial factors."
  el: "Υπολογισμένη στην τομή αυτή, χωρίς συντελεστές συσχέτισης και επιμέρους συντελεστές."
profiles.shaft: *profiles_base
profiles.shaft_in_tension: *profiles_base
resistance.tension_tests:
  en: The resistance measured in each; they count in place of the calculated shaft.
  el: Η αντίσταση που μετρήθηκε σε καθεμία· λαμβάνονται αντί της υπολογισμένης πλευρικής τριβής.
resistance.unit_resistances:
  en: In place of profiles; they need the pile's diameter and length.
  el: Αντί εδαφικών τομών· απαιτούν τη διάμετρο και το μήκος του πασσάλου.
unit_resistances.base: {en: It acts on the area of the toe., el: Δρα στο εμβαδόν της αιχμής.}
unit_resistances.shaft:
  en: A row for each part of the shaft that has its own friction.
  el: Μία γραμμή για κάθε τμήμα του κορμού με δική του τριβή.
shaft.friction: &shaft_friction
  en: "It acts on the perimeter, over the length of this row."
  el: "Δρα στην περίμετρο, στο μήκος αυτής της γραμμής."
shaft.friction_in_tension: *shaft_friction
shaft.length: *pile_strata_thickness
soundings:
  en: Several profiles of the ground; their number sets the correlation factors.
  el: Περισσότερες εδαφικές τομές· το πλήθος τους ορίζει τους συντελεστές συσχέτισης.
soundings.name: *project_designer
strata.cone_resistance:
  en: qc from the CPT; it gives the shaft and base resistance by DIN 4014.
  el: qc από δοκιμή CPT· δίνει την πλευρική τριβή και την αντίσταση αιχμής κατά DIN 4014.
strata.spt:
  en: "In place of the cone resistance, which is taken as 0.4 N MPa."
  el: "Αντί της αντίστασης κώνου, που λαμβάνεται ίση με 0,4 N MPa."

# Limit states
verifications:
  en: Each compares actions and a resistance that were calculated elsewhere.
  el: Καθένας συγκρίνει δράσεις και αντίσταση που υπολογίστηκαν αλλού.
verifications.limit: {en: In the same quantity as the actions., el: Στο ίδιο μέγεθος με τις δράσεις.}
verifications.resistance:
  en: "Before any partial factor, in the same quantity as the actions."
  el: "Χωρίς επιμέρους συντελεστή, στο ίδιο μέγεθος με τις δράσεις."
actions.displacement: &actions_displacement
  en: Only for the actions and the limit of a serviceability check.
  el: Μόνο για τις δράσεις και το όριο ενός ελέγχου λειτουργικότητας.
resistance.displacement: *actions_displacement
with_m2.displacement: *actions_displacement
with_m2:
  en: "The same amount, recalculated; needed where that set applies, as in DA-3."
  el: "Το ίδιο μέγεθος, επανυπολογισμένο· απαιτείται όπου ισχύει η ομάδα αυτή, όπως στον DA-3."
resistance.material_factor:
  en: "γM, from the material's own Eurocode; it divides the resistance."
  el: "γM, από τον Ευρωκώδικα του υλικού· διαιρεί την αντίσταση."
resistance.on_rock:
  en: "The Greek annex then divides the bearing resistance by 1.6, not 1.4."
  el: "Το Εθνικό Προσάρτημα διαιρεί τότε τη φέρουσα ικανότητα με 1,6 αντί 1,4."
