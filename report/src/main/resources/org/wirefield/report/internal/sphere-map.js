// The axial ratio over all directions, coloured by sense.
/** @import {Box, Option, SphereMap} from './types.js' */
import {axis, frame} from './frame.js';
import {brief, INK} from './style.js';

/** @type {(figure: SphereMap, box: Box) => Option} */
export function sphereMap(figure, box) {
  const edges = [1, 2, 3, 6, 12, 24];
  const right = ['#08306b', '#08519c', '#2f7fbc', '#6baed6', '#abd0e6', '#d9e8f5'];
  const left = ['#7f2704', '#b03903', '#e6550d', '#fd8d3c', '#fdbe85', '#fee3c8'];
  const names = (/** @type {string} */ sense) => edges.map((edge, i) => `${sense} ${i ? edges[i - 1] : 0}–${edge} dB`);
  const pieces = [
    ...names('R').map((label, i) => ({label, color: right[i]})),
    {label: 'over 24 dB', color: '#e4e4e4'},
    ...names('L').map((label, i) => ({label, color: left[i]})).reverse(),
  ].map((piece, value) => ({...piece, value}));
  const classOf = (/** @type {number} */ ratio) => {
    const band = edges.findIndex(edge => Math.abs(ratio) <= edge);
    return band < 0 ? edges.length : ratio > 0 ? band : 2 * edges.length - band;
  };
  const [rows, columns] = [figure.theta.length, figure.phi.length];
  const data = figure.values.flatMap((ratio, k) => (ratio === null ? [] :
    [[(Math.floor(k / rows) + columns / 2) % columns, k % rows, classOf(ratio), ratio]]));
  /** @type {(name: string, gap: number, values: number[], every: number) => Option} */
  const angles = (name, gap, values, every) => {
    /** @type {(index: number, value: number) => boolean} */
    const marked = (_, value) => value % every === 0;
    return {...axis(name, gap), type: 'category', data: values, splitLine: {show: false},
      axisLabel: {color: INK, interval: marked, formatter: (/** @type {string} */ value) => brief(value)},
      axisTick: {alignWithLabel: true, interval: marked}};
  };
  return {
    ...frame(figure, box, ({value}) => `θ = ${figure.theta[value[1]]}°, φ = ${brief(figure.phi[value[0]] - 180)}°\n`
      + `${brief(Math.abs(value[3]), 3)} dB`),
    grid: {left: 56, right: 118, top: 42, bottom: 56},
    xAxis: angles('φ (degrees)', 28, figure.phi.map(phi => phi - 180), 60),
    yAxis: {...angles('θ (degrees)', 36, figure.theta, 30), inverse: true},
    visualMap: {type: 'piecewise', dimension: 2, pieces, right: 4, top: 'middle', itemWidth: 16, itemHeight: 16,
      itemGap: 5, itemSymbol: 'rect', textStyle: {color: INK, fontSize: 11.5}},
    series: [{type: 'heatmap', data, progressive: 0}],
  };
}
