// The parts of an ECharts option that every chart has: title, legend, tooltip, axes and curves.
/** @import {Box, Chart, Hovered, Option, Series} from './types.js' */
import {brief, COLOURS, FONT, INK, RULE} from './style.js';

/** @param {Box} box */
const longestName = box => (box.isLive ? 28 : 42);

/** @type {(figure: Chart, box: Box) => string[]} */
function legendNames(figure, box) {
  const names = 'series' in figure ? [...new Set(figure.series.map(series => series.name))] : [];
  return names.length > 1 || (figure.kind === 'smith' && !box.isLive) ? names : [];
}

/** @type {(figure: Chart, box: Box, describe: (point: Hovered) => string) => Option} */
export function frame(figure, box, describe) {
  const names = legendNames(figure, box);
  const most = longestName(box);
  return {
    animation: false,
    backgroundColor: '#fff',
    color: COLOURS,
    textStyle: {fontFamily: FONT, color: INK},
    title: box.isLive ? undefined : {
      text: figure.title, left: 'center', top: 6,
      textStyle: {fontSize: 14, color: INK, width: box.width - 90, overflow: 'truncate'},
    },
    legend: names.length === 0 ? undefined : {
      data: names, itemHeight: 8,
      ...(box.isLive ? {bottom: 2, itemWidth: 14, itemGap: 6, padding: 2} : {bottom: 4, itemWidth: 22}),
      textStyle: {fontSize: box.isLive ? 11 : 12, color: INK},
      formatter: (/** @type {string} */ name) => (name.length > most ? name.slice(0, most - 1) + '…' : name),
    },
    // Rich text is drawn, never parsed as HTML, so names stay text.
    tooltip: {
      renderMode: 'richText', confine: true, trigger: box.isLive ? 'axis' : 'item',
      ...(box.isLive && {textStyle: {fontSize: 11}, padding: 5}),
      formatter: (/** @type {Hovered | Hovered[]} */ points) => [points].flat().map(describe).join('\n'),
    },
  };
}

/**
 * The height that the legend takes, from an estimate of how it wraps.
 * @type {(figure: Chart, box: Box) => number}
 */
export function legendHeight(figure, box) {
  const [key, letter, row] = box.isLive ? [25, 5.3, 17] : [38, 6.1, 22];
  let rows = 0;
  let used = Infinity;
  for (const name of legendNames(figure, box)) {
    const width = key + letter * Math.min(longestName(box), name.length);
    if (used + width > box.width) [rows, used] = [rows + 1, 0];
    used += width;
  }
  return row * rows;
}

/** @type {(series: Series, all: Series[], data: (number | null)[][], box: Box) => Option} */
export function curve(series, all, data, box) {
  const own = all.filter(other => !other.isBehind);
  const isLoneDash = own.filter(other => other.style === 'dashed').length === 1;
  const dashed = series.style === 'dashed';
  const colour = series.colour ?? (dashed && isLoneDash ? INK : COLOURS[all.indexOf(series) % COLOURS.length]);
  // A curve that others may cover is drawn wider.
  const wide = series.isBehind || (series.name === 'Total' && own.length > 2) ? 4 : isLoneDash ? 2.8 : 2;
  const drawn = {name: series.name, data, color: colour, z: series.isBehind ? 2 : dashed ? 4 : 3};
  if (series.style === 'bars') return {...drawn, type: 'bar', barGap: '8%', barMaxWidth: 46};
  if (series.style === 'points' || data.length === 1) {
    return {...drawn, type: 'scatter', symbolSize: data.length > (box.isLive ? 20 : 150) ? 3.5 : 6, itemStyle: {opacity: 0.85}};
  }
  return {
    ...drawn, type: 'line', symbol: 'circle', symbolSize: 7, itemStyle: {opacity: 0}, emphasis: {itemStyle: {opacity: 1}},
    // The invisible symbols serve the pointer, and take longer to draw than all else.
    showSymbol: !box.isLive && data.length <= 400,
    lineStyle: {width: dashed && !series.isBehind ? 1.4 : wide, type: dashed ? [4, 4] : 'solid'},
  };
}

/** @param {string} name @param {number} gap */
export function axis(name, gap) {
  return {
    type: 'value', name, nameLocation: 'middle', nameGap: gap, scale: true,
    nameTextStyle: {color: INK, fontSize: 12.5},
    axisLine: {show: true, onZero: false, lineStyle: {color: INK}}, axisTick: {show: true},
    axisLabel: {color: INK, hideOverlap: true, formatter: (/** @type {number} */ value) => brief(value, 9)},
    splitLine: {lineStyle: {color: RULE, width: 0.7}},
  };
}
