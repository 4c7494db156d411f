// Gives a chart the colours of the dark theme. Greys are mirrored and colours are paled, but a map keeps its own:
// its scale, and the captions, say what is dark on it and what is light.
"use strict";
(() => {
  // These are --paper and --ink of the dark theme in colours.css.
  const PAPER = [22, 25, 29], INK = [226, 229, 233];
  const BLACK_LEVEL = 26, MOST_CHROMA_OF_GREY = 55, WHITE_SHARE = 0.2;
  const known = new Map();
  let canvas;

  /** The red, green, blue and opacity of any colour that CSS knows. */
  function channels(colour) {
    canvas ??= document.createElement("canvas").getContext("2d");
    canvas.fillStyle = "#000";
    canvas.fillStyle = colour;
    const text = canvas.fillStyle;
    if (text.startsWith("#")) return [...text.match(/\w\w/g).map(pair => parseInt(pair, 16)), 1];
    return text.match(/[\d.]+/g).map(Number);
  }

  function mix(from, to, share) {
    return from.map((channel, index) => Math.round(channel + share * (to[index] - channel)));
  }

  function convert(colour) {
    const [red, green, blue, opacity] = channels(colour);
    const isGrey = Math.max(red, green, blue) - Math.min(red, green, blue) <= MOST_CHROMA_OF_GREY;
    const blackness = Math.min(1, (255 - (red + green + blue) / 3) / (255 - BLACK_LEVEL));
    const converted = isGrey ? mix(PAPER, INK, blackness) : mix([red, green, blue], [255, 255, 255], WHITE_SHARE);
    return `rgba(${converted}, ${opacity})`;
  }

  function onDark(colour) {
    if (Array.isArray(colour)) return colour.map(onDark);
    if (typeof colour !== "string") return colour;
    if (!known.has(colour)) known.set(colour, convert(colour));
    return known.get(colour);
  }

  /** A copy with every member whose name ends in "color" converted. */
  const recoloured = part => Burstbook.copy(part, (name, value) => name.endsWith("color") ? onDark(value) : value);

  const isMap = trace => trace.type === "heatmap" || (trace.type === "contour" && trace.contours?.coloring !== "none");
  const panelOfTrace = trace => `${trace.xaxis ?? "x"} ${trace.yaxis ?? "y"}`;
  const panelOfMark = mark => `${mark.xref ?? "x"} ${mark.yref ?? "y"}`.replaceAll(" domain", "");

  /** The white that shows through a map's gaps. */
  function paperBeneath(panel) {
    const [xref, yref] = panel.split(" ").map(axis => `${axis} domain`);
    return { type: "rect", layer: "below", xref, yref, x0: 0, x1: 1, y0: 0, y1: 1, fillcolor: "#fff", line: { width: 0 } };
  }

  /** The chart in dark colours. Its argument stays as it is. */
  Burstbook.darkened = ({ data, layout }) => {
    const maps = new Set(data.filter(isMap).map(panelOfTrace));
    const isOnMap = trace => maps.has(panelOfTrace(trace));
    const shape = each => maps.has(panelOfMark(each)) ? each : recoloured(each);
    // A title is placed in the panel's domain, and stands above the map.
    const note = each => /domain/.test(each.yref) ? recoloured(each) : shape(each);

    const dark = recoloured({ paper_bgcolor: "#fff", ...layout, font: { color: "#444", ...layout.font } });
    dark.plot_bgcolor ??= dark.paper_bgcolor;
    dark.shapes = [...[...maps].map(paperBeneath), ...(layout.shapes ?? []).map(shape)];
    dark.annotations = (layout.annotations ?? []).map(note);
    // A map's colours may be black or translucent, so its legend needs a light ground too.
    for (const { legend = "legend" } of data.filter(trace => isOnMap(trace) && trace.showlegend))
      dark[legend] = { ...layout[legend], bgcolor: "#fff", font: { ...layout[legend]?.font, color: "#1a1a1a" } };
    return { data: data.map(trace => isOnMap(trace) ? trace : recoloured(trace)), layout: dark };
  };
})();
