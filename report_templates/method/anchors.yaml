- structures: [embedded_wall]
  checks: &anchors [anchor.free_length, anchor.pullout, anchor.tendon*, anchor.test_load, anchor.loss]
  title: &title {en: Anchors, el: Αγκύρια}
  text:
    en: The design force is the greater of that from the analysis and the factored service force, which is at least the prestress. It meets the pull-out resistance, from the declared bond or from tests, and the strength of the tendon. The bond must start beyond the active wedge. The test load, and the loss of a neighbouring anchor, are checked too.
    el: Δύναμη σχεδιασμού είναι η μεγαλύτερη από εκείνη της ανάλυσης και την προσαυξημένη δύναμη λειτουργίας, που είναι τουλάχιστον η προένταση. Συγκρίνεται με την αντίσταση εξόλκευσης, από τη δηλωμένη συνάφεια ή από δοκιμές, και με την αντοχή του τένοντα. Η πάκτωση πρέπει να αρχίζει πέρα από το ενεργητικό πρίσμα. Ελέγχονται επίσης το φορτίο δοκιμής και η απώλεια γειτονικού αγκυρίου.
- structures: [soil_nail_wall]
  checks: *anchors
  title: *title
  text:
    en: Beside nails, the service force of an anchor is its lock-off load. With its factor it meets the pull-out resistance, from the declared bond or from tests, and the strength of the tendon. The bond must start beyond the active wedge. The test load, and the loss of a neighbouring anchor, are checked too.
    el: Μαζί με ήλους, δύναμη λειτουργίας του αγκυρίου είναι η προέντασή του. Με τον συντελεστή της συγκρίνεται με την αντίσταση εξόλκευσης, από τη δηλωμένη συνάφεια ή από δοκιμές, και με την αντοχή του τένοντα. Η πάκτωση πρέπει να αρχίζει πέρα από το ενεργητικό πρίσμα. Ελέγχονται επίσης το φορτίο δοκιμής και η απώλεια γειτονικού αγκυρίου.
