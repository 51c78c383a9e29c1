"""What a layer is, by its name in English, Greek or Greek in Latin letters."""

import re
from collections.abc import Iterable
from typing import Literal, get_args

from checker.drawing.cad import part_named
from checker.intake.drawing.sheet import note, refusal
from checker.reading.problems import InvalidInputError, Problem, unknown, without_accents
from checker.reading.words import choose

Role = Literal[
    "ground", "design", "soil", "fill", "base", "water", "flood", "member", "anchor", "prop", "pile", "wall", "load",
    "ignore",
]  # fmt: skip
ROLES: tuple[Role, ...] = get_args(Role)
EARTH: tuple[Role, ...] = ("ground", "design", "soil", "fill")

_LATIN = str.maketrans(
    dict(zip("αβγδεζηικλμνξοπρσςτυφχω", "avgdeziiklmnxoprsstyfxo", strict=True)) | {"θ": "th", "ψ": "ps"}
)
# Each pattern matches from the start of a word. Capitals stand for the ways in which a Greek letter is spelt.
_SPELLINGS = {"I": "[ihyu]", "O": "[ow]", "X": "(?:x|ch|h)", "F": "(?:f|ph)", "T": "(?:th|8|u)", "V": "[vb]"}


def _words(*patterns: str) -> re.Pattern[str]:
    return re.compile(rf"\b(?:{'|'.join(' '.join(patterns).split())})".translate(str.maketrans(_SPELLINGS)))


_SOILS = _words(
    r"clay sand silt gravel marl rock bedrock fill\b backfill embankment peat loam loess till\b topsoil alluvi colluvi",
    r"limestone mudstone shale schist flysch granite gneiss chalk conglomerate weathered debris scree lens seam made\b",
    r"argil ammO ilI[sow] XalIk marg[aei] VraX epIXOm epIXOs tIrF allouV korIm asVest psammit sXist FlIsX",
    r"krokal mandIa aposaTr Fako IpoVaTr FItik prosXO",
)
_LAYERS = _words(
    r"soil strat[au] layer material geolog boundar hatch strO[sm] Ilik[oa]\b geOlog sXImatism diagramm?is",
    r"(?:slip|shear)\szone zOnI\w?\s(?:olisT|diatm)",
)
_WATER = _words(
    r"water(?!\w*\sbearing) groundwater g\s?w(?:\s?[tl])?\b w\s?[tl]\b phreatic piezo pond reservoir",
    r"ner[oa] nepo Idro[fp] Idat Freati I\s?I?\s?o\b s\s?I\s?[oy]\b staTmI(?:$|\sIpog)",
    r"saturation seepage koresmo k\s?s\s?y\b",
)
# Beside the name of a soil, and beside that of water, these words only describe it.
_OF_A_SOIL = _words(r"(?:band|marker|member|slip|critical|failure)\b olisT\w* krisim\w* IdroFor\w*\b(?!\sorizon)")
_OF_WATER = _words(r"(?:critical|bh|boreholes?)\b krisim\w* geOtrIs\w*")
_MASS = _words(r"material mass\b Ilik[oa]\b maza")
_FACE = _words(r"slope pran")
_NATURAL = _words(r"natural existing original FIsik IFistam")
_BY_NAME: tuple[tuple[Role, re.Pattern[str]], ...] = (
    ("ignore", _words(
        r"te?xt dim\b dims\b dimension anno note label title frame border grid axis axes legend defpoints viewport",
        r"band\b marker tick leader symbol scale north sheet\b(?!\spil) datum borehole bh\b",
        r"slip(?!\szone) critical failure tree",
        r"keimen diastas pinak plaisi kann?aV axon IpomnIm klimak Ipsometr[ao]\b orizontas\sanaF ^orizontas$",
        r"geOtrIs (?<!zoni\s)(?<!zonis\s)olisT krisim sImeiOs titl sImVol dentr",
    )),
    ("flood", _words(r"flood extreme plImmIr anOtat\w*\s(?:staTm|piez|Idro|ner) a\s?s\s?y(?:\s?o)?\b")),
    ("water", _WATER),
    ("fill", _words(r"reinforced\s(?:fill|soil|zone|earth|block) oplismen\w*\s(?:epIX|gI|zOn) epIXOma\splIrOs")),
    ("anchor", _words(r"anchor tie\s?back a[gn]?[kg]Ir")),
    ("prop", _words(r"props?\b strut antIrid")),
    ("member", _words(
        r"nail reinforcement geogrid geotextile geosynth strips?\b bolt member",
        r"Ilo[is]\b IlOs[ehi] Ilwn\b edaFoIl oplism[ow] geOplegm geOIFasm elasm",
    )),
    ("wall", _words(
        r"wall facing panel shotcrete gunite sheet\s?pil diaphragm",
        r"toIX passalotoIX passalosanid diaFragm ependIs ekto(?:x|ks)e",
    )),
    ("pile", _words(r"piles?\b pass?al")),
    ("load", _words(r"loads?\b surcharge traffic Forti epiFort")),
    ("soil", _SOILS),
    ("design", _words(r"design proposed finished final excavation cut\b telik melet ekskaF orIgm diamorF erITr")),
    ("ground", _words(
        r"ground surface terrain topo profile slope existing natural external [eno]gl?\b",
        r"edaFo[suy] epiFan FIsik pran[eiho] anaglIF F\s?e$",
    )),
    ("base", _words(r"(?:hard\s|model\s)?(?:base|bottom)$ VasI$ pITmen")),
    ("ignore", _words(r"road pavement building house fence kerb drains?\b odos\b odostr ktIri (?:apo)?stra[gn]gist")),
    ("soil", _LAYERS),
)  # fmt: skip
_TOP = _words(r"top\b roof\b oroFI")
_BOTTOM = _words(r"bottom\b base\b bot\b VasI\b dapedo\b pITmen")
_OWN_ROLES: dict[str, Role] = {role: role for role in ROLES} | {"own_water": "water"}


def _folded(name: str) -> str:
    spaced = re.sub(r"(?<=[a-z])(?=[A-Z])", " ", name)
    return " ".join(re.findall(r"(?:[a-z]|8(?=[a-z]))+", without_accents(spaced).casefold().translate(_LATIN)))


def role_of(layer: str) -> Role | None:
    if own := part_named(layer):
        return _OWN_ROLES.get(own[0], "ignore")
    words = _folded(layer)
    if _SOILS.search(words) or _MASS.search(words):
        words = _OF_A_SOIL.sub("", words)
    if _WATER.search(words):
        words = _OF_WATER.sub("", words)
    return next((role for role, pattern in _BY_NAME if pattern.search(words)), None)


def roles_of(layers: Iterable[str]) -> dict[str, Role | None]:
    """Beside another line of ground, one that is called the slope is what will be built."""
    roles = {layer: role_of(layer) for layer in layers}
    grounds = {layer: _folded(layer) for layer, role in roles.items() if role == "ground"}
    faces = [layer for layer, words in grounds.items() if _FACE.search(words) and not _NATURAL.search(words)]
    for layer in faces if len(faces) < len(grounds) else ():
        roles[layer] = "design"
    return roles


def roles_typed(typed: Iterable[str]) -> dict[str, Role]:
    """From texts of the form NAME=ROLE."""
    roles = {}
    for name, _, word in (text.rpartition("=") for text in typed):
        if not name:
            raise refusal("layer_form", known=", ".join(ROLES))
        if (role := choose(word, ROLES)) is None:
            raise InvalidInputError(Problem(unknown(note("role"), word, ROLES)))
        roles[name] = _OWN_ROLES[role]
    return roles


def names_a_soil(text: str) -> bool:
    return bool(_SOILS.search(_folded(text)))


def is_generic(layer: str) -> bool:
    """Such a layer may hold the lines of several soils."""
    if part_named(layer) or names_a_soil(layer):
        return False
    return not _folded(layer) or role_of(layer) is not None


def is_one_soil(layer: str) -> bool:
    """A name such as GEO may stand for one soil or for all, and two soils taken for one would hide the weaker."""
    return bool(part_named(layer)) or names_a_soil(layer)


def is_underside(layer: str) -> bool:
    """Its line names the soil above it."""
    return not part_named(layer) and bool(_BOTTOM.search(_folded(layer)))


def is_top(layer: str) -> bool:
    return bool(_TOP.search(_folded(layer)))


def soil_name(layer: str) -> str:
    """Without the words that say which side of the soil is drawn."""
    if own := part_named(layer):
        return own[1] or layer
    words = re.split(r"[\s_-]+", layer)
    kept = [word for word in words if not (_TOP.match(_folded(word)) or _BOTTOM.match(_folded(word)))]
    return " ".join(word for word in kept if word.casefold() != "of") if 0 < len(kept) < len(words) else layer
