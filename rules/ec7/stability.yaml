# All of approach.yaml, for a structure that has overall stability and a `seismic` block. The model needs
# `EurocodeChoices` (declaration/eurocode.py). The factors take their values from the axis that the check runs along:
#
#   for_each: [design]         the wall, the nails, the bolts
#   for_each: [stability]      overall stability, which may follow another approach
#   for_each: [any_approach]   overall stability by all five cases, whatever is declared, for comparison
#   any of these with `quake`  the seismic situation: the factors on actions are 1, and variable loads take psi_Q
#
# A slope or a rock mass sets `stability_is_main: {is: true}`: `design_approach` then speaks of its overall stability.
format: 1
include: [common/seismic, ec7/approach]

notes:
  greatest_share:
    en: No share of the variable loads in an earthquake is declared, so the greatest ψ2 of EN 1990, that of storage, is taken.
    el: Δεν δηλώνεται συμμετοχή των μεταβλητών φορτίων στον σεισμό, οπότε λαμβάνεται ο μέγιστος ψ2 του EN 1990, των χώρων αποθήκευσης.

axes:
  stability:
    title: {en: Design approach, el: Τρόπος ανάλυσης}
    items:
      DA-1/1: {when: 'stability_approach in ["DA-1", "all"]'}
      DA-1/2: {when: 'stability_approach in ["DA-1", "all"]'}
      DA-2: {when: 'stability_approach in ["DA-2", "all"]'}
      DA-2*: {when: 'stability_approach in ["DA-2*", "all"]'}
      DA-3: {when: 'stability_approach in ["DA-3", "all"]'}
      characteristic: {label: {en: characteristic values, el: χαρακτηριστικές τιμές}, on_request: true}
  any_approach:
    title: {en: Design approach, el: Τρόπος ανάλυσης}
    items: {DA-1/1: {}, DA-1/2: {}, DA-2: {}, DA-2*: {}, DA-3: {}}

inputs:
  declared_stability_approach: {key: stability_approach, symbol: DA}
  declared_traffic_share: {key: seismic.traffic_share, symbol: psi_2}
  psi_2_seismic:
    key: seismic.traffic_share
    symbol: psi_2
    default: {is: 0.8, assumes: greatest_share}
    clause: {en: EN 1990 Table A1.1, el: EN 1990 Πίνακας A1.1}
    basis: assumed

formulas:
  stability_is_main:
    title: {en: The main verification is overall stability, el: Ο κύριος έλεγχος είναι η ολική ευστάθεια}
    clause: 11.5.1
    basis: secondary
    is: false
  stability_approach:
    title: {en: Design approach for overall stability, el: Τρόπος ανάλυσης της ολικής ευστάθειας}
    symbol: DA
    clause: 2.4.7.3.4
    basis: secondary
    is:
      given(declared_stability_approach): declared_stability_approach
      otherwise: approach
  overall:
    title: {en: Overall stability is being verified, el: Ελέγχεται η ολική ευστάθεια}
    clause: 11.5.1
    basis: secondary
    is: at(any_approach) or at(stability)
  design_case:
    is:
      at(any_approach): any_approach
      at(stability): stability
      otherwise: design
  shaking:
    is: at(quake)
  psi_Q:
    title: {en: Share of the variable loads, el: Συμμετοχή των μεταβλητών φορτίων}
    symbol: psi
    clause: EN 1990 6.4.3
    basis: secondary
    is:
      situation == "seismic": psi_2_seismic
      otherwise: 1

notices:
  traffic_share:
    when: given(declared_traffic_share) and declared_traffic_share < 0.8
    en: Only a share of {psi_2_seismic} of the variable load acts in the earthquake, against 0.8 by default.
    el: Στον σεισμό συμμετέχει μόνο το {psi_2_seismic} του μεταβλητού φορτίου, έναντι 0,8 της προεπιλογής.
