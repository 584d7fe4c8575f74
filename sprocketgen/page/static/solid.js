// Draws the wheel in three dimensions with plain WebGL, and only when something changes.

import { cameraOn } from "./camera.js";
import { readMesh } from "./mesh.js";

/** @typedef {ReturnType<typeof readMesh>} Mesh */
/** @typedef {ReturnType<typeof cameraOn>} Camera */

const FOCAL_LENGTH = 1 / Math.tan((12.5 * Math.PI) / 180); // a view 25° across
const MOST_PIXEL_RATIO = 2;
const CORNER = 0; // the places of the shader's attributes
const NORMAL = 1;

// Faces are flat, so each is lit at its corners: that keeps the view quick on a machine with no graphics card.
const VERTEX_SHADER = `
  attribute vec3 corner;
  attribute vec3 normal;
  uniform mat3 turn; // from the part's axes to the camera's
  uniform float cameraDistance;
  uniform vec2 lens;
  uniform bool isEdge;
  varying vec3 colour;

  const vec3 STEEL = vec3(0.70, 0.75, 0.80);
  const vec3 EDGE = vec3(0.16, 0.21, 0.26);

  vec3 lit(vec3 facing) {
    vec3 toLamp = normalize(vec3(-1.0, 1.5, 1.5));
    float lamp = max(dot(facing, toLamp), 0.0);
    float headlight = max(facing.z, 0.0);
    float sky = 0.5 + 0.5 * facing.y;
    float gleam = pow(max(dot(facing, normalize(toLamp + vec3(0.0, 0.0, 1.0))), 0.0), 40.0);
    return STEEL * (0.32 + 0.12 * sky + 0.26 * headlight + 0.42 * lamp) + 0.1 * gleam;
  }

  void main() {
    vec3 point = turn * corner;
    float away = cameraDistance - point.z;
    // An edge counts as a little nearer than it is, so that its own faces do not hide it.
    float nearness = isEdge ? point.z + 0.001 * away : point.z;
    // The part lies within 1 of the origin, so this depth stays inside the range from -away to away.
    float depth = -nearness * (cameraDistance - 1.1) / 1.1;
    gl_Position = vec4(lens * point.xy, depth, away);
    colour = isEdge ? EDGE : lit(turn * normal);
  }`;

const FRAGMENT_SHADER = `
  precision mediump float;
  varying vec3 colour;

  void main() {
    gl_FragColor = vec4(colour, 1.0);
  }`;

/**
 * Puts a view into `holder`, and returns a function that shows an STL in it. Throws if the browser has no WebGL.
 * @param {HTMLElement} holder
 */
export function viewerIn(holder) {
  const canvas = document.createElement("canvas");
  const gl = canvas.getContext("webgl", { antialias: true });
  if (!gl) throw new Error("no WebGL");
  let painter = painterOn(gl);
  /** @type {Mesh | null} */
  let mesh = null;
  const camera = cameraOn(holder, draw);

  function draw() {
    if (!mesh || !holder.clientWidth || gl?.isContextLost()) return;
    fitTo(canvas, holder);
    painter.paint(camera);
  }

  /** @param {Mesh} newMesh */
  function show(newMesh) {
    mesh = newMesh;
    painter.load(mesh);
    draw();
  }

  // A browser takes the context away when the machine sleeps, and gives a new one only if asked to in this way.
  canvas.addEventListener("webglcontextlost", (event) => event.preventDefault());
  canvas.addEventListener("webglcontextrestored", () => {
    painter = painterOn(gl);
    if (mesh) show(mesh);
  });
  holder.replaceChildren(canvas);
  new ResizeObserver(draw).observe(holder);
  return (/** @type {ArrayBuffer} */ stl) => show(readMesh(stl));
}

/**
 * @param {HTMLCanvasElement} canvas
 * @param {HTMLElement} holder
 */
function fitTo(canvas, holder) {
  const ratio = Math.min(devicePixelRatio, MOST_PIXEL_RATIO);
  const width = Math.round(holder.clientWidth * ratio);
  const height = Math.round(holder.clientHeight * ratio);
  // Setting a size, even the same one, makes a new buffer.
  if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
}

/**
 * Returns the functions that hand a mesh to WebGL, and that paint it as a camera sees it.
 * @param {WebGLRenderingContext} gl
 */
function painterOn(gl) {
  const program = linkedProgram(gl);
  /** @param {string} name */
  const uniform = (name) => gl.getUniformLocation(program, name);
  const buffers = { corners: gl.createBuffer(), normals: gl.createBuffer(), edges: gl.createBuffer() };
  let cornerCount = 0;
  let edgeEndCount = 0;

  gl.useProgram(program);
  gl.enable(gl.DEPTH_TEST);
  gl.enable(gl.CULL_FACE);

  /** @param {Mesh} mesh */
  function load(mesh) {
    for (const name of /** @type {const} */ (["corners", "normals", "edges"])) {
      gl.bindBuffer(gl.ARRAY_BUFFER, buffers[name]);
      gl.bufferData(gl.ARRAY_BUFFER, mesh[name], gl.STATIC_DRAW);
    }
    cornerCount = mesh.corners.length / 3;
    edgeEndCount = mesh.edges.length / 3;
  }

  /**
   * @param {number} attribute
   * @param {WebGLBuffer} buffer
   */
  function feed(attribute, buffer) {
    gl.bindBuffer(gl.ARRAY_BUFFER, buffer);
    gl.enableVertexAttribArray(attribute);
    gl.vertexAttribPointer(attribute, 3, gl.FLOAT, false, 0, 0);
  }

  /** @param {Camera} camera */
  function paint(camera) {
    const { drawingBufferWidth: width, drawingBufferHeight: height } = gl;
    const scale = FOCAL_LENGTH * Math.min(width, height);
    gl.viewport(0, 0, width, height);
    gl.clear(gl.COLOR_BUFFER_BIT | gl.DEPTH_BUFFER_BIT);
    gl.uniformMatrix3fv(uniform("turn"), false, turnOf(camera));
    gl.uniform1f(uniform("cameraDistance"), camera.distance);
    gl.uniform2f(uniform("lens"), scale / width, scale / height);

    gl.uniform1i(uniform("isEdge"), 0);
    feed(CORNER, buffers.corners);
    feed(NORMAL, buffers.normals);
    gl.drawArrays(gl.TRIANGLES, 0, cornerCount);

    gl.uniform1i(uniform("isEdge"), 1);
    feed(CORNER, buffers.edges);
    gl.disableVertexAttribArray(NORMAL);
    gl.drawArrays(gl.LINES, 0, edgeEndCount);
  }

  return { load, paint };
}

/** @param {WebGLRenderingContext} gl */
function linkedProgram(gl) {
  const program = gl.createProgram();
  const sources = new Map().set(gl.VERTEX_SHADER, VERTEX_SHADER).set(gl.FRAGMENT_SHADER, FRAGMENT_SHADER);
  for (const [type, source] of sources) {
    const shader = gl.createShader(type);
    if (!shader) throw new Error("no shader");
    gl.shaderSource(shader, source);
    gl.compileShader(shader);
    gl.attachShader(program, shader);
  }
  gl.bindAttribLocation(program, CORNER, "corner");
  gl.bindAttribLocation(program, NORMAL, "normal");
  gl.linkProgram(program);
  if (!gl.getProgramParameter(program, gl.LINK_STATUS)) throw new Error(gl.getProgramInfoLog(program) ?? "");
  return program;
}

/**
 * Returns the matrix whose rows are the camera's right, up and backward directions, column by column as WebGL takes it.
 * @param {Camera} camera
 */
function turnOf({ azimuth, elevation }) {
  const right = [Math.cos(azimuth), 0, -Math.sin(azimuth)];
  const up = [-Math.sin(elevation) * Math.sin(azimuth), Math.cos(elevation), -Math.sin(elevation) * Math.cos(azimuth)];
  const backward = [
    Math.cos(elevation) * Math.sin(azimuth),
    Math.sin(elevation),
    Math.cos(elevation) * Math.cos(azimuth),
  ];
  return [0, 1, 2].flatMap((axis) => [right[axis], up[axis], backward[axis]]);
}
