# How a report words the choices of a declaration. `KEY.CHOICE` wins over `CHOICE`.
none: {en: none, el: δεν υπάρχει}
design: {en: design, el: μελέτη}
as_built: {en: as built, el: όπως κατασκευάστηκε}
permanent: {en: permanent, el: μόνιμη}
variable: {en: variable, el: μεταβλητή}
other: {en: other, el: άλλο}
soil: {en: soil, el: έδαφος}
concrete: {en: concrete, el: σκυρόδεμα}
steel_strip: {en: steel strips, el: χαλύβδινα ελάσματα}
galvanised: {en: galvanised, el: επιψευδαργύρωση}
importance_category.S1: {en: Σ1, el: Σ1}
importance_category.S2: {en: Σ2, el: Σ2}
importance_category.S3: {en: Σ3, el: Σ3}
importance_category.S4: {en: Σ4, el: Σ4}
