// Typesets the formulas, and makes a wide one fit: first by breaking it between equations, then by setting it smaller.
"use strict";
(() => {
  const SMALLEST = 0.7, UNBROKEN = 28;
  const options = { macros: {}, globalGroup: true, throwOnError: false, strict: false };

  /** The equations that stand side by side, with \qquad between them and outside every group. */
  function equations(tex) {
    const pieces = [""];
    let depth = 0;
    for (const token of tex.match(/\\[a-zA-Z]+|\\?[^]/g) ?? []) {
      if (["{", "\\left", "\\begin"].includes(token)) depth++;
      if (["}", "\\right", "\\end"].includes(token)) depth--;
      if (token === "\\qquad" && depth === 0) pieces.push("");
      else pieces[pieces.length - 1] += token;
    }
    return /\\tag|\\color|%/.test(tex) ? [tex] : pieces.filter(piece => piece.trim());
  }

  /** A line may break neither within a short formula nor between it and its brackets or punctuation. */
  function keepTogether(formula) {
    const take = (node, pattern) => {
      const [marks] = node?.nodeType === Node.TEXT_NODE ? node.data.match(pattern) : [""];
      if (marks) node.data = node.data.replace(pattern, "");
      return marks;
    };
    formula.prepend(take(formula.previousSibling, /[([]*$/));
    formula.append(take(formula.nextSibling, /^[)\].,;:?]*/));
    formula.classList.add("short");
  }

  const displayed = [...document.querySelectorAll(".math.display")];

  /** All are measured before any is changed, so that the page is laid out once and not once for each. */
  Burstbook.fitFormulas = () => {
    for (const formula of displayed) formula.style.fontSize = "";
    const shares = displayed.map(formula => formula.clientWidth / formula.scrollWidth);
    displayed.forEach((formula, index) => {
      if (shares[index] < 1) formula.style.fontSize = `${Math.max(SMALLEST, 0.98 * shares[index])}em`;
    });
  };

  for (const formula of document.querySelectorAll(".math")) {
    const displayMode = displayed.includes(formula);
    const short = !displayMode && formula.textContent.length <= UNBROKEN;
    formula.replaceChildren(...(displayMode ? equations(formula.textContent) : [formula.textContent]).map(tex => {
      const equation = document.createElement("span");
      katex.render(tex, equation, { ...options, displayMode });
      return equation;
    }));
    if (short) keepTogether(formula);
  }

  // The text's width is watched, not the formulas' own size, which fitting changes.
  let width;
  document.fonts.ready.then(() => new ResizeObserver(([{ contentRect }]) => {
    if (width !== contentRect.width) requestAnimationFrame(Burstbook.fitFormulas);
    width = contentRect.width;
  }).observe(document.querySelector("main")));
})();
