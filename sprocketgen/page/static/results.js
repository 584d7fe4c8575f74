// Shows an answer: its title, what is said of it, its tables and its command.

import { button, byId, element, row } from "./elements.js";

const shut = new Map(); // the tables that the user has folded or unfolded, by title

function tableOf({ title, heading, rows, marks, actions, is_wide: isWide, is_folded: isFolded }, act) {
  const lines = rows.map((cells, index) => {
    const mark = { true: "holds", false: "fails" }[marks?.[index]] ?? "";
    const first = actions ? button(cells[0], () => act(actions[index]), "") : cells[0];
    const made = [first, ...cells.slice(1)].map((cell) => element("td", { className: cell.length < 26 ? "short" : "" }, cell));
    made.at(-1).classList.add("verdict");
    return element("tr", { className: mark }, made);
  });
  const head = heading && element("tr", {}, heading.map((text) => element("th", { scope: "col" }, text === title ? "" : text)));
  const summary = element("summary", { onclick: () => shut.set(title, card.open) }, title);
  const card = element("details", { className: isWide ? "card wide" : "card", open: !(shut.get(title) ?? isFolded) }, summary, element("table", {}, head, lines));
  return card;
}

export const paragraphs = (texts, className) => (texts ?? []).map((text) => element("p", { className }, text));

export function showResults(answer, words, act) {
  byId("title").textContent = answer.title ?? "";
  byId("verdict").textContent = answer.verdict?.text ?? "";
  byId("verdict").className = answer.verdict?.passed ? "" : "failed";
  byId("said").replaceChildren(...paragraphs(answer.advice, "advice"), ...paragraphs(answer.warnings, "warning"));
  const actions = (answer.actions ?? []).map((action) => button(action.label, () => act(action)));
  byId("actions").replaceChildren(...(actions.length ? [row(actions)] : []));
  byId("tables").replaceChildren(...(answer.tables ?? []).map((table) => tableOf(table, act)));
  byId("notes").replaceChildren(...paragraphs(answer.notes, ""));
  const copy = button(words.copy, async () => {
    await navigator.clipboard.writeText(answer.command);
    copy.textContent = words.copied;
  });
  // Each word is one piece, so that no line ends in the middle of a flag.
  const pieces = (answer.command ?? "").split(/( )/).map((word) => (word === " " ? word : element("span", {}, word)));
  const command = element("code", { "aria-label": words.command }, pieces);
  byId("command").replaceChildren(...(answer.command ? [row(command, copy)] : []));
}
