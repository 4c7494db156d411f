// Computes the signals of a model, which is what Sliders.ToJson writes, at any stops of its sliders.
const MODEL_FORMAT = 1, SLICE_MILLISECONDS = 10;

/**
 * Resolves to { signals }, or to { diverged } with the step by which a trial had, or to null if `goOn` ends it.
 * `start` is added to each trial's number. `goOn(fraction)` is asked between slices of the work, when the page has had its turn.
 */
async function computeSignals(model, stops, { start = 0, goOn = () => true, fused } = {}) {
  if (model.format !== MODEL_FORMAT) throw new Error(`its format is ${model.format}, and this page reads ${MODEL_FORMAT}`);
  fused ??= await assembler.hasFused();
  const gathered = [];
  for (const trial of model.trials) {
    const machine = await Machine.at(trial.forms, stops, model.sliders, fused);
    machine.begin(streamOf(trial, stops, start), trial.watches);
    const isDone = await runInSlices(machine, fraction => goOn((gathered.length + fraction) / model.trials.length));
    if (machine.hasDiverged) return { diverged: machine.taken };
    if (!isDone) return null;
    gathered.push(machine.gathered);
  }

  const made = [];
  const kinds = {
    given: ({ values }) => unpack(values, Float64Array),
    watched: ({ trial, values, times, from, to }) => within(gathered[trial][values], gathered[trial][times], from, to),
    trimmed: ({ of, first, last }) => made[of].slice(first, Math.max(0, made[of].length - last)),
    doubled: ({ of }) => Array.from({ length: 2 * made[of].length }, (_, i) => made[of][i >> 1]),
    mapped: async ({ of, forms }) => (await Machine.at(forms, stops, model.sliders, fused)).map(of.map(i => made[i])),
  };
  for (const recipe of model.recipes) made.push(await kinds[recipe.kind](recipe));
  return { signals: model.signals.map(i => made[i]) };
}

/** Whether another start would change anything. */
function isRandom(model) {
  return model.trials.some(trial => trial.forms.some(form => form.inputs.some(input => "draw" in input)));
}

function within(values, times, from, to) {
  return values.filter((_, i) => times[i] >= from && times[i] <= to);
}

function streamOf(trial, stops, start) {
  const point = trial.keys.reduce((sum, { slider, values }) => sum + unpack(values, BigUint64Array)[stops[slider]], 0n);
  return randomBits(randomBits(unpack(trial.seed, BigUint64Array)[0], point), BigInt(trial.number + start));
}

/** Resolves to whether the machine came to its end. */
async function runInSlices(machine, goOn) {
  const stride = Math.ceil(400_000 / machine.form.step.code.length);
  let pauseAt = performance.now() + SLICE_MILLISECONDS;
  while (machine.taken < machine.steps) {
    machine.advance(stride);
    if (machine.hasDiverged) return false;
    if (performance.now() < pauseAt) continue;
    await letPageRun();
    if (!goOn(machine.taken / machine.steps)) return false;
    pauseAt = performance.now() + SLICE_MILLISECONDS;
  }
  return true;
}

/** A timer would wait 4 ms, and a second in a tab that is hidden. */
function letPageRun() {
  return new Promise(resolve => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => resolve(port1.close());
    port2.postMessage(null);
  });
}
