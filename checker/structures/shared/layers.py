"""The axis `layer` and its geometry, for every structure with `reinforcement.layers` and `geometry.height`."""

from typing import Any

from checker.base.language import say
from checker.declaration.layers import Layer, expand
from checker.engine.facts import Analysis, Axis, Fact, Findings, Item
from checker.engine.packs.functions import ABSENT
from checker.engine.running.evaluation import Scope


def _items(scope: Scope) -> list[Item]:
    return [
        Item(str(layer.number), say("shared.layer_n", n=layer.number), ("reinforcement", "layers", layer.entry), layer)
        for layer in expand(scope.declaration.reinforcement.layers)
    ]


def _geometry(scope: Scope) -> Findings:
    layer: Layer[Any] = scope.item("layer").data
    depths = scope.once("layer depths", lambda: [item.data.depth for item in scope.items("layer")])
    above = depths[layer.number - 2] if layer.number > 1 else None
    below = depths[layer.number] if layer.number < len(depths) else None
    gaps = [abs(layer.depth - other) for other in (above, below) if other is not None]
    return Findings(
        {
            "d": layer.depth,
            "d_top": 0.0 if above is None else (above + layer.depth) / 2,
            "d_bottom": scope.declaration.geometry.height if below is None else (layer.depth + below) / 2,
            "S_v": max(gaps, default=ABSENT),
        }
    )


LAYERS = Axis("layer", say("shared.layer"), "location", _items, key="reinforcement.layers")
LAYER_GEOMETRY = Analysis(
    "layer geometry",
    say("shared.layer_geometry"),
    gives={
        "d": Fact("m", "Depth of the layer", "Βάθος της στρώσης"),
        "d_top": Fact("m", "Top of its tributary height", "Άνω όριο της ζώνης επιρροής", "d_1"),
        "d_bottom": Fact("m", "Bottom of its tributary height", "Κάτω όριο της ζώνης επιρροής", "d_2"),
        "S_v": Fact("m", "Larger spacing to the next reinforcement", "Μεγαλύτερη απόσταση από γειτονικό οπλισμό"),
    },
    run=_geometry,
    reads=tuple(f"reinforcement.layers.{key}" for key in ("depth", "count", "vertical_spacing")),
)
