method:
  en: From the top down, each column passes on the greater of the forces that stop it toppling and sliding. Both frictions are divided until the toe just needs no force.
  el: Από πάνω προς τα κάτω, κάθε στήλη μεταβιβάζει τη μεγαλύτερη από τις δυνάμεις που αποτρέπουν την ανατροπή και την ολίσθησή της. Οι δύο τριβές απομειώνονται ώσπου ο πόδας μόλις να μη χρειάζεται δύναμη.
no_columns:
  en: The face is no steeper than the bases of the columns, so it exposes none.
  el: Το μέτωπο δεν είναι πιο απότομο από τις βάσεις των στηλών, οπότε δεν αποκαλύπτει καμία.
too_many:
  en: "The layers make more than {most} columns, which bend rather than topple as blocks."
  el: "Οι στρώσεις σχηματίζουν περισσότερες από {most} στήλες, που κάμπτονται αντί να ανατρέπονται ως τεμάχη."
caption:
  en: "{count} columns on the least favourable base, of {dip}°, calculated with friction angles of {side}° on their sides and {base}° on their bases. The crest is raised to the top of a whole column."
  el: "{count} στήλες στη δυσμενέστερη βάση, κλίσης {dip}°, με γωνίες τριβής υπολογισμού {side}° στις παρειές και {base}° στις βάσεις τους. Η στέψη ανυψώνεται ως την κορυφή ακέραιης στήλης."
stable: {en: stable, el: ευσταθής}
toppling: {en: toppling, el: ανατροπή}
sliding: {en: sliding, el: ολίσθηση}
base: {en: Stepped base, el: Βαθμιδωτή βάση}
forces: {en: Forces between the columns, el: Δυνάμεις μεταξύ των στηλών}
constants:
  en: "Δx = {width} m; μs = {side} and μb = {base}; a unit of weight gives a = {along} along the base and b = {across} square to it; from the crest back, Q = {load} kN/m."
  el: "Δx = {width} m· μs = {side} και μb = {base}· η μονάδα βάρους δίνει a = {along} κατά τη βάση και b = {across} κάθετα σε αυτήν· από τη στέψη και πίσω, Q = {load} kN/m."
key:
  en: A column of height y and weight W, with its load Q, is pushed by P at the height M and leans on the next at L. It needs Pt = [P·(M − μs·Δx) + (W + Q)·a·y/2 − W·b·Δx/2]/L not to topple and Ps = P − W·(μb·b − a)/(1 − μs·μb) not to slide, and passes down the greater, if it is positive.
  el: Στήλη ύψους y και βάρους W, μαζί με το φορτίο της Q, ωθείται με P σε ύψος M και στηρίζεται στην επόμενη σε ύψος L. Χρειάζεται Pt = [P·(M − μs·Δx) + (W + Q)·a·y/2 − W·b·Δx/2]/L για να μην ανατραπεί και Ps = P − W·(μb·b − a)/(1 − μs·μb) για να μην ολισθήσει, και μεταβιβάζει τη μεγαλύτερη, αν είναι θετική.
stable_above: {en: "The columns above no. {n} stand alone.", el: "Οι στήλες πάνω από την {n}η ευσταθούν μόνες τους."}
sampled: {en: "One column in {stride} is listed.", el: "Παρατίθεται μία στήλη ανά {stride}."}
