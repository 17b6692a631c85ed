// One surveyor's work on one boat. It is a draft, then ready, then sending, and at last sent or in conflict.
// Each change reads and writes the stored record in one transaction, so two tabs cannot undo each other's.

import { keyOf } from "./boats.js";
import { dayOf, stamp } from "./clock.js";
import { state, stored } from "./state.js";
import { result, write } from "./store.js";
import { say } from "./words.js";

export const UNSENT = ["draft", "ready", "sending"];

export function newId() {
  const bytes = crypto.getRandomValues(new Uint8Array(16));
  return [...bytes].map((byte) => byte.toString(16).padStart(2, "0")).join("");
}

export function blank(campaign, boat) {
  const { login, name } = state.account;
  const order = Math.max(0, ...[...state.records.values()].map((record) => record.order)) + 1;
  const work = { papers: [], answers: {}, photos: [], failing: false, note: null, owner: null, typedDay: null };
  return { id: newId(), order, login, surveyor: name, campaign, key: keyOf(boat), boat, state: "draft", ...work };
}

// The first change to a boat begins its draft, and notes its arrival. `change` is given the draft and the stores.
export async function edit(campaign, boat, change) {
  const fresh = blank(campaign, boat);
  const id = await write(async (stores) => {
    const held = await result(stores.records.index("boat").getAll([fresh.login, campaign, fresh.key]));
    const record = held.find((each) => each.state !== "sent") ?? { ...fresh, arrived: stamp() };
    if (record.state !== "draft") throw new Error(say("closed_elsewhere"));
    record.done = stamp();
    change(record, stores);
    stores.records.put(record);
    return record.id;
  });
  await stored(id);
}

// Gives the record as changed, or nothing if it was in none of those states.
export async function move(id, from, change) {
  const moved = await write(async (stores) => {
    const record = await result(stores.records.get(id));
    if (!from.includes(record?.state)) return undefined;
    await change(record, stores);
    if (record.state === "discarded") stores.records.delete(id);
    else stores.records.put(record);
    return record;
  });
  await stored(id);
  return moved;
}

export const dayDone = (record) => record.typedDay ?? record.keptDay ?? dayOf(record.done);

// Once a result or the verdict changes, the owner has signed for something else, and the survey has gone on to today.
export function noteNewFinding(record) {
  Object.assign(record, { owner: null, keptDay: null });
}

// Once it may have reached the office, it must be sent again just as it was.
export const mayReopen = (record) => record.state === "ready" || (record.state === "sending" && record.unusable);

export function reopen(id) {
  return move(id, ["ready", "sending"], (record) => {
    if (!mayReopen(record)) return;
    Object.assign(record, { state: "draft", error: null, unusable: false });
    if (record.verdict) record.keptDay = dayDone(record); // Mending a note does not move the survey to a later day.
  });
}

export function discard(id) {
  return move(id, ["draft"], async (record, stores) => {
    record.state = "discarded";
    await dropPhotos(record, stores);
  });
}

export async function dropPhotos(record, { photos }) {
  for (const id of await result(photos.index("record").getAllKeys(record.id))) photos.delete(id);
}

export const photosOf = (record) => [...record.photos, ...Object.values(record.answers).flatMap((each) => each.photos)];
