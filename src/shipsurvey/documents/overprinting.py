"""Printing many labels on few sheets. Typst lays a page out afresh each time, however often it repeats."""

import io
from collections.abc import Sequence
from typing import cast

from pypdf import PageObject, PdfReader, PdfWriter
from pypdf.generic import DecodedStreamObject, DictionaryObject, IndirectObject, NameObject

_SHEET = NameObject("/Sheet")


def pages_of(pdf: bytes) -> list[PageObject]:
    return list(PdfReader(io.BytesIO(pdf)).pages)


def overprinted(labels: bytes, sheets: Sequence[PageObject], title: str) -> bytes:
    """Each page of `labels` with its sheet. A sheet that repeats is stored once."""
    writer = PdfWriter()
    distinct = {id(sheet): sheet for sheet in sheets}
    stored = {key: _stored(writer, sheet) for key, sheet in distinct.items()}
    for label, sheet in zip(pages_of(labels), sheets, strict=True):
        page = writer.add_page(label, excluded_keys=("/StructParents",))
        resources = DictionaryObject(cast(DictionaryObject, page["/Resources"]))
        resources[NameObject("/XObject")] = DictionaryObject({_SHEET: stored[id(sheet)]})
        page[NameObject("/Resources")] = resources
        page[NameObject("/Contents")] = _added(writer, _stream(b"q\n%s\nQ /Sheet Do" % _drawing(label)))
    writer.add_metadata({"/Title": title})
    whole = io.BytesIO()
    writer.write(whole)
    return whole.getvalue()


def _stored(writer: PdfWriter, sheet: PageObject) -> IndirectObject:
    """As a form XObject, which any page can draw."""
    form = _stream(_drawing(sheet))
    form[NameObject("/Type")], form[NameObject("/Subtype")] = NameObject("/XObject"), NameObject("/Form")
    form[NameObject("/BBox")] = sheet.mediabox
    form[NameObject("/Resources")] = sheet["/Resources"].clone(writer)
    return _added(writer, form)


def _drawing(page: PageObject) -> bytes:
    return cast(DecodedStreamObject, page["/Contents"]).get_data()


def _stream(drawing: bytes) -> DecodedStreamObject:
    stream = DecodedStreamObject()
    stream.set_data(drawing)
    return stream


def _added(writer: PdfWriter, stream: DecodedStreamObject) -> IndirectObject:
    return writer._add_object(stream.flate_encode())  # pypdf has no public way to add one.
