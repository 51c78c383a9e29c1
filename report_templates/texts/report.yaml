title: {en: Calculation report, el: Τεύχος υπολογισμών}
"yes": {en: "yes", el: ναι}
"no": {en: "no", el: όχι}
semicolon: {en: "; ", el: "· "}
and: {en: and, el: και}
or: {en: or, el: ή}
mean: {en: mean, el: μέσος}
page: {en: page, el: σελίδα}
of: {en: of, el: από}
project: {en: Project, el: Έργο}
section: {en: Section, el: Διατομή}
client: {en: Client, el: Κύριος του έργου}
reference: {en: Document number, el: Αριθμός τεύχους}
revision: {en: Revision, el: Αναθεώρηση}
date: {en: Date, el: Ημερομηνία}
code: {en: Design code, el: Κανονισμός}
designer: {en: Designer, el: Ο μελετητής}
checker: {en: Checker, el: Ο ελεγκτής}
approver: {en: Approver, el: Ο εγκρίνων}
sign_here: {en: "Date, signature and stamp", el: "Ημερομηνία, υπογραφή και σφραγίδα"}
governing: {en: Governing checks, el: Κρίσιμοι έλεγχοι}
notices: {en: Choices to note, el: Επιλογές που χρήζουν προσοχής}
amended:
  en: "The rules are not the stock ones: {count} entries were added or amended. They are listed with the record of this calculation."
  el: "Οι κανόνες δεν είναι οι αρχικοί: προστέθηκαν ή τροποποιήθηκαν {count} εγγραφές, που παρατίθενται στην ταυτότητα των υπολογισμών."
some_unused:
  en: "Declared values that no check used: {count}. The full report lists them in its last annex."
  el: "Δηλωμένες τιμές που δεν χρησιμοποίησε κανένας έλεγχος: {count}. Παρατίθενται στο τελευταίο παράρτημα του πλήρους τεύχους."
responsibility:
  en: This calculation aids the responsible engineer and does not replace their judgement. It holds for the declared data alone.
  el: Οι υπολογισμοί υποβοηθούν τον υπεύθυνο μηχανικό και δεν υποκαθιστούν την κρίση του. Ισχύουν μόνο για τα δηλωμένα δεδομένα.
contents: {en: Contents, el: Περιεχόμενα}
works: {en: The works and the ground, el: Το έργο και το έδαφος}
method: {en: Codes and method, el: Κανονισμοί και μέθοδος}
results: {en: Results, el: Αποτελέσματα}
conclusion: {en: Conclusion, el: Συμπέρασμα}
annex: {en: Annex, el: Παράρτημα}
annex_letters: {en: ABCDEF, el: ΑΒΓΔΕΖ}
other_cases: {en: Other cases, el: Λοιπές περιπτώσεις}
symbols: {en: Symbols, el: Σύμβολα}
references: {en: References, el: Αναφορές}
basis: {en: Basis and assumptions of the program, el: Βάση και παραδοχές του προγράμματος}
keys: {en: Keys of the declaration, el: Κλειδιά της δήλωσης}
figure_number: {en: "Figure {number}.", el: "Σχήμα {number}."}
table_number: {en: "Table {number}.", el: "Πίνακας {number}."}
quoted: {en: "“{text}”", el: "«{text}»"}
attestation_of: {en: "Attestation: {title}", el: "Βεβαίωση: {title}"}
interpolation: {en: interpolation, el: παρεμβολή}
counts:
  en: "Checks calculated here: {calculated}; resting on declared results: {declared}; attested: {attested}."
  el: "Έλεγχοι που υπολογίστηκαν εδώ: {calculated}· με δηλωμένα αποτελέσματα: {declared}· με βεβαίωση: {attested}."
count_failed: {en: "Not met: {count}.", el: "Δεν ικανοποιούνται: {count}."}
count_unverified: {en: "Not verified: {count}.", el: "Δεν επαληθεύτηκαν: {count}."}
geology: {en: Geology and ground conditions, el: Γεωλογικές και γεωτεχνικές συνθήκες}
in_all: {en: "In every row:", el: "Σε όλες τις γραμμές:"}
checked_against:
  en: "The design is checked against: {code}. Each check is made in every case that applies to it, and the worst governs."
  el: "Η μελέτη ελέγχεται κατά: {code}. Κάθε έλεγχος γίνεται σε όλες τις περιπτώσεις που τον αφορούν, και κρίσιμη είναι η δυσμενέστερη."
also_in_earthquake: {en: The seismic situation is checked as well., el: Ελέγχεται και η σεισμική κατάσταση.}
signs_of_earthquake:
  en: In a case marked + (as E+) the vertical acceleration adds to the weights, and in one marked − it takes from them.
  el: Στις περιπτώσεις με + (όπως Σ+) η κατακόρυφη σεισμική επιτάχυνση αυξάνει τα βάρη, και σε εκείνες με − τα μειώνει.
factors: {en: Load cases and factors, el: Περιπτώσεις φόρτισης και συντελεστές}
factor_name: {en: Factor, el: Συντελεστής}
otherwise: {en: "otherwise {value}", el: "αλλιώς {value}"}
in_earthquake: {en: In the earthquake, el: Στον σεισμό}
other_factors: {en: Further factors, el: Λοιποί συντελεστές}
factor: {en: Factor of safety, el: Συντελεστής ασφάλειας}
required_factor: {en: Factor required, el: Απαιτούμενος συντελεστής}
by_case: {en: "{chapter}: utilisation in each case", el: "{chapter}: βαθμός εκμετάλλευσης σε κάθε περίπτωση"}
failures: {en: Checks that are not met, el: Έλεγχοι που δεν ικανοποιούνται}
limit_states: {en: Limit states, el: Οριακές καταστάσεις}
details: {en: "Limits on dimensions, materials and scope", el: "Κατασκευαστικές διατάξεις, υλικά και πεδίο εφαρμογής"}
limit: {en: Value and limit, el: Τιμή και όριο}
ratio: {en: Ratio, el: Λόγος}
is_declared: {en: declared value, el: δηλωμένη τιμή}
summary_note:
  en: Demand and capacity include the code's factors. Utilisation is their ratio, or the factor required over the factor found; the line beside each bar is 1.
  el: Η απαίτηση και η ικανότητα περιέχουν τους συντελεστές του κανονισμού. Βαθμός εκμετάλλευσης είναι ο λόγος τους, ή ο απαιτούμενος συντελεστής προς τον υπολογισμένο· η γραμμή δίπλα σε κάθε ράβδο δείχνει το 1.
what_holds:
  en: "Checks of limit states that are met by calculation: {met} of {of}."
  el: "Έλεγχοι οριακών καταστάσεων που ικανοποιούνται με υπολογισμό: {met} από {of}."
details_that_hold:
  en: "Limits on dimensions, materials and scope that are met: {met} of {of}."
  el: "Όρια διαστάσεων, υλικών και πεδίου εφαρμογής που τηρούνται: {met} από {of}."
nearest:
  en: "The governing check is “{title}”, at a utilisation of {used}."
  el: "Κρίσιμος είναι ο έλεγχος «{title}», με βαθμό εκμετάλλευσης {used}."
what_fails: {en: "Not met:", el: "Δεν ικανοποιούνται:"}
what_is_waived: {en: "Not met, and accepted by the authority as deviations:", el: "Δεν ικανοποιούνται, και έγιναν δεκτά από την υπηρεσία ως παρεκκλίσεις:"}
what_warns: {en: "Recommendations that are not met, and reservations:", el: "Συστάσεις που δεν τηρούνται, και επιφυλάξεις:"}
what_is_unchecked: {en: "Recommendations not checked, for want of data or an attestation:", el: "Συστάσεις που δεν ελέγχθηκαν, επειδή λείπουν δεδομένα ή βεβαίωση:"}
what_is_open: {en: "Not verified:", el: "Δεν επαληθεύτηκαν:"}
more_in_results: {en: "Part 3 names {count} more.", el: "Άλλοι {count} αναφέρονται στο μέρος 3."}
what_is_declared: {en: "Resting on results that were declared, not calculated here:", el: "Στηρίζονται σε αποτελέσματα που δηλώθηκαν και δεν υπολογίστηκαν εδώ:"}
what_is_attested: {en: "Attested, not calculated:", el: "Βεβαιώνονται χωρίς να υπολογίζονται:"}
on_site: {en: To be confirmed on site., el: Προς επιβεβαίωση στο έργο.}
ground_on_site:
  en: The ground, the water and the loads must be found no worse than declared; otherwise the calculation is to be repeated.
  el: Το έδαφος, το νερό και τα φορτία δεν πρέπει να βρεθούν δυσμενέστερα από τα δηλωμένα· διαφορετικά οι υπολογισμοί επαναλαμβάνονται.
checked_on_site: {en: "To be checked as built:", el: "Κατά την κατασκευή ελέγχονται:"}
symbols_note:
  en: In brackets is the name by which a claim or an amendment refers to each.
  el: Σε αγκύλες δίνεται το όνομα με το οποίο αναφέρεται σε κάθε σύμβολο μια τιμή της υποβληθείσας μελέτης ή μια τροποποίηση των κανόνων.
keys_note:
  en: For whoever edits the declaration. In brackets is the key of each input, and the name of each check.
  el: Για όποιον επεξεργάζεται τη δήλωση. Σε αγκύλες δίνεται το κλειδί κάθε δεδομένου και το όνομα κάθε ελέγχου.
input_keys: {en: Inputs, el: Δεδομένα}
check_ids: {en: Checks, el: Έλεγχοι}
is_a_summary:
  en: This is a summary. The full report adds the calculations, the attestations and the program's assumptions.
  el: Το τεύχος είναι συνοπτικό. Το πλήρες περιέχει επιπλέον τους υπολογισμούς, τις βεβαιώσεις και τις παραδοχές του προγράμματος.
not_a_logo:
  en: A logo must be a PNG or JPEG picture of at most 25 million pixels.
  el: Το λογότυπο πρέπει να είναι εικόνα PNG ή JPEG, έως 25 εκατομμύρια εικονοστοιχεία.
lacking_characters:
  en: "The report's fonts lack {characters}, so other machines may print these otherwise."
  el: "Οι γραμματοσειρές του τεύχους δεν έχουν τους χαρακτήρες {characters}, οπότε άλλοι υπολογιστές μπορεί να τους τυπώσουν διαφορετικά."
check: {en: Check, el: Έλεγχος}
clause: {en: Clause, el: Διάταξη}
demand: {en: Demand, el: Απαίτηση}
value: {en: Value, el: Τιμή}
capacity: {en: Capacity, el: Ικανότητα}
utilisation: {en: Utilisation, el: Βαθμός εκμετάλλευσης}
outcome: {en: Outcome, el: Αποτέλεσμα}
unverified: {en: What was not verified, el: Τι δεν επαληθεύτηκε}
needed: {en: What is needed, el: Τι απαιτείται}
inputs: {en: Further data, el: Λοιπά δεδομένα}
inputs_note:
  en: "◊ marks a value that was not declared: it is a default, or follows from other data."
  el: "Το ◊ σημειώνει τιμή που δεν δηλώθηκε: είναι προεπιλογή ή προκύπτει από άλλα δεδομένα."
general: {en: General, el: Γενικά}
default: {en: default, el: προεπιλογή}
typed_as: {en: "declared as {text}", el: "δηλώθηκε ως {text}"}
unused: {en: Declared but not used by any check, el: Δηλώθηκαν αλλά δεν χρησιμοποιήθηκαν σε κανέναν έλεγχο}
calculations: {en: Calculations, el: Υπολογισμοί}
calculations_note:
  en: Each limit state is worked for its governing case; the others are tabulated in an annex. A symbol is either an input or a numbered line; a line is printed once and then cited by its number. Where a formula is only repeated, a table may give its values. Terms that do not arise are left out, and of a long sum the first term is derived. † marks a secondary source and ‡ an assumption.
  el: Κάθε οριακή κατάσταση αναπτύσσεται για την κρίσιμη περίπτωσή της· οι λοιπές δίνονται σε πίνακες παραρτήματος. Κάθε σύμβολο είναι δεδομένο ή αριθμημένη σχέση· κάθε σχέση τυπώνεται μία φορά και στη συνέχεια αναφέρεται με τον αριθμό της. Όπου μια σχέση απλώς επαναλαμβάνεται, οι τιμές της μπορεί να δίνονται σε πίνακα. Όροι που δεν υφίστανται παραλείπονται, και από τα μεγάλα αθροίσματα αναπτύσσεται ο πρώτος όρος. Το † δηλώνει δευτερογενή πηγή και το ‡ παραδοχή.
mark_secondary: {en: "†", el: "†"}
mark_assumed: {en: "‡", el: "‡"}
other_checks: {en: Further checks, el: Πρόσθετοι έλεγχοι}
governing_case: {en: Governing case, el: Κρίσιμη περίπτωση}
from_earlier: {en: From earlier lines, el: Από προηγούμενες σχέσεις}
required: {en: Required, el: Απαιτείται}
because: {en: since, el: επειδή}
governed_by: {en: "governed by {place}", el: "κρίσιμη περίπτωση: {place}"}
from_table: {en: "from the table, for: {entries}", el: "από τον πίνακα, για: {entries}"}
interpolated_linear:
  en: "interpolated in the table, for: {entries}"
  el: "με γραμμική παρεμβολή στον πίνακα, για: {entries}"
interpolated_logarithmic:
  en: "interpolated in the table on the logarithm, for: {entries}"
  el: "με λογαριθμική παρεμβολή στον πίνακα, για: {entries}"
misses_by: {en: "misses by {amount}", el: "απόκλιση από το όριο {amount}"}
on_strict_limit: {en: stands exactly on a strict limit, el: βρίσκεται ακριβώς σε αυστηρό όριο}
pivot_caption:
  en: Where a table has a column for each case, these give the utilisations, and the other values are for each line's governing case.
  el: Όπου ένας πίνακας έχει στήλη για κάθε περίπτωση, εκεί δίνεται ο βαθμός εκμετάλλευσης, και οι υπόλοιπες τιμές αφορούν την κρίσιμη περίπτωση κάθε γραμμής.
plots: {en: "Demand and capacity against depth, in the governing case of each level", el: "Απαίτηση και ικανότητα με το βάθος, στην κρίσιμη περίπτωση κάθε στάθμης"}
attestations: {en: Attestations, el: Βεβαιώσεις}
attestations_note:
  en: No calculation can confirm these. They rest on the persons and documents named.
  el: Τα παρακάτω δεν επιβεβαιώνονται με υπολογισμό. Στηρίζονται στα πρόσωπα και στα έγγραφα που αναφέρονται.
statement: {en: Statement, el: Δήλωση}
attested_by: {en: "By whom, on what document", el: "Από ποιον, με ποιο έγγραφο"}
exempt: {en: Checks that do not apply, el: Έλεγχοι που δεν εφαρμόζονται}
assumptions:
  en: "Where the code is silent, the program assumes the following. These are its assumptions, not the signer's:"
  el: "Όπου ο κανονισμός δεν ορίζει, το πρόγραμμα δέχεται τα εξής. Οι παραδοχές είναι του προγράμματος και όχι του υπογράφοντος:"
assumed_rules:
  en: "These checks rest on judgement or on recalled rules, not on a text that was at hand:"
  el: "Οι ακόλουθοι έλεγχοι στηρίζονται σε κρίση ή σε κανόνες από μνήμης, όχι σε διαθέσιμο κείμενο:"
record: {en: Record of this calculation, el: Ταυτότητα των υπολογισμών}
amendments: {en: Amended rules, el: Τροποποιημένοι κανόνες}
entry: {en: Entry, el: Εγγραφή}
before: {en: Before, el: Πριν}
after: {en: After, el: Μετά}
added: {en: (added), el: (προστέθηκε)}
program: {en: Program, el: Πρόγραμμα}
declaration: {en: Declaration, el: Δήλωση}
input_hash: {en: SHA-256 of the declaration, el: SHA-256 της δήλωσης}
rules_hash: {en: SHA-256 of the rules, el: SHA-256 των κανόνων}
rules: {en: rules, el: κανόνες}
