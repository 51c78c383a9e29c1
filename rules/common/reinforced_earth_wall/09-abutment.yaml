# What both codes read of an abutment. The rest stands for a spread footing, in a code that does not calculate one.
format: 1

notes:
  not_an_abutment:
    when: not is_abutment
    en: The wall is not an abutment.
    el: Ο τοίχος δεν είναι ακρόβαθρο.
  seat_overturns:
    en: The resultant falls outside the seat.
    el: Η συνισταμένη πέφτει έξω από τη δοκό έδρασης.

axes:
  seat_load: {title: {en: seat load, el: φορτίο δοκού}, role: location, each: abutment.loads}

inputs:
  is_abutment: abutment
  has_footing: abutment.footing
  B_seat: {key: abutment.seat_width, symbol: B_s}
  c_seat: {key: abutment.seat_clearance, symbol: c_s}
  x_bearing: {key: abutment.bearing_setback, symbol: x_s}
  V_i: seat_load.force
  e_i: seat_load.eccentricity
  seat_load_kind: seat_load.kind
  h_road: {key: abutment.footing.height, symbol: h_r, default: absent}

formulas:
  p_road:
    title: {en: Weight of the road's fill, el: Βάρος επιχώματος πρόσβασης}
    symbol: p_r
    clause: &abutment FHWA-NHI-10-024 6.1.1
    basis: code
    is: h_road * gamma_2_max
  x_seat:
    title: {en: Heel of the footing, el: Πίσω άκρο του πεδίλου}
    symbol: x_f
    clause: *abutment
    basis: code
    is: {has_footing: c_seat + B_seat, otherwise: absent}
  L_a_seat:
    title: {en: Length to the line from the toe to the back of the footing, el: Μήκος έως την ευθεία από τον πόδα στο πίσω άκρο του πεδίλου}
    symbol: L_a_f
    clause: *abutment
    basis: code
    is: x_seat * (H_1 - d) / H_1
  Delta_sigma_seat:
    title: {en: Factored stress from the footing, el: Τάση σχεδιασμού από το πέδιλο}
    symbol: Delta_sigma_f
    clause: *abutment
    basis: code
    is: absent
  V_seat_G:
    title: {en: Permanent load of the footing, el: Μόνιμο φορτίο πεδίλου}
    symbol: V_G
    clause: *abutment
    basis: code
    is: absent
  V_seat_Q:
    title: {en: Variable load of the footing, el: Κινητό φορτίο πεδίλου}
    symbol: V_Q
    clause: *abutment
    basis: code
    is: absent
  F_seat_G:
    title: {en: Permanent thrust of the footing, el: Μόνιμη οριζόντια δύναμη πεδίλου}
    symbol: F_G
    clause: *abutment
    basis: code
    is: absent
  F_seat_Q:
    title: {en: Variable thrust of the footing, el: Κινητή οριζόντια δύναμη πεδίλου}
    symbol: F_Q
    clause: *abutment
    basis: code
    is: absent
  x_V_seat:
    title: {en: Distance of the footing's loads from the facing, el: Απόσταση των φορτίων του πεδίλου από την όψη}
    symbol: x_V
    clause: *abutment
    basis: code
    is: absent
  b_V_seat:
    title: {en: Width that the footing loads, el: Πλάτος που φορτίζει το πέδιλο}
    symbol: b'_V
    clause: *abutment
    basis: code
    is: absent
