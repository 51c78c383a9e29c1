"""A structure's model as the page draws it: each key with its step, unit and help, under one code."""

from dataclasses import dataclass
from functools import cached_property
from typing import Any

from checker.base.language import NO_TEXT, Language, catalogue, say
from checker.base.units import unit
from checker.declaration.choices import choice_text
from checker.declaration.schema import default_of
from checker.declaration.template import example_of
from checker.engine.packs.pack import Pack
from checker.reading import shapes
from checker.reading.numbers import Measure
from checker.reading.tree import Block, Listing, Node
from checker.structures import template_of
from checker.structures.structure import Structure
from checker.web.forms import layout
from checker.web.forms.readers import Keys, is_of_another_code

Json = dict[str, Any]
_LANGUAGES = [{"value": "el", "label": "Ελληνικά"}, {"value": "en", "label": "English"}]


def _keys_in(node: Node, keys: Keys = ()) -> set[Keys]:
    if isinstance(node, Block):
        return {keys}.union(*(_keys_in(value, (*keys, key)) for key, value in node.entries.items()))
    return {keys}.union(*(_keys_in(item, keys) for item in node.items)) if isinstance(node, Listing) else {keys}


@dataclass(frozen=True)
class Form:
    structure: Structure
    pack: Pack
    packs: tuple[Pack, ...]  # of every code
    language: Language

    def described(self) -> Json:
        slots = {slot["key"]: slot for slot in self._shape(shapes.Record(self.structure.model), ())["slots"]}
        codes = [{"value": pack.code, "label": pack.title[self.language]} for pack in self.packs]
        slots["code"]["shape"] = {"type": "choice", "choices": codes}
        slots["language"]["shape"]["choices"] = _LANGUAGES
        slots["required_factors"]["shape"] = {"type": "record", "slots": self._raisable_factors()}
        places = {key: layout.place_of(self.structure.name, key) for key in slots}
        return {
            "title": self.structure.title[self.language],
            "type": "record",
            "slots": [slots[key] | {"step": places[key][0]} for key in sorted(slots, key=lambda key: places[key][1])],
            "attestations": {
                rule.id: {"title": rule.title[self.language], "statement": rule.statement[self.language]}
                for pack in (*self.packs, self.pack)
                for rule in pack.rules.values()
                if rule.statement
            },
        }

    @cached_property
    def _in_example(self) -> set[Keys]:
        return _keys_in(example_of(template_of(self.structure.name), self.language))

    def _raisable_factors(self) -> list[Json]:
        number = self._shape(shapes.Number(Measure(), shapes.Limits()), ())
        raisable = (symbol for symbol in self.pack.symbols.values() if symbol.raisable)
        shared = {"help": say("web.raised_factor")[self.language], "shape": number}
        return [{"key": symbol.name, "label": symbol.title[self.language]} | shared for symbol in raisable]

    def _shape(self, shape: shapes.Shape, keys: Keys) -> Json:
        match shape:
            case shapes.Record():
                return {
                    "type": "record",
                    "slots": [self._slot(slot, (*keys, slot.key)) for slot in shape.slots.values()],
                }
            case shapes.Number(measure) if measure.is_coordinate:
                return {"type": "number", "coordinate": True}
            case shapes.Number(measure):
                return {"type": "number", "unit": measure.unit, "sign": unit(measure.unit).printed(self.language)}
            case shapes.Choice(options):
                choices = [{"value": word, "label": choice_text(word, keys[-1])[self.language]} for word in options]
                return {"type": "choice", "choices": choices}
            case shapes.Flag():
                choices = [{"value": word, "label": say(f"web.{word}")[self.language]} for word in ("true", "false")]
                return {"type": "choice", "choices": choices}
            case shapes.Series(item, shortest, longest):
                return {"type": "series", "item": self._shape(item, keys), "shortest": shortest, "longest": longest}
            case shapes.Either(options):
                return {"type": "either", "options": [self._shape(option, keys) for option in options]}
        return {"type": "words"}

    def _slot(self, slot: shapes.Slot, keys: Keys) -> Json:
        named = (self.structure.name, *keys)
        is_of_reinforcement = "reinforcement" in keys[-3:-1] and keys[-2] in ("reinforcement", "layers")
        default = default_of(slot)
        described = {
            "key": slot.key,
            "label": slot.label[self.language],
            "help": (layout.entry_for(catalogue("fields"), named) or NO_TEXT)[self.language],
            "shape": self._shape(slot.shape, keys),
            "required": slot.required,
            "default": None if default is None else str(default).lower() if isinstance(default, bool) else str(default),
            "common": keys in self._in_example or layout.entry_for(layout.COMMON, named),
            "unused": not slot.required and is_of_another_code(keys, self.pack, self.packs),
            "kinds": is_of_reinforcement and layout.KINDS.get((self.structure.name, slot.key)),
            "headings": [slot.key, slot.label.en, slot.label.el, *layout.HEADINGS.get(slot.key, ())],
        }
        return {name: value for name, value in described.items() if value}
