# One strip, bar or mat; or, of a geosynthetic, one metre of wall. A code gives z, z_c, e_s and a_m.
format: 1

notes:
  tension_line:
    en: For steel, the line of maximum tension stands 0.3 H behind the face in the upper half, then runs straight to the toe; for geosynthetics it is Rankine's plane. It moves back to the rear edge of a footing on the block.
    el: Στους χαλύβδινους οπλισμούς η γραμμή μέγιστων εφελκυστικών δυνάμεων απέχει 0,3 H από την όψη στο άνω μισό και συνεχίζει ευθύγραμμα ως τον πόδα· στα γεωσυνθετικά είναι το επίπεδο Rankine. Μετατίθεται στο πίσω άκρο θεμελίου επί του τοίχου.
  strip_spread:
    en: A vertical strip load spreads at 2:1, cut off at the facing, and does not help pullout; a horizontal one is spread by the worse of the French and AASHTO triangles.
    el: Κατακόρυφο γραμμικό φορτίο διανέμεται με κλίση 2:1 έως την όψη και δεν βοηθά στην εξόλκευση· οριζόντιο διανέμεται κατά το δυσμενέστερο από το γαλλικό τρίγωνο και εκείνο των AASHTO.
  surface_load:
    en: A light or wide load acts on each layer as a uniform surcharge, the greater of its mean over the anchored length and its stress in the active zone at a spread of 2:1. If it is variable, it counts in pullout as uniform traffic of that size does; if permanent, it helps only where it covers the anchored length.
    el: Ελαφρύ ή πλατύ φορτίο δρα σε κάθε στρώση ως ομοιόμορφη επιφόρτιση, ίση με τη μεγαλύτερη από τη μέση τιμή του στο μήκος αγκύρωσης και την τάση του στην ενεργό ζώνη με διανομή 2:1. Αν είναι κινητό, λογίζεται στην εξόλκευση όπως ίσο ομοιόμορφο κινητό φορτίο· αν είναι μόνιμο, βοηθά μόνο όπου καλύπτει το μήκος αγκύρωσης.
  footing_share:
    en: A load is a surcharge up to 25 kPa and a footing from 50 kPa, a traffic lane at twice these pressures, and in between partly each. A footing turns into a surcharge as its width grows from 0.75 L to L, and ceases to move the line of maximum tension as its rear edge goes from 0.75 L to L. A bridge seat is always a footing.
    el: Φορτίο έως 25 kPa λογίζεται επιφόρτιση και από 50 kPa θεμέλιο, η λωρίδα κυκλοφορίας στις διπλάσιες πιέσεις, και ενδιάμεσα εν μέρει το καθένα. Το θεμέλιο μεταπίπτει σε επιφόρτιση καθώς το πλάτος του αυξάνει από 0,75 L σε L, και παύει να μεταθέτει τη γραμμή μέγιστων εφελκυστικών δυνάμεων καθώς το πίσω άκρο του πηγαίνει από 0,75 L σε L. Η δοκός έδρασης γέφυρας είναι πάντοτε θεμέλιο.
  barrier_forces:
    en: Barrier impact adds the forces of FHWA-NHI-10-024 7.2.1 to the top two layers, and is not combined with an earthquake.
    el: Η πρόσκρουση σε στηθαίο προσθέτει στις δύο ανώτερες στρώσεις τις δυνάμεις του FHWA-NHI-10-024 7.2.1 και δεν συνδυάζεται με σεισμό.

inputs:
  kind: reinforcement.kind
  surface: reinforcement.surface
  f_y: reinforcement.yield_strength
  b_0: {key: [layer.width, reinforcement.width]}
  e_0: {key: [layer.thickness, reinforcement.thickness]}
  d_0: {key: [layer.bar_diameter, reinforcement.bar_diameter]}
  d_h: {key: [layer.bolt_hole, reinforcement.bolt_hole]}
  R_con: {key: [layer.connector_strength, reinforcement.connector_strength]}
  S_h: layer.horizontal_spacing
  n_b: {key: [layer.bar_count, reinforcement.bar_count]}
  S_b: {key: [layer.bar_spacing, reinforcement.bar_spacing]}
  d_t: {key: [layer.transverse_diameter, reinforcement.transverse_diameter]}
  S_t: {key: [layer.transverse_spacing, reinforcement.transverse_spacing]}
  R_c: {key: [layer.coverage, reinforcement.coverage]}
  f_0:
    key: reinforcement.apparent_friction
    symbol: f*_0
    clause: FHWA-NHI-10-024
    basis: secondary
    default:
      C_u < 4 or p_fines > 15 %:
        not_verified: {en: The default friction needs Cu ≥ 4 and at most 15 % fines., el: Η προεπιλογή της τριβής προϋποθέτει Cu ≥ 4 και λεπτόκοκκα έως 15 %.}
        supply: [reinforcement.apparent_friction]
      surface == "ribbed" and is_strip: min(1.2 + log10(C_u), 2.0)
      otherwise: 0.4
  F_sheet:
    key: reinforcement.pullout_factor
    symbol: F*
    default: 0.67 * tan(phi_1)
    clause: FHWA-NHI-10-024 3.4
    basis: secondary
  has_barrier: barrier
  I_1: {key: barrier.first_layer}
  I_2: {key: barrier.second_layer}

formulas:
  is_strip:
    title: {en: The reinforcement is a strip, el: Ο οπλισμός είναι έλασμα}
    clause: {en: Materials, el: Υλικά}
    basis: code
    is: kind == "steel_strip"
  is_mat:
    title: {en: The reinforcement is a mat of bars, el: Ο οπλισμός είναι πλέγμα ράβδων}
    clause: {en: Materials, el: Υλικά}
    basis: code
    is: kind == "bar_mat"
  is_sheet:
    title: {en: The reinforcement is a geosynthetic, el: Ο οπλισμός είναι γεωσυνθετικό}
    clause: {en: Materials, el: Υλικά}
    basis: code
    is: kind in ["geogrid", "geotextile"]
  Delta_H:
    title: {en: Tributary height, el: Ύψος επιρροής}
    clause: {en: Geometry, el: Γεωμετρία}
    basis: code
    is: d_bottom - d_top
  N:
    title: {en: Reinforcements per metre, el: Οπλισμοί ανά μέτρο}
    clause: {en: Geometry, el: Γεωμετρία}
    basis: code
    is: {not is_sheet: 1 / S_h, otherwise: 1 / 1 m}
  K_a:
    title: {en: Active coefficient, el: Συντελεστής ενεργητικής ώθησης}
    clause: {en: Statics, el: Στατική}
    basis: code
    is: tan(45 deg - phi_1 / 2)**2

  s_heavy:
    title: {en: How far its pressure makes the load a footing, el: Βαθμός στον οποίο η πίεση καθιστά το φορτίο θεμέλιο}
    symbol: s_p
    clause: {en: Statics, el: Στατική}
    basis: assumed
    assumes: footing_share
    is: {p_strips + p_lanes / 2 > 25 kPa: "min((p_strips + p_lanes / 2) / 25 kPa - 1, 1)", otherwise: absent}
  s_footing:
    title: {en: Share of the load that acts as a footing, el: Ποσοστό του φορτίου που δρα ως θεμέλιο}
    symbol: s_Q
    clause: {en: Statics, el: Στατική}
    basis: assumed
    is:
      is_on_seat: 1
      not given(b_whole) or b_whole >= L: absent
      b_whole > 0.75 * L: s_heavy * sin(360 deg * b_whole / L)**2
      otherwise: s_heavy
  s_line:
    title: {en: How far the load moves the line of maximum tension, el: Βαθμός μετάθεσης της γραμμής μέγιστων εφελκυστικών δυνάμεων}
    symbol: s_T
    clause: {en: Statics, el: Στατική}
    basis: assumed
    is:
      is_on_seat: 1
      not given(x_rear): absent
      x_rear > 0.75 * L: s_heavy * sin(360 deg * x_rear / L)**2
      otherwise: s_heavy
  Q_footing:
    title: {en: Load of a footing on the block, el: Φορτίο θεμελίου επί του οπλισμένου τμήματος}
    symbol: Q_f
    clause: {en: Statics, el: Στατική}
    basis: code
    is: s_footing * Q_k
  x_near:
    title: {en: Distance from which a load spreads to the active zone, el: Απόσταση από την οποία ένα φορτίο φτάνει στην ενεργό ζώνη}
    symbol: x_n
    clause: {en: Statics, el: Στατική}
    basis: assumed
    is: x_a + d / 2
  p_layer:
    title: {en: Uniform surcharge that stands for the load, el: Ισοδύναμη ομοιόμορφη επιφόρτιση}
    symbol: p_j
    clause: {en: Statics, el: Στατική}
    basis: assumed
    assumes: surface_load
    is:
      s_footing < 1: (1 - s_footing) * max(p_anchor, Q_near / (b_near + d / 2 + min(d / 2, c_f)))
      otherwise: absent
  p_layer_Q:
    title: {en: Variable part of the equivalent surcharge, el: Κινητό μέρος της ισοδύναμης επιφόρτισης}
    symbol: q_j
    clause: {en: Statics, el: Στατική}
    basis: assumed
    is: {load_is_variable: p_layer, otherwise: absent}
  p_layer_G:
    title: {en: Permanent part of the equivalent surcharge, el: Μόνιμο μέρος της ισοδύναμης επιφόρτισης}
    symbol: g_j
    clause: {en: Statics, el: Στατική}
    basis: assumed
    is: {load_is_variable: absent, otherwise: p_layer}
  p_anchor_G:
    title: {en: Permanent surcharge over the anchored length, el: Μόνιμη επιφόρτιση στο μήκος αγκύρωσης}
    symbol: g_e_i
    clause: {en: Statics, el: Στατική}
    basis: assumed
    is: {s_footing < 1 and not load_is_variable: (1 - s_footing) * p_anchor, otherwise: absent}
  G_active:
    title: {en: Permanent surcharge on the active zone, el: Μόνιμη επιφόρτιση επί της ενεργού ζώνης}
    symbol: G_a
    clause: {en: Statics, el: Στατική}
    basis: assumed
    is: {s_footing < 1 and not load_is_variable: (1 - s_footing) * Q_active, otherwise: absent}
  Delta_u:
    title: {en: Further pore pressure on the anchored length, el: Πρόσθετη πίεση πόρων στο μήκος αγκύρωσης}
    clause: {en: Statics, el: Στατική}
    basis: assumed
    is: {water_is_uneven: u_anchor - gamma_w * h_w, otherwise: absent}
  B_Q:
    title: {en: Width over which a strip load has spread, el: Πλάτος διανομής γραμμικού φορτίου}
    clause: {en: Statics, el: Στατική}
    basis: code
    assumes: strip_spread
    is: min(b_Q + d / 2 + min(d / 2, c_f), L_j)
  l_1:
    title: {en: "Depth that a horizontal load reaches, French", el: Βάθος επιρροής οριζόντιου φορτίου κατά τους γαλλικούς κανόνες}
    clause: {en: Statics, el: Στατική}
    basis: assumed
    is: c_f + b_Q
  l_2:
    title: {en: "Depth that a horizontal load reaches, AASHTO", el: "Βάθος επιρροής οριζόντιου φορτίου, AASHTO"}
    clause: {en: Statics, el: Στατική}
    basis: assumed
    is: l_1 * tan(45 deg + phi_1 / 2)
  # The mean of the triangle over the tributary height, if greater, so that a load is never lost above the top layer.
  i_F:
    title: {en: Stress from a unit horizontal load, el: Τάση από μοναδιαίο οριζόντιο φορτίο}
    clause: {en: Statics, el: Στατική}
    basis: assumed
    assumes: strip_spread
    is: >
      max(2 / l_1 * (1 - d / l_1), 2 / l_2 * (1 - d / l_2),
      (max(1 - d_top / l_1, 0)**2 - max(1 - d_bottom / l_1, 0)**2) / Delta_H)

  t_0:
    title: {en: Nominal thickness, el: Ονομαστικό πάχος}
    clause: {en: Geometry, el: Γεωμετρία}
    basis: code
    unit: mm
    is: {is_strip: e_0, otherwise: d_0}
  b_m:
    title: {en: Width of a mat, el: Πλάτος πλέγματος}
    clause: {en: Geometry, el: Γεωμετρία}
    basis: code
    is: (n_b - 1) * S_b
  A_oc:
    title: {en: Section after corrosion, el: Χρήσιμη διατομή}
    clause: {en: Geometry, el: Γεωμετρία}
    basis: code
    unit: mm2
    is:
      e_s >= t_0 or (is_strip and e_s >= b_0): 0 mm2
      is_strip and b_0 >= 7 * e_0: b_0 * (e_0 - e_s)
      is_strip: (b_0 - e_s) * (e_0 - e_s)
      is_mat: n_b * pi * (d_0 - e_s)**2 / 4
      otherwise: pi * (d_0 - e_s)**2 / 4
  A_net:
    title: {en: Section at the hole, el: Χρήσιμη διατομή στην οπή}
    symbol: A'_oc
    clause: {en: Geometry, el: Γεωμετρία}
    basis: code
    unit: mm2
    is:
      is_mat or A_oc == 0: A_oc
      A_oc <= d_h * (t_0 - e_s): 0 mm2
      otherwise: A_oc - d_h * (t_0 - e_s)

  L_a0:
    title: {en: Length in the active zone without footings, el: Μήκος στην ενεργό ζώνη χωρίς θεμέλια}
    symbol: L_a_0
    clause: FHWA-NHI-10-024 4.4.7.b
    basis: secondary
    is:
      not is_sheet: max(min(max(0.3 * H_line, x_seat), 0.6 * (H_1 - d)), L_a_seat, L_a_stack)
      otherwise: max((H_1 - d) * sqrt(K_a), L_a_seat, L_a_stack)
  L_a:
    title: {en: Length in the active zone, el: Μήκος στην ενεργό ζώνη}
    clause: FHWA-NHI-10-024 4.4.7.b
    basis: secondary
    assumes: tension_line
    is: L_a0 + max_over(load, s_line * max(x_rear - L_a0, 0))
  L_e:
    title: {en: Anchored length, el: Μήκος αγκύρωσης}
    clause: {en: Geometry, el: Γεωμετρία}
    basis: code
    is: max(L_j - L_a, 0)
  L_s:
    title: {en: Anchored length under the slope, el: Μήκος αγκύρωσης κάτω από το πρανές}
    clause: {en: Geometry, el: Γεωμετρία}
    basis: assumed
    is:
      not is_bank and given(x_q): max(min(L_j, x_q) - L_a, 0)
      is_bank and sloping: max(min(L_j, x_c) - L_a, 0)
      otherwise: absent
  t_m:
    title: {en: Mean top fill over the anchored length, el: Μέσο ύψος επιχώματος στέψης στο μήκος αγκύρωσης}
    clause: {en: Geometry, el: Γεωμετρία}
    basis: assumed
    is: {is_bank: (L_s * (L_a + L_s / 2) * tan(omega) + h_s * (L_e - L_s)) / L_e, otherwise: t_anchor}
  f_star:
    title: {en: Apparent friction coefficient, el: Φαινόμενος συντελεστής τριβής}
    symbol: f*
    clause: FHWA-NHI-10-024 3.4
    basis: secondary
    is: {given(k_fall) and level_falls and d > z_w: k_fall * f_whole, otherwise: f_whole}
  f_whole:
    title: {en: Apparent friction coefficient, el: Φαινόμενος συντελεστής τριβής}
    symbol: f*
    clause: FHWA-NHI-10-024 3.4
    basis: secondary
    is:
      not (is_mat or is_sheet): f_0 + (min(f_0, tan(phi_1)) - f_0) * min(z_f, z_c) / z_c
      # Cross bars closer than 150 mm shield one another, and add nothing.
      is_mat: (20 - 10 * min(z_f, 6.096 m) / 6.096 m) * d_t / max(S_t, 150 mm)
      otherwise: F_sheet
  p_s:
    title: {en: Perimeter in friction, el: Περίμετρος τριβής}
    symbol: p
    clause: FHWA-NHI-10-024 3.4
    basis: secondary
    unit: mm
    is: {is_strip: 2 * b_0, is_mat: 2 * b_m, is_sheet: 2 * R_c / N, otherwise: pi * d_0}

  meets_a_bend:
    title: {en: The surface bends above Rankine's plane, el: Η επιφάνεια έχει θλάση πάνω από το επίπεδο Rankine}
    clause: {en: Geometry, el: Γεωμετρία}
    basis: assumed
    is: not is_bank or (given(h_s) and x_c < (H_1 + h_s) * sqrt(K_a))
  x_a0:
    title: {en: Width of the active zone without footings, el: Πλάτος ενεργού ζώνης χωρίς θεμέλια}
    symbol: x_a_0
    clause: FHWA-NHI-10-024 4.4.7.b
    basis: secondary
    is:
      not is_sheet: max(0.3 * H_line, x_seat)
      given(x_seat): max(H_1 * sqrt(K_a), x_seat)
      meets_a_bend: x_Rankine
      sqrt(K_a) * tan(omega) >= 1:
        not_verified:
          en: The active zone never meets the slope.
          el: Η ενεργός ζώνη δεν τέμνει το πρανές.
          revise: [geometry.backslope_height, geometry.backslope]
      otherwise: H_1 * sqrt(K_a) / (1 - sqrt(K_a) * tan(omega))
  x_a:
    title: {en: Width of the active zone at the top, el: Πλάτος ενεργού ζώνης στη στέψη}
    clause: FHWA-NHI-10-024 4.4.7.b
    basis: secondary
    is: x_a0 + max_over(load, s_line * max(x_rear - x_a0, 0))
  A_a:
    title: {en: Area of the active zone, el: Εμβαδόν ενεργού ζώνης}
    clause: FHWA-NHI-10-025 E7
    basis: secondary
    is:
      is_tiered and not is_sheet: A_a_stack
      not is_sheet: 0.75 * H * x_a
      meets_a_bend: max(A_Rankine, H_1 * x_a / 2)
      otherwise: H_1 * x_a / 2
  gamma_a:
    title: {en: Unit weight of the active zone, el: Φαινόμενο βάρος ενεργού ζώνης}
  W_loads:
    title: {en: Loads on the active zone, el: Φορτία επί της ενεργού ζώνης}
    symbol: W_L
  W_a:
    title: {en: Weight of the active zone, el: Βάρος ενεργού ζώνης}
    is: gamma_a * A_a + W_loads
  E_d:
    title: {en: Internal inertia force, el: Εσωτερική αδρανειακή δύναμη}
    clause: {en: Statics, el: Στατική}
    basis: code
    is: W_a * a_m

  I_rupture:
    title: {en: Impact force for rupture, el: Δύναμη πρόσκρουσης για τη θραύση}
    symbol: I_r
    clause: FHWA-NHI-10-024 7.2.1
    basis: code
    assumes: barrier_forces
    is:
      rank(layer) == 1 and given(I_1): I_1
      rank(layer) == 1: 33.5 kN/m
      rank(layer) == 2 and given(I_2): I_2
      rank(layer) == 2: 8.8 kN/m
      otherwise: absent
  I_pullout:
    title: {en: Impact force for pullout, el: Δύναμη πρόσκρουσης για την εξόλκευση}
    symbol: I_p
    clause: FHWA-NHI-10-024 7.2.1
    basis: code
    is:
      rank(layer) == 1 and not given(I_1): 19.0 kN/m
      otherwise: I_rupture

notices:
  high_friction:
    when: >
      not (is_mat or is_sheet) and f_0 > 0.4
      and (surface == "smooth" or not is_strip or f_0 > 2.0 or C_u < 4 or p_fines > 15 % or f_0 > 1.2 + log10(C_u))
    en: The declared apparent friction of {f_0} exceeds the default for this reinforcement and fill; it rests on the system's approval.
    el: Ο δηλωμένος φαινόμενος συντελεστής τριβής {f_0} υπερβαίνει την προεπιλογή για αυτόν τον οπλισμό και το υλικό· στηρίζεται στην έγκριση του συστήματος.
  tested_interaction:
    when: is_sheet and (F_sheet > 0.67 * tan(phi_1) or alpha_p > alpha_p0 or C_ds > 2 / 3)
    en: The declared pullout or sliding coefficients of the geosynthetic exceed the defaults; they rest on tests of the product in this fill.
    el: Οι δηλωμένοι συντελεστές εξόλκευσης ή ολίσθησης του γεωσυνθετικού υπερβαίνουν τις προεπιλογές· στηρίζονται σε δοκιμές του προϊόντος σε αυτό το υλικό.
  light_impact:
    when: (given(I_1) and I_1 < 33.5 kN/m) or (given(I_2) and I_2 < 8.8 kN/m)
    en: The declared barrier impact is lighter than the default of 33.5 and 8.8 kN/m.
    el: Η δηλωμένη πρόσκρουση στο στηθαίο είναι μικρότερη από την προεπιλογή των 33,5 και 8,8 kN/m.
