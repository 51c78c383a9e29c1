# Least dimensions, durability, fill and site.
format: 1
chapter: {en: Durability and fill, el: Ανθεκτικότητα και υλικό επιχώματος}

inputs:
  t_zinc: {key: reinforcement.zinc_thickness, symbol: t_z, unit: um, default: 86 um, clause: FHWA-NHI-10-024 3.5.1, basis: secondary}
  PI: soils.reinforced.plasticity_index
  organics: {key: soils.reinforced.organic_content, symbol: OC}

formulas:
  D_H:
    title: {en: Embedment for the height, el: Βάθος θεμελίωσης για το ύψος}
    clause: FHWA-NHI-10-024 2.8.3
    basis: secondary
    is:
      theta == 0 and is_abutment: (H_1 - D) / 10
      theta == 0: H_1 / 20
      theta <= 18.44 deg: H_1 / 10  # 3H:1V
      theta <= 26.57 deg: H_1 / 7  # 2H:1V
      otherwise: H_1 / 5  # 1.5H:1V, where the table ends
  D_min:
    title: {en: Least embedment, el: Ελάχιστο βάθος θεμελίωσης}
    clause: FHWA-NHI-10-024 2.8.3
    basis: secondary
    is: max(0.6 m, D_H)

  needs_study:
    title: {en: The manual leaves a value to a study, el: Το εγχειρίδιο παραπέμπει σε μελέτη}
    clause: FHWA-NHI-10-024 3.5
    basis: assumed
    is:
      environment in ["C", "D"]: true
      is_sheet: polymer == "other"
      otherwise: protection != "galvanised"
  T_zinc:
    title: {en: Life of the zinc, el: Διάρκεια ζωής της επιψευδαργύρωσης}
    symbol: T_z
    clause: FHWA-NHI-10-024 3.5.1
    basis: secondary
    is: min(t_zinc / 15 um/years, 2 years) + max(t_zinc - 30 um, 0) / 4 um/years
  e_s_table:
    title: {en: "Loss of thickness, both faces together", el: "Απώλεια πάχους, και από τις δύο παρειές"}
    symbol: e_s_min
    clause: FHWA-NHI-10-024 3.5.1
    basis: secondary
    unit: mm
    is:
      protection != "galvanised": 2 * 12 um/years * T_life
      otherwise: 2 * 12 um/years * max(T_life - T_zinc, 0)
  e_s:
    title: {en: Loss of thickness, el: Απώλεια πάχους από διάβρωση}
    clause: FHWA-NHI-10-024 3.5.1
    basis: secondary
    unit: mm
    is:
      needs_study and not given(e_s_declared): {not_verified: study, supply: [reinforcement.thickness_loss]}
      not needs_study or is_studied: max(e_s_table, e_s_declared)
      otherwise: {not_verified: study, supply: [attestations.durability.special_study]}

checks:
  - id: geometry.min_embedment
    clause: FHWA-NHI-10-024 2.8.3
    basis: secondary
    require:
      (theta > 33.70 deg and D >= D_min) or (founded_on == "hard_rock" and D < D_min):
        attest:
          en: The manual's table does not cover a slope steeper than 1.5H:1V, or rock at the surface. The embedment of {D} has been shown to suffice against local failure, erosion and frost.
          el: Ο πίνακας του εγχειριδίου δεν καλύπτει κλίση μεγαλύτερη από 2:3 (υ:β) ούτε επιφανειακό βράχο. Έχει τεκμηριωθεί ότι το βάθος θεμελίωσης {D} επαρκεί έναντι τοπικής αστοχίας, διάβρωσης και παγετού.
      otherwise: D >= D_min
  - {id: geometry.bench_width, clause: FHWA-NHI-10-024 2.8.3, basis: secondary, require: b_bench >= 1.2 m}
  - id: geometry.min_length
    clause: FHWA-NHI-10-024 4.4.3
    basis: secondary
    require:
      not overlaps: L >= max(0.7 * H_1, 2.5 m)
      otherwise: L >= max(0.6 * H_1, 2.5 m)

  - {id: facing.concrete_strength, clause: FHWA-NHI-10-024 3.6.1, basis: secondary, require: f_ck >= 4000 psi}
  - {id: facing.joints, clause: FHWA-NHI-10-024 3.6.1, basis: secondary}

  - {id: durability.sacrificial_thickness, clause: FHWA-NHI-10-024 3.5.1, basis: secondary}
  - {id: durability.special_study, clause: FHWA-NHI-10-024 3.5, basis: assumed}
  - {id: durability.zinc_coating, clause: FHWA-NHI-10-024 3.5.1, basis: secondary}

  - {id: fill.suitability, clause: FHWA-NHI-10-024 3.2, basis: secondary}
  - {id: fill.grading, clause: FHWA-NHI-10-024 3.2, basis: secondary, require: p_102 >= 100 % and p_425 <= 60 %}
  - {id: fill.fines, clause: FHWA-NHI-10-024 3.2, basis: secondary, require: p_fines <= 15 % and PI <= 6}
  - {id: fill.ph, clause: FHWA-NHI-10-024 3.2, basis: secondary, unless: [geosynthetic], require: 5 <= pH <= 10}
  - {id: fill.resistivity, like: fill.ph, require: rho > 3000 ohm*cm}
  - id: fill.chlorides
    like: fill.ph
    require:
      not given(Cl) and rho > 5000 ohm*cm: {not_applicable: high_resistivity}
      otherwise: Cl < 100 mg/kg
  - id: fill.sulfates
    like: fill.ph
    require:
      not given(SO_4) and rho > 5000 ohm*cm: {not_applicable: high_resistivity}
      otherwise: SO_4 < 200 mg/kg
  - id: fill.organics
    like: fill.ph
    title: {en: Organic matter in the fill, el: Οργανικά επιχώματος}
    require: organics <= 1 %

  - id: drainage.assessment
    clause: FHWA-NHI-10-024 4.4.11
    basis: secondary
    attest:
      en: Surface and ground water are led away from the reinforced fill, and de-icing salts are kept out of it.
      el: Τα επιφανειακά και τα υπόγεια νερά απομακρύνονται από το οπλισμένο τμήμα, και τα άλατα αποχιονισμού δεν εισέρχονται σε αυτό.
  - id: construction.placement
    clause: {en: "FHWA-NHI-10-025, construction", el: "FHWA-NHI-10-025, κατασκευή"}
    basis: assumed
    attest:
      en: The fill is placed and compacted in level lifts, with light plant near the face; no plant runs on bare reinforcement.
      el: Το υλικό διαστρώνεται και συμπυκνώνεται σε οριζόντιες στρώσεις, με ελαφρά μηχανήματα κοντά στην όψη· κανένα μηχάνημα δεν πατά ακάλυπτο οπλισμό.
