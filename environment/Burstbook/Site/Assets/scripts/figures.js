// Loads figures and lays them out. Pages open from disk, where fetch and modules are refused, so each figure
// is a script that calls Burstbook.define.
"use strict";
const Burstbook = (() => {
  const WIDTH = 860, NARROW_WIDTH = 600, DEFAULT_HEIGHT = 450, RANGE_LENGTH = 2;
  const root = document.documentElement.dataset.root ?? "";
  const scripts = new Map(), defined = new Map();

  function addScript(path) {
    return new Promise((resolve, reject) => {
      const script = Object.assign(document.createElement("script"), { src: root + path, onload: resolve });
      script.onerror = () => reject(new Error(`${path} is missing`));
      document.head.append(script);
    });
  }

  /** Loads a script of the site, once. */
  function loadScript(path) {
    if (!scripts.has(path)) scripts.set(path, addScript(path));
    return scripts.get(path);
  }

  /** Resolves to a figure's JSON text, once plotly.js is there to draw it. */
  async function load(name) {
    const path = `figures/${name.split("/").map(encodeURIComponent).join("/")}.js`;
    await Promise.all([loadScript("assets/vendor/plotly/plotly.min.js"), loadScript(path)]);
    return defined.get(name);
  }

  /** A fresh copy of a figure, laid out for a width. Plotly's own slider, which no keyboard reaches, is handed back apart. */
  function laidOut(json, width = WIDTH) {
    const figure = JSON.parse(json);
    const { sliders, ...layout } = (width < NARROW_WIDTH && figure.narrow) || figure.layout || {};
    return {
      data: figure.data ?? [],
      frames: figure.frames ?? [],
      layout: { height: DEFAULT_HEIGHT, ...layout, width, autosize: false },
      config: figure.config ?? {},
      slider: sliders?.[0],
      live: figure.live,
    };
  }

  const isObject = value => typeof value === "object" && value !== null && !Array.isArray(value) && !ArrayBuffer.isView(value);

  /**
   * A copy of a part of a figure, for Plotly writes into what it is given. It leaves long arrays of values alone, so those are
   * shared. Each member passes through change(name, value).
   */
  function copy(part, change = (_, value) => value) {
    if (isObject(part))
      return Object.fromEntries(Object.entries(part).map(([name, value]) => [name, change(name, copy(value, change))]));
    const isList = Array.isArray(part) && (part.length <= RANGE_LENGTH || isObject(part[0]));
    return isList ? part.map(item => copy(item, change)) : part;
  }

  const define = (name, json) => defined.set(name, json);
  return { WIDTH, NARROW_WIDTH, root, define, loadScript, load, laidOut, copy };
})();
