// The verdict, the owner's signature, and the surveyor's word for both.

import { today } from "../clock.js";
import { button, fill, h, labelled, note, redrawn, showValue } from "../dom.js";
import { noteOf, verdictOf, whyNoPass, whyNotAttestable, whyNotSendable } from "../judging.js";
import { discard, noteNewFinding } from "../records.js";
import { send } from "../sending.js";
import { state } from "../state.js";
import { say } from "../words.js";
import { goTo } from "./frame.js";
import { isSignature, pad } from "./pad.js";
import { photosArePending, photoStrip } from "./photos.js";

class NotYet extends Error {}

export function conclusion(campaign, boat, change) {
  const photos = photoStrip(
    change,
    (record) => record.photos,
    (record, ids) => (record.photos = ids),
  );
  const parts = [verdict(change), photos, day(campaign, change), signature(change), ending(campaign, boat, change)];
  const element = h(
    "section.card.conclusion",
    null,
    parts.map((part) => part.element),
  );
  return { element, update: (record) => parts.forEach((part) => part.update(record)) };
}

function verdict(change) {
  const choose = (failing) =>
    change((record) => {
      const before = verdictOf(record);
      record.failing = failing;
      if (verdictOf(record) !== before) noteNewFinding(record);
    });
  const pass = button("choice.pass", say("verdict_pass"), () => choose(false));
  const fail = button("choice.fail", say("verdict_fail"), () => choose(true));
  const [why, title] = [h("p.why"), h("span")];
  const remarks = h("textarea", { rows: 3, maxLength: 2000 });
  remarks.oninput = ({ target: { value } }) => change((record) => (record.note = value));

  function update(record) {
    pass.disabled = whyNoPass(record) !== null;
    pass.setAttribute("aria-pressed", verdictOf(record) === "pass");
    fail.setAttribute("aria-pressed", verdictOf(record) === "fail");
    why.textContent = whyNoPass(record) ?? "";
    title.textContent = say(verdictOf(record) === "fail" ? "reasons" : "remarks");
    showValue(remarks, noteOf(record));
  }

  const choices = h("div.pair", null, pass, fail);
  return { element: h("div", null, h("h2", null, say("verdict")), choices, why, labelled(title, remarks)), update };
}

function day({ first_day, last_day }, change) {
  const input = h("input", { type: "date", min: "2000-01-01", max: "2099-12-31" });
  input.onchange = ({ target: { value, validity } }) =>
    change((record) => (record.typedDay = (validity.valid && value) || null));
  const doubt = note("soon", say("day_outside", first_day, last_day));

  function update(record) {
    const shown = record.typedDay ?? record.keptDay ?? today();
    showValue(input, shown);
    doubt.hidden = first_day <= shown && shown <= last_day;
  }

  return { element: h("div", null, labelled(say("day"), input), doubt), update };
}

function signature(change) {
  const sheet = pad((stroke) =>
    change((record) => {
      const strokes = [...(record.owner?.strokes ?? []), stroke];
      record.owner = { outcome: isSignature(strokes) ? "signed" : null, strokes };
    }),
  );
  const outcomes = ["absent", "refused"];
  const choose = (outcome) => change((record) => (record.owner = { outcome, strokes: [] }));
  const instead = outcomes.map((outcome) => button("choice", say(outcome), () => choose(outcome)));
  const clear = button("plain", say("sign_again"), () => choose(null));
  const signer = h("input", { maxLength: 100 });
  signer.oninput = ({ target: { value } }) => change((record) => (record.signer = value));
  const told = h("p");
  const buttons = h("div.choices", null, clear, instead);
  const element = h(
    "div",
    null,
    h("h2", null, say("owner")),
    told,
    sheet.element,
    buttons,
    labelled(say("signer"), signer),
  );

  function update(record) {
    element.hidden = !verdictOf(record);
    told.textContent = element.hidden ? "" : say(`owner_told_${verdictOf(record)}`);
    sheet.show(record.owner?.strokes ?? []);
    instead.forEach((each, index) => each.setAttribute("aria-pressed", outcomes[index] === record.owner?.outcome));
    showValue(signer, record.signer ?? "");
  }

  return { element, update };
}

function ending(campaign, boat, change) {
  const [problem, buttons] = [h("div", { role: "alert" }), h("div")];
  const list = `#/${campaign.campaign}`;
  const name = boat.name || boat.registration_no;
  let shownFor, isFinishing;

  // It is judged on what is stored, which another tab may have changed.
  function close(record, verdict) {
    const why = verdict ? whyNotAttestable(record, verdict) : whyNotSendable(record);
    if (why || photosArePending()) throw new NotYet(why ?? say("photo_pending"));
    Object.assign(record, { state: "ready", verdict, finalNote: verdict ? noteOf(record) : (record.note ?? "") });
  }

  async function finish(verdict) {
    if (isFinishing) return; // A double tap.
    isFinishing = true;
    try {
      await change((record) => close(record, verdict));
    } catch (error) {
      isFinishing = false;
      if (!(error instanceof NotYet)) throw error;
      return fill(problem, note("bad", error.message));
    }
    goTo(list, say(`kept_${verdict ?? "open"}`, name));
    send();
  }

  const abandon = (id) => confirm(say("discard_sure")) && discard(id).then(() => goTo(list));
  const draw = redrawn(buttons, (verdict, id) => [
    verdict &&
      button(`wide.attest.${verdict}`, say(`attest_${verdict}`, state.account.name, name), () => finish(verdict)),
    h("p.quiet", null, say("not_a_certificate")),
    id && button("wide", say("send_open"), () => finish(null)),
    id && button("link", say("discard"), () => abandon(id)),
  ]);

  function update(record) {
    if (record.done?.at !== shownFor) problem.replaceChildren();
    shownFor = record.done?.at;
    draw(verdictOf(record), record.arrived ? record.id : null);
  }

  return { element: h("div", null, problem, buttons), update };
}
