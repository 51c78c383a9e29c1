works.new: {en: new embankment, el: νέο επίχωμα}
works.widening: {en: widening of an embankment, el: διαπλάτυνση επιχώματος}
works.repair: {en: repair of a slip, el: αποκατάσταση ολίσθησης}
peak: {en: peak, el: μέγιστη}
critical_state: {en: critical state, el: κρίσιμης κατάστασης}
residual: {en: residual, el: παραμένουσα}
steel.plain: {en: plain, el: χωρίς επικάλυψη}
steel.stainless: {en: stainless, el: ανοξείδωτος}
kind.wrapped: {en: layers wrapped round, el: αναδίπλωση οπλισμών}
kind.gabions: {en: gabions, el: συρματοκιβώτια}
kind.blocks: {en: precast blocks or panels, el: προκατασκευασμένα στοιχεία}
kind.steel_mesh: {en: steel mesh, el: μεταλλικό πλέγμα}
kind.shotcrete: {en: shotcrete, el: εκτοξευόμενο σκυρόδεμα}
soil.retained: {en: retained fill, el: οπίσθιο επίχωμα}
soil.foundation: {en: foundation, el: έδαφος θεμελίωσης}
kind.open: {en: no facing, el: χωρίς επένδυση}
erosion_protection.temporary_mat: {en: vegetation with a temporary mat, el: βλάστηση με προσωρινό πλέγμα}
erosion_protection.permanent_mat: {en: vegetation with a permanent mat, el: βλάστηση με μόνιμο πλέγμα}
erosion_protection.armour: {en: armour, el: θωράκιση}
# Rows of the rules' tables.
dry: {en: out of water, el: εκτός νερού}
wet: {en: in fresh water, el: σε γλυκό νερό}
from_3_m: {en: 3 m or higher, el: ύψος από 3 m}
under_3_m: {en: lower than 3 m, el: ύψος κάτω από 3 m}
75-85 flexible: {en: "75° to 85°, flexible facing, traffic", el: "75° έως 85°, εύκαμπτη επένδυση, με κυκλοφορία"}
65-75 rigid: {en: "65° to 75°, rigid facing, traffic", el: "65° έως 75°, άκαμπτη επένδυση, με κυκλοφορία"}
65-75 flexible: {en: "65° to 75°, flexible facing, no traffic", el: "65° έως 75°, εύκαμπτη επένδυση, χωρίς κυκλοφορία"}
55-65 flexible: {en: "55° to 65°, flexible facing, traffic", el: "55° έως 65°, εύκαμπτη επένδυση, με κυκλοφορία"}
45-65 rigid: {en: "45° to 65°, rigid facing, traffic", el: "45° έως 65°, άκαμπτη επένδυση, με κυκλοφορία"}
45-65 unloaded: {en: "45° to 65°, no traffic", el: "45° έως 65°, χωρίς κυκλοφορία"}
