// Draws each chart as it scrolls into view, again when its width changes, and all of them before printing.
"use strict";
(() => {
  const touch = matchMedia("(pointer: coarse)").matches;
  let printing = false;

  class Chart {
    constructor(frame) {
      this.frame = frame;
      this.plot = frame.querySelector(".drawing");
      this.range = frame.parentElement.querySelector(".slider input");
      this.range?.addEventListener("input", () => this.slide());
      this.loaded = Burstbook.load(frame.dataset.figure).then(json => { this.json = json; }, error => this.fail(error));
    }

    async watch() {
      await this.loaded;
      let timer;
      new ResizeObserver(() => {
        clearTimeout(timer);
        timer = setTimeout(() => printing || this.draw(Math.floor(this.frame.clientWidth)), this.width ? 150 : 0);
      }).observe(this.frame);
    }

    /** Plotly draws before it returns, which is what lets a chart be drawn while the browser waits to print. */
    draw(width) {
      if (!this.json || width === 0 || width === this.width) return this.drawn;
      this.width = width;
      const { slider, ...figure } = Burstbook.laidOut(this.json, width);
      this.slider = slider;
      this.frames = figure.frames;
      // On a touch screen a drag must scroll the page, and there is no room for the tool bar.
      if (touch) figure.layout.dragmode = false;
      const bar = touch || width < Burstbook.NARROW_WIDTH ? { displayModeBar: false } : {};
      figure.config = { displaylogo: false, ...figure.config, responsive: false, ...bar };
      try {
        const drawing = Plotly.newPlot(this.plot, figure);
        const moved = this.range && this.range.value !== this.range.defaultValue;
        this.drawn = Promise.all([drawing, moved && this.slide()])
          .then(() => this.frame.classList.add("drawn"), error => this.fail(error));
      } catch (error) {
        this.fail(error);
      }
      return this.drawn;
    }

    slide() {
      const step = this.slider?.steps[this.range.value];
      if (!step) return undefined;
      const label = new DOMParser().parseFromString(step.label, "text/html").body.textContent;
      this.range.setAttribute("aria-valuetext", label);
      this.range.closest(".slider").querySelector("output").textContent = label;
      if (step.method !== "animate") return Plotly[step.method ?? "restyle"]?.(this.plot, ...step.args);

      const frame = structuredClone(this.frames.find(each => each.name === [step.args[0]].flat()[0]) ?? {});
      const data = [...this.plot.data];
      (frame.data ?? []).forEach((trace, index) => {
        const target = frame.traces?.[index] ?? index;
        data[target] = { ...data[target], ...trace };
      });
      return Plotly.react(this.plot, data, { ...this.plot.layout, ...frame.layout });
    }

    fail(error) {
      this.frame.classList.add("broken");
      this.plot.textContent = `This chart could not be drawn: ${error.message}`;
    }
  }

  const charts = new Map([...document.querySelectorAll(".chart")].map(frame => [frame, new Chart(frame)]));
  Burstbook.whenNear([...charts.keys()], frame => charts.get(frame).watch());

  function drawAll() {
    printing = true;
    return [...charts.values()].map(chart => chart.draw(Burstbook.WIDTH));
  }

  addEventListener("beforeprint", drawAll);
  addEventListener("afterprint", () => {
    printing = false;
    charts.forEach(chart => chart.draw(Math.floor(chart.frame.clientWidth)));
  });

  /** Readies the page for a program that prints it, and resolves to what could not be drawn. */
  Burstbook.readyToPrint = async () => {
    await Promise.all([...charts.values()].map(chart => chart.loaded));
    await Promise.all([...drawAll(), document.fonts.ready]);
    return [...document.querySelectorAll(".chart.broken")].map(frame => `${frame.dataset.figure}: ${frame.textContent.trim()}`);
  };
})();
