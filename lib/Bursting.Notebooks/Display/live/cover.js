// Moved panels are a chart of their own, which lies over the stored one and hides its copies of them. So a move costs what its
// own panels do, however large the figure is, and the stored chart is there unchanged for a reset or for print.
class Cover {
  constructor(stored, draw) {
    Object.assign(this, { drawOn: draw, scope: `bb-live-covered-${Math.random().toString(36).slice(2)}` });
    this.chart = element("div", {});
    this.style = element("style", { media: "screen" });
    this.holder = element("div", { className: "bb-live-cover", hidden: true }, this.style, this.chart);
    stored.classList.add(this.scope);
    stored.before(this.holder);
  }

  /** Shows the moved panels of a figure; with no moves, the stored ones again. */
  show(figure, moves) {
    this.holder.hidden = moves.length === 0;
    const hidden = moves.flatMap(({ panel }) => Cover.#selectors(panel, figure.data));
    this.style.textContent = hidden.length > 0 ? `.${this.scope} :is(${hidden}) { display: none }` : "";
    return moves.length > 0 ? this.drawOn(this.chart, panels.alone(figure, moves)) : undefined;
  }

  /** The elements that plotly.js draws for a panel, other than its letter and the labels of its axes. */
  static #selectors({ x, y, stored, title }, traces) {
    const legends = traces.filter(trace => trace.showlegend && trace.xaxis === x).map(trace => trace.legend ?? "legend");
    const annotations = title === undefined ? stored.annotations : [...stored.annotations, title];
    return [
      ...[x + y, ...legends].map(name => `.${CSS.escape(name)}`),
      ...stored.shapes.map(index => `.shapelayer [data-index="${Number(index)}"]`),
      ...annotations.map(index => `.annotation[data-index="${Number(index)}"]`),
    ];
  }
}
