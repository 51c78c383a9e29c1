- structures: [pile, slope, soil_nail_wall, reinforced_slope, reinforced_earth_wall, embedded_wall]
  checks: [ec7.characteristic_value]
  title: {el: Χαρακτηριστικές τιμές από δοκιμές, en: Characteristic values from tests}
  text:
    el: Τα αποτελέσματα των δοκιμών κάθε εδάφους θεωρούνται ανεξάρτητα και κανονικά κατανεμημένα. Χαρακτηριστική τιμή είναι το κάτω όριο εμπιστοσύνης 95 % της μέσης τιμής τους· όπου κρίσιμη είναι η τοπική αστοχία, δεν υπερβαίνει το ποσοστημόριο 5 %. Η δηλωμένη αντοχή δεν πρέπει να είναι μεγαλύτερη.
    en: The results of each soil's tests are taken as independent and normally distributed. The characteristic value is the lower 95 % confidence bound of their mean; where a local failure governs, it is no more than the 5 % fractile. The declared strength must not exceed it.
