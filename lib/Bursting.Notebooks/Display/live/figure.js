// A live figure on a page: ties its chart, its settings, its controls and the view beneath it together.
class LiveFigure {
  static NARROW_WIDTH = 600;

  #stored = null;
  #addressTimer;

  /**
   * `live` is that member of the figure's JSON. `chart` is Plotly's element, and `place` an empty one beneath it.
   * `draw(element, { data, layout, config })` draws with Plotly.react. With an `anchor`, the page's address holds the settings.
   */
  constructor({ live, chart, place, draw, anchor }) {
    Object.assign(this, { chart, place, drawOn: draw, anchor, isOfPaper: live.ofPaper, doubts: [] });
    this.settings = withRepeats(live.sets, live).map(set => new Setting(set, {
      changed: setting => this.#show(setting),
      progressed: fraction => this.controls.showProgress(fraction),
    }));
    this.chosen = this.settings[0];
    this.covers = new Map(this.settings.map(setting => [setting, new Cover(chart, draw)]));
    this.view = element("div", { className: "bb-live-view", role: "img", hidden: true });
    place.classList.add("bb-live");
    place.figure = this;
    place.append(this.view);
    this.controls = new Controls(place, this);
    this.controls.refresh();
    for (const clicked of [chart, ...[...this.covers.values()].map(cover => cover.chart)]) {
      pointer.onClick(clicked, (subplot, pixel) => this.#click(clicked, subplot, pixel));
    }
  }

  /** Draws the stored figure, laid out for a width, as the sliders now stand. The page calls it in place of its own drawing. */
  async draw(stored) {
    const isFirst = this.#stored === null;
    // Under one revision, Plotly keeps the reader's zoom as the sliders move.
    this.#stored = { ...stored, layout: { ...stored.layout, uirevision: "live" } };
    await Promise.all([this.drawOn(this.chart, stored), ...this.settings.map(setting => this.#drawCover(setting))]);
    await this.#drawView();
    if (!isFirst) return;
    this.chart.on("plotly_relayout", () => this.#mark());
    if (this.anchor) this.#readAddress();
  }

  choose(setting) {
    this.chosen = setting;
    this.controls.refresh();
    return this.#drawView();
  }

  move(changes, start) {
    this.doubts = [];
    const shown = this.chosen.move(changes, start);
    this.controls.refresh();
    this.#mark();
    this.#writeAddress();
    return shown;
  }

  reset() {
    this.doubts = [];
    const shown = this.settings.filter(setting => setting.isMoved).map(setting => setting.reset());
    this.#writeAddress();
    return Promise.all(shown);
  }

  #click(chart, subplot, pixel) {
    const isHit = panel => panel.x + panel.y === subplot;
    for (const setting of this.settings) {
      const target = setting.set.targets.find(isHit);
      if (!target && !setting.set.panels.some(isHit)) continue;
      this.choose(setting);
      if (target) return this.move(pointer.changes(chart, target, pixel, setting, this.#stored.data));
    }
    return undefined;
  }

  async #show(setting) {
    this.controls.refresh();
    await this.#drawCover(setting);
    await this.#drawView();
    this.place.dispatchEvent(new CustomEvent("bb-live-drawn", { bubbles: true }));
  }

  /** What panels.moved needs of some of a setting's panels. */
  #moves({ set, model, result }, which) {
    if (!result) return [];
    const values = model.sliders.map((slider, i) => `${set.labels[i]} = ${numberText(slider.values[result.stops[i]])}`);
    return which.map(panel => ({ panel, model, signals: result.signals, stops: result.stops, title: values.join(", ") }));
  }

  #drawCover(setting) {
    return this.covers.get(setting).show(this.#stored, this.#moves(setting, setting.set.panels));
  }

  async #drawView() {
    const { set: { view }, result } = this.chosen;
    this.view.hidden = !view || !result;
    this.#mark();
    if (this.view.hidden) return;
    const { width, dragmode } = this.#stored.layout, layout = width < LiveFigure.NARROW_WIDTH ? view.narrow : view.layout;
    const config = { ...this.#stored.config, displayModeBar: false };
    const figure = { data: view.data, layout: { ...layout, width, dragmode, uirevision: "live" }, config };
    this.view.ariaLabel = view.alt;
    await this.drawOn(this.view, panels.moved(figure, this.#moves(this.chosen, view.panels)));
  }

  #mark() {
    pointer.showMarks(this.chart, this.chosen.isMoved ? this.chosen.set.targets : [], this.chosen);
  }

  #keyOf(setting) {
    return this.settings.length > 1 ? `${this.anchor}.${this.settings.indexOf(setting) + 1}` : this.anchor;
  }

  #readAddress() {
    this.doubts = this.settings.flatMap(setting => address.read(this.#keyOf(setting), setting));
    this.choose(this.settings.findLast(setting => setting.isMoved) ?? this.chosen);
  }

  /** Browsers limit how often an address may change, so it waits for a slider to rest. */
  #writeAddress() {
    if (!this.anchor) return;
    clearTimeout(this.#addressTimer);
    const write = () => this.settings.forEach(setting => address.write(this.#keyOf(setting), setting, this.anchor));
    this.#addressTimer = setTimeout(write, 150);
  }
}

/** A copy of a part of a figure's `live`, in which each { sameAs: path } gives way to what the path leads to. */
function withRepeats(part, live) {
  if (typeof part !== "object" || part === null) return part;
  if (Array.isArray(part)) return part.map(item => withRepeats(item, live));
  if (part.sameAs) return withRepeats(part.sameAs.reduce((parent, step) => parent[step], live), live);
  return Object.fromEntries(Object.entries(part).map(([name, value]) => [name, withRepeats(value, live)]));
}
