// Fills the pages of a handout as a typesetter would. Where a figure does not fit at the foot of a page, it is made a little
// smaller, or the text that follows goes ahead of it. Sizes are shares of a page's height.
"use strict";
(() => {
  /** A gap at the foot of a page that is not worth mending, and one that is worth moving a figure into the next section for. */
  const SMALL_GAP = 0.12, LARGE_GAP = 0.25;

  /** The smaller sizes that a chart may take. At the last its labels are still about 6 points. */
  const SHRINKS = [0.95, 0.9, 0.85];

  /** A row as tall as this is a paragraph in its own right, and does not look lost when it is alone on a page. */
  const TALL_ROW = 0.15;

  const isHeading = block => block.matches("h1, h2, h3, h4, h5, h6");

  /** The printed paragraphs, figures and tables of the notebook or solution that an element stands in. */
  function blocksAround(element) {
    const within = element.closest(".solution, article");
    return [...within.querySelectorAll(":scope > .cell > *, :scope > .solution")].filter(block => block.checkVisibility());
  }

  /** Lets a page end within a table only where the rows on each side can stand alone. */
  function keepRowsTogether(table, pages) {
    const rows = [...table.querySelectorAll("tbody > tr:not(.bb-heading)")];
    const heights = rows.map(row => pages.heightOf(row));
    const standAlone = part => part.length > 1 || part[0] > TALL_ROW;
    for (let before = 1; before < rows.length; before++) {
      const mayBreak = standAlone(heights.slice(0, before)) && standAlone(heights.slice(before));
      rows[before - 1].style.breakAfter = mayBreak ? "auto" : "avoid";
      rows[before].style.breakBefore = "auto";
    }
  }

  /** A table of one claim stays with the figure or the sentence that it belongs to. */
  function tieLoneClaim(claims, pages) {
    const rows = claims.querySelectorAll("tr[data-claim]");
    if (rows.length !== 1 || pages.heightOf(rows[0]) > TALL_ROW) return;

    const blocks = blocksAround(claims);
    const previous = blocks[blocks.indexOf(claims) - 1];
    if (previous?.matches(".exhibit")) previous.append(claims);
    else claims.style.breakBefore = "avoid";
  }

  // A change is a function that alters the text, and returns the function that takes the alteration back.

  const shrinking = (figures, factor) => () => {
    const before = figures.map(figure => figure.style.getPropertyValue("--shrink"));
    figures.forEach((figure, index) => figure.style.setProperty("--shrink", Math.min(factor, Number(before[index] || 1))));
    return () => figures.forEach((figure, index) => figure.style.setProperty("--shrink", before[index]));
  };

  /** Puts figures after a later block. A line in the place of each says that it is still to come. */
  const postponing = (figures, block) => () => {
    const marks = figures.map(markFor);
    figures.forEach((figure, index) => figure.replaceWith(marks[index]));
    block.after(...figures);
    figures.forEach(figure => figure.postponements = (figure.postponements ?? 0) + 1);
    return () => figures.forEach((figure, index) => {
      marks[index].replaceWith(figure);
      figure.postponements--;
    });
  };

  function markFor(figure) {
    if (figure.postponements > 0) return document.createComment("");

    const mark = Object.assign(document.createElement("p"), { className: "figure-follows" });
    const name = figure.querySelector("figcaption b");
    mark.append("Further on: ", ...(name?.cloneNode(true).childNodes ?? ["the figure that belongs here."]));
    return mark;
  }

  /** Whether a block introduces the next, so that no figure should come between them. */
  function leadsInto(block, next) {
    if (isHeading(block) || /[:,]\s*$/.test(block.textContent)) return true;
    return block.matches("p") && Boolean(next?.matches("ul, ol, .claims"));
  }

  /** Each place after a figure where it could stand, nearest first. Figures that it meets go with it, to keep their order. */
  function* laterPlaces(figure, pages) {
    const blocks = blocksAround(figure);
    const figures = [figure];
    let passed = 0, inNextSection = false;
    for (const block of blocks.slice(blocks.indexOf(figure) + 1)) {
      if (passed > 1 || figures.length > 2 || block.matches(".solution")) return;
      if (block.matches(".exhibit")) {
        figures.push(block);
        continue;
      }

      passed += pages.heightOf(block);
      inNextSection ||= isHeading(block);
      if (!leadsInto(block, blocks[blocks.indexOf(block) + 1])) yield { change: postponing([...figures], block), inNextSection };
    }
  }

  /** The changes that might fill a page, the least intrusive first. */
  function remedies(page, pages) {
    const [overleaf] = pages.on(page + 1, ".exhibit");
    const charts = [...pages.on(page, ".exhibit"), overleaf].filter(figure => figure?.querySelector(".chart"));
    const shrinks = charts.length > 0 ? SHRINKS.map(factor => shrinking(charts, factor)) : [];
    if (!overleaf) return shrinks;

    const mayLeaveSection = pages.gapOn(page) > LARGE_GAP;
    const moves = [...laterPlaces(overleaf, pages)].filter(place => mayLeaveSection || !place.inNextSection);
    return [...shrinks, ...moves.map(place => place.change)];
  }

  /** Makes the first change that leaves a small gap, or else the one that leaves the least, if that is a clear gain. */
  function fill(page, pages) {
    let best = { change: null, gap: pages.gapOn(page) - SMALL_GAP / 3 };
    for (const change of remedies(page, pages)) {
      const undo = change();
      const gap = pages.gapOn(page);
      if (gap <= SMALL_GAP) return;
      if (gap < best.gap - 0.01) best = { change, gap };
      undo();
    }
    best.change?.();
  }

  const contents = () => [...document.querySelectorAll(".handout-contents a")];
  const targetOf = link => link.getAttribute("href").slice(1);

  /** Writes the page of each entry of the contents, given by the id that it leads to. */
  Burstbook.numberContents = numbers => {
    for (const link of contents()) link.querySelector(".page-number").textContent = numbers[targetOf(link)];
  };

  /** Lays the handout out on sheets of a size in CSS pixels. Gives the page of each entry of the contents, by its target. */
  Burstbook.paginate = ({ width, height }) => {
    // Whole pixels, so that the columns that are measured and the pages that are printed are exactly alike.
    const [top, side, foot] = [72, 68, 76];
    const sheet = `@page { size: ${width}px ${height}px; margin: ${top}px ${side}px ${foot}px; }`;
    document.head.append(Object.assign(document.createElement("style"), { textContent: sheet }));

    const pages = new Burstbook.Pages(width - 2 * side, height - top - foot);
    const pageOfEach = () => Object.fromEntries(
      contents().map(link => [targetOf(link), pages.pageOf(document.getElementById(targetOf(link)))]));

    // The numbers take room, and may lengthen the title page.
    Burstbook.numberContents(pageOfEach());
    for (const table of document.querySelectorAll("article table")) keepRowsTogether(table, pages);
    for (const claims of document.querySelectorAll("article .claims")) tieLoneClaim(claims, pages);
    for (let page = pages.pageOf(document.querySelector("article")); page < pages.count; page++) {
      if (pages.gapOn(page) > SMALL_GAP) fill(page, pages);
    }

    const numbers = pageOfEach();
    Burstbook.numberContents(numbers);
    pages.close();
    return numbers;
  };
})();
