// The wording and limits that the server put in the page.

import { state } from "./state.js";

export const settings = JSON.parse(document.getElementById("settings").textContent);

export function say(name, ...parts) {
  return settings.words[state.lang][name].replace(/\{\}/g, () => parts.shift());
}
