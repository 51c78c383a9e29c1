format: 1
title:
  en: OMOE (Greek road design guidelines), chapter 10, Reinforced fills
  el: ΟΜΟΕ, κεφάλαιο 10, Οπλισμένες επιχώσεις
cite: {en: OMOE, el: ΟΜΟΕ}
documents:
  - en: "OMOE chapter 10: the text was at hand, without its figures."
    el: "ΟΜΟΕ, κεφάλαιο 10: ήταν διαθέσιμο το κείμενο, χωρίς τα σχήματα."
  - en: "EAK 2000, circular E39/93 and EN 1998-5: not at hand; used as other texts quote them. Of EN 1992-1-1, EN 1997-1 and FHWA-NHI-10-024, the clauses whose basis is code were read in the text itself."
    el: "ΕΑΚ 2000, εγκύκλιος Ε39/93 και EN 1998-5: μη διαθέσιμα· εφαρμόζονται όπως τα παραθέτουν άλλα κείμενα. Από τα EN 1992-1-1, EN 1997-1 και FHWA-NHI-10-024, οι διατάξεις με βάση «κανονισμός» ελέγχθηκαν στο ίδιο το κείμενο."
