// The numbers and the warnings. Each result comes with one value, or with a second for the pinned cut.
import { byId, element, whenChanged } from "./dom.js";

function card({ name, label, meaning, values: [now, pinned], remark }) {
  return element("div", { id: name, title: meaning },
    element("dt", {}, label),
    element("dd", { className: "value" }, now),
    element("dd", { className: "remark" }, remark),
    element("dd", { className: "pinned" }, pinned ? `pinned ${pinned}` : ""));
}

function row({ name, label, meaning, values }) {
  return element("tr", { id: name, title: meaning },
    element("th", { scope: "row" }, label),
    ...values.map((value) => element("td", {}, value)));
}

export function showReadouts({ headlines, details }) {
  byId("headlines").replaceChildren(...headlines.map(card));
  byId("details").tBodies[0].replaceChildren(...details.map(row));
}

export const showWarnings = whenChanged((warnings) => {
  byId("warnings").replaceChildren(...warnings.map((warning) => element("li", {}, warning)));
  const count = warnings.length;
  Object.assign(byId("warned"), { hidden: count === 0, textContent: count === 1 ? "1 warning" : `${count} warnings` });
});

// For a screen reader.
export function speak({ readouts, warnings }) {
  const results = readouts.headlines.map(({ label, values }) => `${label} ${values[0]}`);
  byId("spoken").textContent = [...results, ...warnings].join(". ");
}
