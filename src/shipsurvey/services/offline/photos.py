"""Photos are sent one at a time, ahead of their record. Sending one twice stores it once."""

from shipsurvey.errors import InputError, NotFound
from shipsurvey.persistence import blobs, field_records
from shipsurvey.reading.structured import too_large
from shipsurvey.services.certificates.downloads import Download
from shipsurvey.services.forms import Upload
from shipsurvey.services.offline.results import StoredPhoto
from shipsurvey.services.work import Work

MAX_BYTES = 2 * 2**20


def keep(work: Work, photo: Upload) -> StoredPhoto:
    work.actor.require("surveyor")
    if len(photo.content) > MAX_BYTES:
        raise too_large(photo.name, MAX_BYTES)
    media_type = photo.media_type()
    if not media_type.startswith("image/"):
        raise InputError(f"{photo.name}：不是照片", f"{photo.name}: it is not a photo")
    sha256 = blobs.put(work.connection, photo.content)
    field_records.add_photo(work.connection, work.actor.id, sha256, media_type)
    return StoredPhoto(sha256=sha256)


def require_sent(work: Work, digests: list[str]) -> None:
    """By this surveyor, since a digest alone must not open someone else's document."""
    if missing := set(digests) - field_records.photo_types(work.connection, work.actor.id, digests).keys():
        first = min(missing)[:12]
        raise InputError(f"照片 {first} 尚未上传", f"photo {first} has not been sent")


def sent_by(work: Work, user_id: int, sha256: str) -> Download:
    if not (media_type := field_records.photo_types(work.connection, user_id, [sha256]).get(sha256)):
        raise NotFound("没有这张照片", "there is no such photo")
    suffix = media_type.removeprefix("image/").replace("jpeg", "jpg")
    return Download(f"{sha256[:8]}.{suffix}", blobs.get(work.connection, sha256), media_type)
