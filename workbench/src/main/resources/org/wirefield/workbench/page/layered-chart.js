// Draws one ECharts option as two charts, the curves over their axes. ECharts lays out and paints everything anew on each
// change, and the axes, which seldom change, take most of that time.
/** @import {Box, Option} from '../report/types.js' */
import {element} from './dom.js';

const AXES = ['xAxis', 'yAxis', 'angleAxis', 'radiusAxis'];

/** @param {Option} series Is part of the frame, as a Smith chart's circles are. */
const isRule = series => Boolean(series.silent) && !series.markArea;

export class LayeredChart {
  #holders = [element('div', {className: 'frame'}), element('div', {className: 'chart'})];
  element = element('div', {className: 'layers', role: 'img'}, ...this.#holders);
  #frame = echarts.init(this.#holders[0], undefined, {width: 1, height: 1});

  /** Has the coordinates, the legend and the tooltip. */
  curves = echarts.init(this.#holders[1], undefined, {width: 1, height: 1});

  /** What each chart was last given, but for the data. */
  #shapes = {frame: '', curves: ''};

  /** @param {Box} box */
  resize({width, height}) {
    [this.#frame, this.curves].forEach(chart => chart.resize({width, height}));
  }

  /** @param {Option} option Whose axes have fixed ends, so that both charts agree on them. */
  draw({series, legend, tooltip, graphic, ...shared}) {
    const all = /** @type {Option[]} */ (series);
    const own = all.filter(one => !isRule(one));
    const frame = JSON.stringify([shared, graphic]);
    const curves = frame + JSON.stringify([legend, own.map(one => ({...one, data: 0, markArea: 0, markLine: 0}))]);
    if (frame !== this.#shapes.frame) this.#frame.setOption({...shared, graphic, series: all.filter(isRule)}, true);
    if (curves === this.#shapes.curves) {
      this.curves.setOption({series: own});
    } else {
      const hidden = AXES.filter(axis => axis in shared).map(axis => [axis, Object.assign({}, shared[axis], {show: false})]);
      this.curves.setOption({...shared, ...Object.fromEntries(hidden), backgroundColor: 'transparent', legend, tooltip, series: own}, true);
    }
    this.#shapes = {frame, curves};
  }
}
