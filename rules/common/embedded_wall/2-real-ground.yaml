# A theory is applied to plane ground, with level strata and water and a uniform surcharge. Trial wedges in that ground
# and in the real one then give the difference. This file chooses the planes, and says how local loads count.
format: 1

notes:
  by_wedges:
    en: Where the ground is not the plane ground of the theory, plane wedges are tried in both at each depth. Their difference is added to the theory's active pressure, and their ratio multiplies its passive force.
    el: Όπου το έδαφος δεν είναι το επίπεδο έδαφος της θεωρίας, δοκιμάζονται επίπεδα πρίσματα και στα δύο, σε κάθε βάθος. Η διαφορά τους προστίθεται στην ενεργητική ώθηση της θεωρίας, και ο λόγος τους πολλαπλασιάζει την παθητική.
  by_elasticity:
    en: A stiff wall takes nearby strip and line loads at twice the stress of an elastic half-space, where that is worse than the wedge. Strips never do more than their greatest pressure would over all the retained ground.
    el: Ο δύσκαμπτος τοίχος δέχεται από τα γειτονικά φορτία λωρίδας και τα γραμμικά το διπλάσιο της τάσης του ελαστικού ημιχώρου, όπου αυτό είναι δυσμενέστερο από το πρίσμα. Οι λωρίδες δεν δίνουν ποτέ περισσότερο από όσο η μέγιστη πίεσή τους σε όλο το αντιστηριζόμενο έδαφος.
  loads_in_front:
    en: The weight of a load in front of the wall adds nothing to the passive resistance; its horizontal part reduces it.
    el: Το βάρος φορτίου μπροστά από τον τοίχο δεν αυξάνει την παθητική αντίσταση· η οριζόντια συνιστώσα του τη μειώνει.

inputs:
  is_stiff:
    key: wall.stiff
    default: not is_steel
    clause: EN 1997-1 9.5.1
    basis: assumed

formulas:
  is_steel:
    title: {en: The wall is of steel, el: Ο τοίχος είναι χαλύβδινος}
    clause: EN 1997-1 9.5.1
    basis: assumed
    is: material in ["steel_sheet_pile", "steel_section"]
  in_undrained_soil:
    title: {en: Undrained soil touches the wall, el: Αστράγγιστο έδαφος εφάπτεται στον τοίχο}
    clause: &clause EN 1997-1 9.5.1
    basis: assumed
    is: any_over(stratum, is_undrained and touches_wall)
  phi_spare:
    title: {en: Steepest plane that the stratum holds, el: Μέγιστη κλίση που συγκρατεί το στρώμα}
    symbol: beta_u
    clause: *clause
    basis: assumed
    unit: deg
    is:
      not touches_wall: absent
      at(quake): max(phi_d - max_over(soaking, max(theta_ep, theta_p_ep)), 0 deg)
      otherwise: phi_d
  beta_limit:  # at the limit itself the critical wedge has no end
    title: {en: Steepest plane that stands for broken ground, el: Μέγιστη κλίση επιπέδου που αντικαθιστά τεθλασμένο έδαφος}
    symbol: beta_lim
    clause: *clause
    basis: assumed
    is: 0.9 * min_over(stratum, phi_spare)
  lacks_backslope:
    title: {en: The theory has no term for the slope behind, el: Η θεωρία δεν έχει όρο για την κλίση πίσω από τον τοίχο}
    clause: *clause
    basis: assumed
    is: not at(quake) and (theory == "caquot_kerisel" or (theory == "coulomb" and any_over(stratum, touches_wall and is_cohesive)))
  lacks_front_slope:
    title: {en: The theory has no term for the slope in front, el: Η θεωρία δεν έχει όρο για την κλίση μπροστά}
    clause: *clause
    basis: assumed
    is: >-
      not at(quake) and (theory in ["rankine", "caquot_kerisel"]
      or (theory == "coulomb" and any_over(stratum, lies_in_front and is_cohesive)))
  # A plane beyond the limit keeps its slope, so that the domain of the theory judges it.
  beta_a:
    title: {en: Rise of the theory's plane behind the wall, el: Κλίση του επιπέδου της θεωρίας πίσω από τον τοίχο}
    symbol: beta_0
    clause: *clause
    basis: assumed
    is:
      back_is_plane and (beta == 0 or (not in_undrained_soil and (not lacks_backslope or beta > beta_limit))): beta
      in_undrained_soil or lacks_backslope: {is: 0 deg, assumes: by_wedges}
      otherwise: {is: "min(beta_back, beta_limit)", assumes: by_wedges}
  beta_b:
    title: {en: Fall of the theory's plane in front, el: Κατωφέρεια του επιπέδου της θεωρίας μπροστά}
    symbol: beta_f,0
    clause: *clause
    basis: assumed
    is:
      front_is_plane and (beta_f == 0 or (not in_undrained_soil and (not lacks_front_slope or beta_f > beta_limit))): beta_f
      in_undrained_soil or lacks_front_slope: {is: 0 deg, assumes: by_wedges}
      otherwise: {is: "min(beta_front, beta_limit)", assumes: by_wedges}
  delta_wedge:  # with more, a plane would reach much further than the curved surface does
    title: {en: Wall friction of the passive wedges, el: Τριβή τοίχου των παθητικών πρισμάτων}
    symbol: delta_p,w
    clause: *clause
    basis: assumed
    assumes: by_wedges
    is: {delta_p == 0: 0 deg, otherwise: "min(delta_p, phi_d / 2)"}

  f_g_local:  # as in q_star, the thrust is multiplied by gamma_G afterwards
    title: {en: Factor on permanent strip and line loads, el: Συντελεστής μόνιμων φορτίων λωρίδας και γραμμικών}
    symbol: f_G
    clause: EN 1997-1 2.4.7.3.2
    basis: assumed
    assumes: [by_wedges, loads_in_front]
    is: gamma_G_surface / gamma_G
  f_q_local:
    title: {en: Factor on variable strip and line loads, el: Συντελεστής μεταβλητών φορτίων λωρίδας και γραμμικών}
    symbol: f_Q
    clause: EN 1997-1 2.4.7.3.2
    basis: assumed
    is:
      at(loading) and loading == "unloaded": 0
      otherwise: psi_Q * gamma_Q_surface / gamma_G
  k_elastic:
    title: {en: Multiple of the elastic stress, el: Πολλαπλάσιο της ελαστικής τάσης}
    symbol: k_e
    clause: {en: "Flamant (1892), with the load mirrored in the wall", el: "Flamant (1892), με κατοπτρικό φορτίο ως προς τον τοίχο"}
    basis: assumed
    is:
      is_stiff: {is: 2, assumes: by_elasticity}
      otherwise: 0
  x_near:
    title: {en: Distance within which a load is near, el: Απόσταση έως την οποία ένα φορτίο είναι γειτονικό}
    symbol: x_1
    clause: *clause
    basis: assumed
    is: L / 2
  x_far:
    title: {en: Distance at which the elastic stress of a load has faded, el: Απόσταση όπου μηδενίζεται η ελαστική τάση φορτίου}
    symbol: x_2
    clause: *clause
    basis: assumed
    is: 2 * x_near

notices:
  berm:
    when: has_berm
    en: The ground that stands above the formation in front of the wall is left out, so the wall is checked without its help.
    el: Το έδαφος μπροστά από τον τοίχο που βρίσκεται πάνω από τον πυθμένα αγνοείται, οπότε ο τοίχος ελέγχεται χωρίς τη συμβολή του.
  flexible_concrete:
    when: has_local_loads and not is_stiff and not is_steel
    en: The concrete wall is declared not to be stiff, so strip and line loads act by the trial wedge alone.
    el: Ο τοίχος από σκυρόδεμα δηλώνεται εύκαμπτος, οπότε τα φορτία λωρίδας και τα γραμμικά δρουν μόνο μέσω του δοκιμαστικού πρίσματος.
