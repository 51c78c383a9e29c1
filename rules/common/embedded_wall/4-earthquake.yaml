# Pseudo-static pressures. The static thrust keeps its diagram, and the increments are added to it.
format: 1
chapter: {en: Earth pressure and wall friction, el: Ωθήσεις γαιών και τριβή τοίχου}

notes:
  seismic_model:
    en: In the earthquake drained soil on both sides follows Mononobe-Okabe, with active wall friction up to ⅔φ and none on the passive side. The increment of the thrust acts at mid-height above the pivot, or above the toe of a supported wall, and the wall is allowed no reduction for sliding.
    el: Στον σεισμό το στραγγιζόμενο έδαφος ακολουθεί και στις δύο πλευρές τη μέθοδο Mononobe-Okabe, με τριβή τοίχου έως ⅔φ στην ενεργητική πλευρά και μηδενική στην παθητική. Η προσαύξηση της ώθησης ασκείται στο μέσο του ύψους πάνω από το σημείο περιστροφής, ή από τον πόδα στηριζόμενου τοίχου, και δεν γίνεται μείωση λόγω ολίσθησης του τοίχου.
  undrained_wedge:
    en: In the earthquake an undrained stratum follows the critical plane wedge in total stress, with no adhesion and with the vertical stress at its lowest point on the wall. No tension zone reduces the increment, and the strength is taken not to degrade.
    el: Στον σεισμό το αστράγγιστο στρώμα ακολουθεί το κρίσιμο επίπεδο πρίσμα σε ολικές τάσεις, χωρίς πρόσφυση και με την κατακόρυφη τάση του βαθύτερου σημείου του στον τοίχο. Η προσαύξηση δεν μειώνεται από την εφελκυστική ζώνη, και η αντοχή θεωρείται ότι δεν υποβαθμίζεται.
  clay_shears:
    en: The inertia of the ground above exceeds the undrained strength of a stratum (kh·σv > cu,d), so no wedge gives its seismic pressures.
    el: Η αδράνεια του υπερκείμενου εδάφους υπερβαίνει την αστράγγιστη αντοχή στρώματος (kh·σv > cu,d), οπότε κανένα πρίσμα δεν δίνει τις σεισμικές του ωθήσεις.
    revise: [strata.undrained_strength, seismic]
  water_sways:
    en: Free water, and the water of every stratum that is not sealing, adds Westergaard's force on both sides, as a trapezoid with the same resultant and centre. Liquefaction and excess pore pressure are not examined.
    el: Το ελεύθερο νερό και το νερό κάθε διαπερατού στρώματος προσθέτουν τη δύναμη Westergaard και στις δύο πλευρές, ως τραπέζιο με την ίδια συνισταμένη και το ίδιο κέντρο. Ρευστοποίηση και υπερπιέσεις πόρων δεν εξετάζονται.
  wall_inertia_unknown:
    when: not given(w_wall)
    en: "The figures leave out the inertia of the wall itself."
    el: "Οι τιμές δεν περιλαμβάνουν την αδράνεια του ίδιου του τοίχου."
    supply: [wall.weight]
  drained_only:
    en: The check concerns drained soil that touches the wall.
    el: Ο έλεγχος αφορά στραγγιζόμενο έδαφος σε επαφή με τον τοίχο.

axes:
  soaking:
    title: {en: Part of the stratum, el: Τμήμα του στρώματος}
    role: location
    items:
      above: {silent: true, when: not is_soaked or z_1 < z_soaked}
      submerged: {label: {en: submerged, el: υπό άνωση}, when: is_soaked}

inputs:
  q_w_declared: {key: seismic.behaviour_factor, symbol: q_w, default: 1, clause: &eak {en: EAK 2000 5.3, el: ΕΑΚ 2000 5.3}, basis: assumed}
  gamma_dry:
    key: stratum.dry_unit_weight
    symbol: gamma_d
    default: gamma_s
    clause: &annex {en: EN 1998-5 Annex E, el: EN 1998-5 Παράρτημα E}
    basis: assumed

formulas:
  q_w:
    title: {en: Behaviour factor of the wall, el: Συντελεστής συμπεριφοράς του τοίχου}
    clause: *eak
    basis: assumed
    is: {has_props and not at(stability): "min(q_w_declared, 0.7)", otherwise: q_w_declared}
  restrained:
    clause: EN 1998-5 7.3.2
    basis: secondary
    is: true
  z_w:
    title: {en: Depth of the higher water level, el: Βάθος της υψηλότερης στάθμης νερού}
    clause: *annex
    basis: assumed
    is: min(z_b, z_f)
  z_soaked:
    title: {en: Depth below which the stratum is submerged, el: Βάθος κάτω από το οποίο το στρώμα είναι υπό άνωση}
    symbol: z_w
    clause: *annex
    basis: assumed
    is: {has_own_head: z_own_head, otherwise: z_w}
  is_soaked:
    title: {en: The stratum reaches below the water, el: Το στρώμα φτάνει κάτω από τη στάθμη του νερού}
    clause: *annex
    basis: assumed
    is: has_water and z_soaked < min(z_2, L) and not is_undrained
  is_free_draining:
    title: {en: The water moves apart from the soil, el: Το νερό κινείται ανεξάρτητα από το έδαφος}
    clause: *annex
    basis: assumed
    is: has_water and not is_sealing
  has_declared_aquifer:
    title: {en: The aquifer under the sealing ground has its own head, el: Ο υδροφορέας κάτω από το αδιαπέρατο έδαφος έχει δική του στάθμη}
    clause: EN 1997-1 10.2
    basis: assumed
    is: is_confined and any_over(stratum, is_aquifer and has_own_head)
  may_be_artesian:
    title: {en: A declared head may stand above the ground, el: Δηλωμένη πιεζομετρική στάθμη μπορεί να υπερβαίνει το έδαφος}
    clause: *annex
    basis: assumed
    is: at(quake) and at(soaking) and has_water and (has_field or has_high_line or any_over(stratum, has_own_head))
  # The inertia stays as a head takes effective stress away, so their resultant leans further.
  theta_ep:
    is:
      may_be_artesian and given(r_head_b): atan(tan(theta_0) / (1 - r_head_b))
      otherwise: theta_0
  theta_p_ep:
    is:
      may_be_artesian and given(r_head_f): atan(tan(theta_0) / (1 - r_head_f))
      may_be_artesian: theta_0
      otherwise: theta_ep
  theta_0:
    title: {en: Seismic angle with no excess head, el: Σεισμική γωνία χωρίς υπερπίεση πόρων}
    clause: *annex
    basis: secondary
    is:
      not at(quake): absent
      f_v <= 0: {fail: weightless_ground}
      at(soaking) and r_pore > 0 and (soaking == "above" or r_pore * gamma_sat > gamma_w): atan(k_h / f_v / (1 - r_pore))
      not at(soaking) or soaking == "above": atan(k_h / f_v)
      is_free_draining: atan(gamma_dry / (gamma_sat - gamma_w) * k_h / f_v)
      otherwise: atan(gamma_sat / (gamma_sat - gamma_w) * k_h / f_v)
  m_inertia:
    title: {en: Share of the undrained strength that the inertia takes, el: Ποσοστό της αστράγγιστης αντοχής που αναλώνει η αδράνεια}
    symbol: m
    clause: &wedge {en: Plane wedge in total stress, el: Επίπεδο πρίσμα σε ολικές τάσεις}
    basis: assumed
    is: k_h * (sigma_foot + q_star) / (c_d + c_gain_d * z_gain)
  # The critical wedge of height z gives f_v S -+ 2 c z sqrt(1 - m), where S is the integral of the vertical stress and
  # m = k_h S / (c z). That is the static form with (f_v +- K_inertia) on S. The m of the foot covers every wedge.
  K_inertia:
    title: {en: Coefficient of the inertia of undrained soil, el: Συντελεστής αδράνειας αστράγγιστου εδάφους}
    symbol: K_I
    clause: *wedge
    basis: assumed
    assumes: undrained_wedge
    is:
      m_inertia > 1: {not_verified: clay_shears}
      otherwise: 2 * k_h / (1 + sqrt(max(1 - m_inertia, 0)))
  Delta_K:
    title: {en: Seismic increment of the active coefficient, el: Σεισμική προσαύξηση του ενεργητικού συντελεστή}
    clause: *annex
    basis: secondary
    assumes: seismic_model
    is:
      is_undrained: max(f_v + K_inertia - K_ah, 0)
      otherwise: max(f_v * K_a_Okabe * cos(delta_a) - K_ah, 0)
  # 7/12 kh gamma_w h^2 at 0.4 h above the foot, as a trapezoid whose ordinates are these times h.
  w_1:
    title: {en: Hydrodynamic pressure at the water level per metre of water, el: Υδροδυναμική πίεση στη στάθμη ανά μέτρο ύψους νερού}
    clause: *annex
    basis: secondary
    assumes: water_sways
    is: 7 / 30 * k_h * gamma_w
  w_2:
    title: {en: Hydrodynamic pressure at the foot per metre of water, el: Υδροδυναμική πίεση στη βάση ανά μέτρο ύψους νερού}
    clause: *annex
    basis: secondary
    is: 14 / 15 * k_h * gamma_w
  p_wall:
    title: {en: Inertia of the wall, el: Αδρανειακή δύναμη του τοίχου}
    symbol: p_I
    clause: EN 1998-5 7.3.2
    basis: assumed
    is: w_wall * k_h

notices:
  strutted:
    when: has_props and earthquake and given(zone)
    en: Props keep the wall from yielding, so the acceleration of EAK 2000 on it is divided by qw = 0.7. That value is recalled; the text was not at hand.
    el: Οι αντηρίδες δεν αφήνουν τον τοίχο να ενδώσει, οπότε η επιτάχυνση του ΕΑΚ 2000 σε αυτόν διαιρείται με qw = 0,7. Η τιμή αποτελεί παραδοχή· το κείμενο δεν ήταν διαθέσιμο.
  traffic_share:
    when: earthquake and (q > 0 or has_local_traffic) and psi_2_seismic < 0.8
    en: Only a share of {psi_2_seismic} of the variable load acts in the earthquake, against 0.8 by default.
    el: Στον σεισμό συμμετέχει μόνο το {psi_2_seismic} του μεταβλητού φορτίου, έναντι 0,8 της προεπιλογής.
  no_earthquake:
    when: not earthquake
    en: No earthquake is declared, so no seismic check is made.
    el: Δεν δηλώνεται σεισμός, άρα δεν γίνεται κανένας σεισμικός έλεγχος.

checks:
  - id: earth_pressure.domain_seismic
    title: {en: Retained ground in the earthquake, el: Αντιστηριζόμενο έδαφος στον σεισμό}
    clause: *annex
    basis: secondary
    unless: [no_earthquake]
    for_each: [design, quake, stratum, soaking]
    require:
      not touches_wall or phi_k == 0: {not_applicable: drained_only}
      beta_a + theta_ep > phi_d:  # the search for overall stability sees only surfaces below the toe
        attest:
          en: Friction alone does not hold the retained ground in the earthquake (β > φ − θ), and a separate analysis shows it to be stable above the toe.
          el: Στον σεισμό η τριβή μόνη δεν συγκρατεί το αντιστηριζόμενο έδαφος (β > φ − θ), και η ευστάθειά του πάνω από τον πόδα τεκμηριώνεται με χωριστή ανάλυση.
      otherwise: beta_a + theta_ep <= phi_d
