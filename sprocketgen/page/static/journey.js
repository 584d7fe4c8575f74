// Going from job to job. Each is an entry of the browser's history, so Back, Forward and a reload all restore it.

import { linkTo, readLink } from "./address.js";
import { announceVisit, forgetEdits, START, state } from "./state.js";

const PAUSE_MS = 150; // browsers refuse an address that changes more than a few times a second
/** @type {number | undefined} */
let pendingWrite;
let isLinkNewer = false;

/**
 * Returns what was stored under a key. A browser may refuse to store anything, and the page then only forgets.
 * @param {() => Storage} storage
 * @param {string} key
 */
function stored(storage, key) {
  try {
    return JSON.parse(storage().getItem(key) ?? "{}");
  } catch {
    return {};
  }
}

/**
 * @param {() => Storage} storage
 * @param {string} key
 * @param {object} value
 */
function store(storage, key, value) {
  try {
    storage().setItem(key, JSON.stringify(value));
  } catch {
    // See `stored`.
  }
}

/** @type {Record<string, Job>} The user's latest job in each form, the most recent last. */
const latest = stored(() => sessionStorage, "jobs");

/** Opens the job of the present address. */
export function begin() {
  const spoken = navigator.languages.map((tag) => tag.slice(0, 2)).find((tag) => tag === "vi" || tag === "en");
  const preferred = stored(() => localStorage, "preferred");
  Object.assign(state.settings, { lang: spoken ?? "en" }, preferred, readLink(location.hash).settings);
  addEventListener("popstate", arrive);
  addEventListener("pagehide", writeNow);
  arrive();
}

/** Takes up the history's present entry. One that the page did not write is a link, whose settings count too. */
function arrive() {
  clearTimeout(pendingWrite);
  pendingWrite = undefined;
  if (history.state?.form) return show(history.state);
  const link = readLink(location.hash);
  Object.assign(state.settings, link.settings);
  isLinkNewer = link.isNewer;
  if (isLinkNewer) return show({ form: START, view: "outline", fields: {}, values: {} });
  for (const [form, values] of link.values) latest[form] = { form, view: "outline", fields: null, values };
  show(link.job);
}

/** Returns whether the address is a link of a later release, which is left as it is. */
export const hasNewerLink = () => isLinkNewer;

/** @param {Job} job */
function show(job) {
  state.job = structuredClone(job);
  forgetEdits();
  announceVisit();
}

/**
 * Opens a job as a new entry of the history.
 * @param {Partial<Job> & {form: string}} given
 */
export function open(given) {
  writeNow();
  isLinkNewer = false;
  const job = { view: "outline", fields: null, values: {}, ...given };
  history.pushState(job, "", linkTo(job, state.settings));
  show(job);
}

/**
 * Opens a job afresh from one of the starts.
 * @param {string} name
 */
export function openStart(name) {
  const { form, fields } = state.described.starts[name];
  open({ form, fields, start: name });
}

/**
 * Opens a form as the user left it, or else as its first start has it.
 * @param {string} form
 */
export function openForm(form) {
  writeNow();
  const first = Object.values(state.described.starts).find((start) => start.form === form);
  const job = latest[form] ?? { form, fields: first?.fields ?? {} };
  const drives = ["chain", "belt"];
  const isTheOtherDrive = drives.includes(form) && drives.includes(state.job.form) && form !== state.job.form;
  const duty = state.job.fields ?? {};
  // A duty that is still empty replaces nothing.
  const hasDuty = ["power", "horsepower", "torque", "speed"].some((key) => duty[key]);
  open(isTheOtherDrive && hasDuty ? { ...job, duty } : job);
}

/**
 * Opens the form of a tab that the user last had open.
 * @param {string} tab
 */
export function openTab(tab) {
  const forms = Object.keys(state.described.forms).filter((name) => state.described.forms[name].tab === tab);
  writeNow();
  openForm(Object.keys(latest).findLast((name) => forms.includes(name)) ?? forms[0] ?? START);
}

/**
 * Changes what holds for every job. The language and the units are remembered for the next visit.
 * @param {Partial<Settings>} changes
 */
export function changeSettings(changes) {
  Object.assign(state.settings, changes);
  const { lang, units } = changes;
  store(() => localStorage, "preferred", { ...stored(() => localStorage, "preferred"), ...defined({ lang, units }) });
  announceVisit();
}

/** @param {object} values */
const defined = (values) => Object.fromEntries(Object.entries(values).filter(([, value]) => value));

/** Writes the job into the address, after a short pause. */
export function writeSoon() {
  pendingWrite ??= setTimeout(writeNow, PAUSE_MS);
}

export function writeNow() {
  clearTimeout(pendingWrite);
  pendingWrite = undefined;
  if (isLinkNewer) return;
  const { job } = state;
  history.replaceState(job, "", linkTo(job, state.settings));
  if (job.isBorrowed || job.form === START) return;
  delete latest[job.form];
  latest[job.form] = structuredClone(job);
  store(() => sessionStorage, "jobs", latest);
}
