// Turns a figure into a still image, for `burstbook export` and `burstbook refresh`.
"use strict";
(() => {
  const LINE = 28;

  /** The figure as a data URL. With no slider to move, the value that it stands at is written underneath. */
  function still(json, format, scale) {
    const { data, layout, slider } = Burstbook.laidOut(json);
    if (slider) {
      const { prefix = "", suffix = "" } = slider.currentvalue ?? {};
      const text = prefix + slider.steps[slider.active ?? 0].label + suffix;
      const margin = layout.margin?.b ?? 80;
      const place = { xref: "paper", yref: "paper", x: 0.5, y: 0, xanchor: "center", yanchor: "top", yshift: -margin };
      layout.height += LINE;
      layout.margin = { ...layout.margin, b: margin + LINE };
      layout.annotations = [...layout.annotations ?? [], { text, showarrow: false, ...place }];
    }
    return Plotly.toImage({ data, layout }, { format, scale, width: layout.width, height: layout.height });
  }

  /** The red, green, blue and alpha bytes of a picture laid on white, as a data URL. */
  async function pixels(url) {
    const picture = Object.assign(new Image(), { src: url });
    await picture.decode();
    const { width, height } = picture;
    const canvas = new OffscreenCanvas(width, height).getContext("2d");
    canvas.fillStyle = "#fff";
    canvas.fillRect(0, 0, width, height);
    canvas.drawImage(picture, 0, 0);
    return new Promise(resolve => Object.assign(new FileReader(), { onload: event => resolve(event.target.result) })
      .readAsDataURL(new Blob([canvas.getImageData(0, 0, width, height).data])));
  }

  /** The format is "png", "svg" or "pixels". */
  Burstbook.image = (json, format, scale) =>
    format === "pixels" ? still(json, "png", scale).then(pixels) : still(json, format, scale);
})();
