title: {en: Reinforced earth wall, el: Τοίχος οπλισμένης γης}
load: {en: Load, el: Φορτίο}
seat_load_n: {en: "seat load {n}", el: "φορτίο δοκού {n}"}
footprint:
  en: from the declared position and width of the load
  el: από τη δηλωμένη θέση και το πλάτος του φορτίου
over_a_layer:
  en: the load that stands over the anchored length, divided by that length; Qn and bn are its part up to xn from the facing
  el: το φορτίο πάνω από το μήκος αγκύρωσης, διά το μήκος αυτό· Qn και bn είναι το τμήμα του έως απόσταση xn από την όψη
overlap:
  en: The reinforcement is wider than its spacing.
  el: Ο οπλισμός είναι πλατύτερος από την οριζόντια απόστασή του.
load_on_the_face:
  en: The load stands on both sides of the facing. Distances run from the facing into the fill.
  el: Το φορτίο βρίσκεται και στις δύο πλευρές της όψης. Οι αποστάσεις μετρώνται από την όψη προς το επίχωμα.
no_ground_in_front:
  en: Give the slope of the ground in front, which may be 0 deg; or draw that ground in geometry.ground.
  el: Δώστε την κλίση του εδάφους μπροστά, που μπορεί να είναι 0 deg, ή σχεδιάστε το στο geometry.ground.
wet_stratum:
  en: "A soil has a piezometric line, so there is water. Write 'water: {}' if there is no other."
  el: "Κάποιο έδαφος έχει πιεζομετρική γραμμή, άρα υπάρχει νερό. Γράψτε 'water: {}' αν δεν υπάρχει άλλο."
base_too_high:
  en: The hard base must lie below the wall. Declare rock that the wall stands on as the foundation soil.
  el: Το υπόβαθρο πρέπει να βρίσκεται χαμηλότερα από τον τοίχο. Βράχο στον οποίο εδράζεται ο τοίχος δηλώστε τον ως έδαφος θεμελίωσης.
layer_in_the_air:
  en: The drawn ground falls below this layer.
  el: Το σχεδιασμένο έδαφος κατεβαίνει χαμηλότερα από αυτή τη στρώση.
weightless_seat:
  en: Give the permanent load of the seat and the deck.
  el: Δώστε το μόνιμο φορτίο της δοκού έδρασης και του φορέα.
seat_off_block:
  en: The seat must stand wholly on the reinforced block.
  el: Η δοκός έδρασης πρέπει να βρίσκεται ολόκληρη πάνω στο οπλισμένο τμήμα.
reinforced: {en: Reinforced fill, el: Επίχωμα πλήρωσης}
retained: {en: Retained fill, el: Οπίσθιο επίχωμα}
foundation: {en: Foundation soil, el: Έδαφος θεμελίωσης}
tension_line: {en: Line of maximum tension, el: Γραμμή μέγιστων εφελκυστικών δυνάμεων}
layers: {en: Layers of reinforcement, el: Στρώσεις οπλισμού}
layers_caption:
  en: d is the depth below the top and ΔH the height that the layer carries. La lies in the active zone, and Le is anchored beyond it.
  el: d είναι το βάθος από τη στέψη και ΔH το ύψος επιρροής της στρώσης. Το μήκος La βρίσκεται στην ενεργό ζώνη και το Le στη ζώνη αγκύρωσης.
base_forces: {en: Forces on the base in the governing combinations, el: Δυνάμεις στη βάση στους κρίσιμους συνδυασμούς}
base_forces_caption:
  en: Moments are about the toe. The combinations of the greatest static pressure and of the settlement are included.
  el: Ροπές ως προς τον πόδα. Περιλαμβάνονται οι συνδυασμοί της μέγιστης στατικής τάσης και των καθιζήσεων.
tensions: {en: Static tension in the governing layers, el: Στατική εφελκυστική δύναμη στις κρίσιμες στρώσεις}
tensions_caption:
  en: Every row follows the formulas by which the first was worked, at the depth of its own layer.
  el: Κάθε γραμμή προκύπτει με τις σχέσεις με τις οποίες αναπτύχθηκε η πρώτη, στο βάθος της δικής της στρώσης.
contact: {en: Soil under the base, el: Έδαφος κάτω από τη βάση}
strata_in_bearing: {en: The strata under the base in the governing case, el: Τα στρώματα κάτω από τη βάση στην κρίσιμη περίπτωση}
strata_in_bearing_caption:
  en: The top of the stratum is zi below the base and is loaded over the width Bi. Its stress σi includes Δσ, the effective weight of the ground between the base and that top. It bears qi there, which allows the pressure qu,i on the base.
  el: Η οροφή του στρώματος βρίσκεται zi κάτω από τη βάση και φορτίζεται σε πλάτος Bi. Η τάση της σi περιλαμβάνει τη Δσ, το ενεργό βάρος του εδάφους από τη βάση έως αυτήν. Εκεί το στρώμα φέρει qi, που επιτρέπει τάση qu,i στη βάση.
layers_in_slips: {en: The layers as the compound surfaces meet them, el: Οι στρώσεις στις σύνθετες επιφάνειες}
levels_are_depths:
  en: Levels are depths below the top of the facing, so the highest has the smaller depth.
  el: Οι στάθμες δίνονται ως βάθη από τη στέψη της όψης, άρα η ανώτατη έχει το μικρότερο βάθος.
drawdown_levels: {en: Highest and lowest level in front, el: Ανώτατη και κατώτατη στάθμη εμπρός}
tier: {en: Tier, el: Βαθμίδα}
tier_n: {en: "tier {n}", el: "βαθμίδα {n}"}
fill_of_tier: {en: "Reinforced fill, tier {n}", el: "Επίχωμα πλήρωσης, βαθμίδα {n}"}
left_wall: {en: left wall, el: αριστερός τοίχος}
right_wall: {en: right wall, el: δεξιός τοίχος}
layers_opposite: {en: Layers of the right wall, el: Στρώσεις του δεξιού τοίχου}
tier_too_deep:
  en: The base of a tier must lie above the ground in front of the tier below it.
  el: Η βάση μιας βαθμίδας πρέπει να βρίσκεται ψηλότερα από το έδαφος εμπρός από την υποκείμενη.
layers_too_long:
  en: A layer is longer than the distance between the facings.
  el: Κάποια στρώση είναι μακρύτερη από την απόσταση μεταξύ των όψεων.
tied_layers_span:
  en: Layers that are tied to both facings must all be as long as the distance between them.
  el: Οπλισμοί που συνδέονται και με τις δύο όψεις πρέπει να έχουν όλοι μήκος ίσο με την απόστασή τους.
load_beyond:
  en: The load reaches beyond the facing opposite.
  el: Το φορτίο εκτείνεται πέρα από την απέναντι όψη.
top_must_be_level:
  en: The top must be level between walls back to back, and behind a spread footing.
  el: Η άνω επιφάνεια πρέπει να είναι οριζόντια μεταξύ τοίχων διπλής όψης και πίσω από πέδιλο γέφυρας.
only_uniform_loads:
  en: Behind a spread footing only uniform surcharges are calculated. Give them without limits.
  el: Πίσω από πέδιλο γέφυρας υπολογίζονται μόνο ομοιόμορφες επιφορτίσεις. Δώστε τις χωρίς όρια.
bearing_off_stem:
  en: Give the distance of the bearings from the facing. They must stand on the stem, in front of the backwall.
  el: Δώστε την απόσταση των εφεδράνων από την όψη. Πρέπει να βρίσκονται πάνω στον κορμό, εμπρός από το θωράκιο.
footing_forces: {en: Forces on the footing in every combination, el: Δυνάμεις στο πέδιλο σε κάθε συνδυασμό}
tiers_above: {en: The tiers above, el: Οι υπερκείμενες βαθμίδες}
