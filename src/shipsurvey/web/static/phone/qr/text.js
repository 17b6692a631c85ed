// From a code's data bytes to its text.

const ALPHANUMERIC = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ $%*+-./:";
const [END, NUMERIC, LETTERS, BYTES, CHARACTER_SET, KANJI] = [0, 1, 2, 4, 7, 8];
// The bits that give a segment's length, before version 10 and from it.
const LENGTH_BITS = { [NUMERIC]: [10, 12], [LETTERS]: [9, 11], [BYTES]: [8, 16], [KANJI]: [8, 10] };
const SEGMENTS = { [NUMERIC]: digits, [LETTERS]: letters, [BYTES]: bytes, [KANJI]: kanji };
// A code seldom says which it uses, so each that can read it is offered.
const ENCODINGS = ["utf-8", "shift_jis", "gb18030", "latin1"];

export function readingsOf(data, version) {
  const content = contentOf(bitsOf(data), version);
  if (!content?.length) return [];
  return [...new Set(ENCODINGS.map((encoding) => decoded(content, encoding)).filter(Boolean))];
}

function decoded(content, encoding) {
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(Uint8Array.from(content));
  } catch {
    return null;
  }
}

function bitsOf(data) {
  let place = 0;
  const next = () => (data[place >> 3] >> (7 - (place++ & 7))) & 1;
  const take = (count) => Array.from({ length: count }).reduce((value) => (value << 1) | next(), 0);
  return { take, left: () => data.length * 8 - place };
}

function contentOf(bits, version) {
  const content = [];
  while (bits.left() >= 4) {
    const mode = bits.take(4);
    if (mode === END) break;
    if (mode === CHARACTER_SET) bits.take(8);
    else if (mode in SEGMENTS)
      content.push(...SEGMENTS[mode](bits, bits.take(LENGTH_BITS[mode][version < 10 ? 0 : 1])));
    else return null;
  }
  return bits.left() < 0 ? null : content;
}

function* digits(bits, count) {
  for (let left = count; left > 0; left -= 3) {
    const length = Math.min(left, 3);
    for (const digit of String(bits.take(3 * length + 1)).padStart(length, "0")) yield digit.charCodeAt(0);
  }
}

function* letters(bits, count) {
  for (let left = count; left > 0; left -= 2) {
    const value = bits.take(left > 1 ? 11 : 6);
    if (left > 1) yield ALPHANUMERIC.charCodeAt(Math.floor(value / 45));
    yield ALPHANUMERIC.charCodeAt(value % 45);
  }
}

function* bytes(bits, count) {
  for (let left = count; left > 0; left--) yield bits.take(8);
}

// As Shift JIS.
function* kanji(bits, count) {
  for (let left = count; left > 0; left--) {
    const value = bits.take(13);
    const packed = (Math.floor(value / 0xc0) << 8) | (value % 0xc0);
    const code = packed + (packed < 0x1f00 ? 0x8140 : 0xc140);
    yield* [code >> 8, code & 0xff];
  }
}
