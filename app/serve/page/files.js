// Files that come into the page or leave it, and the address, which holds every choice that the user has made.
import { element } from "./dom.js";

const FILE = /^(pin\.)?file\./; // starts the name of a choice that holds a dropped file

// Windows may save a text file as UTF-16, or in its own code page.
function decodeText(bytes) {
  if (bytes[0] >= 0xfe) return new TextDecoder(bytes[0] === 0xff ? "utf-16le" : "utf-16be").decode(bytes);
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch {
    return new TextDecoder("windows-1252").decode(bytes);
  }
}

// The choices that hold these files. Throws if one cannot be read, or is far too large for a case.
export async function choicesOf(files) {
  const LARGEST = 1 << 20; // [bytes]
  const read = async (file) => {
    if (file.size > LARGEST) throw new Error(`${file.name} is too large for a case or a material file`);
    return [`file.${file.name}`, decodeText(new Uint8Array(await file.arrayBuffer()))];
  };
  // A table or a picture may come along with a case.
  const toml = [...files].filter(({ name }) => /\.toml$/i.test(name));
  return Object.fromEntries(await Promise.all((toml.length > 0 ? toml : [...files]).map(read)));
}

export function save(name, contents) {
  const href = URL.createObjectURL(new Blob([contents]));
  element("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

export const readAddress = () =>
  Object.fromEntries([location.search, location.hash.slice(1)].flatMap((part) => [...new URLSearchParams(part)]));

// Dropped files stand after the #, which no host is sent.
export function writeAddress(choices) {
  const [query, files] = [false, true].map((isFile) =>
    new URLSearchParams(Object.entries(choices).filter(([name]) => FILE.test(name) === isFile)));
  history.replaceState(null, "", Object.assign(new URL(location.href), { search: query, hash: files }));
}
