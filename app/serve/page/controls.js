// The menus and sliders. The answer says which there are, and gives the text of every value.
import { byId, element, fromTemplate, whenChanged } from "./dom.js";
import { without } from "./session.js";

const menusOf = ({ menus, start }) => [...menus, start];

class Control {
  constructor(template, name) {
    this.name = name;
    this.root = fromTemplate(template);
    this.root.dataset.name = name;
    this.label = this.root.querySelector("label");
    this.remark = this.root.querySelector(".remark");
    this.fault = Object.assign(this.root.querySelector(".fault"), { id: `${name}-fault` });
    this.inputs = this.root.querySelectorAll("input, select");
    this.label.htmlFor = this.inputs[0].id = `${name}-value`;
    for (const input of this.inputs) input.setAttribute("aria-describedby", this.fault.id);
  }

  show({ label, remark = "" }, fault = "") {
    for (const [part, text] of [[this.label, label], [this.remark, remark], [this.fault, fault]]) {
      if (part.textContent !== text) part.textContent = text;
    }
  }

  commit() {}
}

class Menu extends Control {
  constructor(name, take) {
    super("menu", name);
    const [select] = this.inputs;
    this.useOptions = whenChanged((options) => {
      select.replaceChildren();
      let parent = select;
      for (const { value, label, group } of options) {
        if (group && group !== parent.label) parent = select.appendChild(element("optgroup", { label: group }));
        parent.append(element("option", { value }, label));
      }
    });
    select.onchange = () => {
      const { value } = select;
      const change = ({ choices, form }) => {
        const { resets, keeps } = menusOf(form).find((menu) => menu.name === name);
        return { ...without(choices, resets), ...keeps, [name]: value };
      };
      take({ control: name, value, change, endsFaults: true });
    };
  }

  // `step` is this control's newest one that waits for its answer, if there is one.
  show(described, fault, step) {
    super.show(described, fault);
    this.useOptions(described.options);
    const value = step?.value ?? described.value;
    if (this.inputs[0].value !== value) this.inputs[0].value = value;
  }
}

// A range that moves from stop to stop, and a box for any other value in any unit. Without stops, it is a box alone.
class Slider extends Control {
  #isTyping = false;
  #choose;

  constructor(name, take, dismissFault) {
    super("slider", name);
    [this.box, this.range] = this.inputs;
    this.#choose = (value, more) => take({ control: name, value, change: ({ choices }) => ({ ...choices, [name]: value }), ...more });
    this.box.oninput = () => (this.#isTyping = true);
    this.box.onblur = () => this.commit();
    this.box.onkeydown = ({ key }) => {
      if (key === "Enter") this.commit();
      if (key !== "Escape") return;
      this.#isTyping = false;
      dismissFault(name);
    };
    this.range.oninput = () => {
      const place = this.range.valueAsNumber;
      const { value, label } = this.stops[place];
      this.#isTyping = false;
      this.#choose(value, { isDrag: true, label, place });
    };
  }

  // Takes what has been typed so far, as Enter does.
  commit() {
    if (!this.#isTyping) return;
    this.#isTyping = false;
    this.#choose(this.box.value, { endsFaults: this.stops.length === 0 });
  }

  show(described, fault, step) {
    super.show(described, fault);
    const { label, stops } = described;
    const text = step ? (step.label ?? step.value) : described.text;
    this.stops = stops;
    if (!this.#isTyping && this.box.value !== text) this.box.value = text;
    this.box.placeholder = stops.length > 0 ? "" : "predicted";
    Object.assign(this.range, { hidden: stops.length === 0, max: stops.length - 1, value: step?.place ?? described.place });
    this.range.setAttribute("aria-label", label);
    this.range.setAttribute("aria-valuetext", text);
  }
}

export class Controls {
  #all = new Map();
  #session;
  #faults = new Map(); // those that are shown
  #isPressed = false;
  #arrangers = Object.fromEntries(["menus", "sliders", "start", "extras"].map((id) =>
    // A control that stays is kept as it is, with its focus and any drag.
    [id, whenChanged((names) => byId(id).replaceChildren(...names.map((name) => this.#all.get(name).root)))]));

  // `redraw` is to call `show` again.
  constructor(session, redraw) {
    this.#session = session;
    // A message moves all that stands below it, so none comes or goes between a press and its release.
    addEventListener("pointerdown", ({ target }) => (this.#isPressed = target.matches("input, button")), true);
    for (const release of ["pointerup", "pointercancel"]) {
      addEventListener(release, () => setTimeout(() => {
        this.#isPressed = false;
        redraw();
      }), true);
    }
  }

  // Takes a step after whatever is being typed. A tap on a button need not move the focus out of a box.
  take(step) {
    for (const control of this.#all.values()) control.commit();
    this.#session.take(step);
  }

  // Returns the names of the controls that are in sight.
  show() {
    const { answer: { form, lecture }, waiting, faults } = this.#session;
    if (!this.#isPressed) this.#faults = new Map(faults);
    const lists = [["menus", Menu, form.menus], ["sliders", Slider, form.sliders], ["start", Menu, [form.start]], ["extras", Slider, form.extras]];
    for (const [id, Kind, list] of lists) {
      for (const described of list) {
        const { name } = described;
        if (!this.#all.has(name)) this.#all.set(name, new Kind(name, (step) => this.take(step), (at) => this.#session.dismissFault(at)));
        this.#all.get(name).show(described, this.#faults.get(name), waiting.findLast(({ control }) => control === name));
      }
      this.#arrangers[id](list.map(({ name }) => name));
    }
    byId("cutter").textContent = form.cutter;
    return lists.slice(0, lecture ? 4 : 2).flatMap(([, , list]) => list.map(({ name }) => name));
  }
}
