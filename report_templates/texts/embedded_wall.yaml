title: {en: Embedded wall, el: Τοίχος αντιστήριξης με έμπηξη}
stratum: {en: Stratum, el: Στρώμα}
stage: {en: Stage, el: Φάση}
stage_n: {en: "stage {n}", el: "φάση {n}"}
the_earthquake: {en: earthquake, el: σεισμός}
prop: {en: Level of props, el: Στάθμη αντηρίδων}
prop_n: {en: "prop level {n}", el: "στάθμη αντηρίδων {n}"}

declare_supports:
  en: Declare supports in the lists anchors and props, at the top level of the file.
  el: Δηλώστε τις στηρίξεις στους καταλόγους anchors και props, στο ανώτερο επίπεδο του αρχείου.
draw_berms:
  en: Draw a berm in geometry.ground, above the formation. The wall is checked without its help.
  el: Σχεδιάστε τον αναβαθμό στο geometry.ground, πάνω από τον πυθμένα. Ο τοίχος ελέγχεται χωρίς τη συμβολή του.
toe_in_base:
  en: The hard base must lie below the toe. Declare the ground that the wall enters as a stratum, with its strength.
  el: Το υπόβαθρο πρέπει να βρίσκεται κάτω από τον πόδα. Δηλώστε το έδαφος όπου εισέρχεται ο τοίχος ως στρώμα, με την αντοχή του.
frictionless:
  en: Give the effective friction angle. An undrained strength goes under undrained_strength, not under cohesion.
  el: Δώστε την ενεργό γωνία τριβής. Η αστράγγιστη αντοχή δηλώνεται στο undrained_strength και όχι στο cohesion.
floats:
  en: A stratum below the water must be heavier than water. Give its total unit weight, not the buoyant one.
  el: Στρώμα κάτω από τη στάθμη του νερού πρέπει να είναι βαρύτερο από το νερό. Δώστε το ολικό φαινόμενο βάρος και όχι το υπό άνωση.

outside_theory:
  en: The angles lie outside the domain of the earth pressure theory.
  el: Οι γωνίες βρίσκονται έξω από το πεδίο ισχύος της θεωρίας ωθήσεων.
no_stable_embedment:
  en: No embedment down to twenty times the retained height is stable.
  el: Καμία έμπηξη έως το εικοσαπλάσιο του ύψους αντιστήριξης δεν εξασφαλίζει ισορροπία.
no_full_equilibrium:
  en: No toe is found at which the reversed pressures balance both force and moment.
  el: Δεν βρίσκεται βάθος πόδα στο οποίο οι αντεστραμμένες ωθήσεις να ισορροπούν δυνάμεις και ροπές.
turns_backwards:
  en: The support is so low that the wall turns backwards about it, which free earth support does not cover. With the stiffnesses of the wall, the ground and the support it is calculated on springs.
  el: Η στήριξη είναι τόσο χαμηλά που ο τοίχος στρέφεται προς τα πίσω, κάτι που δεν καλύπτει η μέθοδος ελεύθερου άκρου. Με τις δυσκαμψίες τοίχου, εδάφους και στήριξης υπολογίζεται με ελατήρια.
dig_collapses:
  en: "No equilibrium ({stage}): with the formation at a depth of {depth}, the limiting pressures do not hold the wall."
  el: "Δεν υπάρχει ισορροπία ({stage}): με τον πυθμένα σε βάθος {depth}, οι οριακές ωθήσεις δεν συγκρατούν τον τοίχο."
stressing_collapses:
  en: "No equilibrium ({stage}): with the formation at a depth of {depth}, the prestress of the new support overcomes the ground behind the wall."
  el: "Δεν υπάρχει ισορροπία ({stage}): με τον πυθμένα σε βάθος {depth}, η προένταση της νέας στήριξης υπερνικά το έδαφος πίσω από τον τοίχο."
springs_not_settled:
  en: "The beam on springs did not converge ({stage})."
  el: "Η επίλυση της δοκού επί ελατηρίων δεν συνέκλινε ({stage})."

sequence_method:
  en: from the declared supports, which are installed from the top down
  el: από τις δηλωμένες στηρίξεις, που τοποθετούνται από πάνω προς τα κάτω
leaning_method:
  en: from the moment about the support of the pressures above the formation
  el: από τη ροπή, ως προς τη στήριξη, των ωθήσεων πάνω από τον πυθμένα
springs_method:
  en: a beam with free ends on elastic-plastic springs on both faces, solved after each dig and each installation
  el: δοκός με ελεύθερα άκρα σε ελαστοπλαστικά ελατήρια και στις δύο παρειές, που επιλύεται μετά από κάθε εκσκαφή και κάθε τοποθέτηση στήριξης
full_method:
  en: the shortest wall on which the design pressures, reversed below a pivot, balance both force and moment
  el: ο βραχύτερος τοίχος στον οποίο οι ωθήσεις σχεδιασμού, αντεστραμμένες κάτω από το σημείο περιστροφής, ισορροπούν δυνάμεις και ροπές
chen_method:
  en: the extreme over all mechanisms of two wedges and a log-spiral fan (Rosenfarb and Chen, 1972); an upper bound
  el: ακρότατο επί όλων των μηχανισμών δύο πρισμάτων και λογαριθμικής σπείρας (Rosenfarb και Chen, 1972)· λύση άνω ορίου
at_the_wall: {en: "from the section, on the line of the wall", el: "από τη διατομή, στη θέση του τοίχου"}
slope_method:
  en: from the section; the mean slope of broken ground is that of the plane with the same area near the wall
  el: από τη διατομή· μέση κλίση τεθλασμένου εδάφους είναι η κλίση του επιπέδου με το ίδιο εμβαδόν κοντά στον τοίχο
excess_method:
  en: the highest head of a stratum or of the pore pressures, in front of the wall or at its toe, above the level at which the water comes out in front
  el: το μέγιστο υδραυλικό φορτίο στρώματος ή πεδίου πιέσεων, μπροστά από τον τοίχο ή στον πόδα, πάνω από τη στάθμη εξόδου του νερού μπροστά
tension_method:
  en: the part of the retained height over which the effective active pressure would be negative
  el: το τμήμα του ύψους αντιστήριξης όπου η ενεργητική ώθηση, σε ενεργές τάσεις, θα ήταν αρνητική
band_method:
  en: the worst of the bands between the formation and the toe
  el: η δυσμενέστερη από τις ζώνες μεταξύ πυθμένα και πόδα
no_clay_in_gaps:
  en: No undrained clay lies between the formation and the toe.
  el: Δεν υπάρχει αστράγγιστη άργιλος μεταξύ πυθμένα και πόδα.
plug_method:
  en: on the most critical vertical within one length of the wall, from the design formation to the base of the stratum
  el: στη δυσμενέστερη κατακόρυφο έως ένα μήκος τοίχου μπροστά του, από τον πυθμένα σχεδιασμού έως τη βάση του στρώματος
overburden_method:
  en: the total weight from the top of the wall to the base of the stratum, or to the toe if that is higher
  el: το ολικό βάρος από τη στέψη έως τη βάση του στρώματος, ή έως τον πόδα αν αυτός βρίσκεται ψηλότερα
declared_method:
  en: integrals of the limiting pressures on the declared wall
  el: ολοκληρώματα των οριακών ωθήσεων στον δηλωμένο τοίχο
required_method:
  en: on the shortest wall for which the design moments balance
  el: στον βραχύτερο τοίχο για τον οποίο ισορροπούν οι ροπές σχεδιασμού
toe_method:
  en: integrals of the reversed pressures, from the pivot at equilibrium down to the real toe
  el: ολοκληρώματα των αντεστραμμένων ωθήσεων, από το σημείο περιστροφής της ισορροπίας έως τον πραγματικό πόδα
ciria_root:
  en: the least depth below the design formation at which the method reaches its factor
  el: το μικρότερο βάθος κάτω από τον πυθμένα σχεδιασμού στο οποίο η μέθοδος φτάνει τον συντελεστή της
methods_method: {en: "the declared methods, or all five", el: "οι δηλωμένες μέθοδοι, αλλιώς και οι πέντε"}

design_formation: {en: Design formation, el: Πυθμένας σχεδιασμού}
declared_embedment: {en: Declared embedment, el: Δηλωμένη έμπηξη}
used_in_design: {en: Used in this check, el: Εφαρμόζεται στον έλεγχο}
active: {en: Active, el: Ενεργητική ώθηση}
passive: {en: Passive, el: Παθητική ώθηση}
water: {en: Net water, el: Διαφορά υδατικών πιέσεων}
seismic: {en: Seismic increments, el: Σεισμικές προσαυξήσεις}
pressures: {en: Pressures on the wall, el: Ωθήσεις στον τοίχο}
in_front: {en: In front, el: Μπροστά}
behind: {en: Behind, el: Πίσω}
pressures_caption:
  en: Limiting pressures, before the factors on actions and on resistance. Each side has its own scale. The dot is the point O, about which the wall turns.
  el: Οριακές ωθήσεις, πριν από τους συντελεστές δράσεων και αντίστασης. Κάθε πλευρά έχει δική της κλίμακα. Η κουκκίδα είναι το σημείο O, περί το οποίο στρέφεται ο τοίχος.
coefficients: {en: Design strengths and earth pressure coefficients, el: Αντοχές σχεδιασμού και συντελεστές ωθήσεων}
shaken_coefficients: {en: Earth pressure coefficients in the earthquake, el: Συντελεστές ωθήσεων στον σεισμό}
level_ground:
  en: The ground is level on both sides (β₀ = βp = 0), and carries no strip or line load.
  el: Το έδαφος είναι οριζόντιο και στις δύο πλευρές (β₀ = βp = 0) και δεν φέρει φορτία λωρίδας ή γραμμικά.
moments: {en: Pressures and their moments about O, el: Ωθήσεις και ροπές τους ως προς το O}
band_moments:
  en: A pressure goes linearly from σ₁ to σ₂ over a band of height h, whose ends have the arms a₁ and a₂ about O. Its moment is h [σ₁ (2a₁ + a₂) + σ₂ (a₁ + 2a₂)]/6.
  el: Σε κάθε ζώνη ύψους h, με μοχλοβραχίονες a₁ και a₂ των άκρων της ως προς το O, η πίεση μεταβάλλεται γραμμικά από σ₁ σε σ₂ και η ροπή της είναι h [σ₁ (2a₁ + a₂) + σ₂ (a₁ + 2a₂)]/6.
hinged:
  en: O is a hinge, so only the pressures below it count.
  el: Στο O λαμβάνεται άρθρωση, οπότε προσμετρώνται μόνο οι ωθήσεις κάτω από αυτό.
earth_ordinates:
  en: σa = Kah (σ′v + q*), and σp = Kph σ′v with σ′v from the design formation.
  el: Είναι σa = Kah (σ′v + q*) και σp = Kph σ′v, όπου μπροστά η σ′v μετράται από τον πυθμένα σχεδιασμού.
cohesive_ordinates:
  en: Cohesion adds Kpc cd to σp, and takes Kac cd off σa, down to nil, to any minimum pressure or to the pressure of water in a crack.
  el: Η συνοχή αυξάνει την σp κατά Kpc cd και μειώνει την σa κατά Kac cd, το πολύ έως το μηδέν, την τυχόν ελάχιστη ώθηση ή την πίεση του νερού της ρωγμής.
water_ordinates:
  en: Δu is the water pressure behind less that in front; where it resists it has the index f.
  el: Δu είναι η υδατική πίεση πίσω μείον την πίεση μπροστά· όπου είναι ευνοϊκή έχει δείκτη f.
total_ordinates:
  en: In undrained soil below the formation σa and σp are total stresses.
  el: Σε αστράγγιστο έδαφος κάτω από τον πυθμένα οι σa και σp είναι ολικές τάσεις.
wedge_ordinates:
  en: The Δσa of any trial wedges is added to σa. Their r multiplies the passive force above each depth, of which σp is then the derivative. Within a band the pressures are then only nearly linear.
  el: Η Δσa των τυχόν δοκιμαστικών πρισμάτων προστίθεται στην σa. Ο λόγος τους r πολλαπλασιάζει την παθητική δύναμη πάνω από κάθε βάθος, της οποίας παράγωγος είναι τότε η σp. Μέσα σε κάθε ζώνη οι πιέσεις είναι τότε μόνο κατά προσέγγιση γραμμικές.
seismic_ordinates:
  en: Cohesion does not count in drained soil. ΔσE is the mean of ΔK (σ′v + q*) over the height of this table, plus the inertia pI of the wall.
  el: Σε στραγγισμένο έδαφος η συνοχή αγνοείται. ΔσE είναι η μέση τιμή της ΔK (σ′v + q*) στο ύψος του πίνακα, συν την αδράνεια pI του τοίχου.
swaying_ordinates:
  en: On each side, water of height h that moves freely adds from w₁ h at its level to w₂ h at its foot.
  el: Σε κάθε πλευρά, νερό ύψους h που κινείται ελεύθερα προσθέτει από w₁ h στη στάθμη έως w₂ h στη βάση του.
stresses: {en: Vertical stresses and pore pressures, el: Κατακόρυφες τάσεις και πιέσεις πόρων}
stresses_caption:
  en: The index 1 is behind the wall, without the surcharge, and 2 is in front.
  el: Ο δείκτης 1 αφορά την πίσω πλευρά, χωρίς την επιφόρτιση, και ο 2 την εμπρός.
seeping:
  en: The difference of head is lost evenly down the back of the wall and up its front.
  el: Η διαφορά υδραυλικού φορτίου χάνεται ομοιόμορφα κατά μήκος της διαδρομής γύρω από τον πόδα.
sealed:
  en: The difference of head is lost evenly across the sealing stratum.
  el: Η διαφορά υδραυλικού φορτίου χάνεται ομοιόμορφα στο πάχος του αδιαπέρατου στρώματος.
own_weight: {en: Active pressure of the soil below the formation, el: Ενεργητική ώθηση του εδάφους κάτω από τον πυθμένα}
toe: {en: Reversed pressures below the pivot, el: Αντεστραμμένες ωθήσεις κάτω από το σημείο περιστροφής}
toe_caption:
  en: From the depth Hd + d₀ to the toe, σp acts behind the wall and σa in front.
  el: Από το βάθος Hd + d₀ έως τον πόδα, η σp ασκείται πίσω από τον τοίχο και η σa μπροστά.
balance: {en: Equilibrium of the wall of the required length, el: Ισορροπία του τοίχου με το απαιτούμενο μήκος}
net_design:
  en: σd is the net pressure with its factors, positive towards the dig.
  el: σd είναι η συνισταμένη πίεση με τους συντελεστές της, θετική προς την εκσκαφή.
free_balance:
  en: V and M are at the foot of each band. At the depth Hd + d₀ the moment vanishes, and the shear is the reaction Rd.
  el: Οι V και M δίνονται στη βάση κάθε ζώνης. Στο βάθος Hd + d₀ η ροπή μηδενίζεται και η τέμνουσα ισούται με την αντίδραση Rd.
held_balance:
  en: V and M are at the foot of each band. With {force} in the support, both vanish at the depth Hd + d₀.
  el: Οι V και M δίνονται στη βάση κάθε ζώνης. Με δύναμη στήριξης {force}, μηδενίζονται και οι δύο στο βάθος Hd + d₀.
hinged_balance:
  en: From the hinge O down to the depth Hd + d₀, its moments about O cancel.
  el: Από την άρθρωση O έως το βάθος Hd + d₀, οι ροπές της ως προς το O αλληλοαναιρούνται.
full_table: {en: Equilibrium by the full method, el: Ισορροπία με την πλήρη μέθοδο}
full_balance:
  en: It reverses at z = {depth}. V and M, at the foot of each band, both vanish at the depth Hd + df.
  el: Αντιστρέφεται σε z = {depth}. Οι V και M, στη βάση κάθε ζώνης, μηδενίζονται και οι δύο στο βάθος Hd + df.
friction: {en: Friction on the active side, el: Τριβή στην ενεργητική πλευρά}
friction_caption:
  en: τa is the effective active pressure times tan δa, without any minimum pressure or water in a crack.
  el: τa είναι η ενεργητική ώθηση, σε ενεργές τάσεις, επί tan δa, χωρίς την τυχόν ελάχιστη ώθηση ή το νερό της ρωγμής.
resultants: {en: Required depth and resultants in the governing cases, el: Βάθος ισορροπίας και συνισταμένες στις κρίσιμες περιπτώσεις}
resultants_caption:
  en: Each P is the area of a diagram of pressure from the top to the depth Hd + d₀, before the factors.
  el: Κάθε P είναι το εμβαδόν ενός διαγράμματος πιέσεων από τη στέψη έως το βάθος Hd + d₀, πριν από τους συντελεστές.
active_wedges: {en: Trial wedges behind the wall, el: Δοκιμαστικά πρίσματα πίσω από τον τοίχο}
excess_pressure_method:
  en: the pore pressure beyond that of water at the surface (beyond nil, above the water level), over the effective stress without it, both summed along the wall
  el: η πίεση πόρων πέρα από εκείνη νερού στην επιφάνεια (πέρα από το μηδέν, πάνω από τη στάθμη), προς την ενεργό τάση χωρίς αυτήν, αθροισμένες κατά μήκος του τοίχου
active_wedges_caption:
  en: "Horizontal thrusts above each depth, with a wall friction of {friction} and no crack. Pw is that of the real ground and its loads; Pb, if given, is that of two wedges on a surface that bends under a load or follows the contact of two strata; Pe, if given, takes the strip and line loads by elasticity. P0 is that of the theory's ground: a plane at {slope}, with the strata and the water as at the wall and the uniform surcharge. ΔP is the greatest of these less P0, but no more than the greatest pressure of the strips would add over all the ground. Δσa = dΔP/dz. With the index E they are for the earthquake, whose increment grows by ΔPE − ΔP at the pivot."
  el: "Οριζόντιες ωθήσεις πάνω από κάθε βάθος, με τριβή τοίχου {friction} και χωρίς ρωγμή. Η Pw αφορά το πραγματικό έδαφος με τα φορτία του· η Pb, αν δίνεται, αφορά δύο πρίσματα σε επιφάνεια που θλάται κάτω από φορτίο ή ακολουθεί την επαφή δύο στρωμάτων· η Pe, αν δίνεται, λαμβάνει τα φορτία λωρίδας και τα γραμμικά ελαστικά. Η P0 αφορά το έδαφος της θεωρίας: επίπεδο με κλίση {slope}, με τα στρώματα και το νερό όπως στον τοίχο και με την ομοιόμορφη επιφόρτιση. ΔP είναι η μεγαλύτερη από αυτές μείον την P0, όχι όμως περισσότερο από όσο θα πρόσθετε η μέγιστη πίεση των λωρίδων σε όλο το έδαφος. Δσa = dΔP/dz. Με δείκτη E αφορούν τον σεισμό, του οποίου η προσαύξηση μεγαλώνει κατά ΔPE − ΔP στο σημείο περιστροφής."
passive_plane: {en: Critical plane in front, el: Κρίσιμο επίπεδο μπροστά από τον τοίχο}
passive_wedges: {en: Trial wedges in front of the wall, el: Δοκιμαστικά πρίσματα μπροστά από τον τοίχο}
passive_wedges_caption:
  en: "Least horizontal resistances above each depth, with a wall friction of {friction}. Pw is that of the real ground, on a plane or along the contact of two strata, with no gain from strata that are stronger away from the wall. P0 is that of the theory's ground: a plane that falls at {slope}, with the strata and the water as at the wall. r = Pw/P0."
  el: "Ελάχιστες οριζόντιες αντιστάσεις πάνω από κάθε βάθος, με τριβή τοίχου {friction}. Η Pw αφορά το πραγματικό έδαφος, σε επίπεδο ή κατά μήκος της επαφής δύο στρωμάτων, χωρίς όφελος από στρώματα ισχυρότερα μακριά από τον τοίχο. Η P0 αφορά το έδαφος της θεωρίας: επίπεδο με κατωφέρεια {slope}, με τα στρώματα και το νερό όπως στον τοίχο. r = Pw/P0."
forces: {en: "Net pressure, shear and moment", el: "Συνισταμένη ώθηση, τέμνουσα και ροπή"}
forces_caption:
  en: "The case of the greatest moment, on a wall that is just long enough, with its pivot at z = {pivot}. Greatest moment {moment} at z = {depth}; peak shear {shear}; reaction at the pivot {reaction}."
  el: "Η περίπτωση της μέγιστης ροπής, σε τοίχο με το ακριβώς απαιτούμενο μήκος και σημείο περιστροφής σε z = {pivot}. Μέγιστη ροπή {moment} σε z = {depth}· μέγιστη τέμνουσα {shear}· αντίδραση στο σημείο περιστροφής {reaction}."
rival_caption:
  en: The same ground, wall friction and factors, without earthquake. Rankine ignores wall friction; Coulomb overstates the passive resistance where δ exceeds φ/2. A dash means that the theory gives no embedment.
  el: Με το ίδιο έδαφος, την ίδια τριβή τοίχου και τους ίδιους συντελεστές, χωρίς σεισμό. Η θεωρία Rankine αγνοεί την τριβή του τοίχου· η θεωρία Coulomb υπερεκτιμά την παθητική αντίσταση όταν δ > φ/2. Η παύλα σημαίνει ότι η θεωρία δεν δίνει έμπηξη.
method_caption:
  en: Each method with its own required factor. Net pressure is shown for comparison only.
  el: Κάθε μέθοδος με τον δικό της απαιτούμενο συντελεστή. Οι συνισταμένες ωθήσεις δίνονται μόνο για σύγκριση.

narrowed:
  en: Below the formation they are multiplied by fb, the share of the run on which the piles act.
  el: Κάτω από τον πυθμένα πολλαπλασιάζονται επί fb, το ποσοστό του μήκους στο οποίο δρουν οι πάσσαλοι.
held_forces_caption:
  en: "The case of the greatest moment by free earth support, on a wall that is just long enough, with its toe at z = {pivot}. Greatest moment {moment} at z = {depth}; peak shear {shear}; force of the support {reaction}."
  el: "Η περίπτωση της μέγιστης ροπής με τη μέθοδο ελεύθερου άκρου, σε τοίχο με το ακριβώς απαιτούμενο μήκος και πόδα σε z = {pivot}. Μέγιστη ροπή {moment} σε z = {depth}· μέγιστη τέμνουσα {shear}· δύναμη στήριξης {reaction}."
anchors: {en: Forces and required free lengths of the anchors, el: Δυνάμεις και απαιτούμενα ελεύθερα μήκη των αγκυρίων}
anchor_pull: {en: Downward pull of the anchors, el: Κατακόρυφη συνιστώσα των αγκυρίων}
support_springs: {en: Prestress and stiffness of the supports, el: Προένταση και δυσκαμψία των στηρίξεων}
stages: {en: Stages of construction, el: Φάσεις κατασκευής}
stages_caption:
  en: Each dig at its nominal depth, with the supports that are in place. The dot marks the one that is installed at the end of the stage.
  el: Κάθε εκσκαφή στο ονομαστικό της βάθος, με τις τοποθετημένες στηρίξεις. Η κουκκίδα δείχνει εκείνη που τοποθετείται στο τέλος της φάσης.
envelope: {en: Envelope, el: Περιβάλλουσα}
earlier_steps: {en: Earlier steps, el: Προηγούμενα βήματα}
last_step: {en: Last step, el: Τελευταίο βήμα}
envelopes: {en: "Envelopes of moment, shear and movement on springs", el: "Περιβάλλουσες ροπών, τεμνουσών και μετακινήσεων με ελατήρια"}
envelopes_caption:
  en: Over all the stages and static cases; the lines are the steps of the case with the greatest value. Moment and shear are design values, and the movement is that in service. A positive moment stretches the retained face, and a positive movement is towards the dig.
  el: Για όλες τις φάσεις και τους στατικούς συνδυασμούς· οι γραμμές είναι τα βήματα του συνδυασμού με τη μέγιστη τιμή. Ροπές και τέμνουσες είναι τιμές σχεδιασμού, και η μετακίνηση είναι λειτουργίας. Η θετική ροπή εφελκύει την παρειά προς το αντιστηριζόμενο έδαφος, και η θετική μετακίνηση είναι προς την εκσκαφή.
movement: {en: Movement on springs, el: Μετακίνηση με ελατήρια}
movement_caption:
  en: In service, with characteristic values and no unplanned excavation. It is positive towards the dig.
  el: Σε λειτουργία, με χαρακτηριστικές τιμές και χωρίς υπερεκσκαφή. Είναι θετική προς την εκσκαφή.
shaken_table: {en: Greatest forces on springs in the earthquake, el: Μέγιστα εντατικά μεγέθη με ελατήρια στον σεισμό}
shaken_table_caption:
  en: Pb is the push of the springs behind, the net water and the seismic increments. The ground in front and the supports balance it, Pb = Pmob + ΣTs.
  el: Pb είναι η ώθηση των ελατηρίων πίσω, μαζί με τη διαφορά υδατικών πιέσεων και τις σεισμικές προσαυξήσεις. Την ισορροπούν το έδαφος μπροστά και οι στηρίξεις, Pb = Pmob + ΣTs.
passive_spent:
  en: Where Pmob = Plim the ground in front has no reserve. The wall then hangs on its supports, which stay elastic here whatever their force, so it stands only if their checks and that of bending are met.
  el: Όπου Pmob = Plim το έδαφος μπροστά έχει εξαντληθεί. Τον τοίχο κρατούν τότε οι στηρίξεις, που εδώ μένουν ελαστικές σε κάθε δύναμη· η ισορροπία ισχύει μόνο αν ικανοποιούνται οι έλεγχοί τους και ο έλεγχος κάμψης.
shaken_envelopes: {en: Moment and shear on springs in the earthquake, el: Ροπές και τέμνουσες με ελατήρια στον σεισμό}
shaken_envelopes_caption:
  en: The earthquake is a last step, which adds its increments and lowers the limits of the springs.
  el: Ο σεισμός είναι ένα τελευταίο βήμα, που προσθέτει τις προσαυξήσεις του και μειώνει τα όρια των ελατηρίων.
spring_pressure: {en: Pressure of the springs, el: Πίεση των ελατηρίων}
spring_pressures: {en: Pressures of the springs, el: Πιέσεις των ελατηρίων}
spring_pressures_caption:
  en: Effective pressures after the last dig that has equilibrium, between their limits and before the factor on effects. The retained side is on the right. A passive limit far beyond the pressures is not drawn.
  el: Ενεργές πιέσεις μετά την τελευταία εκσκαφή που ισορροπεί, ανάμεσα στα όριά τους και πριν από τον συντελεστή των αποτελεσμάτων. Η αντιστηριζόμενη πλευρά είναι δεξιά. Το παθητικό όριο δεν σχεδιάζεται όπου απέχει πολύ από τις πιέσεις.
stage_table: {en: Stages on springs, el: Φάσεις με ελατήρια}
stage_reactions:
  en: Pmob and Plim are the areas of the pressure in front and of its passive limit. Any row that names another case governs one of the checks.
  el: Pmob και Plim είναι τα εμβαδά του διαγράμματος πιέσεων μπροστά και του παθητικού ορίου του. Τυχόν γραμμή με άλλη περίπτωση είναι κρίσιμη για κάποιον έλεγχο.
stage_table_caption:
  en: The greatest values of each stage, after its dig and after the installation that ends it, before the factor on effects. Ts is the horizontal force of each level of support, from the top down.
  el: Οι μέγιστες τιμές κάθε φάσης, μετά την εκσκαφή και μετά την τοποθέτηση της στήριξης που την ολοκληρώνει, πριν από τον συντελεστή των αποτελεσμάτων. Ts είναι η οριζόντια δύναμη κάθε στάθμης στήριξης, από πάνω προς τα κάτω.
