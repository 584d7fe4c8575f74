// Small helpers for building the page. Text only ever goes in as text.

export const byId = (id) => document.getElementById(id);

/** Returns a new element. Children that are false, null or undefined are left out. */
export function element(tag, properties = {}, ...children) {
  const made = document.createElement(tag);
  for (const [name, value] of Object.entries(properties)) {
    if (name.includes("-") || name === "list") made.setAttribute(name, value);
    else made[name] = value;
  }
  made.append(...children.flat().filter((child) => child || child === ""));
  return made;
}

export const button = (label, onclick, className = "button") =>
  element("button", { type: "button", className, onclick }, label);

export const row = (...children) => element("div", { className: "row" }, ...children);

/** Returns a button for each [value, label], of which the chosen one is pressed. */
export function switches(choices, chosen, choose) {
  return choices.map(([value, label]) =>
    element("button", { type: "button", "data-value": value, "aria-pressed": value === chosen, onclick: () => choose(value) }, label),
  );
}

export function fileButton(label, accept, take, className = "button") {
  const input = element("input", { type: "file", accept });
  input.onchange = () => {
    const [file] = input.files;
    if (file) take(file);
    input.value = "";
  };
  return element("label", { className }, label, input);
}

/** Rebuilds part of the page, and gives the keyboard's focus back to what stands in the old place. */
export function keepingFocus(rebuild) {
  const focused = document.activeElement;
  const mark = ["value", "key", "wheel"].find((name) => focused?.dataset?.[name]); // of a button, a field or a layout's wheel
  const containerId = focused?.parentElement?.closest("[id]")?.id;
  rebuild();
  if (!mark || !containerId) return;
  const successor = byId(containerId)?.querySelector(`[data-${mark}="${CSS.escape(focused.dataset[mark])}"]`);
  successor?.focus({ preventScroll: true });
}
