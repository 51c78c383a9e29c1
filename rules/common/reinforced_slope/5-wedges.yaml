# The force that holds a two-part wedge. Where a wedge passes out of the reinforced zone it is cut there, and the
# piece next to the node is part 3.
format: 1

notes:
  two_soils:
    en: Where the two fills differ, the Tmax and Tob mechanisms take the worse of their strengths and weights, except on a base that slides along a layer.
    el: Όταν τα δύο επιχώματα διαφέρουν, οι μηχανισμοί Tmax και Tob λαμβάνουν τη δυσμενέστερη αντοχή και το δυσμενέστερο βάρος, εκτός από βάση που ολισθαίνει πάνω σε στρώση οπλισμού.

axes:
  mechanism:
    title: {en: Mechanism, el: Μηχανισμός}
    items:
      T_max: {label: {en: Tmax mechanism, el: μηχανισμός Tmax}}
      T_ob: {label: {en: Tob mechanism, el: μηχανισμός Tob}}
      intermediate: {label: {en: intermediate mechanism, el: ενδιάμεσος μηχανισμός}}
      declared: {label: {en: declared mechanism, el: δηλωμένος μηχανισμός}, on_request: true}
  condition:
    title: {en: Condition, el: Κατάσταση}
    items:
      lasting: {silent: true}
      cracked: {label: {en: crack full of water, el: ρωγμή γεμάτη νερό}}
      short_term: {label: {en: short term, el: βραχυπρόθεσμα}}

inputs:
  z_c: tension_crack.depth

formulas:
  z_crack:
    title: {en: Depth of the crack, el: Βάθος της ρωγμής}
    symbol: z_w
    clause: {en: "HA 68/94, further checks", el: "HA 68/94, πρόσθετοι έλεγχοι"}
    basis: secondary
    is: {at(condition) and condition == "cracked": z_c, otherwise: absent}
  has_old_clay:
    title: {en: The old ground has an undrained strength, el: Το υφιστάμενο έδαφος έχει αστράγγιστη αντοχή}
    clause: {en: "HA 68/94, hybrid construction", el: "HA 68/94, υβριδική κατασκευή"}
    basis: secondary
    is: (has_hillside and drains_slowly) or any_over(soil, soil in ["reinforced", "retained"] and given(c_u))
  T_1:
    title: {en: Force that holds the upper wedge, el: Δύναμη ισορροπίας της άνω σφήνας}
    clause: &wedge {en: "HA 68/94, two-part wedge", el: "HA 68/94, μηχανισμός δύο σφηνών"}
    basis: secondary
    is: >
      ((W_1 + Q_1 + V_1) * (tan(theta_1) - tan(phi_1)) + (U_1 * tan(phi_1) - K_1) / cos(theta_1))
      / (1 + tan(theta_1) * tan(phi_1)) + H_1
  T_2:
    title: {en: Force that holds the lower wedge, el: Δύναμη ισορροπίας της κάτω σφήνας}
    clause: *wedge
    basis: secondary
    is:
      on_layer and Y == 0: -lambda_s * ((W_2 + Q_2 + V_2 - U_2) * tan(phi_2) + K_2) + H_2
      on_layer: >
        ((W_2 + Q_2 + V_2) * (tan(theta_2) - lambda_s * tan(phi_2)) + lambda_s * (U_2 * tan(phi_2) - K_2) / cos(theta_2))
        / (1 + lambda_s * tan(theta_2) * tan(phi_2)) + H_2
      otherwise: >
        ((W_2 + Q_2 + V_2) * (tan(theta_2) - tan(phi_2)) + (U_2 * tan(phi_2) - K_2) / cos(theta_2))
        / (1 + tan(theta_2) * tan(phi_2)) + H_2
  T_3:
    title: {en: Force that holds the middle part, el: Δύναμη ισορροπίας του ενδιάμεσου τμήματος}
    clause: *wedge
    basis: secondary
    is:
      not given(theta_3): absent
      otherwise: >
        ((W_3 + Q_3 + V_3) * (tan(theta_3) - tan(phi_3)) + (U_3 * tan(phi_3) - K_3) / cos(theta_3))
        / (1 + tan(theta_3) * tan(phi_3)) + H_3
  T_tot:
    title: {en: Force that holds the mechanism, el: Συνολική δύναμη ισορροπίας του μηχανισμού}
    clause: *wedge
    basis: secondary
    is: T_1 + T_2 + T_3
  T_wedge:
    title: {en: Greatest force that any mechanism needs, el: Μέγιστη απαιτούμενη δύναμη οπλισμού}
    symbol: T_max
    clause: *wedge
    basis: secondary
    assumes: two_soils
    is: for_case(mechanism, "T_max", T_tot)
  L_B:
    title: {en: Base width of the Tob mechanism, el: Πλάτος βάσης του μηχανισμού Tob}
    clause: *wedge
    basis: secondary
    is: for_case(mechanism, "T_ob", X)
