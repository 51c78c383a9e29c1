# Slip surfaces, for every structure.
factor: {en: Factor of safety of the slip surface, el: Συντελεστής ασφάλειας της επιφάνειας ολίσθησης}
resisting: {en: Resistance along the slip surface, el: Αντίσταση κατά μήκος της επιφάνειας ολίσθησης}
driving: {en: Driving action on the sliding mass, el: Δράση που ωθεί τη μάζα σε ολίσθηση}
by_slices: {en: from the sums over the slices, el: από τα αθροίσματα των λωρίδων}

misses_ground:
  en: The declared surface does not cut the ground.
  el: Η δηλωμένη επιφάνεια δεν τέμνει το έδαφος.
leaves_ground:
  en: The declared surface must reach the ground at both ends, within the section; a circle must do so below its centre.
  el: Η δηλωμένη επιφάνεια πρέπει να φτάνει στο έδαφος και στα δύο άκρα, μέσα στη διατομή· ο κύκλος, χαμηλότερα από το κέντρο του.
below_base:
  en: The declared surface goes below the base.
  el: Η δηλωμένη επιφάνεια περνά κάτω από το υπόβαθρο.
needs_circle:
  en: The methods of Fellenius and Bishop hold for circles only. Choose spencer, morgenstern_price or a method of Janbu.
  el: Οι μέθοδοι Fellenius και Bishop ισχύουν μόνο για κύκλους. Επιλέξτε spencer, morgenstern_price ή μια μέθοδο Janbu.
no_surface:
  en: The search found no admissible surface within its limits on which the method has a solution.
  el: Η αναζήτηση δεν βρήκε, μέσα στα όριά της, αποδεκτή επιφάνεια στην οποία η μέθοδος να έχει λύση.
no_root:
  en: The method has no admissible solution on this surface (no root, or mα below 0.2 at a steep exit).
  el: Η μέθοδος δεν έχει αποδεκτή λύση σε αυτή την επιφάνεια (δεν υπάρχει ρίζα, ή mα κάτω από 0,2 σε απότομη έξοδο).
not_settled:
  en: The search did not converge; the least factor so far is {factor}.
  el: Η αναζήτηση δεν συνέκλινε· ο μικρότερος συντελεστής που βρέθηκε είναι {factor}.
mostly_unsolved:
  en: The method has no solution on most of the surfaces tried; the least factor of the others is {factor}.
  el: Η μέθοδος δεν έχει λύση στις περισσότερες επιφάνειες που εξετάστηκαν· ο μικρότερος συντελεστής των υπολοίπων είναι {factor}.

figure: {en: "{check}: slip surface", el: "{check}: επιφάνεια ολίσθησης"}
critical: {en: Critical surface, el: Κρίσιμη επιφάνεια}
declared: {en: Declared surface, el: Δηλωμένη επιφάνεια}
base: {en: Hard base, el: Υπόβαθρο}
piezometric_line: {en: Piezometric line, el: Πιεζομετρική γραμμή}
reinforcement: {en: Reinforcement, el: Οπλισμός}

fellenius: {en: Method of Fellenius., el: Μέθοδος Fellenius.}
bishop: {en: Bishop's simplified method., el: Απλοποιημένη μέθοδος Bishop.}
janbu_simplified: {en: Janbu's simplified method., el: Απλοποιημένη μέθοδος Janbu.}
janbu_corrected:
  en: Janbu's corrected method; R includes f₀ = {correction}.
  el: Διορθωμένη μέθοδος Janbu· η R περιλαμβάνει τον f₀ = {correction}.
spencer:
  en: Spencer's method, with side forces at tan θ = {ratio}.
  el: Μέθοδος Spencer, με κλίση των δυνάμεων μεταξύ λωρίδων tan θ = {ratio}.
morgenstern_price:
  en: Method of Morgenstern and Price, with a half sine and λ = {ratio}.
  el: Μέθοδος Morgenstern–Price, με ημιτονοειδή συνάρτηση και λ = {ratio}.
any_side_forces:
  en: The factor of this surface does not depend on the side forces, so it comes from the equilibrium of the whole mass.
  el: Ο συντελεστής αυτής της επιφάνειας δεν εξαρτάται από τις δυνάμεις μεταξύ λωρίδων, οπότε προκύπτει από την ισορροπία ολόκληρης της μάζας.
circle:
  en: Circle with centre O {centre} and radius {radius} m, from x = {left} to {right} m.
  el: Κύκλος με κέντρο O {centre} και ακτίνα {radius} m, από x = {left} έως {right} m.
polyline: {en: "Vertices, in m: {points}.", el: "Κορυφές, σε m: {points}."}
depth: {en: "Greatest depth {depth} m.", el: "Μέγιστο βάθος {depth} m."}
crack: {en: "A tension crack ends it at x = {x} m.", el: "Καταλήγει σε εφελκυστική ρωγμή στη θέση x = {x} m."}
tried:
  en: "{tried} surfaces were tried, of which {unsolved} had no admissible solution."
  el: Εξετάστηκαν {tried} επιφάνειες, από τις οποίες {unsolved} χωρίς αποδεκτή λύση.
all_solved: {en: "{tried} surfaces were tried.", el: "Εξετάστηκαν {tried} επιφάνειες."}
limits: {en: "Search limits: {limits}.", el: "Όρια αναζήτησης: {limits}."}
no_limits: {en: The search covers the whole section., el: Η αναζήτηση καλύπτει όλη τη διατομή.}
min_depth: {en: "depth at least {depth} m", el: "βάθος τουλάχιστον {depth} m"}
exit_between: {en: "exit from {first} to {last}", el: "έξοδος από {first} έως {last}"}
entry_between: {en: "entry from {first} to {last}", el: "είσοδος από {first} έως {last}"}
passing_below: {en: "passing below {points}", el: "διέλευση κάτω από {points}"}
passing_above: {en: "not passing below {points}", el: "χωρίς διέλευση κάτω από {points}"}
on_limit: {en: The minimum lies on one of these limits., el: Το ελάχιστο βρίσκεται πάνω σε ένα από τα όρια αυτά.}
earthquake:
  en: "Earthquake: a horizontal force of kh = {kh} times the weights, which are multiplied by fv = {fv}."
  el: "Σεισμός: οριζόντια δύναμη kh = {kh} επί τα βάρη, τα οποία πολλαπλασιάζονται επί fv = {fv}."
none_cut: {en: No reinforcement acts on this surface., el: Στην επιφάνεια αυτή δεν δρα οπλισμός.}
same_as:
  en: The surface and its slices are those of the check “{check}”.
  el: Η επιφάνεια και οι λωρίδες της είναι εκείνες του ελέγχου «{check}».
along: {en: along the member, el: κατά τον άξονα του οπλισμού}
tangent: {en: tangent to the surface, el: εφαπτομενικά στην επιφάνεια}
active:
  en: "Active reinforcement: the force acts {direction} and is not divided by F."
  el: "Ενεργητικός οπλισμός: η δύναμη δρα {direction} και δεν διαιρείται με τον F."
passive:
  en: "Passive reinforcement: the force acts {direction} and is divided by F."
  el: "Παθητικός οπλισμός: η δύναμη δρα {direction} και διαιρείται με τον F."
tension:
  en: The effective normal force is negative on {share} % of the base; a tension crack may form there.
  el: Η ενεργός ορθή δύναμη είναι αρνητική στο {share} % της βάσης· εκεί μπορεί να σχηματιστεί εφελκυστική ρωγμή.

slices: {en: "Slices, from the exit to the entry", el: "Λωρίδες, από την έξοδο προς την είσοδο"}
ratio: {en: "F = R / E = {resisting} / {driving} = {factor}.", el: "F = R / E = {resisting} / {driving} = {factor}."}
slice_key:
  en: A row sums neighbouring slices, {count} in all, at their mean α; a column of zeros is left out. V and H are the vertical and horizontal forces of the weight W, loads, free water and earthquake; U is that of the pore water. The base resists with Sf = c b / cos α + N′ tan φ.
  el: Κάθε γραμμή αθροίζει γειτονικές λωρίδες, {count} συνολικά, με τη μέση α· οι μηδενικές στήλες παραλείπονται. V και H είναι η κατακόρυφη και η οριζόντια δύναμη από βάρος W, φορτία, ελεύθερο νερό και σεισμό, και U η δύναμη του νερού των πόρων. Η αντοχή της βάσης είναι Sf = c b / cos α + N′ tan φ.
sums_of_fellenius:
  en: "N′ + U balances the forces normal to the base. Moments about O, over the radius r: R = Sf, E = V sin α + H cos α − M / r, where M is the moment about the base."
  el: "Η N′ + U ισορροπεί τις δυνάμεις κάθετα στη βάση. Ροπές ως προς O, διά της ακτίνας r: R = Sf, E = V sin α + H cos α − M / r, όπου M η ροπή ως προς τη βάση."
sums_of_moments:
  en: "N′ = (V − U cos α − c b tan α / F) / (cos α + sin α tan φ / F). Moments about O, over the radius r: R = Sf, E = V sin α + H cos α − M / r, where M is the moment about the base."
  el: "N′ = (V − U cos α − c b tan α / F) / (cos α + sin α tan φ / F). Ροπές ως προς O, διά της ακτίνας r: R = Sf, E = V sin α + H cos α − M / r, όπου M η ροπή ως προς τη βάση."
sums_of_forces:
  en: "N′ = (V − U cos α − c b tan α / F) / (cos α + sin α tan φ / F), with F before any correction. Horizontal forces: R = Sf / cos α, E = V tan α + H."
  el: "N′ = (V − U cos α − c b tan α / F) / (cos α + sin α tan φ / F), με τον F πριν από τυχόν διόρθωση. Οριζόντιες δυνάμεις: R = Sf / cos α, E = V tan α + H."
sums_of_shear:
  en: With the net side forces Z, N′ = (V + Zv) cos α − (H + Zh) sin α − U, R = Sf and E = (V + Zv) sin α + (H + Zh) cos α.
  el: Με τη συνισταμένη Z των πλευρικών δυνάμεων, N′ = (V + Zv) cos α − (H + Zh) sin α − U, R = Sf και E = (V + Zv) sin α + (H + Zh) cos α.
members_press: {en: N′ also takes the forces of the reinforcement that crosses the base., el: Στην N′ προστίθεται η συμβολή του οπλισμού που τέμνει τη βάση.}
janbu_correction: {en: Correction f₀, el: Διόρθωση f₀}
forces: {en: Reinforcement cut by the surface, el: Οπλισμός που τέμνεται από την επιφάνεια}
force_key:
  en: T is the least of the strength Tr, the bond Tp over the length Le behind the surface, and the head with the bond in front, Th. It makes the angle ψ with the surface.
  el: Η T είναι η μικρότερη από την αντοχή Tr, τη συνάφεια Tp στο μήκος Le πίσω από την επιφάνεια, και την κεφαλή μαζί με τη συνάφεια εμπρός, Th. Σχηματίζει γωνία ψ με την επιφάνεια.
members_in_moments: {en: Its share is T cos ψ., el: Συνεισφέρει T cos ψ.}
members_in_forces: {en: Its share is T cos ψ / cos α., el: Συνεισφέρει T cos ψ / cos α.}
members_in_shear: {en: "Its share is T cos ψ, over F if it is passive.", el: "Συνεισφέρει T cos ψ, διά F αν είναι παθητική."}
piles: {en: Piles, el: Πάσσαλοι}
pile_force:
  en: "Row {n} of the piles is cut at {at}, and gives {force} kN/m horizontally, {lever} m higher; the factor of safety divides it."
  el: "Η σειρά πασσάλων {n} τέμνεται στο {at} και δίνει οριζόντια δύναμη {force} kN/m, {lever} m ψηλότερα, που διαιρείται με τον συντελεστή ασφάλειας."
sliver:
  en: "The critical surface is a skin of no thickness, in soil without cohesion. Its factor, {factor}, is that of an infinite slope, and it has no sums to print."
  el: "Η κρίσιμη επιφάνεια είναι επιδερμική, χωρίς πάχος, σε έδαφος χωρίς συνοχή. Ο συντελεστής της, {factor}, είναι εκείνος του απειρομήκους πρανούς και δεν έχει αθροίσματα."
