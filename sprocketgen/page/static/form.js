// Lays out the controls that the server describes, with each one's help and any refusal under its own row.

import { button, byId, byKey, element, keepingFocus, reconcile } from "./elements.js";
import { change, field, say } from "./state.js";
import { idOf, widgetFor } from "./widgets.js";

const WHOLE_ROW = 6;
const HALF_ROW = 3;

/** @type {(Control | Section)[]} */
let items = [];
/** @type {{key: string, note: HTMLElement} | null} */
let fault = null;
/** @type {Map<string, Widget & {look: string, help: HTMLElement | null}>} */
const widgets = new Map();
/** @type {Map<string, {root: HTMLElement, title: HTMLElement, body: HTMLElement}>} */
const frames = new Map();
/** @type {Map<string, boolean>} Whether each fold that has been opened or shut is open. */
const folds = new Map();

/** Forgets the elements, whose words and units may have changed. */
export function emptyForm() {
  items = [];
  fault = null;
  widgets.clear();
  frames.clear();
  byId("controls").replaceChildren();
}

/**
 * Shuts every fold but one.
 * @param {string} key
 */
export function unfoldOnly(key) {
  folds.clear();
  folds.set(key, true);
}

/** Shows some controls, or the same ones again with what their fields now hold. */
export function showControls(given = items) {
  items = given;
  keepingFocus(() => reconcile(byId("controls"), elementsOf(items)));
}

/**
 * Returns the elements of some items. Help and a refusal follow the row that their control is in.
 * @param {(Control | Section)[]} shown
 */
function elementsOf(shown) {
  /** @type {HTMLElement[]} */
  const elements = [];
  /** @type {HTMLElement[]} */
  let underRow = [];
  let filled = 0;
  for (const item of shown) {
    const width = item.kind === "section" ? WHOLE_ROW : (item.width ?? HALF_ROW);
    if (filled + width > WHOLE_ROW) {
      elements.push(...underRow);
      underRow = [];
      filled = 0;
    }
    filled += width;
    if (item.kind === "section") {
      elements.push(sectionElement(item));
      continue;
    }
    const widget = updatedWidget(item);
    widget.root.classList.toggle("whole", width === WHOLE_ROW);
    elements.push(widget.root);
    if (widget.help) underRow.push(widget.help);
    if (fault?.key === item.key) underRow.push(fault.note);
  }
  return [...elements, ...underRow];
}

/** @param {Control} control */
function updatedWidget(control) {
  const { kind, key, label, help, choices } = control;
  const look = JSON.stringify([kind, label, help, choices?.map((choice) => choice.label)]);
  let widget = widgets.get(key);
  if (widget?.look !== look) {
    const paragraph = help ? element("p", { className: "help", id: `${idOf(key)}-help`, hidden: true }, help) : null;
    widget = { ...widgetFor(control, paragraph && helpButton(paragraph)), look, help: paragraph };
    widgets.set(key, widget);
  }
  widget.update(control);
  const isWrong = fault?.key === key;
  const input = widget.root.querySelector(`[data-key="${CSS.escape(key)}"]`);
  widget.root.classList.toggle("wrong", isWrong);
  if (kind !== "button") input?.setAttribute("aria-invalid", String(isWrong));
  input?.setAttribute("aria-describedby", [isWrong && "fault", widget.help?.id].filter(Boolean).join(" "));
  return widget;
}

/** @param {HTMLElement} paragraph */
function helpButton(paragraph) {
  /** @param {HTMLButtonElement} pressed */
  function toggle(pressed) {
    paragraph.hidden = !paragraph.hidden;
    pressed.ariaExpanded = String(!paragraph.hidden);
  }
  // Tab goes from box to box. A screen reader has the same help as the box's description.
  const properties = { tabIndex: -1, title: paragraph.textContent, ariaLabel: say("help_on"), ariaExpanded: "false" };
  return Object.assign(button("?", toggle, "asking"), properties);
}

/** @param {Section} section */
function sectionElement(section) {
  const frame = frames.get(section.key + section.is_fold) ?? newFrame(section);
  const used = section.is_fold ? controlsIn(section).filter(({ key }) => field(key)).length : 0;
  frame.title.replaceChildren(section.title, used ? element("b", {}, String(used)) : "");
  frame.title.hidden = !section.title;
  frame.root.classList.toggle("titled", Boolean(section.title));
  if (frame.root instanceof HTMLDetailsElement) {
    if (section.is_open && !folds.has(section.key)) folds.set(section.key, true);
    frame.root.open = folds.get(section.key) ?? false;
    // A shut fold is filled only when it is opened: a layout of twenty wheels has over a thousand controls.
    reconcile(frame.body, frame.root.open ? elementsOf(section.items) : []);
  } else {
    reconcile(frame.body, elementsOf(section.items));
  }
  return frame.root;
}

/** @param {Section} section */
function newFrame({ key, is_fold: isFold }) {
  const title = element(isFold ? "summary" : "legend");
  const body = element("div", { className: "controls" });
  const frame = { root: element(isFold ? "details" : "fieldset", {}, title, body), title, body };
  if (isFold) {
    title.onclick = (event) => {
      event.preventDefault();
      folds.set(key, !folds.get(key));
      showControls();
    };
  }
  frames.set(key + isFold, frame);
  return frame;
}

/**
 * @param {Control | Section} item
 * @returns {Control[]}
 */
const controlsIn = (item) => (item.kind === "section" ? item.items.flatMap(controlsIn) : [item]);

/** @param {string} key */
export const controlFor = (key) => items.flatMap(controlsIn).find((control) => control.key === key);

/**
 * Opens each fold that hides a control.
 * @param {string} key
 */
function unfoldTo(key, within = items) {
  for (const item of within) {
    if (item.kind !== "section" || !controlsIn(item).some((control) => control.key === key)) continue;
    if (item.is_fold) folds.set(item.key, true);
    unfoldTo(key, item.items);
  }
}

/**
 * Brings a control into sight, and gives it the focus.
 * @param {string} key
 */
export function goTo(key) {
  unfoldTo(key);
  showControls();
  byKey(key)?.scrollIntoView({ block: "center" });
  byKey(key)?.focus({ preventScroll: true });
}

/**
 * Returns a refusal's words, with a button for each of its fixes.
 * @param {Refusal} refusal
 */
export function faultNote({ text, fixes = [] }) {
  const buttons = fixes.map(({ label, fields }) => button(label, () => change(fields ?? {})));
  return element("div", { className: "fault", id: "fault", role: "alert" }, element("p", {}, text), buttons);
}

/**
 * Shows a refusal under its control, or takes it away. Returns whether there is such a control.
 * @param {Refusal | null} refusal
 */
export function showFault(refusal) {
  const key = refusal?.field;
  fault = refusal && key && controlFor(key) ? { key, note: faultNote(refusal) } : null;
  if (fault) unfoldTo(fault.key);
  showControls();
  return fault !== null;
}
