// The day at the office. The phone's own time zone is never used, and its clock is corrected at each contact.

import { state } from "./state.js";

const DRIFT_MS = 10 * 60_000;

export const stamp = () => ({ at: Date.now(), offset: state.account.offset });

export function dayOf({ at, offset }) {
  const wanted = { timeZone: state.account.zone, year: "numeric", month: "2-digit", day: "2-digit" };
  const parts = new Intl.DateTimeFormat("en-US", wanted).formatToParts(at + offset);
  const part = (type) => parts.find((each) => each.type === type).value;
  return `${part("year")}-${part("month")}-${part("day")}`;
}

export const today = () => dayOf(stamp());

// If the clock was reset since the stamp's contact, no one can tell whether that was before the work or after it.
export function otherDayOf(made) {
  const { offset } = state.account;
  const other = dayOf({ at: made.at, offset });
  return Math.abs(offset - made.offset) > DRIFT_MS && other !== dayOf(made) ? other : null;
}
