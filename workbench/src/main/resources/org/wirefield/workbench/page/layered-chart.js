// Draws one of the report's ECharts options quickly enough to follow a slider. ECharts lays out and paints everything anew on
// each change, which takes longer than a solve. So it gets the axes and the legend, which seldom change, and the curves go
// on a canvas above. Under the pointer it gets the curves too, for its tooltip.
/** @import {Box, Option} from '../report/types.js' */
/** @import {Drawing} from './curves.js' */
import {paintCurves, projectionOf} from './curves.js';
import {element} from './dom.js';

/** @param {Option} series Is part of the frame, as a Smith chart's circles are. */
const isRule = series => Boolean(series.silent) && !series.markArea;

/** @param {Option} series */
const emptied = series => ({...series, data: [], markArea: undefined, markLine: undefined});

export class LayeredChart {
  #holder = element('div', {className: 'chart'});
  #canvas = element('canvas', {className: 'curves'});
  element = element('div', {className: 'layers', role: 'img'}, this.#holder, this.#canvas);
  #chart = echarts.init(this.#holder, undefined, {width: 1, height: 1});
  #box = {width: 1, height: 1};
  #isPointedAt = false;

  /** @type {Option | undefined} */
  #option;

  /** @type {Record<string, boolean>} False for each curve that a click on the legend has hidden. */
  #selected = {};

  /** What ECharts shows, if that is only a frame. */
  #frame = '';

  constructor() {
    this.#chart.on('legendselectchanged', event => {
      this.#selected = /** @type {{selected: Record<string, boolean>}} */ (event).selected;
    });
    this.element.onpointerenter = this.element.onpointerleave = event => {
      this.#isPointedAt = event.type === 'pointerenter';
      if (this.#option) this.draw(this.#option);
    };
  }

  /** @param {Box} box */
  resize({width, height}) {
    this.#box = {width, height};
    this.#chart.resize(this.#box);
    Object.assign(this.#canvas, {width: Math.round(devicePixelRatio * width), height: Math.round(devicePixelRatio * height)});
    this.#canvas.style.width = `${width}px`;
  }

  /** @param {Option} option Whose axes have fixed ends, so that the frame does not depend on the curves. */
  draw(option) {
    this.#option = option;
    const series = /** @type {Option[]} */ (option.series);
    const own = series.filter(one => !isRule(one));
    const legend = option.legend && {...option.legend, selected: this.#selected};
    const frame = this.#isPointedAt ? '' : JSON.stringify({...option, series: own.map(emptied)});
    if (!frame || frame !== this.#frame) {
      this.#chart.setOption({...option, legend, series: series.map(one => (!frame || isRule(one) ? one : emptied(one)))}, true);
    }
    this.#frame = frame;
    const shown = frame ? own.filter(one => !legend || this.#selected[String(one.name)] !== false) : [];
    paintCurves(this.#canvas, /** @type {Drawing} */ ({...option, series: shown}), this.#box);
  }

  /** Between the coordinates of what was drawn last and its pixels. */
  get projection() {
    return projectionOf(/** @type {Drawing} */ (this.#option), this.#box);
  }
}
