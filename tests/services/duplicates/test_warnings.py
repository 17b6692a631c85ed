import pytest

from shipsurvey.domain.details import Details
from shipsurvey.services.duplicates import suspects
from shipsurvey.services.fleet import registering, scope
from tests.offices import COASTAL, EQUIPMENT, FISHING, FLOATING

HEADINGS = "船检登记号,船名,船籍港,船舶所有人,船长(m),渔船编码"


def duplicates(result):
    return [
        (each.row, each.text.en.removeprefix("this may be a duplicate of ")) for each in result.warnings if each.row
    ]


@pytest.mark.parametrize("dry_run", [True, False])
def test_an_import_warns_of_the_register_and_of_its_own_rows(office, dry_run):
    office.add("A1", name="长风", vessel_code="CN2018001")
    office.add("SECRET7", name="秘船", by="stranger", vessel_code="CN2018777")
    sisters = [f"S{number:03},示例渔{number:03},甲港,合作社,12.5,888001" for number in range(1, 31)]
    rows = [
        "B1,远航,甲港,丙,18,cn 2018001",
        "C1,顺风,甲港,丁,19,CN2018777",
        "D10,海燕,甲港,戊,20,",
        "D1O,海雁,乙港,戊,20,",
    ]
    assert duplicates(office.load(*rows, *sisters, headings=HEADINGS, dry_run=dry_run)) == [
        (2, "A1 (长风): the same vessel code"),
        (3, "a vessel of another office: the same vessel code"),
        (5, "row 4, D10: the same owner and dimensions, and a number one slip away"),
    ]
    assert dry_run or duplicates(office.load(*rows, headings=HEADINGS)) == []


def test_each_office_marks_its_own_list_and_learns_nothing_of_the_other(office):
    ours, _ = office.add("A1", imo="9074729"), office.add("SECRET7", by="stranger", imo="9074729")

    def listed(login, **more):
        with office.acting(login) as work:
            return [(each.vessel.registration_no, each.other) for each in suspects.listed(work, **more)]

    assert listed("clerk") == [("A1", None)]
    with office.acting("clerk") as work:
        assert "SECRET" not in registering.misgivings(work, ours)[0].en
        suspects.tell_apart(work, ours, suspects.Difference())
    assert [listed("clerk"), listed("clerk", different=True)] == [[], [("A1", None)]]
    assert listed("stranger") == [("SECRET7", None)]
    with office.acting("clerk") as work:
        suspects.tell_apart(work, ours, suspects.Difference(undo=True))
    assert listed("clerk") == [("A1", None)]


@pytest.mark.parametrize(
    ("rulebook", "fact", "inside", "outside", "clause"),
    [
        (FISHING, "length_m", 12, 11.99, "1-1.3.2"),
        (FISHING, "length_m", 29.99, 30, "1-1.3.2"),
        (FISHING, "engine_kw", 220, 220.1, "1-1.3.2"),
        (FLOATING, "length_m", 5, 4.99, "1.1.2.1"),
        (FLOATING, "vessel_type", "趸船", "船型浮标", "1.1.2.1"),
        (FLOATING, "flag", "中国", "Panama", "1.1.2.1"),
        (COASTAL, "length_m", 20, 19.99, "总则 2.1"),
        (COASTAL, "flag", "China", "Liberia", "总则 2.1"),
        (COASTAL, "vessel_type", "散货船", "游艇", "总则 2.2"),
        (COASTAL, "vessel_type", "非高速客船", "高速客船", "1.1.1.1"),
    ],
)
def test_both_sides_of_each_limit_of_scope(rulebook, fact, inside, outside, clause):
    def clauses(book, value):
        details = Details(office_id=1, registration_no="Y1", name="示例", **{fact: value})
        return [limit.clause for limit in scope.passed(book, details)]

    assert [clauses(rulebook, each) for each in (inside, outside, None)] == [[], [clause], []]
    assert clauses(EQUIPMENT, outside) == []


def test_scope_is_folded_in_an_import_and_questioned_on_enrolment(office):
    loaded = office.load(*(f"Y{n},示例{n},甲港,甲船东,8," for n in range(7)), headings=HEADINGS)
    [warning] = [each for each in loaded.warnings if "scope" in each.text.en]
    assert warning.text.en.startswith("7 vessel(s) may be outside the scope of inland-fishing-2017")
    assert "≥ 20 m (clause 总则 2.1)" in office.step(1, "enrol", edition=COASTAL).warnings[0].en
