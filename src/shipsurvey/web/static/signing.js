// Counts the ticks on a campaign's review list, and follows its signing. Without this, that page reloads itself.
"use strict";

const POLL_MS = 1000;

for (const counter of document.querySelectorAll("[data-ticked]")) {
  const form = counter.closest("form");
  const count = () => (counter.querySelector("b").textContent = form.querySelectorAll(":checked").length);
  form.addEventListener("click", count);
  addEventListener("pageshow", count);
  counter.hidden = false;
}

async function follow(bar) {
  let reached = false;
  try {
    const reply = await fetch(location.pathname, { headers: { Accept: "application/json" }, cache: "no-store" });
    if (reply.status < 500) {
      const { done, finished } = await reply.json();
      // If it was refused, the page itself says why, or asks to sign in again.
      if (finished || !reply.ok) return location.reload();
      bar.querySelector("progress").value = bar.querySelector("b").textContent = done;
      reached = true;
    }
  } catch {
    // The server may be restarting.
  }
  document.querySelector("[data-out-of-touch]").hidden = reached;
  setTimeout(follow, POLL_MS, bar);
}

for (const bar of document.querySelectorAll("[data-signing]")) setTimeout(follow, POLL_MS / 2, bar);
