// Sounding on this phone. A browser plays only after a tap, so one player is started then and never stopped:
// it loops silence until there is something to sound for. Both sounds are made here, since the box may be gone.

import { byId, on, setText } from "./dom.js";
import { text } from "./texts.js";

const RATE = 16000;
const CONFIRMING_MS = 700;

const player = Object.assign(new Audio(), { id: "player", loop: true });
const sine = (hz, seconds) => Math.sin(2 * Math.PI * hz * seconds);
const SOUNDS = {
  // Too low and faint to hear, but a browser is slower to suspend a tab that is playing something.
  quiet: wav((seconds) => 0.001 * sine(20, seconds)),
  alarm: wav((seconds) => (seconds > 1.5 ? 0 : 0.9 * sine(seconds % 0.5 < 0.25 ? 880 : 1320, seconds))),
};

let armed = false;
let refused = false;
let confirmingUntil = 0;
let wakeLock = null;

export const isArmed = () => armed;

function wav(level) {
  const count = 2 * RATE;
  const samples = Int16Array.from({ length: count }, (_, n) => 32767 * level(n / RATE));
  const words = (...values) => Uint32Array.from(values);
  const monoPcm = words(16, 0x10001, RATE, 2 * RATE, 0x100002);
  const parts = ["RIFF", words(36 + 2 * count), "WAVEfmt ", monoPcm, "data", words(2 * count), samples];
  return URL.createObjectURL(new Blob(parts, { type: "audio/wav" }));
}

/** Call it often: it also starts a player that the phone has interrupted. */
export function sound(needed) {
  const wanted = needed || Date.now() < confirmingUntil ? "alarm" : "quiet";
  if (armed && (player.dataset.sound !== wanted || player.paused)) {
    player.dataset.sound = wanted;
    player.src = SOUNDS[wanted];
    player.play().catch(noteRefusal);
  }
  setText("listen-state", text(armed ? "listen.on" : refused ? "listen.refused" : "listen.off"));
  setText("listen", text(armed ? "listen.stop" : "listen.start"));
  byId("listen-state").className = armed ? "well" : "";
  byId("hush").hidden = !armed;
}

function noteRefusal(error) {
  if (error.name !== "AbortError") {
    refused = true;
    armed = false;
  }
}

/** Browsers offer this only over HTTPS and on the box itself. */
async function keepAwake() {
  if (armed && !document.hidden) {
    wakeLock = await navigator.wakeLock?.request("screen").catch(() => null);
  }
}

function toggle() {
  armed = !armed;
  refused = false;
  confirmingUntil = armed ? Date.now() + CONFIRMING_MS : 0;
  if (!armed) {
    player.pause();
    wakeLock?.release();
  }
  keepAwake();
  sound(false);
}

document.body.append(player);
document.addEventListener("visibilitychange", keepAwake);
// A page that is reloaded or closed sounds no more, so the browser asks first.
addEventListener("beforeunload", (event) => armed && event.preventDefault());
on("listen", "click", toggle);
on("hush", "click", toggle);
