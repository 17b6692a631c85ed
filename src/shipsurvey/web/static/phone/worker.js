// Keeps the app's own files, so that it opens with no signal. The server puts VERSION and FILES in front of this.
// Work is in IndexedDB, which nothing here touches.

const PREFIX = "phone-";
const CACHE = PREFIX + VERSION;

// If one file cannot be fetched, the install fails and the old version stays whole.
addEventListener("install", (event) => {
  const fresh = FILES.map((url) => new Request(url, { cache: "reload" }));
  event.waitUntil(caches.open(CACHE).then((cache) => cache.addAll(fresh)));
});

// A new version waits until the app is closed, or until the surveyor asks for it.
addEventListener("message", (event) => event.data === "take over" && skipWaiting());

addEventListener("activate", (event) => event.waitUntil(dropOldVersions().then(() => clients.claim())));

addEventListener("fetch", (event) => {
  const { pathname } = new URL(event.request.url);
  if (event.request.method === "GET" && FILES.includes(pathname)) {
    event.respondWith(caches.match(pathname, { cacheName: CACHE }).then((kept) => kept ?? fetchAgain(pathname)));
  }
});

async function dropOldVersions() {
  const old = (await caches.keys()).filter((name) => name.startsWith(PREFIX) && name !== CACHE);
  await Promise.all(old.map((name) => caches.delete(name)));
}

// The browser may clear a cache and leave its worker.
async function fetchAgain(pathname) {
  const response = await fetch(pathname);
  if (response.ok) await (await caches.open(CACHE)).put(pathname, response.clone());
  return response;
}
