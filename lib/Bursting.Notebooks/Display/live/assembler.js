// Turns the routines of a recorded step into WebAssembly, whose arithmetic is exactly rounded as the engine's is.
const assembler = (() => {
  const F64 = 0x7c, I64 = 0x7e, I32 = 0x7f, LOCAL_GET = 0x20, LOCAL_SET = 0x21, SELECT = 0x1b, END = 0x0b;
  const F64_CONST = 0x44, I32_CONST = 0x41, I64_CONST = 0x42, LOAD = 0x2b, STORE = 0x39, CALL = 0x10;
  const SPLAT = [0xfd, 0x14], RELAXED_MADD = [0xfd, 0x87, 0x02], FIRST_LANE = [0xfd, 0x21, 0], PAGE = 65536;

  /** The type of each operation's operands and of its result, and its opcode. */
  const PLAIN = {
    Negate: [[F64], F64, 0x9a], Abs: [[F64], F64, 0x99], Sqrt: [[F64], F64, 0x9f], Not: [[I32], I32, 0x45],
    Add: [[F64, F64], F64, 0xa0], Subtract: [[F64, F64], F64, 0xa1],
    Multiply: [[F64, F64], F64, 0xa2], Divide: [[F64, F64], F64, 0xa3],
    Less: [[F64, F64], I32, 0x63], LessOrEqual: [[F64, F64], I32, 0x65],
    And: [[I32, I32], I32, 0x71], Or: [[I32, I32], I32, 0x72],
    BitAnd: [[I64, I64], I64, 0x83], BitOr: [[I64, I64], I64, 0x84], BitXor: [[I64, I64], I64, 0x85],
    IntegerAdd: [[I64, I64], I64, 0x7c],
  };

  /** From a type to a double, and from a double to a type. A condition is 1 or 0; bits stay as they are. */
  const TO_DOUBLE = { [I32]: [0xb8], [I64]: [0xbf], [F64]: [] };
  const FROM_DOUBLE = { [I32]: [F64_CONST, 0, 0, 0, 0, 0, 0, 0, 0, 0x62], [I64]: [0xbd], [F64]: [] };

  const unsigned = n => n < 128 ? [n] : [n % 128 + 128, ...unsigned(Math.floor(n / 128))];
  const sized = bytes => unsigned(bytes.length).concat(bytes);
  const list = items => unsigned(items.length).concat(items.flat());
  const name = text => sized([...text].map(letter => letter.charCodeAt(0)));
  const section = (id, items) => [id].concat(sized(list(items)));

  let memory, reserved = 0, hasFused;

  /** A function in which each instruction has a local variable. All is computed before anything is stored. */
  function body(routine, first, firstSample, fused) {
    const at = place => [3, ...unsigned(8 * (first + place))];
    const constants = unpack(routine.constants, Uint8Array), types = [], code = [];
    const get = (position, type) => types[position] === type
      ? [LOCAL_GET, ...unsigned(position)]
      : [LOCAL_GET, ...unsigned(position), ...TO_DOUBLE[types[position]], ...FROM_DOUBLE[type]];
    const doubles = (...positions) => positions.flatMap(position => get(position, F64));

    function translate(operation, a, b, c) {
      switch (operation) {
        case "Constant": return [F64, F64_CONST, ...constants.subarray(8 * a, 8 * a + 8)];
        case "Register": return [F64, I32_CONST, 0, LOAD, ...at(a)];
        case "Lookup": return [F64, ...doubles(a), 0xfc, 0x02, I32_CONST, 3, 0x74, LOAD, ...at(firstSample)];
        case "ShiftLeft": return [I64, ...get(a, I64), I64_CONST, b, 0x86];
        case "ShiftRight": return [I64, ...get(a, I64), I64_CONST, b, 0x88];
        case "Min": return [F64, ...doubles(a, b, a, b), 0x63, SELECT];
        case "Max": return [F64, ...doubles(a, b, a, b), 0x64, SELECT];
        case "Select": return [F64, ...doubles(b, c), ...get(a, I32), SELECT];
        case "MultiplyAdd": return fused
          ? [F64, ...[a, b, c].flatMap(x => [...doubles(x), ...SPLAT]), ...RELAXED_MADD, ...FIRST_LANE]
          : [F64, ...doubles(a, b, c), CALL, 0];
      }
      if (!Object.hasOwn(PLAIN, operation)) throw new Error(`the operation ${operation} is unknown to this page`);
      const [operands, result, opcode] = PLAIN[operation];
      return [result, ...operands.flatMap((type, i) => get([a, b][i], type)), opcode];
    }

    for (let i = 0; i < routine.code.length; i += 4) {
      const [type, ...bytes] = translate(routine.operations[routine.code[i]], ...routine.code.slice(i + 1, i + 4));
      code.push(...bytes, LOCAL_SET, ...unsigned(types.length));
      types.push(type);
    }
    for (let i = 0; i < routine.stores.length; i += 2) {
      code.push(I32_CONST, 0, ...doubles(routine.stores[i + 1]), STORE, ...at(routine.stores[i]));
    }
    return sized(list(types.map(type => [1, type])).concat(code, END));
  }

  /** Reserves so many doubles, and gives the place of the first. A page may have few memories, so all share one. */
  function reserve(doubles) {
    memory ??= new WebAssembly.Memory({ initial: 1 });
    reserved += doubles;
    const lacking = 8 * reserved - memory.buffer.byteLength;
    if (lacking > 0) memory.grow(Math.ceil(lacking / PAGE));
    return reserved - doubles;
  }

  /**
   * Resolves to { start, step, view }, which work on so many doubles of their own, followed by the samples. `view(Type)` gives
   * those as a typed array, which holds only until something else is assembled.
   */
  async function assemble({ start, step, samples }, doubles, fused) {
    const table = unpack(samples, Float64Array), first = reserve(doubles + table.length);
    const view = Type => new Type(memory.buffer, 8 * first);
    view(Float64Array).set(table, doubles);
    const bytes = [0, 0x61, 0x73, 0x6d, 1, 0, 0, 0].concat(
      section(1, [[0x60, 3, F64, F64, F64, 1, F64], [0x60, 0, 0]]),
      section(2, [[...name("page"), ...name("fma"), 0, 0], [...name("page"), ...name("memory"), 2, 0, 1]]),
      section(3, [[1], [1]]),
      section(7, [[...name("start"), 0, 1], [...name("step"), 0, 2]]),
      section(10, [start, step].map(routine => body(routine, first, doubles, fused))));
    const { instance } = await WebAssembly.instantiate(new Uint8Array(bytes), { page: { fma: exactFma, memory } });
    return { ...instance.exports, view };
  }

  /** The relaxed multiply-add may be missing, or round twice. (1 + ε)(1 − ε) − 1 tells: it is −ε² only if it is fused. */
  async function findFused() {
    const code = [0, 0, 0, 0, 0, 1, 0, 0, 0, 2, 0, 0, 1, 0, 1, 2];
    const routine = { operations: ["Register", "MultiplyAdd"], code, constants: "", stores: [0, 3] };
    try {
      const { step, view } = await assemble({ start: routine, step: routine, samples: "" }, 3, true);
      const values = view(Float64Array), epsilon = Number.EPSILON;
      values.set([1 + epsilon, 1 - epsilon, -1]);
      step();
      return values[0] === -epsilon * epsilon;
    } catch {
      return false;
    }
  }

  return { assemble, hasFused: () => hasFused ??= findFused() };
})();

/** Numbers from their bytes in Base64. */
function unpack(text, Type) {
  const letters = atob(text), bytes = new Uint8Array(letters.length);
  for (let i = 0; i < bytes.length; i++) bytes[i] = letters.charCodeAt(i);
  return new Type(bytes.buffer);
}
