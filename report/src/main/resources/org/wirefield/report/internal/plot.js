// Curves or bars over a horizontal axis.
/** @import {Box, Hovered, Option, Plot} from './types.js' */
import {axis, curve, frame, legendHeight} from './frame.js';
import {brief, COLOURS, finite, highest, INK, lowest, roundDown} from './style.js';

/**
 * An abscissa that ends with its data, without labels at odd ends.
 * @type {(figure: Plot, box: Box) => Option}
 */
function abscissa(figure, box) {
  const x = {...axis(figure.xLabel, box.isLive ? 23 : 28), ...(box.isLive && {splitNumber: Math.round(box.width / 62)})};
  if (figure.categories) {
    return {...x, type: 'category', data: figure.categories,
      axisLabel: {color: INK, interval: 0, rotate: figure.categories.join('').length > 55 ? 35 : 0}};
  }
  const all = figure.series.flatMap(series => series.x);
  const [min, max] = [lowest(all), highest(all)];
  if (figure.xLabel.includes('degrees') && max - min >= 345 && max - min <= 360 && min % 45 === 0) {
    return {...x, min, max: min + 360, interval: 45};
  }
  const onlyLines = figure.series.every(series => series.style === 'line' || series.style === 'dashed');
  if (!box.isLive && !(max > min && onlyLines)) return x;
  const round = (/** @type {number} */ value) => Number(value.toPrecision(box.isLive ? 3 : 4)) === value;
  return {...x, min, max, axisLabel: {...x.axisLabel, showMinLabel: round(min) ? null : false,
    showMaxLabel: round(max) ? null : false}};
}

/**
 * ECharts cannot space ticks among very small numbers, such as farads, so their power of ten moves into the label.
 * @type {(figure: Plot, key: 'x' | 'y') => Plot}
 */
function scaled(figure, key) {
  const size = highest(figure.series.flatMap(series => finite(series[key])).map(Math.abs));
  if (!(size > 0 && size < 1e-4) || figure.logarithmic || (key === 'y' && (figure.range || 'limit' in figure))) return figure;
  const power = 3 * Math.floor(Math.log10(size) / 3);
  return {
    ...figure, [`${key}Label`]: `${figure[`${key}Label`]} (× 1e${power})`,
    series: figure.series.map(series => ({...series, [key]: series[key].map(value => value && value / 10 ** power)})),
  };
}

/**
 * Shaded stretches and upright marks, as a series without points.
 * @type {(figure: Plot, box: Box) => Option}
 */
function annotations({shaded = [], marks = {x: [], labels: []}}, box) {
  return {
    type: 'line', silent: true, data: [],
    markArea: {silent: true, itemStyle: {color: COLOURS[2], opacity: 0.14}, data: shaded.map(({x}) => x.map(xAxis => ({xAxis})))},
    markLine: {
      silent: true, symbol: 'none', precision: 9, lineStyle: {color: INK, type: 'dotted'},
      data: marks.x.map((xAxis, i) => ({xAxis, label: {show: !box.isLive, position: 'insideEndTop', color: INK, formatter: () => marks.labels[i]}})),
    },
  };
}

/**
 * A labelled level. Its one hidden point stretches the axis to it.
 * @type {(figure: Plot) => Option}
 */
function limitLine({series, limit, limitLabel}) {
  return {type: 'line', silent: true, showSymbol: false, data: [[series[0].x[0], limit]], markLine: {
    silent: true, symbol: 'none', data: [{yAxis: limit}], precision: 9, lineStyle: {color: INK, type: 'dotted'},
    label: {position: 'insideEndTop', color: INK, formatter: () => limitLabel},
  }};
}

/**
 * Round ends for a live plot's ordinate, which then stays still while its curves move a little.
 * @type {(figure: Plot) => {min: number, max: number, interval?: number}}
 */
function roundEnds({series, logarithmic}) {
  const values = series.flatMap(one => finite(one.y));
  const [least, most] = values.length ? [lowest(values), highest(values)] : [1, 1];
  if (logarithmic) return {min: 10 ** Math.floor(Math.log10(least)), max: 10 ** Math.floor(Math.log10(most) + 1)};
  const interval = roundDown(Math.max(most - least, 0.02 * Math.abs(most), 1e-9) / 2.5);
  return {min: interval * Math.floor(least / interval), max: interval * Math.floor(most / interval + 1), interval};
}

/** @type {(given: Plot, box: Box) => Option} */
export function plot(given, box) {
  const figure = scaled(scaled(given, 'x'), 'y');
  const [min, max] = figure.range ?? [];
  const isPhase = max - min === 360;
  const series = figure.series.map((one, _, all) => {
    const data = one.y.map((value, i) => [figure.categories ? i : one.x[i], value]);
    // A phase that wraps round is not joined across the jump.
    const joined = isPhase ? data.flatMap((point, i) =>
      (i && Math.abs(Number(point[1]) - Number(data[i - 1][1])) > 270 ? [[point[0], null], point] : [point])) : data;
    return curve(one, all, joined, box);
  });
  if ('limit' in figure) series.push(limitLine(figure));
  if (figure.shaded) series.push(annotations(figure, box));
  const place = (/** @type {Hovered} */ point) => (figure.categories ? point.name : brief(point.value[0], box.isLive ? 6 : 9));
  const [left, right, top, bottom] = box.isLive ? [54, 14, 10, 42] : [66, 26, 42, 56];
  return {
    ...frame(figure, box, point => `${point.seriesName}\n${place(point)}: ${brief(point.value[1])}`),
    grid: {left, right, top, bottom: bottom + legendHeight(figure, box)},
    xAxis: abscissa(figure, box),
    yAxis: {
      ...axis(figure.yLabel, box.isLive ? 38 : 46), scale: !figure.series.some(one => one.style === 'bars'),
      type: figure.logarithmic ? 'log' : 'value', min, max, ...(isPhase && {interval: 90}),
      ...(box.isLive && !figure.range && roundEnds(figure)),
    },
    series,
  };
}
