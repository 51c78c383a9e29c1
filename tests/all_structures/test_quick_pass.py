"""The quick pass says nothing that the whole calculation does not, and the page can show both."""

import json
import math
import re

import pytest

from checker.audit.checking import Excerpt, check_submission
from checker.engine.packs.library import Library
from checker.intake.submissions import from_mapping
from checker.mechanics import slopes
from checker.reading import shapes
from checker.reading.editing import path_of
from checker.report.html import report_html
from checker.web.showing.views import whole_view
from tests.support import FAILING_WALL, declaration, result_of

ONE_OF_EACH = {  # with whether its section gains a surface
    "embedded_wall/anchored_failing.yaml": True,
    "limit_state/failing.yaml": False,
    "pile/complete.yaml": False,
    FAILING_WALL: True,
    "reinforced_slope/failing.yaml": True,
    "rock_plane/wet_crack.yaml": False,
    "rock_wedge/bolted.yaml": False,
    "slope/failing.yaml": True,
    "soil_nail_wall/failing.yaml": True,
    "tunnel_wedge/unsupported.yaml": False,
}


def quickly(fixture, changes=None, seconds=math.inf):
    hurry = Excerpt(None, quick_for=seconds)
    return check_submission(from_mapping(declaration(fixture, changes)), Library(), excerpt=hurry)


@pytest.mark.parametrize("fixture", ONE_OF_EACH)
def test_what_is_not_pending_is_final(fixture, monkeypatch):
    whole = result_of(fixture)
    monkeypatch.setattr(slopes, "search", lambda *_, **__: pytest.fail("it searched"))
    quick = quickly(fixture)
    final = [check for check in quick.checks if check.id not in quick._calculation.pending]
    assert final and final == [whole[check.id] for check in final]
    assert quick.verdict == ("fail" if any(check.status == "fail" for check in final) else "incomplete")


@pytest.mark.parametrize("fixture", ONE_OF_EACH)
def test_every_symbol_leads_to_a_step_and_on_to_keys_of_the_declaration(fixture):
    result = result_of(fixture)
    view = json.loads(json.dumps(whole_view(result), allow_nan=False))
    steps, model = view["workings"]["steps"], shapes.Record(type(result._calculation.bound.model))
    links = set(map(int, re.findall(r'data-step=\\"(\d+)', json.dumps(view["workings"]))))
    assert links and links <= set(range(len(steps)))
    keys = [[key for key in path_of(one["path"]) if isinstance(key, str)] for step in steps for one in step["keys"]]
    assert keys and all(shapes.slots_at(model, path) for path in keys)
    assert {one for chapter in view["chapters"] for one in chapter["checks"]} == set(view["workings"]["checks"])
    assert any(check["surface"] for check in view["checks"]) == ONE_OF_EACH[fixture]


def test_a_design_that_needs_no_search_does_not_pass_it_and_has_no_report():
    quick = quickly("pile/complete.yaml")
    assert (quick.verdict, quick._calculation.pending) == ("incomplete", frozenset())
    for publish in (quick.to_json, lambda: report_html(quick)):
        with pytest.raises(ValueError, match="quick pass"):
            publish()


def test_what_it_has_no_time_for_is_pending():
    quick = quickly("pile/failing.yaml", seconds=0)
    assert quick.verdict == "incomplete" and quick._calculation.pending == {check.id for check in quick.checks}


def test_the_evidence_for_an_unusual_value_is_pending():
    quick = quickly("slope/plane.yaml", {"strata[0].friction_angle": "55 deg"})
    assert "ground.evidence" in quick._calculation.pending
