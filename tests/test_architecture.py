"""Imports run one way."""

import ast
import subprocess
import sys
from functools import cache
from graphlib import TopologicalSorter
from pathlib import Path

import pytest

PACKAGE = Path(__file__).parent.parent / "checker"
# From the bottom up. A package may import those on lower floors, and none on its own.
FLOORS = [
    ["base", "mechanics"],
    ["reading", "drawing"],
    ["declaration", "engine"],
    ["ground"],
    ["structures"],
    ["intake"],
    ["report"],
    ["audit"],
    ["validation", "signing"],
    ["batch"],
    ["web"],
    ["cli"],
]
MODULES = {
    path.relative_to(PACKAGE).with_suffix("").parts: path for path in PACKAGE.rglob("*.py") if path.parent != PACKAGE
}


@cache
def imports(module):
    """The project's modules that it names, even for types alone or inside a function."""
    return set(named_in(module))


def named_in(module):
    for node in ast.walk(ast.parse(MODULES[module].read_text(encoding="utf-8"))):
        if isinstance(node, ast.Import | ast.ImportFrom):
            for alias in node.names:
                first, *parts = ".".join(filter(None, (getattr(node, "module", ""), alias.name))).split(".")
                options = (tuple(parts), (*parts, "__init__"), tuple(parts[:-1]), (*parts[:-1], "__init__"))
                if first == "checker":
                    yield next(option for option in options if option in MODULES)


def imported_by(*package):
    return {used for module in MODULES if module[: len(package)] == package for used in imports(module)}


def test_every_module_has_a_package():
    assert {path.name for path in PACKAGE.glob("*.py")} == {"__init__.py", "__main__.py"}


@pytest.mark.parametrize("package", sorted({module[0] for module in MODULES}))
def test_a_package_imports_only_those_below_it(package):
    floor = next(index for index, names in enumerate(FLOORS) if package in names)
    assert {used[0] for used in imported_by(package)} <= {package}.union(*FLOORS[:floor])


def test_only_the_ground_and_the_structures_call_the_mechanics():
    callers = {module[0] for module in MODULES if any(used[0] == "mechanics" for used in imports(module))}
    assert callers <= {"mechanics", "ground", "structures"}


def test_no_modules_import_one_another_in_a_circle():
    order = TopologicalSorter({module: imports(module) - {module} for module in MODULES}).static_order()
    assert set(order) == set(MODULES)


def test_packs_load_without_the_half_of_the_engine_that_runs_them():
    assert not {used for used in imported_by("engine", "packs") if used[:2] == ("engine", "running")}


def test_no_structure_imports_another():
    homes = [path.parent.relative_to(PACKAGE).parts for path in PACKAGE.rglob("template.yaml")]
    for module in MODULES:
        if module[0] == "structures":
            foreign = [home for home in homes if module[: len(home)] != home]
            assert not [used for used in imports(module) for home in foreign if used[: len(home)] == home], module


def test_heavy_libraries_load_only_when_used():
    heavy = {"weasyprint", "fastapi", "openpyxl", "pyhanko", "scipy.optimize", "scipy.sparse", "clarabel", "shapely"}
    heavy.add("ezdxf")
    code = f"import sys, checker.cli; print({heavy} & set(sys.modules))"
    assert (
        subprocess.run([sys.executable, "-c", code], capture_output=True, text=True, check=True).stdout.strip()
        == "set()"
    )
