"""Who is who, and what each has in hand."""

from sqlalchemy import (
    BigInteger,
    Boolean,
    CheckConstraint,
    Column,
    Date,
    ForeignKeyConstraint,
    Index,
    Integer,
    LargeBinary,
    Table,
    Text,
    UniqueConstraint,
    literal_column,
)
from sqlalchemy.dialects.postgresql import ARRAY, JSONB

from shipsurvey.persistence.tables.columns import Instant, Key, column, identity, metadata, refers, where

settings = Table("settings", metadata, column("name", primary_key=True), column("value", JSONB))

offices = Table(
    "offices",
    metadata,
    identity(),
    column("code", unique=True),
    *(column(name, default="") for name in ("name", "name_en", "place", "email", "phone")),
    column("lang", default="zh"),
    column("confirmed", JSONB, "[]"),
    column("calendar", JSONB, "{}"),
    column("mapping", JSONB, "{}"),
    column("public_lookup", Boolean, "false"),
    column("public_phone", default=""),
)

# What `owner_search` looks in. A trigram needs three characters, so each of a name's is made a word of its own.
OWNERS_LETTERS = r"regexp_replace(key, '(.)', ' \1', 'g') || ' '"
OWNERS_DIGITS = "translate((phone || ',') || other_phones, '０１２３４５６７８９ 　-－.()（）', '0123456789')"


def _trigrams(name: str, expression: str) -> Index:
    words = literal_column(f"({expression})", Text).label("words")
    return Index(name, words, postgresql_using="gin", postgresql_ops={"words": "gin_trgm_ops"})


owners = Table(
    "owners",
    metadata,
    identity(),
    refers("office"),
    column("name"),
    column("key", Key),
    *(column(name, default="") for name in ("reference", "email", "phone")),
    column("lang", default="zh"),
    *(column(name, default="") for name in ("other_phones", "address")),
    column("from_ledger", JSONB, "{}"),
    UniqueConstraint("key", "office_id", "reference"),
    _trigrams("owners_by_name", OWNERS_LETTERS),
    _trigrams("owners_by_phone", OWNERS_DIGITS),
)

# The vessel is no foreign key, because a preview fills this table for vessels that it does not store.
ledger_contacts = Table(
    "ledger_contacts",
    metadata,
    column("vessel_id", BigInteger, primary_key=True, autoincrement=False),
    refers("owner", index=True),
    column("phones", ARRAY(Text)),
    column("address"),
    column("email"),
    column("as_of", Date),
    column("settled", Boolean),
)

users = Table(
    "users",
    metadata,
    identity(),
    column("login", unique=True),
    column("name"),
    column("roles", ARRAY(Text)),
    refers("office", nullable=True),
    refers("owner", nullable=True),
    Column("password_hash", Text),
    column("active", Boolean, "true"),
    *(column(name, default="") for name in ("email", "phone")),
    CheckConstraint("(office_id IS NULL) <> (owner_id IS NULL)", name="users_one_party"),
)

# A link by which an owner makes an account, or an account gets a password. One that is to be sent has no digest
# until it goes, so that its secret is never stored.
entry_links = Table(
    "entry_links",
    metadata,
    identity(BigInteger),
    Column("digest", Text, unique=True),
    refers("owner", nullable=True, index=True),
    refers("user", nullable=True, index=True),
    Column("made_by", Integer),
    column("expires_at", Instant),
    column("channel"),
    Column("send_at", Instant, index=True),
    column("attempts", Integer, "0"),
    column("error", default=""),
)

tokens = Table(
    "tokens",
    metadata,
    identity(BigInteger),
    column("digest", unique=True),
    refers("user", index=True),
    column("kind"),
    column("name", default=""),
    column("created_at", Instant),
    Column("expires_at", Instant),
)

throttles = Table(
    "throttles", metadata, column("key", primary_key=True), column("until", Instant), column("count", Integer)
)

requests = Table(
    "requests",
    metadata,
    refers("user", primary_key=True),
    column("key", primary_key=True),
    column("fingerprint"),
    Column("response", Text),
    column("created_at", Instant, index=True),
)

# A ledger waits here between its preview and its import, so that any process can take the next request.
uploads = Table(
    "uploads",
    metadata,
    refers("user", primary_key=True),
    column("sha256"),
    column("name"),
    column("content", LargeBinary),
    column("created_at", Instant),
)

# A form that is partly filled in. `editor` names the open page that last saved it, and `edit` counts that page's saves.
drafts = Table(
    "drafts",
    metadata,
    refers("user", primary_key=True),
    column("subject", primary_key=True),
    column("content"),
    column("editor"),
    column("edit", Integer),
    column("saved_at", Instant),
)

draft_files = Table(
    "draft_files",
    metadata,
    column("user_id", Integer, primary_key=True),
    column("subject", primary_key=True),
    column("name", primary_key=True),
    column("content", LargeBinary),
    ForeignKeyConstraint(["user_id", "subject"], ["drafts.user_id", "drafts.subject"], ondelete="CASCADE"),
)

editions = Table("editions", metadata, column("name", primary_key=True), column("files", JSONB))

keys = Table(
    "keys",
    metadata,
    identity(),
    refers("office"),
    column("fingerprint", index=True),
    column("certificates", LargeBinary),
    Column("private_key", LargeBinary),
    column("created_at", Instant),
    Index("keys_one_current", "office_id", unique=True, **where("private_key IS NOT NULL")),
)
