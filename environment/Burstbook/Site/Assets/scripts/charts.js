// Draws the charts that are near the window, one at a time, again when their width or the theme changes, and all before printing.
"use strict";
(() => {
  const RESIZE_PAUSE = 150, BREATH = 20;

  class Chart {
    constructor(box) {
      this.box = box;
      this.plot = box.querySelector(".drawing");
      this.controls = box.parentElement.querySelector(".bb-live");
      this.range = box.parentElement.querySelector(".slider input");
      this.range?.addEventListener("input", () => this.slide());
      this.loaded = this.load().catch(error => this.fail(error));
    }

    async load() {
      const liveScript = this.controls && Burstbook.loadScript("assets/scripts/live.js");
      [this.json] = await Promise.all([Burstbook.load(this.box.dataset.figure), liveScript]);
    }

    get width() {
      return Burstbook.isPrinting ? Burstbook.WIDTH : Math.floor(this.box.clientWidth);
    }

    /** All that a drawing depends on, other than the figure. */
    get conditions() {
      return `${this.width} ${Burstbook.isDark()} ${Burstbook.isPrinting}`;
    }

    get isOutdated() {
      return Boolean(this.json) && this.width > 0 && this.conditions !== this.drawnUnder;
    }

    get distanceFromWindow() {
      const { top, bottom } = this.box.getBoundingClientRect();
      return Math.max(0, -bottom, top - innerHeight);
    }

    update() {
      if (!this.isOutdated) return this.drawn;
      this.drawnUnder = this.conditions;
      this.figure = Burstbook.laidOut(this.json, this.width);
      this.drawn = this.draw().then(() => this.box.classList.add("drawn"), error => this.fail(error));
      return this.drawn;
    }

    /** A live figure prints as it is stored, which is what its caption describes. */
    async draw() {
      if (this.controls && !Burstbook.isPrinting) return this.drawLive();
      const hasMoved = this.range && this.range.value !== this.range.defaultValue;
      return Promise.all([Burstbook.draw(this.plot, this.figure), hasMoved && this.slide()]);
    }

    drawLive() {
      const { data, layout, config, live } = this.figure;
      const anchor = this.box.closest(".exhibit").id;
      this.live ??= new BurstbookLive.LiveFigure({ live, chart: this.plot, place: this.controls, draw: Burstbook.draw, anchor });
      return this.live.draw({ data, layout, config });
    }

    slide() {
      const step = this.figure?.slider?.steps[this.range.value];
      if (!step) return undefined;
      const label = new DOMParser().parseFromString(step.label, "text/html").body.textContent;
      this.range.setAttribute("aria-valuetext", label);
      this.range.closest(".slider").querySelector("output").textContent = label;
      if (step.method !== "animate") return Plotly[step.method ?? "restyle"]?.(this.plot, ...step.args);
      return Burstbook.draw(this.plot, this.atFrame([step.args[0]].flat()[0]));
    }

    atFrame(name) {
      const frame = this.figure.frames.find(each => each.name === name) ?? {};
      const data = [...this.figure.data];
      (frame.data ?? []).forEach((trace, index) => {
        const target = frame.traces?.[index] ?? index;
        data[target] = { ...data[target], ...trace };
      });
      return { data, layout: { ...this.figure.layout, ...frame.layout }, config: this.figure.config };
    }

    fail(error) {
      this.box.classList.add("broken");
      this.plot.textContent = `This chart could not be drawn: ${error.message}`;
    }
  }

  const charts = [...document.querySelectorAll(".chart")].map(box => new Chart(box));
  const chartIn = new Map(charts.map(chart => [chart.box, chart]));
  let timer;

  /** The reader may have scrolled on meanwhile, so the nearest always goes next, and the browser has a turn after each. */
  function updateNearest() {
    const waiting = charts.filter(chart => chart.isNear && chart.isOutdated);
    if (waiting.length === 0) return;
    waiting.sort((one, other) => one.distanceFromWindow - other.distanceFromWindow)[0].update();
    updateSoon();
  }

  function updateSoon(pause = BREATH) {
    clearTimeout(timer);
    timer = setTimeout(updateNearest, pause);
  }

  const nearness = new IntersectionObserver(entries => {
    for (const { target, isIntersecting } of entries) chartIn.get(target).isNear = isIntersecting;
    updateSoon();
  }, { rootMargin: "400px 0px" });
  const sizes = new ResizeObserver(() => updateSoon(RESIZE_PAUSE));
  for (const chart of charts) {
    nearness.observe(chart.box);
    sizes.observe(chart.box);
    chart.loaded.then(() => updateSoon());
  }
  Burstbook.darkScreen.addEventListener("change", () => updateSoon());

  function drawForPrint() {
    Burstbook.isPrinting = true;
    return charts.map(chart => chart.update());
  }

  addEventListener("beforeprint", drawForPrint);
  addEventListener("afterprint", () => {
    Burstbook.isPrinting = false;
    updateSoon();
  });

  /** Readies the page for a program that prints it, and resolves to what could not be drawn. */
  Burstbook.readyToPrint = async () => {
    await Promise.all(charts.map(chart => chart.loaded));
    await Promise.all([...drawForPrint(), document.fonts.ready]);
    return [...document.querySelectorAll(".chart.broken")].map(box => `${box.dataset.figure}: ${box.textContent.trim()}`);
  };
})();
