// The dialog of trim, match and optimise. What one finds is offered as an edit of the text.
/** @import {Bench} from './bench.js' */
/** @import {Editor} from './editor.js' */
/** @import {Message, Outcome} from './types.js' */
import {button, byId, dialog, element, form, sentence, showProgress} from './dom.js';
import {ask, call, newDesk} from './server.js';
import {fillForm, readForm} from './tool-forms.js';

const TITLES = {trim: 'Trim to resonance', match: 'Design a matching network', optimise: 'Optimise'};

/** @param {string} text Names the command line's options, which are the form's fields here. */
const withoutDashes = text => text.replace(/(?<=\s)--(?=[a-z])/g, '');

export class Tools {
  #editor;
  #bench;
  #desk = newDesk();
  #form = form('trim');

  /** Counts the runs and the openings, so that a late message of an earlier one is dropped. */
  #sequence = 0;

  /** @param {Editor} editor @param {Bench} bench */
  constructor(editor, bench) {
    this.#editor = editor;
    this.#bench = bench;
    for (const [name, title] of Object.entries(TITLES)) {
      button(`open-${name}`).onclick = () => this.#open(name, title);
      form(name).onsubmit = event => {
        event.preventDefault();
        void this.#run();
      };
    }
    button('tool-stop').onclick = dialog('tool').onclose = () => ask('stop', {desk: this.#desk});
    button('tool-close').onclick = () => dialog('tool').close();
  }

  /** @param {string} name @param {string} title */
  async #open(name, title) {
    this.#sequence++;
    this.#form = form(name);
    Object.keys(TITLES).forEach(other => (form(other).hidden = other !== name));
    button('tool-run').setAttribute('form', name);
    byId('tool-title').textContent = title;
    byId('outcomes').replaceChildren();
    this.#report('');
    const message = await ask('choices', this.#bench.question);
    if (message.type === 'choices') fillForm(this.#form, message, this.#bench.results.answer.view?.x);
    else this.#take(message, '');
    dialog('tool').showModal();
  }

  async #run() {
    const {text, tolerance} = this.#bench.question;
    const sequence = ++this.#sequence;
    byId('outcomes').replaceChildren();
    this.#report('Starting…', 0);
    for await (const message of call(this.#form.id, {...readForm(this.#form), text, tolerance, desk: this.#desk, sequence})) {
      if (sequence === this.#sequence) this.#take(message, String(text));
    }
  }

  /** @param {Message} message @param {string} basis The text that the tool worked on. */
  #take(message, basis) {
    const outcomes = byId('outcomes');
    if (message.type === 'progress') {
      this.#report(`${sentence(message.stage)}…`, message.fraction);
    } else if (message.type === 'outcome' || message.type === 'best') {
      outcomes.querySelector('.best')?.remove();
      outcomes.append(this.#card(message, message.type, basis));
    } else if (message.type === 'failed') {
      const {line, text} = message.problem;
      outcomes.append(element('p', {className: 'fault'}, line ? `Line ${line}: ${text}` : sentence(withoutDashes(text))));
    }
    if (['done', 'stopped', 'failed'].includes(message.type)) {
      this.#report(message.type === 'stopped' ? 'Stopped' : '');
      outcomes.querySelector('button')?.focus();
    }
  }

  /** @param {Outcome} outcome @param {string} kind @param {string} basis */
  #card({title, summary, text, note, warnings}, kind, basis) {
    const remarks = [note, ...warnings.slice(0, 3).map(warning => `Warning: ${warning.text}`)].filter(Boolean);
    return element('div', {className: `outcome ${kind}`},
      element('h3', {}, title, element('button', {className: 'main', onclick: () => this.#apply(text, basis)}, 'Apply')),
      ...remarks.map(remark => element('p', {className: 'remark'}, remark)),
      element('pre', {}, withoutDashes(summary)));
  }

  /** @param {string} text @param {string} basis */
  #apply(text, basis) {
    if (this.#editor.text === basis) {
      this.#editor.setText(text);
      dialog('tool').close();
    } else {
      byId('outcomes').replaceChildren(element('p', {className: 'fault'}, 'The text has changed meanwhile, and this would undo that. Run again.'));
    }
  }

  /** @param {string} text @param {number} [fraction] Only while it runs. */
  #report(text, fraction) {
    byId('tool-state').textContent = text;
    showProgress('tool-progress', fraction);
    button('tool-stop').disabled = fraction === undefined;
  }
}
