// Reading a picture from the camera, and making it small enough for a poor link.

import { say } from "./words.js";

const MOST_MB = 40;
const MOST_BYTES = 400 * 1024;
// The longer side in pixels, and the JPEG quality. The first that is small enough is kept.
const ATTEMPTS = [[1600, 0.75], [1600, 0.55], [1200, 0.5], [800, 0.5]];

export class BadPicture extends Error {}

// An image element turns the picture upright, as the camera meant it.
export async function opened(file) {
  if (file.size > MOST_MB * 2 ** 20) throw new BadPicture(say("photo_too_large", MOST_MB));
  const image = new Image();
  image.src = URL.createObjectURL(file);
  try {
    await image.decode();
  } catch {
    throw new BadPicture(say("photo_unreadable"));
  } finally {
    URL.revokeObjectURL(image.src);
  }
  return image;
}

export function drawn(image, longestSide) {
  const scale = Math.min(1, longestSide / Math.max(image.naturalWidth, image.naturalHeight));
  const canvas = document.createElement("canvas");
  canvas.width = Math.max(1, Math.round(image.naturalWidth * scale));
  canvas.height = Math.max(1, Math.round(image.naturalHeight * scale));
  const context = canvas.getContext("2d");
  context.fillStyle = "#fff";
  context.fillRect(0, 0, canvas.width, canvas.height);
  context.imageSmoothingQuality = "high";
  context.drawImage(image, 0, 0, canvas.width, canvas.height);
  return canvas;
}

// Bytes and not a blob, which some browsers fail to store.
export async function reduced(file) {
  const image = await opened(file);
  for (const [side, quality] of ATTEMPTS) {
    const url = drawn(image, side).toDataURL("image/jpeg", quality);
    const bytes = Uint8Array.from(atob(url.slice(url.indexOf(",") + 1)), (each) => each.charCodeAt(0));
    if (bytes.length > 0 && bytes.length <= MOST_BYTES) return bytes.buffer;
  }
  throw new BadPicture(say("photo_unreadable"));
}
