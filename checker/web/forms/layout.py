"""Where a key stands on the page, and under which headings a spreadsheet may bring it."""

from collections.abc import Mapping
from typing import TypeVar

Entry = TypeVar("Entry")

_IN_STEP = {
    "project": """project code language stage category environment design_life service importance works design_approach
        stability_approach geotechnical_category consequence_class target_probability required_factors""",
    "ground": """coordinates_in slope.geometry ground_class soils strata soundings rock joints water water_assumption
        tension_crack existing_slip toppling back_analysis chemistry""",
    "loads": "loads surcharges line_loads external_loads barrier abutment seismic",
    "attestations": "attestations",
    "tools": "claims claims_tolerance",
}
_STEP_OF = {key: (step, rank) for step, keys in _IN_STEP.items() for rank, key in enumerate(keys.split())}

# On view from the start, as are the keys that are required and those of the structure's example.
COMMON = dict.fromkeys(
    """project.section project.designer strata.thickness strata.friction_angle strata.cohesion joints.cohesion
    embedded_wall.water.depth_behind embedded_wall.water.depth_in_front embedded_wall.anchors embedded_wall.props
    reinforced_earth_wall.water.depth_behind reinforced_earth_wall.water.depth_in_front
    soil_nail_wall.water.depth_behind reinforced_slope.water.piezometric_line seismic.zone seismic.kh seismic.kv
    anchors.bond_strength anchors.prestress props.resistance surcharges.from surcharges.to
    reinforced_earth_wall.reinforcement.tensile_strength reinforced_earth_wall.reinforcement.coverage
    reinforced_earth_wall.reinforcement.reduction_factors reduction_factors.creep reduction_factors.damage
    reduction_factors.environment reinforcement.bar_diameter reinforcement.bar_count reinforcement.bar_spacing
    reinforcement.transverse_diameter reinforcement.transverse_spacing reinforcement.hole_diameter
    reinforcement.inclination reinforcement.horizontal_spacing reinforcement.width reinforcement.thickness
    reinforcement.yield_strength members.tensile_strength members.interface_friction""".split(),  # noqa: SIM905
    True,
)

_SHEETS = "geogrid geotextile"
_ONLY_FOR = {
    "reinforced_earth_wall": {
        "steel_strip": "width thickness",
        "steel_strip steel_bar": "surface apparent_friction bolt_hole",
        "steel_bar bar_mat": "bar_diameter",
        "bar_mat": "bar_count bar_spacing transverse_diameter transverse_spacing",
    },
    "reinforced_slope": {
        _SHEETS: "tensile_strength coverage polymer permeability",
        "geogrid": "bearing",
        "steel_strip": "width thickness",
        "steel_strip soil_nail": "horizontal_spacing steel yield_strength thickness_loss",
        "soil_nail": "bar_diameter bar_area hole_diameter inclination short_term_bond_strength",
    },
}
# The kinds of reinforcement that have a use for a key, where the model lets others hold it too.
KINDS = {
    (structure, key): kinds.split()
    for structure, groups in _ONLY_FOR.items()
    for kinds, keys in groups.items()
    for key in keys.split()
}

HEADINGS = {
    "name": ("stratum", "soil", "layer", "description", "στρώση", "στρώμα", "έδαφος", "όνομα", "περιγραφή"),
    "depth": ("z", "βάθος"),
    "length": ("L", "μήκος"),
    "count": ("number", "πλήθος"),
    "vertical_spacing": ("Sv", "ΔH"),
    "horizontal_spacing": ("Sh",),
    "thickness": ("πάχος",),
    "unit_weight": ("γ", "gamma", "ειδικό βάρος", "φαινόμενο βάρος"),
    "saturated_unit_weight": ("γsat", "γκορ"),
    "friction_angle": ("φ", "phi", "γωνία τριβής"),
    "cohesion": ("c", "συνοχή"),
    "undrained_strength": ("cu", "su"),
    "constrained_modulus": ("Eoed",),
    "overconsolidation_ratio": ("OCR",),
    "inclination": ("κλίση",),
    "pressure": ("q",),
    "kind": ("type", "είδος", "τύπος"),
    "dip": ("κλίση",),
    "dip_direction": ("dip dir", "φορά κλίσης"),
}


def entry_for(table: Mapping[str, Entry], keys: tuple[str, ...]) -> Entry | None:
    """By the longest ending of the keys, of which the first is the structure."""
    endings = (".".join(keys[start:]) for start in range(len(keys)))
    return next((table[ending] for ending in endings if ending in table), None)


def place_of(structure: str, key: str) -> tuple[str, int]:
    """The step of a key at the top of a declaration, and its rank there."""
    return entry_for(_STEP_OF, (structure, key)) or ("structure", int(key in ("construction", "analysis")))
