format: 1
include: [common/reinforced_earth_wall]
edition:
  en: FHWA-NHI-10-024, Mechanically stabilized earth walls, simplified method (LRFD)
  el: FHWA-NHI-10-024, Τοίχοι οπλισμένης γης, απλοποιημένη μέθοδος (LRFD)
documents:
  - en: "FHWA-NHI-10-024 and -025 (2009): the clauses whose basis is code, and examples E4, E5 and E7, were read in the text itself. The rest is applied as a published digest gives it."
    el: "FHWA-NHI-10-024 και -025 (2009): οι διατάξεις με βάση «κανονισμός» και τα παραδείγματα E4, E5 και E7 ελέγχθηκαν στο ίδιο το κείμενο. Τα υπόλοιπα εφαρμόζονται όπως τα αποδίδει δημοσιευμένη σύνοψη."
  - en: "AASHTO LRFD: not at hand. The panels are checked by EN 1992-1-1, whose clauses on shear and least steel were read."
    el: "AASHTO LRFD: μη διαθέσιμο. Τα πετάσματα ελέγχονται κατά EN 1992-1-1, του οποίου οι διατάξεις για τη διάτμηση και τον ελάχιστο οπλισμό ελέγχθηκαν στο κείμενο."

notes:
  height_factor:
    en: The factor for the height of the wall is 1 + 0.01 H (0.5 Fv S1 / kmax − 1), H in feet, and 1.2 times that on rock. It is equation 7-4 of the manual, and reproduces example E7.
    el: Ο συντελεστής ύψους του τοίχου είναι 1 + 0,01 H (0,5 Fv S1 / kmax − 1), με το H σε πόδια, και επί 1,2 σε βράχο. Είναι η εξίσωση 7-4 του εγχειριδίου και αναπαράγει το παράδειγμα E7.

axes:
  combination:
    title: {en: Combination, el: Συνδυασμός}
    items:
      A: {label: {en: max, el: μέγιστοι συντελεστές}}
      C: {label: {en: max/min, el: ελάχιστα βάρη}}
      D: {label: {en: service, el: λειτουργία}, on_request: true}
  quake:
    items:
      E: {label: {en: extreme event I, el: σεισμός}, when: earthquake}

inputs:
  PGA: seismic.aashto.peak_acceleration
  S_1: seismic.aashto.spectral_acceleration
  site_class: seismic.aashto.site_class
  F_pga: seismic.aashto.peak_factor
  F_v: seismic.aashto.spectral_factor
  psi: {symbol: gamma_EQ}

formulas:
  b_seat:
    title: {en: Effective width of the seat, el: Ενεργό πλάτος δοκού έδρασης}
    clause: {en: "FHWA-NHI-10-024, abutments", el: "FHWA-NHI-10-024, ακρόβαθρα"}
    basis: secondary
    is: absent  # a seat counts as a spread footing

  k_max:
    title: {en: Peak acceleration of the site over g, el: Μέγιστη επιτάχυνση θέσης προς g}
    clause: FHWA-NHI-10-024 7.1.1
    basis: code
    is: F_pga * PGA
  is_tall:
    title: {en: The wall is too tall for the height factor, el: Ο τοίχος είναι πολύ ψηλός για τον συντελεστή ύψους}
    clause: FHWA-NHI-10-024 7.1.1
    basis: code
    is: H_1 > 100 ft
  alpha_H:
    title: {en: Factor for the height of the wall, el: Συντελεστής ύψους του τοίχου}
    symbol: alpha
    clause: FHWA-NHI-10-024 7.1.1
    basis: code
    assumes: height_factor
    is:
      is_tall and attested("seismic.dynamic_analysis"): 1
      is_tall:
        not_verified: {en: A wall over 100 ft high needs a dynamic analysis of the site., el: Τοίχος ψηλότερος από 100 ft απαιτεί δυναμική ανάλυση της θέσης.}
        supply: [attestations.seismic.dynamic_analysis]
      site_class in ["A", "B"]: 1.2 * (1 + 0.01 * H_1 / 1 ft * (0.5 * F_v * S_1 / k_max - 1))
      otherwise: 1 + 0.01 * H_1 / 1 ft * (0.5 * F_v * S_1 / k_max - 1)
  a_m:
    title: {en: Mean acceleration of the wall over g, el: Μέση επιτάχυνση του τοίχου προς g}
    symbol: k_av
    clause: FHWA-NHI-10-024 7.1.1
    basis: code
    is: alpha_H * k_max
  k_h:
    clause: FHWA-NHI-10-024 7.1.1
    is: {at(quake): k_max, otherwise: absent}
  k_v:
    clause: FHWA-NHI-10-024 7.1.1
    is: absent
  f_v:
    clause: FHWA-NHI-10-024 7.1.1
    is: 1

  gamma_EV:
    title: {en: Factor on earth weight, el: Συντελεστής βάρους γαιών}
    clause: FHWA-NHI-10-024 4.2
    basis: code
    is: {combination == "A": gamma_EV_max, otherwise: 1.0}
  gamma_ES:
    title: {en: Factor on permanent surcharge on the block, el: Συντελεστής μόνιμης επιφόρτισης επί του τοίχου}
    clause: FHWA-NHI-10-024 4.2
    basis: code
    is: {combination == "A": gamma_ES_max, combination == "C": 0.75, otherwise: 1.0}
  gamma_EH:
    title: {en: Factor on permanent thrust, el: Συντελεστής μόνιμης ώθησης}
    clause: FHWA-NHI-10-024 4.2
    basis: code
    is: {combination == "D" or at(quake): 1.0, otherwise: 1.5}
  k_behind:
    title: {en: Factor on live load behind the block, el: Συντελεστής κινητών πίσω από τον τοίχο}
    symbol: gamma_Q2
    clause: FHWA-NHI-10-024 4.2
    basis: code
    is: {combination == "D": 1.0, at(quake): psi, otherwise: gamma_LS}
  k_on:
    title: {en: Factor on live load on the block, el: Συντελεστής κινητών επί του τοίχου}
    symbol: gamma_Q1
    clause: FHWA-NHI-10-024 4.2
    basis: code
    is: {combination == "C": absent, otherwise: k_behind}

  k_wedge: {is: k_behind / gamma_EH}  # the whole thrust then takes the factor of the soil

  Q:
    title: {en: Factored vertical strip load, el: Κατακόρυφο γραμμικό φορτίο σχεδιασμού}
    clause: FHWA-NHI-10-024 4.2
    basis: secondary
    is: {load_is_variable: k_on * Q_k, otherwise: gamma_ES * Q_k}
  k_load:
    title: {en: Factor on a strip load that drives, el: Συντελεστής δυσμενούς γραμμικού φορτίου}
    symbol: gamma_F
    clause: FHWA-NHI-10-024 4.2
    basis: secondary
    is: {load_is_variable: k_behind, otherwise: gamma_EH}
  F:
    title: {en: Factored horizontal strip load, el: Οριζόντιο γραμμικό φορτίο σχεδιασμού}
    clause: FHWA-NHI-10-024 4.2
    basis: secondary
    is: F_k * k_load
  q_strip:
    title: {en: Strip load behind the block, el: Γραμμικό φορτίο πίσω από τον τοίχο}
    symbol: q_s
    clause: FHWA-NHI-10-024 4.2
    basis: secondary
    assumes: load_behind
    is: p_behind * k_load
  q_b:
    title: {en: Factored surcharge behind the block, el: Επιφόρτιση σχεδιασμού πίσω από τον τοίχο}
    clause: FHWA-NHI-10-024 4.2
    basis: secondary
    is: k_behind * q + gamma_EH * (g + p_road) + sum_over(load, q_strip)
  q_live:
    title: {en: Live surcharge, el: Κινητή επιφόρτιση}
    symbol: q_i
    clause: FHWA-NHI-10-024 4.4.4
    basis: secondary
    is: {surcharge_kind == "variable": q_i, otherwise: absent}

notices:
  behaviour_factor: {when: false}
  en1998_reduction: {when: false}
  en1998_not_reduced: {when: false}

checks:
  - {id: scope.face_batter, clause: {en: "FHWA-NHI-10-024, definitions", el: "FHWA-NHI-10-024, ορισμοί"}, basis: assumed}
  - {id: loads.completeness, clause: FHWA-NHI-10-024 4.4.4, basis: secondary}
  - id: loads.traffic
    chapter: {en: Scope and loads, el: Περιοχή ισχύος και φορτίσεις}
    title: {en: Least traffic load, el: Ελάχιστο φορτίο κυκλοφορίας}
    clause: FHWA-NHI-10-024 4.4.4
    basis: secondary
    unless:
      - {when: 'not any_over(surcharge, given(q_live))', en: No traffic is declared., el: Δεν δηλώνεται φορτίο κυκλοφορίας.}
    require: q_peak >= 0.6 m * gamma_2_max
  - id: seismic.dynamic_analysis
    chapter: {en: Scope and loads, el: Περιοχή ισχύος και φορτίσεις}
    title: {en: Dynamic analysis of a tall wall, el: Δυναμική ανάλυση ψηλού τοίχου}
    clause: FHWA-NHI-10-024 7.1.1
    basis: assumed
    unless:
      - no_earthquake
      - {when: not is_tall, en: The height factor covers the wall., el: Ο συντελεστής ύψους καλύπτει τον τοίχο.}
    attest:
      en: A dynamic analysis of the site shows that the mean acceleration of the wall is at most the peak acceleration of the site, {k_max} g.
      el: Δυναμική ανάλυση της θέσης δείχνει ότι η μέση επιτάχυνση του τοίχου δεν υπερβαίνει τη μέγιστη επιτάχυνση της θέσης, {k_max} g.
