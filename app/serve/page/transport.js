// Carries the page's questions to `chipheat serve`. The one-file page has app/one_file/transport.js in its place.
const LONGEST = 60_000; // [ms]; then the question counts as lost, and is asked again
const LONGEST_QUERY = 48_000; // [bytes]; see app/serve/http/listener.cpp
const BAD_REQUEST = 400;
const OVERTAKEN = 409;

export const SILENCE = "The server does not answer. If chipheat serve has stopped, start it again.";

// Gives { status, control, bytes }. Throws if the answer is lost.
export async function send(file, query) {
  if (String(query).length > LONGEST_QUERY) {
    const message = "these files are too large to send; name the case after chipheat serve instead";
    return { status: BAD_REQUEST, bytes: new TextEncoder().encode(message) };
  }
  const reply = await fetch(`${file}?${query}`, { cache: "no-store", signal: AbortSignal.timeout(LONGEST) });
  if (reply.status === OVERTAKEN) return send(file, query); // another tab took the turn
  const control = decodeURIComponent(reply.headers.get("Chipheat-Control") ?? "");
  return { status: reply.status, control, bytes: new Uint8Array(await reply.arrayBuffer()) };
}
