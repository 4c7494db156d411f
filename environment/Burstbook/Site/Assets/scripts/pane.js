// Shows the reader's own PDF of the paper beside the notebook. The file is read by the browser and sent nowhere.
"use strict";
(() => {
  const pane = document.getElementById("site_pane");
  if (!pane) return;
  const { store } = Burstbook;
  const key = `pdf ${pane.dataset.paper}`;
  const button = document.querySelector(".bar .pane-switch");
  const [picker, problem, viewer, name, forget] =
    ["input", ".problem", ".viewer", ".name", ".forget"].map(part => pane.querySelector(part));
  let url;

  function show(pdf) {
    if (url) URL.revokeObjectURL(url);
    // The type is ours, not the file's, so that no file is ever run as a page.
    url = pdf && URL.createObjectURL(new Blob([pdf.bytes], { type: "application/pdf" }));
    const frame = { src: `${url}#navpanes=0&view=FitH`, title: "Your copy of the paper" };
    viewer.replaceChildren(...pdf ? [Object.assign(document.createElement("iframe"), frame)] : []);
    name.textContent = pdf?.name ?? "The paper";
    problem.textContent = picker.value = "";
    pane.classList.toggle("filled", Boolean(pdf));
  }

  async function choose(file) {
    if (!file) return;
    const pdf = { name: file.name, bytes: await file.arrayBuffer() };
    if (!new TextDecoder("latin1").decode(pdf.bytes.slice(0, 1024)).includes("%PDF-")) {
      problem.textContent = `${file.name} is not a PDF.`;
      return;
    }
    await store.put(key, pdf);
    show(pdf);
  }

  /** The first figure or paragraph that begins in the window's upper part, or else the one that fills it. */
  function blockBeingRead() {
    const edge = document.querySelector(".bar").offsetHeight;
    const blocks = [...document.querySelectorAll(".cell.prose > *, .code, .output, .exhibit, .claims tbody tr")]
      .map(block => ({ block, box: block.getBoundingClientRect() }))
      .filter(({ box }) => box.bottom > edge && box.top < innerHeight / 2);
    const begun = blocks.filter(({ box }) => box.top >= edge);
    return (begun.find(({ block }) => block.matches(".exhibit")) ?? begun[0] ?? blocks[0])?.block;
  }

  /** The text is set anew at another width, and all that lies above the reader's place changes its height. */
  function keepingPlace(change) {
    const block = scrollY > 0 ? blockBeingRead() : undefined;
    const top = block?.getBoundingClientRect().top;
    change();
    Burstbook.fitFormulas();
    if (block) scrollBy(0, block.getBoundingClientRect().top - top);
  }

  async function open(wanted) {
    pane.hidden = !wanted;
    keepingPlace(() => document.body.classList.toggle("split", wanted));
    button.setAttribute("aria-expanded", wanted);
    store.setting(key, wanted ? "open" : "closed");
    const kept = wanted && !url && await store.get(key);
    if (kept) show(kept);
  }

  button.hidden = false;
  button.addEventListener("click", () => {
    open(pane.hidden);
    if (!pane.hidden) (url ? forget : picker).focus();
  });
  pane.querySelector(".close").addEventListener("click", () => {
    open(false);
    button.focus({ preventScroll: true });
  });
  forget.addEventListener("click", async () => {
    await store.remove(key);
    show(undefined);
    picker.focus();
  });
  picker.addEventListener("change", () => choose(picker.files[0]));
  pane.addEventListener("dragover", event => event.preventDefault());
  pane.addEventListener("drop", event => {
    event.preventDefault();
    choose(event.dataTransfer.files[0]);
  });
  if (store.setting(key) === "open") open(true);
})();
