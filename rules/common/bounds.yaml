# Bounds by finite-element limit analysis, as the referee of the slip surfaces. A code gives F_proof, the factor that it
# asks of overall stability in each case; the axes of the two checks; and the two static bounds of the result.
format: 1

notes:
  associated_flow:
    en: The bounds take the ground as perfectly plastic, with a dilation equal to its friction. Real soil dilates less, which lowers the factor a little; Davis's reduced strengths give a cautious measure of that.
    el: Τα φράγματα θεωρούν το έδαφος τελείως πλαστικό, με γωνία διαστολικότητας ίση με τη γωνία τριβής. Το πραγματικό έδαφος διαστέλλεται λιγότερο, οπότε ο συντελεστής είναι λίγο μικρότερος· οι μειωμένες αντοχές κατά Davis δίνουν συντηρητική εκτίμηση.
  load_crust:
    en: In the searches and the bounds a load bears through a crust up to 1 m deep, as extra weight, so that the bearing of the very surface at its edge does not govern. The crust adds no strength.
    el: Στις αναζητήσεις και στα φράγματα κάθε φορτίο μεταβιβάζεται μέσω επιφανειακής στρώσης πάχους έως 1 m, ως πρόσθετο βάρος, ώστε να μην είναι κρίσιμη η τοπική θραύση της επιφάνειας στο άκρο του. Η στρώση δεν προσθέτει αντοχή.
  proved:
    en: Stability is proved within the section. The factor is at least {F_LB}, and {F_proof} is required.
    el: Η ευστάθεια αποδεικνύεται μέσα στα όρια της διατομής. Ο συντελεστής είναι τουλάχιστον {F_LB} και απαιτείται {F_proof}.
  not_proved:
    en: Stability is not proved, nor disproved. The factor lies between {F_LB} and {F_UB}, and {F_proof} is required, so the slices decide.
    el: Η ευστάθεια δεν αποδεικνύεται, ούτε αποκλείεται. Ο συντελεστής βρίσκεται μεταξύ {F_LB} και {F_UB} και απαιτείται {F_proof}, οπότε αποφασίζει η μέθοδος των λωρίδων.
  no_bounds:
    en: Stability is not proved, since the section gave no mesh or no solution that passed the program's own check. The slices decide.
    el: Η ευστάθεια δεν αποδεικνύεται, επειδή η διατομή δεν έδωσε πλέγμα ή λύση που να περνά τον έλεγχο του προγράμματος. Αποφασίζει η μέθοδος των λωρίδων.
  weakest_elsewhere:
    en: The weakest mechanism here is one that other checks judge by factors of their own, so the bounds say nothing more. The slices decide.
    el: Ο ασθενέστερος μηχανισμός κρίνεται από άλλους ελέγχους με δικούς τους συντελεστές, οπότε τα φράγματα δεν προσθέτουν κάτι. Αποφασίζει η μέθοδος των λωρίδων.

inputs:
  gap_asked: analysis.bounds

formulas:
  F_proof:
    title: {en: Factor required of overall stability, el: Απαιτούμενος συντελεστής ολικής ευστάθειας}
    symbol: F_req
    clause: &method {en: "Limit analysis, after Sloan (2013)", el: "Οριακή ανάλυση, κατά Sloan (2013)"}
    basis: assumed
  F_LB_static:
    title: {en: Least lower bound without earthquake, el: Ελάχιστο κάτω φράγμα χωρίς σεισμό}
    clause: *method
    basis: assumed
  F_UB_static:
    title: {en: Least upper bound without earthquake, el: Ελάχιστο άνω φράγμα χωρίς σεισμό}
    clause: *method
    basis: assumed

values:
  stability_lower_bound: F_LB_static
  stability_upper_bound: F_UB_static

checks:
  - id: stability.bounds
    title: {en: Proof of overall stability by limit analysis, el: Απόδειξη της ολικής ευστάθειας με οριακή ανάλυση}
    clause: *method
    basis: assumed
    assumes: [associated_flow, load_crust]
    require:
      F_LB >= F_proof: {pass: proved}  # with no utilisation, which would only say how far the mesh was refined
      F_UB < F_proof: F_UB >= F_proof
      fails_elsewhere: {information: weakest_elsewhere}
      F_LB > 0: {warning: not_proved}
      otherwise: {warning: no_bounds}
    factor_of_safety: F_UB
  - id: stability.bounds_seismic
    like: stability.bounds
    title: {en: "Proof of overall stability by limit analysis, earthquake", el: Απόδειξη της ολικής ευστάθειας σε σεισμό με οριακή ανάλυση}
    unless: [no_earthquake]
