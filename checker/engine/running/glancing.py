"""A quick pass: the checks that need no search are judged, and the others are named as pending."""

import time
from collections.abc import Collection, Mapping

from checker.base.language import say
from checker.engine import stops
from checker.engine.packs.pack import Rule
from checker.engine.running.evaluation import Calculation
from checker.engine.running.judging import gathered, judge
from checker.engine.running.result import Check, Row


def _pending(rule: Rule) -> Check:
    row = Row(status="not_verified", reason=say("web_results.pending_reason"))
    return gathered([row], id=rule.id, title=rule.title, clause=rule.clause, basis=rule.basis, grade=rule.grade)


def judge_quickly(
    calculation: Calculation, accepted: Mapping[str, float], later: Collection[str], seconds: float
) -> list[Check]:
    """Every check. Those in `calculation.pending`, with `later` among them, are not verified; the others are final.

    No check is begun after these `seconds` of the processor's time.
    """
    deadline = time.process_time() + seconds
    every_one = (calculation, *calculation.companions.values())
    for one in every_one:
        one.in_place_of_search = stops.Deferred()
    checks, pending = [], set()
    for rule in calculation.pack.rules.values():
        try:
            if rule.id in later or time.process_time() >= deadline:
                raise stops.Deferred
            checks.append(judge(rule, calculation, accepted.get(rule.id)))
        except stops.Deferred:
            checks.append(_pending(rule))
            pending.add(rule.id)
    for one in every_one:  # nothing is judged from here on, and a drawing leaves out whatever stops
        one.in_place_of_search = stops.missing(reason=say("web_results.pending_reason"))
    calculation.pending = frozenset(pending)
    return checks
