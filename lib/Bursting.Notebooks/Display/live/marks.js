// Turns signals into what Plotly draws, with no more points than the panel has pixels for.
const marks = (() => {
  /** Plotly makes an element of each marker or bar. Beyond so many, they are drawn as one shape. */
  const MOST_ELEMENTS = 300;

  /** An axis of a moved panel: `pixel` and `value` turn one into the other. */
  function ruler({ range: [from, to], type }, pixels) {
    const [low, span] = [Math.min(from, to), Math.abs(to - from)], log = type === "log";
    return {
      pixels,
      pixel: value => ((log ? Math.log10(value) : value) - low) / span * pixels,
      value: pixel => log ? 10 ** (low + pixel / pixels * span) : low + pixel / pixels * span,
    };
  }

  function isRising(values) {
    for (let i = 1; i < values.length; i++) {
      if (!(values[i] >= values[i - 1])) return false;
    }
    return true;
  }

  /** Of a time series, the least and the greatest value in each pixel, and every gap. */
  function peaks(x, y, across) {
    const kept = [];
    for (let first = 0, next; first < x.length; first = next) {
      const edge = across.value(Math.floor(across.pixel(x[first])) + 1);
      let least = first, greatest = first;
      for (next = first + 1; next < x.length && x[next] < edge && !Number.isNaN(y[next] + y[first]); next++) {
        if (y[next] < y[least]) least = next;
        if (y[next] > y[greatest]) greatest = next;
      }
      kept.push(Math.min(least, greatest));
      if (least !== greatest) kept.push(Math.max(least, greatest));
    }
    return kept;
  }

  /** Of an orbit, each point that lies a pixel or more from the one before. */
  function moves(x, y, across, up) {
    const kept = [];
    for (let i = 0, lastX = NaN, lastY = NaN; i < x.length; i++) {
      const [pixelX, pixelY] = [across.pixel(x[i]), up.pixel(y[i])];
      if (Math.abs(pixelX - lastX) < 1 && Math.abs(pixelY - lastY) < 1 && i < x.length - 1) continue;
      kept.push(i);
      [lastX, lastY] = [pixelX, pixelY];
    }
    return kept;
  }

  /** Of a cloud, the squares of this side that hold a point, as runs { row, from, to } of neighbouring columns. */
  function runs(x, y, across, up, side) {
    const rows = new Map();
    for (let i = 0; i < x.length; i++) {
      const column = Math.round(across.pixel(x[i]) / side), row = Math.round(up.pixel(y[i]) / side);
      if (!Number.isFinite(column + row)) continue;
      if (!rows.has(row)) rows.set(row, new Set());
      rows.get(row).add(column);
    }
    return [...rows].flatMap(([row, columns]) => [...columns].filter(from => !columns.has(from - 1)).map(from => {
      let to = from;
      while (columns.has(to + 1)) to++;
      return { row, from, to };
    }));
  }

  function picked(trace, x, y, kept) {
    const pick = values => kept.map(i => Number.isFinite(values[i]) ? values[i] : null);
    return { data: [{ ...trace, x: pick(x), y: pick(y) }] };
  }

  /** Strokes of one width, each [x, y, x, y], as a single shape. */
  function strokes(trace, lines, color, width) {
    const short = value => Number(value.toPrecision(7));
    const path = lines.map(([x0, y0, x1, y1]) => `M${short(x0)},${short(y0)}L${short(x1)},${short(y1)}`).join("");
    const shape = { type: "path", xref: trace.xaxis, yref: trace.yaxis, path, line: { color, width } };
    return { data: [{ ...trace, x: [null], y: [null] }], shapes: [shape] };
  }

  /** A line or points, in the style of a trace. */
  function series(trace, x, y, across, up) {
    const count = Math.min(x.length, y.length);
    [x, y] = [x.slice(0, count), y.slice(0, count)];
    if (trace.mode !== "markers") return picked(trace, x, y, isRising(x) ? peaks(x, y, across) : moves(x, y, across, up));

    const drawn = [...x.keys()].filter(i => Number.isFinite(x[i] + y[i]));
    if (drawn.length <= MOST_ELEMENTS) return picked(trace, x, y, drawn);
    const { size, color, line } = trace.marker, side = Math.max(1.5, size / 2), width = Math.max(side, 0.9 * size);
    const lines = runs(x, y, across, up, side).map(({ row, from, to }) => {
      const height = up.value(row * side);
      return [across.value(from * side - width / 2), height, across.value(to * side + width / 2), height];
    });
    return strokes(trace, lines, line?.color ?? color, width);
  }

  /** Rows of event times at y = 1, 2, … Ticks that would touch are one bar. */
  function raster(trace, rows, across, up) {
    const bars = [];
    rows.forEach((times, row) => {
      let bar = null;
      for (const pixel of Array.from(times, across.pixel).sort((a, b) => a - b)) {
        if (bar && pixel - bar.to < 1) bar.to = pixel;
        else bars.push(bar = { from: pixel, to: pixel, y: row + 1 });
      }
    });
    const lines = bars.map(({ from, to, y }) => [across.value(from - 0.45), y, across.value(to + 0.45), y]);
    const blank = { type: "scatter", mode: "markers", xaxis: trace.xaxis, yaxis: trace.yaxis, showlegend: false };
    return strokes({ ...blank, legendgroup: trace.legendgroup }, lines, trace.marker.color, 0.72 * (up.pixel(2) - up.pixel(1)));
  }

  return { ruler, series, raster };
})();
