// The box's clock, the screen's rhythm, and the light of a frame. Times are milliseconds. Nothing here touches the page.

/** Short enough that two crystals drift apart by well under a millisecond. */
const CLOCK_WINDOW_MS = 5000;
/** Some browsers round their clock to a millisecond. */
const ROUNDING_MS = 2;
const NEARLY_WHOLE_FRAMES = 0.08;
const INTERVALS_KEPT = 120;
const INTERVALS_PER_ESTIMATE = 12;

/** Each exchange bounds how far the box's clock is ahead of ours. The quickest trips each way give the tightest bounds. */
export class BoxClock {
  #bounds = [];
  #ahead = 0;

  add(sentAt, receivedByBox, repliedByBox, heardAt) {
    const newest = { at: heardAt, least: repliedByBox - heardAt, most: receivedByBox - sentAt };
    // Bounds that contradict the newest are from before a sleep, or from another run of the box.
    this.#bounds = this.#bounds.filter((old) => heardAt - old.at < CLOCK_WINDOW_MS
        && old.least <= newest.most + ROUNDING_MS && old.most >= newest.least - ROUNDING_MS);
    this.#bounds.push(newest);
    const least = Math.max(...this.#bounds.map((each) => each.least));
    const most = Math.min(...this.#bounds.map((each) => each.most));
    this.#ahead = (least + most) / 2;
  }

  toBox(pageTime) {
    return pageTime + this.#ahead;
  }
}

/** Learns the screen's period from the times of animation frames, leaving out the gaps that dropped frames make. */
export class Refresh {
  /** 0 until it is known. */
  period = 0;
  #intervals = [];
  #count = 0;
  #last = NaN;

  tick(frameTime) {
    if (frameTime >= this.#last) {
      this.#intervals[this.#count++ % INTERVALS_KEPT] = frameTime - this.#last;
      if (this.#count % INTERVALS_PER_ESTIMATE === 0) {
        this.#estimate();
      }
    }
    this.#last = frameTime;
  }

  /** The first refresh that can show what is drawn `now`, in an animation frame that began at `frameTime`. */
  nextAfter(frameTime, now) {
    return frameTime + this.period * (1 + Math.floor(Math.max(0, now - frameTime) / this.period));
  }

  #estimate() {
    // The lower quartile is one period even if most frames are dropped.
    const typical = [...this.#intervals].sort((a, b) => a - b)[this.#intervals.length >> 2];
    const single = this.#intervals.filter((each) => Math.abs(each - typical) <= Math.max(0.4 * typical, 1));
    this.period = Math.max(0.1, single.reduce((sum, each) => sum + each) / single.length);
  }
}

/**
 * Each channel's light, in percent, for the frame that appears at `time` on the box's clock. Each edge of a square
 * wave goes to the nearest refresh, since sharp edges evoke the most. If a cycle is nearly a whole number of frames, the
 * edges would all move the same way and shift the phase, so such a key gets the share of the frame for which it is on.
 */
export function levels(light, time, period) {
  const percent = [];
  const from = Math.max(0, time - light.onset_ms) / 1000;
  const to = Math.max(0, time + period - light.onset_ms) / 1000;
  for (const { channel, hz, degrees, duty } of light.waves) {
    const lit = litCycles(hz * to + degrees / 360, duty) - litCycles(hz * from + degrees / 360, duty);
    const frames = 1000 / period / hz;
    const share = Math.min(1, Math.max(0, lit * frames));
    const inStep = Math.abs(frames - Math.round(frames)) < NEARLY_WHOLE_FRAMES;
    percent[channel] = inStep ? Math.round(100 * share) : 100 * Math.round(share);
  }
  for (const channel of to > 0 ? light.steady : []) {
    percent[channel] = 100;
  }
  return Array.from(percent, (each) => each ?? 0);
}

/** The sRGB value, from 0 to 1, that gives this share of the screen's white. */
export function grey(luminance) {
  return luminance <= 0.0031308 ? 12.92 * luminance : 1.055 * luminance ** (1 / 2.4) - 0.055;
}

function litCycles(cycles, duty) {
  const whole = Math.floor(cycles);
  return whole * duty + Math.min(cycles - whole, duty);
}
