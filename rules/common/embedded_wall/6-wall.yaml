# The wall itself. Its resistances are declared, from EN 1992 or EN 1993.
format: 1
chapter: {en: The wall, el: Ο τοίχος}

notes:
  limiting_diagram:
    en: Bending and shear come from the limiting pressures on a wall that is just long enough. The reaction at the pivot of a cantilever counts as a shear, although in fact it is spread over the toe.
    el: Η κάμψη και η διάτμηση προκύπτουν από τις οριακές ωθήσεις σε τοίχο με το ακριβώς απαιτούμενο μήκος. Η αντίδραση στο σημείο περιστροφής προβόλου λογίζεται ως τέμνουσα, αν και στην πραγματικότητα κατανέμεται στον πόδα.
  no_passive_friction:
    en: No passive wall friction is relied on.
    el: Δεν λαμβάνεται υπόψη τριβή στην παθητική πλευρά.
  greater_of_both:
    en: With one level of support, each force is the greater of those by free earth support and on springs.
    el: Με μία στάθμη στήριξης, κάθε εντατικό μέγεθος είναι το μεγαλύτερο από εκείνα της μεθόδου ελεύθερου άκρου και των ελατηρίων.

inputs:
  d_pile: {key: wall.piles.diameter, symbol: d}
  s_pile: {key: wall.piles.spacing, symbol: s}
  M_pile: {key: wall.piles.bending_resistance, symbol: "M_Rd,1"}
  V_pile: {key: wall.piles.shear_resistance, symbol: "V_Rd,1"}
  M_wall:
    key: wall.bending_resistance
    symbol: M_Rd,w
    default:
      given(M_pile): M_pile / s_whole
      otherwise: {not_verified: {en: The resistance of the wall is not declared., el: Δεν δηλώνεται η αντοχή του τοίχου.}, supply: [wall.bending_resistance]}
    clause: EN 1997-1 9.7.6
    basis: secondary
  V_wall:
    key: wall.shear_resistance
    symbol: V_Rd,w
    default:
      given(V_pile): V_pile / s_whole
      otherwise: {not_verified: {en: The resistance of the wall is not declared., el: Δεν δηλώνεται η αντοχή του τοίχου.}, supply: [wall.shear_resistance]}
    clause: EN 1997-1 9.7.6
    basis: secondary
  w_wall: {key: wall.weight, symbol: w, default: absent}
  w_declared: {key: wall.weight, symbol: w}
  N_G: {key: wall.head_load.permanent, default: absent}
  N_Q: {key: wall.head_load.variable, default: absent}
  toe_in_rock: wall.toe_in_rock
  R_vk: {key: wall.bearing_resistance, symbol: "R_v,k"}

formulas:
  are_secant:
    title: {en: The piles cut into one another, el: Οι πάσσαλοι αλληλοτέμνονται}
    clause: EN 1997-1 9.7.6
    basis: assumed
    is: given(s_pile) and s_pile < d_pile
  s_whole:  # two piles cannot both own the concrete that they share
    title: {en: Spacing of whole piles, el: Αξονική απόσταση ακέραιων πασσάλων}
    symbol: s_w
    clause: EN 1997-1 9.7.6
    basis: assumed
    is: {are_secant: s_pile * ceil(d_pile / s_pile), otherwise: s_pile}
  gamma_toe:
    title: {en: Factor on the resistance of the toe, el: Συντελεστής αντίστασης του πόδα}
    symbol: gamma_R,t
    clause: {en: EN 1997-1 Table A.13, el: EN 1997-1 Πίνακας A.13}
    basis: code
    is: gamma_Rv
  M_wall_found:
    title: {en: Design bending moment, el: Ροπή κάμψης σχεδιασμού}
    symbol: M_Ed,w
    clause: EN 1997-1 9.7.6
    basis: assumed
    unit: kNm/m
    is:
      by_springs_alone: gamma_G * M_spring
      by_springs: {is: "max(M_max, gamma_G * M_spring)", assumes: greater_of_both}
      otherwise: {is: M_max, assumes: limiting_diagram}
  z_peak:
    title: {en: Depth of the greatest moment, el: Βάθος της μέγιστης ροπής}
    symbol: z_M
    clause: EN 1997-1 9.7.6
    basis: assumed
    is: {by_springs_alone or (by_springs and gamma_G * M_spring > M_max): z_spring, otherwise: z_M}
  V_wall_found:
    title: {en: Design shear, el: Τέμνουσα σχεδιασμού}
    symbol: V_Ed,w
    clause: EN 1997-1 9.7.6
    basis: assumed
    is:
      by_springs_alone: gamma_G * V_spring
      by_springs: max(V_max, abs(R_d), gamma_G * V_spring)
      is_held: V_max
      otherwise: {is: "max(V_max, abs(R_d))", assumes: limiting_diagram}
  M_wall_Ed:
    title: {en: Design bending moment, el: Ροπή κάμψης σχεδιασμού}
    symbol: M_Ed,w
    clause: EN 1997-1 9.7.6
    basis: assumed
    unit: kNm/m
    is: M_wall_found
  V_wall_Ed:
    title: {en: Design shear, el: Τέμνουσα σχεδιασμού}
    symbol: V_Ed,w
    clause: EN 1997-1 9.7.6
    basis: assumed
    is: V_wall_found
  M_static:
    title: {en: Greatest design bending moment, el: Μέγιστη ροπή κάμψης σχεδιασμού}
    symbol: M_Ed,max
    clause: EN 1997-1 9.7.6
    basis: assumed
    unit: kNm/m
    is: max_over(design, drainage, water_state, loading, dig, M_wall_Ed)
  V_static:
    title: {en: Greatest design shear, el: Μέγιστη τέμνουσα σχεδιασμού}
    symbol: V_Ed,max
    clause: EN 1997-1 9.7.6
    basis: assumed
    is: max_over(design, drainage, water_state, loading, dig, V_wall_Ed)
  N_Ed:
    title: {en: Design vertical load, el: Κατακόρυφο φορτίο σχεδιασμού}
    clause: EN 1997-1 9.7
    basis: assumed
    is: gamma_G_str * (w_declared * L + N_G) + N_Q * gamma_Q_str + T_a * gamma_G + N_anchors
  phi_at_pivot:
    title: {en: Friction angle of the stratum at the pivot, el: Γωνία τριβής του στρώματος στο σημείο περιστροφής}
    symbol: phi'_O
    clause: EN 1997-1 9.7
    basis: assumed
    is:
      z_1 <= H_d + d_0 and z_2 > H_d + d_0 and not is_undrained: phi_d
      otherwise: absent
  T_up:
    title: {en: Friction that lifts the wall, el: Τριβή που ανυψώνει τον τοίχο}
    clause: EN 1997-1 9.7
    basis: assumed
    is: T_p0 * (1 - R_d / (2 * P_p))
  T_down:
    title: {en: Weight and friction that hold the wall down, el: Βάρος και τριβή που συγκρατούν τον τοίχο}
    clause: EN 1997-1 9.7
    basis: assumed
    is: w_wall * L + N_G + N_locked + T_a0 + R_d / 2 * tan(sum_over(stratum, phi_at_pivot) / 3)

values:
  bending_moment: M_static
  shear: V_static

notices:
  secant_piles:
    when: are_secant and (given(M_pile) or given(V_pile))
    en: The piles overlap, so only the whole ones, {s_whole} apart, are counted. If the cut piles are reinforced too, declare the resistances of the wall per metre.
    el: Οι πάσσαλοι αλληλοτέμνονται, οπότε προσμετρώνται μόνο οι ακέραιοι, ανά {s_whole}. Αν οπλίζονται και οι τεμνόμενοι, δηλώστε τις αντοχές του τοίχου ανά μέτρο.

checks:
  - id: structure.bending
    title: {en: Bending, el: Κάμψη}
    clause: EN 1997-1 9.7.6
    basis: assumed
    unproved_if: [overstressed]
    for_each: &staged [design, drainage, water_state, loading, dig]
    require: M_wall_Ed <= M_wall
    show: [z_peak]

  - id: structure.shear
    title: {en: Shear, el: Διάτμηση}
    clause: EN 1997-1 9.7.6
    basis: assumed
    unproved_if: [overstressed]
    for_each: *staged
    require: V_wall_Ed <= V_wall

  - id: structure.bending_seismic
    like: structure.bending
    title: {en: Bending in the earthquake, el: Κάμψη στον σεισμό}
    unless: [no_earthquake]
    unproved_if: [wall_inertia_unknown]
    for_each: &shaken [design, quake, drainage, water_state, loading]

  - id: structure.shear_seismic
    like: structure.shear
    title: {en: Shear in the earthquake, el: Διάτμηση στον σεισμό}
    unless: [no_earthquake]
    unproved_if: [wall_inertia_unknown]
    for_each: *shaken

  - id: vertical.bearing
    title: {en: Vertical bearing, el: Φέρουσα ικανότητα σε κατακόρυφο φορτίο}
    clause: EN 1997-1 9.7
    basis: assumed
    for_each: [design, drainage, water_state, loading]
    require: N_Ed <= R_vk / gamma_toe

  - id: vertical.friction_balance
    title: {en: Vertical balance of the wall friction, el: Κατακόρυφη ισορροπία της τριβής του τοίχου}
    clause: EN 1997-1 9.7
    basis: assumed
    grade: advisory
    for_each: [design=characteristic, drainage, water_state, loading]
    require:
      T_p0 == 0: {not_applicable: no_passive_friction}
      otherwise: T_up <= T_down
