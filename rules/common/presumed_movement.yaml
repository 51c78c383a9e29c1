# A behaviour factor lowers the earthquake only for works that can slide by the movement which it presumes.
format: 1
include: [common/seismic_displacement]

notes:
  earthquake_not_reduced:
    when: not (eak_is_reduced or en1998_is_reduced)
    en: No behaviour factor lowers the earthquake.
    el: Η σεισμική δράση δεν μειώνεται με συντελεστή συμπεριφοράς.
  presumed_between:
    en: Between the behaviour factors 1, 1.5 and 2 the presumed movement is interpolated.
    el: Μεταξύ των συντελεστών συμπεριφοράς 1, 1,5 και 2 η προϋποτιθέμενη μετακίνηση παρεμβάλλεται γραμμικά.

formulas:
  eak_is_reduced:
    title: {en: A behaviour factor lowers the earthquake of EAK 2000, el: Ο σεισμός του ΕΑΚ 2000 μειώνεται με συντελεστή συμπεριφοράς}
    clause: {en: EAK 2000 5.3, el: ΕΑΚ 2000 5.3}
    basis: secondary
    is: given(zone) and not restrained and q_w > 1
  en1998_is_reduced:
    title: {en: The factor r lowers the earthquake of EN 1998-5, el: Ο σεισμός του EN 1998-5 μειώνεται με τον συντελεστή r}
    clause: &table {en: EN 1998-5 Table 7.1, el: EN 1998-5 Πίνακας 7.1}
    basis: secondary
    is: by_en1998 and may_reduce and r_wall > 1
  d_presumed_eak:
    title: {en: Movement that the factor of EAK 2000 presumes, el: Μετακίνηση που προϋποθέτει ο συντελεστής του ΕΑΚ 2000}
    symbol: d_q
    clause: {en: EAK 2000 5.3, el: ΕΑΚ 2000 5.3}
    basis: assumed
    unit: mm
    is:
      eak_is_reduced and q_w < 1.5: 400 mm * (q_w - 1) * alpha_I
      eak_is_reduced: 200 mm * (q_w - 0.5) * alpha_I
      otherwise: absent
  d_presumed_en1998:
    title: {en: Movement that the factor r presumes, el: Μετακίνηση που προϋποθέτει ο συντελεστής r}
    symbol: d_r
    clause: *table
    basis: secondary
    unit: mm
    is:
      en1998_is_reduced and r_wall < 1.5: 400 mm * (r_wall - 1) * a_g * S_soil
      en1998_is_reduced: 200 mm * (r_wall - 0.5) * a_g * S_soil
      otherwise: absent
  d_presumed:
    title: {en: Movement that the behaviour factor presumes, el: Μετακίνηση που προϋποθέτει ο συντελεστής συμπεριφοράς}
    symbol: d_p
    clause: *table
    basis: assumed
    assumes: presumed_between
    unit: mm
    is:
      eak_is_reduced or en1998_is_reduced: max(d_presumed_eak, d_presumed_en1998)
      otherwise: {not_applicable: earthquake_not_reduced}

notices:
  presumed_by_eak:
    when: given(d_tolerable) and eak_is_reduced
    en: The movement that qw presumes, {d_presumed_eak}, follows the table of EN 1998-5. That of EAK 2000 was not at hand.
    el: Η μετακίνηση που προϋποθέτει ο qw, {d_presumed_eak}, ακολουθεί τον πίνακα του EN 1998-5. Ο πίνακας του ΕΑΚ 2000 δεν ήταν διαθέσιμος.

checks:
  - id: seismic.presumed_movement
    after: seismic.lasting_strength
    title: {en: Movement that the behaviour factor presumes, el: Μετακίνηση που προϋποθέτει ο συντελεστής συμπεριφοράς}
    clause: *table
    basis: assumed
    unless: [earthquake_not_reduced]
    require:
      given(d_tolerable): d_presumed <= d_tolerable
      otherwise:
        information:
          en: The works must be able to move by {d_presumed}.
          el: Το έργο πρέπει να μπορεί να μετακινηθεί κατά {d_presumed}.
  - id: seismic.behaviour_factor
    after: seismic.presumed_movement
    title: {en: Calculated against presumed movement, el: Υπολογιζόμενη έναντι προϋποτιθέμενης μετακίνησης}
    clause: *table
    basis: assumed
    grade: advisory
    unless: [displacement_not_asked, earthquake_not_reduced]
    for_each: [yielding]
    require: d_median <= d_presumed
