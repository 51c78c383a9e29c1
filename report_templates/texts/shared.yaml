# Texts that several structures use.
layer: {en: Layer, el: Στρώση}
layer_n: {en: "layer {n}", el: "στρώση {n}"}
surcharge_n: {en: "surcharge {n}", el: "επιφόρτιση {n}"}
line_load_n: {en: "line load {n}", el: "γραμμικό φορτίο {n}"}
layer_geometry:
  en: from the declared layers; a tributary height runs between midpoints, or to the top or the base
  el: από τις δηλωμένες στάθμες του οπλισμού· η ζώνη επιρροής φτάνει στα μέσα των αποστάσεων, στη στέψη ή στη βάση
from_grading: {en: from the declared grading, el: από τη δηλωμένη διαβάθμιση}
passing: {en: "Share passing {size} mm", el: "Διερχόμενο από {size} mm"}
no_sieve: {en: "The grading has no sieve of {size} mm.", el: "Η διαβάθμιση δεν περιλαμβάνει κόσκινο {size} mm."}
section: {en: "Section, drawn to scale", el: "Διατομή, υπό κλίμακα"}
total: {en: Total, el: Σύνολο}
