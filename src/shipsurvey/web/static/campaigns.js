// Ticks every vessel of a list at once, and counts those that are ticked. The pages also work without this.
"use strict";

for (const all of document.querySelectorAll("[data-ticks]")) {
  const boxes = [...all.form.elements].filter((box) => box.name === all.dataset.ticks);
  const output = all.parentElement.querySelector("output");
  const actions = all.form.querySelector("[data-for-ticked]");
  const count = () => {
    const ticked = boxes.filter((box) => box.checked).length;
    all.checked = ticked === boxes.length;
    all.indeterminate = ticked > 0 && !all.checked;
    output.textContent = output.dataset.words.replace("{}", ticked);
    if (actions && ticked) actions.open = true;
  };
  all.addEventListener("change", () => {
    for (const box of boxes) box.checked = all.checked;
  });
  all.form.addEventListener("change", count);
  all.parentElement.hidden = false;
  count();
}
