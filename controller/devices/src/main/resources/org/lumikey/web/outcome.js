// Telling the caregiver how something went, beside the control that did it.

import { act, Refusal } from "./box.js";
import { byId } from "./dom.js";
import { text } from "./texts.js";

const SENT_MS = 4000;

/** Shows what the work resolves to, or why it failed. Resolves to whether it succeeded. */
export async function attempt(outcomeId, work) {
  const outcome = byId(outcomeId);
  outcome.className = "outcome";
  outcome.textContent = text("working");
  try {
    outcome.textContent = (await work()) ?? "";
    return true;
  } catch (error) {
    outcome.className = "problem";
    outcome.textContent = error instanceof Refusal ? error.message : text("no-answer");
    return false;
  }
}

/** Sends an action. Resolves to whether the box took it. */
export const send = (outcomeId, action, value) => attempt(outcomeId, async () => {
  const { warning } = await act(action, value);
  if (warning) {
    return `${text("sent")} ${warning}`;
  }
  const outcome = byId(outcomeId);
  setTimeout(() => outcome.textContent === text("sent") && outcome.replaceChildren(), SENT_MS);
  return text("sent");
});
