# The horizontal coefficients of each stratum, by the declared theory or, along `rival`, by each of the five.
format: 1

notes:
  backfill_too_steep: {revise: [geometry.backslope, geometry.front_slope]}
  rougher_than_soil: {revise: [earth_pressure.wall_friction]}
  no_active_wedge: {revise: [earth_pressure.wall_friction, seismic]}
  rankine_needs_level: {revise: [earth_pressure.theory]}
  past_the_pole: {revise: [earth_pressure.theory, earth_pressure.wall_friction]}
  level_ground_only:
    en: This theory is not applied to a slope that is almost as steep as the friction angle.
    el: Η θεωρία αυτή δεν εφαρμόζεται σε κλίση που πλησιάζει τη γωνία τριβής.
    revise: [earth_pressure.theory]
  undrained_slope:
    en: The wall would have to reach an undrained stratum below its toe. Declare that longer wall.
    el: Ο τοίχος θα έπρεπε να φτάσει σε αστράγγιστο στρώμα κάτω από τον πόδα του. Δηλώστε τον μακρύτερο τοίχο.
    revise: [geometry.embedment]
  cohesion_on_slope:
    en: Coulomb's theory has no cohesion term for a slope that is almost as steep as the friction angle, so the cohesion on that side is left out.
    el: Η θεωρία Coulomb δεν έχει όρο συνοχής για κλίση που πλησιάζει τη γωνία τριβής, οπότε η συνοχή σε εκείνη την πλευρά αγνοείται.
  rankine_cohesion:
    en: Rankine's theory has no cohesion term under a slope, so the pressure is taken to start at the same depth as on level ground. That bounds the exact Rankine state from above.
    el: Η θεωρία Rankine δεν έχει όρο συνοχής κάτω από πρανές, οπότε η ώθηση λαμβάνεται να αρχίζει στο ίδιο βάθος όπως σε οριζόντιο έδαφος. Έτσι προκύπτει άνω όριο της ακριβούς κατάστασης Rankine.
  coulomb_cohesion:
    en: Coulomb's cohesion term is taken as 2√K. With wall friction this relieves the active side somewhat more than the exact wedge does.
    el: Ο όρος συνοχής κατά Coulomb λαμβάνεται 2√K. Με τριβή τοίχου ανακουφίζει την ενεργητική πλευρά κάπως περισσότερο από το ακριβές πρίσμα.
  less_adhesion:
    en: The declared adhesion is less than Annex C implies, so its cohesion terms give way to those of Rosenfarb and Chen, which hold none.
    el: Η δηλωμένη πρόσφυση είναι μικρότερη από όση προϋποθέτει το Παράρτημα C, οπότε οι όροι συνοχής λαμβάνονται κατά Rosenfarb και Chen, χωρίς πρόσφυση.
  equivalent_fluid:
    en: In cohesive soil the total active pressure is at least 5 kPa for each metre of depth, as in British practice.
    el: Σε συνεκτικό έδαφος η ολική ενεργητική ώθηση είναι τουλάχιστον 5 kPa ανά μέτρο βάθους, κατά τη βρετανική πρακτική.
  stands_unaided:
    en: The tension zones cover nine tenths of the retained height, so the equations would ask for hardly any wall. The minimum active pressure is applied although the declaration waives it.
    el: Οι εφελκυστικές ζώνες καλύπτουν τα εννέα δέκατα του ύψους αντιστήριξης, οπότε οι εξισώσεις σχεδόν δεν θα απαιτούσαν τοίχο. Η ελάχιστη ενεργητική ώθηση εφαρμόζεται παρότι η δήλωση την εξαιρεί.
  settling_wall:
    en: A wall that settles under its load loses the friction and adhesion of its active side.
    el: Τοίχος που καθιζάνει υπό το φορτίο του χάνει την τριβή και την πρόσφυση της ενεργητικής πλευράς.

axes:
  rival:
    title: {en: Theory, el: Θεωρία}
    items:
      rankine: {label: {en: Rankine, el: Rankine}}
      ec7_annex_c: {label: {en: Annex C, el: Παράρτημα C}}
      caquot_kerisel: {label: {en: Caquot-Kerisel, el: Caquot-Kerisel}}
      chen: {label: {en: Rosenfarb-Chen, el: Rosenfarb-Chen}}
      coulomb: {label: {en: Coulomb, el: Coulomb}}

inputs:
  declared_theory: earth_pressure.theory
  material: wall.material
  delta_ak:
    key: [stratum.wall_friction.active, earth_pressure.wall_friction.active]
    symbol: delta_a,k
    default: 0 deg
    clause: EN 1997-1 9.5
    basis: assumed
  delta_pk:
    key: [stratum.wall_friction.passive, earth_pressure.wall_friction.passive]
    symbol: delta_p,k
    default: 0 deg
    clause: EN 1997-1 9.5
    basis: assumed
  phi_cv: {key: stratum.critical_state_angle, symbol: "phi_cv,k"}
  r_declared: {key: earth_pressure.adhesion, symbol: a/c}
  r_u: {key: earth_pressure.undrained_adhesion, symbol: a/c_u}
  settles:
    key: wall.settles
    default: N_G + N_Q > 0
    clause: EN 1997-1 9.5
    basis: assumed

formulas:
  theory:
    title: {en: Earth pressure theory, el: Θεωρία ωθήσεων γαιών}
    clause: EN 1997-1 9.5
    basis: secondary
    is: {at(rival): rival, otherwise: declared_theory}
  phi_ep: {is: phi_d, symbol: phi'_d}
  delta_ep: {is: delta_a, symbol: delta_a}
  beta_ep: {is: beta_a}
  alpha_ep: {symbol: alpha_w}
  delta_p_ep: {is: delta_p, symbol: delta_p}
  beta_p_ep: {is: beta_p, symbol: beta_p}
  beta_p:
    title: {en: Slope of the ground in front, el: Κλίση του εδάφους μπροστά}
    clause: EN 1997-1 9.5
    basis: secondary
    is: {beta_b > 0: -beta_b, otherwise: 0 deg}

  beta_max:
    title: {en: Steeper slope that bears on the stratum, el: Μεγαλύτερη κλίση εδάφους που αφορά το στρώμα}
    clause: EN 1997-1 9.5
    basis: secondary
    unit: deg
    is:
      lies_in_front and beta_b > beta_a: beta_b
      beta_a > 0: beta_a
      otherwise: absent

  phi_cv_d:
    title: {en: Design critical-state angle, el: Γωνία τριβής κρίσιμης κατάστασης σχεδιασμού}
    symbol: phi_cv,d
    clause: EN 1997-1 9.5
    basis: secondary
    is:
      phi_cv >= phi_k: phi_d
      otherwise: atan(tan(phi_cv) / gamma_phi)
  k_delta:  # the wall friction keeps its share of the angle that limits it
    title: {en: Reduction of the wall friction, el: Απομείωση της τριβής του τοίχου}
    clause: EN 1997-1 9.5
    basis: assumed
    is:
      gamma_phi == 1: 1
      given(phi_cv) and phi_cv < phi_k: phi_cv_d / phi_cv
      otherwise: phi_d / phi_k
  delta_a:
    title: {en: Design wall friction on the active side, el: Γωνία τριβής τοίχου σχεδιασμού στην ενεργητική πλευρά}
    clause: EN 1997-1 9.5
    basis: secondary
    is:
      is_undrained or theory == "rankine": 0 deg
      settles: {is: 0 deg, assumes: settling_wall}
      at(quake): min(k_delta * delta_ak, 2 / 3 * phi_d)
      otherwise: k_delta * delta_ak
  delta_p:
    title: {en: Design wall friction on the passive side, el: Γωνία τριβής τοίχου σχεδιασμού στην παθητική πλευρά}
    clause: EN 1997-1 9.5
    basis: secondary
    is:
      is_undrained or theory == "rankine" or at(quake) or z_2 <= H_d: 0 deg
      otherwise: k_delta * delta_pk
  is_just_driven:
    title: {en: The clay has not set up on the sheet piles, el: Η άργιλος δεν έχει ανακτήσει πρόσφυση στις πασσαλοσανίδες}
    clause: EN 1997-1 9.5.1(8)
    basis: code
    is: is_steel and not attested("wall_friction.adhesion_regained")
  r_a:
    title: {en: Adhesion over cohesion on the active side, el: Λόγος πρόσφυσης στην ενεργητική πλευρά}
    symbol: a_a/c
    clause: &annex {en: EN 1997-1 Annex C, el: EN 1997-1 Παράρτημα C}
    basis: secondary
    is:
      settles or at(quake): 0
      is_undrained and is_just_driven: 0
      is_undrained: min(r_u, 1)
      given(r_declared): min(r_declared, tan(delta_a) / tan(phi_d))
      otherwise: tan(delta_a) / tan(phi_d)
  r_p:
    title: {en: Adhesion over cohesion on the passive side, el: Λόγος πρόσφυσης στην παθητική πλευρά}
    symbol: a_p/c
    clause: *annex
    basis: secondary
    is:
      at(quake): 0
      is_undrained and is_just_driven: 0
      is_undrained: min(r_u, 1)
      given(r_declared): min(r_declared, tan(delta_p) / tan(phi_d))
      otherwise: tan(delta_p) / tan(phi_d)
  k_c_max:
    title: {en: Greatest cohesion term over the root of K, el: Ανώτατος όρος συνοχής προς τη ρίζα του K}
    clause: *annex
    basis: secondary
    is: 2.56

  K_u:
    title: {en: Coefficient in total stress, el: Συντελεστής σε ολικές τάσεις}
    clause: *annex
    basis: secondary
    is:
      beta_a > 0 or beta_b > 0: {not_verified: undrained_slope}
      otherwise: 1
  K_ah:  # in an earthquake, the static part
    title: {en: Horizontal active coefficient, el: Οριζόντιος συντελεστής ενεργητικής ώθησης}
    clause: EN 1997-1 9.5.3
    basis: secondary
    is:
      is_undrained: K_u
      delta_a > phi_d: {not_verified: rougher_than_soil}
      at(quake) or theory == "coulomb": K_a_Coulomb * cos(delta_a)
      theory == "rankine": K_a_Rankine * cos(beta_a)
      theory == "ec7_annex_c": K_n_active * cos(beta_a)**2
      theory == "chen": K_a_Chen
      beta_a > 0: {not_verified: level_ground_only}
      otherwise: K_a_Kerisel
  K_ph:
    title: {en: Horizontal passive coefficient, el: Οριζόντιος συντελεστής παθητικής ώθησης}
    clause: EN 1997-1 9.5.3
    basis: secondary
    is:
      is_undrained and at(quake): f_v * K_u - K_inertia
      is_undrained: K_u
      at(quake): f_v * K_p_Okabe
      delta_p > phi_d: {not_verified: rougher_than_soil}
      theory == "coulomb": K_p_Coulomb * cos(delta_p)
      theory == "rankine": K_p_Rankine
      theory == "ec7_annex_c": K_n_passive * cos(beta_p)**2
      theory == "chen": K_p_Chen
      beta_b > 0: {not_verified: level_ground_only}
      otherwise: K_p_Kerisel
  K_pq:  # the curved-surface values for heavy soil are too high for a surcharge
    title: {en: Passive coefficient on a surcharge, el: Συντελεστής παθητικής ώθησης για επιφόρτιση}
    clause: *annex
    basis: assumed
    is:
      not is_undrained and not at(quake) and theory in ["caquot_kerisel", "chen"]: K_n_passive * cos(beta_p)**2
      otherwise: K_ph
  K_ac:
    title: {en: Active cohesion coefficient, el: Συντελεστής συνοχής ενεργητικής ώθησης}
    clause: *annex
    basis: secondary
    is:
      is_undrained and theory == "rankine": 2
      is_undrained and theory == "ec7_annex_c": min(1 + asin(r_a) / 1 rad + sqrt(1 - r_a**2), k_c_max)
      is_undrained or theory == "caquot_kerisel": min(2 * sqrt(1 + r_a), k_c_max) * sqrt(K_ah)
      theory == "chen": K_ac_Chen
      theory == "rankine" and beta_a > 0: {is: 2 * K_ah * tan(45 deg + phi_d / 2), assumes: rankine_cohesion}
      theory == "ec7_annex_c" and given(r_declared) and r_declared < tan(delta_a) / tan(phi_d):
        {is: K_ac_Chen, assumes: less_adhesion}
      theory == "ec7_annex_c": (1 - K_n_active) / tan(phi_d)
      beta_a > 0: {is: 0, assumes: cohesion_on_slope}
      delta_a > 0 and not at(rival): {is: 2 * sqrt(K_ah), assumes: coulomb_cohesion}
      otherwise: 2 * sqrt(K_ah)
  K_n_cohesion:  # cohesion acts as a load normal to the slope, so its slip lines meet the surface as on level ground
    title: {en: Passive coefficient for a load normal to the slope, el: Παθητικός συντελεστής για φορτίο κάθετο στο πρανές}
    symbol: K_n,c
    clause: *annex
    basis: assumed
    is: >
      (1 + sin(phi_d) * sin(2 * m_w_passive + phi_d)) / (1 - sin(phi_d))
      * exp(2 * tan(phi_d) * (45 deg - phi_d / 2 + beta_p - m_w_passive) / 1 rad)
  K_pc:
    title: {en: Passive cohesion coefficient, el: Συντελεστής συνοχής παθητικής ώθησης}
    clause: *annex
    basis: secondary
    is:
      is_undrained and theory == "rankine": 2
      is_undrained and theory == "ec7_annex_c": min(1 + asin(r_p) / 1 rad + sqrt(1 - r_p**2), k_c_max)
      is_undrained or theory == "caquot_kerisel": min(2 * sqrt(1 + r_p), k_c_max) * sqrt(K_ph)
      theory == "chen": K_pc_Chen
      theory == "ec7_annex_c" and given(r_declared) and r_declared < tan(delta_p) / tan(phi_d):
        {is: K_pc_Chen, assumes: less_adhesion}
      theory == "ec7_annex_c" and beta_b > 0: max(K_n_cohesion - 1, 0) / tan(phi_d)
      theory == "ec7_annex_c": (K_n_passive - 1) / tan(phi_d)
      beta_b > 0: {is: 0, assumes: cohesion_on_slope}
      otherwise: 2 * sqrt(K_ph)
  gamma_min:
    title: {en: Minimum active pressure for each metre of depth, el: Ελάχιστη ενεργητική ώθηση ανά μέτρο βάθους}
    clause: {en: "CIRIA 104, minimum equivalent fluid pressure", el: "CIRIA 104, ελάχιστη πίεση ισοδύναμου ρευστού"}
    basis: assumed
    assumes: equivalent_fluid
    is:
      not is_cohesive: absent
      minimum_pressure == "equivalent_fluid": 5 kN/m3
      not crack_is_flooded and h_c >= 0.9 * H_d: {is: 5 kN/m3, assumes: stands_unaided}
      otherwise: absent
