// Building elements. Whatever is given as a string stays text.

// h("button.primary", { onclick }, "Words"). Children may be nested lists; false and null are left out.
export function h(selector, properties, ...children) {
  const [tag, ...classes] = selector.split(".");
  const element = document.createElement(tag);
  element.classList.add(...classes);
  for (const [name, value] of Object.entries(properties ?? {})) {
    if (name.includes("-") || name === "role" || name === "capture") element.setAttribute(name, value);
    else element[name] = value;
  }
  return fill(element, children);
}

export function fill(element, ...children) {
  element.replaceChildren(...children.flat(Infinity).filter(Boolean));
  return element;
}

export const button = (look, words, onclick) => h(`button.${look}`, { type: "button", onclick }, words);

export const note = (tone, ...children) => h(`p.note.${tone}`, null, children);

export const list = (lines) => lines.length > 0 && h("ul", null, lines.map((line) => h("li", null, line)));

export const labelled = (words, control) => h("label.field", null, h("span", null, words), control);

// Leaves alone a field that is being typed in.
export function showValue(control, value) {
  if (document.activeElement !== control) control.value = value;
}

// Fills an element again only when what it rests on has changed, so that a tap in progress is not lost.
export function redrawn(element, draw) {
  let drawnFor;
  return (...facts) => {
    const now = JSON.stringify(facts);
    if (now !== drawnFor) fill(element, draw(...facts));
    drawnFor = now;
  };
}
