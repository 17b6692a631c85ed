// A boat's items. Every tap and every letter is stored as it is made.

import { button, h, showValue } from "../dom.js";
import { answerTo, itemsWith, needsNote } from "../judging.js";
import { noteNewFinding } from "../records.js";
import { say } from "../words.js";
import { photoStrip } from "./photos.js";

export function checklist(boat, change) {
  const rows = boat.items.map((item) => itemRow(item, change));
  const titled = boat.items.map((item, index) => [
    item.group !== boat.items[index - 1]?.group && h("h2", null, item.group),
    rows[index].element,
  ]);
  // An open matter is closed only by someone who looked at it, so each takes its own answer.
  const left = (record) => itemsWith(record, null).filter((item) => !item.is_matter);
  const passTheRest = (record) => left(record).forEach((item) => answer(record, item, { result: "pass" }));
  const rest = button("wide", "", () => change(passTheRest));

  function update(record) {
    rows.forEach((row) => row.update(record));
    rest.textContent = say("pass_the_rest", left(record).length);
    rest.hidden = left(record).length === 0;
  }

  return { element: h("section.items", null, titled, rest), update };
}

function answer(record, item, changes) {
  const before = answerTo(record, item);
  if (changes.result && changes.result !== before.result) {
    noteNewFinding(record);
    if (before.note === record.boat.answers[item.id]?.note) before.note = ""; // That was said of the old result.
  }
  record.answers[item.id] = { ...before, ...changes };
}

function itemRow(item, change) {
  const results = item.is_matter && !item.if_applicable ? ["pass", "fail"] : ["pass", "fail", "not_applicable"];
  const choose = (result) => change((record) => answer(record, item, { result }));
  const choices = results.map((result) => button(`choice.${result}`, say(result), () => choose(result)));
  const remarks = h("textarea", { rows: 2, maxLength: 2000, "aria-label": say("note") });
  remarks.oninput = ({ target: { value } }) => change((record) => answer(record, item, { note: value }));
  const photos = photoStrip(
    change,
    (record) => answerTo(record, item).photos,
    (record, ids) => answer(record, item, { photos: ids }),
  );
  const details = h("div.details", { hidden: true }, remarks, photos.element);
  const more = button("more", say("more"), () => showDetails());
  const wording = [item.text, item.if_applicable && say("if_applicable"), " ", h("small", null, item.clause)];
  const element = h("div.item", { role: "group", "aria-label": item.text }, h("p", null, wording));
  element.append(h("div.choices", null, choices, more), details);

  function showDetails() {
    details.hidden = false;
    more.disabled = true;
  }

  function update(record) {
    const given = answerTo(record, item);
    choices.forEach((choice, index) => choice.setAttribute("aria-pressed", results[index] === given.result));
    showValue(remarks, given.note);
    remarks.placeholder = say(needsNote(record, item) ? "note_wanted" : "note");
    remarks.setAttribute("aria-invalid", needsNote(record, item));
    photos.update(record);
    if (given.note || given.photos.length || needsNote(record, item)) showDetails();
  }

  return { element, update };
}
