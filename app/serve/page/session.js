// The page's one state: the answer that it shows, and the user's steps that are not yet answered.
//
// Steps are taken in order, each on the answer before it. A step that is refused is dropped, and one whose answer is
// lost is tried again. So the controls can always be drawn from this state, and once no step waits, they show the
// very cut that the numbers belong to.
import { send } from "./transport.js";

const OK = 200;
const PAUSE = 1000; // [ms] before a lost question is asked again
const PIN = "pin."; // starts the name of each choice of the pinned cut

// One line of JSON, and then the pixels of each picture.
function decode(bytes) {
  const end = bytes.indexOf("\n".charCodeAt(0));
  const answer = JSON.parse(new TextDecoder().decode(bytes.subarray(0, end)));
  let next = end + 1;
  for (const picture of answer.pictures) picture.pixels = bytes.subarray(next, (next += picture.width * picture.height));
  return answer;
}

export const without = (choices, names) => Object.fromEntries(Object.entries(choices).filter(([name]) => !names.includes(name)));

// The choices to give up when an address is refused: the one at fault, or else all those of the cut at fault.
function spoilt(choices, control) {
  const names = Object.keys(choices);
  if (names.includes(control)) return [control];
  const ofThatCut = names.filter((name) => name.startsWith(PIN) === control.startsWith(PIN));
  return ofThatCut.length > 0 ? ofThatCut : names;
}

export class Session {
  answer = null;
  // A step changes the choices with `change(answer)`, or hands the bytes of a `file` to `save`. A step of a control
  // has its name in `control`, and what the user set it to in `value`. A step that makes earlier refusals moot, as
  // another process does, has `endsFaults`.
  waiting = [];
  faults = new Map(); // why a control's last step was refused, by the control's name
  isLost = false;
  #onChange;

  // `onChange` is called whenever the state has changed.
  constructor(onChange) {
    this.#onChange = onChange;
  }

  // Starts from the choices of an address, less any that cannot be used.
  open(choices) {
    this.take({ change: () => choices, isAddress: true });
  }

  take(step) {
    // Of a drag, only the newest move need wait. The first step is already under way.
    const last = this.waiting.length > 1 ? this.waiting.at(-1) : {};
    if (step.isDrag && last.isDrag && last.control === step.control) this.waiting.pop();
    for (const control of [step.control, undefined]) this.faults.delete(control);
    if (this.waiting.push(step) === 1) this.#work();
    this.#onChange();
  }

  dismissFault(control) {
    this.faults.delete(control);
    this.#onChange();
  }

  async #work() {
    while (this.waiting.length > 0) {
      const [step] = this.waiting;
      const choices = step.change?.(this.answer) ?? this.answer.state;
      const { status, control, bytes } = await this.#ask(step.file ?? "answer", choices);
      this.waiting.shift();
      if (status !== OK) this.#refuse(step, choices, control ?? "", new TextDecoder().decode(bytes));
      else if (step.file) step.save(bytes);
      else this.#accept(step, decode(bytes));
      this.#onChange();
    }
  }

  async #ask(file, choices) {
    for (;;) {
      const reply = await send(file, new URLSearchParams(choices)).catch(() => null);
      this.isLost = reply === null;
      if (reply) return reply;
      this.#onChange();
      await new Promise((resume) => setTimeout(resume, PAUSE));
    }
  }

  #accept(step, answer) {
    this.answer = answer;
    if (step.endsFaults) this.faults.clear();
  }

  #refuse(step, choices, control, message) {
    if (!step.isAddress) {
      // A newer step of the same control has made this one pointless.
      if (!this.waiting.some((later) => step.control && later.control === step.control)) this.faults.set(step.control, message);
    } else if (Object.keys(choices).length > 0) {
      this.faults.set(control, `A part of the address is left out: ${message}`);
      this.waiting.unshift({ ...step, change: () => without(choices, spoilt(choices, control)) });
    } else {
      this.faults.set(undefined, message);
    }
  }
}
