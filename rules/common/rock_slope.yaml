# What planar slides and slope wedges share.
format: 1
include: [common/rock]
chapter: {en: Kinematic tests, el: Κινηματικοί έλεγχοι}

notes:
  may_topple:
    en: "The joint dips into the face at {psi_j}, no less than the {psi_t} at which layers can slip on one another. Toppling needs the width of its blocks to be calculated, or a study of its own."
    el: "Η ασυνέχεια κλίνει προς το εσωτερικό του πρανούς με {psi_j}, τουλάχιστον όσο οι {psi_t} με τις οποίες οι στρώσεις ολισθαίνουν μεταξύ τους. Για τον έλεγχο της ανατροπής απαιτείται το πλάτος των τεμαχών ή χωριστή μελέτη."
  not_into_the_face:
    en: The joint does not dip into the face, or does so more than 20° off square.
    el: Η ασυνέχεια δεν κλίνει προς το εσωτερικό του πρανούς, ή αποκλίνει πάνω από 20° από την κάθετη στο μέτωπο.

inputs:
  H: geometry.height
  has_columns: toppling
  gamma_w: {key: water.unit_weight, default: 9.81 kN/m3, clause: {en: Fresh water, el: Γλυκό νερό}, basis: code}
  psi_f: geometry.face.dip
  alpha_f: geometry.face.dip_direction

formulas:
  is_other:
    title: {en: The mechanism is not the one that the structure names, el: Ο μηχανισμός δεν είναι εκείνος που ορίζει το είδος της κατασκευής}
    clause: Hoek & Bray (1981)
    basis: secondary
    is: false
  Delta_alpha:
    title: {en: Angle between the dip directions of joint and face, el: Γωνία μεταξύ των διευθύνσεων κλίσης ασυνέχειας και μετώπου}
    clause: &toppling Goodman & Bray (1976)
    basis: assumed
    is: min(abs(alpha_j - alpha_f), 360 deg - abs(alpha_j - alpha_f))
  Delta_alpha_max:
    title: {en: Greatest difference of dip directions for planar sliding, el: Μέγιστη διαφορά διευθύνσεων κλίσης για επίπεδη ολίσθηση}
    clause: Hoek & Bray (1981)
    basis: secondary
    is: 20 deg
  Delta_alpha_wide:
    title: {en: Greatest difference of dip directions where the line of dip daylights, el: Μέγιστη διαφορά διευθύνσεων κλίσης όταν η γραμμή μέγιστης κλίσης ανατέλλει}
    symbol: Delta_alpha_max,2
    clause: {en: The wider of the lateral limits in common use, el: Το ευρύτερο από τα συνήθη πλευρικά όρια}
    basis: assumed
    is: 30 deg
  omega_sets:
    title: {en: Least angle between joints that bound one another, el: Ελάχιστη γωνία μεταξύ ασυνεχειών που οριοθετούν η μία την άλλη}
    symbol: omega_min
    clause: {en: a judgement of these rules, el: κατά την κρίση των κανόνων αυτών}
    basis: assumed
    is: 30 deg
  dips_inwards:
    title: {en: The joint dips into the face, el: Η ασυνέχεια κλίνει προς το εσωτερικό του πρανούς}
    clause: *toppling
    basis: assumed
    is: Delta_alpha >= 160 deg or (psi_j >= 90 deg and Delta_alpha <= 20 deg)  # a vertical joint dips both ways
  psi_t:
    title: {en: Least dip for toppling, el: Ελάχιστη κλίση για ανατροπή}
    clause: *toppling
    basis: assumed
    is: 90 deg - psi_f + phi_j

checks:
  - id: toppling.kinematic
    title: {en: Whether toppling is kinematically possible, el: Κινηματική δυνατότητα ανατροπής}
    clause: *toppling
    basis: assumed
    grade: advisory
    for_each: [joint]
    require:
      not dips_inwards: {not_applicable: not_into_the_face}
      has_columns: {not_applicable: {en: Toppling is calculated., el: Η ανατροπή υπολογίζεται.}}
      psi_j >= psi_t: {warning: may_topple}
      otherwise: psi_j < psi_t
  - id: toppling.study
    title: {en: Separate study of toppling, el: Χωριστή μελέτη ανατροπής}
    clause: *toppling
    basis: assumed
    unless:
      - {when: has_columns and not attested("toppling.study"), en: Toppling is calculated., el: Η ανατροπή υπολογίζεται.}
      - {when: "not has_columns and not any_over(joint, dips_inwards and psi_j >= psi_t)", en: No joint allows toppling., el: Καμία ασυνέχεια δεν επιτρέπει ανατροπή.}
    attest:
      en: A separate study shows that the layers which dip into the face do not topple.
      el: Χωριστή μελέτη αποδεικνύει ότι οι στρώσεις που κλίνουν προς το εσωτερικό του πρανούς δεν ανατρέπονται.
