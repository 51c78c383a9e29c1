# A supported wall is dug in stages, along the axis `dig`. Off that axis, and for a cantilever, the dig is the last.
format: 1

notes:
  sequence:
    en: The wall is dug to just below each support in turn, which is then installed, and last to the formation. Each dig has the shape of the last one, and the water in front is drawn down with it.
    el: Η εκσκαφή προχωρά διαδοχικά έως λίγο κάτω από κάθε στήριξη, η οποία τότε τοποθετείται, και τέλος έως τον πυθμένα. Κάθε εκσκαφή έχει τη μορφή της τελικής, και το νερό μπροστά υποβιβάζεται μαζί της.
  hinge:
    en: With several levels in place, the embedment is found with a hinge at the lowest, from the pressures below it. The forces come from the beam on springs.
    el: Με περισσότερες από μία στάθμες, η έμπηξη υπολογίζεται με άρθρωση στην κατώτερη, από τις ωθήσεις κάτω από αυτήν. Τα εντατικά μεγέθη προκύπτουν από τη δοκό επί ελατηρίων.
  less_than_an_early_dig_needs:
    en: The declared unplanned excavation of {Delta_a} is less than the {Delta_a_min} that this earlier dig calls for. Leave it out, and each dig takes its own.
    el: Η δηλωμένη υπερεκσκαφή {Delta_a} είναι μικρότερη από την {Delta_a_min} που αντιστοιχεί σε αυτή την ενδιάμεση εκσκαφή. Αν δεν δηλωθεί, κάθε εκσκαφή λαμβάνει τη δική της.
  last_dig_decides:
    en: This earlier dig has its allowance.
    el: Η ενδιάμεση αυτή εκσκαφή έχει την προβλεπόμενη υπερεκσκαφή.

axes:
  in_service:
    title: {en: Limit state, el: Οριακή κατάσταση}
    items: {SLS: {label: {en: in service, el: λειτουργία}}}

inputs:
  has_props: props
  Delta_a_stated: {key: construction.overdig, symbol: Delta_a}
  c_support: {key: construction.support_clearance, symbol: c_s, default: 0.5 m, clause: &stages EN 1997-1 9.3.2, basis: assumed}

formulas:
  is_supported:
    title: {en: Anchors or props hold the wall, el: Ο τοίχος έχει αγκύρια ή αντηρίδες}
    clause: *stages
    basis: assumed
    is: has_anchors or has_props
  is_early:
    title: {en: A deeper dig follows, el: Ακολουθεί βαθύτερη εκσκαφή}
    clause: *stages
    basis: assumed
    is: is_supported and n_held < n_supports
  is_held:
    title: {en: A support is in place, el: Έχει τοποθετηθεί στήριξη}
    clause: *stages
    basis: assumed
    is: is_supported and n_held > 0
  is_hinged:
    title: {en: The lowest support is taken as a hinge, el: Η κατώτερη στήριξη λαμβάνεται ως άρθρωση}
    clause: EN 1997-1 9.7.4
    basis: assumed
    is:
      n_held > 1 or (by_springs and leans_back): {is: true, assumes: hinge}
      otherwise: false
  H_dig:
    title: {en: Depth of the dig, el: Βάθος της εκσκαφής}
    symbol: H_i
    clause: *stages
    basis: assumed
    is:
      is_early: {is: "min(max(z_next + c_support, 0.1 m), H)", assumes: sequence}
      otherwise: H
  Delta_early:
    title: {en: Unplanned excavation of an earlier dig, el: Υπερεκσκαφή ενδιάμεσης εκσκαφής}
    symbol: Delta_a_i
    clause: EN 1997-1 9.3.2.2
    basis: code
    is: {given(Delta_a_stated): Delta_a_stated, otherwise: Delta_a_min}
  z_f:
    title: {en: Depth of the water in front at this stage, el: Βάθος στάθμης νερού μπροστά στη φάση αυτή}
    symbol: z_w,i
    clause: EN 1997-1 9.6
    basis: assumed
    is: {is_early: "min(z_f_declared, max(z_b, H_dig))", otherwise: z_f_declared}
  z_foot:
    title: {en: Depth of the toe that resists, el: Βάθος του πόδα που αντιστέκεται}
    symbol: z_t
    clause: {en: "CIRIA 104, free earth method", el: "CIRIA 104, μέθοδος ελεύθερου άκρου"}
    basis: secondary
    is: H_d + D_d / f_toe

notices:
  hinge:
    when: is_supported and n_supports > 1
    en: The embedment under several levels of support is found with a hinge at the lowest. That is common practice, and no rule of the code.
    el: Η έμπηξη με πολλές στάθμες στήριξης υπολογίζεται με άρθρωση στην κατώτερη. Πρόκειται για συνήθη πρακτική και όχι για διάταξη του κανονισμού.
