// A panel that shows any one of the report's charts, with a mark at the frequency in view.
/** @import {Chart} from '../report/types.js' */
import {chartOption} from '../report/charts.js';
import {CHARTS} from './answer.js';
import {element, setOptions, update} from './dom.js';
import {LayeredChart} from './layered-chart.js';
import {growsBy} from './layout.js';

export class Panel {
  #menu = element('select', {ariaLabel: 'Chart'});
  #note = element('span', {className: 'note'});
  #layers = new LayeredChart();
  #cursor = element('div', {hidden: true});
  #absent = element('p', {className: 'absent', hidden: true});
  #body = element('div', {className: 'body'}, this.#layers.element, this.#cursor, this.#absent);
  #box = {width: 0, height: 0, isLive: true};
  #megahertz = NaN;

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
      const megahertz = event.buttons === 1 ? this.#frequencyAt(event.offsetX, event.offsetY) : undefined;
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

  /** A panel that is not displayed costs no drawing. */
  get #hasRoom() {
    return this.#box.width > 0 && this.#box.height > 0;
  }

  /** @param {Chart | undefined} figure @param {string} whyNone */
  show(figure, whyNone) {
    this.#figure = figure;
    update(this.element.dataset, {chart: this.name});
    update(this.#layers.element, {hidden: !figure, ariaLabel: figure?.title ?? ''});
    update(this.#absent, {hidden: Boolean(figure), textContent: whyNone});
    const plane = figure?.kind === 'polar' ? figure.title.replace(`${CHARTS[this.name].label}, `, '').replace(/:.*/, '') : '';
    update(this.#note, {textContent: plane});
    if (figure && this.#hasRoom) this.#layers.draw(chartOption(figure, this.#box));
    this.mark(this.#megahertz);
  }

  /** @param {number} megahertz */
  mark(megahertz) {
    this.#megahertz = megahertz;
    const figure = this.#figure;
    if (!figure || !this.#hasRoom || CHARTS[this.name].part === 'view' || Number.isNaN(megahertz)) return this.#place('', '');
    const {top, height, pixelOf} = this.#layers.projection;
    const i = figure.kind === 'smith' ? figure.sweep?.x.indexOf(megahertz) ?? -1 : -1;
    if (figure.kind === 'smith' && i >= 0) {
      const [x, y] = pixelOf(figure.series[0].x[i], figure.series[0].y[i] ?? 0);
      this.#place('ring', `left: ${x}px; top: ${y}px`);
    } else if (figure.kind === 'plot') {
      this.#place('line', `left: ${pixelOf(megahertz, 1)[0]}px; top: ${top}px; height: ${height}px`);
    } else {
      this.#place('', '');
    }
  }

  /** @param {string} shape Empty for none. @param {string} style */
  #place(shape, style) {
    update(this.#cursor, {hidden: !shape, className: `cursor ${shape}`});
    if (this.#cursor.getAttribute('style') !== style) this.#cursor.setAttribute('style', style);
  }

  /** The frequency of the sweep's point that is nearest to a pixel. @param {number} x @param {number} y */
  #frequencyAt(x, y) {
    const figure = this.#figure;
    if (!figure || !('series' in figure) || CHARTS[this.name].part === 'view') return undefined;
    const {left, top, width, height, pixelOf} = this.#layers.projection;
    if (x < left || x > left + width || y < top || y > top + height) return undefined;
    const [own] = figure.series;
    const distances = own.x.map((abscissa, i) => {
      const pixel = pixelOf(abscissa, own.y[i] ?? Infinity);
      return Math.hypot(pixel[0] - x, figure.kind === 'smith' ? pixel[1] - y : 0);
    });
    const nearest = distances.reduce((best, distance, i) => (distance < distances[best] ? i : best), 0);
    return figure.kind === 'smith' ? figure.sweep?.x[nearest] : own.x[nearest];
  }
}
