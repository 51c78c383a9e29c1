# Two walls with one level top. A code gives P_relief and M_relief, which it takes off its own resultants.
format: 1
chapter: {en: Least dimensions, el: Ελάχιστες διαστάσεις}

notes:
  one_face:
    when: not is_paired
    en: No wall stands back to back with this one.
    el: Δεν υπάρχει απέναντι τοίχος.
  walls_apart:
    when: gap >= gap_full
    en: The walls stand so far apart that each is independent.
    el: Οι τοίχοι απέχουν τόσο, ώστε ο καθένας να λειτουργεί ανεξάρτητα.
  tied_to_both:
    when: is_tied
    en: The layers are tied to both facings.
    el: Οι οπλισμοί συνδέονται και με τις δύο όψεις.
  no_thrust:
    en: The layers of the two walls overlap, so nothing thrusts on the block.
    el: Οι οπλισμοί των δύο τοίχων επικαλύπτονται, οπότε δεν ασκείται ώθηση στο οπλισμένο τμήμα.
  paired_model:
    en: Between walls back to back only the static thrust on the whole block is reduced, and only over the height that they share; the layers, the compound surfaces and the earthquake take the fill as if it went on. For surfaces under the block it ends at the other facing, with level ground beyond, and the other wall's layers do not count.
    el: Σε τοίχους διπλής όψης μειώνεται μόνο η στατική ώθηση σε ολόκληρο το οπλισμένο τμήμα, και μόνο στο κοινό τους ύψος· για τις στρώσεις, τις σύνθετες επιφάνειες και τον σεισμό το επίχωμα θεωρείται ότι συνεχίζεται. Για τις επιφάνειες κάτω από το οπλισμένο τμήμα τελειώνει στην απέναντι όψη, με οριζόντιο έδαφος πέρα από αυτήν, και οι οπλισμοί του απέναντι τοίχου δεν προσμετρώνται.

inputs:
  is_paired: back_to_back
  W_b: back_to_back.width
  says_tied: back_to_back.tied

formulas:
  is_tied:
    title: {en: The layers are tied to both facings, el: Οι οπλισμοί συνδέονται και με τις δύο όψεις}
    clause: &pair FHWA-NHI-10-024 6.4
    basis: code
    is: is_paired and says_tied
  gap:
    title: {en: "Gap between the blocks, negative if they overlap", el: "Απόσταση οπλισμένων τμημάτων, αρνητική σε επικάλυψη"}
    symbol: D_g
    clause: *pair
    basis: code
    is: W_b - L - L_other
  gap_full:
    title: {en: Gap from which the thrust is full, el: Απόσταση από την οποία η ώθηση είναι πλήρης}
    symbol: D_a
    clause: *pair
    basis: code
    is: max(H_1, H_other) * tan(45 deg - min(phi_1, phi_2) / 2)
  L_R:
    title: {en: Overlap from which there is no thrust, el: Επικάλυψη από την οποία δεν υπάρχει ώθηση}
    clause: *pair
    basis: code
    is: 0.3 * min(H_1, H_other)
  overlaps:
    title: {en: The blocks overlap enough to take no thrust, el: Η επικάλυψη των οπλισμένων τμημάτων μηδενίζει την ώθηση}
    clause: *pair
    basis: code
    is: is_paired and gap + L_R <= 1 mm
  k_back:
    title: {en: Share of the thrust that is left, el: Ποσοστό της ώθησης που απομένει}
    symbol: k_a
    clause: *pair
    basis: code
    assumes: paired_model
    is: {overlaps: 0, otherwise: "min((gap + L_R) / (gap_full + L_R), 1)"}
  r_back:
    title: {en: Share of the thrust that the other wall takes off, el: Ποσοστό της ώθησης που αφαιρεί ο απέναντι τοίχος}
    symbol: r_a
    clause: *pair
    basis: assumed
    is:
      not is_paired or at(layer) or at(quake) or k_back >= 1: absent
      H_other < H_1: (1 - k_back) * (H_other / H_1)**2
      otherwise: 1 - k_back
  P_relief:
    title: {en: Thrust that the other wall takes off, el: Μείωση ώθησης από τον απέναντι τοίχο}
    symbol: Delta_P_a
    clause: *pair
    basis: code
  M_relief:
    title: {en: Moment of the relief of the thrust, el: Ροπή της μείωσης της ώθησης}
    symbol: Delta_M_a
    clause: *pair
    basis: code
    unit: kNm/m
  is_unthrust:
    title: {en: Nothing thrusts on the block, el: Δεν ασκείται ώθηση στο οπλισμένο τμήμα}
    clause: *pair
    basis: code
    is: given(r_back) and R_h <= 0
  K_tied:
    title: {en: "Coefficient at rest, for tied facings", el: "Συντελεστής ώθησης ηρεμίας, για συνδεδεμένες όψεις"}
    symbol: K_0
    clause: *pair
    basis: code
    is: {is_tied: 1 - sin(phi_1), otherwise: absent}

checks:
  - id: back_to_back.geometry
    title: {en: Dimensions of walls back to back, el: Διαστάσεις τοίχων διπλής όψης}
    clause: *pair
    basis: code
    unless: [one_face, walls_apart]
    require:
      overlaps or L < 0.7 * H_1: L >= 0.6 * H_1 and W_b >= 1.1 * max(H_1, H_other)
      otherwise: L >= 0.7 * H_1

  - id: back_to_back.seismic
    title: {en: Walls back to back in an earthquake, el: Τοίχοι διπλής όψης σε σεισμό}
    clause: *pair
    basis: code
    unless:
      - one_face
      - no_earthquake
      - walls_apart
      - {when: "max(a_m, max_over(quake, k_h)) < 0.05", en: The acceleration is under 0.05 g., el: "Η επιτάχυνση είναι μικρότερη από 0,05 g."}
    attest:
      en: A detailed analysis covers the uneven distribution of the seismic and inertia forces between the two walls.
      el: Αναλυτικότερη μελέτη καλύπτει την ανομοιόμορφη κατανομή των σεισμικών και αδρανειακών δυνάμεων μεταξύ των δύο τοίχων.
