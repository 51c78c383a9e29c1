by_slices:
  en: as the sum of the strains of thin slices, under the stresses of an elastic half-space
  el: ως άθροισμα των παραμορφώσεων λεπτών στρώσεων, με τις τάσεις ελαστικού ημιχώρου
by_half_space: {en: "on the vertical that settles most", el: "στην κατακόρυφο της μέγιστης καθίζησης"}
by_terzaghi: {en: "by Terzaghi's consolidation in one dimension", el: "με τη μονοδιάστατη στερεοποίηση κατά Terzaghi"}
from_neighbour: {en: from the declaration of the neighbouring section, el: από τη δήλωση της γειτονικής διατομής}
neighbour: {en: Neighbouring section, el: Γειτονική διατομή}
neighbour_unknown:
  en: The settlement of this neighbour is not calculated. Its declaration needs the stiffness of its ground.
  el: Η καθίζηση της γειτονικής αυτής διατομής δεν υπολογίζεται. Στη δήλωσή της χρειάζεται η συμπιεστότητα του εδάφους.
no_stiffness: {en: No stiffness of the ground is declared., el: Δεν δηλώνεται η συμπιεστότητα του εδάφους.}
settles_at_once:
  en: The load reaches no stratum that consolidates slowly.
  el: Το φορτίο δεν φτάνει σε στρώμα που στερεοποιείται αργά.
bottomless:
  en: The stress that the fill adds does not die out with depth, so the settlement has no bound.
  el: Η πρόσθετη τάση από το επίχωμα δεν σβήνει με το βάθος, οπότε η καθίζηση δεν φράσσεται.
profile: {en: Load and settlement at foundation level, el: Φορτίο και καθίζηση στη στάθμη θεμελίωσης}
load_caption:
  en: The net load is the weight of the fill and of the permanent loads.
  el: Καθαρό φορτίο είναι το βάρος του επιχώματος και των μόνιμων φορτίων.
wall_load_caption:
  en: The net load is the base pressure of {pressure} kPa over {width} m, and behind it the greatest weight of the fill with the permanent loads; the ground that was dug out is taken off both.
  el: Καθαρό φορτίο είναι η τάση έδρασης {pressure} kPa σε πλάτος {width} m και, πίσω της, το μέγιστο βάρος του επιχώματος με τα μόνιμα φορτία· και από τα δύο αφαιρείται το βάρος του εδάφους που εκσκάφθηκε.
profile_caption:
  en: The settlement is greatest {x} m from the toe, where the ground is compressed to a depth of {depth} m.
  el: Η καθίζηση είναι μέγιστη σε απόσταση {x} m από τον πόδα, όπου το έδαφος συμπιέζεται έως βάθος {depth} m.
profile_caption_far:
  en: The fill has no end, so the settlement tends to its greatest far behind the face, where the ground is compressed to a depth of {depth} m.
  el: Το επίχωμα δεν έχει πέρας, οπότε η καθίζηση τείνει στη μέγιστη τιμή της μακριά από την όψη, όπου το έδαφος συμπιέζεται έως βάθος {depth} m.
from_toe: {en: Distance from the toe (m), el: Απόσταση από τον πόδα (m)}
net_load: {en: Net load (kPa), el: Καθαρό φορτίο (kPa)}
settlement_mm: {en: Settlement (mm), el: Καθίζηση (mm)}
at_face: {en: "At the face, {settlement} mm", el: "Στην όψη, {settlement} mm"}
greatest: {en: "Greatest, {settlement} mm", el: "Μέγιστη, {settlement} mm"}
strata: {en: Compression of each stratum, el: Συμπίεση κάθε στρώματος}
strata_caption:
  en: On the vertical that settles most. Stresses and strain are those at mid-depth; the compression is summed over thin slices, down to any base or to where Δσ falls to {share} σ′₀.
  el: Στην κατακόρυφο της μέγιστης καθίζησης. Οι τάσεις και η παραμόρφωση δίνονται στο μέσο του στρώματος· η συμπίεση αθροίζεται σε λεπτές στρώσεις, έως το τυχόν υπόβαθρο ή το βάθος όπου η Δσ πέφτει σε {share} σ′₀.
course: {en: Course of the greatest settlement in time, el: Χρονική εξέλιξη της μέγιστης καθίζησης}
deposit: {en: "{settlement} mm, with h²/cv = {years} years", el: "{settlement} mm, με h²/cv = {years} έτη"}
course_caption:
  en: "By consolidation, over a drainage path h: {deposits}. Any more takes place at once."
  el: "Από στερεοποίηση, με μήκος στράγγισης h: {deposits}. Τυχόν υπόλοιπο πραγματοποιείται αμέσως."
time: {en: Time after filling (years), el: Χρόνος από την επίχωση (έτη)}
waiting: {en: Finishing works, el: Τελικές εργασίες}
register: {en: Differential settlement, el: Διαφορική καθίζηση}
between:
  en: "{ratio} % to {other}, against a limit of {limit} %"
  el: "{ratio} % ως προς {other}, με όριο {limit} %"

by_trials:
  en: as the horizontal coefficient at which the least factor of safety is 1, with a new search at each trial
  el: ως ο οριζόντιος σεισμικός συντελεστής για τον οποίο ο ελάχιστος συντελεστής ασφάλειας είναι 1, με νέα αναζήτηση σε κάθε δοκιμή
not_asked: {en: The permanent displacement is not asked for., el: Δεν ζητείται η μόνιμη μετακίνηση.}
slides_unshaken:
  en: Without any earthquake the factor of safety on characteristic values is {factor}, so a displacement would not end.
  el: Χωρίς σεισμό ο συντελεστής ασφάλειας με χαρακτηριστικές τιμές είναι {factor}, οπότε η μετακίνηση δεν θα σταματούσε.
mechanisms: {en: Mechanisms at the yield acceleration, el: Μηχανισμοί στην κρίσιμη επιτάχυνση}
mechanism: {en: Mechanism, el: Μηχανισμός}
mechanisms_caption:
  en: "The weakest case of each is shown at its last trial: where it yields, or where it was seen to outlast another. The first to slide: {governing}."
  el: "Για καθέναν δίνεται η δυσμενέστερη περίπτωση, στην τελευταία δοκιμή της: εκεί όπου ολισθαίνει, ή όπου φάνηκε ότι αντέχει περισσότερο από άλλον. Πρώτος ολισθαίνει: {governing}."
sliding: {en: sliding on the base, el: ολίσθηση στη βάση}
global: {en: circles round the block, el: κύκλοι γύρω από το οπλισμένο τμήμα}
global_noncircular: {en: non-circular surfaces round the block, el: μη κυκλικές επιφάνειες γύρω από το οπλισμένο τμήμα}
compound: {en: compound surfaces, el: σύνθετες επιφάνειες}
declared: {en: the declared analysis, el: η δηλωμένη ανάλυση}
own: {en: independent search, el: ανεξάρτητη αναζήτηση}
face: {en: slide parallel to the face, el: ολίσθηση παράλληλα στο πρανές}
rock: {en: circles in broken rock, el: κύκλοι σε κατακερματισμένη βραχόμαζα}
wedges: {en: wedges through the toe, el: πρίσματα από τον πόδα}
above_toe: {en: wedges above the toe, el: πρίσματα πάνω από τον πόδα}
deep: {en: deep surfaces, el: βαθιές επιφάνειες}
