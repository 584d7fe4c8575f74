// A link: #format=1&form=sprocket&sprocket.chain=10B&... It holds options as a command takes them.

import { START } from "./state.js";

const FORMAT = "1";

/**
 * Returns what a link holds: the settings that it names, its own job, and the values of any other forms.
 * @param {string} hash
 */
export function readLink(hash) {
  const link = new URLSearchParams(hash.slice(1));
  /** @type {Map<string, Fields>} */
  const values = new Map();
  for (const [name, value] of link) {
    const [, form, key] = name.match(/^([a-z]+)\.(.+)$/) ?? [];
    if (form) values.set(form, { ...values.get(form), [key]: value });
  }
  const form = link.get("form") ?? (values.has("sprocket") ? "sprocket" : START);
  /** @type {Job} */
  const job = { form, view: link.get("view") ?? "outline", fields: null, values: values.get(form) ?? {} };
  return { isNewer: (link.get("format") ?? FORMAT) !== FORMAT, settings: settingsIn(link), job, values };
}

/** @param {URLSearchParams} link */
function settingsIn(link) {
  /** @type {Partial<Settings>} */
  const settings = {};
  const catalog = link.get("catalog");
  if (link.has("lang")) settings.lang = link.get("lang") === "vi" ? "vi" : "en";
  // Bare sizes in a link are millimetres, so its units only choose what is shown.
  if (link.has("units")) settings.units = link.get("units") === "in" ? "in" : "mm";
  if (link.has("formats")) settings.formats = link.get("formats")?.split(",").filter(Boolean);
  if (catalog !== null) settings.catalog = [link.get("catalog_name") ?? "chains.toml", catalog];
  return settings;
}

/**
 * Returns the link to a job, from its # on.
 * @param {Job} job
 * @param {Settings} settings
 */
export function linkTo({ form, view, values }, { lang, units, formats, catalog }) {
  const link = new URLSearchParams({ format: FORMAT, form, view, lang, units });
  if (formats) link.set("formats", formats.join(","));
  for (const [key, value] of Object.entries(values)) link.set(`${form}.${key}`, value);
  if (catalog) {
    link.set("catalog_name", catalog[0]);
    link.set("catalog", catalog[1]);
  }
  return `#${link}`;
}
