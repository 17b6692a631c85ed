"""Owners are found by name and phone, by their own office's staff alone."""

import pytest

from shipsurvey.errors import Forbidden
from shipsurvey.persistence import search
from shipsurvey.services.fleet import finding, lists

PHONES = {"张建国": "199 0000 1234", "张伟": "＋８６ １９９－１２３４－０００２", "示例Acme渔业公司": "(0999) 8000001"}


@pytest.fixture
def owned(office):
    for number, name in enumerate(PHONES, 1):
        office.add(f"Y{number}", owner=name)
        office.sql("UPDATE owners SET phone = :phone WHERE name = :name", phone=PHONES[name], name=name)
    office.sql("UPDATE owners SET other_phones = '19900000777, 19900000888' WHERE name = '张伟'")
    return office


def found(office, text, login="clerk"):
    with office.acting(login) as work:
        matches = finding.everything(work, lists.Search(q=text))
    assert {each.name for each in matches.owners} == {each.owner for each in matches.vessels}
    return [each.registration_no for each in matches.vessels]


def test_by_any_part_of_a_name_or_the_end_of_a_phone_number(owned):
    for expected, texts in (
        (["Y1"], ("张建国", "建国", "建", "张 建国")),
        (["Y1", "Y2"], ("张",)),
        (["Y3"], ("渔业", "ａｃｍｅ", "0999-8000001", "+86 999 8000001", "8000001")),
        (["Y1"], ("19900001234", "199-0000-1234", "１９９　００００　１２３４", "1234", "001234")),
        (["Y1"], ("+8619900001234", "+86 199 0000 1234", "0086 19900001234", "8619900001234")),
        (["Y2"], ("19912340002", "0002", "19900000777", "0777", "0888")),
        ([], ("234", "1990", "张国", "%", "_", "\\", "+86", "19900001235", "00021990")),
    ):
        for text in texts:
            assert found(owned, text) == expected, text


def test_a_name_too_common_to_list_finds_the_same(owned, monkeypatch):
    monkeypatch.setattr(search, "FEW", 2)
    assert found(owned, "张") == ["Y1", "Y2"]


def test_no_one_else_searches_owners(owned):
    owned.add("Y4")
    assert found(owned, "张建国", "stranger") == found(owned, "19900001234", "stranger") == []
    with owned.acting("owner") as work:
        assert [len(lists.search(work, lists.Search(q=text)).rows) for text in ("甲船东", "张建国", "Y4")] == [0, 0, 1]
        with pytest.raises(Forbidden):
            finding.owners(work, "张建国")
