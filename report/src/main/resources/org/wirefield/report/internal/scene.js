// Places wires, a pattern or both in the unit sphere, ready to be turned and painted.
/** @import {Palette} from './palettes.js' */
/** @import {Lobes, Mark, Wires} from './types.js' */
import {CURRENT_COLOURS, GAIN_COLOURS, VEIL_COLOURS} from './palettes.js';
import {brief, highest, lowest} from './style.js';

/** @typedef {{centre: number[], reach: number}} Fit The point in metres that lies at the middle, and the metres of one unit. */
/** @typedef {{palette: Palette, least: number, most: number, unit: string, isLogarithmic?: boolean}} Bar */

/** @typedef {{points: Float32Array, levels: Float32Array, columns: number}} Sheet */

/**
 * @typedef {object} WireSet
 * @property {Float32Array} points Three numbers for each.
 * @property {Float32Array} levels From 0 to 1.
 * @property {number[]} starts The first point of each wire, and then the number of all points.
 * @property {Sheet[]} sheets
 * @property {Bar} sheetBar
 * @property {Mark[]} marks
 * @property {Fit} fit
 * @property {Bar} bar
 * @property {string} note
 * @property {number} [floor] The height of the ground, if it is drawn.
 * @property {boolean} isBuried Whether any part lies below the ground.
 */

/** @typedef {{points: Float32Array, levels: Float32Array, rows: number, columns: number, isClosed: boolean, bar: Bar}} Surface */
/** @typedef {{wires?: WireSet, surface?: Surface}} Scene */

/** A pattern over a ground stands this far below the middle. */
const DROP = 0.3;

const MOST_PLAIN_WIRES = 100;

/** Of a logarithmic scale of currents. */
const DECADES = 3;

/** @type {(paths: number[][]) => number[][]} The least and the most of x, y, z and the current. */
function boundsOf(paths) {
  const bounds = [0, 1, 2, 3].map(() => (paths.length ? [Infinity, -Infinity] : [0, 1]));
  for (const path of paths) {
    path.forEach((value, i) => {
      bounds[i % 4][0] = Math.min(bounds[i % 4][0], value);
      bounds[i % 4][1] = Math.max(bounds[i % 4][1], value);
    });
  }
  return bounds;
}

/** @type {(paths: number[][], from: number[]) => number} */
function farthest(paths, [x, y, z]) {
  let most = 0;
  for (const path of paths) {
    for (let i = 0; i < path.length; i += 4) most = Math.max(most, (path[i] - x) ** 2 + (path[i + 1] - y) ** 2 + (path[i + 2] - z) ** 2);
  }
  return Math.sqrt(most) || 1;
}

/** @type {(paths: number[][], box: number[][], grounded: boolean, inPattern: boolean) => Fit} */
function fitOf(paths, box, grounded, inPattern) {
  const [x, y, z] = box.map(([from, to]) => (from + to) / 2);
  const [bottom, top] = [Math.min(0, box[2][0]), Math.max(0, box[2][1])];
  if (grounded && inPattern) {
    const reach = Math.max(farthest(paths, [x, y, 0]), -bottom / (1 - DROP)) / 0.9;
    return {centre: [x, y, DROP * reach], reach};
  }
  const centre = [x, y, grounded ? (bottom + top) / 2 : z];
  return {centre, reach: Math.max(farthest(paths, centre), grounded ? 1.3 * Math.abs(centre[2]) : 0) / (inPattern ? 0.9 : 1)};
}

/** @type {(path: number[]) => number[]} With a point wherever it passes z = 0, so that no piece lies on both sides. */
function cutAtSurface(path) {
  const cut = path.slice(0, 4);
  for (let i = 4; i < path.length; i += 4) {
    const [from, to] = [path.slice(i - 4, i), path.slice(i, i + 4)];
    if (from[2] * to[2] < 0) cut.push(...from.map((value, k) => (k === 2 ? 0 : value + (to[k] - value) * from[2] / (from[2] - to[2]))));
    cut.push(...to);
  }
  return cut;
}

/**
 * A view that followed every small change would hide it, so an earlier fit stays while it serves.
 * @type {(fresh: Fit, earlier?: Fit) => Fit}
 */
function steadied(fresh, earlier) {
  const serves = earlier && Math.abs(fresh.reach / earlier.reach - 1) < 0.15
    && Math.hypot(...fresh.centre.map((value, k) => value - earlier.centre[k])) < 0.15 * earlier.reach;
  return serves ? earlier : fresh;
}

/**
 * On a logarithmic scale, since the current gathers at edges and feeds.
 * @type {(sheets: number[][], fit: Fit) => {sheets: Sheet[], sheetBar: Bar}}
 */
function sheetsOf(sheets, fit) {
  const most = sheets.length ? boundsOf(sheets.map(sheet => sheet.slice(1)))[3][1] : 0;
  return {
    sheetBar: {palette: CURRENT_COLOURS, least: most / 10 ** DECADES, most, unit: '|J| (mA/m)', isLogarithmic: true},
    sheets: sheets.map(([columns, ...values]) => ({
      columns,
      points: Float32Array.from(values.filter((_, i) => i % 4 < 3), (value, i) => (value - fit.centre[i % 3]) / fit.reach),
      levels: Float32Array.from(values.filter((_, i) => i % 4 === 3), value => (most ? Math.max(0, 1 + Math.log10(value / most) / DECADES) : 0.5)),
    })),
  };
}

/** @type {(figure: Wires, inPattern: boolean, earlier?: Fit) => WireSet} */
function wireSetOf({paths: whole, sheets, marks, ground}, inPattern, earlier) {
  const grids = sheets.map(sheet => sheet.slice(1));
  const [xs, ys, zs] = boundsOf([...whole, ...grids]);
  const most = whole.length ? boundsOf(whole)[3][1] : 0;
  const sides = [xs, ys, zs].map(([from, to]) => to - from);
  const size = Math.hypot(...sides);
  // The ground is drawn when that does not shrink the antenna to a speck.
  const grounded = ground && Math.max(zs[0], -zs[1]) < 2.5 * size;
  const isBuried = ground && zs[0] < -1e-6 * size;
  const paths = isBuried ? whole.map(cutAtSurface) : whole;
  const fit = steadied(fitOf([...paths, ...grids], [xs, ys, zs], grounded, inPattern), earlier);
  const starts = [0];
  paths.forEach((path, w) => starts.push(starts[w] + path.length / 4));
  const points = new Float32Array(3 * starts[paths.length]);
  const levels = new Float32Array(starts[paths.length]);
  paths.forEach((path, w) => {
    for (let i = 0, p = starts[w]; i < path.length; i += 4, p++) {
      for (let k = 0; k < 3; k++) points[3 * p + k] = (path[i + k] - fit.centre[k]) / fit.reach;
      levels[p] = most ? path[i + 3] / most : 0;
    }
  });
  // On a wire grid nearly every wire would have the darkest colour.
  const isLogarithmic = most > 0 && paths.length > MOST_PLAIN_WIRES && levels.filter(level => level < 0.25).length > 0.7 * levels.length;
  if (isLogarithmic) levels.forEach((level, p) => (levels[p] = Math.max(0, 1 + Math.log10(level) / DECADES)));
  const height = ground && Math.abs(zs[0]) > 1e-6 * size ? `, ${brief(Math.abs(zs[0]), 3)} m ${isBuried ? 'into' : 'above'} the ground` : '';
  return {
    ...sheetsOf(sheets, fit), points, levels, starts, fit, isBuried, floor: grounded ? -fit.centre[2] / fit.reach : undefined,
    marks: marks.map(mark => ({...mark, point: mark.point.map((value, k) => (value - fit.centre[k]) / fit.reach)})),
    bar: {palette: CURRENT_COLOURS, least: isLogarithmic ? most / 10 ** DECADES : 0, most, unit: '|I| (mA)', isLogarithmic},
    note: `${sides.map(side => brief(side < 1e-6 * size ? 0 : side, 3)).join(' × ')} m${height}`,
  };
}

/**
 * The radius is the level in decibels.
 * @type {(figure: Lobes, base: number, palette: Palette) => Surface}
 */
function surfaceOf({theta, phi, values, unit}, base, palette) {
  const top = highest(values);
  const span = Math.min(30, 3 * Math.ceil((top - lowest(values) + 1) / 3));
  const levels = new Float32Array(values.length);
  const points = new Float32Array(3 * values.length);
  const [down, round] = [theta, phi].map(angles => angles.map(angle => [Math.cos(angle * Math.PI / 180), Math.sin(angle * Math.PI / 180)]));
  values.forEach((value, k) => {
    const [polarAngle, azimuth] = [down[k % theta.length], round[Math.floor(k / theta.length)]];
    const radius = levels[k] = Math.max(0, 1 + (value - top) / span);
    points[3 * k] = radius * polarAngle[1] * azimuth[0];
    points[3 * k + 1] = radius * polarAngle[1] * azimuth[1];
    points[3 * k + 2] = radius * polarAngle[0] + base;
  });
  const isClosed = highest(theta) > 90 || levels.every((level, k) => (k + 1) % theta.length || !level);
  return {points, levels, rows: theta.length, columns: phi.length, isClosed, bar: {palette, least: top - span, most: top, unit}};
}

/** @type {(figures: {wires?: Wires, lobes?: Lobes}, earlier?: Fit) => Scene} */
export function sceneOf(figures, earlier) {
  const wires = figures.wires && wireSetOf(figures.wires, Boolean(figures.lobes), earlier);
  const alone = figures.lobes && highest(figures.lobes.theta) <= 90 ? -DROP : 0;
  const surface = figures.lobes && surfaceOf(figures.lobes, wires ? wires.floor ?? 0 : alone, wires ? VEIL_COLOURS : GAIN_COLOURS);
  return {wires, surface};
}
