// What the browser must grant for work to be safe offline: the app's files, its updates, and lasting storage.

import { set } from "./state.js";

let registration;

export async function install() {
  set({ lasting: (await navigator.storage?.persisted?.()) ?? false });
  addEventListener("beforeinstallprompt", (event) => set({ installer: event }));
  if (!isSecureContext) return set({ offline: "plain" });
  try {
    registration = await navigator.serviceWorker.register("/phone/worker.js");
  } catch {
    return set({ offline: navigator.serviceWorker?.controller ? "ready" : "impossible" });
  }
  const hadWorker = navigator.serviceWorker.controller !== null;
  navigator.serviceWorker.addEventListener("controllerchange", () => hadWorker && set({ update: "done" }));
  registration.addEventListener("updatefound", follow);
  follow();
}

function follow() {
  const report = () => {
    const { active, installing, waiting } = registration;
    set({ offline: active ? "ready" : installing || waiting ? "preparing" : "impossible" });
    if (active && waiting) set({ update: "waiting" });
  };
  registration.installing?.addEventListener("statechange", report);
  report();
}

export function checkForUpdate() {
  // With no signal there is simply none to be had.
  registration?.update().catch(() => {});
}

export function takeUpdate() {
  if (!registration?.waiting) return location.reload();
  navigator.serviceWorker.addEventListener("controllerchange", () => location.reload());
  registration.waiting.postMessage("take over");
}

export async function askToKeepStorage() {
  set({ lasting: (await navigator.storage?.persist?.()) ?? false });
}
