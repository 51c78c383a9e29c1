"""The axes `block`, `joint` and `area`, and the size of each block."""

import math

import numpy as np

from checker.base.language import say
from checker.engine.facts import Analysis, Axis, Fact, Findings, Item
from checker.engine.packs.functions import ABSENT
from checker.engine.running.evaluation import Scope
from checker.engine.stops import Stop
from checker.mechanics.rock.blocks import Blocks
from checker.mechanics.rock.joints import Joints
from checker.mechanics.rock.vectors import unit
from checker.structures.rock.site import site_of

# The fields of `Joints`, as the pack names them and in its units.
_JOINT_SYMBOLS = {
    "dip": ("psi_j", "deg"),
    "dip_direction": ("alpha_j", "deg"),
    "friction_angle": ("phi_j", "deg"),
    "cohesion": ("c_j", "kPa"),
    "roughness_angle": ("i_j", "deg"),
    "jrc": ("JRC_n", ""),
    "jcs": ("JCS_n", "kPa"),
    "waviness": ("omega_j", "deg"),
    "greatest_angle": ("phi_cap", "deg"),
    "water_pressure": ("u_j", "kPa"),
}
JOINT_NEEDS = dict(_JOINT_SYMBOLS.values())


def block_at(scope: Scope) -> Blocks:
    block: Blocks | Stop = scope.item("block").data
    if isinstance(block, Stop):
        raise block
    return block


def width_at(scope: Scope) -> float:
    """What the forces on the block are divided by in the rules: its width, if they are per metre."""
    return float(np.max(block_at(scope).width)) if scope.declaration.is_per_metre else 1.0


def real_blocks(scope: Scope) -> list[Scope]:
    return [one for one in scope.across("block") if isinstance(one.item("block").data, Blocks)]


def joints_at(scope: Scope) -> Joints:
    """Those of the block, or all of them off its axis, with the values that the pack gives them."""
    with scope.ranging_over(("joint",)):
        sets = scope.across("joint")
        return Joints(
            **{key: np.array([[one.number(name)] for one in sets]) for key, (name, _) in _JOINT_SYMBOLS.items()}
        )


def _joints(scope: Scope) -> list[Item]:
    every_set = site_of(scope).joints
    return [every_set[index] for index in block_at(scope).sets] if scope.is_at("block") else every_set


def _zones(scope: Scope) -> list[Item]:
    zones = enumerate(scope.declaration.zones().items())
    return [Item(key, label, data=index) for index, (key, label) in zones if index in site_of(scope).works.surface.zone]


def _size(scope: Scope) -> Findings:
    block, works = block_at(scope), site_of(scope).works
    lengths = [pattern.length for pattern in works.patterns if pattern.covers @ block.exposed[:, 0]]
    return Findings(
        {
            "V_b": block.volume[0],
            "A_f": block.exposed.sum(),
            "h_b": block.depth(works.surface),
            "H_i": (block.corners[-1] if block.base is None else block.base)[2, 0],
            "s_p": np.min(block.share),
            "psi_exposed": math.degrees(math.acos(np.clip(-unit(works.surface.inward @ block.exposed)[2, 0], -1, 1))),
            "L_bolt": min(lengths, default=ABSENT),
        }
    )


def place_of_joint(scope: Scope) -> int:
    return block_at(scope).sets.index(scope.item("joint").data)


AXES = (
    Axis("block", say("rock.block"), "location", lambda scope: site_of(scope).blocks),
    Axis("joint", say("rock.joint"), "location", _joints, key="joints"),
    Axis("area", say("rock.zone"), "location", _zones),
)
WEDGE_SIZE = Analysis(
    "wedge size",
    say("rock.wedge_geometry"),
    gives={
        "V_b": Fact("m3", "Volume of the block", "Όγκος του τεμάχους", "V"),
        "A_f": Fact("m2", "Exposed area of the block", "Εμβαδόν ελεύθερης επιφάνειας του τεμάχους"),
        "h_b": Fact("m", "Height of the wedge's apex", "Ύψος κορυφής της σφήνας", "h"),
        "H_i": Fact("m", "Rise of the line of sliding", "Ύψος της ευθείας ολίσθησης"),
        "s_p": Fact("", "Scale of the wedge, by persistence", "Σμίκρυνση της σφήνας λόγω εμμονής"),
        "psi_exposed": Fact(
            "deg", "Angle of the free surface to a floor", "Γωνία της ελεύθερης επιφάνειας με το δάπεδο", "psi_e"
        ),
        "L_bolt": Fact("m", "Length of the wedge's shortest bolts", "Μήκος των βραχύτερων ήλων της σφήνας", "L"),
    },
    run=_size,
)
JOINT_AREA = Analysis(
    "joint area",
    say("rock.wedge_geometry"),
    gives={"a_j": Fact("m2", "Area of the joint", "Εμβαδόν της ασυνέχειας", "a")},
    run=lambda scope: Findings({"a_j": block_at(scope).areas[place_of_joint(scope), 0]}),
)
