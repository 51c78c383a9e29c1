# The joint runs on behind a tension crack, and the rock there may slide too, leaning on the rock in front.
format: 1
chapter: {en: Stability, el: Ευστάθεια}

notes:
  uncracked:
    when: not has_crack
    en: No tension crack is declared, so the planar slide is the whole block.
    el: Δεν δηλώνεται εφελκυστική ρωγμή, οπότε η επίπεδη ολίσθηση αφορά ολόκληρο το τέμαχος.

checks:
  - id: planar.whole_block
    like: planar.stability
    title: {en: "Sliding of the whole block, beyond the crack too", el: "Ολίσθηση ολόκληρου του τεμάχους, και πέρα από τη ρωγμή"}
    unless: [uncracked]
    for_each: [mechanism=whole, water_level, block]
  - id: planar.whole_block_seismic
    like: planar.stability
    title: {en: Sliding of the whole block in an earthquake, el: Ολίσθηση ολόκληρου του τεμάχους σε σεισμό}
    unless: [uncracked, no_earthquake]
    for_each: [mechanism=whole, quake, block]
  - id: planar.whole_block_probability
    like: planar.probability
    title: {en: "The whole block: probability of failure", el: "Ολόκληρο το τέμαχος: πιθανότητα αστοχίας"}
    chapter: {en: Reliability, el: Αξιοπιστία}
    unless: [uncracked, no_scatter]
    for_each: [mechanism=whole, area]
