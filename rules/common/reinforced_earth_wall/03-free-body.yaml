# The block above a level, with moments about its toe. The level is the base, or a layer's when one is being checked;
# the earthquake acts when the axis `quake` is being run. A code gives beta, K_h, the loads and the resultants.
format: 1

notes:
  backfill_too_steep: {revise: [geometry.backslope, soils.retained.friction_angle]}
  mechanical_height:
    en: The mechanical height is where a line from the toe, leaning back 0.3 in 1, meets the top surface.
    el: Το μηχανικό ύψος ορίζεται εκεί όπου ευθεία από τον πόδα, με κλίση 0,3 προς 1, τέμνει την άνω επιφάνεια.
  shortest_layer:
    en: Where the layers differ in length, the block is as wide as the shortest; pullout uses each layer's own length.
    el: Όταν οι στρώσεις διαφέρουν σε μήκος, το οπλισμένο τμήμα έχει το πλάτος της κοντύτερης· στην εξόλκευση λαμβάνεται το μήκος κάθε στρώσης.
  resultant_behind_centre:
    en: A resultant behind the centre of the base counts as central, so the loaded width never exceeds L.
    el: Συνισταμένη πίσω από το μέσο της βάσης λογίζεται κεντρική, ώστε το φορτιζόμενο πλάτος να μην υπερβαίνει το L.
  seismic_water:
    en: In an earthquake the pore water moves with the soil, and Westergaard's pressure is added on both sides of the wall.
    el: Στον σεισμό το νερό των πόρων κινείται μαζί με το έδαφος, και προστίθεται πίεση Westergaard και στις δύο πλευρές του τοίχου.
  no_seismic_equilibrium:
    en: "The retained ground has no equilibrium in this earthquake: its slope and the seismic angle together exceed φ₂."
    el: "Το αντιστηριζόμενο έδαφος δεν ισορροπεί σε αυτόν τον σεισμό: η κλίση του και η σεισμική γωνία μαζί υπερβαίνουν τη φ₂."
  beyond_mononobe_okabe:
    en: The slope and the seismic angle together exceed φ₂, so Mononobe-Okabe gives no thrust for this slope of limited height.
    el: Η κλίση του πρανούς και η σεισμική γωνία μαζί υπερβαίνουν τη φ₂, οπότε η μέθοδος Mononobe-Okabe δεν δίνει ώθηση για αυτό το πρανές πεπερασμένου ύψους.
    revise: [geometry.backslope, soils.retained.friction_angle]
  by_trial_wedge:
    en: The ground behind the block is not one fill under a plane surface and a uniform load, so its thrust is that of Coulomb's trial wedge. Natural ground keeps its cohesion, with a tension crack; its thrust is never less than that of a level fill with a friction angle of 40°.
    el: Το έδαφος πίσω από το οπλισμένο τμήμα δεν είναι ενιαίο επίχωμα με επίπεδη επιφάνεια και ομοιόμορφο φορτίο, οπότε η ώθηση προκύπτει από δοκιμαστικά πρίσματα Coulomb. Το φυσικό έδαφος διατηρεί τη συνοχή του, με εφελκυστική ρωγμή· η ώθησή του δεν είναι ποτέ μικρότερη από εκείνη οριζόντιου επιχώματος με γωνία τριβής 40°.
  wet_slope:
    en: Under a slope, less of the wedge is submerged than the formula presumes, so the thrust with water is that of Coulomb's trial wedge.
    el: Κάτω από πρανές το βυθισμένο τμήμα του πρίσματος είναι μικρότερο από όσο προϋποθέτει ο τύπος, οπότε η ώθηση με νερό προκύπτει από δοκιμαστικά πρίσματα Coulomb.
  lifted:
    en: The water lifts the block.
    el: Το νερό ανυψώνει το οπλισμένο τμήμα.
  overturns:
    en: The resultant falls outside the block, which overturns.
    el: Η συνισταμένη πέφτει έξω από το οπλισμένο τμήμα, το οποίο ανατρέπεται.

inputs:
  H_1: geometry.height
  is_drawn: geometry.ground
  omega_declared: {key: geometry.backslope, symbol: omega}
  h_s_declared: {key: geometry.backslope_height, symbol: h_s, default: absent}
  L_j: layer.length
  phi_ep: {key: soils.retained.friction_angle, symbol: phi_2}

formulas:
  is_bank:
    title: {en: "The top is level, a slope or a broken slope", el: Οριζόντια στέψη ή ενιαίο πρανές}
    clause: {en: Geometry, el: Γεωμετρία}
    basis: code
    is: not is_tiered and (not is_drawn or drawn_is_bank)
  omega:
    title: {en: Slope above the wall, el: Κλίση πρανούς πάνω από τον τοίχο}
    clause: {en: Geometry, el: Γεωμετρία}
    basis: code
    is: {is_drawn or is_tiered: omega_drawn, otherwise: omega_declared}
  h_s:
    title: {en: Height of that slope, el: Ύψος του πρανούς}
    clause: {en: Geometry, el: Γεωμετρία}
    basis: code
    is: {is_drawn: h_s_drawn, otherwise: h_s_declared}
  k_H:
    title: {en: Lean of the line that gives the mechanical height, el: Κλίση της ευθείας του μηχανικού ύψους}
    clause: {en: Geometry, el: Γεωμετρία}
    basis: code
    is: 0.3
  sloping:
    title: {en: The top slopes, el: Η άνω επιφάνεια είναι κεκλιμένη}
    clause: {en: Geometry, el: Γεωμετρία}
    basis: code
    is: omega > 0 or not is_bank
  L:
    title: {en: Width of the block, el: Πλάτος οπλισμένου τμήματος}
    clause: {en: Geometry, el: Γεωμετρία}
    basis: code
    is:
      max_over(layer, L_j) > min_over(layer, L_j):
        is: min_over(layer, L_j)
        assumes: shortest_layer
      otherwise: min_over(layer, L_j)
  H:
    title: {en: Mechanical height, el: Μηχανικό ύψος}
    clause: {en: Geometry, el: Γεωμετρία}
    basis: code
    is:
      not sloping: H_1
      not is_bank: {is: "max(x_mechanical / k_H, H_1)", assumes: mechanical_height}
      given(h_s):
        is: min(H_1 / (1 - k_H * tan(omega)), H_1 + h_s)
        assumes: mechanical_height
      otherwise: {is: H_1 / (1 - k_H * tan(omega)), assumes: mechanical_height}
  x_c:
    title: {en: Distance to the crest of the slope, el: Απόσταση της στέψης του πρανούς}
    clause: {en: Geometry, el: Γεωμετρία}
    basis: code
    is: h_s / tan(omega)
  x_t:
    title: {en: Width of the slope over the block, el: Πλάτος πρανούς επί του τοίχου}
    clause: {en: Geometry, el: Γεωμετρία}
    basis: code
    is:
      sloping and is_bank: min(x_c, L)
      otherwise: absent
  t_L:
    title: {en: Height of fill at the back of the block, el: Ύψος επιχώματος στο πίσω άκρο}
    clause: {en: Geometry, el: Γεωμετρία}
    basis: code
    is: {is_bank: x_t * tan(omega), otherwise: t_heel}
  h:
    title: {en: Height of the block above the level, el: Ύψος τοίχου πάνω από τη στάθμη}
    clause: {en: Geometry, el: Γεωμετρία}
    basis: code
    is: {at(layer): d, otherwise: H_1}
  h_b:
    title: {en: Height on which the thrust acts, el: Ύψος της παρειάς που δέχεται την ώθηση}
    clause: {en: Geometry, el: Γεωμετρία}
    basis: code
    is: h + t_L
  h_w:
    title: {en: Height of water in the fill, el: Ύψος νερού στο επίχωμα}
    clause: {en: Geometry, el: Γεωμετρία}
    basis: code
    is: {water_is_uneven: h_w_mean, flooded and h > z_w: h - z_w, otherwise: absent}
  h_f:
    title: {en: Height of water in front, el: Ύψος νερού εμπρός}
    clause: {en: Geometry, el: Γεωμετρία}
    basis: code
    is: {flooded and h > z_out: h - z_out, otherwise: absent}

  delta_ep:
    title: {en: Friction on the back of the block, el: Γωνία τριβής στο πίσω μέτωπο του τοίχου}
    symbol: beta
    clause: {en: Statics, el: Στατική}
    basis: code
    is: beta
  beta_ep:
    title: {en: Slope behind the block, el: Κλίση πίσω από τον τοίχο}
    symbol: omega_b
    basis: assumed
  alpha_ep: {symbol: alpha_b}
  K_a_Coulomb: {symbol: K_c}
  K_a_Okabe: {symbol: K_MO}
  r_sat:
    title: {en: Total over effective weight of the wedge, el: Ολικό προς ενεργό βάρος του πρίσματος}
    clause: {en: EN 1998-5 Annex E, el: EN 1998-5 Παράρτημα E}
    basis: assumed
    assumes: seismic_water
    is: 1 + gamma_w * h_w**2 / (gamma_2_max * (h_b**2 - h_w**2) + gamma_2b_max * h_w**2)
  k_e:
    title: {en: Horizontal over vertical body force, el: Λόγος οριζόντιας προς κατακόρυφη μαζική δύναμη}
    clause: {en: EN 1998-5 Annex E, el: EN 1998-5 Παράρτημα E}
    basis: secondary
    is: {given(h_w): r_sat * k_h / f_v, otherwise: k_h / f_v}
  theta_ep:
    symbol: lambda
    is:
      not at(quake): absent
      beta_ep > 0 and given(h_s) and beta_ep + atan(k_e) > phi_2: {not_verified: beyond_mononobe_okabe}
      beta_ep + atan(k_e) > phi_2: {fail: no_seismic_equilibrium}
      otherwise: atan(k_e)

  by_wedge:
    title: {en: The thrust is found by the trial wedge, el: Η ώθηση υπολογίζεται με δοκιμαστικά πρίσματα}
    clause: {en: "Coulomb (1776), trial wedge", el: "Coulomb (1776), δοκιμαστικό πρίσμα"}
    basis: assumed
    is:
      soil_is_uneven or wedge_is_uneven: {is: true, assumes: by_trial_wedge}
      # Where the whole thrust is shaken, the formula's seismic angle makes up for it.
      given(h_w) and beta_ep > 0 and not (at(quake) and thrust_is_shaken_whole): {is: true, assumes: wet_slope}
      otherwise: false
  k_wedge:
    title: {en: Factor on variable loads on the wedge, el: Συντελεστής κινητών φορτίων επί του πρίσματος}
    symbol: psi_w
    clause: {en: "Coulomb (1776), trial wedge", el: "Coulomb (1776), δοκιμαστικό πρίσμα"}
    basis: assumed
  k_P:
    title: {en: The code's thrust over the horizontal one, el: Λόγος της ώθησης του κανονισμού προς την οριζόντια}
    clause: {en: "Coulomb (1776), trial wedge", el: "Coulomb (1776), δοκιμαστικό πρίσμα"}
    basis: assumed
    is: 1
  thrust_is_shaken_whole:
    title: {en: The earthquake replaces the static thrust, el: Η σεισμική ώθηση αντικαθιστά τη στατική}
    clause: {en: "Coulomb (1776), trial wedge", el: "Coulomb (1776), δοκιμαστικό πρίσμα"}
    basis: assumed
    is: false
  x_eq:
    title: {en: Distance that sets the equivalent slope, el: Απόσταση που ορίζει την ισοδύναμη κλίση}
    clause: {en: Geometry, el: Γεωμετρία}
    basis: assumed
    is: absent
  omega_eq:
    title: {en: Equivalent slope behind the block, el: Ισοδύναμη κλίση πίσω από τον τοίχο}
    clause: {en: Geometry, el: Γεωμετρία}
    basis: assumed
    is: absent
  P_least:
    title: {en: Least thrust, el: Ελάχιστη ώθηση}
    symbol: P_min
    clause: {en: Statics, el: Στατική}
    basis: assumed
    is: 0.8 * tan(45 deg - max(phi_2, 40 deg) / 2)**2 * gamma_2_max * h_b**2 / 2  # 0.8 for the friction on the back
  P_unloaded:
    title: {en: Horizontal thrust without the loads, el: Οριζόντια ώθηση χωρίς τα φορτία}
    symbol: P_0
    clause: {en: "Coulomb (1776), trial wedge", el: "Coulomb (1776), δοκιμαστικό πρίσμα"}
    basis: secondary
    is: {flooded: P_wet, otherwise: P_soil}
  P_total:
    title: {en: Horizontal thrust with the loads, el: Οριζόντια ώθηση με τα φορτία}
    symbol: P_t
    clause: {en: "Coulomb (1776), trial wedge", el: "Coulomb (1776), δοκιμαστικό πρίσμα"}
    basis: secondary
    is: {at(layer) or (at(quake) and not thrust_is_shaken_whole): P_loaded, otherwise: P_tw}
  P_loads:
    title: {en: Horizontal thrust that the loads add, el: Οριζόντια ώθηση που προσθέτουν τα φορτία}
    symbol: P_q
    clause: {en: "Coulomb (1776), trial wedge", el: "Coulomb (1776), δοκιμαστικό πρίσμα"}
    basis: secondary
    is: {P_total > P_unloaded: P_total - P_unloaded, otherwise: absent}
  P_1:
    title: {en: Thrust of the retained fill, el: Ώθηση οπίσθιου επιχώματος}
    clause: {en: Statics, el: Στατική}
    basis: code
    is:
      not by_wedge: K_h * gamma_2_max * h_b**2 / 2
      at(quake) and thrust_is_shaken_whole: max(k_P * P_soil, P_least)
      otherwise: max(K_h * gamma_2_max * h_b**2 / 2, P_least)
  P_2:
    title: {en: Thrust of the surcharge, el: Ώθηση επιφόρτισης}
    clause: {en: Statics, el: Στατική}
    basis: code
    is: {by_wedge: k_P * P_loads, otherwise: K_h * q_b * h_b}
  P_b:
    title: {en: Thrust lost to buoyancy, el: Μείωση ώθησης από την άνωση}
    clause: {en: Statics, el: Στατική}
    basis: code
    is:
      flooded and by_wedge and P_soil == P_wet: absent
      flooded and by_wedge: k_P * (P_soil - P_wet)
      given(h_w): K_h * (gamma_2_max - gamma_2b_max) * h_w**2 / 2
      otherwise: absent
  M_wedge:
    title: {en: Moment of the thrust of the wedge, el: Ροπή της ώθησης του πρίσματος}
    symbol: M_P
    clause: {en: "Coulomb (1776), trial wedge", el: "Coulomb (1776), δοκιμαστικό πρίσμα"}
    basis: secondary
    unit: kNm/m
    is: {P_1 > k_P * P_soil: k_P * M_loaded + (P_1 - k_P * P_soil) * h_b / 3, otherwise: k_P * M_loaded}
  U:
    title: {en: Unbalanced water thrust, el: Μη εξισορροπούμενη υδροστατική ώθηση}
    clause: {en: Statics, el: Στατική}
    basis: code
    is: {water_is_uneven: U_net, otherwise: (h_w**2 - h_f**2) * gamma_w / 2}
  Delta_U:
    title: {en: Uplift beyond the buoyancy, el: Υποπίεση πέρα από την άνωση}
    clause: {en: Statics, el: Στατική}
    basis: assumed
    is: {water_is_uneven: U_under - gamma_w * h_w * L, otherwise: absent}
  Delta_M_U:
    title: {en: Moment of the further uplift, el: Ροπή της πρόσθετης υποπίεσης}
    clause: {en: Statics, el: Στατική}
    basis: assumed
    unit: kNm/m
    is: {water_is_uneven: M_under - gamma_w * h_w * L**2 / 2, otherwise: absent}
  u_net:
    title: {en: Water pressure on the facing, el: Πίεση νερού στην όψη}
    symbol: u
    clause: {en: Statics, el: Στατική}
    basis: code
    is: {water_is_uneven: u_facing, otherwise: (h_w - h_f) * gamma_w}
  U_E:
    title: {en: Hydrodynamic thrust, el: Υδροδυναμική ώθηση}
    clause: {en: EN 1998-5 Annex E, el: EN 1998-5 Παράρτημα E}
    basis: assumed
    is: {at(quake) and given(h_w): 7 / 12 * k_h * gamma_w * (h_w**2 + h_f**2), otherwise: absent}
  F_sum:
    title: {en: Horizontal loads, el: Οριζόντια φορτία}
    symbol: Sigma_F
    clause: {en: Statics, el: Στατική}
    basis: code
    is: sum_over(load, F)

  W_1:
    title: {en: Weight of the block, el: Βάρος οπλισμένου τμήματος}
    clause: {en: Statics, el: Στατική}
    basis: code
    is: (gamma_1 * (h - h_w) + h_w * gamma_1b) * L
  W_2:
    title: {en: Weight of the sloping top fill, el: Βάρος κεκλιμένου επιχώματος στέψης}
    clause: {en: Statics, el: Στατική}
    basis: code
    is: {is_bank: gamma_t * t_L * x_t / 2, otherwise: gamma_t * A_top}
  W_3:
    title: {en: Weight of the level top fill, el: Βάρος οριζόντιου επιχώματος στέψης}
    clause: {en: Statics, el: Στατική}
    basis: code
    is: {given(x_t) and x_t < L: gamma_t * t_L * (L - x_t), otherwise: absent}
  M_top:
    title: {en: Moment of the top fill about the toe, el: Ροπή επιχώματος στέψης ως προς τον πόδα}
    symbol: M_t
    clause: {en: Statics, el: Στατική}
    basis: code
    unit: kNm/m
    is: {is_bank: W_2 * 2 * x_t / 3 + W_3 * (L + x_t) / 2, otherwise: gamma_t * S_top_x}
  M_top_y:
    title: {en: Weight of the top fill times its height, el: Βάρος επιχώματος στέψης επί το ύψος του}
    symbol: M_t_y
    clause: {en: Statics, el: Στατική}
    basis: code
    unit: kNm/m
    is: {is_bank: W_2 * (h + t_L / 3) + W_3 * (h + t_L / 2), otherwise: W_2 * h + gamma_t * S_top_y}
  W_q:
    title: {en: Traffic on the block, el: Κινητό φορτίο επί του τοίχου}
    clause: {en: Statics, el: Στατική}
    basis: code
    is: {given(x_q): "k_on * q * max(L - x_q, 0)", otherwise: k_on * q * L}
  W_g:
    title: {en: Permanent surcharge on the block, el: Μόνιμη επιφόρτιση επί του τοίχου}
    clause: {en: Statics, el: Στατική}
    basis: code
    is: g * L
  W_w:
    title: {en: Water that moves with the block, el: Νερό που κινείται με τον τοίχο}
    clause: {en: EN 1998-5 Annex E, el: EN 1998-5 Παράρτημα E}
    basis: assumed
    is: h_w * gamma_w * L

  M_U:
    title: {en: Moment of the water, el: Ροπή του νερού}
    clause: {en: Statics, el: Στατική}
    basis: code
    unit: kNm/m
    is: {water_is_uneven: M_net + 0.4 * U_E * h_w, otherwise: (h_w**3 - h_f**3) * gamma_w / 6 + 0.4 * U_E * h_w}
  e:
    title: {en: Eccentricity, el: Εκκεντρότητα}
    clause: {en: Statics, el: Στατική}
    basis: code
    is:
      R_v <= 0: {fail: lifted}
      otherwise: L / 2 - (M_stab - M_over) / R_v
  B_e:
    title: {en: Loaded width, el: Φορτιζόμενο πλάτος}
    clause: {en: Statics, el: Στατική}
    basis: code
    assumes: resultant_behind_centre
    is:
      2 * e >= L: {fail: overturns}
      otherwise: L - 2 * max(e, 0)
  sigma_M:
    title: {en: Meyerhof stress, el: Τάση κατά Meyerhof}
    symbol: sigma
    clause: {en: Statics, el: Στατική}
    basis: code
    is: R_v / B_e

values:
  mechanical_height: H
  thrust_inclination: beta
  thrust_coefficient: K_h
