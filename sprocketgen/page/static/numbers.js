// Arithmetic that several scripts need.

/**
 * Returns the value, or the nearer limit if it lies beyond one.
 * @param {number} value
 * @param {number} low
 * @param {number} high
 */
export const clamped = (value, low, high) => Math.min(Math.max(value, low), high);
