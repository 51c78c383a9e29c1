"""The equilibrium of a two-part wedge and the forces of the layers that it cuts, as tables."""

from collections import Counter
from collections.abc import Iterator
from itertools import groupby

import numpy as np

from checker.base.language import Language, Text, say
from checker.drawing.exhibits import Heading, Table
from checker.engine.running.evaluation import Scope
from checker.ground.slip_tables import NIL, fixed
from checker.mechanics.wedges.fill_mechanisms import Mechanisms
from checker.structures.reinforced_slope.layout import SURFICIAL
from checker.structures.shared.tables import values_of

_STEMS = ("W", "Q", "V", "H", "U", "K", "phi", "theta", "T")
_TABULATED = (*(f"{stem}_{n}" for stem in _STEMS for n in "123"), "X", "Y")
_FROM_THE_TOP = (1, 3, 2)
_UNITS = {"theta": ("°", 2), "phi": ("°", 2), "lambda_s": ("", 3)}


def _word(key: str, **values: object) -> Text:
    return say(f"reinforced_slope.{key}", **values)


def equilibrium_table(found: Mechanisms, factor: float, language: Language, after: str, title: Text) -> Table:
    """With the strengths divided by `factor`."""
    parts, (forces, saved) = found.loaded_parts(1 / factor), found.balance(1 / factor)
    present = {
        n: {
            "theta": np.degrees(np.arctan2(part.sin, part.cos)),
            "phi": np.degrees(np.arctan(part.tan_phi)),
            "lambda_s": found.sliding_factor if n == 2 else 1.0,
            "W": part.weight,
            "Q": part.permanent_load + part.variable_load,
            "V": part.pond,
            "H": part.outward,
            "U": part.pore_force,
            "K": part.cohesion_force,
            "T": needed,
        }
        for n, (part, needed) in enumerate(zip(parts, forces, strict=True), 1)
        if part.length[0] > 1e-9
    }
    values = {n: {sign: float(np.sum(value)) for sign, value in part.items()} for n, part in present.items()}
    signs = [
        sign
        for sign in next(iter(values.values()))
        if sign in ("theta", "phi", "T")
        or any(abs(part[sign] - (sign == "lambda_s")) > 1e-6 for part in values.values())
    ]
    units = [_UNITS.get(sign, ("kN/m", 1)) for sign in signs]
    rows = [
        [_word(f"part_{n}")[language], *(fixed(part[s], language, p) for s, (_, p) in zip(signs, units, strict=True))]
        for n, part in sorted(values.items(), key=lambda pair: _FROM_THE_TOP.index(pair[0]))
    ]
    blank, relief = [""] * (len(signs) - 1), float(np.sum(saved))
    if relief:
        rows.append([_word("boundary_friction")[language], *blank, fixed(-relief, language)])
    sizes = {"run": round(float(found.run[0]), 3), "rise": round(float(found.rise[0]), 3)}
    remarks = {
        "pushed": "V" in signs or "H" in signs,
        "middle": 3 in values,
        "relief": bool(relief),
        "no_layer": factor != 1 and float(found.available(1 / factor)[0]) < NIL,
    }
    told = [_word("node", **sizes), _word("wedge_key"), *[_word("at_factor", factor=factor)] * (factor != 1)]
    if (ground := found.fill.section).kh or ground.kv:
        told.append(_word("shaken", kh=float(ground.kh), fv=1 + float(ground.kv)))
    told += [_word(key) for key, is_due in remarks.items() if is_due]
    told += [_word("cracked", depth=found.fill.crack)] if found.fill.crack else []
    heads: list[str | Heading] = ["", *(Heading(sign, unit) for sign, (unit, _) in zip(signs, units, strict=True))]
    totals = ["Σ", *blank, fixed(float(found.needed(1 / factor)[0]) - relief, language)]
    return Table(title[language], heads, rows, Text.joined(" ", told)[language], after, totals)


def tabulated(scope: Scope) -> frozenset[tuple[str, object]]:
    """The steps that `equilibrium_table` prints of the mechanism of this case."""
    return values_of([scope], _TABULATED)


def layers_table(found: Mechanisms, factor: float, language: Language, after: str) -> Iterator[Table]:
    """Neighbours that give the same force share a row."""
    sheets, forces = found.fill.sheets, found.holds(1 / factor)[:, 0].tolist()
    behind = ((sheets.tip - found.reach_at(sheets.level)) * np.hypot(1, found.fill.dip))[:, 0]
    rows = []
    for force, alike in groupby(range(len(forces)), lambda n: round(forces[n], 6)):
        if force >= NIL:
            layers = list(alike)
            name = "–".join(str(n + 1) for n in dict.fromkeys((layers[0], layers[-1])))
            sizes = (float(behind[layers].min()), force, len(layers) * force / factor)
            rows.append([name, *(fixed(size, language, 2) for size in sizes)])
    if rows:
        heads = [Heading("L_e", "m"), Heading("P", "kN/m"), Heading("ΣP" if factor == 1 else "ΣP/F", "kN/m")]
        caption = Text.joined(" ", [_word("layer_key"), *[_word("nails_as_level")] * bool(found.fill.dip)])
        totals = ["Σ", "", "", fixed(float(found.available(1 / factor)[0]) / factor, language, 2)]
        columns: list[str | Heading] = [_word("layers_cut")[language], *heads]
        yield Table(_word("layer_forces")[language], columns, rows, caption[language], after, totals)


def surficial_table(scope: Scope, language: Language, after: str) -> Table:
    counts = Counter(round(force, 4) for force in scope.detail(SURFICIAL))
    rows = [[str(n), fixed(force, language, 2), fixed(n * force, language, 2)] for force, n in counts.most_common()]
    heads: list[str | Heading] = [_word("layer_count")[language], Heading("P", "kN/m"), Heading("F_g", "kN/m")]
    totals = ["Σ", "", fixed(scope.number("F_g"), language, 2)]
    return Table(_word("layer_forces")[language], heads, rows, _word("surficial_key")[language], after, totals)
