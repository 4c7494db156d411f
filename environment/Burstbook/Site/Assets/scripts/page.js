// Typesets the formulas, and folds or unfolds all the code at once.
"use strict";
(() => {
  const macros = {};
  for (const formula of document.querySelectorAll(".math")) {
    const displayMode = formula.classList.contains("display");
    katex.render(formula.textContent, formula, { displayMode, macros, globalGroup: true, throwOnError: false, strict: false });
  }

  const button = document.querySelector(".bar .code-switch");
  const listings = [...document.querySelectorAll("details.code:not(.failed)")];
  const allOpen = () => listings.every(listing => listing.open);
  const label = () => { button.textContent = allOpen() ? "Hide code" : "Show code"; };
  Burstbook.showCode = open => listings.forEach(listing => { listing.open = open; });

  if (listings.length > 0) {
    const chosen = Burstbook.store.setting("code");
    if (chosen) Burstbook.showCode(chosen === "shown");
    listings.forEach(listing => listing.addEventListener("toggle", label));
    button.addEventListener("click", () => {
      const open = !allOpen();
      Burstbook.showCode(open);
      Burstbook.store.setting("code", open ? "shown" : "hidden");
    });
    label();
    button.hidden = false;
  }

  const contents = document.getElementById("site_contents");
  contents.addEventListener("click", event => {
    if (event.target.closest("a") && contents.matches(":popover-open")) contents.hidePopover();
  });
  const current = contents.querySelector("[aria-current]");
  if (current) contents.scrollTop = current.offsetTop - contents.clientHeight / 3;
})();
