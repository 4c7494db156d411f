// Folds or unfolds all the code at once, and sees to the contents and the foot of a printed page.
"use strict";
(() => {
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

  document.documentElement.style.setProperty("--title", JSON.stringify(document.title));
})();
