// Draws every chart of the page that is not drawn yet. Each statement ends in a semicolon, since the lines are joined.
(() => {
  const file = "plotly-2.28.0.min.js";
  const load = url => new Promise((resolve, reject) => {
    if (window.requirejs) return window.requirejs([url], resolve, reject);
    const onload = () => resolve(window.Plotly);
    document.head.append(Object.assign(document.createElement("script"), { src: url, onload, onerror: reject }));
  });
  // A Jupyter server serves the files beside a kernelspec, and `burstbook jupyter` puts plotly.js there.
  const config = document.getElementById("jupyter-config-data");
  const base = document.body.dataset.baseUrl ?? (config && JSON.parse(config.textContent).baseUrl);
  const local = () => base ? load(`${base}kernelspecs/.net-csharp/${file}`) : Promise.reject();
  window.PlotlyConfig ??= { MathJaxConfig: "local" };
  window.burstbookPlotly ??= local().catch(() => load(`https://cdn.plot.ly/${file}`));

  const draw = (Plotly, box) => {
    const json = box.firstElementChild.textContent, chart = box.appendChild(document.createElement("div"));
    let shown;
    new ResizeObserver(() => {
      if (!box.clientWidth) return;
      const narrow = box.clientWidth < 600;
      if (narrow === shown) return Plotly.Plots.resize(chart);
      const figure = JSON.parse(json), layout = (shown = narrow) && figure.narrow || figure.layout;
      chart.style.height = `${layout.height ?? 450}px`;
      Plotly.newPlot(chart, { ...figure, layout });
    }).observe(box);
  };
  setTimeout(() => document.querySelectorAll(".bb-chart:not([data-taken])").forEach(box => {
    box.dataset.taken = "";
    window.burstbookPlotly.then(Plotly => draw(Plotly, box), () => {
      delete window.burstbookPlotly;
      box.append("This chart needs plotly.js. Without a network, open the notebook with `burstbook jupyter`.");
    });
  }));
})();
