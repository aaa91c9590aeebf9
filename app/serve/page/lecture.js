// The lecture's views of the live cut, from app/serve/view/lecture_views.hpp.
import { byId, element, percent } from "./dom.js";
import { plotIn } from "./plot.js";

const part = (view, selector) => byId(view).querySelector(selector);
const showCurves = plotIn(part("against-speed", "[role=img]"));

function valueRow({ symbol, name, text, colour }) {
  const heading = element("th", { scope: "row" }, symbol);
  heading.style.color = colour;
  return element("tr", {}, heading, element("td", {}, name), element("td", {}, text));
}

function shareRow({ label, share, text }) {
  const bar = element("i");
  bar.style.width = percent(Math.min(Math.max(share, 0), 1));
  return element("li", {}, element("span", {}, label), element("span", {}, text), bar);
}

export function showLecture({ circle, heat, speed }) {
  part("circle", "img").src = `data:image/svg+xml;charset=utf-8,${encodeURIComponent(circle.svg)}`;
  part("circle", "tbody").replaceChildren(...circle.values.map(valueRow));
  part("heat", "ul").replaceChildren(...heat.shares.map(shareRow));
  showCurves(speed);
  for (const [view, { remark }] of [["circle", circle], ["heat", heat], ["against-speed", speed]]) part(view, ".remark").textContent = remark;
}
