// Clicks on a chart, and the marks that show where the sliders stand on it. Both lie over the chart, so it need not be redrawn.
const pointer = (() => {
  const MOST_PIXELS_OF_A_CLICK = 6;

  /** plotly.js's own axis, which knows the zoom and the pixels. */
  const axisOf = (chart, id) => chart._fullLayout?.[panels.axisKey(id)];

  /** Calls back with the id of the subplot, such as "x2y2", and the pixel within the chart. A drag zooms, and is no click. */
  function onClick(chart, action) {
    chart.addEventListener("pointerdown", down => {
      const subplot = down.target.closest(".nsewdrag")?.dataset.subplot;
      if (!subplot || down.button !== 0) return;
      const ended = new AbortController(), { signal } = ended, corner = chart.querySelector(".main-svg").getBoundingClientRect();
      document.addEventListener("pointercancel", () => ended.abort(), { signal, capture: true });
      document.addEventListener("pointerup", up => {
        ended.abort();
        if (Math.hypot(up.clientX - down.clientX, up.clientY - down.clientY) > MOST_PIXELS_OF_A_CLICK) return;
        action(subplot, { x: down.clientX - corner.left, y: down.clientY - corner.top });
      }, { signal, capture: true });
    }, { capture: true });
  }

  /** How far a line passes from a point, in pixels up or down. */
  function distance(trace, x, y, across, up) {
    const gaps = trace.x.map(value => value === null ? Infinity : Math.abs(across.d2p(value) - across.d2p(x)));
    const height = trace.y[gaps.indexOf(Math.min(...gaps))];
    return height === null ? Infinity : Math.abs(up.d2p(height) - up.d2p(y));
  }

  /** The [slider, stop] that a click at a pixel of a target sets. */
  function changes(chart, target, pixel, setting, traces) {
    const [across, up] = [axisOf(chart, target.x), axisOf(chart, target.y)];
    const [x, y] = [across.p2d(pixel.x - across._offset), up.p2d(pixel.y - up._offset)];
    const values = [[target.across, x], [target.up, y]];
    if (target.lines) {
      const distances = target.lines.traces.map(index => distance(traces[index], x, y, across, up));
      values.push([target.lines.slider, target.lines.values[distances.indexOf(Math.min(...distances))]]);
    }
    return values.filter(([slider]) => slider !== undefined).map(([slider, value]) => [slider, setting.nearest(slider, value)]);
  }

  /** A ring at the sliders' point, or a line where a click sets only one of the two axes. Null if it is out of sight. */
  function mark(chart, target, setting) {
    const spans = [[target.x, target.across], [target.y, target.up]].map(([id, slider]) => {
      const axis = axisOf(chart, id);
      if (slider === undefined) return { from: axis._offset, length: axis._length };
      const pixel = axis.d2p(setting.valueOf(slider));
      return pixel >= -1 && pixel <= axis._length + 1 ? { from: axis._offset + pixel, length: 0 } : null;
    });
    if (spans.includes(null)) return null;
    const [across, up] = spans, shape = across.length + up.length === 0 ? "ring" : "line";
    const made = element("div", { className: `bb-live-mark bb-live-${shape}` });
    made.style.cssText = `left: ${across.from}px; top: ${up.from}px; width: ${across.length}px; height: ${up.length}px`;
    return made;
  }

  /** Marks each of the targets, in place of earlier marks. */
  function showMarks(chart, targets, setting) {
    chart.querySelectorAll(".bb-live-mark").forEach(old => old.remove());
    chart.querySelector(".svg-container")?.append(...targets.map(target => mark(chart, target, setting)).filter(made => made));
  }

  return { onClick, changes, showMarks };
})();
