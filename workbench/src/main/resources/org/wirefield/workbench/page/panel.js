// A panel that shows any one of the report's charts, with a mark at the frequency in view.
/** @import {Chart, Option} from '../report/types.js' */
import {chartOption} from '../report/charts.js';
import {CHARTS} from './answer.js';
import {element, setOptions} from './dom.js';
import {LayeredChart} from './layered-chart.js';
import {growsBy} from './layout.js';

export class Panel {
  #menu = element('select', {ariaLabel: 'Chart'});
  #note = element('span', {className: 'note'});
  #layers = new LayeredChart();
  #cursor = element('div', {hidden: true});
  #absent = element('p', {className: 'absent', hidden: true});
  #body = element('div', {className: 'body'}, this.#layers.element, this.#cursor, this.#absent);
  #box = {width: 300, height: 200, isLive: true};
  #chart = this.#layers.curves;
  #megahertz = NaN;

  /** @type {Option} What was drawn last. */
  #option = {};

  /** @type {Chart | undefined} */
  #figure;

  /**
   * @param {string} name Of its first chart.
   * @param {() => void} onChoice When another is chosen.
   * @param {(megahertz: number) => void} onFrequency When a point of the sweep is clicked.
   */
  constructor(name, onChoice, onFrequency) {
    setOptions(this.#menu, Object.entries(CHARTS).map(([value, {label}]) => [value, label]));
    Object.assign(this.#menu, {value: name, onchange: onChoice});
    const grow = element('button', {className: 'grow', ariaLabel: 'Enlarge the chart', ariaPressed: 'false'}, '⤢');
    this.element = element('section', {className: 'panel answer'}, element('div', {className: 'bar'}, this.#menu, this.#note, grow), this.#body);
    growsBy(grow, this.element);
    this.#body.onpointerdown = this.#body.onpointermove = event => {
      const megahertz = event.buttons === 1 ? this.#frequencyAt([event.offsetX, event.offsetY]) : undefined;
      if (megahertz !== undefined) onFrequency(megahertz);
    };
    new ResizeObserver(([{contentRect: {width, height}}]) => {
      Object.assign(this.#box, {width: Math.floor(width), height: Math.floor(height)});
      this.#layers.resize(this.#box);
      this.show(this.#figure, this.#absent.textContent);
    }).observe(this.#body);
  }

  get name() {
    return this.#menu.value;
  }

  /** @param {Chart | undefined} figure @param {string} whyNone */
  show(figure, whyNone) {
    this.#figure = figure;
    this.element.dataset.chart = this.name;
    Object.assign(this.#layers.element, {hidden: !figure, ariaLabel: figure?.title ?? ''});
    Object.assign(this.#absent, {hidden: Boolean(figure), textContent: whyNone});
    this.#note.textContent = figure?.kind === 'polar' ? figure.title.replace(`${CHARTS[this.name].label}, `, '').replace(/:.*/, '') : '';
    if (figure) this.#layers.draw(this.#option = chartOption(figure, this.#box));
    this.mark(this.#megahertz);
  }

  /** @param {number} megahertz */
  mark(megahertz) {
    this.#megahertz = megahertz;
    const figure = this.#figure;
    this.#cursor.hidden = true;
    if (!figure || CHARTS[this.name].part === 'view' || Number.isNaN(megahertz)) return;
    const i = figure.kind === 'smith' ? figure.sweep?.x.indexOf(megahertz) ?? -1 : -1;
    if (figure.kind === 'smith' && i >= 0) {
      const [x, y] = this.#chart.convertToPixel('grid', [figure.series[0].x[i], figure.series[0].y[i] ?? 0]);
      this.#place('ring', `left: ${x}px; top: ${y}px`);
    } else if (figure.kind === 'plot') {
      const {top, bottom} = /** @type {{top: number, bottom: number}} */ (this.#option.grid);
      this.#place('line', `left: ${this.#chart.convertToPixel({xAxisIndex: 0}, megahertz)}px; top: ${top}px; bottom: ${bottom}px`);
    }
  }

  /** @param {string} shape @param {string} style */
  #place(shape, style) {
    Object.assign(this.#cursor, {hidden: false, className: `cursor ${shape}`}).style.cssText = style;
  }

  /** @param {number[]} pixel */
  #frequencyAt(pixel) {
    const figure = this.#figure;
    if (!figure || CHARTS[this.name].part === 'view' || !this.#chart.containPixel('grid', pixel)) return undefined;
    const [x, y] = this.#chart.convertFromPixel('grid', pixel);
    if (figure.kind !== 'smith') return x;
    const {x: re, y: im} = figure.series[0];
    const distances = re.map((_, i) => Math.hypot(re[i] - x, (im[i] ?? Infinity) - y));
    return figure.sweep?.x[distances.reduce((best, distance, i) => (distance < distances[best] ? i : best), 0)];
  }
}
