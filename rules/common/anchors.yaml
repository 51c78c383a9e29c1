# The checks of a grouted anchor itself, for a model with `anchors` (structures/shared/anchors.py). The structure gives,
# for one anchor, the formulas P_anchor_d (the force in the design case) and P_anchor_s (the greatest in service);
# gamma_a; L_wedge; the note no_earthquake; and, in `for_each`, the cases of the checks that read P_anchor_d or gamma_a.
format: 1
chapter: {en: Anchors, el: Αγκύρια}

notes:
  no_anchors:
    when: not has_anchors
    en: No anchors are declared.
    el: Δεν δηλώνονται αγκύρια.
  anchors_not_built:
    when: anchor_works != "as_built"
    en: Checked on site, once the works are built.
    el: Ελέγχεται επιτόπου, μετά την κατασκευή.
  bond_by_calculation:
    en: The pull-out resistance is calculated from the declared bond, uniform along the bond length. The acceptance test of every anchor must confirm it.
    el: Η αντίσταση εξόλκευσης υπολογίζεται από τη δηλωμένη συνάφεια, ομοιόμορφη στο μήκος πάκτωσης. Πρέπει να επιβεβαιωθεί με τη δοκιμή αποδοχής κάθε αγκυρίου.
  neighbours_share:
    en: The loss of one anchor is an accidental situation, with all factors 1. Each of its two neighbours in the row takes half of its service force.
    el: Η απώλεια ενός αγκυρίου είναι τυχηματική κατάσταση, με όλους τους συντελεστές 1. Καθένα από τα δύο γειτονικά του στη σειρά αναλαμβάνει το μισό της δύναμης λειτουργίας του.
  older_proof:
    en: The test load of {P_anchor_test} follows the practice from before the amendment of 2013 to EN 1997-1, which asks for {P_anchor_proof}.
    el: Το φορτίο δοκιμής {P_anchor_test} ακολουθεί την πρακτική πριν από την τροποποίηση του EN 1997-1 το 2013, η οποία απαιτεί {P_anchor_proof}.
  anchor_on_slip:
    en: An anchor that a slip surface cuts is a favourable action with a factor of 1. It gives the lesser of its lock-off load and its design bond behind the surface.
    el: Αγκύριο που τέμνεται από επιφάνεια ολίσθησης είναι ευνοϊκή δράση με συντελεστή 1. Δίνει το μικρότερο από τη δύναμη προέντασης και τη συνάφεια σχεδιασμού πίσω από την επιφάνεια.

inputs:
  has_anchors: anchors
  anchor_works: stage
  z_anchor: {key: anchor.depth, symbol: z_a}
  i_anchor: {key: anchor.inclination, symbol: i}
  s_anchor: {key: anchor.horizontal_spacing, symbol: s_a}
  L_free: {key: anchor.free_length, symbol: L_f}
  L_bond: {key: anchor.bond_length, symbol: L_b}
  d_anchor: {key: anchor.hole_diameter, symbol: d_a}
  tau_anchor: {key: anchor.bond_strength, symbol: tau_b}
  tendon: anchor.tendon
  R_tendon_k: {key: anchor.tensile_force, symbol: "R_t,k"}
  EA_anchor: {key: anchor.axial_stiffness, symbol: EA}
  P_lock: {key: anchor.prestress, symbol: P_0}
  P_anchor_test: {key: anchor.test_load, symbol: P_p}

formulas:
  P_anchor_k:
    title: {en: Service force of an anchor, el: Δύναμη λειτουργίας αγκυρίου}
    symbol: P_k
    clause: &design EN 1997-1/A1 8.5.1
    basis: secondary
    is: max(P_anchor_s, P_lock)
  gamma_serv:
    title: {en: Factor on the service force, el: Συντελεστής της δύναμης λειτουργίας}
    clause: *design
    basis: secondary
    raisable: true
    is: 1.35
  E_anchor:
    title: {en: Design force of an anchor, el: Δύναμη σχεδιασμού αγκυρίου}
    symbol: E_a,d
    clause: *design
    basis: secondary
    is:
      at(quake): max(P_anchor_d, P_anchor_k)
      otherwise: max(P_anchor_d, gamma_serv * P_anchor_k)
  xi_pulled_mean:
    title: {en: Correlation factor on the mean of the tests, el: Συντελεστής συσχέτισης για τον μέσο όρο των δοκιμών}
    symbol: xi_a,1
    clause: &annex {en: "Greek National Annex to EN 1997-1, 2.2.10", el: "Εθνικό Προσάρτημα του EN 1997-1, 2.2.10"}
    basis: secondary
    is: {n_pulled == 1: 1.20, n_pulled == 2: 1.15, otherwise: 1.10}
  xi_pulled_min:
    title: {en: Correlation factor on the least of the tests, el: Συντελεστής συσχέτισης για την ελάχιστη τιμή των δοκιμών}
    symbol: xi_a,2
    clause: *annex
    basis: secondary
    is: {n_pulled == 1: 1.20, n_pulled == 2: 1.10, otherwise: 1.00}
  R_anchor_k:
    title: {en: Characteristic pull-out resistance, el: Χαρακτηριστική αντίσταση εξόλκευσης}
    symbol: R_a,k
    clause: &pullout EN 1997-1 8.5.2
    basis: secondary
    is:
      n_pulled > 0: min(R_pulled_mean / xi_pulled_mean, R_pulled_min / xi_pulled_min)
      otherwise: {is: pi * d_anchor * L_bond * tau_anchor, assumes: bond_by_calculation}
  R_anchor_d:
    title: {en: Design pull-out resistance, el: Αντίσταση εξόλκευσης σχεδιασμού}
    symbol: R_a,d
    clause: *pullout
    basis: secondary
    is: R_anchor_k / gamma_a
  gamma_tendon:
    title: {en: Factor on the steel of the tendon, el: Συντελεστής του χάλυβα του τένοντα}
    symbol: gamma_s
    clause: &steel EN 1997-1/A1 8.5.4
    basis: secondary
    raisable: true
    is: 1.15
  R_tendon_d:
    title: {en: Design resistance of the tendon, el: Αντοχή σχεδιασμού του τένοντα}
    symbol: R_t,d
    clause: *steel
    basis: secondary
    is: R_tendon_k / gamma_tendon
  P_anchor_proof:
    title: {en: Required test load, el: Απαιτούμενο φορτίο δοκιμής}
    symbol: P_p,req
    clause: &proof EN 1997-1/A1 8.6.2
    basis: secondary
    is: 1.1 * E_anchor
  meets_older_proof:  # a code that accepts a lower test load says when
    title: {en: The test load is one that practice accepts, el: Το φορτίο δοκιμής είναι αποδεκτό στην πράξη}
    clause: *proof
    basis: assumed
    is: false
  P_proof_max:
    title: {en: Greatest load that a test may apply, el: Μέγιστο επιτρεπόμενο φορτίο δοκιμής}
    symbol: P_p,max
    clause: EN 1537
    basis: assumed
    is: 0.95 * R_tendon_k
  P_neighbour:
    title: {en: Force beside a lost anchor, el: Δύναμη δίπλα σε αγκύριο που αστόχησε}
    symbol: P_A
    clause: EN 1997-1 8.3
    basis: assumed
    assumes: neighbours_share
    is: 1.5 * P_anchor_k
  L_free_least:
    title: {en: Least free length of the tendon, el: Ελάχιστο ελεύθερο μήκος του τένοντα}
    symbol: L_f,min
    clause: &layout FHWA GEC 4 5.3
    basis: secondary
    is: {tendon == "bar": 3 m, otherwise: 4.5 m}
  L_margin:
    title: {en: Margin between the active wedge and the bond, el: Περιθώριο μεταξύ ενεργητικού πρίσματος και πάκτωσης}
    symbol: Delta_L
    clause: *layout
    basis: assumed
    is: max(1.5 m, H / 5)
  L_free_req:
    title: {en: Free length that clears the active wedge, el: Απαιτούμενο ελεύθερο μήκος}
    symbol: L_f,req
    clause: *layout
    basis: secondary
    is: L_wedge + L_margin
  alpha_site:
    title: {en: Peak acceleration of the site over g, el: Μέγιστη επιτάχυνση της θέσης προς g}
    symbol: alpha_S
    clause: &shaken EN 1998-5 7.4.2
    basis: assumed
    is:
      quake in ["E+", "E-"]: alpha_I
      otherwise: k_h
  T_anchor_slip:
    title: {en: Force of a row of anchors on a slip surface, el: Δύναμη σειράς αγκυρίων σε επιφάνεια ολίσθησης}
    symbol: T_a
    clause: EN 1997-1 11.5.1
    basis: assumed
    assumes: anchor_on_slip
    is: P_lock / s_anchor
  p_anchor_slip:
    title: {en: Design bond per metre of length and of run, el: Συνάφεια σχεδιασμού ανά μέτρο μήκους και ανά τρέχον μέτρο}
    symbol: p_a
    clause: *pullout
    basis: secondary
    is: R_anchor_d / (L_bond * s_anchor)
  tau_usual:
    title: {en: Greatest usual bond of an anchor, el: Μέγιστη συνήθης συνάφεια αγκυρίου}
    clause: &bonds {en: "FHWA GEC 4, presumptive bond stresses", el: "FHWA GEC 4, ενδεικτικές τάσεις συνάφειας"}
    basis: assumed
    is:
      bond_is_in_base or c_bond >= 50 kPa or c_u_bond >= 500 kPa: 1000 kPa
      phi_bond >= 35 deg: 500 kPa
      phi_bond >= 28 deg or c_u_bond >= 150 kPa or c_bond >= 20 kPa: 300 kPa
      c_u_bond > 0 and c_u_bond < 50 kPa: 75 kPa
      otherwise: 175 kPa

notices:
  proof_limit:
    when: has_anchors
    en: "Assumed, after EN 1537: a test load of at most 0.95 of an anchor's yield force."
    el: "Παραδοχή κατά EN 1537: φορτίο δοκιμής αγκυρίου έως το 0,95 της δύναμης διαρροής."
  anchor_margin:
    when: has_anchors
    en: "Assumed, after FHWA GEC 4: the bond starts 1.5 m and H/5 beyond the active wedge."
    el: "Παραδοχή κατά FHWA GEC 4: η πάκτωση αρχίζει 1,5 m και H/5 πέρα από το ενεργητικό πρίσμα."
  longer_in_earthquake:
    when: has_anchors and earthquake
    en: "Assumed, after EN 1998-5: an earthquake needs 1 + 1.5 α S times the free length."
    el: "Παραδοχή κατά EN 1998-5: στον σεισμό απαιτείται ελεύθερο μήκος επί 1 + 1,5 α S."

usual:
  anchor_bond:
    keys: [anchors.bond_strength]
    along: anchor
    up_to: tau_usual
    gross: 5
    clause: *bonds
    basis: assumed
  anchor_tests:
    keys: [anchors.tested_resistances]
    along: anchor
    up_to: pi * d_anchor * L_bond * tau_usual
    clause: *bonds
    basis: assumed
  anchor_bond_length:  # a longer bond gives way bit by bit, and gains little
    keys: [anchors.bond_length]
    up_to: 15 m
    clause: *layout
    basis: assumed
  anchor_hole:
    keys: [anchors.hole_diameter]
    up_to: 300 mm
    clause: *layout
    basis: assumed
  anchor_tendon:  # a fifth of the hole in prestressing steel
    keys: [anchors.tensile_force]
    up_to: 250 MPa * hole_diameter ** 2
    clause: *layout
    basis: assumed
  anchor_stiffness:  # the modulus of steel over its yield strength
    keys: [anchors.axial_stiffness]
    at_least: 90 * tensile_force
    up_to: 600 * tensile_force
    may_harm: true
    clause: {en: products in common use, el: συνήθη προϊόντα}
    basis: assumed

checks:
  - id: anchor.free_length
    title: {en: Free length of an anchor, el: Ελεύθερο μήκος αγκυρίου}
    clause: *layout
    basis: secondary
    unless: [no_anchors]
    for_each: [anchor]
    require: max(L_free_req, L_free_least) <= L_free
  - id: anchor.free_length_seismic
    title: {en: Free length of an anchor in the earthquake, el: Ελεύθερο μήκος αγκυρίου στον σεισμό}
    clause: *shaken
    basis: assumed
    unless: [no_anchors, no_earthquake]
    for_each: [anchor]
    require: L_free_req * (1 + 1.5 * max_over(quake, alpha_site)) <= L_free
  - id: anchor.pullout
    title: {en: Pull-out of an anchor, el: Εξόλκευση αγκυρίου}
    clause: *pullout
    basis: secondary
    unless: [no_anchors]
    for_each: [anchor]
    require: E_anchor <= R_anchor_d

  - id: anchor.tendon
    title: {en: Tendon of an anchor, el: Αντοχή του τένοντα}
    clause: *steel
    basis: secondary
    unless: [no_anchors]
    for_each: [anchor]
    require: E_anchor <= R_tendon_d

  - id: anchor.pullout_seismic
    like: anchor.pullout
    title: {en: Pull-out of an anchor in the earthquake, el: Εξόλκευση αγκυρίου στον σεισμό}
    unless: [no_anchors, no_earthquake]
    for_each: [quake, anchor]

  - id: anchor.tendon_seismic
    like: anchor.tendon
    title: {en: Tendon of an anchor in the earthquake, el: Αντοχή του τένοντα στον σεισμό}
    unless: [no_anchors, no_earthquake]
    for_each: [quake, anchor]

  - id: anchor.tendon_reserve
    title: {en: The tendon is as strong as its bond, el: Αντοχή του τένοντα έναντι της πάκτωσης}
    clause: EN 1997-1 8.5.4
    basis: secondary
    grade: advisory
    unless: [no_anchors]
    for_each: [anchor]
    require: R_anchor_d <= R_tendon_d

  - id: anchor.test_load
    title: {en: Load of the acceptance test, el: Φορτίο δοκιμής αποδοχής}
    clause: *proof
    basis: secondary
    unless: [no_anchors]
    for_each: [anchor]
    require:
      meets_older_proof and P_anchor_test < P_anchor_proof and P_anchor_test <= P_proof_max: {warning: older_proof}
      given(P_anchor_test): P_anchor_proof <= P_anchor_test and P_anchor_test <= P_proof_max
      otherwise: P_anchor_proof <= P_proof_max

  - id: anchor.lock_off
    title: {en: Lock-off load, el: Δύναμη προέντασης}
    clause: {en: "Technical Chamber of Greece (2009), notes on Eurocode 7", el: "ΤΕΕ (2009), σημειώσεις για τον Ευρωκώδικα 7"}
    basis: secondary
    grade: advisory
    unless: [no_anchors]
    for_each: [anchor]
    require: P_lock >= 0.8 * P_anchor_k and P_lock <= 0.9 * P_anchor_k

  - id: anchor.loss
    title: {en: Loss of one anchor, el: Απώλεια ενός αγκυρίου}
    clause: EN 1997-1 8.3
    basis: assumed
    unless: [no_anchors]
    for_each: [anchor]
    require: P_neighbour <= min(R_anchor_k, R_tendon_k)

  - id: anchor.waling
    title: {en: Waling and heads of the anchors, el: Δοκός σύνδεσης και κεφαλές των αγκυρίων}
    clause: EN 1997-1 8.3
    basis: assumed
    unless: [no_anchors]
    attest:
      en: The heads, and the waling or the wall between them, carry the design force and the test load, and span the loss of any one anchor.
      el: Οι κεφαλές, και η δοκός σύνδεσης ή ο τοίχος μεταξύ τους, αναλαμβάνουν τη δύναμη σχεδιασμού και το φορτίο δοκιμής και γεφυρώνουν την απώλεια οποιουδήποτε αγκυρίου.

  - id: anchor.cover
    title: {en: Ground above the bond, el: Υπερκείμενα της πάκτωσης}
    clause: *layout
    basis: secondary
    grade: advisory
    unless: [no_anchors]
    for_each: [anchor]
    require: h_bond >= 4.5 m

  - id: anchor.acceptance
    title: {en: Acceptance tests of the anchors, el: Δοκιμές αποδοχής των αγκυρίων}
    clause: *proof
    basis: secondary
    unless: [no_anchors, anchors_not_built]
    attest:
      en: Every anchor has held its test load within the limits of creep and of free length, has been locked off as designed, and is protected against corrosion for its life.
      el: Κάθε αγκύριο ανέλαβε το φορτίο δοκιμής εντός των ορίων ερπυσμού και ελεύθερου μήκους, προεντάθηκε κατά τη μελέτη και έχει αντιδιαβρωτική προστασία για τη διάρκεια ζωής του.
