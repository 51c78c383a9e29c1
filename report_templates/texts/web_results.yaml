pending: {en: pending, el: σε αναμονή}
pending_reason: {en: It waits for a search., el: Αναμένει αναζήτηση.}
still_pending: {en: "Checks still pending: {count}", el: "Έλεγχοι σε αναμονή: {count}"}
last_checks: {en: The last checks are under way., el: Οι τελευταίοι έλεγχοι είναι σε εξέλιξη.}
unfinished: {en: NOT CALCULATED, el: ΔΕΝ ΥΠΟΛΟΓΙΣΤΗΚΕ}
again: {en: Try again, el: Νέα προσπάθεια}
to_the_field: {en: Go to the field, el: Στο πεδίο}
governing: {en: Governing checks, el: Κρίσιμοι έλεγχοι}
all_checks: {en: "All {count} checks", el: "Όλοι οι έλεγχοι ({count})"}
unverified: {en: "Not verified: {count}", el: "Δεν επαληθεύτηκαν: {count}"}
figure: {en: Drawing, el: Σχέδιο}
section: {en: Section, el: Διατομή}
enlarge: {en: Enlarge, el: Μεγέθυνση}
reduce: {en: Close, el: Κλείσιμο}
surface: {en: Critical surface, el: Κρίσιμη επιφάνεια}
whole_surface: {en: Show it whole, el: Δείτε την ολόκληρη}
failing: {en: Failing layer or support, el: Οπλισμός ή στήριξη που αστοχεί}
points_help:
  en: Drag a point, or move it with the arrow keys (with Shift, ten times as far). Page Up and Page Down go to the next point.
  el: Σύρετε ένα σημείο ή μετακινήστε το με τα βέλη (με Shift, δεκαπλάσιο βήμα). Τα Page Up και Page Down οδηγούν στο επόμενο σημείο.
declared: {en: Declared value, el: Δηλωμένη τιμή}
required: {en: Required, el: Απαίτηση}
click_symbol: {en: Click a symbol to see how it was found., el: Πατήστε ένα σύμβολο για να δείτε πώς προέκυψε.}
go_to: {en: "Edit: {name}", el: "Επεξεργασία: {name}"}
inputs: {en: "Inputs that it rests on ({count})", el: "Δεδομένα στα οποία βασίζεται ({count})"}
all_cases: {en: "All cases ({count})", el: "Όλες οι περιπτώσεις ({count})"}
