// a b + c with one rounding, for browsers whose WebAssembly has no such instruction.
const exactFma = (() => {
  const double = new Float64Array(1), word = new Int32Array(double.buffer), bits = new BigUint64Array(double.buffer);
  const SPLITTER = 2 ** 27 + 1, TINY = 2 ** -400, HUGE = 2 ** 400;

  /** A finite double as an integer times a power of two. */
  function parts(x) {
    double[0] = Math.abs(x);
    const field = Number(bits[0] >> 52n), fraction = bits[0] & (2n ** 52n - 1n);
    const integer = field === 0 ? fraction : fraction + 2n ** 52n;
    return { integer: x < 0 ? -integer : integer, power: Math.max(field, 1) - 1075 };
  }

  /** In whole numbers, which is slow but has no limits of size. */
  function inIntegers(a, b, c) {
    const [x, y, z] = [a, b, c].map(parts), power = Math.min(x.power + y.power, z.power);
    const sum = (x.integer * y.integer << BigInt(x.power + y.power - power)) + (z.integer << BigInt(z.power - power));
    const size = sum < 0n ? -sum : sum;
    const dropped = Math.max(0, size.toString(2).length - 53, -1074 - power), unit = 1n << BigInt(dropped);
    const twiceRest = 2n * (size % unit);
    let kept = size / unit;
    if (twiceRest > unit || (twiceRest === unit && kept % 2n === 1n)) kept++;
    if (power + dropped > 971) return sum < 0n ? -Infinity : Infinity;
    bits[0] = (BigInt(power + dropped + 1075) << 52n);
    const scaled = Number(kept) * Number.EPSILON * double[0];
    return sum < 0n ? -scaled : scaled;
  }

  /** Boldo and Melquiond, IEEE Trans. Comput. 57, 462 (2008): an exact product, exact sums, and their errors rounded to odd. */
  function inDoubles(a, b, c) {
    const product = a * b, aScaled = SPLITTER * a, bScaled = SPLITTER * b;
    const aHigh = aScaled - (aScaled - a), aLow = a - aHigh, bHigh = bScaled - (bScaled - b), bLow = b - bHigh;
    const productError = aHigh * bHigh - product + aHigh * bLow + aLow * bHigh + aLow * bLow;
    const sum = product + c, sumError = errorOf(product, c, sum);
    const rest = sumError + productError, restError = errorOf(sumError, productError, rest);
    double[0] = rest;
    if (restError !== 0 && (word[0] & 1) === 0) {
      const outwards = restError > 0 === rest > 0;
      if (!outwards && word[0] === 0) word[1]--;
      word[0] += outwards ? 1 : -1;
    }
    return sum + double[0];
  }

  /** What was lost in sum = x + y. */
  function errorOf(x, y, sum) {
    const share = sum - x;
    return (x - (sum - share)) + (y - share);
  }

  const isOrdinary = x => Math.abs(x) > TINY && Math.abs(x) < HUGE;

  return (a, b, c) => {
    if (isOrdinary(a) && isOrdinary(b) && Math.abs(c) < HUGE) return inDoubles(a, b, c);
    if (a === 0 || b === 0 || !Number.isFinite(a) || !Number.isFinite(b)) return a * b + c;
    if (!Number.isFinite(c)) return c;
    // A product that is far below the last place of c changes nothing. Gates that are shut give many such.
    if (isOrdinary(c) && Math.abs(a * b) < Math.abs(c) * 2 ** -60) return c;
    return inIntegers(a, b, c);
  };
})();
