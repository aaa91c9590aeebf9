// Draws what the page shows of the field as a picture to keep, with its conditions, colour bar and ruler.
import { element } from "./dom.js";
import { paint } from "./field.js";

const DETAIL = 3; // pixels of the file for each pixel of the field
const [MARGIN, HEADING, FOOTER, BAR] = [14, 82, 34, 74];
const [INK, FAINT] = ["#1a1a1a", "#5a5f66"];
const PENS = { "on-dark": ["#fff9", 0.7], "on-bright": ["#1a1a1aa0", 0.7], outlines: ["#8fa3ad", 0.7], gap: ["white", 2] };

function write(pen, text, x, y, { size = 13, fillStyle = INK, textAlign = "left", width } = {}) {
  Object.assign(pen, { font: `${size}px system-ui, sans-serif`, fillStyle, textAlign, textBaseline: "middle" });
  pen.fillText(text, x, y, width);
}

function drawPixels(pen, pixels, ...box) {
  const canvas = element("canvas");
  paint(canvas, pixels);
  pen.drawImage(canvas, ...box);
}

function drawMap(pen, picture) {
  const { width, height, paths, labels } = picture;
  pen.save();
  pen.clip(new Path2D(`M0 0H${width}V${height}H0z`));
  Object.assign(pen, { fillStyle: "#e4e4e4" }).fill(new Path2D(paths.beyond));
  drawPixels(pen, picture, 0, 0, width, height);
  for (const [name, [strokeStyle, lineWidth]] of Object.entries(PENS)) Object.assign(pen, { strokeStyle, lineWidth }).stroke(new Path2D(paths[name]));
  for (const { kind, text, x, y, bright } of labels) {
    write(pen, kind === "peak" ? "○" : text, x, y, { size: kind === "region" ? 18 : 12, fillStyle: bright ? INK : "white", textAlign: "center" });
  }
  pen.restore();
}

function drawPanel(pen, picture, role) {
  const { width, height, conditions, section, ruler, peak } = picture;
  const settings = conditions[1].split(/(?<=,) /);
  const half = Math.ceil(settings.length / 2);
  write(pen, role + conditions[0], 0, -66, { size: 15, width });
  [settings.slice(0, half).join(" "), settings.slice(half).join(" "), section].forEach((line, n) =>
    write(pen, line, 0, 16 * n - 45, { size: 12, fillStyle: FAINT, width }));
  drawMap(pen, picture);
  Object.assign(pen, { strokeStyle: INK, lineWidth: 1.5 }).stroke(new Path2D(`M1 ${height + 12}v7h${ruler.share * width}v-7`));
  write(pen, ruler.text, ruler.share * width + 10, height + 17);
  write(pen, `○ ${peak}`, width, height + 17, { textAlign: "right" });
}

function drawColourBar(pen, height, { coldest, hottest, ticks, unit, shades }) {
  drawPixels(pen, { width: 1, height: shades.length, pixels: shades.map((_, n) => shades.length - n) }, 0, 0, 16, height);
  write(pen, unit, 0, -13);
  for (const tick of ticks) write(pen, tick === hottest ? `${tick}+` : tick, 22, (height * (hottest - tick)) / (hottest - coldest), { size: 12 });
}

// Gives a PNG file of an answer's pictures.
export function snapshot({ pictures, colours }) {
  const [{ width, height }] = pictures;
  const size = { width: DETAIL * (MARGIN + pictures.length * (width + MARGIN) + BAR), height: DETAIL * (HEADING + height + FOOTER) };
  const pen = element("canvas", size).getContext("2d");
  Object.assign(pen, { fillStyle: "white" }).fillRect(0, 0, size.width, size.height);
  pen.setTransform(DETAIL, 0, 0, DETAIL, DETAIL * MARGIN, DETAIL * HEADING);
  const roles = pictures.length > 1 ? ["Now: ", "Pinned: "] : [""];
  for (const [n, picture] of pictures.entries()) {
    drawPanel(pen, picture, roles[n]);
    pen.translate(width + MARGIN, 0);
  }
  drawColourBar(pen, height, colours);
  return new Promise((done) => pen.canvas.toBlob(done));
}
