// Around every screen: who is working, what is not yet sent, and anything that puts the work at risk.

import { button, h, note, redrawn } from "../dom.js";
import { takeUpdate } from "../installing.js";
import { verdictOf } from "../judging.js";
import { UNSENT } from "../records.js";
import { ownRecords, set, state } from "../state.js";
import { say } from "../words.js";
import { boatAddress } from "./rows.js";

const drawBar = redrawn(document.getElementById("bar"), bar);
const drawNotices = redrawn(document.getElementById("notices"), notices);

export function showFrame() {
  const { account, lang, link, offline, update, sending, failure, message } = state;
  const unsent = [...state.records.values()].filter((record) => UNSENT.includes(record.state));
  const conflicts = ownRecords().filter((record) => record.state === "conflict");
  const others = unsent.filter((record) => record.login !== account?.login).map((record) => record.surveyor);
  document.documentElement.lang = lang === "zh" ? "zh-CN" : "en";
  document.title = say("app");
  const counts = { unsent: unsent.length, conflicts: conflicts.length };
  drawBar({ name: account?.name, link, sending, failure, hash: location.hash, ...counts }, lang);
  const risks = { others, faults: unsentFaults() };
  drawNotices({ link, offline, update, message, ...risks, isKnown: account !== null, hash: location.hash }, lang);
}

// A draft is never sent by itself, and meanwhile a colleague could pass the boat. No checklist is interrupted for it.
function unsentFaults() {
  if (location.hash.includes("/boat/")) return [];
  const failing = ownRecords().filter((record) => record.state === "draft" && verdictOf(record) === "fail");
  return failing.map(({ campaign, key, boat }) => [boatAddress(campaign, key), boat.name || boat.registration_no]);
}

// A message that is to be seen on the next screen.
export function goTo(hash, words) {
  state.message = words ? { words, at: hash } : null;
  location.hash = hash;
}

function bar({ name, link, sending, failure, hash, unsent, conflicts }) {
  const [, first, part] = hash.split("/");
  const counts = [unsent && say("unsent_count", unsent), conflicts && say("conflict_count", conflicts)].filter(Boolean);
  const tone = conflicts ? "bad" : unsent ? "soon" : "good";
  const status = say(sending ? "link_sending" : `link_${link}`);
  return [
    h(
      "nav",
      null,
      first && h("a.back", { href: part ? `#/${first}` : "#/", "aria-label": say("back") }, "‹"),
      h("div.who", null, h("b", null, name ?? say("app")), h("small", null, status)),
      h(`a.pill.${tone}`, { href: "#/unsent", id: "unsent" }, counts.join(" · ") || say("all_sent")),
    ),
    failure && h("div.failure", { role: "alert" }, say("not_saved", failure), dismiss()),
  ];
}

const dismiss = () => button("plain", say("understood"), () => set({ failure: null }));

function notices({ link, offline, update, message, others, faults, isKnown, hash }) {
  const signIn = h("a.button", { href: `/login?next=${encodeURIComponent(`/phone/${hash}`)}` }, say("sign_in"));
  const why = h("a", { href: "/https" }, say("about_https"));
  return [
    offline === "plain" && note("bad", say("plain_http"), " ", why),
    offline === "impossible" && note("bad", say("no_worker"), " ", why),
    link === "signed_out" && note("soon", say(isKnown ? "signed_out" : "sign_in_first"), signIn),
    link === "forbidden" && note("bad", say("not_a_surveyor"), signIn),
    others.length > 0 && note("soon", say("others_work", [...new Set(others)].join(", "), others.length)),
    faults.length > 0 && note("bad", say("fault_unsent"), faults.map(([href, name]) => [" ", h("a", { href }, name)])),
    update && note("info", say("update_ready"), button("plain", say("update"), takeUpdate)),
    message && h(`p.note.${message.tone ?? "good"}`, { role: "status" }, message.words),
  ];
}
