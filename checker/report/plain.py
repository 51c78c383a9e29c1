"""A typeset formula as one line of text."""

import html
import re

from markupsafe import Markup

# The innermost first: none of these holds another span, or another of its kind.
_WITHIN = r"((?:(?!<span|</span|<su[bp]).)*?)"
_PARTS = re.compile(rf'<span class="(\w+)">{_WITHIN}</span>|<(su[bp])[^>]*>{_WITHIN}</su[bp]>', re.DOTALL)


def _enclosed(text: str) -> str:
    return text if re.fullmatch(r"[\w.,′°]+", text) else f"({text})"


def _flattened(found: re.Match[str]) -> str:
    kind, text = found[1] or found[3], found[2] if found[1] else found[4]
    forms = {"sub": f"_{text}", "sup": f"^{_enclosed(text)}", "den": f" / {_enclosed(text)}", "frac": text}
    return text if kind.startswith("tall") else forms.get(kind, _enclosed(text))


def plain(typeset: Markup) -> str:
    text, count = str(typeset), 1
    while count:
        text, count = _PARTS.subn(_flattened, text)
    return html.unescape(text).replace("\N{NO-BREAK SPACE}", " ").replace("\N{THIN SPACE}", " ")
