"""Nails of one length in plain ground, sized as the design charts are."""

import math

from checker.base.language import say
from checker.engine import stops
from checker.engine.facts import Analysis, Fact, Findings
from checker.engine.running.evaluation import Scope
from checker.mechanics.section.model import Material, Region, Section
from checker.mechanics.wedges import nailed
from checker.mechanics.wedges.nailed import Nail, NailedCut
from checker.structures.soil_nail_wall.model import SoilNailWall

_SHORTEST, _LONGEST = 0.05, 3.0  # heights of the wall


def _sized(scope: Scope) -> Findings:
    from scipy.optimize import brentq

    wall: SoilNailWall = scope.declaration
    top, (crest, height) = wall.strata[wall.strata_on_face[0][1]], wall.geometry.crest
    required, bond, far = scope.number("FS_G"), scope.number("q_a"), 6 * height
    rise = far * math.tan(math.radians(scope.number("beta_eq")))
    ground = ((-height, 0.0), (0.0, 0.0), (crest, height), (crest + far, height + rise))
    soil = Material(top.unit_weight, top.friction_angle or 0.0, top.cohesion)
    section = Section(ground, ((-height, -height), (crest + far, -height)), (Region(soil),))
    with scope.ranging_over(["layer"]):
        rows = [(row.item("layer").data, math.pi * row.number("D_DH") * bond) for row in scope.across("layer")]

    def cut_with(length: float) -> NailedCut:
        nails = (
            Nail(
                wall.geometry.on_face(row.depth), row.run.inclination, row.run.horizontal_spacing,
                (0.0, length), (0.0, length * per_metre), math.inf, math.inf,
            )
            for row, per_metre in rows
        )  # fmt: skip
        return NailedCut(section, (0.0, 0.0), (crest, height), tuple(nails))

    def spare(length: float) -> float:
        cut = cut_with(length)
        return 1 / required - 1 / scope.search(("sizing", cut), lambda: nailed.critical_mechanism(cut)).factor

    shortest, longest = _SHORTEST * height, _LONGEST * height
    try:
        if spare(longest) < 0:
            raise nailed.UnboundedSearchError
        length = shortest if spare(shortest) >= 0 else float(brentq(spare, shortest, longest, xtol=5e-4 * height))
        forces = nailed.critical_plane(cut_with(length), cutting_nails=True).forces
        (block,) = nailed.plane_of_equal_forces(cut_with(length)).blocks
    except nailed.UnboundedSearchError:
        raise stops.not_verified(say("soil_nail_wall.cannot_be_sized"), "chart_readings") from None
    return Findings(
        {
            "L_sized": length,
            "r_sized": max(forces) * len(forces) / sum(forces) if any(forces) else 1.0,
            "psi_sized": block.angle,
            "W_sized": block.weight,
            "C_sized": block.cohesion_force,
            "phi_sized": soil.friction_angle,
        }
    )


SIZED = Analysis(
    "nails of one length",
    say("soil_nail_wall.sized"),
    {
        "L_sized": Fact("m", "Length that just meets the global factor", "Οριακά επαρκές ενιαίο μήκος ήλων", "L_c"),
        "r_sized": Fact(
            "", "Greatest over mean force of those nails", "Μέγιστη προς μέση δύναμη των ήλων αυτών", "r_T"
        ),
        "psi_sized": Fact(
            "deg", "Angle of the plane that needs most force", "Γωνία του δυσμενέστερου επιπέδου", "psi_c"
        ),
        "W_sized": Fact("kN/m", "Weight above that plane", "Βάρος πάνω από το επίπεδο αυτό", "W_c"),
        "C_sized": Fact("kN/m", "Cohesion along that plane", "Δύναμη συνοχής στο επίπεδο αυτό", "C_c"),
        "phi_sized": Fact("deg", "Friction angle of the top stratum", "Γωνία τριβής ανώτερου στρώματος", "phi_c"),
    },
    _sized,
    {"FS_G": "", "q_a": "kPa", "beta_eq": "deg", "D_DH": "m"},
)
