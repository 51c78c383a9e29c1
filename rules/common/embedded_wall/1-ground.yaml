# What every code shares for an embedded wall. A code supplies the axis `design` and, along it, gamma_G,
# gamma_Q and the other partial factors under the names of ec7/approach.yaml.
# This file: the cases, the geometry, the soil and the loads.
format: 1
chapter: {en: Geometry, el: Γεωμετρία}
include: [common/earth_pressure_annex_c, ec7/equilibrium, common/ground, common/ground_slopes, common/anchors, common/bounds]
documents:
  - en: "Chapter 9 and Annex C of EN 1997-1, CIRIA Report 104 and the earth pressure theories: applied as the thesis of Kakogiannou (NTUA, 2011) reports them. It calculates a dry uniform soil; water, surcharge, bending and earthquake are added from statics and other texts."
    el: "Κεφάλαιο 9 και Παράρτημα C του EN 1997-1, CIRIA Report 104 και θεωρίες ωθήσεων: εφαρμόζονται όπως τα παραθέτει η εργασία Κακογιάννου (ΕΜΠ, 2011). Η εργασία εξετάζει ξηρό ομοιογενές έδαφος· νερό, επιφόρτιση, κάμψη και σεισμός προστίθενται από τη στατική και από άλλα κείμενα."

notes:
  no_drained_strength:
    en: The wall is also checked in the long term, which needs the effective friction angle of every stratum.
    el: Ο τοίχος ελέγχεται και μακροχρόνια, οπότε χρειάζεται η ενεργός γωνία τριβής κάθε στρώματος.
  toe_exposed:
    en: The unplanned excavation reaches the toe, so the wall has no embedment.
    el: Η υπερεκσκαφή φτάνει στον πόδα, οπότε ο τοίχος δεν έχει έμπηξη.
  level_is_controlled:
    when: level_control and Delta_a < Delta_a_min
    en: The formation level is declared to be reliably controlled.
    el: Δηλώνεται ότι η στάθμη εκσκαφής ελέγχεται αξιόπιστα.
  no_seismic_cohesion:
    en: Mononobe-Okabe has no term for cohesion, so the earth pressures of the earthquake leave it out.
    el: Η μέθοδος Mononobe-Okabe δεν έχει όρο συνοχής, γι' αυτό οι σεισμικές ωθήσεις την αγνοούν.
  linear_seepage:
    en: Seepage loses its head evenly round the wall. Hydrostatic pressures are checked as well, unless seepage is declared, no sealing stratum touches the wall and the water in front stands above the middle of the embedment.
    el: Στη διήθηση το υδραυλικό φορτίο χάνεται γραμμικά γύρω από τον τοίχο. Ελέγχονται και οι υδροστατικές πιέσεις, εκτός αν δηλώνεται ροή, ο τοίχος δεν συναντά αδιαπέρατο στρώμα και η στάθμη μπροστά βρίσκεται πάνω από το μέσο της έμπηξης.
  confined_aquifer:
    en: Water below sealing ground in front may keep the level that it has behind the wall, unless its stratum has a head of its own. The whole head is then lost evenly across that ground, which lowers the passive resistance, so the wall is checked in that state too.
    el: Το νερό κάτω από αδιαπέρατο έδαφος μπροστά μπορεί να διατηρεί τη στάθμη που έχει πίσω από τον τοίχο, εκτός αν το στρώμα του έχει δική του πιεζομετρική γραμμή. Όλο το υδραυλικό φορτίο χάνεται τότε γραμμικά μέσα στο έδαφος αυτό και η παθητική αντίσταση μειώνεται, οπότε ο τοίχος ελέγχεται και σε αυτή την κατάσταση.

axes:
  drainage:
    title: {en: Drainage, el: Συνθήκες στράγγισης}
    items:
      only: {silent: true, when: not has_clay}
      drained: {label: {en: drained, el: στραγγισμένες συνθήκες}, when: has_clay}
      undrained: {label: {en: undrained, el: αστράγγιστες συνθήκες}, when: has_clay}
  water_state:
    title: {en: Water, el: Νερό}
    items:
      none: {silent: true, when: not has_water}
      hydrostatic: {label: {en: hydrostatic, el: υδροστατικές πιέσεις}, when: has_water and not only_seeps and not has_field}
      declared: {label: {en: declared pore pressures, el: δηλωμένες πιέσεις πόρων}, when: has_field}
      seepage: {label: {en: seepage, el: διήθηση}, when: may_seep}
      confined: {label: {en: confined aquifer, el: υδροφορέας υπό πίεση}, when: is_confined}
  # A surcharge closes a crack, and so may take more water off the wall than it adds in thrust.
  loading:
    title: {en: Variable load, el: Μεταβλητό φορτίο}
    items:
      full: {silent: true}
      unloaded: {label: {en: no variable load, el: χωρίς μεταβλητά φορτία}, when: crack_may_open}
  surcharge: {title: {en: surcharge, el: επιφόρτιση}, role: location, each: surcharges}

inputs:
  H: geometry.height
  D: geometry.embedment
  beta: {key: geometry.backslope, default: beta_back, clause: EN 1997-1 9.5, basis: secondary}
  beta_f: {key: geometry.front_slope, default: beta_front, clause: EN 1997-1 9.5, basis: secondary}
  Delta_a:
    key: construction.overdig
    default: outside(dig, Delta_a_min)
    clause: EN 1997-1 9.3.2.2
    basis: code
  level_control: construction.level_control
  gamma_s: {key: stratum.unit_weight, symbol: gamma}
  gamma_sat: {key: stratum.saturated_unit_weight, default: gamma_s, clause: EN 1997-1 9.3, basis: secondary}
  phi_k: {key: stratum.friction_angle, symbol: phi'_k, default: 0 deg, clause: EN 1997-1 2.4.5.2, basis: secondary}
  c_gain: {key: stratum.cohesion_gain.rate, symbol: "Delta_c'_k", default: absent}
  c_u_gain: {key: stratum.undrained_gain.rate, symbol: "Delta_c_u,k", default: absent}
  c_k: {key: stratum.cohesion, symbol: c'_k}
  c_uk: {key: stratum.undrained_strength, symbol: "c_u,k"}
  is_sealing:
    key: stratum.sealing
    default: given(c_uk)
    clause: EN 1997-1 10.2
    basis: assumed
  site_has_water: water
  z_b: {key: water.depth_behind, symbol: "z_w,1", default: z_line_b, clause: EN 1997-1 9.6, basis: secondary}
  z_f_declared: {key: water.depth_in_front, symbol: "z_w,2", default: z_line_f, clause: EN 1997-1 9.6, basis: secondary}
  gamma_w: {key: water.unit_weight, default: 9.81 kN/m3, clause: EN 1997-1 9.6, basis: assumed}
  seeps: water.seepage
  q_i: surcharge.pressure
  surcharge_kind: surcharge.kind
  tension_crack: earth_pressure.tension_crack
  minimum_pressure: earth_pressure.minimum_pressure

formulas:
  Delta_a_min:
    title: {en: Unplanned excavation under normal control, el: Υπερεκσκαφή με συνήθη επίβλεψη}
    symbol: Delta_a_min
    clause: EN 1997-1 9.3.2.2
    basis: code
    is:
      is_held: min(0.1 * (H_dig - z_held), 0.5 m)
      is_early: min(0.1 * H_dig, 0.5 m)
      otherwise: min(0.1 * H, 0.5 m)
  H_d:
    title: {en: Design retained height, el: Ύψος αντιστήριξης σχεδιασμού}
    clause: EN 1997-1 9.3.2.2
    basis: code
    is:
      at(in_service): H_dig
      is_early: H_dig + Delta_early
      otherwise: H + Delta_a
  L:
    title: {en: Length of the wall, el: Μήκος του τοίχου}
    clause: &method {en: "CIRIA 104, fixed earth method", el: "CIRIA 104, μέθοδος μη περιστρεπτού άκρου"}
    basis: secondary
    is: H + D
  f_toe:  # a correction of the model, not a margin, so it holds under every approach
    title: {en: Extension below the pivot, el: Προσαύξηση κάτω από το σημείο περιστροφής}
    symbol: f_t
    clause: *method
    basis: secondary
    raisable: true
    is: {is_held: 1.0, otherwise: 1.2}
  D_d:
    title: {en: Design embedment, el: Βάθος έμπηξης σχεδιασμού}
    clause: EN 1997-1 9.3.2.2
    basis: code
    is:
      is_early or at(in_service): L - H_d
      D <= Delta_a: {fail: toe_exposed}
      otherwise: D - Delta_a
  z_O:
    title: {en: Depth of the pivot O, el: Βάθος του σημείου περιστροφής O}
    clause: *method
    basis: secondary
    is: {is_held: z_held, otherwise: H_d + D_d / f_toe}
  touches_wall:
    title: {en: The stratum touches the wall, el: Το στρώμα εφάπτεται στον τοίχο}
    clause: *method
    basis: secondary
    is: z_1 < L
  lies_in_front:
    title: {en: The stratum lies in front of the wall, el: Το στρώμα βρίσκεται μπροστά από τον τοίχο}
    clause: *method
    basis: secondary
    is: touches_wall and z_2 > H_d

  has_clay:
    title: {en: A stratum has an undrained strength, el: Υπάρχει στρώμα με αστράγγιστη αντοχή}
    clause: EN 1997-1 9.6
    basis: assumed
    is: any_over(stratum, given(c_uk))
  is_undrained:
    title: {en: The stratum is undrained, el: Το στρώμα είναι αστράγγιστο}
    clause: EN 1997-1 9.6
    basis: assumed
    is: given(c_uk) and at(drainage) and drainage == "undrained"
  is_cohesive:
    title: {en: The stratum is cohesive, el: Το στρώμα είναι συνεκτικό}
    clause: EN 1997-1 9.6
    basis: assumed
    is: c_k > 0 or is_undrained or given(c_gain)
  phi_d:
    title: {en: Design friction angle, el: Γωνία τριβής σχεδιασμού}
    symbol: phi'_d
    clause: EN 1997-1 2.4.6.2
    basis: secondary
    is:
      phi_k == 0: {not_verified: no_drained_strength, supply: [strata.friction_angle]}
      otherwise: atan(tan(phi_k) / gamma_phi)
  c_d:
    title: {en: Design cohesion, el: Συνοχή σχεδιασμού}
    clause: EN 1997-1 2.4.6.2
    basis: secondary
    is:
      is_undrained: c_uk / gamma_cu
      c_k == 0: absent
      at(quake): {is: absent, assumes: no_seismic_cohesion}
      otherwise: c_k / gamma_c
  c_gain_d:
    title: {en: Design growth of the cohesion with depth, el: Αύξηση της συνοχής σχεδιασμού με το βάθος}
    symbol: Delta_c_d
    clause: EN 1997-1 2.4.6.2
    basis: secondary
    unit: kPa/m
    is:
      is_undrained: c_u_gain / gamma_cu
      given(c_gain) and at(quake): {is: absent, assumes: no_seismic_cohesion}
      otherwise: c_gain / gamma_c

  has_water:
    title: {en: There is water in the ground, el: Υπάρχει νερό στο έδαφος}
    clause: EN 1997-1 9.6
    basis: secondary
    is: site_has_water or any_over(stratum, has_own_head)
  may_seep:
    title: {en: Water may flow round the toe, el: Είναι δυνατή ροή γύρω από τον πόδα}
    clause: EN 1997-1 9.6
    basis: assumed
    is:
      not has_water or has_field or z_b == z_f or max(z_b, z_f) >= L or (given(seeps) and not seeps): false
      otherwise: {is: true, assumes: linear_seepage}
  only_seeps:  # an even loss of head to a low level in front would leave almost no water on the wall
    title: {en: Hydrostatic pressures are not checked, el: Δεν ελέγχονται οι υδροστατικές πιέσεις}
    clause: EN 1997-1 9.6
    basis: assumed
    is: may_seep and given(seeps) and z_f <= (H_d + L) / 2 and not any_over(stratum, touches_wall and is_sealing)
  z_sealing:
    title: &plug_top {en: Depth of the top of the sealing ground in front, el: Βάθος οροφής του αδιαπέρατου εδάφους μπροστά}
    symbol: z_s,1
    clause: EN 1997-1 10.2
    basis: assumed
    is: {lies_in_front and is_sealing: "max(z_1, H_d)", otherwise: absent}
  z_plug:
    title: *plug_top
    symbol: z_s,1
    clause: EN 1997-1 10.2
    basis: assumed
    is: min_over(stratum, z_sealing)
  is_aquifer:
    title: {en: The stratum carries water below sealing ground, el: Το στρώμα είναι υδροφορέας κάτω από αδιαπέρατο έδαφος}
    clause: EN 1997-1 10.2
    basis: assumed
    is: not is_sealing and any_over(stratum, lies_in_front and is_sealing) and z_1 > z_plug and z_1 < z_2
  z_pervious:
    title: &aquifer_top {en: Depth of the top of the aquifer, el: Βάθος οροφής του υδροφορέα}
    symbol: z_s,2
    clause: EN 1997-1 10.2
    basis: assumed
    is: {is_aquifer: z_1, otherwise: absent}
  z_aquifer:
    title: *aquifer_top
    symbol: z_s,2
    clause: EN 1997-1 10.2
    basis: assumed
    is: min_over(stratum, z_pervious)
  z_head:
    title: {en: Depth of the head in the aquifer, el: Βάθος πιεζομετρικής στάθμης του υδροφορέα}
    symbol: z_h
    clause: EN 1997-1 10.2
    basis: assumed
    is: {not is_aquifer: absent, has_own_head: z_own_head, otherwise: z_b}
  z_aquifer_head:
    title: {en: Depth of the highest head under the sealing ground, el: Βάθος της υψηλότερης στάθμης κάτω από το αδιαπέρατο έδαφος}
    symbol: z_h
    clause: EN 1997-1 10.2
    basis: assumed
    is: min_over(stratum, z_head)
  is_confined:
    title: {en: An aquifer presses on sealing ground in front, el: Υδροφορέας πιέζει το αδιαπέρατο έδαφος μπροστά}
    clause: EN 1997-1 10.2
    basis: assumed
    is:
      not has_water or has_field or not any_over(stratum, is_aquifer): false
      z_aquifer_head < min(z_f, z_aquifer): {is: true, assumes: confined_aquifer}
      otherwise: false
  has_cohesion:
    title: {en: Cohesive soil touches the wall, el: Συνεκτικό έδαφος εφάπτεται στον τοίχο}
    clause: EN 1997-1 9.6
    basis: assumed
    is: any_over(stratum, touches_wall and (c_k > 0 or given(c_uk) or given(c_gain)))
  crack_is_flooded:
    title: {en: Water fills the tension crack, el: Η εφελκυστική ρωγμή γεμίζει νερό}
    clause: EN 1997-1 9.6
    basis: assumed
    is: tension_crack == "water_filled" and has_cohesion
  crack_may_open:  # drained soil has no cohesion in the earthquake, and so no crack
    title: {en: The crack is deeper without the variable load, el: Η ρωγμή είναι βαθύτερη χωρίς τα μεταβλητά φορτία}
    clause: EN 1997-1 9.6
    basis: assumed
    is: crack_is_flooded and (q > 0 or has_local_traffic) and (not at(quake) or (at(drainage) and drainage == "undrained"))

  q_variable:
    title: {en: Variable surcharge, el: Μεταβλητή επιφόρτιση}
    symbol: q_i
    clause: EN 1997-1 9.3
    basis: secondary
    is: {surcharge_kind == "variable" and is_uniform: q_i, otherwise: absent}
  q_permanent:
    title: {en: Permanent surcharge, el: Μόνιμη επιφόρτιση}
    symbol: g_i
    clause: EN 1997-1 9.3
    basis: secondary
    is: {surcharge_kind == "permanent" and is_uniform: q_i, otherwise: absent}
  q:
    title: {en: All uniform variable surcharges, el: Σύνολο ομοιόμορφων μεταβλητών επιφορτίσεων}
    clause: EN 1997-1 9.3
    basis: secondary
    is: sum_over(surcharge, q_variable)
  g:
    title: {en: All uniform permanent surcharges, el: Σύνολο ομοιόμορφων μόνιμων επιφορτίσεων}
    clause: EN 1997-1 9.3
    basis: secondary
    is: sum_over(surcharge, q_permanent)
  q_star:  # the thrust that it causes is multiplied by gamma_G afterwards
    title: {en: Surcharge as an equivalent permanent one, el: Ισοδύναμη μόνιμη επιφόρτιση}
    symbol: q*
    clause: EN 1997-1 2.4.7.3.2
    basis: assumed
    is:
      at(loading) and loading == "unloaded": g * gamma_G_surface / gamma_G
      otherwise: (g * gamma_G_surface + q * psi_Q * gamma_Q_surface) / gamma_G

notices:
  level_control:
    when: level_control and Delta_a < Delta_a_min
    en: The unplanned excavation is {Delta_a} instead of {Delta_a_min}, on the declaration that the formation level is reliably controlled.
    el: Η υπερεκσκαφή λαμβάνεται {Delta_a} αντί {Delta_a_min}, επειδή δηλώνεται ότι η στάθμη εκσκαφής ελέγχεται αξιόπιστα.
  cohesion:
    when: has_cohesion
    en: The embedment rests partly on cohesion. Finite element runs show that a short wall mobilises only part of it.
    el: Η έμπηξη στηρίζεται εν μέρει στη συνοχή. Αναλύσεις πεπερασμένων στοιχείων δείχνουν ότι ένας κοντός τοίχος ενεργοποιεί μόνο μέρος της.
  dry_crack:
    when: tension_crack == "dry" and has_cohesion
    en: The tension crack is declared dry, which presumes that no surface water can enter it.
    el: Η εφελκυστική ρωγμή δηλώνεται ξηρή, πράγμα που προϋποθέτει ότι δεν εισέρχονται σε αυτήν επιφανειακά νερά.
  no_minimum_pressure:
    when: minimum_pressure == "none" and has_cohesion
    en: The minimum active pressure in cohesive soil is waived, so the tension zone carries no earth pressure.
    el: Δεν εφαρμόζεται η ελάχιστη ενεργητική ώθηση σε συνεκτικό έδαφος, οπότε η εφελκυστική ζώνη δεν ασκεί ώθηση.
  only_seepage:
    when: only_seeps
    en: Seepage round the toe is declared, so the wall is not checked for the full hydrostatic pressures.
    el: Δηλώνεται ροή γύρω από τον πόδα, οπότε ο τοίχος δεν ελέγχεται για τις πλήρεις υδροστατικές πιέσεις.
  pervious_clay:
    when: has_water and any_over(stratum, given(c_uk) and not is_sealing)
    en: A stratum with an undrained strength is declared not to hold water back, so it is not checked for uplift.
    el: Στρώμα με αστράγγιστη αντοχή δηλώνεται διαπερατό, οπότε δεν ελέγχεται σε άνωση.
  no_seepage:
    when: has_water and z_b < z_f and given(seeps) and not seeps
    en: No seepage is declared, which presumes that the toe is sealed into impermeable ground.
    el: Δηλώνεται ότι δεν υπάρχει ροή, πράγμα που προϋποθέτει πόδα πακτωμένο σε αδιαπέρατο έδαφος.

checks:
  - id: geometry.overdig
    title: {en: Allowance for unplanned excavation, el: Πρόβλεψη υπερεκσκαφής}
    clause: EN 1997-1 9.3.2.2
    basis: code
    unless: [level_is_controlled]
    for_each: [dig]
    require:
      is_early and Delta_early < Delta_a_min and not level_control: {warning: less_than_an_early_dig_needs}
      is_early: {not_applicable: last_dig_decides}
      otherwise: Delta_a >= Delta_a_min
