// Plotly makes an element of every dot, bar and piece of a line, and thousands of them stall the page. So it gets a stand-in for
// such a trace, which has the points for hovering but shows one at most, and the marks are then painted as a single path.
"use strict";
Burstbook.dense = (() => {
  const MOST_ELEMENTS = 500;

  /** In one path, translucent marks would not darken where they overlap. */
  const isSolid = colour => typeof colour === "string" && !/^rgba.*[,\s]0?\.\d+\)$|^#\w{8}$/.test(colour);
  const isWithin = (pixel, axis) => pixel >= 0 && pixel <= axis._length;

  function unseenPoints({ x, y, xaxis, yaxis, name, visible, legendgroup, hoverinfo }, color) {
    const marker = { color, opacity: 0, maxdisplayed: 1 };
    return { mode: "markers", x, y, xaxis, yaxis, name, visible, legendgroup, hoverinfo, marker, showlegend: false };
  }

  const dots = {
    fits({ type = "scatter", mode, marker }) {
      if (type !== "scatter" || mode !== "markers" || !isSolid(marker?.color) || (marker.opacity ?? 1) !== 1) return false;
      return (marker.symbol ?? "circle") === "circle" && typeof marker.size === "number" && !marker.line?.width;
    },
    standIn: trace => ({ ...trace, marker: { ...trace.marker, maxdisplayed: 1 } }),
    attributes({ x, y, marker }, across, up) {
      let d = "";
      for (let index = 0; index < x.length; index++) {
        const left = across.d2p(x[index]), top = up.d2p(y[index]);
        if (isWithin(left, across) && isWithin(top, up)) d += `M${left},${top}h0`;
      }
      return { d, fill: "none", stroke: marker.color, "stroke-width": marker.size, "stroke-linecap": "round" };
    },
  };

  const raster = {
    fits({ type, orientation, base, width, offset, marker, showlegend }) {
      const isRow = type === "bar" && orientation === "h" && Array.isArray(base) && offset === -width / 2;
      return isRow && showlegend === false && isSolid(marker?.color);
    },
    standIn: trace => unseenPoints({ ...trace, x: trace.base, hoverinfo: "x+y" }, trace.marker.color),
    attributes({ x, y, base, width, marker }, across, up) {
      let d = "";
      for (let index = 0; index < x.length; index++) {
        const left = across.d2p(base[index]), right = across.d2p(base[index] + x[index]);
        const top = up.d2p(y[index] + width / 2), bottom = up.d2p(y[index] - width / 2);
        if (right >= 0 && left <= across._length) d += `M${left},${top}H${right}V${bottom}H${left}z`;
      }
      return { d, fill: marker.color, stroke: marker.line?.color ?? "none", "stroke-width": marker.line?.width ?? 0 };
    },
  };

  const brokenLine = {
    fits({ type = "scatter", mode, y, line, fill, connectgaps, showlegend }) {
      if (type !== "scatter" || mode !== "lines" || fill || connectgaps || showlegend !== false) return false;
      const isPlain = isSolid(line?.color) && (line.dash ?? "solid") === "solid" && !line.shape;
      return isPlain && y.filter(value => value === null).length > MOST_ELEMENTS;
    },
    standIn: trace => unseenPoints(trace, trace.line.color),
    attributes({ x, y, line }, across, up) {
      let d = "", command = "M";
      for (let index = 0; index < x.length; index++) {
        const left = across.d2p(x[index]), top = up.d2p(y[index]);
        const isGap = !Number.isFinite(left + top);
        if (!isGap) d += `${command}${left},${top}`;
        command = isGap ? "M" : "L";
      }
      return { d, fill: "none", stroke: line.color, "stroke-width": line.width ?? 2 };
    },
  };

  /** Undefined for a trace that Plotly draws itself. */
  function kindOf(trace) {
    const isLong = trace.x?.length > MOST_ELEMENTS && trace.y?.length === trace.x.length;
    const hasErrorBars = [trace.error_x, trace.error_y].some(bars => bars && bars.visible !== false);
    if (!isLong || hasErrorBars || (trace.opacity ?? 1) !== 1) return undefined;
    return [dots, raster, brokenLine].find(kind => kind.fits(trace));
  }

  /** What Plotly is given in place of a trace: for most, the trace itself. */
  function standIn(trace, index) {
    const kind = kindOf(trace);
    return kind ? { ...kind.standIn(trace), uid: `dense${index}` } : trace;
  }

  /** Paints the dense ones among the traces into a chart that Plotly has drawn from their stand-ins. */
  function paint(plot, traces) {
    plot.querySelectorAll("path.dense").forEach(path => path.remove());
    traces.forEach((trace, index) => {
      const kind = kindOf(trace);
      const group = kind && plot.querySelector(`.scatterlayer .tracedense${index} .lines`);
      if (!group) return;
      const across = plot._fullLayout[(trace.xaxis ?? "x").replace("x", "xaxis")];
      const up = plot._fullLayout[(trace.yaxis ?? "y").replace("y", "yaxis")];
      const attributes = { class: "dense", ...kind.attributes(trace, across, up) };
      const path = group.appendChild(document.createElementNS(group.namespaceURI, "path"));
      for (const [name, value] of Object.entries(attributes)) path.setAttribute(name, value);
    });
  }

  return { standIn, paint };
})();
