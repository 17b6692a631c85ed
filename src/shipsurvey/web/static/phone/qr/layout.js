// The parts of a symbol that hold no data (ISO/IEC 18004).

export const NEWEST_VERSION = 10;

export const sizeOf = (version) => 17 + 4 * version;

// Each is [x, y, whether it is dark]: the finders with their margins, the alignment marks and the dotted lines.
export function fixedModules(version) {
  const size = sizeOf(version);
  const modules = [];
  const square = (cx, cy, reach, lightRings) => {
    for (let y = Math.max(cy - reach, 0); y <= Math.min(cy + reach, size - 1); y++) {
      for (let x = Math.max(cx - reach, 0); x <= Math.min(cx + reach, size - 1); x++) {
        modules.push([x, y, !lightRings.includes(Math.max(Math.abs(x - cx), Math.abs(y - cy)))]);
      }
    }
  };
  for (const [x, y] of [[3, 3], [size - 4, 3], [3, size - 4]]) square(x, y, 4, [2, 4]);
  for (const [x, y] of alignmentMarks(version)) square(x, y, 2, [1]);
  for (let along = 8; along < size - 8; along++) modules.push([along, 6, along % 2 === 0], [6, along, along % 2 === 0]);
  return modules;
}

function alignmentMarks(version) {
  const [middle, far] = [(sizeOf(version) - 1) / 2, sizeOf(version) - 7];
  if (version < 7) return version === 1 ? [] : [[far, far]];
  return [[middle, 6], [6, middle], [middle, middle], [far, middle], [middle, far], [far, far]];
}

// Both copies of the 15 bits that give the level of correction and the mask, each from its highest bit.
export function formatModules(version) {
  const size = sizeOf(version);
  const first = [...[0, 1, 2, 3, 4, 5, 7, 8].map((x) => [x, 8]), ...[7, 5, 4, 3, 2, 1, 0].map((y) => [8, y])];
  const second = first.map((_, index) => (index < 7 ? [8, size - 1 - index] : [size - 15 + index, 8]));
  return [first, second];
}

// In the order of their bits: up and down in columns of two, from the bottom right.
export function dataModules(version) {
  const size = sizeOf(version);
  const others = [...fixedModules(version), ...formatModules(version).flat(), [8, size - 8]];
  const taken = new Set(others.map(([x, y]) => y * size + x));
  const givesVersion = (x, y) => version >= 7 && Math.min(x, y) < 6 && Math.max(x, y) >= size - 11;
  const modules = [];
  for (let right = size - 1, isUpward = true; right > 0; right -= right === 8 ? 3 : 2, isUpward = !isUpward) {
    for (let step = 0; step < size; step++) {
      const y = isUpward ? size - 1 - step : step;
      for (const x of [right, right - 1]) if (!taken.has(y * size + x) && !givesVersion(x, y)) modules.push([x, y]);
    }
  }
  return modules;
}
