# The largest wedge of each block code round a tunnel.
format: 1
include: [common/rock, common/wedge, ec7/equilibrium]

notes:
  largest_wedge:
    en: Each wedge is the largest that its three joints can cut out of a long tunnel, within any declared persistence. Smaller wedges, wedges in the face of the tunnel, and blocks between more than three joints, such as slabs under bedding, are not calculated.
    el: Κάθε σφήνα είναι η μεγαλύτερη που μπορούν να σχηματίσουν οι τρεις ασυνέχειές της σε επιμήκη σήραγγα, εντός της τυχόν δηλωμένης εμμονής τους. Δεν υπολογίζονται μικρότερες σφήνες, σφήνες στο μέτωπο της σήραγγας, ούτε τεμάχη μεταξύ περισσότερων από τρεις ασυνεχειών, όπως πλάκες κάτω από στρώση.
  factors_of_slopes:
    en: No traditional factor is prescribed for wedges round a tunnel, so those of slopes are required.
    el: Δεν ορίζεται ενιαίος συντελεστής για σφήνες σηράγγων, οπότε απαιτούνται εκείνοι των πρανών.

inputs:
  V_least: analysis.least_volume

formulas:
  restrained: {is: true}  # a wedge that moves is lost, so no behaviour factor lowers the earthquake
  any_trend: {is: true}
  F_req: {basis: assumed, assumes: factors_of_slopes}
  W:
    title: {en: Weight of the wedge, el: Βάρος της σφήνας}
    clause: &blocks Goodman & Shi (1985)
    basis: secondary
    assumes: largest_wedge
    is: gamma_rock * V_b
  U_j:
    title: {en: Water force on the joint, el: Δύναμη νερού στην ασυνέχεια}
    symbol: U
    clause: *blocks
    basis: secondary
    is: u_j * a_j

notices:
  small_wedges:
    when: given(V_least)
    en: "Wedges of less than {V_least} are left out of every check."
    el: "Σφήνες μικρότερες από {V_least} αγνοούνται σε όλους τους ελέγχους."
