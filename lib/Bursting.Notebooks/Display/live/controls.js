// The sliders, buttons and notice beneath a live figure.
class Controls {
  static #count = 0;

  /** `figure` is told of each action: choose(setting), move(changes, start) and reset(). */
  constructor(place, figure) {
    this.figure = figure;
    this.choices = figure.settings.length > 1 ? figure.settings.map(setting => this.#choice(setting)) : [];
    this.groups = new Map(figure.settings.map(setting => [setting, setting.sliders.map((_, i) => this.#slider(setting, i))]));
    this.another = button("Another start", () => figure.move([], figure.chosen.start + 1));
    this.reset = button("Reset", () => figure.reset());
    this.progress = element("progress", { hidden: true, ariaLabel: "Simulating" });
    this.notice = element("p", { className: "bb-live-notice", role: "status" });
    const choices = element("div", { className: "bb-live-choices", role: "radiogroup", ariaLabel: "The panel to move" });
    choices.append("Move", ...this.choices);
    choices.hidden = this.choices.length === 0;
    place.append(
      choices,
      element("div", { className: "bb-live-sliders" }, ...[...this.groups.values()].flat().map(slider => slider.row)),
      element("div", { className: "bb-live-actions" }, this.notice, this.progress, this.another, this.reset));
    Controls.#count++;
    // JupyterLab and the classic notebook would take single keys as their commands.
    place.querySelectorAll("input, button").forEach(control => { control.dataset.lmSuppressShortcuts = "true"; });
    place.addEventListener("keydown", event => event.stopPropagation());
  }

  #choice(setting) {
    const name = `bb-live-${Controls.#count}`, onchange = () => this.figure.choose(setting);
    return element("label", {}, element("input", { type: "radio", name, onchange }), setting.set.label);
  }

  #slider(setting, index) {
    const label = scripted(setting.set.labels[index]), ariaLabel = label.textContent;
    const range = element("input", { type: "range", min: 0, max: setting.sliders[index].values.length - 1, ariaLabel });
    const box = element("input", { type: "text", size: 7, ariaLabel: `The value of ${ariaLabel}`, autocomplete: "off" });
    range.oninput = () => this.figure.move([[index, Number(range.value)]]);
    box.onchange = () => {
      const value = numberFrom(box.value), stop = Number.isNaN(value) ? setting.stops[index] : setting.nearest(index, value);
      box.value = numberText(setting.sliders[index].values[stop]);
      this.figure.move([[index, stop]]);
    };
    return { row: element("div", { className: "bb-live-slider" }, label, range, box), range, box };
  }

  showProgress(fraction) {
    this.progress.hidden = fraction === null;
    this.progress.value = fraction ?? 0;
  }

  /** Brings all of it up to date with the figure. */
  refresh() {
    const { settings, chosen } = this.figure;
    this.choices.forEach((choice, i) => { choice.firstChild.checked = settings[i] === chosen; });
    for (const [setting, sliders] of this.groups) {
      sliders.forEach(({ row, range, box }, i) => {
        row.hidden = setting !== chosen;
        if (box.dataset.stop === String(setting.stops[i])) return;
        range.value = box.dataset.stop = setting.stops[i];
        range.ariaValueText = box.value = numberText(setting.valueOf(i));
      });
    }
    this.another.hidden = !isRandom(chosen.model);
    // A disabled button would drop the keyboard's focus.
    this.reset.ariaDisabled = String(!settings.some(setting => setting.isMoved));
    const [state, text] = this.#state();
    this.notice.dataset.state = state;
    if (this.notice.textContent !== text) this.notice.textContent = text;
  }

  #state() {
    const { settings, chosen, doubts, isOfPaper } = this.figure;
    const failed = settings.find(setting => setting.result?.error), diverged = settings.find(setting => setting.result?.diverged);
    if (failed) return ["failed", `This figure cannot be simulated here: ${failed.result.error.message}.`];
    if (diverged) {
      const which = settings.length > 1 ? `The setting of ${diverged.set.label}` : "This setting";
      return ["failed", `${which} diverges within ${diverged.result.diverged} steps, so nothing is drawn.`];
    }
    if (!settings.some(setting => setting.isMoved)) {
      const hint = chosen.set.view ? "Click a point of the chart, or move a slider, to see the run behind it." : "Move a slider.";
      return ["opening", [...doubts, "Live figure.", hint].join(" ")];
    }

    const start = chosen.start > 0 ? [`Random start ${chosen.start + 1}.`] : [];
    if (settings.every(setting => !setting.isMoved || setting.isAtPointOfChart)) {
      return ["opening", [...doubts, "This is the run behind the marked point.", ...start].join(" ")];
    }
    const moved = isOfPaper
      ? "Moved. The caption and the verdicts below belong to the paper's values."
      : "Moved. The text around it belongs to the values that it opened with.";
    return ["moved", [...doubts, moved, ...start].join(" ")];
  }
}

function element(tag, properties, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

function button(text, onclick) {
  return element("button", { type: "button", onclick }, text);
}

/** A label with its subscripts and superscripts. All else in it stays text. */
function scripted(html) {
  const parts = [...new DOMParser().parseFromString(html, "text/html").body.childNodes];
  const part = node => ["SUB", "SUP"].includes(node.nodeName) ? element(node.nodeName, {}, node.textContent) : node.textContent;
  return element("span", {}, ...parts.map(part));
}
