// The boats of a campaign as the phone now knows them, and finding one.

import { ownRecords } from "./state.js";

// As the server matches numbers: whatever the width, case, spacing and kind of dash.
export function plain(text) {
  const dashed = text.normalize("NFKC").replace(/[\u2010-\u2015\u2212]/g, "-");
  return dashed.replace(/[\s\u00ad\u200b-\u200f\u2060]/g, "").toUpperCase();
}

export const keyOf = (boat) => String(boat.vessel_id ?? `typed-${plain(boat.registration_no)}`);

export function withItems(boat, checklists) {
  return { ...boat, items: boat.items ?? (boat.checklist ? [...boat.own_items, ...checklists[boat.checklist]] : null) };
}

// A boat that is known only by what was typed.
export function typedBoat(registration_no, name) {
  return { registration_no, name, items: null, answers: {}, papers: [], matters: [], cautions: [] };
}

// By key: { key, boat, listed, record, last }. `record` is work that is not over, and `last` was the last to be sent.
export function entriesOf(campaign) {
  const entries = new Map();
  const add = (boat, listed) => entries.set(keyOf(boat), { key: keyOf(boat), boat, listed });
  campaign.others.forEach((boat) => add(boat, false));
  campaign.boats.forEach((boat) => add(boat, true));
  for (const record of ownRecords().filter((each) => each.campaign === campaign.campaign)) {
    const entry = entries.get(record.key) ?? { key: record.key, boat: record.boat, listed: false };
    if (record.state === "sent") entry.last = record;
    else entry.record = record;
    // Work goes on against the boat as it was when the work began, whatever has been downloaded since.
    if (entry.record) entry.boat = entry.record.boat;
    else if (record.boat.seen > entry.boat.seen) entry.boat = record.boat;
    entries.set(record.key, entry);
  }
  return entries;
}

export function matching(entries, typed) {
  const loose = (text) => plain(text ?? "").replaceAll("-", "");
  const wanted = loose(typed);
  const names = ({ boat }) => [boat.registration_no, boat.name, boat.owner, ...(boat.other_numbers ?? [])].map(loose);
  const rank = (entry) => (names(entry).includes(wanted) ? 0 : 2) + (entry.listed ? 0 : 1);
  const found = entries.filter((entry) => names(entry).some((name) => name.includes(wanted)));
  return found.sort((one, other) => rank(one) - rank(other));
}

// A sign-in list's code is the registration number, and a certificate's is its public address. Only a whole one counts.
export function scanned(entries, text) {
  const token = /\/v\/([\w-]+)\/?(?:[?#].*)?$/.exec(text.trim())?.[1];
  return entries.find(({ boat }) =>
    token ? boat.tokens?.includes(token) : plain(boat.registration_no) === plain(text),
  );
}
