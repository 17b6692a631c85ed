// The three squares in a code's corners. Any line through the middle of one meets dark and light as 1:1:3:1:1.

const PROPORTIONS = [1, 1, 3, 1, 1];
const MOST_FINDERS = 14;
const MOST_CODES = 5;

export const distance = (one, other) => Math.hypot(one.x - other.x, one.y - other.y);

// Each is { corner, across, down }: the top left finder and its two neighbours. The likeliest come first.
export function cornersIn(picture) {
  const middle = { x: picture.width / 2, y: picture.height / 2 };
  const finders = findersIn(picture).sort((one, other) => distance(one, middle) - distance(other, middle));
  const nearest = finders.slice(0, MOST_FINDERS);
  const found = [];
  for (const corner of nearest) {
    for (const across of nearest) {
      found.push(...nearest.map((down) => ({ corner, across, down })).filter((each) => couldBeCode(picture, each)));
    }
  }
  const offCentre = ({ across, down }) => distance({ x: (across.x + down.x) / 2, y: (across.y + down.y) / 2 }, middle);
  found.sort((one, other) => offCentre(one) - offCentre(other));
  // If the code that is aimed at cannot be read, its neighbour on the page must not be taken for it.
  const [aimedAt] = found;
  const isAimedAt = (each) => offCentre(each) - offCentre(aimedAt) < distance(aimedAt.corner, aimedAt.across) / 2;
  return found.filter(isAimedAt).slice(0, MOST_CODES);
}

function couldBeCode(picture, { corner, across, down }) {
  const [wide, tall] = [distance(corner, across), distance(corner, down)];
  const turn = (across.x - corner.x) * (down.y - corner.y) - (across.y - corner.y) * (down.x - corner.x);
  const modules = [corner, across, down].map((finder) => finder.module);
  const isSquare = turn > 0.8 * wide * tall && wide < 1.6 * tall && tall < 1.6 * wide;
  if (!isSquare || Math.max(...modules) > 1.8 * Math.min(...modules)) return false;
  return hasTiming(picture, corner, across, down) && hasTiming(picture, corner, down, across);
}

// A dotted line joins the finders of one code, about three modules inside their middles. Those of two codes have none.
function hasTiming(picture, from, to, inward) {
  const modules = distance(from, to) / moduleAlong(picture, from, to);
  const share = moduleAlong(picture, from, inward) / distance(from, inward);
  const inside = ({ x, y }, depth) => ({
    x: x + (inward.x - from.x) * share * depth,
    y: y + (inward.y - from.y) * share * depth,
  });
  const isDotted = (depth) => changesBetween(picture, inside(from, depth), inside(to, depth)) >= 0.45 * (modules - 6);
  return modules > 10 && [3, 2.5, 3.5].some(isDotted);
}

function changesBetween(picture, start, end) {
  const steps = Math.ceil(distance(start, end));
  const isDarkAt = (step) =>
    picture.isDark(start.x + ((end.x - start.x) * step) / steps, start.y + ((end.y - start.y) * step) / steps);
  return Array.from({ length: steps }).filter((_, step) => isDarkAt(step) !== isDarkAt(step + 1)).length;
}

// The width of a module of this finder, in the direction of another point.
export function moduleAlong(picture, finder, toward) {
  const length = distance(finder, toward);
  const runs = runsThrough(
    picture,
    finder,
    (toward.x - finder.x) / length,
    (toward.y - finder.y) / length,
    finder.module * 8,
  );
  return runs ? moduleOf(runs.lengths) : finder.module;
}

function findersIn(picture) {
  const finders = [];
  for (let y = 0; y < picture.height; y += 2) {
    const edges = [];
    for (let x = 0, wasDark = false; x <= picture.width; x++) {
      if (picture.isDark(x, y) === wasDark) continue;
      wasDark = !wasDark;
      edges.push(x);
      if (wasDark || edges.length < 6) continue;
      const last = edges.slice(-6);
      const lengths = PROPORTIONS.map((_, index) => last[index + 1] - last[index]);
      const finder = fits(lengths) && centred(picture, { x: (last[2] + last[3]) / 2, y: y + 0.5 }, moduleOf(lengths));
      if (finder) merge(finders, finder);
    }
  }
  return finders.filter((finder) => finder.sightings > 1);
}

// From edge to like edge, so that ink which has spread does not change it.
const moduleOf = ([first, second, middle, fourth, fifth]) => (first + 2 * (second + middle + fourth) + fifth) / 12;

function fits(lengths) {
  const module = moduleOf(lengths);
  const isNear = (length, index) =>
    Math.abs(length - PROPORTIONS[index] * module) <= (index === 2 ? 0.9 : 0.6) * module + 0.5;
  return module >= 1.5 && lengths.every(isNear);
}

// Moves a point to the middle of its finder: down, across, and down again. A diagonal only confirms it.
function centred(picture, point, module) {
  const modules = [];
  for (const [dx, dy] of [
    [0, 1],
    [1, 0],
    [0, 1],
  ]) {
    const runs = runsThrough(picture, point, dx, dy, module * 8);
    if (!runs || !fits(runs.lengths)) return null;
    point = { x: point.x + dx * runs.middle, y: point.y + dy * runs.middle };
    modules.push(moduleOf(runs.lengths));
  }
  const diagonals = [1, -1].map((sign) => runsThrough(picture, point, sign * Math.SQRT1_2, Math.SQRT1_2, module * 10));
  if (!diagonals.some((runs) => runs && fits(runs.lengths))) return null;
  return { ...point, module: (modules[1] + modules[2]) / 2, sightings: 1 };
}

function runsThrough(picture, { x, y }, dx, dy, limit) {
  const edgesToward = (sign) => {
    const edges = [];
    for (let step = 0, wasDark = true; step < limit && edges.length < 3; step += 0.5) {
      if (picture.isDark(x + sign * dx * step, y + sign * dy * step) === wasDark) continue;
      wasDark = !wasDark;
      edges.push(sign * step);
    }
    return edges;
  };
  const edges = [...edgesToward(-1).reverse(), ...edgesToward(1)];
  if (edges.length < 6) return null;
  return { lengths: PROPORTIONS.map((_, index) => edges[index + 1] - edges[index]), middle: (edges[2] + edges[3]) / 2 };
}

function merge(finders, seen) {
  const known = finders.find((finder) => distance(finder, seen) < 2 * finder.module);
  if (!known) return finders.push(seen);
  known.sightings += 1;
  for (const name of ["x", "y", "module"]) known[name] += (seen[name] - known[name]) / known.sightings;
}
