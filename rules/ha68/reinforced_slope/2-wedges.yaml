# Only primary layers count. The layer on the base is slid along, and is not cut.
format: 1
chapter: {en: Two-part wedge, el: Μηχανισμός δύο σφηνών}

notes:
  stands_alone:
    when: T_wedge <= 0
    en: No mechanism needs reinforcement.
    el: Κανένας μηχανισμός δεν απαιτεί οπλισμό.
  unequal_layers:
    when: max_over(layer, P_d) > min_over(layer, P_d)
    en: The rule is for layers of equal strength. Spacing and the intermediate mechanisms are checked instead.
    el: Ο κανόνας αφορά στρώσεις ίσης αντοχής. Αντ' αυτού ελέγχονται οι αποστάσεις και οι ενδιάμεσοι μηχανισμοί.
  no_surcharge:
    when: not given(Delta_H)
    en: No surcharge acts on the Tmax mechanism.
    el: Δεν ασκείται επιφόρτιση στον μηχανισμό Tmax.
  wrapped_face:
    when: facing == "wrapped" and not is_nail
    en: The layers are wrapped round the face.
    el: Οι στρώσεις αναδιπλώνονται στην πρόσοψη.
  needs_no_heads:
    when: T_wedge <= 0 and not head_is_attested
    en: No mechanism needs reinforcement.
    el: Κανένας μηχανισμός δεν απαιτεί οπλισμό.
  on_the_base:
    en: The layer lies on the base, and is not cut.
    el: Η στρώση βρίσκεται στη βάση και δεν τέμνεται.
  inferred_boundary:
    en: The figures of HA 68/94 were not at hand. The back of the reinforced zone is the straight line from the node of the Tob mechanism to the anchorage that the top layer needs, and never overhangs. Anchorages take the mean soil cover above them, without surcharge.
    el: Τα σχήματα του HA 68/94 δεν ήταν διαθέσιμα. Το πίσω όριο της οπλισμένης ζώνης είναι η ευθεία από τον κόμβο του μηχανισμού Tob έως το άκρο της απαιτούμενης αγκύρωσης της ανώτερης στρώσης, το πολύ κατακόρυφη. Οι αγκυρώσεις υπολογίζονται με τη μέση επικάλυψη, χωρίς επιφόρτιση.
  inclined_nails:
    en: A nail is worth cos(θ − φ + δ) / cos(θ − φ) times its force, for the wedge whose base it cuts. The count and the spacing take the upper wedge, which gives the lesser value.
    el: Κάθε ήλος ισοδυναμεί με οριζόντια δύναμη cos(θ − φ + δ) / cos(θ − φ) επί τη δύναμή του, για τη σφήνα της οποίας τέμνει τη βάση. Για το πλήθος και τις αποστάσεις λαμβάνεται η άνω σφήνα, που δίνει τη μικρότερη τιμή.

inputs:
  has_declared_mechanism: analysis.mechanism

formulas:
  zeta_1:
    title: {en: Worth of a nail in the upper wedge, el: Συντελεστής κλίσης ήλου στην άνω σφήνα}
    clause: &nails {en: "HA 68/94, inclined nails", el: "HA 68/94, κεκλιμένοι ήλοι"}
    basis: assumed
    assumes: inclined_nails
    is: for_case(mechanism, "T_max", max(cos(theta_1 - phi_1 + delta_nail), 0) / cos(theta_1 - phi_1))
  zeta_2:
    title: {en: Worth of a nail in the lower wedge, el: Συντελεστής κλίσης ήλου στην κάτω σφήνα}
    clause: *nails
    basis: assumed
    is: for_case(mechanism, "T_max", max(cos(theta_2 - phi_2 + delta_nail), 0) / cos(theta_2 - phi_2))
  P_j:
    title: {en: Strength of a layer above the base, el: Αντοχή στρώσης πάνω από τη βάση}
    clause: &force {en: "HA 68/94, Tmax mechanism", el: "HA 68/94, μηχανισμός Tmax"}
    basis: secondary
    is:
      d >= H: absent
      not is_nail: P_d
      cut_above_node: zeta_1 * P_d
      otherwise: zeta_2 * P_d
  n_cut:
    title: {en: Layers above the base, el: Στρώσεις πάνω από τη βάση}
    symbol: n_c
    clause: *force
    basis: secondary
    is: {d_last < H: n_layers, otherwise: n_layers - 1}
  P_total:
    title: {en: Strength of the layers above the base, el: Αντοχή των στρώσεων πάνω από τη βάση}
    symbol: ΣP_des
    clause: *force
    basis: secondary
    is:
      is_nail or max_over(layer, P_d) > min_over(layer, P_d): sum_over(layer, P_j)
      otherwise: n_cut * min_over(layer, P_d)
  q_m:
    title: {en: Mean surcharge on the mechanism, el: Μέση επιφόρτιση του μηχανισμού}
    clause: &spacing {en: "HA 68/94, vertical spacing", el: "HA 68/94, κατακόρυφη απόσταση"}
    basis: assumed
    is:
      x_e <= x_c: absent
      otherwise: (Q_1 + Q_2) / (x_e - x_c)
  Delta_H:
    title: {en: Surcharge as a height of fill, el: Ισοδύναμο ύψος επιφόρτισης}
    clause: *spacing
    basis: secondary
    is: for_case(mechanism, "T_max", q_m) / gamma
  H_eq:
    title: {en: Equivalent height, el: Ισοδύναμο ύψος}
    symbol: H'
    clause: *spacing
    basis: secondary
    is: H + Delta_H
  K:
    title: {en: Force coefficient, el: Συντελεστής δύναμης}
    clause: *force
    basis: secondary
    is: T_wedge / (0.5 * gamma * H_eq**2)
  N:
    title: {en: Layers that the Tmax mechanism needs, el: Στρώσεις που απαιτεί ο μηχανισμός Tmax}
    clause: *force
    basis: secondary
    is:
      is_nail: ceil(T_wedge / (zeta_1 * min_over(layer, P_d)))
      otherwise: ceil(T_wedge / min_over(layer, P_d))
  z_1:
    title: {en: Greatest depth of the top layer, el: Μέγιστο βάθος της ανώτερης στρώσης}
    clause: *spacing
    basis: secondary
    is: 0.5 * H_eq * sqrt(1 / N)
  z_j:
    title: {en: Greatest depth of the layer, el: Μέγιστο βάθος της στρώσης}
    clause: *spacing
    basis: secondary
    is: {rank(layer) == 1: z_1, otherwise: H_eq * sqrt((rank(layer) - 1) / N)}
  z_mid:
    title: {en: Depth midway to the layer above, el: Βάθος στο μέσο της απόστασης από την υπερκείμενη στρώση}
    symbol: z_m
    clause: *spacing
    basis: secondary
    is: (d_above + d) / 2 + Delta_H

  S_toe:
    title: {en: Greatest height of the lowest nails above the toe, el: Μέγιστο ύψος της κατώτερης σειράς ήλων από τον πόδα}
    symbol: S_t
    clause: *spacing
    basis: assumed
    assumes:
      en: A rig cannot drill at the very toe, so the lowest row may stand above it by the spacing that is allowed there.
      el: Διάτρηση ακριβώς στον πόδα δεν είναι εφικτή, οπότε η κατώτερη σειρά μπορεί να απέχει από αυτόν όσο η εκεί επιτρεπόμενη απόσταση.
    is: zeta_1 * min_over(layer, P_d) / (K * gamma * H_eq)

  sigma_e:
    title: {en: Effective stress on the anchorage, el: Ενεργός τάση στο μήκος αγκύρωσης}
    symbol: sigma'_e
    clause: &pullout {en: "HA 68/94, pull-out length", el: "HA 68/94, μήκος εξόλκευσης"}
    basis: secondary
    is: {plain_cover and in_one_soil: gamma * z_e * (1 - r_u), otherwise: sigma_e_ground}
  sigma_n:
    title: {en: Mean radial stress on the anchorage, el: Μέση ακτινική τάση στο μήκος αγκύρωσης}
    symbol: sigma'_n
    clause: *pullout
    basis: assumed
    is: for_case(soil, "reinforced", k_radial) * sigma_e
  sigma_a:
    title: {en: Effective stress in front of the mechanism, el: Ενεργός τάση μπροστά από τον μηχανισμό}
    symbol: sigma'_a
    clause: *pullout
    basis: secondary
    is: {plain_cover: gamma * z_a * (1 - r_u), otherwise: sigma_a_ground}
  L_e:
    title: {en: Anchorage for the full design strength, el: Μήκος αγκύρωσης για την πλήρη αντοχή σχεδιασμού}
    clause: *pullout
    basis: secondary
    assumes: inferred_boundary
    is:
      not in_one_soil and (is_nail or has_hillside): P_d / r_e
      is_nail: P_d / (mu_p * sigma_n + a_p)
      otherwise: P_d / (mu_p * sigma_e + a_p)
  x_top:
    title: {en: "End that the top layer needs, from the toe", el: "Απαιτούμενο άκρο της ανώτερης στρώσης, από τον πόδα"}
    symbol: x_1
    clause: &lengths {en: "HA 68/94, lengths of the layers", el: "HA 68/94, μήκη οπλισμών"}
    basis: secondary
    is:
      is_nail: (H - d_first) / tan(beta) + for_case(layer, "1", L_a + L_e) * cos(delta_nail)
      otherwise: (H - d_first) / tan(beta) + for_case(layer, "1", L_a + L_e)
  L_rear:
    title: {en: Length to the back of the reinforced zone, el: Μήκος έως το πίσω όριο της οπλισμένης ζώνης}
    symbol: L_r
    clause: *lengths
    basis: assumed
    is:
      is_nail and d >= H: L_B / cos(delta_nail)
      is_nail: (L_B + (max(x_top, L_B) - L_B) * (H - d) / (H - d_first) - (H - d) / tan(beta)) / cos(delta_nail)
      d >= H: L_B
      otherwise: L_B + (max(x_top, L_B) - L_B) * (H - d) / (H - d_first) - (H - d) / tan(beta)
  L_T:
    title: {en: Width of the reinforced zone at the crest, el: Πλάτος της οπλισμένης ζώνης στη στέψη}
    clause: *lengths
    basis: assumed
    is: L_B + (max(x_top, L_B) - L_B) * H / (H - d_first) - x_c
  T_j:
    title: {en: Share of the layer in Tmax, el: Μερίδιο της στρώσης στην Tmax}
    clause: &front {en: "HA 68/94, pull-out at the front face", el: "HA 68/94, εξόλκευση προς την πρόσοψη"}
    basis: assumed
    assumes:
      en: For pull-out at the face, the layers share Tmax in proportion to their strengths.
      el: Για την εξόλκευση προς την πρόσοψη, οι στρώσεις μοιράζονται την Tmax ανάλογα με την αντοχή τους.
    is: T_wedge * P_d / P_total

values:
  total_force: T_wedge
  force_coefficient: K
  base_length: L_B
  top_width: L_T

checks:
  - id: wedge.total_force
    title: {en: Total force of the reinforcement, el: Συνολική δύναμη οπλισμού}
    clause: *force
    basis: secondary
    for_each: [mechanism=T_max]
    assumes: two_soils
    require: T_tot <= P_total

  - id: wedge.layer_count
    title: {en: Number of layers, el: Πλήθος στρώσεων}
    clause: *spacing
    basis: secondary
    unless: [stands_alone]
    require:
      d_last < H and is_nail and max_over(layer, P_d) > min_over(layer, P_d): H - d_last <= S_toe
      d_last < H and is_nail: N + 1 <= n_layers and H - d_last <= S_toe
      d_last < H:
        fail: {en: No layer lies on the base., el: Δεν υπάρχει στρώση στη βάση.}
      max_over(layer, P_d) > min_over(layer, P_d): {not_applicable: unequal_layers}
      otherwise: N + 1 <= n_layers

  - id: wedge.layer_depth
    title: {en: Depth of the layers, el: Βάθος στρώσεων}
    clause: *spacing
    basis: secondary
    unless: [stands_alone, unequal_layers]
    for_each: [layer]
    require:
      rank(layer) > N + 1:
        not_applicable: {en: The layer is one more than the rule needs., el: Η στρώση είναι επιπλέον των απαιτούμενων.}
      otherwise: d + Delta_H <= z_j

  - id: wedge.layer_spacing
    title: {en: Vertical spacing, el: Κατακόρυφη απόσταση στρώσεων}
    clause: *spacing
    basis: secondary
    unless: [stands_alone]
    for_each: [layer]
    require:
      is_nail: d - d_above <= zeta_1 * P_pair / (K * gamma * z_mid)
      otherwise: d - d_above <= P_pair / (K * gamma * z_mid)
    show: [d, z_mid]

  - id: wedge.surcharge_limit
    title: {en: Limit on the surcharge, el: Όριο επιφόρτισης}
    clause: *spacing
    basis: secondary
    unless: [stands_alone, no_surcharge]
    require: Delta_H <= z_1

  - id: wedge.base_length
    title: {en: Length at the base, el: Μήκος στη βάση}
    clause: {en: "HA 68/94, Tob mechanism", el: "HA 68/94, μηχανισμός Tob"}
    basis: secondary
    require:
      is_nail: (L_B - (H - d_last) / tan(beta)) / cos(delta_nail) <= L_last
      otherwise: L_B <= L_last

  - id: wedge.top_length
    title: {en: Length of the top layer, el: Μήκος ανώτερης στρώσης}
    clause: *lengths
    basis: secondary
    unless: [stands_alone]
    for_each: [layer=1]
    require: L_a + L_e <= L

  - id: wedge.rear_boundary
    title: {en: Back of the reinforced zone, el: Πίσω όριο της οπλισμένης ζώνης}
    clause: *lengths
    basis: secondary
    unless: [stands_alone]
    for_each: [layer]
    require: L_rear <= L
    show: [d]
    plot_against: d

  - id: wedge.base_pullout
    title: {en: Anchorage of the lowest layer, el: Αγκύρωση της κατώτερης στρώσης}
    clause: *pullout
    basis: secondary
    unless: [stands_alone]
    for_each: [layer]
    require:
      given(L_below):
        not_applicable: {en: The rule is for the lowest layer., el: Ο κανόνας αφορά την κατώτερη στρώση.}
      otherwise: L_a + L_e <= L

  - id: wedge.intermediate
    title: {en: Intermediate mechanisms, el: Ενδιάμεσοι μηχανισμοί}
    clause: {en: "HA 68/94, intermediate mechanisms", el: "HA 68/94, ενδιάμεσοι μηχανισμοί"}
    basis: secondary
    for_each: [mechanism=intermediate]
    assumes:
      en: Intermediate mechanisms start at the toe or along a layer, and come out behind the crest. A layer gives the least of its design strength, its bond behind the surface, and its hold in front of it.
      el: Οι ενδιάμεσοι μηχανισμοί ξεκινούν από τον πόδα ή από μια στρώση και καταλήγουν πίσω από τη στέψη. Κάθε στρώση δίνει το ελάχιστο από την αντοχή σχεδιασμού, τη συνάφεια πίσω από την επιφάνεια και τη συγκράτηση μπροστά της.
    require: T_tot <= P_cut

  - id: wedge.water_crack
    title: {en: Crack full of water behind the reinforced zone, el: Ρωγμή γεμάτη νερό πίσω από την οπλισμένη ζώνη}
    clause: {en: "HA 68/94, further checks", el: "HA 68/94, πρόσθετοι έλεγχοι"}
    basis: assumed
    unless:
      - when: not given(z_c) and attested("drainage.pore_pressure")
        en: No crack is declared, and the attestation of the drainage covers cracks.
        el: Δεν δηλώνεται ρωγμή, και οι ρωγμές καλύπτονται από τη βεβαίωση της αποστράγγισης.
    for_each: [mechanism=intermediate, condition=cracked]
    assumes:
      en: The upper wedge ends at a vertical crack behind the reinforcement. Its water pushes with ½ γw z², and its pressure falls along the base to nothing at the node, on top of any other pore pressure.
      el: Η άνω σφήνα τελειώνει σε κατακόρυφη ρωγμή πίσω από τον οπλισμό. Το νερό της ωθεί με ½ γw z² και η πίεσή του μειώνεται κατά μήκος της βάσης έως το μηδέν στον κόμβο, επιπλέον κάθε άλλης πίεσης πόρων.
    require: T_tot <= P_cut

  - id: wedge.declared
    title: {en: Force of the declared mechanism, el: Δύναμη του δηλωμένου μηχανισμού}
    clause: {en: "HA 68/94, two-part wedge", el: "HA 68/94, μηχανισμός δύο σφηνών"}
    basis: secondary
    grade: information
    unless:
      - when: not has_declared_mechanism
        en: No mechanism is declared.
        el: Δεν δηλώνεται μηχανισμός.
    for_each: [mechanism=declared, condition]
    require:
      (condition == "cracked" and not given(z_c)) or (condition == "short_term" and not has_old_clay):
        not_applicable: {en: The declaration has no such condition., el: Η δήλωση δεν περιλαμβάνει την κατάσταση αυτή.}
      otherwise: T_tot

  - id: wedge.front_pullout
    title: {en: Pull-out at the face, el: Εξόλκευση προς την πρόσοψη}
    clause: *front
    basis: secondary
    unless: [wrapped_face, needs_no_heads]
    for_each: [layer]
    require:
      head_is_attested:
        attest:
          en: The facing and the heads hold the full design strength of the nails.
          el: Η επένδυση και οι κεφαλές παραλαμβάνουν την πλήρη αντοχή σχεδιασμού των ήλων.
      d >= H: {not_applicable: on_the_base}
      is_nail or (has_nails and has_hillside): T_j <= P_head + P_front
      otherwise: T_j <= P_head + L_a * (mu_p * sigma_a + a_p)
    show: [d, L_a, z_a]
