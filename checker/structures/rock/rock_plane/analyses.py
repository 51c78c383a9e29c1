"""The facts of a planar slide, per metre; and of a wedge in the same face, per metre of its width."""

import numpy as np

from checker.base.language import say
from checker.engine import stops
from checker.engine.facts import Analysis, Fact, Findings
from checker.engine.packs.functions import ABSENT
from checker.engine.running.evaluation import Scope
from checker.mechanics.rock.blocks import Blocks
from checker.structures.rock.blocks import block_at, place_of_joint
from checker.structures.rock.equilibrium import (
    bolt_analysis,
    equilibrium_analysis,
    normal_force_analysis,
    sizing_analysis,
)


def _wedge_at(scope: Scope) -> Blocks:
    block = block_at(scope)
    if len(block.sets) == 1:
        raise stops.not_applicable(say("rock_plane.no_wedge"))
    return block


def _wedge(scope: Scope) -> Findings:
    block = _wedge_at(scope)
    assert block.base is not None
    values = {"V_b": block.volume[0], "B_w": np.max(block.width), "H_i": block.base[2, 0], "s_p": np.min(block.share)}
    values |= dict.fromkeys(("h_cut", "A_cut", "s_front", "s_beside"), ABSENT)
    if (crack := block.cracking) and crack.depth[0] > 0:
        values["h_cut"] = crack.depth[0]
        if crack.is_cut:
            values["A_cut"] = crack.area[0]
        else:
            values |= {"s_front": crack.in_front[0], "s_beside": crack.beside[0]}
    return Findings(values)


def _sliding_plane(scope: Scope) -> Findings:
    normal = block_at(scope).normals[0, :, 0]
    return Findings({"psi_p": round(float(np.degrees(np.arctan2(np.hypot(*normal[:2]), normal[2]))), 12)})


SLIDING_PLANE = Analysis(
    "sliding plane",
    say("rock_plane.true_dip"),
    gives={"psi_p": Fact("deg", "Dip of the sliding plane", "Κλίση του επιπέδου ολίσθησης")},
    run=_sliding_plane,
)
WEDGE = Analysis(
    "wedge size",
    say("rock.wedge_geometry"),
    gives={
        "V_b": Fact("m3", "Volume of the wedge", "Όγκος της σφήνας", "V_b"),
        "B_w": Fact("m", "Width of the wedge along the face", "Πλάτος της σφήνας στο μέτωπο", "B"),
        "H_i": Fact("m", "Rise of the line of intersection", "Ύψος της ευθείας τομής"),
        "s_p": Fact("", "Scale of the wedge, by persistence", "Σμίκρυνση της σφήνας λόγω εμμονής"),
        "h_cut": Fact("m", "Height of the crack in the wedge", "Ύψος της ρωγμής μέσα στη σφήνα", "h_cw"),
        "A_cut": Fact("m2", "Area of the crack in the wedge", "Εμβαδόν της ρωγμής μέσα στη σφήνα", "A_c"),
        "s_front": Fact(
            "", "Share of the joints in front of the crack", "Ποσοστό των ασυνεχειών μπροστά από τη ρωγμή", "s_1"
        ),
        "s_beside": Fact(
            "",
            "Share of the joints behind the crack, below its top",
            "Ποσοστό των ασυνεχειών πίσω από τη ρωγμή, κάτω από το χείλος της",
            "s_2",
        ),
    },
    run=_wedge,
)
WEDGE_JOINT = Analysis(
    "joint area",
    say("rock.wedge_geometry"),
    gives={"A_j": Fact("m2", "Area of the joint", "Εμβαδόν της ασυνέχειας", "A_i")},
    run=lambda scope: Findings({"A_j": _wedge_at(scope).areas[place_of_joint(scope), 0]}),
)
EQUILIBRIUM = equilibrium_analysis("kN/m", on_one_plane=True)
NORMAL_FORCE = normal_force_analysis(EQUILIBRIUM, "N_wedge", "kN/m")
BOLT = bolt_analysis(EQUILIBRIUM)
SIZING = sizing_analysis("kN/m")
