// Draws the keys: their labels when the scene changes, and their lights on every frame.

import { text, textOr } from "../texts.js";
import { grey } from "./timing.js";

// Heights of letters, in the layout's units.
const ALONE = 1.3;
const IN_WORDS = 0.95;
/** A longer word is broken, not shrunk further. */
const SMALLEST = 0.42;

const ruler = document.createElement("canvas").getContext("2d");
ruler.font = "600 100px system-ui, sans-serif";

const lightLayer = document.getElementById("lights");
const labelLayer = document.getElementById("labels");
const patch = document.getElementById("patch");
const patchKey = new URLSearchParams(location.search).get("patch")?.toUpperCase();

let lights = [];
let places = "";
let labels = "";

/** Why the patch that the address asks for is not shown, or empty. */
export const patchTrouble = () => (patchKey && lights.length && patch.hidden ? text("keys.no-patch", { key: patchKey }) : "");

export function layOut({ width, height, keys }) {
  for (const layer of [lightLayer, labelLayer]) {
    setProperties(layer, { columns: width, rows: height });
  }
  const newPlaces = JSON.stringify(keys.map((key) => [key.channel, key.id, key.x, key.y]));
  if (newPlaces !== places) {
    places = newPlaces;
    lights = keys.map((key) => ({ channel: key.channel, element: placed(key), opacity: 0 }));
    lightLayer.replaceChildren(...lights.map((light) => light.element));
    const mirrored = keys.find((key) => key.id === patchKey);
    patch.hidden = mirrored === undefined;
    if (mirrored) {
      lights.push({ channel: mirrored.channel, element: patch, opacity: NaN });
    }
  }
  const newLabels = JSON.stringify([keys, text("language")]);
  if (newLabels !== labels) {
    labels = newLabels;
    labelLayer.replaceChildren(...keys.map(label));
  }
}

/** Takes each channel's light, and a lit key's brightness, both in percent. */
export function paint(percent, brightness) {
  for (const light of lights) {
    const opacity = grey((percent[light.channel] ?? 0) * brightness / 10000);
    if (opacity !== light.opacity) {
      light.opacity = opacity;
      light.element.style.opacity = opacity;
    }
  }
}

function label(key) {
  const box = placed(key);
  box.classList.toggle("unoffered", !key.offered);
  box.classList.toggle("suggestion", key.suggestion);
  box.classList.toggle("cued", key.cued);
  const printed = textOr(`keys.${key.name}`, key.name);
  const words = key.meaning || printed;
  setProperties(box, { "label-width": key.label_width, size: letterSize(words, key) });
  box.append(element("span", words));
  // The box speaks of keys by name, as in "Look at W", so a key that stands for something else keeps its letter.
  if (key.meaning && key.name.length === 1) {
    box.append(element("small", printed));
  }
  return box;
}

/** The largest letters with which the longest word fits across the label, and all of it over the key. */
function letterSize(caption, key) {
  const width = (words) => ruler.measureText(words).width / 100;
  const across = 0.92 * key.label_width / Math.max(...caption.split(" ").map(width));
  const filling = Math.sqrt(0.6 * key.label_width * key.height / width(caption));
  const largest = caption.length === 1 || key.height > 3 ? ALONE : IN_WORDS;
  return Math.max(SMALLEST, Math.min(largest, across, filling));
}

function placed({ x, y, width, height }) {
  const box = element("div", "");
  setProperties(box, { x, y, width, height });
  return box;
}

function element(tag, textContent) {
  return Object.assign(document.createElement(tag), { textContent });
}

function setProperties(target, values) {
  for (const [name, value] of Object.entries(values)) {
    target.style.setProperty(`--${name}`, value);
  }
}
