# The five ways of putting a factor of safety on the wall. All are checked unless `analysis.methods` names some.
format: 1
chapter: {en: Embedment, el: Έμπηξη}

notes:
  not_chosen:
    en: The declaration chooses other methods.
    el: Η δήλωση επιλέγει άλλες μεθόδους.
  nothing_overturns:
    en: Nothing overturns the wall.
    el: Δεν υπάρχει ροπή ανατροπής.
  burland_potts_recalled:
    en: The method of Burland and Potts takes the active pressure of the soil below the formation off both sides. Its formula is recalled.
    el: Η μέθοδος Burland και Potts αφαιρεί και από τις δύο πλευρές την ενεργητική ώθηση του εδάφους κάτω από τον πυθμένα. Η σχέση της αποτελεί παραδοχή.

axes:
  method:
    title: {en: Method, el: Μέθοδος}
    items:
      gross_pressure: {label: {en: gross pressure, el: πλήρεις ωθήσεις}}
      strength_factor: {label: {en: factor on strength, el: εδαφικές παράμετροι}}
      burland_potts: {label: {en: Burland-Potts, el: Burland-Potts}}
      embedment_factor: {label: {en: factor on embedment, el: μήκος έμπηξης}}
      net_pressure: {label: {en: net pressure, el: συνισταμένες ωθήσεις}}

formulas:
  F_net:
    title: {en: Factor on net pressure, el: Συντελεστής συνισταμένων ωθήσεων}
    symbol: F_np
    clause: &net {en: "CIRIA 104, net pressure method", el: "CIRIA 104, μέθοδος των συνισταμένων ωθήσεων"}
    basis: secondary
    is: M_net_p / M_net_a
  F_revised:
    title: {en: Factor of Burland and Potts, el: Συντελεστής Burland και Potts}
    symbol: F_r
    clause: &revised {en: "Burland, Potts and Walsh (1981)", el: "Burland, Potts και Walsh (1981)"}
    basis: assumed
    assumes: burland_potts_recalled
    is:
      M_a + M_w <= M_wf + M_own: {pass: nothing_overturns}
      otherwise: (M_p - M_own) / (M_a + M_w - M_wf - M_own)
  D_lengthened:
    title: {en: Required embedment with the factor, el: Απαιτούμενη έμπηξη με τον συντελεστή ασφάλειας}
    symbol: D_req
    clause: &embedment {en: "CIRIA 104, factor on embedment", el: "CIRIA 104, συντελεστής μήκους έμπηξης"}
    basis: secondary
    is: {is_early: Delta_early + F_d_req * f_toe * d_0, otherwise: Delta_a + F_d_req * f_toe * d_0}
  D_method:
    title: {en: Embedment that the method asks for, el: Έμπηξη που απαιτεί η μέθοδος}
    symbol: D_req
    clause: CIRIA 104
    basis: secondary
    is:
      method == "gross_pressure": for_case(design, "gross", D_req)
      method == "strength_factor": for_case(design, "strength", D_req)
      method == "burland_potts": Delta_a + f_toe * d_r
      method == "embedment_factor": D_lengthened
      otherwise: Delta_a + f_toe * d_np

notices:
  fewer_methods:
    when: not (by_gross_pressure and by_strength_factor and by_burland_potts and by_embedment_factor)
    en: The embedment is checked only by the methods of CIRIA 104 that the declaration chooses; another may ask for more.
    el: Η έμπηξη ελέγχεται μόνο με τις μεθόδους του CIRIA 104 που επιλέγει η δήλωση· άλλη μέθοδος μπορεί να απαιτεί μεγαλύτερη.

checks:
  # With no factor these are figures only.
  - id: embedment.full_method
    grade: information
  - id: embedment.rotation
    grade: information
  - id: embedment.depth
    grade: information

  - id: ciria.method
    title: {en: A method that may approve the wall, el: Μέθοδος που μπορεί να εγκρίνει τον τοίχο}
    clause: CIRIA 104
    basis: secondary
    require:
      by_gross_pressure or by_strength_factor:
        pass: {en: A method on moments or on strength is used., el: Εφαρμόζεται μέθοδος ως προς τις ροπές ή τις εδαφικές παραμέτρους.}
      by_burland_potts:
        not_verified:
          en: The formula of Burland and Potts has not been held against CIRIA 104, so it does not approve a wall alone. Add gross_pressure or strength_factor.
          el: Η σχέση των Burland και Potts δεν έχει αντιπαραβληθεί με το CIRIA 104, οπότε δεν εγκρίνει τοίχο μόνη της. Προσθέστε τη μέθοδο των πλήρων ωθήσεων ή τον συντελεστή ως προς τις εδαφικές παραμέτρους.
          revise: [analysis.methods]
      otherwise:
        fail:
          en: Net pressure is consistently unsafe, and the factor on embedment is never used alone. Add gross_pressure or strength_factor.
          el: Η μέθοδος των συνισταμένων ωθήσεων είναι συστηματικά μη συντηρητική, και ο συντελεστής έμπηξης δεν χρησιμοποιείται ποτέ μόνος. Προσθέστε τη μέθοδο των πλήρων ωθήσεων ή τον συντελεστή ως προς τις εδαφικές παραμέτρους.

  - id: ciria.gross_pressure
    title: {en: Gross pressure method, el: Μέθοδος των πλήρων ωθήσεων}
    clause: {en: "CIRIA 104, gross pressure method", el: "CIRIA 104, μέθοδος των πλήρων ωθήσεων"}
    basis: secondary
    for_each: &static [dig, design, drainage, water_state, loading]
    require: {by_gross_pressure: F_gross >= F_p_req, otherwise: {not_applicable: not_chosen}}
    factor_of_safety: F_gross

  - id: ciria.strength_factor
    title: {en: Factor on strength, el: Συντελεστής ως προς τις εδαφικές παραμέτρους}
    clause: {en: "CIRIA 104, factor on strength", el: "CIRIA 104, συντελεστής εδαφικών παραμέτρων"}
    basis: secondary
    for_each: [dig, design=strength, drainage, water_state, loading]
    require: {by_strength_factor: M_Ed <= M_Rd, otherwise: {not_applicable: not_chosen}}

  - id: ciria.burland_potts
    title: {en: Burland-Potts method, el: Μέθοδος Burland-Potts}
    clause: *revised
    basis: assumed
    for_each: *static
    require: {by_burland_potts: F_revised >= F_r_req, otherwise: {not_applicable: not_chosen}}
    factor_of_safety: F_revised

  - id: ciria.embedment_factor
    title: {en: Factor on embedment, el: Συντελεστής ως προς το μήκος έμπηξης}
    clause: *embedment
    basis: secondary
    for_each: *static
    require:
      not by_embedment_factor: {not_applicable: not_chosen}
      is_early: D_lengthened <= L - H_dig
      otherwise: D_lengthened <= D

  - id: ciria.net_pressure
    title: {en: "Net pressure method, which never approves", el: "Μέθοδος των συνισταμένων ωθήσεων, μόνο για σύγκριση"}
    clause: *net
    basis: secondary
    grade: information
    for_each: *static
    require: F_net >= F_np_req
    factor_of_safety: F_net

  - id: ciria.required_embedment
    title: {en: Embedment that each method asks for, el: Έμπηξη που απαιτεί κάθε μέθοδος}
    clause: CIRIA 104
    basis: secondary
    grade: information
    for_each: [method]
    require: max_over(design, drainage, water_state, loading, D_method)

  - id: ciria.wall_friction
    title: {en: Advised wall friction, el: Συνιστώμενη τριβή τοίχου}
    clause: CIRIA 104
    basis: assumed
    grade: advisory
    for_each: [design, stratum]
    require:
      not touches_wall: {not_applicable: clear_of_wall}
      otherwise: delta_a <= 2 / 3 * phi_d and delta_p <= phi_d / 2
