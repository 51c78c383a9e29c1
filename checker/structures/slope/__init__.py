"""Natural slopes, cuts and embankments, with or without reinforcement."""

from checker.base.language import say
from checker.ground.flaws import SURVEY
from checker.ground.standing import LEVELS, STANDING_LOADS
from checker.structures.slope import movements
from checker.structures.slope.drawing import exhibits
from checker.structures.slope.facts import BOUNDS, DECLARED, FACE, FACES, OUTLINE, OWN, ROCK
from checker.structures.slope.members import MEMBERS
from checker.structures.slope.model import Slope
from checker.structures.slope.old_slip import OLD_SLIP
from checker.structures.slope.pile_shear import GROUND_AT_SLIP, PILE_SHEAR
from checker.structures.slope.piles import NEIGHBOURS, PILE_ROWS
from checker.structures.slope.sections import WEIGHTS
from checker.structures.structure import Structure

STRUCTURE = Structure(
    name="slope",
    title=say("slope.title"),
    model=Slope,
    axes=(MEMBERS, FACES, STANDING_LOADS, WEIGHTS, PILE_ROWS),
    analyses=(
        *(SURVEY, movements.YIELD, movements.TRIAL, *LEVELS, OUTLINE, DECLARED, OWN, BOUNDS, ROCK, FACE),
        *(OLD_SLIP, PILE_SHEAR, GROUND_AT_SLIP, NEIGHBOURS),
    ),
    exhibits=exhibits,
    members={
        "member": lambda _, case: (case.item("member").data.head, case.item("member").data.tip),
        "pile_row": lambda _, case: ((row := case.item("pile_row").data.row()).head, row.toe),
    },
)
