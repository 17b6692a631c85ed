// A boat as a line of a list, with how far it has come.

import { h } from "../dom.js";
import { say } from "../words.js";

const PASSED = ["passed", "approved", "certified", "transferred"];
const UNDER_WAY = ["arrived", "started"];

export const boatAddress = (campaign, key) => `#/${campaign}/boat/${encodeURIComponent(key)}`;

export function progressOf({ boat, record, last, listed }) {
  if (record?.state === "conflict") return { tone: "bad", words: say("conflict"), isDone: false };
  if (record?.state === "draft") return { tone: "info", words: say("unfinished"), isDone: false };
  if (record)
    return { tone: "soon", words: say(`unsent_${record.verdict ?? "open"}`), isDone: Boolean(record.verdict) };
  if (PASSED.includes(boat.stage)) return { tone: "good", words: boat.stage_text, isDone: true };
  if (boat.stage && !boat.checklist) return { tone: "bad", words: boat.stage_text, isDone: true };
  if (UNDER_WAY.includes(boat.stage)) return { tone: "info", words: boat.stage_text, isDone: false };
  if (last && !boat.checklist) return { tone: "good", words: say("sent"), isDone: true };
  return { tone: "plain", words: say(listed ? "expected" : "unlisted"), isDone: false };
}

export function summaryOf(campaign, entry) {
  const { name, registration_no, owner } = entry.boat;
  const detail = [registration_no, owner].filter(Boolean).join(" · ");
  return { href: boatAddress(campaign, entry.key), name: name || registration_no, detail, ...progressOf(entry) };
}

export function row({ href, name, detail, tone, words }) {
  const about = h("span", null, h("b", null, name), h("small", null, detail));
  return h("a.row", { href }, about, h(`span.pill.${tone}`, null, words));
}
