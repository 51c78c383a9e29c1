# The page: starting from a drawing.
title: {en: "Import {name}", el: "Εισαγωγή από το {name}"}
sections: {en: Section, el: Διατομή}
section: {en: "Section {number}", el: "Διατομή {number}"}
structure: {en: Structure, el: Κατασκευή}
unit: {en: Unit of the drawing, el: Μονάδα του σχεδίου}
choose_unit: {en: Choose…, el: Επιλέξτε…}
exaggeration: {en: Heights magnified by, el: Μεγέθυνση υψών}
bad_exaggeration: {en: Give a magnification from 0.01 to 1000., el: "Δώστε μεγέθυνση από 0,01 έως 1000."}
as_one: {en: All one section, el: Όλα μία διατομή}
layers: {en: What each layer is, el: Τι είναι κάθε επίπεδο}
hidden: {en: frozen or off, el: παγωμένο ή σβηστό}
notes: {en: What was read and what was left out, el: Τι διαβάστηκε και τι παραλείφθηκε}
picture: {en: The section as it was read, el: Η διατομή όπως διαβάστηκε}
reading: {en: Reading the drawing…, el: Ανάγνωση του σχεδίου…}
too_large:
  en: The drawing is too large for the page. Save the section alone in a file of its own, or use geocheck import.
  el: Το σχέδιο είναι πολύ μεγάλο για τη σελίδα. Αποθηκεύστε μόνο τη διατομή σε χωριστό αρχείο ή χρησιμοποιήστε την εντολή geocheck import.
to_fill: {en: "Blanks to fill in: {count}", el: "Κενά προς συμπλήρωση: {count}"}
blanks:
  en: A drawing gives no parameters. You fill them in next.
  el: Το σχέδιο δεν δίνει παραμέτρους. Θα τις συμπληρώσετε στη συνέχεια.
open: {en: Open the section, el: Άνοιγμα της διατομής}
cancel: {en: Cancel, el: Άκυρο}
role_ground: {en: Ground surface, el: Επιφάνεια εδάφους}
role_design: {en: Finished surface, el: Τελική επιφάνεια}
role_soil: {en: Stratum, el: Στρώση}
role_unknown: {en: "Stratum, presumably", el: Μάλλον στρώση}
role_fill: {en: Reinforced fill, el: Οπλισμένο επίχωμα}
role_base: {en: Hard base, el: Βάση της διατομής}
role_water: {en: Water, el: Νερό}
role_flood: {en: Extreme water level, el: Ανώτατη στάθμη νερού}
role_member: {en: Reinforcement or nails, el: Οπλισμός ή ήλοι}
role_anchor: {en: Anchors, el: Αγκύρια}
role_prop: {en: Props, el: Αντηρίδες}
role_pile: {en: Piles, el: Πάσσαλοι}
role_wall: {en: Wall, el: Τοίχος}
role_load: {en: Surcharge, el: Επιφόρτιση}
role_ignore: {en: Leave out, el: Παράλειψη}
