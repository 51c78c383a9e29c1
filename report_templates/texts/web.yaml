token_needed:
  en: Off loopback the API needs a token. Set GEOCHECK_TOKEN to a long secret.
  el: Εκτός του τοπικού υπολογιστή το API χρειάζεται διακριτικό. Ορίστε στη GEOCHECK_TOKEN ένα μακρύ μυστικό.
cannot_listen: {en: "The server cannot listen there: {cause}", el: "Ο εξυπηρετητής δεν μπορεί να ακούσει εκεί: {cause}"}
unauthorised: {en: The token is missing or wrong., el: Το διακριτικό λείπει ή είναι λάθος.}
busy: {en: The server is busy. Try again shortly., el: Ο εξυπηρετητής είναι απασχολημένος. Δοκιμάστε ξανά σε λίγο.}
stopping: {en: The server is stopping., el: Ο εξυπηρετητής τερματίζεται.}
stalled: {en: The upload stalled or took too long., el: Η αποστολή σταμάτησε ή άργησε υπερβολικά.}
foreign:
  en: The request names another host, or comes from another site's page. Behind a proxy, give its name with --allow-host.
  el: Το αίτημα απευθύνεται σε άλλον υπολογιστή ή προέρχεται από σελίδα άλλου ιστοτόπου. Πίσω από διαμεσολαβητή, δώστε το όνομά του με --allow-host.
only_a_file:
  en: A request holds one multipart field, file, and at most the query parameters lang, column and report.
  el: Το αίτημα περιέχει ένα μόνο πεδίο, το file, και το πολύ τις παραμέτρους lang, column και report.
tagline: {en: Check a geotechnical design against its code, el: Έλεγχος γεωτεχνικής μελέτης κατά τον κανονισμό}
drop: {en: "Drop a file here, or choose one", el: Αφήστε εδώ ένα αρχείο ή επιλέξτε το}
formats:
  en: "A drawing (DXF), a workbook (xlsx, ods, xls, csv), a declaration (YAML, JSON) or a PDF report of geocheck"
  el: "Σχέδιο (DXF), βιβλίο εργασίας (xlsx, ods, xls, csv), δήλωση (YAML, JSON) ή τεύχος PDF του geocheck"
example: {en: Start from an example, el: Ξεκινήστε από παράδειγμα}
with_example: {en: From an example, el: Από παράδειγμα}
blank: {en: Blank, el: Χωρίς τιμές}
start_blank: {en: "Blank, without the example's values", el: Χωρίς τις τιμές του παραδείγματος}
new: {en: New…, el: Νέο…}
open: {en: Open…, el: Άνοιγμα…}
section: {en: Section of the workbook, el: Διατομή του βιβλίου}
token: {en: Access token, el: Διακριτικό πρόσβασης}
undo: {en: Undo, el: Αναίρεση}
redo: {en: Redo, el: Επανάληψη}
replaced: {en: "{name} was closed. Undo brings it back.", el: "Το {name} έκλεισε. Η αναίρεση το επαναφέρει."}
save_declaration: {en: Save YAML, el: Λήψη YAML}
save_report: {en: PDF report, el: Τεύχος PDF}
other_reports: {en: Other forms of the report, el: Άλλες μορφές του τεύχους}
pdf_summary: {en: "Summary, PDF", el: "Σύνοψη, PDF"}
html_full: {en: "Full report, HTML", el: "Πλήρες τεύχος, HTML"}
html_summary: {en: "Summary, HTML", el: "Σύνοψη, HTML"}
summary_suffix: {en: summary, el: σύνοψη}
printing: {en: The report is being prepared…, el: Το τεύχος ετοιμάζεται…}
working: {en: Calculating…, el: Υπολογισμός…}
loading: {en: Loading…, el: Φόρτωση…}
unreachable: {en: The server does not answer., el: Ο εξυπηρετητής δεν απαντά.}
dismiss: {en: Close, el: Κλείσιμο}
line: {en: line, el: γραμμή}
what_is_kept:
  en: The server stores nothing. Your work stays in this browser until you clear it.
  el: Ο εξυπηρετητής δεν αποθηκεύει τίποτα. Η εργασία σας μένει σε αυτόν τον φυλλομετρητή ώσπου να τη διαγράψετε.
not_kept:
  en: This browser cannot keep your work. Save the YAML before you leave the page.
  el: Ο φυλλομετρητής δεν μπορεί να κρατήσει την εργασία σας. Κατεβάστε το YAML πριν φύγετε από τη σελίδα.
forget: {en: Clear it, el: Διαγραφή}
forget_question:
  en: "Remove the declaration and its history from this browser? This cannot be undone."
  el: Να διαγραφούν η δήλωση και το ιστορικό της από τον φυλλομετρητή; Η διαγραφή δεν αναιρείται.
steps: {en: Steps, el: Βήματα}
step_project: {en: Project, el: Έργο}
step_ground: {en: Ground, el: Έδαφος}
step_structure: {en: Structure, el: Κατασκευή}
step_loads: {en: Loads, el: Φορτία}
step_attestations: {en: Attestations, el: Βεβαιώσεις}
step_results: {en: Results, el: Αποτελέσματα}
step_tools: {en: Tools, el: Εργαλεία}
next: {en: Next step →, el: Επόμενο βήμα →}
errors_in_step: {en: "Errors: {count}", el: "Σφάλματα: {count}"}
lacking_in_step: {en: "Still to give: {count}", el: "Εκκρεμούν: {count}"}
remove: {en: Remove, el: Αφαίρεση}
more: {en: "More fields ({count})", el: "Περισσότερα πεδία ({count})"}
more_columns: {en: "More columns ({count})", el: "Περισσότερες στήλες ({count})"}
optional_parts: {en: Add where it applies, el: "Προσθέστε ό,τι αφορά το έργο"}
in_detail: {en: in detail, el: αναλυτικά}
one_value: {en: one value, el: μία τιμή}
form_of: {en: "{label}: how it is given", el: "{label}: τρόπος δήλωσης"}
"true": {en: "yes", el: ναι}
"false": {en: "no", el: όχι}
raised_factor: {en: "Left empty, the code's value.", el: "Αν μείνει κενός, ισχύει η τιμή του κανονισμού."}
not_used:
  en: The chosen code or kind has no use for it.
  el: Δεν χρησιμοποιείται με τον κανονισμό ή το είδος που επιλέξατε.
to_be_given: {en: This must be given., el: Πρέπει να συμπληρωθεί.}
needed: {en: A check needs it., el: Το χρειάζεται ένας έλεγχος.}
usual_least: {en: "Usually {least} or more.", el: "Συνήθως από {least}."}
usual_most: {en: "Usually up to {most}.", el: "Συνήθως έως {most}."}
usual_least_most: {en: "Usually {least} to {most}.", el: "Συνήθως {least} έως {most}."}
unusual: {en: An unusual value; it may need evidence., el: Ασυνήθιστη τιμή· ίσως χρειαστεί τεκμηρίωση.}
which_number: {en: Do you mean, el: Εννοείτε}
undecided:
  en: It may be a decimal or thousands. Choose one of the two.
  el: Μπορεί να είναι δεκαδικός ή χιλιάδες. Επιλέξτε ένα από τα δύο.
row: {en: "Row {row}", el: "Γραμμή {row}"}
add_entry: {en: Add, el: Προσθήκη}
add_row: {en: Row, el: Γραμμή}
no_rows: {en: None., el: Καμία εγγραφή.}
there_are_none: {en: There are none, el: Δεν υπάρχουν}
all_rows: {en: "Show all {count} rows", el: "Εμφάνιση και των {count} γραμμών"}
see_below: {en: see below, el: βλ. κάτω}
row_up: {en: "Move row {row} up", el: "Μετακίνηση της γραμμής {row} επάνω"}
row_down: {en: "Move row {row} down", el: "Μετακίνηση της γραμμής {row} κάτω"}
row_insert: {en: "Insert a row below row {row}", el: "Εισαγωγή γραμμής κάτω από τη γραμμή {row}"}
row_delete: {en: "Delete row {row}", el: "Διαγραφή της γραμμής {row}"}
row_parts: {en: "More for row {row}", el: "Περισσότερα για τη γραμμή {row}"}
table_keys:
  en: Ctrl+V pastes a table · Alt+Enter inserts a row · Alt+Delete deletes it · Alt+↑ ↓ moves it
  el: Ctrl+V επικόλληση πίνακα · Alt+Enter νέα γραμμή · Alt+Delete διαγραφή · Alt+↑ ↓ μετακίνηση
paste: {en: Paste…, el: Επικόλληση…}
paste_here:
  en: "Paste cells from a spreadsheet, with or without their headings"
  el: "Επικολλήστε κελιά υπολογιστικού φύλλου, με ή χωρίς επικεφαλίδες"
paste_points_here:
  en: "Paste two columns of a spreadsheet, or the points as a CAD program lists them"
  el: Επικολλήστε δύο στήλες υπολογιστικού φύλλου ή τα σημεία όπως τα δίνει το σχεδιαστικό πρόγραμμα
parted: {en: Columns are parted by, el: Οι στήλες χωρίζονται με}
parted_as_found: {en: tabs or semicolons, el: στηλοθέτες ή «;»}
parted_by_commas: {en: commas, el: κόμματα}
parted_by_spaces: {en: spaces, el: κενά}
rows_found: {en: "Rows: {count}", el: "Γραμμές: {count}"}
column_holds: {en: "What column {column} holds", el: "Περιεχόμενο της στήλης {column}"}
unit_of: {en: "Unit of column {column}", el: "Μονάδα της στήλης {column}"}
leave_out: {en: (leave out), el: (παράλειψη)}
column_twice: {en: Two columns go to the same place., el: Δύο στήλες έχουν τον ίδιο προορισμό.}
replace_rows: {en: Replace the present rows, el: Αντικατάσταση των γραμμών που υπάρχουν}
paste_these: {en: Paste, el: Επικόλληση}
cancel: {en: Cancel, el: Άκυρο}
pasted: {en: "Rows pasted: {count}.", el: "Επικολλήθηκαν γραμμές: {count}."}
pasted_in_place: {en: "The table was replaced. Rows: {count}.", el: "Ο πίνακας αντικαταστάθηκε. Γραμμές: {count}."}
pasted_beside:
  en: "Rows pasted: {count}. These are as they were: {names}."
  el: "Επικολλήθηκαν γραμμές: {count}. Έμειναν όπως ήταν: {names}."
would_be_lost: {en: "Replacing also removes: {names}.", el: "Με την αντικατάσταση χάνονται και: {names}."}
attested_by: {en: Attested by, el: Βεβαιώνει}
statement: {en: What is attested, el: Τι βεβαιώνεται}
reference: {en: Supporting document, el: Έγγραφο τεκμηρίωσης}
i_attest: {en: I attest, el: Βεβαιώνω}
how_to_attest:
  en: "No calculation can confirm these. For each one that is true, give its document, then tick it or press Enter. Your name is printed beside it in the report."
  el: "Αυτά δεν επιβεβαιώνονται με υπολογισμό. Για καθένα που ισχύει, δώστε το έγγραφό του και σημειώστε το ή πατήστε Enter. Το όνομά σας τυπώνεται δίπλα του στο τεύχος."
nothing_to_attest:
  en: No check has asked for an attestation so far.
  el: Κανένας έλεγχος δεν έχει ζητήσει ως τώρα βεβαίωση.
name_first: {en: First give the name of the person who attests., el: Δώστε πρώτα το όνομα εκείνου που βεβαιώνει.}
reference_first: {en: First give the supporting document., el: Δώστε πρώτα το έγγραφο τεκμηρίωσης.}
name_in_all: {en: Put this name on all that are attested, el: Με αυτό το όνομα όλες οι βεβαιώσεις}
