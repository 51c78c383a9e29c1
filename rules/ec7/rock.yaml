# What the rock structures share under Eurocode 7. DA-3 factors nothing in a falling block, so the support is also
# sized by DA-2*, whichever approach stability follows.
format: 1
include: [common/rock, stability, ec7/category]

formulas:
  stability_is_main: {is: true}
  gamma_sizing: {is: gamma_sc}
  gamma_E:
    title: {en: Factor on the effect of the actions, el: Συντελεστής αποτελέσματος δράσεων}
    clause: 2.4.7.3.2
    basis: assumed
    is:
      any_variable_load: for_case(any_approach, "DA-2*", gamma_Q_surface)
      otherwise: for_case(any_approach, "DA-2*", gamma_G)
  P_d:
    title: {en: Design force on the support, el: Δύναμη σχεδιασμού της υποστήριξης}
    clause: 2.4.7.3.4.3
    basis: assumed
    is:
      P_req > 0: gamma_E * P_req
      otherwise: {not_applicable: stands_alone}
  P_Rd:
    title: {en: Design resistance of the support, el: Αντίσταση σχεδιασμού της υποστήριξης}
    clause: {en: EN 1997-1 Table A.12, el: EN 1997-1 Πίνακας A.12}
    basis: code
    is: P_prov / outside(quake, for_case(any_approach, "DA-2*", gamma_a))
