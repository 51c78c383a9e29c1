# A row of piles gives the greatest shear that a balanced diagram of pressures allows, with no pressure above p_u and
# no shear or moment above the pile's own resistance.
format: 1
chapter: {en: Piles, el: Πάσσαλοι}

notes:
  no_piles:
    when: not has_piles
    en: There are no piles.
    el: Δεν υπάρχουν πάσσαλοι.
  free_piles:
    en: The piles are free at head and toe and carry no axial force. Their resistance is passive, so the factor of safety divides it.
    el: Οι πάσσαλοι είναι ελεύθεροι στην κεφαλή και στην αιχμή και δεν φέρουν αξονική δύναμη. Η αντίστασή τους είναι παθητική, οπότε διαιρείται με τον συντελεστή ασφάλειας.

inputs:
  has_piles: piles
  B_pile: {key: pile_row.diameter, symbol: B}
  s_pile: {key: pile_row.spacing, symbol: s}
  M_pile: {key: pile_row.bending_resistance, symbol: M_Rd}
  V_pile: {key: pile_row.shear_resistance, symbol: V_Rd}

formulas:
  z_gap:
    title: {en: Depth within which cohesion gives no pressure, el: Βάθος έως το οποίο η συνοχή δεν δίνει πίεση}
    symbol: z_0
    clause: &broms Broms (1964)
    basis: secondary
    is: 1.5 * B_pile
  a_rows:
    title: {en: Distance within which rows act as one wall, el: Απόσταση εντός της οποίας οι σειρές δρουν ως ένας τοίχος}
    symbol: a
    clause: {en: a judgement of these rules, el: κατά την κρίση των κανόνων αυτών}
    basis: assumed
    is: 3 * B_pile
  K_pile:
    title: {en: Coefficient of passive pressure, el: Συντελεστής παθητικής ώθησης}
    symbol: K_p
    clause: Rankine
    basis: secondary
    is: tan(45 deg + phi_pile / 2) ** 2
  c_grip:
    title: {en: Cohesion that counts, el: Συνοχή που προσμετράται}
    symbol: c
    clause: *broms
    basis: secondary
    is: {z_pile > z_gap: c_pile, otherwise: 0 kPa}
  p_alone:
    title: {en: Limiting pressure on a lone pile, el: Οριακή αντίδραση σε μεμονωμένο πάσσαλο}
    symbol: p_1
    clause: *broms
    basis: assumed
    is:
      phi_pile > 0: 3 * B_pile * (K_pile * sigma_pile + 2 * c_grip * sqrt(K_pile))
      otherwise: 9 * B_pile * c_grip
  p_wall:
    title: {en: Its share of the net pressure on a continuous wall, el: Αναλογούσα καθαρή ώθηση συνεχούς τοίχου}
    symbol: p_2
    clause: Rankine
    basis: assumed
    is: s_pile / n_rows * ((K_pile - 1 / K_pile) * sigma_pile + 2 * c_grip * (sqrt(K_pile) + 1 / sqrt(K_pile)))
  p_u:
    title: {en: Limiting pressure on the pile, el: Οριακή αντίδραση του εδάφους στον πάσσαλο}
    clause: *broms
    basis: assumed
    is: min(p_alone, p_wall)
  V_E:
    title: {en: Shear needed of each pile, el: Απαιτούμενη τέμνουσα ανά πάσσαλο}
    clause: {en: Statics, el: Στατική}
    basis: code
    is: v_needed * s_pile
  V_R:
    title: {en: Shear that each pile can carry across the slip, el: Τέμνουσα που αναλαμβάνει κάθε πάσσαλος στην ολίσθηση}
    clause: {en: Statics, el: Στατική}
    basis: code
    is: v_row * s_pile

notices:
  recalled_pressures:
    when: has_piles
    en: The piles take the limiting pressures of Broms, and no more than a continuous wall would. That for drained ground is recalled, not read, and its cohesion is our addition.
    el: Οι πάσσαλοι λαμβάνουν τις οριακές αντιδράσεις του Broms, και όχι μεγαλύτερες από συνεχούς τοίχου. Η σχέση για στραγγισμένες συνθήκες δεν ελέγχθηκε στο πρωτότυπο, και ο όρος της συνοχής είναι παραδοχή του προγράμματος.

checks:
  - id: slope.pile_shear
    title: {en: Shear of the piles across the slip, el: Τέμνουσα των πασσάλων στην επιφάνεια ολίσθησης}
    clause: &members {en: "EN 1997-1 11.5.1, structural members in a slip", el: "EN 1997-1 11.5.1, δομικά στοιχεία σε ολίσθηση"}
    basis: assumed
    unless: [no_piles]
    for_each: [drainage, water_level, weights, pile_row]
    assumes: free_piles
    require: V_E <= V_R
    show: [F_unpiled, z_slip, p_u]
  - id: slope.pile_shear_seismic
    like: slope.pile_shear
    title: {en: "Shear of the piles across the slip, seismic", el: Τέμνουσα των πασσάλων στην επιφάνεια ολίσθησης σε σεισμό}
    unless: [no_piles, no_earthquake]
    for_each: [drainage, quake, weights, pile_row]
  - id: slope.pile_spacing
    title: {en: Arching of the ground between the piles, el: Τοξωτή λειτουργία του εδάφους μεταξύ των πασσάλων}
    clause: *members
    basis: assumed
    grade: advisory
    unless: [no_piles]
    for_each: [pile_row]
    require: s_pile <= 5 * B_pile
  - id: slope.pile_interaction
    title: {en: Interaction of the piles with the ground, el: Αλληλεπίδραση πασσάλων και εδάφους}
    clause: *members
    basis: secondary
    unless: [no_piles]
    attest:
      en: The declared resistances are design values over the whole length of the piles. The ground does not flow between them, no row shelters another, and the movement that mobilises them is acceptable for their stiffness and that of the ground.
      el: Οι δηλωμένες αντοχές είναι τιμές σχεδιασμού σε όλο το μήκος των πασσάλων. Το έδαφος δεν διαρρέει ανάμεσά τους, καμία σειρά δεν σκιάζει άλλη, και η μετακίνηση που τους ενεργοποιεί είναι αποδεκτή για τη σχετική δυστροπία πασσάλων και εδάφους.

usual:
  pile_bending:
    keys: [piles.bending_resistance]
    up_to: 4500 kPa * diameter ** 3
    typical: 0.4
    clause: &sections {en: heavily reinforced concrete sections, el: ισχυρά οπλισμένες διατομές σκυροδέματος}
    basis: assumed
  pile_shear:
    keys: [piles.shear_resistance]
    up_to: 3000 kPa * diameter ** 2
    typical: 0.4
    clause: *sections
    basis: assumed

declared:
  pile_resistances:
    keys: [piles.bending_resistance, piles.shear_resistance]
