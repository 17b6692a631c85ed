// A picture as dark and light. Each pixel is compared with those around it, so a shadow across the page does no harm.

const DARKER = 0.88;

export function threshold({ data, width, height }) {
  const grey = new Uint8Array(width * height);
  const sums = new Uint32Array((width + 1) * (height + 1)); // Of everything above and to the left.
  const at = (x, y) => y * (width + 1) + x;
  for (let y = 0; y < height; y++) {
    for (let x = 0, row = 0; x < width; x++) {
      const pixel = y * width + x;
      grey[pixel] = (data[4 * pixel] + 2 * data[4 * pixel + 1] + data[4 * pixel + 2]) >> 2;
      row += grey[pixel];
      sums[at(x + 1, y + 1)] = sums[at(x + 1, y)] + row;
    }
  }

  const reach = Math.ceil(Math.min(width, height) / 10);
  const dark = new Uint8Array(width * height);
  for (let y = 0; y < height; y++) {
    const top = Math.max(y - reach, 0);
    const bottom = Math.min(y + reach + 1, height);
    for (let x = 0; x < width; x++) {
      const left = Math.max(x - reach, 0);
      const right = Math.min(x + reach + 1, width);
      const sum = sums[at(right, bottom)] - sums[at(left, bottom)] - sums[at(right, top)] + sums[at(left, top)];
      dark[y * width + x] = grey[y * width + x] * (right - left) * (bottom - top) < sum * DARKER;
    }
  }

  const isDark = (x, y) => x >= 0 && y >= 0 && x < width && y < height && dark[(y | 0) * width + (x | 0)] === 1;
  return { width, height, isDark };
}
