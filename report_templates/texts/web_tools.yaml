# The auditor's tools on the page.
audit_a_submission: {en: Audit a submission, el: Έλεγχος υποβολής}
running: {en: Calculating…, el: Γίνεται υπολογισμός…}
seconds: {en: "{count} s", el: "{count} s"}
cancel: {en: Cancel, el: Διακοπή}
cancelled: {en: Cancelled. There is no result., el: Διακόπηκε. Δεν υπάρχει αποτέλεσμα.}
finished: {en: Finished., el: Ολοκληρώθηκε.}
broken_off: {en: The connection was lost before the answer came., el: Η σύνδεση χάθηκε πριν έρθει η απάντηση.}
stale: {en: "The design has changed since, so this no longer describes it.", el: "Η δήλωση άλλαξε στο μεταξύ, και τα παρακάτω δεν την αφορούν πια."}
too_large:
  en: Together the files are larger than the 2 MB that the server takes. Use the command.
  el: Τα αρχεία ξεπερνούν μαζί τα 2 MB που δέχεται ο εξυπηρετητής. Χρησιμοποιήστε την εντολή.
choose: {en: Choose…, el: Επιλέξτε…}
choose_file: {en: Choose a file…, el: Επιλογή αρχείου…}
choose_files: {en: Choose files…, el: Επιλογή αρχείων…}
none: {en: None, el: Κανένα}
search: {en: Search by title, el: Αναζήτηση με τον τίτλο}
all_entries: {en: all, el: όλα}
from: {en: From, el: Από}
to: {en: To, el: Έως}
step: {en: Step, el: Βήμα}
automatic: {en: automatic, el: αυτόματα}
check: {en: Check, el: Έλεγχος}
verdict: {en: Verdict, el: Αποτέλεσμα}
save_xlsx: {en: Download the workbook, el: Λήψη βιβλίου εργασίας}
save_html: {en: Download for printing, el: Λήψη για εκτύπωση}
save_pdf: {en: Download the PDF, el: Λήψη PDF}

claims: {en: Claims, el: Τιμές μελέτης}
claims_about:
  en: Enter what the submitted calculation states. Each value is set beside ours, and becomes part of the declaration and its report.
  el: Δώστε τις τιμές της υποβληθείσας μελέτης. Καθεμία συγκρίνεται με τη δική μας και περνά στη δήλωση και στο τεύχος.
general: {en: Figures that belong to no one case, el: Γενικά μεγέθη}
case: {en: Case and location, el: Περίπτωση και θέση}
governing_row: {en: The one that governs, el: Η κρίσιμη}
figure: {en: Figure, el: Μέγεθος}
sides: {en: The check, el: Ο έλεγχος}
symbols: {en: What it rests on, el: Ενδιάμεσα μεγέθη}
demand: {en: Demand, el: Απαίτηση}
capacity: {en: Capacity, el: Ικανότητα}
utilisation: {en: Utilisation, el: Εκμετάλλευση}
factor_of_safety: {en: Factor of safety, el: Συντελεστής ασφαλείας}
claimed: {en: Submitted value, el: Τιμή της μελέτης}
calculated: {en: Calculated, el: Υπολογίστηκε}
difference: {en: Difference, el: Απόκλιση}
add_claim: {en: Add and compare, el: Προσθήκη και σύγκριση}
remove: {en: Remove, el: Αφαίρεση}
claim_pass: {en: Agrees, el: Συμφωνεί}
claim_fail: {en: Disagrees, el: Δεν συμφωνεί}
claim_warning: {en: Differs, el: Αποκλίνει}
claim_not_verified: {en: Not calculated, el: Δεν υπολογίστηκε}
claim_invalid: {en: Cannot be read, el: Δεν διαβάζεται}

compare: {en: Compare, el: Σύγκριση}
compare_about:
  en: Shows which inputs and which checks differ between the design on screen and another submission.
  el: Δείχνει ποια δεδομένα και ποιοι έλεγχοι διαφέρουν ανάμεσα στην ανοιχτή δήλωση και σε άλλη υποβολή.
other_file: {en: "The other submission: a declaration, a workbook or a report", el: "Η άλλη υποβολή: δήλωση, βιβλίο εργασίας ή τεύχος"}
other_is: {en: It is, el: Είναι}
earlier: {en: the earlier one, el: η προηγούμενη}
later: {en: the later one, el: η νεότερη}
section: {en: Section, el: Διατομή}
on_screen: {en: The design on screen, el: Η ανοιχτή δήλωση}
changed_inputs: {en: Inputs that changed, el: Δεδομένα που άλλαξαν}
changed_checks: {en: Checks that changed, el: Έλεγχοι που άλλαξαν}
nothing_changed: {en: None., el: Καμία μεταβολή.}
input: {en: Input, el: Δεδομένο}
before: {en: Before, el: Πριν}
after: {en: After, el: Μετά}

size: {en: Size, el: Διαστασιολόγηση}
size_about:
  en: Finds the value of one input at which the design only just passes. Claims and waivers are left aside.
  el: Βρίσκει την τιμή ενός δεδομένου με την οποία η λύση μόλις επαρκεί. Τιμές μελέτης και παρεκκλίσεις δεν εξετάζονται.
sized_key: {en: Input to size, el: Δεδομένο προς διαστασιολόγηση}
find: {en: Find the value, el: Εύρεση τιμής}
with_value: {en: "With {value}:", el: "Με {value}:"}
apply: {en: "Apply {value}", el: "Εφαρμογή: {value}"}
applied: {en: "{value} is now in the design. Undo takes it back.", el: "Η τιμή {value} μπήκε στη δήλωση. Η αναίρεση την επαναφέρει."}
claims_remain:
  en: The claims stay in the declaration, and may disagree with the changed design.
  el: Οι τιμές της μελέτης μένουν στη δήλωση, και μπορεί να μη συμφωνούν με τη νέα λύση.
bad_range:
  en: The step must be positive, and the range must run upwards.
  el: Το βήμα πρέπει να είναι θετικό, και η αρχή του εύρους όχι μεγαλύτερη από το τέλος του.

study: {en: Study, el: Διερεύνηση}
study_about:
  en: Repeats the whole check over one input or two, and shows where the verdict turns.
  el: Επαναλαμβάνει όλον τον έλεγχο για ένα ή δύο δεδομένα, και δείχνει πού αλλάζει το αποτέλεσμα.
first_key: {en: Input to vary, el: Δεδομένο που μεταβάλλεται}
second_key: {en: "Second input, for a grid", el: "Δεύτερο δεδομένο, για κάνναβο"}
size_at_each: {en: Input to size at every point, el: Δεδομένο προς διαστασιολόγηση σε κάθε σημείο}
more: {en: "A second input, or sizing", el: Δεύτερο δεδομένο ή διαστασιολόγηση}
run_study: {en: Run the study, el: Εκτέλεση}
points_done: {en: "Points: {done} of {total}", el: "Σημεία: {done} από {total}"}
turns: {en: Where the verdict turns, el: Πού αλλάζει το αποτέλεσμα}
points: {en: The points, el: Τα σημεία}
same_key: {en: Choose different inputs., el: Επιλέξτε διαφορετικά δεδομένα.}
too_many_points:
  en: "The study would have {count} points, and the server takes {most}. Take longer steps, or use the command geocheck study."
  el: "Η διερεύνηση θα είχε {count} σημεία, ενώ ο εξυπηρετητής δέχεται {most}. Δώστε μεγαλύτερο βήμα ή χρησιμοποιήστε την εντολή geocheck study."

verify: {en: Verify, el: Επαλήθευση}
verify_about:
  en: Says who signed a report, whether it has changed since, and whether calculating it again gives the same. Only the files given here are used; nothing is fetched.
  el: Δείχνει ποιος υπέγραψε ένα τεύχος, αν άλλαξε έκτοτε, και αν ο επανυπολογισμός δίνει τα ίδια. Χρησιμοποιούνται μόνο τα αρχεία που δίνονται εδώ· τίποτε δεν λαμβάνεται από το δίκτυο.
signed_report: {en: Signed report (PDF), el: Υπογεγραμμένο τεύχος (PDF)}
trusted: {en: Certificates of the authorities that you trust, el: Πιστοποιητικά των αρχών που εμπιστεύεστε}
lists: {en: "Revocation lists, if you have any", el: "Λίστες ανάκλησης, αν υπάρχουν"}
verify_needs: {en: Choose the report and at least one certificate., el: Επιλέξτε το τεύχος και τουλάχιστον ένα πιστοποιητικό.}
design_verdict: {en: "The report's verdict on the design:", el: "Αποτέλεσμα του τεύχους για το έργο:"}
signatures: {en: Signatures, el: Υπογραφές}
findings: {en: Findings, el: Ευρήματα}
private_key:
  en: The file holds a private key, which is never accepted. Give the certificate alone.
  el: Το αρχείο περιέχει ιδιωτικό κλειδί, που δεν γίνεται ποτέ δεκτό. Δώστε μόνο το πιστοποιητικό.
not_sent: {en: "It holds a private key, so it was not sent.", el: "Περιέχει ιδιωτικό κλειδί, γι' αυτό δεν στάλθηκε."}
signing: {en: Signing is a command, el: Η υπογραφή γίνεται με εντολή}
signing_about:
  en: "Your key must never leave your machine, so this page does not sign. Download the report, and sign it as designer, checker or approver:"
  el: "Το κλειδί σας δεν πρέπει να φύγει από τον υπολογιστή σας, γι' αυτό η σελίδα δεν υπογράφει. Κατεβάστε το τεύχος και υπογράψτε το ως μελετητής (designer), ελεγκτής (checker) ή εγκρίνων (approver):"

register: {en: Register, el: Μητρώο}
register_about:
  en: Checks every declaration of a submission, and lists the sections worst first. Every file is accounted for.
  el: Ελέγχει όλες τις δηλώσεις μιας υποβολής και παραθέτει τις διατομές, με τη δυσμενέστερη πρώτη. Κάθε αρχείο καταγράφεται.
choose_folder: {en: Choose a folder…, el: Επιλογή φακέλου…}
surveying: {en: "Files looked at: {done} of {total}", el: "Αρχεία που εξετάστηκαν: {done} από {total}"}
checking: {en: "Declarations checked: {done} of {total}", el: "Δηλώσεις που ελέγχθηκαν: {done} από {total}"}
received:
  en: "Files that the browser handed over: {count}. It may leave out links and folders that it cannot read; the command geocheck batch reports those too."
  el: "Αρχεία που παρέδωσε ο φυλλομετρητής: {count}. Μπορεί να παραλείπει συνδέσμους και φακέλους που δεν διαβάζει· η εντολή geocheck batch αναφέρει και αυτά."
skipped: {en: "Files skipped: {count}", el: "Αρχεία που παραλείφθηκαν: {count}"}
unreadable: {en: "It cannot be read, and may hold declarations.", el: "Δεν διαβάζεται, και μπορεί να περιέχει δηλώσεις."}
no_declarations: {en: "None of the files is a declaration. Skipped: {count}.", el: "Κανένα αρχείο δεν είναι δήλωση. Παραλείφθηκαν: {count}."}
not_findings: {en: This is not what the earlier stages of the register gave., el: "Δεν πρόκειται για ό,τι έδωσαν τα προηγούμενα στάδια του μητρώου."}
file: {en: File and section, el: Αρχείο και διατομή}
governing: {en: Governing check, el: Κρίσιμος έλεγχος}
counts: {en: "Fail: {failed} · Not verified: {not_verified}", el: "Δεν επαρκούν: {failed} · Ανεπαλήθευτοι: {not_verified}"}
amended: {en: Amended rules, el: Τροποποιημένοι κανόνες}
open_row: {en: Open in the editor, el: Άνοιγμα για επεξεργασία}
