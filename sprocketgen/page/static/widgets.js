// The elements of each kind of control.

import { button, element, icon } from "./elements.js";
import { heldFor, isBare, shownFor } from "./lengths.js";
import { searchList } from "./search.js";
import { change, field, say, state } from "./state.js";

const LONGEST_TEXT = 400;

/** @param {string} key */
export const idOf = (key) => `control-${key}`;

/** @param {Control} control */
const automaticValue = (control) => state.answer?.automatic?.[control.key];

/**
 * Returns a control's elements. `helpButton` stands beside its label.
 * @param {Control} control
 * @param {HTMLElement | null} helpButton
 * @returns {Widget}
 */
export function widgetFor(control, helpButton) {
  if (control.kind === "button") return pressable(control);
  if (control.kind === "pictures") return pictured(control);
  if (control.kind === "switch") return tickBox(control, helpButton);
  const inner = control.kind === "choice" ? selection(control) : textBox(control);
  const chooser = control.chooser && selection(control.chooser, "chooser");
  const mark = control.mark && element("b", { className: "mark", "aria-hidden": true }, control.mark);
  const label = chooser?.root ?? element("label", { htmlFor: idOf(control.key) }, control.label);
  const note = element("p", { className: "note" });
  const head = element("div", { className: "head" }, mark, label, helpButton);
  return {
    root: element("div", { className: "cell" }, head, inner.root, note),
    update(now) {
      inner.update(now);
      if (now.chooser) chooser?.update(now.chooser);
      note.textContent = now.note ?? "";
    },
  };
}

/** @param {Control} control */
const common = (control) => ({ id: idOf(control.key), "data-key": control.key, "aria-label": control.label });

/**
 * @param {Control} control
 * @returns {Widget}
 */
function pressable(control) {
  let latest = control;

  function press() {
    state.nextControl = latest.leads_to ?? "";
    change(latest.changes ?? {});
  }

  const made = button(control.label, press, "button small");
  made.dataset.key = control.key;
  return {
    root: element("div", { className: "cell" }, made),
    update(now) {
      latest = now;
    },
  };
}

/**
 * @param {Control} control
 * @returns {Widget}
 */
function pictured(control) {
  const choices = control.choices ?? [];
  const inputs = choices.map(({ value }) => {
    const onchange = () => change({ [control.key]: value });
    return element("input", { type: "radio", name: control.key, value, onchange });
  });
  const labels = choices.map(({ label, picture }, index) =>
    element("label", {}, inputs[index], icon(picture ?? ""), label),
  );
  return {
    root: element("div", { className: "cell pictured", role: "radiogroup", "aria-label": control.label }, labels),
    update(now) {
      for (const input of inputs) input.checked = input.value === now.value;
    },
  };
}

/**
 * @param {Control} control
 * @param {HTMLElement | null} helpButton
 * @returns {Widget}
 */
function tickBox(control, helpButton) {
  const input = element("input", { ...common(control), type: "checkbox" });
  input.onchange = () => change({ [control.key]: input.checked ? "yes" : "no" });
  return {
    root: element("div", { className: "cell tick" }, element("label", {}, input, control.label), helpButton),
    update(now) {
      input.checked = (field(now.key) || now.value) === "yes";
    },
  };
}

/**
 * @param {Control} control
 * @returns {Widget}
 */
function selection(control, className = "box") {
  let choices = control.choices ?? [];
  const options = choices.map(({ value, label }) => element("option", { value }, label));
  const select = element("select", common(control), options);
  select.onchange = () => change({ [control.key]: select.value, ...choices[select.selectedIndex].changes });
  return {
    root: element("div", { className }, select),
    update(now) {
      choices = now.choices ?? [];
      const held = field(now.key);
      // The field wins over the server's last word on it, which may be older.
      select.value = choices.some(({ value }) => value === held) && held ? held : (now.value ?? "");
      const isAutomatic = ["", "auto"].includes(select.value) && !now.is_required;
      const chosen = isAutomatic && automaticValue(now);
      options.forEach((option, index) => {
        const text = chosen && option.selected ? say("automatic_is", { value: chosen }) : choices[index].label;
        if (option.text !== text) option.text = text;
      });
      select.classList.toggle("automatic", select.value === "" || Boolean(chosen));
      select.required = Boolean(now.is_required);
    },
  };
}

/**
 * @param {Control} control
 * @returns {Widget}
 */
function textBox(control) {
  const { key, kind } = control;
  const isLength = kind === "length";
  const input = element("input", { ...common(control), maxLength: LONGEST_TEXT });
  const unit = element("i", { "aria-hidden": true }, isLength ? state.settings.units : control.unit);
  const box = element("div", { className: "box" }, input, unit);
  /** @type {string | null} */
  let held = null; // what the field held when the box last agreed with it

  function showUnit() {
    unit.hidden = input.value.trim() !== "" && !isBare(input.value);
  }

  function take() {
    held = isLength ? heldFor(input.value) : input.value;
    showUnit();
    change({ [key]: held }, key);
  }

  input.oninput = take;
  if (kind === "count") input.inputMode = "numeric";
  if (kind === "search") box.append(...searchList(input, control, take));
  else input.onkeydown = (event) => countByArrows(event, input, take);
  return {
    root: box,
    update(now) {
      if (field(key) !== held) {
        held = field(key);
        input.value = isLength ? shownFor(held) : held;
      }
      input.placeholder = automaticValue(now) ?? now.placeholder ?? "";
      input.required = Boolean(now.is_required);
      box.classList.toggle("missing", input.required && !held);
      showUnit();
    },
  };
}

/**
 * Lets the arrow keys count a whole number up and down.
 * @param {KeyboardEvent} event
 * @param {HTMLInputElement} input
 * @param {() => void} take
 */
function countByArrows(event, input, take) {
  const step = { ArrowUp: 1, ArrowDown: -1 }[event.key];
  if (!step || !/^-?\d+$/.test(input.value)) return;
  event.preventDefault();
  input.value = String(Number(input.value) + step);
  take();
}
