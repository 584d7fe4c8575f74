// Ties the page together: it builds the page for each job, and follows each change to the job's fields.

import { askForAnswer, showNoAnswer, showRefusal } from "./answers.js";
import { showDownloads } from "./downloads.js";
import { byId, fill } from "./elements.js";
import { followSettings, showWithoutAFile, stopList, takeDropped } from "./files.js";
import { emptyForm, goTo, showControls, unfoldOnly } from "./form.js";
import { showHeader } from "./header.js";
import { begin, writeSoon } from "./journey.js";
import { ask, Channel, offline } from "./requests.js";
import { showStarts } from "./starts.js";
import { follow, request, START, startOf, state } from "./state.js";
import { allowSaving, onShortcut, showFileButtons, showTools } from "./tools.js";
import { emptyViews } from "./views.js";

const panels = new Channel();
let visit = 0; // counts the jobs and settings that have been shown, so that a late reply to one is dropped
/** @type {Job | null} */
let shownJob = null;
let describedIn = ""; // the language of the forms and the words

/** Builds the page for the job and the settings. */
async function showJob() {
  visit += 1;
  const thisVisit = visit;
  const { job, settings } = state;
  stopList();
  if (!(await describe(settings.lang)) || thisVisit !== visit) return;
  if (!Object.hasOwn(state.described.forms, job.form)) job.form = START;
  showHeader(() => panels.settled());
  byId("starts").hidden = job.form !== START;
  byId("job").hidden = job.form === START;
  writeSoon();
  if (job.form === START) return showStarts();
  showFrame(job);
  const [lists, panel] = await Promise.all([ask("names", request({})), ask("panel", openingRequest(job))]);
  if (thisVisit !== visit) return;
  state.lists = lists;
  if (panel.error) return showRefusal(panel.error);
  job.fields = panel.fields;
  delete job.duty;
  showPanel(panel);
  if (!worksOnAFile()) askForAnswer({ key: "", isTyped: false });
}

/**
 * Takes up the forms and the words of a language. Returns false if the server does not answer.
 * @param {string} lang
 */
async function describe(lang) {
  if (describedIn === lang) return true;
  try {
    state.described = await (await fetch(`description/${lang}`)).json();
  } catch {
    if (shownJob) showRefusal(offline().error);
    return false;
  }
  describedIn = lang;
  document.documentElement.lang = lang;
  return true;
}

/**
 * Shows all that a job has before its controls and its answer arrive.
 * @param {Job} job
 */
function showFrame(job) {
  byId("job").dataset.form = job.form;
  if (job !== shownJob) {
    unfoldOnly(job.start ? startOf().unfolded : "");
    for (const scroller of [byId("form"), byId("answer"), document.documentElement]) scroller.scrollTo(0, 0);
  }
  shownJob = job;
  emptyForm();
  emptyViews();
  showNoAnswer();
  showTools();
  showFileButtons();
  showDownloads();
  if (worksOnAFile()) showWithoutAFile();
  else fill("outline");
}

/** @param {Job} job */
function openingRequest({ fields, values, duty }) {
  if (fields) return request({ fields, duty });
  // A link with no values of its own opens as the form's first start does.
  return Object.keys(values).length ? request({ values, duty }) : request({ fields: startOf().fields, duty });
}

const worksOnAFile = () => ["check", "list"].includes(state.job.form);

/** @param {PanelReply} panel */
function showPanel({ sections, values, is_complete: isComplete, refusal }) {
  state.job.values = values;
  showControls(sections);
  if (state.nextControl) goTo(state.nextControl);
  state.nextControl = "";
  allowSaving(isComplete);
  writeSoon();
  if (worksOnAFile()) followSettings(refusal ?? null);
}

/** @param {import("./state.js").Edit} edit */
function followEdit(edit) {
  const thisVisit = visit;
  if (!worksOnAFile()) askForAnswer(edit);
  panels.send("panel", request({ fields: state.job.fields }), (reply, isNewest) => {
    if (thisVisit === visit && isNewest && !reply.error) showPanel(reply);
  });
  showTools();
  writeSoon();
}

/** @param {DragEvent} event */
function onDrag(event) {
  if (!event.dataTransfer?.types.includes("Files")) return;
  event.preventDefault();
  document.body.classList.toggle("dragging", event.type === "dragover");
  const [file] = event.dataTransfer.files;
  if (event.type === "drop" && file) takeDropped(file);
}

byId("form").onsubmit = (event) => event.preventDefault();
addEventListener("keydown", onShortcut);
addEventListener("dragover", onDrag);
addEventListener("dragleave", onDrag);
addEventListener("drop", onDrag);
follow({ visit: showJob, edit: followEdit });
begin();
