// Files that the user gives the page: a wheel to check, a parts list, a layout, or chains of their own.

import { showAnswer, showNoAnswer, showRefusal } from "./answers.js";
import { button, byId, element, fileButton, fill, row } from "./elements.js";
import { faultNote } from "./form.js";
import { changeSettings, openForm } from "./journey.js";
import { ask, Channel, lines, offline, upload } from "./requests.js";
import { paragraphs } from "./results.js";
import { form, replaceFields, request, say, state } from "./state.js";
import { showZoomable } from "./zoom.js";

/** @type {Record<string, string>} */
const ACCEPTED = {
  check: ".dxf,.step,.stp,.zip",
  list: ".csv,.tsv,.txt,.xlsx,.xlsm,.xls,.ods",
  layout: ".toml",
  catalog: ".toml",
};

const checks = new Channel();
/** @type {Record<string, {name: string, token: string} | undefined>} The file last given to each form. */
const given = {};
let stopping = new AbortController(); // of the parts list that is being made

/** @type {Refusal | null} Of a field that cannot be read. No file is worked on without it. */
let heldUpBy = null;

export const stopList = () => stopping.abort();

/**
 * @param {string} kind
 * @param {string} label
 */
export const chooseButton = (kind, label, className = "button") =>
  fileButton(label, ACCEPTED[kind], (file) => take(kind, file), className);

/**
 * Hands a file that was dropped anywhere to the form that takes its kind.
 * @param {File} file
 */
export function takeDropped(file) {
  const ending = file.name.slice(file.name.lastIndexOf(".")).toLowerCase();
  const kind = ["list", "layout"].find((name) => ACCEPTED[name].split(",").includes(ending)) ?? "check";
  if (kind !== state.job.form) openForm(kind);
  take(kind, file);
}

/**
 * @param {string} kind
 * @param {File} file
 */
async function take(kind, file) {
  const { job } = state;
  const isTheInput = kind === "check" || kind === "list"; // a layout or a chain file only fills the form in
  if (isTheInput) {
    given[kind] = undefined;
    showWithoutAFile();
  }
  const sent = await upload(kind, file, state.settings.lang);
  const reply = "error" in sent || isTheInput ? sent : await ask("opened", request({ kind, token: sent.token }));
  if (job !== state.job) return;
  if (reply.error) return byId("said").replaceChildren(faultNote({ text: reply.error.text }));
  if (kind === "catalog") return changeSettings({ catalog: reply.catalog });
  if (kind === "layout") return replaceFields((await ask("panel", request({ values: reply.values }))).fields ?? {});
  given[kind] = { name: file.name, token: reply.token };
  return kind === "check" ? checkFile() : makeList();
}

/** Takes away all that was shown of the last file. */
export function showWithoutAFile() {
  stopList();
  showNoAnswer();
  showDropZone();
}

/** @param {HTMLElement[]} buttons that stand before the one that chooses a file */
function showDropZone(...buttons) {
  const kind = state.job.form;
  const href = `template/${state.settings.lang}`;
  const template = kind === "list" && element("a", { className: "button", href, download: "" }, say("template"));
  const choose = chooseButton(kind, say("choose_file"), buttons.length ? "button" : "button main");
  const words = !buttons.length && element("p", {}, say(`drop_${kind}`));
  byId("outline").classList.remove("waiting");
  fill("outline", element("div", { className: "drop" }, words, row(buttons, choose, template)));
}

/**
 * @param {string} name
 * @param {HTMLElement[]} more
 */
function showWaiting(name, ...more) {
  const words = element("p", {}, name);
  const bar = element("progress", { "aria-label": name });
  fill("outline", element("div", { className: "drop" }, words, bar, more));
  return { words, bar };
}

/**
 * Follows a change to the form of a check or of a list.
 * @param {Refusal | null} refusal
 */
export function followSettings(refusal) {
  const wasHeldUp = heldUpBy !== null;
  heldUpBy = refusal;
  if (state.job.form === "check") checkFile();
  else if (refusal) showRefusal(refusal, true);
  else if (wasHeldUp) showNoAnswer();
}

/** Checks the last file again, with the form's values. */
function checkFile() {
  if (heldUpBy) return showRefusal(heldUpBy, true);
  const { job } = state;
  const file = given.check;
  if (!file) return showWithoutAFile();
  showNoAnswer("", file.name);
  if (byId("outline").querySelector("img")) byId("outline").classList.add("waiting");
  else showWaiting(file.name);
  checks.send("check", request({ values: job.values, token: file.token }), (reply, isNewest) => {
    if (job !== state.job || file !== given.check || !isNewest) return;
    byId("outline").classList.remove("waiting");
    if (reply.error) {
      showDropZone();
      return showRefusal(reply.error);
    }
    showAnswer(reply);
    showZoomable(byId("outline"), element("img", { src: reply.image, alt: reply.title }), say("view_outline"));
  });
}

export const listFormats = () => state.settings.formats ?? form().usual_formats;

async function makeList() {
  const file = given.list;
  if (!file) return;
  if (heldUpBy) {
    showDropZone(button(say("make_again"), makeList));
    return showRefusal(heldUpBy);
  }
  stopList();
  const mine = new AbortController();
  stopping = mine;
  const { job } = state;
  showNoAnswer();
  const reply = await madeList(file, mine);
  if (job !== state.job || mine !== stopping || file !== given.list) return;
  const again = button(say("make_again"), makeList);
  if (!reply || "error" in reply) {
    showDropZone(again);
    if (reply) showRefusal(reply.error);
    return;
  }
  const href = `made/${file.token}`;
  showDropZone(element("a", { className: "button main", href, download: "" }, say("download_made")), again);
  showAnswer(reply);
}

/**
 * Shows each row as it is made, and returns the answer at the end; or null, if the list was stopped.
 * @param {{name: string, token: string}} file
 * @param {AbortController} stopper
 * @returns {Promise<Answer | Refused | null>}
 */
async function madeList({ name, token }, stopper) {
  const stop = button(say("stop"), () => stopper.abort());
  const { words, bar } = showWaiting(name, stop);
  const body = request({ values: state.job.values, token, formats: listFormats() });
  try {
    for await (const { progress, result, error } of lines("list", body, stopper.signal)) {
      if (!progress) return result ?? { error };
      Object.assign(bar, { max: progress.total, value: progress.done });
      words.textContent = `${name}: ${progress.done} / ${progress.total}`;
      if (!progress.failed) continue;
      const [number, , , reason] = progress.failed;
      byId("said").append(...paragraphs([`${say("row")} ${number}: ${reason}`], "warning"));
    }
  } catch {
    if (stopper.signal.aborted) return null;
  }
  return offline();
}
