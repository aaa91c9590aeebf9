// A line plot, as app/serve/view/line_plot.hpp describes it. Chart.js, which draws the reports, took 7 ms of each move.
import { element, fromTemplate, percent, whenChanged } from "./dom.js";

// Fills `holder` with an empty plot, and returns the function that draws in it.
export function plotIn(holder) {
  holder.append(fromTemplate("plot"));
  const part = (selector) => holder.querySelector(selector);

  const [showX, showY] = ["x", "y"].map((side) => whenChanged(({ label, ticks }) => {
    part(`p.${side}`).textContent = label;
    part(`ol.${side}`).replaceChildren(...ticks.map(({ at, text }) => {
      const tick = element("li", {}, element("span", {}, text));
      tick.style.setProperty("--at", percent(at));
      return tick;
    }));
  }));

  const showLegend = whenChanged((entries) =>
    part(".legend").replaceChildren(...entries.map(([className, name]) => element("li", { className }, name))));

  const polyline = ({ kind, points }) => {
    const line = document.createElementNS(part("svg").namespaceURI, "polyline");
    line.setAttribute("class", kind);
    line.setAttribute("points", points);
    return line;
  };

  const dotsOf = ({ kind, points }) => points.trim().split(" ").map((point) => {
    const [left, bottom] = point.split(",").map(percent);
    const dot = element("i", { className: kind });
    Object.assign(dot.style, { left, bottom });
    return dot;
  });

  return ({ x, y, lines, dots }) => {
    showX(x);
    showY(y);
    showLegend([...lines.map(({ kind, name }) => [kind, name]), ...dots.map(({ kind, name }) => [`dot ${kind}`, name])]);
    part("svg").replaceChildren(...lines.map(polyline).reverse());
    part(".dots").replaceChildren(...dots.flatMap(dotsOf));
  };
}
