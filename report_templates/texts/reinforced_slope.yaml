title: {en: Reinforced soil slope, el: Οπλισμένο επίχωμα}
reinforced: {en: Reinforced fill, el: Οπλισμένο επίχωμα}
retained: {en: Retained fill, el: Οπίσθιο επίχωμα}
foundation: {en: Foundation, el: Έδαφος θεμελίωσης}
primary: {en: Primary layers, el: Πρωτεύοντες οπλισμοί}
secondary: {en: Secondary layers, el: Δευτερεύοντες οπλισμοί}
layers: {en: Layers of reinforcement, el: Στρώσεις οπλισμού}

soil: {en: Soil, el: Έδαφος}
soft_layer: {en: Soft layer, el: Μαλακή στρώση}
soft_layer_at: {en: "soft layer {depth} m down, at x = {x} m", el: "μαλακή στρώση σε βάθος {depth} m, στο x = {x} m"}

load_on_face:
  en: A load lies behind the crest or in front of the toe, and its distances are measured from the crest. Loads on the face are not modelled.
  el: Το φορτίο βρίσκεται πίσω από τη στέψη ή μπροστά από τον πόδα και οι αποστάσεις του μετρώνται από τη στέψη. Φορτία πάνω στην πρόσοψη δεν προσομοιώνονται.
closed_foundation:
  en: The foundation soil runs across the section. Declare a lens or a zone in strata.
  el: Το έδαφος θεμελίωσης εκτείνεται σε όλη τη διατομή. Δηλώστε τον φακό ή τη ζώνη στο strata.
base_in_fill:
  en: The base must lie below the reinforced fill. Declare rock on which the fill stands as a soil, with its strength.
  el: Το υπόβαθρο πρέπει να βρίσκεται κάτω από το οπλισμένο επίχωμα. Δηλώστε τον βράχο έδρασης ως έδαφος, με την αντοχή του.
river_above_table:
  en: Water that stands in front soaks the fill. Give a depth behind of at most depth_in_front, or draw piezometric_line.
  el: Το νερό που λιμνάζει μπροστά διαποτίζει το επίχωμα. Δώστε βάθος πίσω το πολύ ίσο με το depth_in_front ή σχεδιάστε την piezometric_line.
layers_are_level:
  en: Only soil nails may be inclined.
  el: Μόνο οι ήλοι μπορούν να είναι κεκλιμένοι.
nails_not_parallel:
  en: HA 68/94 takes all the nails at one inclination. Declare rows that differ as a slope or a soil_nail_wall.
  el: Το HA 68/94 θεωρεί την ίδια κλίση για όλους τους ήλους. Δηλώστε σειρές με διαφορετικές κλίσεις ως slope ή soil_nail_wall.
not_with_nails:
  en: This belongs to layers laid in fill, and the reinforcement is declared as soil nails.
  el: Αφορά στρώσεις που τοποθετούνται σε επίχωμα, ενώ ο οπλισμός δηλώνεται ως εδαφοηλώσεις.
new_fill_drains:
  en: New reinforced fill is calculated drained. Give the undrained strength to the old embankment, which is the retained soil or the foundation.
  el: Το νέο οπλισμένο επίχωμα υπολογίζεται σε στραγγισμένες συνθήκες. Δώστε την αστράγγιστη αντοχή στο υφιστάμενο επίχωμα, δηλαδή στο οπίσθιο επίχωμα ή στο έδαφος θεμελίωσης.
no_such_mechanism:
  en: The declared mechanism bounds no mass. Its node must lie in the ground, below any crack and not below the line of the lowest reinforcement, and the upper wedge must be the steeper.
  el: Ο δηλωμένος μηχανισμός δεν ορίζει μάζα. Ο κόμβος πρέπει να βρίσκεται μέσα στο έδαφος, κάτω από τυχόν ρωγμή και όχι κάτω από την ευθεία του κατώτερου οπλισμού, και η άνω σφήνα να είναι η πιο απότομη.
which_soil_slipped:
  en: Natural ground rises behind the fill, so say which soil slipped.
  el: Φυσικό έδαφος ανέρχεται πίσω από το επίχωμα, οπότε δηλώστε ποιο έδαφος ολίσθησε.
no_back_analysis:
  en: The search of the slope that slipped found no critical mechanism.
  el: Η αναζήτηση στο πρανές που ολίσθησε δεν βρήκε κρίσιμο μηχανισμό.

back_analysis:
  en: the angle at which the worst two-part wedge of the slope that slipped just stands, without reinforcement
  el: η γωνία για την οποία ο δυσμενέστερος μηχανισμός δύο σφηνών του πρανούς που ολίσθησε ισορροπεί οριακά, χωρίς οπλισμό
bond_by_stratum: {en: "summed along the nail, soil by soil", el: "με άθροιση κατά μήκος του ήλου, ανά έδαφος"}
near_load:
  en: the greatest mean of the loads over a width b behind the crest; from a distance xq it fades, to nothing at 2 xq
  el: η μέγιστη μέση τιμή των φορτίων σε πλάτος b πίσω από τη στέψη· πέρα από απόσταση xq μειώνεται, ως το μηδέν στο 2 xq
from_declaration: {en: from the declared layers and loads, el: από τις δηλωμένες στρώσεις και τα φορτία}
wedge_search:
  en: by a search over the node and the angle of the upper wedge, with a vertical, smooth boundary between the wedges
  el: με αναζήτηση ως προς τον κόμβο και την κλίση της άνω σφήνας, με κατακόρυφη, λεία διεπιφάνεια σφηνών
wedge_factor:
  en: by a search of two-part wedges; the factor divides the strengths of the soil and of the layers alike
  el: με αναζήτηση μηχανισμών δύο σφηνών· ο συντελεστής διαιρεί εξίσου τις αντοχές του εδάφους και των οπλισμών
layer_in_wedge: {en: from the geometry of the Tmax mechanism, el: από τη γεωμετρία του μηχανισμού Tmax}
surficial_force:
  en: the sum over the primary and secondary layers, with the bond of saturated fill
  el: άθροισμα για τους πρωτεύοντες και δευτερεύοντες οπλισμούς, με τη συνάφεια κορεσμένου επιχώματος
neediest_circle:
  en: by a search of Bishop circles in the unreinforced slope for the one that needs most force
  el: με αναζήτηση, στο άοπλο πρανές, του κύκλου Bishop που απαιτεί τη μέγιστη δύναμη
layer_behind_circle:
  en: from the geometry of the circle that needs most force
  el: από τη γεωμετρία του κύκλου που απαιτεί τη μέγιστη δύναμη
unbounded:
  en: However wide the mechanism, it still needs force. The slope above the crest, or the base, cannot stand.
  el: Όσο πλατύς κι αν γίνει ο μηχανισμός, εξακολουθεί να απαιτεί δύναμη. Το πρανές πάνω από τη στέψη ή η βάση δεν ευσταθεί.
unbounded_beyond:
  en: If the ground goes on at its last gradient, ever wider mechanisms still need force. Draw it up to where it eases.
  el: Αν το έδαφος συνεχίζεται με την τελευταία κλίση του, ολοένα πλατύτεροι μηχανισμοί εξακολουθούν να απαιτούν δύναμη. Σχεδιάστε το έως εκεί όπου γίνεται ηπιότερο.
no_neediest_circle:
  en: The search for the circle that needs most force did not converge.
  el: Η αναζήτηση του κύκλου που απαιτεί τη μέγιστη δύναμη δεν συνέκλινε.
circle_on_edge:
  en: Ever larger circles need ever more force. The slope above the crest, or the foundation, lacks the required factor by itself.
  el: Όσο μεγαλώνουν οι κύκλοι, αυξάνεται η απαιτούμενη δύναμη. Το πρανές πάνω από τη στέψη ή η θεμελίωση δεν διαθέτει τον απαιτούμενο συντελεστή.

mechanisms: {en: The Tmax and Tob mechanisms, el: Οι μηχανισμοί Tmax και Tob}
rear_boundary: {en: Back of the reinforced zone that is needed, el: Απαιτούμενο πίσω όριο της οπλισμένης ζώνης}
circle_of_most_force: {en: The circle that needs most force, el: Ο κύκλος που απαιτεί τη μέγιστη δύναμη}
circle:
  en: "Centre at x = {x} m, y = {y} m from the toe; radius r = {radius} m. The driving moment is MD = r E."
  el: "Κέντρο στο x = {x} m, y = {y} m από τον πόδα· ακτίνα r = {radius} m. Η ροπή ανατροπής είναι MD = r E."
critical_wedge: {en: Critical mechanism, el: Κρίσιμος μηχανισμός}
wedge_of: {en: "{check}: the critical wedges", el: "{check}: οι κρίσιμες σφήνες"}
wedge_forces: {en: Forces on the wedges, el: Δυνάμεις των σφηνών}
part_1: {en: upper wedge, el: άνω σφήνα}
part_2: {en: lower wedge, el: κάτω σφήνα}
part_3: {en: middle part, el: ενδιάμεσο τμήμα}
forces_of: {en: "Forces on the wedges: {mechanism}", el: "Δυνάμεις των σφηνών: {mechanism}"}
node: {en: "Node at X = {run} m, Y = {rise} m.", el: "Κόμβος στο X = {run} m, Y = {rise} m."}
wedge_key:
  en: θ is the angle of the base, W the weight, Q the surcharge that is taken as unfavourable, U and K the water and the cohesion on the base, and T the horizontal force that holds each part.
  el: θ είναι η κλίση της βάσης, W το βάρος, Q η επιφόρτιση που λαμβάνεται ως δυσμενής, U και K το νερό και η συνοχή στη βάση, και T η οριζόντια δύναμη που ισορροπεί κάθε τμήμα.
at_factor:
  en: "T = (W + Q) tan(θ − φm) + (U sin φm − λs K cos φm / F) / cos(θ − φm), with tan φm = λs tan φ / F. At F = {factor}, ΣT equals what the layers give, ΣP / F."
  el: "T = (W + Q) tan(θ − φm) + (U sin φm − λs K cos φm / F) / cos(θ − φm), με tan φm = λs tan φ / F. Για F = {factor} το ΣT ισούται με τη δύναμη των στρώσεων, ΣP / F."
shaken:
  en: In the earthquake, W + Q is multiplied by fv = {fv}, and kh (W + Q) is added to T, with kh = {kh}.
  el: Στον σεισμό το W + Q πολλαπλασιάζεται επί fv = {fv}, και στην T προστίθεται το kh (W + Q), με kh = {kh}.
middle:
  en: The middle part is split from the wedge whose base crosses the back of the reinforced fill.
  el: Το ενδιάμεσο τμήμα χωρίζεται από τη σφήνα της οποίας η βάση τέμνει το πίσω όριο του οπλισμένου επιχώματος.
no_layer:
  en: No layer holds this mechanism, so ΣP = 0.
  el: Καμία στρώση δεν συγκρατεί τον μηχανισμό αυτόν, οπότε ΣP = 0.
boundary_friction: {en: friction between the wedges, el: τριβή μεταξύ των σφηνών}
layer_forces: {en: Forces of the layers that are cut, el: Δυνάμεις των τεμνόμενων στρώσεων}
layers_cut: {en: Layers, el: Στρώσεις}
layer_count: {en: Number of layers, el: Πλήθος στρώσεων}
surficial_key:
  en: Each primary or secondary layer gives the lesser of its strength and its bond behind the slide, in saturated fill.
  el: Κάθε πρωτεύων ή δευτερεύων οπλισμός δίνει το ελάχιστο από την αντοχή του και τη συνάφεια πίσω από την ολίσθηση, σε κορεσμένο επίχωμα.
layer_key:
  en: Each layer gives the least of its strength, its bond over the length Le behind the surface, and its hold in front. Le is the least in each row.
  el: Κάθε στρώση δίνει το ελάχιστο από την αντοχή της, τη συνάφεια στο μήκος Le πίσω από την επιφάνεια και τη συγκράτησή της εμπρός. Δίνεται το μικρότερο Le κάθε γραμμής.
all_retained:
  en: For the thrust, all fill is taken as retained fill, without cohesion.
  el: Για την ώθηση, όλο το επίχωμα λαμβάνεται ως οπίσθιο επίχωμα, χωρίς συνοχή.
pushed:
  en: V is the weight of free water; H is its push, with the horizontal loads, outwards.
  el: V είναι το βάρος του ελεύθερου νερού· H η ώθησή του, μαζί με τα οριζόντια φορτία, προς τα έξω.
cracked:
  en: "The upper wedge ends at a crack {depth} m deep and full of water, whose thrust is in H and whose uplift is in U."
  el: "Η άνω σφήνα τελειώνει σε ρωγμή βάθους {depth} m γεμάτη νερό· η ώθησή του περιλαμβάνεται στην H και η άνωσή του στη U."
nails_as_level:
  en: The force of each nail is given as the horizontal force that it is worth, which is cos(θ − φ + δ) / cos(θ − φ) times its pull, for the wedge whose base it cuts.
  el: Η δύναμη κάθε ήλου δίνεται ως ισοδύναμη οριζόντια, ίση με cos(θ − φ + δ) / cos(θ − φ) επί την αξονική, για τη σφήνα της οποίας τέμνει τη βάση.
old_slip: {en: "The slope that slipped, with its critical mechanism", el: "Το πρανές που ολίσθησε, με τον κρίσιμο μηχανισμό του"}
slipped_soil: {en: Soil that slipped, el: Έδαφος που ολίσθησε}
relief:
  en: The shear on the boundary, rw tan φ / F times the thrust on it, moves weight from the upper wedge to the lower, and so saves that shear times the difference of their tan(θ − φm).
  el: Η διάτμηση στη διεπιφάνεια, rw tan φ / F επί την ώθηση σε αυτήν, μεταφέρει βάρος από την άνω στην κάτω σφήνα, και μειώνει την απαίτηση κατά το γινόμενό της επί τη διαφορά των tan(θ − φm).

proposal_needs_ha68: {en: "A layout is proposed under code: ha68 only.", el: "Διάταξη προτείνεται μόνο με code: ha68."}
needs_no_layers:
  en: The slope needs no reinforcement by HA 68/94, so there is no layout to propose.
  el: Το πρανές δεν χρειάζεται οπλισμό κατά το HA 68/94, οπότε δεν προτείνεται διάταξη.
too_weak:
  en: "This product would need {count} layers. Choose a stronger one."
  el: "Με αυτό το προϊόν απαιτούνται {count} στρώσεις. Επιλέξτε ισχυρότερο."
no_layout:
  en: "No layout of this product was found that meets: {checks}. Run geocheck check to see why."
  el: "Δεν βρέθηκε διάταξη με αυτό το προϊόν που να ικανοποιεί: {checks}. Δείτε την αιτία με το geocheck check."
