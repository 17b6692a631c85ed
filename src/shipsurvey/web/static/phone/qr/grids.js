// Laying a grid of modules over the picture. Three finders fix three corners; under perspective the fourth must be sought.

import { distance, moduleAlong } from "./finders.js";
import { dataModules, fixedModules, NEWEST_VERSION, sizeOf } from "./layout.js";

const SEARCH = 12; // Steps each way from where the fourth corner would be with no perspective.
const BEST_KEPT = 60;
const LEAST_AGREEMENT = 0.85;

// Each is { version, dataModules, isDark(x, y) }. Those that best fit the fixed patterns come first.
export function* gridsAt(picture, corners) {
  for (const version of likelyVersions(picture, corners)) {
    const [fixed, data] = [fixedModules(version), dataModules(version)];
    const fitted = [];
    for (const fourth of fourthCorners(corners)) {
      const isDark = sampler(picture, corners, fourth, version);
      let agreeing = 0;
      for (const module of fixed) agreeing += isDark(module[0], module[1]) === module[2];
      if (agreeing >= LEAST_AGREEMENT * fixed.length) fitted.push({ version, dataModules: data, isDark, agreeing });
    }
    yield* fitted.sort((one, other) => other.agreeing - one.agreeing).slice(0, BEST_KEPT);
  }
}

function likelyVersions(picture, { corner, across, down }) {
  const apart = (finder) =>
    distance(corner, finder) / Math.sqrt(moduleAlong(picture, corner, finder) * moduleAlong(picture, finder, corner));
  const estimate = ((apart(across) + apart(down)) / 2 + 7 - 17) / 4;
  const nearest = Math.round(estimate);
  const versions = [nearest, nearest + (estimate > nearest ? 1 : -1)];
  return versions.filter((version) => version >= 1 && version <= NEWEST_VERSION);
}

// Nearest first, as far as a quarter of the side each way.
function fourthCorners({ corner, across, down }) {
  const step = (distance(corner, across) + distance(corner, down)) / 8 / SEARCH;
  const flat = { x: across.x + down.x - corner.x, y: across.y + down.y - corner.y };
  const points = [];
  for (let dy = -SEARCH; dy <= SEARCH; dy++) {
    for (let dx = -SEARCH; dx <= SEARCH; dx++) points.push({ x: flat.x + dx * step, y: flat.y + dy * step });
  }
  return points.sort((one, other) => distance(one, flat) - distance(other, flat));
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
