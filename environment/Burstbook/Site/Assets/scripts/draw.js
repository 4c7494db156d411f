// The one way in which a page draws a chart.
"use strict";
(() => {
  const touch = matchMedia("(pointer: coarse)").matches;

  /** For each plot: the figure as it was last given, and its traces in the colours that they are shown in. */
  const drawn = new WeakMap();

  /** Plotly's own button would save the stand-ins of dense traces, and the dark colours. */
  const saveButton = {
    name: "save",
    title: "Download as a PNG",
    click(plot) {
      const { data, layout } = Burstbook.copy(drawn.get(plot).figure);
      for (const axis of Object.keys(layout).filter(name => /^[xy]axis/.test(name)))
        layout[axis].range = plot.layout[axis].range;
      Plotly.downloadImage({ data, layout }, { filename: "figure", width: layout.width, height: layout.height, scale: 2 });
    },
  };

  function toolBar(width, { displayModeBar, modeBarButtonsToRemove: removed = [] } = {}) {
    if (displayModeBar === false || touch || width < Burstbook.NARROW_WIDTH) return { displayModeBar: false };
    saveButton.icon = Plotly.Icons.camera;
    return { modeBarButtonsToRemove: [...removed, "toImage"], modeBarButtonsToAdd: [saveButton] };
  }

  Burstbook.darkScreen = matchMedia("screen and (prefers-color-scheme: dark)");

  /** Set while the page is printed, and so is light whatever the screen is. */
  Burstbook.isPrinting = false;

  Burstbook.isDark = () => Burstbook.darkScreen.matches && !Burstbook.isPrinting;

  /**
   * Draws {data, layout, config} in the page's theme, or updates the plot to it and keeps the reader's zoom. The figure is not
   * changed. An array of numbers counts as changed only if it is a new array. All is drawn before this returns, which
   * lets a chart be drawn while the browser waits to print.
   */
  Burstbook.draw = (plot, figure) => {
    const given = Burstbook.copy({ data: figure.data, layout: figure.layout });
    const { data, layout } = Burstbook.isDark() ? Burstbook.darkened(given) : given;
    layout.uirevision ??= "kept";
    // On a touch screen a drag must scroll the page.
    if (touch) layout.dragmode = false;
    const bar = toolBar(layout.width, figure.config);
    const config = { displaylogo: false, ...figure.config, responsive: false, ...bar };

    // Paper gets Plotly's own marks, which print.css can restyle.
    const { isPrinting } = Burstbook;
    drawn.set(plot, { figure, traces: isPrinting ? [] : data });
    const finished = Plotly.react(plot, isPrinting ? data : data.map(Burstbook.dense.standIn), layout, config);
    const paint = () => Burstbook.dense.paint(plot, drawn.get(plot).traces);
    plot.removeAllListeners("plotly_afterplot");
    plot.on("plotly_afterplot", paint);
    paint();
    return finished;
  };
})();
