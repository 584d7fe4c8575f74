// The bar at the top: the tabs, the link, the manual, the units and the language.

import { button, byId, copyButton, element, fill, keepingFocus, switcher } from "./elements.js";
import { changeSettings, openTab, writeNow } from "./journey.js";
import { form, START, say, state } from "./state.js";

const UNITS = [
  ["mm", "mm"],
  ["in", "inch"],
];
const LANGUAGES = [
  ["en", "EN"],
  ["vi", "VI"],
];

/** @param {() => Promise<void>} settled resolves once the job's values are those of its fields */
export function showHeader(settled) {
  const { lang, units } = state.settings;
  const tabs = [START, ...new Set(Object.values(state.described.forms).map(({ tab }) => tab))];

  async function link() {
    await settled();
    writeNow();
    return location.href;
  }

  const href = lang === "vi" ? "manual/page.vi.md" : "manual/page.md";
  byId("tabs").setAttribute("aria-label", say("tabs"));
  keepingFocus(() => {
    fill("tabs", tabs.map(tabButton));
    fill(
      "settings",
      copyButton(say("copy_link"), say("copied"), link, "plain"),
      element("a", { className: "plain", href, target: "_blank" }, say("manual")),
      switcher(say("units"), UNITS, units, (chosen) => changeSettings({ units: chosen })),
      switcher(say("language"), LANGUAGES, lang, (chosen) => changeSettings({ lang: chosen })),
    );
  });
  byId("tabs").querySelector("[aria-current=page]")?.scrollIntoView({ block: "nearest", inline: "nearest" });
}

/** @param {string} tab */
function tabButton(tab) {
  const made = button(say(`tab_${tab}`), () => openTab(tab), "");
  made.dataset.key = `tab:${tab}`;
  if (tab === (form()?.tab ?? START)) made.setAttribute("aria-current", "page");
  return made;
}
