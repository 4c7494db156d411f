// Draws every chart of the page that is not drawn yet. Each statement ends in a semicolon, since the lines are joined.
(() => {
  const file = "plotly-2.28.0.min.js";
  // As a script element, plotly.js would hand itself to any require.js that a page has by then, and never arrive here.
  const load = async url => {
    const response = await fetch(url).catch(() => ({ status: "no answer" }));
    if (!response.ok) throw new Error(`${url} gave ${response.status}`);
    const module = { exports: {} };
    new Function("module", "exports", "define", await response.text())(module, module.exports);
    return module.exports;
  };
  // A Jupyter server serves the files beside a kernelspec, and `burstbook jupyter` puts plotly.js there.
  const config = document.getElementById("jupyter-config-data");
  const base = document.body.dataset.baseUrl ?? (config && JSON.parse(config.textContent).baseUrl);
  const local = async () => base ? load(`${base}kernelspecs/.net-csharp/${file}`) : Promise.reject(new Error("no Jupyter server"));
  const remote = first => load(`https://cdn.plot.ly/${file}`).catch(second => {
    throw new Error(`plotly.js was not found (${first.message}; ${second.message}). Open the notebook with burstbook jupyter`);
  });
  window.PlotlyConfig ??= { MathJaxConfig: "local" };
  window.burstbookPlotly ??= local().catch(remote);

  const fail = (box, error) => {
    box.querySelector("p").replaceChildren(`${box.getAttribute("aria-label")} This chart cannot be drawn: ${error.message}.`);
    box.querySelector("p").hidden = false;
    box.removeAttribute("role");
  };
  // Plotly writes into what it is given, and a live figure draws from the stored one again and again.
  const liveDrawing = (Plotly, box, chart, live) => {
    const place = document.createElement("div"), copy = figure => JSON.parse(JSON.stringify(figure));
    box.after(place);
    const figure = new BurstbookLive.LiveFigure({ live, chart, place, draw: (on, shown) => Plotly.react(on, copy(shown)) });
    return ({ data, layout, config }) => figure.draw({ data, layout: { ...layout, width: box.clientWidth }, config });
  };
  const draw = (Plotly, box) => {
    const json = box.firstElementChild.textContent, chart = box.appendChild(document.createElement("div"));
    const { live } = JSON.parse(json), drawLive = live && liveDrawing(Plotly, box, chart, live);
    let shown, width;
    const redraw = async () => {
      if (!box.clientWidth || box.clientWidth === width) return;
      const narrow = (width = box.clientWidth) < 600;
      if (narrow === shown && !live) return Plotly.Plots.resize(chart).catch(() => {});
      const figure = JSON.parse(json), layout = (shown = narrow) && figure.narrow || figure.layout;
      chart.style.height = `${layout.height ?? 450}px`;
      await (live ? drawLive({ ...figure, layout }) : Plotly.newPlot(chart, { ...figure, layout }));
    };
    new ResizeObserver(() => redraw().catch(error => fail(box, error))).observe(box);
  };
  setTimeout(() => document.querySelectorAll(".bb-chart:not([data-taken]):has(> script + p)").forEach(box => {
    box.dataset.taken = "";
    box.querySelector("p").hidden = true;
    window.burstbookPlotly.then(Plotly => draw(Plotly, box), error => {
      delete window.burstbookPlotly;
      fail(box, error);
    });
  }));
})();
