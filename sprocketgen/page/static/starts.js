// The first screen: a picture of each job that the page is for.

import { button, element, fill, icon } from "./elements.js";
import { hasNewerLink, openStart } from "./journey.js";
import { say, state } from "./state.js";

const COMMONEST = 8; // so many starts come first, with large pictures

/** @param {[string, Start]} named */
function startButton([name, { title, about, picture }]) {
  const drawn = element("span", { className: "drawn", "aria-hidden": true });
  if (picture) drawn.innerHTML = picture;
  else drawn.append(icon(`start-${name}`));
  const words = element("span", {}, element("b", {}, title), " ", element("span", {}, about));
  return button([drawn, words], () => openStart(name), "start");
}

export function showStarts() {
  const buttons = Object.entries(state.described.starts).map(startButton);
  document.title = "sprocketgen";
  fill(
    "starts",
    hasNewerLink() && element("p", { className: "fault", role: "alert" }, say("newer_link")),
    element("h1", {}, say("what_job")),
    element("div", { className: "commonest" }, buttons.slice(0, COMMONEST)),
    element("h2", {}, say("other_jobs")),
    element("div", { className: "others" }, buttons.slice(COMMONEST)),
  );
}
