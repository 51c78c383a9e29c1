"""The share of a soil that passes given sieves."""

import math
from collections.abc import Mapping

from checker.base.language import say
from checker.declaration.ground import Sieve
from checker.engine import stops
from checker.engine.facts import Analysis, Fact, Findings
from checker.engine.packs.inputs import value_at
from checker.engine.running.evaluation import Scope


def _sign(size_mm: float) -> str:
    return f"p_{size_mm:g}mm" if size_mm >= 1 else f"p_{1000 * size_mm:g}µm"


def grading_analysis(soil: str, sieves_mm: Mapping[str, float]) -> Analysis:
    """Facts named as in `sieves_mm`, from the `passing` list of the soil at this key."""
    key = f"{soil}.passing"

    def share(curve: tuple[Sieve, ...], size_mm: float) -> float | stops.Stop:
        for point in curve:
            # The No. 200 sieve is written 74 or 75 µm. Nothing is interpolated.
            if math.isclose(point.sieve * 1000, size_mm, rel_tol=0.02):
                return point.share
        if any(point.share == 1 and point.sieve * 1000 < size_mm for point in curve):
            return 1.0
        return stops.missing(key, reason=say("shared.no_sieve", size=float(size_mm)))

    def run(scope: Scope) -> Findings:
        curve = value_at(scope.declaration, tuple(key.split("."))) or ()
        return Findings({name: share(curve, size) for name, size in sieves_mm.items()})

    titles = {name: say("shared.passing", size=float(size)) for name, size in sieves_mm.items()}
    gives = {name: Fact("%", title.en, title.el, _sign(sieves_mm[name])) for name, title in titles.items()}
    return Analysis("grading", say("shared.from_grading"), gives, run, reads=(key,))
