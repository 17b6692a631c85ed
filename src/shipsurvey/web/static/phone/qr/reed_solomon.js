// Error correction over the field of 256 elements. A polynomial is its coefficients, from the constant term up.

const POWERS = [1];
while (POWERS.length < 255)
  POWERS.push((POWERS[POWERS.length - 1] << 1) ^ (POWERS[POWERS.length - 1] & 128 ? 0x11d : 0));
const LOGARITHMS = new Uint8Array(256);
POWERS.forEach((value, exponent) => (LOGARITHMS[value] = exponent));

const times = (a, b) => (a && b ? POWERS[(LOGARITHMS[a] + LOGARITHMS[b]) % 255] : 0);
const inverse = (a) => POWERS[(255 - LOGARITHMS[a]) % 255];
const valueAt = (polynomial, x) => polynomial.reduceRight((sum, term) => times(sum, x) ^ term, 0);
const productTerm = (one, other, degree) =>
  one.reduce((sum, term, index) => sum ^ times(term, other[degree - index]), 0);

// Null if there are too many errors. Two check bytes are held back, since a wrong boat is worse than a second try.
export function corrected(block, checks) {
  const word = [...block].reverse();
  const syndromesOf = () => POWERS.slice(0, checks).map((root) => valueAt(word, root));
  const syndromes = syndromesOf();
  const { locator, errors } = errorLocator(syndromes);
  if (2 * errors > checks - 2) return null;

  // Forney's formula gives the size of the error at each root of the locator.
  const evaluator = syndromes.map((_, degree) => productTerm(locator, syndromes, degree));
  const derivative = locator.slice(1).map((term, degree) => (degree % 2 ? 0 : term));
  for (let place = 0; place < word.length; place++) {
    const root = inverse(POWERS[place]);
    if (valueAt(locator, root) !== 0) continue;
    word[place] ^= times(POWERS[place], times(valueAt(evaluator, root), inverse(valueAt(derivative, root))));
  }
  return syndromesOf().some(Boolean) ? null : word.reverse();
}

// Berlekamp and Massey's method.
function errorLocator(syndromes) {
  let [locator, earlier, errors] = [[1], [1], 0];
  syndromes.forEach((_, step) => {
    earlier = [0, ...earlier];
    const discrepancy = productTerm(locator, syndromes, step);
    if (discrepancy === 0) return;
    const length = Math.max(locator.length, earlier.length);
    const mended = Array.from({ length }, (_, degree) => locator[degree] ^ times(discrepancy, earlier[degree]));
    if (2 * errors <= step) {
      earlier = locator.map((term) => times(term, inverse(discrepancy)));
      errors = step + 1 - errors;
    }
    locator = mended;
  });
  return { locator, errors };
}
