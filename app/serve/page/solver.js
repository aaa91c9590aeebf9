// Asks the server for cuts. One question is under way at a time, and the moves that come meanwhile merge into
// the next, so the page never works through a backlog.

const OVERTAKEN = 409;

// One line of JSON, and then the pixels of each picture.
function decode(bytes) {
  const end = bytes.indexOf("\n".charCodeAt(0));
  const answer = JSON.parse(new TextDecoder().decode(bytes.subarray(0, end)));
  let next = end + 1;
  for (const picture of answer.pictures) picture.pixels = bytes.subarray(next, (next += picture.width * picture.height));
  return answer;
}

// Gives { answer } or { fault }, or neither if another tab took the turn.
async function ask(query) {
  try {
    const reply = await fetch(`answer?${query}`, { cache: "no-store" });
    if (reply.ok) return { answer: decode(new Uint8Array(await reply.arrayBuffer())) };
    if (reply.status === OVERTAKEN) return {};
    return { fault: { control: reply.headers.get("Chipheat-Control"), message: await reply.text() } };
  } catch {
    return { fault: { isLost: true, message: "The server does not answer. Start chipheat serve again." } };
  }
}

export class Solver {
  #wanted;
  #good = null; // the state of the last answer
  #lastMoved = null;
  #isBehind = false;
  #isAsking = false;
  #page;

  // `page` has onAnswer(answer, isLatest), onFault(control, message) and onBusy(isBusy).
  constructor(query, page) {
    this.#wanted = new URLSearchParams(query);
    this.#page = page;
  }

  // Sets each of `values`, after taking out the `resets`. A fault that names no control is shown at `control`.
  change({ control = null, values = {}, resets = [] } = {}) {
    for (const name of resets) this.#wanted.delete(name);
    for (const [name, value] of Object.entries(values)) this.#wanted.set(name, value);
    this.#lastMoved = control;
    this.#isBehind = true;
    if (!this.#isAsking) this.#catchUp();
  }

  async #catchUp() {
    this.#isAsking = true;
    try {
      while (this.#isBehind) {
        this.#page.onBusy(true);
        this.#isBehind = false;
        const [asked, moved] = [new URLSearchParams(this.#wanted), this.#lastMoved];
        const { answer, fault } = await ask(asked);
        if (answer) this.#accept(answer);
        else if (fault) this.#refuse(fault, asked, fault.control ?? moved);
        else this.#isBehind = true;
      }
    } finally {
      this.#isAsking = false;
      this.#page.onBusy(false);
    }
  }

  #accept(answer) {
    this.#good = new URLSearchParams(answer.state);
    if (!this.#isBehind) this.#wanted = new URLSearchParams(this.#good);
    this.#page.onAnswer(answer, !this.#isBehind);
  }

  #refuse({ isLost, message }, asked, control) {
    if (isLost) {
      this.#page.onFault(null, message);
    } else if (this.#good === null) {
      // The address itself is bad, so there is no answer to keep. Open what is left of it.
      this.#page.onFault(control, message);
      if (asked.has(control)) this.#wanted.delete(control);
      else this.#wanted = new URLSearchParams();
      this.#isBehind = String(asked) !== "";
    } else if (!this.#isBehind) {
      this.#page.onFault(control, message);
      this.#wanted = new URLSearchParams(this.#good);
    }
  }
}
