// The form for particulars. It also works without this script, by a reload for each button.
import { Draft } from "./draft.js";
import { Reviewer } from "./review.js";
import { addRow, removeRow } from "./rows.js";

const form = document.getElementById("sheet");
const draft = new Draft(form);
const reviewer = new Reviewer(form);

function changed() {
  draft.changed();
  reviewer.changed();
}

// "There are none" and a value cannot both stand, and a tick must not wipe out what was typed.
function settleNone(control) {
  const place = control.closest("[data-state]");
  const none = form.elements[`${place?.id}.$none`];
  if (!none || place.querySelector("[data-rows]")) return;
  const holdsValue = (each) => each !== none && (each.type === "checkbox" ? each.checked : each.value.trim());
  if ([...place.querySelectorAll("input, select")].some(holdsValue)) none.checked = false;
}

form.addEventListener("input", ({ target }) => {
  if (!target.name || target.name.startsWith("$")) return;
  if (target.files?.length) form.elements[target.name.replace(".$file", "")].value = target.files[0].name;
  settleNone(target);
  changed();
});

form.addEventListener("click", (event) => {
  const button = event.target.closest("button");
  const changeRows = { $add: addRow, $remove: removeRow }[button?.name];
  if (changeRows) {
    event.preventDefault();
    changeRows(form, button.value);
    reviewer.rowsMoved();
    changed();
  } else if (button?.name === "$overwrite" || button?.value === "save") {
    event.preventDefault();
    if (button.name === "$overwrite") form.elements.$seen.value = button.value;
    draft.save();
  } else if (event.target.closest("[data-abandon]")) {
    event.preventDefault();
    draft.abandon();
  }
});

// No form leaves the page until the draft is safe, so a lost connection or an ended session costs nothing.
let leaving = false;
document.querySelector("main").addEventListener("submit", async (event) => {
  const { target, submitter, defaultPrevented } = event;
  event.preventDefault();
  if (defaultPrevented || leaving) return;
  leaving = true;
  if ((target !== form && !draft.isUnsaved) || (await draft.save())) {
    const pressed = Object.assign(document.createElement("input"), { type: "hidden" });
    if (submitter?.name) target.append(Object.assign(pressed, { name: submitter.name, value: submitter.value }));
    target.submit();
    pressed.remove();
    if (target === form) return;
  }
  leaving = false;
});
addEventListener("pageshow", () => (leaving = false));

function goToField() {
  let name = decodeURIComponent(location.hash.slice(1));
  while (name && !document.getElementById(name)) name = name.replace(/\.?[^.]*$/, "");
  const place = name && document.getElementById(name);
  if (!place || !form.contains(place) || place === form) return;
  place.closest("details").open = true;
  place.scrollIntoView({ block: "center" });
  place.querySelector("input:not([type=hidden]), select, textarea")?.focus({ preventScroll: true });
}
addEventListener("hashchange", goToField);
goToField();

draft.recover();
