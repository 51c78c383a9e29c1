# Bounds by limit analysis, for every structure.
method: {en: by finite-element limit analysis, el: από οριακή ανάλυση με πεπερασμένα στοιχεία}
already_fails:
  en: The design already fails, so the bounds are not calculated. Ask for them with analysis.bounds.
  el: Η μελέτη δεν επαρκεί ήδη, οπότε τα φράγματα δεν υπολογίζονται. Ζητούνται με το analysis.bounds.

figure: {en: "{check}: mechanism", el: "{check}: μηχανισμός αστοχίας"}
proved:
  en: Stability is proved for the required factor of {required}.
  el: Η ευστάθεια αποδεικνύεται για τον απαιτούμενο συντελεστή {required}.
disproved:
  en: This mechanism collapses at less than the required factor of {required}.
  el: Ο μηχανισμός αυτός οδηγεί σε αστοχία με συντελεστή μικρότερο από τον απαιτούμενο {required}.
undecided:
  en: Stability is not proved for the required factor of {required}.
  el: Η ευστάθεια δεν αποδεικνύεται για τον απαιτούμενο συντελεστή {required}.
lower_alone: {en: lower bound, el: κάτω φράγμα}
lower: {en: "Lower bound {factor}, on {triangles} triangles.", el: "Κάτω φράγμα {factor}, με {triangles} τρίγωνα."}
upper: {en: "Upper bound {factor}, on {triangles} triangles.", el: "Άνω φράγμα {factor}, με {triangles} τρίγωνα."}
slices: {en: "The slices give {factor}.", el: "Η μέθοδος των λωρίδων δίνει {factor}."}
seeded:
  en: "A search of free shapes by Spencer's method, begun from this mechanism, gives {factor}."
  el: "Αναζήτηση μη κυκλικών επιφανειών κατά Spencer, με αφετηρία τον μηχανισμό αυτόν, δίνει {factor}."
davis:
  en: With Davis's reduced strengths, for soil that does not dilate, their surface gives {factor}; this is for information.
  el: Με τις μειωμένες αντοχές κατά Davis, για έδαφος χωρίς διαστολικότητα, η ίδια επιφάνεια δίνει {factor}· η τιμή είναι ενημερωτική.
blocks:
  en: The outlined block is rigid, since other checks hold it together.
  el: Το περιγεγραμμένο σώμα θεωρείται στερεό, επειδή η συνοχή του καλύπτεται από άλλους ελέγχους.
skins:
  en: Between the heads, slides shallower than the least depth of the search are left to the checks of the face.
  el: Ανάμεσα στις κεφαλές, οι ολισθήσεις που είναι ρηχότερες από το ελάχιστο βάθος της αναζήτησης καλύπτονται από τους ελέγχους της παρειάς.
crack:
  en: The tension crack stands where the slices found it worst.
  el: Η εφελκυστική ρωγμή τοποθετείται στη δυσμενέστερη θέση που βρήκε η μέθοδος των λωρίδων.
fast: {en: "Plastic flow: half of the work", el: "Πλαστική ροή: το μισό του έργου"}
middling: {en: up to 80 %, el: έως το 80 %}
slow: {en: up to 95 %, el: έως το 95 %}
surface_of_slices: {en: Critical surface of the slices, el: Κρίσιμη επιφάνεια των λωρίδων}

capped:
  en: The upper bound of limit analysis, {bound}, is lower than this surface's {factor}, so it counts instead, as R = {bound} E.
  el: Το άνω φράγμα της οριακής ανάλυσης, {bound}, είναι μικρότερο από το {factor} της επιφάνειας αυτής και ισχύει στη θέση του, ως R = {bound} E.
overruled:
  en: This surface is shown for information. Limit analysis proves a factor of at least {bound}, so its {factor} is an error of the slices, and the bound counts instead, as R = {bound} E.
  el: Η επιφάνεια δίνεται ενημερωτικά. Η οριακή ανάλυση αποδεικνύει συντελεστή τουλάχιστον {bound}, οπότε η τιμή {factor} οφείλεται στη μέθοδο των λωρίδων και ισχύει το φράγμα, ως R = {bound} E.

embedment: {en: Limit analysis, el: Οριακή ανάλυση}
embedment_caption:
  en: The embedment at which the wall just stands, with characteristic values and no factor. The theories include their extension below the pivot. By limit analysis the wall falls at {falls} and stands at {stands}; its bar shows the second. At the declared depth the factor on the strength of the soil lies between {lower} and {upper}. The water is hydrostatic on each side. These figures are for comparison only.
  el: Η έμπηξη με την οποία ο τοίχος οριακά ισορροπεί, με χαρακτηριστικές τιμές και χωρίς συντελεστές. Οι θεωρίες περιλαμβάνουν την προσαύξηση κάτω από το σημείο περιστροφής. Κατά την οριακή ανάλυση ο τοίχος αστοχεί στα {falls} και ισορροπεί στα {stands}· η ράβδος δείχνει τη δεύτερη τιμή. Στο δηλωμένο βάθος ο συντελεστής επί της αντοχής του εδάφους βρίσκεται μεταξύ {lower} και {upper}. Οι υδατικές πιέσεις είναι υδροστατικές σε κάθε πλευρά. Οι τιμές δίνονται μόνο για σύγκριση.
no_depth:
  en: Limit analysis found no depth at which it could prove that the wall stands.
  el: Η οριακή ανάλυση δεν βρήκε βάθος στο οποίο να αποδεικνύεται η ισορροπία του τοίχου.
