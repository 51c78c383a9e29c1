"""geocheck new"""

import argparse
import textwrap
from pathlib import Path
from typing import cast

from checker.audit.checking import check_submission, structure_of
from checker.base.language import Language, say
from checker.cli import common
from checker.declaration.template import commented_yaml, example_of, item_shape, record_for
from checker.engine.packs.library import Library
from checker.engine.running.result import Result
from checker.intake.extras import extra
from checker.intake.submissions import Submission, one_of, sections_in
from checker.reading import shapes
from checker.reading.editing import with_value
from checker.reading.problems import BadValueError, InvalidInputError, Problem, dotted, unknown
from checker.reading.tree import Block, Listing, Node, Scalar, nearest_place
from checker.reading.words import choice_meant
from checker.report.wording import statements
from checker.structures import template_of
from checker.structures.structure import Structure


def add_to(commands: common.Commands) -> None:
    parser = commands.add_parser("new")
    parser.add_argument("structure", metavar="STRUCTURE")
    parser.add_argument("-o", "--output", type=Path, metavar="FILE")
    parser.add_argument("--force", action="store_true")
    parser.add_argument("--propose", type=Path, metavar="DECLARATION")
    parser.add_argument("--kind")
    common.add_language(parser)
    parser.set_defaults(run=run)


def attestations_needed(example: Block, language: Language) -> dict[str, str]:
    """What each attestation that the example lacks would state."""
    result = check_submission(Submission(None, tree=example), Library(), language)
    return {check_id: statement[language] for check_id, statement in statements(result).items()}


def comment(text: str, indent: str = "") -> str:
    return textwrap.fill(text, 118, initial_indent=f"# {indent}", subsequent_indent=f"# {indent}") + "\n"


def template_text(structure: Structure, example: Block, language: Language) -> str:
    text = comment(say("commands.template_head", structure=structure.title)[language])
    text += commented_yaml(structure.model, example, language)
    if needed := attestations_needed(example, language):
        text += "\n" + comment(say("commands.template_attestations")[language]) + "# attestations:\n"
        for check_id, statement in needed.items():
            text += comment(statement, "  # ") + f'#   {check_id}: {{by: "", reference: ""}}\n'
    return text


def _proposal(structure: Structure, path: Path) -> Block:
    if structure.propose is None:
        raise common.refusal(say("commands.no_proposal", structure=structure.name))
    given = one_of(sections_in(path))
    if given.tree is None or given.problems:
        raise InvalidInputError(*given.problems)
    if structure_of(given.tree) is not structure:
        raise common.refusal(say("commands.other_structure", structure=structure.name), path)

    def checked(tree: Block) -> Result:
        return check_submission(Submission(given.source, tree=tree), Library())

    try:
        return structure.propose(cast(Block, given.tree), checked)
    except BadValueError as error:
        raise InvalidInputError(
            Problem(error.message, dotted(error.keys), nearest_place(given.tree, error.keys))
        ) from None


def _of_kind(structure: Structure, example: Block, typed: str) -> Block:
    """The example with one block turned into another of its kinds. What only that kind has is left to fill in."""
    kinds = {
        kind: (key, record)
        for key, slot in shapes.Record(structure.model).slots.items()
        for record in shapes.options_of(slot.shape)
        if isinstance(record, shapes.Record) and "kind" in record.slots
        for choice in shapes.options_of(record.slots["kind"].shape)
        for kind in (choice.options if isinstance(choice, shapes.Choice) else ())
    }
    if (kind := choice_meant(typed, tuple(kinds))) is None:
        raise common.refusal(unknown(say("input.kind"), typed, kinds))
    key, record = kinds[kind]
    block = _fitted(record, example.entries.get(key, Block()))
    return cast(Block, with_value(with_value(example, (key,), block), (key, "kind"), Scalar(kind)))


def _fitted(shape: shapes.Shape, node: Node) -> Node:
    """Without the keys that the shape does not have."""
    if isinstance(node, Listing):
        return Listing([_fitted(item_shape(shape) or shape, item) for item in node.items])
    if isinstance(node, Block) and (record := record_for(shape, node)):
        slots = record.slots
        return Block({key: _fitted(slots[key].shape, value) for key, value in node.entries.items() if key in slots})
    return node


def run(options: argparse.Namespace) -> int:
    language: Language = options.lang or "en"
    (structure,) = common.structures_asked(options.structure)
    example = (
        _proposal(structure, options.propose) if options.propose else example_of(template_of(structure.name), language)
    )
    if options.kind:
        example = _of_kind(structure, example, options.kind)
    if options.output:
        common.vet_new(options.output, options.force)
    if options.output and options.output.suffix.lower() == ".xlsx":
        save_workbook(options.output, structure, example, attestations_needed(example, language), language)
    else:
        save_text(options.output, template_text(structure, example, language), language)
    return 0


def save_workbook(path: Path, structure: Structure, tree: Block, needed: dict[str, str], language: Language) -> None:
    with extra("workbook"):
        from checker.intake.workbook.template import template_workbook
    common.write(path, template_workbook(structure.model, tree, needed, language), language)


def save_text(path: Path | None, text: str, language: Language) -> None:
    if path is None:
        print(text, end="")
    else:
        common.write(path, text.encode(), language)
