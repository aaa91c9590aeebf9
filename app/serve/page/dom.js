// Every string from the server enters the page as text, through these or through textContent.

export const byId = (id) => document.getElementById(id);

export function element(tag, properties = {}, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

export const fromTemplate = (id) => byId(id).content.firstElementChild.cloneNode(true);

export const percent = (share) => `${100 * share}%`;

// Wraps a function that rebuilds a part of the page, so that it runs only when its data has changed.
export function whenChanged(rebuild) {
  let last;
  return (data) => {
    const now = JSON.stringify(data);
    if (now !== last) rebuild(data);
    last = now;
  };
}
