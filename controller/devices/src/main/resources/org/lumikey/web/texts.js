// The words of this page and of the keys' page, which the box sends in the person's language, or else the browser's.

const PATIENCE_MS = 4000;

let texts = {};

/** Fetches them, and fills in every element that names one. */
export async function loadTexts() {
  const response = await fetch("/texts.json", { signal: AbortSignal.timeout?.(PATIENCE_MS) });
  if (!response.ok) {
    throw new Error("The texts were refused.");
  }
  texts = await response.json();
  document.documentElement.lang = texts.language;
  for (const element of document.querySelectorAll("[data-text]")) {
    element.textContent = text(element.dataset.text);
  }
  for (const element of document.querySelectorAll("[data-label]")) {
    element.setAttribute("aria-label", text(element.dataset.label));
  }
}

/** A text, with each {name} replaced by its value. */
export const text = (key, values = {}) => (texts[key] ?? key).replace(/\{(\w+)\}/g, (_, name) => values[name]);

export const textOr = (key, otherwise) => texts[key] ?? otherwise;

export const day = (date) => date.toLocaleDateString(texts.language, { dateStyle: "medium" });
