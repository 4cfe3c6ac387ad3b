// The caregiver's view: what the box is doing, and the controls.

import { act, Refusal } from "./box.js";
import { byId, definition, html, setList, setText, whenChanged } from "./dom.js";

const STARTING = { title: "Starting", tone: "quiet" };
const STATES = {
  "self-check": { title: "Checking itself", tone: "quiet" },
  "electrode-check": { title: "Checking the electrodes", tone: "quiet" },
  paused: { title: "Paused", tone: "quiet" },
  typing: { title: "Typing", tone: "well" },
  calibrating: { title: "Calibrating", tone: "well" },
  calling: { title: "Calling for help", tone: "alarm" },
  waiting: { title: "Needs attention", tone: "attention" },
  stopped: { title: "Lights stopped", tone: "attention" },
};
const QUALITIES = { good: "Good", noisy: "Noisy", mains: "Hum", flat: "No signal", railed: "Loose" };
const BLANK = { page: { message: "", completion: "", last_selection: "", status: "", legend: [] }, electrodes: [] };
const OUTCOME_MS = 4000;

const outcomeTimers = new Map();
let screened = false;
let editingPhrases = false;

export function showCare({ person, state, view, profile, modes, notices }) {
  const { page, electrodes, alarm = "", stop_reason: stopReason = "" } = view ?? BLANK;
  setText("person", person === "default" ? "" : person);
  showState(state, page.status, stopReason);
  showAlarm(alarm, stopReason);
  setText("message", page.message);
  setText("completion", page.completion);
  setText("last", page.last_selection && `Last selection: ${page.last_selection}`);
  setList("legend", page.legend, (entry) => definition(entry.key, entry.meaning));
  setList("notices", notices, (notice) => html("li", {}, notice));
  showElectrodes(electrodes);
  showProfile(profile);
  for (const option of byId("mode").options) {
    option.disabled = !modes.includes(option.value);
  }
}

function showState(state, status, stopReason) {
  const { title, tone } = STATES[state] ?? STARTING;
  setText("state", title);
  setText("status", status.startsWith(`${title}. `) ? status.slice(title.length + 2) : status);
  byId("now").className = `card ${tone}`;
  for (const id of ["stop", "pause", "resume"]) {
    byId(id).hidden = stopReason !== "";
  }
  setText("stop-reason", stopReason);
  byId("restart").hidden = stopReason === "";
  if (stopReason === "") {
    byId("checked-on").checked = false;
  }
  byId("pause").classList.toggle("primary", state === "typing" || state === "calibrating");
  byId("resume").classList.toggle("primary", state === "paused");
}

/** The first sentence of the reason is the headline. */
function showAlarm(alarm, stopReason) {
  const [title, ...detail] = alarm.split(". ");
  const begins = alarm !== "" && byId("ringing").hidden;
  setText("ringing-title", title);
  setText("ringing-detail", detail.join(". "));
  byId("ringing").hidden = alarm === "";
  byId("ringing-stop").hidden = stopReason !== "";
  if (begins) {
    // Not the button, which a key meant for the phrases would press.
    byId("ringing").focus();
    setText("ringing-outcome", "");
  }
}

function showElectrodes(electrodes) {
  setList("electrodes", electrodes, ({ name, quality }) =>
    html("li", { class: quality === "good" ? "good" : "poor" },
      html("strong", {}, name), html("span", {}, QUALITIES[quality] ?? quality)));
  const advice = new Set(electrodes.map((electrode) => electrode.advice).filter(Boolean));
  setList("advice", electrodes.length ? [...advice] : ["There is no EEG yet."], (text) => html("li", {}, text));
}

/** A control follows the box only when the box's value changes, so that it does not move under the caregiver's hand. */
function showProfile(profile) {
  whenChanged("brightness", [profile.brightness, profile.brightness_cap], (slider) => {
    slider.max = profile.brightness_cap;
    slider.value = profile.brightness;
    showBrightness();
  });
  setText("cap", profile.brightness_cap < 100 ? `Limited to ${profile.brightness_cap} % for this person.` : "");
  whenChanged("mode", profile.mode, (list) => (list.value = profile.mode));

  screened = profile.screened;
  setText("screened", screened
    ? "Recorded. The lights may flicker for this person."
    : "Not recorded. Flickering light can provoke seizures, so the lights stay dark until it is.");
  setText("screen", screened ? "Withdraw screening" : "Record screening");
  byId("attest").hidden = screened;
  byId("attested").required = !screened;

  setText("phrases-help",
    `One on each line: at most ${profile.most_phrases}. The person finds them behind the PUNCTUATION key.`);
  if (!editingPhrases) {
    whenChanged("phrases", profile.phrases, (area) => (area.value = profile.phrases.join("\n")));
  }
}

const showBrightness = () => setText("brightness-value", `${byId("brightness").value} %`);

/** Sends an action, and tells how it went beside the control. Resolves to whether the box took it. */
async function send(outcomeId, action, value) {
  const outcome = byId(outcomeId);
  clearTimeout(outcomeTimers.get(outcome));
  try {
    await act(action, value);
    outcome.className = "outcome";
    outcome.textContent = "Sent to the box.";
    outcomeTimers.set(outcome, setTimeout(() => (outcome.textContent = ""), OUTCOME_MS));
    return true;
  } catch (error) {
    outcome.className = "problem";
    outcome.textContent = error instanceof Refusal ? error.message : "The box did not answer. Try again.";
    return false;
  }
}

function on(id, type, handle) {
  byId(id).addEventListener(type, (event) => {
    event.preventDefault();
    handle();
  });
}

for (const action of ["stop", "pause", "resume"]) {
  on(action, "click", () => send("now-outcome", action));
}
on("acknowledge", "click", () => send("ringing-outcome", "acknowledge"));
on("ringing-stop", "click", () => send("ringing-outcome", "stop"));
on("restart", "submit", () => {
  send("now-outcome", "restart", true);
  byId("checked-on").checked = false;
});
on("calibrate", "click", () => send("lights-outcome", "calibrate"));
on("change-mode", "click", () => send("lights-outcome", "mode", byId("mode").value));
on("brightness", "input", showBrightness);
on("brightness", "change", () => send("lights-outcome", "brightness", byId("brightness").valueAsNumber));
on("screening", "submit", () => {
  send("screening-outcome", "screening", !screened);
  byId("attested").checked = false;
});
on("phrases", "input", () => (editingPhrases = true));
on("phrasebook", "submit", async () => {
  editingPhrases = !(await send("phrases-outcome", "phrases", byId("phrases").value.split("\n")));
});
