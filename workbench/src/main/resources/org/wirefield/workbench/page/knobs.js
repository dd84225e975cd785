// The sliders under the editor, and the menu of grounds.
/** @import {Editor} from './editor.js' */
/** @import {GroundMenu, Knob, Model} from './types.js' */
import {byId, select, setOptions, update} from './dom.js';
import {KnobRow} from './knob-row.js';

/** @type {Record<string, string>} */
const GROUND_NAMES = {none: 'free space', perfect: 'perfect ground', 'sea-water': 'sea water', 'fresh-water': 'fresh water', 'dry-sand': 'dry sand'};

/** @param {Knob} knob */
const keyOf = knob => `${knob.role} ${knob.name}`;

/** @param {Knob} knob */
const groupOf = knob => (knob.role !== 'parameter' ? 'surroundings' : knob.formula ? 'formulas' : 'parameters');

export class Knobs {
  #editor;

  /** @type {Map<string, KnobRow>} */
  #rows = new Map();

  /** @type {GroundMenu | undefined} Only while the text is the one that it was made for. */
  #grounds;

  /** @param {Editor} editor */
  constructor(editor) {
    this.#editor = editor;
    editor.onEdit(edit => {
      this.#grounds = undefined;
      this.#rows.forEach(row => row.follow(edit));
    });
    select('ground').onchange = () => this.#grounds && editor.replace(this.#grounds, this.#grounds.texts[select('ground').value]);
  }

  /** @param {Model} model Of the present text. */
  update(model) {
    const earlier = this.#rows;
    this.#rows = new Map(model.knobs.map(knob => {
      const row = earlier.get(keyOf(knob)) ?? new KnobRow(knob, this.#editor);
      row.update(knob);
      return [keyOf(knob), row];
    }));
    // A row that is moved in the document loses the pointer and the focus.
    const isHeld = (/** @type {KnobRow} */ row) => row.isDragged || row.element.contains(document.activeElement);
    const rows = [...this.#rows.values()];
    for (const id of ['parameters', 'formulas', 'surroundings']) {
      const own = rows.filter(row => (isHeld(row) ? row.element.parentElement?.id : groupOf(row.knob)) === id);
      arrange(byId(id), own.map(row => row.element));
    }
    byId('knobs').hidden = !model.knobs.some(knob => knob.role === 'parameter');
    byId('derived').hidden = !byId('formulas').children.length;
    this.#offerGrounds(model);
  }

  /** The text is broken: what an edit has touched cannot be used until it is mended. */
  settle() {
    this.#rows.forEach(row => row.settle());
    select('ground').disabled = !this.#grounds;
  }

  /** @param {Model} model */
  #offerGrounds({ground, grounds}) {
    this.#grounds = grounds;
    const menu = select('ground');
    const names = Object.keys(grounds?.texts ?? {[ground]: ''}).filter(Boolean);
    setOptions(menu, [...names.map(name => [name, GROUND_NAMES[name] ?? `${name.replace('-', ' ')} soil`]), ['', 'other soil']]);
    update(menu.options[names.length], {hidden: true});
    update(menu, {value: ground, disabled: !grounds});
  }
}

/** @type {(parent: HTMLElement, wanted: Element[]) => void} Leaves in place those that are there in order. */
function arrange(parent, wanted) {
  [...parent.children].filter(child => !wanted.includes(child)).forEach(child => child.remove());
  wanted.forEach((child, i) => parent.children[i] === child || parent.insertBefore(child, parent.children[i] ?? null));
}
