// The pictures of the field, and their colour bar. app/serve/view/picture.hpp describes what comes in.
import { byId, element, fromTemplate, percent, whenChanged } from "./dom.js";

const NO_MATERIAL = -0x8000;

// From 0xRRGGBB to the four bytes of a canvas's pixel, in one number.
const opaque = (colour) => new Uint32Array(Uint8Array.of(colour >> 16, colour >> 8, colour, 0xff).buffer)[0];

function paint(canvas, width, height, fill) {
  if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
  const image = new ImageData(width, height);
  fill(new Uint32Array(image.data.buffer));
  canvas.getContext("2d").putImageData(image, 0, 0);
}

function paintField(canvas, { width, height, pixels }, { coldest, hottest, shades }) {
  const colours = Uint32Array.from(shades, opaque);
  const [last, perDegree] = [shades.length - 1, shades.length / (hottest - coldest)];
  paint(canvas, width, height, (out) => {
    for (let n = 0; n < pixels.length; ++n) {
      if (pixels[n] === NO_MATERIAL) continue;
      out[n] = colours[Math.max(0, Math.min(last, ((pixels[n] - coldest) * perDegree) | 0))];
    }
  });
}

const showColourBar = whenChanged(({ coldest, hottest, ticks, unit, shades }) => {
  const bar = byId("colour-bar");
  paint(bar.querySelector("canvas"), 1, shades.length, (out) => out.set(shades.map(opaque).reverse()));
  bar.querySelector("span").textContent = unit;
  bar.querySelector("ol").replaceChildren(...ticks.map((tick) => {
    const label = element("li", {}, tick === hottest ? `${tick}+` : tick);
    label.style.bottom = percent((tick - coldest) / (hottest - coldest));
    return label;
  }));
});

class Picture {
  root = fromTemplate("picture");
  #pointer = null; // in shares of the map
  #shown;

  constructor() {
    const map = this.root.querySelector(".map");
    map.onpointermove = ({ clientX, clientY }) => {
      const { left, top, width, height } = map.getBoundingClientRect();
      this.#probe([(clientX - left) / width, (clientY - top) / height]);
    };
    map.onpointerleave = () => this.#probe(null);
  }

  show(picture, colours, role) {
    const { width, height, paths, labels, ruler, section, differences } = picture;
    const part = (selector) => this.root.querySelector(selector);
    part("figcaption strong").textContent = role;
    part("figcaption span").textContent = (role && differences) || section;
    part(".map").setAttribute("aria-label", `The temperature of work, chip and tool. ${section}`);
    paintField(part("canvas"), picture, colours);
    for (const svg of this.root.querySelectorAll("svg")) svg.setAttribute("viewBox", `0 0 ${width} ${height}`);
    for (const [name, path] of Object.entries(paths)) part(`path.${name}`).setAttribute("d", path);
    part(".labels").replaceChildren(...labels.map(({ kind, text, x, y, bright }) => {
      const label = element("span", { className: bright ? `${kind} bright` : kind }, text);
      Object.assign(label.style, { left: percent(x / width), top: percent(y / height) });
      return label;
    }));
    part(".ruler").style.width = percent(ruler.share);
    part(".ruler + span").textContent = ruler.text;
    this.#shown = { ...picture, unit: colours.unit };
    this.#probe(this.#pointer);
  }

  // Reads out the temperature under the pointer, or else the peak.
  #probe(pointer) {
    this.#pointer = pointer;
    const { width, height, pixels, unit, peak } = this.#shown;
    const degrees = pointer && pixels[Math.floor(pointer[1] * height) * width + Math.floor(pointer[0] * width)];
    const isKnown = Number.isInteger(degrees) && degrees !== NO_MATERIAL;
    this.root.querySelector(".probe").textContent = isKnown ? `${degrees} ${unit} here` : `○ ${peak}`;
  }
}

const views = [new Picture(), new Picture()];
const arrange = whenChanged((count) => byId("pictures").replaceChildren(...views.slice(0, count).map(({ root }) => root)));

export function showFields({ pictures, colours }) {
  const roles = pictures.length > 1 ? ["Now", "Pinned"] : [""];
  pictures.forEach((picture, n) => views[n].show(picture, colours, roles[n]));
  arrange(pictures.length);
  showColourBar(colours);
}
