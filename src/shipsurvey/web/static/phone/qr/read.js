// Reads a QR code from a picture. Most phones in China, and iPhones, have no BarcodeDetector.
// It takes versions 1 to 10, dark on light, at any turn and a moderate tilt.

import { codewordsOf } from "./codewords.js";
import { cornersIn } from "./finders.js";
import { gridsAt } from "./grids.js";
import { threshold } from "./threshold.js";
import { readingsOf } from "./text.js";

// Gives what the code nearest the middle may say, the likeliest first. With no code, nothing.
export function readCode(imageData) {
  const picture = threshold(imageData);
  for (const corners of cornersIn(picture)) {
    for (const grid of gridsAt(picture, corners)) {
      const data = codewordsOf(grid);
      const readings = data ? readingsOf(data, grid.version) : [];
      if (readings.length) return readings;
    }
  }
  return [];
}
