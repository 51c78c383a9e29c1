bed: {en: Stratum, el: Στρώμα}
by_lost_area:
  en: from the declared section, as the even slope that takes as much soil from the mechanism as the real ground does
  el: από τη δηλωμένη διατομή, ως η ομοιόμορφη κλίση που αφαιρεί από τον μηχανισμό όσο έδαφος και το πραγματικό ανάγλυφο
