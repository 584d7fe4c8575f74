// Talks to the server.

export const post = (path, body, signal) => fetch(path, { method: "POST", body: JSON.stringify(body), signal });

const isJson = (response) => response.headers.get("content-type") === "application/json";

/** Returns the answer, or { error }, or { bytes }. */
export async function ask(path, body) {
  try {
    const response = await post(path, body);
    return isJson(response) ? await response.json() : { bytes: await response.arrayBuffer(), headers: response.headers };
  } catch {
    return { error: { isOffline: true } };
  }
}

/** Returns a function that sends one request at a time, and only the newest of those that wait. So answers keep their order. */
export function channel() {
  let isBusy = false;
  let waiting = null;
  return async (path, body, show) => {
    waiting = { path, body, show };
    if (isBusy) return;
    isBusy = true;
    try {
      while (waiting) {
        const request = waiting;
        waiting = null;
        const answer = await ask(request.path, request.body);
        request.show(answer, !waiting);
      }
    } finally {
      isBusy = false;
    }
  };
}

export async function upload(kind, file, lang) {
  try {
    const response = await fetch(`upload/${kind}?${new URLSearchParams({ name: file.name, lang })}`, { method: "POST", body: file });
    return await response.json();
  } catch {
    return { error: { isOffline: true } };
  }
}

/** Saves what the server makes; gives its warnings, or its refusal. */
export async function download(path, body) {
  const answer = await ask(path, body);
  if (answer.error) return answer;
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob([answer.bytes]));
  link.download = answer.headers.get("content-disposition").match(/"(.*)"/)[1];
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 10_000);
  return { warnings: JSON.parse(decodeURIComponent(answer.headers.get("x-warnings"))) };
}

/** Yields each line of a streamed answer. */
export async function* lines(path, body, signal) {
  const reader = (await post(path, body, signal)).body.pipeThrough(new TextDecoderStream()).getReader();
  let rest = "";
  for (let piece = await reader.read(); !piece.done; piece = await reader.read()) {
    const whole = (rest + piece.value).split("\n");
    rest = whole.pop();
    yield* whole.map((line) => JSON.parse(line));
  }
  if (rest) yield JSON.parse(rest);
}
