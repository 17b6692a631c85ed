"""Opening a campaign and printing its papers, against doing so boat by boat. Each line is ours, its yardstick, their
ratio and the aim.

python benchmarks/campaigns.py [--vessels 200]
"""

import argparse
import tempfile
from contextlib import ExitStack
from functools import partial
from pathlib import Path

from fleet import new_register, show, timed
from signing import Landing

from shipsurvey.services.campaigns import handouts, opening, requests
from shipsurvey.services.certificates import downloads
from shipsurvey.services.fleet import vessel_files

PORT = "虚构港"


def open_together(landing):
    new = requests.NewCampaign(name="虚构集中检验", port=PORT, surveyors=["surveyor"], documents=["all"])
    with landing.register.work(landing.staff["clerk"]) as work:
        opening.open_campaign(work, new)


def open_singly(landing, vessels):
    booking = {"surveyor": "surveyor", "day": landing.register.now().date(), "place": PORT}
    for vessel in vessels:
        for name, fields in (("apply", {"documents": {"all": []}}), ("accept", {}), ("book", booking)):
            landing.take(vessel, "clerk", name, fields)


def print_together(landing, paper):
    with landing.register.work() as work:
        handouts.pdf(work, 1, paper, "zh", handouts.Part())


def print_singly(landing, vessels):
    with landing.register.work() as work:
        for vessel in vessels:
            downloads.checklist(vessel_files.open_file(work, vessel), None, "zh", blank=True)


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--vessels", type=int, default=200)
    count = parser.parse_args().vessels
    with tempfile.TemporaryDirectory() as folder, ExitStack() as stack:
        register = new_register(Path(folder))
        stack.callback(register.database.embedded.stop)
        stack.callback(register.close)
        landing = Landing(register)
        landing.due(count)
        together = timed(partial(open_together, landing))
        others = landing.due(count)
        show("Opening, against three steps a boat", together, timed(partial(open_singly, landing, others)), 1)
        singly = timed(partial(print_singly, landing, others))
        for paper in handouts.TITLES:
            show(f"{paper}, against single checklists", timed(partial(print_together, landing, paper)), singly, 0.5)


if __name__ == "__main__":
    main()
