// Ties the page together: the state, the form that edits it, and the answers that follow it.

import { readAddress, writeAddress } from "./address.js";
import { ACCEPTED, madeList, sent, showDropZone, showWaiting } from "./dropped.js";
import { button, byId, element, fileButton, keepingFocus, row, switches } from "./elements.js";
import { clearFault, fieldsOf, fold, foldsOf, showFault } from "./fields.js";
import { movableWheels, wheelFields } from "./layout.js";
import { ask, channel, download } from "./requests.js";
import { paragraphs, showResults } from "./results.js";

const askAnswer = channel();
const askView = channel();
const askCheck = channel();
const opened = new Set(); // the folds that are open
const dropped = {}; // by form: the file last given to it
let state = readAddress();
let described; // the forms and the words, from the server
let words;
let good = {}; // the values that last worked
let visit = 0; // counts changes of form, so that a late answer to one is not shown on another
let showSolid; // resolves to the 3D view's function, once that view is first opened
let stopping; // aborts the parts list that is being made

const form = () => described.forms[state.form];
const values = () => state.values.get(state.form);
const request = (more) => ({ form: state.form, values: { ...values() }, lang: state.lang, units: state.units, catalog: state.catalog, ...more });
const makeMovable = movableWheels((changes) => change(changes, true), () => refresh());

/** Changes some fields, and asks for the new answer. The form is built again, unless the change `isInPlace`, as typing is. */
function change(changes, isInPlace = false) {
  Object.assign(values(), changes);
  if (isInPlace) showInFields(changes);
  else keepingFocus(buildForm);
  refresh(Object.keys(changes)[0]);
}

function showInFields(changes) {
  for (const [key, value] of Object.entries(changes)) {
    const input = byId("form").querySelector(`input[data-key="${CSS.escape(key)}"]`);
    if (input && input.value !== value && input.type === "text") input.value = value;
  }
}

function replaceValues(given) {
  state.values.set(state.form, { ...given });
  change({});
}

function act(action) {
  if (!action.form) return change(action.changes);
  state.values.set(action.form, action.values);
  go({ form: action.form });
  scrollTo(0, 0);
}

function fail(error) {
  document.body.classList.add("stale");
  showFault(error, words, (key, value) => {
    change({ [key]: value });
    byId("form").querySelector(`[data-key="${CSS.escape(key)}"]`)?.focus();
  });
}

/** The input itself is wrong, so what was said of the last good one no longer holds. Only its picture stays. */
function refuse(error) {
  document.body.classList.add("refused");
  for (const part of ["verdict", "said"]) byId(part).replaceChildren();
  fail(error);
}

function succeed(answer) {
  clearFault();
  document.body.classList.remove("stale", "refused");
  showResults(answer, words, act);
}

function refresh(edited = "") {
  writeAddress(state);
  if (state.form === "list") return;
  if (state.form === "check") return checkFile(edited);
  const body = request({ edited, before: good[edited] ?? "" });
  const asked = visit;
  askAnswer("answer", body, (answer, isNewest) => {
    if (asked !== visit) return;
    if (answer.error) {
      if (isNewest) refuse(answer.error);
      return;
    }
    good = body.values;
    succeed(answer);
    // The picture is the server's own SVG: numbers and paths, with none of the user's words.
    keepingFocus(() => {
      byId("outline").innerHTML = answer.picture ?? "";
      byId("outline").firstChild?.setAttribute("aria-label", answer.title);
      makeMovable(answer.handles, words);
    });
    byId("downloads").hidden = Boolean(answer.has_no_files);
    byId("outline").dataset.shows = JSON.stringify(body.values);
    if (!isNewest) return;
    if (answer.has_no_files) emptyViews("sheet", "report");
    else refreshView();
  });
}

function emptyViews(...views) {
  for (const view of views) byId(view).replaceChildren();
}

function refreshView() {
  const { view } = state;
  const asked = visit;
  const body = request({ values: good });
  if (view === "outline" || !Object.keys(good).length) return;
  byId(view).classList.add("waiting");
  askView(view === "solid" ? "mesh" : view, body, async ({ bytes, error }, isNewest) => {
    if (asked !== visit || !isNewest) return;
    byId(view).classList.remove("waiting");
    if (error) return fail(error);
    if (view === "solid") await showInThreeDimensions(bytes);
    else if (view === "sheet") byId(view).innerHTML = new TextDecoder().decode(bytes); // its text is escaped by the server
    else byId(view).replaceChildren(element("iframe", { sandbox: "", title: words.view_report, srcdoc: new TextDecoder().decode(bytes) }));
    byId(view).dataset.shows = JSON.stringify(body.values);
  });
}

async function showInThreeDimensions(stl) {
  try {
    showSolid ??= import("./solid.js").then(({ viewerIn }) => viewerIn(byId("solid")));
    (await showSolid)(stl);
  } catch {
    byId("solid").replaceChildren(element("div", { className: "drop" }, words.no_webgl));
  }
}

async function takeFile(file, kind = state.form) {
  const isTheInput = kind === "check" || kind === "list"; // a layout or a chain file only fills the form in
  if (isTheInput) forgetFile(kind);
  const asked = visit;
  const given = await sent(kind, file, state.lang);
  const answer = given.error || isTheInput ? given : await ask("opened", request({ kind, token: given.token }));
  if (asked !== visit) return;
  if (answer.error) return fail({ ...answer.error, field: null, fix: null });
  if (kind === "layout") return replaceValues(answer.values);
  if (kind === "catalog") return go({ catalog: answer.catalog });
  dropped[kind] = given;
  return kind === "check" ? checkFile() : makeList();
}

/** Takes away all that was shown of the last file, and any answer that is still to come for it. */
function forgetFile(kind) {
  visit += 1;
  stopping?.abort();
  delete dropped[kind];
  succeed({ title: words[`form_${kind}`] });
  byId("outline").classList.remove("waiting");
  showDropZone(kind, words, takeFile);
}

function checkFile(edited = "") {
  const file = dropped.check;
  const asked = visit;
  if (!file) return showDropZone("check", words, takeFile);
  if (!byId("outline").querySelector("img")) showWaiting(file.name);
  byId("outline").classList.add("waiting");
  succeed({ title: file.name });
  askCheck("check", request({ token: file.token, edited }), (answer, isNewest) => {
    if (asked !== visit || !isNewest) return;
    byId("outline").classList.remove("waiting");
    if (answer.error) {
      showDropZone("check", words, takeFile);
      refuse(answer.error);
      return;
    }
    succeed(answer);
    byId("outline").replaceChildren(element("img", { src: answer.image, alt: answer.title }));
  });
}

async function makeList() {
  const { name, token } = dropped.list;
  const asked = visit;
  const mine = new AbortController();
  stopping?.abort();
  stopping = mine;
  succeed({ title: words.form_list });
  const answer = await madeList(request({ token, formats: state.formats ?? described.usual_formats }), name, words, mine);
  if (asked !== visit || mine !== stopping) return;
  const again = button(words.make_again, makeList);
  const zip = answer?.title && element("a", { className: "button main", href: `made/${token}`, download: "" }, words.download_made);
  showDropZone("list", words, takeFile, zip, again);
  if (!answer) return; // the user stopped it
  if (answer.error) fail(answer.error);
  else succeed(answer);
}

async function save(path, more, pressed) {
  pressed.disabled = true;
  const { error, warnings } = await download(path, request(more));
  pressed.disabled = false;
  if (error) return fail(error);
  const shown = byId("said").textContent;
  byId("said").append(...paragraphs(warnings.filter((text) => !shown.includes(text)), "warning"));
}

function downloads() {
  const one = (label, formats, className) => button(label, ({ target }) => save("files", { formats }, target), className);
  const usual = [...described.usual_formats, ...form().formats.filter((name) => name === "docx")];
  const each = form().formats.map((name) => one(words[`format_${name}`], [name]));
  return each.length && state.form !== "list" ? [row(one(words.download_all, usual, "button main"), each)] : [];
}

function listFormats() {
  const chosen = () => state.formats ?? described.usual_formats;
  const fields = form().formats.map((name) => ({ key: name, kind: "switch", label: words[`format_${name}`], help: "" }));
  return fieldsOf(fields, "", Object.fromEntries(chosen().map((name) => [name, "yes"])), (name, value) => {
    state.formats = form().formats.filter((each) => (each === name ? value : chosen().includes(each)));
    writeAddress(state);
  });
}

function ownChains() {
  const forget = state.catalog && button(`${state.catalog[0]} ✕`, () => go({ catalog: null }));
  return row(fileButton(words.choose_file, ACCEPTED.catalog, (file) => takeFile(file, "catalog")), forget);
}

function buildForm() {
  const edit = (key, value) => change({ [key]: value }, true);
  const sisters = Object.keys(described.forms).filter((name) => described.forms[name].tab === form().tab);
  const choices = sisters.length > 1 ? switches(sisters.map((name) => [name, words[`form_${name}`]]), state.form, (name) => go({ form: name })) : [];
  const parts = [element("div", { className: "switcher" }, choices), state.form === "list" ? listFormats() : fieldsOf(form().first, "", values(), edit)];
  if (state.form === "check") parts.push(row(fileButton(words.choose_file, ACCEPTED.check, takeFile)));
  parts.push(element("p", { id: "help" }, words[`about_${state.form}`]));
  if (form().wheel) {
    const saving = button(words.save_layout, ({ target }) => save("layout-file", {}, target));
    parts.push(row(fileButton(words.open_layout, ACCEPTED.layout, takeFile), saving));
    parts.push(...wheelFields(form().wheel, values(), edit, replaceValues, opened, words));
  }
  parts.push(...foldsOf(form().folds, "", values(), edit, opened));
  if (!["pulley", "belt"].includes(state.form)) parts.push(fold(words.own_chains, ["catalog"], state, opened, "catalog", ownChains));
  byId("form").replaceChildren(...parts);
}

function showView() {
  const views = form().views.length > 1 ? form().views : [];
  if (!views.includes(state.view)) state.view = "outline";
  const choose = (view) => {
    state.view = view;
    keepingFocus(showView);
    writeAddress(state);
    refreshView();
  };
  byId("views").replaceChildren(...switches(views.map((view) => [view, words[`view_${view}`]]), state.view, choose));
  for (const view of byId("canvas").children) view.hidden = view.id !== state.view;
  byId("canvas").classList.toggle("low", state.form === "list");
  byId("canvas").classList.toggle("tall", ["sheet", "report"].includes(state.view));
  document.querySelector("main").classList.toggle("beside", form().views.includes("solid") && state.view !== "sheet");
}

function buildHeader() {
  const forms = Object.entries(described.forms);
  const tabs = [...new Set(forms.map(([, each]) => each.tab))].map((tab) => [tab, words[`tab_${tab}`]]);
  const firstOf = (tab) => forms.find(([, each]) => each.tab === tab)[0];
  const switcher = (key, choices) => element("div", { className: "switcher" }, switches(choices, state[key], (value) => go({ [key]: value })));
  byId("tabs").replaceChildren(...switches(tabs, form().tab, (tab) => go({ form: firstOf(tab) })));
  byId("choices").replaceChildren(switcher("units", [["mm", "mm"], ["in", "inch"]]), switcher("lang", [["en", "EN"], ["vi", "VI"]]));
  byId("solid").setAttribute("aria-label", words.turn_it);
}

/** Takes up the forms and the words that the server has described. */
function adopt(description) {
  described = description;
  words = described.words;
  document.documentElement.lang = described.lang;
  for (const [key, names] of Object.entries(described.names)) {
    if (byId(`names-${key}`)) continue;
    const options = names.map((value) => element("option", { value }));
    document.body.append(element("datalist", { id: `names-${key}` }, options));
  }
}

/** Changes the form, the language, the units or the chain file, and builds the page again. */
async function go(changes) {
  const isElsewhere = changes.form && changes.form !== state.form;
  visit += 1;
  const asked = visit;
  Object.assign(state, changes);
  stopping?.abort();
  if (described?.lang !== state.lang) {
    const response = await fetch(`forms/${state.lang}`);
    const description = await response.json();
    if (asked !== visit) return;
    adopt({ ...description, lang: state.lang });
  }
  if (!Object.hasOwn(described.forms, state.form)) state.form = "sprocket";
  if (!values()) state.values.set(state.form, { ...form().example });
  if (isElsewhere || !byId("title").textContent) {
    good = {};
    succeed({ title: words[`form_${state.form}`] });
    emptyViews("outline", "sheet", "report");
  }
  byId("outline").classList.remove("waiting");
  keepingFocus(() => {
    buildHeader();
    showView();
    buildForm();
  });
  byId("downloads").replaceChildren(...downloads());
  if (state.form === "list") showDropZone("list", words, takeFile);
  if (state.isNewer) {
    fail({ text: words.newer_link });
    state.isNewer = false;
    return;
  }
  refresh();
}

byId("form").onsubmit = (event) => event.preventDefault();
addEventListener("hashchange", () => go(readAddress()));
addEventListener("dragover", (event) => {
  event.preventDefault();
  document.body.classList.add("dragging");
});
addEventListener("dragleave", () => document.body.classList.remove("dragging"));
addEventListener("drop", async (event) => {
  event.preventDefault();
  document.body.classList.remove("dragging");
  const [file] = event.dataTransfer.files;
  if (!file) return;
  // A file goes to the form that takes its kind, wherever it is dropped.
  const ending = file.name.slice(file.name.lastIndexOf(".")).toLowerCase();
  const kind = ["check", "list", "layout"].find((name) => ACCEPTED[name].split(",").includes(ending)) ?? "check";
  if (kind !== state.form) await go({ form: kind });
  takeFile(file);
});
go({});
