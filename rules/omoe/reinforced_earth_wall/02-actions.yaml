# Soils, combinations and loads.
format: 1

axes:
  combination:
    title: {en: Combination, el: Συνδυασμός}
    items:
      A: {label: {en: A, el: Α}}
      B: {label: {en: B, el: Β}}
      C: {label: {en: C, el: Γ}}
      G: {label: {en: permanent, el: μόνιμα}, when: has_water}
      D: {label: {en: D, el: Δ}, on_request: true}

inputs:
  gamma_1_min:
    clause: 10.5.1(1)
    default: {given(gamma_1_mean): 0.95 * gamma_1_mean, otherwise: 18 kN/m3}
  gamma_1_max:
    clause: 10.5.1(1)
    default: {given(gamma_1_mean): 1.05 * gamma_1_mean, otherwise: 20 kN/m3}
  gamma_2_min:
    clause: 10.5.1(1)
    default: {given(gamma_2_mean): 0.95 * gamma_2_mean, otherwise: 18 kN/m3}
  gamma_2_max:
    clause: 10.5.1(1)
    default: {given(gamma_2_mean): 1.05 * gamma_2_mean, otherwise: 20 kN/m3}
  # Table 1-10 is for an unknown soil.
  gamma_1_top: soils.reinforced.unit_weight.max
  gamma_1b_min:
    clause: 10.5.1(1)
    default:
      given(gamma_1_mean) or given(gamma_1_top): max(gamma_1_min - gamma_w, 0)
      otherwise: 10 kN/m3
  gamma_2_top: soils.retained.unit_weight.max
  gamma_2b_min:
    clause: 10.5.1(1)
    default:
      given(gamma_2_mean) or given(gamma_2_top): max(gamma_2_min - gamma_w, 0)
      otherwise: 10 kN/m3
  phi_1:
    key: soils.reinforced.friction_angle
    title: {en: "Reinforced fill, friction angle", el: "Επίχωμα πλήρωσης, γωνία τριβής"}
    clause: 10.6.2.2
    basis: code
    default:
      C_u >= 2 and p_250 >= 100 % and p_75 >= 75 % and p_10 >= 10 % and p_fines <= 15 %: 36 deg
      otherwise:
        not_verified: {en: The default of 36° holds only for clean fill within the grading., el: Η τιμή των 36° ισχύει μόνο για καθαρό υλικό εντός της διαβάθμισης.}
        supply: [soils.reinforced.friction_angle]

formulas:
  by_eak:
    clause: 10.5.1(5)
    basis: code
    is: earthquake  # other coefficients count only where they are more onerous, so EAK is always run
  restrained:
    is: is_abutment
  is_saturated:
    title: {en: Water stands in the fill or close under it, el: Υπάρχει νερό στο επίχωμα ή σε μικρό βάθος κάτω από αυτό}
    clause: EN 1998-5 7.3.2.2
    basis: assumed
    is: has_water and z_top < H_1 + L
  may_reduce:
    is: not restrained and (not is_saturated or attested("seismic.pore_pressure"))

  gamma_1_m:
    title: {en: "Reinforced fill, mean unit weight", el: "Επίχωμα πλήρωσης, μέσο βάρος"}
    clause: 10.5.1(1)
    basis: code
    is: {given(gamma_1_mean): gamma_1_mean, otherwise: (gamma_1_min + gamma_1_max) / 2}
  gamma_2_m:
    title: {en: "Retained fill, mean unit weight", el: "Οπίσθιο επίχωμα, μέσο βάρος"}
    clause: 10.5.1(1)
    basis: code
    is: {given(gamma_2_mean): gamma_2_mean, otherwise: (gamma_2_min + gamma_2_max) / 2}
  k_on:
    title: {en: Share of variable load on the block, el: Συμμετοχή κινητών επί του τοίχου}
    symbol: psi_1
    clause: 10.5.2.1
    basis: code
    is: {combination != "A": absent, at(quake): psi, otherwise: 1}
  k_behind:
    title: {en: Share of variable load behind the block, el: Συμμετοχή κινητών πίσω από τον τοίχο}
    symbol: psi_2
    clause: 10.5.2.1
    basis: code
    is:
      combination in ["D", "G"]: absent
      at(quake): psi
      otherwise: 1

  k_wedge: {is: k_behind}

  Q:
    title: {en: Vertical load on the block, el: Κατακόρυφο φορτίο επί του τοίχου}
    clause: 10.6.2.1
    basis: code
    is: {load_is_variable: k_on * Q_k, otherwise: Q_k}
  F:
    title: {en: Horizontal strip load, el: Οριζόντιο γραμμικό φορτίο}
    clause: 10.6.2.2
    basis: code
    is: {load_is_variable: k_behind * F_k, otherwise: F_k}
  q_strip:
    title: {en: Pressure of the load behind the block, el: Πίεση του φορτίου πίσω από τον τοίχο}
    symbol: q_s
    clause: 10.5.1(3)
    basis: code
    assumes: load_behind
    is: {load_is_variable: k_behind * p_behind, otherwise: p_behind}
  q_b:
    title: {en: Surcharge behind the block, el: Επιφόρτιση πίσω από τον τοίχο}
    clause: 10.5.2.1
    basis: code
    is: k_behind * q + g + sum_over(load, q_strip)

notices:
  en1998_not_reduced:
    en: The declared r = {r_wall} is taken as 1, since the ground is saturated. It counts if seismic.pore_pressure is attested.
    el: Ο δηλωμένος r = {r_wall} λαμβάνεται ίσος με 1, επειδή το έδαφος είναι κορεσμένο. Προσμετράται εφόσον δοθεί η βεβαίωση seismic.pore_pressure.

checks:
  - id: seismic.pore_pressure
    chapter: {en: Scope and loads, el: Περιοχή ισχύος και φορτίσεις}
    title: {en: Pore pressure in an earthquake, el: Πίεση πόρων υπό σεισμό}
    clause: EN 1998-5 7.3.2.2
    basis: secondary
    unless:
      - when: not attested("seismic.pore_pressure")
        en: Nobody attests it, so the factor r of EN 1998-5 is 1 in saturated ground.
        el: Δεν βεβαιώνεται, οπότε ο συντελεστής r του EN 1998-5 είναι 1 σε κορεσμένο έδαφος.
    attest:
      en: No saturated cohesionless soil in, behind or under the wall is prone to high pore pressure in an earthquake.
      el: Κανένα κορεσμένο μη συνεκτικό έδαφος μέσα, πίσω ή κάτω από τον τοίχο δεν είναι επιρρεπές σε υψηλές πιέσεις πόρων υπό σεισμό.
