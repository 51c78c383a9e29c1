"""The probability of failure in each part of an excavation."""

import math
from dataclasses import dataclass, fields

import numpy as np

from checker.base.abandoning import stop_if_unwanted
from checker.base.language import say
from checker.base.machine import threads
from checker.base.progress import progress_bar
from checker.engine.facts import FLAG, Analysis, Fact, Findings
from checker.engine.running.evaluation import Scope
from checker.engine.stops import Stop
from checker.mechanics.rock.equilibrium import Situation, balance_of, body_of
from checker.mechanics.rock.sampling import Study, sampled_factors, upper_bound
from checker.mechanics.rock.vectors import Floats
from checker.structures.rock.blocks import JOINT_NEEDS, joints_at, real_blocks
from checker.structures.rock.equilibrium import Solution
from checker.structures.rock.model import Scatter
from checker.structures.rock.site import site_of
from checker.structures.rock.strengths import works_at

_BARS = 40


@dataclass(frozen=True, slots=True)
class Tally:
    """The samples of one part of the excavation."""

    samples: int
    failures: int
    edges: Floats  # of the bars of a histogram; 1 is always among them
    shares: Floats  # of all samples, in each bar


def _tally(factors: Floats) -> Tally:
    finite = factors[np.isfinite(factors)]
    reach = float(np.quantile(finite, 0.99)) if len(finite) else 0.0
    width = next((step for step in (0.05, 0.1, 0.2, 0.25, 0.5) if step * _BARS >= reach), 1.0)
    edges = np.round(np.arange(_BARS + 1) * width, 2)
    # Written so that a sample with no number counts as a failure.
    failures = int(np.count_nonzero(~(factors >= 1)))
    return Tally(len(factors), failures, edges, np.histogram(finite, edges)[0] / len(factors))


def study_of(scope: Scope) -> Study:
    site, scatters = site_of(scope), [joint.scatter for joint in scope.declaration.joints]
    deviations = {
        key: np.array([getattr(one, key) if one else 0.0 for one in scatters]) for key in Scatter.model_fields
    }
    truncation = scope.number("n_sigma") if scope.given("n_sigma") else math.inf
    return Study(site.excavation, works_at(scope), joints_at(scope), deviations, truncation)


def _sampled(study: Study, samples: int, seed: int) -> list[Tally]:
    with progress_bar(samples, unit="", unit_scale=True, delay=1, leave=False) as bar:

        def advance(count: int) -> None:
            stop_if_unwanted()
            bar.update(count)

        return list(map(_tally, sampled_factors(study, samples, seed, advance, threads=threads())))


def _probability(scope: Scope) -> Findings:
    study, samples, seed = study_of(scope), round(scope.number("n_samples")), round(scope.number("seed"))
    numbers = tuple(getattr(study.joints, field.name).tobytes() for field in fields(study.joints))
    tallies = scope.search(
        ("rock samples", study.excavation, numbers, samples, seed, study.truncation),
        lambda: _sampled(study, samples, seed),
    )
    tally = tallies[scope.item("area").data]
    return Findings({"n_f": float(tally.failures)}, tally)


def _bound(scope: Scope) -> Findings:
    samples = round(scope.number("n_samples"))
    return Findings({"P_up": upper_bound(round(scope.number("P_f") * samples), samples, scope.number("confidence"))})


def _agrees(scope: Scope, study: Study, equilibrium: Analysis) -> bool:
    """Samples have their own weight, water and strength. Without scatter they must give what the rules give."""
    solution: Solution = scope.detail(equilibrium)
    body, situation = body_of(study.works, solution.body.blocks, study.joints), Situation()
    sampled = balance_of(body, situation, situation.arrangements(study.works.loads), solution.worst.pulls).factor.min()
    try:
        by_rules = scope.number("FS")
    except Stop as stop:
        if stop.status != "pass":
            return False
        by_rules = math.inf
    return math.isclose(sampled, by_rules, rel_tol=1e-5, abs_tol=1e-7)


def agreement_analysis(equilibrium: Analysis) -> Analysis:
    def run(scope: Scope) -> Findings:
        study = study_of(scope)
        with scope.ranging_over(("block",)):
            return Findings({"samples_agree": all(_agrees(one, study, equilibrium) for one in real_blocks(scope))})

    fact = Fact(FLAG, "The samples follow the rules", "Τα δείγματα ακολουθούν τους κανόνες")
    needs = JOINT_NEEDS | dict.fromkeys(("FS", "n_sigma"), "")
    return Analysis("agreement of the samples", say("rock.agreement"), {"samples_agree": fact}, run, needs)


PROBABILITY = Analysis(
    "probability of failure",
    say("rock.sampling"),
    gives={"n_f": Fact("", "Samples with FS < 1", "Δείγματα με FS < 1")},
    run=_probability,
    needs=JOINT_NEEDS | dict.fromkeys(("n_samples", "seed", "n_sigma"), ""),
    reads=("joints.scatter",),
)
UPPER_BOUND = Analysis(
    "confidence bound",
    say("rock.bound"),
    gives={
        "P_up": Fact("%", "Upper confidence bound of the probability", "Άνω όριο εμπιστοσύνης της πιθανότητας", "P_f,u")
    },
    run=_bound,
    needs=dict.fromkeys(("P_f", "n_samples", "confidence"), ""),
)
