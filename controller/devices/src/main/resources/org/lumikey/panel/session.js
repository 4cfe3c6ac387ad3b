// What the page knows of the box, and so what each frame may show. Nothing here touches the page or the network.

import { BoxClock, Refresh, levels } from "./timing.js";

/** As many as fit in one request. */
const MOST_FRAMES = 150;

export class Session {
  /** Null while the box does not answer. */
  scene = null;
  /** False while another page has the keys. */
  live = true;
  /** A stop was asked for here, and the box has not yet said that it is in force. */
  stopping = false;
  #name;
  #clock = new BoxClock();
  #refresh = new Refresh();
  #frames = [];
  #press = "";
  #lit = false;
  #leaseEnd = 0;

  constructor(name) {
    this.#name = name;
  }

  /** Goes dark at once, whether or not the box can be reached. */
  stop() {
    this.stopping = true;
    this.#press = "stop";
  }

  /** Presses the box's button, unless a stop is still on its way. */
  pressButton() {
    this.#press = this.stopping ? this.#press : "button";
  }

  /** Each channel's light, in percent, for an animation frame. */
  frame(frameTime, now) {
    this.#refresh.tick(frameTime);
    const period = this.#refresh.period;
    if (this.scene === null || period === 0) {
      return [];
    }
    const appears = this.#refresh.nextAfter(frameTime, now);
    const ms = this.#clock.toBox(appears);
    const leased = appears < this.#leaseEnd && !this.stopping;
    const percent = leased && this.#lit ? levels(this.scene.light, ms, period) : [];
    if (this.#frames.push({ ms: Math.round(ms * 100) / 100, leased, percent }) > MOST_FRAMES) {
      this.#frames.shift();
    }
    return percent;
  }

  /** The next report, which takes the frames and the press that are waiting. */
  report(hidden) {
    const report = {
      page: this.#name,
      scene: this.scene?.number ?? 0,
      hidden,
      refresh_hz: this.#refresh.period === 0 ? 0 : 1000 / this.#refresh.period,
      frames: this.#frames,
      press: this.#press,
    };
    this.#frames = [];
    this.#press = "";
    return report;
  }

  /** Takes the box's answer to a report that was sent at `sentAt`. */
  hear(orders, sentAt, heardAt) {
    this.#clock.add(sentAt, orders.received_ms, orders.replied_ms, heardAt);
    // The report was sent before the box received it, so this is never later than the box means.
    this.#leaseEnd = sentAt + orders.lease_end_ms - orders.received_ms;
    this.#lit = orders.lit;
    this.live = orders.live;
    this.scene = orders.scene ?? this.scene;
    this.stopping &&= this.#press === "stop" || this.scene.face.stop_reason === "";
  }

  /** The report was not answered. A stop is sent again, to this box or the next. */
  lose() {
    this.scene = null;
    this.#frames = [];
    this.#press = this.stopping ? "stop" : "";
  }
}
