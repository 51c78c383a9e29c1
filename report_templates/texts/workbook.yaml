# The first five head the columns of saved workbooks, and are recognised by these very words.
key: {en: Key, el: Κλειδί}
label: {en: Description, el: Περιγραφή}
unit: {en: Unit, el: Μονάδα}
help: {en: Help, el: Βοήθεια}
notes: {en: Notes, el: Σημειώσεις}
sheet: {en: Declaration, el: Δήλωση}
section_n: {en: "Section {n}", el: "Διατομή {n}"}
required: {en: Required, el: Υποχρεωτικό}
optional: {en: Optional, el: Προαιρετικό}
default: {en: "If empty: {value}", el: "Αν μείνει κενό: {value}"}
or_below: {en: Fill either this row or those below it, el: Συμπληρώστε είτε αυτή τη γραμμή είτε τις επόμενες}
none_or_below: {en: "Write none, or fill the rows below", el: "Γράψτε none, ή συμπληρώστε τις επόμενες γραμμές"}
list: {en: "A list, with ; between its values", el: "Λίστα, με ; ανάμεσα στις τιμές"}
by: {en: Attested by, el: Βεβαιώνει}
reference: {en: Supporting document, el: Έγγραφο τεκμηρίωσης}
how_columns:
  en: Each column is one whole section. Replace the example's values with your own, and copy the column to add another. Remarks go in a column headed Notes.
  el: Κάθε στήλη είναι μία πλήρης διατομή. Αντικαταστήστε τις τιμές του παραδείγματος, και αντιγράψτε τη στήλη για να προσθέσετε άλλη. Τα σχόλια γράφονται σε στήλη με τίτλο «Σημειώσεις».
how_values:
  en: A number is in the unit of its row, unless you type another beside it. Leave empty, or put a dash in, what does not apply. A check that needs an optional value will ask for it.
  el: Ο αριθμός είναι στη μονάδα της γραμμής του, εκτός αν γράψετε άλλη δίπλα του. Ό,τι δεν ισχύει μένει κενό ή παίρνει παύλα. Αν ένας έλεγχος χρειάζεται προαιρετική τιμή, θα τη ζητήσει.
how_lists:
  en: For a further entry of a list, copy its rows and raise the number in brackets. For a claim, add a row with the key claims.NAME.
  el: Για νέα εγγραφή λίστας αντιγράψτε τις γραμμές της και αυξήστε τον αριθμό στις αγκύλες. Για τιμή της μελέτης προσθέστε γραμμή με κλειδί claims.ΟΝΟΜΑ.
how_to_check:
  en: "To have the results under each section: geocheck check FILE.xlsx --report checked.xlsx"
  el: "Για τα αποτελέσματα κάτω από κάθε διατομή: geocheck check ΑΡΧΕΙΟ.xlsx --report checked.xlsx"
required_in_group: {en: Required if this group is filled in, el: "Υποχρεωτικό, αν συμπληρωθεί αυτή η ομάδα"}
points:
  en: Points, one on each line as x,y; or the name of a sheet that has them in two columns
  el: Σημεία, ένα σε κάθε γραμμή ως x,y· ή το όνομα φύλλου που τα έχει σε δύο στήλες
checked:
  en: "Checked by geocheck {version}. The figures below are utilisations; they do not follow a change of the values."
  el: "Έλεγχος με το geocheck {version}. Οι αριθμοί παρακάτω είναι εκμεταλλεύσεις· δεν ακολουθούν τις αλλαγές των τιμών."
copy_needs_table:
  en: A checked copy is made of a workbook. For this declaration ask for a .pdf or .html report.
  el: Ελεγμένο αντίγραφο γίνεται μόνο από βιβλίο εργασίας. Για αυτή τη δήλωση ζητήστε τεύχος .pdf ή .html.
unreadable: {en: "This cannot be read as a workbook ({cause}). Save it again as .xlsx.", el: "Το αρχείο δεν διαβάζεται ως βιβλίο εργασίας ({cause}). Αποθηκεύστε το ξανά ως .xlsx."}
protected:
  en: This is a workbook with a password, or no workbook at all. Save it as a plain .xlsx.
  el: Το αρχείο προστατεύεται με κωδικό ή δεν είναι βιβλίο εργασίας. Αποθηκεύστε το ως απλό .xlsx.
uncalculated:
  en: The saved value of this formula may never have been calculated. Open the workbook in a spreadsheet program, recalculate it in full, and save it.
  el: Η αποθηκευμένη τιμή του τύπου μπορεί να μην υπολογίστηκε ποτέ. Ανοίξτε το βιβλίο σε πρόγραμμα λογιστικών φύλλων, κάντε πλήρη επανυπολογισμό και αποθηκεύστε το.
empty_formula:
  en: The formula gives nothing, or was never calculated; an .xls does not tell which. Empty the cell, or save the workbook as .xlsx.
  el: Ο τύπος δίνει κενό ή δεν υπολογίστηκε ποτέ· το .xls δεν το ξεχωρίζει. Αδειάστε το κελί ή αποθηκεύστε το βιβλίο ως .xlsx.
shown_otherwise:
  en: "The cell's format shows '{shown}', but it was read as '{held}'. Type the number with its unit, or clear the format."
  el: "Η μορφή του κελιού δείχνει «{shown}», αλλά διαβάστηκε «{held}». Γράψτε τον αριθμό με τη μονάδα του, ή καθαρίστε τη μορφή."
two_units:
  en: "It was read as '{held}', but a cell beside it names the unit {other}. Type the number with its unit."
  el: "Διαβάστηκε ως «{held}», αλλά διπλανό κελί δίνει τη μονάδα {other}. Γράψτε τον αριθμό μαζί με τη μονάδα του."
sheet_unread:
  en: "The sheet '{name}' was not checked. It names a structure, but has no column headed Key."
  el: "Το φύλλο «{name}» δεν ελέγχθηκε. Αναφέρει κατασκευή, αλλά δεν έχει στήλη με τίτλο «Κλειδί»."
split_number:
  en: The row has more fields than the heading, so a decimal comma may have split this number. Put it in quotes, or use a decimal point.
  el: Η γραμμή έχει περισσότερα πεδία από την επικεφαλίδα, άρα ίσως το δεκαδικό κόμμα χώρισε τον αριθμό. Βάλτε τον σε εισαγωγικά ή γράψτε τελεία.
two_columns:
  en: A sheet of points has two columns, x and y, and nothing beside them.
  el: Το φύλλο σημείων έχει δύο στήλες, x και y, και τίποτα δίπλα τους.
no_table:
  en: No sheet has a column headed Key with values beside it. Start from geocheck new STRUCTURE -o FILE.xlsx.
  el: Κανένα φύλλο δεν έχει στήλη με τίτλο «Κλειδί» και τιμές δίπλα της. Ξεκινήστε από το geocheck new ΚΑΤΑΣΚΕΥΗ -o ΑΡΧΕΙΟ.xlsx.
unsaved:
  en: The formula has no saved value. Open the workbook in a spreadsheet program and save it.
  el: Ο τύπος δεν έχει αποθηκευμένη τιμή. Ανοίξτε το βιβλίο σε πρόγραμμα λογιστικών φύλλων και αποθηκεύστε το.
cell_error: {en: "The cell holds the error {text}.", el: "Το κελί περιέχει το σφάλμα {text}."}
no_key:
  en: The value stands in a row with no key. Move it, or put remarks in a column headed Notes.
  el: Η τιμή βρίσκεται σε γραμμή χωρίς κλειδί. Μετακινήστε την, ή γράψτε τα σχόλια σε στήλη με τίτλο «Σημειώσεις».
no_structure:
  en: This column holds values but names no known structure. If they are remarks, head it Notes.
  el: Η στήλη έχει τιμές αλλά δεν ορίζει γνωστή κατασκευή. Αν πρόκειται για σχόλια, δώστε της τον τίτλο «Σημειώσεις».
clash: {en: "This contradicts or repeats {cell}. Empty one of them.", el: "Αντιφάσκει με το {cell} ή το επαναλαμβάνει. Αδειάστε το ένα."}
which_column:
  en: "Name one of the workbook's sections: {known}."
  el: "Ορίστε μία από τις διατομές του βιβλίου: {known}."
too_many_cells:
  en: The workbook has too many cells, counting the empty and the merged. Copy the filled rows and columns to a new one.
  el: Το βιβλίο έχει υπερβολικά πολλά κελιά, μαζί με τα κενά και τα συγχωνευμένα. Αντιγράψτε τις συμπληρωμένες γραμμές και στήλες σε νέο βιβλίο.
too_complex:
  en: The workbook is too large when unpacked, or has too many styles or objects. Copy the values to a new one.
  el: Το βιβλίο είναι υπερβολικά μεγάλο όταν αποσυμπιεστεί, ή έχει πάρα πολλά στυλ ή αντικείμενα. Αντιγράψτε τις τιμές σε νέο βιβλίο.
too_many_sections:
  en: "The workbook has {count} sections, and may have {most}. Look for a value merged across too many columns, or split the workbook."
  el: "Το βιβλίο έχει {count} διατομές, ενώ επιτρέπονται {most}. Αναζητήστε τιμή συγχωνευμένη σε υπερβολικά πολλές στήλες, ή χωρίστε το βιβλίο."
sheet_lost:
  en: The workbook is damaged; the contents of one of its sheets are missing.
  el: Το βιβλίο είναι κατεστραμμένο· λείπουν τα περιεχόμενα ενός φύλλου του.
cell_twice:
  en: The workbook is damaged; it holds two values for this cell.
  el: Το βιβλίο είναι κατεστραμμένο· περιέχει δύο τιμές για το κελί αυτό.
