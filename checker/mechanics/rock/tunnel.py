"""The largest wedge of each block code round a tunnel of convex section (Goodman and Shi, 1985)."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import combinations, product

import numpy as np

from checker.mechanics.rock.blocks import Blocks, Surface, kept, persistent_share
from checker.mechanics.rock.vectors import TINY, Flags, Floats, cross, dot, interval, line, unit

Corners = tuple[tuple[float, float], ...]
ROOF, LEFT_WALL, RIGHT_WALL, FLOOR = range(4)
_CHORD = 5.0  # degrees of arc that one side stands for
_LEAST_PART = 0.25  # of a wedge's span, for a zone to be tried as the place of a smaller one
_HALVINGS = 10


def _arc(centre_height: float, radius: float, half_angle: float) -> Corners:
    angles = np.radians(np.linspace(half_angle, -half_angle, 2 * math.ceil(half_angle / _CHORD - TINY) + 1))
    return tuple((radius * math.sin(angle), centre_height + radius * math.cos(angle)) for angle in map(float, angles))


def rectangle(width: float, height: float) -> Corners:
    return (-width / 2, 0.0), (width / 2, 0.0), (width / 2, height), (-width / 2, height)


def circle(diameter: float) -> Corners:
    return _arc(diameter / 2, diameter / 2, 180.0)[1:]


def arch(width: float, height: float, rise: float) -> Corners:
    """Upright walls under a circular arc that rises no more than half the width."""
    radius = (width**2 / 4 + rise**2) / (2 * rise)
    crown = _arc(height - radius, radius, math.degrees(2 * math.atan2(rise, width / 2)))
    return crown if height - rise < 1e-6 else (*rectangle(width, height)[:2], *crown)


def convex_outline(points: Sequence[tuple[float, float]]) -> Corners | None:
    """The corners anticlockwise, each once; None unless they go once round a convex area."""
    distinct = [p for p, before in zip(points, [*points[-1:], *points], strict=False) if math.dist(p, before) > 1e-6]
    if len(distinct) < 3:
        return None
    corners = np.array([complex(*point) for point in distinct])
    sides = np.roll(corners, -1) - corners
    turns = np.angle(sides / np.roll(sides, 1))
    sense = 1 if turns.sum() > 0 else -1
    turns = turns * sense
    if abs(turns.sum() - 2 * math.pi) > 1e-6 or turns.min() < -1e-7 or turns.max() > math.pi - 1e-7:
        return None
    return tuple(point for point, turn in zip(distinct, turns, strict=True) if turn > 1e-7)[::sense]


def _rays(normals: Floats) -> Floats:
    """The edges of the pyramid that three normals point into."""
    rays = np.stack([unit(cross(normals[i - 2], normals[i - 1])) for i in range(3)])
    return np.asarray(rays * np.sign(dot(rays, normals))[:, None])


@dataclass(frozen=True)
class Tunnel:
    section: Corners  # right and up, looking along the axis; anticlockwise
    trend: float = 0.0
    plunge: float = 0.0
    least_volume: float = 0.0  # smaller wedges are left out
    persistence: tuple[float, ...] = ()  # of every set, if any has one

    @cached_property
    def frame(self) -> Floats:
        """Its rows are right, up, and the axis."""
        axis, right = line(self.plunge, self.trend), line(0.0, self.trend + 90)
        return np.concatenate([right, cross(right, axis), axis], axis=1).T

    @cached_property
    def widths(self) -> Floats:
        return np.asarray(np.hypot(*(np.roll(self.section, -1, axis=0) - self.section).T))

    @cached_property
    def surface(self) -> Surface:
        corners = np.array(self.section, dtype=float).T
        across = (np.roll(corners, -1, axis=1) - corners) / self.widths
        right, up = across[1], -across[0]
        walls = np.where(right > 0, RIGHT_WALL, LEFT_WALL)
        steep = np.abs(right) - np.abs(up) > TINY
        to_space = self.frame[:2].T
        return Surface(
            start=to_space @ corners,
            across=to_space @ across,
            inward=to_space @ np.stack([right, up]),
            along=self.frame[2][:, None],
            chainage=np.cumsum(self.widths) - self.widths,
            zone=np.where(steep, walls, np.where(up > 0, ROOF, FLOOR)),
        )

    def _is_bounded(self, poles: Floats) -> Flags:
        """Not if the three joints share a line, nor if two of them meet along the axis."""
        parallel = np.abs(dot(poles, self.surface.along)) <= TINY
        return np.asarray((np.abs(dot(cross(poles[0], poles[1]), poles[2])) > TINY) & (parallel.sum(axis=0) < 2))

    def unbounded(self, poles: Floats) -> Iterator[tuple[int, ...]]:
        """Prisms; and where there is no wedge, the slab that a joint along the roof or a wall leaves."""
        prisms = [sets for sets in combinations(range(len(poles)), 3) if not self._is_bounded(poles[list(sets)])[0]]
        yield from prisms
        if not prisms and next(replace(self, least_volume=0.0).blocks(poles), None) is None:
            overhead = self.surface.inward[:, self.surface.zone != FLOOR]
            yield from ((i,) for i, joint in enumerate(poles) if (np.abs(dot(joint, overhead)) > 1 - TINY).any())

    def blocks(self, poles: Floats) -> Iterator[Blocks]:
        for sets in combinations(range(len(poles)), 3):
            three = poles[list(sets)]
            is_bounded, lean = self._is_bounded(three), dot(three, self.surface.along)
            edges = _rays(three)
            for code in product("UL", repeat=3):
                signs = np.array([[1.0 if letter == "U" else -1.0] for letter in code])
                # A pyramid that holds the axis is a wedge of the tunnel's face.
                forms = is_bounded & ((signs * lean).max(axis=0) > TINY) & ((signs * lean).min(axis=0) < -TINY)
                normals, rays = (signs[:, None] * array for array in kept(forms, three, edges))
                apex = self._apex(rays)
                forms[forms] = stands_off = self._heights(apex).max(axis=0) > 1e-6
                normals, rays, apex = kept(stands_off, normals, rays, apex)
                for chosen, limited, share in self._within_persistence(sets, rays, apex):
                    among = forms.copy()
                    among[forms] = chosen
                    (faces,) = kept(chosen, normals)
                    yield from self._large(sets, "".join(code), among, faces, limited, share)

    def _heights(self, apex: Floats) -> Floats:
        """Of the apex over each side."""
        return np.asarray(self.surface.inward.T @ apex - dot(self.surface.inward, self.surface.start)[:, None])

    def _large(
        self, sets: tuple[int, ...], code: str, forms: Flags, normals: Floats, apex: Floats, share: Floats
    ) -> Iterator[Blocks]:
        if self.least_volume and forms.any():
            forms[forms] = is_large = self._wedges(sets, "", forms, normals, apex).volume >= self.least_volume
            normals, apex, share = kept(is_large, normals, apex, share)
        if forms.any():
            yield replace(self._wedges(sets, code, forms, normals, apex), share=share)

    def _edges(self, rays: Floats, apex: Floats) -> Floats:
        """Each ray from the apex to where it meets the opening."""
        heights, closing = self._heights(apex), -self.surface.inward.T @ rays
        lengths = np.where(closing > TINY, heights / np.maximum(closing, TINY), 0.0).max(axis=1)
        return np.asarray(rays * lengths[:, None])

    def edges(self, wedges: Blocks) -> Floats:
        """From the apex to the opening. Each is where the other two joints meet."""
        return self._edges(_rays(wedges.normals), wedges.corners[0])

    def _room(self, sets: tuple[int, ...], rays: Floats, apex: Floats) -> Floats:
        """The persistence over the extent of the joint that has least to spare. Each joint holds two of the rays."""
        edges = self._edges(rays, apex)
        return persistent_share(edges[[1, 2, 0]], edges[[2, 0, 1]], self.persistence, sets)

    def _within_persistence(
        self, sets: tuple[int, ...], rays: Floats, apex: Floats
    ) -> Iterator[tuple[Flags, Floats, Floats]]:
        """Which samples, with their apexes and scales. A wedge that must shrink may lie in any zone of the full one."""
        count, surface = apex.shape[1], self.surface
        fits = self._room(sets, rays, apex) >= 1 if self.persistence else np.ones(count, dtype=bool)
        yield fits, apex.compress(fits, axis=-1), np.ones(count)[fits]
        if fits.all():
            return
        seen = (self._heights(apex) > 1e-7) * self.widths[:, None]
        middles = surface.start + surface.across * self.widths / 2
        for zone in np.unique(surface.zone):
            reach = np.cumsum(seen * (surface.zone == zone)[:, None], axis=0)
            if (chosen := ~fits & (reach[-1] >= _LEAST_PART * seen.sum(axis=0))).any():
                foot = middles[:, (reach >= reach[-1] / 2).argmax(axis=0)[chosen]]
                way = apex[:, chosen] - foot
                share = self._scale(sets, rays[..., chosen], foot, way)
                yield chosen, foot + share * way, share

    def _scale(self, sets: tuple[int, ...], rays: Floats, foot: Floats, way: Floats) -> Floats:
        """How far along `way` the apex may stand. The last step is exact on a flat side."""
        low, high = np.zeros(foot.shape[1]), np.ones(foot.shape[1])
        for _ in range(_HALVINGS):
            middle = (low + high) / 2
            fits = self._room(sets, rays, foot + middle * way) >= 1
            low, high = np.where(fits, middle, low), np.where(fits, high, middle)
        return np.maximum(high * self._room(sets, rays, foot + high * way), low)

    def _apex(self, edges: Floats) -> Floats:
        """Where the two outer edges of the pyramid meet when each just touches the section."""
        rays = self.frame[0] @ edges + 1j * (self.frame[1] @ edges)
        rays = rays / np.abs(rays)
        turns = np.angle(rays / rays[0])  # all three lie within half a turn
        each = np.arange(rays.shape[1])
        first, last = rays[turns.argmin(axis=0), each], rays[turns.argmax(axis=0), each]
        corners = np.array([complex(*corner) for corner in self.section])[:, None]
        first_offset = (corners * first.conj()).imag.min(axis=0)
        last_offset = (corners * last.conj()).imag.max(axis=0)
        apex = (first_offset * last - last_offset * first) / (last * first.conj()).imag
        return np.asarray(self.frame[:2].T @ np.stack([apex.real, apex.imag]))

    def _wedges(self, sets: tuple[int, ...], code: str, forms: Flags, normals: Floats, apex: Floats) -> Blocks:
        """Each side that the apex sees is cut by the joints; each trace and the apex make a triangle of a joint."""
        surface, count, heights = self.surface, apex.shape[1], self._heights(apex)
        seen = np.flatnonzero(heights > 1e-7)
        side, sample = np.divmod(seen, count)
        height = heights.take(seen)
        first = (dot(surface.start, surface.across)[:, None] - surface.across.T @ apex).take(seen)
        last = first + self.widths.take(side)
        # On a side, from the foot of the apex, the wedge lies where a * across + b * along + c >= 0.
        a, c = ((axes.T @ normals).reshape(3, -1).take(seen, 1) for axes in (surface.across, -surface.inward))
        b, c = dot(normals, surface.along).take(sample, 1), c * height
        areas, exposed, outline = np.zeros((3, count)), np.zeros(heights.shape), np.zeros(heights.shape)
        for i in range(3):
            steepness = np.sqrt(a[i] ** 2 + b[i] ** 2)
            cuts = steepness > TINY
            steepness[~cuts] = 1.0
            u, v, distance = a[i] / steepness, b[i] / steepness, -c[i] / steepness
            x, y, others = u * distance, v * distance, (i - 2, i - 1)
            low, high = interval(
                [*(a[j] * x + b[j] * y + c[j] for j in others), x - first, last - x],
                [*(b[j] * u - a[j] * v for j in others), -v, v],
            )
            cut = np.flatnonzero(cuts & (high > low))
            low, high, u, v, y, distance, rise = (array.take(cut) for array in (low, high, u, v, y, distance, height))
            length, at = high - low, seen.take(cut)
            areas[i] = np.bincount(sample.take(cut), length * np.sqrt(distance**2 + rise**2) / 2, count)
            outline.ravel()[at] += length
            exposed.ravel()[at] -= v * length * (y + u * (low + high) / 2)
        span = np.stack([np.zeros_like(self.widths), self.widths])[..., None]
        return Blocks(
            sets=sets,
            samples=np.flatnonzero(forms),
            normals=normals,
            areas=areas,
            volume=(exposed * heights).sum(axis=0) / 3,
            exposed=exposed,
            outline=outline,
            span=np.broadcast_to(span, (2, *heights.shape)),
            bounds=normals,
            offsets=dot(normals, apex),
            corners=apex[None],
            code=code,
        )
