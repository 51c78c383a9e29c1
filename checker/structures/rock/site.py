"""The mechanisms that the joints allow, and the blocks of each: all that follows from the declaration alone."""

from dataclasses import dataclass, replace

import numpy as np

from checker.base.language import NO_TEXT, Text, say
from checker.engine import stops
from checker.engine.facts import FLAG, Analysis, Axis, Fact, Findings, Item
from checker.engine.running.evaluation import Scope
from checker.engine.stops import Stop
from checker.mechanics.rock.blocks import Blocks, Excavation
from checker.mechanics.rock.equilibrium import Works
from checker.mechanics.rock.tunnel import Tunnel
from checker.mechanics.rock.vectors import Floats
from checker.structures.rock.model import RockDeclaration, joint_names

_ENDLESS = "joints.endless_blocks"


@dataclass(frozen=True, slots=True)
class Site:
    """The excavation, as one mechanism sees it."""

    mechanism: str
    excavation: Excavation
    works: Works  # as laid out; `works_at` adds the strengths
    poles: Floats
    joints: list[Item]
    blocks: list[Item]  # the data of each is its `Blocks`, or the `Stop` that says why it has none
    has_endless: bool

    @property
    def real_blocks(self) -> list[Blocks]:
        return [item.data for item in self.blocks if isinstance(item.data, Blocks)]


def _endless(model: RockDeclaration, sets: tuple[int, ...]) -> Item:
    reason = say(f"{model.structure}.unbounded")
    stop = stops.missing(f"attestations.{_ENDLESS}", reason=reason)
    if _ENDLESS in model.attestations:
        stop = stops.not_applicable(Text.joined(" ", (reason, say("rock.endless_attested"))))
    return Item(joint_names(sets), Text.same(joint_names(sets)), data=stop)


def _sites(model: RockDeclaration, excavations: dict[str, Excavation]) -> dict[str, Site]:
    poles = model.poles()
    names = [joint_names((index,)) for index in range(len(poles))]
    joints = [Item(name, Text.same(name), ("joints", index), index) for index, name in enumerate(names)]
    blocks = {mechanism: list(cut.blocks(poles)) for mechanism, cut in excavations.items()}
    endless = {mechanism: list(cut.unbounded(poles)) for mechanism, cut in excavations.items()}
    sites = {}
    for mechanism, cut in excavations.items():
        items = [Item(*model.name_of(block, cut), data=block) for block in blocks[mechanism]]
        items += [_endless(model, sets) for sets in endless[mechanism]]
        if not any(blocks.values()):
            reason = "no_other_block" if any(endless.values()) else "no_block"
            items.append(Item("none", NO_TEXT, data=Stop("pass", say(f"rock.{reason}"))))
        elif not items:
            items.append(Item("none", NO_TEXT, data=stops.not_applicable(say(f"rock.no_{mechanism}"))))
        works = model.works(cut.surface)
        sites[mechanism] = Site(mechanism, cut, works, poles, joints, items, bool(endless[mechanism]))
    return sites


def sites_of(scope: Scope) -> dict[str, Site]:
    model: RockDeclaration = scope.declaration
    excavations = scope.kept("excavations", lambda: model.excavations(scope.logging_to(None).number))
    scope.use("geometry", "joints.dip", "joints.dip_direction")
    return scope.once(("rock sites", *excavations.values()), lambda: _sites(model, excavations))


def site_of(scope: Scope) -> Site:
    """Off the axis `mechanism`, that of the mechanism which the structure is named for."""
    sites = sites_of(scope)
    return sites[scope.item("mechanism").key] if scope.is_at("mechanism") else next(iter(sites.values()))


def _mechanisms(scope: Scope) -> list[Item]:
    """One that has no block is run only by the checks that name it."""
    sites = sites_of(scope)
    shown = [name for name, site in sites.items() if site.real_blocks] or list(sites)[:1]
    return [Item(name, NO_TEXT, on_request=name not in shown) for name in sites]


def _survey(scope: Scope) -> Findings:
    sites = list(sites_of(scope).values())
    blocks, works = [block for site in sites for block in site.real_blocks], sites[0].works
    wedges = sites_of(scope)["wedge"]
    # A wedge that persistence has made too small to be checked counts too.
    every_wedge = (
        replace(wedges.excavation, least_volume=0.0) if isinstance(wedges.excavation, Tunnel) else wedges.excavation
    )
    shares = [block.share for block in every_wedge.blocks(wedges.poles)]
    if shares:
        scope.use("joints.persistence")
    return Findings(
        {
            "any_block": bool(blocks),
            "any_unbounded": any(site.has_endless for site in sites),
            "any_limited": any(np.any(share < 1) for share in shares),
            "any_pair": len(sites[0].joints) > 1,
            "any_variable_load": any(load.is_variable for load in works.loads),
            "any_prestress": any(pattern.is_active for pattern in works.patterns),
        }
    )


MECHANISMS = Axis("mechanism", say("rock.mechanism"), "case", _mechanisms)
SURVEY = Analysis(
    "rock survey",
    say("rock.from_declaration"),
    gives={
        "any_block": Fact(FLAG, "The joints cut out a block", "Οι ασυνέχειες σχηματίζουν τέμαχος"),
        "any_unbounded": Fact(FLAG, "A block has no end", "Υπάρχει τέμαχος απεριόριστου μήκους"),
        "any_limited": Fact(FLAG, "Persistence limits a wedge", "Η εμμονή περιορίζει κάποια σφήνα"),
        "any_pair": Fact(FLAG, "There are two sets or more", "Υπάρχουν τουλάχιστον δύο οικογένειες"),
        "any_variable_load": Fact(FLAG, "There is a variable load", "Υπάρχει μεταβλητό φορτίο"),
        "any_prestress": Fact(FLAG, "There are prestressed bolts", "Υπάρχουν προεντεταμένα αγκύρια"),
    },
    run=_survey,
)
