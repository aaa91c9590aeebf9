// Draws the page from its session, and turns the buttons into steps of that session.
import { Controls } from "./controls.js";
import { byId, element, whenChanged } from "./dom.js";
import { showFields } from "./field.js";
import { choicesOf, readAddress, save, writeAddress } from "./files.js";
import { showLecture } from "./lecture.js";
import { plotIn } from "./plot.js";
import { showReadouts, showWarnings, speak } from "./readouts.js";
import { Session, without } from "./session.js";
import { snapshot } from "./snapshot.js";
import { SILENCE } from "./transport.js";

const PAUSE = 250; // [ms]; browsers limit how often an address may change
const LATE = 700; // [ms] without an answer; then the results fade, to show that they are out of date
const SILENT = 6000; // [ms] without an answer; then the page says so

const session = new Session(show);
const controls = new Controls(session, show);
const showProfile = plotIn(byId("profile"));

let shown = null;
let pause;
let wait = null; // the step that is under way, and since when

function show() {
  const { answer, waiting, faults, isLost } = session;
  if (answer !== shown) showAnswer((shown = answer));
  const inSight = answer ? controls.show() : [];

  if (waiting[0] !== wait?.step) {
    wait?.timers.forEach(clearTimeout);
    wait = waiting[0] && { step: waiting[0], since: performance.now(), timers: [LATE, SILENT].map((time) => setTimeout(show, time + 20)) };
  }
  const waited = wait ? performance.now() - wait.since : 0;
  document.querySelector("main").setAttribute("aria-busy", waiting.length > 0);
  document.body.classList.toggle("late", isLost || waited > LATE);
  const problems = [...faults].filter(([control]) => !inSight.includes(control)).map(([, message]) => message);
  showProblems(isLost || waited > SILENT ? [SILENCE, ...problems] : problems);
}

const showProblems = whenChanged((problems) => {
  byId("problem").textContent = problems.join("\n");
  byId("dismiss").hidden = problems.every((problem) => problem === SILENCE);
});

const showDownloads = whenChanged((downloads) => {
  const link = (label, step) => element("button", { type: "button", className: "link", onclick: () => controls.take(step) }, label);
  // The picture waits its turn like a file, so that it is of the cut that the controls show.
  const picture = { file: "answer", save: async () => save("temperature.png", await snapshot(session.answer)) };
  const links = downloads.map(({ file, label }) => link(label, { file, save: (bytes) => save(file, bytes) }));
  links.splice(1, 0, link("picture", picture));
  byId("downloads").replaceChildren(...links);
});

function showAnswer(answer) {
  const isPinned = answer.pictures.length > 1;
  document.body.classList.add("ready");
  document.body.classList.toggle("comparing", isPinned);
  document.body.classList.toggle("lecturing", answer.lecture !== null);
  byId("unpin").disabled = !isPinned;
  byId("lecture").setAttribute("aria-expanded", answer.lecture !== null);
  byId("title").textContent = [answer.title, answer.subject].filter(Boolean).join(" · ");
  showFields(answer);
  showReadouts(answer.readouts);
  showProfile(answer.profile);
  showWarnings(answer.warnings);
  showDownloads(answer.downloads);
  if (answer.lecture) showLecture(answer.lecture);

  clearTimeout(pause);
  pause = setTimeout(() => {
    writeAddress(answer.choices);
    speak(answer);
  }, PAUSE);
}

async function open(files) {
  try {
    const dropped = await choicesOf(files);
    const change = ({ choices, form }) => ({ ...without(choices, form.start.resets), ...dropped, start: "dropped" });
    controls.take({ change, endsFaults: true });
  } catch ({ message }) {
    session.faults.set(undefined, message);
    show();
  }
}

const unpinned = ({ choices, pinned }) => without(choices, Object.keys(pinned));

byId("pin").onclick = () => controls.take({ change: (answer) => ({ ...unpinned(answer), ...answer.pin }) });
byId("unpin").onclick = () => {
  byId("pin").focus();
  controls.take({ change: unpinned });
};
byId("lecture").onclick = () =>
  controls.take({ change: ({ choices, lecture }) => (lecture ? without(choices, ["lecture"]) : { ...choices, lecture: "on" }) });
byId("warned").onclick = () => byId("warnings").scrollIntoView({ block: "end" });
byId("dismiss").onclick = () => [...session.faults.keys()].forEach((control) => session.dismissFault(control));

byId("open").onclick = () => byId("chooser").click();
byId("chooser").onchange = async ({ target }) => {
  if (target.files.length > 0) await open(target.files);
  target.value = ""; // so that the same file can be chosen again, after an edit
};
document.ondragover = (event) => event.preventDefault();
document.ondrop = (event) => {
  if (event.dataTransfer.files.length === 0) return;
  event.preventDefault();
  if (session.answer) open(event.dataTransfer.files);
};

session.open(readAddress());
