// The pictures of the field, and their colour bar. app/serve/view/picture.hpp describes what comes in.
import { byId, element, fromTemplate, percent, whenChanged } from "./dom.js";

// From 0xRRGGBB to the four bytes of a canvas's pixel, in one number.
const opaque = (colour) => new Uint32Array(Uint8Array.of(colour >> 16, colour >> 8, colour, 0xff).buffer)[0];

// The colour of each value that a pixel can have. The first is clear.
const palette = new Uint32Array(256);

const images = new WeakMap(); // one for each canvas, which spares a megabyte of garbage at each move

export function paint(canvas, { width, height, pixels }) {
  if (!images.has(canvas) || canvas.width !== width || canvas.height !== height) {
    Object.assign(canvas, { width, height });
    images.set(canvas, new ImageData(width, height));
  }
  const colours = new Uint32Array(images.get(canvas).data.buffer);
  for (let n = 0; n < pixels.length; ++n) colours[n] = palette[pixels[n]];
  canvas.getContext("2d").putImageData(images.get(canvas), 0, 0);
}

const useColours = whenChanged(({ coldest, hottest, ticks, unit, shades }) => {
  const bar = byId("colour-bar");
  palette.set(shades.map(opaque), 1);
  paint(bar.querySelector("canvas"), { width: 1, height: shades.length, pixels: shades.map((_, n) => shades.length - n) });
  bar.querySelector("span").textContent = unit;
  bar.querySelector("ol").replaceChildren(...ticks.map((tick) => {
    const label = element("li", {}, tick === hottest ? `${tick}+` : tick);
    label.style.bottom = percent((tick - coldest) / (hottest - coldest));
    return label;
  }));
});

// A shade spans several degrees, and the last one all that is hotter.
function temperatureOf(shade, { coldest, hottest, shades, unit }) {
  if (shade === shades.length) return `${hottest} ${unit} or more`;
  const degrees = coldest + ((shade - 0.5) / shades.length) * (hottest - coldest);
  return `about ${10 * Math.round(degrees / 10)} ${unit}`;
}

class Picture {
  root = fromTemplate("picture");
  #pointer = null; // in shares of the map
  #shown;

  constructor() {
    const map = this.root.querySelector(".map");
    map.onpointerdown = map.onpointermove = ({ clientX, clientY }) => {
      const { left, top, width, height } = map.getBoundingClientRect();
      this.#probe([(clientX - left) / width, (clientY - top) / height]);
    };
    map.onpointerleave = ({ pointerType }) => pointerType === "mouse" && this.#probe(null);
  }

  show(picture, colours, role) {
    const { width, height, paths, labels, ruler, section, differences } = picture;
    const part = (selector) => this.root.querySelector(selector);
    part("figcaption strong").textContent = role;
    part("figcaption span").textContent = (role && differences) || section;
    part(".map").setAttribute("aria-label", `The temperature of work, chip and tool. ${section}`);
    paint(part("canvas"), picture);
    for (const svg of this.root.querySelectorAll("svg")) svg.setAttribute("viewBox", `0 0 ${width} ${height}`);
    for (const [name, path] of Object.entries(paths)) part(`path.${name}`).setAttribute("d", path);
    part(".labels").replaceChildren(...labels.map(({ kind, text, x, y, bright }) => {
      const label = element("span", { className: bright ? `${kind} bright` : kind }, text);
      Object.assign(label.style, { left: percent(x / width), top: percent(y / height) });
      return label;
    }));
    part(".ruler").style.width = percent(ruler.share);
    part(".ruler + span").textContent = ruler.text;
    this.#shown = { ...picture, colours };
    this.#probe(this.#pointer);
  }

  // Reads out the temperature under the pointer, or else the peak.
  #probe(pointer) {
    this.#pointer = pointer;
    const { width, height, pixels, colours, peak } = this.#shown;
    const shade = pointer && pixels[Math.floor(pointer[1] * height) * width + Math.floor(pointer[0] * width)];
    this.root.querySelector(".probe").textContent = shade ? temperatureOf(shade, colours) : `○ ${peak}`;
  }
}

const views = [new Picture(), new Picture()];
const arrange = whenChanged((count) => byId("pictures").replaceChildren(...views.slice(0, count).map(({ root }) => root)));

export function showFields({ pictures, colours }) {
  useColours(colours);
  const roles = pictures.length > 1 ? ["Now", "Pinned"] : [""];
  pictures.forEach((picture, n) => views[n].show(picture, colours, roles[n]));
  arrange(pictures.length);
}
