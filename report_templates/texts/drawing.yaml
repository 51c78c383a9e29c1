# Reading and writing DXF drawings.
too_large:
  en: "The drawing is larger than {limit} MB. Save the section alone in a file of its own (WBLOCK)."
  el: "Το σχέδιο ξεπερνά τα {limit} MB. Αποθηκεύστε μόνο τη διατομή σε χωριστό αρχείο (WBLOCK)."
too_many:
  en: The drawing has too many entities, points or nested blocks. Save the section alone in a file of its own (WBLOCK).
  el: Το σχέδιο έχει πάρα πολλά αντικείμενα, σημεία ή ένθετα μπλοκ. Αποθηκεύστε μόνο τη διατομή σε χωριστό αρχείο (WBLOCK).
too_many_lines:
  en: "The section has more than {limit} separate lines of soil, most of them on layer {layer}. If that is hatching or annotation, have it ignored (--layer NAME=ignore)."
  el: "Η διατομή έχει πάνω από {limit} χωριστές γραμμές εδάφους, τις περισσότερες στο επίπεδο {layer}. Αν είναι διαγράμμιση ή σχόλια, ζητήστε να αγνοηθεί (--layer ΟΝΟΜΑ=ignore)."
dwg: {en: This is a DWG file. Save it as DXF., el: Το αρχείο είναι DWG. Αποθηκεύστε το ως DXF.}
import_first:
  en: A drawing is no declaration. Start one from it with geocheck import.
  el: Το σχέδιο δεν είναι δήλωση. Ξεκινήστε μία από αυτό με την εντολή geocheck import.
not_dxf: {en: This is not a DXF drawing., el: Το αρχείο δεν είναι σχέδιο DXF.}
cut_short:
  en: The DXF file stops before its end. Save or copy it again.
  el: Το αρχείο DXF διακόπτεται πριν από το τέλος του. Αποθηκεύστε το ή αντιγράψτε το ξανά.
broken:
  en: "The DXF file is damaged ({cause}). Open it in a CAD program and save it again."
  el: "Το αρχείο DXF είναι κατεστραμμένο ({cause}). Ανοίξτε το σε σχεδιαστικό πρόγραμμα και αποθηκεύστε το ξανά."
not_finite:
  en: "Layer {layer} has a coordinate that is no number, or is absurdly large."
  el: "Το επίπεδο {layer} έχει συντεταγμένη που δεν είναι αριθμός ή είναι παράλογα μεγάλη."
empty:
  en: The drawing has no lines in its model space. Layouts, regions and images are not read.
  el: Το σχέδιο δεν έχει γραμμές στον χώρο του μοντέλου. Οι διατάξεις εκτύπωσης, οι περιοχές (REGION) και οι εικόνες δεν διαβάζονται.
no_ground:
  en: No ground surface was found. Say which layer holds it (--layer NAME=ground).
  el: Δεν βρέθηκε επιφάνεια εδάφους. Δηλώστε ποιο επίπεδο την περιέχει (--layer ΟΝΟΜΑ=ground).
tangled:
  en: The lines of the section are too tangled to cut the ground into soils. Have the layers that bound none ignored (--layer NAME=ignore).
  el: Οι γραμμές της διατομής είναι πολύ μπλεγμένες για να χωρίσουν το έδαφος σε στρώσεις. Ζητήστε να αγνοηθούν τα επίπεδα που δεν ορίζουν καμία (--layer ΟΝΟΜΑ=ignore).
no_soil:
  en: The base leaves no soil under the ground surface. Say what its layer is (--layer NAME=soil).
  el: Η βάση δεν αφήνει έδαφος κάτω από την επιφάνεια. Δηλώστε τι είναι το επίπεδό της (--layer ΟΝΟΜΑ=soil).
no_face:
  en: "The ground has no face of {angle}° or steeper. Draw the finished ground on both sides of the structure, or choose another structure."
  el: "Το έδαφος δεν έχει παρειά με κλίση τουλάχιστον {angle}°. Σχεδιάστε το τελικό έδαφος και στις δύο πλευρές της κατασκευής ή επιλέξτε άλλη κατασκευή."
other_structure:
  en: "A drawing can start only these structures: {known}."
  el: "Από σχέδιο ξεκινούν μόνο οι κατασκευές: {known}."
layer: {en: layer, el: επίπεδο}
role: {en: role, el: ρόλος}
layer_form:
  en: "Write --layer NAME=ROLE. The roles are: {known}."
  el: "Γράψτε --layer ΟΝΟΜΑ=ΡΟΛΟΣ. Οι ρόλοι είναι: {known}."
layer_is: {en: "Layer {layer}: {role}", el: "Επίπεδο {layer}: {role}"}
which_section:
  en: "Choose one of its sections with --section N; it has {count}. With --section all, the whole sheet is one."
  el: "Επιλέξτε μία από τις διατομές του με --section N· έχει {count}. Με --section all όλο το σχέδιο λογίζεται ως μία."
listed:
  en: "Section {number}: {title}x from {left} to {right}, y from {low} to {high}; layers {layers}"
  el: "Διατομή {number}: {title}x από {left} έως {right}, y από {low} έως {high}· επίπεδα {layers}"
section: {en: "Section {number}", el: "Διατομή {number}"}
stratum: {en: "stratum {number}", el: "στρώση {number}"}

size_in: {en: "in {unit} it is {width} m wide and {height} m high", el: "σε {unit} έχει πλάτος {width} m και ύψος {height} m"}
header_silent: {en: The drawing does not state its unit., el: Το σχέδιο δεν δηλώνει τη μονάδα του.}
header_says:
  en: "The unit that the drawing states is doubtful: {size}."
  el: "Η μονάδα που δηλώνει το σχέδιο είναι αμφίβολη: {size}."
which_unit: {en: "{said} Choose the unit (--unit): {sizes}.", el: "{said} Επιλέξτε τη μονάδα (--unit): {sizes}."}
unit_taken:
  en: "{said} The only likely unit was taken: {size}. If that is wrong, choose another (--unit)."
  el: "{said} Λήφθηκε η μόνη εύλογη μονάδα: {size}. Αν είναι λάθος, επιλέξτε άλλη (--unit)."
unlikely_size:
  en: "The section has an unusual size: {size}. Make sure of the unit."
  el: "Η διατομή έχει ασυνήθιστο μέγεθος: {size}. Βεβαιωθείτε για τη μονάδα."
impossible_size:
  en: "No section has such a size: {size}. Choose another unit (--unit)."
  el: "Καμία διατομή δεν έχει τέτοιο μέγεθος: {size}. Επιλέξτε άλλη μονάδα (--unit)."

head:
  en: "{structure}, from a drawing. Fill in each key that is blank; every quantity needs its unit. Where there is no water or no earthquake write none, and for no surcharges []. Keys after a # are optional."
  el: "{structure}, από σχέδιο. Συμπληρώστε κάθε κενό κλειδί· κάθε μέγεθος θέλει τη μονάδα του. Αν δεν υπάρχει νερό ή σεισμός γράψτε none, και αν δεν υπάρχουν επιφορτίσεις []. Τα κλειδιά μετά από # είναι προαιρετικά."
next:
  en: Fill in the blanks, as a drawing gives no parameters; geocheck check lists those that are left.
  el: Συμπληρώστε τα κενά, αφού το σχέδιο δεν δίνει παραμέτρους· η εντολή geocheck check απαριθμεί όσα απομένουν.
source: {en: "Drawing {name}, read in {unit}.", el: "Σχέδιο {name}, με μονάδα {unit}."}
exaggerated: {en: "Its heights were divided by {factor}.", el: "Τα ύψη του διαιρέθηκαν με {factor}."}
origin:
  en: "The origin of the section is its point X = {x} m, Y = {y} m."
  el: "Αρχή των αξόνων της διατομής είναι το σημείο του X = {x} m, Y = {y} m."
mirrored:
  en: It is mirrored, so that x runs into the retained ground.
  el: Έχει κατοπτριστεί, ώστε το x να αυξάνει προς το αντιστηριζόμενο έδαφος.
summary:
  en: "The ground is {width} m wide and rises by {height} m. Soils: {soils}."
  el: "Το έδαφος έχει πλάτος {width} m και υψομετρική διαφορά {height} m. Εδάφη: {soils}."
other_sections:
  en: "This is section {number} of {count}; the others are left out."
  el: "Είναι η διατομή {number} από {count}· οι άλλες παραλείπονται."
upright_plane:
  en: The section is drawn in an upright plane, so its z is the level.
  el: Η διατομή είναι σχεδιασμένη σε κατακόρυφο επίπεδο, οπότε το z είναι το υψόμετρο.
z_ignored:
  en: The lines do not lie in one plane. Their x and y were read, and z is left out.
  el: Οι γραμμές δεν κείνται σε ένα επίπεδο. Διαβάστηκαν τα x και y τους, και το z παραλείπεται.
hidden:
  en: "Left out, being frozen or switched off: {layers}."
  el: "Παραλείπονται ως παγωμένα ή σβηστά τα επίπεδα: {layers}."
ignored: {en: "Left out, as no part of the section: {layers}.", el: "Παραλείπονται ως ξένα προς τη διατομή τα επίπεδα: {layers}."}
furniture: {en: "Left out: frames or grids on {layers}.", el: "Παραλείπονται πλαίσια ή κάνναβοι στα επίπεδα: {layers}."}
stray:
  en: "Left out: lines that lie apart from any section, on {layers}."
  el: "Παραλείπονται γραμμές μακριά από κάθε διατομή, στα επίπεδα: {layers}."
unread:
  en: "Left out: annotations and other entities that are not lines: {kinds}."
  el: "Παραλείπονται σχόλια και άλλα αντικείμενα που δεν είναι γραμμές: {kinds}."
specks: {en: "Left out: marks too small to bound a soil, on {layers}.", el: "Παραλείπονται σημάδια πολύ μικρά για όρια στρώσεων, στα επίπεδα: {layers}."}
bounds_nothing:
  en: "Left out: lines that bound no soil between the surface and the base, on {layers}."
  el: "Παραλείπονται γραμμές που δεν ορίζουν στρώση μεταξύ επιφάνειας και βάσης, στα επίπεδα: {layers}."
outline_unused:
  en: "Left out: an outline on {layer}, which lies outside the ground or wholly under others."
  el: "Παραλείπεται ένα περίγραμμα στο επίπεδο {layer}, που βρίσκεται έξω από το έδαφος ή καλύπτεται όλο από άλλα."
outline_cut:
  en: "Left out: the part of an outline on {layer} that lies beyond the surface, the base or the ends."
  el: "Παραλείπεται το τμήμα περιγράμματος στο επίπεδο {layer} που βρίσκεται πέρα από την επιφάνεια, τη βάση ή τα άκρα."
no_member:
  en: "Left out: lines that are no member of this structure and no surcharge, on {layers}."
  el: "Παραλείπονται γραμμές που δεν είναι στοιχείο της κατασκευής ούτε επιφόρτιση, στα επίπεδα: {layers}."
not_of_structure:
  en: "Left out, as this structure takes no such part from a drawing: {layers}."
  el: "Παραλείπονται, επειδή η κατασκευή αυτή δεν παίρνει τέτοιο μέρος από σχέδιο, τα επίπεδα: {layers}."
no_water_line:
  en: "Left out: marks of water too short to be a line, on {layers}."
  el: "Παραλείπονται σημάδια νερού πολύ κοντά για γραμμή, στα επίπεδα: {layers}."
highest_water:
  en: "Lines of water lie over one another on {layers}. The highest was taken, and the others are left out."
  el: "Στα επίπεδα {layers} υπάρχουν επάλληλες γραμμές νερού. Λήφθηκε η ψηλότερη και οι άλλες παραλείπονται."
uprights:
  en: "Left out: upright lines on {layer}, such as boreholes. If they part soils, say that the layer is a stratum (--layer NAME=soil)."
  el: "Παραλείπονται κατακόρυφες γραμμές στο επίπεδο {layer}, όπως γεωτρήσεις. Αν χωρίζουν εδάφη, δηλώστε το επίπεδο ως στρώση (--layer ΟΝΟΜΑ=soil)."
overhang:
  en: "The ground on {layer} overhangs, which a section may not. The space beneath was filled with soil."
  el: "Το έδαφος στο επίπεδο {layer} έχει αρνητική κλίση, που δεν επιτρέπεται σε διατομή. Ο χώρος από κάτω γέμισε με έδαφος."
crosses_itself:
  en: "An outline on {layer} crosses itself. All that it encloses was taken."
  el: "Ένα περίγραμμα στο επίπεδο {layer} τέμνει τον εαυτό του. Λήφθηκε ό,τι περικλείει."
overlap:
  en: "Outlines on {small} and {large} overlap. The common part went to {small}, the smaller."
  el: "Περιγράμματα στα επίπεδα {small} και {large} επικαλύπτονται. Το κοινό τμήμα δόθηκε στο μικρότερο, το {small}."
crossing:
  en: "Lines on {upper} and {lower} cross. What lies under {lower} was taken as its soil."
  el: "Γραμμές στα επίπεδα {upper} και {lower} τέμνονται. Ό,τι βρίσκεται κάτω από το {lower} λήφθηκε ως δική του στρώση."
continued:
  en: "A line on {layer} stops {length} m short, and was continued level."
  el: "Μια γραμμή στο επίπεδο {layer} σταματά {length} m νωρίτερα και προεκτάθηκε οριζόντια."
unfinished:
  en: "A line on {layer} ends inside the ground at x = {x} m. It is written as drawn: complete its top, or remove its stratum."
  el: "Μια γραμμή στο επίπεδο {layer} τελειώνει μέσα στο έδαφος, στο x = {x} m. Γράφτηκε όπως σχεδιάστηκε: συμπληρώστε την οροφή ή αφαιρέστε τη στρώση."
unnamed:
  en: "No layer names {area} m² of the ground. They are written as '{name}'."
  el: "Κανένα επίπεδο δεν ονομάζει {area} m² του εδάφους. Γράφτηκαν ως «{name}»."
surface_guessed:
  en: No layer is named as the ground, so the highest lines were taken for it.
  el: Κανένα επίπεδο δεν ονομάζεται έδαφος, οπότε ως επιφάνεια λήφθηκαν οι ψηλότερες γραμμές.
designed:
  en: "The surface is that of {layers} where that is drawn, and the natural ground beside it."
  el: "Ως επιφάνεια λήφθηκε το επίπεδο {layers} όπου είναι σχεδιασμένο, και το φυσικό έδαφος εκατέρωθεν."
under_the_surface:
  en: "A line on {layer} runs under the surface, and was taken there as the top of a stratum."
  el: "Μια γραμμή στο επίπεδο {layer} περνά κάτω από την επιφάνεια, όπου λήφθηκε ως οροφή στρώσης."
several_grounds:
  en: "Lines on {layer} lie over one another. The highest was taken as the ground, and what runs under it as the top of a stratum. If one is a level of water, move it to a layer of its own."
  el: "Γραμμές στο επίπεδο {layer} βρίσκονται η μία πάνω από την άλλη. Η υψηλότερη λήφθηκε ως έδαφος, και ό,τι περνά κάτω της ως οροφή στρώσης. Αν κάποια είναι στάθμη νερού, μεταφέρετέ την σε δικό της επίπεδο."
no_base:
  en: "Left out: the line named as the base, since it is short or has soil drawn under it."
  el: "Παραλείπεται η γραμμή που ονομάζεται βάση, επειδή είναι κοντή ή έχει σχεδιασμένο έδαφος κάτω της."
pocket:
  en: "A line on {layers} dips from the ground and comes back. Its soil was taken to lie under it; if it is a pocket, close its outline."
  el: "Μια γραμμή στα επίπεδα {layers} ξεκινά από το έδαφος και επιστρέφει σε αυτό. Το υλικό της λήφθηκε κάτω από αυτήν· αν είναι θύλακας, κλείστε το περίγραμμά του."
crack_closed:
  en: "A gap {thickness} m thick, near the level {y} m, was closed. If it is a seam, give it an outline of its own."
  el: "Έκλεισε κενό πάχους {thickness} m, κοντά στη στάθμη {y} m. Αν είναι ένστρωση, δώστε της δικό της περίγραμμα."
bridged:
  en: "The water on {layers} has a gap of {length} m, which was crossed by a straight line."
  el: "Η στάθμη στα επίπεδα {layers} έχει κενό {length} m, που γεφυρώθηκε με ευθεία."
lost:
  en: "Not in the section, though named as soil or water: {layers}."
  el: "Δεν περιλαμβάνονται στη διατομή, αν και το όνομά τους δηλώνει έδαφος ή νερό: {layers}."
stands_on_ground:
  en: "Outlines on {layers} stand on the ground line, and were taken into the surface."
  el: "Περιγράμματα στα επίπεδα {layers} πατούν πάνω στη γραμμή εδάφους και συμπεριλήφθηκαν στην επιφάνεια."
thinned:
  en: "A line had too many points, and was thinned to within {distance} m."
  el: "Μια γραμμή είχε πάρα πολλά σημεία και αραιώθηκε με ανοχή {distance} m."
straightened:
  en: "The face was made straight, which moved it by up to {distance} m."
  el: "Η παρειά ευθυγραμμίστηκε, με μετατόπιση έως {distance} m."
several_faces:
  en: The ground has several steep faces. One was taken for the structure, and the others are plain ground.
  el: Το έδαφος έχει περισσότερες απότομες παρειές. Η μία λήφθηκε ως η κατασκευή και οι άλλες ως απλό έδαφος.
no_toe:
  en: No wall is drawn, so its toe was taken at the ground in front, with no embedment. Draw the facing down to its base.
  el: Δεν έχει σχεδιαστεί τοίχος, οπότε ο πόδας λήφθηκε στο έδαφος μπροστά, χωρίς βάθος θεμελίωσης. Σχεδιάστε την όψη έως τη βάση της.
soils_of_a_fill:
  en: "The retained fill is '{retained}', and the foundation soil is '{foundation}'."
  el: "Οπίσθιο επίχωμα είναι το «{retained}» και έδαφος θεμελίωσης το «{foundation}»."
fill_from_layers:
  en: "Left out: the outline on {layer}, as the reinforced fill follows from the lengths of the layers."
  el: "Παραλείπεται το περίγραμμα στο επίπεδο {layer}, αφού το οπλισμένο επίχωμα προκύπτει από τα μήκη των οπλισμών."

no_section:
  en: "Not written, as this structure has no section to draw: {file}"
  el: "Δεν γράφτηκε, επειδή η κατασκευή αυτή δεν έχει διατομή για σχεδίαση: {file}"
in_metres: {en: Coordinates in metres, el: Συντεταγμένες σε μέτρα}
would_overwrite:
  en: This drawing was saved by another program, and is not overwritten. Choose another name, or remove it first.
  el: Το σχέδιο αυτό έχει αποθηκευτεί από άλλο πρόγραμμα και δεν αντικαθίσταται. Επιλέξτε άλλο όνομα ή αφαιρέστε το πρώτα.
