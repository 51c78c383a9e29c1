title: {en: Verification of limit states, el: Έλεγχος οριακών καταστάσεων}
verification: {en: Verification, el: Έλεγχος}
as_declared:
  en: as declared; where set M2 applies, the value declared for it
  el: όπως δηλώνεται· όπου ισχύει η ομάδα M2, η τιμή που δηλώνεται για αυτήν
no_quantity: {en: "Give the amount under one of: {keys}.", el: "Δώστε το μέγεθος σε ένα από τα: {keys}."}
other_quantity:
  en: "All the amounts of one verification are of one kind; here that is {key}."
  el: "Όλα τα μεγέθη ενός ελέγχου είναι του ίδιου είδους· εδώ είναι {key}."
weaker_ground_helps:
  en: This value is more favourable than the characteristic one, although set M2 makes the ground weaker.
  el: Η τιμή είναι ευνοϊκότερη από τη χαρακτηριστική, αν και η ομάδα M2 απομειώνει τις αντοχές του εδάφους.
not_weakened:
  en: Set M2 makes the ground weaker, so the resistance calculated with it is less than the characteristic one.
  el: Η ομάδα M2 απομειώνει τις αντοχές του εδάφους, άρα η αντίσταση που προκύπτει με αυτήν είναι μικρότερη από τη χαρακτηριστική.
never_favourable:
  en: An accidental or seismic action is not counted as favourable.
  el: Τυχηματική ή σεισμική δράση δεν λαμβάνεται ως ευνοϊκή.
not_from_ground:
  en: "Only an action with origin: geotechnical depends on the strength of the ground."
  el: "Μόνο δράση με origin: geotechnical εξαρτάται από την αντοχή του εδάφους."
nothing_adverse: {en: Every action is favourable; there is nothing to verify., el: Όλες οι δράσεις είναι ευνοϊκές· δεν υπάρχει αντικείμενο ελέγχου.}
out_of_place: {en: "It has no place in limit state {state}.", el: "Δεν έχει θέση στην οριακή κατάσταση {state}."}
other_kind: {en: "Limit state {state} takes one of: {kinds}.", el: "Η οριακή κατάσταση {state} δέχεται ένα από τα: {kinds}."}
needs_m2:
  en: This case factors the strength of the ground, so the value must be calculated again with set M2.
  el: Η περίπτωση αυτή απομειώνει τις αντοχές του εδάφους, οπότε η τιμή πρέπει να υπολογιστεί εκ νέου με την ομάδα M2.
bars: {en: Design effects and resistances, el: Εντάσεις και αντιστάσεις σχεδιασμού}
bars_caption:
  en: Each verification is shown in its governing combination, to a scale of its own. An action goes by its place in its list and a letter, G permanent, P prestress, Q variable, A accidental or E seismic.
  el: Κάθε έλεγχος παρουσιάζεται στον δυσμενέστερο συνδυασμό του, σε δική του κλίμακα. Κάθε δράση ονομάζεται με τον αύξοντα αριθμό της και ένα γράμμα, G μόνιμη, P προένταση, Q μεταβλητή, A τυχηματική ή E σεισμική.
key:
  en: F is the declared value, and f its partial factor times the combination factor ψ, if it has one.
  el: F είναι η δηλωμένη τιμή και f ο επιμέρους συντελεστής της επί τον τυχόν συντελεστή συνδυασμού ψ.
demand: {en: Effect of the actions, el: Αποτέλεσμα των δράσεων}
capacity: {en: "Resistance, stabilising actions or limit", el: "Αντίσταση, σταθεροποιητικές δράσεις ή όριο"}
resistance: {en: Resistance, el: Αντίσταση}
limit: {en: Limit, el: Όριο}
not_calculated: {en: not calculated, el: δεν υπολογίστηκε}
