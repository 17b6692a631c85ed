// Requests to the office. Each names the account that it is made for, and the server refuses it under any other.

import { state } from "./state.js";

const PATIENCE_MS = 90_000;
const GREETING_PATIENCE_MS = 15_000;

export class NoSignal extends Error {}

export class Refusal extends Error {
  constructor(status, message) {
    super(message);
    this.status = status;
  }
}

async function ask(url, body, patience = PATIENCE_MS) {
  const giveUp = new AbortController();
  const timer = setTimeout(() => giveUp.abort(), patience);
  const options = { method: body ? "POST" : "GET", body, headers: { Accept: "application/json" } };
  let response, answer;
  try {
    response = await fetch(url, { ...options, signal: giveUp.signal });
    answer = await response.json();
  } catch {
    // A page that is not ours, such as a hotel's or a proxy's, is no answer either.
    if (response?.status !== 500) throw new NoSignal();
  } finally {
    clearTimeout(timer);
  }
  if (!response.ok) throw new Refusal(response.status, answer?.error ?? `HTTP ${response.status}`);
  return answer;
}

const address = (session, path, more) =>
  `/phone/${path}?${new URLSearchParams({ account: session.login, lang: state.lang, ...more })}`;

export const whoIsSignedIn = () => ask("/phone/session", undefined, GREETING_PATIENCE_MS);

export const get = (session, path, query) => ask(address(session, path, query));

export function post(session, path, content) {
  const form = new FormData();
  form.append("csrf", session.csrf);
  if (content instanceof Blob) form.append("photo", content, "photo.jpg");
  else form.append("content", JSON.stringify(content));
  return ask(address(session, path), form);
}
