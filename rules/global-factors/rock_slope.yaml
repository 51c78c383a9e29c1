format: 1
include: [common/planar_slide, common/wedge_slide, rock]
chapter: {en: Support, el: Μέτρα υποστήριξης}

checks:
  - id: planar.ec7
    grade: information
    for_each: [mechanism=plane, any_approach, water_level, block]
  - id: slope_wedge.ec7
    grade: information
    for_each: [mechanism=wedge, any_approach, water_level, block]
  - id: support.prestress_others
    like: support.prestress
    title: {en: Margin of prestressed support in the other mechanisms, el: Περιθώριο της προεντεταμένης υποστήριξης στους λοιπούς μηχανισμούς}
    for_each: [mechanism, water_level, block]
    require:
      not is_other: {not_applicable: {en: The main mechanism has a check of its own., el: Ο κύριος μηχανισμός ελέγχεται χωριστά.}}
      not is_prestressed: {not_applicable: not_prestressed}
      P_req > 0: F_req * P_req <= P_prov
      otherwise: {not_applicable: stands_alone}
