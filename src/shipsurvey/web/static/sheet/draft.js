// Saves the form as it is typed. The browser holds a copy only of what the server has not yet confirmed.
import { address, send, typed } from "./sending.js";

const PAUSE_MS = 600;
const RETRY_MS = 4000;

// Storage may be full, or forbidden.
function stored(use) {
  try {
    return use(localStorage) ?? true;
  } catch {
    return false;
  }
}

export class Draft {
  constructor(form) {
    this.form = form;
    this.output = form.querySelector("output");
    this.prefix = `draft ${form.dataset.account} ${form.dataset.subject} `;
    this.key = this.prefix + form.elements.$editor.value;
    this.isUnsaved = "unsaved" in form.dataset;
    this.isKept = false;
    this.queue = Promise.resolve();
    const hurry = () => this.isUnsaved && this.save();
    addEventListener("online", hurry);
    document.addEventListener("visibilitychange", hurry);
    addEventListener("beforeunload", (event) => {
      if (this.isUnsaved && (!this.isKept || this.choosers().length)) event.preventDefault();
    });
  }

  changed() {
    this.form.elements.$edit.value = Number(this.form.elements.$edit.value) + 1;
    this.isUnsaved = true;
    this.keep();
    if (!this.output.className) this.say(this.output.dataset.saving);
    this.saveIn(PAUSE_MS);
  }

  keep() {
    this.isKept = stored((storage) => storage.setItem(this.key, JSON.stringify(typed(this.form))));
  }

  forget(key = this.key) {
    stored((storage) => storage.removeItem(key));
  }

  saveIn(delay) {
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.save(), delay);
  }

  // One at a time, so that an earlier state cannot arrive after a later one. Resolves to whether it was saved.
  save() {
    clearTimeout(this.timer);
    return (this.queue = this.queue.then(() => this.sendNow()));
  }

  choosers() {
    return [...this.form.querySelectorAll("[type=file]")].filter((chooser) => chooser.files.length);
  }

  async sendNow() {
    const { $edit, $seen } = this.form.elements;
    const [edit, choosers] = [$edit.value, this.choosers()];
    const files = choosers.map((chooser) => chooser.files[0]);
    const answer = await send(this.form, "save", typed(this.form), choosers);
    this.form.querySelector("[data-sign-in]").hidden = answer.status !== 401;
    this.form.querySelector("[data-overtaken]").hidden = !answer.newer;
    if (answer.status !== 200) return this.refused(answer);

    $seen.value = answer.seen;
    choosers.forEach((chooser, index) => chooser.files[0] === files[index] && (chooser.value = ""));
    for (const each of document.querySelectorAll("[data-with-draft]")) each.hidden = false;
    for (const tick of document.querySelectorAll("[name='$discard']")) tick.value = answer.seen;
    this.isUnsaved = $edit.value !== edit;
    if (this.isUnsaved) this.keep();
    else this.forget();
    this.say(this.isUnsaved ? this.output.dataset.saving : `✓ ${answer.said}`);
    return true;
  }

  refused({ status, error, newer }) {
    const { offline, signedOut, unkept } = this.output.dataset;
    const passing = { 0: offline, 401: signedOut }[status];
    if (passing) this.saveIn(RETRY_MS);
    if (newer) this.form.elements.$overwrite.value = newer;
    this.say(`✕ ${passing ? (this.isKept || !this.isUnsaved ? passing : unkept) : error}`, "unsaved");
    return false;
  }

  say(words, kind = "") {
    Object.assign(this.output, { textContent: words, className: kind });
  }

  abandon() {
    clearTimeout(this.timer);
    this.isUnsaved = false;
    this.forget();
    location.replace(address);
  }

  // Sends what a closed tab left behind. If the server will not take it, it is shown, for its author to decide.
  async recover() {
    if ("sent" in this.form.dataset) {
      history.replaceState(null, "", location.href); // So that a reload does not send the form again.
      return this.isUnsaved ? this.keep() : this.forget();
    }
    const keys = stored((storage) => Object.keys(storage)) || [];
    const key = keys.find((each) => each.startsWith(this.prefix));
    if (!key) return;
    const fields = JSON.parse(localStorage.getItem(key));
    this.form.inert = true;
    const answer = await send(this.form, "save", fields);
    if (answer.status === 200) {
      this.forget(key);
      location.reload();
    } else if (answer.status === 0 || answer.status === 401) {
      this.form.inert = false;
    } else {
      this.show(fields);
    }
  }

  show(fields) {
    const carrier = Object.assign(document.createElement("form"), { method: "post", action: address });
    for (const [name, value] of [["csrf", this.form.elements.csrf.value], ["action", "save"], ...fields]) {
      carrier.append(Object.assign(document.createElement("input"), { type: "hidden", name, value }));
    }
    document.body.append(carrier);
    carrier.submit();
  }
}
