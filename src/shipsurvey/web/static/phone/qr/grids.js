// Laying a grid of modules over the picture. Three finders fix three corners; the fourth must be sought.

import { distance, moduleAlong } from "./finders.js";
import { dataModules, fixedModules, NEWEST_VERSION, sizeOf } from "./layout.js";

const COARSE_STEPS = 12; // Each way from where the fourth corner would be with no perspective: a quarter of the side.
const FINE_STEPS = 4; // Each way from the best of those: one coarse step.
const BEST_KEPT = 50;
const LEAST_AGREEMENT = 0.85;

// Each is { version, dataModules, isDark(x, y) }. Those that best fit the fixed patterns come first.
export function* gridsAt(picture, corners) {
  const { corner, across, down } = corners;
  const flat = { x: across.x + down.x - corner.x, y: across.y + down.y - corner.y };
  const step = (distance(corner, across) + distance(corner, down)) / 8 / COARSE_STEPS;
  for (const version of likelyVersions(picture, corners)) {
    const coarse = bestGrids(picture, corners, version, around(flat, step, COARSE_STEPS));
    yield* coarse;
    if (coarse.length)
      yield* bestGrids(picture, corners, version, around(coarse[0].fourth, step / FINE_STEPS, FINE_STEPS));
  }
}

function bestGrids(picture, corners, version, fourths) {
  const [fixed, data] = [fixedModules(version), dataModules(version)];
  const grids = fourths.map((fourth) => {
    const isDark = sampler(picture, corners, fourth, version);
    const agreeing = fixed.reduce((sum, module) => sum + (isDark(module[0], module[1]) === module[2]), 0);
    return { version, dataModules: data, isDark, fourth, agreement: agreeing / fixed.length };
  });
  const fitting = grids.filter((grid) => grid.agreement >= LEAST_AGREEMENT);
  return fitting.sort((one, other) => other.agreement - one.agreement).slice(0, BEST_KEPT);
}

function likelyVersions(picture, { corner, across, down }) {
  const apart = (finder) =>
    distance(corner, finder) / Math.sqrt(moduleAlong(picture, corner, finder) * moduleAlong(picture, finder, corner));
  const estimate = ((apart(across) + apart(down)) / 2 + 7 - 17) / 4;
  const nearest = Math.round(estimate);
  const versions = [nearest, nearest + (estimate > nearest ? 1 : -1)];
  return versions.filter((version) => version >= 1 && version <= NEWEST_VERSION);
}

// Nearest first.
function around(centre, step, steps) {
  const points = [];
  for (let dy = -steps; dy <= steps; dy++) {
    for (let dx = -steps; dx <= steps; dx++) points.push({ x: centre.x + dx * step, y: centre.y + dy * step });
  }
  return points.sort((one, other) => distance(one, centre) - distance(other, centre));
}

// The projection that takes the unit square to the four points, applied to the middle of a module.
function sampler(picture, { corner, across, down }, fourth, version) {
  const [ax, ay, bx, by] = [across.x - fourth.x, across.y - fourth.y, down.x - fourth.x, down.y - fourth.y];
  const [sx, sy] = [corner.x - across.x - down.x + fourth.x, corner.y - across.y - down.y + fourth.y];
  const g = (sx * by - sy * bx) / (ax * by - ay * bx);
  const h = (ax * sy - ay * sx) / (ax * by - ay * bx);
  const side = sizeOf(version) - 7;
  return (column, row) => {
    const u = (column - 3) / side;
    const v = (row - 3) / side;
    const ofAcross = u * (1 + g);
    const ofDown = v * (1 + h);
    const weight = 1 + g * u + h * v;
    const x = (corner.x * (1 - u - v) + across.x * ofAcross + down.x * ofDown) / weight;
    const y = (corner.y * (1 - u - v) + across.y * ofAcross + down.y * ofDown) / weight;
    return picture.isDark(x, y);
  };
}
