"""Account for every file of a submission: it is to be checked, it is out of reach, or it is skipped for a reason."""

import io
import os
from collections import deque
from collections.abc import Iterable
from contextlib import suppress
from dataclasses import dataclass, field
from pathlib import Path

from checker.base.language import Text, say
from checker.batch.recognising import OF_THE_SYSTEM, Kind, is_named_as_one, kind_of

_LARGEST_LOCK = 200
_HEAD_OF_A_RESULT = 32 * 1024
_OF_OTHER_PROGRAMS = (".git", ".hg", ".svn", ".venv", ".geocheck")


@dataclass(slots=True)
class Survey:
    """By name within the submission."""

    declarations: list[str] = field(default_factory=list)
    out_of_reach: dict[str, Text] = field(default_factory=dict)  # may be, or hold, a declaration
    skipped: dict[str, Text] = field(default_factory=dict)

    def add(self, name: str, kind: Kind) -> None:
        if kind == "declaration":
            self.declarations.append(name)
        elif kind == "other":
            self.skipped[name] = say("batch.no_declaration")
        else:
            self.out_of_reach[name] = say("batch.closed_archive" if kind == "closed_archive" else "batch.archive")


def _sort_file(path: Path, name: str, found: Survey) -> None:
    if is_named_as_one(name):
        found.declarations.append(name)
        return
    if path.is_symlink() and not path.exists() and not path.name.startswith(OF_THE_SYSTEM):
        found.out_of_reach[name] = say("batch.broken_link")
        return
    is_a_lock = path.name.startswith("~$") and path.lstat().st_size < _LARGEST_LOCK  # its owner may let nobody read it
    kind: Kind = "other"
    if path.is_file() and not is_a_lock:
        with path.open("rb") as file:
            kind = kind_of(file)
    found.add(name, kind)


def survey_of_upload(name: str, content: bytes, *, is_whole: bool) -> Survey:
    """Of one file that is not on this machine, by its path within the submission and its content, or the ends of it."""
    found, folders = Survey(), name.split("/")[:-1]
    if depth := next((depth for depth, folder in enumerate(folders, 1) if folder in _OF_OTHER_PROGRAMS), None):
        found.skipped["/".join([*folders[:depth], ""])] = say("batch.of_a_program")
    else:
        found.add(name, "declaration" if is_named_as_one(name) else kind_of(io.BytesIO(content), is_whole=is_whole))
    return found


def _is_an_output(path: Path) -> bool:
    if path.suffix == ".json":
        with path.open("rb") as file:
            return b'"verdict"' in file.read(_HEAD_OF_A_RESULT)
    return path.suffix in (".pdf", ".html", ".xml") or path.match("register*.xlsx") or path.name.startswith(".")


def strays_in(out: Path, folder: Path, left_out: Iterable[Path]) -> list[str]:
    """Declarations in an output folder that lies within the submission, and may have come with it."""
    if not out.resolve().is_relative_to(folder.resolve()):
        return []
    found, passed_over = Survey(), {path.resolve() for path in left_out}
    for parent, folders, names in os.walk(out.resolve()):
        folders[:] = [name for name in folders if name not in _OF_OTHER_PROGRAMS]
        for path in (Path(parent, name) for name in names):
            with suppress(OSError):  # an output that is locked
                if path.is_file() and path not in passed_over and not _is_an_output(path):
                    _sort_file(path, path.relative_to(folder.resolve()).as_posix(), found)
    return sorted(found.declarations)


def survey(folder: Path, left_out: dict[Path, Text]) -> Survey:
    """Links are followed. `left_out` holds folders and files that are to be passed over, each with its reason."""
    found, root = Survey(), folder.resolve()
    not_to_enter = {path.resolve(): reason for path, reason in left_out.items()}
    waiting = deque([folder])
    while waiting:
        path = waiting.popleft()
        name = path.relative_to(folder).as_posix()
        try:
            if path.is_file() and (reason := not_to_enter.get(path.resolve())):
                found.skipped[name] = reason
            elif not path.is_dir():
                _sort_file(path, name, found)
            elif reason := not_to_enter.get(real := path.resolve()):
                found.skipped[f"{name}/"] = reason
            elif path.name in _OF_OTHER_PROGRAMS and path != folder:
                found.skipped[f"{name}/"] = say("batch.of_a_program")
            elif real in root.parents:
                found.skipped[f"{name}/"] = say("batch.leads_back")
            else:
                not_to_enter[real] = say("batch.same_folder", name=f"{name}/")
                # Links wait until the end, so that a folder goes by its own name.
                for inner in sorted(path.iterdir(), reverse=True):
                    (waiting.append if os.path.islink(inner) else waiting.appendleft)(inner)  # noqa: PTH114
        except OSError as error:
            found.out_of_reach[name] = say("batch.unreadable", cause=error.strerror)
    found.declarations.sort()
    return found
