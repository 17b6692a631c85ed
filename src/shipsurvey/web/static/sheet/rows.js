// Rows of a list. A control's name holds the number of its row, as in freeboard.sills.0.height_mm.
const NAMING = ["name", "id", "aria-describedby"];

const isUnder = (name, prefix) => name === prefix || name.startsWith(`${prefix}.`);

function rename(root, from, to) {
  for (const element of root.querySelectorAll("[name], [id]")) {
    for (const attribute of element.tagName === "BUTTON" ? ["value"] : NAMING) {
      const name = element.getAttribute(attribute);
      if (name && isUnder(name, from)) element.setAttribute(attribute, to + name.slice(from.length));
    }
  }
}

const rowsOf = (list) => document.getElementById(list).querySelector("[data-rows]");

function number(rows) {
  [...rows.children].forEach((row, index) => {
    for (const each of row.querySelectorAll(":scope > .title [data-number]")) each.textContent = index + 1;
  });
}

export function addRow(form, list) {
  const [rows, pattern] = [rowsOf(list), list.replace(/\.\d+(?=\.)/g, ".0")];
  const row = document.querySelector(`template[data-list="${pattern}"]`).content.cloneNode(true);
  rename(row, `${pattern}.0`, `${pattern}.${rows.children.length}`);
  rename(row, pattern, list);
  rows.append(row);
  number(rows);
  const none = form.elements[`${list}.$none`];
  if (none) none.checked = false;
  rows.lastElementChild.querySelector("input:not([type=hidden]), select")?.focus();
}

export function removeRow(form, row) {
  const [, list, position] = row.match(/(.*)\.(\d+)/);
  const rows = rowsOf(list);
  const count = rows.children.length;
  // The whole form is searched, since a sister's own values stand apart from their rows.
  for (const place of form.querySelectorAll("[data-state]")) if (isUnder(place.id, row)) place.remove();
  for (let later = Number(position) + 1; later < count; later++) rename(form, `${list}.${later}`, `${list}.${later - 1}`);
  number(rows);
  rows.nextElementSibling.querySelector("button").focus();
}
