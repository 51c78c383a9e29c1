# Faults in a declaration or in any other file that is read.
not_a_file: {en: "This is not an ordinary file.", el: "Δεν πρόκειται για κανονικό αρχείο."}
unreadable: {en: "The file cannot be read: {cause}.", el: "Το αρχείο δεν διαβάζεται: {cause}."}
too_large: {en: "The file is larger than 2 MB.", el: "Το αρχείο ξεπερνά τα 2 MB."}
encoding:
  en: This is not text in UTF-8, UTF-16 or Windows-1253. Save it as UTF-8.
  el: Το αρχείο δεν είναι κείμενο σε UTF-8, UTF-16 ή Windows-1253. Αποθηκεύστε το ως UTF-8.
empty: {en: "The file is empty.", el: "Το αρχείο είναι κενό."}
several_documents:
  en: A second document starts here. Keep one in each file.
  el: Εδώ αρχίζει δεύτερο έγγραφο. Κάθε αρχείο πρέπει να περιέχει ένα.
too_deep: {en: "The nesting is deeper than 32 levels.", el: "Η ένθεση ξεπερνά τα 32 επίπεδα."}
too_many_nodes:
  en: The document holds too many values, its aliases counted.
  el: Το έγγραφο περιέχει υπερβολικά πολλές τιμές, μαζί με τις παραπομπές του.
tag: {en: "YAML tags are not read. Remove {tag}.", el: "Οι ετικέτες YAML δεν διαβάζονται. Αφαιρέστε την {tag}."}
alias:
  en: "*{name} refers to no finished part marked &{name}."
  el: "Το *{name} δεν παραπέμπει σε ολοκληρωμένο τμήμα με το σημάδι &{name}."
key_not_text: {en: "A key must be a plain word.", el: "Το κλειδί πρέπει να είναι απλή λέξη."}
key_twice:
  en: The key {key} is given twice, first on line {first}. Keep one.
  el: Το κλειδί {key} δίνεται δύο φορές, πρώτα στη γραμμή {first}. Κρατήστε το ένα.
same_key:
  en: One key is given twice, in two spellings. Keep one.
  el: Το ίδιο κλειδί δίνεται δύο φορές, με διαφορετική γραφή. Κρατήστε το ένα.
comma_in_list:
  en: Inside [ ] a decimal comma splits a number in two. Write decimal points here, as in [1.5, 2.5], or put each value in quotes.
  el: Μέσα σε [ ] το δεκαδικό κόμμα χωρίζει τον αριθμό στα δύο. Γράψτε εδώ τελείες, όπως [1.5, 2.5], ή βάλτε κάθε τιμή σε εισαγωγικά.
tab:
  en: This line holds a tab. YAML is indented with spaces alone.
  el: Η γραμμή περιέχει στηλοθέτη (tab). Οι εσοχές στη YAML γίνονται μόνο με κενά.
curly_quotes:
  en: This line holds curly quotes. Replace them with straight ones (").
  el: Η γραμμή περιέχει τυπογραφικά εισαγωγικά. Αντικαταστήστε τα με απλά (").
syntax:
  en: This is not valid YAML or JSON. Check the indentation and brackets, and put in quotes any text that holds a colon or begins with a sign.
  el: Μη έγκυρη σύνταξη YAML ή JSON. Ελέγξτε εσοχές και αγκύλες, και βάλτε σε εισαγωγικά κάθε κείμενο που έχει άνω και κάτω τελεία ή αρχίζει με σύμβολο.
no_space:
  en: "A space must follow the colon. Write '{key}: {value}'."
  el: "Μετά την άνω και κάτω τελεία χρειάζεται κενό. Γράψτε «{key}: {value}»."
equals:
  en: "A key takes its value after a colon, not after '='. Write '{key}: {value}'."
  el: "Η τιμή ακολουθεί άνω και κάτω τελεία, όχι «=». Γράψτε «{key}: {value}»."
no_colon:
  en: "The colon after the key is missing. Write '{key}: {value}'."
  el: "Λείπει η άνω και κάτω τελεία μετά το κλειδί. Γράψτε «{key}: {value}»."
wrong_dash:
  en: "An entry of a list begins with a plain hyphen, not with the dash or bullet '{key}' of a word processor. Write '- {value}'."
  el: "Η εγγραφή λίστας αρχίζει με απλή παύλα του πληκτρολογίου, όχι με το «{key}» του επεξεργαστή κειμένου. Γράψτε «- {value}»."
tight_dash:
  en: "A space must follow the hyphen of a list. Write '{key} {value}'."
  el: "Μετά την παύλα της λίστας χρειάζεται κενό. Γράψτε «{key} {value}»."
not_a_comment:
  en: "A line cannot begin with {key}. Remove it, or begin it with # to make it a comment."
  el: "Η γραμμή δεν μπορεί να αρχίζει με {key}. Αφαιρέστε την, ή βάλτε # στην αρχή της για να γίνει σχόλιο."
unclosed:
  en: A bracket or quotation mark that opens here is not closed, or a comma is missing within it.
  el: Μια αγκύλη ή ένα εισαγωγικό που ανοίγει εδώ δεν κλείνει, ή λείπει κόμμα στο εσωτερικό του.
colon_in_text:
  en: The value holds a colon. Put it in quotes, or give each key a line of its own.
  el: Η τιμή περιέχει άνω και κάτω τελεία. Βάλτε την σε εισαγωγικά, ή γράψτε κάθε κλειδί σε δική του γραμμή.
indentation:
  en: The indentation of this line, or of the one before, is wrong. The keys of a block begin in the same column.
  el: Η εσοχή αυτής της γραμμής, ή της προηγούμενης, είναι λάθος. Τα κλειδιά μιας ενότητας αρχίζουν στην ίδια στήλη.
not_a_point:
  en: "'{text}' cannot be read as points. Put each on a line of its own, as x,y or with a space between x and y; a third coordinate must be 0."
  el: "Το «{text}» δεν διαβάζεται ως σημεία. Γράψτε το καθένα σε δική του γραμμή, ως x,y ή με κενό ανάμεσα στα x και y· η τρίτη συντεταγμένη πρέπει να είναι 0."
arc_in_points:
  en: The listing holds an arc or a circle. Replace it with straight segments.
  el: Η λίστα περιέχει τόξο ή κύκλο. Αντικαταστήστε το με ευθύγραμμα τμήματα.
read_as_thousands:
  en: "'{text}' was read as {whole}, since the decimal would be unusually small."
  el: "Το «{text}» διαβάστηκε ως {whole}, επειδή ως δεκαδικός θα ήταν ασυνήθιστα μικρό."
on_line: {en: "Line {line}", el: "Γραμμή {line}"}
nearest: {en: "The nearest is '{nearest}'.", el: "Το πλησιέστερο είναι «{nearest}»."}
unknown: {en: "Unknown {kind} '{name}'.", el: "Δεν αναγνωρίζεται το «{name}» ως {kind}."}
no_attachment:
  en: This PDF is no report of geocheck, or has lost the declaration that was attached to it.
  el: Το PDF δεν είναι τεύχος του geocheck, ή έχει χάσει τη δήλωση που ήταν συνημμένη σε αυτό.
key: {en: key, el: κλειδί}
unknown_nearest:
  en: "Unknown {kind} '{name}'. The nearest known is '{nearest}'."
  el: "Δεν αναγνωρίζεται το «{name}» ως {kind}. Το πλησιέστερο γνωστό είναι «{nearest}»."
unknown_among:
  en: "Unknown {kind} '{name}'. Known: {known}."
  el: "Δεν αναγνωρίζεται το «{name}» ως {kind}. Γνωστά: {known}."
missing: {en: "Missing ({label}). Give {what}.", el: "Λείπει ({label}). Δώστε {what}."}
fill: {en: "Fill in: {label}, as {what}.", el: "Συμπληρώστε: {label}. Δώστε {what}."}
fill_choice: {en: "Fill in: {label}, as one of {what}.", el: "Συμπληρώστε: {label}, με ένα από τα {what}."}
fill_quantity:
  en: "Fill in: {label}, as a number with its unit ({unit})."
  el: "Συμπληρώστε: {label}, ως αριθμό με τη μονάδα του ({unit})."
fill_or_none:
  en: "Fill in: {label}. Write none if there is none, or else {what}."
  el: "Συμπληρώστε: {label}. Γράψτε none αν δεν υπάρχει, αλλιώς {what}."
expected: {en: "Give {what} here.", el: "Δώστε εδώ {what}."}
expected_block: {en: "Give keys with their values here.", el: "Δώστε εδώ κλειδιά με τις τιμές τους."}
a_quantity: {en: "a number with its unit, such as {unit}", el: "αριθμό με τη μονάδα του, όπως {unit}"}
a_number: {en: a number, el: αριθμό}
a_block: {en: "a block with keys such as {keys}", el: "ενότητα με κλειδιά όπως {keys}"}
a_list: {en: a list, el: λίστα}
a_list_or_empty: {en: "a list, or [] for none", el: "λίστα, ή [] αν δεν υπάρχει κανένα"}
named_entries: {en: named entries, el: εγγραφές με όνομα}
a_text: {en: a text, el: κείμενο}
not_among: {en: "'{text}' is not one of: {known}.", el: "Το «{text}» δεν είναι ένα από τα: {known}."}
text_too_long: {en: "The text is longer than {limit} characters.", el: "Το κείμενο ξεπερνά τους {limit} χαρακτήρες."}
list_exactly: {en: "Give {shortest} values, not {count}.", el: "Δώστε {shortest} τιμές, όχι {count}."}
list_length:
  en: Give from {shortest} to {longest} entries, not {count}.
  el: Δώστε από {shortest} έως {longest} εγγραφές, όχι {count}.
not_a_number: {en: "'{text}' is not a number.", el: "Το «{text}» δεν είναι αριθμός."}
whole_number: {en: "'{text}' must be a whole number.", el: "Το «{text}» πρέπει να είναι ακέραιος."}
pure_number:
  en: "'{text}' must be a plain number, with no unit."
  el: Το «{text}» πρέπει να είναι καθαρός αριθμός, χωρίς μονάδα.
ambiguous:
  en: In this file '{text}' may be a decimal or {whole}. Write {decimal} for the one or {whole} for the other.
  el: Σε αυτό το αρχείο το «{text}» μπορεί να είναι δεκαδικός ή {whole}. Γράψτε {decimal} για το πρώτο ή {whole} για το δεύτερο.
ambiguous_slope:
  en: "The slope {first}:{second} can be read in two ways. Write {first}V:{second}H or {first}H:{second}V, or give degrees."
  el: "Η κλίση {first}:{second} διαβάζεται με δύο τρόπους. Γράψτε {first}V:{second}H ή {first}H:{second}V (V κατακόρυφα, H οριζόντια), ή δώστε μοίρες."
no_unit: {en: "'{text}' has no unit. Write, say, {text} {unit}.", el: "Το «{text}» δεν έχει μονάδα. Γράψτε π.χ. {text} {unit}."}
date_for_number:
  en: "'{text}' is a date or a time, which a spreadsheet makes of entries such as 1.5 or 1:2. Clear the cell's format, and type the value with its unit."
  el: "Το «{text}» είναι ημερομηνία ή ώρα· έτσι μετατρέπει το λογιστικό φύλλο καταχωρίσεις όπως 1.5 ή 1:2. Καθαρίστε τη μορφή του κελιού και γράψτε την τιμή με τη μονάδα της."
space_in_number: {en: A space stands beside the decimal mark. Remove it., el: Υπάρχει κενό δίπλα στην υποδιαστολή. Αφαιρέστε το.}
tight_comment:
  en: "A comment after a value begins with a space and then #."
  el: "Το σχόλιο μετά από τιμή αρχίζει με κενό και μετά #."
unknown_unit:
  en: "'{text}' is not a known unit. Give one number and one unit, such as {unit}."
  el: Το «{text}» δεν είναι γνωστή μονάδα. Δώστε έναν αριθμό και μία μονάδα, όπως {unit}.
wrong_dimension:
  en: "'{text}' is the wrong kind of quantity. Give it in {unit}, or in a unit that converts to it."
  el: Το «{text}» είναι άλλου είδους μέγεθος. Δώστε το σε {unit} ή σε ισοδύναμη μονάδα.
coordinates_in:
  en: "Coordinates have no unit. Add 'coordinates_in: m' at the top of the file."
  el: "Οι συντεταγμένες δεν έχουν μονάδα. Προσθέστε «coordinates_in: m» στην αρχή του αρχείου."
must_be_above: {en: "'{text}' must be more than {limit}.", el: "Το «{text}» πρέπει να είναι μεγαλύτερο από {limit}."}
must_be_at_least: {en: "'{text}' must be at least {limit}.", el: "Το «{text}» πρέπει να είναι τουλάχιστον {limit}."}
must_be_below: {en: "'{text}' must be less than {limit}.", el: "Το «{text}» πρέπει να είναι μικρότερο από {limit}."}
must_be_up_to: {en: "'{text}' must be at most {limit}.", el: "Το «{text}» πρέπει να είναι το πολύ {limit}."}
absurdly_small:
  en: "'{text}' is not physically plausible: the least accepted is {limit}. Check the unit."
  el: "Το «{text}» δεν είναι φυσικά εύλογο: η ελάχιστη δεκτή τιμή είναι {limit}. Ελέγξτε τη μονάδα."
absurdly_large:
  en: "'{text}' is not physically plausible: the most accepted is {limit}. Check the unit."
  el: "Το «{text}» δεν είναι φυσικά εύλογο: η μέγιστη δεκτή τιμή είναι {limit}. Ελέγξτε τη μονάδα."
structure: {en: structure, el: είδος κατασκευής}
code: {en: code for this structure, el: κανονισμός για αυτή την κατασκευή}
kind: {en: kind, el: είδος}
attestation: {en: attestation, el: βεβαίωση}
required_factor: {en: required factor, el: απαιτούμενος συντελεστής}
newer_format:
  en: Format {format} is newer than this version of geocheck reads. Upgrade geocheck.
  el: Η μορφή {format} είναι νεότερη από όσες διαβάζει αυτή η έκδοση του geocheck. Αναβαθμίστε το.
cannot_attest:
  en: "{check} is calculated, so it cannot be attested. Remove the attestation and supply its inputs."
  el: Ο έλεγχος {check} υπολογίζεται, άρα δεν βεβαιώνεται. Αφαιρέστε τη βεβαίωση και δώστε τα δεδομένα του.
relaxed_factor:
  en: The code requires {required}. A declaration may raise a required factor, but not lower it to {declared}.
  el: Ο κανονισμός απαιτεί {required}. Η δήλωση μπορεί να αυξήσει έναν απαιτούμενο συντελεστή, όχι να τον μειώσει σε {declared}.
must_not_exceed: {en: "It must not exceed {other}.", el: "Δεν πρέπει να υπερβαίνει το {other}."}
must_be_less: {en: "It must be less than {other}.", el: "Πρέπει να είναι μικρότερο από το {other}."}
needs: {en: "It is needed when {other} is given.", el: "Απαιτείται όταν δίνεται το {other}."}
not_both: {en: "Give either this or {other}, not both.", el: "Δώστε είτε αυτό είτε το {other}, όχι και τα δύο."}
one_of: {en: "Give at least one of: {keys}.", el: "Δώστε τουλάχιστον ένα από τα: {keys}."}
too_many_layers: {en: "There are more than {limit} layers.", el: "Οι στρώσεις είναι περισσότερες από {limit}."}
layers_out_of_order:
  en: Layers run from the top down, each deeper than the last. This one starts at {depth} m, after one at {previous} m.
  el: Οι στρώσεις δίνονται από πάνω προς τα κάτω. Αυτή αρχίζει σε βάθος {depth} m, ενώ η προηγούμενη βρίσκεται στα {previous} m.
layer_below_base:
  en: A layer at a depth of {depth} m is outside the height of {height} m.
  el: Στρώση σε βάθος {depth} m βρίσκεται έξω από το ύψος των {height} m.
grading:
  en: Give each sieve once; a finer sieve cannot pass more than a coarser one.
  el: Δώστε κάθε κόσκινο μία φορά· από λεπτότερο κόσκινο δεν μπορεί να διέρχεται μεγαλύτερο ποσοστό.
figure: {en: name of a result, el: όνομα αποτελέσματος}
row: {en: case or location, el: περίπτωση ή θέση}
depends_on_case:
  en: "{name} differs from case to case. Name it within a check, as CHECK.{name}."
  el: Το {name} διαφέρει ανά περίπτωση. Δώστε το μέσα σε έναν έλεγχο, ως ΕΛΕΓΧΟΣ.{name}.
no_such_key: {en: "The declaration has no {key}.", el: "Η δήλωση δεν περιέχει {key}."}
