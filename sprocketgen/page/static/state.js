// What the page holds, and the changes to it. Those who change it announce that, and page.js follows.

export const START = "start"; // stands for the list of jobs, in place of a form's name

export const state = {
  /** @type {Settings} */
  settings: { lang: "en", units: "mm", catalog: null, formats: null },
  /** @type {Job} */
  job: { form: START, view: "outline", fields: {}, values: {} },
  /** @type {Description} */
  described: { forms: {}, starts: {}, words: {} },
  /** @type {Record<string, Listed[]>} */
  lists: {},
  /** @type {Answer | null} The answer on the screen, while it is that of the fields. */
  answer: null,
  /** The key of a control that is to get the cursor as soon as it is shown. */
  nextControl: "",
};

/** @typedef {{key: string, isTyped: boolean}} Edit */

const listeners = { visit: () => {}, edit: (/** @type {Edit} */ _edit) => {} };

/**
 * Names what follows a change of the job or the settings, and what follows a change of the fields.
 * @param {typeof listeners} given
 */
export const follow = (given) => Object.assign(listeners, given);
export const announceVisit = () => listeners.visit();

/**
 * Returns some of the page's words, with each {name} in them replaced.
 * @param {string} key
 * @param {Fields} values
 */
export const say = (key, values = {}) => state.described.words[key].replace(/\{(\w+)\}/g, (_, name) => values[name]);

export const form = () => state.described.forms[state.job.form];

/** @param {string} key */
export const field = (key) => state.job.fields?.[key] ?? "";

/** Returns the start that the job came from, or else the first one of its form. */
export function startOf(job = state.job) {
  const { starts } = state.described;
  const [first] = Object.values(starts).filter((start) => start.form === job.form);
  return starts[job.start ?? ""] ?? first;
}

/**
 * Returns what every request about the job holds, and more.
 * @param {object} more
 */
export function request(more) {
  const { lang, units, catalog } = state.settings;
  return { form: state.job.form, lang, units, catalog, ...more };
}

const MOST_UNDONE = 200;
/** @type {{undo: Fields[], redo: Fields[], lastRun: string}} */
const edits = { undo: [], redo: [], lastRun: "" };

/**
 * Changes some fields. A run of changes with the same name, such as the typing in one field, is undone as one.
 * @param {Fields} changes
 */
export function change(changes, run = "") {
  const fields = Object.entries({ ...state.job.fields, ...changes }).filter(([, text]) => text);
  if (!run || run !== edits.lastRun) remember();
  edits.lastRun = run;
  state.job.fields = Object.fromEntries(fields);
  listeners.edit({ key: Object.keys(changes)[0] ?? "", isTyped: Boolean(run) });
}

/** @param {Fields} fields */
export function replaceFields(fields) {
  remember();
  restore(fields);
}

function remember() {
  edits.undo = [...edits.undo.slice(-MOST_UNDONE), state.job.fields ?? {}];
  edits.redo = [];
}

/** @param {Fields} fields */
function restore(fields) {
  edits.lastRun = "";
  state.job.fields = fields;
  listeners.edit({ key: "", isTyped: false });
}

/** @param {"undo" | "redo"} way */
export const canStep = (way) => edits[way].length > 0;

/** @param {"undo" | "redo"} way */
export function step(way) {
  const fields = edits[way].pop();
  if (!fields) return;
  edits[way === "undo" ? "redo" : "undo"].push(state.job.fields ?? {});
  restore(fields);
}

export function forgetEdits() {
  Object.assign(edits, { undo: [], redo: [], lastRun: "" });
}
