"""The files that rules come from: the stock ones, and an authority's own laid over them."""

import hashlib
from collections.abc import Collection, Iterable
from dataclasses import dataclass
from functools import cache, cached_property
from pathlib import Path

from checker.base.files import RULES
from checker.base.language import say
from checker.engine.packs.pack_format import Header, RuleFile
from checker.reading.binding import Model, bind
from checker.reading.decoding import decode, read_file
from checker.reading.problems import InvalidInputError, Place, Problem, unknown
from checker.reading.yaml_text import parse


@dataclass(frozen=True)
class SourceFile:
    name: str  # within its folder, such as omoe/pack.yaml
    text: str
    folder: str | None = None  # of the authority; None for a stock file

    @property
    def shown_name(self) -> str:
        return f"{'rules' if self.folder is None else self.folder}/{self.name}"

    @cached_property
    def topic(self) -> str:
        """`omoe/wall` for omoe/wall.yaml and for every file in omoe/wall/."""
        return "/".join(self.name.rpartition(".")[0].split("/")[:2])

    def read(self, model: type[Model]) -> Model:
        tree, problems = parse(self.text, self.shown_name)
        return bind(model, tree, tuple(problems)).model


def digest_of(files: Iterable[SourceFile]) -> str:
    return hashlib.sha256("".join(f"{file.name}\0{file.text}\0" for file in files).encode()).hexdigest()


def _yaml_files(folder: Path) -> dict[str, Path]:
    paths = {path.relative_to(folder).as_posix(): path for path in folder.rglob("*")}
    return {
        name: path
        for name, path in sorted(paths.items())
        if path.suffix.lower() in (".yaml", ".yml", ".json") and "/." not in f"/{name}"
    }


@cache
def _stock() -> tuple[SourceFile, ...]:
    return tuple(SourceFile(name, path.read_text(encoding="utf-8")) for name, path in _yaml_files(RULES).items())


@dataclass(frozen=True)
class Library:
    amendments: tuple[SourceFile, ...] = ()

    @staticmethod
    def with_folder(folder: Path | None) -> "Library":
        if folder is None:
            return Library()
        paths = _yaml_files(folder) if folder.is_dir() else {}
        if not paths:
            raise InvalidInputError(Problem(say("rules.no_files"), place=Place(file=str(folder))))
        return Library(tuple(SourceFile(n, decode(read_file(p), str(p)), str(folder)) for n, p in paths.items()))

    @property
    def sha256(self) -> str:
        return digest_of((*_stock(), *self.amendments))

    def files(self, topic: str) -> list[SourceFile]:
        return [file for file in (*_stock(), *self.amendments) if file.topic == topic]

    def codes(self) -> list[str]:
        topics = {file.topic for file in (*_stock(), *self.amendments)}
        return sorted(topic.removesuffix("/pack") for topic in topics if topic.endswith("/pack"))

    def header(self, code: str) -> Header:
        return _header(self.files(f"{code}/pack")[-1])

    def chain(self, code: str) -> list[str]:
        """The code and those that it extends, the base first."""
        chain = [code]
        while base := self.header(chain[0]).extends:
            if base in chain or base not in self.codes():
                message = unknown(say("rules.base"), base, set(self.codes()) - set(chain))
                file = self.files(f"{chain[0]}/pack")[-1]
                line = file.text[: file.text.find("extends")].count("\n") + 1
                raise InvalidInputError(Problem(message, "extends", Place(line, file.shown_name)))
            chain.insert(0, base)
        return chain

    def codes_for(self, structure: str) -> list[str]:
        return [code for code in self.codes() if any(self.files(f"{base}/{structure}") for base in self.chain(code))]

    def refuse_strays(self, structures: Collection[str]) -> None:
        """An amendment that nothing would ever load must not be passed over in silence."""
        if not self.amendments:
            return
        included = {
            name for file in self.amendments if not file.topic.endswith("/pack") for name in file.read(RuleFile).include
        }
        shared = {file.topic for file in _stock()} | included
        names = {
            *structures,
            "pack",
            *(topic.rpartition("/")[2] for topic in shared if topic.split("/")[0] in self.codes()),
        }
        known = shared | {f"{code}/{name}" for code in self.codes() for name in names}
        strays = [file for file in self.amendments if file.topic not in known]
        if strays:
            raise InvalidInputError(*(Problem(say("rules.stray"), place=Place(1, file.shown_name)) for file in strays))


@cache
def _header(file: SourceFile) -> Header:
    return file.read(Header)
