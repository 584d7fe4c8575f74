// What stands round the controls: the kinds of job, undo and reset, and the buttons for files.

import { save } from "./downloads.js";
import { button, byId, element, fill, keepingFocus, row, switcher } from "./elements.js";
import { chooseButton, listFormats } from "./files.js";
import { changeSettings, openForm, writeSoon } from "./journey.js";
import { canStep, form, replaceFields, say, startOf, state, step } from "./state.js";

const FORMS_WITHOUT_CHAINS = ["pulley", "belt"];

/** Shows what stays at the top of the form. */
export function showTools() {
  const { forms } = state.described;
  const sisters = Object.keys(forms).filter((name) => forms[name].tab === form().tab);
  const choices = sisters.map((name) => [name, say(`form_${name}`)]);
  const kinds = sisters.length > 1 && switcher(say("kinds"), choices, state.job.form, openForm);
  const back = state.job.isBorrowed && button(`← ${say("back_to")}`, () => history.back(), "link");
  const reset = button(say("reset"), () => replaceFields(startOf().fields), "button small");
  reset.dataset.key = "reset";
  keepingFocus(() => fill("tools", kinds, row(back, stepButton("undo"), stepButton("redo"), reset)));
}

/** @param {"undo" | "redo"} way */
function stepButton(way) {
  const made = button(say(way), () => step(way), "button small");
  made.dataset.key = way;
  made.ariaDisabled = String(!canStep(way));
  return made;
}

/** Shows the buttons for the files that a form takes, before and after its controls. */
export function showFileButtons() {
  const kind = state.job.form;
  if (kind === "layout") {
    const saving = button(say("save_layout"), (pressed) => save("layout-file", { values: state.job.values }, pressed));
    saving.id = "save-layout";
    fill("first", row(chooseButton(kind, say("open_layout")), saving));
  } else if (kind === "check") {
    fill("first", row(chooseButton(kind, say("choose_file"))), element("p", { className: "note" }, say("about_check")));
  } else {
    fill("first", kind === "list" && formatChoices());
  }
  fill("last", !FORMS_WITHOUT_CHAINS.includes(kind) && ownChains());
}

/**
 * Lets a layout be saved only while its file could be opened again.
 * @param {boolean} isComplete
 */
export function allowSaving(isComplete) {
  byId("first").querySelector("#save-layout")?.toggleAttribute("disabled", !isComplete);
}

function formatChoices() {
  const boxes = Object.entries(form().purposes).flatMap(([purpose, formats]) =>
    formats.map((format) => {
      const input = element("input", { type: "checkbox", checked: listFormats().includes(format) });
      input.onchange = () => {
        const others = listFormats().filter((other) => other !== format);
        state.settings.formats = input.checked ? [...others, format] : others;
        writeSoon();
      };
      const label = element("label", {}, input, `${say(`purpose_${purpose}`)}, ${say(`format_${format}`)}`);
      return element("div", { className: "cell tick whole" }, label);
    }),
  );
  const legend = element("legend", {}, say("files_to_make"));
  return element("fieldset", {}, legend, boxes, element("p", { className: "note" }, say("about_list")));
}

function ownChains() {
  const [file] = state.settings.catalog ?? [];
  const forget = file && button(say("forget_file", { file }), () => changeSettings({ catalog: null }));
  const about = element("p", { className: "note" }, say("about_own_chains"));
  const buttons = row(chooseButton("catalog", say("open_chains")), forget);
  return element("details", { open: Boolean(file) }, element("summary", {}, say("own_chains")), about, buttons);
}

/**
 * Undoes and redoes by the usual keys, also within a text box, whose own undo knows nothing of the other fields.
 * @param {KeyboardEvent} event
 */
export function onShortcut(event) {
  const letter = event.key?.toLowerCase();
  if (!(event.ctrlKey || event.metaKey) || event.altKey || !["z", "y"].includes(letter)) return;
  event.preventDefault();
  step(letter === "y" || event.shiftKey ? "redo" : "undo");
}
