// Keeps settings in the page's address, as in ?fig3.α=4.2&fig3-start=2#fig3, so that a link opens at them.
const address = {
  /** Moves a setting to where the address says, if it names it. Gives back what it could not take as it stands. */
  read(key, setting) {
    const query = new URLSearchParams(location.search), changes = [], doubts = [];
    setting.sliders.forEach(({ name, values }, slider) => {
      const text = query.get(`${key}.${name}`);
      if (text === null) return;
      const value = numberFrom(text), stop = Number.isNaN(value) ? setting.stops[slider] : setting.nearest(slider, value);
      if (values[stop] !== value) doubts.push(`The link asks for ${name} = ${text}, where the slider does not stop.`);
      changes.push([slider, stop]);
    });
    const start = query.get(`${key}-start`) ?? "0", isCount = /^\d{1,9}$/.test(start);
    if (!isCount) doubts.push(`The link asks for the start ${start}, which is no count.`);
    if (changes.length > 0 || start !== "0") setting.move(changes, isCount ? Number(start) : 0);
    return doubts;
  },

  write(key, setting, anchor) {
    const url = new URL(location.href);
    const put = (name, value, isWanted) => isWanted ? url.searchParams.set(name, value) : url.searchParams.delete(name);
    setting.sliders.forEach(({ name }, slider) => put(`${key}.${name}`, setting.valueOf(slider), setting.isMoved));
    put(`${key}-start`, setting.start, setting.start > 0);
    if (setting.isMoved) url.hash = anchor;
    try {
      history.replaceState(history.state, "", url);
    } catch {
      // A page in a sandbox may not change its address. The figure works all the same.
    }
  },
};
