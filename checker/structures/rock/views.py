"""A block in section and in a 3D view, with its support and its movement."""

import math
from abc import ABC, abstractmethod
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np
from markupsafe import Markup

from checker.base.language import Language, Text, number, say
from checker.drawing import svg
from checker.drawing.canvas import Canvas
from checker.drawing.svg import XY, Pen
from checker.engine.running.evaluation import Scope
from checker.mechanics.rock.blocks import Blocks, Surface, exposed_polygons
from checker.mechanics.rock.bolts import Bolts, Pattern, bolts_on
from checker.mechanics.rock.equilibrium import Works
from checker.mechanics.rock.searches import Worst
from checker.mechanics.rock.vectors import DOWN, Floats, cross, dot, size, unit
from checker.structures.rock.model import joint_names

ROCK_FILL, BLOCK_FILL, FACE_FILL = "#ebe8e3", "#e9cf9f", "#c9a25f"
_LINED_FILL = "#b9bdc2"
LINING = Pen(svg.CONCRETE_FILL, 1.1)
_BOLT = Pen(svg.REINFORCEMENT.colour, 0.25)
_MOVEMENT = Pen(svg.CRITICAL.colour, 0.3)
_MOST_BOLTS = 150
_LEAST_VISIBLE = 0.01  # m³


@dataclass(frozen=True, slots=True)
class Shown:
    """A block as it is drawn; it has no `worst` if it could not be calculated."""

    scope: Scope
    label: str
    block: Blocks
    worst: Worst | None

    @property
    def can_move(self) -> bool:
        return self.worst is None or math.isfinite(self.worst.balance.factor[0])

    @property
    def is_visible(self) -> bool:
        return bool(self.block.volume[0] >= _LEAST_VISIBLE)

    def bolts(self, works: Works) -> Iterator[tuple[Pattern, Bolts]]:
        for index, shift in enumerate(self.worst.shifts if self.worst else ()):
            pattern = works.patterns[index]
            yield from ((pattern, bolts) for bolts in bolts_on(self.block, works.surface, pattern, shift))


def flat(points: Floats, axes: Floats) -> list[XY]:
    """`axes` holds the directions that go right and up on the paper."""
    return [(float(x), float(y)) for x, y in (axes @ points).T]


def coordinates(points: Sequence[Sequence[float]]) -> Text:
    def listed(language: Language) -> str:
        comma = "; " if language == "el" else ", "
        return ", ".join(f"({comma.join(number(round(x, 2), language, 6) for x in point)})" for point in points)

    return Text(listed("en"), listed("el"))


def tetrahedron(block: Blocks, ones: Floats, others: Floats, surface: Surface) -> Text:
    """The working of the volume and the joints' areas of a wedge with one flat face. Each joint spans two edges."""
    areas = []
    for index, area, one, other in zip(block.sets, block.areas[:, 0], ones, others, strict=True):
        sides = {"one": float(size(one)[0]), "other": float(size(other)[0])}
        angle = float(np.degrees(np.arccos(dot(unit(one), unit(other))[0])))
        areas.append(say("rock.triangle", joint=joint_names((index,)), angle=angle, area=float(area), **sides))
    sizes = {"face": float(block.exposed.sum()), "depth": block.depth(surface), "volume": float(block.volume[0])}
    return say("rock.tetrahedron", areas=Text.joined(", ", areas), **sizes)


def hull(points: Sequence[XY]) -> list[XY]:
    def half(ordered: list[XY]) -> list[XY]:
        chain: list[XY] = []
        for x, y in ordered:
            while len(chain) > 1:
                (x0, y0), (x1, y1) = chain[-2:]
                if (x1 - x0) * (y - y0) > (y1 - y0) * (x - x0):
                    break
                chain.pop()
            chain.append((x, y))
        return chain[:-1]

    return half(sorted(points)) + half(sorted(points, reverse=True))


class Scene(ABC):
    """How one kind of excavation is drawn."""

    def __init__(self, works: Works, language: Language, axes: Floats, half_length: float = 1e5) -> None:
        self.works, self.language = works, language
        self.axes = axes  # of the section
        self.half_length = half_length  # of as much of a block as is drawn

    @abstractmethod
    def ground(self, canvas: Canvas, shown: Sequence[Shown]) -> None:
        """The section of the excavation and of these blocks."""

    @abstractmethod
    def hidden_faces(self, block: Blocks) -> tuple[list[Floats], list[Floats]]:
        """All faces of the block but those on the free surface, and their edges."""

    @abstractmethod
    def surroundings(self, block: Blocks) -> tuple[list[Floats], Floats]:
        """Lines of the excavation round the block, and the direction in which the viewer stands."""

    @abstractmethod
    def measures(self, block: Blocks) -> Text:
        """Where a wedge lies, so that its size can be checked."""

    def free_faces(self, block: Blocks) -> dict[int, Floats]:
        return exposed_polygons(block, self.works.surface, self.half_length)

    def points(self, block: Blocks) -> Floats:
        return np.hstack([*block.corners, *self.free_faces(block).values()])

    def section(self, canvas: Canvas, shown: Sequence[Shown]) -> Canvas:
        self.ground(canvas, shown)
        for one in shown:
            self._support(canvas, one, self.axes, in_depth=False)
        return canvas

    def view(self, shown: Shown) -> Markup:
        canvas, block = Canvas(self.language, width=86, height=60, margin=5), shown.block
        lines, eye = self.surroundings(block)
        right = cross(eye, DOWN)
        right = unit(right) if size(right)[0] > 1e-3 else self.axes[0][:, None]
        axes = np.hstack([right, cross(unit(eye), right)]).T
        faces, edges = self.hidden_faces(block)
        canvas.lines([flat(run, axes) for run in lines], svg.HAIR)
        for face in faces:
            canvas.area(flat(face, axes), BLOCK_FILL, Pen(BLOCK_FILL, 0.1))
        for side, face in self.free_faces(block).items():
            is_lined = any(lining.covers[side] for lining in self.works.linings)
            meaning, fill = (self.lining, _LINED_FILL) if is_lined else (self.word("free_face"), FACE_FILL)
            canvas.area(flat(face, axes), fill, Pen(width=0.13))
            canvas.key(meaning, fill)
        canvas.lines([flat(edge, axes) for edge in edges], svg.THIN)
        self._support(canvas, shown, axes, in_depth=True)
        return canvas.svg(scale_bar=False)

    def _support(self, canvas: Canvas, shown: Shown, axes: Floats, *, in_depth: bool) -> None:
        surface, block = self.works.surface, shown.block
        runs: dict[tuple[float, ...], list[XY]] = {}
        for pattern, bolts in shown.bolts(self.works):
            heads, shafts = bolts.heads(surface), pattern.direction[:, bolts.side] * pattern.length
            beside = min(int(self.half_length / pattern.spacing_along), 10) if in_depth and surface.is_slice else 0
            for step in range(-beside, beside + 1):
                moved = heads + step * pattern.spacing_along * surface.along
                for head, tip in zip(flat(moved, axes), flat(moved + shafts, axes), strict=True):
                    runs[tuple(round(value, 3) for value in (*head, *tip))] = [head, tip]
        if drawn := list(runs.values())[:: len(runs) // _MOST_BOLTS + 1]:
            canvas.lines(drawn, _BOLT)
            if not in_depth:
                canvas.key(self._bolts_meaning(), _BOLT)
            for head, _ in drawn if len(drawn) <= 100 else ():
                canvas.dot(head, _BOLT, 0.35)
        if shown.worst and np.hypot(*(way := axes @ shown.worst.balance.motion.direction[:, 0])) > 0.1:
            outline = np.array(hull(flat(self.points(block), axes)))
            centre, reach = outline.mean(axis=0), 0.1 * float(np.ptp(outline, axis=0).max())
            canvas.arrow(tuple(centre + reach * way), tuple(-7 * way / np.hypot(*way)), pen=_MOVEMENT)
            if not in_depth:
                canvas.key(self.word("movement"), _MOVEMENT)

    def _bolts_meaning(self) -> str:
        patterns = self.works.patterns
        lengths = dict.fromkeys(number(pattern.length, self.language) for pattern in patterns)
        name = self.word("anchors" if all(pattern.is_active for pattern in patterns) else "bolts")
        return f"{name}, L = {' / '.join(lengths)} m"

    @property
    def lining(self) -> str:
        kinds = dict.fromkeys("pressure" if one.pressure else "shotcrete" for one in self.works.linings)
        return ", ".join(map(self.word, kinds))

    def word(self, key: str) -> str:
        return say(f"rock.{key}")[self.language]
