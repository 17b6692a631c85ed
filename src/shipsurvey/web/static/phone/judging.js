// What a draft amounts to so far. The server's gate decides in the end; this stops what it would be sure to refuse.

import { say } from "./words.js";

const LONGEST_NOTE = 2000;

export function answerTo(record, item) {
  return { result: null, note: "", photos: [], ...record.boat.answers[item.id], ...record.answers[item.id] };
}

export function itemsWith(record, result) {
  return (record.boat.items ?? []).filter((item) => answerTo(record, item).result === result);
}

export function needsNote(record, item) {
  const { result, note } = answerTo(record, item);
  const wasFailed = record.boat.answers[item.id]?.result === "fail";
  return !note.trim() && (result === "fail" || (result === "not_applicable" && wasFailed));
}

export function whyNoPass(record) {
  const { items } = record.boat;
  if (!items) return say("no_list_no_pass");
  const [failed, unanswered] = [itemsWith(record, "fail"), itemsWith(record, null)];
  if (failed.length) return say("items_failed", failed.length);
  if (unanswered.length) return say("items_unanswered", unanswered.length);
  const ofTheRules = items.filter((item) => !item.is_matter);
  const nothingSeen = ofTheRules.every((item) => answerTo(record, item).result === "not_applicable");
  return ofTheRules.length && nothingSeen ? say("nothing_seen") : null;
}

export function verdictOf(record) {
  if (record.failing || itemsWith(record, "fail").length) return "fail";
  return whyNoPass(record) ? null : "pass";
}

// Until the surveyor writes their own, the reasons for a failure are its failed items.
export function noteOf(record) {
  const findings = itemsWith(record, "fail").map((item) => say("noted", item.text, answerTo(record, item).note));
  return record.note ?? findings.join("\n").slice(0, LONGEST_NOTE);
}

export function whyNotSendable(record) {
  const items = record.boat.items ?? [];
  const bare = items.find((item) => needsNote(record, item));
  if (bare) return say("note_wanted_for", bare.text);
  const loose = items.find((item) => record.answers[item.id] && isOnlyRemarked(answerTo(record, item)));
  return loose ? say("result_wanted_for", loose.text) : null;
}

const isOnlyRemarked = ({ result, note, photos }) => !result && (note.trim() || photos.length);

export function whyNotAttestable(record, verdict) {
  if (verdict !== verdictOf(record)) return whyNoPass(record) ?? say("closed_elsewhere");
  if (verdict === "pass" && record.papers.length < record.boat.papers.length) return say("papers_wanted");
  if (verdict === "fail" && !noteOf(record).trim()) return say("reasons_wanted");
  return whyNotSendable(record) ?? (record.owner?.outcome ? null : say("signature_wanted"));
}
