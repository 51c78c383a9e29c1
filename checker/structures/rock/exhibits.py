"""What every rock structure shows after its section and its stereonet."""

import math
from collections.abc import Callable, Iterator, Mapping, Sequence

from checker.base.language import Language, say
from checker.drawing.canvas import Canvas
from checker.drawing.exhibits import Exhibit, Figure
from checker.engine.facts import Analysis
from checker.engine.running.evaluation import Scope
from checker.engine.running.result import Result, root_scope, scope_of
from checker.engine.stops import Stop
from checker.structures.rock.blocks import block_at, real_blocks
from checker.structures.rock.force_tables import force_tables
from checker.structures.rock.tables import blocks_table, comparison_table, histograms
from checker.structures.rock.views import Scene, Shown

_MOST_VIEWS = 2


def weakest_first(root: Scope, equilibrium: Analysis, language: Language) -> list[Shown]:
    shown = []
    for scope in (block for mechanism in root.across("mechanism") for block in real_blocks(mechanism)):
        try:
            worst = scope.detail(equilibrium).worst
        except Stop:
            worst = None
        shown.append(Shown(scope, scope.item("block").label[language], block_at(scope), worst))
    return sorted(shown, key=lambda one: one.worst.balance.factor[0] if one.worst else math.inf)


def _governing(result: Result, shown: Sequence[Shown]) -> list[Shown]:
    """The wedges that govern a binding check. A slab is the same all along, so the section shows it whole."""
    scopes = (scope_of(check) for check in result.checks if check.grade == "binding")
    items = {scope.item("block") for scope in scopes if scope and scope.is_at("block")}
    wedges: dict[object, Shown] = {}  # one that a crack cuts short is not drawn again
    for one in shown:
        if one.scope.item("block") in items and len(one.block.sets) > 1 and one.is_visible:
            wedges.setdefault((one.block.sets, one.block.code), one)
    return list(wedges.values())


def block_exhibits(
    result: Result,
    language: Language,
    shown: Sequence[Shown],
    scene_of: Callable[[Shown], Scene],
    probability_checks: Mapping[str, str],
) -> Iterator[Exhibit]:
    root = root_scope(result)
    if shown:
        yield blocks_table(shown, language)
    if moving := [one for one in shown if one.can_move]:
        yield comparison_table(root, moving, language)
    for one in _governing(result, shown)[:_MOST_VIEWS]:
        scene = scene_of(one)
        section = scene.section(Canvas(language, width=86, height=60, margin=8), [one]).svg()
        title = say("rock.views", block=one.label)[language]
        yield Figure(title, [section, scene.view(one)], scene.measures(one.block)[language])
    yield from force_tables(result, language)
    yield from histograms(root, language, probability_checks)
