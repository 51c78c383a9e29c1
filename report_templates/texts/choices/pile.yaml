installation.driven: {en: driven pile, el: εμπηγνυόμενος πάσσαλος}
installation.bored: {en: bored pile, el: έγχυτος πάσσαλος}
installation.cfa: {en: continuous flight auger pile, el: πάσσαλος ελικοειδούς διάτρησης (CFA)}
compression: {en: compression, el: θλίψη}
tension: {en: tension, el: εφελκυσμός}
