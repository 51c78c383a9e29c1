format: 1
chapter: {en: Ground and corrosion, el: Έδαφος και διάβρωση}

notes:
  not_nailed:
    en: No nail passes through this stratum.
    el: Κανένας ήλος δεν διέρχεται από το στρώμα αυτό.
  tested:
    en: The bond is backed by pull-out tests.
    el: Η συνάφεια τεκμηριώνεται με δοκιμές εξόλκευσης.
  rock_suits:
    en: Weathered rock suits nails if it has no planes of weakness.
    el: Ο αποσαθρωμένος βράχος είναι κατάλληλος για ηλώσεις, εφόσον δεν έχει επίπεδα αδυναμίας.
  poor_ground:
    en: With an SPT count of {N_spt}, the ground is too soft or too loose to suit nails.
    el: Με αριθμό κρούσεων SPT {N_spt}, το έδαφος είναι πολύ μαλακό ή χαλαρό για ηλώσεις.
  short_term:
    when: service == "temporary"
    en: A temporary wall may rest on undrained strengths alone.
    el: Προσωρινός τοίχος μπορεί να βασίζεται μόνο σε αστράγγιστες αντοχές.
  all_drained:
    when: not any_over(stratum, not (given(phi_s) and phi_s > 0))
    en: Every stratum that is cut or nailed has a drained strength.
    el: Κάθε στρώμα που εκσκάπτεται ή ηλώνεται έχει στραγγισμένη αντοχή.
  bare_steel:
    en: Ungrouted nails are for temporary walls.
    el: Οι ήλοι χωρίς ενεμάτωση προορίζονται για προσωρινά έργα.
  grout_alone:
    en: The bars of a permanent wall have no protection but the grout, so their strength is that left after corrosion.
    el: Οι ράβδοι μόνιμου τοίχου δεν έχουν άλλη προστασία από το ένεμα, οπότε η αντοχή τους είναι όση απομένει μετά τη διάβρωση.
  protection_stated:
    en: The protection is stated, and no thickness is set for it.
    el: Η προστασία δηλώνεται, και δεν ορίζεται πάχος γι’ αυτήν.
  encapsulated:
    en: The nails are encapsulated, which suits aggressive ground.
    el: Οι ήλοι έχουν στεγανό περίβλημα, κατάλληλο για διαβρωτικό έδαφος.
  stray:
    en: Stray currents make the ground aggressive, so permanent nails must be encapsulated.
    el: Τα ρεύματα διαφυγής καθιστούν το έδαφος διαβρωτικό, οπότε οι μόνιμοι ήλοι χρειάζονται στεγανό περίβλημα.
  stricter_recalled:
    en: From 5000 Ω·cm the manual lets the limits on salts be waived, which are still given as advice. Organic matter counts only if it is declared.
    el: Από τα 5000 Ω·cm το εγχειρίδιο επιτρέπει απαλλαγή από τα όρια των αλάτων, τα οποία δίνονται ωστόσο ως σύσταση. Τα οργανικά ελέγχονται μόνο αν δηλώνονται.
  usual_life:
    en: No design life is declared, so a bare bar corrodes for 75 years, the longest that the manual calls typical.
    el: Δεν δηλώνεται χρόνος χρήσης, οπότε η γυμνή ράβδος διαβρώνεται επί 75 έτη, το ανώτερο σύνηθες κατά το εγχειρίδιο.
  protection_known:
    when: given(protection)
    en: The protection is declared, and the strength of the bar allows for it.
    el: Η προστασία δηλώνεται, και η αντοχή της ράβδου τη λαμβάνει υπόψη.
  needs_protection:
    en: No protection is declared, and the bar would be too weak once it had corroded in grout alone.
    el: Δεν δηλώνεται προστασία, και η ράβδος δεν θα επαρκούσε μετά τη διάβρωσή της μέσα σε σκέτο ένεμα.
  temporary_life:
    en: A temporary wall is taken to serve for at most 18 months, as FHWA GEC 7 is recalled to say.
    el: Προσωρινός θεωρείται ο τοίχος με χρόνο χρήσης έως 18 μήνες, όπως παρατίθεται από μνήμης κατά το FHWA GEC 7.

inputs:
  T_life: {key: design_life, symbol: T}
  t_f:
    key: design_life
    default: {is: 75 years, assumes: usual_life}
    clause: &loss FHWA-NHI-14-007 7.6.6, 7.8
    basis: secondary
  q_u: stratum.bond_strength
  q_test: stratum.tested_bond_strength
  ground_type: stratum.ground_type
  c_s: {key: stratum.cohesion, symbol: c'}
  phi_s: {key: stratum.friction_angle, symbol: phi}
  N_spt: {key: stratum.spt, symbol: N}
  fines: {key: stratum.fines, symbol: FC}
  PI: stratum.plasticity_index
  LI: stratum.liquidity_index
  protection: reinforcement.protection
  t_zinc: {key: reinforcement.zinc_thickness, symbol: t_Zn}
  t_sheath: {key: reinforcement.sheath_thickness, symbol: t_s}
  pH: chemistry.ph
  rho: chemistry.resistivity
  Cl: chemistry.chlorides
  SO4: {key: chemistry.sulfates, symbol: SO_4}
  organics: {key: chemistry.organic_content, symbol: OC}
  stray_currents: chemistry.stray_currents

formulas:
  is_bare:
    title: {en: A permanent bar has grout alone, el: Η μόνιμη ράβδος προστατεύεται μόνο από το ένεμα}
    clause: *loss
    basis: secondary
    is: service == "permanent" and given(protection) and protection == "grout_only"
  X_loss:
    title: {en: Loss of radius, el: Απώλεια ακτίνας από διάβρωση}
    symbol: X
    clause: *loss
    basis: secondary
    unit: mm
    is: 80 um * (t_f / 1 years)**0.8
  A_corroded:
    title: {en: Area of the corroded bar, el: Εμβαδόν της διαβρωμένης ράβδου}
    symbol: A_t,c
    clause: *loss
    basis: secondary
    unit: mm2
    is: A_t * max(1 - 2 * X_loss / d_b, 0)**2
  A_needed:
    title: {en: Area that the bar needs, el: Απαιτούμενο εμβαδόν της ράβδου}
    symbol: A_t,req
    clause: *loss
    basis: secondary
    unit: mm2
    is: FS_bar * T_N / f_y
  is_rock:
    title: {en: The stratum is rock, el: Το στρώμα είναι βράχος}
    clause: &ground {en: "FHWA GEC 7, ground conditions", el: "FHWA GEC 7, εδαφικές συνθήκες"}
    basis: secondary
    is:
      given(ground_type): >
        ground_type in ["limestone", "phyllite", "chalk", "soft_dolomite", "fissured_dolomite", "weathered_sandstone",
        "weathered_shale", "weathered_schist", "basalt", "slate"]
      otherwise: ground_class == "weathered_rock"
  is_cohesive:
    title: {en: The stratum is cohesive, el: Το στρώμα είναι συνεκτικό}
    clause: *ground
    basis: secondary
    is:
      given(ground_type): >
        ground_type in ["silty_clay", "clayey_silt", "loess", "soft_clay", "stiff_clay", "stiff_silty_clay",
        "calcareous_sandy_clay"]
      otherwise: ground_class in ["stiff", "fine_grained"]
  q_u_max:
    title: {en: Highest tabulated bond, el: Μέγιστη συνάφεια του πίνακα}
    symbol: q_u,max
    clause: &bond {en: "FHWA GEC 7, bond strength", el: "FHWA GEC 7, οριακή τάση συνάφειας"}
    basis: secondary
    unit: kPa
    table:
      by: [installation, ground_type]
      rows:
        rotary:
          limestone: 400
          phyllite: 300
          chalk: 600
          soft_dolomite: 600
          fissured_dolomite: 1000
          weathered_sandstone: 300
          weathered_shale: 150
          weathered_schist: 175
          basalt: 600
          slate: 400
          sand_and_gravel: 180
          deep_sand_and_gravel: 180
          silty_sand: 150
          silt: 75
          residual_soil: 120
          colluvium: 150
          silty_clay: 50
        driven_casing: {sand_and_gravel: 240, deep_sand_and_gravel: 430, dense_moraine: 480, colluvium: 180, clayey_silt: 140}
        augered:
          silty_sand_fill: 40
          silty_sand: 90
          clayey_silty_sand: 140
          loess: 75
          soft_clay: 30
          stiff_clay: 60
          stiff_silty_clay: 100
          calcareous_sandy_clay: 140
        jet_grouted: {sand: 380, sand_and_gravel: 700, deep_sand_and_gravel: 700}

checks:
  - id: nail.bond_range
    title: {en: Bond against the usual range, el: Συνάφεια ως προς τις συνήθεις τιμές}
    clause: *bond
    basis: secondary
    grade: advisory
    for_each: [stratum]
    require:
      not is_nailed: {not_applicable: not_nailed}
      given(q_test) and q_u <= q_test: {pass: tested}
      otherwise: q_u <= q_u_max
  - id: ground.long_term
    title: {en: Strength of the ground in the long term, el: Μακροχρόνια αντοχή του εδάφους}
    clause: *ground
    basis: assumed
    unless: [short_term, all_drained]
    attest:
      en: A stratum that is cut or nailed has only an undrained strength. Unless its friction angle is declared too, a separate calculation has shown that the wall stands once that stratum has drained.
      el: Στρώμα που εκσκάπτεται ή ηλώνεται έχει μόνο αστράγγιστη αντοχή. Εφόσον δεν δηλώνεται και η γωνία τριβής του, χωριστός υπολογισμός έχει δείξει ότι ο τοίχος ευσταθεί και μετά τη στράγγιση του στρώματος.
  - id: ground.suitability
    title: {en: Suitability of the ground, el: Καταλληλότητα του εδάφους}
    clause: *ground
    basis: secondary
    grade: advisory
    for_each: [stratum]
    require:
      is_rock: {pass: rock_suits}
      N_spt < 4 or (N_spt < 10 and not is_cohesive): {warning: poor_ground}
      is_cohesive: N_spt > 9 and PI < 15 %
      otherwise: N_spt > 30 and fines <= 15 % and c_s > 5 kPa
  - id: ground.hazards
    title: {en: Ground that does not suit nails, el: Δυσμενείς εδαφικές συνθήκες}
    clause: *ground
    basis: secondary
    grade: advisory
    attest:
      en: The ground is not organic, bouldery or karstic; rock has no adverse planes of weakness; any fill is at least 90 % well graded granular soil.
      el: Το έδαφος δεν είναι οργανικό και δεν έχει ογκολίθους ή καρστικά έγκοιλα· ο βράχος δεν έχει δυσμενή επίπεδα αδυναμίας· τυχόν επίχωμα περιέχει τουλάχιστον 90 % καλά διαβαθμισμένο κοκκώδες υλικό.
  - id: ground.liquefaction
    title: {en: Liquefaction and seismic displacement, el: Ρευστοποίηση και σεισμικές μετακινήσεις}
    clause: {en: "FHWA GEC 7, seismic design", el: "FHWA GEC 7, αντισεισμικός σχεδιασμός"}
    basis: secondary
    unless: [no_earthquake]
    attest:
      en: The ground cannot liquefy, and the displacement that the seismic coefficient presumes is acceptable.
      el: Το έδαφος δεν ρευστοποιείται, και η μετακίνηση που προϋποθέτει ο σεισμικός συντελεστής είναι ανεκτή.
  - id: ground.water
    title: {en: Groundwater, el: Υπόγειο νερό}
    clause: *ground
    basis: secondary
    attest:
      en: The declared water is the highest to be expected; no drain is relied on unless it will be maintained.
      el: Το δηλωμένο νερό είναι το δυσμενέστερο αναμενόμενο· δεν συνυπολογίζεται αποστράγγιση που δεν θα συντηρείται.
  - id: scope.section
    title: {en: Completeness of the section, el: Πληρότητα της διατομής}
    clause: *ground
    basis: assumed
    attest:
      en: The section shows the ground as it is, all loads and any prestressed anchors are declared, and the wall holds no active landslide.
      el: Η διατομή αποδίδει το πραγματικό έδαφος, όλα τα φορτία και τα τυχόν προεντεταμένα αγκύρια δηλώνονται, και ο τοίχος δεν συγκρατεί ενεργή κατολίσθηση.
  - id: scope.minor_wall
    title: {en: Conditions for a minor wall, el: Προϋποθέσεις τοίχου μικρής σπουδαιότητας}
    clause: {en: "FHWA GEC 7, minimum factors of safety", el: "FHWA GEC 7, ελάχιστοι συντελεστές ασφάλειας"}
    basis: secondary
    unless:
      - temporary_wall
      - {when: importance == "ordinary", en: The wall is of ordinary importance., el: Ο τοίχος είναι συνήθους σπουδαιότητας.}
    attest:
      en: The wall is of minor importance, the ground is well known, and there is local experience of soil nailing.
      el: Ο τοίχος είναι μικρής σπουδαιότητας, οι γεωτεχνικές πληροφορίες επαρκούν και υπάρχει τοπική εμπειρία σε εδαφοηλώσεις.
  - id: scope.temporary_life
    title: {en: Life of a temporary wall, el: Χρόνος χρήσης προσωρινού τοίχου}
    clause: &corrosion {en: "FHWA GEC 7, corrosion protection", el: "FHWA GEC 7, αντιδιαβρωτική προστασία"}
    basis: assumed
    assumes: temporary_life
    unless:
      - {when: service == "permanent", en: The wall is permanent., el: Ο τοίχος είναι μόνιμος.}
    require: T_life <= 1.5 years

  - id: corrosion.protection
    title: {en: Corrosion protection, el: Αντιδιαβρωτική προστασία}
    clause: *corrosion
    basis: secondary
    grade: advisory
    require:
      service == "permanent" and not grouted: {warning: bare_steel}
      protection == "galvanised": t_zinc >= 85 um
      protection == "encapsulated": t_sheath >= 1 mm
      service == "permanent" and protection == "grout_only": {warning: grout_alone}
      otherwise: {pass: protection_stated}
  - id: corrosion.aggressiveness
    title: {en: Aggressive ground, el: Διαβρωτικότητα του εδάφους}
    clause: &aggressive {en: "FHWA-NHI-14-007 Table 7.2", el: "FHWA-NHI-14-007 Πίνακας 7.2"}
    basis: secondary
    unless: [temporary_wall]
    require:
      given(protection) and protection == "encapsulated": {pass: encapsulated}
      stray_currents: {fail: stray}
      given(organics) and organics >= 1 %: organics < 1 %
      rho >= 5000 ohm*cm: 5 < pH < 10
      otherwise: 5 < pH < 10 and rho > 3000 ohm*cm and Cl < 100 mg/kg and SO4 < 200 mg/kg
  - id: corrosion.aggressiveness_strict
    title: {en: "Salts and organic matter of the ground, whatever its resistivity", el: "Άλατα και οργανικά του εδάφους, ανεξάρτητα από την ηλεκτρική αντίσταση"}
    clause: *aggressive
    basis: secondary
    grade: advisory
    assumes: stricter_recalled
    unless: [temporary_wall]
    require:
      given(protection) and protection == "encapsulated": {pass: encapsulated}
      given(organics): Cl < 100 mg/kg and SO4 < 200 mg/kg and organics < 1 %
      otherwise: Cl < 100 mg/kg and SO4 < 200 mg/kg
  - id: corrosion.bare_bar
    title: {en: Tension of a bar of unknown protection, el: Θραύση ράβδου με άγνωστη προστασία}
    clause: *loss
    basis: secondary
    unless: [temporary_wall, protection_known]
    for_each: [ground, layer]
    require:
      A_needed > A_corroded: {not_verified: needs_protection, supply: [reinforcement.protection]}
      otherwise: A_needed <= A_corroded
  - id: corrosion.bare_bar_seismic
    like: corrosion.bare_bar
    title: {en: "Tension of a bar of unknown protection, earthquake", el: Θραύση ράβδου με άγνωστη προστασία σε σεισμό}
    unless: [no_earthquake, temporary_wall, protection_known]
    for_each: [ground, quake, layer]
