// A record that the register disagrees with: both sides, and the ways to settle it.

import { button, fill, h, labelled, note } from "../dom.js";
import { post, Refusal } from "../office.js";
import { keepReceipt } from "../receipts.js";
import { greet, lostLink } from "../session.js";
import { set } from "../state.js";
import { say } from "../words.js";

export function conflict(record) {
  const { conflicts, choices, checked } = record.receipt;
  const reason = h("textarea", { rows: 2, maxLength: 2000 });
  const day = h("input", { type: "date" });
  const problem = h("div", { role: "alert" });
  const complain = (words) => fill(problem, note("bad", words));

  async function settle(choice) {
    const session = await greet();
    if (session?.login !== record.login) return complain(say("settle_online"));
    try {
      const form = { choice, checked, reason: reason.value, day: day.value || null };
      const receipt = await post(session, `records/${record.id}/settle`, form);
      await keepReceipt(record.id, receipt);
      if (receipt.state !== "conflict") return;
      set({ message: { words: say("still_in_conflict"), tone: "bad", at: location.hash } });
      scrollTo(0, 0);
    } catch (error) {
      if (lostLink(error)) return complain(say("settle_online"));
      if (!(error instanceof Refusal)) throw error;
      complain(error.message);
    }
  }

  const element = h(
    "section.card",
    null,
    h("h2", null, say("conflict")),
    note("bad", say("about_conflicts")),
    conflicts.map(sides),
    labelled(say("why"), reason),
    conflicts.some((each) => each.kind === "day") && labelled(say("true_day"), day),
    problem,
    choices.map((choice) => button("wide", say(`settle_${choice}`), () => settle(choice))),
    h("a.button.link", { href: `/field-records/${record.id}` }, say("whole_record")),
  );
  return { element };
}

function sides({ about, phone, office }) {
  const side = (name, words) => h(`div.side.${name}`, null, h("small", null, say(`side_${name}`)), words);
  return h("div.sides", null, h("h3", null, about), side("phone", phone), side("office", office));
}
