// @ts-check
// Hovering and toggling. The values come from each figure's own CSV link.
"use strict";

/** @type {Set<string>} */
const hidden = new Set();

/** @param {string} text @returns {string[][]} */
function parseCsv(text) {
  return text.trim().split("\n").map((line) =>
    [...line.matchAll(/(?:^|,)(?:"((?:[^"]|"")*)"|([^,]*))/g)].map((cell) =>
      (cell[1] === undefined ? cell[2] : cell[1].replaceAll('""', '"')).replace(/^'(?=[=+@-])/, "")));
}

/** From 0 to 1 along an axis. @param {string} range @returns {(value: number) => number} */
function axisShare(range) {
  const [low, high, logarithmic] = range.split(",").map(Number);
  const scaled = logarithmic ? Math.log : Number;
  return (value) => (scaled(value) - scaled(low)) / (scaled(high) - scaled(low));
}

/** @param {string} name */
function toggle(name) {
  if (!hidden.delete(name)) hidden.add(name);
  for (const part of document.querySelectorAll("[data-name]")) {
    if (part.getAttribute("data-name") !== name) continue;
    part.classList.toggle("off", hidden.has(name));
    if (part.matches(".key")) part.setAttribute("aria-pressed", String(!hidden.has(name)));
  }
}

/** @param {HTMLElement} figure @param {HTMLElement} readout */
function addHover(figure, readout) {
  const frame = /** @type {SVGElement} */ (figure.querySelector(".frame"));
  const link = figure.querySelector("a[download$='.csv']")?.getAttribute("href") ?? "";
  const [x, y] = [axisShare(frame.dataset.x ?? ""), axisShare(frame.dataset.y ?? "")];
  /** @type {string[][] | undefined} */
  let rows;
  /** @param {PointerEvent} event */
  const show = (event) => {
    rows ??= parseCsv(decodeURIComponent(link.slice(link.indexOf(",") + 1)));
    const [labels, ...points] = rows;
    const box = frame.getBoundingClientRect();
    let reach = 30;
    let text = "";
    for (const point of points) {
      const distance = Math.hypot(box.left + box.width * x(Number(point[1])) - event.clientX,
                                  box.bottom - box.height * y(Number(point[2])) - event.clientY);
      if (!(distance < reach) || hidden.has(point[0])) continue;
      reach = distance;
      text = point.map((cell, k) => (k === 0 ? cell : `${labels[k]}: ${cell}`)).join("\n");
    }
    readout.textContent = text;
    readout.hidden = text === "";
    readout.style.left = `${Math.max(0, Math.min(event.clientX + 14, innerWidth - readout.offsetWidth - 20))}px`;
    readout.style.top = `${Math.max(0, event.clientY - readout.offsetHeight - 10)}px`;
  };
  figure.addEventListener("pointermove", show);
  figure.addEventListener("pointerdown", show);
}

const readout = document.body.appendChild(Object.assign(document.createElement("div"), { id: "readout", hidden: true }));
addEventListener("scroll", () => (readout.hidden = true));
for (const figure of document.querySelectorAll("figure")) {
  addHover(figure, readout);
  figure.addEventListener("mouseleave", () => (readout.hidden = true));
  // The readout replaces the browser's own tooltips, and the figure keeps its name.
  figure.querySelector("svg")?.setAttribute("aria-label", figure.querySelector("title")?.textContent ?? "");
  for (const title of figure.querySelectorAll("title")) title.remove();
}
for (const key of /** @type {NodeListOf<SVGElement>} */ (document.querySelectorAll(".key"))) {
  const flip = () => toggle(key.dataset.name ?? "");
  for (const [name, value] of [["tabindex", "0"], ["role", "button"], ["aria-pressed", "true"]]) key.setAttribute(name, value);
  key.addEventListener("click", flip);
  key.addEventListener("keydown", (event) => event.key === "Enter" && flip());
}
