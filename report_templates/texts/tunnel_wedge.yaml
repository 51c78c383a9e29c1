title: {en: Rock wedges round a tunnel, el: Βραχοσφήνες σήραγγας}
unbounded:
  en: Three joints share a line, two meet along the axis, or one lies along a side. They cut out a prism or slab without end, which is not analysed and needs a calculation of its own.
  el: Τρεις ασυνέχειες έχουν κοινή ευθεία, δύο τέμνονται παράλληλα προς τον άξονα, ή μία είναι παράλληλη σε πλευρά της διατομής. Σχηματίζουν πρίσμα ή πλάκα απεριόριστου μήκους, που δεν αναλύεται και απαιτεί χωριστό υπολογισμό.
not_convex:
  en: The corners must go once round a convex section. Block theory as applied here does not hold for a section with a re-entrant corner.
  el: Οι κορυφές πρέπει να διατρέχουν μία φορά κυρτή διατομή. Η θεωρία τεμαχών, όπως εφαρμόζεται εδώ, δεν ισχύει σε διατομή με εισέχουσα γωνία.
odd_size:
  en: "The section must be from {least} m to {most} m wide and high. Check coordinates_in."
  el: "Το πλάτος και το ύψος της διατομής πρέπει να είναι από {least} m έως {most} m. Ελέγξτε το coordinates_in."
rise_too_great:
  en: The rise must not exceed the height, nor half the width.
  el: Το βέλος δεν πρέπει να υπερβαίνει το ύψος ούτε το μισό πλάτος.
not_all_drawn:
  en: "At most the {most} weakest wedges are drawn, and none of less than 10 litres."
  el: "Σχεδιάζονται το πολύ οι {most} ασθενέστερες σφήνες, και καμία μικρότερη από 10 λίτρα."
measures:
  en: "The apex is at {apex} m, right and up from the middle of the floor. The wedge is {length} m long, and its joints' traces add up to {outline} m."
  el: "Η κορυφή βρίσκεται στο σημείο {apex} m, δεξιά και πάνω από το μέσο του δαπέδου. Η σφήνα έχει μήκος {length} m και τα ίχνη των ασυνεχειών της συνολικά {outline} m."
axis: {en: Axis of the tunnel, el: Άξονας της σήραγγας}
looking:
  en: "Looking along the axis, towards {trend}°. A block code says whether the wedge lies above (U) or below (L) each joint."
  el: "Όψη κατά τον άξονα, προς {trend}°. Ο κωδικός κάθε σφήνας δηλώνει αν βρίσκεται πάνω (U) ή κάτω (L) από κάθε ασυνέχεια."
