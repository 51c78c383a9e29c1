- structures: [slope]
  checks: [slope.own_search]
  title: {en: Independent search, el: Ανεξάρτητη αναζήτηση}
  text:
    en: Whatever surface or limits are declared, the whole section is also searched with circles and with polylines. If a pass could rest on the base or the ends of the section, the search is repeated with the ground continued. Each reinforcing member gives the least of its strength, its bond behind the surface, and its head with the bond in front.
    el: Ανεξάρτητα από τη δηλωμένη επιφάνεια ή τα δηλωμένα όρια, όλη η διατομή εξετάζεται με κύκλους και με πολυγωνικές επιφάνειες. Αν η επάρκεια μπορεί να οφείλεται στο υπόβαθρο ή στα άκρα της διατομής, η αναζήτηση επαναλαμβάνεται με το έδαφος να συνεχίζεται. Κάθε στοιχείο οπλισμού δίνει το ελάχιστο από την αντοχή του, τη συνάφεια πίσω από την επιφάνεια, και την κεφαλή μαζί με τη συνάφεια εμπρός.
- structures: [slope]
  codes: [ec7, ec7-gr]
  checks: [ec7.overall_stability]
  title: {en: Design values, el: Τιμές σχεδιασμού}
  text:
    en: Each design case is searched afresh, with tan φ′d = tan φ′ / γφ, c′d = c′ / γc and its own factors on loads and reinforcement. The safety lies in these factors, so the factor of safety shown is what remains over them, and must reach 1.
    el: Κάθε περίπτωση σχεδιασμού αναζητείται εξαρχής, με tan φ′d = tan φ′ / γφ, c′d = c′ / γc και τους δικούς της συντελεστές φορτίων και οπλισμού. Η ασφάλεια περιέχεται στους συντελεστές αυτούς, οπότε ο συντελεστής ασφάλειας που δίνεται είναι το επιπλέον περιθώριο και πρέπει να φτάνει το 1.
- structures: [slope]
  checks: [slope.infinite]
  title: {en: Sliding parallel to the slope, el: Ολίσθηση παράλληλα στο πρανές}
  text:
    en: A layer of the declared depth slides on a plane parallel to the steepest ground over each stratum, as on an infinite slope. The shear strength of the plane, with the declared pore pressure, is compared with the shear stress on it. Loads and reinforcement are left out.
    el: Στρώμα του δηλωμένου πάχους ολισθαίνει σε επίπεδο παράλληλο προς τη μέγιστη κλίση του εδάφους πάνω από κάθε στρώση, ως απειρομήκες πρανές. Η διατμητική αντοχή του επιπέδου, με τη δηλωμένη πίεση πόρων, συγκρίνεται με τη διατμητική τάση σε αυτό. Φορτία και οπλισμός δεν λαμβάνονται.
- structures: [slope]
  checks: [rock_circular.stability]
  title: {en: Broken rock, el: Κατακερματισμένη βραχόμαζα}
  text:
    en: Closely jointed rock is taken to fail like soil. In place of the charts of Hoek and Bray, Bishop's circles are searched without a tension crack and with cracks up to half the height, and the least factor governs.
    el: Η έντονα κατακερματισμένη βραχόμαζα θεωρείται ότι αστοχεί όπως το έδαφος. Αντί των διαγραμμάτων Hoek και Bray, αναζητούνται κύκλοι Bishop χωρίς εφελκυστική ρωγμή και με ρωγμές έως το μισό του ύψους, και ισχύει ο μικρότερος συντελεστής.
- structures: [slope]
  checks: [slope.existing_slip]
  title: {en: The old slip, el: Παλαιά ολίσθηση}
  text:
    en: The old surface has its residual strength. It is calculated as declared, and new surfaces that follow any part of it are searched too. Without an earthquake the strengths are characteristic, and the factor required is that which the design states, at least 1.1.
    el: Η παλαιά επιφάνεια έχει την παραμένουσα αντοχή της. Υπολογίζεται όπως δηλώνεται, και αναζητούνται νέες επιφάνειες που ακολουθούν οποιοδήποτε τμήμα της. Χωρίς σεισμό οι αντοχές είναι χαρακτηριστικές και απαιτείται ο συντελεστής που ορίζει η μελέτη, τουλάχιστον 1,1.
- structures: [slope]
  checks: [slope.pile_shear*]
  title: {en: Piles, el: Πάσσαλοι}
  text:
    en: A pile carries across the slip the greatest shear of any balanced diagram of pressures within Broms's limit pressures and its own resistances in shear and bending. That is compared with the shear which brings the critical surface without piles to the required factor.
    el: Κάθε πάσσαλος αναλαμβάνει στην ολίσθηση τη μέγιστη τέμνουσα που δίνει ισορροπούν διάγραμμα πιέσεων, εντός των οριακών αντιδράσεων του Broms και των αντοχών του σε διάτμηση και κάμψη. Αυτή συγκρίνεται με την τέμνουσα που εξασφαλίζει τον απαιτούμενο συντελεστή στην κρίσιμη επιφάνεια του πρανούς χωρίς πασσάλους.
