// What a 3D view shows besides its wires and pattern: the ground, the marks, the axes, the scale and the colour bars.
/** @import {Camera} from './camera.js' */
/** @import {Bar, Scene, WireSet} from './scene.js' */
/** @import {Mark} from './types.js' */
import {brief, FONT, GROUND, INK, PALE_INK, roundDown} from './style.js';

/** @typedef {CanvasRenderingContext2D} Pen */

/** Shapes tell the marks apart, as the number of their corners. */
const MARK_CORNERS = {port: 24, load: 4, circuit: 3};
const MOST_SHADOW_POINTS = 3000;

/** In CSS pixels. */
const LABEL = {widest: 450, height: 22, margin: 3};
const MOST_LABELS = 200;

/** @type {Map<string, HTMLCanvasElement>} Outlining letters takes longer than painting a pattern, so labels are kept. */
const labelPictures = new Map();

/** @type {(text: string, font: string, ratio: number) => HTMLCanvasElement} With a white outline. */
function labelPicture(text, font, ratio) {
  const key = `${ratio} ${font} ${text}`;
  const known = labelPictures.get(key);
  if (known) return known;
  if (labelPictures.size >= MOST_LABELS) labelPictures.clear();
  const picture = document.createElement('canvas');
  const pen = /** @type {Pen} */ (picture.getContext('2d'));
  const style = {font: `${font} ${FONT}`, fillStyle: INK, textBaseline: 'middle', strokeStyle: '#fff', lineWidth: 3, lineJoin: 'round'};
  const width = Math.min(LABEL.widest, Object.assign(pen, style).measureText(text).width) + 2 * LABEL.margin;
  Object.assign(picture, {width: Math.ceil(ratio * width), height: Math.ceil(ratio * LABEL.height)});
  Object.assign(pen, style).scale(ratio, ratio);
  pen.strokeText(text, LABEL.margin, LABEL.height / 2, LABEL.widest);
  pen.fillText(text, LABEL.margin, LABEL.height / 2, LABEL.widest);
  labelPictures.set(key, picture);
  return picture;
}

/** @type {(pen: Pen, text: string, x: number, y: number, align?: 'left' | 'center' | 'right', font?: string) => void} */
function write(pen, text, x, y, align = 'left', font = '11.5px') {
  if (!text) return;
  const ratio = pen.getTransform().a;
  const picture = labelPicture(text, font, ratio);
  const [width, height] = [picture.width / ratio, picture.height / ratio];
  const left = x - LABEL.margin - {left: 0, center: 0.5, right: 1}[align] * (width - 2 * LABEL.margin);
  // On whole pixels it stays sharp.
  pen.drawImage(picture, Math.round(ratio * left) / ratio, Math.round(ratio * (y - LABEL.height / 2)) / ratio, width, height);
}

/** @type {(pen: Pen, seen: Float32Array | number[], from?: number, to?: number) => void} */
function trace(pen, seen, from = 0, to = seen.length / 3) {
  pen.moveTo(seen[3 * from], seen[3 * from + 1]);
  for (let i = from + 1; i < to; i++) pen.lineTo(seen[3 * i], seen[3 * i + 1]);
}

/**
 * A disc with a grid of round lengths, and the antenna's shadow from above. It is painted first, so that it hides no wire,
 * whether that is buried or seen from below.
 * @type {(pen: Pen, camera: Camera, wires: WireSet) => void}
 */
export function paintGround(pen, camera, {floor, fit, points, starts}) {
  if (floor === undefined) return;
  pen.beginPath();
  trace(pen, camera.project(Array.from({length: 72}, (_, i) => [Math.cos(i * Math.PI / 36), Math.sin(i * Math.PI / 36), floor]).flat()));
  Object.assign(pen, {fillStyle: GROUND}).fill();
  const step = roundDown(fit.reach / 2) / fit.reach;
  pen.beginPath();
  for (let at = -step * Math.floor(1 / step); at < 1; at += step) {
    const half = Math.sqrt(Math.max(0, 1 - at * at));
    trace(pen, camera.project([at, -half, floor, at, half, floor]));
    trace(pen, camera.project([-half, at, floor, half, at, floor]));
  }
  Object.assign(pen, {strokeStyle: '#dcd3bf', lineWidth: 0.8}).stroke();
  if (points.length > 3 * MOST_SHADOW_POINTS) return;
  const shadow = camera.project(points.map((value, i) => (i % 3 === 2 ? floor : value)));
  pen.beginPath();
  starts.slice(1).forEach((end, wire) => {
    for (let p = starts[wire] + 1; p < end; p++) {
      if (Math.min(points[3 * p - 1], points[3 * p + 2]) >= Math.fround(floor)) trace(pen, shadow, p - 1, p + 1);
    }
  });
  Object.assign(pen, {strokeStyle: '#b5a88b', lineWidth: 2}).stroke();
}

/** @type {(pen: Pen, kind: Mark['kind'], x: number, y: number, size: number) => void} */
function paintMark(pen, kind, x, y, size) {
  pen.beginPath();
  for (let i = 0; i < MARK_CORNERS[kind]; i++) {
    const angle = 2 * Math.PI * (i + 0.5) / MARK_CORNERS[kind];
    pen.lineTo(x + size * Math.sin(angle), y + size * Math.cos(angle));
  }
  pen.closePath();
  Object.assign(pen, {fillStyle: '#fff'}).fill();
  Object.assign(pen, {strokeStyle: INK, lineWidth: size / 3}).stroke();
}

/** @type {(pen: Pen, camera: Camera, marks: Mark[], top: number) => void} */
function paintMarks(pen, camera, marks, top) {
  for (const mark of marks) {
    const [x, y] = camera.project(mark.point);
    paintMark(pen, mark.kind, x, y, marks.length > 40 ? 2.5 : 4.8);
    if (mark.text) write(pen, mark.text, x + 8, y + 11);
  }
  [...new Set(marks.map(mark => mark.kind))].forEach((kind, i) => {
    paintMark(pen, kind, 14, top + 16 * i, 4);
    write(pen, kind, 23, top + 16 * i);
  });
}

/** @type {(pen: Pen, camera: Camera) => void} */
function paintAxes(pen, camera) {
  const [right, down] = camera.axes;
  const [x, y] = [40, camera.box.height - 58];
  ['x', 'y', 'z'].forEach((name, k) => {
    pen.beginPath();
    trace(pen, [x, y, 0, x + 22 * right[k], y + 22 * down[k], 0]);
    Object.assign(pen, {strokeStyle: PALE_INK, lineWidth: 1.4}).stroke();
    write(pen, name, x + 30 * right[k], y + 30 * down[k], 'center');
  });
}

/** @type {(pen: Pen, camera: Camera, wires: WireSet) => void} */
function paintScale(pen, camera, {fit, note}) {
  const metres = roundDown(75 * fit.reach / camera.scale);
  const [end, y] = [10 + metres * camera.scale / fit.reach, camera.box.height - 9];
  pen.beginPath();
  trace(pen, [10, y - 5, 0, 10, y, 0, end, y, 0, end, y - 5, 0]);
  Object.assign(pen, {strokeStyle: INK, lineWidth: 1.2}).stroke();
  write(pen, metres < 0.1 ? `${brief(1000 * metres)} mm` : `${brief(metres)} m`, end + 5, y - 2);
  write(pen, note, camera.box.width - 8, y - 2, 'right');
}

/** @type {(bar: Bar, height: number) => number[][]} Round values, each with its share of the bar's height. */
function ticksOf({least, most, isLogarithmic}, height) {
  const [from, to] = isLogarithmic ? [least, most].map(Math.log10) : [least, most];
  const step = isLogarithmic ? 1 : roundDown(2.5 * (to - from) / Math.max(1, Math.min(7, height / 14)));
  const first = Math.ceil(from / step);
  return Array.from({length: Math.floor(to / step) - first + 1}, (_, i) => (first + i) * step)
    .map(at => [isLogarithmic ? 10 ** at : at, (at - from) / (to - from)]);
}

/** @type {(pen: Pen, bar: Bar, x: number, top: number, height: number) => void} */
function paintBar(pen, bar, x, top, height) {
  const {palette, unit} = bar;
  const gradient = pen.createLinearGradient(0, top + height, 0, top);
  palette.stops.forEach((colour, i) => gradient.addColorStop(i / (palette.stops.length - 1), colour));
  Object.assign(pen, {fillStyle: gradient}).fillRect(x, top, 9, height);
  for (const [value, share] of ticksOf(bar, height)) {
    write(pen, brief(value), x + 15, top + height * (1 - share));
    Object.assign(pen, {fillStyle: INK}).fillRect(x + 9, Math.round(top + height * (1 - share) - 0.5), 3, 1);
  }
  write(pen, unit, x - 1, top - 15);
}

/** @type {(pen: Pen, camera: Camera, scene: Scene, title: string) => void} */
export function paintLegends(pen, camera, {wires, surface}, title) {
  const {width, height, isLive} = camera.box;
  if (wires) {
    paintMarks(pen, camera, wires.marks, title ? 44 : 12);
    paintScale(pen, camera, wires);
  }
  paintAxes(pen, camera);
  const bars = [wires?.bar, wires?.sheetBar, surface?.bar].filter(bar => bar !== undefined).filter(bar => bar.most > bar.least);
  const each = Math.min(270, (height - (isLive ? 30 : 90)) / bars.length);
  bars.forEach((bar, i) => paintBar(pen, bar, width - (isLive ? 52 : 66), (height - each * bars.length) / 2 + each * i + 14, each - 42));
  write(pen, title, width / 2, 18, 'center', 'bold 14px');
}
