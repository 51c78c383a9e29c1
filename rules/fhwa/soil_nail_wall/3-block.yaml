format: 1
chapter: {en: Stability, el: Ευστάθεια}

notes:
  sliding_block:
    en: The nailed block is as wide as the lowest row reaches and has a vertical back. The formula gives its least thrust, with no cohesion, the least friction angle of the back and the surcharge next to it, each as a mean over a quarter of the height. A stratum with only an undrained strength enters it with an equivalent angle of friction.
    el: Το ηλωμένο σώμα φτάνει έως το άκρο της κατώτερης σειράς και έχει κατακόρυφη πίσω παρειά. Η σχέση δίνει την ελάχιστη ώθησή του, χωρίς συνοχή, με την ελάχιστη γωνία τριβής της παρειάς και την επιφόρτιση δίπλα της, ως μέσες τιμές σε μήκος ενός τετάρτου του ύψους. Στρώμα με αστράγγιστη μόνο αντοχή εισάγεται σε αυτήν με ισοδύναμη γωνία τριβής.
  real_ground:
    en: Where the premises of the formula fail, the thrust is that of trial wedges in the ground as it is, with its loads, its cohesion and a tension crack. It is never taken below the least thrust.
    el: Όπου δεν ισχύουν οι προϋποθέσεις της σχέσης, η ώθηση προκύπτει από δοκιμαστικά πρίσματα στο πραγματικό έδαφος, με τα φορτία του, τη συνοχή του και εφελκυστική ρωγμή. Δεν λαμβάνεται μικρότερη από την ελάχιστη ώθηση.
  held_by_cohesion:
    en: Where friction can barely hold the ground, a formula without cohesion no longer describes it. The coefficient of the least thrust is therefore limited, and the trial wedges give any greater thrust.
    el: Όπου η τριβή μόλις που συγκρατεί το έδαφος, σχέση χωρίς συνοχή παύει να το περιγράφει. Γι’ αυτό ο συντελεστής της ελάχιστης ώθησης περιορίζεται, και τυχόν μεγαλύτερη ώθηση δίνουν τα δοκιμαστικά πρίσματα.
  slope_slides:
    en: The endless slope above the wall is steeper than its friction and cohesion can hold, so the thrust has no bound.
    el: Το απεριόριστο πρανές πάνω από τον τοίχο είναι πιο απότομο από όσο συγκρατούν η τριβή και η συνοχή του, οπότε η ώθηση δεν φράσσεται.
  no_clay:
    when: not has_clay and not lacks_S_u and ground_class != "fine_grained"
    en: No ground with an undrained strength is declared below the floor.
    el: Δεν δηλώνεται έδαφος με αστράγγιστη αντοχή κάτω από τον πυθμένα.
  least_factor:
    when: not given(L_exc) or N_c <= 5.14
    en: The check of heave takes the least bearing factor already.
    el: Ο έλεγχος ανύψωσης πυθμένα λαμβάνει ήδη τον ελάχιστο συντελεστή φέρουσας ικανότητας.
  clay_strength:
    en: Fine-grained ground lies below the floor, so its undrained strength is needed.
    el: Κάτω από τον πυθμένα υπάρχει λεπτόκοκκο έδαφος, οπότε απαιτείται η αστράγγιστη αντοχή του.
  narrow_clay:
    en: Undrained ground that takes less than a quarter of the height out of the width of the heaving ground counts in proportion. The deep surfaces pass through it as it is.
    el: Αστράγγιστο έδαφος που καταλαμβάνει στη ζώνη αστοχίας πλάτος μικρότερο από το ένα τέταρτο του ύψους λαμβάνεται αναλογικά. Οι βαθιές επιφάνειες ολίσθησης το διασχίζουν όπως είναι.
  falling_floor:
    en: Where the ground falls in front, the bearing factor loses twice its mean slope, in radians, and the floor loses the weight of the missing soil.
    el: Όπου το έδαφος κατέρχεται εμπρός, ο συντελεστής φέρουσας ικανότητας μειώνεται κατά το διπλάσιο της μέσης κλίσης του, σε ακτίνια, και αφαιρείται το βάρος του εδάφους που λείπει.
  heave_method:
    en: Heave takes the least bearing factor, 5.14, unless the excavation has a width and a length, and side shear from undrained strata alone, if the width of the excavation is known. An earthquake scales the weights by 1 ± kv. Water and loads on the floor are not counted on.
    el: Για την ανύψωση πυθμένα λαμβάνεται ο ελάχιστος συντελεστής φέρουσας ικανότητας, 5,14, εκτός αν δηλώνονται πλάτος και μήκος εκσκαφής, και πλευρική αντίσταση μόνο από αστράγγιστα στρώματα, εφόσον είναι γνωστό το πλάτος της εκσκαφής. Ο σεισμός πολλαπλασιάζει τα βάρη επί 1 ± kv. Νερό και φορτία στον πυθμένα δεν συνυπολογίζονται.

axes:
  base_side:  # where the base lies on a boundary, the block slides on whichever stratum is the weaker
    title: {en: Plane of sliding, el: Επίπεδο ολίσθησης}
    items:
      above: {label: {en: above the base, el: πάνω από τη βάση}}
      below: {label: {en: below the base, el: κάτω από τη βάση}}

inputs:
  ground_class: ground_class
  h_s: {key: geometry.backslope_height, symbol: Delta_H}
  B_e: geometry.excavation_width
  L_exc: {key: geometry.excavation_length, symbol: L_e}

formulas:
  FS_SL:
    title: {en: Required factor against sliding, el: Απαιτούμενος συντελεστής ολίσθησης}
    clause: &factors {en: "FHWA GEC 7, minimum factors of safety", el: "FHWA GEC 7, ελάχιστοι συντελεστές ασφάλειας"}
    basis: secondary
    raisable: true
    table: {by: [service], rows: {temporary: 1.3, permanent: 1.5}}
  FS_SL_E:
    title: {en: "Required factor against sliding, seismic", el: Απαιτούμενος συντελεστής ολίσθησης σε σεισμό}
    clause: *factors
    basis: secondary
    raisable: true
    is: 1.1
  FS_H:
    title: {en: Required factor against heave, el: Απαιτούμενος συντελεστής έναντι ανύψωσης πυθμένα}
    clause: *factors
    basis: secondary
    raisable: true
    table: {by: [service], rows: {temporary: 2.5, permanent: 3.0}}
  FS_H_E:
    title: {en: "Required factor against heave, seismic", el: Απαιτούμενος συντελεστής έναντι ανύψωσης πυθμένα σε σεισμό}
    clause: *factors
    basis: secondary
    raisable: true
    is: 2.3

  n_near:
    title: {en: Share of the height over which means are taken, el: Ποσοστό του ύψους για τις μέσες τιμές}
    symbol: n
    clause: &sliding {en: "FHWA GEC 7, sliding", el: "FHWA GEC 7, ολίσθηση"}
    basis: assumed
    is: 0.25
  phi_clay:
    title: {en: Angle that sets the least thrust of an undrained stratum, el: Γωνία για την ελάχιστη ώθηση αστράγγιστου στρώματος}
    symbol: phi_u,eq
    clause: *sliding
    basis: assumed
    is: 30 deg  # a third of the overburden, within Peck's 0.2 to 0.4 for cuts in stiff clay
  b_eq:
    title: {en: Width that sets the equivalent backslope, el: Πλάτος που ορίζει την ισοδύναμη κλίση}
    clause: *sliding
    basis: assumed
    is: 2 * H
  beta_eq:
    title: {en: Equivalent backslope, el: Ισοδύναμη κλίση πρανούς}
    clause: *sliding
    basis: assumed
    is:
      is_drawn: atan(h_eq / b_eq)
      given(h_s): min(beta, atan(h_s / b_eq))
      otherwise: beta
  phi_ep: {is: phi_r}
  beta_ep: {is: {beta_eq > phi_r: phi_r, otherwise: beta_eq}}
  delta_ep: {is: {beta_eq > phi_r: phi_r, otherwise: beta_eq}}
  K_lim:
    title: {en: Greatest coefficient of the least thrust, el: Μέγιστος συντελεστής της ελάχιστης ώθησης}
    clause: *sliding
    basis: assumed
    raisable: true
    is: 0.55  # the formula still serves a slope of 1V:2H in soil of 30°
  K_lim_E:
    title: {en: "Greatest coefficient of the least thrust, seismic", el: Μέγιστος συντελεστής της ελάχιστης ώθησης σε σεισμό}
    symbol: K_lim,E
    clause: *sliding
    basis: assumed
    is: K_lim + 2 * k_h
  K_A:
    title: {en: Coefficient of active thrust, el: Συντελεστής ενεργητικής ώθησης}
    clause: *sliding
    basis: secondary
    is:
      K_a_Coulomb > K_lim: {is: K_lim, assumes: held_by_cohesion}
      otherwise: K_a_Coulomb
  K_AE:
    title: {en: Coefficient of seismic thrust, el: Συντελεστής σεισμικής ώθησης}
    symbol: K_E
    clause: *sliding
    basis: secondary
    is:
      K_a_Okabe > K_lim_E: {is: K_lim_E, assumes: held_by_cohesion}
      otherwise: K_a_Okabe
  P_code:
    title: {en: "Least active thrust, by the formula of the code", el: "Ελάχιστη ενεργητική ώθηση, κατά τη σχέση του κανονισμού"}
    symbol: P_A0
    clause: *sliding
    basis: secondary
    assumes: sliding_block
    is:
      not at(quake): K_A * (gamma_r * H_1**2 / 2 + q_r * H_1 - P_w)
      otherwise: f_v * K_AE * (gamma_r * H_1**2 / 2 + q_r * H_1) - K_A * P_w
  by_wedge:
    title: {en: Trial wedges are needed, el: Απαιτούνται δοκιμαστικά πρίσματα}
    clause: *sliding
    basis: assumed
    is:
      not is_plain or beta_eq + theta_ep > phi_r: true
      at(quake): K_a_Okabe > K_lim_E
      otherwise: K_a_Coulomb > K_lim
  P_A:
    title: {en: Active thrust on the nailed block, el: Ενεργητική ώθηση στο ηλωμένο σώμα}
    clause: *sliding
    basis: secondary
    is:
      not by_wedge: P_code
      not is_drawn and beta_eq + theta_ep > phi_r and not given(P_tw): {fail: slope_slides}
      otherwise: {is: "max(P_code, P_tw / cos(delta_ep))", assumes: real_ground}
  P_v:
    title: {en: Vertical part of the thrust, el: Κατακόρυφη συνιστώσα της ώθησης}
    clause: *sliding
    basis: secondary
    is: {beta_eq > 0: P_A * sin(delta_ep), otherwise: absent}
  P_net:
    title: {en: Net thrust of the water, el: Καθαρή ώθηση του νερού}
    symbol: P_w,n
    clause: *sliding
    basis: assumed
    is: max(P_w - P_f, 0) + k_wd * G_f
  D_SL:
    title: {en: Forces that drive the block, el: Δυνάμεις που ωθούν το σώμα}
    symbol: ΣD
    clause: *sliding
    basis: secondary
    is:
      given(P_f): P_A * cos(delta_ep) + P_net + H_qb + k_h * (W_b + Q_D + Q_L)
      otherwise: P_A * cos(delta_ep) + P_w + H_qb + k_h * (W_b + Q_D + Q_L)
  N_b:
    title: {en: Effective normal force on the base of the block, el: Ενεργός ορθή δύναμη στη βάση του σώματος}
    symbol: N'
    clause: *sliding
    basis: secondary
    is: max(f_v * (W_b + Q_D) + V_wb + P_v + A_yb - U_b, 0)
  R_plane:
    title: {en: Resistance on the plane of sliding, el: Αντίσταση στο επίπεδο ολίσθησης}
    symbol: R_b
    clause: *sliding
    basis: secondary
    is: c_b * B_L + N_b * tan(phi_b)
  R_SL:
    title: {en: Resistance of the block to sliding, el: Αντίσταση του σώματος σε ολίσθηση}
    symbol: ΣR
    clause: *sliding
    basis: secondary
    is: {on_boundary: "min_over(base_side, R_plane) + A_xb", otherwise: R_plane + A_xb}
  F_SL:
    title: {en: Factor against sliding, el: Συντελεστής ασφάλειας σε ολίσθηση}
    clause: *sliding
    basis: secondary
    is: R_SL / D_SL

  B_w:
    title: {en: Width of ground that a wide failure takes, el: Πλάτος της ζώνης αστοχίας σε βαθύ στρώμα}
    clause: &heave {en: "FHWA GEC 7, bearing capacity (heave)", el: "FHWA GEC 7, φέρουσα ικανότητα (ανύψωση πυθμένα)"}
    basis: secondary
    is: {given(B_e): B_e / sqrt(2), otherwise: absent}
  B_h:
    title: {en: Width of the heaving ground, el: Πλάτος της ζώνης αστοχίας}
    symbol: B'
    clause: *heave
    basis: secondary
    is: {given(B_e): "min(B_w, D_B)", otherwise: absent}
  S_uh:
    title: {en: Undrained strength that counts against heave, el: Αστράγγιστη αντοχή έναντι ανύψωσης πυθμένα}
    symbol: S_u,h
    clause: *heave
    basis: assumed
    is:
      n_clay < 1: {is: S_u / n_clay, assumes: narrow_clay}
      otherwise: S_u
  N_c:
    title: {en: Bearing factor of the floor, el: Συντελεστής φέρουσας ικανότητας του πυθμένα}
    clause: Skempton (1951)
    basis: secondary
    is:
      given(L_exc) and not given(z_f):
        max(5.14, 5 * (1 + 0.2 * min(B_e, L_exc) / max(B_e, L_exc)) * (1 + 0.2 * min(H / min(B_e, L_exc), 2.5)))
      otherwise: 5.14
  q_H:
    title: {en: Bearing capacity of the floor, el: Φέρουσα ικανότητα του πυθμένα}
    clause: *heave
    basis: secondary
    assumes: heave_method
    is:
      has_clay and not lacks_S_u and given(z_f):
        is: max((5.14 - pi * beta_f / 90 deg) * S_uh - gamma_top * z_f * cos(beta_f), 0)
        assumes: falling_floor
      has_clay and not lacks_S_u and given(L_exc): N_c * S_uh
      has_clay and not lacks_S_u: 5.14 * S_uh
      otherwise: {not_verified: clay_strength, supply: [strata.undrained_strength]}
  q_side:
    title: {en: Relief by side shear, el: Ανακούφιση από την πλευρική αντίσταση}
    symbol: q_s
    clause: *heave
    basis: secondary
    is: {given(B_h): V_s / B_h, otherwise: absent}
  p_H:
    title: {en: Net pressure at floor level, el: Καθαρή πίεση στη στάθμη του πυθμένα}
    clause: *heave
    basis: secondary
    is: max(f_v * (sigma_f + q_f) - q_side, 0)

notices:
  heave_by_geometry:
    when: given(L_exc) and has_clay and N_c > 5.14
    en: Heave takes a bearing factor of {N_c} from Skempton's fit, in place of 5.14. The fit could not be compared with the manual's chart.
    el: Για την ανύψωση πυθμένα λαμβάνεται συντελεστής φέρουσας ικανότητας {N_c} από τη σχέση του Skempton, αντί του 5,14. Η σχέση δεν συγκρίθηκε με το νομογράφημα του εγχειριδίου.

checks:
  - id: stability.sliding
    title: {en: Sliding of the nailed block, el: Ολίσθηση του ηλωμένου σώματος}
    clause: *sliding
    basis: secondary
    for_each: [ground]
    require: F_SL >= FS_SL
    factor_of_safety: F_SL
  - id: stability.sliding_seismic
    like: stability.sliding
    title: {en: "Sliding of the nailed block, earthquake", el: Ολίσθηση του ηλωμένου σώματος σε σεισμό}
    unless: [no_earthquake]
    for_each: [ground, quake]
    require: F_SL >= FS_SL_E

  - id: stability.basal_heave
    title: {en: Basal heave, el: Ανύψωση πυθμένα}
    clause: *heave
    basis: secondary
    unless: [no_clay]
    require: p_H <= q_H / FS_H
    factor_of_safety: q_H / p_H
  - id: stability.basal_heave_seismic
    like: stability.basal_heave
    title: {en: "Basal heave, earthquake", el: Ανύψωση πυθμένα σε σεισμό}
    unless: [no_earthquake, no_clay]
    for_each: [quake]
    require: p_H <= q_H / FS_H_E
  - id: stability.basal_heave_wide
    title: {en: Basal heave with the least bearing factor, el: Ανύψωση πυθμένα με τον ελάχιστο συντελεστή φέρουσας ικανότητας}
    clause: *heave
    basis: secondary
    grade: advisory
    unless: [no_clay, least_factor]
    require: p_H <= q_H * 5.14 / N_c / FS_H
