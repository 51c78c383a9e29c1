# geocheck --help. An option is found by its command and name, or by its name alone.
usage: {en: usage, el: χρήση}
group.commands: {en: commands, el: εντολές}
group.options: {en: options, el: επιλογές}
group.positional arguments: {en: arguments, el: ορίσματα}

about.geocheck:
  en: Recalculate a declared wall, slope or rock excavation against a design code.
  el: Επανυπολογίζει έναν δηλωμένο τοίχο, πρανές ή όρυγμα σε βράχο σύμφωνα με κανονισμό.
after.geocheck:
  en: "Exit status: 0 pass, 1 fail, 2 invalid input or usage, 3 incomplete. Στα ελληνικά: --help --lang el"
  el: "Κωδικός εξόδου: 0 επαρκεί, 1 δεν επαρκεί, 2 μη έγκυρα δεδομένα ή χρήση, 3 ελλιπής έλεγχος."
about.check: {en: check declarations, el: ελέγχει δηλώσεις}
about.explain: {en: show how a check or a symbol was found, el: δείχνει πώς προέκυψε ένας έλεγχος ή ένα σύμβολο}
about.import: {en: start a declaration from a section in a DXF drawing, el: ξεκινά δήλωση από διατομή σε σχέδιο DXF}
about.new: {en: write a commented example to start from, el: γράφει σχολιασμένο παράδειγμα για αφετηρία}
about.rules:
  en: list the rules; for one structure, with formulas, tables and files
  el: απαριθμεί τους κανόνες· για μία κατασκευή, με σχέσεις, πίνακες και αρχεία
about.schema: {en: print the JSON Schema of a declaration, el: τυπώνει το JSON Schema μιας δήλωσης}
about.diff: {en: show what changed in a resubmission, el: δείχνει τι άλλαξε σε μια επανυποβολή}
about.size: {en: find the value of a field that passes nearest to failure, el: βρίσκει την τιμή ενός κλειδιού που επαρκεί οριακά}
about.study: {en: repeat a check over one or two keys, el: επαναλαμβάνει τον έλεγχο μεταβάλλοντας ένα ή δύο κλειδιά}
about.sign: {en: sign a PDF report, el: υπογράφει τεύχος PDF}
after.sign:
  en: The passphrase or PIN is asked for, or taken from GEOCHECK_KEY_PASSPHRASE.
  el: Ο κωδικός ή το PIN ζητείται, ή λαμβάνεται από το GEOCHECK_KEY_PASSPHRASE.
about.verify:
  en: check the signatures of a report, and calculate it again
  el: επαληθεύει τις υπογραφές ενός τεύχους και το επανυπολογίζει
about.batch: {en: check every declaration in a folder, el: ελέγχει όλες τις δηλώσεις ενός φακέλου}
about.serve: {en: serve the web page and the API, el: διαθέτει την ιστοσελίδα και το API}
after.serve:
  en: GEOCHECK_TOKEN sets a bearer token; off loopback it is required.
  el: Το GEOCHECK_TOKEN ορίζει το διακριτικό πρόσβασης· απαιτείται όταν η διεύθυνση δεν είναι τοπική.
about.validate:
  en: run the reference cases, and write the validation record
  el: εκτελεί τις περιπτώσεις αναφοράς και γράφει το αρχείο επαλήθευσης

help: {en: show this help, el: δείχνει αυτή τη βοήθεια}
version: {en: show the version, el: δείχνει την έκδοση}
lang: &language {en: language of the output, el: γλώσσα των αποτελεσμάτων}
first_lang: *language
format: {en: "text for people, or JSON for programs", el: "κείμενο για ανάγνωση, ή JSON για προγράμματα"}
file: &file
  en: a declaration in YAML, JSON, .xlsx, .ods, .xls or .csv, or a PDF report
  el: δήλωση σε YAML, JSON, .xlsx, .ods, .xls ή .csv, ή τεύχος PDF
files: *file
structure: {en: "such as slope or reinforced_earth_wall", el: "π.χ. slope ή reinforced_earth_wall"}
column: {en: the section to take from a workbook that has several, el: "η διατομή, αν το βιβλίο εργασίας έχει πολλές"}
rules: {en: folder of rules that add to or amend the stock ones, el: φάκελος κανόνων που συμπληρώνουν ή τροποποιούν τους βασικούς}
detail: {en: a summary leaves out the calculations and the annexes, el: το συνοπτικό τεύχος (summary) παραλείπει τους υπολογισμούς και τα παραρτήματα}
logo: {en: "a firm's logo for the cover, as PNG or JPEG", el: "λογότυπο του γραφείου για το εξώφυλλο, σε PNG ή JPEG"}
waivers: {en: "the authority's file of accepted deviations", el: το αρχείο της Υπηρεσίας με τις αποδεκτές αποκλίσεις}
report: {en: OUT.pdf or OUT.html; may repeat, el: OUT.pdf ή OUT.html· επαναλαμβάνεται}
step: {en: "such as '0.1 m'; 0.05 m for lengths unless given", el: "π.χ. «0,1 m»· για μήκη 0,05 m αν δεν δοθεί"}
low: {en: least value to try, el: ελάχιστη τιμή δοκιμής}
high: {en: greatest value to try, el: μέγιστη τιμή δοκιμής}
jobs: {en: "worker processes (default: one for each core)", el: "διεργασίες (προεπιλογή: μία ανά πυρήνα)"}
timeout: {en: "for one calculation (default %(default)s)", el: "για έναν υπολογισμό (προεπιλογή %(default)s)"}
memory: {en: "for one worker (default %(default)s)", el: "για μία διεργασία (προεπιλογή %(default)s)"}
trust: {en: trusted roots; may repeat, el: έμπιστα πιστοποιητικά ρίζας· επαναλαμβάνεται}
crl: {en: a revocation list; may repeat, el: λίστα ανάκλησης· επαναλαμβάνεται}

check.report:
  en: OUT.pdf or OUT.html; OUT.dxf, the section with its critical surface; or OUT.xlsx, a copy of the workbook with the results; may repeat
  el: OUT.pdf ή OUT.html· OUT.dxf, η διατομή με την κρίσιμη επιφάνειά της· ή OUT.xlsx, αντίγραφο του βιβλίου εργασίας με τα αποτελέσματα· επαναλαμβάνεται
name:
  en: a check or a symbol, by its name or as the report prints it
  el: έλεγχος ή σύμβολο, με το όνομά του ή όπως τυπώνεται στο τεύχος
explain.depth:
  en: "follow the formulas so far (default: to the inputs)"
  el: "πόσα βήματα των σχέσεων ακολουθούνται (προεπιλογή: έως τα δεδομένα)"
new.output: &output {en: ".yaml or .xlsx; default: standard output", el: ".yaml ή .xlsx· προεπιλογή: η οθόνη"}
new.force: &force {en: overwrite FILE, el: αντικαθιστά το FILE}
new.kind:
  en: "give the keys of another kind than the example's, such as geogrid"
  el: "δίνει τα κλειδιά άλλου είδους από του παραδείγματος, π.χ. geogrid"
new.propose:
  en: start from this declaration, and propose its reinforcement
  el: ξεκινά από αυτή τη δήλωση και προτείνει τον οπλισμό της
import.drawing: {en: the drawing, el: το σχέδιο}
import.output: *output
import.force: *force
import.structure:
  en: slope (the default), reinforced_earth_wall, soil_nail_wall, reinforced_slope or embedded_wall
  el: slope (προεπιλογή), reinforced_earth_wall, soil_nail_wall, reinforced_slope ή embedded_wall
import.unit:
  en: "of the drawing (default: the one that it states, if that gives a likely size)"
  el: "μονάδα του σχεδίου (προεπιλογή: αυτή που δηλώνει, αν δίνει εύλογο μέγεθος)"
import.section:
  en: which of several, by its number or words of its title; all takes the whole sheet as one
  el: ποια από τις διατομές, με τον αριθμό ή λέξεις του τίτλου της· με all όλο το σχέδιο λογίζεται ως μία
import.layer:
  en: "what a layer is: ground, design, soil, fill, base, water, flood, member, anchor, prop, pile, wall, load or ignore; may repeat"
  el: "τι είναι ένα επίπεδο: ground (έδαφος), design (τελική επιφάνεια), soil (στρώση), fill (οπλισμένο επίχωμα), base (βάση), water (νερό), flood (ανώτατη στάθμη), member (οπλισμός), anchor (αγκύριο), prop (αντηρίδα), pile (πάσσαλος), wall (τοίχος), load (φορτίο) ή ignore (αγνοείται)· επαναλαμβάνεται"
import.exaggeration:
  en: how many times larger the heights are drawn than the lengths
  el: πόσες φορές μεγαλύτερη είναι η κλίμακα των υψών από των μηκών
import.list: {en: only list the sections and the layers, el: απαριθμεί μόνο τις διατομές και τα επίπεδα}
rules.code: {en: of this code alone, el: μόνο αυτού του κανονισμού}
diff.old: {en: the earlier submission, el: η προηγούμενη υποβολή}
diff.new: {en: the new submission, el: η νέα υποβολή}
size.vary: {en: such as reinforcement.layers.length, el: π.χ. reinforcement.layers.length}
study.vary:
  en: "such as height=4:8:0.5 or height=4,6,7.5; once or twice. Keys with commas between them move together, and values that end in *FIELD are multiples of it"
  el: "π.χ. height=4:8:0.5 ή height=4,6,7.5· μία ή δύο φορές. Κλειδιά χωρισμένα με κόμμα κινούνται μαζί, και τιμές που τελειώνουν σε *FIELD είναι πολλαπλάσιά του"
study.link: {en: "a key that follows another, such as length=0.7*height; may repeat", el: "κλειδί που ακολουθεί άλλο, π.χ. length=0.7*height· επαναλαμβάνεται"}
study.show: {en: "a figure to add, such as external.sliding.demand; may repeat", el: "πρόσθετο μέγεθος, π.χ. external.sliding.demand· επαναλαμβάνεται"}
study.size: {en: a key to size at each point, el: κλειδί που διαστασιολογείται σε κάθε σημείο}
study.size_for: {en: size for this check alone; may repeat, el: διαστασιολόγηση μόνο για αυτόν τον έλεγχο· επαναλαμβάνεται}
study.report: {en: "OUT.pdf, OUT.html or OUT.xlsx; may repeat", el: "OUT.pdf, OUT.html ή OUT.xlsx· επαναλαμβάνεται"}
sign.report: &pdf {en: a report that check wrote, el: τεύχος που έγραψε η εντολή check}
verify.report: *pdf
sign.key: {en: "PKCS#12 file", el: "αρχείο PKCS#12"}
sign.pkcs11: {en: "the PKCS#11 library of a token", el: "η βιβλιοθήκη PKCS#11 μιας συσκευής υπογραφής"}
sign.token: {en: "which token, if there are several", el: "ποια συσκευή, αν υπάρχουν πολλές"}
sign.key_label: {en: "which key and certificate on it, if there are several", el: "ποιο κλειδί και πιστοποιητικό της, αν υπάρχουν πολλά"}
sign.role: {en: the box in which the signature appears, el: το πλαίσιο στο οποίο εμφανίζεται η υπογραφή}
sign.timestamp: {en: RFC 3161 timestamp service, el: υπηρεσία χρονοσήμανσης RFC 3161}
sign.long_term:
  en: embed revocation data and an archive timestamp (PAdES B-LTA); needs --timestamp and --trust
  el: ενσωματώνει στοιχεία ανάκλησης και χρονοσήμανση αρχειοθέτησης (PAdES B-LTA)· απαιτεί --timestamp και --trust
sign.output: {en: the signed report, el: το υπογεγραμμένο τεύχος}
sign.waivers: &own
  en: "the authority's own file, to confirm the waivers in the report"
  el: το αρχείο της ίδιας της Υπηρεσίας, για επιβεβαίωση των αποκλίσεων του τεύχους
verify.waivers: *own
batch.folder: {en: the submission, el: η υποβολή}
batch.out: {en: for the results and the register, el: για τα αποτελέσματα και το μητρώο}
batch.reports: {en: also write these; may repeat, el: γράφει και αυτά τα τεύχη· επαναλαμβάνεται}
serve.port: {en: "default %(default)s", el: "προεπιλογή %(default)s"}
serve.host: {en: "default %(default)s", el: "προεπιλογή %(default)s"}
serve.allow_host: {en: the public name of a proxy; may repeat, el: το δημόσιο όνομα διακομιστή μεσολάβησης· επαναλαμβάνεται}
serve.queue:
  en: requests that may wait for a worker (default %(default)s)
  el: αιτήματα που μπορούν να αναμένουν (προεπιλογή %(default)s)
