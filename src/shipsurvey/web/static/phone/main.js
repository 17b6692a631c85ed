// The app: which screen an address means, and when to try the office.

import { fill } from "./dom.js";
import { checkForUpdate, install } from "./installing.js";
import { boatScreen } from "./screens/boat.js";
import { campaignsScreen } from "./screens/campaigns.js";
import { showFrame } from "./screens/frame.js";
import { landingScreen } from "./screens/landing.js";
import { scannerScreen } from "./screens/scanner.js";
import { typedScreen } from "./screens/typed.js";
import { unsentScreen } from "./screens/unsent.js";
import { send } from "./sending.js";
import { load, set, state, stored, watch } from "./state.js";
import { write } from "./store.js";

const WITHIN_A_CAMPAIGN = { boat: boatScreen, scan: scannerScreen, typed: typedScreen };
let screen, shownFor;

// A screen is { element, update, leave }. It is made once, and updated as the state changes.
function screenAt(hash) {
  const [, first, part, rest = ""] = hash.split("/");
  if (first === "unsent") return unsentScreen();
  const number = Number(first);
  if (!(state.account && number)) return campaignsScreen();
  const within = state.campaigns.has(number) && WITHIN_A_CAMPAIGN[part];
  return within ? within(number, decodeURIComponent(rest)) : landingScreen(number);
}

function show() {
  const isHeld = state.campaigns.has(Number(location.hash.split("/")[1]));
  const wanted = JSON.stringify([location.hash, state.account?.login, state.lang, isHeld]);
  if (wanted !== shownFor) {
    shownFor = wanted;
    screen?.leave?.();
    screen = screenAt(location.hash);
    fill(document.getElementById("screen"), screen.element);
    scrollTo(0, 0);
  }
  screen.update?.();
  showFrame();
}

async function followLink() {
  const asked = new URLSearchParams(location.search);
  const campaign = /^\d+$/.test(asked.get("campaign")) && `#/${asked.get("campaign")}`;
  history.replaceState(null, "", `/phone/${campaign || location.hash}`);
  if (["zh", "en"].includes(asked.get("lang"))) {
    await write(({ settings }) => settings.put(asked.get("lang"), "lang"));
    await stored();
  }
}

function wake() {
  if (document.hidden) return;
  load().then(send);
  checkForUpdate();
}

// No write is wrapped in a handler of its own, so whatever fails ends here, and is shown.
const showFailure = (error) => set({ failure: error?.message || error?.name || String(error) });
addEventListener("unhandledrejection", (event) => showFailure(event.reason));
addEventListener("error", (event) => showFailure(event.error ?? event.message));

async function start() {
  try {
    await followLink();
    await load();
  } finally {
    watch(show);
    show();
  }
  addEventListener("hashchange", () => set({ message: state.message?.at === location.hash ? state.message : null }));
  addEventListener("online", send);
  addEventListener("offline", () => set({ link: "offline" }));
  document.addEventListener("visibilitychange", wake);
  install();
  send();
}

start();
