// Fills the gallery with small, wordless pictures of the figures: one at a time, only those in view, and each only once.
"use strict";
(() => {
  const SIZE = { width: 480, height: 320 }, MOST_MARKERS = 6000;

  /** Markers are what makes a chart slow, and a thumbnail has no room for all of them. */
  function thinned(trace, share) {
    if (share >= 1 || trace.mode !== "markers" || !Array.isArray(trace.x) || trace.x.length < 200) return trace;
    // Steps of the golden ratio keep points evenly, without falling into step with a period in the data.
    const keep = (_, index) => (index * 0.6180339887) % 1 < share;
    const thin = part => Object.fromEntries(Object.entries(part ?? {}).map(([key, value]) =>
      [key, Array.isArray(value) && value.length === trace.x.length ? value.filter(keep) : value]));
    return { ...thin(trace), marker: thin(trace.marker) };
  }

  /** Closes up the room that labels had between the panels, and lets the panels fill the picture. */
  function closeUp(axes) {
    const GAP = 0.04, spans = [];
    for (const [from, to] of axes.map(axis => axis.domain).sort((a, b) => a[0] - b[0])) {
      if (spans.length > 0 && from <= spans.at(-1)[1]) spans.at(-1)[1] = Math.max(spans.at(-1)[1], to);
      else spans.push([from, to]);
    }
    const moved = place => spans.filter(([from]) => from <= place)
      .reduce((sum, [from, to]) => sum + GAP + Math.min(to, place) - from, -GAP);
    for (const axis of axes) axis.domain = axis.domain.map(place => Math.max(0, moved(place) / moved(1)));
  }

  function sketch(json) {
    const { data, layout } = Burstbook.laidOut(json);
    const markers = data.reduce((sum, trace) => sum + (trace.mode === "markers" ? trace.x?.length ?? 0 : 0), 0);
    for (const trace of data) {
      trace.showscale = false;
      if (trace.marker) trace.marker.showscale = false;
      if (trace.mode?.includes("text")) trace.text = "";
      if (trace.contours) trace.contours.showlabels = false;
    }
    for (const name of new Set(["xaxis", "yaxis", ...Object.keys(layout).filter(key => /^[xy]axis/.test(key))]))
      layout[name] = { ...layout[name], title: "", showticklabels: false, ticks: "", automargin: false };
    const named = prefix => Object.keys(layout).filter(key => key.startsWith(prefix)).map(key => layout[key]);
    for (const prefix of ["xaxis", "yaxis"]) closeUp(named(prefix).filter(axis => axis.domain));
    for (const colours of named("coloraxis")) colours.showscale = false;
    for (const shape of layout.shapes ?? []) delete shape.label;
    const bare = { title: "", annotations: [], showlegend: false, margin: { l: 2, r: 2, t: 2, b: 2, autoexpand: false } };
    return { data: data.map(trace => thinned(trace, MOST_MARKERS / markers)), layout: { ...layout, ...bare, ...SIZE } };
  }

  function show(thumbnail, url) {
    thumbnail.replaceChildren(Object.assign(new Image(), { src: url, alt: "" }));
  }

  async function draw(thumbnail) {
    const { figure, digest } = thumbnail.dataset;
    try {
      const small = sketch(await Burstbook.load(figure));
      const url = await Plotly.toImage(small, { format: "png", ...SIZE });
      show(thumbnail, url);
      await Burstbook.store.put(`thumbnail ${figure}`, { digest, url });
    } catch {
      thumbnail.textContent = "No preview";
    }
  }

  const waiting = new Set();
  let busy = false;

  /** The reader may have scrolled on since a thumbnail was asked for, so the nearest to the window always goes next. */
  async function work() {
    const distance = thumbnail => {
      const { top, bottom } = thumbnail.getBoundingClientRect();
      return Math.max(0, -bottom, top - innerHeight);
    };
    for (busy = true; waiting.size > 0;) {
      const next = [...waiting].reduce((best, each) => distance(each) < distance(best) ? each : best);
      waiting.delete(next);
      await draw(next);
      await new Promise(resolve => setTimeout(resolve, 15));
    }
    busy = false;
  }

  Burstbook.whenNear(document.querySelectorAll(".thumbnail[data-figure]"), async thumbnail => {
    const kept = await Burstbook.store.get(`thumbnail ${thumbnail.dataset.figure}`);
    if (kept?.digest === thumbnail.dataset.digest) return show(thumbnail, kept.url);
    waiting.add(thumbnail);
    if (!busy) work();
  });
})();
