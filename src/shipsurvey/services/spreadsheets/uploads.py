"""The one ledger that an account has uploaded and not yet imported."""

from shipsurvey.errors import NotFound
from shipsurvey.persistence import blobs, uploads
from shipsurvey.persistence.uploads import HeldUpload
from shipsurvey.services.forms import Upload
from shipsurvey.services.work import Work


def hold(work: Work, upload: Upload) -> str:
    work.actor.require("clerk")
    discard(work)
    sha256 = blobs.digest(upload.content)
    uploads.add(work.connection, work.actor.id, HeldUpload(upload.name, upload.content, sha256), work.now)
    return sha256


def held(work: Work, sha256: str) -> Upload:
    work.actor.require("clerk")
    if not (row := uploads.of_account(work.connection, work.actor.id)) or row.sha256 != sha256:
        raise NotFound("上传的台账已不在，请重新上传", "that upload is no longer here; upload it again")
    return Upload(name=row.name, content=row.content)


def discard(work: Work) -> None:
    uploads.remove(work.connection, work.actor.id)
