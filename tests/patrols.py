"""An inspector, and a vessel whose file is full of what outsiders must not be told."""

from shipsurvey.services.looking_up import public
from shipsurvey.services.people import accounts, offices, owners

PHONE = "13800000001"
NOTE = f"私密 ring Wang on {PHONE}"


def add_inspector(office, login="inspector", roles=("inspector",), code="HOME"):
    with office.acting() as work:
        account = accounts.NewStaff(login=login, name=f"A {login}", roles=list(roles))
        accounts.add_staff(work, offices.acting_office(work, code), account)


def open_lookup(office, code="HOME", is_open=True):
    with office.acting() as work:
        public.switch(work, offices.acting_office(work, code), public.Opening(open=is_open))


def with_notes(office):
    """Vessel 1 is lapsed by a casualty, and has a deficiency and a time-limited item. Gives its certificate."""
    office.load(f"Y1,示例Y1,甲船东,2029-01-31,2026-01-20,{NOTE}", headings="登记号,船名,所有人,有效期至,检验日期,附言")
    paper = office.survey(1, note=NOTE).paper
    with office.acting("clerk") as work:
        owners.set_contact(work, 1, owners.Contact(phone=PHONE))
    office.step(1, "impose", text="更换舱底泵 with Li", due="2027-01-31")
    office.survey(1, "start", kind="occasional")
    item = office.view(1).evidence.lines[0].id
    office.step(1, "answer", items={item: {"result": "fail", "note": NOTE}})
    office.step(1, "invalidate", ground="casualty", note=NOTE)
    return paper
