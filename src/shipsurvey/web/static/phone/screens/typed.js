// A boat that is not on the phone at all.

import { entriesOf, keyOf, plain, scanned, typedBoat } from "../boats.js";
import { h, labelled, note } from "../dom.js";
import { edit } from "../records.js";
import { state } from "../state.js";
import { say } from "../words.js";
import { goTo } from "./frame.js";
import { boatAddress } from "./rows.js";

export function typedScreen(number, typed) {
  const registration = h("input", { required: true, maxLength: 100, value: typed.slice(0, 100) });
  const name = h("input", { maxLength: 100 });

  async function onsubmit(event) {
    event.preventDefault();
    if (!plain(registration.value)) return registration.focus();
    const known = scanned([...entriesOf(state.campaigns.get(number)).values()], registration.value);
    const boat = typedBoat(registration.value.trim(), name.value.trim());
    if (!known) await edit(number, boat, () => {});
    goTo(boatAddress(number, known?.key ?? keyOf(boat)));
  }

  const fields = [labelled(say("registration_no"), registration), labelled(say("boat_name"), name)];
  const form = h("form.card", { onsubmit }, fields, h("button.wide.primary", null, say("begin_record")));
  return { element: h("div", null, h("h1", null, say("typed_title")), note("soon", say("no_list")), form) };
}
