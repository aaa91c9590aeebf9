// Draws each kind of figure that postprocess/report/ describes.
"use strict";

Object.assign(Chart.defaults, { animation: false, maintainAspectRatio: false, color: "#333", locale: "en-US" });
Object.assign(Chart.defaults.font, { family: "system-ui, sans-serif", size: 13 });

const add = (parent, tag, properties = {}) =>
  parent.appendChild(Object.assign(document.createElement(tag), properties));
const css = (colour) => "#" + colour.toString(16).padStart(6, "0");
const brief = (value, digits = 4) => String(Number(value.toPrecision(digits)));
const extent = (values) => [values.reduce((a, b) => Math.min(a, b)), values.reduce((a, b) => Math.max(a, b))];
const isNarrow = innerWidth < 600;

// "190 m/min", for a value on the axis "Cutting speed [m/min]".
const withUnit = (value, { label }) => `${brief(value)} ${label.match(/\[(.*)\]$/)?.[1] ?? ""}`.trim();

// Chart.js wraps no text by itself.
const wrapped = (text, letters) => text.match(new RegExp(`\\S.{0,${letters - 1}}(?=\\s|$)|\\S+`, "g")) ?? [""];

function addChart(parent, height, configuration) {
  const holder = add(parent, "div", { className: "chart" });
  holder.style.height = `${height}px`;
  return new Chart(add(holder, "canvas"), configuration);
}

// The coarsest set of round values that puts at least four on a logarithmic axis.
function logTicks({ min, max }) {
  const tenths = Array.from({ length: 90 }, (_, index) => 1 + index / 10);
  let values = [];
  for (const factors of [[1], [1, 2, 5], [1, 1.5, 2, 3, 5, 7], [1, 1.2, 1.5, 2, 2.5, 3, 4, 5, 6, 7, 8, 9], tenths]) {
    values = [];
    for (let power = Math.floor(Math.log10(min)); 10 ** power < max; ++power) {
      values.push(...factors.map((factor) => factor * 10 ** power).filter((value) => value >= min && value <= max));
    }
    if (values.length >= 4) break;
  }
  return values;
}

function scale({ label, log }) {
  const axis = { title: { display: true, text: wrapped(label, isNarrow ? 40 : 60) }, ticks: { callback: (value) => brief(value, 6), maxRotation: 0 } };
  if (!log) return { ...axis, type: "linear" };
  const afterDataLimits = (built) => {
    const margin = Math.max((built.max / built.min) ** 0.05, 1.02);
    Object.assign(built, { min: built.min / margin, max: built.max * margin });
  };
  const afterBuildTicks = (built) => (built.ticks = logTicks(built).map((value) => ({ value })));
  return { ...axis, type: "logarithmic", bounds: "data", afterDataLimits, afterBuildTicks };
}

function drawDiagonal({ ctx, scales: { x, y } }) {
  ctx.beginPath();
  for (const value of [Math.max(x.min, y.min), Math.min(x.max, y.max)]) {
    ctx.lineTo(x.getPixelForValue(value), y.getPixelForValue(value));
  }
  Object.assign(ctx, { strokeStyle: "#999", lineWidth: 1 }).stroke();
}

function drawPlot(parent, { x, y, parity, series }) {
  const datasets = series.map(({ name, colour, line, dashed, markers, points }) => ({
    order: dashed || !line ? 0 : 1, // dashes and dots lie on top of solid lines
    label: name,
    data: points.map(([x, y, note]) => ({ x, y, note })),
    showLine: line,
    borderColor: css(colour),
    backgroundColor: css(colour),
    borderWidth: line ? 2 : 0,
    borderDash: dashed ? [7, 5] : [],
    pointRadius: !markers ? 0 : points.length > 200 ? 1.5 : points.length === 1 ? 6 : 3,
    pointStyle: markers ? "circle" : "line",
  }));
  const named = datasets.filter(({ label }) => label).length;
  const label = ({ dataset, raw }) =>
    [dataset.label, raw.note, `${withUnit(raw.y, y)} at ${withUnit(raw.x, x)}`].filter(Boolean);
  // A series without a name, such as Cook's line, is hidden with the named one of its colour.
  const onClick = (event, { datasetIndex }, { chart }) => {
    const isShown = !chart.isDatasetVisible(datasetIndex);
    datasets.forEach(({ label, borderColor }, index) => {
      const follows = !label && borderColor === datasets[datasetIndex].borderColor;
      if (index === datasetIndex || follows) chart.setDatasetVisibility(index, isShown);
    });
    chart.update();
  };
  // Chart.js takes a legend entry's pen from the series' points, which are never dashed.
  const generateLabels = (chart) =>
    Chart.defaults.plugins.legend.labels.generateLabels(chart).map((entry) => {
      const { borderDash, pointStyle } = datasets[entry.datasetIndex];
      return { ...entry, lineDash: borderDash.map((length) => length / 2), lineWidth: pointStyle === "line" ? 2 : 0 };
    });
  const labels = { usePointStyle: true, boxHeight: 11, padding: 14, generateLabels, filter: ({ text }) => text };
  labels.sort = (a, b) => a.datasetIndex - b.datasetIndex;
  if (isNarrow) Object.assign(labels, { font: { size: 11 }, padding: 8 });
  const scales = { x: scale(x), y: scale(y) };
  const values = series.flatMap(({ points }) => points.flatMap(([x, y]) => [x, y]));
  if (parity && values.length > 0) {
    const [suggestedMin, suggestedMax] = extent(values);
    for (const axis of [scales.x, scales.y]) Object.assign(axis, { suggestedMin, suggestedMax });
    parent.classList.add("parity");
  }
  addChart(parent, (parity ? 420 : 310) + (isNarrow ? 18 : 12) * named, {
    type: "scatter",
    data: { datasets },
    options: {
      scales,
      interaction: { mode: "nearest", intersect: false },
      plugins: {
        legend: { display: named > 0, position: "bottom", labels, onClick },
        tooltip: { callbacks: { label } },
      },
    },
    plugins: parity ? [{ beforeDatasetsDraw: drawDiagonal }] : [],
  });
}

function drawBars(parent, { axis, bars }) {
  const afterDatasetsDraw = (chart) => {
    Object.assign(chart.ctx, { fillStyle: "#333", textAlign: "left", textBaseline: "middle" });
    chart.getDatasetMeta(0).data.forEach((bar, index) => {
      const { value } = bars[index];
      chart.ctx.fillText(value.toFixed(Math.abs(value) < 100 ? 1 : 0), Math.max(bar.x, bar.base) + 5, bar.y);
    });
  };
  const labels = bars.map(({ name }) => wrapped(name, isNarrow ? 20 : 32));
  const lines = Math.max(...labels.map(({ length }) => length));
  addChart(parent, 70 + (14 + 16 * lines) * bars.length, {
    type: "bar",
    data: {
      labels,
      datasets: [{ data: bars.map(({ value }) => value), backgroundColor: bars.map(({ colour }) => css(colour)) }],
    },
    options: {
      indexAxis: "y",
      layout: { padding: { right: 44 } },
      scales: { x: scale({ label: axis }), y: { grid: { display: false }, ticks: { autoSkip: false } } },
      plugins: { legend: { display: false }, tooltip: { callbacks: { label: ({ raw }) => withUnit(raw, { label: axis }) } } },
    },
    plugins: [{ afterDatasetsDraw }],
  });
}

function drawColourBar({ ctx, chartArea }, colours, [low, high]) {
  const left = chartArea.right + 16;
  const band = chartArea.height / colours.length;
  colours.forEach((colour, index) => {
    ctx.fillStyle = css(colour);
    ctx.fillRect(left, chartArea.bottom - (index + 1) * band, 18, band + 0.5);
  });
  Object.assign(ctx, { fillStyle: "#333", textAlign: "left", textBaseline: "middle" });
  for (const share of [0, 0.25, 0.5, 0.75, 1]) {
    const value = low + share * (high - low);
    ctx.fillText(Math.abs(value) < 100 ? brief(value, 3) : value.toFixed(0), left + 24, chartArea.bottom - share * chartArea.height);
  }
}

// For each value on an axis of a grid, the pixels halfway to its neighbours.
function tileEdges(values, axis) {
  const lines = [...new Set(values)].sort((a, b) => a - b);
  const halfway = (index, step) =>
    Math.round(axis.getPixelForValue((lines[index] + (lines[index + step] ?? lines[index])) / 2));
  return new Map(lines.map((value, index) => [value, [halfway(index, -1), halfway(index, 1)]]));
}

const pixelAt = (scales, x, y) => [scales.x.getPixelForValue(x), scales.y.getPixelForValue(y)];
const levelColour = ({ dashed, bound }) => (bound ? "#c1121f" : dashed ? "#333" : "#0072b2");

function drawLevelLine({ ctx, scales }, { dashed, bound, segments }) {
  ctx.save();
  ctx.beginPath();
  for (const [x0, y0, x1, y1] of segments) {
    ctx.moveTo(...pixelAt(scales, x0, y0));
    ctx.lineTo(...pixelAt(scales, x1, y1));
  }
  ctx.setLineDash(dashed ? [5, 5] : []);
  const colour = levelColour({ dashed, bound });
  for (const [strokeStyle, lineWidth] of dashed ? [["white", 3], [colour, 1]] : [["white", 5], [colour, 2.5]]) {
    Object.assign(ctx, { strokeStyle, lineWidth, lineCap: dashed ? "butt" : "round" }).stroke();
  }
  ctx.restore();
}

// Labels a line at the first of several places where it covers nothing that is `taken`, or else not at all. Each entry
// of that list is a centre and half a width. Solid lines try low on the map first, and dashed ones high.
function labelLevelLine({ ctx, scales, chartArea }, line, taken) {
  const { label, dashed, segments } = line;
  const half = ctx.measureText(label).width / 2 + 4;
  const places = (dashed ? [0.8, 0.6, 0.3, 0.45] : [0.3, 0.5, 0.7, 0.15, 0.85]).map((share) => {
    const along = segments.length * share;
    const [x0, y0, x1, y1] = segments[Math.floor(along)];
    const [x, y] = pixelAt(scales, x0 + (along % 1) * (x1 - x0), y0 + (along % 1) * (y1 - y0));
    return [Math.min(Math.max(x, chartArea.left + half), chartArea.right - half), y];
  });
  const place = places.find(([x, y]) => taken.every(([u, v, reach]) => Math.abs(x - u) > half + reach || Math.abs(y - v) > 21));
  if (!place) return;
  const [x, y] = place;
  taken.push([x, y, half]);
  Object.assign(ctx, { fillStyle: "white" }).fillRect(x - half, y - 9, 2 * half, 18);
  Object.assign(ctx, { fillStyle: levelColour(line), textAlign: "center", textBaseline: "middle" });
  ctx.fillText(label, x, y);
}

function drawRing({ ctx, scales }, [x, y]) {
  ctx.beginPath();
  ctx.arc(...pixelAt(scales, x, y), 9, 0, 2 * Math.PI);
  for (const [strokeStyle, lineWidth] of [["white", 7], ["#009e73", 4]]) Object.assign(ctx, { strokeStyle, lineWidth }).stroke();
}

function drawMap(parent, { x, y, unit, grid, points, lines, best, colours }) {
  const [xs, ys, values] = [0, 1, 2].map((part) => points.map((point) => point[part]));
  const [low, high] = extent(values);
  const share = (value) => (value - low) / (high - low || 1);
  const shades = values.map((value) => css(colours[Math.round(share(value) * (colours.length - 1))]));

  const beforeDatasetsDraw = (chart) => {
    const { ctx, scales } = chart;
    drawColourBar(chart, colours, [low, high]);
    if (!grid) return;
    const [across, up] = [tileEdges(xs, scales.x), tileEdges(ys, scales.y)];
    shades.forEach((shade, index) => {
      const [[left, right], [bottom, top]] = [across.get(xs[index]), up.get(ys[index])];
      ctx.fillStyle = shade;
      ctx.fillRect(left, top, right - left, bottom - top);
      const isBarred = points[index][4];
      if (isBarred) Object.assign(ctx, { fillStyle: "#ffffffb0" }).fillRect(left, top, right - left, bottom - top);
    });
    lines.forEach((line) => drawLevelLine(chart, line));
    const taken = best ? [[...pixelAt(scales, ...best), 12]] : [];
    for (const line of [...lines].sort((a, b) => b.bound - a.bound)) labelLevelLine(chart, line, taken);
  };
  const afterDatasetsDraw = (chart) => best && drawRing(chart, best);
  const label = ({ dataIndex }) => {
    const [across, up, value, remark] = points[dataIndex];
    return [`${brief(value)} ${unit}${remark ? `, ${remark}` : ""}`, `at ${withUnit(across, x)} and ${withUnit(up, y)}`];
  };
  const scales = { x: scale(x), y: scale(y) };
  for (const [axis, [min, max]] of grid ? [[scales.x, extent(xs)], [scales.y, extent(ys)]] : []) {
    Object.assign(axis, { min, max }).ticks.includeBounds = false;
  }
  addChart(parent, isNarrow ? 380 : 480, {
    type: "scatter",
    data: {
      datasets: [{
        data: points.map(([x, y]) => ({ x, y })),
        backgroundColor: shades,
        borderColor: "#999",
        borderWidth: 0.5,
        pointRadius: grid ? 0 : 5,
      }],
    },
    options: {
      layout: { padding: { top: 8, right: 74 } },
      scales,
      interaction: { mode: "nearest", intersect: false },
      plugins: { legend: { display: false }, tooltip: { callbacks: { label } } },
    },
    plugins: [{ beforeDatasetsDraw, afterDatasetsDraw }],
  });
}

function drawTemperature(parent, { png, map, zone, coldest, step, columns, rows, pixels }) {
  const hint = "Point at the map, or tap it, to read a temperature.";
  const image = drawPicture(parent, { png, alt: "Temperature of work, chip and tool" });
  const readout = add(parent, "output", { textContent: hint });
  const bytes = atob(pixels);
  image.onpointerleave = ({ pointerType }) => pointerType === "mouse" && (readout.textContent = hint);
  image.onpointerdown = image.onpointermove = ({ clientX, clientY }) => {
    const { left, top, width, height } = image.getBoundingClientRect();
    const across = ((clientX - left) / width - map[0]) / (map[2] - map[0]);
    const down = ((clientY - top) / height - map[1]) / (map[3] - map[1]);
    const at = 2 * (Math.floor(down * rows) * columns + Math.floor(across * columns));
    const inside = across >= 0 && across < 1 && down >= 0 && down < 1;
    const code = inside ? bytes.charCodeAt(at) * 256 + bytes.charCodeAt(at + 1) : 0;
    const temperature = coldest + ((code & 0x3fff) - 1) * step;
    const region = ["work", "chip", "tool", "coating"][code >> 14];
    const x = zone[0] + across * (zone[2] - zone[0]);
    const y = zone[3] - down * (zone[3] - zone[1]);
    readout.textContent = code
      ? `${temperature.toFixed(0)} °C in the ${region}, at x = ${x.toFixed(3)} mm, y = ${y.toFixed(3)} mm`
      : hint;
  };
}

function drawCircle(parent, { svg, values, remark }) {
  const holder = add(parent, "div");
  add(holder, "img", { src: `data:image/svg+xml;charset=utf-8,${encodeURIComponent(svg)}`, alt: "Tool, chip and work, with the forces" });
  const table = add(holder, "table");
  for (const [symbol, name, value, colour] of values) {
    const row = add(table, "tr");
    add(row, "td", { textContent: symbol }).style.color = colour;
    add(row, "td", { textContent: name });
    add(row, "td", { textContent: value, className: "number" });
  }
  if (remark) add(parent, "p", { className: "answer", textContent: remark });
}

function drawPicture(parent, { png, alt }) {
  return add(parent, "img", { src: `data:image/png;base64,${png}`, alt });
}

const drawers = {
  plot: drawPlot,
  bars: drawBars,
  map: drawMap,
  picture: drawPicture,
  temperature: drawTemperature,
  circle: drawCircle,
};
