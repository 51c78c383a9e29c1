"""One section, in metres, to the keys of a structure."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, field, replace

from checker.base.language import Language, Text
from checker.drawing.cad import part_named
from checker.intake.drawing import lines
from checker.intake.drawing.entries import BLANK, Entries, amount, polyline
from checker.intake.drawing.facing import Face, face_of
from checker.intake.drawing.members import Members
from checker.intake.drawing.roles import Role
from checker.intake.drawing.sections import Drawn, Roles
from checker.intake.drawing.sheet import Points, Stroke, listed, note, refusal
from checker.intake.drawing.soils import Body, Soil, body_of, joined, shared
from checker.intake.drawing.strata import Stratum, strata_of
from checker.intake.drawing.surface import Earth, earth_of
from checker.intake.drawing.water import water_line

_FILLED = ("reinforced_earth_wall", "reinforced_slope")
_PARAMETERS = dict.fromkeys(("unit_weight", "friction_angle", "cohesion"), BLANK)
_MOST_POINTS = 5_000


@dataclass(slots=True)
class Declared:
    """The keys, and the section as it was understood, in the coordinates of the declaration."""

    entries: Entries
    face: Face | None
    body: Body
    strokes: Sequence[Stroke]
    notes: list[Text]


def declared(drawn: Drawn, roles: Roles, structure: str, language: Language, *, may_close: bool) -> Declared:
    strokes, labels, face = drawn.strokes, drawn.labels, None
    earth = earth_of(strokes, roles)
    if structure != "slope":
        notes: list[Text] = []
        face = face_of(earth.surface, strokes, roles, structure, notes)
        strokes = [replace(stroke, points=face.moved_line(stroke.points)) for stroke in strokes]
        labels = [replace(label, at=face.moved(label.at)) for label in labels]
        earth = earth_of(strokes, roles)
        earth.surface = face.straightened(earth.surface, notes)
        earth.notes += notes
    writer = _Writer(structure, language, strokes, roles, earth, face)
    body = body_of(earth, [stroke.points for stroke in writer.taken("base")], labels, may_close=may_close)
    entries = {"geometry": writer.geometry(body), **writer.soils(body), **writer.water(), **writer.members()}
    return Declared(entries, face, body, strokes, list(dict.fromkeys(earth.notes)))


@dataclass(slots=True)
class _Writer:
    structure: str
    language: Language
    strokes: Sequence[Stroke]
    roles: Roles
    earth: Earth
    face: Face | None
    used: set[Role | None] = field(default_factory=lambda: {None, "ground", "design", "soil", "fill"})
    own_water: set[str] = field(default_factory=set)

    def taken(self, *roles: Role) -> list[Stroke]:
        self.used.update(roles)
        return [stroke for stroke in self.strokes if self.roles[stroke.layer] in roles]

    def tell(self, key: str, **values: object) -> None:
        self.earth.notes.append(note(key, **values))

    def line(self, points: Points) -> list[list[float]]:
        within = lines.HAIR
        while len(kept := lines.simplified(points, within)) > _MOST_POINTS:
            within *= 2
        if within > lines.HAIR:
            self.tell("thinned", distance=within)
        return polyline(kept)

    def geometry(self, body: Body) -> Entries:
        entries: Entries = {"ground": self.line(body.surface)}
        entries |= {} if body.base is None else {"base": self.line(body.base)}
        if (face := self.face) is None:
            return entries
        entries["height"] = amount(face.height)
        batter = math.degrees(math.atan(face.lean))
        if self.structure == "reinforced_slope":
            return entries | {"face_angle": amount(min(90 - batter, 89.9), "deg")}
        has_wall = bool(self.taken("wall"))
        if self.structure == "embedded_wall":
            return entries | {"embedment": amount(face.buried) if face.buried else BLANK}
        if self.structure == "soil_nail_wall":
            return (
                entries
                | {"batter": amount(batter, "deg")}
                | ({"embedment": amount(face.buried)} if face.buried else {})
            )
        if face.buried is None:
            self.tell("no_toe")
        # Beside a wall that is drawn, the step in the ground may be no more than its thickness.
        is_battered = batter > 0.5 and not (has_wall and abs(face.crest[0] - face.foot[0]) < 0.4)
        return (
            entries
            | {"embedment": amount(face.buried or 0.0)}
            | ({"batter": amount(batter, "deg")} if is_battered else {})
        )

    def soils(self, body: Body) -> Entries:
        if self.structure in _FILLED:
            self.dig_out(body)
        if not body.soils:
            raise refusal("no_soil")
        layers, lenses = strata_of(body)
        body.soils = list(dict.fromkeys(one.soil for one in (*layers, *lenses)))
        self.name(body.soils)
        if self.structure not in _FILLED:
            return {"strata": [self.stratum(one) for one in (*layers, *lenses)]}
        # The foundation soil is the layer under the toe. Those above it, but the first, can only be outlines.
        under = max(n for n, one in enumerate(layers) if one.top is None or _is_over_the_toe(one.top, body))
        founded = layers[under]
        self.tell("soils_of_a_fill", retained=layers[0].soil.name, foundation=founded.soil.name)
        above = [part for one in layers[1:under] for part in one.as_outlines()]
        strata = [self.stratum(one) for one in (*layers[under + 1 :], *above, *lenses)]
        foundation = {key: value for key, value in self.stratum(founded).items() if key != "name"}
        return {"soils": {"foundation": foundation}} | ({"strata": strata} if strata else {})

    def dig_out(self, body: Body) -> None:
        """The reinforced fill follows from the layers, and what is drawn as such goes to the soil behind it."""
        others = [soil for soil in body.soils if self.roles.get(soil.layer) != "fill"]
        for fill in (soil for soil in body.soils if others and soil not in others):
            beside = [soil for soil in others if shared(fill.shape, soil.shape) > 0.1] or others
            host = max(beside, key=lambda soil: soil.shape.centroid.y)
            host.shape = joined(host.shape, fill.shape)
            self.tell("fill_from_layers", layer=fill.layer)
        body.soils = others or body.soils

    def name(self, soils: Sequence[Soil]) -> None:
        names = [soil.name for soil in soils]
        for number, soil in enumerate(soils, 1):
            if not soil.name:
                soil.name = note("stratum", number=number)[self.language]
                if number > 1 and not soil.layer:
                    self.tell("unnamed", name=soil.name, area=round(soil.shape.area, 1))
            elif names.count(soil.name) > 1:
                soil.name += f" ({names[:number].count(soil.name)})"

    def stratum(self, one: Stratum) -> Entries:
        entries: Entries = {"name": one.soil.name, **_PARAMETERS}
        entries |= {} if one.top is None else {"top": self.line(one.top)}
        entries |= {} if one.outline is None else {"outline": polyline(one.outline)}
        own = part_named(one.soil.layer)
        wet = [stroke for stroke in self.taken("water") if own and part_named(stroke.layer) == ("own_water", own[1])]
        if (line := water_line(wet, self.earth)) is not None:
            entries["piezometric_line"] = self.line(line)
            self.own_water |= {stroke.layer for stroke in wet}
        return entries | ({"bond_strength": BLANK} if self.structure == "soil_nail_wall" else {})

    def water(self) -> Entries:
        drawn = {"piezometric_line": [one for one in self.taken("water") if one.layer not in self.own_water]}
        if self.structure == "slope":
            drawn["extreme_piezometric_line"] = self.taken("flood")
        found = {key: water_line(strokes, self.earth) for key, strokes in drawn.items()}
        entries = {key: self.line(line) for key, line in found.items() if line is not None}
        return {"water": {"piezometric_line": BLANK} | entries if entries else BLANK}

    def members(self) -> Entries:
        members = Members(self.earth, self.face)
        entries: Entries = {"surcharges": members.surcharges(self.taken("load"))}
        if self.structure == "slope":
            bars = members.in_slope(self.taken("member", "anchor"))
            entries |= {"reinforcement": bars and {"members": bars}, "piles": members.piles(self.taken("pile"))}
        elif self.structure == "embedded_wall":
            entries["anchors"] = members.anchors(self.taken("anchor", "member"))
            entries["props"] = members.props(self.taken("prop"))
        else:
            is_nailed = self.structure == "soil_nail_wall"
            layers = members.layers(self.taken("member"), are_nails=is_nailed)
            entries["reinforcement"] = {"layers": layers or BLANK} | ({"kind": "soil_nail"} if is_nailed else {})
            entries["anchors"] = members.anchors(self.taken("anchor")) if is_nailed else []
        if members.left_out:
            self.tell("no_member", layers=listed(members.left_out))
        if unused := [stroke.layer for stroke in self.strokes if self.roles[stroke.layer] not in self.used]:
            self.tell("not_of_structure", layers=listed(unused))
        return {key: value for key, value in entries.items() if value}


def _is_over_the_toe(top: Points, body: Body) -> bool:
    """Beyond its ends a top is the ground."""
    x = 0.5
    line = top if top[0, 0] <= x <= top[-1, 0] else body.surface
    return lines.level_at(line, x) >= -0.06
