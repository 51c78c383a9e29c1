- structures: [limit_state]
  checks: [ec7.uls]
  title: {el: "Δομική και γεωτεχνική αστοχία (STR, GEO)", en: "Failure of the structure or the ground (STR, GEO)"}
  text:
    el: Τα δηλωμένα αποτελέσματα των δράσεων επαλληλίζονται γραμμικά στους συνδυασμούς του EN 1990, με κάθε μεταβλητή δράση διαδοχικά ως επικρατέστερη. Στις τυχηματικές και σεισμικές καταστάσεις δεν προσαυξάνονται. Το άθροισμα συγκρίνεται με τη δηλωμένη αντίσταση διά του επιμέρους συντελεστή της· όπου ισχύει η ομάδα M2, λαμβάνονται οι τιμές που δηλώνονται για αυτήν.
    en: The declared effects of the actions are added linearly in the combinations of EN 1990, each variable action leading in turn. In accidental and seismic situations they are not factored. The sum is compared with the declared resistance over its partial factor; where set M2 applies, the values declared for it are taken.
- structures: [limit_state]
  checks: [ec7.equ, ec7.upl, ec7.hyd]
  title: {el: "Ισορροπία, άνωση και υδραυλική ανύψωση (EQU, UPL, HYD)", en: "Equilibrium, uplift and heave (EQU, UPL, HYD)"}
  text:
    el: Οι αποσταθεροποιητικές δράσεις σχεδιασμού συγκρίνονται με τις σταθεροποιητικές μόνιμες, στις οποίες προστίθεται τυχόν δηλωμένη αντίσταση, απομειωμένη. Κάθε οριακή κατάσταση έχει δικούς της επιμέρους συντελεστές, ανεξάρτητους από τον τρόπο ανάλυσης.
    en: The destabilising design actions are compared with the stabilising permanent ones, to which any declared resistance is added over its factor. Each limit state has its own partial factors, whatever the design approach.
- structures: [limit_state]
  checks: [ec7.sls]
  title: {el: Λειτουργικότητα (SLS), en: Serviceability (SLS)}
  text:
    el: Τα δηλωμένα αποτελέσματα των δράσεων αθροίζονται χωρίς επιμέρους συντελεστές, στον χαρακτηριστικό, τον συχνό ή τον οιονεί μόνιμο συνδυασμό του EN 1990, όπως ορίζει κάθε έλεγχος. Το άθροισμα συγκρίνεται με το δηλωμένο όριο.
    en: The declared effects of the actions are added with no partial factor, in the characteristic, frequent or quasi-permanent combination of EN 1990, as each verification states. The sum is compared with the declared limit.
