// The temperature along the rake face. Chart.js, which draws the reports, took 7 ms of each move for this.
import { byId, element, percent, whenChanged } from "./dom.js";

const part = (selector) => byId("profile").querySelector(selector);

const axis = (side) => whenChanged(({ label, ticks }) => {
  part(`p.${side}`).textContent = label;
  part(`ol.${side}`).replaceChildren(...ticks.map(({ at, text }) => {
    const tick = element("li", {}, element("span", {}, text));
    tick.style.setProperty("--at", percent(at));
    return tick;
  }));
});

const [showX, showY] = [axis("x"), axis("y")];

const showLegend = whenChanged((entries) =>
  part(".legend").replaceChildren(...entries.map(([className, name]) => element("li", { className }, name))));

function polyline({ kind, points }) {
  const line = document.createElementNS(part("svg").namespaceURI, "polyline");
  line.setAttribute("class", kind);
  line.setAttribute("points", points);
  return line;
}

export function showProfile({ x, y, lines }) {
  showX(x);
  showY(y);
  showLegend(lines.map(({ kind, name }) => [kind, name]));
  part("svg").replaceChildren(...lines.map(polyline).reverse());
}
