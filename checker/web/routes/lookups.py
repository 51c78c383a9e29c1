"""What can be asked without a declaration: structures, rules, schemas and examples."""

from typing import Annotated, Any

from fastapi import APIRouter, Depends
from starlette.exceptions import HTTPException

from checker.base.language import say
from checker.declaration.template import example_of
from checker.engine.packs.compiling import load_pack
from checker.reading.problems import unknown
from checker.reading.tree import to_python
from checker.report.listing import pack_fields
from checker.structures import structure_named, structure_names, template_of
from checker.structures.schemas import declaration_schema
from checker.structures.structure import Structure
from checker.web import documentation
from checker.web.desk import AtDesk, Lang

router = APIRouter(responses=documentation.LOOKUP)


def _structure(structure: str) -> Structure:
    if structure not in structure_names():
        raise HTTPException(404, unknown(say("input.structure"), structure, structure_names()).en)
    return structure_named(structure)


Named = Annotated[Structure, Depends(_structure)]


@router.get("/structures")
def structures(desk: AtDesk, lang: Lang = "en") -> list[dict[str, Any]]:
    """Each structure's `name`, `title` and `codes`."""
    return [
        {"name": name, "title": structure_named(name).title[lang], "codes": desk.settings.library.codes_for(name)}
        for name in structure_names()
    ]


@router.get("/rules/{structure}")
def rules(desk: AtDesk, named: Named, lang: Lang = "en") -> list[dict[str, Any]]:
    """For each code, its rules with clause and basis."""
    library = desk.settings.library
    return [pack_fields(named.name, load_pack(library, code, named), lang) for code in library.codes_for(named.name)]


@router.get("/schema/{structure}")
def schema(named: Named, lang: Lang = "en") -> dict[str, Any]:
    """The JSON Schema of its declarations."""
    return declaration_schema([named], lang)


@router.get("/example/{structure}")
def example(named: Named, lang: Lang = "en") -> Any:
    """A valid declaration to start from."""
    return to_python(example_of(template_of(named.name), lang))
