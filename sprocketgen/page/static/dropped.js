// The two forms that work on a file: checking a wheel, and making a parts list.

import { button, byId, element, fileButton, row } from "./elements.js";
import { lines, upload } from "./requests.js";
import { paragraphs } from "./results.js";

export const ACCEPTED = { check: ".dxf,.step,.stp,.zip", list: ".csv,.tsv,.txt,.xlsx,.xlsm,.xls,.ods", layout: ".toml", catalog: ".toml" };

export function showDropZone(form, words, take, ...more) {
  const choose = fileButton(words.choose_file, ACCEPTED[form], take, more.length ? "button" : "button main");
  const zone = element("div", { className: "drop" }, more.length ? row(...more, choose) : [element("p", {}, words[`drop_${form}`]), choose]);
  byId("outline").replaceChildren(zone);
}

export function showWaiting(text, ...more) {
  const bar = element("progress", { "aria-label": text });
  byId("outline").replaceChildren(element("div", { className: "drop" }, element("p", {}, text), bar, ...more));
  return bar;
}

export async function sent(kind, file, lang) {
  const answer = await upload(kind, file, lang);
  return answer.error ? answer : { name: file.name, token: answer.token };
}

/** Shows each row as it is made, and gives the answer at the end. Leaving the tab stops it. */
export async function madeList(body, name, words, stopping) {
  const bar = showWaiting(name, button(words.stop, () => stopping.abort()));
  try {
    for await (const { progress, result, error } of lines("list", body, stopping.signal)) {
      if (!progress) return result ?? { error };
      Object.assign(bar, { max: progress.total, value: progress.done });
      bar.previousSibling.textContent = `${name}: ${progress.done} / ${progress.total}`;
      if (progress.failed) byId("said").append(...paragraphs([`${words.row} ${progress.failed[0]}: ${progress.failed[3]}`], "warning"));
    }
  } catch {
    if (stopping.signal.aborted) return null;
  }
  return { error: { isOffline: true } };
}
