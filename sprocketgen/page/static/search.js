// A list under a text box, which narrows as the user types. Any other name may still be typed.

import { button, element } from "./elements.js";
import { clamped } from "./numbers.js";
import { say, state } from "./state.js";

/** @param {string} text */
const squeezed = (text) => text.toLowerCase().replaceAll(",", ".").replace(/[#\s]/g, "");

/**
 * Returns how well a line matches what was typed: 0 by a whole name, 1 by a name's start, 2 by any part of it, or else -1.
 * @param {Listed} listed
 * @param {string} typed
 */
function rank(listed, typed) {
  const names = [listed.value, ...listed.search.split(" ")].map(squeezed);
  if (names.includes(typed)) return 0;
  if (names.some((name) => name.startsWith(typed))) return 1;
  return [...names, squeezed(listed.detail), squeezed(listed.group)].some((name) => name.includes(typed)) ? 2 : -1;
}

/**
 * Returns the lines to show, the best matches first. Among equals, the job's own group comes first.
 * @param {Listed[]} list
 * @param {string} typed
 */
function matching(list, typed) {
  const first = state.described.starts[state.job.start ?? ""]?.first_group;
  const ordered = [...list.filter(({ group }) => group === first), ...list.filter(({ group }) => group !== first)];
  return typed ? [0, 1, 2].flatMap((wanted) => ordered.filter((listed) => rank(listed, typed) === wanted)) : ordered;
}

/**
 * Makes a text box a combobox, and returns the elements to put after it.
 * @param {HTMLInputElement} input
 * @param {Control} control
 * @param {() => void} take called when a name has been put into the box
 */
export function searchList(input, control, take) {
  const listBox = element("div", { className: "list", id: `${input.id}-list`, role: "listbox", hidden: true });
  /** @type {HTMLElement[]} */
  let options = [];
  let active = -1;

  /** @param {string} typed */
  function show(typed) {
    const lines = matching(state.lists[control.list ?? ""] ?? [], squeezed(typed));
    if (!lines.length) return close();
    options = lines.map((listed, index) => optionFor(listed, `${listBox.id}-${index}`, pick));
    const headed = lines.flatMap(({ group }, index) => {
      const startsAGroup = group && group !== lines[index - 1]?.group;
      return [startsAGroup && element("div", { className: "group", "aria-hidden": true }, group), options[index]];
    });
    listBox.replaceChildren(...headed.filter((line) => line instanceof Element));
    listBox.hidden = false;
    listBox.scrollTop = 0;
    input.setAttribute("aria-expanded", "true");
    activate(typed ? -1 : lines.findIndex(({ value }) => value === input.value));
  }

  function close() {
    listBox.hidden = true;
    listBox.replaceChildren();
    options = [];
    input.setAttribute("aria-expanded", "false");
    activate(-1);
  }

  /** @param {number} index */
  function activate(index) {
    options[active]?.setAttribute("aria-selected", "false");
    active = index;
    const option = options[active];
    if (!option) return input.removeAttribute("aria-activedescendant");
    option.setAttribute("aria-selected", "true");
    option.scrollIntoView({ block: "nearest" });
    input.setAttribute("aria-activedescendant", option.id);
  }

  /** @param {string} value */
  function pick(value) {
    input.value = value;
    close();
    take();
  }

  /** @param {KeyboardEvent} event */
  function onKey(event) {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (step) {
      event.preventDefault();
      if (listBox.hidden) show("");
      else activate(clamped(active + step, 0, options.length - 1));
    } else if (event.key === "Enter") {
      const option = options.length === 1 ? options[0] : options[active];
      if (option) option.click();
      else close();
    } else if (event.key === "Escape") {
      close();
    }
  }

  const toggle = button("", () => (listBox.hidden ? show("") : close()), "opener");
  Object.assign(toggle, { tabIndex: -1, ariaLabel: say("show_list") });
  toggle.addEventListener("click", () => input.focus());
  // A press on the list would take the focus from the box, and so close the list before the click arrives.
  for (const part of [toggle, listBox]) part.onmousedown = (event) => event.preventDefault();
  listBox.setAttribute("aria-label", say("show_list"));
  input.setAttribute("role", "combobox");
  input.setAttribute("aria-autocomplete", "list");
  input.setAttribute("aria-controls", listBox.id);
  input.addEventListener("input", () => show(input.value));
  input.addEventListener("click", () => listBox.hidden && show(""));
  input.onkeydown = onKey;
  input.onblur = close;
  close();
  return [toggle, listBox];
}

/**
 * @param {Listed} listed
 * @param {string} id
 * @param {(value: string) => void} pick
 */
function optionFor({ value, detail }, id, pick) {
  const properties = { id, role: "option", "aria-selected": false, onclick: () => pick(value) };
  return element("div", properties, element("b", {}, value), " ", element("span", {}, detail));
}
