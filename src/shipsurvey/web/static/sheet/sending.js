// Sending the form to its own address, to be answered in JSON.
const PATIENCE_MS = 60_000;

export const address = location.pathname + location.search;

// What is filled in, without files. A blank control means nothing to the server.
export function typed(form) {
  return [...new FormData(form)].filter(([name, value]) => typeof value === "string" && value && name !== "csrf");
}

// Gives the reply's status with its fields. The status is 0 when the server cannot be reached.
async function ask(options) {
  try {
    const reply = await fetch(address, { headers: { Accept: "application/json" }, ...options });
    return reply.status >= 500 ? { status: 0 } : { ...(await reply.json()), status: reply.status };
  } catch {
    return { status: 0 };
  }
}

// After signing in again there is a new token. One of another account is never used.
async function renewToken(form) {
  const session = await ask({ signal: AbortSignal.timeout(PATIENCE_MS) });
  if (String(session.account) !== form.dataset.account) return false;
  for (const token of document.querySelectorAll("[name=csrf]")) token.value = session.csrf;
  return true;
}

export async function send(form, action, fields, choosers = []) {
  const post = () => {
    const body = choosers.length ? new FormData() : new URLSearchParams();
    for (const [name, value] of [["csrf", form.elements.csrf.value], ["action", action], ...fields]) {
      body.append(name, value);
    }
    for (const chooser of choosers) body.append(chooser.name, chooser.files[0]);
    // A hull may take long to send.
    return ask({ method: "POST", body, signal: choosers.length ? undefined : AbortSignal.timeout(PATIENCE_MS) });
  };
  const answer = await post();
  if (answer.status !== 403) return answer;
  return (await renewToken(form)) ? post() : { status: 401 };
}
