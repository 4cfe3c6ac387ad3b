// The view for managing the box: people, the voice, history, notifications, phones and backups.

import { post, readSlowly, upload } from "./box.js";
import { byId, html, on, setList, setOptions, setText, whenChanged } from "./dom.js";
import { changeLanguage, changeSettings, household, withRestart } from "./household.js";
import { attempt } from "./outcome.js";
import { day, text } from "./texts.js";

// espeak-ng's variants, which go with any language.
const VOICES = ["m3", "m7", "f3", "f4"];

const personName = (name) => (name === "default" ? text("people.unnamed") : name);

export function showManage({ view, profile }) {
  const { people, settings, pairing } = household;
  setOptions("people", people.map((name) => [name, personName(name)]), settings.person);
  showLanguages("language", profile.language);
  showVoice(settings);
  whenChanged("notify-url", settings["notification.url"], (field) => (field.value = settings["notification.url"]));
  setText("phones-help", text(pairing ? "phones.help" : "phones.off"));
  byId("add-phone").hidden = !pairing || !["localhost", "127.0.0.1", "[::1]"].includes(location.hostname);
  const showing = !byId("manage-view").hidden;
  whenChanged("manage-view", [showing, settings.person, view?.page.spoken], () => {
    if (showing) {
      Promise.all([loadHistory(), loadPhones()]).catch(console.debug);
    }
  });
}

export function showLanguages(id, selected) {
  setOptions(id, household.languages.map(({ name, title }) => [name, title || text("people.own-language")]), selected);
}

function showVoice(settings) {
  const voice = settings["speech.voice"];
  const language = voice.split("+")[0];
  const options = [[language, text("voice.plain")], ...VOICES.map((id) => [`${language}+${id}`, text(`voice.${id}`)])];
  setOptions("voice", options.some(([value]) => value === voice) ? options : [...options, [voice, voice]], voice);
  for (const [id, name] of [["speed", "speech.words_per_minute"], ["volume", "speech.volume"]]) {
    whenChanged(id, settings[name], (slider) => (slider.value = settings[name]));
  }
  showSliders();
}

function showSliders() {
  setText("speed-value", text("voice.words", { value: byId("speed").value }));
  setText("volume-value", text("percent", { value: byId("volume").value }));
}

export const saveVoice = () => changeSettings({
  "speech.voice": byId("voice").value,
  "speech.words_per_minute": byId("speed").valueAsNumber,
  "speech.volume": byId("volume").valueAsNumber,
});

async function loadHistory() {
  const history = await readSlowly("history");
  const when = (time) => new Date(time).toLocaleString(document.documentElement.lang, { dateStyle: "medium", timeStyle: "short" });
  byId("history").value = history.reverse().map(({ time, message }) => `${when(time)}\n${message}`).join("\n\n");
  setText("history-count", history.length ? text("history.count", { count: history.length }) : text("history.empty"));
  for (const id of ["history", "copy-history", "erase-history"]) {
    byId(id).hidden = history.length === 0;
  }
}

async function loadPhones() {
  setList("phones", household.pairing ? await readSlowly("phones") : [], ({ id, name, paired, you }) => {
    const button = html("button", { class: "danger", "aria-describedby": `phone-${id}` }, text("phones.withdraw"));
    button.addEventListener("click", () => confirm(text("phones.confirm", { name })) && withdraw(id, you));
    const label = html("strong", { id: `phone-${id}` }, you ? text("phones.this", { name }) : name);
    const since = html("span", { class: "hint" }, text("phones.since", { day: day(new Date(paired)) }));
    return html("li", { class: "row" }, html("p", {}, label, html("br", {}), since), button);
  });
}

const withdraw = (id, own) => attempt("phones-outcome", async () => {
  await post("phones/withdraw", { id });
  if (!own) {
    await loadPhones();
  }
});

on("switching", "submit", () => {
  const person = byId("people").value;
  if (person !== household.settings.person && confirm(text("people.confirm", { name: personName(person) }))) {
    attempt("people-outcome", () => changeSettings({ person }).then(() => text("saved")));
  }
});
on("change-language", "click", () => attempt("people-outcome", async () => {
  await changeLanguage(byId("language").value);
}));
on("speed", "input", showSliders);
on("volume", "input", showSliders);
on("voicing", "submit", () => attempt("voice-outcome", async () => {
  await saveVoice();
  await post("sound-check");
  return text("voice.playing");
}));
on("copy-history", "click", () => {
  // The newer clipboard API is not offered over plain HTTP. If this fails too, the text is left selected.
  byId("history").select();
  setText("history-outcome", document.execCommand("copy") ? text("history.copied") : "");
});
on("erase-history", "click", () => confirm(text("history.confirm")) && attempt("history-outcome", async () => {
  await post("history/erase", { person: household.settings.person });
  await loadHistory();
  return text("history.erased");
}));
on("notifying", "submit", () => attempt("notify-outcome", async () => {
  const url = byId("notify-url").value.trim();
  await changeSettings({ "notification.url": url });
  return url ? post("notification/test").then(() => text("notify.arrived")) : text("saved");
}));
on("add-phone", "click", () => attempt("phones-outcome", async () => {
  const { code, addresses } = await post("pairing/open");
  return addresses.length ? text("phones.code", { code, address: `http://${addresses.at(-1)}` }) : text("phones.no-network");
}));
on("back-up", "click", () => attempt("backup-outcome", async () => {
  const href = URL.createObjectURL(await readSlowly("backup"));
  html("a", { href, download: `lumikey-${new Date().toISOString().slice(0, 10)}.zip` }).click();
  return text("saved");
}));
on("restoring", "submit", () => confirm(text("backup.confirm")) && attempt("backup-outcome", async () => {
  const warnings = await withRestart(() => upload("restore", byId("backup-file").files[0]));
  await loadHistory();
  return [text("backup.restored"), ...warnings].join(" ");
}));
