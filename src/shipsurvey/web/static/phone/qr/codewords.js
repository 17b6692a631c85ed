// From a grid of modules to its corrected data bytes.

import { formatModules } from "./layout.js";
import { corrected } from "./reed_solomon.js";

// For each version, at the levels M, L, H and Q, as the format numbers them: [blocks, check bytes in each].
const BLOCKS = [
  [[1, 10], [1, 7], [1, 17], [1, 13]],
  [[1, 16], [1, 10], [1, 28], [1, 22]],
  [[1, 26], [1, 15], [2, 22], [2, 18]],
  [[2, 18], [1, 20], [4, 16], [2, 26]],
  [[2, 24], [1, 26], [4, 22], [4, 18]],
  [[4, 16], [2, 18], [4, 28], [4, 24]],
  [[4, 18], [2, 20], [5, 26], [6, 18]],
  [[4, 22], [2, 24], [6, 26], [6, 22]],
  [[5, 22], [2, 30], [8, 24], [8, 20]],
  [[5, 26], [4, 18], [8, 28], [8, 24]],
];
// A module is inverted where its mask gives nought.
const MASKS = [
  (x, y) => (x + y) % 2,
  (x, y) => y % 2,
  (x) => x % 3,
  (x, y) => (x + y) % 3,
  (x, y) => (Math.floor(y / 2) + Math.floor(x / 3)) % 2,
  (x, y) => ((x * y) % 2) + ((x * y) % 3),
  (x, y) => (((x * y) % 2) + ((x * y) % 3)) % 2,
  (x, y) => (((x + y) % 2) + ((x * y) % 3)) % 2,
];
const FORMATS = Array.from({ length: 32 }, (_, format) => withCheckBits(format));

function withCheckBits(format) {
  let rest = format << 10;
  for (let bit = 14; bit >= 10; bit--) if (rest >> bit) rest ^= 0x537 << (bit - 10);
  return ((format << 10) | rest) ^ 0x5412;
}

// Null if the grid has more errors than can be put right.
export function codewordsOf(grid) {
  const format = formatOf(grid);
  if (format < 0) return null;
  const mask = MASKS[format & 7];
  const bytes = new Uint8Array(grid.dataModules.length >> 3);
  grid.dataModules.forEach(([x, y], bit) => {
    bytes[bit >> 3] |= (grid.isDark(x, y) !== (mask(x, y) === 0)) << (7 - (bit & 7));
  });
  const [count, checks] = BLOCKS[grid.version - 1][format >> 3];
  const blocks = dealtOut(bytes, count, checks).map((block) => corrected(block, checks));
  return blocks.includes(null) ? null : blocks.flatMap((block) => block.slice(0, -checks));
}

function formatOf(grid) {
  const read = (modules) => modules.reduce((bits, [x, y]) => (bits << 1) | grid.isDark(x, y), 0);
  const copies = formatModules(grid.version).map(read);
  const differing = (one, other) => (one ^ other).toString(2).replaceAll("0", "").length;
  const errors = FORMATS.map((bits) => Math.min(...copies.map((copy) => differing(copy, bits))));
  return Math.min(...errors) <= 3 ? errors.indexOf(Math.min(...errors)) : -1;
}

// The blocks are interleaved a byte at a time. The later ones may have one data byte more.
function dealtOut(bytes, count, checks) {
  const blocks = Array.from({ length: count }, () => []);
  const data = bytes.length - count * checks;
  const even = data - (data % count);
  bytes.forEach((byte, index) => {
    if (index < even) blocks[index % count].push(byte);
    else if (index < data) blocks[count - (data - index)].push(byte);
    else blocks[(index - data) % count].push(byte);
  });
  return blocks;
}
