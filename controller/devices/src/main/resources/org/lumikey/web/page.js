// Keeps the page in step with the box, and says so when it cannot.

import { hasToken, post, read, Refusal, useToken } from "./box.js";
import { showCare } from "./care.js";
import { byId, fillSlots, forgetDrawn, on, setText } from "./dom.js";
import { showKeys, showSignal, showTiming } from "./engineer.js";
import { currentStep, layOutGuide, showGuide } from "./guide.js";
import { loadHead } from "./head.js";
import { followHousehold, household, isRestarting, keysAreOnScreen } from "./household.js";
import { showManage } from "./manage.js";
import { attempt } from "./outcome.js";
import { isArmed, sound } from "./sound.js";
import { loadTexts, text } from "./texts.js";

// Two changes a second stay under the three flashes a second that WCAG 2.3.1 allows.
const REFRESH_MS = 500;
const LOST_AFTER_MS = 5000;

let heardAt = Date.now();
let latest = null;
let shownView = "";
let textsFor = null;

function currentView() {
  if (location.hash === "#engineer") {
    return "engineer";
  }
  return !household ? "care" : currentStep() ? "setup" : location.hash === "#manage" ? "manage" : "care";
}

function show() {
  const view = currentView();
  if (view !== shownView) {
    shownView = view;
    scrollTo(0, 0);
  }
  for (const name of ["care", "manage", "setup", "engineer"]) {
    byId(`${name}-view`).hidden = name !== view;
    if (name === view) {
      byId(`${name}-tab`)?.setAttribute("aria-current", "page");
    } else {
      byId(`${name}-tab`)?.removeAttribute("aria-current");
    }
  }
  byId("top").hidden = view === "setup" || view === "manage";
  byId("tabs").hidden = view === "setup" || byId("box").hidden;
  byId("manage-tab").hidden = !household;
  byId("care-keys").hidden = view !== "care" || !keysAreOnScreen();
  layOutGuide(latest);
  fillSlots();
  if (latest) {
    showCare(latest);
    showKeys(latest.view?.keys ?? []);
  }
  if (latest && household) {
    showManage(latest);
    showGuide(latest);
  }
}

async function refreshState() {
  try {
    const status = await read("state");
    // A server that answers for a stalled box is no contact either.
    heardAt = Date.now() - status.age_seconds * 1000;
    // A call must be shown even if the rest cannot be.
    await followHousehold(status).catch(console.debug);
    await followLanguage(status).catch(console.debug);
    const isNew = household && status.view && !status.profile.screened && !status.profile.trained;
    if (isNew && !latest?.view && ["", "#token"].includes(location.hash)) {
      location.replace("#setup-person");
    }
    latest = status;
    for (const id of ["pair", "unlock"]) {
      byId(id).hidden = true;
    }
    byId("box").hidden = false;
    show();
  } catch (error) {
    if (!(error instanceof Refusal && error.needsToken)) {
      throw error;
    }
    askForToken(error.pairing && location.hash !== "#token");
  }
}

async function followLanguage({ profile }) {
  if (textsFor !== null && textsFor !== profile.language) {
    await loadTexts();
    forgetDrawn();
  }
  textsFor = profile.language;
}

/** A phone that was listening for calls and has been withdrawn has lost the box. */
function askForToken(byPairing) {
  heardAt = isArmed() ? heardAt : Date.now();
  byId("pair").hidden = !byPairing;
  byId("unlock").hidden = byPairing;
  byId("box").hidden = true;
  byId("tabs").hidden = true;
  setText("person", "");
  setText("token-wrong", hasToken() ? text("token.wrong") : "");
}

async function refreshEngineer() {
  if (currentView() === "engineer" && !document.hidden && !byId("box").hidden) {
    showSignal(await read("signal"), latest.view?.keys ?? []);
    showTiming(await read("timing"));
  }
}

function showContact() {
  const lost = Date.now() - heardAt > LOST_AFTER_MS && !isRestarting();
  if (lost && byId("lost").hidden) {
    setText("lost-since", text("lost.since", { time: new Date(heardAt).toLocaleTimeString() }));
    scrollTo(0, 0);
  }
  byId("lost").hidden = !lost;
  byId("box").disabled = lost;
  sound(lost || Boolean(latest?.view?.alarm));
  const state = lost ? text("lost.short") : byId("ringing-title").textContent || byId("state").textContent;
  document.title = state ? `${state} · Lumikey` : "Lumikey";
}

const pause = () => new Promise((resume) => setTimeout(resume, REFRESH_MS));

async function repeat(step) {
  for (;;) {
    // A failure needs no more handling than this: showContact notices the silence.
    await Promise.resolve().then(step).catch(console.debug);
    await pause();
  }
}

/** The QR code's address ends in the pairing code, which is moved into the form. */
function takeCode() {
  if (/^#\d{6}$/.test(location.hash)) {
    byId("pair-code").value = location.hash.slice(1);
    history.replaceState(null, "", location.pathname);
  }
}

async function start() {
  while (!(await Promise.all([loadTexts(), loadHead()]).catch(() => false))) {
    await pause();
  }
  byId("pair-name").value = text("pair.default-name");
  addEventListener("hashchange", () => {
    takeCode();
    show();
  });
  takeCode();
  heardAt = Date.now();
  [refreshState, refreshEngineer, showContact].forEach(repeat);
}

// A window, since a tab would be hidden behind this page, and hidden keys go dark.
on("open-keys", "click", () => open("panel", "lumikey-keys", `popup,width=${screen.availWidth * 0.66},height=${screen.availHeight}`));
on("unlock", "submit", () => {
  useToken(byId("token").value);
  setText("token-wrong", "");
});
on("pair", "submit", () => attempt("pair-outcome", async () => {
  useToken((await post("pair", { code: byId("pair-code").value, name: byId("pair-name").value })).token);
  byId("pair-code").value = "";
}));
start();
