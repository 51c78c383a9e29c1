"""The unit of a drawing. Headers are often wrong, so one counts only if it gives a section of a likely size."""

from checker.base.language import Text
from checker.intake.drawing.sheet import note, refusal

METRES = {"m": 1.0, "cm": 0.01, "mm": 0.001, "dm": 0.1, "km": 1000.0, "ft": 0.3048, "in": 0.0254}
_USUAL = ("m", "cm", "mm")
_WIDTHS, _HEIGHTS = (6.0, 2500.0), (1.0, 600.0)  # m: of a likely section
_POSSIBLE = (0.5, 20_000.0)
_NARROW = 20.0  # m: so narrow a section in millimetres is as likely one in centimetres


def _is_likely(width: float, height: float, unit: str) -> bool:
    wide, high = width * METRES[unit], height * METRES[unit]
    return _WIDTHS[0] <= wide <= _WIDTHS[1] and _HEIGHTS[0] <= high <= _HEIGHTS[1]


def unit_of(width: float, height: float, header: str | None, given: str | None, notes: list[Text]) -> str:
    def size(unit: str) -> Text:
        return note("size_in", unit=unit, width=width * METRES[unit], height=height * METRES[unit])

    if given:
        if not _POSSIBLE[0] <= width * METRES[given] <= _POSSIBLE[1]:
            raise refusal("impossible_size", size=size(given))
        notes += [] if _is_likely(width, height, given) else [note("unlikely_size", size=size(given))]
        return given
    if header == "m" and _POSSIBLE[0] <= width <= _WIDTHS[1] and height <= _HEIGHTS[1]:  # no usual unit is larger
        return header
    # Inches and millimetres are what templates say when nobody has set a unit, and a shrunken slope would pass.
    is_doubtful = header == "in" or (header == "mm" and width * METRES["mm"] < _NARROW)
    if header and not is_doubtful and _is_likely(width, height, header):
        return header
    said = note("header_says", size=size(header)) if header else note("header_silent")
    likely = [unit for unit in dict.fromkeys((*_USUAL, header or "m")) if _is_likely(width, height, unit)]
    if len(likely) != 1:
        raise refusal("which_unit", said=said, sizes=Text.joined("; ", map(size, likely or _USUAL)))
    notes.append(note("unit_taken", said=said, size=size(likely[0])))
    return likely[0]
