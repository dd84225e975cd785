// A slider and a number field for one value in the text.
/** @import {Editor} from './editor.js' */
/** @import {Knob} from './types.js' */
import {element, update} from './dom.js';
import {positionOf, travelOf, valueAt} from './travel.js';

export class KnobRow {
  #editor;
  #travel;
  #slider = element('input', {type: 'range'});
  #field = element('input', {type: 'number', step: 'any'});
  #name = element('span');
  #unit = element('span', {className: 'unit'});
  #isDragged = false;
  #isLost = false;

  /** Whether the last edit of the text was this row's, within the present drag. */
  #continues = false;
  #isWriting = false;

  /** @param {Knob} knob @param {Editor} editor */
  constructor(knob, editor) {
    this.knob = knob;
    this.#editor = editor;
    this.#travel = travelOf(knob);
    this.element = element('div', {className: 'knob'}, this.#name, this.#slider, this.#field, this.#unit);
    this.#slider.ariaLabel = this.#field.ariaLabel = this.#name.textContent = knob.name;
    this.#slider.oninput = () => this.#drag();
    this.#slider.onchange = this.#slider.onpointerup = this.#slider.onblur = () => this.#release();
    this.#field.onchange = () => this.#enter(this.#field.valueAsNumber);
    this.#field.onkeydown = event => this.#step(event);
    this.update(knob);
  }

  get isDragged() {
    return this.#isDragged;
  }

  /** @param {Knob} knob As the server found it in the present text. */
  update(knob) {
    if (knob.unit !== this.knob.unit) this.#travel = travelOf(knob);
    this.knob = knob;
    this.#isLost = false;
    this.settle();
    const unit = knob.unit.replace(/\s*\*\s*/g, '×').replaceAll('lambda', 'λ').replaceAll(' / ', '/');
    update(this.#unit, {textContent: unit, title: unit});
    update(this.#name, {title: knob.formula ? `${knob.name} = ${knob.formula}` : knob.name});
    this.#show();
  }

  /**
   * Keeps its place while other edits move the text. One that touches the value leaves it lost until the next update.
   * @param {import('./editor.js').Edit} edit
   */
  follow({start, removed, inserted}) {
    if (this.#isWriting) return;
    this.#continues = false;
    if (start + removed < this.knob.start) {
      this.knob = {...this.knob, start: this.knob.start + inserted - removed, end: this.knob.end + inserted - removed};
    } else if (start <= this.knob.end) {
      this.#isLost = true;
    }
  }

  /** No update is to come, so a row that is lost cannot be used. */
  settle() {
    [this.#slider, this.#field].forEach(input => update(input, {disabled: this.#isLost}));
  }

  #show() {
    const position = positionOf(this.#travel, this.knob.value);
    const isAtAnEnd = position <= this.#travel.min || position >= this.#travel.max;
    if (!this.#isDragged && isAtAnEnd) this.#travel = travelOf(this.knob);
    const {min, max, step} = this.#travel;
    if (!this.#isDragged) update(this.#slider, {min: `${min}`, max: `${max}`, step: `${step}`, valueAsNumber: position});
    const text = String(Number(this.knob.value.toPrecision(this.knob.formula || this.knob.offset ? 5 : 10)));
    // The user may be typing another value there.
    if (this.#field.defaultValue !== text) this.#field.defaultValue = this.#field.value = text;
    update(this.#slider, {ariaValueText: `${text} ${this.knob.unit}`});
  }

  #drag() {
    this.#isDragged = true;
    this.#write(valueAt(this.#travel, this.#slider.valueAsNumber));
  }

  #release() {
    this.#isDragged = this.#continues = false;
    this.#show();
  }

  /** @param {number} value */
  #enter(value) {
    if (Number.isFinite(value)) this.#write(value);
    this.#field.value = this.#field.defaultValue;
    this.#release();
  }

  /** @param {KeyboardEvent} event */
  #step(event) {
    const steps = {ArrowUp: 1, ArrowDown: -1}[event.key];
    if (!steps) return;
    event.preventDefault();
    const position = positionOf(this.#travel, this.knob.value) + steps * (event.shiftKey ? 10 : 1) * this.#travel.step;
    this.#enter(valueAt(this.#travel, Number(position.toPrecision(10))));
  }

  /** @param {number} value */
  #write(value) {
    if (this.#isLost) return;
    const {start, offset, before, after} = this.knob;
    const number = String(Number(offset ? (value - offset).toFixed(6) : value.toPrecision(10)));
    if (!this.#continues) this.#editor.reveal(start);
    this.#isWriting = true;
    this.#editor.replace(this.knob, before + number + after, this.#continues);
    this.#isWriting = false;
    this.#continues = true;
    const from = start + before.length;
    this.knob = {...this.knob, value, start: from, end: from + number.length, before: '', after: '', formula: ''};
    this.#show();
  }
}
