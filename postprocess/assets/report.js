// Lays out the page from the data in #report. Strings enter it only as text.
"use strict";

const startsWithNumber = (text) => /^[-+]?\.?\d/.test(text);

// A long key may break after a dot or an underscore.
const fill = (cell, text) =>
  cell.append(...text.replace(/[._](?=[a-z])/g, "$&\0").split("\0").flatMap((part, n) => (n > 0 ? [document.createElement("wbr"), part] : part)));

// Keeps each number on one line with its unit.
const unbroken = (text) => text.replace(/(\d) (?=[^\s·]{1,6}([\s,.]|$))/g, "$1\u00a0");

function compareCells(a, b) {
  const [first, second] = [a, b].map(startsWithNumber);
  if (first && second) return parseFloat(a) - parseFloat(b);
  return second - first || a.localeCompare(b, undefined, { numeric: true });
}

function sortRows(heading, body) {
  const sign = heading.getAttribute("aria-sort") === "ascending" ? -1 : 1;
  for (const other of heading.parentNode.children) other.removeAttribute("aria-sort");
  heading.setAttribute("aria-sort", sign > 0 ? "ascending" : "descending");
  const text = (row) => row.cells[heading.cellIndex]?.textContent ?? "";
  const emptyLast = (a, b) => (text(a) === "") - (text(b) === "");
  body.append(...[...body.rows].sort((a, b) => emptyLast(a, b) || sign * compareCells(text(a), text(b))));
}

function addTable(parent, { title, headings, rows, flagged }) {
  const holder = add(parent, "div", { className: "table" });
  if (title) add(holder, "h3", { textContent: title });
  const table = add(add(holder, "div", { className: rows.length > 60 ? "long" : "" }), "table");
  const isNumeric = (column) =>
    rows.every((row) => !row[column] || (startsWithNumber(row[column]) && row[column].length < 24));
  const classes = (rows[0] ?? headings).map((_, column) => (isNumeric(column) ? "number" : ""));

  const top = add(add(table, "thead"), "tr");
  const body = add(table, "tbody");
  headings.forEach((text, column) => {
    const heading = add(top, "th", { className: classes[column] });
    fill(add(heading, "button", { onclick: () => sortRows(heading, body) }), text);
  });
  const standsOut = new Set(flagged);
  rows.forEach((cells, index) => {
    const row = add(body, "tr", { className: standsOut.has(index) ? "flagged" : "" });
    cells.forEach((text, column) => fill(add(row, "td", { className: classes[column] }), text));
  });
}

function addSection(parent, { heading, paragraphs, figures, tables }) {
  const section = add(parent, "section");
  add(section, "h2", { textContent: heading });
  for (const textContent of paragraphs) add(section, "p", { textContent });
  const grid = add(section, "div", { className: "figures" });
  // All are laid out before any is drawn, so that each chart finds its final width.
  const holders = figures.map(({ kind }) => add(grid, "figure", { className: kind }));
  figures.forEach((figure, index) => {
    if (figure.title) add(holders[index], "figcaption", { textContent: figure.title });
    drawers[figure.kind](holders[index], figure);
  });
  const short = tables.every(({ headings }) => headings.length === 0);
  const holder = add(section, "div", { className: short ? "short" : "" });
  for (const table of tables) addTable(holder, table);
}

{
  const report = JSON.parse(document.getElementById("report").textContent);
  const page = document.querySelector("main");
  document.title = `${report.title} – chipheat`;
  add(page, "h1", { textContent: report.title });
  const program = `chipheat ${report.version} (commit ${report.commit})`;
  add(page, "p", { className: "subject", textContent: `${report.subject} · ${program}` });
  if (report.cut) add(page, "p", { className: "cut", textContent: unbroken(report.cut) });
  if (report.verdict) add(page, "p", { className: "verdict", textContent: unbroken(report.verdict) });
  const headlines = add(page, "div", { className: "headlines" });
  for (const [label, value, remark] of report.headlines) {
    const card = add(headlines, "div");
    add(card, "span", { textContent: label });
    add(card, "strong", { textContent: value });
    if (remark) add(card, "span", { textContent: remark });
  }
  for (const textContent of report.answer) add(page, "p", { className: "answer", textContent });
  for (const textContent of report.warnings) add(page, "p", { className: "warning", textContent });
  for (const section of report.sections) addSection(page, section);
  // A chart does not notice by itself that the paper is narrower than the window.
  matchMedia("print").onchange = () => Object.values(Chart.instances).forEach((chart) => chart.resize());
}
