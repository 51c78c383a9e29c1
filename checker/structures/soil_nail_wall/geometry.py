"""The face of a nailed wall and the ground on each side of it, from shorthand or as drawn. The toe is the origin."""

import math
from dataclasses import replace
from typing import Self

from pydantic import model_validator

from checker.base.language import say
from checker.declaration.quantities import Angle, Length
from checker.ground.shorthand import Banked
from checker.ground.surface import Sides, sides_of
from checker.mechanics.section.continuing import NEAR
from checker.mechanics.section.lines import level_of, lower_of, part_of
from checker.mechanics.section.model import Line, Point
from checker.reading.binding import refuse
from checker.reading.problems import BadValueError
from checker.reading.shapes import Part, about


class UpperTier(Part):
    setback: Length = about("Width of the bench", "Πλάτος του αναβαθμού")
    height: Length = about("Height of the upper tier", "Ύψος ανώτερης βαθμίδας", above=0, up_to=100)


class Geometry(Banked):
    height: Length = about(
        "Height of the wall, buried part included", "Ύψος τοίχου, μαζί με το βάθος διείσδυσης", at_least=0.5, up_to=100
    )
    batter: Angle = about("Batter from the vertical", "Απόκλιση παρειάς από την κατακόρυφη", 0.0, at_least=0, up_to=45)
    backslope: Angle = about("Slope above the wall", "Κλίση πρανούς πάνω από τον τοίχο", 0.0, at_least=0, up_to=60)
    embedment: Length | None = about("Embedment of the facing", "Βάθος διείσδυσης της επένδυσης στον πόδα", None)
    excavation_width: Length | None = about("Width of the excavation", "Πλάτος εκσκαφής", None, above=0)
    excavation_length: Length | None = about("Length of the excavation", "Μήκος εκσκαφής", None, above=0)
    upper_tier: UpperTier | None = about("A tier above this wall", "Ανώτερη βαθμίδα", None)

    @model_validator(mode="after")
    def _is_possible(self) -> Self:
        faults = []
        if (self.embedment or 0) >= self.height:
            faults.append(BadValueError(say("input.must_be_less", other="height"), "embedment"))
        if self.backslope >= 90 - self.batter:
            faults.append(BadValueError(say("input.must_be_less", other="90° − batter"), "backslope"))
        if self.excavation_length and not self.excavation_width:
            faults.append(BadValueError(say("input.needs", other="excavation_length"), "excavation_width"))
        refuse(*faults)
        return self

    def on_face(self, depth: float) -> Point:
        level = round(self.height - depth, 9)
        return level * math.tan(math.radians(self.batter)), level

    @property
    def crest(self) -> Point:
        return self.on_face(0.0)

    @property
    def is_drawn_behind(self) -> bool:
        return any(x > self.crest[0] + NEAR for x, _ in self.ground or ())

    def sides(self, reach: float, coordinates_in: str | None, *, with_tier: bool) -> Sides:
        """Ground that is drawn up to the `embedment` is cut down to the toe, since it is put back afterwards."""
        tier, crest = self.upper_tier, self.crest
        banks = self.banks
        far = (-reach, crest[0] + reach + (tier.setback if tier else 0.0))
        try:
            sides = sides_of(self.ground, ((0.0, 0.0), crest), banks, far, coordinates_in)
        except BadValueError as fault:
            try:
                foot = self.on_face(self.height - (self.embedment or 0.0))
                sides = sides_of(self.ground, (foot, crest), banks, far, coordinates_in)
            except BadValueError:
                raise fault from None
            dug = lower_of(part_of(sides.in_front, sides.in_front[0][0], 0.0), ((0.0, 0.0),))
            sides = replace(sides, in_front=tuple(dict.fromkeys((*dug, (0.0, 0.0)))))
        if not (tier and with_tier) or self.is_drawn_behind:
            return sides
        x = crest[0] + tier.setback
        upper = ((at, y + tier.height) for at, y in part_of(sides.behind, x, sides.behind[-1][0]))
        return replace(sides, behind=(*(part_of(sides.behind, crest[0], x) if tier.setback else (crest,)), *upper))

    def tier_face(self, behind: Line) -> tuple[Point, Point]:
        """Its foot and its top, on ground that holds the tier. Drawn, it may lean by as much as this wall may."""
        assert self.upper_tier is not None
        x, height = self.crest[0] + self.upper_tier.setback, self.upper_tier.height
        near = [(x, float(level_of(behind, x, -1))), *(point for point in behind if abs(point[0] - x) <= NEAR)]
        foot = min(near, key=lambda point: point[1])
        top = next((point for point in behind if point[0] >= foot[0] and point[1] >= foot[1] + height - NEAR), None)
        if top is None or top[0] - foot[0] > top[1] - foot[1] + NEAR or top[1] > foot[1] + height + NEAR:
            raise BadValueError(say("soil_nail_wall.tier_not_drawn"), "geometry", "upper_tier")
        return foot, top
