"""Personal data, which a permanent history must not hold."""

from tests.ledgers.layouts.draft import Column
from tests.ledgers.layouts.forms.form import form


@form()
def phones(draft, random):
    heading = random.choice(["联系电话", "手机号码", "船主电话", "船长电话", "联系方式", "紧急联系人手机", "Tel"])
    write = random.choice([str, int, lambda phone: f"{phone[:3]}-{phone[3:7]}-{phone[7:]}"])
    draft.add(random, [Column("phone", heading)], lambda vessel: [write(vessel.phone)])


@form()
def identity_numbers(draft, random):
    heading = random.choice(["身份证号", "身份证号码", "船主身份证", "证件号码", "公民身份号码", "所有人证件号"])
    draft.add(random, [Column("identity", heading)], lambda vessel: [vessel.identity_no])


@form()
def personal_data_among_other_words(draft, random):
    pattern = random.choice(["联系人：示例戊 {0.phone}", "电话{0.phone}", "身份证{0.identity_no}", "{0.phone}"])
    heading = random.choice(["其他", "附注", "说明"])
    draft.add(random, [Column("aside", heading)], lambda vessel: [random.choice([pattern.format(vessel), None])])
