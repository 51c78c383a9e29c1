format: 1
chapter: {en: Support, el: Μέτρα υποστήριξης}

notes:
  needs_no_bolts:
    en: The wedge has the required factor of safety with no support.
    el: Η σφήνα έχει τον απαιτούμενο συντελεστή ασφάλειας χωρίς υποστήριξη.

checks:
  # A wedge that is only just heavier than its uplift cannot move, and so has no factor of safety to show it. One that
  # is only just lighter has so small a driving force that any support gives it a large factor.
  - id: wedge.uplift
    title: {en: Uplift of a wedge that its weight holds down, el: Άνωση σφήνας που συγκρατείται από το βάρος της}
    chapter: {en: Stability, el: Ευστάθεια}
    clause: EN 1997-1 2.4.7.4
    basis: assumed
    unless:
      - {when: not is_wet, en: There is no water., el: Δεν υπάρχει νερό.}
    for_each: [water_level, block]
    require:
      U_up > 0 and (faces_up or (FS_0 > 0 and mode == "stable")): gamma_G_dst_UPL * U_up <= gamma_G_stb_UPL * W + T_down / gamma_st_UPL
      otherwise: {not_applicable: {en: The wedge is not one that water lifts against its weight., el: Η σφήνα δεν ανυψώνεται από το νερό αντίθετα προς το βάρος της.}}
  - id: wedge.bolt_length
    title: {en: Length of the bolts beyond the apex, el: Μήκος των ήλων πέρα από την κορυφή της σφήνας}
    clause: {en: Anchorage behind the wedge, el: Αγκύρωση πίσω από τη σφήνα}
    basis: assumed
    unless: [no_bolts]
    for_each: [block]
    require:
      not given(L_bolt): {not_applicable: not_bolted}
      FS_0 >= F_req: {not_applicable: needs_no_bolts}
      otherwise: h_b + 1 m <= L_bolt
  - id: wedge.small_wedges
    title: {en: Wedges too small to be checked, el: Σφήνες που δεν ελέγχονται λόγω μικρού μεγέθους}
    clause: {en: Scaling and mesh, el: Ξεσκάρωμα και πλέγμα}
    basis: assumed
    unless:
      - {when: not given(V_least), en: No wedge is left out., el: Καμία σφήνα δεν αγνοείται.}
    attest:
      en: "Wedges of less than {V_least} are scaled down, or held by mesh."
      el: "Οι σφήνες κάτω των {V_least} απομακρύνονται με ξεσκάρωμα ή συγκρατούνται με πλέγμα."
