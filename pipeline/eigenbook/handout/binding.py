"""All the students' sheets in one PDF."""

import io
from collections.abc import Mapping
from pathlib import Path

from pypdf import PdfReader, PdfWriter

from eigenbook.handout.roster import Student


def bind(sheets: Mapping[Student, Path]) -> bytes:
    """Each has a bookmark. Unless all are one page long, each is made even, so that no two share a leaf."""
    writer, readers = PdfWriter(), {student: PdfReader(path) for student, path in sheets.items()}
    two_sided = any(len(reader.pages) > 1 for reader in readers.values())
    for student, reader in readers.items():
        pages = [writer.add_page(page) for page in reader.pages]
        writer.add_outline_item(title=f"{student.id} {student.name}".strip(), page_number=pages[0])
        if two_sided and len(pages) % 2:
            writer.add_blank_page()
    writer.write(stream := io.BytesIO())
    return stream.getvalue()
