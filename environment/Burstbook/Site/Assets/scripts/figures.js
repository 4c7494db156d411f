// Loads figures and lays them out. Pages open from disk, where fetch and modules are refused, so each figure
// is a script that calls Burstbook.define.
"use strict";
const Burstbook = (() => {
  const WIDTH = 860, NARROW_WIDTH = 600, DEFAULT_HEIGHT = 450;
  const root = document.documentElement.dataset.root ?? "";
  const scripts = new Map(), defined = new Map();

  function loadScript(path) {
    return new Promise((resolve, reject) => {
      const script = Object.assign(document.createElement("script"), { src: root + path, onload: resolve });
      script.onerror = () => reject(new Error(`${path} is missing`));
      document.head.append(script);
    });
  }

  function loadOnce(path) {
    if (!scripts.has(path)) scripts.set(path, loadScript(path));
    return scripts.get(path);
  }

  /** Resolves to a figure's JSON text, once plotly.js is there to draw it. */
  async function load(name) {
    const path = `figures/${name.split("/").map(encodeURIComponent).join("/")}.js`;
    await Promise.all([loadOnce("assets/vendor/plotly/plotly.min.js"), loadOnce(path)]);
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
    };
  }

  /** Calls back once for each element, when it first comes near the window. */
  function whenNear(elements, action) {
    const observer = new IntersectionObserver(entries => {
      for (const { target } of entries.filter(entry => entry.isIntersecting)) {
        observer.unobserve(target);
        action(target);
      }
    }, { rootMargin: "400px 0px" });
    elements.forEach(element => observer.observe(element));
  }

  return { WIDTH, NARROW_WIDTH, define: (name, json) => defined.set(name, json), load, laidOut, whenNear };
})();
