// A camera that circles the origin, and the mouse, fingers and keys that move it.

import { clamped } from "./numbers.js";

const START = { azimuth: 0.7, elevation: 0.32, distance: 5.1 }; // in radians, and in radii of the part
const NEAREST = 1.5;
const FARTHEST = 12;
const TURN_OF_A_KEY = 0.2; // radians
const ZOOM_OF_A_KEY = 1.15;
const ZOOM_OF_A_NOTCH = 1.05;
const PIXELS_OF_A_NOTCH = 100;

/**
 * Returns a camera that follows what the user does on `holder`. `moved` is called after each change.
 * @param {HTMLElement} holder
 * @param {() => void} moved
 */
export function cameraOn(holder, moved) {
  const camera = { ...START };

  /**
   * @param {number} right
   * @param {number} down
   */
  function turn(right, down) {
    camera.azimuth -= right;
    camera.elevation = clamped(camera.elevation + down, -Math.PI / 2, Math.PI / 2);
    moved();
  }

  /** @param {number} factor */
  function zoom(factor) {
    camera.distance = clamped(camera.distance / factor, NEAREST, FARTHEST);
    moved();
  }

  function reset() {
    Object.assign(camera, START);
    moved();
  }

  followPointers(holder, turn, zoom);
  followWheel(holder, zoom);
  followKeys(holder, {
    ArrowLeft: () => turn(-TURN_OF_A_KEY, 0),
    ArrowRight: () => turn(TURN_OF_A_KEY, 0),
    ArrowUp: () => turn(0, -TURN_OF_A_KEY),
    ArrowDown: () => turn(0, TURN_OF_A_KEY),
    "+": () => zoom(ZOOM_OF_A_KEY),
    "=": () => zoom(ZOOM_OF_A_KEY), // the same key as +, without Shift
    "-": () => zoom(1 / ZOOM_OF_A_KEY),
    Home: reset,
  });
  return camera;
}

/**
 * One pointer turns the part, by a whole turn over the view's height. Two fingers zoom.
 * @param {HTMLElement} holder
 * @param {(right: number, down: number) => void} turn
 * @param {(factor: number) => void} zoom
 */
function followPointers(holder, turn, zoom) {
  const pressed = new Map(); // each pointer's last event, by its id
  /**
   * @param {PointerEvent} first
   * @param {PointerEvent} second
   */
  const gap = (first, second) => Math.hypot(first.clientX - second.clientX, first.clientY - second.clientY);

  holder.addEventListener("pointerdown", (event) => {
    if (event.button !== 0) return;
    holder.setPointerCapture(event.pointerId);
    pressed.set(event.pointerId, event);
  });
  holder.addEventListener("lostpointercapture", (event) => pressed.delete(event.pointerId));
  holder.addEventListener("pointermove", (event) => {
    const last = pressed.get(event.pointerId);
    if (!last) return;
    pressed.set(event.pointerId, event);
    const other = [...pressed.values()].find((pointer) => pointer !== event);
    if (other) {
      if (gap(last, other) > 0) zoom(gap(event, other) / gap(last, other));
    } else {
      const radiansAPixel = (2 * Math.PI) / holder.clientHeight;
      turn((event.clientX - last.clientX) * radiansAPixel, (event.clientY - last.clientY) * radiansAPixel);
    }
  });
}

/**
 * @param {HTMLElement} holder
 * @param {(factor: number) => void} zoom
 */
function followWheel(holder, zoom) {
  /** @param {WheelEvent} event */
  function onWheel(event) {
    event.preventDefault();
    const isInPixels = event.deltaMode === WheelEvent.DOM_DELTA_PIXEL;
    const notches = isInPixels ? event.deltaY / PIXELS_OF_A_NOTCH : Math.sign(event.deltaY);
    // A pinch on a touchpad comes as small turns of the wheel with Ctrl held.
    zoom(ZOOM_OF_A_NOTCH ** (event.ctrlKey ? -10 * notches : -notches));
  }
  holder.addEventListener("wheel", onWheel, { passive: false });
}

/**
 * @param {HTMLElement} holder
 * @param {Record<string, () => void>} actions
 */
function followKeys(holder, actions) {
  holder.addEventListener("keydown", (event) => {
    const isTheBrowsers = event.ctrlKey || event.metaKey || event.altKey; // such as its own zoom, or Back
    if (isTheBrowsers || !Object.hasOwn(actions, event.key)) return;
    event.preventDefault();
    actions[event.key]();
  });
}
