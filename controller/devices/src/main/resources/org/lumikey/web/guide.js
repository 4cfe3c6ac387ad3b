// The guided first run. The step is in the address, so that Back and a reload both work.

import { act, readSlowly } from "./box.js";
import { recordScreening } from "./care.js";
import { byId, html, on, setList, setOptions, setText, whenChanged } from "./dom.js";
import { isCyton, namesInputs, siteOf, sites } from "./head.js";
import { awaitState, changeLanguage, changeSettings, household, keysAreOnScreen } from "./household.js";
import { saveVoice, showLanguages } from "./manage.js";
import { attempt, send } from "./outcome.js";
import { text, textOr } from "./texts.js";

const PRACTICE = "practice";
const UNCHANGED = "unchanged";

// For each step: what to do on arriving, what to keep up to date, and what Next saves. Some need the lights.
const STEPS = {
  person: { show: showPerson, save: savePerson },
  amplifier: { enter: lookForPorts, show: showAmplifier, save: connect },
  panel: { show: showPanel, save: savePanel },
  sound: { save: saveVoice },
  screening: { isReady: () => status.profile.screened || byId("screening").reportValidity(), save: saveScreening },
  electrodes: { show: showElectrodes, save: saveElectrodes },
  keys: { lights: true, show: showLitKey, save: () => status.state === "key-walk" && act("pause") },
  calibration: { lights: true },
  word: { lights: true, show: showFirstWord },
  call: { lights: true, enter: () => status.state === "typing" && act("pause"), show: showCall },
};
const ORDER = Object.keys(STEPS);

let status;
let entered = "";
let ports = [];
let called = false;

/** The step that the address names, if any. */
export const currentStep = () => ORDER.find((name) => location.hash === `#setup-${name}`);

/** Shows the step's own parts, and Stop whenever the lights may be on. */
export function layOutGuide(now) {
  const name = currentStep();
  for (const part of document.querySelectorAll("[data-step]")) {
    part.hidden = part.dataset.step !== name;
  }
  byId("step-keys").hidden = !keysAreOnScreen() || ORDER.indexOf(name) < ORDER.indexOf("panel");
  byId("wrong-key").hidden = keysAreOnScreen();
  byId("screen-names").hidden = !keysAreOnScreen();
  byId("step-state").hidden = !STEPS[name]?.lights && !now?.profile.screened;
}

export function showGuide(now) {
  status = now;
  const name = currentStep() ?? "";
  if (name) {
    showHeading(name);
  }
  if (name && name !== entered) {
    enter(name);
  }
  entered = name;
  STEPS[name]?.show?.();
}

/** Kept up to date, since the first step can change the language. */
function showHeading(name) {
  const index = ORDER.indexOf(name);
  setText("step-number", text("setup.number", { number: index + 1, count: ORDER.length }));
  Object.assign(byId("step-progress"), { max: ORDER.length, value: index + 1 });
  setText("step-title", text(`setup.${name}.title`));
  setText("step-help", text(name === "panel" && keysAreOnScreen() ? "setup.panel.help-screen" : `setup.${name}.help`));
  setText("next", text(index + 1 === ORDER.length ? "setup.finish" : "setup.next"));
  byId("back").hidden = index === 0;
}

function enter(name) {
  called = false;
  byId("step-title").focus();
  scrollTo(0, 0);
  attempt("step-outcome", async () => void (await STEPS[name].enter?.()));
}

function go(steps) {
  const next = ORDER[ORDER.indexOf(currentStep()) + steps];
  location.hash = next ? `setup-${next}` : "caregiver";
}

/** Keeps a second tap from starting the same work again. */
async function work(task) {
  byId("next").disabled = true;
  const done = await attempt("step-outcome", async () => void (await task()));
  byId("next").disabled = false;
  return done;
}

function showPerson() {
  const { person } = household.settings;
  whenChanged("name", person, (field) => (field.value = person === "default" ? "" : person));
  // Until someone has chosen, the page is in the browser's language, which is the best guess.
  const isNew = status.profile.language === "en" && !status.profile.screened;
  showLanguages("first-language", isNew ? text("language") : status.profile.language);
}

/** Someone else whom the box already knows keeps their own language. */
async function savePerson() {
  const person = byId("name").value.trim() || household.settings.person;
  const language = byId("first-language").value;
  const keepsOwn = person !== household.settings.person && household.people.includes(person);
  await changeSettings({ person });
  if (!keepsOwn) {
    await changeLanguage(language);
  }
}

async function lookForPorts() {
  ports = await readSlowly("ports");
}

/** The entry in the list for the source in use. One that the page could not have chosen is left as it is. */
function amplifierInUse() {
  const source = household.settings["eeg.source"];
  const known = household.amplifiers.find(({ id, needs_port: needsPort }) =>
    needsPort ? ports.some(({ path }) => source === `${id}:${path}`) : source === id);
  return source === household.practice ? PRACTICE : known?.id ?? UNCHANGED;
}

function showAmplifier() {
  const source = household.settings["eeg.source"];
  const inUse = amplifierInUse();
  const nameOf = (id) => (id === UNCHANGED ? text("amplifier.other", { name: source }) : textOr(`amplifier.${id}`, id));
  const ids = household.fixed.includes("eeg.source") ? [inUse]
    : [...household.amplifiers.map(({ id }) => id), ...(household.practice ? [PRACTICE] : []), inUse];
  setOptions("amplifier", [...new Set(ids)].map((id) => [id, nameOf(id)]), inUse);
  setOptions("port", ports.map(({ path, name }) => [path, `${name} (${path})`]), source.split(":")[1]);
  const names = ports.map((port) => (port.cyton_dongle ? text("setup.amplifier.dongle") : port.name)).join(", ");
  setText("plugged", names ? text("setup.amplifier.found", { names }) : text("setup.amplifier.nothing"));
  const chosen = byId("amplifier").value;
  byId("port-choice").hidden = !needsPort(chosen) || ports.length === 0;
  setText("amplifier-note", kindOf(chosen)?.warning || textOr(`amplifier.${chosen}.note`, ""));
  const count = status.view?.electrodes.length;
  const connected = status.stream && count && chosen === inUse;
  setText("connection", connected
    ? text("setup.amplifier.connected", { name: status.stream.format, count, rate: Math.round(status.stream.rate) })
    : chosen === inUse ? `${text("setup.amplifier.waiting")} ${status.eeg_loss}` : "");
  byId("connection").className = connected ? "well" : "";
}

const kindOf = (chosen) => household.amplifiers.find(({ id }) => id === chosen);

const needsPort = (chosen) => kindOf(chosen)?.needs_port;

/** Another amplifier has other inputs, so their names are forgotten. */
async function connect() {
  const chosen = byId("amplifier").value;
  const source = chosen === PRACTICE ? household.practice : needsPort(chosen) ? `${chosen}:${byId("port").value}` : chosen;
  if (chosen !== UNCHANGED && source !== household.settings["eeg.source"]) {
    await changeSettings({ "eeg.source": source, "eeg.electrodes": "" });
  }
}

const panelOf = (mode) => status.all_modes.find(({ id }) => id === mode).panel;

function showPanel() {
  const output = household.settings["leds.output"];
  const outputs = new Set([...(household.fixed.includes("leds.output") ? [] : household.lights), output]);
  setOptions("lights", [...outputs].map((id) => [id, textOr(`lights.${id}`, text("lights.other", { name: id }))]), output);
  const panels = new Set(status.all_modes.map(({ panel }) => panel));
  if (byId("lights").value === "screen") {
    panels.delete("glasses");
  }
  setOptions("panel", [...panels].map((id) => [id, textOr(`panel.${id}`, id)]), panelOf(status.profile.mode));
}

async function savePanel() {
  const panel = byId("panel").value;
  const fitted = household.settings["leds.panels"];
  const another = panel !== panelOf(status.profile.mode);
  // The glasses can be wired beside a panel, but the two panels take the same outputs.
  const kept = fitted.filter((other) => [other, panel].includes("glasses"));
  await changeSettings({
    "leds.output": byId("lights").value,
    "leds.panels": another && !fitted.includes(panel) && byId("lights").value !== "screen" ? [...kept, panel] : fitted,
  });
  if (another) {
    const mode = status.all_modes.find((each) => each.panel === panel).id;
    await act("mode", mode);
    await awaitState((now) => now.profile.mode === mode);
  }
}

async function saveScreening() {
  if (!status.profile.screened) {
    await recordScreening();
  }
}

function showElectrodes() {
  const { settings } = household;
  const naming = namesInputs(settings, status.view?.electrodes ?? []);
  const named = settings["eeg.electrodes"].split(",").map((name) => name.trim());
  // An engineer's own wiring is not the guide's to change.
  const usual = named.every((name, index) => ["", "-"].includes(name) || siteOf(name) === sites[index]);
  byId("naming").hidden = !naming || !usual;
  setText("pins", text(`setup.electrodes.pins-${isCyton(settings) ? "cyton" : naming ? "numbered" : "fixed"}`));
  const optional = sites.filter((site) => site.optional).map(({ name }) => [name, named.includes(name)]);
  setList("optional-sites", optional, ([name, used]) => html("label", { class: "check" },
    html("input", { id: `site-${name}`, type: "checkbox", ...(used && { checked: "" }) }), name));
}

/** Naming the inputs changes which are used, so Next alone never does it to someone who has been calibrated. */
async function saveElectrodes() {
  if ((status.view?.electrodes.length || isCyton(household.settings)) && !byId("naming").hidden && !status.profile.trained) {
    await nameInputs();
  }
}

function nameInputs() {
  const names = sites.map(({ name, optional }) => (!optional || byId(`site-${name}`).checked ? name : "-"));
  return changeSettings({ "eeg.electrodes": names.join(",").replace(/(,-)+$/, "") });
}

function showLitKey() {
  setText("lit-key", status.state === "key-walk" ? status.view.page.legend[0]?.key ?? "" : "");
}

function showFirstWord() {
  const said = status.view?.page.spoken.at(-1);
  setText("first-word", said ? text("setup.word.said", { text: said }) : "");
}

function showCall() {
  called ||= status.state === "calling";
  setText("answered", called && status.state !== "calling" ? text("setup.call.answered") : "");
}

on("back", "click", () => go(-1));
on("next", "click", async () => {
  const name = currentStep();
  const { isReady = () => true, save } = STEPS[name];
  // Saving takes seconds, in which Back may have been pressed.
  if (isReady() && (await work(() => save?.())) && currentStep() === name) {
    go(1);
  }
});
on("introducing", "submit", () => byId("next").click());
on("lights", "change", showPanel);
on("amplifier", "change", showAmplifier);
on("connect", "click", () => work(connect));
on("look-again", "click", () => work(lookForPorts));
on("name-inputs", "click", () => work(nameInputs));
on("walk", "click", () => send("step-outcome", "walk"));
on("start-typing", "click", () => send("step-outcome", "resume"));
on("ring", "click", () => send("step-outcome", "call"));
