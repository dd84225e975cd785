// Levels in decibels over an angle.
/** @import {Box, Option, Polar} from './types.js' */
import {curve, frame, legendHeight} from './frame.js';
import {brief, FONT, GROUND, highest, INK, lowest, PALE_INK, RULE} from './style.js';

/** @type {(figure: Polar) => number[]} */
function levelRange(figure) {
  const top = 5 * Math.ceil((highest(figure.series.map(series => highest(series.y))) - 0.05) / 5);
  const least = lowest(figure.series.map(series => lowest(series.y)));
  return figure.range ?? [top - (least > top - 19 ? 20 : least > top - 29 ? 30 : 40), top];
}

/** @type {(cx: number, cy: number, r: number) => Option[]} Covers the grid's lower half, and draws the ground there. */
function groundUnder(cx, cy, r) {
  return [['#fff', r + 2], [GROUND, 14]].map(([fill, height]) =>
    ({type: 'rect', z: 2, silent: true, shape: {x: cx - r - 1, y: cy + 0.5, width: 2 * r + 2, height}, style: {fill}}));
}

/** @type {(figure: Polar, box: Box) => Option} */
export function polar(figure, box) {
  const [floor, top] = levelRange(figure);
  const upright = figure.angle !== 'φ';
  const above = box.isLive ? 6 : 34;
  const room = box.height - above - Math.max(8, legendHeight(figure, box) + 4);
  const named = box.isLive ? '' : `${figure.angle} = `;
  const isOverGround = upright && figure.ground;
  const margin = box.isLive ? 18 : 24;
  const r = Math.min(isOverGround ? room - 2 * margin : room / 2 - margin, box.width / 2 - (isOverGround && !box.isLive ? 44 : 34));
  const [cx, cy] = [box.width / 2, above + room / 2 + (isOverGround ? r / 2 : 0)];
  const degrees = (/** @type {number} */ angle) => isOverGround && angle > 90 && angle < 270 ? '' : `${angle ? '' : named}${brief(angle > 180 ? angle - 360 : angle)}°`;
  const splitLine = {lineStyle: {color: RULE, width: 0.7}};
  return {
    ...frame(figure, box, point =>
      `${point.seriesName}\n${figure.angle} = ${brief(point.value[2])}°: ${brief(point.value[3], 4)} ${figure.unit}`),
    polar: {center: [cx, cy], radius: r},
    angleAxis: {
      type: 'value', min: 0, max: 360, interval: 30, startAngle: upright ? 90 : 0, clockwise: upright,
      axisLine: {lineStyle: {color: INK}}, splitLine, axisTick: {show: !box.isLive},
      axisLabel: {color: INK, formatter: degrees, ...(box.isLive && {fontSize: 11, margin: 6})},
    },
    radiusAxis: {
      type: 'value', min: floor, max: top, interval: top - floor > 25 || box.width < 400 ? 10 : 5,
      axisLine: {show: false}, axisTick: {show: false}, splitLine,
      axisLabel: {color: PALE_INK, fontSize: 10.5, margin: 3, showMinLabel: false, showMaxLabel: false,
        formatter: (/** @type {number} */ level) => brief(level)},
    },
    graphic: [{
      type: 'text', left: box.isLive ? 6 : 22, top: box.isLive ? 4 : 42,
      style: {text: `Rim: ${brief(top)} ${figure.unit}`, fill: PALE_INK, font: `${box.isLive ? 11 : 12}px ${FONT}`},
    }, ...(isOverGround ? groundUnder(cx, cy, r) : [])],
    series: figure.series.map((one, _, all) => {
      const data = one.x.map((angle, i) => [Math.max(floor, one.y[i] ?? floor), ((angle % 360) + 360) % 360, angle, one.y[i]]);
      const last = one.x.length - 1;
      const closes = last > 2 && 360 - Math.abs(one.x[last] - one.x[0]) <= 1.5 * Math.abs(one.x[1] - one.x[0]);
      return {...curve(one, all, closes ? [...data, data[0]] : data, box), coordinateSystem: 'polar', clip: false};
    }),
  };
}
