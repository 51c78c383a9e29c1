"""The section of a result as a DXF drawing in metres, with the surfaces on which it may slide."""

from collections.abc import Iterator
from dataclasses import replace

from checker.base.language import Language, say
from checker.drawing.cad import Shape, dxf_of
from checker.drawing.canvas import Sketch
from checker.drawing.exhibits import Figure
from checker.engine.running.judging import severity
from checker.engine.running.result import Result, root_scope, scope_of
from checker.ground.outlines import ground_shapes
from checker.ground.placing import Site
from checker.report import wording
from checker.structures import structure_named

_WITHOUT_SECTION = ("limit_state",)


def section_dxf(result: Result) -> bytes | None:
    """Nothing for a structure that has no section."""
    if result.structure is None or result.structure in _WITHOUT_SECTION:
        return None
    language, declaration = result.language, root_scope(result).declaration
    first, *others = (
        one for one in structure_named(result.structure).exhibits(result, language) if isinstance(one, Figure)
    )
    (sketch,) = first.images
    assert isinstance(sketch, Sketch)
    if isinstance(declaration, Site):
        shapes = [*ground_shapes(declaration, sketch.subject, language)]
        shapes += [Shape(one.part, one.points, one.is_closed) for one in sketch.shapes if one.part not in ("", "slip")]
        shapes += _surfaces(result, others, language)
    else:
        parts = {"": "other", "slip": "critical", "wall": "pile"}
        shapes = [replace(one, part=parts.get(one.part, one.part)) for one in sketch.shapes]
    title = ", ".join(filter(None, (declaration.project.title, declaration.project.section)))
    verdict = wording.verdict_word(result.verdict, bool(result.waived))[language]
    lines = (f"{title}: {verdict}", say("drawing.in_metres")[language])
    return dxf_of([*(Shape("text", (), words=line) for line in lines), *shapes], language)


def _surfaces(result: Result, figures: list[Figure], language: Language) -> Iterator[Shape]:
    """The critical one is that of the gravest check. Each of the others has a layer named after its check."""
    own, is_first = root_scope(result).calculation, True
    for check in sorted(result.checks, key=severity):
        if (scope := scope_of(check)) and scope.calculation is not own:  # another tier's, in its own coordinates
            continue
        images = (image for figure in figures if figure.after == check.id for image in figure.images)
        for slip in (
            one for image in images if isinstance(image, Sketch) for one in image.shapes if one.part == "slip"
        ):
            shape = Shape("critical", slip.points) if is_first else replace(slip, name=check.title[language])
            yield shape
            yield replace(shape, points=(), words=f"{check.title[language]}. {slip.name}")
            is_first = False
