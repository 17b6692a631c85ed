// Where the owner signs. A signature is kept as its strokes, in the pad's own units.

import { h } from "../dom.js";
import { say, settings } from "../words.js";

const { width, height, points, span } = settings.pad;
const MOST_STROKES = 500;

// A dot or a slip of the finger is no signature.
export function isSignature(strokes) {
  const along = (axis) => strokes.flatMap((stroke) => stroke.filter((_, index) => index % 2 === axis));
  return [along(0), along(1)].some((values) => Math.max(...values) - Math.min(...values) >= span);
}

export function pad(onStroke) {
  const canvas = h("canvas.pad", { width, height, role: "img", "aria-label": say("sign_here") });
  const pen = Object.assign(canvas.getContext("2d"), { lineWidth: 5, lineCap: "round", lineJoin: "round" });
  let kept = [];
  let drawing = null;

  function paint() {
    pen.clearRect(0, 0, width, height);
    pen.beginPath();
    for (const stroke of drawing ? [...kept, drawing.stroke] : kept) {
      pen.moveTo(stroke[0], stroke[1]);
      for (let index = 0; index < stroke.length; index += 2) pen.lineTo(stroke[index], stroke[index + 1]);
    }
    pen.stroke();
  }

  function extend(event) {
    if (drawing?.pointer !== event.pointerId || drawing.stroke.length >= drawing.room) return;
    const box = canvas.getBoundingClientRect();
    const within = (fraction, most) => Math.round(Math.min(Math.max(fraction, 0), 1) * most);
    const [across, down] = [(event.clientX - box.left) / box.width, (event.clientY - box.top) / box.height];
    drawing.stroke.push(within(across, width), within(down, height));
    paint();
  }

  canvas.onpointerdown = (event) => {
    const room = points * 2 - kept.flat().length;
    if (drawing || room <= 0 || kept.length >= MOST_STROKES) return;
    canvas.setPointerCapture(event.pointerId);
    drawing = { pointer: event.pointerId, stroke: [], room };
    extend(event);
  };
  canvas.onpointermove = extend;
  canvas.onpointerup = canvas.onpointercancel = (event) => {
    if (drawing?.pointer !== event.pointerId) return;
    const { stroke } = drawing;
    drawing = null;
    kept = [...kept, stroke];
    onStroke(stroke);
  };

  function show(strokes) {
    kept = strokes;
    paint();
  }

  return { element: canvas, show };
}
