# The bearing capacity of a strip footing on each stratum under it, as a pressure on the base: q_strata is the least.
# A pack gives the footing: its loaded width B_bc, the forces V_bc and H_bc, and the stress beside it, sigma_bc.
# H_bc and sigma_bc are `absent` under a code that counts neither the inclination of the load nor the embedment.
format: 1

notes:
  layered_bearing:
    en: Each weaker stratum within three widths of the base bears as a footing at its least depth. The lesser of two mechanisms counts, a load that spreads at 2:1 and a block that punches through the cover, with Rankine's passive coefficient on its sides.
    el: Κάθε ασθενέστερο στρώμα σε βάθος έως τρία πλάτη ελέγχεται ως θεμέλιο στο ελάχιστο βάθος του. Ισχύει ο δυσμενέστερος από δύο μηχανισμούς, η διανομή του φορτίου με κλίση 2:1 και η διάτρηση του καλύμματος, με παθητικό συντελεστή Rankine στις παρειές.
  stratum_slides:
    en: The shear stress on a stratum under the base exceeds its undrained strength.
    el: Η διατμητική τάση σε στρώμα κάτω από τη βάση υπερβαίνει την αστράγγιστη αντοχή του.

axes:
  bearing_mode:
    title: {en: Mechanism, el: Μηχανισμός}
    items:
      spread: {label: {en: load spread, el: διανομή φορτίου}}
      punching: {label: {en: punching, el: διάτρηση}}

formulas:
  B_bc:
    title: {en: Loaded width, el: Φορτιζόμενο πλάτος}
    symbol: B'
    clause: &annex {en: EN 1997-1 Annex D, el: EN 1997-1 Παράρτημα D}
    basis: code
  V_bc:
    title: {en: Vertical force on the base, el: Κατακόρυφη δύναμη στη βάση}
    symbol: V
    clause: *annex
    basis: code
  H_bc:
    title: {en: Horizontal force on the base, el: Οριζόντια δύναμη στη βάση}
    symbol: H_d
    clause: *annex
    basis: code
  sigma_bc:
    title: {en: Effective stress beside the base, el: Ενεργός τάση δίπλα στη βάση}
    symbol: sigma_0
    clause: *annex
    basis: code
  z_bc:
    title: {en: Depth to which strata are checked, el: Βάθος έως το οποίο ελέγχονται τα στρώματα}
    symbol: z_max
    clause: &spread {en: "Bowles (1996), load spread", el: "Bowles (1996), διανομή φορτίου"}
    basis: assumed
    is: 3 * B_bc

  B_spread:
    title: {en: Width over which the load has spread, el: Πλάτος διανομής του φορτίου}
    symbol: B_z
    clause: *spread
    basis: assumed
    is: B_bc + z_bed
  B_bed:
    title: {en: Loaded width of the stratum, el: Φορτιζόμενο πλάτος του στρώματος}
    symbol: B_i
    clause: *spread
    basis: assumed
    is: {bearing_mode == "spread": B_spread, otherwise: B_bc}
  sigma_bed:
    title: {en: Effective stress on the stratum, el: Ενεργός τάση στην οροφή του στρώματος}
    symbol: sigma_i
    clause: *annex
    basis: code
    is: max(sigma_bc + Delta_sigma_bed, 0)
  tau_bed:
    title: {en: Shear stress on the stratum, el: Διατμητική τάση στην οροφή του στρώματος}
    symbol: tau_i
    clause: *spread
    basis: assumed
    is: H_bc / B_spread
  x_bed:
    title: {en: Reach of the mechanism in front, el: Έκταση του μηχανισμού εμπρός}
    symbol: x_p
    clause: Prandtl (1920)
    basis: assumed
    is: B_bed * tan(45 deg + phi_bed / 2) * exp(pi / 2 * tan(phi_bed)) + z_bed / 2

  N_q_bed:
    title: &factor {en: Bearing factor, el: Συντελεστής φέρουσας ικανότητας}
    symbol: N_q
    clause: EN 1997-1 D.4
    basis: code
    is: exp(pi * tan(phi_bed)) * tan(45 deg + phi_bed / 2)**2
  N_gamma_bed:
    title: *factor
    symbol: N_gamma
    clause: EN 1997-1 D.4
    basis: code
    is: 2 * (N_q_bed - 1) * tan(phi_bed)
  N_c_bed:
    title: *factor
    symbol: N_c
    clause: {en: "EN 1997-1 Annex D; Mandel and Salençon (1969)", el: "EN 1997-1 Παράρτημα D· Mandel και Salençon (1969)"}
    basis: assumed
    is:
      phi_bed > 0: (N_q_bed - 1) / tan(phi_bed)
      given(t_bed_soft): max(pi + 2, pi + 1 + B_bed / (2 * t_bed_soft))  # a thin layer is squeezed
      otherwise: pi + 2
  a_bed:
    title: {en: Load inclination term, el: Όρος λοξότητας φορτίου}
    symbol: a
    clause: EN 1997-1 D.4
    basis: code
    is: max(1 - tau_bed / (V_bc / B_spread + max(Delta_sigma_bed, 0) + c_bed / tan(phi_bed)), 0)
  i_c_bed:
    title: {en: Inclination factor of cohesion, el: Συντελεστής λοξότητας για τη συνοχή}
    symbol: i_c
    clause: *annex
    basis: code
    is:
      phi_bed > 0: max(a_bed**2 - (1 - a_bed**2) / (N_q_bed - 1), 0)
      tau_bed > c_bed or c_bed == 0: {fail: stratum_slides}
      otherwise: (1 + sqrt(1 - tau_bed / c_bed)) / 2
  g_q_bed:
    title: {en: Ground slope factor, el: Συντελεστής κλίσης εδάφους}
    symbol: g_q
    clause: Vesić (1975)
    basis: assumed
    is: max(1 - tan(theta_bed), 0)**2
  g_c_bed:
    title: {en: Ground slope factor of cohesion, el: Συντελεστής κλίσης εδάφους για τη συνοχή}
    symbol: g_c
    clause: Vesić (1975); Brinch Hansen (1970)
    basis: assumed
    is:
      phi_bed > 0: max(g_q_bed - (1 - g_q_bed) / (N_q_bed - 1), 0)
      otherwise: 1 - theta_bed / 147 deg
  q_bed:
    title: {en: Bearing capacity at the top of the stratum, el: Φέρουσα ικανότητα στην οροφή του στρώματος}
    symbol: q_i
    clause: {en: "EN 1997-1 Annex D; Davis and Booker (1973)", el: "EN 1997-1 Παράρτημα D· Davis και Booker (1973)"}
    basis: assumed
    is:
      phi_bed > 0: >
        c_bed * N_c_bed * i_c_bed * g_c_bed + sigma_bed * N_q_bed * a_bed**2 * g_q_bed
        + gamma_bed * B_bed * N_gamma_bed * a_bed**3 * g_q_bed / 2
      otherwise: i_c_bed * (c_bed * N_c_bed + Delta_c_bed) * g_c_bed + sigma_bed - gamma_bed * B_bed * sin(theta_bed)

  tau_cover:
    title: {en: Mean shear on the sides of the punched block, el: Μέση διατμητική αντοχή στις παρειές της διάτρησης}
    symbol: tau_m
    clause: &punching {en: Meyerhof and Hanna (1978), el: Meyerhof και Hanna (1978)}
    basis: assumed
    is: 0.75 * c_cover + tan(45 deg + phi_cover / 2)**2 * tan(phi_cover) * (sigma_bc + sigma_bed) / 2
  i_cover:
    title: {en: Inclination factor of punching, el: Συντελεστής λοξότητας για τη διάτρηση}
    symbol: i_s
    clause: *punching
    basis: assumed
    is: {given(H_bc): (1 - atan(H_bc / V_bc) / 90 deg)**2, otherwise: 1}
  q_through:
    title: {en: Base pressure that the stratum bears, el: Τάση έδρασης που φέρει το στρώμα}
    symbol: q_u_i
    clause: {en: "Bowles (1996); Meyerhof and Hanna (1978)", el: "Bowles (1996)· Meyerhof και Hanna (1978)"}
    basis: secondary
    assumes: layered_bearing
    is:
      z_bed > z_bc or not bed_may_govern: absent
      bearing_mode == "spread": sigma_bc + (q_bed - sigma_bed) * B_bed / B_bc
      otherwise: sigma_bc + q_bed - sigma_bed + 2 * i_cover * g_q_bed * tau_cover * z_bed / B_bc
  q_strata:
    title: {en: Bearing capacity that the strata allow, el: Φέρουσα ικανότητα που επιτρέπουν τα στρώματα}
    symbol: q_u_s
    clause: *annex
    basis: assumed
    is: min_over(bed, bearing_mode, q_through)
