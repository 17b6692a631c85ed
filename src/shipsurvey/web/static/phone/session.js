// Finding out who is signed in, and what the office's clock says.

import { NoSignal, Refusal, whoIsSignedIn } from "./office.js";
import { set, state, stored } from "./state.js";
import { write } from "./store.js";

const LINKS = { 401: "signed_out", 403: "forbidden" };

// Gives null if the office cannot be asked for anything now. `state.link` then says why.
export async function greet() {
  let session;
  try {
    session = await whoIsSignedIn();
  } catch (error) {
    if (!(error instanceof NoSignal || error instanceof Refusal)) throw error;
    set({ link: LINKS[error.status] ?? "offline" });
    return null;
  }
  const { login, name, lang, zone, campaigns } = session;
  const account = { login, name, lang, zone, campaigns, offset: Date.parse(session.now) - Date.now() };
  await write(({ settings }) => settings.put(account, "account"));
  if (login !== state.account?.login) await stored();
  set({ account, link: "online" });
  return session;
}

// True if the error only means that the link or the sign-in has gone.
export function lostLink(error) {
  const link = error instanceof NoSignal ? "offline" : error.status === 401 && "signed_out";
  if (link) set({ link });
  return Boolean(link);
}
