"""The columns of a table that are no sections."""

from functools import cache

from checker.base.language import LANGUAGES, say
from checker.reading.problems import without_accents
from checker.reading.tree import normal_key

_OTHER_HEADINGS = {
    "key": ("keys", "κλειδιά"),
    "label": (),
    "unit": ("units", "μονάδες", "μονάδα μέτρησης", "μ.μ"),
    "help": (),
    "notes": (
        *("note", "remark", "remarks", "comment", "comments", "source", "sources", "reference", "references"),
        *("σημείωση", "παρατήρηση", "παρατηρήσεις", "σχόλιο", "σχόλια", "πηγή", "πηγές", "παραπομπή"),
    ),
}
_REMARKS = ("notes", "remarks", "comments", "σημειωσεισ", "παρατηρησεισ", "σχολια")


def _plain(text: str) -> str:
    return normal_key(without_accents(text)).rstrip(".:")


@cache
def _roles() -> dict[str, str]:
    ours = {_plain(say(f"workbook.{role}")[language]): role for role in _OTHER_HEADINGS for language in LANGUAGES}
    return ours | {_plain(heading): role for role, headings in _OTHER_HEADINGS.items() for heading in headings}


def role_of(heading: str) -> str | None:
    """Remarks may also be somebody's, or on something."""
    if len(heading) >= 40:
        return None
    plain = _plain(heading)
    return _roles().get(plain) or ("notes" if plain.partition("_")[0] in _REMARKS else None)
