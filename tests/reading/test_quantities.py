import pytest
from hypothesis import given
from hypothesis import strategies as st

from checker.declaration import quantities as q
from checker.reading.binding import bind
from checker.reading.problems import InvalidInputError
from checker.reading.shapes import Part
from checker.reading.yaml_text import parse


class Sample(Part):
    length: q.Length | None = None
    other: q.Length | None = None
    weight: q.UnitWeight | None = None
    pressure: q.Pressure | None = None
    force: q.Force | None = None
    moment: q.LineMoment | None = None
    angle: q.Angle | None = None
    resistivity: q.Resistivity | None = None
    acceleration: q.Acceleration | None = None
    content: q.Content | None = None
    share: q.Percent | None = None
    mass: q.Mass | None = None
    ratio: float | None = None
    count: int | None = None
    flag: bool | None = None
    word: str | None = None
    forces: tuple[q.Force, ...] = ()
    points: q.Polyline = ()
    coordinates_in: str | None = None


def read(text):
    tree, problems = parse(text)
    return bind(Sample, tree, tuple(problems)).model


def faults(text):
    with pytest.raises(InvalidInputError) as caught:
        read(text)
    return " | ".join(f"{problem.line}: {problem.message}" for problem in caught.value.problems)


@pytest.mark.parametrize(
    ("key", "typed", "value"),
    [
        ("length", "1,5 m", 1.5),
        ("length", "0,60 m", 0.6),
        ("length", "0,375 m", 0.375),
        ("length", "1 500 mm", 1.5),
        ("length", "1.234,5 mm", 1.2345),
        ("length", "1,234.5 mm", 1.2345),
        ("length", "750cm", 7.5),
        ("length", "10 ft", 3.048),
        ("length", "75 µm", 75e-6),
        ("length", "7.5 Μ", 7.5),
        ("length", "1.5e3 mm", 1.5),
        ("weight", "20 kN/m3", 20),
        ("weight", "20 kN/m³", 20),
        ("weight", "20 KN/m^3", 20),
        ("weight", "20 kΝ/m3", 20),
        ("weight", "2 t/m3", 19.6133),
        ("weight", "125 pcf", 19.63593),
        ("pressure", "5 KPa", 5),
        ("pressure", "5 Mpa", 5000),
        ("pressure", "1 kg/cm2", 98.0665),
        ("pressure", "250 psf", 11.970065),
        ("pressure", "1 ksi", 6894.757),
        ("pressure", "5 N/mm²", 5000),
        ("moment", "12 kNm/m", 12),
        ("moment", "12 kN·m/m", 12),
        ("force", "2 t", 19.6133),
        ("mass", "2 t", 2000),
        ("angle", "36°", 36),
        ("angle", "36º", 36),
        ("angle", "36ο", 36),
        ("angle", "−5 deg", -5),
        ("angle", "1V:2H", 26.565051),
        ("angle", "2H:1V", 26.565051),
        ("resistivity", "6000 Ωcm", 60),
        ("resistivity", "60 ohm-m", 60),
        ("acceleration", "0.16 g", 0.16),
        ("content", "0.02 %", 200e-6),
        ("content", "200 mg/kg", 200e-6),
        ("flag", "no", False),
        ("flag", "ΝΑΙ", True),
    ],
)
def test_it_is_read_as_an_engineer_means_it(key, typed, value):
    assert getattr(read(f"{key}: {typed}"), key) == pytest.approx(value, rel=1e-6)


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("length: 1,5 m\nresistivity: 6.000 ohm*cm", "2: In this file '6.000' may be a decimal or 6000"),
        ("length: 1.5 m\nresistivity: 6,000 ohm*cm", "may be a decimal or 6000"),
        ("resistivity: 6,000 ohm*cm", "may be a decimal or 6000"),
        ("angle: 1:2", "1V:2H"),
        ("angle: 30 %", "wrong kind of quantity"),
        ("length: 7.5", "has no unit"),
        ("share: 1", "has no unit"),
        ("length: 3 m 2", "not a known unit"),
        ("length: 9**9**9 m", "not a known unit"),
        ("length: 1e999 m", "not a number"),
        ("length: 1.2.3 m", "not a number"),
        ("length: -1 m", "plausible"),
        ("ratio: .nan", "not a number"),
        ("ratio: 2 m", "plain number"),
        ("count: 2.5", "whole number"),
        ("weight: 200 kN/m3", "plausible"),
        ("flag: maybe", "true, false"),
        ("length:", "Fill in"),
        ("length: 1 m\nlength: 2 m", "2: The key length is given twice, first on line 1"),
        ("length: 1 m\nLength: 2 m", "twice"),
        ("lenght: 1 m", "nearest known is 'length'"),
        ("coordinates_in: m\npoints: [[1,5, 2,5]]", "decimal comma"),
        ("coordinates_in: m\npoints: [[1,5,2]]", "decimal comma"),
        ("forces: [2100,5 kN]", "decimal comma"),
        ("points: [[1, 2]]", "coordinates_in"),
        ("length: 1 m\n\tother: 2 m", "2: This line holds a tab"),
        ("word: !!python/object:os.system x", "tags"),
        ("word: a\n---\nword: b", "second document"),
        ("word: &a [*a]", "no finished part"),
        ("word: " + "[" * 40 + "]" * 40, "deeper than 32"),
        ("", "empty"),
    ],
)
def test_what_could_be_misread_is_refused_with_its_cause(text, cause):
    assert cause in faults(text)


def test_a_file_of_decimal_commas_reads_three_decimals():
    assert read("length: 1,5 m\nother: 1,125 m").other == 1.125
    assert read("length: 1.5 m\nother: 1.125 m").other == 1.125


@pytest.mark.parametrize("typed", ["no", "1:2", "010", "2026-01-02"])
def test_a_text_stays_a_text(typed):
    assert read(f"word: {typed}").word == typed


def test_a_title_says_nothing_of_the_decimal_mark():
    assert read("word: 1,5 km of road\nother: 1.125 m").other == 1.125


def test_a_decimal_comma_in_braces_is_read():
    sample = read("{length: 4,5 m, other: 2 m, ratio: 0,25}")
    assert (sample.length, sample.other, sample.ratio) == (4.5, 2, 0.25)


def test_compact_points_are_points():
    assert read("coordinates_in: cm\npoints: [[20,25],[30,25]]").points == ((0.2, 0.25), (0.3, 0.25))


def test_all_faults_come_at_once():
    assert faults("length: 1\nangle: x\nbogus: 1").count("|") == 2


def test_aliases_cannot_multiply_without_bound():
    lines = ["a0: &a0 [x, x, x, x]", *(f"a{n}: &a{n} [{', '.join([f'*a{n - 1}'] * 9)}]" for n in range(1, 12))]
    assert "too many values" in faults("\n".join(lines))


@given(st.integers(1, 999_999), st.sampled_from([("m", 3), ("cm", 1), ("km", 6)]), st.sampled_from(".,"))
def test_a_length_is_the_same_in_any_unit_and_with_either_mark(millimetres, spelling, mark):
    unit, places = spelling
    typed = f"{millimetres / 10**places:.{places + 1}f}".replace(".", mark)
    assert read(f"length: {typed} {unit}").length == millimetres / 1000


@given(st.text(alphabet="0123456789.,:- eEm/*^°VH{}[]\n\"'&!", max_size=14))
def test_no_text_escapes_as_another_error(typed):
    try:
        assert read(f"length: {typed}").length >= 0
    except InvalidInputError as error:
        assert error.problems
