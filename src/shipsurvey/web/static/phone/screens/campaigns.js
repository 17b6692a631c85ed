// The first screen: the campaigns on this phone, and those that can be downloaded.

import { button, h, note, redrawn } from "../dom.js";
import { state, stored } from "../state.js";
import { write } from "../store.js";
import { say } from "../words.js";

export function campaignsScreen() {
  const element = h("div");
  const draw = redrawn(element, contents);
  const update = () => {
    const held = [...state.campaigns.values()].map((each) => summary(each, true));
    const offered = (state.account?.campaigns ?? []).filter((each) => !state.campaigns.has(each.campaign));
    draw([...held, ...offered.map((each) => summary(each, false))], state.link, state.installer !== null);
  };
  return { element, update };
}

const summary = ({ campaign, name, place, first_day }, isHeld) => ({ campaign, name, place, first_day, isHeld });

function contents(campaigns, link, mayInstall) {
  const isInstalled = matchMedia("(display-mode: standalone)").matches;
  return [
    h("h1", null, say("campaigns")),
    h("div.rows", null, campaigns.map(row)),
    campaigns.length === 0 && link === "online" && note("info", say("no_campaigns")),
    campaigns.length === 0 && link === "offline" && note("soon", say("connect_first")),
    !isInstalled && h("p.quiet", null, say("how_to_install")),
    !isInstalled && mayInstall && button("wide", say("install"), () => state.installer.prompt()),
    h(
      "div.pair",
      null,
      h("a.button", { href: "/" }, say("ordinary_pages")),
      button("plain", say("other_language"), swap),
    ),
  ];
}

function row({ campaign, name, place, first_day, isHeld }) {
  const about = h("span", null, h("b", null, name), h("small", null, `${place} · ${first_day}`));
  const badge = isHeld ? h("span.pill.good", null, say("downloaded")) : h("span.pill", null, say("download"));
  return h("a.row", { href: `#/${campaign}` }, about, badge);
}

async function swap() {
  await write(({ settings }) => settings.put(state.lang === "zh" ? "en" : "zh", "lang"));
  await stored();
}
