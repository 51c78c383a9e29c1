"""The tables of a rock structure's report, and the histogram of its factor of safety."""

import math
from collections.abc import Iterator, Mapping, Sequence

import numpy as np
from markupsafe import Markup

from checker.base.language import Language, Text, number, say
from checker.declaration.choices import choice_text
from checker.drawing import svg
from checker.drawing.chart import Chart
from checker.drawing.exhibits import Figure, Heading, Table
from checker.engine.running.evaluation import Scope
from checker.engine.stops import Stop
from checker.mechanics.rock.equilibrium import Balance
from checker.mechanics.rock.vectors import Floats, plunge_and_trend
from checker.structures.rock.equilibrium import mode_of
from checker.structures.rock.model import joint_names
from checker.structures.rock.probability import PROBABILITY, Tally
from checker.structures.rock.site import site_of
from checker.structures.rock.views import Shown
from checker.structures.shared.tables import amount, cell, heading, known, values_of


def _factor(scope: Scope, language: Language, name: str = "FS") -> str:
    """Rounded down, so that a factor just short of its limit never prints as the limit."""
    try:
        value = scope.number(name)
    except Stop as stop:
        return "∞" if stop.status == "pass" else "–"
    scale = 1000 if value < 10 else 10
    return "∞" if math.isinf(value) else number(math.floor(value * scale + 1e-6) / scale, language, 6)


def bearing(direction: Floats) -> Text:
    """Trend/plunge, or an arrow for a vertical line."""
    plunge, trend = (round(angle, 1) for angle in plunge_and_trend(direction))
    if abs(plunge) == 90:
        return Text.same("↓" if plunge > 0 else "↑")
    return Text.same("{trend}°/{plunge}°").filled(trend=trend % 360, plunge=plunge)


def movement(sets: tuple[int, ...], balance: Balance) -> Text:
    touching = tuple(index for index, is_on in zip(sets, balance.motion.contact[:, 0], strict=True) if is_on)
    mode = mode_of(balance)
    return say("rock.sliding_on", joints=joint_names(touching)) if "sliding" in mode else choice_text(mode)


def _movement(shown: Shown, language: Language) -> list[str]:
    if shown.worst is None:
        return ["–", "–"]
    balance = shown.worst.balance
    way = bearing(balance.motion.direction)[language] if shown.can_move else "–"
    return [movement(shown.block.sets, balance)[language], way]


def blocks_table(shown: Sequence[Shown], language: Language) -> Table:
    first = shown[0].scope
    sizes = [name for name in ("V_b", "B_w", "A_f", "h_b", "W") if any(known(one.scope, name) for one in shown)]
    if any(np.any(one.block.share < 1) for one in shown):
        sizes.insert(0, "s_p")
    columns: list[str | Heading] = ["", *(heading(first, name, language) for name in sizes)]
    columns += [say("rock.mode")[language], say("rock.direction")[language], Heading("FS_0"), Heading("FS")]
    rows = [
        [
            one.label,
            *(cell(one.scope, name, language) for name in sizes),
            *_movement(one, language),
            *(_factor(one.scope, language, name) for name in ("FS_0", "FS")),
        ]
        for one in shown
    ]
    values = values_of([one.scope for one in shown], sizes)
    symbols = {name: first.pack.symbols[name].printed.replace("_", "") for name in sizes}
    meanings = Text.joined(", ", (say(f"rock.key_{name}", symbol=symbol) for name, symbol in symbols.items()))
    caption = say("rock.blocks_caption", meanings=meanings)[language]
    return Table(say("rock.blocks")[language], columns, rows, caption, values=values)


def sampled_areas(root: Scope) -> list[Scope]:
    has_scatter = any(joint.scatter for joint in root.declaration.joints)
    return [area for area in root.across("area") if has_scatter and known(area, "n_f") is not None]


def comparison_table(root: Scope, shown: Sequence[Shown], language: Language) -> Table:
    approaches = root.items("any_approach")
    areas = {
        (mechanism.item("mechanism"), area.item("area").data): area
        for mechanism in root.across("mechanism")
        for area in sampled_areas(mechanism)
    }
    chances = ("P_f", "P_up") if areas else ()
    columns: list[str | Heading] = ["", Heading("FS"), *(item.label[language] for item in approaches)]
    columns += [heading(root, name, language) for name in chances]
    rows = []
    for one in shown:
        zone = np.bincount(site_of(one.scope).works.surface.zone, one.block.exposed[:, 0]).argmax()
        area = areas.get((one.scope.item("mechanism"), zone))
        factors = [_factor(scope, language) for scope in (one.scope, *one.scope.across("any_approach"))]
        rows.append([one.label, *factors, *(cell(area, name, language) if area else "–" for name in chances)])
    limits = [f"≥ {cell(root, 'F_req', language)}", *["≥ 1"] * len(approaches)]
    targets = ["", f"≤ {cell(root, 'P_t', language)}"] if areas else []
    rows.append([say("rock.required")[language], *limits, *targets])
    caption = Text.joined(" ", [say("rock.comparison_caption"), *[say("rock.chances_caption")] * bool(areas)])
    return Table(say("rock.comparison")[language], columns, rows, caption[language])


def histograms(root: Scope, language: Language, checks: Mapping[str, str]) -> Iterator[Figure]:
    """In one figure, after the first of the `checks` that the mechanisms have."""
    areas = [area for mechanism in root.across("mechanism") for area in sampled_areas(mechanism)]
    if tallies := [(area, tally) for area in areas if (tally := area.detail(PROBABILITY)).shares.any()]:
        width = min(86.0, (svg.PAGE_WIDTH - 6) / min(len(tallies), 3))
        images = [_histogram(area, tally, language, width) for area, tally in tallies]
        caption = say("rock.histogram_caption", samples=tallies[0][1].samples)[language]
        yield Figure(say("rock.histogram")[language], images, caption, checks[tallies[0][0].word("mechanism")])


def _histogram(area: Scope, tally: Tally, language: Language, width: float) -> Markup:
    place = area.item("area").label or say(f"rock.mechanism_{area.word('mechanism')}")
    chart = Chart(language, f"FS, {place[language]}", say("rock.share_of_samples")[language], width=width, height=40)
    for left, right, share in zip(tally.edges[:-1], tally.edges[1:], tally.shares, strict=True):
        if share:
            chart.bar(left, right, 100 * share, "#c0504d" if right <= 1 else "#c9d3df")
    limit = f"FS = 1, Pf = {amount(area, 'P_f', language)}"
    chart.line([(1, 0), (1, 100 * tally.shares.max())], limit, svg.CRITICAL)
    return chart.svg()
