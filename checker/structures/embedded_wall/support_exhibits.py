"""What is calculated for each row of anchors and each level of props. The declared values stand with the inputs."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace

from checker.base.language import Language, say
from checker.drawing.exhibits import Table
from checker.engine.running.evaluation import Scope
from checker.engine.running.result import Check, scope_of
from checker.structures.embedded_wall.drawing import titled
from checker.structures.shared.tables import cell, working_table

_FORCES = ("T_support", "P_anchor_d", "T_service", "P_anchor_s", "P_anchor_k", "E_anchor", "L_wedge", "L_free_req")


def _table(key: str, case: Scope, names: Sequence[str], language: Language, after: str, *axes: str) -> Table:
    case = case.outside(*axes)
    rows = [(row.item(axis).label[language], row) for axis in axes for row in case.across(axis)]
    table = working_table(titled(key, case, language), [row for _, row in rows], names, language, after)
    return replace(table, rows=[[label, *cells[1:]] for (label, _), cells in zip(rows, table.rows, strict=True)])


def support_exhibits(root: Scope, checks: Mapping[str, Check], language: Language) -> Iterator[Table]:
    if root.flag("by_springs") and scope_of(checks[after := "stages.equilibrium"]):
        yield _table("support_springs", root, ("T_lock", "K_support"), language, after, "anchor", "prop")
    if len(root.items("anchor")) < 2:
        return
    if case := scope_of(checks[after := "vertical.bearing"]):
        table = _table("anchor_pull", case, ("T_spring", "T_found", "N_anchor"), language, after, "anchor")
        blanks = [""] * (len(table.columns) - 2)
        yield replace(table, totals=[say("shared.total")[language], *blanks, cell(case, "N_anchors", language)])
    if case := scope_of(checks[after := "anchor.pullout"]):
        yield _table("anchors", case, _FORCES, language, after, "anchor")
