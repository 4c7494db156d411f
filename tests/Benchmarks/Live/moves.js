// Moves each slider of each live figure of a page to its ends and its middle, and resolves to a row for each set of sliders.
async () => {
  const painted = () => new Promise(resolve => requestAnimationFrame(() => setTimeout(resolve)));
  const pause = milliseconds => new Promise(resolve => setTimeout(resolve, milliseconds));
  let longestTask = 0;
  new PerformanceObserver(list => {
    longestTask = Math.max(longestTask, ...list.getEntries().map(task => task.duration));
  }).observe({ type: "longtask" });

  async function measure(figure, setting) {
    await figure.choose(setting);
    const row = { figure: figure.anchor, panel: setting.set.label, milliseconds: [], troubles: [] };
    longestTask = 0;
    for (const [slider, { name, values, opening }] of setting.sliders.entries()) {
      for (const stop of new Set([0, values.length >> 1, values.length - 1].filter(each => each !== opening))) {
        const began = performance.now();
        await figure.move(setting.sliders.map((each, i) => [i, i === slider ? stop : each.opening]));
        await painted();
        row.milliseconds.push(performance.now() - began);
        const trouble = setting.result.error?.message ?? (setting.result.diverged && "diverges");
        if (trouble) row.troubles.push(`${name} = ${values[stop]}: ${trouble}`);
      }
    }
    await painted();
    row.longestTask = longestTask;
    await figure.reset();
    return row;
  }

  const rows = [];
  for (const place of document.querySelectorAll(".bb-live")) {
    place.scrollIntoView({ block: "end" });
    while (!place.figure?.chart.data) await pause(50);
    // The charts nearby are drawn meanwhile.
    await pause(700);
    for (const setting of place.figure.settings) rows.push(await measure(place.figure, setting));
  }
  return rows;
}
