// Paints the series of an ECharts option on a plain canvas, as ECharts would.
/** @import {Box} from '../report/types.js' */

/** @typedef {{min: number, max: number, type?: string}} Axis */

/**
 * @typedef {object} Curve
 * @property {'line' | 'scatter'} type
 * @property {(number | null)[][]} data
 * @property {string} color
 * @property {number} [z]
 * @property {number} symbolSize
 * @property {{opacity: number}} itemStyle
 * @property {{width: number, type: number[] | 'solid'}} lineStyle
 * @property {{itemStyle: {color: string, opacity: number}, data: {xAxis: number}[][]}} [markArea]
 * @property {{lineStyle: {color: string}, data: {xAxis: number}[]}} [markLine]
 */

/**
 * The parts of an option that place its series. It has either `polar` or `grid`.
 * @typedef {object} Drawing
 * @property {Curve[]} series
 * @property {{center: number[], radius: number}} [polar]
 * @property {Axis} radiusAxis
 * @property {{startAngle: number, clockwise: boolean}} angleAxis
 * @property {{left: number, top: number, right?: number, bottom?: number, width?: number, height?: number}} grid
 * @property {Axis} xAxis
 * @property {Axis} yAxis
 */

/** @typedef {{left: number, top: number, width: number, height: number, pixelOf: (a: number, b: number) => number[]}} Projection */

/** @type {(axis: Axis, value: number) => number} From 0 at its one end to 1 at the other. */
const shareOf = ({min, max, type}, value) => (type === 'log' ? Math.log(value / min) / Math.log(max / min) : (value - min) / (max - min));

/** @type {(drawing: Drawing, box: Box) => Projection} */
export function projectionOf({polar, radiusAxis, angleAxis, grid, xAxis, yAxis}, box) {
  if (polar) {
    return {left: 0, top: 0, width: box.width, height: box.height, pixelOf(level, degrees) {
      const radius = polar.radius * shareOf(radiusAxis, level);
      const angle = (angleAxis.startAngle + (angleAxis.clockwise ? -degrees : degrees)) * Math.PI / 180;
      return [polar.center[0] + radius * Math.cos(angle), polar.center[1] - radius * Math.sin(angle)];
    }};
  }
  const {left, top, right = 0, bottom = 0, width = box.width - left - right, height = box.height - top - bottom} = grid;
  return {left, top, width, height, pixelOf: (x, y) => [left + width * shareOf(xAxis, x), top + height * (1 - shareOf(yAxis, y))]};
}

/** @type {(pen: CanvasRenderingContext2D, curve: Curve, projection: Projection) => void} */
function paintMarks(pen, {markArea, markLine}, {top, height, pixelOf}) {
  Object.assign(pen, {fillStyle: markArea?.itemStyle.color, globalAlpha: markArea?.itemStyle.opacity});
  for (const ends of markArea?.data ?? []) {
    const [from, to] = ends.map(({xAxis}) => pixelOf(xAxis, 1)[0]);
    pen.fillRect(from, top, to - from, height);
  }
  Object.assign(pen, {strokeStyle: markLine?.lineStyle.color, globalAlpha: 1, lineWidth: 1}).setLineDash([1, 1]);
  for (const {xAxis} of markLine?.data ?? []) {
    const x = Math.floor(pixelOf(xAxis, 1)[0]) + 0.5;
    pen.moveTo(x, top);
    pen.lineTo(x, top + height);
  }
  pen.stroke();
}

/** @type {(pen: CanvasRenderingContext2D, curve: Curve, projection: Projection) => void} */
function paintDots(pen, {data, color, symbolSize, itemStyle}, {pixelOf}) {
  for (const [a, b] of data) {
    if (a === null || b === null) continue;
    const [x, y] = pixelOf(a, b);
    pen.moveTo(x, y);
    pen.arc(x, y, symbolSize / 2, 0, 2 * Math.PI);
  }
  Object.assign(pen, {fillStyle: color, globalAlpha: itemStyle.opacity}).fill();
}

/** @type {(pen: CanvasRenderingContext2D, curve: Curve, projection: Projection) => void} A missing value leaves a gap. */
function paintLine(pen, {data, color, lineStyle}, {pixelOf}) {
  let isJoined = false;
  for (const [a, b] of data) {
    const [x, y] = a === null || b === null ? [NaN, NaN] : pixelOf(a, b);
    if (isJoined) pen.lineTo(x, y);
    else pen.moveTo(x, y);
    isJoined = Number.isFinite(x + y);
  }
  pen.setLineDash(lineStyle.type === 'solid' ? [] : lineStyle.type);
  Object.assign(pen, {strokeStyle: color, globalAlpha: 1, lineWidth: lineStyle.width, lineJoin: 'bevel'}).stroke();
}

/** @type {(canvas: HTMLCanvasElement, drawing: Drawing, box: Box) => void} */
export function paintCurves(canvas, drawing, box) {
  const pen = /** @type {CanvasRenderingContext2D} */ (canvas.getContext('2d'));
  const projection = projectionOf(drawing, box);
  pen.reset();
  pen.scale(canvas.width / box.width, canvas.width / box.width);
  pen.rect(projection.left - 1, projection.top - 1, projection.width + 2, projection.height + 2);
  pen.clip();
  for (const curve of [...drawing.series].sort((a, b) => (a.z ?? 0) - (b.z ?? 0))) {
    pen.beginPath();
    (curve.markArea ? paintMarks : curve.type === 'scatter' ? paintDots : paintLine)(pen, curve, projection);
  }
}
