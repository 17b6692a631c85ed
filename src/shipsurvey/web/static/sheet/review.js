// Asks the server what applies, what is missing and what is wrong, and shows it. No value is ever touched.
import { send, typed } from "./sending.js";

const PAUSE_MS = 900;
const RETRY_MS = 5000;

export class Reviewer {
  constructor(form) {
    this.form = form;
    this.layout = 0;
    this.isBusy = this.isStale = false;
    flagErrors(form);
  }

  changed(delay = PAUSE_MS) {
    this.isStale = true;
    this.form.setAttribute("data-reviewing", "");
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.review(), delay);
  }

  // An answer that is on its way names rows by their old numbers.
  rowsMoved() {
    this.layout += 1;
  }

  async review() {
    if (this.isBusy) return;
    [this.isBusy, this.isStale] = [true, false];
    const layout = this.layout;
    const answer = await send(this.form, "review", typed(this.form));
    this.isBusy = false;
    if (answer.status === 200 && layout === this.layout) show(this.form, answer, this.isStale);
    if ([0, 401, 429].includes(answer.status)) this.changed(RETRY_MS);
    else if (this.isStale) this.changed();
    else this.form.removeAttribute("data-reviewing");
  }
}

function show(form, { marks, progress, blockers }, isStale) {
  for (const place of form.querySelectorAll("[data-state]")) {
    const state = marks[place.id]?.state ?? "";
    // Something may have been typed there since, and a value is never hidden.
    if (!(isStale && state === "idle") && place.dataset.state !== state) place.dataset.state = state;
  }
  for (const notes of form.querySelectorAll(".notes")) {
    const said = marks[notes.id.replace(".$notes", "")]?.notes ?? [];
    if (notes.textContent === said.map(([, words]) => words).join("")) continue;
    const paragraph = ([className, textContent]) =>
      Object.assign(document.createElement("p"), { className, textContent });
    notes.replaceChildren(...said.map(paragraph));
  }
  for (const badge of form.querySelectorAll("[data-progress]")) {
    const [tone, textContent] = progress[badge.dataset.progress] ?? ["none", ""];
    Object.assign(badge, { className: `badge ${tone}`, textContent });
  }
  for (const item of document.querySelectorAll("[data-blocker]")) item.hidden = !blockers.includes(item.dataset.blocker);
  flagErrors(form);
}

function flagErrors(form) {
  for (const control of form.querySelectorAll("[aria-describedby]")) {
    control.ariaInvalid = control.closest("[data-state]").dataset.state === "wrong" ? "true" : null;
  }
}
