// Taking a campaign onto the phone, and off it again. Neither touches work that has not been sent.

import { today } from "./clock.js";
import { askToKeepStorage } from "./installing.js";
import { get } from "./office.js";
import { keepConflicts } from "./receipts.js";
import { ownRecords, state, stored } from "./state.js";
import { write } from "./store.js";

// The listed boats are stored first, so that a poor link leaves the surveyor with those at least.
// The other vessels are many, so unless the surveyor asks they are fetched once a day.
export async function download(session, number, { isAsked }) {
  askToKeepStorage();
  const waiting = ownRecords().filter((record) => record.campaign === number && record.state === "conflict");
  const { conflicts, ...fresh } = await get(session, `campaigns/${number}`);
  const held = state.campaigns.get(number);
  const campaign = { others: [], complete: false, ...held, ...fresh, login: session.login, downloaded: today() };
  campaign.checklists = { ...held?.checklists, ...fresh.checklists };
  await keep(campaign);
  await keepConflicts(session, number, conflicts, waiting);
  if (isAsked || campaign.othersDownloaded !== today()) await downloadOthers(session, campaign);
}

async function downloadOthers(session, campaign) {
  campaign.others = [];
  for (let page = 1; page; ) {
    const more = await get(session, `campaigns/${campaign.campaign}/vessels`, { page });
    campaign.others.push(...more.boats);
    Object.assign(campaign.checklists, more.checklists);
    campaign.complete = more.complete;
    page = more.next;
  }
  await keep({ ...campaign, othersDownloaded: today() });
}

async function keep(campaign) {
  await write(({ campaigns }) => campaigns.put(campaign));
  await stored();
}

export async function remove(number) {
  const sent = ownRecords().filter((record) => record.campaign === number && record.state === "sent");
  await write(({ campaigns, records }) => {
    campaigns.delete([state.account.login, number]);
    sent.forEach((record) => records.delete(record.id));
  });
  await stored();
}
