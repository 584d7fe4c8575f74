// A form's fields, as the server describes them, and the marking of a wrong one.

import { button, byId, element } from "./elements.js";

const isOn = (value) => ["yes", "true", "1"].includes(value?.toLowerCase());

function control(field, key, value, edit) {
  const common = { "data-key": key, name: key, title: field.help, onfocus: () => (byId("help").textContent = field.help) };
  if (field.kind === "switch") {
    return element("input", { ...common, type: "checkbox", checked: isOn(value), onchange: (event) => edit(key, event.target.checked ? "yes" : "") });
  }
  if (field.kind === "choice") {
    // A link or a file may hold a choice by another of its names.
    const other = value && !field.choices.some(([choice]) => choice === value) ? [[value, value]] : [];
    const choices = [...(field.default ? [] : [["", "–"]]), ...field.choices, ...other];
    const options = choices.map(([choice, label]) => element("option", { value: choice, selected: choice === (value || field.default) }, label));
    return element("select", { ...common, onchange: ({ target }) => edit(key, target.value === field.default ? "" : target.value) }, options);
  }
  const input = element("input", { ...common, value: value ?? "", maxLength: 400, oninput: () => edit(key, input.value) });
  if (byId(`names-${field.key}`)) input.setAttribute("list", `names-${field.key}`);
  else input.onkeydown = (event) => step(event, input);
  return input;
}

/** The arrow keys count a whole number up and down. */
function step(event, input) {
  const change = { ArrowUp: 1, ArrowDown: -1 }[event.key];
  if (!change || !/^-?\d+$/.test(input.value)) return;
  event.preventDefault();
  input.value = Number(input.value) + change;
  input.oninput();
}

export function fieldsOf(fields, prefix, values, edit) {
  const made = fields.map((field) => {
    const input = control(field, prefix + field.key, values[prefix + field.key], edit);
    const box = element("span", { className: "box" }, input, field.unit && element("i", { "aria-hidden": true }, field.unit));
    const label = field.kind === "switch"
      ? element("label", { className: "switch" }, input, field.label)
      : element("label", {}, element("span", {}, field.label), box);
    input.setAttribute("aria-label", field.label);
    return element("div", { className: "field" }, label);
  });
  return element("div", { className: "fields" }, made);
}

/** Returns a part of the form that folds away. Its fields are built when it is first opened: a layout of twenty wheels has a thousand. */
export function fold(title, keys, values, opened, name, fill) {
  const used = keys.filter((key) => values[key]).length;
  const made = element("details", { open: opened.has(name) }, element("summary", {}, title, element("b", {}, used ? String(used) : "")));
  made.holds = (key) => keys.includes(key);
  made.fill = () => {
    const hasOnlyItsTitle = made.children.length === 1;
    if (hasOnlyItsTitle) made.append(...[fill()].flat());
  };
  made.ontoggle = () => {
    if (made.open) opened.add(name);
    else opened.delete(name);
    made.fill();
  };
  if (made.open) made.fill();
  return made;
}

export function foldsOf(folds, prefix, values, edit, opened) {
  return folds.map(({ title, fields }) => {
    const keys = fields.map((field) => prefix + field.key);
    return fold(title, keys, values, opened, keys[0], () => fieldsOf(fields, prefix, values, edit));
  });
}

/** Returns a field's control, after opening each fold that hides it. */
function inputFor(key) {
  const shutFold = [...document.querySelectorAll("#form details:not([open])")].find((fold) => fold.holds(key));
  if (shutFold) {
    shutFold.open = true;
    shutFold.fill();
    return inputFor(key); // there may be another fold within it
  }
  return byId("form").querySelector(`[data-key="${CSS.escape(key)}"]`);
}

export function clearFault() {
  for (const fault of document.querySelectorAll(".fault")) fault.remove();
  for (const field of document.querySelectorAll(".wrong")) {
    field.classList.remove("wrong");
    for (const name of ["aria-invalid", "aria-describedby"]) field.querySelector("[data-key]").removeAttribute(name);
  }
}

/** Shows an error under the row of its field, or under the picture if it belongs to no field. */
export function showFault(error, words, mend) {
  clearFault();
  const input = error.field && inputFor(error.field);
  const fault = element("p", { className: "fault", id: "fault", role: "alert" }, error.isOffline ? words.offline : error.text);
  if (error.fix) {
    const { field, value } = error.fix;
    const other = field === error.field ? "" : `${inputFor(field)?.getAttribute("aria-label") ?? field}: `;
    const offer = value ? words.use.replace("{value}", () => value) : words.leave_empty;
    fault.append(button(other + offer, () => mend(field, value)));
  }
  if (!input) return byId("said").prepend(fault);
  const field = input.closest(".field");
  field.classList.add("wrong");
  input.setAttribute("aria-invalid", true);
  input.setAttribute("aria-describedby", "fault");
  const bottomOf = (box) => Math.round(box.firstChild.getBoundingClientRect().bottom);
  const lastInItsRow = [...field.parentElement.children].findLast((other) => bottomOf(other) === bottomOf(field));
  lastInItsRow.after(fault);
}
