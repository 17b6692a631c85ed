// The photos of an item or of a boat, and the button that takes another.

import { button, h, note, redrawn } from "../dom.js";
import { BadPicture, reduced } from "../pictures.js";
import { newId, photosOf } from "../records.js";
import { read, result } from "../store.js";
import { say, settings } from "../words.js";

let beingReduced = 0;

export const photosArePending = () => beingReduced > 0;

// `held` and `hold` read and write the ids in a record.
export function photoStrip(change, held, hold) {
  const [thumbnails, problem] = [h("div.thumbnails"), h("div")];
  const camera = h("input", { type: "file", accept: "image/*", onchange: take });
  const draw = redrawn(thumbnails, (ids) =>
    ids.map((id) => thumbnail(id, () => confirm(say("drop_photo_sure")) && drop(id))),
  );

  async function take() {
    const [file] = camera.files;
    if (!file) return;
    problem.replaceChildren();
    beingReduced += 1;
    try {
      const bytes = await reduced(file);
      await change((record, stores) => add(record, stores, bytes));
    } catch (error) {
      if (!(error instanceof BadPicture)) throw error;
      problem.append(note("bad", error.message));
    } finally {
      beingReduced -= 1;
      camera.value = "";
    }
  }

  function add(record, { photos }, bytes) {
    const most = settings.photos;
    if (held(record).length >= most.item || photosOf(record).length >= most.boat) {
      throw new BadPicture(say("too_many_photos", most.item, most.boat));
    }
    const id = newId();
    photos.put({ id, record: record.id, bytes });
    hold(record, [...held(record), id]);
  }

  function drop(id) {
    return change((record, { photos }) => {
      photos.delete(id);
      hold(
        record,
        held(record).filter((each) => each !== id),
      );
    });
  }

  const element = h(
    "div",
    null,
    h("div.photos", null, thumbnails, h("label.button", null, say("photo"), camera)),
    problem,
  );
  return { element, update: (record) => draw(held(record)) };
}

function thumbnail(id, onclick) {
  const image = h("img", { alt: say("drop_photo"), onload: () => URL.revokeObjectURL(image.src) });
  read(({ photos }) => result(photos.get(id))).then((photo) => {
    if (photo) image.src = URL.createObjectURL(new Blob([photo.bytes], { type: "image/jpeg" }));
  });
  return button("thumbnail", image, onclick);
}
