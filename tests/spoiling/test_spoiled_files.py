from dataclasses import replace

import pytest

from tests.spoiling.explaining import explanation
from tests.spoiling.run import Trials, trials
from tests.support import result_of

DRAWN = [fixture.parent.name for fixture, _ in map(Trials(seed=1).drawn, range(100))]


@pytest.mark.parametrize("structure", sorted(set(DRAWN)))
def test_a_hundred_spoiled_files(structure, slices_alone):
    done = list(trials(number for number, name in enumerate(DRAWN) if name == structure))
    assert {trial.name: trial.fault for trial in done if trial.fault} == {}
    if structure == max(DRAWN, key=DRAWN.count):
        assert {"invalid", "fail", "pass: the same design"} <= {trial.outcome for trial in done}
        assert {trial.name.rpartition(".")[2] for trial in done} == {"yaml", "xlsx"}


@pytest.mark.parametrize("typed", [b"15 m", b"1,5 m", b"3 m 2", b"4 mm", b".nan"])
def test_a_value_that_was_ignored_or_misread_would_be_noticed(typed):
    original = result_of("tunnel_wedge/supported.yaml")
    spoiled = replace(original, verdict="pass", _submitted=original._submitted.replace(b"4 m", typed))
    assert explanation(replace(original, verdict="pass"), spoiled) is None
