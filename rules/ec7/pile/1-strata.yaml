# The resistance of a bored pile from the ground along it, by the empirical tables of DIN 4014.
format: 1
include: [common/soil_tests]

notes:
  not_bored:
    en: The tables are for bored piles of 0.3 to 3 m in diameter. Declare this pile's own resistances instead.
    el: Οι πίνακες αφορούν έγχυτους πασσάλους διαμέτρου 0,3 έως 3 m. Δηλώστε αντ’ αυτών τις αντοχές του πασσάλου.
    revise: [resistance]
  weakest_at_toe:
    en: The base takes the least resistance of the strata from 2.5 m above the toe to three diameters, and at least 1.5 m, below it.
    el: Η αιχμή λαμβάνει τη μικρότερη αντίσταση των στρώσεων από 2,5 m πάνω από αυτήν έως τρεις διαμέτρους, και τουλάχιστον 1,5 m, κάτω από αυτήν.

inputs:
  has_strata: strata
  has_soundings: soundings

formulas:
  z_bearing:
    title: {en: Depth of the ground that bears the toe, el: Βάθος επιρροής της αιχμής}
    symbol: z_b
    clause: &din {en: "DIN 4014 (1990), empirical resistances", el: "DIN 4014 (1990), εμπειρικές αντιστάσεις"}
    basis: assumed
    is:
      installation == "driven" or D < 0.3 m or D > 3 m: {not_verified: not_bored}
      otherwise: L + max(3 * D, 1.5 m)
  q_c:
    title: {en: Cone resistance, el: Αντίσταση αιχμής κώνου}
    clause: {en: "TEE (2009), notes on Eurocode 7", el: "ΤΕΕ (2009), σημειώσεις για τον Ευρωκώδικα 7"}
    basis: secondary
    unit: MPa
    is: {given(N_spt): 0.4 MPa * N_spt, otherwise: q_cone}
  q_s_layer:
    title: {en: Unit shaft resistance, el: Μοναδιαία πλευρική τριβή}
    symbol: q_s
    clause: *din
    basis: assumed
    unit: kPa
    is:  # the lines through the table's points: qc 15 MPa, 120 kPa; cu 25, 100 and 200 kPa, 25, 40 and 60 kPa
      given(q_c): min(0.008 * q_c, 120 kPa)
      given(c_u) and c_u >= 25 kPa: min(20 kPa + 0.2 * c_u, 60 kPa)
      otherwise: 0 kPa
  q_b_layer:
    title: {en: Unit base resistance of the stratum, el: Μοναδιαία αντίσταση αιχμής της στρώσης}
    symbol: q_b,i
    clause: *din
    basis: assumed
    unit: kPa
    is:  # qc 10, 15 and 25 MPa give 2, 3 and 4 MPa; cu 100 and 200 kPa give 800 and 1500 kPa
      z_bottom <= L - 2.5 m or z_top >= z_bearing: absent
      given(q_c) and q_c >= 10 MPa: min(0.2 * q_c, 1500 kPa + 0.1 * q_c, 4000 kPa)
      given(c_u) and c_u >= 100 kPa: min(100 kPa + 7 * c_u, 1500 kPa)
      otherwise: 0 kPa
  l_layer:
    title: {en: Length of shaft in the stratum, el: Μήκος του κορμού μέσα στη στρώση}
    symbol: l
    clause: {en: Geometry, el: Γεωμετρία}
    basis: code
    is: {z_top < L: "min(z_bottom, L) - z_top", otherwise: absent}
  R_b_strata:
    title: {en: Base resistance from the strata, el: Αντίσταση αιχμής από τις στρώσεις}
    symbol: R_b,cal
    clause: *din
    basis: assumed
    assumes: weakest_at_toe
    is:
      L < 2.5 m: 0 kN
      otherwise: pi * D ** 2 / 4 * min_over(pile_layer, q_b_layer)
  R_s_strata:
    title: {en: Shaft resistance from the strata, el: Αντίσταση πλευρικής τριβής από τις στρώσεις}
    symbol: R_s,cal
    clause: *din
    basis: assumed
    is: pi * D * sum_over(pile_layer, l_layer * q_s_layer)

notices:
  recalled_tables:
    when: has_strata or has_soundings
    en: The resistance is calculated by the tables of DIN 4014 for bored piles. That standard was not at hand; five of the values are confirmed by the examples of the Technical Chamber of Greece.
    el: Η αντοχή υπολογίζεται με τους πίνακες του DIN 4014 για έγχυτους πασσάλους. Το πρότυπο δεν ήταν διαθέσιμο· πέντε από τις τιμές επιβεβαιώνονται από τα παραδείγματα του Τεχνικού Επιμελητηρίου Ελλάδας.
