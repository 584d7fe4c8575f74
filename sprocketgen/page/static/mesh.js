// Turns a binary STL into what WebGL draws: its triangles, and the edges at which they meet at a sharp angle.

const HEADER_BYTES = 84;
const TRIANGLE_BYTES = 50; // a normal and three corners of three floats each, and two spare bytes
const COSINE_OF_SHARP = Math.cos((35 * Math.PI) / 180); // under a chamfer's 45°, and over the facets of a round face

/**
 * Returns x, y and z of each corner, of each corner's normal, and of each sharp edge's two ends. The part fills a ball of radius 1.
 * @param {ArrayBuffer} stl
 */
export function readMesh(stl) {
  const view = new DataView(stl);
  const triangles = view.getUint32(HEADER_BYTES - 4, true);
  const corners = new Float32Array(9 * triangles);
  const normals = new Float32Array(9 * triangles);
  for (let triangle = 0; triangle < triangles; triangle++) {
    const start = HEADER_BYTES + TRIANGLE_BYTES * triangle;
    for (let index = 0; index < 9; index++) {
      normals[9 * triangle + index] = view.getFloat32(start + 4 * (index % 3), true);
      corners[9 * triangle + index] = view.getFloat32(start + 12 + 4 * index, true);
    }
  }
  fitIntoUnitBall(corners);
  return { corners, normals, edges: sharpEdges(corners, normals) };
}

/** @param {Float32Array} corners */
function fitIntoUnitBall(corners) {
  for (let axis = 0; axis < 3; axis++) {
    let low = Infinity;
    let high = -Infinity;
    for (let at = axis; at < corners.length; at += 3) {
      low = Math.min(low, corners[at]);
      high = Math.max(high, corners[at]);
    }
    for (let at = axis; at < corners.length; at += 3) corners[at] -= (low + high) / 2;
  }
  let farthestSquared = 0;
  for (let at = 0; at < corners.length; at += 3) farthestSquared = Math.max(farthestSquared, dot(corners, at, at));
  const radius = Math.sqrt(farthestSquared);
  for (let at = 0; at < corners.length; at++) corners[at] /= radius;
}

/**
 * @param {Float32Array} corners
 * @param {Float32Array} normals
 */
function sharpEdges(corners, normals) {
  const ends = [];
  const waiting = new Map(); // each edge whose second triangle has not come yet, with a corner of its first
  for (let from = 0; from < corners.length; from += 3) {
    const to = from % 9 === 6 ? from - 6 : from + 3;
    const edge = signature(corners, from) + signature(corners, to);
    const neighbour = waiting.get(edge);
    if (neighbour === undefined) {
      waiting.set(edge, from);
      continue;
    }
    waiting.delete(edge);
    if (isSharp(normals, from, neighbour))
      ends.push(...corners.subarray(from, from + 3), ...corners.subarray(to, to + 3));
  }
  return new Float32Array(ends);
}

/**
 * Returns one number that stands for a corner. The odd weights keep mirrored corners apart; a number is a far quicker key than text.
 * @param {Float32Array} corners
 * @param {number} at
 */
function signature(corners, at) {
  return corners[at] + Math.PI * corners[at + 1] + Math.E * corners[at + 2];
}

/**
 * @param {Float32Array} normals
 * @param {number} first
 * @param {number} second
 */
function isSharp(normals, first, second) {
  const bothHaveAnArea = dot(normals, first, first) > 0 && dot(normals, second, second) > 0;
  return bothHaveAnArea && dot(normals, first, second) < COSINE_OF_SHARP;
}

/**
 * Returns the dot product of the vectors that start at two places of one array.
 * @param {Float32Array} vectors
 * @param {number} first
 * @param {number} second
 */
function dot(vectors, first, second) {
  return (
    vectors[first] * vectors[second] +
    vectors[first + 1] * vectors[second + 1] +
    vectors[first + 2] * vectors[second + 2]
  );
}
