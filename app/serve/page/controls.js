// The menus and sliders. The server says which there are, and gives the text of every value.
import { byId, element, fromTemplate, whenChanged } from "./dom.js";

class Control {
  constructor(template, name) {
    this.name = name;
    this.root = fromTemplate(template);
    this.root.dataset.name = name;
    this.label = this.root.querySelector("label");
    this.fault = Object.assign(this.root.querySelector(".fault"), { id: `${name}-fault` });
    this.inputs = this.root.querySelectorAll("input, select");
    this.label.htmlFor = this.inputs[0].id = `${name}-value`;
    for (const input of this.inputs) input.setAttribute("aria-describedby", this.fault.id);
  }

  showFault(message) {
    this.fault.textContent = message;
    for (const input of this.inputs) input.setAttribute("aria-invalid", message !== "");
  }
}

class Menu extends Control {
  constructor({ name, options }, onChange) {
    super("menu", name);
    const [select] = this.inputs;
    let parent = select;
    for (const { value, label, group } of options) {
      if (group && group !== parent.label) parent = select.appendChild(element("optgroup", { label: group }));
      parent.append(element("option", { value }, label));
    }
    select.onchange = () => onChange({ control: name, values: { ...this.keeps, [name]: select.value }, resets: this.resets });
  }

  show({ label, value, resets, keeps }) {
    Object.assign(this, { resets, keeps });
    this.label.textContent = label;
    this.inputs[0].value = value;
  }
}

// A range that moves from stop to stop, and a box for any other value in any unit.
class Slider extends Control {
  constructor({ name }, onChange) {
    super("slider", name);
    [this.box, this.range] = this.inputs;
    const choose = (value) => onChange({ control: name, values: { [name]: value } });
    this.box.oninput = () => (this.isTyping = true);
    this.box.onblur = () => (this.isTyping = false);
    this.box.onchange = () => {
      this.isTyping = false;
      choose(this.box.value);
    };
    this.range.oninput = () => {
      const { value, label } = this.stops[this.range.valueAsNumber];
      this.showText(label);
      choose(value);
    };
  }

  show({ label, text, stops, place }) {
    this.stops = stops;
    this.label.textContent = label;
    this.range.setAttribute("aria-label", label);
    Object.assign(this.range, { max: stops.length - 1, value: place });
    this.showText(text);
  }

  showText(text) {
    if (!this.isTyping) this.box.value = text;
    this.range.setAttribute("aria-valuetext", text);
  }
}

export class Controls {
  #all = new Map();
  #lists;

  // `onChange` takes what Solver.change does.
  constructor(onChange) {
    // A control that stays is kept as it is, with its focus and any drag.
    const list = (id, Kind) => {
      const arrange = whenChanged((names) => byId(id).replaceChildren(...names.map((name) => this.#all.get(name).root)));
      return (described) => {
        for (const each of described) {
          if (!this.#all.has(each.name)) this.#all.set(each.name, new Kind(each, onChange));
          this.#all.get(each.name).show(each);
        }
        arrange(described.map(({ name }) => name));
      };
    };
    this.#lists = { menus: list("menus", Menu), sliders: list("sliders", Slider) };
  }

  show({ menus, cutter, sliders }) {
    this.#lists.menus(menus);
    byId("cutter").textContent = cutter;
    this.#lists.sliders(sliders);
  }

  // At the control of that name, or else at the top of the page. Any earlier message goes.
  showFault(name, message = "") {
    for (const control of this.#all.values()) control.showFault(control.name === name ? message : "");
    byId("problem").textContent = this.#all.has(name) ? "" : message;
  }
}
