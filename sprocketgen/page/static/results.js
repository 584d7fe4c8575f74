// Shows an answer: its title and verdict, what is said of it, its key figures, its tables and its command.

import { button, byId, copyButton, element, fill, row } from "./elements.js";
import { open } from "./journey.js";
import { ask } from "./requests.js";
import { replaceFields, request, say, state } from "./state.js";

const LONGEST_UNBROKEN = 26; // letters in a table's cell
/** @type {Map<string, boolean>} Whether each card that the user has folded or unfolded is open, by its title. */
const cards = new Map();

/**
 * Does what one of an answer's buttons stands for.
 * @param {Action} action
 */
async function act({ form, values, changes }) {
  const { job, answer } = state;
  if (form) return open({ form, values, isBorrowed: job.form !== "identify" });
  const reply = await ask("panel", request({ values: { ...answer?.values, ...changes } }));
  if (state.job === job && answer && reply.fields) replaceFields(reply.fields);
}

/**
 * @param {string} title
 * @param {string} className
 * @param {boolean} isOpen until the user folds or unfolds it
 * @param {HTMLElement} content
 */
function card(title, className, isOpen, content) {
  const summary = element("summary", {}, title);
  const made = element(
    "details",
    { className: `card ${className}`, open: cards.get(title) ?? isOpen },
    summary,
    content,
  );
  summary.addEventListener("click", () => cards.set(title, !made.open));
  return made;
}

/** @param {Table} table */
function tableCard({ title, heading, rows, marks, actions, is_wide: isWide, is_folded: isFolded }) {
  const lines = rows.map(([first, ...others], index) => {
    const mark = marks?.[index] ?? null;
    const action = actions?.[index];
    const cells = others.map((text) =>
      element("td", { className: text.length < LONGEST_UNBROKEN ? "short" : "" }, text),
    );
    const name = element("td", {}, action ? button(first, () => act(action), "link") : first);
    return element("tr", { className: mark === null ? "" : mark ? "holds" : "fails" }, name, cells);
  });
  const headings = heading?.map((text) => (text === title ? element("td") : element("th", { scope: "col" }, text)));
  const table = element("table", {}, headings && element("tr", {}, headings), lines);
  const scroller = element("div", { className: "scroller", tabIndex: 0, role: "group", "aria-label": title }, table);
  return card(title, isWide ? "wide" : "", !isFolded, scroller);
}

/**
 * @param {string[] | undefined} texts
 * @param {string} className
 */
export const paragraphs = (texts, className) => (texts ?? []).map((text) => element("p", { className }, text));

/** @param {Answer} answer */
function adviceOf({ advice = [], remedies, verdict }) {
  return advice.map((text, index) => {
    const remedy = remedies?.[index];
    const className = verdict?.passed === false && (!remedy || index === 0) ? "failure" : "advice";
    return element("p", { className }, element("span", {}, text), remedy && button(remedy.label, () => act(remedy)));
  });
}

/** @param {string[][]} figures */
function keyFigures(figures) {
  const pairs = figures.map(([label, value]) => element("div", {}, element("dt", {}, label), element("dd", {}, value)));
  return [element("h2", {}, say("key_figures")), element("dl", {}, pairs)];
}

/** @param {string} command */
function commandCard(command) {
  // Each word is one piece, so that no line ends in the middle of a flag.
  const pieces = command.split(/( )/).map((word) => (word === " " ? word : element("span", {}, word)));
  const copy = copyButton(say("copy"), say("copied"), () => command);
  return card(say("command"), "wide", false, row(element("code", {}, pieces), copy));
}

/**
 * @param {string} text
 * @param {"passed" | "warned" | "failed" | "waiting"} className
 */
export function showVerdict(text, className) {
  Object.assign(byId("verdict"), { textContent: text, className });
}

/** @param {Answer} answer */
export function showResults(answer) {
  const { title, verdict, figures, warnings, actions = [], tables = [], notes, command } = answer;
  byId("title").textContent = title;
  document.title = `${title} · sprocketgen`;
  const passedAs = warnings?.length || verdict?.is_doubtful ? "warned" : "passed";
  showVerdict(verdict?.text ?? "", verdict?.passed ? passedAs : "failed");
  fill("said", adviceOf(answer), paragraphs(warnings, "warning"));
  fill("figures", figures ? keyFigures(figures) : element("p", { className: "note" }, say("results_here")));
  fill(
    "actions",
    actions.map((action) => button(action.label, () => act(action), action.is_main ? "button main" : "button")),
  );
  fill("tables", tables.map(tableCard));
  fill("notes", paragraphs(notes, ""));
  fill("command", command && commandCard(command));
}
