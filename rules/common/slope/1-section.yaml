# What every code shares for a slope. A code gives the factors with which the section is calculated:
#   f_phi, f_c, f_cu   divide tan(phi), c and c_u          f_W        multiplies the weights of soil and water
#   f_G, f_Q           multiply the loads on the ground    f_T        divides the forces of a member
#   F_req              the least factor of safety of that section
#   met                whether the declared analysis, static or seismic, meets it
format: 1
include: [common/seismic, common/ground]

notes:
  hard_base:
    en: No surface passes below the base. Unless the base is attested, the independent search is repeated with the lowest stratum continued.
    el: Καμία επιφάνεια δεν περνά κάτω από το υπόβαθρο. Αν αυτό δεν βεβαιώνεται, η ανεξάρτητη αναζήτηση επαναλαμβάνεται με την κατώτερη στρώση να συνεχίζεται βαθύτερα.
  least_depth:
    en: Slides shallower than a least depth are left out beside loads and between members, where the methods of slices describe a local failure of the surface and not of the slope.
    el: Κοντά σε φορτία και ανάμεσα στα στοιχεία οπλισμού δεν εξετάζονται ολισθήσεις ρηχότερες από ένα ελάχιστο βάθος, όπου οι μέθοδοι λωρίδων περιγράφουν τοπική αστοχία της επιφάνειας και όχι του πρανούς.
  pseudo_static:
    en: The earthquake is pseudo-static and acts on the soil and the loads, not on ponded water. Pore pressures and strengths stay as declared; any topographic amplification must be in the declared action.
    el: Ο σεισμός εξετάζεται ψευδοστατικά και δρα στο έδαφος και στα φορτία, όχι στο ελεύθερο νερό. Οι πιέσεις πόρων και οι αντοχές μένουν όπως δηλώθηκαν· τυχόν τοπογραφική ενίσχυση πρέπει να περιέχεται στη δηλωμένη δράση.

axes:
  drainage:
    title: {en: Drainage, el: Συνθήκες στράγγισης}
    items:
      only: {silent: true, when: not two_strengths}
      drained: {label: {en: drained, el: στραγγισμένες}, when: two_strengths}
      undrained: {label: {en: undrained, el: αστράγγιστες}, when: two_strengths}
  water_level:
    title: {en: Water level, el: Στάθμη νερού}
    items:
      only: {silent: true, when: not has_flood}
      usual: {label: {en: usual water, el: συνήθης στάθμη}, when: has_flood}
      extreme: {label: {en: extreme water, el: ανώτατη στάθμη}, when: has_flood}

inputs:
  has_flood: water.extreme_piezometric_line
  has_crack: tension_crack
  has_surcharges: surcharges
  has_line_loads: line_loads
  reinforced: reinforcement
  seepage: {key: water.seepage, default: '"hydrostatic"', clause: &slices {en: Methods of slices, el: Μέθοδοι λωρίδων}, basis: secondary}
  q_w: {key: seismic.behaviour_factor, default: 1, clause: {en: EAK 2000 5.3, el: ΕΑΚ 2000 5.3}, basis: assumed}
  r_wall: {default: 2, clause: EN 1998-5 4.1.3.3, basis: assumed}

formulas:
  undrained:
    title: {en: Undrained strengths apply, el: Ισχύουν οι αστράγγιστες αντοχές}
    clause: *slices
    basis: secondary
    is: drainage == "undrained"
  flooded:
    title: {en: The extreme water level applies, el: Ισχύει η ανώτατη στάθμη νερού}
    clause: *slices
    basis: secondary
    is: at(water_level) and water_level == "extreme"
  d_local:
    title: {en: Depth of a local failure, el: Βάθος τοπικής αστοχίας}
    symbol: d_0
    clause: &limits {en: Limits of the search, el: Όρια της αναζήτησης}
    basis: assumed
    assumes: least_depth
    is:
      H > 0: min(0.5 m, H / 20)
      otherwise: min(0.5 m, B / 100)
  d_min:
    title: {en: Least depth of the surfaces searched, el: Ελάχιστο βάθος των επιφανειών της αναζήτησης}
    clause: *limits
    basis: assumed
    is:
      reinforced and given(S_v): max(d_local, min(1.25 * S_v, 2 m, H / 4))
      reinforced or has_surcharges or has_line_loads: d_local
      otherwise: 0 m

notices:
  parallel_seepage:
    when: seepage == "parallel"
    en: Seepage is declared parallel to the piezometric line, which lowers the pore pressures by cos² of its slope.
    el: Η ροή δηλώνεται παράλληλη στην πιεζομετρική γραμμή, οπότε οι πιέσεις πόρων μειώνονται κατά το cos² της κλίσης της.
