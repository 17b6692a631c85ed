// Everything of this account's that the office does not have, or has not entered.

import { button, h, note, redrawn } from "../dom.js";
import { send } from "../sending.js";
import { ownRecords } from "../state.js";
import { say } from "../words.js";
import { row, summaryOf } from "./rows.js";

const SECTIONS = { conflicts: ["conflict"], waiting: ["ready", "sending"], drafts: ["draft"] };

export function unsentScreen() {
  const rows = h("div");
  const draw = redrawn(rows, sections);
  const element = h("div", null, h("h1", null, say("unsent")), rows, button("wide.primary", say("send_now"), send));
  return { element, update: () => draw(ownRecords().filter((record) => record.state !== "sent").map(summary)) };
}

function summary(record) {
  const line = summaryOf(record.campaign, { key: record.key, boat: record.boat, record });
  return { ...line, state: record.state, detail: record.error ?? line.detail };
}

function sections(lines) {
  if (lines.length === 0) return note("good", say("nothing_unsent"));
  return Object.entries(SECTIONS).map(([name, states]) => {
    const some = lines.filter((line) => states.includes(line.state));
    const title = [h("h2", null, say(name, some.length)), h("p.quiet", null, say(`about_${name}`))];
    return some.length > 0 && [title, h("div.rows", null, some.map(row))];
  });
}
