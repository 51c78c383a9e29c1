"""geocheck import"""

import argparse
import math
from dataclasses import replace
from pathlib import Path

from checker.base.language import Language, printable, say
from checker.cli import common
from checker.cli.new import comment, save_text, save_workbook
from checker.declaration.template import commented_yaml
from checker.reading.decoding import read_file
from checker.reading.problems import InvalidInputError, Place


def _factor(text: str) -> float:
    try:
        factor = float(text.replace(",", "."))
    except ValueError:
        factor = math.nan
    if not 0.01 <= factor <= 1000:
        raise argparse.ArgumentTypeError("give a number from 0.01 to 1000")
    return factor


def add_to(commands: common.Commands) -> None:
    parser = commands.add_parser("import")
    parser.add_argument("drawing", type=Path, metavar="FILE.dxf")
    parser.add_argument("-o", "--output", type=Path, metavar="FILE")
    parser.add_argument("--force", action="store_true")
    parser.add_argument("--structure", default="slope")
    parser.add_argument("--unit", type=str.lower, choices=("m", "cm", "mm", "dm", "km", "ft", "in"))
    parser.add_argument("--section", metavar="N")
    parser.add_argument("--layer", action="append", default=[], metavar="NAME=ROLE")
    parser.add_argument("--exaggeration", type=_factor, default=1.0, metavar="FACTOR")
    parser.add_argument("--list", action="store_true")
    common.add_language(parser)
    parser.set_defaults(run=run)


def run(options: argparse.Namespace) -> int:
    from checker.intake.drawing import importing
    from checker.intake.drawing.entities import LARGEST_DRAWING, sheet_of
    from checker.intake.drawing.roles import roles_typed

    language: Language = options.lang or "en"
    (structure,) = common.structures_asked(options.structure)
    importing.refuse_other_structure(structure.name)
    if options.output and not options.list:
        common.vet_new(options.output, options.force, [options.drawing])
    layers = roles_typed(options.layer)
    choices = importing.Choices(structure.name, options.section, options.unit, options.exaggeration, layers)
    content = read_file(options.drawing, LARGEST_DRAWING)
    try:
        survey = importing.surveyed(sheet_of(content), choices)
        if options.list:
            lines = [importing.described(n, section) for n, section in enumerate(survey.sections, 1)]
            lines += [say("drawing.layer_is", layer=layer, role=role or "soil") for layer, role in survey.roles.items()]
            common.show("\n".join(printable(line[language]) for line in (*lines, *survey.notes)))
            return 0
        found = importing.imported(survey, choices, options.drawing.name, language)
    except InvalidInputError as error:
        first, *further = error.problems
        raise InvalidInputError(replace(first, place=Place(file=str(options.drawing))), *further) from None
    for note in found.notes:
        common.tell(note, language)
    if options.output and options.output.suffix.lower() == ".xlsx":
        save_workbook(options.output, structure, found.declaration, {}, language)
    else:
        told = [say("drawing.head", structure=structure.title), *found.notes]
        head = "".join(comment(printable(line[language])) for line in told)
        save_text(options.output, head + commented_yaml(structure.model, found.declaration, language), language)
    common.tell(say("drawing.next"), language)
    return 0
