// The temperature along the rake face, on axes that hold still like the picture's.
import { byId } from "./dom.js";

const PENS = {
  live: { borderColor: "#d55e00", borderWidth: 3 },
  mean: { borderColor: "#1a1a1a", borderWidth: 1.5 },
  estimate: { borderColor: "#009e73", borderWidth: 2, borderDash: [6, 4] },
  pinned: { borderColor: "#0072b2", borderWidth: 2 },
};

Object.assign(Chart.defaults, { animation: false, maintainAspectRatio: false, color: "#444", locale: "en-US" });
Object.assign(Chart.defaults.font, { family: "system-ui, sans-serif", size: 13 });

const chart = new Chart(byId("profile").querySelector("canvas"), {
  type: "scatter",
  options: {
    events: [],
    parsing: false,
    showLine: true,
    elements: { point: { radius: 0 } },
    plugins: { legend: { labels: { boxWidth: 22, boxHeight: 0 } }, tooltip: { enabled: false } },
  },
});

const axis = ({ label, least, most }) => ({
  type: "linear",
  min: least,
  max: most,
  title: { display: true, text: label },
  ticks: { includeBounds: false, maxTicksLimit: 9, maxRotation: 0, format: { useGrouping: false } },
  grid: { color: "#eee" },
});

export function showProfile({ x, y, series }) {
  chart.options.scales = { x: axis(x), y: axis(y) };
  // Chart.js reuses the work of a data set that it has seen before.
  chart.data.datasets = series.map(({ name, kind, points }, n) =>
    Object.assign(chart.data.datasets[n] ?? {}, { label: name, data: points, borderDash: [], ...PENS[kind] }));
  chart.update();
}
