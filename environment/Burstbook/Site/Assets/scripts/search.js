// Searches the site's text, figures, claims and reference. The index is a script, loaded on first use, so it works from disk.
"use strict";
(() => {
  const MOST_RESULTS = 40, LETTERS_BEFORE = 60, EXCERPT_LETTERS = 220;
  const GREEK = {
    α: "alpha", β: "beta", γ: "gamma", δ: "delta", ε: "epsilon", η: "eta", θ: "theta", λ: "lambda", μ: "mu", ν: "nu",
    ρ: "rho", σ: "sigma", τ: "tau", φ: "phi", ω: "omega",
  };
  // A number keeps its decimal point, and "Fig14" is the same as "Fig. 14".
  const WORD = /(\p{N}+(?:\.\p{N}+)*|[\p{L}\p{M}]+)/gu;

  const button = document.querySelector(".bar .search-switch");
  const dialog = document.getElementById("site_search");
  const [field, status, list] = ["input", "[role=status]", "ol"].map(part => dialog.querySelector(part));
  let index;

  /** Burić is found by "buric", σ by "sigma" and Fig. 3 by "figure 3". */
  function term(word) {
    const plain = word.toLowerCase().normalize("NFD").replace(/\p{M}/gu, "");
    if (Object.hasOwn(GREEK, plain)) return GREEK[plain];
    return plain === "figure" ? "fig" : plain;
  }

  async function loadIndex() {
    await Promise.all(["assets/vendor/minisearch/minisearch.js", "search-index.js"].map(Burstbook.loadScript));
    const loaded = new MiniSearch({
      idField: "number",
      fields: ["title", "place", "text"],
      tokenize: text => text.match(WORD) ?? [],
      processTerm: term,
      searchOptions: {
        combineWith: "AND",
        boost: { title: 3, place: 0.5 },
        boostDocument: number => Burstbook.searchEntries[number].kind === "Library" ? 0.6 : 1,
        prefix: word => /^\p{L}{3}/u.test(word),
        // One slip is forgiven in a long word, such as a z for an s.
        fuzzy: word => /^\p{L}{7}/u.test(word) ? 1 : false,
      },
    });
    loaded.addAll(Burstbook.searchEntries.map((entry, number) => ({ number, ...entry })));
    return loaded;
  }

  function element(tag, properties, ...children) {
    const made = Object.assign(document.createElement(tag), properties);
    made.append(...children);
    return made;
  }

  const marked = (text, terms) => text.split(WORD).map(piece => terms.includes(term(piece)) ? element("mark", {}, piece) : piece);

  /** A stretch of whole words around the first that was found. */
  function excerpt(text, terms) {
    const found = [...text.matchAll(WORD)].find(([word]) => terms.includes(term(word)))?.index ?? 0;
    const start = found > LETTERS_BEFORE ? text.lastIndexOf(" ", found - LETTERS_BEFORE) + 1 : 0;
    const end = text.indexOf(" ", start + EXCERPT_LETTERS);
    const opening = start > 0 ? "… " : "";
    return end < 0 ? opening + text.slice(start) : `${opening}${text.slice(start, end)} …`;
  }

  function result({ id, terms }) {
    const { kind, title, place, text, href } = Burstbook.searchEntries[id];
    return element("li", {}, element("a", { href: Burstbook.root + href },
      element("span", { className: "small" }, `${kind} · ${place}`),
      element("b", {}, ...marked(title, terms)),
      element("span", {}, ...marked(excerpt(text, terms), terms))));
  }

  function counted(count) {
    if (count === 0) return "Nothing has all of these words.";
    if (count > MOST_RESULTS) return `The first ${MOST_RESULTS} of ${count} results`;
    return count === 1 ? "1 result" : `${count} results`;
  }

  async function search() {
    try {
      const found = (await (index ??= loadIndex())).search(field.value);
      list.replaceChildren(...found.slice(0, MOST_RESULTS).map(result));
      status.textContent = field.value.trim() ? counted(found.length) : "";
    } catch (error) {
      status.textContent = `The search could not start: ${error.message}`;
    }
  }

  function open() {
    dialog.showModal();
    field.select();
    search();
  }

  function moveFocus(event) {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (!step) return;
    event.preventDefault();
    const stops = [field, ...list.querySelectorAll("a")];
    stops[stops.indexOf(document.activeElement) + step]?.focus();
  }

  button.hidden = false;
  button.addEventListener("click", open);
  addEventListener("keydown", event => {
    if (event.key !== "/" || event.ctrlKey || event.metaKey || dialog.open) return;
    event.preventDefault();
    open();
  });
  field.addEventListener("input", search);
  field.addEventListener("keydown", event => {
    if (event.key === "Enter") list.querySelector("a")?.click();
  });
  dialog.addEventListener("keydown", moveFocus);
  dialog.addEventListener("click", event => {
    if (event.target === dialog || event.target.closest("a, button")) dialog.close();
  });
})();
