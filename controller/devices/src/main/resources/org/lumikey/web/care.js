// The caregiver's view: what the box is doing, and the controls.

import { act, post } from "./box.js";
import { byId, definition, html, on, setList, setOptions, setText, whenChanged } from "./dom.js";
import { showContact } from "./head.js";
import { awaitState, household, reloadHousehold } from "./household.js";
import { attempt, send } from "./outcome.js";
import { day, text, textOr } from "./texts.js";

const TONES = { typing: "well", calibrating: "well", calling: "alarm", waiting: "attention", stopped: "attention" };
const BLANK = {
  page: { message: "", completion: "", last_selection: "", status: "", legend: [], suggestions: [], spoken: [] },
  electrodes: [],
};

let screened = false;
let editingPhrases = false;

export function showCare(status) {
  const { person, state, view, profile, modes, all_modes: allModes, notices, calibration, eeg_loss: eegLoss } = status;
  const { page, electrodes, alarm = "", stop_reason: stopReason = "" } = view ?? BLANK;
  setText("person", person === "default" ? "" : person);
  showState(state ?? "starting", page.status, stopReason);
  showAlarm(alarm, stopReason);
  setText("message", page.message);
  setText("completion", page.completion);
  setText("last", page.last_selection && text("message.last", { key: page.last_selection }));
  setList("legend", keyMeanings(page), (entry) => definition(entry.key, entry.meaning));
  setList("spoken", page.spoken, (said) => html("li", {}, said));
  const practising = household?.settings["eeg.source"].startsWith("sim:") && byId("setup-view").hidden;
  setList("notices", practising ? [text("practice.notice"), ...notices] : notices, (notice) => html("li", {}, notice));
  showContact(electrodes, household?.settings, eegLoss);
  showProfile(profile);
  setOptions("mode", allModes.map(({ id }) => [id, modeName(id)]), profile.mode);
  for (const option of byId("mode").options) {
    option.disabled = !modes.includes(option.value);
  }
  showCalibration(state === "calibrating" ? null : calibration);
}

const modeName = (id) => textOr(`mode.${id}`, id);

/** The legend, after any suggestions that it does not hold. Each is shown from the word that it changes. */
function keyMeanings({ message, legend, suggestions }) {
  const wordStart = message.lastIndexOf(" ") + 1;
  const added = ({ key, text: whole }) => ({
    key,
    meaning: whole.slice(whole.startsWith(message.slice(0, wordStart)) ? wordStart : wordStart - 1),
  });
  return [...suggestions.filter(({ key }) => !legend.some((entry) => entry.key === key)).map(added), ...legend];
}

function showState(state, status, stopReason) {
  const title = text(`state.${state}`);
  setText("state", title);
  setText("status", `${status} `.startsWith(`${title}. `) ? status.slice(title.length + 2) : status);
  byId("now").className = `card ${TONES[state] ?? "quiet"}`;
  for (const id of ["stop", "pause", "resume", "sleep"]) {
    byId(id).hidden = stopReason !== "";
  }
  setText("stop-reason", stopReason);
  byId("restart").hidden = stopReason === "";
  if (stopReason === "") {
    byId("checked-on").checked = false;
  }
  byId("pause").classList.toggle("primary", state === "typing" || state === "calibrating");
  byId("resume").classList.toggle("primary", state === "paused" || state === "sleeping");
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

/** A control follows the box only when the box's value changes, so that it does not move under the caregiver's hand. */
function showProfile(profile) {
  whenChanged("brightness", [profile.brightness, profile.brightness_cap], (slider) => {
    slider.max = profile.brightness_cap;
    slider.value = profile.brightness;
    showBrightness();
  });
  setText("cap", profile.brightness_cap < 100 ? text("lights.cap", { value: profile.brightness_cap }) : "");
  showScreening(profile.screened);
  setText("phrases-help", text("phrases.help", { most: profile.most_phrases }));
  if (!editingPhrases) {
    whenChanged("phrases", profile.phrases, (area) => (area.value = profile.phrases.join("\n")));
  }
}

const showBrightness = () => setText("brightness-value", text("percent", { value: byId("brightness").value }));

function showScreening(recorded) {
  screened = recorded;
  const record = household?.screening;
  setText("screened", !screened ? text("screening.missing")
    : record ? text("screening.recorded-by", { who: record.by, day: day(new Date(`${record.on}T12:00`)) })
      : text("screening.recorded"));
  setText("screen", text(screened ? "screening.withdraw" : "screening.record"));
  byId("attest").hidden = screened;
  byId("attested").required = !screened;
  byId("screener").hidden = screened || !household;
  byId("screened-on").required = !byId("screener").hidden;
}

/** Throws unless the box has recorded it. */
export async function recordScreening() {
  const by = [byId("screened-by").value.trim(), byId("screened-role").value].filter(Boolean).join(", ");
  await post("screening", { by, on: byId("screened-on").value });
  byId("attested").checked = false;
  await awaitState((status) => status.profile.screened);
  await reloadHousehold();
}

function showCalibration(result) {
  setText("calibration-result", result?.summary ?? "");
  byId("calibration-result").className = result ? (result.succeeded ? "well" : "note") : "";
  setList("remedies", result?.remedies ?? [], ({ kind, value }) => {
    const button = html("button", { id: `remedy-${kind}` }, text(`remedy.${kind}`, { value, mode: modeName(value) }));
    button.addEventListener("click", () => attempt("calibration-outcome", () => tryRemedy(kind, value)));
    return button;
  });
}

async function tryRemedy(kind, value) {
  if (kind === "electrodes") {
    if (household) {
      location.hash = "setup-electrodes";
    }
    byId("contact").scrollIntoView();
  } else if (kind === "survey") {
    await act("survey");
  } else {
    await act(kind, kind === "brightness" ? Number(value) : value);
    await act("calibrate");
  }
}

for (const action of ["stop", "pause", "resume", "sleep"]) {
  on(action, "click", () => send("now-outcome", action));
}
on("acknowledge", "click", () => send("ringing-outcome", "acknowledge"));
on("ringing-stop", "click", () => send("ringing-outcome", "stop"));
on("restart", "submit", () => {
  send("now-outcome", "restart", true);
  byId("checked-on").checked = false;
});
on("calibrate", "click", () => send("calibration-outcome", "calibrate"));
on("change-mode", "click", () => send("lights-outcome", "mode", byId("mode").value));
on("brightness", "input", showBrightness);
on("brightness", "change", () => send("lights-outcome", "brightness", byId("brightness").valueAsNumber));
on("screening", "submit", () => {
  if (household && !screened) {
    attempt("screening-outcome", recordScreening);
  } else {
    send("screening-outcome", "screening", !screened);
    byId("attested").checked = false;
  }
});
on("phrases", "input", () => (editingPhrases = true));
on("phrasebook", "submit", async () => {
  editingPhrases = !(await send("phrases-outcome", "phrases", byId("phrases").value.split("\n")));
});

const today = new Date(Date.now() - new Date().getTimezoneOffset() * 60000).toISOString().slice(0, 10);
Object.assign(byId("screened-on"), { value: today, max: today });
