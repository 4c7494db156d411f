// Where one set of sliders stands, and what its model gives there.
class Setting {
  /** A run that has taken less than this is let finish, so that a figure keeps moving while a slider is dragged. */
  static PATIENCE_MILLISECONDS = 100;

  #isStale = false;
  #isRunning = false;

  /** `changed(setting)` is awaited at each new `result`. `progressed(fraction)` is told of a long run, and then given null. */
  constructor(set, { changed, progressed }) {
    Object.assign(this, { set, model: set.model, sliders: set.model.sliders, changed, progressed });
    this.#open();
  }

  #open() {
    this.stops = this.sliders.map(slider => slider.opening);
    this.start = 0;
    this.isMoved = false;
    this.result = null;
  }

  /** Whether a click could have led here: the chart is as it was stored, and only sliders that one panel sets have moved. */
  get isAtPointOfChart() {
    const moved = this.sliders.flatMap((slider, i) => slider.opening === this.stops[i] ? [] : [i]);
    const setsAll = ({ across, up, lines }) => moved.every(slider => [across, up, lines?.slider].includes(slider));
    return this.set.panels.length === 0 && this.set.targets.some(setsAll);
  }

  valueOf(slider) {
    return this.sliders[slider].values[this.stops[slider]];
  }

  /** The stop of a slider that lies nearest to a value. */
  nearest(slider, value) {
    const distances = this.sliders[slider].values.map(stop => Math.abs(stop - value));
    return distances.indexOf(distances.reduce((least, distance) => Math.min(least, distance)));
  }

  /** Sets some sliders, given as [slider, stop], and perhaps the start. Resolves when the figure shows the latest move. */
  move(changes, start = this.start) {
    this.stops = [...this.stops];
    for (const [slider, stop] of changes) this.stops[slider] = stop;
    this.start = start;
    const isAtOpening = start === 0 && this.sliders.every((slider, i) => slider.opening === this.stops[i]);
    // A view is not stored, so it is computed at the opening values too.
    if (isAtOpening && !this.set.view) return this.reset();
    this.isMoved = this.#isStale = true;
    if (!this.#isRunning) this.settled = this.#run();
    return this.settled;
  }

  reset() {
    this.#open();
    this.#isStale = false;
    return this.changed(this);
  }

  async #run() {
    this.#isRunning = true;
    while (this.#isStale) {
      this.#isStale = false;
      const { stops, start } = this, outcome = await this.#compute(stops, start);
      if (!outcome || !this.isMoved) continue;
      this.result = { ...outcome, stops, start };
      await this.changed(this);
      await letPageRun();
    }
    this.progressed(null);
    this.#isRunning = false;
  }

  #compute(stops, start) {
    const began = performance.now();
    const goOn = fraction => {
      const isLong = performance.now() - began > Setting.PATIENCE_MILLISECONDS;
      if (isLong) this.progressed(fraction);
      return this.isMoved && !(isLong && this.#isStale);
    };
    return computeSignals(this.model, stops, { start, goOn }).catch(error => ({ error }));
  }
}

/** A slider's value as a reader sees it. */
function numberText(value) {
  return String(Number(value.toPrecision(8))).replace("-", "−");
}

/** A number as a reader may type it; NaN if it is none. */
function numberFrom(text) {
  const plain = text.trim().replace("−", "-").replace(",", ".");
  return plain === "" || !Number.isFinite(Number(plain)) ? NaN : Number(plain);
}
