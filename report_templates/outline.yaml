# Limits on dimensions, materials and scope. Each takes one line of the report; every other check is a limit state.
detailing: [
  scope.*, layout.*, geometry.*, fill.*, construction.*, testing.*, drainage.*, durability.*, loads.*, joints.*,
  wall_friction.*, earth_pressure.domain, ciria.method, ciria.wall_friction,
  ec7.category, ec7.design_approach, ground.strata, ground.ponds, ground.artesian, ground.suitability, water.fresh,
  facing.concrete_strength, facing.min_steel, facing.block_spacing, facing.block_tests, facing.tolerances,
  facing.erection_age, facing.retention, facing.stud_heads, facing.reinforcement_ratio, facing.ekos_*, facing.thickness,
  facing.bearing_plate, facing.embedment, facing.joint*, face.spacing, face.secondary_length, face.erosion,
  abutment.min_length, abutment.bearing_setback, abutment.seat_clearance, abutment.cornice_joint, abutment.bedding_*,
  nail.grout*, nail.hole_diameter, nail.bar, nail.centralizers, nail.bond_range, slope.member_spacing,
  corrosion.protection, corrosion.aggressiveness*, deformation.influence_zone, deformation.creep,
  soil.cohesion_cap, wedge.surcharge_limit, support.prestress*, anchor.lock_off, anchor.cover, internal.anchored_length,
]

# The description of the works. {key} is a declared value and {#key} the number of entries of a list. A sentence is
# left out unless all of these are declared, and each key of its `when` has that value or, for `given`, any; for `absent`, none.
works:
  reinforced_earth_wall:
    - en: The reinforced earth wall is {geometry.height} high, of which {geometry.embedment} lie below the ground in front.
      el: Ο τοίχος οπλισμένης γης έχει ύψος {geometry.height}, από τα οποία {geometry.embedment} βρίσκονται κάτω από το έδαφος μπροστά του.
    - &layers
      en: "Its reinforcement is: {reinforcement.kind}; number of layers: {#reinforcement.layers}."
      el: "Είδος οπλισμού: {reinforcement.kind}· πλήθος στρώσεων: {#reinforcement.layers}."
    - &fills
      en: The angle of friction is {soils.reinforced.friction_angle} in the reinforced fill and {soils.retained.friction_angle} in the retained fill.
      el: Η γωνία τριβής είναι {soils.reinforced.friction_angle} στο οπλισμένο και {soils.retained.friction_angle} στο αντιστηριζόμενο επίχωμα.
    - &foundation
      en: The foundation soil has an angle of friction of {soils.foundation.friction_angle}.
      el: Το έδαφος θεμελίωσης έχει γωνία τριβής {soils.foundation.friction_angle}.
    - {en: "The facing is of panels {facing.thickness} thick.", el: "Η όψη αποτελείται από πετάσματα πάχους {facing.thickness}."}
    - {when: {facing.blocks: given}, en: The facing is of modular blocks., el: Η όψη αποτελείται από προκατασκευασμένα τεμάχια.}
    - {en: "Tiers that stand on it: {#tiers}.", el: "Υπερκείμενες βαθμίδες: {#tiers}."}
    - {en: "A second wall stands back to back with it, with the faces {back_to_back.width} apart.", el: "Με δεύτερο τοίχο σχηματίζει έργο διπλής όψης, πλάτους {back_to_back.width}."}
    - {en: "It carries a bridge, on a seat {abutment.seat_width} wide.", el: "Φέρει γέφυρα, με έδραση πλάτους {abutment.seat_width}."}
    - {en: "The water stands {water.depth_behind} below the top behind the wall.", el: "Το νερό πίσω από τον τοίχο βρίσκεται σε βάθος {water.depth_behind} από τη στέψη."}
    - {when: {water.drawdown: given}, en: The level in front may fall rapidly., el: Η στάθμη εμπρός μπορεί να πέσει απότομα.}
    - {en: "The works are of category {category}.", el: "Το έργο ανήκει στην κατηγορία {category}."}
  reinforced_slope:
    - en: The reinforced slope is {geometry.height} high, and its face stands at {geometry.face_angle} to the horizontal.
      el: Το οπλισμένο πρανές έχει ύψος {geometry.height} και η παρειά του σχηματίζει γωνία {geometry.face_angle} με την οριζόντια.
    - *layers
    - *fills
    - *foundation
  soil_nail_wall:
    - en: The cut is {geometry.height} high and is held by soil nails.
      el: Το όρυγμα έχει ύψος {geometry.height} και αντιστηρίζεται με εδαφοηλώσεις.
    - en: "The nails are bars of {reinforcement.bar_diameter} in holes of {reinforcement.hole_diameter}; number of rows: {#reinforcement.layers}."
      el: "Οι ήλοι είναι ράβδοι διαμέτρου {reinforcement.bar_diameter} σε οπές {reinforcement.hole_diameter}· πλήθος σειρών: {#reinforcement.layers}."
    - en: The temporary facing is {facing.temporary.thickness} thick.
      el: Η προσωρινή επένδυση έχει πάχος {facing.temporary.thickness}.
    - en: The permanent facing is {facing.permanent.thickness} thick.
      el: Η μόνιμη επένδυση έχει πάχος {facing.permanent.thickness}.
  embedded_wall:
    - {when: {anchors: absent, props: absent}, en: The structure is a cantilever retaining wall., el: Το έργο είναι τοίχος αντιστήριξης τύπου προβόλου.}
    - {when: {anchors: given}, en: "The structure is an anchored retaining wall, dug in stages.", el: "Το έργο είναι αγκυρωμένος τοίχος αντιστήριξης, με εκσκαφή κατά φάσεις."}
    - {when: {anchors: absent, props: given}, en: "The structure is a propped retaining wall, dug in stages.", el: "Το έργο είναι τοίχος αντιστήριξης με αντηρίδες, με εκσκαφή κατά φάσεις."}
    - en: It retains an excavation {geometry.height} deep, and reaches {geometry.embedment} below its floor.
      el: Αντιστηρίζει εκσκαφή βάθους {geometry.height} και έχει έμπηξη {geometry.embedment} κάτω από τον πυθμένα της.
    - {en: "Its material is {wall.material}.", el: "Υλικό του τοίχου: {wall.material}."}
    - en: It is made of piles of {wall.piles.diameter}, at centres of {wall.piles.spacing}.
      el: Αποτελείται από πασσάλους διαμέτρου {wall.piles.diameter}, σε αξονικές αποστάσεις {wall.piles.spacing}.
    - {en: "Levels of props: {#props}.", el: "Στάθμες αντηρίδων: {#props}."}
    - en: The water stands {water.depth_behind} below the top behind the wall, and {water.depth_in_front} below it in front.
      el: Το νερό βρίσκεται σε βάθος {water.depth_behind} από τη στέψη πίσω από τον τοίχο και {water.depth_in_front} μπροστά του.
    - {en: "The earth pressures follow {earth_pressure.theory}.", el: "Θεωρία των ωθήσεων γαιών: {earth_pressure.theory}."}
  slope:
    - en: The overall stability of a slope is checked in the section drawn below.
      el: Ελέγχεται η ολική ευστάθεια πρανούς στη διατομή που σχεδιάζεται παρακάτω.
    - {en: "Rows of reinforcing members: {#reinforcement.members}.", el: "Σειρές στοιχείων ενίσχυσης: {#reinforcement.members}."}
  pile:
    - en: A pile {pile.length} long and {pile.diameter} in diameter is checked under axial load.
      el: Ελέγχεται σε αξονική φόρτιση πάσσαλος μήκους {pile.length} και διαμέτρου {pile.diameter}.
  limit_state:
    - en: "Actions and resistances found elsewhere are combined and compared here. Number of verifications: {#verifications}."
      el: "Δράσεις και αντιστάσεις που έχουν υπολογιστεί αλλού συνδυάζονται και συγκρίνονται εδώ. Πλήθος ελέγχων: {#verifications}."
  rock_plane: &rock_face
    - en: The rock face is {geometry.height} high. It dips at {geometry.face.dip} towards {geometry.face.dip_direction}.
      el: Το βραχώδες πρανές έχει ύψος {geometry.height}, κλίση {geometry.face.dip} και διεύθυνση κλίσης {geometry.face.dip_direction}.
    - &joints
      en: "The rock weighs {rock.unit_weight}; number of joint sets: {#joints}."
      el: "Ο βράχος έχει φαινόμενο βάρος {rock.unit_weight}· πλήθος συστημάτων ασυνεχειών: {#joints}."
    - &bolts {when: {support.bolts: given}, en: It is supported by rock bolts., el: Υποστηρίζεται με αγκύρια βράχου.}
  rock_wedge: *rock_face
  tunnel_wedge:
    - en: The wedges that the joints can free around a tunnel are checked.
      el: Ελέγχονται οι σφήνες που μπορούν να ελευθερώσουν οι ασυνέχειες γύρω από σήραγγα.
    - en: The tunnel is {geometry.arch.width} wide and {geometry.arch.height} high.
      el: Η σήραγγα έχει πλάτος {geometry.arch.width} και ύψος {geometry.arch.height}.
    - en: Its axis trends {geometry.trend} and plunges {geometry.plunge}.
      el: Ο άξονάς της έχει διεύθυνση {geometry.trend} και βύθιση {geometry.plunge}.
    - *joints
    - *bolts
    - en: The shotcrete is {support.shotcrete.thickness} thick.
      el: Το εκτοξευόμενο σκυρόδεμα έχει πάχος {support.shotcrete.thickness}.
  all:
    - {en: "Levels of anchors: {#anchors}.", el: "Στάθμες αγκυρίων: {#anchors}."}
    - {en: "Number of strata: {#strata}.", el: "Πλήθος εδαφικών στρωμάτων: {#strata}."}
    - {when: {water: none}, en: It is declared that there is no water., el: Δηλώνεται ότι δεν υπάρχει νερό.}
    - {when: {water.piezometric_line: given}, en: The groundwater follows the line drawn., el: Το υπόγειο νερό ακολουθεί τη σχεδιασμένη πιεζομετρική γραμμή.}
    - {when: {seismic: none}, en: No earthquake is considered., el: Δεν λαμβάνεται υπόψη σεισμός.}
    - {en: "The site lies in seismic zone {seismic.zone}.", el: "Η θέση ανήκει στη ζώνη σεισμικής επικινδυνότητας {seismic.zone}."}
    - {en: "The horizontal seismic coefficient is {seismic.kh}.", el: "Ο οριζόντιος σεισμικός συντελεστής είναι {seismic.kh}."}
    - {en: "The design life is {design_life}.", el: "Η διάρκεια ζωής σχεδιασμού είναι {design_life}."}
