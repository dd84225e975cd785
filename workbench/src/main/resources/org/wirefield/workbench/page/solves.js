// Decides when the server solves. Every change has a sequence number, and only the newest one's answer is current.
/** @import {Arguments, Message} from './types.js' */
import {ask, call, newDesk} from './server.js';

/** A pause between keys this long starts a solve. */
const TYPING_MILLISECONDS = 150;

/**
 * A drag makes changes faster than any solve, so cancelling each would show nothing until it ends. A solve that is
 * expected to take less than this may finish first.
 */
const QUICK_MILLISECONDS = 200;

/**
 * Every frame that the browser paints takes a core from the solver. So the first parts of an answer wait this long for the
 * view, and are drawn with it.
 */
const GATHERING_MILLISECONDS = 100;

export class Solves {
  desk = newDesk();

  /** That of the newest change. */
  sequence = 0;

  #question;
  #listener;

  /** The sequence of the newest solve that was started. */
  #started = 0;

  /** @type {number | undefined} When it began, while it runs. */
  #since;
  #lastDuration = 0;

  /** @type {ReturnType<typeof setTimeout> | undefined} */
  #timer;
  #isWaitingForTurn = false;

  /**
   * @param {() => Arguments} question What there is to solve now.
   * @param {(message: Message, sequence: number) => void} listener Hears nothing more of a solve once another has started.
   */
  constructor(question, listener) {
    this.#question = question;
    this.#listener = listener;
  }

  changed(isTyped = false) {
    const sequence = ++this.sequence;
    clearTimeout(this.#timer);
    const isQuick = this.#lastDuration < QUICK_MILLISECONDS;
    const grace = this.#since !== undefined && isQuick ? this.#since + QUICK_MILLISECONDS - performance.now() : 0;
    this.#isWaitingForTurn = !isTyped && grace > 0;
    if (isTyped || grace > 0) this.#timer = setTimeout(() => this.#start(), isTyped ? TYPING_MILLISECONDS : grace);
    // One replacement is two edits of the text, and the first alone is not to be solved.
    else queueMicrotask(() => sequence === this.sequence && this.#start());
  }

  stop() {
    clearTimeout(this.#timer);
    this.#isWaitingForTurn = false;
    void ask('stop', {desk: this.desk});
    if (this.#started < this.sequence) this.#listener({type: 'stopped'}, this.sequence);
  }

  async #start() {
    clearTimeout(this.#timer);
    this.#isWaitingForTurn = false;
    const sequence = this.#started = this.sequence;
    const since = this.#since = performance.now();
    /** @type {Message[]} */
    const held = [];
    let isGathering = true;
    const release = () => {
      isGathering = false;
      held.splice(0).forEach(message => sequence === this.#started && this.#listener(message, sequence));
    };
    const patience = setTimeout(release, GATHERING_MILLISECONDS);
    for await (const message of call('solve', {...this.#question(), desk: this.desk, sequence})) {
      held.push(message);
      if (!isGathering || (message.type !== 'model' && message.type !== 'ports')) release();
      if (message.type === 'done') this.#lastDuration = performance.now() - since;
    }
    clearTimeout(patience);
    if (sequence !== this.#started) return;
    this.#since = undefined;
    if (this.#isWaitingForTurn) void this.#start();
  }
}
