// A layout's wheels: their fields, and moving them in the picture.

import { button, byId, element, row } from "./elements.js";
import { fieldsOf, fold, foldsOf } from "./fields.js";

const MOST_WHEELS = 20;

const wheelsIn = (values) => Math.max(0, ...Object.keys(values).map((key) => parseInt(key) || 0));

/** The same fields, with the wheels in another order. A number that is missing drops its wheel. */
function reordered(values, order) {
  const entries = Object.entries(values).flatMap(([key, value]) => {
    const [number, name] = key.split(".");
    if (!name) return [[key, value]];
    return order.includes(Number(number)) ? [[`${order.indexOf(Number(number)) + 1}.${name}`, value]] : [];
  });
  return Object.fromEntries(entries);
}

/** An idler, outside the span that returns to the driver, where the user can drag it from. */
function withAnotherWheel(values, count) {
  const places = [...document.querySelectorAll("#outline [data-wheel]")].map((wheel) => wheel.transform.baseVal[0].matrix);
  const [first, last] = [places[0], places.at(-1)].map((at) => (at ? [at.e, -at.f] : [0, 0]));
  const middle = (axis) => places.reduce((sum, at) => sum + (axis ? -at.f : at.e), 0) / (places.length || 1);
  const across = [last[1] - first[1], first[0] - last[0]];
  const outward = Math.sign(across[0] * (first[0] - middle(0)) + across[1] * (first[1] - middle(1))) || -1;
  const [x, y] = [0, 1].map((axis) => String(Math.round((first[axis] + last[axis]) / 2 + 0.4 * outward * across[axis])));
  return { ...values, [`${count + 1}.teeth`]: values["1.teeth"] || "19", [`${count + 1}.x`]: x, [`${count + 1}.y`]: y };
}

export function wheelFields(described, values, edit, replace, opened, words) {
  const count = wheelsIn(values);
  const numbers = Array.from({ length: count }, (_, index) => index + 1);
  const wheels = numbers.map((number) => {
    const prefix = `${number}.`;
    const small = (sign, label, order) => Object.assign(button(sign, () => replace(reordered(values, order)), ""), { title: label, ariaLabel: label });
    const earlier = numbers.map((each) => (each === number ? each - 1 : each === number - 1 ? number : each));
    const legend = element(
      "legend", {}, `${words.wheel} ${number}${number === 1 ? `: ${words.driver}` : ""}`,
      number > 1 && small("↑", words.move_up, earlier),
      count > 2 && small("✕", words.remove_wheel, numbers.filter((each) => each !== number)),
    );
    const keys = described.folds.flatMap(({ fields }) => fields.map((field) => prefix + field.key));
    const more = fold(words.more, keys, values, opened, prefix, () => foldsOf(described.folds, prefix, values, edit, opened));
    const first = described.first.filter((field) => number > 1 || field.key !== "power");
    return element("fieldset", {}, legend, fieldsOf(first, prefix, values, edit), more);
  });
  return [...wheels, row(count < MOST_WHEELS && button(words.add_wheel, () => replace(withAnotherWheel(values, count))))];
}

/** `move` is given the fields that change. The picture keeps its frame while a wheel is held. */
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
    const { e, f } = wheel.transform.baseVal[0].matrix;
    const number = wheel.dataset.wheel;
    held = { number, points: handles[number - 1], from: event, scale: picture.getScreenCTM().a, frame: picture.getAttribute("viewBox"), e, f };
    holder.setPointerCapture(event.pointerId);
  };
  holder.onpointermove = (event) => {
    if (!held) return;
    const [dx, dy] = [event.clientX - held.from.clientX, event.clientY - held.from.clientY].map((pixels) => Math.round(pixels / held.scale));
    // Where no chain can run the server has no picture, and the wheel still follows the pointer.
    holder.querySelector(`[data-wheel="${held.number}"]`).setAttribute("transform", `translate(${held.e + dx} ${held.f + dy})`);
    shift(held.number, held.points, dx, -dy);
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
    for (const point of Object.values(handles[number - 1])) point.splice(0, 2, point[0] + dx, point[1] + dy);
  };

  return (given, words) => {
    handles = given;
    if (held) holder.firstChild?.setAttribute("viewBox", held.frame);
    for (const wheel of handles ? holder.querySelectorAll("[data-wheel]") : []) {
      wheel.classList.add("movable");
      wheel.setAttribute("tabindex", 0);
      wheel.setAttribute("aria-label", `${words.wheel} ${wheel.dataset.wheel}. ${words.drag}`);
    }
  };
}
