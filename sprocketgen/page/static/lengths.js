// A length in its field and in its box. In a field a bare number is always millimetres, so the switch between
// millimetres and inches changes what is shown and how new numbers are read, and never the part.

import { state } from "./state.js";

const INCH = 25.4;
const BARE = /[\d.,¼-¾⅐-⅞]$/;

const isInchWork = () => state.settings.units === "in";

/** @param {string} text */
export const isBare = (text) => BARE.test(text.trim());

/**
 * Returns what a field holds for the text that was typed in its box.
 * @param {string} typed
 */
export const heldFor = (typed) => (isInchWork() && isBare(typed) ? `${typed.trim()}in` : typed);

/**
 * Returns the text to show for what a field holds. Its unit is written unless it is the one in use.
 * @param {string} held
 */
export function shownFor(held) {
  const [, figure, unit] = held.trim().match(/^(.*?) ?(in|mm)?$/s) ?? [];
  if (!isBare(figure)) return held;
  return (unit ?? "mm") === state.settings.units || figure === "0" ? figure : `${figure} ${unit ?? "mm"}`;
}

/**
 * Returns what a field holds for a length in mm that was dragged: whole millimetres, or hundredths of an inch.
 * @param {number} size
 */
export const heldForSize = (size) =>
  isInchWork() ? `${Number((size / INCH).toFixed(2))}in` : String(Math.round(size));

/** Returns how far one press of an arrow key moves a wheel, in mm. */
export const smallStep = () => (isInchWork() ? 0.05 * INCH : 1);
