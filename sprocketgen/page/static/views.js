// The picture in its several views: the outline, the solid, the drawing and the report.

import { makeMovable } from "./dragging.js";
import { byId, element, fill, keepingFocus, switcher } from "./elements.js";
import { writeSoon } from "./journey.js";
import { Channel } from "./requests.js";
import { form, request, say, state } from "./state.js";
import { showZoomable } from "./zoom.js";

const VIEWS = ["outline", "solid", "sheet", "report"];
const channel = new Channel();
/** @type {Promise<(stl: ArrayBuffer) => void> | undefined} Resolves once the 3D view has first been opened. */
let showSolid;

/** Shows the job's view, and the buttons for the others. A form with no answer has only its outline. */
export function showViews() {
  const { views } = form();
  if (!views.includes(state.job.view)) state.job.view = "outline";
  const offered = state.answer && !state.answer.has_no_files ? views : [];
  const shown = offered.includes(state.job.view) ? state.job.view : "outline";
  const choices = offered.map((view) => [view, say(`view_${view}`)]);
  keepingFocus(() => fill("views", offered.length > 1 && switcher(say("views"), choices, shown, choose)));
  for (const view of VIEWS) byId(view).hidden = view !== shown;
  byId("job").dataset.view = shown;
}

/** @param {string} view */
function choose(view) {
  state.job.view = view;
  writeSoon();
  showViews();
  refreshView();
}

export function emptyViews() {
  for (const view of VIEWS) {
    delete byId(view).dataset.shows;
    if (view !== "solid") fill(view);
  }
  byId("outline").classList.remove("waiting");
  Object.assign(byId("solid"), { tabIndex: 0, role: "img", ariaLabel: say("turn_it") });
}

/**
 * Shows the server's own SVG, which holds none of the user's words.
 * @param {Drawn} drawn
 * @param {string} label
 */
export function showOutline({ picture = "", handles }, label) {
  keepingFocus(() => {
    byId("outline").innerHTML = picture;
    const svg = byId("outline").querySelector("svg");
    svg?.setAttribute("role", "img");
    svg?.setAttribute("aria-label", label);
    if (svg && handles) makeMovable(svg, handles);
  });
}

/** Asks for the view that is shown, unless that is the outline, which comes with each answer. */
export function refreshView() {
  const { answer } = state;
  const { view } = state.job;
  if (!answer || view === "outline" || byId(view).hidden) return;
  const holder = byId(view);
  holder.classList.add("waiting");
  channel.send(view === "solid" ? "mesh" : view, request({ values: answer.values }), async ({ bytes, error }) => {
    if (answer !== state.answer) return;
    if (error) fill(view, element("p", { className: "drop" }, error.text));
    else if (view === "solid") await showInThreeDimensions(bytes);
    else if (view === "sheet") showSheet(new TextDecoder().decode(bytes));
    else showReport(new TextDecoder().decode(bytes));
    if (error && view === "solid") showSolid = undefined; // its canvas has just been replaced
    holder.classList.remove("waiting");
    holder.dataset.shows = JSON.stringify(answer.values);
  });
}

/** @param {string} svg whose text the server has escaped */
function showSheet(svg) {
  const sheet = element("div", { innerHTML: svg }).querySelector("svg");
  if (sheet) showZoomable(byId("sheet"), sheet, say("view_sheet"));
}

/** @param {string} html */
function showReport(html) {
  const frame = element("iframe", { title: say("view_report") });
  frame.setAttribute("sandbox", "");
  frame.srcdoc = html;
  fill("report", frame);
}

/** @param {ArrayBuffer} stl */
async function showInThreeDimensions(stl) {
  try {
    showSolid ??= import("./solid.js").then(({ viewerIn }) => viewerIn(byId("solid")));
    (await showSolid)(stl);
  } catch {
    fill("solid", element("p", { className: "drop" }, say("no_webgl")));
  }
}
