// Saves each checklist item as it is answered, and adds a few small conveniences. Every page also works without this.
"use strict";

const unsaved = new Set();
const queues = new Map();

async function send(form) {
  const output = form.querySelector("output");
  const say = (words, wrong) => {
    output.textContent = words;
    output.className = wrong ? "unsaved" : "";
  };
  const chooser = form.elements.files;
  const first = chooser.files[0];
  unsaved.add(form); // An earlier save of this item may have just cleared the mark.
  say(form.dataset.saving);
  try {
    const reply = await fetch(form.action, {
      method: "POST",
      body: new FormData(form),
      headers: { Accept: "application/json" },
    });
    if (reply.status >= 500) throw new Error(reply.statusText);
    const answer = await reply.json();
    if (!reply.ok) {
      form.querySelector("details").open = true;
      return say(`✕ ${answer.error}`, true);
    }
    unsaved.delete(form);
    if (chooser.files[0] === first) chooser.value = "";
    const links = answer.files.map(({ name, url }) =>
      Object.assign(document.createElement("a"), { href: url, textContent: name, className: "attachment" }),
    );
    form.querySelector("[data-files]").replaceChildren(...links);
    document.querySelector("progress").value = document.getElementById("answered").textContent = answer.answered;
    say(`✓ ${answer.saved}`);
  } catch {
    say(`✕ ${form.dataset.offline}`, true);
    setTimeout(() => unsaved.has(form) && form.requestSubmit(), 5000);
  }
}

for (const form of document.querySelectorAll("form[data-autosave]")) {
  // One at a time, so that an earlier answer cannot arrive after a later one.
  queues.set(form, Promise.resolve());
  const save = (event) => {
    event.preventDefault();
    unsaved.add(form);
    queues.set(form, queues.get(form).then(() => send(form)));
  };
  form.addEventListener("change", save);
  form.addEventListener("submit", save);
  form.querySelector("button").hidden = true;
}

// No verdict goes ahead of an answer: it waits for those on their way, and stops at one that could not be saved.
for (const form of document.querySelectorAll("form[data-after-items]")) {
  let isClear = false;
  form.addEventListener("submit", async (event) => {
    if (isClear) return;
    event.preventDefault();
    event.stopImmediatePropagation();
    await Promise.all(queues.values());
    const [waiting] = unsaved;
    if (waiting) return waiting.scrollIntoView();
    // A form cannot be sent again from within its own submit event.
    setTimeout(() => {
      isClear = true;
      form.requestSubmit(event.submitter);
      isClear = false;
    });
  });
}

addEventListener("beforeunload", (event) => unsaved.size && event.preventDefault());

for (const button of document.querySelectorAll("[data-tick-all]")) {
  button.hidden = false;
  button.addEventListener("click", () => {
    for (const box of button.parentElement.querySelectorAll("input:not([name$='none'])")) box.checked = true;
  });
}

// On a narrow screen the timeline scrolls, and should start at today.
for (const today of document.querySelectorAll(".timeline .today")) {
  const pane = today.closest(".scroll");
  pane.scrollLeft = today.getBoundingClientRect().left - pane.getBoundingClientRect().left - pane.clientWidth / 2;
}

// A double click must not take a step twice.
for (const form of document.querySelectorAll("form[method=post]:not([data-autosave])")) {
  let last = -Infinity;
  form.addEventListener("submit", (event) => {
    if (event.timeStamp - last < 700) event.preventDefault();
    last = event.timeStamp;
  });
}
