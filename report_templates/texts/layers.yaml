# The layers of a DXF file that we write. An import knows each by its name.
ground: {en: GROUND, el: ΕΔΑΦΟΣ}
soil: {en: SOIL, el: ΣΤΡΩΣΗ}
fill: {en: REINFORCED FILL, el: ΟΠΛΙΣΜΕΝΟ ΕΠΙΧΩΜΑ}
base: {en: BASE, el: ΒΑΣΗ}
water: {en: WATER, el: ΝΕΡΟ}
own_water: {en: WATER OF SOIL, el: ΝΕΡΟ ΣΤΡΩΣΗΣ}
flood: {en: FLOOD, el: ΠΛΗΜΜΥΡΑ}
wall: {en: WALL, el: ΤΟΙΧΟΣ}
member: {en: REINFORCEMENT, el: ΟΠΛΙΣΜΟΣ}
anchor: {en: ANCHORS, el: ΑΓΚΥΡΙΑ}
prop: {en: PROPS, el: ΑΝΤΗΡΙΔΕΣ}
pile: {en: PILES, el: ΠΑΣΣΑΛΟΙ}
load: {en: LOADS, el: ΦΟΡΤΙΑ}
critical: {en: CRITICAL SURFACE, el: ΚΡΙΣΙΜΗ ΕΠΙΦΑΝΕΙΑ}
slip: {en: SLIP SURFACE, el: ΕΠΙΦΑΝΕΙΑ ΟΛΙΣΘΗΣΗΣ}
other: {en: SECTION, el: ΔΙΑΤΟΜΗ}
text: {en: TEXT, el: ΚΕΙΜΕΝΟ}
