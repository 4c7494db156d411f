// Shows where the pages of a handout will end. A browser tells no script that, but it breaks text into columns by the same
// rules, so the text is set in a row of columns, each the size of a page, for as long as it is being measured.
"use strict";
Burstbook.Pages = class {
  /** The pieces of the text that take room and hold no others. */
  static PIECES = "h1, h2, h3, h4, h5, h6, p, li, dd, tr, pre, img, figure, .math.display, .output";

  /** The size is that of the text on a page, in CSS pixels. */
  constructor(width, height) {
    this.width = width;
    this.height = height;
    this.text = document.querySelector("main");
    this.style = document.createElement("style");
    this.style.textContent = `
      main { width: ${width}px; height: ${height}px; margin: 0; columns: ${width}px; column-gap: 0; column-fill: auto; }
      .cover { break-after: column; }
      /* A chart's box keeps its size without the thousands of marks in it, which are slow to move. */
      .chart .drawing > * { display: none !important; }`;
    document.head.append(this.style);
  }

  /** Ends the measuring, and leaves the text ready to print. */
  close() {
    this.style.remove();
  }

  /** An element's box on each page that it touches: the page, from 1, and its top and bottom as shares of the page's height. */
  boxesOf(element) {
    const origin = this.text.getBoundingClientRect();
    return [...element.getClientRects()].filter(box => box.height > 0).map(box => ({
      page: 1 + Math.floor((box.left + 1 - origin.left) / this.width),
      top: (box.top - origin.top) / this.height,
      bottom: (box.bottom - origin.top) / this.height,
    }));
  }

  /** The page on which an element begins; undefined if it is not printed. */
  pageOf(element) {
    return this.boxesOf(element)[0]?.page;
  }

  heightOf(element) {
    return this.boxesOf(element).reduce((sum, box) => sum + box.bottom - box.top, 0);
  }

  get count() {
    return this.boxesOf(this.text.lastElementChild).at(-1).page;
  }

  /** The share of a page that is left empty at its foot. */
  gapOn(page) {
    const boxes = [...this.text.querySelectorAll(Burstbook.Pages.PIECES)].flatMap(piece => this.boxesOf(piece));
    return 1 - Math.max(0, ...boxes.filter(box => box.page === page).map(box => box.bottom));
  }

  /** The elements of a kind that begin on a page. */
  on(page, selector) {
    return [...this.text.querySelectorAll(selector)].filter(element => this.pageOf(element) === page);
  }
};
