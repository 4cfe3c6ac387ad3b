// The box's people and settings. Changing one makes the box start afresh, which takes a few seconds.

import { post, read, readSlowly, Refusal } from "./box.js";

const RESTART_MS = 60000;
const RETRY_MS = 300;

/** The last answer from /api/household, or null for a box that has none. */
export let household = null;

let loadedRun = "";
let restartingUntil = 0;

export const isRestarting = () => Date.now() < restartingUntil;

export const keysAreOnScreen = () => household?.settings["leds.output"] === "screen";

export async function reloadHousehold() {
  household = await readSlowly("household");
}

/** Fetches it whenever the box has started afresh. */
export async function followHousehold({ managed, run }) {
  if (managed && run !== loadedRun) {
    await reloadHousehold();
    loadedRun = run;
  }
}

/** Resolves to the first state that passes the test. */
export async function awaitState(test) {
  const deadline = Date.now() + RESTART_MS;
  while (Date.now() < deadline) {
    const status = await read("state").catch(() => null);
    if (status?.view && test(status)) {
      return status;
    }
    await new Promise((resume) => setTimeout(resume, RETRY_MS));
  }
  throw new Error("The box did not come back.");
}

/** Makes a request that may restart the box, and waits for the box. Resolves to its news. */
export async function withRestart(request) {
  const { run } = await readSlowly("state");
  if (!(await request()).restarting) {
    return [];
  }
  restartingUntil = Date.now() + RESTART_MS / 3;
  await followHousehold(await awaitState((status) => status.run !== run));
  // The regular poll has yet to hear from the new run.
  restartingUntil = Date.now() + 2000;
  if (household.news.failed) {
    throw new Refusal(household.news.sentences.join(" "));
  }
  return household.news.sentences;
}

export const changeSettings = (changes) => withRestart(() => post("settings", changes));

export const changeLanguage = (language) => withRestart(() => post("language", { language }));
