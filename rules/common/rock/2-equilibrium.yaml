# The driving force D and the resistance R of a block. Along the axes `stability` and `any_approach` they are design
# values; off them, characteristic.
format: 1

notes:
  cannot_move:
    en: The forces press the block into the rock, so it cannot move.
    el: Οι δυνάμεις ωθούν το τέμαχος προς τη βραχόμαζα, οπότε δεν μπορεί να κινηθεί.
  rigid_blocks:
    en: Blocks are rigid, lie on flat joints with no bridges of rock, and move one at a time without rotating. No stress in the rock clamps them.
    el: Τα τεμάχη είναι άκαμπτα, ορίζονται από επίπεδες ασυνέχειες χωρίς γέφυρες βράχου και κινούνται ένα κάθε φορά χωρίς στροφή. Δεν λαμβάνεται σύσφιγξη από τις τάσεις της βραχόμαζας.
  one_source:
    en: The weight of a block and its water take one factor, the worse of the unfavourable and the favourable. The factor on tan φ′ divides all the frictional strength of a rough joint, and all support takes the factor of anchorages.
    el: Το βάρος του τεμάχους και το νερό λαμβάνουν κοινό συντελεστή, τον δυσμενέστερο μεταξύ δυσμενούς και ευνοϊκού. Ο συντελεστής της tan φ′ διαιρεί όλη την αντοχή τριβής τραχείας ασυνέχειας, και όλη η υποστήριξη λαμβάνει τον συντελεστή των αγκυρώσεων.
  no_block:
    when: not any_block
    en: The joints cut out no block that could leave the rock.
    el: Οι ασυνέχειες δεν σχηματίζουν τέμαχος που να μπορεί να αποσπαστεί.

formulas:
  stability_is_main: {is: true}
  any_trend:
    title: {en: Every trend of the earthquake is tried, el: Εξετάζεται κάθε διεύθυνση του σεισμού}
    clause: &blocks Goodman & Shi (1985)
    basis: assumed
    is: false
  D_W:
    title: {en: Weight and water along the movement, el: Βάρος και νερό κατά την κίνηση}
    clause: *blocks
    basis: secondary
    is:
      mode == "stable": {pass: cannot_move}
      at(quake): W * (f_v * sin(delta_s) + k_h * cos(delta_s) * cos(alpha_E - alpha_s)) + U_s
      otherwise: W * sin(delta_s) + U_s
  D:
    title: {en: Driving force, el: Δρώσα δύναμη}
    clause: *blocks
    basis: secondary
    assumes: rigid_blocks
    is:
      overall: {is: f_W * D_W + Q_s - T_s, assumes: one_source}
      otherwise: D_W + Q_s - T_s
  J:
    title: {en: Resistance of the joints, el: Αντίσταση των ασυνεχειών}
    clause: *blocks
    basis: secondary
    is: sum_over(joint, J_j)
  R:
    title: {en: Resistance, el: Αντίσταση}
    clause: *blocks
    basis: secondary
    is:
      mode == "stable": {pass: cannot_move}
      mode == "falling" and not given(P_s): 0 * W
      mode == "lifting" and not given(P_s): 0 * W
      hangs: P_A * D / A_R
      overall: J / gamma_R_slope + P_s
      otherwise: J + P_s
  FS:
    title: {en: Factor of safety, el: Συντελεστής ασφάλειας}
    clause: *blocks
    basis: secondary
    is: R / D

  F_req:
    title: {en: Required factor of safety, el: Απαιτούμενος συντελεστής ασφάλειας}
    clause: &factors {en: Koukis and Sabatakakis (2007), el: Κούκης και Σαμπατακάκης (2007)}
    basis: secondary
    is: {at(quake): FS_seismic, flooded: FS_extreme_water, otherwise: FS_static}
  FS_static:
    title: {en: Required factor in normal service, el: Απαιτούμενος συντελεστής σε ομαλή λειτουργία}
    symbol: F_s
    clause: *factors
    basis: secondary
    raisable: true
    is: 1.4
  FS_extreme_water:
    title: {en: Required factor with extreme water, el: Απαιτούμενος συντελεστής με την ανώτατη στάθμη νερού}
    symbol: F_w
    clause: *factors
    basis: secondary
    raisable: true
    is: 1.3
  FS_seismic:
    title: {en: Required factor in an earthquake, el: Απαιτούμενος συντελεστής σε σεισμό}
    symbol: F_E
    clause: *factors
    basis: secondary
    raisable: true
    is: 1.0

notices:
  limited_wedges:
    when: any_limited
    en: Wedges are made smaller to fit the declared persistence of their joints.
    el: Οι σφήνες σμικρύνονται ώστε να μην υπερβαίνουν τη δηλωμένη εμμονή των ασυνεχειών τους.
  idle_water:
    when: is_wet and any_block and not any_over(mechanism, water_level, block, joint, U_j > 0)
    en: Water is declared, but it puts no pressure on any joint.
    el: Δηλώνεται νερό, αλλά δεν ασκεί πίεση σε καμία ασυνέχεια.
