"""A sample office, built through the real use cases. Every name and number in it is invented."""

import fcntl
import shutil
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from itertools import count

from shipsurvey.errors import Unavailable
from shipsurvey.persistence.database import Database, default_home
from shipsurvey.services.actors import Actor
from shipsurvey.services.certificates import downloads
from shipsurvey.services.demo import stories
from shipsurvey.services.demo.office import SampleOffice
from shipsurvey.services.fleet import vessel_files
from shipsurvey.services.opening import open_register
from shipsurvey.services.reminders import notices
from shipsurvey.services.work import Register
from shipsurvey.text import LANGUAGES


@dataclass(frozen=True)
class Built:
    accounts: list[Actor]
    password: str
    documents: list[downloads.Download]


@contextmanager
def own_register() -> Iterator[Register]:
    """Emptied each time. It is always embedded, so it cannot touch a real register."""
    home = default_home()
    try:
        home.mkdir(mode=0o700, parents=True, exist_ok=True)
    except OSError as error:
        raise Unavailable(
            f"无法使用数据文件夹 {home}：{error}", f"the data folder {home} cannot be used: {error}"
        ) from None
    for name in (f"demo-{number}" for number in count(1)):
        with (home / f"{name}.lock").open("a") as lock:
            try:
                fcntl.flock(lock, fcntl.LOCK_EX | fcntl.LOCK_NB)
            except BlockingIOError:  # Another demo is running in that one.
                continue
            database = Database(home / name)
            assert database.embedded
            database.embedded.stop()
            with suppress(FileNotFoundError):
                shutil.rmtree(home / name)
            try:
                yield open_register(database)
            finally:
                database.close()
                database.embedded.stop()
            return


def build(register: Register, public_url: str, progress: Callable[[int, int], None] = lambda *_: None) -> Built:
    office = SampleOffice(register, public_url)
    for done, story in enumerate(stories.STORIES, 1):
        story(office)
        progress(done, len(stories.STORIES))
    notices.sweep(register)
    notices.file_in_inboxes(register)
    with register.work() as work:
        file = vessel_files.open_file(work, vessel_files.find(work, stories.FLAGSHIP))
        documents = [downloads.certificate(file, lang) for lang in LANGUAGES]
    return Built(list(office.people.values()), office.password, documents)
