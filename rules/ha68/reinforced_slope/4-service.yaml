format: 1
chapter: {en: "Service, drainage and special works", el: "Λειτουργικότητα, αποστράγγιση και ειδικά έργα"}

notes:
  new_works:
    when: works != "widening" and not has_nails
    en: The works are not a widening, and have no nails.
    el: Το έργο δεν είναι διαπλάτυνση και δεν έχει ηλώσεις.
  all_nails:
    when: is_nail
    en: All the reinforcement is of nails.
    el: Όλος ο οπλισμός είναι εδαφοηλώσεις.
  no_old_ground:
    when: works != "widening" and not has_nails and not any_over(soil, soil in ["reinforced", "retained"] and given(c_u))
    en: The works are not a widening, and no old embankment is declared with an undrained strength.
    el: Το έργο δεν είναι διαπλάτυνση και δεν δηλώνεται υφιστάμενο επίχωμα με αστράγγιστη αντοχή.
  no_repair:
    when: works != "repair" and not has_back_analysis
    en: The works do not repair a slip.
    el: Το έργο δεν αποκαθιστά ολίσθηση.

inputs:
  J_o: {key: [layer.stiffness, reinforcement.stiffness]}
  J_end: {key: [layer.long_term_stiffness, reinforcement.long_term_stiffness], symbol: J_∞}
  delta_limit: {key: facing.displacement_limit, symbol: delta_lim}
  f_y_nail: {key: nails.yield_strength, symbol: sigma_y}
  f_nail: {key: nails.reduction_factor, symbol: f}
  has_back_analysis: back_analysis
  c_back: {key: back_analysis.cohesion, symbol: c'_b}
  r_u_back: {key: back_analysis.ru, symbol: "r_u,b"}

formulas:
  J_steel:
    title: {en: Stiffness of the corroded strips, el: Δυστένεια των ελασμάτων μετά τη διάβρωση}
    symbol: J
    clause: EN 1993-1-1 3.2.6
    basis: secondary
    is:
      e_s >= t_0: {fail: corroded_through}
      otherwise: 210000 MPa * (t_0 - e_s)
  L_strained:
    title: {en: Length under the full force, el: Ισοδύναμο μήκος υπό την πλήρη δύναμη}
    symbol: L_eq
    clause: &displacement {en: "HA 68/94, displacement of the face", el: "HA 68/94, μετατόπιση της πρόσοψης"}
    basis: secondary
    is: min(L_a, L) + 0.5 * max(L - L_a, 0)
  delta_0:
    title: {en: Extension at the end of construction, el: Επιμήκυνση στο τέλος της κατασκευής}
    symbol: delta_ho
    clause: *displacement
    basis: secondary
    unit: mm
    assumes:
      en: For the displacement of the face, every layer carries its full design strength.
      el: Για τη μετατόπιση της πρόσοψης, κάθε στρώση φέρει την πλήρη αντοχή σχεδιασμού της.
    is:
      is_nail: P_d * L_strained * S_h / (200000 MPa * A_bar)
      is_steel: P_d * L_strained / (R_c * J_steel)
      otherwise: P_d * L_strained / (R_c * J_o)
  delta_creep:
    title: {en: Further extension by creep, el: Πρόσθετη επιμήκυνση λόγω ερπυσμού}
    symbol: Delta_delta_ho
    clause: *displacement
    basis: secondary
    unit: mm
    is: {is_steel or is_nail: absent, otherwise: delta_0 * (J_o / J_end - 1)}
  P_nail:
    title: {en: Design strength of a row of nails, el: Αντοχή σχεδιασμού μιας σειράς ηλώσεων}
    symbol: P_n
    clause: &hybrid {en: "HA 68/94, hybrid construction", el: "HA 68/94, υβριδική κατασκευή"}
    basis: secondary
    is: f_y_nail * pi * d_bar**2 / 4 / (S_h_nail * f_nail)
  f_back:
    title: {en: Factor on the back-figured strength, el: Συντελεστής της αντοχής από αναδρομική ανάλυση}
    symbol: f_s,b
    clause: &repair {en: "HA 68/94, repair of slips", el: "HA 68/94, επισκευή αστοχιών ολίσθησης"}
    basis: secondary
    raisable: true
    is: 1.1
  phi_repair:
    title: {en: Greatest design friction angle, el: Μέγιστη γωνία τριβής σχεδιασμού}
    symbol: phi'_max
    clause: *repair
    basis: secondary
    is: atan(tan(phi_failure) / f_back)

refusals:
  hybrid_works: {when: false}

notices:
  drained_by_the_repair:
    when: has_back_analysis and r_u < r_u_back
    en: The slip is back-figured with ru = {r_u_back}, and the repair is designed with less. Its drains must make the difference.
    el: Η αναδρομική ανάλυση γίνεται με ru = {r_u_back}, ενώ η επισκευή σχεδιάζεται με μικρότερη τιμή. Η διαφορά πρέπει να εξασφαλίζεται από τα στραγγιστήρια.

checks:
  - id: serviceability.face_displacement
    title: {en: Displacement of the face, el: Μετατόπιση της πρόσοψης}
    clause: *displacement
    basis: secondary
    for_each: [layer]
    require: delta_0 + delta_creep <= delta_limit
    show: [d, L_a, delta_0]
    plot_against: d

  - id: serviceability.ground_movement
    title: {en: Swelling and frost, el: Διόγκωση και παγετός}
    clause: {en: "HA 68/94, further checks", el: "HA 68/94, πρόσθετοι έλεγχοι"}
    basis: secondary
    unless:
      - when: not attested("serviceability.ground_movement")
        en: Swelling and frost are not calculated. Where they may occur, attest that the reinforcement and the face can follow them.
        el: Η διόγκωση και ο παγετός δεν υπολογίζονται. Όπου είναι πιθανά, βεβαιώστε ότι ο οπλισμός και η πρόσοψη μπορούν να τα παρακολουθήσουν.
    attest:
      en: Movements of the ground from swelling and from frost have been considered, and the reinforcement and the face can follow them.
      el: Έχουν εξεταστεί οι μετατοπίσεις του εδάφους λόγω διόγκωσης και παγετού, και ο οπλισμός και η πρόσοψη μπορούν να τις παρακολουθήσουν.

  - id: drainage.pore_pressure
    title: {en: Drainage and pore pressure, el: Αποστράγγιση και πίεση πόρων}
    clause: &checks {en: "HA 68/94, further checks", el: "HA 68/94, πρόσθετοι έλεγχοι"}
    basis: secondary
    attest:
      en: The drains keep the pore pressures within those declared, and water-filled cracks behind the reinforced zone have been considered.
      el: Τα στραγγιστήρια διατηρούν τις πιέσεις πόρων εντός των δηλωμένων, και έχουν εξεταστεί ρωγμές γεμάτες νερό πίσω από την οπλισμένη ζώνη.

  - id: facing.protection
    title: {en: Protection of the face, el: Προστασία της πρόσοψης}
    clause: *checks
    basis: secondary
    attest:
      en: The face is protected from ultraviolet light, fire and vandalism, and vegetation is provided for.
      el: Η πρόσοψη προστατεύεται από υπεριώδη ακτινοβολία, πυρκαγιά και βανδαλισμό, και προβλέπεται βλάστηση.

  - id: hybrid.nail_equivalence
    title: {en: Nails as strong as the layers, el: Ισοδυναμία ηλώσεων και στρώσεων}
    clause: *hybrid
    basis: secondary
    unless: [all_nails, new_works]
    require:
      has_nails: max_over(layer, P_d) <= P_nail
      otherwise:
        attest:
          en: The old embankment is cut back to take the full length of the layers, so the widening needs no nails.
          el: Το υφιστάμενο επίχωμα εκσκάπτεται ώστε να χωρέσει όλο το μήκος των οπλισμών, οπότε η διαπλάτυνση δεν χρειάζεται ηλώσεις.

  - id: hybrid.short_term
    title: {en: Short-term stability of the old embankment, el: Βραχυπρόθεσμη ευστάθεια του υφιστάμενου επιχώματος}
    clause: *hybrid
    basis: secondary
    unless: [no_old_ground]
    for_each: [condition=short_term, mode]
    require:
      not has_old_clay:
        attest:
          en: Any nails lie level with the layers, reach their declared ends and have at least their bond. The short-term stability of the old embankment has been verified.
          el: Οι τυχόν ηλώσεις βρίσκονται στις στάθμες των στρώσεων, φτάνουν στα δηλωμένα άκρα τους και έχουν τουλάχιστον ίση συνάφεια. Έχει ελεγχθεί η βραχυπρόθεσμη ευστάθεια του υφιστάμενου επιχώματος.
      has_nails and not has_hillside:
        not_verified:
          en: The nails run through the old embankment, so its face must be drawn. Declare it as the foundation, with a top.
          el: Οι ήλοι διασχίζουν το υφιστάμενο επίχωμα, οπότε πρέπει να σχεδιαστεί η παρειά του. Δηλώστε το ως έδαφος θεμελίωσης, με την άνω επιφάνειά του.
        supply: [soils.foundation.top]
      otherwise: F_mode >= F_limit
    factor_of_safety: F_mode

  - id: repair.back_analysis
    title: {en: Back analysis of the slip, el: Αναδρομική ανάλυση της ολίσθησης}
    clause: *repair
    basis: secondary
    unless: [no_repair]
    for_each: [soil]
    require:
      has_back_analysis and not has_slipped:
        not_applicable: {en: This soil did not slip., el: Το έδαφος αυτό δεν ολίσθησε.}
      has_back_analysis and c_d > 0: phi_d <= phi_repair and c_d <= c_back / f_back
      has_back_analysis: phi_d <= phi_repair
      basis_b != "peak":
        fail:
          en: "A back-figured strength is to be divided by fs. Declare that of the retained soil with strength_basis: peak."
          el: "Η αντοχή από αναδρομική ανάλυση διαιρείται με τον fs. Δηλώστε εκείνη του οπίσθιου εδάφους με strength_basis: peak."
      otherwise:
        attest:
          en: The strength and ru of the slipped soil come from a two-part wedge back analysis at a factor of 1, with existing shear surfaces allowed for.
          el: Η αντοχή και ο ru του εδάφους που ολίσθησε προκύπτουν από αναδρομική ανάλυση δύο σφηνών με συντελεστή 1, με συνεκτίμηση των υφιστάμενων επιφανειών διάτμησης.
