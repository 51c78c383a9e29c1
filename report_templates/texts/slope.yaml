title: {en: Slope, el: Πρανές}
member: {en: Member, el: Στοιχείο οπλισμού}
member_n: {en: "member {n}", el: "στοιχείο {n}"}
stratum: {en: Stratum, el: Στρώση}
extreme_line: {en: Extreme piezometric line, el: Ανώτατη πιεζομετρική γραμμή}
section_caption:
  en: Characteristic values, with coordinates in m. The figure of each check shows the values that it used.
  el: Χαρακτηριστικές τιμές, με συντεταγμένες σε m. Το σχήμα κάθε ελέγχου δείχνει τις τιμές που χρησιμοποιήθηκαν σε αυτόν.

ends_in_a_face:
  en: The ground must not start or end with a vertical face. Add some ground beyond it.
  el: Το έδαφος δεν μπορεί να αρχίζει ή να τελειώνει με κατακόρυφη παρειά. Προσθέστε έδαφος πέρα από αυτήν.
upright_side:
  en: A slip surface has no vertical side. For one at the crest, declare tension_crack.
  el: Η επιφάνεια ολίσθησης δεν έχει κατακόρυφο τμήμα. Για τέτοιο τμήμα στη στέψη δηλώστε tension_crack.
member_in_the_air:
  en: The member must lie in the ground, within the section, from its head to its tip.
  el: Το στοιχείο πρέπει να βρίσκεται μέσα στο έδαφος και στη διατομή, από την κεφαλή ως το άκρο του.
no_bonded_length:
  en: The member must be longer than its free length.
  el: Το στοιχείο πρέπει να είναι μακρύτερο από το ελεύθερο μήκος του.
ultimate_is_passive:
  en: A bar, a hole or an interface gives an ultimate force, which must be passive. For an active member declare allowable forces.
  el: Η ράβδος, η οπή και η διεπιφάνεια δίνουν οριακή δύναμη, που πρέπει να είναι παθητική. Για ενεργητικό στοιχείο δηλώστε επιτρεπόμενες δυνάμεις.
pile_row: {en: Row of piles, el: Σειρά πασσάλων}
pile_row_n: {en: "row {n}", el: "σειρά {n}"}
pile_in_the_air:
  en: The head of a pile must lie on the ground or in it, above the base and within the section.
  el: Η κεφαλή του πασσάλου πρέπει να βρίσκεται πάνω στο έδαφος ή μέσα σε αυτό, πάνω από το υπόβαθρο και εντός της διατομής.
pile_method:
  en: On the surface that the declared analysis finds with no piles. A row carries the greatest shear of any balanced diagram of pressures within the limits of the ground and of the pile, and the rows share the need in that proportion.
  el: Στην επιφάνεια που βρίσκει η δηλωμένη ανάλυση χωρίς πασσάλους. Κάθε σειρά αναλαμβάνει τη μέγιστη τέμνουσα ισορροπούντος διαγράμματος πιέσεων εντός των ορίων του εδάφους και του πασσάλου, και οι σειρές μοιράζονται την απαίτηση με την ίδια αναλογία.
piles_missed:
  en: The surface that is critical with no piles does not cross this row. The searches judge every other.
  el: Η επιφάνεια που είναι κρίσιμη χωρίς πασσάλους δεν τέμνει τη σειρά αυτή. Οι υπόλοιπες κρίνονται από τις αναζητήσεις.
piles_useless:
  en: No force in the piles gives this surface the required factor.
  el: Καμία δύναμη των πασσάλων δεν δίνει στην επιφάνεια αυτή τον απαιτούμενο συντελεστή.
sheared: {en: old slip, el: παλαιά ολίσθηση}
old_surface: {en: Surface of the old slide, el: Επιφάνεια παλαιάς ολίσθησης}
weights: {en: Unit weights, el: Φαινόμενα βάρη}
least_weight: {en: "γmin of {n}", el: "γmin της {n}"}
greatest_weight: {en: "γmax of {n}", el: "γmax της {n}"}
greatest_shown:
  en: Where a stratum has a range of weights, the legend gives the greatest.
  el: Όπου μια στρώση έχει εύρος βαρών, το υπόμνημα δίνει το μέγιστο.
too_many_ranges:
  en: "At most {most} strata may have a range of weights, since every combination is searched."
  el: "Εύρος βαρών μπορούν να έχουν έως {most} στρώσεις, επειδή εξετάζεται κάθε συνδυασμός."
pressures: {en: Pressures of the ground on one pile, el: Πιέσεις του εδάφους σε έναν πάσσαλο}
pressure_key:
  en: Pu is the limit pu summed over a stretch, P the force on it, and M its moment about z = {near} m. The forces above that depth add up to {shear} kN. At the slip, z = {depth} m, interpolation between such diagrams gives {found} kN.
  el: Pu είναι το άθροισμα της οριακής αντίδρασης pu σε κάθε τμήμα, P η δύναμη που ασκείται σε αυτό και M η ροπή της ως προς το z = {near} m. Οι δυνάμεις πάνω από το βάθος αυτό έχουν άθροισμα {shear} kN. Στην ολίσθηση, z = {depth} m, η παρεμβολή μεταξύ τέτοιων διαγραμμάτων δίνει {found} kN.
just_held:
  en: The surface that slips without piles, with the shear that brings it to the required factor
  el: Η επιφάνεια που ολισθαίνει χωρίς πασσάλους, με την τέμνουσα που της εξασφαλίζει τον απαιτούμενο συντελεστή
