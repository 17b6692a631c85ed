// A campaign's boats: those still to do, those done, and a search of every vessel that was downloaded.

import { entriesOf, matching } from "../boats.js";
import { button, h, note, redrawn } from "../dom.js";
import { download, remove } from "../downloading.js";
import { Refusal } from "../office.js";
import { greet, lostLink } from "../session.js";
import { ownRecords, set, state } from "../state.js";
import { say } from "../words.js";
import { goTo } from "./frame.js";
import { row, summaryOf } from "./rows.js";

const MOST_FOUND = 40;
const refreshed = new Set(); // Each campaign is downloaded unasked once in the life of the page.
let isDownloading = false;

export function landingScreen(number) {
  const [head, rows, foot] = [h("div"), h("div"), h("div")];
  const search = h("input", { type: "search", placeholder: say("search"), "aria-label": say("search") });
  const finder = h("form.finder", null, search, h("a.button.primary", { href: `#/${number}/scan` }, say("scan")));
  const [drawHead, drawRows, drawFoot] = [redrawn(head, heading), redrawn(rows, lists), redrawn(foot, upkeep)];

  function update() {
    const campaign = state.campaigns.get(number);
    const once = `${state.account.login} ${number}`;
    if (state.link === "online" && !refreshed.has(once)) {
      refreshed.add(once);
      refresh(number, { isAsked: false });
    }
    finder.hidden = !campaign;
    const { name, downloaded, complete, boats } = campaign ?? {};
    drawHead({ name, downloaded, count: boats?.length, isDownloading, offline: state.offline });
    if (!campaign) return;
    drawRows(number, found(campaign, search.value.trim()), search.value.trim());
    drawFoot({ number, complete, isDownloading, lasting: state.lasting });
  }

  search.oninput = update;
  finder.onsubmit = (event) => {
    event.preventDefault();
    const links = rows.querySelectorAll("a.row");
    if (links.length === 1) location.hash = links[0].hash;
  };
  const again = button("wide", say("download_again"), () => refresh(number, { isAsked: true }));
  return { element: h("div", null, head, finder, rows, again, foot), update };
}

function found(campaign, typed) {
  const entries = [...entriesOf(campaign).values()];
  const shown = typed ? matching(entries, typed) : entries.filter((each) => each.listed || each.record || each.last);
  return shown.slice(0, typed ? MOST_FOUND : undefined).map((entry) => summaryOf(campaign.campaign, entry));
}

function heading({ name, downloaded, count, isDownloading, offline }) {
  if (!name) return note(isDownloading ? "info" : "soon", say(isDownloading ? "downloading" : "connect_first"));
  const readiness = isDownloading ? "downloading" : offline === "ready" ? "ready_offline" : "not_ready_offline";
  return [h("h1", null, name), h("p.quiet", null, say("held", count, downloaded), " ", h("b", null, say(readiness)))];
}

function lists(number, boats, typed) {
  const section = (title, some) =>
    some.length > 0 && [h("h2", null, say(title, some.length)), h("div.rows", null, some.map(row))];
  if (!typed) {
    const [done, toDo] = [boats.filter((boat) => boat.isDone), boats.filter((boat) => !boat.isDone)];
    return [section("to_do", toDo), section("done", done), h("p.quiet", null, say("search_for_unlisted"))];
  }
  const byHand = h("a.button.wide", { href: `#/${number}/typed/${encodeURIComponent(typed)}` }, say("not_here"));
  return [section("found", boats) || note("soon", say("none_found")), byHand];
}

function upkeep({ number, complete, isDownloading, lasting }) {
  return [
    !complete && !isDownloading && note("soon", say("others_incomplete")),
    !lasting && h("p.quiet", null, say("storage_may_go")),
    button("link", say("remove"), () => removeIfSent(number)),
  ];
}

const warn = (words) => set({ message: { words, tone: "bad", at: location.hash } });

async function refresh(number, how) {
  if (isDownloading) return;
  isDownloading = true;
  queueMicrotask(set);
  try {
    const session = await greet();
    if (session) await download(session, number, how);
    else if (state.link === "offline") warn(say("download_failed"));
  } catch (error) {
    if (lostLink(error)) warn(say("download_failed"));
    else if (error instanceof Refusal) warn(error.message);
    else throw error;
  } finally {
    isDownloading = false;
    set();
  }
}

async function removeIfSent(number) {
  if (ownRecords().some((record) => record.campaign === number && record.state !== "sent")) {
    scrollTo(0, 0);
    return warn(say("send_before_removing"));
  }
  if (!confirm(say("remove_sure"))) return;
  goTo("#/");
  await remove(number);
  refreshed.clear();
}
