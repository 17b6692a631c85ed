"""Small ledgers written as text, with a row to a line."""

import csv
import textwrap
from datetime import date

from tests.ledgers.support import Read, as_csv

AS_OF = date(2026, 10, 1)


def rows_of(text):
    return list(csv.reader(textwrap.dedent(text).strip("\n").splitlines()))


def read(text, write=as_csv, **options):
    return Read(write(rows_of(text)), as_of=AS_OF, **options)


def shown(found, *fields):
    """Each vessel's fields as text, by name."""
    return {row.name: tuple(str(getattr(row, field) or "") for field in fields) for row in found.rows}


def fates(found):
    """What became of each row, in the order of the file."""
    every = [(row, "taken") for row in found.rows] + [(row, "rejected") for row in found.rejected]
    every += [(row, row.why) for row in found.passed_over]
    return [fate for _, fate in sorted(every, key=lambda each: (each[0].sheet, each[0].row))]


def said(row):
    return [remark.text or remark.subject for remark in row.remarks if remark.subject != "sheet"]
