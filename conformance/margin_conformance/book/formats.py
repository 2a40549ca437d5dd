"""What kind of file some bytes are, whatever the file is called."""

import io
import zipfile
from pathlib import Path

from . import limits
from .decoding import read_bytes
from .faults import BadFiles, Place, some
from .grid import Sheets
from .intake import Intake

_ZIP, _OLD_EXCEL = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"
_AGAIN = "save it as .xlsx or CSV"
_NOT_READ = {
    b"%PDF": "a PDF document",
    b"\x1f\x8b": "a gzip archive",
    b"7z\xbc\xaf": "a 7z archive",
}
_NOT_READ_IN_ZIP = {
    "xl/workbook.bin": "a binary Excel workbook (.xlsb)",
    "word/document.xml": "a Word document",
    "Index/Document.iwa": "an Apple Numbers document",
}


def opened(path: Path, intake: Intake) -> bytes | Sheets:
    """A workbook, or else the bytes of a text. A zip archive stands for the one file in it."""
    data, place = read_bytes(path, limits.FILE_BYTES), Place(str(path))
    for start, kind in _NOT_READ.items():
        if data.startswith(start):
            raise BadFiles(
                [place.fault(f"is {kind}, which is not read; give the table as .xlsx or CSV")]
            )
    if data.startswith(_OLD_EXCEL):
        from .xls import OldWorkbook

        return OldWorkbook(data, place.file)
    if not data.startswith(_ZIP):
        return data
    try:
        return _unpacked(data, place, intake)
    except BadFiles:
        raise
    except Exception as error:  # a damaged archive can raise almost anything
        raise BadFiles(
            [place.fault(f"is damaged, as a workbook or a zip archive: {error}")]
        ) from None


def _unpacked(data: bytes, place: Place, intake: Intake) -> bytes | Sheets:
    archive = zipfile.ZipFile(io.BytesIO(data))
    names = [
        name
        for name in archive.namelist()
        if not name.endswith("/") and not name.startswith("__MACOSX")
    ]
    # An archive yields no more than the sizes that it declares, so they can be trusted.
    size = sum(part.file_size for part in archive.infolist())
    limit = limits.UNPACKED_BYTES if names[1:] else limits.FILE_BYTES
    if size > limit:
        cause = (
            f"unpacks to {size // limits.MEGABYTE:,} MB, and the limit is"
            f" {limit // limits.MEGABYTE} MB"
        )
        raise BadFiles([place.fault(f"{cause}; save its tables as CSV files")])
    for name, kind in _NOT_READ_IN_ZIP.items():
        if name in names:
            raise BadFiles([place.fault(f"is {kind}, which is not read; {_AGAIN}")])
    if "[Content_Types].xml" in names:
        from .xlsx import Workbook

        return Workbook(data, place.file, intake)
    if "content.xml" in names and "mimetype" in names:
        from .ods import OpenDocument

        return OpenDocument(archive, place.file)
    if (
        len(names) != 1
        or archive.getinfo(names[0]).flag_bits & 1
        or (held := archive.read(names[0])).startswith((_ZIP, _OLD_EXCEL))
    ):
        raise BadFiles([place.fault(f"is a zip archive of {some(names)}; unpack it")])
    return held
