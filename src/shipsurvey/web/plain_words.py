"""Words for an owner, who is told what the rules require but not the number of the clause."""

import re

_CODE = r"(?:(?:OS|[A-Z]?\d{1,2})-\d+\.\d[\d.]*(?:\(\w+\))*|class cycle|船级检验周期)"
_CITATION = re.compile(rf" ?[（(](?:条款 ?|clause |见 ?|see )?{_CODE}(?:(?:[,，、;；]| and|和) ?{_CODE})*[）)]")
_FIELD_CODE = re.compile(r" \([a-z]+(?:_[a-z]+)+\)")


def without_codes(words: str) -> str:
    """For citations that stand inside a sentence. A template leaves out those that stand beside one."""
    return _FIELD_CODE.sub("", _CITATION.sub("", words))
