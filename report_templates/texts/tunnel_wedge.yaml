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
  en: "In m, right and up from the middle of the floor, and along the axis: the apex is at {apex}, and the edges meet the opening at {ends}. The joints' traces add up to {outline} m."
  el: "Σε m, δεξιά και πάνω από το μέσο του δαπέδου, και κατά τον άξονα: η κορυφή βρίσκεται στο {apex} και οι ακμές συναντούν την εκσκαφή στα {ends}. Τα ίχνη των ασυνεχειών έχουν συνολικό μήκος {outline} m."
hollow:
  en: "The tetrahedron of these four points holds {whole} m³, of which {lost} m³ lie in the opening and {volume} m³ are the wedge. Of its faces, there remain in the rock: {areas}."
  el: "Το τετράεδρο των τεσσάρων σημείων έχει όγκο {whole} m³· τα {lost} m³ βρίσκονται μέσα στην εκσκαφή και τα {volume} m³ είναι η σφήνα. Από τις έδρες του μένουν στον βράχο: {areas}."
face: {en: "{joint} {area} of {whole} m²", el: "{joint} {area} από {whole} m²"}
bare: {en: "With no support: {parts}.", el: "Χωρίς υποστήριξη: {parts}."}
axis: {en: Axis of the tunnel, el: Άξονας της σήραγγας}
looking:
  en: "Looking along the axis, towards {trend}°. A block code says whether the wedge lies above (U) or below (L) each joint."
  el: "Όψη κατά τον άξονα, προς {trend}°. Ο κωδικός κάθε σφήνας δηλώνει αν βρίσκεται πάνω (U) ή κάτω (L) από κάθε ασυνέχεια."
