"""The phone's own decoder, against codes made by segno."""

import base64
import random

import numpy as np
import pytest

from tests.web.pictures import modules, photographed

ADDRESS = "https://survey.example/v/Zm9yLWEtdGVzdC1vbmx5_-0"
READ = """async ([grey, side]) => {
  const { readCode } = await import("/static/phone/qr/read.js");
  const [bytes, data] = [atob(grey), new Uint8Array(4 * side * side)];
  for (let index = 0; index < data.length; index++) data[index] = bytes.charCodeAt(index >> 2);
  return readCode({ data, width: side, height: side });
}"""


@pytest.fixture
def read(site, visit):
    page = visit(site)
    return lambda grey: page.evaluate(READ, [base64.b64encode(grey.astype(np.uint8)).decode(), len(grey)])


def test_it_reads_what_is_there_and_nothing_else(read):
    chance, unread = random.Random(1), []

    def expect(content, dark, **view):
        view = {"turn": chance.uniform(0, 360), "tilt": (chance.uniform(-20, 20), chance.uniform(-20, 20))} | view
        if content not in read(photographed(dark, **view)):
            unread.append((content, len(dark), view))

    for version in range(1, 11):  # Every table of blocks, and every mask.
        for count, level in enumerate("LMQH"):
            options = {"version": version, "error": level, "mask": (4 * version + count) % 8, "boost_error": False}
            expect(f"Y{version}{level}", modules(f"Y{version}{level}", **options), side=200 + 24 * version, fill=0.62)
    for content in ("4306210012026", "湘岳渔00123", "川A001", "示例船", "y-001", ADDRESS):  # Every mode and encoding.
        expect(content, modules(content, error="m"), side=320)
    assert unread == []

    smudged = modules(ADDRESS, error="m")
    smudged[14:19, 14:19] ^= True
    assert read(photographed(smudged))[0] == ADDRESS
    smudged[9:24, 9:24] = True
    assert read(photographed(smudged)) == []
    assert read(np.random.default_rng(1).uniform(0, 255, (200, 200))) == []

    codes = [[np.pad(modules(f"Y0{row}{column}"), 3) for column in range(3)] for row in range(3)]
    assert read(photographed(np.block(codes), fill=0.95, turn=8))[0] == "Y011"
    codes[1][1][12:24, 12:24] = True
    assert read(photographed(np.block(codes), fill=0.95, turn=8)) == []
