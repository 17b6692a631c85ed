// Finding a boat by a QR code, from the live camera or, where that is not allowed, from a photo.

import { entriesOf, scanned } from "../boats.js";
import { fill, h, note } from "../dom.js";
import { BadPicture, drawn, opened } from "../pictures.js";
import { readCode } from "../qr/read.js";
import { state } from "../state.js";
import { say } from "../words.js";
import { boatAddress } from "./rows.js";

const FRAME = 640;
const PAUSE_MS = 120;
const PHOTO_SIDES = [800, 1600];

export function scannerScreen(number) {
  const video = h("video", { muted: true, playsInline: true, autoplay: true });
  const finder = h("div.viewfinder", null, video);
  const status = h("div", { role: "status" }, note("info", say("aim")));
  const camera = h("input", { type: "file", accept: "image/*", capture: "environment", onchange: readPhoto });
  const frame = h("canvas", { width: FRAME, height: FRAME });
  let hasLeft = false;

  // True if the picture held a code, known or not.
  function look(canvas) {
    const readings = readCode(canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height));
    if (readings.length === 0) return false;
    const entries = [...entriesOf(state.campaigns.get(number)).values()];
    const entry = readings.map((text) => scanned(entries, text)).find(Boolean);
    if (entry) location.replace(boatAddress(number, entry.key));
    else fill(status, note("soon", say("code_unknown", readings[0].slice(0, 120))));
    return true;
  }

  // Only the square that the viewfinder shows is read, since a sign-in list has many codes on a page.
  function watch() {
    if (hasLeft) return leave();
    const side = Math.min(video.videoWidth, video.videoHeight);
    if (side > 0) {
      const [left, top] = [(video.videoWidth - side) / 2, (video.videoHeight - side) / 2];
      frame.getContext("2d", { willReadFrequently: true }).drawImage(video, left, top, side, side, 0, 0, FRAME, FRAME);
      look(frame);
    }
    setTimeout(watch, PAUSE_MS);
  }

  async function start() {
    try {
      const wanted = { facingMode: "environment", width: { ideal: 1280 } };
      video.srcObject = await navigator.mediaDevices.getUserMedia({ video: wanted });
    } catch {
      finder.hidden = true;
      return fill(status, note("soon", say("no_camera")));
    }
    watch();
  }

  async function readPhoto() {
    const [file] = camera.files;
    if (!file) return;
    try {
      const image = await opened(file);
      if (!PHOTO_SIDES.some((side) => look(drawn(image, side)))) fill(status, note("soon", say("no_code")));
    } catch (error) {
      if (!(error instanceof BadPicture)) throw error;
      fill(status, note("bad", error.message));
    } finally {
      camera.value = "";
    }
  }

  function leave() {
    hasLeft = true;
    video.srcObject?.getTracks().forEach((track) => track.stop());
  }

  start();
  const byPhoto = h("label.button.wide", null, say("scan_photo"), camera);
  return { element: h("div", null, h("h1", null, say("scan")), finder, status, byPhoto), leave };
}
