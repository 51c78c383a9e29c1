- structures: [reinforced_earth_wall]
  codes: [omoe]
  checks: [external.sliding, external.sliding_in_fill, external.eccentricity, external.overturning]
  title: {en: Sliding and overturning, el: Ολίσθηση και ανατροπή}
  text:
    en: The reinforced block is a rigid body under the greatest thrust of the retained fill, by Coulomb or, in irregular ground, by trial wedges. In combination A it has its greatest weight and carries the traffic; in B and C it has its greatest and its least weight, with traffic only behind it. D, without traffic, serves the settlement; a wall with water is also checked under its permanent loads alone. An earthquake adds the block's inertia and the increment of Mononobe-Okabe.
    el: Το οπλισμένο τμήμα είναι στερεό σώμα υπό τη μέγιστη ώθηση του οπίσθιου επιχώματος, κατά Coulomb ή, σε ανομοιόμορφο έδαφος, με δοκιμαστικά πρίσματα. Στον συνδυασμό Α έχει το μέγιστο βάρος του και φέρει τα κινητά φορτία· στους Β και Γ έχει το μέγιστο και το ελάχιστο βάρος, με κινητά μόνο πίσω του. Ο Δ, χωρίς κινητά, αφορά τις καθιζήσεις· τοίχος με νερό ελέγχεται και μόνο με τα μόνιμα. Ο σεισμός προσθέτει την αδράνεια του τμήματος και την πρόσθετη ώθηση Mononobe-Okabe.
- structures: [reinforced_earth_wall]
  codes: [fhwa]
  checks: [external.sliding, external.eccentricity]
  title: {en: Sliding and eccentricity, el: Ολίσθηση και εκκεντρότητα}
  text:
    en: The reinforced block is a rigid body under the factored thrust of the retained fill, by Coulomb or, in irregular ground, by trial wedges. One combination takes the greatest factors on all loads; the other takes the least on the weights, with traffic only behind the block. In an earthquake the thrust is that of Mononobe-Okabe, at mid-height, and the inertia of the block is added.
    el: Το οπλισμένο τμήμα είναι στερεό σώμα υπό την ώθηση σχεδιασμού του οπίσθιου επιχώματος, κατά Coulomb ή, σε ανομοιόμορφο έδαφος, με δοκιμαστικά πρίσματα. Ο ένας συνδυασμός έχει τους μέγιστους συντελεστές σε όλα τα φορτία· ο άλλος τους ελάχιστους στα βάρη, με κινητά μόνο πίσω από το τμήμα. Στον σεισμό η ώθηση λαμβάνεται κατά Mononobe-Okabe, στο μέσο του ύψους, και προστίθεται η αδράνεια του τμήματος.
- structures: [reinforced_earth_wall]
  codes: [omoe]
  checks: [external.bearing, external.declared_bearing]
  title: {en: Bearing, el: Έδραση}
  text:
    en: The vertical resultant acts evenly on the width L − 2e, after Meyerhof. The capacity is the declared one, or else that of EN 1997-1 Annex D for an inclined load; its part above the initial stress is divided by the factor of safety. Weaker strata beneath limit it, by the spread of the load or by punching.
    el: Η κατακόρυφη συνισταμένη κατανέμεται ομοιόμορφα σε πλάτος L − 2e, κατά Meyerhof. Η φέρουσα ικανότητα είναι η δηλωμένη, αλλιώς εκείνη του Παραρτήματος D του EN 1997-1 για λοξό φορτίο· το μέρος της που υπερβαίνει την αρχική τάση διαιρείται με τον συντελεστή ασφάλειας. Ασθενέστερα υποκείμενα στρώματα την περιορίζουν, με διανομή του φορτίου ή με διάτρηση.
- structures: [reinforced_earth_wall]
  codes: [fhwa]
  checks: [external.bearing, external.local_shear]
  title: {en: Bearing, el: Έδραση}
  text:
    en: The factored resultant acts evenly on the width L − 2e. It meets the factored bearing capacity, declared or calculated with no terms for embedment or inclination. Weaker strata beneath limit that, by the spread of the load or by punching. On clay, the weight of the fill may not exceed three times the undrained strength.
    el: Η συνισταμένη σχεδιασμού κατανέμεται ομοιόμορφα σε πλάτος L − 2e. Συγκρίνεται με τη φέρουσα ικανότητα σχεδιασμού, δηλωμένη ή υπολογισμένη χωρίς όρους βάθους και λοξότητας. Ασθενέστερα υποκείμενα στρώματα την περιορίζουν, με διανομή του φορτίου ή με διάτρηση. Σε άργιλο, το βάρος του επιχώματος δεν επιτρέπεται να υπερβαίνει το τριπλάσιο της αστράγγιστης αντοχής.
- structures: [reinforced_earth_wall]
  codes: [omoe]
  checks: &layers [internal.rupture, internal.connection, internal.pullout]
  title: &internal {en: Internal stability, el: Εσωτερική ευστάθεια}
  text:
    en: Each layer of steel carries the horizontal stress over its height. That is Meyerhof's stress at its level, times a coefficient that falls from K₀ to Ka over 6 m. The force meets the corroded section, the section at the connection, and the friction beyond the line of maximum tension. The inertia of the active zone is shared by anchored area. Geosynthetics follow FHWA's simplified method.
    el: Κάθε στρώση χάλυβα παραλαμβάνει την οριζόντια τάση στο ύψος επιρροής της, δηλαδή την τάση Meyerhof στη στάθμη της επί συντελεστή που μειώνεται από K₀ σε Ka στα 6 m. Η δύναμη συγκρίνεται με την αντοχή της διαβρωμένης διατομής και της σύνδεσης, και με την τριβή στη ζώνη αγκύρωσης. Η αδράνεια της ενεργού ζώνης μοιράζεται κατά την αγκυρούμενη επιφάνεια. Τα γεωσυνθετικά ακολουθούν την απλοποιημένη μέθοδο του FHWA.
- structures: [reinforced_earth_wall]
  codes: [fhwa]
  checks: *layers
  title: *internal
  text:
    en: Each layer carries the horizontal stress over its height. That is the factored overburden, times Ka for geosynthetics, or for steel a multiple of Ka that falls with depth. The force meets the long-term strengths of the layer and its connection, and the pullout resistance beyond the line of maximum tension, without traffic. The inertia of the active zone is shared equally.
    el: Κάθε στρώση παραλαμβάνει την οριζόντια τάση στο ύψος επιρροής της, δηλαδή την υπερκείμενη τάση σχεδιασμού επί Ka στα γεωσυνθετικά, ή στον χάλυβα επί πολλαπλάσιο του Ka που μειώνεται με το βάθος. Η δύναμη συγκρίνεται με τη μακροχρόνια αντοχή της στρώσης και της σύνδεσής της, και με την αντοχή εξόλκευσης στη ζώνη αγκύρωσης, χωρίς κινητά. Η αδράνεια της ενεργού ζώνης μοιράζεται εξίσου.
- structures: [reinforced_earth_wall]
  checks: [connector.strength]
  title: {en: Connectors, el: Σύνδεσμοι}
  text:
    en: Their declared strength must exceed the yield force of the uncorroded reinforcement, or reach twice its pullout resistance.
    el: Η δηλωμένη αντοχή τους πρέπει να υπερβαίνει τη δύναμη διαρροής του οπλισμού πριν από τη διάβρωση, ή να φτάνει το διπλάσιο της αντοχής εξόλκευσής του.
- structures: [reinforced_earth_wall]
  checks: [internal.barrier_impact]
  title: {en: Impact on the barrier, el: Πρόσκρουση σε στηθαίο}
  text:
    en: An equivalent static force is added to the tension of the upper layers, which are checked again for rupture, connection and pullout.
    el: Στην εφελκυστική δύναμη των ανώτερων στρώσεων προστίθεται ισοδύναμη στατική δύναμη, και οι στρώσεις αυτές ελέγχονται ξανά σε θραύση, σύνδεση και εξόλκευση.
- structures: [reinforced_earth_wall]
  checks: [water.drawdown, water.free_drainage]
  title: {en: Drawdown, el: Απότομη πτώση της στάθμης}
  text:
    en: As the level in front falls, the water in the fill lags behind it. The difference presses on the facing, and every layer is checked again for rupture, connection and pullout.
    el: Όταν πέφτει η στάθμη εμπρός, το νερό του επιχώματος υστερεί. Η διαφορά πιέζει την όψη, και κάθε στρώση ελέγχεται ξανά σε θραύση, σύνδεση και εξόλκευση.
- structures: [reinforced_earth_wall]
  checks: [external.top_slope, external.front_slope]
  title: {en: Shallow sliding, el: Επιφανειακή ολίσθηση}
  text:
    en: A slope above or in front of the wall is also taken as infinite, dry and without cohesion. Its factor is the tangent of the friction angle over that of the slope.
    el: Το πρανές πάνω ή μπροστά από τον τοίχο εξετάζεται και ως απειρομήκες, ξηρό και χωρίς συνοχή. Συντελεστής είναι ο λόγος της εφαπτομένης της γωνίας τριβής προς την εφαπτομένη της κλίσης.
- structures: [reinforced_earth_wall]
  checks: [external.global_declared]
  title: {en: Declared factors, el: Δηλωμένοι συντελεστές}
  text:
    en: The factors of overall stability of the submitted design are shown for comparison, and decide nothing.
    el: Οι συντελεστές συνολικής ευστάθειας της υποβληθείσας μελέτης παρατίθενται για σύγκριση και δεν επηρεάζουν το πόρισμα.
- structures: [reinforced_earth_wall]
  checks: [facing.bending, facing.ductility, facing.shear]
  title: {en: Panels, el: Πετάσματα}
  text:
    en: A panel is a strip of reinforced concrete that spans between its connections and overhangs them. It carries the greatest force of a connection as an even pressure, and has no shear reinforcement.
    el: Το πέτασμα υπολογίζεται ως λωρίδα οπλισμένου σκυροδέματος που στηρίζεται στους συνδέσμους και προβάλλει πέρα από αυτούς. Φέρει τη μέγιστη δύναμη σύνδεσης ως ομοιόμορφη πίεση και δεν έχει οπλισμό διάτμησης.
- structures: [reinforced_earth_wall]
  checks: [tiers.length]
  title: {en: Tiers, el: Βαθμίδες}
  text:
    en: Each tier is checked as a wall, under the load of those above it. Their setback decides whether they act as one wall, in part or not at all, and sets the least length of the layers.
    el: Κάθε βαθμίδα ελέγχεται ως τοίχος, με το φορτίο των υπερκείμενων. Η υποχώρησή τους καθορίζει αν δρουν ως ενιαίος τοίχος, εν μέρει μαζί ή ανεξάρτητα, καθώς και το ελάχιστο μήκος οπλισμού.
- structures: [reinforced_earth_wall]
  checks: [back_to_back.*]
  title: {en: Walls back to back, el: Τοίχοι διπλής όψης}
  text:
    en: Both walls are checked. The thrust falls as their blocks draw near each other, and vanishes when they overlap enough; the lengths and the width then have limits of their own.
    el: Ελέγχονται και οι δύο τοίχοι. Η ώθηση μειώνεται όσο πλησιάζουν τα οπλισμένα τμήματα και μηδενίζεται όταν επικαλύπτονται αρκετά· τα μήκη και το πλάτος έχουν τότε δικά τους όρια.
- structures: [reinforced_earth_wall]
  codes: [omoe]
  checks: [abutment.seat_pressure_*]
  title: {en: Bridge seat, el: Δοκός έδρασης}
  text:
    en: The loads of the seat act evenly on its effective width, and that pressure is limited. They spread into the block at 2:1, and move the line of maximum tension to the seat's rear edge.
    el: Τα φορτία της δοκού κατανέμονται ομοιόμορφα στο ενεργό της πλάτος, και η τάση αυτή περιορίζεται. Διανέμονται στο οπλισμένο τμήμα με κλίση 2:1 και μεταθέτουν τη γραμμή μέγιστων εφελκυστικών δυνάμεων στο πίσω άκρο της δοκού.
- structures: [reinforced_earth_wall]
  codes: [fhwa]
  checks: [abutment.footing_*, abutment.connection]
  title: {en: Footing of the bridge, el: Πέδιλο γέφυρας}
  text:
    en: The footing is a rigid body under the deck and the approach fill, checked for eccentricity, sliding and pressure. Its net load spreads into the block, and every connection must carry the force of the top layer.
    el: Το πέδιλο είναι στερεό σώμα υπό τα φορτία του φορέα και του επιχώματος πρόσβασης, και ελέγχεται σε εκκεντρότητα, ολίσθηση και τάση έδρασης. Το καθαρό φορτίο του διανέμεται στο οπλισμένο τμήμα, και κάθε σύνδεση πρέπει να φέρει τη δύναμη της ανώτερης στρώσης.
