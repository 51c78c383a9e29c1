format: 1
chapter: {en: External stability, el: Εξωτερική ευστάθεια}

notes:
  global_factor:
    en: The code gives no factor for global stability; 1.4 is used, 1.5 under a structure, and 1.1 in an earthquake.
    el: Ο κανονισμός δεν δίνει συντελεστή συνολικής ευστάθειας· λαμβάνεται 1,4, κάτω από κατασκευή 1,5, και σε σεισμό 1,1.
  sliding_factor:
    en: The code refers to the sliding factor of ordinary walls without giving it; 1.5 is used, and 1.1 in an earthquake.
    el: Ο κανονισμός παραπέμπει στον συντελεστή ολίσθησης των συνήθων τοίχων χωρίς να τον δίνει· λαμβάνεται 1,5, και 1,1 σε σεισμό.
  supplementary:
    en: Overturning and eccentricity are supplementary checks, made as for an ordinary wall; the code sets no limits for them.
    el: Η ανατροπή και η εκκεντρότητα είναι συμπληρωματικοί έλεγχοι, όπως σε συνήθη τοίχο· ο κανονισμός δεν ορίζει όρια γι’ αυτούς.
  bearing_method:
    en: The bearing capacity follows EN 1997-1 Annex D with characteristic strengths, Vesić's factor for sloping ground and no inertia of the soil.
    el: Η φέρουσα ικανότητα υπολογίζεται κατά το Παράρτημα D του EN 1997-1 με χαρακτηριστικές αντοχές, συντελεστή κλίσης εδάφους κατά Vesić και χωρίς αδράνεια του εδάφους.
  no_declared_bearing:
    when: not given(Delta_q_declared)
    en: No bearing capacity is declared.
    el: Δεν δηλώνεται φέρουσα ικανότητα.
  no_cohesion_counted:
    when: not (cohesion_lasts and c_0 > 0) and not given(c_u) and on_foundation
    en: No cohesion is counted, so sliding on the base governs.
    el: Δεν λαμβάνεται συνοχή, άρα κρίσιμη είναι η ολίσθηση στη βάση.

inputs:
  cohesion_lasts: soils.foundation.cohesion_is_permanent

formulas:
  k_G:
    symbol: k_h
    clause: 10.7.1.2(3)
    is: k_h
  F_global:
    clause: 10.7.1.2(3)
    assumes: global_factor
    is: {supports_structure or is_abutment: 1.5, otherwise: 1.4}
  F_global_E:
    clause: 10.7.1.2(3)
    assumes: global_factor
    is: 1.1
  gamma_g:
    title: {en: Required factor against sliding, el: Απαιτούμενος συντελεστής ολίσθησης}
    clause: 10.7.1.2(2)
    basis: secondary
    assumes: sliding_factor
    raisable: true
    is: 1.5
  gamma_g_E:
    title: {en: "Required factor against sliding, seismic", el: Απαιτούμενος συντελεστής ολίσθησης σε σεισμό}
    clause: 10.7.1.2(2)
    basis: secondary
    assumes: sliding_factor
    raisable: true
    is: 1.1
  gamma_o:
    title: {en: Required factor against overturning, el: Απαιτούμενος συντελεστής ανατροπής}
    clause: 10.7.1.1
    basis: assumed
    raisable: true
    is: 2.0
  gamma_o_E:
    title: {en: "Required factor against overturning, seismic", el: Απαιτούμενος συντελεστής ανατροπής σε σεισμό}
    clause: 10.7.1.1
    basis: assumed
    raisable: true
    is: 1.5
  gamma_s:
    title: {en: Required factor on bearing, el: Συντελεστής ασφάλειας έδρασης}
    clause: 10.7.1.2(1)
    basis: code
    raisable: true
    is: 2.0
  mu:
    title: {en: Friction on the base, el: Συντελεστής τριβής στη βάση}
    clause: 10.7.1.2(2)
    basis: code
    is:
      not on_foundation: sum_over(contact, s_contact * min(tan(phi_contact), mu_1))
      undrained: absent
      otherwise: min(tan(phi_0), mu_1)
  c_b_contact:
    title: {en: Cohesion that counts on a part of the base, el: Συνοχή που λαμβάνεται σε τμήμα της βάσης}
    symbol: c_b_i
    clause: 10.7.1.2(2)
    basis: code
    is: {given(c_contact) and (contact_is_undrained or contact_lasts): "min(c_contact, 100 kPa)", otherwise: absent}
  c_b:
    title: {en: Cohesion on the base, el: Συνοχή στη βάση}
    symbol: c
    clause: 10.7.1.2(2)
    basis: code
    is:
      not on_foundation: sum_over(contact, s_contact * c_b_contact)
      undrained: min(c_u, 100 kPa)
      cohesion_lasts: min(c_0, 100 kPa)
      otherwise: absent
  FS_sliding:
    title: {en: Factor against sliding, el: Συντελεστής ασφάλειας σε ολίσθηση}
    symbol: FS
    clause: 10.7.1.2(2)
    basis: code
    is: {is_unthrust: {not_applicable: no_thrust}, otherwise: "(mu * R_v + c_b * min(B_e, H)) / R_h"}
  FS_fill:
    title: {en: Factor against sliding in the fill, el: Συντελεστής ασφάλειας σε ολίσθηση εντός του επιχώματος}
    symbol: FS
    clause: 10.7.1.2(2)
    basis: assumed
    is: {is_unthrust: {not_applicable: no_thrust}, otherwise: R_v * mu_1 / R_h}
  FS_overturning:
    title: {en: Factor against overturning, el: Συντελεστής ασφάλειας σε ανατροπή}
    symbol: FS
    clause: 10.7.1.1
    basis: assumed
    is: {is_unthrust: {not_applicable: no_thrust}, otherwise: M_stab / M_over}

  sigma_0:
    title: {en: Initial stress at foundation level, el: Αρχική τάση στη στάθμη θεμελίωσης}
    clause: 10.7.1.2(1)
    basis: code
    is:
      water_is_uneven: max(sigma_toe - gamma_w * min(h_w, D) - max(Delta_U, 0) / L, 0)
      not toe_in_foundation and given(h_w): sigma_toe - gamma_w * min(h_w, D)
      not toe_in_foundation: sigma_toe
      given(h_w): gamma_0 * D - gamma_w * min(h_w, D)
      otherwise: gamma_0 * D
  N_gamma:
    title: {en: Bearing factor, el: Συντελεστής φέρουσας ικανότητας}
    clause: EN 1997-1 D.4
    basis: code
    is: 2 * (N_q - 1) * tan(phi_0)
  a_i:
    title: {en: Load inclination term, el: Όρος λοξότητας φορτίου}
    symbol: a
    clause: EN 1997-1 D.4
    basis: code
    is: max(1 - R_h / (R_v + B_e * c_e / tan(phi_0)), 0)
  i_c:
    title: {en: Inclination factor of cohesion, el: Συντελεστής λοξότητας για τη συνοχή}
    clause: {en: EN 1997-1 Annex D, el: EN 1997-1 Παράρτημα D}
    basis: code
    is:
      not undrained and phi_0 > 0: max(a_i**2 - (1 - a_i**2) / (N_q - 1), 0)
      R_h > B_e * c_e:
        fail: {en: The horizontal force exceeds the undrained strength of the base., el: Η οριζόντια δύναμη υπερβαίνει την αστράγγιστη αντοχή της βάσης.}
      otherwise: (1 + sqrt(1 - R_h / (B_e * c_e))) / 2
  H_bc: {is: R_h}
  sigma_bc: {is: sigma_0}
  q_foundation:
    title: {en: Bearing capacity of the foundation soil, el: Φέρουσα ικανότητα του εδάφους θεμελίωσης}
    symbol: q_u_0
    clause: {en: EN 1997-1 Annex D, el: EN 1997-1 Παράρτημα D}
    basis: code
    assumes: bearing_method
    is:
      not on_foundation: absent
      (undrained or phi_0 == 0) and theta_e > 0: (pi + 2) * i_c * g_c * c_e + sigma_0 - gamma_0e * B_e * sin(theta_e)
      undrained or phi_0 == 0: (pi + 2) * i_c * c_e + sigma_0
      theta_e >= phi_0:
        not_verified: slope_too_steep
        supply: [soils.foundation.net_bearing_capacity]
      otherwise: c_e * N_c * i_c * g_c + sigma_0 * N_q * a_i**2 * g_q + gamma_0e * B_e * N_gamma * a_i**3 * g_q / 2
  q_ult:
    title: {en: Bearing capacity, el: Φέρουσα ικανότητα}
    clause: {en: EN 1997-1 Annex D, el: EN 1997-1 Παράρτημα D}
    basis: code
    is: min(q_foundation, q_strata)
  sigma_allow:
    title: {en: Allowable bearing pressure, el: Επιτρεπόμενη τάση έδρασης}
    symbol: sigma_a
    clause: 10.7.1.2(1)
    basis: code
    is:
      given(Delta_q_declared) and given(q_cap) and q_cap < sigma_0 + Delta_q_declared: min(sigma_0 + (q_cap - sigma_0) / gamma_s, q_cap)
      given(Delta_q_declared): sigma_0 + Delta_q_declared / gamma_s
      otherwise: min(sigma_0 + (q_ult - sigma_0) / gamma_s, q_ult)

checks:
  - id: external.sliding
    clause: 10.7.1.2(2)
    basis: code
    for_each: [combination, water_state, fall, ground]
    require: FS_sliding > gamma_g
    factor_of_safety: FS_sliding
  - id: external.sliding_seismic
    for_each: [combination, water_state, ground, quake]
    require: FS_sliding > gamma_g_E

  # With cohesion the base can be stronger than the granular fill just above it.
  - id: external.sliding_in_fill
    title: {en: Sliding just above the base, el: Ολίσθηση αμέσως πάνω από τη βάση}
    clause: 10.7.1.2(2)
    basis: assumed
    unless: [no_cohesion_counted]
    unproved_if: [water_not_modelled]
    for_each: [combination, water_state, fall]
    require: FS_fill > gamma_g
    factor_of_safety: FS_fill
  - id: external.sliding_in_fill_seismic
    like: external.sliding_in_fill
    title: {en: "Sliding just above the base, earthquake", el: Ολίσθηση αμέσως πάνω από τη βάση σε σεισμό}
    unless: [no_earthquake, no_cohesion_counted]
    for_each: [combination, water_state, quake]
    require: FS_fill > gamma_g_E

  - id: external.overturning
    title: {en: Overturning, el: Ανατροπή}
    clause: 10.7.1.1
    basis: assumed
    assumes: supplementary
    unproved_if: [water_not_modelled]
    for_each: [combination, water_state, fall]
    require: FS_overturning >= gamma_o
    factor_of_safety: FS_overturning
  - id: external.overturning_seismic
    like: external.overturning
    title: {en: "Overturning, earthquake", el: Ανατροπή σε σεισμό}
    unless: [no_earthquake]
    for_each: [combination, water_state, quake]
    require: FS_overturning >= gamma_o_E

  - id: external.eccentricity
    clause: 10.7.1.1
    assumes: supplementary
    require: abs(e) <= L / 6
  - id: external.eccentricity_seismic
    require: abs(e) <= L / 3

  - id: external.bearing
    clause: 10.7.1.2(1)
    basis: code
    require: sigma_M <= sigma_allow
  - id: external.declared_bearing
    title: {en: Declared bearing capacity against the calculated one, el: Δηλωμένη φέρουσα ικανότητα έναντι της υπολογιζόμενης}
    clause: {en: EN 1997-1 Annex D, el: EN 1997-1 Παράρτημα D}
    basis: code
    grade: advisory
    unless: [no_declared_bearing]
    require: Delta_q_declared <= min_over(combination, water_state, ground, q_ult - sigma_0)
  - id: external.declared_bearing_seismic
    like: external.declared_bearing
    title: {en: "Declared bearing capacity against the calculated one, earthquake", el: Δηλωμένη φέρουσα ικανότητα έναντι της υπολογιζόμενης σε σεισμό}
    unless: [no_declared_bearing, no_earthquake]
    require: Delta_q_declared <= min_over(combination, water_state, ground, quake, q_ult - sigma_0)

  - id: external.global
    clause: 10.7.1.2(3)
    basis: assumed

  - id: external.settlement
    clause: 10.7.1.2(4)
    basis: code

  - id: external.differential_settlement
    clause: 10.7.1.2(4)
    basis: code
