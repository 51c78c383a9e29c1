# The combinations of EN 1990 for a list of actions. The model needs `CombinedActions` (declaration/eurocode.py); the
# structure gives the axis `action`, those of structures/shared/combinations.py, and the flag `adverse`.
# Run a check `for_each: [state=ULS, loading=static, design, combination]`. An action enters the combination times
# f_dst if it is unfavourable and times f_stb if it is favourable; a factor that does not apply is absent.
format: 1
include: [approach, equilibrium, ec7/category]

notes:
  greatest_psi:
    en: A variable action with no declared category takes the greatest ψ factors of EN 1990, those of storage.
    el: Μεταβλητή δράση χωρίς δηλωμένη κατηγορία λαμβάνει τους μέγιστους συντελεστές ψ του EN 1990, των χώρων αποθήκευσης.
  frequent_in_accident:
    en: In an accidental situation the leading variable action takes ψ1, the greater of the two values that EN 1990 allows.
    el: Στην τυχηματική κατάσταση η επικρατέστερη μεταβλητή δράση λαμβάνεται με ψ1, τη μεγαλύτερη από τις δύο τιμές που επιτρέπει το EN 1990.
  resistance_factors_kept:
    en: In accidental and seismic situations the actions are not factored; the factors on resistance are kept. Accidental actions come one at a time; the unfavourable seismic ones act together.
    el: Στις τυχηματικές και σεισμικές καταστάσεις οι δράσεις δεν προσαυξάνονται· οι συντελεστές αντίστασης διατηρούνται. Οι τυχηματικές δράσεις λαμβάνονται μία κάθε φορά· οι δυσμενείς σεισμικές δρουν ταυτόχρονα.
  no_earthquake:
    when: earthquake == "none"
    en: The declaration states that there is no earthquake.
    el: Η δήλωση ορίζει ότι δεν λαμβάνεται σεισμός.
  not_loaded:
    en: No unfavourable action is declared for this design situation.
    el: Δεν δηλώνεται δυσμενής δράση για αυτή την κατάσταση σχεδιασμού.

axes:
  state:
    title: {en: Limit state, el: Οριακή κατάσταση}
    items: {ULS: {silent: true}, EQU: {silent: true}, UPL: {silent: true}, HYD: {silent: true}, SLS: {silent: true}}
  loading:
    title: {en: Design situation, el: Κατάσταση σχεδιασμού}
    items: {static: {silent: true}, seismic: {silent: true}}

inputs:
  earthquake: seismic
  consequence_class: consequence_class
  kind: action.kind
  category:
    key: action.category
    default: {is: '"storage"', assumes: greatest_psi}
    clause: {en: EN 1990 Table A1.1, el: EN 1990 Πίνακας A1.1}
    basis: assumed

formulas:
  # Set M2 cannot reach a declared resistance, so an earthquake keeps the resistance factors of the approach.
  own_sets: {is: true}
  accident: {is: holds_accident}
  shaking: {is: loading == "seismic"}
  from_ground:
    title: {en: The action takes the factors of geotechnical actions, el: Η δράση λαμβάνει τους συντελεστές γεωτεχνικών δράσεων}
    clause: 2.4.7.3.4.4
    basis: secondary
    is: false
  frequent:
    title: {en: Frequent combination, el: Συχνός συνδυασμός}
    clause: EN 1990 6.5.3
    basis: secondary
    is: false
  quasi_permanent:
    title: {en: Quasi-permanent combination, el: Οιονεί μόνιμος συνδυασμός}
    clause: EN 1990 6.5.3
    basis: secondary
    is: false
  loaded:
    title: {en: An unfavourable action arises, el: Υπάρχει δυσμενής δράση}
    clause: EN 1990 6.4.3
    basis: secondary
    is:
      shaking: any_over(action, adverse and kind == "seismic")
      otherwise: any_over(action, adverse and kind != "seismic")

  psi_0:
    title: {en: Factor for the combination value, el: Συντελεστής τιμής συνδυασμού}
    clause: {en: EN 1990 Table A1.1, el: EN 1990 Πίνακας A1.1}
    basis: secondary
    table:
      by: [category]
      rows: {dwellings: 0.7, offices: 0.7, assembly: 0.7, shops: 0.7, storage: 1.0, light_vehicles: 0.7,
             heavy_vehicles: 0.7, roofs: 0, snow_above_1000m: 0.7, snow: 0.5, wind: 0.6, temperature: 0.6}
  psi_1:
    title: {en: Factor for the frequent value, el: Συντελεστής συχνής τιμής}
    clause: {en: EN 1990 Table A1.1, el: EN 1990 Πίνακας A1.1}
    basis: secondary
    table:
      by: [category]
      rows: {dwellings: 0.5, offices: 0.5, assembly: 0.7, shops: 0.7, storage: 0.9, light_vehicles: 0.7,
             heavy_vehicles: 0.5, roofs: 0, snow_above_1000m: 0.5, snow: 0.2, wind: 0.2, temperature: 0.5}
  psi_2:
    title: {en: Factor for the quasi-permanent value, el: Συντελεστής οιονεί μόνιμης τιμής}
    clause: {en: EN 1990 Table A1.1, el: EN 1990 Πίνακας A1.1}
    basis: secondary
    table:
      by: [category]
      rows: {dwellings: 0.3, offices: 0.3, assembly: 0.6, shops: 0.6, storage: 0.8, light_vehicles: 0.6,
             heavy_vehicles: 0.3, roofs: 0, snow_above_1000m: 0.2, snow: 0, wind: 0, temperature: 0}
  psi:
    title: {en: Combination factor, el: Συντελεστής συνδυασμού}
    clause: EN 1990 6.4.3, 6.5.3
    basis: secondary
    is:
      is_leading and accident: {is: psi_1, assumes: frequent_in_accident}
      is_leading and frequent: psi_1
      is_leading: 1
      accident or shaking or frequent or quasi_permanent: psi_2
      otherwise: psi_0

  gamma_P:
    title: {en: Factor on prestress, el: Συντελεστής προέντασης}
    clause: EN 1990 6.4.3.2
    basis: assumed
    raisable: true
    is: 1.0
  K_FI:
    title: {en: Factor on actions in consequence class CC3, el: Συντελεστής δράσεων για κατηγορία συνεπειών CC3}
    clause: {en: EN 1990 Annex B, el: EN 1990 Παράρτημα B}
    basis: secondary
    is: 1.1
  gamma_F:
    title: {en: Partial factor of the action, el: Επιμέρους συντελεστής της δράσης}
    clause: EN 1990 6.4.3.2
    basis: secondary
    is:
      kind == "prestress": gamma_P
      state == "EQU" and kind == "variable": gamma_Q_dst_EQU
      state == "EQU": gamma_G_dst_EQU
      state == "UPL" and kind == "variable": gamma_Q_dst_UPL
      state == "UPL": gamma_G_dst_UPL
      state == "HYD" and kind == "variable": gamma_Q_dst_HYD
      state == "HYD": gamma_G_dst_HYD
      from_ground and kind == "variable": gamma_Q
      from_ground: gamma_G
      kind == "variable": gamma_Q_str
      otherwise: gamma_G_str
  unfactored:
    title: {en: The actions take no partial factor, el: Οι δράσεις δεν λαμβάνουν επιμέρους συντελεστή}
    clause: 2.4.7.1, 2.4.8
    basis: secondary
    is: state == "SLS" or accident or shaking
  high_consequence:
    title: {en: The consequences of failure are high, el: Οι συνέπειες της αστοχίας είναι σοβαρές}
    clause: {en: EN 1990 Annex B, el: EN 1990 Παράρτημα B}
    basis: secondary
    is: given(consequence_class) and consequence_class == "CC3"
  f_dst:
    title: {en: Whole factor on an unfavourable action, el: Συνολικός συντελεστής δυσμενούς δράσης}
    clause: EN 1990 6.4.3
    basis: secondary
    is:
      not adverse: absent
      is_exceptional: {is: 1, assumes: resistance_factors_kept}
      'kind in ["accidental", "seismic"]': absent
      unfactored and kind == "variable": psi
      unfactored: 1
      high_consequence and kind == "variable": K_FI * gamma_F * psi
      high_consequence: K_FI * gamma_F
      kind == "variable": gamma_F * psi
      otherwise: gamma_F
  f_stb:
    title: {en: Whole factor on a favourable action, el: Συνολικός συντελεστής ευνοϊκής δράσης}
    clause: EN 1990 6.4.3
    basis: secondary
    is:
      'adverse or not kind in ["permanent", "prestress"]': absent
      unfactored: 1
      state == "EQU": gamma_G_stb_EQU
      state == "UPL": gamma_G_stb_UPL
      state == "HYD": gamma_G_stb_HYD
      otherwise: gamma_G_fav
