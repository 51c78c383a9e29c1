"""The figures of a rock slope, whose section shows its weakest block of any kind."""

from collections.abc import Iterator
from itertools import combinations

from checker.base.language import Language, say
from checker.drawing import svg
from checker.drawing.canvas import Canvas
from checker.drawing.exhibits import Exhibit, Figure
from checker.engine.facts import Analysis
from checker.engine.running.evaluation import Scope
from checker.engine.running.result import Result, root_scope
from checker.mechanics.rock.vectors import intersection
from checker.structures.rock.exhibits import block_exhibits, weakest_first
from checker.structures.rock.model import joint_names
from checker.structures.rock.site import site_of
from checker.structures.rock.slope_scene import SlabScene, SlopeScene, WedgeScene
from checker.structures.rock.stereonet import Mark, stereonet
from checker.structures.rock.toppling_exhibits import toppling_exhibits

_PROBABILITIES = {
    "plane": "planar.probability",
    "whole": "planar.whole_block_probability",
    "wedge": "slope_wedge.probability",
}


def _scene(scope: Scope, language: Language) -> SlopeScene:
    return (SlabScene if site_of(scope).works.surface.is_slice else WedgeScene)(scope, language)


def _stereonet(root: Scope, language: Language) -> Figure:
    geometry, poles = root.declaration.geometry, site_of(root).poles
    surfaces = [(say("rock.face")[language], geometry.face, svg.CRITICAL)]
    if (upper := getattr(geometry, "upper", None)) and upper.dip:
        surfaces.append((say("rock_wedge.upper")[language], upper, svg.Pen("#777", 0.35, "3 1")))
    edges = {sets: intersection(*poles[list(sets)]) for sets in combinations(range(len(poles)), 2)}
    marks = [Mark(edge, joint_names(sets)) for sets, edge in edges.items() if edge is not None]
    return stereonet(root.declaration, language, surfaces, marks)


def slope_exhibits(equilibrium: Analysis, result: Result, language: Language) -> Iterator[Exhibit]:
    root = root_scope(result)
    shown = weakest_first(root, equilibrium, language)
    scene = _scene(shown[0].scope if shown else root, language)
    canvas = scene.section(Canvas(language, height=92, margin=16), shown[:1])
    canvas.dimension((0, 0), (0, root.declaration.geometry.height), -12, "H")
    kinds = {load.kind for load in root.declaration.surcharges}
    caption = scene.annotate(canvas, shown[0]) if shown else ""
    yield Figure(say("shared.section")[language], [canvas.svg(headroom=8 * (len(kinds) > 1))], caption)
    yield _stereonet(root, language)
    yield from block_exhibits(result, language, shown, lambda one: _scene(one.scope, language), _PROBABILITIES)
    yield from toppling_exhibits(result, language)
