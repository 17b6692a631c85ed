"""Who is acting, and what their roles allow."""

from dataclasses import dataclass
from typing import Literal

from shipsurvey.domain.events import Person
from shipsurvey.errors import Forbidden
from shipsurvey.text import Text

Role = Literal["clerk", "surveyor", "issuer", "administrator", "inspector", "owner"]
STAFF: tuple[Role, ...] = ("clerk", "surveyor", "issuer", "administrator")
"""Those who do the office's work. An inspector is not one, and so is refused wherever these are required."""
OFFICE_ROLES: tuple[Role, ...] = (*STAFF, "inspector")
ROLES = {
    "clerk": Text("受理员", "Clerk"),
    "surveyor": Text("验船师", "Surveyor"),
    "issuer": Text("签发人", "Issuer"),
    "administrator": Text("管理员", "Administrator"),
    "inspector": Text("巡查员", "Inspector"),
    "owner": Text("船舶所有人", "Owner"),
}


@dataclass(frozen=True)
class Actor:
    id: int
    login: str
    name: str
    roles: frozenset[str]
    office_id: int | None = None
    owner_id: int | None = None

    @property
    def is_operator(self) -> bool:
        return self is OPERATOR

    @property
    def only_inspects(self) -> bool:
        return self.has("inspector") and not self.has(*STAFF)

    @property
    def confined_to(self) -> int | None:
        """Of staff: the office whose records they may read. Only the operator is confined to none."""
        if self.office_id is None:
            self.require_operator()
        return self.office_id

    @property
    def person(self) -> Person:
        return Person(self.id, self.name)

    def has(self, *roles: Role) -> bool:
        return not self.roles.isdisjoint(roles)

    def works_for(self, office_id: int) -> bool:
        return self.is_operator or self.office_id == office_id

    def require(self, *roles: Role) -> None:
        if self.has(*roles):
            return
        needed = Text.join((ROLES[role].lower() for role in roles), "或", " or ")
        if self.is_operator:
            raise Forbidden(
                f"此步骤须由{needed.zh}署名：请用 --as 指定其账户（用 shipsurvey user add 建立）",
                f"the {needed.en} signs this step: name their account with --as (`shipsurvey user add` makes one)",
            )
        raise Forbidden(f"此操作需要{needed.zh}角色", f"this needs the role of {needed.en}")

    def require_operator(self) -> None:
        if not self.is_operator:
            raise Forbidden("此操作只能在服务器的命令行进行", "only the operator can do this, on the command line")


OPERATOR = Actor(0, "(operator)", "(operator)", frozenset({"clerk", "administrator"}))
"""Whoever has the data folder or the database's address. They act for every office, but sign nothing."""
NOBODY = Actor(0, "(public)", "(public)", frozenset())
