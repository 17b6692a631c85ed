"""What people and databases write in a cell that has no value."""

import re

BLANK_WORDS = (
    r"无|無|[暂暫][无無缺]|[没沒]有|空|[（(](?:空白?|null)[）)]|不[详詳]|未知|未填[写寫]?|不[适適]用"
    r"|n[./]a[.\s]*|null|none|nil|nan|\\N"
)
_BLANK = re.compile(r"[-‐–—―−－_/／\\\s\u200b\ufeff]*|" + BLANK_WORDS, re.IGNORECASE)


def is_blank(text: str) -> bool:
    return _BLANK.fullmatch(text.strip()) is not None
