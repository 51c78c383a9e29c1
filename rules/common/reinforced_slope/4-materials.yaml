# Soils and layers as the searches take them. Forces are per metre run of the slope.
format: 1

notes:
  corroded_through:
    en: Corrosion leaves no section.
    el: Η διάβρωση δεν αφήνει διατομή.
  no_gain:
    en: A gain of the drained cohesion with depth is not counted where the code limits the cohesion.
    el: Η αύξηση της συνοχής με το βάθος δεν συνυπολογίζεται όπου ο κανονισμός περιορίζει τη συνοχή.
  bond_capped:
    en: The bond of the grid follows Jewell's formula for bearing by punching, and is not taken above that of a fully rough sheet.
    el: Η συνάφεια του γεωπλέγματος ακολουθεί τον τύπο του Jewell για έδραση με διάτρηση και δεν λαμβάνεται μεγαλύτερη από εκείνη πλήρως τραχέος φύλλου.

axes:
  term:
    title: {en: Drainage, el: Συνθήκες στράγγισης}
    items:
      drained: {silent: true}
      undrained: {label: {en: undrained, el: αστράγγιστες συνθήκες}, when: drains_slowly}

inputs:
  gamma: soils.reinforced.unit_weight
  phi_r: soils.reinforced.friction_angle
  phi_b: soils.retained.friction_angle
  phi_f: soils.foundation.friction_angle
  c_r: soils.reinforced.cohesion
  c_b: soils.retained.cohesion
  c_f: soils.foundation.cohesion
  c_uf: {key: soils.foundation.undrained_strength, symbol: c_u}
  phi_soil: {key: soil.friction_angle, symbol: phi'}
  c_soil: {key: soil.cohesion, symbol: c'}
  c_gain: {key: soil.cohesion_gain.rate, symbol: Delta_c}
  c_u_soil: {key: soil.undrained_strength, symbol: c_u}
  PI_soil: {key: soil.plasticity_index, symbol: PI}
  has_strata: strata
  has_foundation_top: soils.foundation.top
  D_s: soils.foundation.thickness
  PI_r: soils.reinforced.plasticity_index
  PI_f: soils.foundation.plasticity_index
  has_water: water
  r_u: {key: [soils.reinforced.ru, water.ru], default: absent}
  psi_E:
    key: seismic.traffic_share
    symbol: psi
    default: 1
    clause: {en: variable loads in an earthquake, el: μεταβλητά φορτία σε σεισμό}
    basis: assumed
  kind: reinforcement.kind
  T_ult: {key: [layer.tensile_strength, reinforcement.tensile_strength]}
  P_used: {key: [layer.design_strength, reinforcement.design_strength], symbol: P_sub}
  coverage:
    key: [layer.coverage, reinforcement.coverage]
    symbol: b
    default: 1
    clause: {en: continuous sheets, el: συνεχή φύλλα}
    basis: code
  RF_cr: reinforcement.reduction_factors.creep
  f_d: reinforcement.reduction_factors.damage
  f_e: reinforcement.reduction_factors.environment
  f_m: reinforcement.reduction_factors.material
  b_0: {key: [layer.width, reinforcement.width]}
  t_0: {key: [layer.thickness, reinforcement.thickness]}
  S_h: {key: [layer.horizontal_spacing, reinforcement.horizontal_spacing]}
  f_y: reinforcement.yield_strength
  e_s: reinforcement.thickness_loss
  alpha: reinforcement.sliding_coefficient
  alpha_sec: {key: reinforcement.secondary.sliding_coefficient, default: absent}
  lambda_declared: {key: reinforcement.pullout_coefficient, symbol: lambda_p0}
  has_bearing: reinforcement.bearing
  alpha_s: reinforcement.bearing.solid_fraction
  delta_ratio: {key: reinforcement.bearing.friction_ratio, symbol: r_delta}
  A_b: {key: reinforcement.bearing.bearing_area, symbol: r_b}
  P_sec: reinforcement.secondary.design_strength
  P_con: facing.connection_strength

formulas:
  is_stratum:
    title: {en: The soil is one of the strata, el: Το έδαφος είναι μία από τις στρώσεις}
    clause: &declared {en: declaration, el: δήλωση}
    basis: code
    is: at(soil) and not soil in ["reinforced", "retained", "foundation"]
  phi_k:
    title: {en: Declared friction angle, el: Δηλωμένη γωνία τριβής}
    clause: *declared
    basis: code
    is: {soil == "reinforced": phi_r, soil == "retained": phi_b, soil == "foundation": phi_f, otherwise: phi_soil}
  c_k:
    title: {en: Declared cohesion, el: Δηλωμένη συνοχή}
    clause: *declared
    basis: code
    is: {soil == "reinforced": c_r, soil == "retained": c_b, soil == "foundation": c_f, otherwise: c_soil}
  c_u:
    title: {en: Undrained strength, el: Αστράγγιστη διατμητική αντοχή}
    clause: *declared
    basis: code
    is: {is_stratum or (at(soil) and soil != "foundation"): c_u_soil, otherwise: c_uf}
  c_gain_d:
    title: {en: Design gain of cohesion with depth, el: Αύξηση σχεδιασμού της συνοχής με το βάθος}
    symbol: Delta_c_d
    clause: *declared
    basis: assumed
    assumes: no_gain
    is: 0 kPa/m
  phi_rd:
    title: {en: Design friction angle of the reinforced fill, el: Γωνία τριβής σχεδιασμού του οπλισμένου επιχώματος}
    symbol: phi_r,d
    clause: *declared
    basis: code
    is: for_case(soil, "reinforced", phi_d)
  is_slow:  # its undrained strength is then asked for
    title: {en: The soil may not drain during construction, el: Το έδαφος ενδέχεται να μη στραγγίζει κατά την κατασκευή}
    clause: *declared
    basis: assumed
    is: (is_stratum or soil == "foundation") and (given(c_u) or (given(PI_soil) and PI_soil > 6 %))
  drains_slowly:
    title: {en: The foundation may not drain during construction, el: Το έδαφος θεμελίωσης ενδέχεται να μη στραγγίζει κατά την κατασκευή}
    clause: *declared
    basis: assumed
    is: any_over(soil, is_slow)
  undrained:
    title: {en: The foundation is undrained, el: Το έδαφος θεμελίωσης είναι αστράγγιστο}
    clause: *declared
    basis: code
    is: at(term) and term == "undrained"
  only_undrained:
    title: {en: The stratum has an undrained strength alone, el: Η στρώση έχει μόνο αστράγγιστη αντοχή}
    clause: *declared
    basis: code
    is: is_stratum and given(c_u) and (not given(phi_k) or (phi_k == 0 and c_k == 0 and not given(c_gain)))
  acts_undrained:
    title: {en: The soil acts with its undrained strength, el: Το έδαφος δρα με την αστράγγιστη αντοχή του}
    clause: *declared
    basis: code
    is: only_undrained or (undrained and (is_slow or (soil == "foundation" and not any_over(soil, is_slow))))
  plain_cover:
    title: {en: "Fill alone bears on the layers, with no water table", el: "Τους οπλισμούς καλύπτει μόνο επίχωμα, χωρίς υδροφόρο ορίζοντα"}
    clause: *declared
    basis: code
    is: not (has_hillside or has_head)
  f_G:
    title: {en: Factor on permanent surcharges, el: Συντελεστής μόνιμων επιφορτίσεων}
    clause: &unfactored {en: unfactored loads, el: φορτία χωρίς προσαύξηση}
    basis: code
    is: 1
  f_Q:
    title: {en: Factor on variable surcharges, el: Συντελεστής μεταβλητών επιφορτίσεων}
    clause: *unfactored
    basis: code
    is: {at(quake): psi_E, otherwise: 1}
  live_load_may_help:
    title: {en: A variable load acts also where it helps, el: Το μεταβλητό φορτίο δρα και όπου είναι ευνοϊκό}
    clause: *unfactored
    basis: assumed
    is: false

  is_steel:
    title: {en: The reinforcement is of steel, el: Ο οπλισμός είναι χαλύβδινος}
    clause: *declared
    basis: code
    is: kind == "steel_strip"
  R_c:
    title: {en: Coverage ratio, el: Λόγος κάλυψης}
    clause: {en: "FHWA-NHI-00-043, coverage ratio", el: "FHWA-NHI-00-043, λόγος κάλυψης"}
    basis: secondary
    is: {is_steel: b_0 / S_h, is_nail: d_hole_row / S_h, otherwise: coverage}
  P_c:
    title: {en: Long-term strength of a layer, el: Μακροχρόνια αντοχή της στρώσης}
    clause: &strength {en: "HA 68/94, strength of the reinforcement", el: "HA 68/94, αντοχή οπλισμού"}
    basis: secondary
    is:
      not is_steel: R_c * T_ult / RF_cr
      e_s >= t_0: {fail: corroded_through}
      otherwise: R_c * f_y * (t_0 - e_s)
  P_d:
    title: {en: Design strength of a layer, el: Αντοχή σχεδιασμού της στρώσης}
    symbol: P_des
    clause: *strength
    basis: secondary
    is:
      is_nail and given(P_used): min(P_bar, P_used)  # a bar is often stronger than it need be, and harder to anchor
      is_nail: P_bar
      otherwise: P_c / (f_d * f_e * f_m)
  lambda_layer:
    title: {en: Sliding factor of a layer, el: Συντελεστής ολίσθησης της στρώσης}
    symbol: lambda_s,j
    clause: &interaction {en: "HA 68/94, interaction of soil and reinforcement", el: "HA 68/94, αλληλεπίδραση εδάφους και οπλισμού"}
    basis: secondary
    is: {R_c < 1: alpha * R_c + 1 - R_c, otherwise: alpha}
  lambda_s:
    title: {en: Base sliding factor, el: Συντελεστής ολίσθησης βάσης}
    clause: *interaction
    basis: secondary
    is: min(min_over(layer, lambda_layer), alpha_sec)
  N_b:
    title: {en: Bearing stress on the ribs over the normal stress, el: Τάση έδρασης στις εγκάρσιες ράβδους προς την ορθή τάση}
    clause: &jewell Jewell (1990)
    basis: assumed
    is: tan(45 deg + phi_rd / 2) * exp(pi * (90 deg + phi_rd) / 180 deg * tan(phi_rd))
  alpha_b:
    title: {en: Bond coefficient of the grid, el: Συντελεστής συνάφειας του γεωπλέγματος}
    symbol: alpha'
    clause: *jewell
    basis: assumed
    assumes: bond_capped
    is: min(alpha_s * delta_ratio + N_b * A_b / tan(phi_rd), 1)
  lambda_p:
    title: {en: Pull-out factor, el: Συντελεστής εξόλκευσης}
    clause: *interaction
    basis: secondary
    is:
      is_nail: lambda_nail
      kind == "geogrid" and has_bearing and not given(lambda_declared): 2 * alpha_b * R_c
      kind == "geogrid" or given(lambda_declared): lambda_declared * R_c
      otherwise: 2 * alpha * R_c
  mu_p:
    title: {en: Bond per unit length over the effective stress, el: Συνάφεια ανά μονάδα μήκους προς την ενεργό τάση}
    clause: *interaction
    basis: secondary
    is: lambda_p * tan(phi_rd)
  a_p:
    title: {en: Bond from cohesion, el: Συνάφεια λόγω συνοχής}
    clause: *interaction
    basis: secondary
    is: absent
  mu_sec:
    title: {en: Bond of a secondary layer over the effective stress, el: Συνάφεια δευτερεύοντος οπλισμού προς την ενεργό τάση}
    clause: {en: "FHWA-NHI-10-024, default pull-out parameters", el: "FHWA-NHI-10-024, προεπιλεγμένες παράμετροι εξόλκευσης"}
    basis: assumed
    assumes:
      en: Secondary layers take the default bond of a geotextile, F* = ⅔ tan φ′ with a scale factor of 0.6.
      el: Οι δευτερεύοντες οπλισμοί έχουν την προεπιλεγμένη συνάφεια γεωυφάσματος, F* = ⅔ tan φ′ με συντελεστή κλίμακας 0,6.
    is: 2 * 0.6 * 2 / 3 * tan(phi_rd) / FS_po
  FS_po:
    title: {en: Factor on pull-out, el: Συντελεστής ασφάλειας σε εξόλκευση}
    clause: *interaction
    basis: secondary
    is: 1
  L_least:
    title: {en: Least anchorage of a layer that counts, el: Ελάχιστο μήκος αγκύρωσης ενεργού στρώσης}
    symbol: L_e,min
    clause: *interaction
    basis: secondary
    is: absent
  P_head:
    title: {en: Force that the facing holds, el: Δύναμη που παραλαμβάνει η πρόσοψη}
    symbol: P_f
    clause: {en: "HA 68/94, pull-out at the front face", el: "HA 68/94, εξόλκευση προς την πρόσοψη"}
    basis: secondary
    is:
      head_is_attested: absent
      is_nail: P_plate
      facing == "wrapped": absent
      facing != "open" and given(P_con): P_con
      otherwise: 0 kN/m

notices:
  firm_ground:
    when: given(D_s) and not has_strata and not has_foundation_top
    en: Firm ground is declared {D_s} below the toe. A pass may rest on it only if it is attested.
    el: Δηλώνεται ανθεκτικό υπόβαθρο {D_s} κάτω από τον πόδα. Επάρκεια στηρίζεται σε αυτό μόνο αν βεβαιώνεται.
  low_reduction:
    when: not (is_steel or is_nail) and RF_cr * f_d * f_e < 1.5
    en: The factors for creep, damage and environment multiply to less than 1.5. That suits a declared strength that is already a long-term one, or temporary works.
    el: Το γινόμενο των συντελεστών ερπυσμού, βλάβης και περιβάλλοντος είναι μικρότερο από 1,5. Αυτό ταιριάζει σε δηλωμένη αντοχή που είναι ήδη μακροχρόνια ή σε προσωρινά έργα.
  little_corrosion:
    when: is_steel and e_s < 0.5 mm
    en: Corrosion is declared to take only {e_s} from the strips. That suits stainless steel or temporary works.
    el: Η απώλεια πάχους των ελασμάτων από διάβρωση δηλώνεται μόλις {e_s}. Αυτό ταιριάζει σε ανοξείδωτο χάλυβα ή σε προσωρινά έργα.
