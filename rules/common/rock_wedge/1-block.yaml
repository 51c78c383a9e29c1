# A tetrahedral wedge between two joints, the face and the upper surface; or one metre of a slab on one joint.
format: 1
include: [common/rock_slope, common/wedge, common/wedge_slide, common/planar_slide]
chapter: {en: Kinematic tests, el: Κινηματικοί έλεγχοι}

notes:
  no_daylight:
    en: "Not indicated: the line of intersection, plunging {psi_i}, does not daylight in the face, whose apparent dip is {psi_fi}."
    el: "Δεν προκύπτει δυνατότητα ολίσθησης: η ευθεία τομής, με βύθιση {psi_i}, δεν ανατέλλει στο μέτωπο, φαινόμενης κλίσης {psi_fi}."
  on_one_joint:
    en: "Hocking: a joint dips between the line of intersection ({psi_i} towards {alpha_i}) and the face, so the wedge would slide on that joint alone, and Markland's test does not apply."
    el: "Hocking: μία ασυνέχεια κλίνει μεταξύ της ευθείας τομής ({psi_i} προς {alpha_i}) και του μετώπου, οπότε η σφήνα ολισθαίνει μόνο σε αυτήν και το κριτήριο Markland δεν ισχύει."
  flatter_than_friction:
    en: "Markland: not indicated, for the line of intersection plunges {psi_i}, no more than φ = {phi_least}. This proves nothing."
    el: "Markland: δεν προκύπτει ολίσθηση, αφού η βύθιση της ευθείας τομής, {psi_i}, δεν υπερβαίνει τη φ = {phi_least}. Το κριτήριο είναι μόνο ενδεικτικό."
  can_slide:
    en: "Markland: sliding along the line of intersection, towards {alpha_i}, is possible: ψfi = {psi_fi} > ψi = {psi_i} > φ = {phi_least}."
    el: "Markland: η ολίσθηση κατά την ευθεία τομής, προς {alpha_i}, είναι δυνατή: ψfi = {psi_fi} > ψi = {psi_i} > φ = {phi_least}."
  may_slide_alone:
    en: "The joint daylights, and dips within {Delta_alpha} of the face. Planar sliding on it is checked too."
    el: "Η ασυνέχεια ανατέλλει στο μέτωπο, με διαφορά διεύθυνσης κλίσης {Delta_alpha}. Ελέγχεται και η επίπεδη ολίσθηση επάνω της."
  one_metre:
    en: A planar slide is one metre of a slab that strikes along the face, with its crest at the declared height and no resistance at its sides. An external force is spread over a length equal to that height, and is left out where it would help.
    el: Η επίπεδη ολίσθηση αφορά ένα μέτρο πλάκας με την παράταξη του μετώπου, με στέψη στο δηλωμένο ύψος και χωρίς πλευρική αντίσταση. Οι εξωτερικές δυνάμεις κατανέμονται σε μήκος ίσο με το ύψος αυτό και παραλείπονται όταν είναι ευνοϊκές.

inputs:
  saturated_usually: {key: water.saturated, default: false, clause: &wedge "Hoek, Bray & Boyd (1973)", basis: secondary}
  saturated_in_extreme: {key: water.extreme_saturated, default: false, clause: *wedge, basis: secondary}

formulas:
  extreme_slope_water: {is: is_wet and saturated_in_extreme}
  is_slab:
    title: {en: The block is a slab on one joint, el: Το τέμαχος είναι πλάκα επί μίας ασυνέχειας}
    clause: Hoek & Bray (1981)
    basis: secondary
    is: at(mechanism) and mechanism == "plane"
  is_other: {is: is_slab}
  W:
    title: {en: Weight of the block, el: Βάρος του τεμάχους}
    clause: *wedge
    basis: secondary
    is:
      is_slab: {is: gamma_rock * V_b, assumes: one_metre}
      otherwise: gamma_rock * V_b
  u_sat:
    title: {en: Mean water pressure in a saturated slope, el: Μέση πίεση νερού σε κορεσμένο πρανές}
    clause: *wedge
    basis: secondary
    is:
      not (is_wet and (saturated_usually or (flooded and saturated_in_extreme))): absent
      is_slab: gamma_w * H_i / 4
      otherwise: gamma_w * H_i / 6
  U_j:
    title: {en: Water force on the joint, el: Δύναμη νερού στην ασυνέχεια}
    symbol: U
    clause: *wedge
    basis: secondary
    is: max(u_sat, u_j) * a_j
  psi_fi:
    title: {en: Apparent dip of the face along the intersection, el: Φαινόμενη κλίση του μετώπου κατά την ευθεία τομής}
    clause: &markland {en: Markland (1972); Hocking (1976), el: Markland (1972)· Hocking (1976)}
    basis: secondary
    is:
      psi_f < 90 deg: atan(tan(psi_f) * cos(alpha_i - alpha_f))
      cos(alpha_i - alpha_f) > 0: psi_f
      otherwise: -psi_f

checks:
  - id: slope_wedge.kinematic
    title: {en: Tests of Markland and Hocking, el: Έλεγχοι Markland και Hocking}
    clause: *markland
    basis: secondary
    grade: information
    for_each: [pair]
    require:
      psi_i >= psi_fi: {information: no_daylight}
      dips_between: {information: on_one_joint}
      psi_i <= phi_least: {information: flatter_than_friction}
      otherwise: {information: can_slide}
  - id: slope_wedge.planar
    title: {en: Whether a joint forms a planar slide, el: Κινηματική δυνατότητα επίπεδης ολίσθησης}
    clause: Hoek & Bray (1981)
    basis: secondary
    grade: information
    for_each: [joint]
    require:
      Delta_alpha <= Delta_alpha_max and psi_j < psi_f: {information: may_slide_alone}
      otherwise: {information: {en: "The joint dips at {psi_j}, {Delta_alpha} off the face's dip direction, so it is oblique or does not daylight. This test alone spares no slab its calculation.", el: "Με κλίση {psi_j} και απόκλιση {Delta_alpha} από τη διεύθυνση κλίσης του μετώπου, η ασυνέχεια είναι λοξή ή δεν ανατέλλει. Το κριτήριο είναι μόνο ενδεικτικό."}}
  - id: slope_wedge.screening
    title: {en: "Screening: the dry wedge on friction alone", el: "Προκαταρκτικός έλεγχος: ξηρή σφήνα μόνο με τριβή"}
    clause: Hoek & Bray (1981)
    basis: secondary
    grade: information
    for_each: [block]
    require: FS_dry >= 2
    factor_of_safety: FS_dry
