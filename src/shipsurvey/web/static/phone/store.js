// IndexedDB, as promises. A write has happened only once its transaction has reached the disk.

const STORES = ["settings", "campaigns", "records", "photos"];
let opening;

function open() {
  opening ??= new Promise((resolve, reject) => {
    const request = indexedDB.open("shipsurvey-phone", 1);
    request.onupgradeneeded = () => create(request.result);
    request.onerror = () => reject(request.error);
    request.onsuccess = () => {
      // Safari drops the connection of a page that has been in the background.
      request.result.onclose = () => (opening = undefined);
      request.result.onversionchange = () => request.result.close();
      resolve(request.result);
    };
  });
  return opening;
}

function create(database) {
  database.createObjectStore("settings");
  database.createObjectStore("campaigns", { keyPath: ["login", "campaign"] });
  database.createObjectStore("records", { keyPath: "id" }).createIndex("boat", ["login", "campaign", "key"]);
  database.createObjectStore("photos", { keyPath: "id" }).createIndex("record", "record");
}

export function result(request) {
  return new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });
}

// `act` is given the stores by name, and may await nothing but their requests.
async function transact(mode, act) {
  let transaction;
  try {
    transaction = (await open()).transaction(STORES, mode, { durability: "strict" });
  } catch (error) {
    opening = undefined;
    throw error;
  }
  const ended = new Promise((resolve, reject) => {
    transaction.oncomplete = resolve;
    transaction.onabort = () => reject(transaction.error ?? new Error("aborted"));
  });
  const stores = Object.fromEntries(STORES.map((name) => [name, transaction.objectStore(name)]));
  const acting = (async () => act(stores))();
  acting.catch(() => transaction.error || transaction.abort());
  const [answer] = await Promise.all([acting, ended]);
  return answer;
}

export const read = (act) => transact("readonly", act);
export const write = (act) => transact("readwrite", act);
