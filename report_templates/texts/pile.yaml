title: {en: Axially loaded pile, el: Αξονικά φορτιζόμενος πάσσαλος}
result: {en: Test or profile, el: Δοκιμή ή τομή}
test_n: {en: "test {n}", el: "δοκιμή {n}"}
profile_n: {en: "profile {n}", el: "τομή {n}"}
as_declared: {en: from the declared tests or profiles, el: από τις δηλωμένες δοκιμές ή εδαφικές τομές}
mixed_results:
  en: Give every entry as one force, or every entry as base and shaft.
  el: Δώστε όλες τις τιμές ως μία δύναμη ή όλες ως αιχμή (base) και πλευρική τριβή (shaft).
no_compression_results:
  en: The pile is pushed, but has neither load tests in compression nor calculated profiles.
  el: Ο πάσσαλος θλίβεται, αλλά δεν δηλώνονται δοκιμαστικές φορτίσεις σε θλίψη ούτε εδαφικές τομές.
no_tension_results:
  en: The pile is pulled, but has neither load tests in tension nor profiles that give the shaft resistance apart.
  el: Ο πάσσαλος εφελκύεται, αλλά δεν δηλώνονται δοκιμαστικές φορτίσεις σε εφελκυσμό ούτε εδαφικές τομές με χωριστή πλευρική τριβή.
same_shaft:
  en: Where a profile gives no shaft resistance in tension, that in compression is taken.
  el: Όπου η εδαφική τομή δεν δίνει πλευρική τριβή σε εφελκυσμό, λαμβάνεται εκείνη της θλίψης.
sketch: {en: "Sketch, not to scale", el: "Σκαρίφημα, χωρίς κλίμακα"}
block: {en: Block of ground, el: Εδαφικό στερεό}
results: {en: Ultimate resistances, el: Οριακές αντοχές}
results_chart: {en: Ultimate resistances and design values, el: Οριακές αντοχές και τιμές σχεδιασμού}
test_number: {en: Tested pile, el: Δοκιμασθείς πάσσαλος}
profile_number: {en: Ground profile, el: Εδαφική τομή}
axial_force: {en: Axial force (kN), el: Αξονική δύναμη (kN)}
total: {en: Ultimate resistance, el: Οριακή αντοχή}
base: {en: Base, el: Αιχμή}
shaft: {en: Shaft, el: Πλευρική τριβή}
stratum: {en: Stratum, el: Στρώση}
strata_of: {en: "Unit resistances of the strata: {name}", el: "Μοναδιαίες αντιστάσεις των στρώσεων: {name}"}
strata_caption:
  en: "The stratum begins at the depth z₁, and holds the length l of shaft, which carries Rs = π·D·l·qs."
  el: "Κάθε στρώση αρχίζει σε βάθος z₁ και περιβάλλει τον κορμό σε μήκος l, με τριβή Rs = π·D·l·qs."
least_base:
  en: "The base takes the least qb of the strata around the toe, down to {depth} m."
  el: "Η αιχμή λαμβάνει τη μικρότερη qb των στρώσεων γύρω της, έως βάθος {depth} m."
from_blows: {en: "From the blow count, qc = {ratio}·N MPa.", el: "Από τον αριθμό κρούσεων, qc = {ratio}·N MPa."}
needs_thickness:
  en: Give the thickness. Only the last of the characteristic strata may go without one.
  el: Δώστε το πάχος. Μόνο η τελευταία στρώση της χαρακτηριστικής τομής μπορεί να μην έχει.
too_shallow:
  en: "The ground must be known to {depth} m below the head of the pile."
  el: "Το έδαφος πρέπει να είναι γνωστό έως βάθος {depth} m από την κεφαλή του πασσάλου."
