// Reflection coefficients on a Smith chart.
/** @import {Box, Option, Smith} from './types.js' */
import {curve, frame, legendHeight} from './frame.js';
import {brief, INK, PALE_INK, RULE} from './style.js';

const SMITH_STEPS = [0.2, 0.5, 1, 2, 5];

/** @type {(r: number, x: number) => number[]} */
const reflect = (r, x) => [(r * r + x * x - 1) / ((r + 1) ** 2 + x * x), 2 * x / ((r + 1) ** 2 + x * x)];

/**
 * The circles of resistance and reactance. One series holds them all, with a gap after each.
 * @type {(points: number) => Option[]}
 */
function smithGrid(points) {
  /** @type {(from: number, point: (t: number) => number[]) => (number | null)[][]} */
  const along = (from, point) =>
    [...Array.from({length: points + 1}, (_, i) => point(Math.tan(from + (1.5707 - from) * i / points))), [null, null]];
  /** @type {(data: (number | null)[][], color: string) => Option} */
  const rule = (data, color) => ({type: 'line', data, silent: true, showSymbol: false, z: 1, lineStyle: {color, width: 0.9}});
  /** @type {(value: number[], text: string, position: string) => Option} */
  const label = (value, text, position) =>
    ({value, label: {show: true, position, distance: 3, fontSize: 10.5, color: PALE_INK, formatter: () => text}});
  return [
    rule([
      ...SMITH_STEPS.flatMap(r => along(-1.5707, x => reflect(r, x * (1 + r)))),
      ...[0, ...SMITH_STEPS, ...SMITH_STEPS.map(x => -x)].flatMap(x => along(0, r => reflect(r * (1 + Math.abs(x)), x))),
    ], RULE),
    rule(along(-1.5707, x => reflect(0, x)), INK),
    {type: 'scatter', silent: true, symbolSize: 0.01, data: [
      ...SMITH_STEPS.map(r => label(reflect(r, 0), brief(r), 'top')),
      ...SMITH_STEPS.flatMap(x => [1, -1].map(sign =>
        label(reflect(0, sign * x).map(v => 1.09 * v), `${sign > 0 ? '+' : '−'}j${x}`, 'inside'))),
    ]},
  ];
}

const SMITH_GRID = smithGrid(120);

/** @type {(figure: Smith, box: Box) => Option} */
export function smith(figure, box) {
  const loci = figure.series.flatMap((one, _, all) => {
    const data = one.x.map((re, i) => [re, one.y[i]]);
    const start = {...curve(one, all, [data[0]], box), symbolSize: box.isLive ? 7 : 9};
    return data.length > 1 ? [curve(one, all, data, box), start] : [start];
  });
  const top = box.isLive ? 2 : 34;
  const room = box.height - top - (box.isLive ? 4 : 10) - legendHeight(figure, box);
  const side = Math.min(room, box.width - 16);
  const hidden = {show: false, min: -1.12, max: 1.12};
  return {
    ...frame(figure, box, point =>
      `${point.seriesName}\n${figure.labels[point.dataIndex]}: |Γ| = ${brief(Math.hypot(...point.value), 3)}`),
    ...(box.isLive && {tooltip: {show: false}}),
    grid: {left: (box.width - side) / 2, top: top + (room - side) / 2, width: side, height: side},
    xAxis: hidden, yAxis: hidden, series: [...SMITH_GRID, ...loci],
  };
}
