// A field in a plane, in classes of 1, 3, 10 and so on, with the wires drawn over it.
/** @import {Box, FieldMap, Option} from './types.js' */
import {axis, frame} from './frame.js';
import {brief, INK} from './style.js';

/** @type {(figure: FieldMap, box: Box) => Option} */
export function fieldMap(figure, box) {
  const limit = figure.limit;
  const step = (/** @type {number} */ n) => Number(`${n % 2 ? 3 : 1}e${Math.floor(n / 2)}`);
  // The few points that lie against a wire would take up the whole scale.
  const high = [...figure.values].sort((a, b) => b - a)[Math.floor(figure.values.length / 200)];
  const top = limit ? Math.round(2 * Math.log10(limit)) + 2 : Math.floor(2 * Math.log10(high || 1));
  const edges = Array.from({length: 7}, (_, i) => step(top - 6 + i));
  const colours = limit
    ? ['#eff5fb', '#d9e8f5', '#abd0e6', '#6baed6', '#2f7fbc', '#fdae6b', '#e6550d', '#a50f15']
    : ['#ffffd9', '#edf8b1', '#c7e9b4', '#7fcdbb', '#41b6c4', '#1d91c0', '#225ea8', '#253494'];
  const label = (/** @type {number} */ i) => (i === 0 ? `under ${brief(edges[0])}`
    : i === edges.length ? `over ${brief(edges[i - 1])}` : `${brief(edges[i - 1])}–${brief(edges[i])}`);
  const pieces = colours.map((color, value) => ({value, color, label: `${label(value)} ${figure.unit}`}));
  const side = figure.x.length;
  const data = figure.values.map((value, k) =>
    [k % side, Math.floor(k / side), edges.filter(edge => value > edge).length, value]);
  /** @type {(name: string, gap: number, values: number[], position: string) => Option} */
  const metres = (name, gap, values, position) => {
    const half = (values[1] - values[0]) / 2;
    const plain = axis(name, gap);
    return {...plain, position, min: values[0] - half, max: values[side - 1] + half, splitLine: {show: false},
      axisLabel: {...plain.axisLabel, showMinLabel: false, showMaxLabel: false}};
  };
  const cells = (/** @type {number[]} */ values) => ({type: 'category', data: values, show: false});
  const wires = figure.wires.flatMap(wire => [...wire.x.map((x, i) => [x, wire.y[i]]), [null, null]]);
  const size = box.height - 110;
  return {
    ...frame(figure, box, ({value}) =>
      `${brief(figure.x[value[0]], 3)} m, ${brief(figure.y[value[1]], 3)} m\n${brief(value[3], 3)} ${figure.unit}`),
    grid: {left: 60, top: 46, width: size, height: size},
    xAxis: [cells(figure.x), metres(figure.xLabel, 28, figure.x, 'bottom')],
    yAxis: [cells(figure.y), metres(figure.yLabel, 38, figure.y, 'left')],
    visualMap: {type: 'piecewise', seriesIndex: 0, dimension: 2, pieces, left: 68 + size, top: 'middle', inverse: true,
      itemWidth: 16, itemHeight: 16, itemGap: 5, itemSymbol: 'rect', textStyle: {color: INK, fontSize: 11.5}},
    series: [
      {type: 'heatmap', data, progressive: 0},
      {type: 'line', data: wires, xAxisIndex: 1, yAxisIndex: 1, silent: true, showSymbol: false, z: 5,
        lineStyle: {color: INK, width: 1.6}},
    ],
  };
}
