# The limits on what the earth pressure may rely on.
format: 1
chapter: {en: Earth pressure and wall friction, el: Ωθήσεις γαιών και τριβή τοίχου}

notes:
  clear_of_wall:
    en: The stratum does not bear on this side of the wall.
    el: Το στρώμα δεν εφάπτεται σε αυτή την πλευρά του τοίχου.
  smooth_wall:
    en: No wall friction is relied on.
    el: Δεν λαμβάνεται υπόψη τριβή τοίχου.
  not_coulomb:
    when: declared_theory != "coulomb"
    en: The declared theory is not Coulomb's.
    el: Η δηλωμένη θεωρία δεν είναι του Coulomb.
  no_adhesion:
    en: The stratum has no cohesion for an adhesion to act with.
    el: Το στρώμα δεν έχει συνοχή, άρα ούτε πρόσφυση.
  implied_adhesion:
    en: No adhesion is declared; the theory takes none, or the one that the wall friction implies.
    el: Δεν δηλώνεται πρόσφυση· η θεωρία την αγνοεί ή λαμβάνει όση αντιστοιχεί στην τριβή του τοίχου.

formulas:
  k_interface:
    title: {en: Greatest share of wall friction, el: Ανώτατος λόγος τριβής τοίχου}
    symbol: k
    clause: EN 1997-1 9.5.1(6), 9.5.1(7)
    basis: code
    is: {material == "cast_in_place_concrete": 1.0, otherwise: 2 / 3}

notices:
  full_friction:
    when: declared_theory != "rankine" and any_over(stratum, lies_in_front and delta_pk > 0.7 * phi_k)
    en: The passive wall friction is close to the friction angle of the soil. Finite element runs show that a short wall mobilises only part of the resistance that this gives.
    el: Η τριβή τοίχου στην παθητική πλευρά πλησιάζει τη γωνία τριβής του εδάφους. Αναλύσεις πεπερασμένων στοιχείων δείχνουν ότι ένας κοντός τοίχος ενεργοποιεί μόνο μέρος της αντίστασης που προκύπτει.
  undrained_adhesion:
    when: has_clay and r_u > 0 and declared_theory != "rankine" and not is_just_driven
    en: The undrained pressures rely on an adhesion of {r_u} times the undrained strength.
    el: Οι αστράγγιστες ωθήσεις στηρίζονται σε πρόσφυση ίση με {r_u} της αστράγγιστης αντοχής.
  just_driven:
    when: has_clay and r_u > 0 and declared_theory != "rankine" and is_just_driven
    en: The declared undrained adhesion is left out, since sheet piles just driven into clay have none. It counts if wall_friction.adhesion_regained is attested.
    el: Η δηλωμένη αστράγγιστη πρόσφυση αγνοείται, επειδή οι πασσαλοσανίδες δεν έχουν πρόσφυση αμέσως μετά την έμπηξη σε άργιλο. Προσμετράται εφόσον δοθεί η βεβαίωση wall_friction.adhesion_regained.
  friction_under_load:
    when: N_G + N_Q > 0 and not settles
    en: The wall carries a load on its head but is declared not to settle, so it keeps the friction of its active side.
    el: Ο τοίχος φέρει φορτίο στην κεφαλή αλλά δηλώνεται ότι δεν καθιζάνει, οπότε διατηρεί την τριβή της ενεργητικής πλευράς.

checks:
  - id: earth_pressure.domain
    title: {en: Domain of the earth pressure theory, el: Πεδίο ισχύος της θεωρίας ωθήσεων}
    clause: EN 1997-1 9.5
    basis: secondary
    for_each: [dig=1, design, stratum]  # the first dig has the most strata in front
    require:
      not touches_wall: {not_applicable: clear_of_wall}
      theory == "rankine": beta_a <= phi_d and beta_b <= 0
      theory == "caquot_kerisel": max(delta_a, delta_p) <= phi_d and beta_max <= 0 and phi_d >= 10 deg and phi_d <= 45 deg
      theory == "coulomb" and lies_in_front: max(delta_a, delta_p, beta_max) <= phi_d and r_Coulomb < 1
      otherwise: max(delta_a, delta_p, beta_max) <= phi_d

  - id: wall_friction.interface_limit
    title: {en: Wall friction for the material, el: Τριβή τοίχου ανάλογα με το υλικό}
    clause: EN 1997-1 9.5.1(6), 9.5.1(7)
    basis: code
    for_each: [dig=1, design, stratum]
    require:
      not touches_wall: {not_applicable: clear_of_wall}
      max(delta_a, delta_p) == 0: {not_applicable: smooth_wall}
      otherwise: max(delta_a, delta_p) <= k_interface * phi_cv_d

  - id: wall_friction.coulomb_limit
    title: {en: Passive wall friction with Coulomb's theory, el: Παθητική τριβή τοίχου με τη θεωρία Coulomb}
    clause: {en: "Kakogiannou (2011), chapter 4", el: "Κακογιάννου (2011), κεφάλαιο 4"}
    basis: code
    unless: [not_coulomb]
    for_each: [dig=1, stratum]
    require:
      not lies_in_front: {not_applicable: clear_of_wall}
      otherwise: delta_pk / phi_k <= 0.5

  - id: wall_friction.coulomb_active
    like: wall_friction.coulomb_limit
    title: {en: Active wall friction with Coulomb's theory, el: Ενεργητική τριβή τοίχου με τη θεωρία Coulomb}
    grade: advisory
    require:
      not touches_wall: {not_applicable: clear_of_wall}
      otherwise: delta_ak / phi_k <= 0.5

  - id: wall_friction.adhesion_limit
    title: {en: Adhesion, el: Πρόσφυση}
    clause: {en: EN 1997-1 Annex C, el: EN 1997-1 Παράρτημα C}
    basis: secondary
    for_each: [design, drainage, stratum]
    require:
      not touches_wall: {not_applicable: clear_of_wall}
      is_undrained: r_u <= 1
      not given(r_declared): {not_applicable: implied_adhesion}
      c_k == 0: {not_applicable: no_adhesion}
      otherwise: r_declared <= tan(k_delta * max(delta_ak, delta_pk)) / tan(phi_d)

  - id: wall_friction.adhesion_regained
    title: {en: Adhesion of driven sheet piles, el: Πρόσφυση εμπηγνυόμενων πασσαλοσανίδων}
    clause: EN 1997-1 9.5.1(8)
    basis: code
    unless:
      - when: not attested("wall_friction.adhesion_regained")
        en: Nobody attests it, so sheet piles have no undrained adhesion.
        el: Δεν βεβαιώνεται, οπότε οι πασσαλοσανίδες δεν έχουν αστράγγιστη πρόσφυση.
    attest:
      en: The clay regains the declared adhesion on the sheet piles before the excavation begins.
      el: Η άργιλος ανακτά τη δηλωμένη πρόσφυση στις πασσαλοσανίδες πριν από την έναρξη της εκσκαφής.
