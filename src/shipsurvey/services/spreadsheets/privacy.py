"""Keeping identity and telephone numbers out of a vessel's history, which can never be erased."""

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace

from shipsurvey.domain import details
from shipsurvey.ledgers.cells import REFERENCES
from shipsurvey.ledgers.columns import CONTACTS, HEADINGS
from shipsurvey.ledgers.reader import Ledger
from shipsurvey.ledgers.rows import NO_TABLE, Column, LedgerRow, Rejected
from shipsurvey.reading import personal, phones
from shipsurvey.text import Text

_NAMES = (*details.of_kind("words"), "owner")
# One long code in eleven has an identity number's check digit by chance, so only a column can show what it holds.
_PROOF, _MOST = 3, 0.8
_SAYS = {
    "column": Text("“{}”列是个人信息，未保存", 'column "{}" is personal, and is not stored'),
    "cells": Text(
        "“{}”列有 {} 格含身份证号或电话号码，这些号码不记入船舶档案",
        'column "{}" has identity or telephone numbers in {} of its cells, which are kept out of the history',
    ),
    "contacts": Text(
        "所有人的联系方式只记入所有人资料，可以更改或删除，不记入船舶的永久档案",
        "owners' contacts go to the owner's record, where they can be changed or erased, and not into the history",
    ),
}


class Privacy:
    """For one import."""

    def __init__(self, columns: Sequence[Column]) -> None:
        self.has_contacts = any(column.field in CONTACTS for column in columns)
        self.columns = [column.heading for column in columns if is_personal(column)]
        self._headings = {column.field: column.heading for column in columns}
        self._cells: Counter[str] = Counter()

    @property
    def found_any(self) -> bool:
        return bool(self.columns or self._cells)

    def notes(self) -> Iterator[Text]:
        yield from map(_SAYS["column"].format, self.columns)
        yield from (_SAYS["cells"].format(heading, count) for heading, count in self._cells.items())
        if self.has_contacts:
            yield _SAYS["contacts"]

    def clean(self, batch: Sequence[LedgerRow]) -> None:
        """A row is left with no name or registration number if that was nothing but a personal one."""
        for field in (*_NAMES, "owner_address", *REFERENCES):
            if field in self._headings or field == "name":
                self._clean_field(field, [row for row in batch if getattr(row, field)])
        for row in batch:
            if personal.may_hold_a_number("|".join(row.extra.values())):
                kept = without_personal(row.extra)
                self._cells.update(name for name, text in row.extra.items() if kept.get(name) != text)
                row.extra = kept

    def _clean_field(self, field: str, rows: list[LedgerRow]) -> None:
        texts = [getattr(row, field) for row in rows]
        if not personal.may_hold_a_number("|".join(texts)) or (field in REFERENCES and not _are_identities(texts)):
            return
        clean = personal.name_alone if field in _NAMES else personal.without_identities
        for row, text in zip(rows, texts, strict=True):
            if (kept := clean(text)) != text:
                setattr(row, field, None if kept in ("", personal.HIDDEN) else kept)
                self._cells[self._headings.get(field) or HEADINGS[field].zh] += 1
                if field == "owner" and row.owner:
                    self._keep_phones(row, text)

    def _keep_phones(self, row: LedgerRow, owner: str) -> None:
        if numbers := phones.readable("/".join(personal.phones_in(owner))):
            row.owner_other_phones = (*(row.owner_other_phones or ()), *numbers)
            self.has_contacts = True


def _are_identities(texts: list[str]) -> bool:
    found = sum(personal.is_identity_number(text) for text in texts if len(text) == 18)
    return found >= max(_PROOF, _MOST * len(texts))


def is_personal(column: Column) -> bool:
    """An owner's contact is not among these, since it has a place of its own."""
    return not column.field and personal.is_personal_heading(column.heading)


def without_personal(extra: Mapping[str, str]) -> dict[str, str]:
    """A ledger's other columns. Earlier releases stored them as they came."""
    kept = {name: text for name, text in extra.items() if not personal.is_personal_heading(name)}
    if not personal.may_hold_a_number("|".join(kept.values())):
        return kept
    return {
        name: hidden for name, text in kept.items() if (hidden := personal.without_numbers(text)) != personal.HIDDEN
    }


def shown(columns: Sequence[Column]) -> list[Column]:
    """As a preview may show them."""
    return [replace(each, sample=_sample_of(each)) for each in columns]


def without_identities(row: Rejected, ledger: Ledger) -> Rejected:
    """For the workbook of rejected rows. A code is left whole, since the row will be loaded again."""
    sources = () if row.table == NO_TABLE else ledger.layouts[row.table].sources
    codes = {source.index for source in sources if source.field in REFERENCES}
    cells = (
        personal.without_identities(cell) if isinstance(cell, str) and index not in codes else cell
        for index, cell in enumerate(row.cells)
    )
    return replace(row, cells=tuple(cells))


def _sample_of(column: Column) -> str:
    if is_personal(column):
        return column.sample and personal.HIDDEN
    return personal.without_identities(column.sample) if column.field else personal.without_numbers(column.sample)


def masked(text: Text) -> Text:
    return Text(personal.without_identities(text.zh), personal.without_identities(text.en))
