"""Seeded particulars that use a rulebook's whole model, with values chosen to be awkward for a spreadsheet."""

import random
from datetime import date

from pydantic import ValidationError

from shipsurvey.calculations.core.fields import NONE, may_be_none
from shipsurvey.calculations.core.inputs import rows_model
from shipsurvey.ledgers.particulars.guidance import limits
from shipsurvey.reading.fields import kind_of

TEXTS = (
    *("=1+2", "@A1", "-", "007", "1-2", "1e5", "１２", "#N/A", "'a", " a ", "a\nb", "a\rb\x01", "_x0041_", "<&>"),
    *("无", "TRUE", "（留空）", "(left blank)", "▼ 通风筒", "名称", "1", "2", "甲；乙", "[1]", "示例"),
)


def invented(model, seed, share):
    """`share` of the fields are given. One that the model refuses beside the others is left out."""
    return _section(model, random.Random(seed), share)


def _section(model, chance, share):
    content = {name: _value(model, name, chance, share) for name in model.model_fields if chance.random() < share}
    while content:
        try:
            model.model_validate(content)
            break
        except ValidationError as error:
            location = error.errors()[0]["loc"]
            del content[location[0] if location and location[0] in content else chance.choice(sorted(content))]
    return content


def _value(model, name, chance, share):
    field, kind = model.model_fields[name], kind_of(model, name)
    if may_be_none(field) and chance.random() < 0.3:
        return NONE
    if not kind.inner:
        return _item(field, kind, chance, share)
    least = limits(field, "min_length").get("min_length", 0)
    return [_item(field, kind.inner, chance, share) for _ in range(least + chance.choice((0, 1, 2, 2)))]


def _item(field, kind, chance, share):
    if model := rows_model(kind):
        return _section(model, chance, share if chance.random() < 0.9 else 0)
    if kind.members:
        return chance.choice(kind.members)
    if bool in kind.types:
        return chance.random() < 0.5
    if date in kind.types:
        return chance.choice((date(2026, 3, 5), date(1950, 1, 15)))
    if str in kind.types:
        return chance.choice(TEXTS)
    bounds = limits(field, "gt", "ge", "lt", "le")
    least, most = bounds.get("gt", bounds.get("ge", 0)), bounds.get("lt", bounds.get("le", 100))
    number = chance.uniform(least, most)
    return round(number) if float not in kind.types else chance.choice((number, round(number, 3), least, 1e-7))
