"""The equilibrium of the wedges and planes of a nailed cut, and the forces of its nails, as tables."""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import replace

from checker.base.language import Language, Text, number, say
from checker.drawing.exhibits import Heading, Table
from checker.engine.running.evaluation import Scope
from checker.engine.stops import Stop
from checker.ground.slip_tables import NIL, fixed
from checker.mechanics.wedges.nailed import Mechanism, Nail, NailedCut
from checker.structures.shared.tables import heading, known, values_of, working_table
from checker.structures.soil_nail_wall.block import strata_of_block
from checker.structures.soil_nail_wall.mechanisms import CRITICAL_PLANE, LEAST_RESERVE, WEDGES
from checker.structures.soil_nail_wall.section import extent_of

# The sign of each column, and the start of its symbols' names.
_WEDGE_COLUMNS = {"psi": "psi_", "phi": "phi_", "W": "W_", "Q": "Q_", "C": "C_", "U": "U_", "V_w": "V_w", "H_q": "H_q"}
_WEDGE_COLUMNS |= {name: name for name in ("T_x", "T_y", "A_x", "A_y")}
_WEDGE_COLUMNS |= {"V": "V_", "H_w": "O_", "R": "R_", "S": "S_"}
_PLANE_COLUMNS = ("psi_", "phi_", "W_", "Q_", "C_", "U_", "V_w", "H_q")


def _word(key: str, **values: object) -> Text:
    return say(f"soil_nail_wall.{key}", **values)


def _points(mechanism: Mechanism, origin: str) -> Text:
    def listed(language: Language, mark: str) -> str:
        pairs = (f"{mark} ".join(number(round(value, 2), language) for value in point) for point in mechanism.points)
        return " – ".join(f"({pair})" for pair in pairs)

    return _word("runs_through", points=Text(listed("en", ","), listed("el", ";")), origin=_word(origin))


def wedge_tables(scope: Scope, language: Language, after: str, *, with_key: bool) -> Iterator[Table]:
    cut, mechanism = scope.detail(WEDGES)
    wedges = "12"[: len(mechanism.blocks)]
    values = {sign: [known(scope, stem + n) for n in wedges] for sign, stem in _WEDGE_COLUMNS.items()}
    values = {sign: column for sign, column in values.items() if sign in "RS" or any(column)}
    rows = [
        [
            _word(f"wedge_{n}" if len(wedges) > 1 else "only_wedge")[language],
            *("–" if (value := column[at]) is None else fixed(value, language) for column in values.values()),
        ]
        for at, n in enumerate(wedges)
    ]
    mark = "_d" * bool(known(scope, "m_phi"))
    heads = [Heading(sign + mark * (sign == "phi"), "°" if sign in ("psi", "phi") else "kN/m") for sign in values]
    sums = [fixed(sum(filter(None, values[sign])), language) for sign in "RS"]
    told = [_points(mechanism, "foot_of_lift" if extent_of(scope).top else "final_toe")]
    if len(wedges) > 1:
        told.append(_word("between_wedges", thrust=round(mechanism.thrust, 2), shear=round(mechanism.shear, 2)))
    if with_key:
        told.append(_word("wedge_key"))
    names = [stem + n for stem in _WEDGE_COLUMNS.values() for n in wedges] + ["E_12", "X_12"]
    yield Table(
        _word("wedge_forces")[language],
        ["", *heads],
        rows,
        Text.joined(" ", told)[language],
        after,
        totals=["Σ", *[""] * (len(values) - 2), *sums] if len(wedges) > 1 else (),
        values=values_of([scope], names),
    )
    yield from _pull_tables(cut, mechanism, language, after, _word("nail_key")[language] if with_key else "")


def _pull_tables(cut: NailedCut, mechanism: Mechanism, language: Language, after: str, key: str) -> Iterator[Table]:
    """Of the nails and of the anchors; only those that carry a force."""
    blocks, nail_cuts = mechanism.blocks, list(zip(mechanism.distances, mechanism.forces, strict=True))
    for sign, members, cuts, totals in (
        ("T", cut.nails, nail_cuts, [(one.nails_inward, one.nails_downward) for one in blocks]),
        ("A", cut.anchors, mechanism.anchor_cuts, [(one.anchors_inward, one.anchors_downward) for one in blocks]),
    ):
        carrying = [(n, *pair) for n, pair in enumerate(zip(members, cuts, strict=True), 1) if pair[1][1] >= NIL]
        pulled = sorted({_wedge_of(nail, distance, mechanism) for _, nail, (distance, _) in carrying})
        with_head = sign == "T" and any(_head_limit(nail, at) < force + NIL for _, nail, (at, force) in carrying)
        rows = [
            [
                str(n),
                *_limits(nail, distance, force, language, with_head=with_head),
                *_pulls(nail, distance, mechanism, pulled, language),
            ]
            for n, nail, (distance, force) in carrying
        ]
        indices = [str(n + 1) * (len(blocks) > 1) for n in pulled]
        heads = [Heading("L_p", "m"), Heading("R_p", "kN"), *[Heading("R_h", "kN")] * with_head, Heading(sign, "kN")]
        blank = [""] * len(heads)
        heads += [Heading(f"{sign}_{axis}{index}", "kN/m") for index in indices for axis in "xy"]
        last = ["Σ", *blank, *(fixed(value, language) for n in pulled for value in totals[n])]
        if rows:
            title = _word("row_forces" if sign == "T" else "anchor_forces")[language]
            yield Table(title, [_word("row")[language], *heads], rows, key * (sign == "T"), after, last)


def _wedge_of(nail: Nail, distance: float, mechanism: Mechanism) -> int:
    """Neither x nor y falls along the surface, so their sum orders its points."""
    return int(len(mechanism.blocks) > 1 and sum(nail.point(distance)) > sum(mechanism.points[1]) + 1e-9)


def _head_limit(nail: Nail, distance: float) -> float:
    return nail.head_strength + nail.bond[-1] - float(nail.bond_behind(distance))


def _limits(nail: Nail, distance: float, force: float, language: Language, *, with_head: bool = False) -> list[str]:
    forces = [float(nail.bond_behind(distance)), *[_head_limit(nail, distance)] * with_head, force]
    return [fixed(nail.length - distance, language, 3), *(fixed(one, language) for one in forces)]


def _pulls(nail: Nail, distance: float, mechanism: Mechanism, wedges: Sequence[int], language: Language) -> list[str]:
    per_metre, own = nail.force(distance).item() / nail.spacing, _wedge_of(nail, distance, mechanism)
    return [fixed(per_metre * abs(part), language) if n == own else "" for n in wedges for part in nail.direction]


def _plane_table(scope: Scope, index: str, further: Sequence[str], title: str, language: Language, after: str) -> Table:
    names = [*(stem + index for stem in _PLANE_COLUMNS), *further]
    table = working_table(_word(title)[language], [scope], names, language, after, _word("plane_key")[language])
    return replace(table, columns=table.columns[1:], rows=[row[1:] for row in table.rows])


def block_table(scope: Scope, language: Language, after: str) -> Table:
    parts = zip(scope.declaration.ground.names, strata_of_block(scope), strict=False)
    rows = [
        [name[language], fixed(area, language, 2), fixed(weight / area, language, 2), fixed(weight, language)]
        for name, (area, weight) in parts
        if weight >= NIL
    ]
    return Table(
        _word("block_weight")[language],
        [_word("stratum")[language], Heading("A", "m²"), Heading("gamma", "kN/m³"), Heading("W", "kN/m")],
        rows,
        _word("block_key", width=scope.number("B_L"))[language],
        after,
        ["Σ", "", "", fixed(scope.number("W_b"), language)],
    )


def pullout_tables(scope: Scope, language: Language, after: str) -> Iterator[Table]:
    """Under a code that compares the forces on a plane, and not a factor of safety."""
    if known(scope, "D_p") is not None:
        further = ("D_p", "T_xp", "T_yp", "A_xp", "A_yp", "R_nails")
        yield _plane_table(scope, "p", further, "least_reserve_plane", language, after)
        cut, plane = scope.detail(LEAST_RESERVE)
        yield from _pull_tables(cut, plane, language, after, "")


def tension_tables(scope: Scope, language: Language, after: str) -> Iterator[Table]:
    if known(scope, "D_e") is None:
        return
    yield _plane_table(scope, "e", ("A_xe", "A_ye", "D_e", "n_e", "T_avg_s"), "equal_forces_plane", language, after)
    with suppress(Stop):
        cut, plane = scope.detail(CRITICAL_PLANE)
        cuts = list(enumerate(zip(cut.nails, plane.distances, plane.forces, strict=True), 1))
        with_head = any(_head_limit(nail, at) < force + NIL for _, (nail, at, force) in cuts)
        rows = [[str(n), *_limits(*one, language, with_head=with_head)] for n, one in cuts if one[2] >= NIL]
        heads = [heading(scope, name, language) for name in ("L_p", "R_p", "T_j")]
        heads[2:2] = [Heading("R_h", "kN")] * with_head
        mean, most = scope.number("T_avg"), scope.number("T_max")
        caption = _word("spread", angle=plane.blocks[0].angle, count=len(cut.nails), mean=mean, most=most)
        yield Table(
            _word("plane_forces")[language],
            [_word("row")[language], *heads],
            rows,
            caption[language],
            after,
            totals=["Σ", *[""] * (len(heads) - 1), fixed(mean * len(cut.nails), language)],
            values=values_of([scope], ("T_avg", "T_max")),
        )
