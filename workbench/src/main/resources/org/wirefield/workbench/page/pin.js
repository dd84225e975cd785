// A result that is kept to compare the next ones with.
/** @import {Arguments, Model} from './types.js' */
import {brief} from '../report/style.js';
import {Answer} from './answer.js';
import {byId} from './dom.js';
import {call, forget, newDesk} from './server.js';
import {recall, remember} from './storage.js';

export class Pin {
  /** @type {Answer | undefined} */
  answer;

  /** @type {Arguments | undefined} What was solved for it. */
  #question;
  #live;
  #onChange;

  /** @param {Answer} live Which shares its desk until the next solve. @param {() => void} onChange */
  constructor(live, onChange) {
    this.#live = live;
    this.#onChange = onChange;
  }

  get text() {
    return String(this.#question?.text ?? '');
  }

  /** @param {Answer} [answer] Whose desk it takes over; none to unpin. @param {Arguments} [question] */
  set(answer, question) {
    if (this.answer && this.answer.desk !== this.#live.desk) forget(this.answer.desk);
    this.answer = answer;
    this.#question = question;
    remember('pin', question);
    byId('pinned').hidden = !answer;
    this.#onChange();
  }

  /** Solves again what was pinned, once the server has let it go. */
  async restore() {
    const question = this.#question ?? /** @type {Arguments | undefined} */ (recall('pin'));
    if (!question) return;
    const answer = Object.assign(new Answer(), {desk: newDesk()});
    const before = this.answer;
    for await (const message of call('solve', {...question, desk: answer.desk})) answer.take(message, 0);
    if (this.answer === before && answer.pattern) this.set(answer, question);
    else forget(answer.desk);
  }

  /** @param {Model | undefined} model Is compared with the pinned one. @param {string} text Its text. */
  showChanges(model, text) {
    const pinned = this.answer?.model;
    if (!pinned || !model) return;
    const changes = model.knobs.flatMap(knob => {
      const before = pinned.knobs.find(other => other.name === knob.name && other.role === knob.role);
      // A formula or a height that only follows other values is not news.
      if (!before || knob.formula || Math.abs(before.value - before.offset - knob.value + knob.offset) <= 1e-12 * Math.abs(knob.value)) return [];
      const oldUnit = before.unit === knob.unit ? '' : ` ${before.unit}`;
      return [`${knob.name} ${brief(before.value, 6)}${oldUnit} → ${brief(knob.value, 6)} ${knob.unit}`.trim()];
    });
    const line = byId('pinned-changes');
    line.textContent = line.title = changes.join(', ') || (text === this.text ? 'Nothing has changed since.' : 'The text has changed since.');
  }
}
