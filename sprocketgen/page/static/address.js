// The page's whole state, which lives in its address: #format=1&form=sprocket&sprocket.chain=10B&...

const FORMAT = "1";

export function readAddress() {
  const fields = new URLSearchParams(location.hash.slice(1));
  const spoken = navigator.languages.map((tag) => tag.slice(0, 2)).find((tag) => tag === "vi" || tag === "en");
  const state = {
    isNewer: (fields.get("format") ?? FORMAT) !== FORMAT,
    form: fields.get("form") ?? "sprocket",
    view: fields.get("view") ?? "outline",
    lang: (fields.get("lang") ?? spoken) === "vi" ? "vi" : "en",
    units: fields.get("units") === "in" ? "in" : "mm",
    formats: fields.get("formats")?.split(",").filter(Boolean),
    catalog: fields.has("catalog") ? [fields.get("catalog_name") ?? "chains.toml", fields.get("catalog")] : null,
    values: new Map(),
  };
  for (const [name, value] of fields) {
    const match = name.match(/^([a-z]+)\.(.+)$/);
    if (!match) continue;
    const [, form, key] = match;
    state.values.set(form, { ...state.values.get(form), [key]: value });
  }
  // A form that was emptied is not one that was never opened.
  if (fields.has("form") && fields.has("format") && !state.values.has(state.form)) state.values.set(state.form, {});
  return state;
}

const PAUSE_MS = 150; // browsers refuse an address that changes more than a few times a second
let isPausing = false;
let unwritten = null; // the state, if it changed during the pause

export function writeAddress(state) {
  if (isPausing) {
    unwritten = state;
    return;
  }
  history.replaceState(null, "", `#${fieldsOf(state)}`);
  isPausing = true;
  setTimeout(endPause, PAUSE_MS);
}

function endPause() {
  const state = unwritten;
  isPausing = false;
  unwritten = null;
  if (state) writeAddress(state);
}

function fieldsOf(state) {
  const { form, view, lang, units } = state;
  const fields = new URLSearchParams({ format: FORMAT, form, view, lang, units });
  if (state.formats) fields.set("formats", state.formats.join(","));
  for (const [name, values] of state.values) {
    for (const [key, value] of Object.entries(values)) {
      if (value) fields.set(`${name}.${key}`, value);
    }
  }
  if (state.catalog) {
    fields.set("catalog_name", state.catalog[0]);
    fields.set("catalog", state.catalog[1]);
  }
  return fields;
}
