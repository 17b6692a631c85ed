// What the screens show: a copy of what is stored, kept alike in every tab, and how things stand with the office.

import { read, result } from "./store.js";

export const state = {
  lang: "zh",
  account: null, // Whoever was last signed in here. Work is theirs until someone else signs in.
  campaigns: new Map(), // That account's downloads, by number.
  records: new Map(), // Every account's, by id.
  link: "unknown", // Or online, offline, signed_out, forbidden.
  offline: "preparing", // Or ready, plain, impossible.
  lasting: false,
  sending: false,
  failure: null, // Stays until it is dismissed.
  message: null, // Stays until the next screen.
  update: null,
  installer: null,
};

const watchers = [];
const tabs = globalThis.BroadcastChannel && new BroadcastChannel("shipsurvey-phone");
tabs?.addEventListener("message", ({ data }) => (data ? loadRecord(data) : load()));

export const watch = (watcher) => watchers.push(watcher);

export function set(changes = {}) {
  Object.assign(state, changes);
  watchers.forEach((watcher) => watcher());
}

export async function load() {
  const [account, lang, campaigns, records] = await read((stores) => {
    const requests = [stores.settings.get("account"), stores.settings.get("lang")];
    return Promise.all([...requests, stores.campaigns.getAll(), stores.records.getAll()].map(result));
  });
  const own = campaigns.filter((each) => each.login === account?.login);
  set({
    account: account ?? null,
    lang: lang ?? account?.lang ?? "zh",
    campaigns: new Map(own.map((each) => [each.campaign, each])),
    records: new Map(records.map((each) => [each.id, each])),
  });
}

async function loadRecord(id) {
  const record = await read(({ records }) => result(records.get(id)));
  if (record) state.records.set(id, record);
  else state.records.delete(id);
  set();
}

// After a write: to one record, or with no id, to anything.
export function stored(id) {
  tabs?.postMessage(id ?? null);
  return id ? loadRecord(id) : load();
}

export function ownRecords() {
  const own = [...state.records.values()].filter((record) => record.login === state.account?.login);
  return own.sort((one, other) => one.order - other.order);
}
