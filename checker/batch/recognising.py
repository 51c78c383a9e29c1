"""Whether a file of a submission is a declaration, or an archive that may hold one."""

import bz2
import gzip
import io
import lzma
import re
import tarfile
import zipfile
from collections.abc import Iterator
from functools import cache
from pathlib import PurePosixPath
from typing import IO, Literal

from checker.intake.workbook.opening import ZIP_MARK
from checker.reading.decoding import MAX_BYTES
from checker.structures import structure_names

Kind = Literal["declaration", "archive_of_declarations", "closed_archive", "other"]

OF_THE_SYSTEM = (".", "~$", "__MACOSX")
# Spreadsheets that cannot be read count too, so that they are reported.
_DECLARATION_NAME = re.compile(r"\.(ya?ml|json|xls[xmb]?|ods)(\.txt)?[\s.]*$", re.IGNORECASE)
_CLOSED_MARKS = (b"7z\xbc\xaf\x27\x1c", b"Rar!\x1a\x07", b"\x28\xb5\x2f\xfd")  # the last is Zstandard's
_NO_TEXT_MARKS = (b"%PDF", b"\xff\xd8\xff", b"\x89PNG", b"AC10")  # the bulk of a submission: JPEG and DWG too
_MOST_DEPTH = 4
_MOST_UNPACKED = 500 * 1024 * 1024


@cache
def _names_a_structure() -> re.Pattern[bytes]:
    """As YAML, JSON or an exported table would; or any structure at all, beside a format."""
    key = r"""(?:^|[{,])(?:\xef\xbb\xbf|\xff\xfe|\xfe\xff)?[ \t"']{0,40}%s["' ]{0,9}"""
    names = "|".join(name.replace("_", "[_ -]") for name in structure_names())
    known = key % "structure" + rf"(?:[:=][\s\"']{{0,40}}|[,;\t].{{0,600}}?\b)(?:{names})\b"
    beside_a_format = key % "format" + r":[\s\"']{0,9}1\b[\s\S]{0,300}?structure[\"' ]{0,9}:"
    return re.compile(f"{known}|{beside_a_format}".encode(), re.IGNORECASE | re.MULTILINE)


def is_named_as_one(name: str) -> bool:
    is_hidden = any(part.startswith(OF_THE_SYSTEM) for part in PurePosixPath(name).parts)
    return not is_hidden and bool(_DECLARATION_NAME.search(name))


def _unpacked(file: IO[bytes], head: bytes) -> io.BufferedIOBase | None:
    if head.startswith(b"\x1f\x8b\x08"):
        return gzip.GzipFile(fileobj=file, mode="rb")
    if re.match(rb"BZh\d1AY&SY", head):
        return bz2.BZ2File(file)
    return lzma.LZMAFile(file) if head.startswith(b"\xfd7zXZ\0") else None


class _Search:
    """Through one file and the archives within it, at a bounded cost."""

    def __init__(self, is_whole: bool) -> None:
        self.room, self.is_whole = _MOST_UNPACKED, is_whole

    def kind(self, file: IO[bytes], depth: int = 0) -> Kind:
        head = file.read(MAX_BYTES)
        file.seek(0)
        self.room -= len(head)
        if head.startswith(_CLOSED_MARKS) or depth > _MOST_DEPTH or self.room < 0:
            return "closed_archive"
        if head.startswith(ZIP_MARK):
            with zipfile.ZipFile(file) as archive:
                if "xl/workbook.xml" in archive.namelist():
                    return "declaration"
                is_a_document = "[Content_Types].xml" in archive.namelist()
                return "other" if is_a_document else self.of_members(self.zipped(archive), depth)
        if head[257:262] == b"ustar":
            with tarfile.open(fileobj=file, mode="r|") as tar:
                return self.of_members(((one.name, tar.extractfile(one)) for one in tar if one.isfile()), depth)
        if inner := _unpacked(file, head):
            with inner:
                return self.of_members(iter([("", inner)]), depth)
        text = b"" if head.startswith(_NO_TEXT_MARKS) else head.replace(b"\0", b"").replace(b"\r", b"\n")
        return "declaration" if b"structure" in text.lower() and _names_a_structure().search(text) else "other"

    @staticmethod
    def zipped(archive: zipfile.ZipFile) -> Iterator[tuple[str, IO[bytes]]]:
        for member in archive.infolist():
            with archive.open(member) as file:
                yield member.filename, file

    def of_members(self, members: Iterator[tuple[str, IO[bytes] | io.BufferedIOBase | None]], depth: int) -> Kind:
        if not self.is_whole:
            return "closed_archive"
        for name, file in members:
            if is_named_as_one(name):
                return "archive_of_declarations"
            if file is None or (content := file.read(4)).startswith(_NO_TEXT_MARKS):
                continue
            content += file.read(MAX_BYTES)
            if _is_packed(content):  # only these need more than their beginning
                content += file.read(max(0, self.room - len(content)) + 1)
                self.room -= max(0, len(content) - MAX_BYTES)
            if (kind := self.kind(io.BytesIO(content), depth + 1)) != "other":
                return "closed_archive" if kind == "closed_archive" else "archive_of_declarations"
        return "other"


def _is_packed(head: bytes) -> bool:
    return head.startswith((ZIP_MARK, b"\x1f\x8b", b"BZh", b"\xfd7zXZ")) or head[257:262] == b"ustar"


def kind_of(file: IO[bytes], *, is_whole: bool = True) -> Kind:
    """The two ends of a file tell its kind, but not what an archive holds."""
    try:
        return _Search(is_whole).kind(file)
    except Exception:  # a damaged or encrypted archive can fail in any way at all
        return "closed_archive"
