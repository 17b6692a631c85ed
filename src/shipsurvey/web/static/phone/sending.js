// Sending what is ready: each photo, and then its record, in requests of their own.
// The office enters a record once however often it comes, so after any doubt it is simply sent again.

import { dayOf, otherDayOf } from "./clock.js";
import { post, Refusal } from "./office.js";
import { keepReceipt } from "./receipts.js";
import { dayDone, move, photosOf } from "./records.js";
import { greet, lostLink } from "./session.js";
import { ownRecords, set } from "./state.js";
import { read, result, write } from "./store.js";

const FIRST_WAIT_MS = 500;
const LONGEST_WAIT_MS = 30_000;
const UNUSABLE = [413, 422];
let wait = FIRST_WAIT_MS;
let running, retry;

const waiting = () => ownRecords().filter((record) => ["ready", "sending"].includes(record.state));

export function send() {
  running ??= takeTurn(sendAll).finally(() => {
    running = undefined;
    set({ sending: false });
    clearTimeout(retry);
    if (waiting().length) retry = setTimeout(send, wait);
    wait = Math.min(wait * 2, LONGEST_WAIT_MS);
  });
  return running;
}

// One tab at a time saves the link some work. Nothing depends on it, and plain HTTP has no locks.
function takeTurn(act) {
  if (!navigator.locks) return act();
  return navigator.locks.request("shipsurvey-sending", { ifAvailable: true }, (lock) => (lock ? act() : greet()));
}

async function sendAll() {
  const session = await greet();
  if (!session) return;
  for (const { id } of waiting().filter((record) => record.login === session.login)) {
    set({ sending: true });
    try {
      await sendOne(session, id);
      wait = FIRST_WAIT_MS;
    } catch (error) {
      if (lostLink(error)) return;
      if (!(error instanceof Refusal)) throw error;
      await noteRefusal(id, error); // It holds up no other boat.
    }
  }
}

async function sendOne(session, id) {
  const record = await move(id, ["ready", "sending"], (each) => {
    if (each.state === "ready") each.otherDay = each.typedDay ? null : otherDayOf(each.done);
    Object.assign(each, { state: "sending", unusable: false });
  });
  if (!record) return;
  const digests = new Map();
  for (const photo of photosOf(record)) {
    digests.set(photo, await sendPhoto(session, photo));
    if (!digests.get(photo)) return; // Another tab has finished with this record.
  }
  await keepReceipt(id, await post(session, `campaigns/${record.campaign}/records`, asSent(record, digests)));
}

async function sendPhoto(session, id) {
  const photo = await read(({ photos }) => result(photos.get(id)));
  if (!photo || photo.sha256) return photo?.sha256;
  const { sha256 } = await post(session, "photos", new Blob([photo.bytes], { type: "image/jpeg" }));
  await write(async ({ photos }) => (await result(photos.getKey(id))) && photos.put({ ...photo, sha256 }));
  wait = FIRST_WAIT_MS;
  return sha256;
}

function noteRefusal(id, refusal) {
  return move(id, ["sending"], async (record, { photos }) => {
    Object.assign(record, { error: refusal.message, unusable: UNUSABLE.includes(refusal.status) });
    if (!record.unusable) return;
    // A register that was restored from a backup may have lost them.
    for (const photo of await result(photos.index("record").getAll(id))) photos.put({ ...photo, sha256: null });
  });
}

const printable = (text) => text.replace(/(?![\t\n])[\p{Cc}\p{Cs}\ufffe\uffff]/gu, " ");

function asSent(record, digests) {
  const { boat, verdict, owner } = record;
  const named = (photos) => photos.map((photo) => digests.get(photo));
  const answers = {};
  for (const item of (boat.items ?? []).filter((each) => record.answers[each.id]?.result)) {
    const { result, note, photos } = record.answers[item.id];
    const text = result === "fail" || note || photos.length ? item.text.slice(0, 500) : "";
    answers[item.id] = { result, note: printable(note), photos: named(photos), text: printable(text) };
  }
  const strokes = owner?.outcome === "signed" ? owner.strokes : [];
  return {
    id: record.id,
    surveyor: record.login,
    registration_no: printable(boat.registration_no),
    name: printable(boat.name).slice(0, 200),
    vessel_id: boat.vessel_id,
    survey: boat.survey,
    seen: boat.seen,
    day: dayDone(record),
    other_day: record.otherDay,
    arrived_on: dayOf(record.arrived),
    papers: record.papers,
    answers,
    photos: named(record.photos),
    verdict,
    note: printable(record.finalNote),
    owner: verdict && { outcome: owner.outcome, name: printable(record.signer ?? ""), strokes },
  };
}
