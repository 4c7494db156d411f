// Turns a part's page into one copy of its handout: takes out what this copy leaves out, and draws the rest.
"use strict";

/** Resolves to the charts that could not be drawn. */
Burstbook.prepareCopy = async ({ code, claims, solutions }) => {
  const all = selector => document.querySelectorAll(selector);

  if (code) Burstbook.showCode(true);
  for (const solution of all("details.solution")) solution.open = solutions;
  const broken = await Burstbook.readyToPrint();

  // The page may be printed twice, and must not go back to drawing for the screen in between.
  addEventListener("afterprint", event => event.stopImmediatePropagation(), { capture: true });

  // What WebGL draws, such as a chart in three dimensions, prints blank. So a picture takes its place.
  for (const chart of all(".chart .drawing:has(canvas)")) {
    const size = { width: chart.layout.width, height: chart.layout.height };
    const picture = Object.assign(new Image(), size, { src: await Plotly.toImage(chart, { format: "png", scale: 2, ...size }) });
    await picture.decode();
    chart.replaceChildren(picture);
  }

  for (const solution of all("details.solution:not([open])")) solution.remove();
  if (!claims) {
    for (const table of all(".claims:not(.solution *)")) table.remove();
    for (const evidence of all(".bb-overview a")) evidence.remove();
  }

  // A link to another page would put this machine's path into the PDF, and lead nowhere on any other.
  for (const link of all("a[href]")) {
    if (link.protocol === "file:" && !link.getAttribute("href").startsWith("#")) link.removeAttribute("href");
  }
  return broken;
};
