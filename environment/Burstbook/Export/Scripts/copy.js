// Turns a part's page into one copy of its handout: takes out what this copy leaves out, and draws the rest.
"use strict";

/** Resolves to the charts that could not be drawn. */
Burstbook.prepareCopy = async ({ code, claims, solutions }) => {
  const all = selector => document.querySelectorAll(selector);

  if (code) Burstbook.showCode(true);
  for (const solution of all("details.solution")) solution.open = solutions;
  const broken = await Burstbook.readyToPrint();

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
