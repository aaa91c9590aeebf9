// Carries the page's questions to a worker of the browser, in place of app/serve/page/transport.js.
const LONGEST = 30_000; // [ms] for one cut; a slow tablet takes some seconds for milling
const NO_ANSWER = 422;

export const SILENCE = "The solver has not answered yet.";

const source = URL.createObjectURL(new Blob([document.getElementById("solver").textContent], { type: "text/javascript" }));
let worker = new Worker(source);

// Gives { status, control, bytes }. One question is under way at a time.
export function send(file, query) {
  return new Promise((resolve) => {
    const finish = (reply) => {
      clearTimeout(timer);
      resolve(reply);
    };
    // A solver can be neither interrupted nor trusted after a crash, so a new one takes its place.
    const giveUp = (message) => {
      worker.terminate();
      worker = new Worker(source);
      finish({ status: NO_ANSWER, bytes: new TextEncoder().encode(message) });
    };
    const fail = (cause) => giveUp(`the solver has failed; it needs a browser of 2023 or later (${cause})`);
    worker.onerror = ({ message }) => fail(message);
    worker.onmessage = ({ data }) => (data.failure ? fail(data.failure) : finish(data));
    worker.postMessage({ file, choices: [...query] });
    const timer = setTimeout(() => giveUp("this cut takes too long for a live page"), LONGEST);
  });
}
