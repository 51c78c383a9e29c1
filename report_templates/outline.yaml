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
  soil.cohesion_cap, wedge.surcharge_limit, wedge.bolt_length, ec7.pile.unit_resistance, anchor.lock_off, anchor.cover,
  internal.anchored_length,
  soil.design_strength, reinforcement.design_strength, reinforcement.allowable_strength, internal.min_embedment,
  slope.pile_spacing, deformation.surcharge,
]

# Where a code makes one of these only information, its result is listed and not worked.
alternatives: [
  planar.stability, planar.ec7, slope_wedge.stability, slope_wedge.ec7, wedge.stability, wedge.ec7,
  slope_wedge.screening, support.mean_grid,
]

# The description of the works. {key} is a declared value and {#key} the number of entries of a list. A sentence is
# left out unless all of these are declared, and each key of its `when` has that value or, for `given`, any; for `absent`, none.
works:
  reinforced_earth_wall:
    - en: The reinforced earth wall is {geometry.height} high, of which {geometry.embedment} lie below the ground in front.
      el: Ο τοίχος οπλισμένης γης έχει ύψος {geometry.height}, από τα οποία {geometry.embedment} βρίσκονται κάτω από το έδαφος μπροστά του.
    - {en: "Above it the ground rises by {geometry.backslope_height}, at {geometry.backslope}.", el: "Πάνω από τον τοίχο το έδαφος ανέρχεται κατά {geometry.backslope_height}, με κλίση {geometry.backslope}."}
    - &layers
      en: "Its reinforcement is: {reinforcement.kind}; number of layers: {#reinforcement.layers}."
      el: "Είδος οπλισμού: {reinforcement.kind}· πλήθος στρώσεων: {#reinforcement.layers}."
    - &fills
      en: The angle of friction is {soils.reinforced.friction_angle} in the reinforced fill and {soils.retained.friction_angle} in the retained fill.
      el: Η γωνία τριβής είναι {soils.reinforced.friction_angle} στο οπλισμένο και {soils.retained.friction_angle} στο οπίσθιο επίχωμα.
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
      el: Το οπλισμένο πρανές έχει ύψος {geometry.height} και η πρόσοψή του σχηματίζει γωνία {geometry.face_angle} με την οριζόντια.
    - {when: {works: widening}, en: It widens an existing embankment., el: Διαπλατύνει υφιστάμενο επίχωμα.}
    - {when: {works: repair}, en: It repairs a slip., el: Αποκαθιστά ολίσθηση.}
    - *layers
    - {en: "Secondary layers {reinforcement.secondary.length} long lie at the face.", el: "Στην πρόσοψη τοποθετούνται δευτερεύοντες οπλισμοί μήκους {reinforcement.secondary.length}."}
    - {en: "The face is finished with: {facing.kind}.", el: "Διαμόρφωση της πρόσοψης: {facing.kind}."}
    - en: The angle of friction is {soils.reinforced.friction_angle} in the reinforced soil and {soils.retained.friction_angle} behind it.
      el: Η γωνία τριβής είναι {soils.reinforced.friction_angle} στο οπλισμένο και {soils.retained.friction_angle} στο οπίσθιο επίχωμα.
    - *foundation
    - {when: {surcharges: given}, en: The ground carries the surcharges drawn., el: Το έδαφος φέρει τις επιφορτίσεις που σχεδιάζονται.}
  soil_nail_wall:
    - when: {service: permanent}
      en: A permanent cut {geometry.height} high is held by soil nails, and is dug in stages from the top down.
      el: Μόνιμο όρυγμα ύψους {geometry.height} αντιστηρίζεται με εδαφοηλώσεις και εκσκάπτεται κατά φάσεις, από πάνω προς τα κάτω.
    - when: {service: temporary}
      en: A temporary cut {geometry.height} high is held by soil nails, and is dug in stages from the top down.
      el: Προσωρινό όρυγμα ύψους {geometry.height} αντιστηρίζεται με εδαφοηλώσεις και εκσκάπτεται κατά φάσεις, από πάνω προς τα κάτω.
    - en: "The nails are bars of {reinforcement.bar_diameter} and {reinforcement.yield_strength}, in holes of {reinforcement.hole_diameter}; number of rows: {#reinforcement.layers}."
      el: "Οι ήλοι είναι ράβδοι διαμέτρου {reinforcement.bar_diameter}, με όριο διαρροής {reinforcement.yield_strength}, σε διατρήματα {reinforcement.hole_diameter}· πλήθος σειρών: {#reinforcement.layers}."
    - {en: "Their protection against corrosion is: {reinforcement.protection}.", el: "Αντιδιαβρωτική προστασία: {reinforcement.protection}."}
    - en: The temporary facing is {facing.temporary.thickness} thick.
      el: Η προσωρινή επένδυση έχει πάχος {facing.temporary.thickness}.
    - en: The permanent facing is {facing.permanent.thickness} thick.
      el: Η μόνιμη επένδυση έχει πάχος {facing.permanent.thickness}.
    - {en: "A tier {geometry.upper_tier.height} high stands above it.", el: "Πάνω από τον τοίχο υπάρχει βαθμίδα ύψους {geometry.upper_tier.height}."}
    - {when: {surcharges: given}, en: The ground carries the surcharges drawn., el: Το έδαφος φέρει τις επιφορτίσεις που σχεδιάζονται.}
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
    - {en: "Rows of reinforcing members: {#reinforcement.members}.", el: "Σειρές στοιχείων οπλισμού: {#reinforcement.members}."}
    - {en: "Rows of piles that hold it: {#piles}.", el: "Σειρές πασσάλων που το συγκρατούν: {#piles}."}
    - en: It has slipped before, on a surface with a residual friction angle of {existing_slip.friction_angle}.
      el: Έχει ολισθήσει στο παρελθόν, σε επιφάνεια με παραμένουσα γωνία τριβής {existing_slip.friction_angle}.
    - {en: "A tension crack {tension_crack.depth} deep is allowed for.", el: "Λαμβάνεται εφελκυστική ρωγμή βάθους {tension_crack.depth}."}
    - {when: {surcharges: given}, en: The ground carries the surcharges drawn., el: Το έδαφος φέρει τις επιφορτίσεις που σχεδιάζονται.}
  pile:
    - {en: "A single {pile.installation} is checked under axial load.", el: "Ελέγχεται σε αξονική φόρτιση μεμονωμένος {pile.installation}."}
    - en: It is {pile.length} long and {pile.diameter} in diameter.
      el: Έχει μήκος {pile.length} και διάμετρο {pile.diameter}.
    - {en: "Static load tests in compression: {#resistance.load_tests}.", el: "Στατικές δοκιμαστικές φορτίσεις σε θλίψη: {#resistance.load_tests}."}
    - {en: "Static load tests in tension: {#resistance.tension_tests}.", el: "Στατικές δοκιμαστικές φορτίσεις σε εφελκυσμό: {#resistance.tension_tests}."}
    - en: "Ground profiles at which its resistance was calculated elsewhere: {#resistance.profiles}."
      el: "Εδαφικές τομές στις οποίες η αντοχή του έχει υπολογιστεί χωριστά: {#resistance.profiles}."
    - when: {resistance.unit_resistances: given}
      en: Its resistance is calculated from declared unit resistances.
      el: Η αντοχή του υπολογίζεται από δηλωμένες μοναδιαίες αντιστάσεις.
    - when: {strata: given}
      en: Its resistance is calculated from the strata, by the empirical tables of DIN 4014.
      el: Η αντοχή του υπολογίζεται από τις εδαφικές στρώσεις, με τους εμπειρικούς πίνακες του DIN 4014.
    - {when: {soundings: given}, en: "Its resistance is calculated at each sounding, by the empirical tables of DIN 4014.", el: "Η αντοχή του υπολογίζεται σε κάθε ερευνητική τομή, με τους εμπειρικούς πίνακες του DIN 4014."}
    - {en: "The groundwater stands {water.depth} below the head.", el: "Το υπόγειο νερό βρίσκεται σε βάθος {water.depth} από την κεφαλή."}
  limit_state:
    - en: "Actions and resistances found elsewhere are combined and compared here. Number of verifications: {#verifications}."
      el: "Δράσεις και αντιστάσεις που έχουν υπολογιστεί χωριστά συνδυάζονται και συγκρίνονται εδώ. Πλήθος ελέγχων: {#verifications}."
  rock_plane:
    - &face
      en: The rock face is {geometry.height} high. It dips at {geometry.face.dip} towards {geometry.face.dip_direction}.
      el: Το βραχώδες πρανές έχει ύψος {geometry.height}, κλίση {geometry.face.dip} και διεύθυνση κλίσης {geometry.face.dip_direction}.
    - en: "The rock weighs {rock.unit_weight}. Sets of joints: {#joints}."
      el: "Ο βράχος έχει φαινόμενο βάρος {rock.unit_weight}. Οικογένειες ασυνεχειών: {#joints}."
    - {when: {tension_crack: given}, en: A tension crack is allowed for., el: Λαμβάνεται υπόψη εφελκυστική ρωγμή.}
    - {en: "The water in it is {tension_crack.water_depth} deep.", el: "Το νερό μέσα της έχει ύψος {tension_crack.water_depth}."}
    - &wet_joints {when: {water: by_joint}, en: The water pressure is declared for each joint., el: Η πίεση του νερού δηλώνεται ανά ασυνέχεια.}
    - &unsupported {when: {support: absent}, en: No support is counted on., el: Δεν λαμβάνονται υπόψη μέτρα υποστήριξης.}
    - &passive
      when: {support.bolts.0.prestress: absent}
      en: It is held by passive bolts {support.bolts.0.length} long, on a grid of {support.bolts.0.horizontal_spacing} by {support.bolts.0.vertical_spacing}.
      el: Υποστηρίζεται με παθητικούς ήλους μήκους {support.bolts.0.length}, σε κάναβο {support.bolts.0.horizontal_spacing} επί {support.bolts.0.vertical_spacing}.
    - &active
      en: It is held by anchors {support.bolts.0.length} long, prestressed to {support.bolts.0.prestress}, on a grid of {support.bolts.0.horizontal_spacing} by {support.bolts.0.vertical_spacing}.
      el: Υποστηρίζεται με αγκύρια μήκους {support.bolts.0.length} και προέντασης {support.bolts.0.prestress}, σε κάναβο {support.bolts.0.horizontal_spacing} επί {support.bolts.0.vertical_spacing}.
    - &grids
      en: "A second grid has bolts {support.bolts.1.length} long; grids in all: {#support.bolts}."
      el: "Δεύτερος κάναβος έχει ήλους μήκους {support.bolts.1.length}· σύνολο κανάβων: {#support.bolts}."
    - &shotcrete
      en: The shotcrete is {support.shotcrete.thickness} thick.
      el: Το εκτοξευόμενο σκυρόδεμα έχει πάχος {support.shotcrete.thickness}.
    - &pressure {when: {support.pressure: given}, en: A declared support pressure is counted on., el: Λαμβάνεται υπόψη δηλωμένη πίεση υποστήριξης.}
  rock_wedge:
    - *face
    - when: {geometry.height_along: intersection}
      en: The height is measured to where a wedge's line of intersection meets the upper surface.
      el: Το ύψος μετριέται έως το σημείο όπου η ευθεία τομής της σφήνας συναντά την άνω επιφάνεια.
    - &joints
      en: "The rock weighs {rock.unit_weight}, and has {#joints} sets of joints."
      el: "Ο βράχος έχει φαινόμενο βάρος {rock.unit_weight} και {#joints} οικογένειες ασυνεχειών."
    - {when: {water.saturated: "True"}, en: The slope is taken to be saturated., el: Το πρανές θεωρείται κορεσμένο.}
    - *wet_joints
    - *unsupported
    - *passive
    - *active
    - *grids
    - *shotcrete
    - *pressure
  tunnel_wedge:
    - en: The wedges that the joints can free around a tunnel are checked.
      el: Ελέγχονται οι βραχοσφήνες που σχηματίζουν οι ασυνέχειες γύρω από σήραγγα.
    - en: The tunnel is arched, {geometry.arch.width} wide and {geometry.arch.height} high.
      el: Η διατομή της είναι θολωτή, πλάτους {geometry.arch.width} και ύψους {geometry.arch.height}.
    - en: The tunnel is rectangular, {geometry.rectangle.width} wide and {geometry.rectangle.height} high.
      el: Η διατομή της είναι ορθογωνική, πλάτους {geometry.rectangle.width} και ύψους {geometry.rectangle.height}.
    - {en: "The tunnel is circular, {geometry.circle.diameter} in diameter.", el: "Η διατομή της είναι κυκλική, διαμέτρου {geometry.circle.diameter}."}
    - en: Its axis trends {geometry.trend} and plunges {geometry.plunge}.
      el: Ο άξονάς της έχει διεύθυνση {geometry.trend} και βύθιση {geometry.plunge}.
    - *joints
    - *wet_joints
    - *unsupported
    - en: It is held by bolts {support.bolts.0.length} long, {support.bolts.0.circumferential_spacing} apart round the section and {support.bolts.0.longitudinal_spacing} along it.
      el: Υποστηρίζεται με ήλους μήκους {support.bolts.0.length}, ανά {support.bolts.0.circumferential_spacing} στην περίμετρο και ανά {support.bolts.0.longitudinal_spacing} κατά μήκος.
    - {en: "They are prestressed to {support.bolts.0.prestress}.", el: "Οι ήλοι έχουν προένταση {support.bolts.0.prestress}."}
    - *grids
    - *shotcrete
    - *pressure
  all:
    - {en: "Levels of anchors: {#anchors}.", el: "Στάθμες αγκυρίων: {#anchors}."}
    - {when: {soils: absent}, en: "Number of strata: {#strata}.", el: "Πλήθος εδαφικών στρωμάτων: {#strata}."}
    - {when: {soils: given}, en: "Natural strata besides the foundation soil: {#strata}.", el: "Φυσικά στρώματα πέρα από το έδαφος θεμελίωσης: {#strata}."}
    - {when: {water: none}, en: It is declared that there is no water., el: Δηλώνεται ότι δεν υπάρχει νερό.}
    - {when: {water.piezometric_line: given}, en: The groundwater follows the line drawn., el: Το υπόγειο νερό ακολουθεί τη σχεδιασμένη πιεζομετρική γραμμή.}
    - {when: {seismic: none}, en: No earthquake is considered., el: Δεν λαμβάνεται υπόψη σεισμός.}
    - {en: "The site lies in seismic zone {seismic.zone}.", el: "Η θέση ανήκει στη ζώνη σεισμικής επικινδυνότητας {seismic.zone}."}
    - {en: "The horizontal seismic coefficient is {seismic.kh}.", el: "Ο οριζόντιος σεισμικός συντελεστής είναι {seismic.kh}."}
    - {en: "The design life is {design_life}.", el: "Η διάρκεια ζωής σχεδιασμού είναι {design_life}."}
