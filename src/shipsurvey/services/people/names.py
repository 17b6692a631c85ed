"""People as others know them. The record keeps logins, which are for signing in and are not shown."""

import re
from collections.abc import Iterable

from shipsurvey.persistence import accounts
from shipsurvey.services.actors import NOBODY, OPERATOR
from shipsurvey.services.work import Work
from shipsurvey.text import Text

_WITHOUT_AN_ACCOUNT = {
    OPERATOR.login: Text("服务器管理员", "The server's operator"),
    NOBODY.login: Text("公众", "A member of the public"),
}
_SIGNED_NOTE = re.compile(r"(?s)(.*) \((\S+)\)")


def worded(name: str) -> Text:
    """A name as it was recorded with a step."""
    return _WITHOUT_AN_ACCOUNT.get(name, Text.same(name))


def of_logins(work: Work, logins: Iterable[str]) -> dict[str, Text]:
    wanted = set(logins)
    known = accounts.names_by_login(work.connection, wanted)
    return {login: worded(known.get(login, login)) for login in wanted}


def in_note(work: Work, note: str) -> Text:
    """A reason that was stored with its author's login after it, in brackets."""
    if not (found := _SIGNED_NOTE.fullmatch(note)):
        return Text.same(note)
    reason, login = found.groups()
    return Text("{}（{}）", "{} ({})").format(reason, of_logins(work, [login])[login])
