// A picture that zooms by its buttons or the mouse's wheel, and is then dragged or scrolled about.

import { button, element } from "./elements.js";
import { clamped } from "./numbers.js";
import { say } from "./state.js";

const STEP = 1.5; // of a button
const STEP_OF_A_NOTCH = 1.2;
const MOST = 12;

/**
 * Shows a picture in a holder. The next picture in the same holder keeps the zoom and the place.
 * @param {HTMLElement} holder
 * @param {Element} picture
 * @param {string} label
 */
export function showZoomable(holder, picture, label) {
  if (!holder.querySelector(".paper")) holder.replaceChildren(...zoomingFrame(label));
  holder.querySelector(".paper")?.replaceChildren(picture);
}

/** @param {string} label */
function zoomingFrame(label) {
  const paper = element("div", { className: "paper" });
  const frame = element("div", { className: "zooming", tabIndex: 0, role: "group", "aria-label": label }, paper);
  let zoom = 1;

  /**
   * Zooms about a point of the frame, which stays where it is.
   * @param {number} factor
   */
  function zoomBy(factor, x = frame.clientWidth / 2, y = frame.clientHeight / 2) {
    const grown = clamped(zoom * factor, 1, MOST) / zoom;
    const [left, top] = [(frame.scrollLeft + x) * grown - x, (frame.scrollTop + y) * grown - y];
    zoom *= grown;
    paper.style.width = paper.style.height = `${100 * zoom}%`;
    frame.scrollTo(left, top);
  }

  /** @param {WheelEvent} event */
  function onWheel(event) {
    if (zoom <= 1.001 && event.deltaY > 0) return; // it shows all already, so the page scrolls on
    event.preventDefault();
    const box = frame.getBoundingClientRect();
    zoomBy(STEP_OF_A_NOTCH ** -Math.sign(event.deltaY), event.clientX - box.left, event.clientY - box.top);
  }

  frame.addEventListener("wheel", onWheel, { passive: false });
  paper.onpointerdown = (event) => {
    if (event.pointerType !== "mouse") return; // a finger scrolls by itself
    event.preventDefault();
    paper.setPointerCapture(event.pointerId);
  };
  paper.onpointermove = (event) => {
    if (paper.hasPointerCapture(event.pointerId)) frame.scrollBy(-event.movementX, -event.movementY);
  };

  /**
   * @param {string} sign
   * @param {string} key
   * @param {number} factor
   */
  const zoomButton = (sign, key, factor) =>
    Object.assign(
      button(sign, () => zoomBy(factor)),
      { title: say(key), ariaLabel: say(key) },
    );
  const showAll = button(say("zoom_fit"), () => zoomBy(0));
  const buttons = [zoomButton("+", "zoom_in", STEP), zoomButton("−", "zoom_out", 1 / STEP), showAll];
  return [frame, element("div", { className: "zoom-buttons" }, buttons)];
}
