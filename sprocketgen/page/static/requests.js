// Talks to the server.

import { say } from "./state.js";

/**
 * @param {string} path
 * @param {object} body
 * @param {AbortSignal} [signal]
 */
const post = (path, body, signal) => fetch(path, { method: "POST", body: JSON.stringify(body), signal });

/** @returns {Refused} */
export const offline = () => ({ error: { text: say("offline") } });

/**
 * Returns the server's JSON; or `bytes` and `headers`, if it sends a file; or an `error`.
 * @param {string} path
 * @param {object} body
 * @returns {Promise<any>}
 */
export async function ask(path, body) {
  try {
    const response = await post(path, body);
    if (response.headers.get("content-type") === "application/json") return await response.json();
    return response.ok ? { bytes: await response.arrayBuffer(), headers: response.headers } : failed();
  } catch {
    return offline();
  }
}

/** @returns {Refused} */
const failed = () => ({ error: { text: say("server_failed") } });

/** Sends one request at a time, and only the newest of those that wait. So the replies keep their order. */
export class Channel {
  /** @type {{path: string, body: object, show: (reply: any, isNewest: boolean) => unknown} | null} */
  #waiting = null;
  /** @type {Promise<void> | null} */
  #running = null;

  /**
   * @param {string} path
   * @param {object} body
   * @param {(reply: any, isNewest: boolean) => unknown} show
   */
  send(path, body, show) {
    this.#waiting = { path, body, show };
    this.#running ??= this.#run();
  }

  /** Resolves once the newest request has been answered. */
  async settled() {
    await this.#running;
  }

  async #run() {
    try {
      while (this.#waiting) {
        const { path, body, show } = this.#waiting;
        this.#waiting = null;
        const reply = await ask(path, body);
        show(reply, !this.#waiting);
      }
    } finally {
      this.#running = null;
    }
  }
}

/**
 * @param {string} kind
 * @param {File} file
 * @param {string} lang
 * @returns {Promise<{token: string} | Refused>}
 */
export async function upload(kind, file, lang) {
  try {
    const query = new URLSearchParams({ name: file.name, lang });
    const response = await fetch(`upload/${kind}?${query}`, { method: "POST", body: file });
    return await response.json();
  } catch {
    return offline();
  }
}

/**
 * Saves the file that the server makes, and returns its warnings or its refusal.
 * @param {string} path
 * @param {object} body
 * @returns {Promise<{warnings: string[]} | Refused>}
 */
export async function download(path, body) {
  const reply = await ask(path, body);
  if (reply.error) return reply;
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob([reply.bytes], { type: "application/octet-stream" }));
  link.download = reply.headers.get("content-disposition").match(/"(.*)"/)[1];
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 10_000);
  return { warnings: JSON.parse(decodeURIComponent(reply.headers.get("x-warnings"))) };
}

/**
 * Yields each line of a streamed answer.
 * @param {string} path
 * @param {object} body
 * @param {AbortSignal} signal
 */
export async function* lines(path, body, signal) {
  const stream = (await post(path, body, signal)).body ?? new ReadableStream();
  const reader = stream.pipeThrough(new TextDecoderStream()).getReader();
  let rest = "";
  for (let piece = await reader.read(); !piece.done; piece = await reader.read()) {
    const whole = (rest + piece.value).split("\n");
    rest = whole.pop() ?? "";
    yield* whole.map((line) => JSON.parse(line));
  }
  if (rest) yield JSON.parse(rest);
}
