"""The one ledger that an account has uploaded and not yet imported."""

from sqlalchemy import delete, insert, select

from shipsurvey.errors import NotFound
from shipsurvey.persistence import blobs
from shipsurvey.persistence.tables import uploads
from shipsurvey.services.forms import Upload
from shipsurvey.services.work import Work


def hold(work: Work, upload: Upload) -> str:
    work.actor.require("clerk")
    discard(work)
    row = {"user_id": work.actor.id, "name": upload.name, "content": upload.content, "created_at": work.now}
    work.connection.execute(insert(uploads).values(sha256=(sha256 := blobs.digest(upload.content)), **row))
    return sha256


def held(work: Work, sha256: str) -> Upload:
    work.actor.require("clerk")
    query = select(uploads.c.name, uploads.c.content, uploads.c.sha256).where(uploads.c.user_id == work.actor.id)
    if not (row := work.connection.execute(query).first()) or row.sha256 != sha256:
        raise NotFound("上传的台账已不在，请重新上传", "that upload is no longer here; upload it again")
    return Upload(name=row.name, content=row.content)


def discard(work: Work) -> None:
    work.connection.execute(delete(uploads).where(uploads.c.user_id == work.actor.id))
