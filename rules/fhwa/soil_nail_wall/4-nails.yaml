format: 1
chapter: {en: Nails, el: Ήλοι}

notes:
  nails_cannot_hold:
    en: The nails are too steep to hold this plane, whatever their force.
    el: Οι ήλοι είναι πολύ κεκλιμένοι για να συγκρατήσουν το επίπεδο αυτό, όποια και αν είναι η δύναμή τους.
  service_floor:
    en: Every row is sized for the greatest force of the wall, and for no less than the force measured in walls in service, since equilibrium alone asks for almost none in cohesive ground.
    el: Κάθε σειρά διαστασιολογείται για τη μέγιστη δύναμη του τοίχου, και τουλάχιστον για τη δύναμη που μετράται σε τοίχους σε λειτουργία, επειδή σε συνεκτικό έδαφος η ισορροπία απαιτεί σχεδόν μηδενική δύναμη.

formulas:
  FS_P:
    title: {en: Factor against pull-out, el: Συντελεστής ασφάλειας έναντι εξόλκευσης}
    clause: &factors {en: "FHWA GEC 7, minimum factors of safety", el: "FHWA GEC 7, ελάχιστοι συντελεστές ασφάλειας"}
    basis: secondary
    raisable: true
    is: 2.0
  FS_P_E:
    title: {en: "Factor against pull-out, seismic", el: Συντελεστής ασφάλειας έναντι εξόλκευσης σε σεισμό}
    clause: *factors
    basis: secondary
    raisable: true
    is: 1.5
  FS_T:
    title: {en: Required factor on the bar, el: Απαιτούμενος συντελεστής έναντι θραύσης ήλου}
    clause: *factors
    basis: secondary
    raisable: true
    is: 1.8
  FS_T_E:
    title: {en: "Required factor on the bar, seismic", el: Απαιτούμενος συντελεστής έναντι θραύσης ήλου σε σεισμό}
    clause: *factors
    basis: secondary
    raisable: true
    is: 1.35
  FS_bar:
    title: {en: Required factor against rupture of the bar, el: Απαιτούμενος συντελεστής έναντι θραύσης της ράβδου}
    symbol: FS_T,b
    clause: {en: "FHWA-NHI-14-007 Table 5.1", el: "FHWA-NHI-14-007 Πίνακας 5.1"}
    basis: secondary
    is:  # the manual names grades 60 and 75, and 95 and 150; what lies above grade 80 goes with the latter
      f_y > 80 ksi and at(quake): max(1.5, FS_T_E)
      f_y > 80 ksi: max(2.0, FS_T)
      at(quake): FS_T_E
      otherwise: FS_T

  D_e:
    title: {en: Force that the plane lacks without nails, el: Έλλειμμα ισορροπίας του επιπέδου χωρίς ήλους}
    clause: &tension {en: "FHWA GEC 7, tensile failure of the nail", el: "FHWA GEC 7, θραύση του ήλου"}
    basis: secondary
    is: >-
      (W_e + Q_e) * (f_v * sin(psi_e - phi_e) + k_h * cos(psi_e - phi_e)) - C_e * cos(phi_e) + U_e * sin(phi_e)
      + (V_we + A_ye) * sin(psi_e - phi_e) + (H_qe - A_xe) * cos(psi_e - phi_e)
  n_e:
    title: {en: Nails per metre that resist on the plane, el: Ενεργοί ήλοι ανά μέτρο τοίχου}
    clause: *tension
    basis: secondary
    is: sum_over(layer, cos(psi_e + i - phi_e) / S_H)
  T_avg_s:
    title: {en: Equal force that just holds the worst plane, el: Μέση δύναμη ήλων για οριακή ισορροπία}
    symbol: T_avg,s
    clause: *tension
    basis: secondary
    unit: kN
    is:
      D_e <= 0: 0 kN
      n_e <= 0: {fail: nails_cannot_hold}
      otherwise: D_e / n_e
  T_max_s:
    title: {en: Greatest design force of a nail, el: Μέγιστη εφελκυστική δύναμη σχεδιασμού}
    symbol: T_max,s
    clause: *tension
    basis: secondary
    is:
      T_avg > 0: T_max * T_avg_s / T_avg
      otherwise: T_avg_s
  T_service:
    title: {en: Force measured in service, el: Δύναμη λειτουργίας κατά τις μετρήσεις}
    symbol: T_sv
    clause: {en: "FHWA GEC 7, nail forces in service", el: "FHWA GEC 7, δυνάμεις των ήλων σε λειτουργία"}
    basis: secondary
    is: 0.75 * K_A * gamma_r * H * S_H * S_V
  b_u:
    title: {en: Distance behind the facing within which water loads it, el: Απόσταση πίσω από την επένδυση όπου το νερό τη φορτίζει}
    clause: *tension
    basis: assumed
    is: 0.5 m
  T_water:
    title: {en: Force of the water on the facing of one nail, el: Δύναμη του νερού στην επένδυση ενός ήλου}
    symbol: T_w
    clause: *tension
    basis: assumed
    is: u_j * S_H * S_V
  T_N:
    title: {en: Tension of the nail, el: Εφελκυστική δύναμη του ήλου}
    clause: *tension
    basis: assumed
    assumes: service_floor
    is: max(T_max_s, T_service, T_water)

checks:
  - id: nail.pullout
    title: {en: "Pull-out: stability with the bond divided by its factor", el: "Εξόλκευση: ευστάθεια με απομειωμένη συνάφεια"}
    clause: {en: "FHWA GEC 7, pull-out", el: "FHWA GEC 7, εξόλκευση"}
    basis: secondary
    for_each: [ground]
    require: F_G >= FS_G
    factor_of_safety: F_G
    show: [m_bond]
  - id: nail.pullout_seismic
    like: nail.pullout
    title: {en: "Pull-out of the nails, earthquake", el: Εξόλκευση των ήλων σε σεισμό}
    unless: [no_earthquake]
    for_each: [ground, quake]
    require: F_G >= FS_G_E

  - id: nail.tension
    title: {en: Tension of the bar, el: Θραύση ήλου}
    clause: *tension
    basis: secondary
    for_each: [ground, layer]
    require: T_N <= R_T / FS_bar
    factor_of_safety: R_T / T_N
  - id: nail.tension_seismic
    like: nail.tension
    title: {en: "Tension of the bar, earthquake", el: Θραύση ήλου σε σεισμό}
    unless: [no_earthquake]
    for_each: [ground, quake, layer]
