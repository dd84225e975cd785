// Paints a scene's pattern and wires into a raster.
/** @import {Raster} from './raster.js' */
/** @import {Sheet, Surface, WireSet} from './scene.js' */
import {tint} from './palettes.js';

const MESH_COLOUR = [20, 50, 80];
const HALO_COLOUR = [60, 225, 190];

/** The soil between the eye and a buried wire. It is drawn round the wire, whose own colour still reads off the scale. */
const SOIL_COLOUR = [190, 168, 120];

/**
 * Lit from the eye: the surface darkens as it turns away, and a veil thickens.
 * @type {(surface: Surface, seen: Float32Array, isVeil: boolean) => Float32Array}
 */
function shaded({levels, rows, columns, bar}, seen, isVeil) {
  const colours = new Float32Array(4 * levels.length);
  for (let k = 0; k < levels.length; k++) {
    const row = k % rows;
    const up = 3 * (row ? k - 1 : k), down = 3 * (row + 1 < rows ? k + 1 : k);
    // All the points of a pole coincide, so its neighbours give its direction.
    const ring = k - row + Math.max(1, Math.min(rows - 2, row));
    const left = 3 * ((ring + (columns - 1) * rows) % levels.length), right = 3 * ((ring + rows) % levels.length);
    const ux = seen[down] - seen[up], uy = seen[down + 1] - seen[up + 1], uz = seen[down + 2] - seen[up + 2];
    const vx = seen[right] - seen[left], vy = seen[right + 1] - seen[left + 1], vz = seen[right + 2] - seen[left + 2];
    const front = ux * vy - uy * vx;
    const facing = Math.abs(front) / (Math.sqrt((uy * vz - uz * vy) ** 2 + (uz * vx - ux * vz) ** 2 + front ** 2) || 1);
    const colour = tint(bar.palette, levels[k]);
    for (let c = 0; c < 3; c++) colours[4 * k + c] = colour[c] * (isVeil ? 0.85 + 0.15 * facing : 0.66 + 0.34 * facing);
    colours[4 * k + 3] = isVeil ? 170 - 85 * facing : 255;
  }
  return colours;
}

/** @type {(raster: Raster, surface: Surface, seen: Float32Array, isVeil: boolean, ratio: number) => void} */
export function paintSurface(raster, surface, seen, isVeil, ratio) {
  const {rows, columns} = surface;
  const colours = shaded(surface, seen, isVeil);
  const count = rows * columns;
  // A pattern over a perfect ground is open below.
  raster.hidesBacks = surface.isClosed;
  for (let k = 0; k < count; k++) {
    if ((k + 1) % rows === 0) continue;
    const next = (k + rows) % count;
    raster.triangle(seen, colours, k, k + 1, next + 1);
    raster.triangle(seen, colours, k, next + 1, next);
  }
  const every = Math.round(columns / 36);
  const pen = {opacity: Math.min(0.7, 0.7 * ratio * (isVeil ? 0.14 : 0.25)), slack: 4 * ratio};
  for (let k = 0; k < count; k++) {
    if (k % rows % every === 0) raster.hairline(seen, k, (k + rows) % count, MESH_COLOUR, pen);
    if (Math.floor(k / rows) % every === 0 && (k + 1) % rows) raster.hairline(seen, k, k + 1, MESH_COLOUR, pen);
  }
}

/**
 * Lit from the eye, but only a little, so that its colour still reads off the scale.
 * @type {(raster: Raster, sheet: Sheet, seen: Float32Array, palette: WireSet['sheetBar']['palette']) => void}
 */
function paintSheet(raster, {levels, columns}, seen, palette) {
  const colours = new Float32Array(4 * levels.length);
  for (let k = 0; k + columns + 1 < levels.length; k++) {
    if ((k + 1) % columns === 0) continue;
    const corners = [k, k + 1, k + columns + 1, k + columns];
    const [u, v] = [0, 1].map(first => [0, 1, 2].map(c => seen[3 * corners[first + 2] + c] - seen[3 * corners[first] + c]));
    const front = u[0] * v[1] - u[1] * v[0];
    const light = 0.72 + 0.28 * Math.abs(front) / (Math.hypot(u[1] * v[2] - u[2] * v[1], u[2] * v[0] - u[0] * v[2], front) || 1);
    corners.forEach(corner => colours.set([...tint(palette, levels[corner]).map(value => value * light), 255], 4 * corner));
    raster.triangle(seen, colours, corners[0], corners[1], corners[2]);
    raster.triangle(seen, colours, corners[0], corners[2], corners[3]);
  }
}

/** @type {(raster: Raster, wires: WireSet, project: (points: Float32Array) => Float32Array, lit: number[], ratio: number) => void} */
export function paintWires(raster, {points, starts, levels, bar, floor, isBuried, sheets, sheetBar}, project, lit, ratio) {
  const seen = project(points);
  const count = starts.length - 1;
  const width = ratio * (count > 1500 ? 1.1 : count > 150 ? 1.4 : count > 30 ? 2.2 : 3.6);
  /** @type {(wire: number, pen: Parameters<Raster['line']>[4], colour?: number[]) => void} */
  const paintWire = (wire, pen, colour) => {
    for (let p = starts[wire] + 1; p < starts[wire + 1]; p++) {
      raster.line(seen, p - 1, p, colour ?? tint(bar.palette, (levels[p - 1] + levels[p]) / 2), pen);
    }
  };
  const pen = {width, opacity: 1, slack: width};
  for (let wire = 0; isBuried && wire < count; wire++) {
    for (let p = starts[wire] + 1; p < starts[wire + 1]; p++) {
      const isBelow = (points[3 * p - 1] + points[3 * p + 2]) / 2 < Math.fround(floor ?? Infinity);
      if (isBelow) raster.line(seen, p - 1, p, SOIL_COLOUR, {width: width + 4 * ratio, opacity: 1, slack: Infinity});
    }
  }
  raster.forgetDepths();
  raster.hidesBacks = false;
  sheets.forEach(sheet => paintSheet(raster, sheet, project(sheet.points), sheetBar.palette));
  for (let wire = 0; wire < count; wire++) paintWire(wire, pen);
  // Over all others, so that a wire deep within a grid is found too.
  const onTop = {...pen, slack: Infinity};
  lit.forEach(wire => paintWire(wire, {...onTop, width: width + (lit.length > 100 ? 2 : 7) * ratio}, HALO_COLOUR));
  lit.forEach(wire => paintWire(wire, onTop));
}
