// Joins the controls to the solver, and the solver's answers to the page.
import { Controls } from "./controls.js";
import { byId } from "./dom.js";
import { showFields } from "./field.js";
import { showProfile } from "./profile.js";
import { showReadouts, showWarnings, speak } from "./readouts.js";
import { Solver } from "./solver.js";

const PAUSE = 250; // [ms]; browsers limit how often an address may change
const LATE = 1000; // [ms]; then the picture fades, to show that it is out of date

let shown = null;
let faultOfAddress = null;
let pause;
let lateness;

const controls = new Controls((change) => solver.change(change));

const solver = new Solver(location.search, {
  onAnswer(answer, isLatest) {
    // A control that has moved on must not jump back.
    if (isLatest || shown === null) controls.show(answer.form);
    controls.showFault(...(faultOfAddress ?? []));
    faultOfAddress = null;
    show(answer);
  },
  onFault(control, message) {
    if (shown === null) faultOfAddress ??= [control, message];
    controls.showFault(control, message);
  },
  onBusy(isBusy) {
    document.querySelector("main").setAttribute("aria-busy", isBusy);
    clearTimeout(lateness);
    document.body.classList.remove("late");
    if (isBusy) lateness = setTimeout(() => document.body.classList.add("late"), LATE);
  },
});

function show(answer) {
  shown = answer;
  const isPinned = answer.pictures.length > 1;
  document.body.classList.add("ready");
  document.body.classList.toggle("comparing", isPinned);
  byId("unpin").disabled = !isPinned;
  byId("title").textContent = [answer.title, answer.subject].filter(Boolean).join(" · ");
  showFields(answer);
  showReadouts(answer.readouts);
  showProfile(answer.profile);
  showWarnings(answer.warnings);

  const query = new URLSearchParams(answer.state);
  for (const link of document.querySelectorAll("a[download]")) link.search = query;
  clearTimeout(pause);
  pause = setTimeout(() => {
    history.replaceState(null, "", `?${query}`);
    speak(answer);
  }, PAUSE);
}

byId("pin").onclick = () => solver.change({ values: shown.pin, resets: Object.keys(shown.pinned) });
byId("unpin").onclick = () => {
  byId("pin").focus();
  solver.change({ resets: Object.keys(shown.pinned) });
};

solver.change();
