// Makes the figure that shows moved panels out of the stored one, which it leaves as it is.
const panels = (() => {
  const KINDS = ["data", "shapes", "annotations"], PADDING = 0.06;

  /** "x2" is drawn by layout.xaxis2. */
  const axisKey = id => `${id[0]}axis${id.slice(1)}`;

  /** The least and the greatest of lists, as an axis's range takes them. */
  function extent(lists, isLog) {
    let [low, high] = [Infinity, -Infinity];
    for (const list of lists) {
      for (const value of list) {
        if (!Number.isFinite(value) || (isLog && value <= 0)) continue;
        if (value < low) low = value;
        if (value > high) high = value;
      }
    }
    return isLog && low <= high ? [Math.log10(low), Math.log10(high)] : [low, high];
  }

  /** Plotly would label 2, 20 and 200 alike as a small 2. */
  function logTicks(low, high) {
    const powers = Array.from({ length: Math.ceil(high) - Math.floor(low) + 1 }, (_, i) => Math.floor(low) + i);
    const tickvals = powers.flatMap(power => (high - low < 2 ? [1, 2, 5] : [1]).map(digit => Number(`${digit}e${power}`)));
    return { tickvals, ticktext: tickvals.map(numberText), dtick: null };
  }

  /** The stored range while the data fit in it. Else it slides to them, and grows if it must, but for the ends that are fixed. */
  function fitted(axis, lists, [lowIsFixed, highIsFixed]) {
    const [least, greatest] = extent(lists, axis.type === "log");
    let [low, high] = [Math.min(...axis.range), Math.max(...axis.range)];
    const span = high - low, slack = 1e-9 * span, room = PADDING * Math.max(span, greatest - least);
    const [isBelow, isAbove] = [least < low - slack && !lowIsFixed, greatest > high + slack && !highIsFixed];
    if (!isBelow && !isAbove) return axis;
    if (isBelow) low = least - Math.min(room, low - least);
    if (isAbove) high = greatest + Math.min(room, greatest - high);
    if (!isAbove && !highIsFixed) high = Math.min(high, Math.max(low + span, greatest + room));
    if (!isBelow && !lowIsFixed) low = Math.max(low, Math.min(high - span, least - room));
    const ticks = axis.type === "log" ? logTicks(low, high) : {};
    return { ...axis, ...ticks, range: axis.range[0] < axis.range[1] ? [low, high] : [high, low] };
  }

  /** What a followed overlay shows at these stops. */
  function frameOf({ sliders, frames, pieces }, stops, model) {
    const frame = frames[sliders.reduce((index, slider) => index * model.sliders[slider].values.length + stops[slider], 0)];
    const whole = ([coordinates, look]) => ({ ...pieces[look], ...pieces[coordinates] });
    return Object.fromEntries(KINDS.map(kind => [kind, (frame[kind] ?? []).map(whole)]));
  }

  /** The axes follow a panel's signals or, if it has none, its overlays. */
  function fitAxes(layout, panel, { signals, stops, model }) {
    const traces = panel.parts.flatMap(part => {
      if (part.rows) return part.rows.map(row => ({ ...part.trace, x: signals?.[row] ?? [], y: [] }));
      return part.trace ? [{ ...part.trace, x: signals?.[part.x] ?? [], y: signals?.[part.y] ?? [] }] : [];
    });
    if (traces.length === 0) traces.push(...panel.parts.flatMap(part => part.frames ? frameOf(part, stops, model).data : []));

    for (const [id, fixed] of Object.entries(panel.axes)) {
      const lists = traces.filter(trace => trace[`${id[0]}axis`] === id).map(trace => trace[id[0]] ?? []);
      const axis = layout[axisKey(id)] = fitted(layout[axisKey(id)], lists, fixed);
      if (axis.matches) layout[axisKey(axis.matches)] = { ...layout[axisKey(axis.matches)], range: axis.range };
    }
  }

  function rulerOf(layout, id) {
    const axis = layout[axisKey(id)], [from, to] = axis.domain ?? layout[axisKey(axis.overlaying)].domain;
    const { l, r, t, b } = layout.margin;
    return marks.ruler(axis, (to - from) * (id[0] === "x" ? layout.width - l - r : layout.height - t - b));
  }

  function draw(part, stored, layout, { signals, stops, model }) {
    if (part.kept) return Object.fromEntries(KINDS.map(kind => [kind, part.kept[kind].map(index => stored[kind][index])]));
    if (part.frames) return frameOf(part, stops, model);
    const rulers = [rulerOf(layout, part.trace.xaxis), rulerOf(layout, part.trace.yaxis)];
    if (part.rows) return marks.raster(part.trace, part.rows.map(row => signals?.[row] ?? []), ...rulers);
    return marks.series(part.trace, signals?.[part.x] ?? [], signals?.[part.y] ?? [], ...rulers);
  }

  /** `moves` has a { panel, signals, stops, model, title } for each panel that has moved. One that diverged has no signals. */
  function moved(figure, moves) {
    const layout = { ...figure.layout };
    const stored = { data: figure.data, shapes: layout.shapes ?? [], annotations: layout.annotations ?? [] };
    const shown = Object.fromEntries(KINDS.map(kind => [kind, [...stored[kind]]]));
    moves.forEach(move => fitAxes(layout, move.panel, move));

    for (const move of moves) {
      const { panel } = move, drawn = panel.parts.map(part => draw(part, stored, layout, move));
      for (const kind of KINDS) {
        panel.stored[kind].forEach(index => { shown[kind][index] = null; });
        shown[kind].push(...drawn.flatMap(each => each[kind] ?? []));
      }
      if (panel.title !== undefined) shown.annotations[panel.title] = { ...stored.annotations[panel.title], text: move.title };
      // Plotly leaves out axes that no trace uses.
      shown.data.push({ type: "scatter", x: [null], y: [null], xaxis: panel.x, yaxis: panel.y, showlegend: false });
    }

    const [data, shapes, annotations] = KINDS.map(kind => shown[kind].filter(item => item));
    const named = (traces, key) => traces.some(trace => !trace.showlegend && trace.legendgroup === key.legendgroup);
    const isStale = trace => trace.showlegend && named(stored.data, trace) && !named(data, trace);
    return { ...figure, data: data.filter(trace => !isStale(trace)), layout: { ...layout, shapes, annotations } };
  }

  return { moved, axisKey };
})();
