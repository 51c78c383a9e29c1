# What wedges in slopes and round tunnels share.
format: 1
chapter: {en: Joints, el: Ασυνέχειες}

notes:
  block_without_end:
    when: any_unbounded and not attested("joints.endless_blocks")
    supply: [attestations.joints.endless_blocks]

formulas:
  faces_up:
    title: {en: The wedge lies in a floor, el: Η σφήνα βρίσκεται σε δάπεδο}
    clause: EN 1997-1 2.4.7.4
    basis: assumed
    is: psi_exposed <= 45 deg

checks:
  - id: joints.endless_blocks
    title: {en: Blocks without end, el: Τεμάχη απεριόριστου μήκους}
    clause: Goodman & Shi (1985)
    basis: assumed
    unless:
      - {when: not any_unbounded, en: The joints cut out no block without end., el: Οι ασυνέχειες δεν σχηματίζουν τέμαχος απεριόριστου μήκους.}
    attest:
      en: A separate calculation shows that the blocks without end, which the checks of stability name, have the required safety and reliability.
      el: Χωριστός υπολογισμός αποδεικνύει ότι τα τεμάχη απεριόριστου μήκους, τα οποία κατονομάζουν οι έλεγχοι ευστάθειας, έχουν την απαιτούμενη ασφάλεια και αξιοπιστία.
