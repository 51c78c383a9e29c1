# Coefficients of active thrust for any wall: the thrust is K * gamma * H^2 / 2 on a plane of vertical height H.
# A pack that includes this file overrides the angles that it has, as in `phi_ep: {is: phi_d}`:
#
#   phi_ep     friction angle of the retained soil, at its design value; always needed
#   delta_ep   wall friction, as a magnitude
#   beta_ep    slope of the ground, positive when it rises away from the wall
#   alpha_ep   the plane to the horizontal; below 90 deg when the soil rests on it, above when it leans into the soil
#   theta_ep   seismic angle; override it for submerged soil
#
# Outside its domain a theory gives an outcome, never a number.
format: 1
include: [common/seismic]

notes:
  no_friction_angle:
    en: The rules give the earth pressure no friction angle.
    el: Οι κανόνες δεν ορίζουν γωνία τριβής για την ώθηση γαιών.
  backfill_too_steep:
    en: The ground is steeper than its friction angle, so the theory gives no earth pressure.
    el: Η κλίση του εδάφους υπερβαίνει τη γωνία τριβής του, οπότε η θεωρία δεν δίνει ώθηση.
  no_active_wedge:
    en: No active wedge forms at these angles of wall, wall friction and ground.
    el: Με αυτές τις γωνίες τοίχου, τριβής τοίχου και εδάφους δεν σχηματίζεται ενεργητικό πρίσμα.
  rankine_needs_vertical:
    en: Rankine's theory holds on a vertical plane only.
    el: Η θεωρία Rankine ισχύει μόνο σε κατακόρυφο επίπεδο.
  weightless_ground:
    en: The vertical acceleration cancels gravity.
    el: Η κατακόρυφη επιτάχυνση αναιρεί τη βαρύτητα.
  backfill_slides:
    when: any_over(quake, beta_ep > phi_ep - theta_ep)
    en: In the earthquake β > φ − θ, so the retained ground cannot stand by friction alone. The thrust follows equation E.3 of EN 1998-5, and the ground needs a seismic stability analysis of its own.
    el: Στον σεισμό είναι β > φ − θ, άρα το αντιστηριζόμενο έδαφος δεν ευσταθεί μόνο με τριβή. Η ώθηση ακολουθεί τη σχέση E.3 του EN 1998-5 και το έδαφος απαιτεί χωριστό έλεγχο σεισμικής ευστάθειας.

formulas:
  phi_ep:
    title: {en: Friction angle for the earth pressure, el: Γωνία τριβής για την ώθηση γαιών}
    symbol: phi
    clause: EN 1997-1 9.5
    basis: secondary
    unit: deg
    is: {not_verified: no_friction_angle}
  delta_ep:
    title: {en: Wall friction on the active side, el: Γωνία τριβής τοίχου στην ενεργητική πλευρά}
    symbol: delta
    clause: EN 1997-1 9.5
    basis: secondary
    is: 0 deg
  beta_ep:
    title: {en: Slope of the retained ground, el: Κλίση του αντιστηριζόμενου εδάφους}
    symbol: beta
    clause: EN 1997-1 9.5
    basis: secondary
    is: 0 deg
  alpha_ep:
    title: {en: Angle of the loaded plane to the horizontal, el: Γωνία της φορτιζόμενης παρειάς με την οριζόντια}
    symbol: alpha
    clause: EN 1997-1 9.5
    basis: secondary
    is: 90 deg
  theta_ep:
    title: {en: Seismic angle, el: Σεισμική γωνία}
    symbol: theta
    clause: {en: EN 1998-5 Annex E, el: EN 1998-5 Παράρτημα E}
    basis: secondary
    is:
      not at(quake): absent
      f_v <= 0: {fail: weightless_ground}
      otherwise: atan(k_h / f_v)

  K_a_Rankine:  # parallel to the ground surface
    title: {en: Active coefficient by Rankine, el: Συντελεστής ενεργητικής ώθησης κατά Rankine}
    symbol: K_a
    clause: Rankine (1857)
    basis: secondary
    is:
      alpha_ep != 90 deg: {not_verified: rankine_needs_vertical}
      abs(beta_ep) > phi_ep: {not_verified: backfill_too_steep}
      beta_ep == 0: (1 - sin(phi_ep)) / (1 + sin(phi_ep))
      abs(beta_ep) == phi_ep: cos(beta_ep)
      otherwise: >
        cos(beta_ep) * (cos(beta_ep) - sqrt(cos(beta_ep)**2 - cos(phi_ep)**2))
        / (cos(beta_ep) + sqrt(cos(beta_ep)**2 - cos(phi_ep)**2))
  K_a_Coulomb:  # at delta to the normal of the plane
    title: {en: Active coefficient by Coulomb, el: Συντελεστής ενεργητικής ώθησης κατά Coulomb}
    symbol: K_a
    clause: Coulomb (1776), Müller-Breslau (1906)
    basis: secondary
    is:
      abs(beta_ep) > phi_ep: {not_verified: backfill_too_steep}
      alpha_ep <= delta_ep or alpha_ep + beta_ep <= 0 or alpha_ep + phi_ep > 180 deg: {not_verified: no_active_wedge}
      beta_ep == phi_ep: sin(alpha_ep + phi_ep)**2 / (sin(alpha_ep)**2 * sin(alpha_ep - delta_ep))
      alpha_ep == 90 deg: >
        cos(phi_ep)**2 / (cos(delta_ep) * (1 + sqrt(sin(phi_ep + delta_ep) * sin(phi_ep - beta_ep)
        / (cos(delta_ep) * cos(beta_ep))))**2)
      otherwise: >
        sin(alpha_ep + phi_ep)**2 / (sin(alpha_ep)**2 * sin(alpha_ep - delta_ep)
        * (1 + sqrt(sin(phi_ep + delta_ep) * sin(phi_ep - beta_ep)
        / (sin(alpha_ep - delta_ep) * sin(alpha_ep + beta_ep))))**2)
  K_a_Okabe:  # static and dynamic together, at delta to the normal; multiply the weight by f_v
    title: {en: Active coefficient by Mononobe-Okabe, el: Συντελεστής ενεργητικής ώθησης κατά Mononobe-Okabe}
    symbol: K_AE
    clause: {en: EN 1998-5 Annex E, el: EN 1998-5 Παράρτημα E}
    basis: secondary
    is:
      not at(quake): K_a_Coulomb
      abs(beta_ep) > phi_ep: {not_verified: backfill_too_steep}
      alpha_ep <= theta_ep + delta_ep or alpha_ep + beta_ep <= 0 or alpha_ep + phi_ep > 180 deg + theta_ep:
        not_verified: no_active_wedge
      beta_ep + theta_ep >= phi_ep:
        is: sin(alpha_ep + phi_ep - theta_ep)**2 / (cos(theta_ep) * sin(alpha_ep)**2 * sin(alpha_ep - theta_ep - delta_ep))
        assumes: backfill_slides
      alpha_ep == 90 deg: >
        cos(phi_ep - theta_ep)**2 / (cos(theta_ep) * cos(delta_ep + theta_ep)
        * (1 + sqrt(sin(phi_ep + delta_ep) * sin(phi_ep - beta_ep - theta_ep)
        / (cos(delta_ep + theta_ep) * cos(beta_ep))))**2)
      otherwise: >
        sin(alpha_ep + phi_ep - theta_ep)**2 / (cos(theta_ep) * sin(alpha_ep)**2 * sin(alpha_ep - theta_ep - delta_ep)
        * (1 + sqrt(sin(phi_ep + delta_ep) * sin(phi_ep - beta_ep - theta_ep)
        / (sin(alpha_ep - theta_ep - delta_ep) * sin(alpha_ep + beta_ep))))**2)
  K_0_rest:
    title: {en: Coefficient at rest, el: Συντελεστής ώθησης ηρεμίας}
    symbol: K_0
    clause: EN 1997-1 9.5
    basis: secondary
    is:
      beta_ep > phi_ep: {not_verified: backfill_too_steep}
      beta_ep > 0: (1 - sin(phi_ep)) * sqrt(OCR_ep) * (1 + sin(beta_ep))
      otherwise: (1 - sin(phi_ep)) * sqrt(OCR_ep)
  OCR_ep:
    title: {en: Overconsolidation ratio, el: Λόγος προστερεοποίησης}
    symbol: OCR
    clause: EN 1997-1 9.5
    basis: secondary
    is: 1
