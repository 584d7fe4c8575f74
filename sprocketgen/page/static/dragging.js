// Moves a layout's wheels in the picture, by the pointer or by the arrow keys.

import { byId } from "./elements.js";
import { heldForSize, smallStep } from "./lengths.js";
import { clamped } from "./numbers.js";
import { change, field, say } from "./state.js";

const EDGE_PIXELS = 24; // a dragged wheel's centre stays this far inside the picture
/** @type {Record<string, number[]>} */
const ARROWS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, 1], ArrowDown: [0, -1] };

/** @type {Handles[]} */
let handles = [];
/**
 * The wheel that is being dragged. `from` is where its centre was drawn, in the picture's own units.
 * @type {{number: string, points: Handles, from: DOMMatrix, pressed: PointerEvent, toScreen: DOMMatrix, frame: string} | null}
 */
let held = null;
let lastFrame = ""; // that the server gave the picture

/**
 * Moves a wheel's points by so many mm, and with them its fields.
 * @param {string} number
 * @param {Handles} points
 * @param {number[]} by
 * @param {string} run
 */
function shift(number, points, by, run) {
  /** @type {Fields} */
  const changes = {};
  for (const [names, point] of Object.entries(points)) {
    names.split(" ").forEach((name, axis) => {
      const key = `${number}.${name}`;
      // Along an axis that has not moved, a measured figure is not rounded.
      changes[key] = by[axis] ? heldForSize(point[axis] + by[axis]) : field(key);
    });
  }
  change(changes, run);
}

/** @param {Event} event */
const wheelAt = (event) => (event.target instanceof Element ? event.target.closest("g.movable") : null);

/** @param {PointerEvent} event */
function press(event) {
  const wheel = wheelAt(event);
  if (!(wheel instanceof SVGGElement)) return;
  const toScreen = wheel.ownerSVGElement?.getScreenCTM();
  if (!toScreen) return;
  const number = wheel.dataset.wheel ?? "";
  const from = wheel.transform.baseVal[0].matrix;
  held = { number, points: handles[Number(number) - 1], from, pressed: event, toScreen, frame: lastFrame };
  byId("outline").setPointerCapture(event.pointerId);
}

/** @param {PointerEvent} event */
function drag(event) {
  if (!held) return;
  const { number, points, from, pressed, toScreen } = held;
  const box = byId("outline").getBoundingClientRect();
  const start = new DOMPoint(from.e, from.f).matrixTransform(toScreen);
  const x = clamped(start.x + event.clientX - pressed.clientX, box.left + EDGE_PIXELS, box.right - EDGE_PIXELS);
  const y = clamped(start.y + event.clientY - pressed.clientY, box.top + EDGE_PIXELS, box.bottom - EDGE_PIXELS);
  const right = Math.round(x - start.x) / toScreen.a;
  const up = Math.round(start.y - y) / toScreen.a;
  if (right || up) shift(number, points, [right, up], `drag ${pressed.timeStamp}`);
}

function release() {
  if (held) byId("outline").querySelector("svg")?.setAttribute("viewBox", lastFrame);
  held = null;
}

/** @param {KeyboardEvent} event */
function nudge(event) {
  const number = wheelAt(event)?.getAttribute("data-wheel");
  if (!number || !Object.hasOwn(ARROWS, event.key)) return;
  event.preventDefault();
  const by = ARROWS[event.key].map((way) => way * smallStep() * (event.shiftKey ? 10 : 1));
  const points = handles[Number(number) - 1];
  shift(number, points, by, `nudge ${number}`);
  // The next press may come before the new picture does.
  for (const point of Object.values(points)) {
    point[0] += by[0];
    point[1] += by[1];
  }
}

/**
 * Makes the wheels of a new picture movable. The picture keeps its frame for as long as a wheel is held.
 * @param {SVGSVGElement} picture
 * @param {Handles[]} given
 */
export function makeMovable(picture, given) {
  handles = given;
  lastFrame = picture.getAttribute("viewBox") ?? "";
  if (held) picture.setAttribute("viewBox", held.frame);
  picture.setAttribute("role", "group");
  for (const wheel of picture.querySelectorAll("[data-wheel]")) {
    const name = `${say("wheel")} ${wheel.getAttribute("data-wheel")}`;
    wheel.classList.add("movable");
    wheel.setAttribute("tabindex", "0");
    wheel.setAttribute("role", "img");
    wheel.setAttribute("data-key", name);
    wheel.setAttribute("aria-label", `${name}. ${say("drag")}`);
  }
  const holder = byId("outline");
  Object.assign(holder, { onpointerdown: press, onpointermove: drag, onlostpointercapture: release, onkeydown: nudge });
}
