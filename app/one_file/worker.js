// Answers the page's questions off its own thread. bundle.py puts Emscripten's loadSolver before this.
const loading = loadSolver();

onmessage = async ({ data: { file, choices } }) => {
  try {
    const { status, control, body } = (await loading).ask(file, choices);
    const bytes = body.slice();
    postMessage({ status, control, bytes }, [bytes.buffer]);
  } catch (error) {
    postMessage({ failure: String(error) });
  }
};
