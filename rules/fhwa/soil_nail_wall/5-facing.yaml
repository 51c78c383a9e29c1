format: 1
chapter: {en: Facing, el: Επένδυση}

notes:
  water_on_facing:
    en: The share of a nail's force that water on the facing causes reaches the head in full.
    el: Το μέρος της δύναμης του ήλου που οφείλεται στην πίεση του νερού στην επένδυση φτάνει αμείωτο στην κεφαλή.
  under_reinforced:
    en: The flexure formula presumes steel at mid-depth that yields, so steel beyond the greatest ratio is not counted.
    el: Η σχέση της κάμψης προϋποθέτει οπλισμό στο μέσο του πάχους που διαρρέει, γι’ αυτό δεν προσμετράται οπλισμός πέρα από το μέγιστο ποσοστό.
  punching_recalled:
    en: In punching, the support of the soil behind the facing is neglected.
    el: Στη διάτρηση αγνοείται η αντίδραση του εδάφους πίσω από την επένδυση.
  studs_recalled:
    en: The strength and the proportions of headed studs are those of the 2015 edition of FHWA GEC 7.
    el: Η αντοχή και οι αναλογίες των διατμητικών συνδέσμων είναι εκείνες της έκδοσης του 2015 του FHWA GEC 7.
  ratios_recalled:
    en: The limits on the reinforcement ratio are those of the 2015 edition of FHWA GEC 7, not those of EKOS 2000.
    el: Τα όρια του ποσοστού οπλισμού είναι εκείνα της έκδοσης του 2015 του FHWA GEC 7, και όχι του ΕΚΩΣ 2000.
  temporary_factor:
    en: The factor of 1.35 on the punching of a temporary facing is recalled from the 2003 edition of FHWA GEC 7. That of 2015 has only 1.5.
    el: Ο συντελεστής 1,35 έναντι διάτρησης της προσωρινής επένδυσης παρατίθεται από μνήμης κατά την έκδοση του 2003 του FHWA GEC 7. Η έκδοση του 2015 έχει μόνο 1,5.
  one_facing:
    when: not has_temporary
    en: There is no temporary facing.
    el: Δεν υπάρχει προσωρινή επένδυση.
  no_studs:
    when: not has_studs
    en: No facing hangs on headed studs.
    el: Καμία επένδυση δεν συνδέεται με διατμητικούς συνδέσμους.
  temporary_wall:
    when: service == "temporary"
    en: The wall is temporary.
    el: Ο τοίχος είναι προσωρινός.

inputs:
  has_permanent: facing.permanent
  has_temporary: facing.temporary
  connection: facing.permanent.connection
  h: {key: lining.thickness, unit: mm}
  f_c: lining.concrete_strength
  f_yf: lining.yield_strength
  a_vm: lining.steel_area
  A_vw: lining.waler_area
  a_hm:
    key: lining.horizontal_steel_area
    default: a_vm
    clause: &flexure {en: "FHWA GEC 7, flexure of the facing", el: "FHWA GEC 7, κάμψη της επένδυσης"}
    basis: secondary
  A_hw: {key: lining.horizontal_waler_area, default: A_vw, clause: *flexure, basis: secondary}
  L_BP: facing.bearing_plate.side
  t_P: facing.bearing_plate.thickness
  f_yP: facing.bearing_plate.yield_strength
  stud_grade: facing.permanent.studs.grade
  N_H: facing.permanent.studs.count
  D_S: facing.permanent.studs.diameter
  L_S: facing.permanent.studs.length
  D_H: facing.permanent.studs.head_diameter
  t_H: facing.permanent.studs.head_thickness
  S_HS: facing.permanent.studs.spacing
  f_yS: facing.permanent.studs.yield_strength
  s_joints: {key: facing.permanent.joint_spacing, symbol: s_j}
  embedment: {key: geometry.embedment, symbol: f}

formulas:
  is_final:
    title: {en: The facing is the permanent one, el: Πρόκειται για τη μόνιμη επένδυση}
    clause: *flexure
    basis: secondary
    is: lining == "permanent" or (lining == "in service" and (has_permanent or service == "permanent"))
  has_two_facings:  # a facing on studs is cast at the end, so it cannot hold the lifts
    title: {en: A temporary facing holds the lifts, el: Τα βήματα εκσκαφής συγκρατεί προσωρινή επένδυση}
    clause: *flexure
    basis: assumed
    is: has_temporary or has_studs
  has_studs:
    title: {en: The permanent facing hangs on studs, el: Η μόνιμη επένδυση συνδέεται με διατμητικούς συνδέσμους}
    clause: &studs {en: "FHWA GEC 7, headed studs", el: "FHWA GEC 7, διατμητικοί σύνδεσμοι"}
    basis: secondary
    is:
      has_permanent: connection == "studs"
      otherwise: service == "permanent"
  FS_FF:
    title: {en: Required factor in flexure, el: Απαιτούμενος συντελεστής σε κάμψη}
    clause: &factors {en: "FHWA GEC 7, minimum factors of safety", el: "FHWA GEC 7, ελάχιστοι συντελεστές ασφάλειας"}
    basis: secondary
    raisable: true
    is: {is_final: 1.5, otherwise: 1.35}
  FS_FF_E:
    title: {en: "Required factor in flexure, seismic", el: Απαιτούμενος συντελεστής σε κάμψη υπό σεισμό}
    clause: *factors
    basis: secondary
    raisable: true
    is: 1.1
  FS_FP:
    title: {en: Required factor in punching, el: Απαιτούμενος συντελεστής σε διάτρηση}
    clause: *factors
    basis: secondary
    raisable: true
    is: {is_final: 1.5, otherwise: {is: 1.35, assumes: temporary_factor}}
  FS_FP_E:
    title: {en: "Required factor in punching, seismic", el: Απαιτούμενος συντελεστής σε διάτρηση υπό σεισμό}
    clause: *factors
    basis: secondary
    raisable: true
    is: 1.1
  FS_FH:
    title: {en: Required factor on the studs, el: Απαιτούμενος συντελεστής των συνδέσμων}
    clause: *factors
    basis: secondary
    raisable: true
    is: {given(stud_grade) and stud_grade == "A325": 1.7, otherwise: 2.0}
  FS_FH_E:
    title: {en: "Required factor on the studs, seismic", el: Απαιτούμενος συντελεστής των συνδέσμων υπό σεισμό}
    clause: *factors
    basis: secondary
    raisable: true
    table: {by: [stud_grade], rows: {A307: 1.5, A325: 1.3}}

  k_0:
    title: {en: Share of the force that reaches the head, el: Ποσοστό της δύναμης που φτάνει στην κεφαλή}
    clause: &head {en: "FHWA GEC 7, force at the nail head", el: "FHWA GEC 7, δύναμη στην κεφαλή του ήλου"}
    basis: secondary
    is: min(0.6 + 0.2 * max(max(S_H, S_V) / 1 m - 1, 0), 1)
  T_0:
    title: {en: Force at the nail head, el: Δύναμη στην κεφαλή του ήλου}
    clause: *head
    basis: secondary
    is:
      given(u_j): {is: k_0 * T_N + (1 - k_0) * T_water, assumes: water_on_facing}
      otherwise: k_0 * T_N

  C_F:
    title: {en: Factor for uneven earth pressure, el: Συντελεστής ανομοιόμορφης κατανομής ωθήσεων}
    clause: *flexure
    basis: secondary
    is:
      is_final: 1.0
      otherwise: min(max(3 - h / 100 mm, 1), 2)
  a_vn:
    title: {en: Vertical steel at the head, el: Κατακόρυφος οπλισμός στην κεφαλή}
    clause: *flexure
    basis: secondary
    unit: mm2/m
    is: a_vm + A_vw / S_H
  a_hn:
    title: {en: Horizontal steel at the head, el: Οριζόντιος οπλισμός στην κεφαλή}
    clause: *flexure
    basis: secondary
    unit: mm2/m
    is: a_hm + A_hw / S_V
  a_min:
    title: {en: Least steel of the facing, el: Ελάχιστος οπλισμός της επένδυσης}
    clause: &ratios {en: "FHWA GEC 7, reinforcement of the facing", el: "FHWA GEC 7, οπλισμός της επένδυσης"}
    basis: secondary
    unit: mm2/m
    is: 0.20 * sqrt(f_c / 1 MPa) * 1 MPa / f_yf * h / 2
  a_max:
    title: {en: Most steel of the facing, el: Μέγιστος οπλισμός της επένδυσης}
    clause: *ratios
    basis: secondary
    unit: mm2/m
    is: 0.50 * f_c / f_yf * 600 MPa / (600 MPa + f_yf) * h / 2
  a_v:
    title: {en: Vertical steel at head and midspan, el: Κατακόρυφος οπλισμός κεφαλής και ανοίγματος}
    clause: *flexure
    basis: secondary
    unit: mm2/m
    is:
      given(a_max) and a_vn > a_max: {is: "a_max + min(a_vm, a_max)", assumes: under_reinforced}
      otherwise: a_vn + a_vm
  a_h:
    title: {en: Horizontal steel at head and midspan, el: Οριζόντιος οπλισμός κεφαλής και ανοίγματος}
    clause: *flexure
    basis: secondary
    unit: mm2/m
    is:
      given(a_max) and a_hn > a_max: {is: "a_max + min(a_hm, a_max)", assumes: under_reinforced}
      otherwise: a_hn + a_hm
  R_FF:  # the manual divides by 265 to turn mm²/m, m and MPa, which make newtons, into kN
    title: {en: Flexural strength of the facing, el: Αντοχή της επένδυσης σε κάμψη}
    clause: *flexure
    basis: secondary
    is: 1000 / 265 * C_F * h * f_yf * min(a_v * S_H / S_V, a_h * S_V / S_H)

  h_c:
    title: {en: Depth of the punching cone, el: Ύψος του κώνου διάτρησης}
    clause: &punching {en: "FHWA GEC 7, punching of the facing", el: "FHWA GEC 7, διάτρηση της επένδυσης"}
    basis: secondary
    unit: mm
    is: {is_final and has_studs: L_S - t_H + t_P, otherwise: h}
  D_c:
    title: {en: Mean diameter of the punching cone, el: Μέση διάμετρος του κώνου διάτρησης}
    clause: *punching
    basis: secondary
    unit: mm
    is:
      is_final and has_studs: min(S_HS + h_c, 2 * h_c)
      otherwise: L_BP + h
  R_FP:
    title: {en: Punching strength of the facing, el: Αντοχή της επένδυσης σε διάτρηση}
    clause: *punching
    basis: secondary
    assumes: punching_recalled
    is: 330 kPa * sqrt(f_c / 1 MPa) * pi * D_c * h_c
  R_FH:
    title: {en: Tensile strength of the studs, el: Εφελκυστική αντοχή των συνδέσμων}
    clause: *studs
    basis: secondary
    assumes: studs_recalled
    is: N_H * pi * D_S**2 / 4 * f_yS
  R_FP_known:  # where it is not known, its own check is not verified
    title: {en: Punching resistance of the facing, el: Αντοχή της επένδυσης σε διάτρηση}
    symbol: R_FP
    clause: *punching
    basis: secondary
    is: {given(R_FP): R_FP, otherwise: absent}
  R_FH_known:
    title: {en: Tensile resistance of the studs, el: Εφελκυστική αντοχή των συνδέσμων}
    symbol: R_FH
    clause: *studs
    basis: secondary
    is: {is_final and has_studs and given(R_FH): R_FH, otherwise: absent}

checks:
  - id: facing.flexure
    title: {en: Flexure of the facing, el: Κάμψη επένδυσης}
    clause: *flexure
    basis: secondary
    for_each: [ground, lining, layer]
    require: T_0 <= R_FF / FS_FF
    factor_of_safety: R_FF / T_0
  - id: facing.flexure_seismic
    like: facing.flexure
    title: {en: "Flexure of the facing, earthquake", el: Κάμψη επένδυσης σε σεισμό}
    unless: [no_earthquake]
    for_each: [ground, quake, lining=in service, layer]
    require: T_0 <= R_FF / FS_FF_E

  - id: facing.punching
    title: {en: Punching of the facing, el: Διάτρηση επένδυσης}
    clause: *punching
    basis: secondary
    for_each: [ground, lining, layer]
    require: T_0 <= R_FP / FS_FP
    factor_of_safety: R_FP / T_0
  - id: facing.punching_seismic
    like: facing.punching
    title: {en: "Punching of the facing, earthquake", el: Διάτρηση επένδυσης σε σεισμό}
    unless: [no_earthquake]
    for_each: [ground, quake, lining=in service, layer]
    require: T_0 <= R_FP / FS_FP_E

  - id: facing.temporary_factor
    title: {en: "Temporary facing, with the factor of 1.5 of FHWA (2015)", el: "Προσωρινή επένδυση με τον συντελεστή 1,5 της FHWA (2015)"}
    clause: {en: "FHWA-NHI-14-007 Table 5.1", el: "FHWA-NHI-14-007 Πίνακας 5.1"}
    basis: secondary
    grade: advisory
    unless: [one_facing]
    for_each: [ground, lining=temporary, layer]
    require: T_0 <= min(R_FF, R_FP_known) / 1.5

  - id: facing.headed_studs
    title: {en: Tension of the headed studs, el: Εφελκυσμός διατμητικών συνδέσμων}
    clause: *studs
    basis: secondary
    unless: [no_studs]
    for_each: [ground, layer]
    require: T_0 <= R_FH / FS_FH
    factor_of_safety: R_FH / T_0
  - id: facing.headed_studs_seismic
    like: facing.headed_studs
    title: {en: "Tension of the headed studs, earthquake", el: Εφελκυσμός διατμητικών συνδέσμων σε σεισμό}
    unless: [no_earthquake, no_studs]
    for_each: [ground, quake, layer]
    require: T_0 <= R_FH / FS_FH_E
  - id: facing.stud_heads
    title: {en: Size of the stud heads, el: Διαστάσεις κεφαλής συνδέσμων}
    clause: *studs
    basis: secondary
    unless: [no_studs]
    require: D_H >= sqrt(2.5) * D_S and t_H >= (D_H - D_S) / 2

  - id: facing.reinforcement_ratio
    title: {en: Limits on the steel of the facing, el: Όρια οπλισμού της επένδυσης}
    clause: *ratios
    basis: secondary
    grade: advisory
    assumes: ratios_recalled
    for_each: [lining]
    require: >
      min(a_vm, a_hm) >= a_min and max_over(layer, max(a_vn, a_hn)) <= a_max
      and max_over(layer, max(a_vn / a_vm, a_hn / a_hm)) <= 2.5
  - id: facing.thickness
    title: {en: Thickness of the facing, el: Πάχος επένδυσης}
    clause: &facing {en: "FHWA GEC 7, facing", el: "FHWA GEC 7, επένδυση"}
    basis: secondary
    grade: advisory
    for_each: [lining]
    require:
      is_final: h >= 150 mm and h <= 300 mm
      otherwise: h >= 75 mm and h <= 200 mm
  - id: facing.bearing_plate
    title: {en: Bearing plate, el: Πλάκα έδρασης}
    clause: *facing
    basis: secondary
    grade: advisory
    require: L_BP >= 200 mm and t_P >= 19 mm and f_yP >= 250 MPa
  - id: facing.embedment
    title: {en: Embedment at the toe, el: Βάθος διείσδυσης στον πόδα}
    clause: *facing
    basis: secondary
    unless: [temporary_wall]
    require:
      any_over(stratum, is_at_toe and is_rock): embedment >= 0.2 m
      otherwise: embedment >= 0.4 m
  - id: facing.joints
    title: {en: Spacing of vertical joints, el: Απόσταση κατακόρυφων αρμών}
    clause: *facing
    basis: secondary
    grade: advisory
    unless: [temporary_wall]
    require: s_joints >= 20 m and s_joints <= 40 m
