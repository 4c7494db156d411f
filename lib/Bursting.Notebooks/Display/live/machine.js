// Runs one form of a recorded step. It knows registers, delay lines and logs, and nothing of neurons.
class Machine {
  /** The engine's limit, beyond which a variable has diverged. */
  static ABSURD = 1e100;

  static #made = new WeakMap();

  /** Resolves to the machine of whichever form holds at these stops of the sliders, with its constants set. */
  static async at(forms, stops, sliders, fused) {
    const form = forms.find(each => each.stops.every((allowed, slider) => allowed?.includes(stops[slider]) ?? true));
    if (!Machine.#made.has(form)) Machine.#made.set(form, new Machine(form, sliders));
    const machine = Machine.#made.get(form);
    await machine.#load(stops, fused);
    return machine;
  }

  constructor(form, sliders) {
    this.form = form;
    this.sliders = sliders;
    this.firstLeaving = form.registers;
    this.firstEntering = this.firstLeaving + form.lags.length;
    this.firstLog = this.firstEntering + form.lags.length;
    this.firstInput = this.firstLog + form.logs;
  }

  async #load(stops, fused) {
    this.code ??= await assembler.assemble(this.form, this.firstInput + this.form.inputs.length, fused);
    this.stops = stops;
    this.form.inputs.forEach((input, i) => {
      if (input.values) this.values[this.firstInput + i] = this.lookUp(input);
    });
  }

  get values() {
    return this.code.view(Float64Array);
  }

  /** A table's number at the present stops. */
  lookUp(table) {
    let index = 0;
    for (const slider of table.sliders) {
      const allowed = this.form.stops[slider], stop = this.stops[slider];
      index = allowed ? index * allowed.length + allowed.indexOf(stop) : index * this.sliders[slider].values.length + stop;
    }
    table.numbers ??= unpack(table.values, Float64Array);
    return table.numbers[index];
  }

  /** Draws the start from a random stream. Each watch is a list of logs, whose entries go into one list of `gathered`. */
  begin(stream, watches) {
    const bits = this.code.view(BigUint64Array);
    this.form.inputs.forEach((input, i) => {
      if ("draw" in input) bits[this.firstInput + i] = randomBits(stream, BigInt(input.draw));
    });
    this.code.start();
    const history = this.values.subarray(this.firstEntering);
    this.rings = this.form.lags.map((lag, line) => new Float64Array(this.lookUp(lag)).fill(history[line]));
    this.heads = new Int32Array(this.rings.length);
    this.gathered = watches.map(() => []);
    this.logPlaces = Int32Array.from(watches.flat(), log => this.firstLog + log);
    this.logLists = watches.flatMap((logs, watch) => logs.map(() => this.gathered[watch]));
    [this.taken, this.firstLogged, this.steps] = [0, this.lookUp(this.form.firstLogged), this.lookUp(this.form.steps)];
  }

  /** Takes so many steps, or those that are left. */
  advance(steps) {
    const { values, rings, heads, firstLeaving, firstEntering, firstLogged } = this, { step } = this.code;
    const words = this.code.view(Int32Array), end = Math.min(this.steps, this.taken + steps);
    for (let taken = this.taken; taken < end; taken++) {
      for (let line = 0; line < rings.length; line++) values[firstLeaving + line] = rings[line][heads[line]];
      step();
      for (let line = 0; line < rings.length; line++) {
        rings[line][heads[line]] = values[firstEntering + line];
        if (++heads[line] === rings[line].length) heads[line] = 0;
      }
      if (taken >= firstLogged) this.#gather(values, words);
    }
    this.taken = end;
  }

  /** A log that has no entry at a step holds the NaN whose bits are all ones. */
  #gather(values, words) {
    const { logPlaces, logLists } = this;
    for (let log = 0; log < logPlaces.length; log++) {
      const place = logPlaces[log];
      if ((words[2 * place] & words[2 * place + 1]) !== -1) logLists[log].push(values[place]);
    }
  }

  get hasDiverged() {
    const { values } = this;
    return this.form.state.some(register => !(Math.abs(values[register]) < Machine.ABSURD));
  }

  /** For a step that is a function of its registers: its value at each place of equally long lists. */
  map(lists) {
    const length = Math.min(...lists.map(list => list.length)), results = new Float64Array(length), { values } = this;
    for (let i = 0; i < length; i++) {
      for (let register = 0; register < lists.length; register++) values[register] = lists[register][i];
      this.code.step();
      results[i] = values[this.firstLog];
    }
    return results;
  }
}

/** A draw of a random stream, by SplitMix64 as in the library's RandomBits. */
function randomBits(key, index) {
  const wrap = n => BigInt.asUintN(64, n);
  const mix = z => {
    z = wrap((z ^ (z >> 30n)) * 0xBF58476D1CE4E5B9n);
    z = wrap((z ^ (z >> 27n)) * 0x94D049BB133111EBn);
    return z ^ (z >> 31n);
  };
  return mix(wrap(mix(key) + 0x9E3779B97F4A7C15n * (wrap(index) + 1n)));
}
