"""Links on paper and in a sheet, for an office to hand out."""

import io
from collections.abc import Sequence

from shipsurvey.ledgers import writer
from shipsurvey.services.certificates import signatures
from shipsurvey.services.people import joining, links, offices
from shipsurvey.services.people.invitations import Round
from shipsurvey.services.people.links import Made
from shipsurvey.services.spreadsheets.worded import worded_sheet
from shipsurvey.services.work import Work
from shipsurvey.text import Lang, Text

VESSELS_ON_A_SLIP = 2
CHANNELS = {"mail": Text("邮件", "mail"), "webhook": Text("短信或微信网关", "the SMS or WeChat gateway")}
REVOKED = Text("已撤销 {} 人的邀请", "The invitations of {} are revoked")
_HEADINGS = [
    *(Text("所有人", "Owner"), Text("区分号", "Reference"), Text("船舶", "Vessels"), Text("电话", "Phone")),
    *(Text("电子邮箱", "Email"), Text("链接", "Link"), Text("有效期至", "Works until"), Text("说明", "Note")),
]


def slips(work: Work, made: Sequence[Made], lang: Lang) -> bytes:
    from shipsurvey.documents import owner_papers

    def slip(each: Made) -> owner_papers.Slip:
        holder = each.holder
        about = "、".join(each.vessels[:VESSELS_ON_A_SLIP]) + ("…" if each.vessels[VESSELS_ON_A_SLIP:] else "")
        login = holder.login or (joining.usual_login(holder.owner) if holder.owner else "")
        return owner_papers.Slip(holder.name, about, login, each.url, each.expires_at.date(), holder.is_reset)

    office = work.offices[work.actor.office_id] if work.actor.office_id else made[0].holder.office(work)
    document = owner_papers.slips([slip(each) for each in made], offices.helpline(office).phone)
    return document.pdf_with_gaps(lang, signatures.letterhead(work, office))


def just_made(work: Work, secret: str) -> Made:
    """For someone who has the link in hand. It says no more than the link's own page."""
    work.actor.require("clerk", "administrator")
    link, holder = joining.opened(work, secret)
    return Made(holder, links.address(work, secret), link.expires_at.astimezone(work.register.zone), [])


def sheet(invited: Round, kind: writer.Format, lang: Lang) -> bytes:
    """Those in doubt are listed too, with no link."""
    rows: list[tuple[object, ...]] = []
    for each in invited.made:
        owner = each.holder.owner
        assert owner
        note = sending(each) or ""
        vessels, until = "、".join(each.vessels), each.expires_at.date()
        rows.append((owner.name, owner.reference, vessels, owner.phone, owner.email, each.url, until, note))
    doubt = Text("同名待核实，未邀请", "May be two people of one name; not invited")
    rows += [(owner.name, owner.reference, *[None] * 5, doubt) for owner in invited.in_doubt]
    out = io.BytesIO()
    writer.write_table(kind, [worded_sheet(Text("邀请", "Invitations"), _HEADINGS, iter(rows), lang)], out)
    return out.getvalue()


def sending(made: Made) -> Text | None:
    by = Text.join((CHANNELS[name] for name in made.sent_by), "和", " and ")
    return Text("将通过{}发出", "Being sent by {}").format(by) if made.sent_by else None


def summary(invited: Round) -> Text:
    sent = sum(bool(each.sent_by) for each in invited.made)
    parts = {
        Text("已邀请 {} 人", "{} invited"): len(invited.made),
        Text("其中 {} 人将收到邮件或短信", "{} of them by mail or message"): sent,
        Text("{} 人此前已邀请", "{} had been invited already"): invited.already_invited,
        Text("{} 人同名待核实，未邀请", "{} not invited, who may be two people of one name"): len(invited.in_doubt),
        Text("{} 人没有可发往的地址，请打印二维码", "{} have no address, and need slips"): invited.unreachable,
        Text("还有 {} 人，请再操作一次", "{} remain, so do this again"): invited.remaining,
    }
    said = [words.format(count) for words, count in parts.items() if count]
    return Text.join(said) if said else Text("没有需要邀请的所有人", "There is no one to invite")


def address_warning(work: Work) -> Text | None:
    if "public_url" in work.settings and not work.public_url.split("/")[2].startswith(("127.", "localhost", "[::1]")):
        return None
    return Text(
        "链接指向 {}，别人的手机打不开。请先由服务器管理员用 shipsurvey config 设置公众访问地址",
        "Links point to {}, which no one else's phone can open. The operator sets it with shipsurvey config public_url",
    ).format(work.public_url)
