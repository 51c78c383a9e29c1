format: 1
chapter: {en: External stability, el: Εξωτερική ευστάθεια}

notes:
  slope_too_steep:
    en: The bearing formula does not cover this slope in front of the wall.
    el: Ο τύπος της φέρουσας ικανότητας δεν καλύπτει αυτή την κλίση μπροστά από τον τοίχο.
  weaker_stratum:
    when: not given(Delta_q_declared) and any_over(stratum, is_weaker) and t_foundation < 2 * L
    en: A declared bearing capacity counts only as far as a weaker stratum under the base bears it, and as the foundation soil does under a vertical load on level ground.
    el: Η δηλωμένη φέρουσα ικανότητα λαμβάνεται μόνο στον βαθμό που τη φέρει κάθε ασθενέστερη στρώση κάτω από τη βάση, καθώς και το έδαφος θεμελίωσης με κατακόρυφο φορτίο και οριζόντια επιφάνεια.
  near_drop:
    en: Ground that falls in front lowers the bearing capacity as far as Prandtl's mechanism reaches, by Vesić's factors for the even slope that takes as much soil from it.
    el: Η πτώση του εδάφους εμπρός μειώνει τη φέρουσα ικανότητα όσο εκτείνεται ο μηχανισμός Prandtl, με τους συντελεστές Vesić για την ομοιόμορφη κλίση που αφαιρεί ίσο έδαφος.

axes:
  stratum: {title: {en: stratum, el: στρώμα}, role: location, each: strata}
  ground:
    title: {en: Foundation, el: Θεμελίωση}
    items:
      only: {silent: true, when: not has_undrained}
      drained: {label: {en: drained, el: στραγγισμένες συνθήκες}, when: has_undrained}
      undrained: {label: {en: undrained, el: αστράγγιστες συνθήκες}, when: has_undrained}

inputs:
  D: geometry.embedment
  theta_declared: {key: geometry.front_slope, symbol: theta}
  h_front: {key: geometry.front_slope_height, symbol: h_theta, default: absent}
  gamma_0: soils.foundation.unit_weight
  gamma_0_sat: {key: soils.foundation.saturated_unit_weight, default: absent}
  phi_0: soils.foundation.friction_angle
  c_0: soils.foundation.cohesion
  c_u: soils.foundation.undrained_strength
  Delta_q_declared: {key: soils.foundation.net_bearing_capacity, symbol: Delta_q_r0}
  t_foundation: {key: soils.foundation.thickness, symbol: t_f}
  phi_stratum: {key: stratum.friction_angle, symbol: phi_i}
  c_stratum: {key: stratum.cohesion, symbol: c_i}
  c_u_stratum: {key: stratum.undrained_strength, symbol: c_u_i}
  founded_on: soils.foundation.material
  b_declared: {key: geometry.bench_width, symbol: b_b}
  C_ds:
    key: reinforcement.sliding_coefficient
    default: 2 / 3
    clause: FHWA-NHI-10-024 4.4.6.a
    basis: secondary

formulas:
  x_far:
    symbol: x_lim
    title: {en: Distance beyond which a drop is not in front of the wall, el: Απόσταση πέρα από την οποία η πτώση του εδάφους δεν αφορά τον πόδα}
    clause: {en: Geometry, el: Γεωμετρία}
    basis: assumed
    is: 2 * max(L, H_1)
  theta_level:
    symbol: theta_lim
    title: {en: Greatest fall of a bench, el: Μέγιστη κλίση οριζόντιου τμήματος}
    clause: {en: Geometry, el: Γεωμετρία}
    basis: assumed
    is: atan(5 %)
  b_bench:
    title: {en: Level bench in front, el: Πλάτος οριζόντιου τμήματος μπροστά}
    symbol: b_b
    clause: {en: Geometry, el: Γεωμετρία}
    basis: code
    is: {is_drawn: b_drawn, otherwise: b_declared}
  theta:
    title: {en: Slope of the ground in front, el: Κλίση εδάφους μπροστά από τον τοίχο}
    clause: {en: Geometry, el: Γεωμετρία}
    basis: code
    is:
      given(b_bench) and b_bench >= x_far: 0 deg
      is_drawn: theta_drawn
      otherwise: theta_declared
  has_undrained:
    title: {en: A soil has an undrained strength, el: Κάποιο έδαφος έχει αστράγγιστη αντοχή}
    clause: {en: Materials, el: Υλικά}
    basis: code
    is: given(c_u) or any_over(stratum, given(c_u_stratum))
  is_weaker:
    title: {en: The stratum may be weaker than the foundation soil, el: Το στρώμα ενδέχεται να είναι ασθενέστερο από το έδαφος θεμελίωσης}
    clause: {en: Materials, el: Υλικά}
    basis: assumed
    is: phi_stratum < phi_0 or c_stratum < c_0 or (given(c_u_stratum) and (not given(c_u) or c_u_stratum < c_u))
  short_term:
    title: {en: Soils that have an undrained strength take it, el: Τα εδάφη που έχουν αστράγγιστη αντοχή υπολογίζονται με αυτήν}
    clause: {en: Materials, el: Υλικά}
    basis: code
    is: ground == "undrained"
  undrained:
    title: {en: The foundation is undrained, el: Αστράγγιστες συνθήκες θεμελίωσης}
    clause: {en: Materials, el: Υλικά}
    basis: code
    is: given(c_u) and short_term
  mu_1:
    title: {en: Friction in the reinforced fill, el: Συντελεστής τριβής στο επίχωμα πλήρωσης}
    clause: FHWA-NHI-10-024 4.4.6.a
    basis: secondary
    is: {is_sheet: C_ds * tan(phi_1), otherwise: tan(phi_1)}
  gamma_0e:
    title: {en: Effective weight below the base, el: Ενεργό βάρος κάτω από τη βάση}
    symbol: gamma'_0
    clause: EN 1997-1 D.4
    basis: assumed
    is:
      water_is_uneven and z_w < H_1 + B_e: min(max(max(gamma_0, gamma_0_sat) - gamma_w, 0), gamma_under)
      water_is_uneven: min(gamma_0, gamma_under)
      flooded and z_w < H_1 + B_e: max(max(gamma_0, gamma_0_sat) - gamma_w, 0)
      otherwise: gamma_0
  N_q:
    title: {en: Bearing factor, el: Συντελεστής φέρουσας ικανότητας}
    clause: EN 1997-1 D.4
    basis: code
    is: exp(pi * tan(phi_0)) * tan(45 deg + phi_0 / 2)**2
  N_c:
    title: {en: Bearing factor, el: Συντελεστής φέρουσας ικανότητας}
    clause: EN 1997-1 D.4
    basis: code
    is: (N_q - 1) / tan(phi_0)
  c_e:
    title: {en: Cohesion in bearing, el: Συνοχή στη φέρουσα ικανότητα}
    symbol: c'
    clause: {en: EN 1997-1 Annex D, el: EN 1997-1 Παράρτημα D}
    basis: code
    is: {undrained: c_u, c_0 == 0: absent, otherwise: c_0}
  x_reach:
    title: {en: Reach of the mechanism in front, el: Έκταση του μηχανισμού εμπρός}
    symbol: x_p
    clause: Prandtl (1920)
    basis: assumed
    is:
      undrained: B_e
      otherwise: B_e * tan(45 deg + phi_0 / 2) * exp(pi / 2 * tan(phi_0))
  theta_e:
    title: {en: Slope that lowers the bearing capacity, el: Κλίση που μειώνει τη φέρουσα ικανότητα}
    clause: Vesić (1975)
    basis: assumed
    is:
      is_drawn or (theta_declared > 0 and (given(b_declared) or given(h_front))): {is: theta_near, assumes: near_drop}
      otherwise: theta
  g_q:
    title: {en: Ground slope factor, el: Συντελεστής κλίσης εδάφους}
    clause: Vesić (1975)
    basis: assumed
    is: max(1 - tan(theta_e), 0)**2
  g_c:
    title: {en: Ground slope factor of cohesion, el: Συντελεστής κλίσης εδάφους για τη συνοχή}
    clause: Vesić (1975)
    basis: assumed
    is:
      undrained or phi_0 == 0: 1 - theta_e / 147 deg
      otherwise: max(g_q - (1 - g_q) / (N_q - 1), 0)
  B_bc: {is: B_e}
  V_bc: {is: R_v}
  z_bc: {is: 3 * L}
  q_most:
    title: {en: "The most that the foundation soil bears, under a vertical load on level ground", el: "Μέγιστη φέρουσα ικανότητα του εδάφους θεμελίωσης, με κατακόρυφο φορτίο και οριζόντιο έδαφος"}
    symbol: q_max
    clause: {en: EN 1997-1 Annex D, el: EN 1997-1 Παράρτημα D}
    basis: code
    is:
      not on_foundation or founded_on != "soil" or not (undrained or given(phi_0)): absent
      undrained or phi_0 == 0: (pi + 2) * c_e + gamma_0 * D
      otherwise: c_e * N_c + gamma_0 * D * N_q + gamma_0e * B_e * N_gamma / 2
  q_cap:
    title: {en: The most that a declared capacity may count for, el: Άνω όριο της δηλωμένης φέρουσας ικανότητας}
    symbol: q_lim
    clause: {en: EN 1997-1 Annex D, el: EN 1997-1 Παράρτημα D}
    basis: assumed
    assumes: weaker_stratum
    is: min(q_most, q_strata)
  sigma_max:
    title: {en: Largest static base pressure, el: Μέγιστη στατική τάση έδρασης}
    clause: {en: Statics, el: Στατική}
    basis: code
    is: max_over(combination, water_state, fall, sigma_M)
  sigma_D:
    title: {en: Base pressure for settlement, el: Τάση έδρασης για τις καθιζήσεις}
    symbol: sigma_set
    clause: {en: Statics, el: Στατική}
    basis: code
    is: for_case(combination, "D", max_over(water_state, sigma_M))

notices:
  declared_bearing:
    when: given(Delta_q_declared)
    en: The net bearing capacity of {Delta_q_declared} is declared, not calculated; it must allow for the inclination of the load.
    el: Το συμπλήρωμα φέρουσας ικανότητας {Delta_q_declared} δηλώνεται και δεν υπολογίζεται· πρέπει να καλύπτει τη λοξότητα του φορτίου.

values:
  base_pressure: sigma_max
  settlement_pressure: sigma_D

checks:
  - id: external.sliding
    title: {en: Sliding on the base, el: Ολίσθηση στη βάση}
    unproved_if: [water_not_modelled]
  - id: external.sliding_seismic
    like: external.sliding
    title: {en: "Sliding on the base, earthquake", el: Ολίσθηση στη βάση σε σεισμό}
    unless: [no_earthquake]

  - id: external.eccentricity
    title: {en: Eccentricity, el: Εκκεντρότητα}
    basis: secondary
    unproved_if: [water_not_modelled]
    for_each: [combination, water_state, fall]
  - id: external.eccentricity_seismic
    like: external.eccentricity
    title: {en: "Eccentricity, earthquake", el: Εκκεντρότητα σε σεισμό}
    unless: [no_earthquake]
    for_each: [combination, water_state, quake]

  - id: external.bearing
    title: {en: Bearing pressure, el: Τάση έδρασης}
    unproved_if: [water_not_modelled]
    for_each: [combination, water_state, fall, ground]
    show: [B_e]
  - id: external.bearing_seismic
    like: external.bearing
    title: {en: "Bearing pressure, earthquake", el: Τάση έδρασης σε σεισμό}
    unless: [no_earthquake]
    for_each: [combination, water_state, ground, quake]
