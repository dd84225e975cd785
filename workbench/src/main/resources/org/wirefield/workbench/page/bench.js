// Ties the text to its answer: every change starts a solve, and every message of a solve goes to where it is shown.
/** @import {Editor} from './editor.js' */
/** @import {Arguments, Message, Model, Problem} from './types.js' */
import {brief} from '../report/style.js';
import {button, byId, select, sentence, setOptions, showProgress, update} from './dom.js';
import {Knobs} from './knobs.js';
import {showProblems} from './problems.js';
import {Results} from './results.js';
import {newDesk} from './server.js';
import {Solves} from './solves.js';

export class Bench {
  #editor;
  #knobs;
  #solves = new Solves(() => this.#begin(), (message, sequence) => this.#take(message, sequence));

  /** @type {Problem[]} Those of reading the newest text. */
  #warnings = [];

  /** @param {Editor} editor */
  constructor(editor) {
    this.#editor = editor;
    this.#knobs = new Knobs(editor);
    this.results = new Results(editor);
    this.results.onLost = () => this.#changed();
    this.results.onMeasured = () => this.#offerMeasuredSweep();
    editor.onEdit(edit => this.#changed(edit.isTyped));
    ['sweep', 'run', 'tolerance'].forEach(id => select(id).addEventListener('change', () => this.#changed()));
    button('again').onclick = () => this.#changed();
    button('stop').onclick = () => this.stop();
    button('pin').onclick = () => this.#pin();
    button('unpin').onclick = () => this.results.pin.set();
    button('restore').onclick = () => editor.setText(this.results.pin.text);
    this.#changed();
    void this.results.pin.restore().then(() => this.#compare());
  }

  /** Whether all that is shown answers the present text. */
  get isCurrent() {
    return document.body.dataset.state === 'current';
  }

  /** @type {Arguments} What there is to solve. */
  get question() {
    const measured = this.results.measured.curves?.x;
    return {
      text: this.#editor.text, run: select('run').value, tolerance: select('tolerance').value, frequency: this.results.chosen,
      sweep: select('sweep').value, from: measured?.[0] && 1e6 * measured[0], to: measured && 1e6 * measured[measured.length - 1],
    };
  }

  stop() {
    if (document.body.dataset.state === 'solving') this.#solves.stop();
  }

  #changed(isTyped = false) {
    this.#solves.changed(isTyped);
    this.results.expect(this.#solves.sequence);
    this.#report('solving', 'Solving…');
  }

  /** A pinned result keeps its desk, so the next solve needs another. */
  #begin() {
    if (this.results.pin.answer?.desk === this.#solves.desk) this.#solves.desk = newDesk();
    return this.question;
  }

  #pin() {
    const {answer, pin} = this.results;
    if (!this.isCurrent || pin.answer?.desk === answer.desk) return;
    pin.set(answer.copy(), this.question);
    this.#compare();
  }

  #compare() {
    this.results.pin.showChanges(this.results.answer.model, this.#editor.text);
    void this.results.follow();
  }

  /** @param {Message} message @param {number} sequence */
  #take(message, sequence) {
    const {results} = this;
    const part = results.answer.take(message, sequence);
    if (part) {
      results.answer.desk = this.#solves.desk;
      results.draw(part);
      results.advanced();
    }
    if (sequence === this.#solves.sequence) this.#takeCurrent(message);
  }

  /** @param {Message} message Of the solve of the present text. */
  #takeCurrent(message) {
    const {results} = this;
    const kept = results.answer.view ? ': the figures are old' : '';
    if (message.type === 'model') {
      this.#showModel(message);
    } else if (message.type === 'wires') {
      results.drawUnsolved(message.figures.wires);
      showProblems(this.#editor, undefined, this.#warnings);
    } else if (message.type === 'progress') {
      this.#report('solving', `${sentence(message.stage)}…`, message.fraction);
    } else if (message.type === 'warnings') {
      showProblems(this.#editor, undefined, message.warnings);
    } else if (message.type === 'done') {
      const automatic = results.answer.ports?.isOwnSweep ? "the file's" : '±5%';
      if (!select('sweep').value) update(select('sweep').options[0], {text: `automatic: ${automatic}`});
      this.#report('current', `Solved with ${results.answer.view?.unknowns} unknowns`);
      this.#compare();
    } else if (message.type === 'stopped') {
      this.#report('stopped', `Stopped${kept}`);
    } else if (message.type === 'failed') {
      showProblems(this.#editor, message.problem, []);
      this.#knobs.settle();
      if (results.answer.view) results.draw('view');
      this.#report('failed', `Error${message.problem.line ? ` on line ${message.problem.line}` : ''}${kept}`);
    }
  }

  /** @param {Model} model */
  #showModel(model) {
    this.#warnings = model.warnings;
    this.#editor.setFormat(model.isCase);
    this.#knobs.update(model);
    byId('name').title = model.title;
    const [run, tolerance] = [select('run'), select('tolerance')];
    const chosen = run.selectedIndex;
    setOptions(run, model.runs.map((name, i) => [String(i), `${i + 1}: ${name}`]));
    update(run, {selectedIndex: chosen >= 0 && chosen < model.runs.length ? chosen : 0});
    byId('run-choice').hidden = model.runs.length < 2;
    if (!tolerance.value) update(tolerance.options[0], {text: `${brief(100 * model.tolerance)}%`});
  }

  /** A measurement is compared over its own frequencies. */
  #offerMeasuredSweep() {
    const sweep = select('sweep');
    const isMeasured = Boolean(this.results.measured.curves);
    [...sweep.options].filter(option => option.value === 'range').forEach(option => (option.hidden = !isMeasured));
    if (!isMeasured && sweep.value !== 'range') return;
    sweep.value = isMeasured ? 'range' : '';
    this.#changed();
  }

  /** @param {'solving' | 'current' | 'stopped' | 'failed'} state @param {string} text @param {number} [fraction] */
  #report(state, text, fraction) {
    document.body.dataset.state = state;
    byId('state').textContent = byId('state').title = text;
    showProgress('progress', fraction);
    update(button('stop'), {hidden: fraction === undefined});
    update(button('again'), {hidden: state !== 'stopped'});
    button('pin').ariaDisabled = String(state !== 'current');
    if (state === 'stopped' || state === 'failed') this.results.giveUp();
  }
}
