- structures: [pile]
  checks: [ec7.pile.compression, ec7.pile.compression_r2, ec7.pile.calculated, ec7.pile.tension, ec7.pile.tension_r2]
  title: {el: Φορτίο σχεδιασμού, en: Design load}
  text:
    el: Τα αξονικά φορτία της κεφαλής συνδυάζονται κατά το EN 1990, με κάθε μεταβλητή δράση διαδοχικά ως επικρατέστερη. Τα ευνοϊκά μόνιμα φορτία αφαιρούνται και τα ευνοϊκά μεταβλητά παραλείπονται. Στις τυχηματικές και σεισμικές καταστάσεις οι δράσεις δεν προσαυξάνονται. Το ίδιο βάρος του πασσάλου και η αρνητική τριβή μετρούν μόνο αν δηλώνονται ως φορτία.
    en: The axial loads at the head are combined by EN 1990, each variable action leading in turn. Favourable permanent loads are subtracted, and favourable variable ones left out. In accidental and seismic situations the actions are not factored. The weight of the pile and negative skin friction count only if they are declared as loads.
- structures: [pile]
  checks: [ec7.pile.compression, ec7.pile.calculated]
  title: {el: Φέρουσα ικανότητα σε θλίψη, en: Resistance in compression}
  text:
    el: Από δοκιμαστικές φορτίσεις ή εδαφικές τομές, χαρακτηριστική αντοχή είναι η μικρότερη από τη μέση και την ελάχιστη οριακή αντοχή, καθεμία διαιρεμένη με τον συντελεστή συσχέτισής της. Από χαρακτηριστικές μοναδιαίες αντιστάσεις, είναι το άθροισμα αιχμής και πλευρικής τριβής. Διαιρείται με τους επιμέρους συντελεστές και, αν είναι υπολογιστική, με τον συντελεστή προσομοιώματος, και συγκρίνεται με το φορτίο σχεδιασμού.
    en: From load tests or ground profiles, the characteristic resistance is the lesser of the mean and the least ultimate resistance, each over its correlation factor. From characteristic unit resistances, it is the sum of base and shaft. It is divided by the partial factors and, if it is calculated, by the model factor, and is compared with the design load.
- structures: [pile]
  checks: [ec7.pile.tension]
  title: {el: Αντοχή σε εφελκυσμό, en: Resistance in tension}
  text:
    el: Η αντοχή σε εξόλκευση προκύπτει από δοκιμαστικές φορτίσεις σε εφελκυσμό ή από την πλευρική τριβή μόνο, με τους ίδιους συντελεστές συσχέτισης και με τον επιμέρους συντελεστή του εφελκυσμού. Συγκρίνεται με την εφελκυστική δύναμη σχεδιασμού που απομένει μετά την αφαίρεση των μόνιμων θλιπτικών φορτίων.
    en: The resistance to pulling out comes from load tests in tension, or from the shaft alone, with the same correlation factors and the partial factor for tension. It is compared with the design pull that remains once the permanent compressive loads are subtracted.
- structures: [pile, limit_state]
  codes: [ec7-gr]
  checks: ["*_r2"]
  title: {el: Συντελεστές αντίστασης στον σεισμό, en: Factors on resistance in an earthquake}
  text:
    el: Κατά το Εθνικό Προσάρτημα, οι επιμέρους συντελεστές αντίστασης του εδάφους είναι μοναδιαίοι στη σεισμική κατάσταση. Ο έλεγχος επαναλαμβάνεται συμβουλευτικά με την ομάδα R2, επειδή το Εθνικό Προσάρτημα του EN 1998-5, που μπορεί να ορίζει διαφορετικά, δεν ήταν διαθέσιμο.
    en: By the National Annex, the partial factors on the resistance of the ground are 1 in the seismic situation. The check is repeated with set R2, as advice, because the National Annex to EN 1998-5, which may say otherwise, was not at hand.
- structures: [pile]
  checks: [ec7.upl]
  title: {el: Ανύψωση του εδαφικού στερεού, en: Uplift of the block of ground}
  text:
    el: Ο εφελκυόμενος πάσσαλος μπορεί να ανυψώσει το έδαφος που του αναλογεί. Τα εφελκυστικά φορτία και η άνωση στη βάση του στερεού συγκρίνονται με τα σταθεροποιητικά φορτία, το ολικό βάρος του στερεού και τη δηλωμένη διάτμηση στις παρειές του, με τους συντελεστές της οριακής κατάστασης UPL.
    en: A pulled pile may lift its share of the ground. The pull and the water force under the block are compared with the loads that hold it down, the total weight of the block and any declared shear on its sides, with the factors of the limit state UPL.
