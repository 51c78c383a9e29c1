# Soil nails, as the whole reinforcement or as the ends of the layers of a widening. Forces are per metre run.
format: 1
chapter: {en: Fill and construction, el: Υλικό επίχωσης και κατασκευή}

notes:
  in_situ:
    when: is_nail
    en: The nails are drilled into the ground as it lies, and no fill is placed.
    el: Οι ήλοι τοποθετούνται στο επί τόπου έδαφος και δεν διαστρώνεται επίχωμα.
  no_nails:
    when: not is_nail
    en: The reinforcement is not of soil nails.
    el: Ο οπλισμός δεν είναι εδαφοηλώσεις.
  radial_stress:
    en: The thesis that reports HA 68/94 gives no formula for the mean radial stress on a nail. It is recalled as σ′v (3 + Ka) / 4, without surcharge, and is applied in each soil that the nail crosses.
    el: Η εργασία που παραθέτει το HA 68/94 δεν δίνει σχέση για τη μέση ακτινική τάση στον ήλο. Λαμβάνεται από μνήμης σ′v (3 + Ka) / 4, χωρίς επιφόρτιση, σε κάθε έδαφος που διασχίζει ο ήλος.
  quick_bond:
    en: In undrained ground a nail has the bond of the quick pull-out tests, up to the undrained strength and with the same factor.
    el: Σε αστράγγιστο έδαφος ο ήλος έχει τη συνάφεια των βραχυπρόθεσμων δοκιμών εξόλκευσης, έως την αστράγγιστη αντοχή και με τον ίδιο συντελεστή.

inputs:
  has_nails: nails
  delta:
    key: [layer.inclination, reinforcement.inclination]
    symbol: delta
  d_bar: {key: [nails.bar_diameter, layer.bar_diameter, reinforcement.bar_diameter], symbol: D_b}
  A_bar:
    key: [layer.bar_area, reinforcement.bar_area]
    symbol: A
    default: pi * d_bar**2 / 4
    clause: {en: geometry, el: γεωμετρία}
    basis: code
  d_hole_row: {key: [layer.hole_diameter, reinforcement.hole_diameter], symbol: D_h}
  d_hole_hybrid: {key: nails.hole_diameter, symbol: D_h}
  alpha_hybrid: {key: nails.sliding_coefficient, symbol: alpha_n}
  S_h_nail: {key: nails.horizontal_spacing, symbol: S_h}
  tau_row: {key: reinforcement.short_term_bond_strength, symbol: tau_u}
  tau_hybrid: {key: nails.short_term_bond_strength, symbol: tau_u}
  R_plate: {key: facing.plate_capacity, symbol: R_p}

formulas:
  is_nail:
    title: {en: The reinforcement is of soil nails, el: Ο οπλισμός είναι εδαφοηλώσεις}
    clause: {en: declaration, el: δήλωση}
    basis: code
    is: kind == "soil_nail"
  delta_nail:
    title: {en: Inclination of the nails, el: Κλίση των ήλων}
    symbol: delta_n
    clause: {en: declaration, el: δήλωση}
    basis: code
    is: max_over(layer, delta)
  P_bar:
    title: {en: Design strength of the bars of a row, el: Αντοχή σχεδιασμού των ράβδων μιας σειράς}
    symbol: P_b
    clause: &strength {en: "HA 68/94, strength of the reinforcement", el: "HA 68/94, αντοχή οπλισμού"}
    basis: secondary
    is: f_y * A_bar / (f_d * f_e * f_m * S_h)
  p_hole:
    title: {en: Perimeter of the holes per metre of slope, el: Περίμετρος διατρημάτων ανά μέτρο πρανούς}
    symbol: p_h
    clause: &interaction {en: "HA 68/94, interaction of soil and reinforcement", el: "HA 68/94, αλληλεπίδραση εδάφους και οπλισμού"}
    basis: secondary
    is: {is_nail: pi * d_hole_row / S_h, otherwise: pi * d_hole_hybrid / S_h_nail}
  lambda_nail:
    title: {en: Pull-out factor of the nails, el: Συντελεστής εξόλκευσης των ήλων}
    symbol: lambda_p,n
    clause: *interaction
    basis: secondary
    is: {is_nail: alpha * p_hole, otherwise: alpha_hybrid * p_hole}
  k_radial:
    title: {en: Mean radial stress over the vertical stress, el: Μέση ακτινική τάση προς την κατακόρυφη}
    symbol: k_r
    clause: *interaction
    basis: assumed
    assumes: radial_stress
    is: (3 + tan(45 deg - phi_d / 2)**2) / 4
  mu_nail:
    title: {en: Bond of the nails per unit length over the vertical stress, el: Συνάφεια ήλων ανά μονάδα μήκους προς την κατακόρυφη τάση}
    symbol: mu_n
    clause: *interaction
    basis: secondary
    is: {acts_undrained: absent, otherwise: lambda_nail * k_radial * tan(phi_d)}
  tau_quick:
    title: {en: Bond of the nails in the short term, el: Βραχυπρόθεσμη συνάφεια των ήλων}
    symbol: tau_d
    clause: {en: "HA 68/94, hybrid construction", el: "HA 68/94, υβριδική κατασκευή"}
    basis: assumed
    assumes: quick_bond
    is: {is_nail: "min(tau_row / c_u, 1) * c_ud", otherwise: "min(tau_hybrid / c_u, 1) * c_ud"}
  a_nail:
    title: {en: Bond of the nails from cohesion, el: Συνάφεια των ήλων λόγω συνοχής}
    symbol: a_n
    clause: *interaction
    basis: secondary
    is:
      acts_undrained: p_hole * tau_quick
      c_k == 0 or (given(PI_soil) and PI_soil > 25 %): absent
      otherwise: lambda_nail * c_d
  head_is_attested:
    title: {en: The facing is stated to hold the nails, el: Δηλώνεται ότι η επένδυση συγκρατεί τους ήλους}
    clause: &front {en: "HA 68/94, pull-out at the front face", el: "HA 68/94, εξόλκευση προς την πρόσοψη"}
    basis: secondary
    is: is_nail and facing in ["shotcrete", "wrapped"] and not (given(R_plate) or given(P_con))
  P_plate:
    title: {en: Force that the heads of a row hold, el: Δύναμη που παραλαμβάνουν οι κεφαλές μιας σειράς}
    symbol: P_p
    clause: *front
    basis: secondary
    is:
      given(P_con) and not given(R_plate) and facing != "open": P_con
      otherwise: R_plate / S_h

refusals:
  hybrid_works:
    when: has_nails and has_hillside
    key: nails
    en: Layers that go on as nails into an old embankment are calculated under code ha68 only.
    el: Στρώσεις που συνεχίζονται με ήλους μέσα σε υφιστάμενο επίχωμα υπολογίζονται μόνο με τον κανονισμό ha68.

notices:
  recalled_bond:
    when: is_nail or (has_nails and has_hillside)
    en: The bond of the nails rests on a radial stress of σ′v (3 + Ka) / 4, which is recalled and could not be checked against HA 68/94. Pull-out tests on site should confirm it.
    el: Η συνάφεια των ήλων στηρίζεται σε ακτινική τάση σ′v (3 + Ka) / 4, που παρατίθεται από μνήμης και δεν ελέγχθηκε στο κείμενο του HA 68/94. Πρέπει να επιβεβαιωθεί με επί τόπου δοκιμές εξόλκευσης.

checks:
  - id: nail.construction
    title: {en: "Testing, durability and staging of the nails", el: "Δοκιμές, ανθεκτικότητα και φάσεις κατασκευής των ήλων"}
    clause: *interaction
    basis: secondary
    unless: [no_nails]
    attest:
      en: Slow pull-out tests on site confirm the bond. The factor for the environment covers corrosion over the design life, and each stage of any excavation stands.
      el: Βραδείες επί τόπου δοκιμές εξόλκευσης επιβεβαιώνουν τη συνάφεια. Ο συντελεστής περιβαλλοντικών επιδράσεων καλύπτει τη διάβρωση για όλη τη διάρκεια ζωής, και κάθε φάση τυχόν εκσκαφής ευσταθεί.
