// Keeping what the office says became of a record.

import { typedBoat, withItems } from "./boats.js";
import { blank, dropPhotos, move } from "./records.js";
import { state, stored } from "./state.js";
import { write } from "./store.js";

// The office holds the whole record from here on, in conflict or not, so its photos can leave the phone.
export function keepReceipt(id, { record: _, now, ...receipt }) {
  return move(id, ["sending", "conflict"], async (record, stores) => {
    Object.assign(record, { receipt, state: receipt.state === "conflict" ? "conflict" : "sent", error: null });
    const boat = now?.boats[0];
    if (boat && record.boat.vessel_id) record.boat = withItems(boat, now.checklists);
    await dropPhotos(record, stores);
  });
}

// A conflict may have come from the surveyor's other phone, or have been settled at the office.
export async function keepConflicts(session, number, receipts, waitingBefore) {
  for (const receipt of receipts) {
    if (!state.records.has(receipt.id)) await adopt(session, number, receipt);
    await keepReceipt(receipt.id, receipt);
  }
  for (const { id } of waitingBefore.filter((record) => !receipts.some((receipt) => receipt.id === record.id))) {
    await move(id, ["conflict"], (record) => Object.assign(record, { state: "sent", receipt: null }));
  }
}

async function adopt(session, number, receipt) {
  const { registration_no, name, vessel_id, day, verdict } = receipt.record;
  const boat = { ...typedBoat(registration_no, name), vessel_id };
  const known = { id: receipt.id, login: session.login, state: "conflict", typedDay: day, verdict, receipt };
  await write(({ records }) => records.put({ ...blank(number, boat), ...known }));
  await stored(receipt.id);
}
