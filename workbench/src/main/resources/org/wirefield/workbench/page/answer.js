// The figures of one model, as far as they have arrived. Each part is marked with the change that it answers.
/** @import {Chart} from '../report/types.js' */
/** @import {Message, Model, Pattern, Ports, View} from './types.js' */
import {ask} from './server.js';

/** @typedef {'ports' | 'view' | 'pattern'} Part */

/** @type {Record<string, {label: string, part: Part}>} */
export const CHARTS = {
  azimuth: {label: 'Azimuth', part: 'view'},
  elevation: {label: 'Elevation', part: 'view'},
  swr: {label: 'SWR', part: 'ports'},
  impedance: {label: 'Impedance', part: 'ports'},
  smith: {label: 'Smith chart', part: 'ports'},
  gain: {label: 'Gain', part: 'pattern'},
  back: {label: 'Front to back', part: 'pattern'},
  polarization: {label: 'Polarization', part: 'view'},
  current: {label: 'Current', part: 'view'},
};

export class Answer {
  /** @type {Model | undefined} */
  model;

  /** @type {Ports | undefined} */
  ports;

  /** @type {View | undefined} */
  view;

  /** @type {Pattern | undefined} */
  pattern;

  /** @type {Record<Part, number>} */
  sequences = {ports: -1, view: -1, pattern: -1};

  /** Where the server keeps the solution. */
  desk = '';

  #isViewing = false;

  /** @type {(message: Message, sequence: number) => Part | undefined} Returns the part that it was. */
  take(message, sequence) {
    if (message.type === 'model') this.model = message;
    if (message.type !== 'ports' && message.type !== 'view' && message.type !== 'pattern') return undefined;
    Object.assign(this, {[message.type]: message});
    this.sequences[message.type] = sequence;
    return message.type;
  }

  /** @type {(name: string) => Chart | undefined} */
  chart(name) {
    return this[CHARTS[name].part]?.figures[name];
  }

  /**
   * The sweep's point nearest to a frequency.
   * @param {number} megahertz
   */
  nearest(megahertz) {
    return (this.ports?.x ?? [megahertz]).reduce((a, b) => (Math.abs(b - megahertz) < Math.abs(a - megahertz) ? b : a));
  }

  /**
   * Fetches views, one at a time, until it has the one that is wanted by then.
   * @param {() => number | undefined} wanted In MHz.
   * @param {() => void} onView
   * @returns {Promise<boolean>} False if the server no longer has the solution.
   */
  async follow(wanted, onView) {
    if (this.#isViewing) return true;
    this.#isViewing = true;
    try {
      for (let asked, next = wanted(); next !== undefined && next !== asked; next = wanted()) {
        asked = next;
        if (!this.view || this.nearest(asked) === this.view.x) break;
        const message = await ask('view', {desk: this.desk, frequency: this.nearest(asked)});
        if (message.type !== 'view') return message.type !== 'done';
        if (message.sequence >= this.sequences.view && this.take(message, message.sequence)) onView();
      }
      return true;
    } finally {
      this.#isViewing = false;
    }
  }

  copy() {
    return Object.assign(new Answer(), this, {sequences: {...this.sequences}});
  }
}
