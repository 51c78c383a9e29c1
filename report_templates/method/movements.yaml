- structures: [reinforced_earth_wall, reinforced_slope]
  checks: [settlement.calculated, settlement.time, settlement.residual]
  title: {en: Calculation of the settlement, el: Υπολογισμός των καθιζήσεων}
  text:
    en: The fills and their loads stress an elastic half-space. Each stratum compresses in one dimension, by its constrained modulus or its compression indices, and the settlement is the sum. Clay consolidates after Terzaghi. Creep and the compression of the fill itself are left out.
    el: Τα επιχώματα και τα φορτία τους φορτίζουν ελαστικό ημίχωρο. Κάθε στρώμα συμπιέζεται μονοδιάστατα, με το μέτρο συμπίεσης ή τους δείκτες συμπιεστότητάς του, και η καθίζηση είναι το άθροισμα. Η άργιλος στερεοποιείται κατά Terzaghi. Ο ερπυσμός και η συμπίεση του ίδιου του επιχώματος δεν περιλαμβάνονται.
- structures: [reinforced_earth_wall, reinforced_slope]
  checks: [external.settlement, external.differential_settlement, settlement.differential, settlement.declared]
  title: {en: Limits of the settlement, el: Όρια των καθιζήσεων}
  text:
    en: The total and the differential settlement meet their limits. Each is the calculated one if there is one, and otherwise the declared.
    el: Η ολική και η διαφορική καθίζηση συγκρίνονται με τα όριά τους. Για καθεμία λαμβάνεται η υπολογισμένη τιμή, αν υπάρχει, αλλιώς η δηλωμένη.
- structures: &sliding [slope, reinforced_slope, reinforced_earth_wall, soil_nail_wall]
  checks: [seismic.yield_acceleration, seismic.displacement*]
  title: {en: Permanent displacement in an earthquake, el: Μόνιμη σεισμική μετακίνηση}
  text:
    en: The sliding mass is a rigid block, after Newmark. Its yield acceleration is the horizontal coefficient at which the least factor of safety is 1, with no partial factors and no vertical shaking. Its ratio to the peak acceleration gives the median displacement of Ambraseys and Menu, and twice that meets any declared limit.
    el: Η ολισθαίνουσα μάζα είναι στερεό σώμα, κατά Newmark. Κρίσιμη επιτάχυνση είναι ο οριζόντιος συντελεστής για τον οποίο ο ελάχιστος συντελεστής ασφάλειας γίνεται 1, χωρίς επιμέρους συντελεστές και κατακόρυφη συνιστώσα. Ο λόγος της προς τη μέγιστη επιτάχυνση δίνει τη διάμεση μετακίνηση κατά Ambraseys και Menu, το διπλάσιο της οποίας συγκρίνεται με το τυχόν δηλωμένο όριο.
- structures: *sliding
  checks: [seismic.presumed_movement, seismic.behaviour_factor]
  title: {en: Behaviour factor, el: Συντελεστής συμπεριφοράς}
  text:
    en: A factor above 1 lowers the seismic action because the works may slide. The movement that it presumes must be one that they can tolerate.
    el: Συντελεστής μεγαλύτερος από 1 μειώνει τη σεισμική δράση επειδή το έργο μπορεί να ολισθήσει. Η μετακίνηση που προϋποθέτει πρέπει να είναι ανεκτή.
