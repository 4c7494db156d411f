// Makes charts of moved panels out of the stored figure, which it leaves as it is.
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

  /** The traces, shapes and annotations of one moved panel, with the entries of its legend that still name something. */
  function contents(move, stored, layout) {
    const { panel, title } = move, drawn = panel.parts.map(part => draw(part, stored, layout, move));
    const [data, shapes, annotations] = KINDS.map(kind => drawn.flatMap(each => each[kind] ?? []));
    if (panel.title !== undefined) annotations.push({ ...stored.annotations[panel.title], text: title });

    const hasName = key => trace => trace.legendgroup === key.legendgroup;
    const isStale = key => panel.stored.data.map(index => stored.data[index]).some(hasName(key)) && !data.some(hasName(key));
    const keys = stored.data.filter(trace => trace.showlegend && trace.xaxis === panel.x && !isStale(trace));
    // Plotly leaves out axes that no trace uses.
    const blank = { type: "scatter", x: [null], y: [null], xaxis: panel.x, yaxis: panel.y, showlegend: false };
    return { data: [...data, ...keys, blank], shapes, annotations };
  }

  /** The figure with its axes fitted to the moves, and with nothing on it but the moved panels' contents. */
  function onlyMoved(figure, moves) {
    const layout = { ...figure.layout };
    const stored = { data: figure.data, shapes: layout.shapes ?? [], annotations: layout.annotations ?? [] };
    moves.forEach(move => fitAxes(layout, move.panel, move));
    const each = moves.map(move => contents(move, stored, layout));
    const [data, shapes, annotations] = KINDS.map(kind => each.flatMap(panel => panel[kind]));
    return { data, layout: { ...layout, shapes, annotations }, config: figure.config };
  }

  /**
   * The whole figure. `moves` has a { panel, signals, stops, model, title } for each panel that has moved, and no signals for one
   * that has diverged.
   */
  function moved(figure, moves) {
    const { data, layout, config } = onlyMoved(figure, moves), all = moves.map(move => move.panel);
    const isOwn = (kind, index) => all.some(panel => panel.stored[kind].includes(index));
    const isTitle = index => all.some(panel => panel.title === index);
    data.unshift(...figure.data.filter(trace => !all.some(panel => panel.x === trace.xaxis)));
    layout.shapes.unshift(...(figure.layout.shapes ?? []).filter((_, i) => !isOwn("shapes", i)));
    layout.annotations.unshift(...(figure.layout.annotations ?? []).filter((_, i) => !isOwn("annotations", i) && !isTitle(i)));
    return { data, layout, config };
  }

  /** The moved panels in their places, on a clear sheet that is to lie over the figure. */
  function alone(figure, moves) {
    const { data, layout, config } = onlyMoved(figure, moves), own = moves.flatMap(move => Object.keys(move.panel.axes));
    const axes = own.map(id => {
      const { title, matches, ...axis } = layout[axisKey(id)];
      return [axisKey(id), own.includes(matches) ? { ...axis, matches } : axis];
    });
    const rest = Object.entries(layout).filter(([name]) => !/^[xy]axis/.test(name));
    const clear = { paper_bgcolor: "rgba(0,0,0,0)", plot_bgcolor: "rgba(0,0,0,0)" };
    const sheet = { ...Object.fromEntries([...rest, ...axes]), ...clear };
    return { data, layout: sheet, config: { ...config, displayModeBar: false } };
  }

  return { moved, alone, axisKey };
})();
