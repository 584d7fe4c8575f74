// The downloads, named by what they are for. They are always those of the answer that is on the screen.

import { answered } from "./answers.js";
import { button, byId, element, fill } from "./elements.js";
import { download } from "./requests.js";
import { paragraphs } from "./results.js";
import { form, request, say, state } from "./state.js";

/**
 * Saves what a route makes, and adds anything that it says to what is said of the answer.
 * @param {string} path
 * @param {object} body
 * @param {HTMLButtonElement} pressed
 */
export async function save(path, body, pressed) {
  if (pressed.ariaBusy === "true") return;
  const { job } = state;
  pressed.ariaBusy = "true";
  const reply = await download(path, request(body));
  pressed.ariaBusy = "false";
  if (job !== state.job) return;
  const said = byId("said");
  const texts = "error" in reply ? [reply.error.text] : reply.warnings;
  const unsaid = texts.filter((text) => !said.textContent?.includes(text));
  said.prepend(...paragraphs(unsaid, "error" in reply ? "failure" : "warning"));
}

/**
 * @param {string} label
 * @param {string} ending
 * @param {string[]} formats
 */
function downloadButton(label, ending, formats, className = "button") {
  /** @param {HTMLButtonElement} pressed */
  async function press(pressed) {
    await answered();
    if (state.answer && !state.answer.has_no_files)
      await save("files", { values: state.answer.values, formats }, pressed);
  }
  return button([element("span", {}, label), " ", element("small", {}, ending)], press, className);
}

/**
 * Returns a button for a purpose's usual format, and a small one for any other.
 * @param {[string, string[]]} purpose
 */
function purposeRow([purpose, [usual, ...others]]) {
  const label = say(`purpose_${purpose}`);
  const smallOnes = others.map((format) => {
    const made = downloadButton("", say(`format_${format}`), [format], "button other");
    return Object.assign(made, { ariaLabel: `${label} ${say(`format_${format}`)}` });
  });
  return element("div", { className: "purpose" }, downloadButton(label, say(`format_${usual}`), [usual]), smallOnes);
}

/** The purposes that the buttons on the screen are for. */
let shown = "";

/** Shows other buttons if the answer's files serve other purposes, as a toothed pulley's do. */
export function updateDownloads() {
  if (state.answer && JSON.stringify(state.answer.purposes ?? form().purposes) !== shown) showDownloads();
}

export function showDownloads() {
  const offered = state.answer?.purposes ?? form().purposes;
  const purposes = Object.entries(offered);
  shown = JSON.stringify(offered);
  if (!purposes.length || state.job.form === "list") return fill("downloads");
  const all = downloadButton(say("download_all"), "ZIP", form().usual_formats, "button main");
  const rows = [...purposes.map(purposeRow), element("div", { className: "purpose" }, all)];
  fill("downloads", element("h2", {}, say("downloads")), rows);
}
