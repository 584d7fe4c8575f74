// Asks for the answer to the fields, and shows whichever comes: the answer, what is missing, or a refusal.

import { updateDownloads } from "./downloads.js";
import { button, byId, element, fill, icon } from "./elements.js";
import { controlFor, faultNote, goTo, showFault } from "./form.js";
import { Channel } from "./requests.js";
import { showResults, showVerdict } from "./results.js";
import { change, request, say, startOf, state } from "./state.js";
import { refreshView, showOutline, showViews } from "./views.js";

// A value that is half typed is often wrong, so bad news waits until the typing pauses.
const TYPING_PAUSE_MS = 450;
const SLOW_MS = 300; // after which the old figures are dimmed, until the new ones come

const channel = new Channel();
/** @type {number | undefined} */
let badNews;
/** @type {number | undefined} */
let dimming;

/** Resolves once the newest fields have been answered. */
export const answered = () => channel.settled();

/** @param {import("./state.js").Edit} edit */
export function askForAnswer({ key, isTyped }) {
  const { job, settings } = state;
  const body = request({ fields: job.fields, edited: key });
  const shownAs = JSON.stringify(settings);
  clearTimeout(badNews);
  dimming ??= setTimeout(() => byId("answer").classList.add("slow"), SLOW_MS);
  channel.send("answer", body, (reply, isNewest) => {
    if (isNewest) stopDimming();
    if (job !== state.job || shownAs !== JSON.stringify(state.settings)) return;
    if (!reply.error && !reply.missing) return showAnswer(reply, isNewest);
    /** @type {Drawn} */
    const drawn = reply.error ?? reply;
    if (drawn.picture) showOutline(drawn, say(`form_${job.form}`));
    if (!isNewest) return;
    state.answer = null;
    const show = () => (reply.error ? showRefusal(reply.error, isTyped) : showDraft(reply));
    const isNews = reply.error || !byId("job").classList.contains("incomplete");
    if (isTyped && isNews) afterAPause(show);
    else show();
  });
}

function stopDimming() {
  clearTimeout(dimming);
  dimming = undefined;
  byId("answer").classList.remove("slow");
}

/**
 * Shows bad news once the typing has paused, and the user is no longer searching a list.
 * @param {() => void} show
 */
function afterAPause(show) {
  badNews = setTimeout(() => {
    const isSearching = document.activeElement?.matches("input[aria-expanded=true]");
    if (isSearching) afterAPause(show);
    else show();
  }, TYPING_PAUSE_MS);
}

/**
 * Takes away all that was said of the last answer.
 * @param {"" | "incomplete" | "refused"} why
 */
export function showNoAnswer(why = "", title = say(`form_${state.job.form}`)) {
  clearTimeout(badNews);
  state.answer = null;
  byId("job").className = why;
  showResults({ title });
  showFault(null);
  showViews();
}

/**
 * @param {Answer} answer
 * @param {boolean} isNewest
 */
export function showAnswer(answer, isNewest = true) {
  state.answer = answer;
  byId("job").className = answer.has_no_files ? "" : "answered";
  showResults(answer);
  updateDownloads();
  showFault(null);
  showViews();
  if (answer.picture !== undefined || answer.has_no_files) showOutline(answer, answer.title);
  byId("outline").dataset.shows = JSON.stringify(answer.values ?? {});
  if (isNewest) refreshView();
}

/** @param {Draft} draft */
function showDraft({ missing, picture }) {
  showNoAnswer("incomplete");
  showVerdict(say("incomplete"), "waiting");
  const links = missing.map(({ key, label }) => button(label, () => goTo(key), "link"));
  const { example } = startOf();
  const isUntouched = !Object.keys(example).some((key) => state.job.fields?.[key]);
  const offer = isUntouched && button(say("example"), () => change(example));
  const about = element("p", { className: "advice" }, element("span", {}, say(`about_${state.job.form}`)), offer);
  fill("said", element("p", { className: "needed" }, say("to_fill_in"), links), about);
  if (!picture) showPlaceholder();
}

/** Shows a faint picture of the kind of job, where the user's own will be. */
function showPlaceholder() {
  const start = startOf();
  const faint = element("div", { className: "placeholder", "aria-hidden": true });
  const name = Object.keys(state.described.starts).find((key) => state.described.starts[key] === start);
  if (start.picture) faint.innerHTML = start.picture;
  else faint.append(icon(`start-${name}`));
  fill("outline", faint);
}

/**
 * Shows a refusal at its control. Only the last picture stays, since all else that was said no longer holds.
 * @param {Refusal} refusal
 */
export function showRefusal(refusal, isTyping = false) {
  showNoAnswer(refusal.picture ? "" : "refused");
  showVerdict(say("refused"), "failed");
  const key = refusal.field ?? "";
  if (!showFault(refusal)) return fill("said", faultNote(refusal));
  const link = button(controlFor(key)?.label, () => goTo(key), "link");
  fill("said", element("p", { className: "failure needed" }, say("to_mend"), link));
  const note = byId("fault");
  // While the user types in another field, the form is not scrolled away from it.
  if (!isTyping || document.activeElement?.getAttribute("data-key") === key) note.scrollIntoView({ block: "nearest" });
}
