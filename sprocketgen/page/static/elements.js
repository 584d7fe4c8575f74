// Small helpers for building the page. Text only ever goes in as text.

/** @typedef {Node | string | false | null | undefined} Child */

/**
 * Returns one of the elements that index.html has.
 * @param {string} id
 */
export function byId(id) {
  const found = document.getElementById(id);
  if (!found) throw new Error(`The page has no #${id}`);
  return found;
}

/**
 * Returns a new element. A property with a dash in its name is an attribute. Children that are not there are left out.
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Partial<HTMLElementTagNameMap[Tag]> & {[attribute: `${string}-${string}`]: string | boolean}} properties
 * @param {(Child | Child[])[]} children
 * @returns {HTMLElementTagNameMap[Tag]}
 */
export function element(tag, properties = {}, ...children) {
  const made = document.createElement(tag);
  for (const [name, value] of Object.entries(properties)) {
    if (name.includes("-") || name === "role") made.setAttribute(name, String(value));
    else Object.assign(made, { [name]: value });
  }
  made.append(...present(children.flat()));
  return made;
}

/** @param {Child[]} children */
export const present = (children) => /** @type {(Node | string)[]} */ (children.filter(Boolean));

/**
 * Replaces the children of one of the page's elements.
 * @param {string} id
 * @param {(Child | Child[])[]} children
 */
export const fill = (id, ...children) => byId(id).replaceChildren(...present(children.flat()));

/**
 * @param {Child | Child[]} label
 * @param {(pressed: HTMLButtonElement) => unknown} press
 */
export function button(label, press, className = "button") {
  const made = element("button", { type: "button", className }, label);
  made.onclick = () => press(made);
  return made;
}

/** @param {(Child | Child[])[]} children */
export const row = (...children) => element("div", { className: "row" }, ...children);

/**
 * Returns a group with a button for each value and label, of which the chosen one is pressed.
 * @param {string} label
 * @param {string[][]} choices
 * @param {string} chosen
 * @param {(value: string) => unknown} choose
 */
export function switcher(label, choices, chosen, choose) {
  const buttons = choices.map(([value, text]) => {
    const made = button(text, () => choose(value), "");
    made.dataset.key = `${label}:${value}`;
    made.setAttribute("aria-pressed", String(value === chosen));
    return made;
  });
  return element("div", { className: "switcher", role: "group", "aria-label": label }, buttons);
}

/**
 * @param {string} label
 * @param {string} accept
 * @param {(file: File) => unknown} take
 */
export function fileButton(label, accept, take, className = "button") {
  const input = element("input", { type: "file", accept });
  input.onchange = () => {
    const file = input.files?.[0];
    if (file) take(file);
    input.value = "";
  };
  return element("label", { className }, label, input);
}

/**
 * Returns a button that copies some text, and says so for a moment.
 * @param {string} label
 * @param {string} labelWhenDone
 * @param {() => string | Promise<string>} text
 */
export function copyButton(label, labelWhenDone, text, className = "button") {
  /** @param {HTMLButtonElement} pressed */
  async function copy(pressed) {
    await navigator.clipboard.writeText(await text());
    pressed.textContent = labelWhenDone;
    setTimeout(() => pressed.replaceChildren(label), 2000);
  }
  return button(label, copy, className);
}

/**
 * Returns one of the symbols in icons.svg.
 * @param {string} name
 */
export function icon(name) {
  const namespace = "http://www.w3.org/2000/svg";
  const picture = document.createElementNS(namespace, "svg");
  const use = document.createElementNS(namespace, "use");
  use.setAttribute("href", `icons.svg#${name}`);
  picture.setAttribute("class", "icon");
  picture.setAttribute("aria-hidden", "true");
  picture.append(use);
  return picture;
}

/**
 * Gives a parent these children. One that it already has is not moved, so it keeps the focus and any half-typed letter.
 * @param {Element} parent
 * @param {Element[]} children
 */
export function reconcile(parent, children) {
  for (const old of [...parent.children]) {
    if (!children.includes(old)) old.remove();
  }
  children.forEach((child, index) => {
    if (parent.children[index] !== child) parent.insertBefore(child, parent.children[index] ?? null);
  });
}

/**
 * Returns the element that stands for a key, if it is on the page.
 * @param {string} key
 * @returns {HTMLElement | null}
 */
export const byKey = (key) => document.querySelector(`[data-key="${CSS.escape(key)}"]`);

/**
 * Rebuilds part of the page, and gives the keyboard's focus back to whatever has the same key.
 * @param {() => void} rebuild
 */
export function keepingFocus(rebuild) {
  const focused = document.activeElement;
  const key = focused?.getAttribute("data-key");
  rebuild();
  if (key && document.activeElement !== focused) byKey(key)?.focus({ preventScroll: true });
}
