"""Lay the files of a pack over one another: shared files, the base code, its annex, then an authority's own."""

import json
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field, replace

from checker.base.language import NO_TEXT, Text, say
from checker.base.version import VERSION
from checker.engine.facts import Subject
from checker.engine.packs.cells import gives_cells, with_cells
from checker.engine.packs.library import Library, SourceFile
from checker.engine.packs.pack_format import RuleFile, Rules, Sentence
from checker.engine.packs.releases import SPACE_OF, Renaming, Stock, is_whole, listed_release, renaming_for
from checker.engine.packs.unread import meant_by, unread_in
from checker.reading.problems import InvalidInputError, Place, Problem, unknown
from checker.reading.tree import Block, Node, Scalar, to_python

# Giving one of a pair withdraws the other, as when a table becomes a formula.
_RIVAL = {"is": "table", "table": "is", "require": "attest", "attest": "require"}
_RIVAL_SECTION = {"inputs": "formulas", "formulas": "inputs"}
Layer = list[tuple[SourceFile, RuleFile]]


@dataclass(frozen=True, slots=True)
class Amendment:
    """One entry that an authority's file adds or changes."""

    section: str
    name: str
    file: str
    line: int | None
    before: str | None  # None when it is added
    after: str
    is_read: bool = True  # by some rule
    written_as: str | None = None  # in its file, if the stock rules have taken that name since
    remark: Text = NO_TEXT


@dataclass(slots=True)
class Overlay:
    sections: dict[str, dict[str, Node]] = field(default_factory=lambda: {name: {} for name in Rules.model_fields})
    files: list[SourceFile] = field(default_factory=list)
    edition: Text = NO_TEXT
    documents: list[Text] = field(default_factory=list)
    amendments: list[Amendment] = field(default_factory=list)
    problems: list[Problem] = field(default_factory=list)
    renamings: dict[SourceFile, Renaming] = field(default_factory=dict)

    @property
    def tree(self) -> Block:
        return Block({name: Block(entries) for name, entries in self.sections.items()})

    def add_layer(self, layer: Layer, cite: str | Sentence | None) -> None:
        defined: dict[tuple[str, str], Place] = {}
        for file, content in layer:
            self.files.append(file)
            self.edition = content.edition.text if content.edition else self.edition
            self.documents += [document.text for document in content.documents]
            nameless = (node for node in content.checks if _id_of(node) is None)
            self.problems += [Problem(say("rules.no_id"), "checks", node.place) for node in nameless]
            for section in self.sections:
                for written_as, node in _named(content, section):
                    name = written_as
                    if renaming := self.renamings.get(file):
                        name, node = renaming.name(section, name), renaming.entry(section, node)
                    identity = ("formulas" if section == "inputs" else section, name)
                    if first := defined.get(identity):
                        message = say("rules.twice", name=name, file=first.file, line=first.line)
                        self.problems.append(Problem(message, name, node.place))
                    defined[identity] = node.place
                    _complete_clause(node, cite)
                    self._put(section, name, node, file, None if name == written_as else written_as)
                    if (
                        section == "checks"
                        and content.chapter
                        and isinstance(entry := self.sections[section][name], Block)
                    ):
                        entry.entries.setdefault("chapter", content.chapter)

    def _put(self, section: str, name: str, node: Node, file: SourceFile, written_as: str | None) -> None:
        if section == "inputs" and name in self.sections["formulas"] and not is_whole(section, node):
            # A released input that has become a formula lives on under this name.
            name = declared if (declared := f"{name}_declared") in self.sections["inputs"] else name
        rival = self.sections[_RIVAL_SECTION[section]].pop(name, None) if section in _RIVAL_SECTION else None
        old = self.sections[section].get(name)
        self.sections[section][name], replaced = _amended(old, node)
        if file.folder is not None:
            before = _summary(earlier) if (earlier := replaced or rival) else None
            remark = say("rules.kept_apart", name=written_as, own=name, file=file.name, release=VERSION)
            self.amendments.append(
                Amendment(
                    section,
                    name,
                    file.name,
                    node.place.line,
                    before,
                    _summary(node),
                    True,
                    written_as,
                    remark if written_as else NO_TEXT,
                )
            )

    def keep_apart(self, amending: Layer, subject: Subject, chain: list[str]) -> None:
        """With the stock files laid, find the entries of older files that only share a name with them."""
        axes = {*self.sections["axes"], *(axis.name for axis in subject.axes)}
        names = {(space, name) for section, space in SPACE_OF.items() for name in self.sections[section]}
        names |= {("symbols", name) for name in axes.union(*(analysis.gives for analysis in subject.analyses))}
        by_release: dict[str | None, Layer] = defaultdict(list)
        for file, content in amending:
            by_release[listed_release(content.written_for)].append((file, content))
        for release, layer in by_release.items():
            entries = [(s, *entry) for _, content in layer for s in SPACE_OF for entry in _named(content, s)]
            includes = [name for _, content in layer for name in content.include]
            renaming = renaming_for(release, entries, includes, Stock(subject.name, chain, names, axes))
            self.renamings |= {file: renaming for file, _ in layer}

    def remark_on_amendments(self, subject: Subject) -> None:
        """One that does nothing must not look as if it had been applied."""
        unread = unread_in(self.sections, subject) if self.amendments else set()
        for index, amendment in enumerate(self.amendments):
            section, name = amendment.section, amendment.name
            entry = self.sections[section].get(name)
            is_partial = section in ("inputs", "formulas", "checks") and _lacks_its_heading(entry)
            if not (is_partial or (section, name) in unread):
                continue
            is_new = amendment.before is None and not amendment.written_as
            meant = meant_by(section, name, self.sections, subject) if is_new else amendment.remark
            if entry and is_partial and is_new:
                message = Text.joined(" ", (say("rules.nothing_to_amend", name=name), meant))
                self.problems.append(Problem(message, name, entry.place))
            remark = Text.joined(" ", (say("rules.unread", name=name), meant))
            self.amendments[index] = replace(amendment, is_read=False, remark=remark)

    def put_in_order(self) -> None:
        """A shared check stands `after` one of the code's own, in the same chapter."""
        checks = self.sections["checks"]
        order = list(checks)
        for name, node in checks.items():
            if isinstance(node, Block) and (after := node.entries.pop("after", None)):
                wanted = after.text if isinstance(after, Scalar) else ""
                if wanted == name or not isinstance(before := checks.get(wanted), Block):
                    self.problems.append(Problem(unknown(say("rules.check"), wanted, checks), name, after.place))
                    continue
                order.remove(name)
                order.insert(order.index(wanted) + 1, name)
                node.entries.update({key: before.entries[key] for key in before.entries.keys() & {"chapter"}})
        self.sections["checks"] = {name: checks[name] for name in order}

    def copy_twins(self) -> None:
        """`like` is resolved last, so that an amendment to a check reaches its twin."""
        checks = self.sections["checks"]
        for name, node in checks.items():
            if isinstance(node, Block) and (like := node.entries.pop("like", None)):
                wanted = like.text if isinstance(like, Scalar) else ""
                if wanted not in checks:
                    self.problems.append(Problem(unknown(say("rules.check"), wanted, checks), name, like.place))
                checks[name] = _merged(checks.get(wanted), node)


def _lacks_its_heading(entry: Node | None) -> bool:
    return isinstance(entry, Block) and not entry.entries.keys() & {"title", "key"}


def _id_of(check: Node) -> str | None:
    return name.text if isinstance(check, Block) and isinstance(name := check.entries.get("id"), Scalar) else None


def _named(content: RuleFile, section: str) -> Iterator[tuple[str, Node]]:
    if section != "checks":
        entries: dict[str, Node] = getattr(content, section)
        return iter(entries.items())
    return ((name, node) for node in content.checks if (name := _id_of(node)) is not None)


def _amended(old: Node | None, new: Node) -> tuple[Node, Node | None]:
    """The entry as it becomes, and as much of the old one as was replaced."""
    if not (isinstance(old, Block) and isinstance(new, Block)):
        return new, old
    replaced = {key: value for key, value in old.entries.items() if {key, _RIVAL.get(key)} & new.entries.keys()}
    if gives_cells(cells := new.entries.get("table")) and isinstance(table := old.entries.get("table"), Block):
        whole, replaced["table"] = with_cells(table, cells)
        new = replace(new, entries=new.entries | {"table": whole})
    return _merged(old, new), Block(replaced)


def _merged(old: Node | None, new: Node) -> Node:
    if not (isinstance(old, Block) and isinstance(new, Block)):
        return new
    kept = {key: value for key, value in old.entries.items() if _RIVAL.get(key) not in new.entries}
    return Block(kept | new.entries, new.place, old.key_places | new.key_places)


def _summary(node: Node) -> str:
    if isinstance(node, Block):
        entries = dict(node.entries)
        if isinstance(clause := entries.get("clause"), Block):
            entries["clause"] = clause.entries.get("en", clause)
        return "; ".join(f"{key}: {_flat(value)}" for key, value in entries.items() if key != "id")
    return _flat(node)


def _flat(node: Node) -> str:
    return node.text if isinstance(node, Scalar) else json.dumps(to_python(node), ensure_ascii=False)


def _complete_clause(node: Node, cite: str | Sentence | None) -> None:
    if not (cite and isinstance(node, Block)):
        return
    clause = node.entries.get("clause")
    if isinstance(clause, Scalar) and clause.text[:1].isdigit():
        if isinstance(cite, str):
            clause.text = f"{cite} {clause.text}"
        else:
            cited = {language: replace(clause, text=f"{name} {clause.text}") for language, name in cite}
            node.entries["clause"] = Block({**cited}, clause.place)


def overlay(library: Library, code: str, subject: Subject) -> Overlay:
    chain = library.chain(code)
    contents: dict[SourceFile, RuleFile] = {}
    topics: list[str] = []

    def gather(topic: str, within: tuple[str, ...]) -> None:
        """A topic comes after those that it includes. A bare name is looked for in every code of the chain."""
        for file in library.files(topic):
            contents[file] = file.read(RuleFile)
            for name in contents[file].include:
                wanted = [name] if "/" in name else [f"{base}/{name}" for base in chain]
                if not any(library.files(other) for other in wanted):
                    line = file.text[: file.text.find("include:")].count("\n") + 1
                    message: Text = say("rules.no_include", name=name)
                    raise InvalidInputError(Problem(message, "include", Place(line, file.shown_name)))
                for other in wanted:
                    if other not in (*topics, *within, topic):
                        gather(other, (*within, topic))
        if topic not in topics:
            topics.append(topic)

    for base in chain:
        gather(f"{base}/{subject.name}", ())
    topics.sort(key=lambda topic: chain.index(owner) if (owner := topic.split("/")[0]) in chain else -1)
    result = Overlay(files=[file for base in chain for file in library.files(f"{base}/pack")])

    def layer(topic: str, is_stock: bool) -> Layer:
        return [(file, contents[file]) for file in library.files(topic) if (file.folder is None) == is_stock]

    def lay(is_stock: bool) -> None:
        for topic in topics:
            owner = topic.split("/")[0]
            result.add_layer(layer(topic, is_stock), library.header(owner).cite if owner in library.codes() else None)

    lay(is_stock=True)
    result.keep_apart([entry for topic in topics for entry in layer(topic, is_stock=False)], subject, chain)
    lay(is_stock=False)
    result.put_in_order()
    result.copy_twins()
    result.remark_on_amendments(subject)
    return result
