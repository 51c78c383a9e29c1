"""The steps of an import, from a sheet and the user's choices to a declaration and its notes."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace

import numpy as np
from shapely.errors import GEOSException

from checker.base.language import Language, Text, printable
from checker.declaration.template import example_of
from checker.intake.drawing.declaring import Declared, declared
from checker.intake.drawing.entries import with_blanks
from checker.intake.drawing.facing import FLATTEST
from checker.intake.drawing.roles import Role, role_of, roles_of
from checker.intake.drawing.scale import METRES, unit_of
from checker.intake.drawing.sections import Drawn, flattened, furniture, is_earth, sections_in
from checker.intake.drawing.sheet import Points, Sheet, bounds_of, listed, note, refusal
from checker.reading import shapes
from checker.reading.problems import InvalidInputError, Problem, unknown, without_accents
from checker.reading.tree import Block, from_python, to_python
from checker.structures import structure_named, template_of

STRUCTURES = ("slope", *FLATTEST)
ALL = "all"
_LONGEST_TEXT = 2_000
_FAR = (5_000.0, 9_000.0)  # m: an x or a level beyond these is a survey's, or a place on a sheet


@dataclass(frozen=True, slots=True)
class Choices:
    structure: str = "slope"
    section: str | None = None  # its number, words of its title, or ALL to take the whole sheet as one
    unit: str | None = None
    exaggeration: float = 1.0  # of the vertical scale
    layers: Mapping[str, Role] = field(default_factory=dict)


@dataclass(frozen=True, slots=True)
class Survey:
    """The layers and the sections of a sheet."""

    sheet: Sheet
    roles: dict[str, Role | None]
    sections: list[Drawn]
    notes: list[Text]


@dataclass(frozen=True, slots=True)
class Imported:
    declaration: Block
    unit: str
    understood: Declared
    notes: list[Text]


def _plain(name: str) -> str:
    return without_accents(name).casefold().strip()


def _roles(sheet: Sheet, choices: Choices) -> dict[str, Role | None]:
    layers = sorted({stroke.layer for stroke in sheet.strokes})
    roles: dict[str, Role | None] = dict.fromkeys(layers, "ignore")
    roles |= roles_of(layer for layer in layers if layer not in sheet.hidden)
    if choices.structure == "embedded_wall":
        roles = {layer: "wall" if role == "pile" else role for layer, role in roles.items()}
    for typed, role in choices.layers.items():
        if not (meant := [typed] if typed in roles else [layer for layer in layers if _plain(layer) == _plain(typed)]):
            raise InvalidInputError(Problem(unknown(note("layer"), typed, layers)))
        roles |= dict.fromkeys(meant, role)
    return roles


def _lost(survey: Survey) -> list[Text]:
    """The soil and the water that the drawing has and the section lacks. The report says so too."""
    left_out = {layer: layer for layer, role in survey.roles.items() if role == "ignore"}
    left_out |= {f"{layer} ({kind})": layer for layer, kind in survey.sheet.unread_shapes}
    lost = [name for name, layer in left_out.items() if role_of(layer) in ("soil", "water", "flood")]
    return [note("lost", layers=listed(lost))] if lost else []


def surveyed(sheet: Sheet, choices: Choices) -> Survey:
    roles = _roles(sheet, choices)
    ignored = {layer for layer, role in roles.items() if role == "ignore"}
    notes: list[Text] = []
    left_out: dict[str, set[str]] = {"hidden": ignored & sheet.hidden, "ignored": ignored - sheet.hidden}
    sections: list[Drawn] = []
    strokes = [stroke for stroke in sheet.strokes if stroke.layer not in ignored]
    try:
        planes = flattened(strokes, sheet.labels, roles, notes)
    except InvalidInputError:
        planes = []
    for plane in planes:
        ruled = furniture(plane.strokes, roles)
        kept = replace(plane, strokes=[stroke for stroke in plane.strokes if stroke not in ruled])
        found, stray = sections_in(kept, roles, as_one=choices.section == ALL)
        sections += [replace(one, title="") for one in found] if sheet.is_ours else found  # our texts are captions
        left_out.setdefault("furniture", set()).update(stroke.layer for stroke in ruled)
        left_out.setdefault("stray", set()).update(stroke.layer for stroke in stray)
    notes += [note(key, layers=listed(layers)) for key, layers in left_out.items() if layers]
    if sheet.unread:
        notes.append(note("unread", kinds=listed(f"{kind} ({count})" for kind, count in sheet.unread.items())))
    return Survey(sheet, roles, sections, notes)


def described(number: int, section: Drawn) -> Text:
    (left, low), (right, high) = bounds_of(section.strokes)
    ranges = {"left": float(left), "right": float(right), "low": float(low), "high": float(high)}
    layers = listed(stroke.layer for stroke in section.strokes)
    return note("listed", number=number, title=f"{section.title}; " * bool(section.title), layers=layers, **ranges)


def picked(survey: Survey, asked: str | None) -> int:
    """The index of a section."""
    sections = survey.sections
    if not sections:
        raise InvalidInputError(*map(Problem, (note("no_ground"), *survey.notes)))
    if asked in (None, ALL):
        meant = list(range(len(sections)))
    else:
        meant = [n for n in range(len(sections)) if str(n + 1) == asked.strip()]
        titled = [n for n, one in enumerate(sections) if _plain(asked) in _plain(one.title)]
        meant = meant if meant or asked.strip().isdecimal() else titled
    if len(meant) != 1:
        choices = (described(n, section) for n, section in enumerate(sections, 1))
        raise InvalidInputError(*map(Problem, (note("which_section", count=len(sections)), *choices)))
    return meant[0]


def _shift(low: Points, high: Points) -> Points:
    """A round amount that brings a far section near the origin. A true level is kept."""
    is_far = np.maximum(np.abs(low), np.abs(high)) > _FAR
    shift: Points = np.floor(low / 100) * 100 * is_far
    return shift


def imported(survey: Survey, choices: Choices, name: str, language: Language) -> Imported:
    index = picked(survey, choices.section)
    section, roles = survey.sections[index], survey.roles
    notes: list[Text] = []
    stretch = np.array([1, 1 / choices.exaggeration])
    sized = [stroke for stroke in section.strokes if is_earth(stroke, roles) or roles[stroke.layer] == "wall"]
    low, high = (corner * stretch for corner in bounds_of(sized))
    given = choices.unit or ("m" if survey.sheet.is_ours and survey.sheet.unit == "m" else None)
    unit = unit_of(float(high[0] - low[0]), float(high[1] - low[1]), survey.sheet.unit, given, notes)
    scale = stretch * METRES[unit]
    shift = _shift(low * METRES[unit], high * METRES[unit]) * (not survey.sheet.is_ours)
    in_metres = Drawn(
        [replace(stroke, points=(stroke.points * scale - shift).round(4)) for stroke in section.strokes],
        [replace(label, at=label.at * scale - shift) for label in section.labels],
    )
    try:
        with np.errstate(all="ignore"):  # the offsets of needles
            understood = declared(in_metres, roles, choices.structure, language, may_close=not survey.sheet.is_ours)
    except GEOSException as error:
        raise refusal("tangled") from error
    source = _source(name, unit, choices, shift, understood)
    if len(survey.sections) > 1:
        notes.append(note("other_sections", number=index + 1, count=len(survey.sections)))
    structure = structure_named(choices.structure)
    example = to_python(example_of(template_of(structure.name), language))
    assert isinstance(example, dict)
    lost = _lost(survey)
    references = Text.joined(" ", [source, *lost])[language][:_LONGEST_TEXT]
    project = {"title": printable(name.rpartition(".")[0] or name), "references": references}
    title = section.title or (note("section", number=index + 1)[language] if survey.sections[1:] else "")
    entries = {key: example[key] for key in ("format", "structure", "code", "language")}
    entries |= {"project": project | ({"section": title} if title else {}), "coordinates_in": "m", **understood.entries}
    tree = from_python(with_blanks(shapes.Record(structure.model), entries))
    assert isinstance(tree, Block)
    width, height = np.ptp(understood.body.surface, axis=0).round(2).tolist()
    summary = note("summary", width=width, height=height, soils=", ".join(one.name for one in understood.body.soils))
    return Imported(tree, unit, understood, [source, summary, *lost, *notes, *understood.notes, *survey.notes])


def _source(name: str, unit: str, choices: Choices, shift: Points, understood: Declared) -> Text:
    """Where the declaration's coordinates lie in the drawing."""
    parts = [note("source", name=printable(name), unit=unit)]
    if choices.exaggeration != 1:
        parts.append(note("exaggerated", factor=choices.exaggeration))
    face = understood.face
    if (origin := (shift + (face.origin if face else 0)).round(3)).any():
        x, y = (Text(text, text.replace(".", ",")) for text in (f"{value + 0.0:.12g}" for value in origin))
        parts.append(note("origin", x=x, y=y))
    if face and face.way < 0:
        parts.append(note("mirrored"))
    return Text.joined(" ", parts)


def refuse_other_structure(structure: str) -> None:
    if structure not in STRUCTURES:
        raise refusal("other_structure", known=", ".join(STRUCTURES))
