# The combinations of actions of EN 1990.
action: {en: Action, el: Δράση}
combination: {en: Combination, el: Συνδυασμός}
permanent_only: {en: permanent only, el: μόνο μόνιμες}
leading: {en: "{action} leading", el: "επικρατέστερη {action}"}
roles:
  en: each variable action leads in turn; accidental actions come one at a time, and seismic ones together
  el: κάθε μεταβλητή δράση λαμβάνεται διαδοχικά ως επικρατέστερη· οι τυχηματικές δράσεις λαμβάνονται μία κάθε φορά και οι σεισμικές όλες μαζί
earthquake_denied:
  en: A seismic action is declared. Write in_actions here.
  el: Δηλώνεται σεισμική δράση. Γράψτε εδώ in_actions.
no_seismic_action:
  en: No action is of kind seismic. Add the design seismic action, or write none here.
  el: Καμία δράση δεν είναι είδους seismic. Προσθέστε τη σεισμική δράση σχεδιασμού ή γράψτε εδώ none.
governing: {en: "Actions in the governing combination: {case}", el: "Δράσεις του δυσμενέστερου συνδυασμού: {case}"}
kind: {en: Kind, el: Είδος}
sum: {en: Sum, el: Άθροισμα}
adverse: {en: unfavourable, el: δυσμενής}
favourable: {en: favourable, el: ευνοϊκή}
left_out: {en: "Not in this combination: {actions}.", el: "Δεν συμμετέχουν στον συνδυασμό: {actions}."}
