"""The figures of the wedges round a tunnel."""

from collections.abc import Iterator, Sequence

import numpy as np

from checker.base.language import Language, Text, say
from checker.drawing import svg
from checker.drawing.canvas import Canvas
from checker.drawing.exhibits import Exhibit, Figure
from checker.engine.running.evaluation import Scope
from checker.engine.running.result import Result, root_scope
from checker.mechanics.rock.blocks import Blocks
from checker.mechanics.rock.tunnel import Tunnel
from checker.mechanics.rock.vectors import Floats, cross, dot, size, unit
from checker.structures.rock.equilibrium import WEDGE_EQUILIBRIUM
from checker.structures.rock.exhibits import block_exhibits, weakest_first
from checker.structures.rock.model import joint_names
from checker.structures.rock.site import site_of
from checker.structures.rock.stereonet import Mark, stereonet
from checker.structures.rock.views import BLOCK_FILL, LINING, Scene, Shown, coordinates, flat, hull, tetrahedron

_MOST_IN_SECTION = 8


class _Scene(Scene):
    def __init__(self, root: Scope, language: Language) -> None:
        self.tunnel: Tunnel = root.declaration.opening()
        super().__init__(site_of(root).works, language, self.tunnel.frame[:2])

    def ground(self, canvas: Canvas, shown: Sequence[Shown]) -> None:
        section = self.tunnel.section
        outlines = [hull(flat(self.points(one.block), self.axes)) for one in shown]
        for outline in outlines:
            canvas.area(outline, BLOCK_FILL)
        canvas.lines([[*outline, outline[0]] for outline in outlines], svg.THIN)
        canvas.area(section, "#fff", svg.OUTLINE)
        for lining in self.works.linings:
            sides = np.flatnonzero(lining.covers)
            canvas.lines([[section[side], section[(side + 1) % len(section)]] for side in sides], LINING)
            canvas.key(self.lining, LINING)

    def hidden_faces(self, block: Blocks) -> tuple[list[Floats], list[Floats]]:
        apex, faces = block.corners[0], self.free_faces(block).values()
        triangles = [np.hstack([apex, face[:, [i - 1, i]]]) for face in faces for i in range(face.shape[1])]
        points = self.points(block)
        on_two_joints = (np.abs(dot(block.normals, points - apex)) < 1e-5).sum(axis=0) > 1
        return triangles, [np.hstack([apex, point[:, None]]) for point in points.T[on_two_joints]]

    def measures(self, block: Blocks) -> Text:
        edges, (xs, ys) = self.tunnel.edges(block), zip(*self.tunnel.section, strict=True)
        apex = self.tunnel.frame @ block.corners[0, :, 0]
        apex -= ((min(xs) + max(xs)) / 2, min(ys), apex[2])
        whole, volume = abs(float(np.linalg.det(edges[..., 0]))) / 6, float(block.volume[0])
        sides = edges[[1, 2, 0]], edges[[2, 0, 1]]
        corners = say(
            "tunnel_wedge.measures",
            apex=coordinates([apex.tolist()]),
            ends=coordinates((apex + edges[..., 0] @ self.tunnel.frame.T).tolist()),
            outline=float(block.outline.sum()),
        )
        if whole - volume < 1e-4 * whole:
            return Text.joined(" ", (corners, tetrahedron(block, *sides, self.works.surface)))
        areas = (
            say(
                "tunnel_wedge.face",
                joint=joint_names((index,)),
                area=float(area),
                whole=float(size(cross(a, b))[0]) / 2,
            )
            for index, area, a, b in zip(block.sets, block.areas[:, 0], *sides, strict=True)
        )
        hollow = say(
            "tunnel_wedge.hollow", whole=whole, lost=whole - volume, volume=volume, areas=Text.joined(", ", areas)
        )
        return Text.joined(" ", (corners, hollow))

    def surroundings(self, block: Blocks) -> tuple[list[Floats], Floats]:
        """The section at each end of the wedge."""
        surface = self.works.surface
        along = dot(self.points(block), surface.along)
        near, far = (surface.start + end * surface.along for end in (along.min(), along.max()))
        lines = [np.hstack([ring, ring[:, :1]]) for ring in (near, far)]
        count = near.shape[1]
        lines += [np.stack([near[:, i], far[:, i]], axis=1) for i in range(0, count, count // 12 + 1)]
        inward, across = (unit(vectors @ block.exposed) for vectors in (surface.inward, surface.across))
        return lines, -0.45 * inward - 0.8 * surface.along + 0.4 * across * (1 if across[2, 0] >= 0 else -1)

    def annotate(self, canvas: Canvas, shown: Sequence[Shown]) -> None:
        (left, right), (bottom, top) = ((min(ends), max(ends)) for ends in zip(*self.tunnel.section, strict=True))
        across, up = (left + right) / 2, (bottom + top) / 2
        canvas.dimension((left, up), (right, up), -9)
        canvas.dimension((across, bottom), (across, top), -12)
        for one in shown:
            (apex,) = flat(one.block.corners[0], self.axes)
            shift = (1.5 if apex[0] > across else -1.5, 1 if apex[1] > up else -3)
            canvas.text(apex, one.scope.item("block").key, "start" if apex[0] > across else "end", shift, bold=True)


def _bare_parts(root: Scope) -> list[Text]:
    works = site_of(root).works
    covers = [one.covers for one in works.patterns] + [one.covers for one in works.linings]
    held = {zone for sides in covers for zone in works.surface.zone[sides > 0]}
    return [area.item("area").label for area in root.across("area") if area.item("area").data not in held]


def exhibits(result: Result, language: Language) -> Iterator[Exhibit]:
    root = root_scope(result)
    scene, shown = _Scene(root, language), weakest_first(root, WEDGE_EQUILIBRIUM, language)
    drawn = [one for one in shown if one.is_visible][:_MOST_IN_SECTION]
    canvas = scene.section(Canvas(language, height=105, margin=8), drawn)
    scene.annotate(canvas, drawn)
    caption = say("tunnel_wedge.looking", trend=scene.tunnel.trend)[language]
    if len(drawn) < len(shown):
        caption += f" {say('tunnel_wedge.not_all_drawn', most=_MOST_IN_SECTION)[language]}"
    if bare := _bare_parts(root):
        caption += f" {say('tunnel_wedge.bare', parts=Text.joined(', ', bare))[language]}"
    yield Figure(say("shared.section")[language], [canvas.svg()], caption)
    yield stereonet(
        root.declaration, language, (), [Mark(scene.works.surface.along, say("tunnel_wedge.axis")[language])]
    )
    yield from block_exhibits(result, language, shown, lambda _: scene, {"wedge": "wedge.probability"})
