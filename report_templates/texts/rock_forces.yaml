# The tables of the forces on a block of rock.
design: {en: "Design forces on the block: {case}", el: "Δυνάμεις σχεδιασμού στο τέμαχος: {case}"}
characteristic: {en: "Forces on the block: {case}", el: "Δυνάμεις στο τέμαχος: {case}"}
limit: {en: "The block at its limit, FS = 1: {case}", el: "Το τέμαχος σε οριακή ισορροπία, FS = 1: {case}"}
uplift: {en: "Vertical forces of water and support: {case}", el: "Κατακόρυφες δυνάμεις νερού και υποστήριξης: {case}"}
force: {en: Force, el: Δύναμη}
direction: {en: Trend/ plunge, el: Διεύθυνση/ βύθιση}
sum: {en: Sum, el: Άθροισμα}

weight: {en: Weight W, el: Βάρος W}
inertia: {en: Earthquake on the block, el: Αδρανειακή δύναμη του τεμάχους}
water_on: {en: "Water on {joint}", el: "Νερό στην {joint}"}
water_in_crack: {en: Water in the crack, el: Νερό στη ρωγμή}
lining_weight: {en: "Weight of shotcrete: {g} kPa × {area} m²", el: "Βάρος σκυροδέματος: {g} kPa × {area} m²"}
surcharge: {en: "Surcharge: {q} kPa × {area} m²", el: "Επιφόρτιση: {q} kPa × {area} m²"}
external: {en: "External load {n}", el: "Εξωτερικό φορτίο {n}"}
inertia_of_loads: {en: Earthquake on the loads, el: Αδρανειακή δύναμη των φορτίων}
pressure: {en: "Support pressure: {strength} kPa × {extent} m²", el: "Πίεση υποστήριξης: {strength} kPa × {extent} m²"}
punching: {en: "Shotcrete, punching: {strength} kN/m × {extent} m", el: "Σκυρόδεμα, διάτρηση: {strength} kN/m × {extent} m"}
bolts: {en: "{name}, {limit}: {number} × {force} kN", el: "{name}, {limit}: {number} × {force} kN"}
of_grid: {en: "of grid {n}", el: "κανάβου {n}"}
by_tension: {en: rupture, el: θραύση}
by_prestress: {en: prestress, el: προένταση}
by_stripping: {en: "stripping, l = {inside} m", el: "απόσπαση, l = {inside} m"}
by_pullout: {en: "pull-out, l = {inside} m", el: "εξόλκευση, l = {inside} m"}
in_rock: {en: "lr = {reach} m", el: "lr = {reach} m"}

moves: {en: "Movement: {mode}, {way}.", el: "Κίνηση: {mode}, {way}."}
opens: {en: "Out of contact: {joints}.", el: "Χωρίς επαφή: {joints}."}
left_out:
  en: A load that would help in this case is left out.
  el: Παραλείπεται φορτίο που στην περίπτωση αυτή θα ήταν ευνοϊκό.
normal: {en: "Normal to {joint}: {way}.", el: "Κάθετη στην {joint}: {way}."}
hangs:
  en: "The support alone resists more than it does with the joints; PA is its part against the resultant A of the active forces, {way}."
  el: "Η υποστήριξη μόνη της αντιστέκεται περισσότερο απ’ ό,τι μαζί με τις ασυνέχειες· PA είναι η συνιστώσα της αντίθετα προς τη συνισταμένη A των δρωσών δυνάμεων, {way}."
idle_support:
  en: The passive support adds nothing to the resistance, and is left out of it.
  el: Η παθητική υποστήριξη δεν αυξάνει την αντίσταση και δεν προσμετράται σε αυτήν.
scaled:
  en: "The support acts with the share P₁/P = {share}, which f includes."
  el: "Η υποστήριξη δρα με το ποσοστό P₁/P = {share}, που περιέχεται στον f."
unsupported:
  en: The block has no support; the table shows the uniform pressure that it needs, f kPa, whose resultant is P₁.
  el: Το τέμαχος δεν υποστηρίζεται· ο πίνακας δείχνει την ομοιόμορφη πίεση που χρειάζεται, f kPa, με συνισταμένη P₁.
shear: {en: "The joints then resist with Σ(c·a + N·μ) = {shear}.", el: "Οι ασυνέχειες αντιστέκονται τότε με Σ(c·a + N·μ) = {shear}."}
provided:
  en: "P is the whole support along its resultant, {way}."
  el: "P είναι ολόκληρη η υποστήριξη κατά τη συνισταμένη της, {way}."
provided_moving:
  en: "In P the bolts take their efficiency for the movement {way} of the fully supported block."
  el: "Στην P οι ήλοι έχουν την απόδοση για την κίνηση {way} του πλήρως υποστηριζόμενου τεμάχους."
per_width: {en: "The forces are divided by the width B = {width} m.", el: "Οι δυνάμεις διαιρούνται με το πλάτος B = {width} m."}
key:
  en: "Each force F is multiplied by any partial, combination and seismic factors, f, and resolved: D along the movement, Ps against it, N normal to a joint."
  el: "Κάθε δύναμη F πολλαπλασιάζεται με τους τυχόν συντελεστές f (επιμέρους, συνδυασμού, σεισμικούς) και αναλύεται: D κατά την κίνηση, Ps αντίθετα προς αυτήν, N κάθετα σε ασυνέχεια."
key_to_efficiency:
  en: It is also multiplied by η, for the efficiency of oblique bolts and the loss in adding forces that are not parallel.
  el: Πολλαπλασιάζεται και με τον η, που εκφράζει την απόδοση των λοξών ήλων και την απώλεια από τη σύνθεση μη παράλληλων δυνάμεων.
key_to_sums:
  en: In the formulas, Us is the sum of the water's rows, Qs and Qn of the loads', and −Ts and Tn of the prestress's.
  el: Στις σχέσεις, Us είναι το άθροισμα των γραμμών του νερού, Qs και Qn των φορτίων, −Ts και Tn της προέντασης.
key_to_bolts:
  en: The grid of bolts is in its worst position; bolts that share a row are given with their mean force and length l in the block.
  el: Ο κάναβος έχει τη δυσμενέστερη θέση· οι ήλοι μιας γραμμής δίνονται με τη μέση δύναμη και το μέσο μήκος τους l μέσα στο τέμαχος.
key_to_shotcrete:
  en: Shotcrete resists square to the surface, along the traces of the joints.
  el: Το σκυρόδεμα αντιστέκεται κάθετα στην επιφάνεια, κατά μήκος των ιχνών των ασυνεχειών.
key_to_slabs:
  en: The slab is one metre long, and its joint is taken to strike along the face. So an area is that of one metre, and the number of bolts is their rows over their horizontal spacing.
  el: Το τέμαχος έχει μήκος ένα μέτρο και η ασυνέχειά του λαμβάνεται με την παράταξη του μετώπου. Έτσι τα εμβαδά αφορούν ένα μέτρο, και το πλήθος των ήλων είναι οι σειρές τους διά της οριζόντιας απόστασης.
on_two_joints:
  en: On two joints whose normals meet at θ, a force with the components n₁ and n₂ along them gives N₁ = (n₁ − n₂·cos θ)/sin²θ.
  el: Σε δύο ασυνέχειες με γωνία καθέτων θ, δύναμη με προβολές n₁ και n₂ στις καθέτους δίνει N₁ = (n₁ − n₂·cos θ)/sin²θ.
on_effects:
  en: In DA-2* the normal forces N take no partial factor on actions or anchorages.
  el: Στον τρόπο DA-2* οι ορθές δυνάμεις N δεν λαμβάνουν επιμέρους συντελεστές δράσεων ή αγκυρώσεων.
