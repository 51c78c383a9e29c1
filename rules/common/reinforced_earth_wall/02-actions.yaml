# Soils, water and loads. A code gives the axis `combination`, in which C has the least weights and D is for settlement.
format: 1

notes:
  water_model:
    en: The wall is checked both drained and at the declared water levels. Below the higher level the soil is buoyant, and any excess head behind the facing acts on the block and on every layer.
    el: Ο τοίχος ελέγχεται και χωρίς νερό και με τις δηλωμένες στάθμες. Κάτω από την υψηλότερη στάθμη το έδαφος είναι υπό άνωση, και η διαφορά στάθμης πίσω από την όψη φορτίζει το οπλισμένο τμήμα και κάθε στρώση.
  load_behind:
    en: A load of limited width that covers the whole critical wedge counts, for the thrust, as a uniform one.
    el: Φορτίο περιορισμένου πλάτους που καλύπτει όλο το κρίσιμο πρίσμα λογίζεται, για την ώθηση, ως ομοιόμορφο.
  drawn_water:
    en: Where the water is not level, the block is buoyant to its mean level, and the rest of the pore pressure acts as uplift. The water on its back and on the facing is that of the declared section.
    el: Όταν η στάθμη δεν είναι οριζόντια, το οπλισμένο τμήμα είναι υπό άνωση έως τη μέση στάθμη και η υπόλοιπη πίεση πόρων δρα ως υποπίεση. Το νερό στην πίσω παρειά και στην όψη είναι εκείνο της δηλωμένης διατομής.
  seismic_traffic:
    en: Half of the variable load acts during an earthquake, as in FHWA-NHI-10-025, example E7.
    el: Στον σεισμό συμμετέχει το μισό κινητό φορτίο, όπως στο παράδειγμα E7 του FHWA-NHI-10-025.

axes:
  water_state:
    title: {en: Water, el: Νερό}
    items:
      none: {silent: true, when: not has_water}
      drained: {label: {en: dry, el: εν ξηρώ}, when: has_water}
      flooded: {label: {en: water, el: με νερό}, when: has_water}
  fall:
    title: {en: Level in front, el: Στάθμη εμπρός}
    items:
      steady: {silent: true}
      drawdown: {label: {en: drawdown, el: πτώση στάθμης}, when: has_drawdown}
      low_water: {label: {en: low water, el: κατώτατη στάθμη}, when: has_drawdown and z_lowest - z_highest > h_lag}
      presumed: {label: {en: presumed drawdown, el: τεκμαρτή πτώση στάθμης}, on_request: true}
  surcharge: {title: {en: surcharge, el: επιφόρτιση}, role: location, each: surcharges}

inputs:
  gamma_1_mean: {key: [soils.reinforced.unit_weight.mean, soils.reinforced.unit_weight], symbol: gamma_1_m}
  gamma_2_mean: {key: [soils.retained.unit_weight.mean, soils.retained.unit_weight], symbol: gamma_2_m}
  # A buoyant weight 8 kN/m3 below the moist one is safe for the greatest value, but not for the least.
  gamma_1_min:
    key: soils.reinforced.unit_weight.min
    title: {en: "Reinforced fill, least unit weight", el: "Επίχωμα πλήρωσης, ελάχιστο βάρος"}
    clause: {en: Materials, el: Υλικά}
    basis: code
    default: gamma_1_mean
  gamma_1_max:
    key: soils.reinforced.unit_weight.max
    title: {en: "Reinforced fill, greatest unit weight", el: "Επίχωμα πλήρωσης, μέγιστο βάρος"}
    clause: {en: Materials, el: Υλικά}
    basis: code
    default: gamma_1_mean
  gamma_1b_min:
    key: soils.reinforced.buoyant_unit_weight.min
    symbol: gamma'_1_min
    title: {en: "Reinforced fill, least buoyant weight", el: "Επίχωμα πλήρωσης, ελάχιστο βάρος υπό άνωση"}
    clause: {en: Materials, el: Υλικά}
    basis: assumed
    default: max(gamma_1_min - gamma_w, 0)
  gamma_1b_max:
    key: soils.reinforced.buoyant_unit_weight.max
    symbol: gamma'_1_max
    title: {en: "Reinforced fill, greatest buoyant weight", el: "Επίχωμα πλήρωσης, μέγιστο βάρος υπό άνωση"}
    clause: {en: Materials, el: Υλικά}
    basis: assumed
    default: max(gamma_1_max - 8 kN/m3, 0)
  gamma_2_min:
    key: soils.retained.unit_weight.min
    title: {en: "Retained fill, least unit weight", el: "Οπίσθιο επίχωμα, ελάχιστο βάρος"}
    clause: {en: Materials, el: Υλικά}
    basis: code
    default: gamma_2_mean
  gamma_2_max:
    key: soils.retained.unit_weight.max
    title: {en: "Retained fill, greatest unit weight", el: "Οπίσθιο επίχωμα, μέγιστο βάρος"}
    clause: {en: Materials, el: Υλικά}
    basis: code
    default: gamma_2_mean
  gamma_2b_min:
    key: soils.retained.buoyant_unit_weight.min
    symbol: gamma'_2_min
    title: {en: "Retained fill, least buoyant weight", el: "Οπίσθιο επίχωμα, ελάχιστο βάρος υπό άνωση"}
    clause: {en: Materials, el: Υλικά}
    basis: assumed
    default: max(gamma_2_min - gamma_w, 0)
  gamma_2b_max:
    key: soils.retained.buoyant_unit_weight.max
    symbol: gamma'_2_max
    title: {en: "Retained fill, greatest buoyant weight", el: "Οπίσθιο επίχωμα, μέγιστο βάρος υπό άνωση"}
    clause: {en: Materials, el: Υλικά}
    basis: assumed
    default: max(gamma_2_max - 8 kN/m3, 0)
  phi_1: soils.reinforced.friction_angle
  phi_2: soils.retained.friction_angle
  gamma_w: water.unit_weight
  z_behind: {key: water.depth_behind, symbol: z_w1, default: z_inside, clause: {en: Loads, el: Φορτία}, basis: assumed}
  z_front: {key: water.depth_in_front, symbol: z_w2, default: z_outside, clause: {en: Loads, el: Φορτία}, basis: assumed}
  q_i: surcharge.pressure
  surcharge_kind: surcharge.kind
  x_from: {key: surcharge.from, symbol: x_1, default: absent}
  x_to: {key: surcharge.to, symbol: x_2, default: absent}
  tau_i: {key: surcharge.horizontal_pressure, default: absent}
  psi:
    key: seismic.traffic_share
    default: 0.5
    clause: FHWA-NHI-10-025 E7
    basis: secondary
    assumes: seismic_traffic

formulas:
  gamma_1:
    title: {en: Unit weight of the block, el: Φαινόμενο βάρος οπλισμένου τμήματος}
    clause: {en: Loads, el: Φορτία}
    basis: code
    is: {combination == "C": gamma_1_min, otherwise: gamma_1_max}
  gamma_1b:
    title: {en: Buoyant weight of the block, el: Βάρος οπλισμένου τμήματος υπό άνωση}
    symbol: gamma'_1
    clause: {en: Loads, el: Φορτία}
    basis: code
    is: {combination == "C": gamma_1b_min, otherwise: gamma_1b_max}
  gamma_t:
    title: {en: Unit weight of the top fill, el: Φαινόμενο βάρος επιχώματος στέψης}
    clause: {en: Loads, el: Φορτία}
    basis: code
    is:
      is_tiered and combination == "C": gamma_t_min
      is_tiered: max(gamma_1_max, gamma_2_max)
      combination == "C": gamma_2_min
      otherwise: gamma_2_max

  flooded:
    title: {en: Water stands at the declared levels, el: Το νερό βρίσκεται στις δηλωμένες στάθμες}
    clause: {en: Loads, el: Φορτία}
    basis: code
    is: has_water and water_state == "flooded"
  z_w:
    title: {en: Depth of water in the fill, el: Βάθος στάθμης νερού στο επίχωμα}
    clause: {en: Loads, el: Φορτία}
    basis: assumed
    assumes: water_model
    is: {level_falls: z_held, otherwise: "min(z_behind, z_front)"}
  water_is_uneven:
    title: {en: The water is not level, el: Η στάθμη του νερού δεν είναι οριζόντια}
    clause: {en: Loads, el: Φορτία}
    basis: assumed
    is: {flooded and not water_is_level: {is: true, assumes: drawn_water}, otherwise: false}

  is_unbounded:
    title: {en: The surcharge covers all the ground, el: Η επιφόρτιση καλύπτει όλο το έδαφος}
    clause: {en: Loads, el: Φορτία}
    basis: code
    is: x_from == 0 and not given(x_to) and tau_i == 0
  q_variable:
    title: {en: Uniform variable surcharge, el: Ομοιόμορφη κινητή επιφόρτιση}
    symbol: q_i
    clause: {en: Loads, el: Φορτία}
    basis: code
    is: {is_unbounded and surcharge_kind == "variable": q_i, otherwise: absent}
  q_permanent:
    title: {en: Uniform permanent surcharge, el: Ομοιόμορφη μόνιμη επιφόρτιση}
    symbol: g_i
    clause: {en: Loads, el: Φορτία}
    basis: code
    is: {is_unbounded and surcharge_kind == "permanent": q_i, otherwise: absent}
  q:
    title: {en: Traffic, el: Κινητό φορτίο}
    clause: {en: Loads, el: Φορτία}
    basis: code
    is: sum_over(surcharge, q_variable)
  g:
    title: {en: Permanent surcharge, el: Μόνιμη επιφόρτιση}
    clause: {en: Loads, el: Φορτία}
    basis: code
    is: sum_over(surcharge, q_permanent)
  omega_q:
    title: {en: Steepest ground that carries traffic, el: Μέγιστη κλίση εδάφους που φέρει κυκλοφορία}
    clause: {en: Loads, el: Φορτία}
    basis: assumed
    is: 10 deg
  x_q:
    title: {en: Distance at which the traffic starts, el: Απόσταση έναρξης του κινητού φορτίου}
    clause: {en: Loads, el: Φορτία}
    basis: assumed
    is:
      any_over(surcharge, given(q_variable) and given(x_from)): absent
      not is_bank: x_road
      given(h_s) and omega > omega_q: x_c
      otherwise: absent

refusals:
  traffic_share:
    when: earthquake and psi < 0.2
    key: seismic.traffic_share
    en: The share of traffic in an earthquake must be from 0.2 to 1.
    el: Η συμμετοχή των κινητών φορτίων στον σεισμό πρέπει να είναι από 0,2 έως 1.
  # Whatever its voids, a soil of ordinary grains keeps at most 0.65 of its weight under water.
  buoyant_reinforced:
    when: has_water and (gamma_1b_min > 0.65 * gamma_1_max or gamma_1b_max < gamma_1_min - gamma_w)
    key: soils.reinforced.buoyant_unit_weight
    en: No soil of this unit weight has such a buoyant weight.
    el: Κανένα έδαφος με αυτό το φαινόμενο βάρος δεν έχει τέτοιο βάρος υπό άνωση.
  buoyant_retained:
    when: has_water and (gamma_2b_min > 0.65 * gamma_2_max or gamma_2b_max < gamma_2_min - gamma_w)
    key: soils.retained.buoyant_unit_weight
    en: No soil of this unit weight has such a buoyant weight.
    el: Κανένα έδαφος με αυτό το φαινόμενο βάρος δεν έχει τέτοιο βάρος υπό άνωση.

notices:
  traffic_share:
    when: earthquake and psi < 0.5
    en: Only a share of {psi} of the variable load acts in the earthquake, against 0.5 by default.
    el: Στον σεισμό συμμετέχει μόνο το {psi} του κινητού φορτίου, έναντι 0,5 της προεπιλογής.
  no_earthquake:
    when: not earthquake
    en: No earthquake is declared, so no seismic check is made.
    el: Δεν δηλώνεται σεισμός, άρα δεν γίνεται κανένας σεισμικός έλεγχος.
  traffic_off_slope:
    when: given(q) and given(x_q)
    en: "The traffic stands behind the crest of the slope, {x_q} from the facing. To load the slope too, give it `from: 0 m`."
    el: "Το κινητό φορτίο βρίσκεται πίσω από τη στέψη του πρανούς, {x_q} από την όψη. Για να φορτίζει και το πρανές, δηλώστε ότι αρχίζει σε απόσταση 0 m από την όψη."
  strong_fill:
    when: max(phi_1, phi_2) > 40 deg
    en: A fill is given a friction angle above 40°; it must rest on tests.
    el: Δηλώνεται γωνία τριβής επιχώματος μεγαλύτερη από 40°· πρέπει να προκύπτει από δοκιμές.
