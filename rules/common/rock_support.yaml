# The support of any rock structure. It is included after the checks of stability, which come first in a report.
format: 1
chapter: {en: Support, el: Μέτρα υποστήριξης}

notes:
  no_bolts:
    when: not has_bolts
    en: There are no bolts.
    el: Δεν υπάρχουν ηλώσεις.
  not_bolted:
    en: No bolt holds this block.
    el: Κανένας ήλος δεν συγκρατεί το τέμαχος αυτό.
  bolts_in_tension:
    en: Bolts act in tension alone and all reach their strength together. Blocks small enough to fall between them are not calculated, and need mesh or shotcrete.
    el: Οι ήλοι λειτουργούν μόνο σε εφελκυσμό και εξαντλούν όλοι μαζί την αντοχή τους. Τεμάχη τόσο μικρά ώστε να πέφτουν ανάμεσά τους δεν υπολογίζονται και απαιτούν πλέγμα ή εκτοξευόμενο σκυρόδεμα.
  stands_alone:
    en: The block needs no support for a factor of safety of 1.
    el: Το τέμαχος δεν χρειάζεται υποστήριξη για συντελεστή ασφάλειας 1.

inputs:
  has_bolts: support.bolts
  has_shotcrete: support.shotcrete
  has_pressure: support.pressure

formulas:
  gamma_sc:
    title: {en: Material factor on shotcrete, el: Συντελεστής υλικού του εκτοξευόμενου σκυροδέματος}
    clause: EN 1992-1-1 2.4.2.4
    basis: assumed
    raisable: true
    is: 1.5
  gamma_sizing:
    title: {en: Factor on shotcrete in the support provided, el: Συντελεστής σκυροδέματος στη διαθέσιμη υποστήριξη}
    symbol: gamma_sc
    clause: EN 1992-1-1 2.4.2.4
    basis: assumed
    is: 1

notices:
  full_efficiency:
    when: any_full_efficiency
    en: Passive bolts count in full whatever their angle to the movement; this presumes that the block may move enough to stretch them.
    el: Οι παθητικοί ήλοι λαμβάνονται με πλήρη απόδοση ανεξάρτητα από τη γωνία τους προς την κίνηση· προϋποτίθεται ότι το τέμαχος μπορεί να μετακινηθεί αρκετά ώστε να τους εφελκύσει.

checks:
  - id: support.bolt_force
    title: {en: Force of one bolt, el: Δύναμη ενός ήλου}
    clause: {en: Modes of failure of a bolt, el: Μηχανισμοί αστοχίας ήλου}
    basis: assumed
    grade: information
    unless: [no_bolts]
    for_each: [block, bolt_pattern]
    require:
      not given(l_in_block): {not_applicable: {en: No bolt of this pattern lies on the block., el: Κανένας ήλος του κανάβου αυτού δεν βρίσκεται στο τέμαχος.}}
      given(T_prestress) or mode == "stable": F_bolt
      otherwise: eta_bolt * F_bolt
    show: [l_in_block, F_bolt]
  - id: support.mean_grid
    title: {en: Factor of safety with the mean bolt force, el: Συντελεστής ασφάλειας με τη μέση δύναμη των ήλων}
    clause: {en: Position of the grid, el: Θέση του κανάβου}
    basis: assumed
    grade: information
    unless: [no_bolts]
    for_each: [block]
    require:
      given(T_mean): FS_mean
      otherwise: {not_applicable: not_bolted}
    factor_of_safety: FS_mean
    assumes: bolts_in_tension
    show: [T_least, T_mean, FS_0]
  - id: support.shotcrete
    title: {en: Adhesion and age of the shotcrete, el: Πρόσφυση και ηλικία του εκτοξευόμενου σκυροδέματος}
    clause: {en: "Katachanaki (2016), shotcrete", el: "Καταχανάκη (2016), εκτοξευόμενο σκυρόδεμα"}
    basis: code
    unless:
      - {when: not has_shotcrete, en: There is no shotcrete., el: Δεν υπάρχει εκτοξευόμενο σκυρόδεμα.}
    attest:
      en: The shotcrete adheres to clean rock, so that it fails by punching, and has the declared shear strength before it is relied on.
      el: Το εκτοξευόμενο σκυρόδεμα έχει πρόσφυση σε καθαρό βράχο, ώστε να αστοχεί σε διάτρηση, και έχει αποκτήσει τη δηλωμένη διατμητική αντοχή πριν ληφθεί υπόψη.
  - id: support.pressure
    title: {en: Source of the support pressure, el: Τεκμηρίωση της πίεσης υποστήριξης}
    clause: {en: Support pressure, el: Πίεση υποστήριξης}
    basis: assumed
    unless:
      - {when: not has_pressure, en: No support pressure is declared., el: Δεν δηλώνεται πίεση υποστήριξης.}
    attest:
      en: A separate calculation shows that the support can give the declared pressure on any block.
      el: Χωριστός υπολογισμός αποδεικνύει ότι η υποστήριξη μπορεί να ασκήσει τη δηλωμένη πίεση σε οποιοδήποτε τέμαχος.
