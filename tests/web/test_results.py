import json
import os
import re
import threading
import time

import pytest
from playwright.sync_api import expect

from checker.base.abandoning import stop_if_unwanted
from checker.batch.workers import DroppedError, Workers
from checker.engine.packs.library import Library
from checker.web.answers import Question
from checker.web.showing import views
from tests.support import FAILING_WALL, WALL, declaration, saved

PLANE = "slope/plane.yaml"
IN_THE_STORE = "import('./static/store.js').then((store) => store.{})"


@pytest.fixture
def quick(monkeypatch):
    monkeypatch.setattr(views, "QUICK_SECONDS", 60)

    def ask(fixture, changes=None):
        question = Question(json.dumps(declaration(fixture, changes)).encode(), "a.json", Library())
        return json.loads(views.quick(question).body)

    return ask


def test_a_wall_is_pending_until_its_searches_end_but_fails_at_once(quick):
    view = quick(WALL)
    statuses = {check["id"]: check["status"] for check in view["checks"]}
    assert (view["verdict"], statuses["external.sliding"], statuses["external.compound"]) == (
        "pending",
        "pass",
        "pending",
    )
    view = quick(FAILING_WALL)
    assert (view["verdict"], view["pending"]) == ("fail", True)
    # The top layer: 6 m long, 0.375 m below the top of a wall of 7.5 m.
    assert [check["failing"] for check in view["checks"] if check.get("failing")] == [[[[0, 7.125], [6, 7.125]]]]


def test_a_failing_layer_of_a_tier_is_marked_where_the_tier_stands(quick):
    view = quick(
        "reinforced_earth_wall/data/tiers.yaml", {"tiers[0].reinforcement.layers[0].horizontal_spacing": "3 m"}
    )
    heads = [head for check in view["checks"] for head, _ in check.get("failing", ())]
    # The tier is set back 3 m, and its base lies 0.6 m below the top of a wall of 6 m.
    assert heads and all(x == 3 and 5.4 < y < 10 for x, y in heads)


def test_a_failing_prop_is_marked_at_its_level(quick):
    props = [{"depth": "1.5 m", "resistance": "20 kN/m"}]
    view = quick("embedded_wall/data/one_anchor.yaml", {"anchors": None, "props": props})
    [[_, at_the_wall]] = next(check["failing"] for check in view["checks"] if check["id"] == "prop.resistance")
    height = float(declaration("embedded_wall/data/one_anchor.yaml")["geometry"]["height"].split()[0])
    assert at_the_wall == [0, height - 1.5]


def test_a_line_that_may_be_a_pond_is_asked_about(quick):
    view = quick(PLANE, {"water": {"piezometric_line": [[-20, 2], [0, -1], [40, 0]]}})
    assert "attestations.ground.ponds" in next(one["missing"] for one in view["checks"] if one["id"] == "ground.ponds")


def test_a_point_is_described_as_it_was_typed(quick):
    ground = [["-2000", "0"], ["0", "0"], ["10,00 m", "1000,5"], ["40m", "1000"]]
    changes = {"coordinates_in": "cm", "geometry.ground": ground, "geometry.base": None, "analysis": None}
    points = [point["coordinates"] for point in quick(PLANE, changes)["points"]]
    described = [tuple(one.values()) for one in (*points[2], points[3][0])]
    assert described == [(10, 1, " m", ",", 2), (10.005, 0.01, "", ",", 1), (40, 1, "m", ",", 0)]


def endless(begun):
    begun.touch()
    while True:
        stop_if_unwanted()
        time.sleep(0.01)


def test_a_worker_outlives_the_work_that_is_dropped(tmp_path):
    class OnceBegun(threading.Event):
        is_set = (tmp_path / "begun").exists

    with Workers(1, 600) as workers:
        first = workers.run(os.getpid)
        with pytest.raises(DroppedError):
            workers.run(endless, tmp_path / "begun", dropped=OnceBegun())
        assert workers.run(os.getpid) == first


def open_plane(page, tmp_path, changes):
    page.set_input_files("#file", saved(tmp_path / "plane.yaml", declaration(PLANE, changes)))
    expect(page.locator("#verdict-box.fail:not(.busy)")).to_be_visible()


def test_a_point_is_dragged_and_nudged_in_its_own_style_and_undone_in_one_step(page, tmp_path):
    ground = [["-20", "0"], ["0", "0"], ["10", "10"], ["4000 cm", "10,00"]]
    open_plane(page, tmp_path, {"geometry.ground": ground})
    expect(page.locator("#drawing .surface")).to_be_attached()

    def centre(index):
        box = page.locator(f"[data-point='geometry.ground.{index}']").bounding_box()
        return box["x"] + box["width"] / 2, box["y"] + box["height"] / 2

    def last_point():
        return page.evaluate(IN_THE_STORE.format("declaration().geometry.ground[3]"))

    (x, y), metre = centre(3), (centre(1)[1] - centre(2)[1]) / 10
    page.mouse.move(x, y)
    page.mouse.down()
    page.mouse.move(x, y - 2 * metre, steps=3)
    page.mouse.up()
    assert last_point() == ["4000 cm", "12,00"]
    page.keyboard.press("ArrowLeft")
    page.keyboard.press("Shift+ArrowDown")
    assert last_point() == ["3990 cm", "11,00"]
    for expected in (["4000 cm", "12,00"], ground[3]):
        page.evaluate(IN_THE_STORE.format("undo()"))
        assert last_point() == expected


def test_a_symbol_leads_to_its_input_with_no_request(page, tmp_path):
    open_plane(page, tmp_path, {"strata[0].name": "<b>clay</b>"})
    asked = []
    page.on("request", lambda sent: "/preview" in sent.url and asked.append(sent.url))
    page.click("#tab-results")
    page.click("[data-check*='infinite'] .check")
    calculation = page.locator(".calculation")
    calculation.locator(".symbol").first.click()
    expect(calculation.locator(".step .frac").first).to_be_visible()
    expect(page.locator("#checks b", has_text="clay")).to_have_count(0)
    calculation.locator("summary").first.click()
    calculation.locator("button[value='analysis.infinite_slope.depth']").last.click()
    expect(page.locator("input:focus")).to_have_value(re.compile("^2"))
    assert asked == []


def test_a_pass_is_shown_only_for_the_present_declaration_when_all_has_ended(page, tmp_path):
    held = []
    page.route("**/preview/whole*", lambda route: held.append(route))
    with page.expect_request("**/preview/whole*"):
        page.set_input_files("#file", saved(tmp_path / "pile.yaml", declaration("pile/complete.yaml")))
    expect(page.locator("[data-check]").first).to_be_attached()
    expect(page.locator("#verdict")).to_have_class("pending")
    held.pop().continue_()
    expect(page.locator("#verdict")).to_have_class("pass")
    edit = "change(['loads', 0, 'force'], '90000 kN') ?? document.getElementById('verdict').className"
    assert page.evaluate(IN_THE_STORE.format(edit)) == "pending"
    page.unroute_all(behavior="ignoreErrors")
    expect(page.locator("#verdict")).to_have_class("fail")
