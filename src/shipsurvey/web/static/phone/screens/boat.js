// One boat: how it stands, and then its checklist, or else what became of the work on it.

import { entriesOf, withItems } from "../boats.js";
import { button, fill, h, list, note, redrawn } from "../dom.js";
import { blank, dayDone, edit, mayReopen, reopen } from "../records.js";
import { state } from "../state.js";
import { say } from "../words.js";
import { checklist } from "./checklist.js";
import { conclusion } from "./conclusion.js";
import { conflict } from "./conflict.js";

export function boatScreen(number, key) {
  const element = h("div");
  let builtFor, parts;

  function update() {
    const campaign = state.campaigns.get(number);
    const entry = entriesOf(campaign).get(key);
    if (!entry) return fill(element, note("soon", say("none_found")));
    const boat = withItems(entry.boat, campaign.checklists);
    const { state: stage = "draft", error, receipt } = entry.record ?? {};
    const shape = JSON.stringify([boat.seen, stage, error, receipt, entry.last?.id]);
    if (shape !== builtFor) {
      builtFor = shape;
      parts = partsOf(campaign, entry, boat);
      fill(element, facts(boat, entry), parts.map((part) => part.element));
    }
    const record = entry.record ?? blank(number, boat);
    parts.forEach((part) => part.update?.(record));
  }

  return { element, update };
}

function partsOf(campaign, { record, last }, boat) {
  if (record?.state === "conflict") return [conflict(record)];
  if (record && record.state !== "draft") return [{ element: waiting(record) }];
  const outcome = last?.receipt ? [{ element: note("good", say("last_record", last.receipt.text)) }] : [];
  if (boat.stage && !boat.items) return [...outcome, { element: note("info", say("decided", boat.stage_text)) }];
  const change = (act) => edit(campaign.campaign, boat, act);
  const items = boat.items ? checklist(boat, change) : { element: note("soon", say("no_list")) };
  return [...outcome, arrival(boat, change), items, conclusion(campaign, boat, change)];
}

function facts(boat, { listed }) {
  const about = [boat.registration_no, boat.owner, boat.kind, !listed && say("unlisted")];
  return h(
    "section.card",
    null,
    h("h1", null, boat.name || boat.registration_no),
    h("p.about", null, about.filter(Boolean).join(" · ")),
    boat.standing && note(boat.in_force ? "info" : "bad", say("when_downloaded", boat.standing)),
    boat.matters.length > 0 && [h("h2", null, say("matters")), list(boat.matters)],
    boat.cautions.map((caution) => note("soon", caution)),
  );
}

// Answering an item notes the arrival too. Papers take a tap of their own, since the surveyor vouches for them.
function arrival(boat, change) {
  const element = h("div");
  const names = boat.papers.map((paper) => paper.name);
  const draw = redrawn(element, (hasArrived, papersSeen) => {
    if (names.length === 0) {
      return hasArrived ? note("good", say("arrived")) : button("wide", say("arrive"), () => change(() => {}));
    }
    const toggle = () => change((record) => (record.papers = papersSeen ? [] : names));
    const seen = h("button.wide.choice", { onclick: toggle, "aria-pressed": papersSeen }, say("papers_seen"));
    return h("section.card", null, h("h2", null, say("papers")), list(boat.papers.map((paper) => paper.text)), seen);
  });
  const wasThere = ["arrived", "started"].includes(boat.stage);
  return { element, update: (record) => draw(wasThere || Boolean(record.arrived), record.papers.length > 0) };
}

function waiting(record) {
  return h(
    "section.card",
    null,
    h("h2", null, say(`unsent_${record.verdict ?? "open"}`)),
    h("p", null, say("done_on", dayDone(record))),
    record.finalNote && h("p.lines", null, record.finalNote),
    record.error ? note("bad", say("office_refused", record.error)) : note("soon", say("about_waiting")),
    record.verdict && h("p.quiet", null, say("not_a_certificate")),
    mayReopen(record) && button("wide", say("reopen"), () => reopen(record.id)),
  );
}
