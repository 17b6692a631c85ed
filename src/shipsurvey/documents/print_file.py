"""Many stored PDFs as one file for a printer. Joining them loses their signatures, and the cover says so."""

import io
from collections.abc import Iterable

from pypdf import PdfReader, PdfWriter
from pypdf.generic import NameObject


def joined(title: str, documents: Iterable[bytes]) -> bytes:
    """Each document begins on a fresh sheet when both sides are printed."""
    writer = PdfWriter()
    for document in documents:
        for page in PdfReader(io.BytesIO(document)).pages:
            # The signature's field is an annotation. Copied, it would show as a signature that has been broken.
            writer.add_page(page, excluded_keys=("/Annots", "/StructParents"))
        if len(writer.pages) % 2:
            writer.add_blank_page()
    writer.add_metadata({"/Title": title})
    writer.create_viewer_preferences()[NameObject("/Duplex")] = NameObject("/DuplexFlipLongEdge")
    whole = io.BytesIO()
    writer.write(whole)
    return whole.getvalue()
