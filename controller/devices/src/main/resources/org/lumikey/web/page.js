// Keeps the page in step with the box, and says so when it cannot.

import { hasToken, read, Refusal, useToken } from "./box.js";
import { showCare } from "./care.js";
import { byId, setText } from "./dom.js";
import { showKeys, showSignal, showTiming } from "./engineer.js";

// Two changes a second stay under the three flashes a second that WCAG 2.3.1 allows.
const REFRESH_MS = 500;
const LOST_AFTER_MS = 5000;

let heardAt = Date.now();
let keys = [];

const forEngineer = () => location.hash === "#engineer";

function showTab() {
  for (const [name, shown] of [["care", !forEngineer()], ["engineer", forEngineer()]]) {
    byId(`${name}-view`).hidden = !shown;
    if (shown) {
      byId(`${name}-tab`).setAttribute("aria-current", "page");
    } else {
      byId(`${name}-tab`).removeAttribute("aria-current");
    }
  }
}

async function refreshState() {
  try {
    const status = await read("state");
    byId("unlock").hidden = true;
    byId("box").hidden = false;
    showCare(status);
    keys = status.view?.keys ?? [];
    showKeys(keys);
    // A server that answers for a stalled box is no contact either.
    heardAt = Date.now() - status.age_seconds * 1000;
  } catch (error) {
    if (!(error instanceof Refusal && error.needsToken)) {
      throw error;
    }
    heardAt = Date.now();
    byId("unlock").hidden = false;
    byId("box").hidden = true;
    setText("token-wrong", hasToken() ? "That is not this box's token." : "");
  }
}

async function refreshEngineer() {
  if (forEngineer() && !document.hidden && !byId("box").hidden) {
    showSignal(await read("signal"), keys);
    showTiming(await read("timing"));
  }
}

function showContact() {
  const lost = Date.now() - heardAt > LOST_AFTER_MS;
  if (lost && byId("lost").hidden) {
    setText("lost-since", new Date(heardAt).toLocaleTimeString());
    scrollTo(0, 0);
  }
  byId("lost").hidden = !lost;
  byId("box").disabled = lost;
  const state = lost ? "No contact" : byId("ringing-title").textContent || byId("state").textContent;
  document.title = state ? `${state} · Lumikey` : "Lumikey";
}

async function repeat(step) {
  for (;;) {
    // A failure needs no more handling than this: showContact notices the silence.
    await Promise.resolve().then(step).catch(console.debug);
    await new Promise((resume) => setTimeout(resume, REFRESH_MS));
  }
}

byId("unlock").addEventListener("submit", (event) => {
  event.preventDefault();
  useToken(byId("token").value);
  setText("token-wrong", "");
});
addEventListener("hashchange", showTab);
showTab();
[refreshState, refreshEngineer, showContact].forEach(repeat);
