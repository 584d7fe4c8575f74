// A layout's wheels: their fields, and moving them in the picture.

import { button, byId, element, row } from "./elements.js";
import { fieldsOf, fold, foldsOf } from "./fields.js";

const MOST_WHEELS = 20;

const wheelsIn = (values) => Math.max(0, ...Object.keys(values).map((key) => parseInt(key) || 0));

/** Returns the fields with the wheels in another order. A wheel whose number is not in `order` is dropped. */
function reordered(values, order) {
  const result = {};
  for (const [key, value] of Object.entries(values)) {
    const [number, name] = key.split(".");
    const place = order.indexOf(Number(number));
    if (!name) result[key] = value;
    else if (place >= 0) result[`${place + 1}.${name}`] = value;
  }
  return result;
}

/** Returns the fields with an idler added outside the span that returns to the driver, where the user can drag it from. */
function withAnotherWheel(values, count) {
  const centres = [...document.querySelectorAll("#outline [data-wheel]")].map(centreOf);
  if (!centres.length) centres.push({ x: 0, y: 0 });
  const first = centres[0];
  const last = centres.at(-1);
  const middle = { x: mean(centres.map(({ x }) => x)), y: mean(centres.map(({ y }) => y)) };
  const across = { x: last.y - first.y, y: first.x - last.x }; // square to the span, and as long
  const outward = Math.sign(across.x * (first.x - middle.x) + across.y * (first.y - middle.y)) || -1;
  const place = (axis) => String(Math.round((first[axis] + last[axis]) / 2 + 0.4 * outward * across[axis]));
  const number = count + 1;
  return { ...values, [`${number}.teeth`]: values["1.teeth"] || "19", [`${number}.x`]: place("x"), [`${number}.y`]: place("y") };
}

/** Returns a drawn wheel's centre in mm. The picture's y runs downward. */
function centreOf(wheel) {
  const { e, f } = wheel.transform.baseVal[0].matrix;
  return { x: e, y: -f };
}

const mean = (numbers) => numbers.reduce((sum, number) => sum + number, 0) / numbers.length;

/** Returns a box of fields for each wheel, and a button that adds one. `replace` is given the whole form's new values. */
export function wheelFields(described, values, edit, replace, opened, words) {
  const count = wheelsIn(values);
  const numbers = Array.from({ length: count }, (_, index) => index + 1);

  function orderButton(sign, label, order) {
    const made = button(sign, () => replace(reordered(values, order)), "");
    return Object.assign(made, { title: label, ariaLabel: label });
  }

  function legendOf(number) {
    const legend = element("legend", {}, `${words.wheel} ${number}${number === 1 ? `: ${words.driver}` : ""}`);
    if (number > 1) {
      const movedUp = [...numbers.slice(0, number - 2), number, number - 1, ...numbers.slice(number)];
      legend.append(orderButton("↑", words.move_up, movedUp));
    }
    if (count > 2) legend.append(orderButton("✕", words.remove_wheel, numbers.filter((other) => other !== number)));
    return legend;
  }

  function boxOf(number) {
    const prefix = `${number}.`;
    const keys = described.folds.flatMap(({ fields }) => fields.map((field) => prefix + field.key));
    const more = fold(words.more, keys, values, opened, prefix, () => foldsOf(described.folds, prefix, values, edit, opened));
    const first = described.first.filter((field) => number > 1 || field.key !== "power"); // the driver takes none
    return element("fieldset", {}, legendOf(number), fieldsOf(first, prefix, values, edit), more);
  }

  const adding = count < MOST_WHEELS ? [button(words.add_wheel, () => replace(withAnotherWheel(values, count)))] : [];
  return [...numbers.map(boxOf), row(adding)];
}

/**
 * Lets the user drag a layout's wheels, or move them by the arrow keys. `move` is given the fields that change.
 * Returns the function to call with each new picture's handles. The picture keeps its frame while a wheel is held.
 */
export function movableWheels(move, release) {
  const holder = byId("outline");
  let handles = null;
  let held = null;

  function shift(number, points, dx, dy) {
    const entries = Object.entries(points).flatMap(([names, [x, y]]) => {
      const [xName, yName] = names.split(" ");
      return [[`${number}.${xName}`, x + dx], [`${number}.${yName}`, y + dy]];
    });
    // 1.428 would be doubted as a thousand and more; 1.4280 is not.
    const written = (value) => String(Math.round(value * 1000) / 1000).replace(/^-?\d\.\d{3}$/, "$&0");
    move(Object.fromEntries(entries.map(([key, value]) => [key, written(value)])));
  }

  holder.onpointerdown = (event) => {
    const wheel = event.target.closest(".movable");
    if (!wheel) return;
    const picture = wheel.ownerSVGElement;
    const number = wheel.dataset.wheel;
    held = {
      number,
      points: handles[number - 1],
      centre: centreOf(wheel),
      pressed: event,
      pixelsPerMm: picture.getScreenCTM().a,
      frame: picture.getAttribute("viewBox"),
    };
    holder.setPointerCapture(event.pointerId);
  };
  holder.onpointermove = (event) => {
    if (!held) return;
    const right = Math.round((event.clientX - held.pressed.clientX) / held.pixelsPerMm);
    const down = Math.round((event.clientY - held.pressed.clientY) / held.pixelsPerMm);
    // Where no chain can run the server has no picture, and the wheel still follows the pointer.
    const wheel = holder.querySelector(`[data-wheel="${held.number}"]`);
    wheel.setAttribute("transform", `translate(${held.centre.x + right} ${down - held.centre.y})`);
    shift(held.number, held.points, right, -down);
  };
  holder.onpointerup = holder.onpointercancel = () => {
    if (held) release();
    held = null;
  };
  holder.onkeydown = (event) => {
    const number = event.target.closest(".movable")?.dataset.wheel;
    const way = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, 1], ArrowDown: [0, -1] }[event.key];
    if (!number || !way) return;
    event.preventDefault();
    const [dx, dy] = way.map((each) => each * (event.shiftKey ? 10 : 1));
    shift(number, handles[number - 1], dx, dy);
    for (const point of Object.values(handles[number - 1])) {
      point[0] += dx;
      point[1] += dy;
    }
  };

  return (given, words) => {
    handles = given;
    if (held) holder.firstChild?.setAttribute("viewBox", held.frame);
    if (!handles) return;
    for (const wheel of holder.querySelectorAll("[data-wheel]")) {
      wheel.classList.add("movable");
      wheel.setAttribute("tabindex", 0);
      wheel.setAttribute("aria-label", `${words.wheel} ${wheel.dataset.wheel}. ${words.drag}`);
    }
  };
}
