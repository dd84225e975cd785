// The model's text, in the Ace editor. Places in it are offsets from its start, and lines count from 1.
/** @import {Problem, Span} from './types.js' */
import {caseMode, deckMode} from './syntax.js';

/** @typedef {{start: number, removed: number, inserted: number, isTyped: boolean}} Edit */

/** In lines. */
const LONGEST_HEADING = 8;

export class Editor {
  /** @type {boolean | undefined} */
  isCase;

  #ace;
  #isTyped = true;

  /** @type {number | undefined} */
  #marker;

  /** @param {HTMLElement} holder @param {string} text */
  constructor(holder, text) {
    this.#ace = ace.edit(holder, {
      useWorker: false, newLineMode: 'unix', showPrintMargin: false, showFoldWidgets: false,
      enableKeyboardAccessibility: true, textInputAriaLabel: "The model's text",
    });
    this.#ace.session.setValue(text);
    // Those need parts of Ace that are not served.
    ['showSettingsMenu', 'openCommandPalette', 'gotoline'].forEach(name => this.#ace.commands.removeCommand(name));
    this.setFormat(/^\s*(wires|frequency):/m.test(text));
    this.#skipHeading();
    new ResizeObserver(() => this.#ace.resize()).observe(holder);
  }

  /** Long opening comments would fill the editor, and the antenna is what the user came for. */
  #skipHeading() {
    const first = this.lines.findIndex(line => !/^\s*([#']|C[ME]|$)/i.test(line));
    if (first > LONGEST_HEADING) this.#ace.renderer.once('afterRender', () => this.#ace.scrollToLine(first, false, false));
    this.#ace.moveCursorTo(first > LONGEST_HEADING ? first : 0, 0);
  }

  get text() {
    return this.#ace.getValue();
  }

  get lines() {
    return this.#ace.session.doc.getAllLines();
  }

  get cursorLine() {
    return this.#ace.getCursorPosition().row + 1;
  }

  /** @param {boolean} isCase */
  setFormat(isCase) {
    if (isCase === this.isCase) return;
    this.isCase = isCase;
    this.#ace.session.setMode(isCase ? caseMode() : deckMode());
    // A deck is read as a table, one card to a row. A case's lines wrap, and only at spaces, so that no number is split.
    this.#ace.session.setOptions({wrap: isCase, wrapMethod: 'text'});
    this.#ace.session.setUseSoftTabs(isCase);
    this.#ace.session.setTabSize(isCase ? 2 : 4);
  }

  /** @param {(edit: Edit) => void} listener */
  onEdit(listener) {
    this.#ace.session.on('change', delta => {
      const length = delta.lines.join('\n').length;
      const [removed, inserted] = delta.action === 'remove' ? [length, 0] : [0, length];
      listener({start: this.#ace.session.doc.positionToIndex(delta.start), removed, inserted, isTyped: this.#isTyped});
    });
  }

  /** @param {() => void} listener */
  onCursor(listener) {
    this.#ace.selection.on('changeCursor', listener);
  }

  /**
   * @param {Span} span
   * @param {string} text
   * @param {boolean} continues Whether one undo takes it back together with the edit before, as within one drag.
   */
  replace({start, end}, text, continues = false) {
    const {session} = this.#ace;
    const [from, to] = [start, end].map(place => session.doc.indexToPosition(place, 0));
    session.mergeUndoDeltas = continues;
    this.#untyped(() => session.replace(ace.Range.fromPoints(from, to), text));
  }

  /**
   * As one edit that can be undone, and of no more than differs.
   * @param {string} text
   */
  setText(text) {
    const old = this.text;
    const most = Math.min(old.length, text.length);
    let [head, tail] = [0, 0];
    while (head < most && old[head] === text[head]) head++;
    while (tail < most - head && old[old.length - 1 - tail] === text[text.length - 1 - tail]) tail++;
    if (old !== text) this.replace({start: head, end: old.length - tail}, text.slice(head, text.length - tail));
  }

  undo() {
    this.#untyped(() => this.#ace.undo());
  }

  redo() {
    this.#untyped(() => this.#ace.redo());
  }

  /** @param {() => unknown} change */
  #untyped(change) {
    this.#isTyped = false;
    change();
    this.#isTyped = true;
  }

  /** @param {number} line */
  goTo(line, takesFocus = false) {
    this.#ace.gotoLine(line, 0, false);
    if (takesFocus) this.#ace.textInput.getElement().focus();
  }

  /** @param {number} place Is scrolled into view. */
  reveal(place) {
    this.#ace.renderer.scrollCursorIntoView(this.#ace.session.doc.indexToPosition(place, 0), 0.3);
  }

  /** @param {Problem | undefined} error @param {Problem[]} warnings */
  annotate(error, warnings) {
    const {session} = this.#ace;
    /** @type {(type: string) => (problem: Problem) => import('ace-builds').Ace.Annotation} */
    const as = type => ({line, text}) => ({row: line - 1, column: 0, text, type});
    session.setAnnotations([...(error ? [error] : []).map(as('error')), ...warnings.map(as('warning'))].filter(({row}) => row >= 0));
    if (this.#marker !== undefined) session.removeMarker(this.#marker);
    this.#marker = error?.line ? session.addMarker(new ace.Range(error.line - 1, 0, error.line - 1, Infinity), 'faulty', 'fullLine') : undefined;
  }
}
