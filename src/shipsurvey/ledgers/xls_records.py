"""What Calamine does not report of an Excel 97–2003 workbook, picked out of its records: errors and the date system.

A record is its type, its length and its fields, all little-endian. Types and fields are named as in [MS-XLS].
"""

import re

# Record types
BOF = 0x0809  # begins the workbook's globals, and then each sheet
DATE_1904 = 0x0022
FORMULA = 0x0006
BOOL_ERR = 0x0205  # a truth value or an error, held as a value

# In a BOF record
BIFF8 = 0x0600
GLOBALS, WORKSHEET = 0x0005, 0x0010

ERRORS = {0x00: "#NULL!", 0x07: "#DIV/0!", 0x0F: "#VALUE!", 0x17: "#REF!", 0x1D: "#NAME?", 0x24: "#NUM!", 0x2A: "#N/A"}


def _words(*numbers: int) -> bytes:
    """A pattern for these numbers, of two bytes each."""
    return re.escape(b"".join(number.to_bytes(2, "little") for number in numbers))


_BOF_LENGTH, _DATE_1904_LENGTH, _BOOL_ERR_LENGTH = 16, 2, 8
_ANY_LENGTH = rb".."
_NEAR = rb".{0,4096}?"
_CELL = rb"(..)(.)\x00.."  # its row, its column (of 256 at most) and its format
_ERROR_RESULT = rb"\x02.(.)...\xff\xff"  # 2 for an error, then its code; 0xFFFF says that the result is no number
_ERROR_VALUE = rb"(.)\x01"  # its code, then 1 for an error as against a truth value
_FLAG = rb"([\x00\x01])\x00"

_GLOBALS_BEGIN = _words(BOF, _BOF_LENGTH, BIFF8, GLOBALS)
_SHEET_BEGINS = _words(BOF, _BOF_LENGTH, BIFF8, WORKSHEET)
_FORMULA_IN_ERROR = _words(FORMULA) + _ANY_LENGTH + _CELL + _ERROR_RESULT
_PASTED_ERROR = _words(BOOL_ERR, _BOOL_ERR_LENGTH) + _CELL + _ERROR_VALUE

_DATE_SYSTEM = re.compile(_GLOBALS_BEGIN + _NEAR + _words(DATE_1904, _DATE_1904_LENGTH) + _FLAG, re.DOTALL)
_SHEETS_AND_ERRORS = re.compile(b"|".join([_SHEET_BEGINS, _FORMULA_IN_ERROR, _PASTED_ERROR]), re.DOTALL)


def counts_from_1904(data: bytes) -> bool:
    record = _DATE_SYSTEM.search(data)
    return record is not None and record[1] == b"\x01"


def error_cells(data: bytes) -> dict[tuple[int, int], list[tuple[int, str]]]:
    """Each one's column and error, by its sheet and row. Rows are counted from 1, and the others from 0."""
    errors: dict[tuple[int, int], list[tuple[int, str]]] = {}
    sheet = -1
    for record in _SHEETS_AND_ERRORS.finditer(data):
        fields = [int.from_bytes(field, "little") for field in record.groups() if field]
        if not fields:  # The next sheet begins.
            sheet += 1
            continue
        row, column, code = fields
        if code in ERRORS:
            errors.setdefault((sheet, row + 1), []).append((column, ERRORS[code]))
    return errors
