// The right side of the page: draws an answer with its overlays, and marks what is old.
/** @import {Chart, Wires} from '../report/types.js' */
/** @import {Part} from './answer.js' */
/** @import {Editor} from './editor.js' */
import {brief} from '../report/style.js';
import {Answer, CHARTS} from './answer.js';
import {byId, input, update} from './dom.js';
import {showHeadlines} from './headlines.js';
import {Measured} from './measured.js';
import {overlaid} from './overlays.js';
import {Panel} from './panel.js';
import {Pin} from './pin.js';
import {recall, remember} from './storage.js';
import {Viewer} from './viewer.js';

/** The style sheet shows the last two only where there is room. */
const USUAL_CHARTS = ['azimuth', 'elevation', 'swr', 'smith', 'gain', 'impedance', 'back'];

/** Old figures are labelled at once, and fade when nothing has replaced them for this long. */
const FADE_MILLISECONDS = 400;

export class Results {
  answer = new Answer();
  pin = new Pin(this.answer, () => this.#redraw());
  measured = new Measured(isNew => {
    this.draw('ports');
    if (isNew) this.onMeasured();
  });

  /** @type {number | undefined} The frequency that the user chose, in MHz. */
  chosen;

  /** When another measurement is laid over the sweep, or none. */
  onMeasured = () => {};

  /** When the server no longer has the solution. */
  onLost = () => {};

  #panels;
  #sequence = 0;

  /** The change that the 3D view shows, which may be ahead of the answer. */
  #viewerSequence = -1;

  /** @type {ReturnType<typeof setTimeout> | undefined} */
  #fading;

  /** @param {Editor} editor */
  constructor(editor) {
    this.viewer = new Viewer(editor);
    const names = /** @type {string[] | undefined} */ (recall('charts')) ?? USUAL_CHARTS;
    this.#panels = names.map(name => new Panel(name, () => this.#rearranged(), megahertz => this.#choose(megahertz)));
    byId('panels').append(...this.#panels.map(panel => panel.element));
    input('frequency').oninput = () => this.#choose(this.answer.ports?.x[input('frequency').valueAsNumber] ?? 0);
  }

  /** @type {(name: string) => Chart | undefined} With its overlays. */
  chart(name) {
    const [own, pinned] = [this.answer.chart(name), this.pin.answer];
    const isElsewhere = CHARTS[name].part === 'view' && pinned?.view && pinned.view.x !== this.answer.view?.x;
    const label = isElsewhere ? `Pinned, ${brief(pinned.view?.x ?? 0, 6)} MHz` : 'Pinned';
    return own && overlaid(own, {pinned: pinned?.chart(name), label, measured: this.measured.curves?.series[name]});
  }

  /** @param {Part} part */
  draw(part) {
    const {ports, view} = this.answer;
    for (const panel of this.#panels.filter(one => CHARTS[one.name].part === part)) {
      panel.show(this.chart(panel.name), this.answer[part] ? this.#whyNone(panel.name) : '');
    }
    if (part === 'ports' && ports) this.measured.referTo(ports.reference);
    if (part === 'view' && view) {
      showHeadlines(view, this.pin.answer?.view);
      this.viewer.show(view.figures);
      this.#viewerSequence = this.answer.sequences.view;
      this.#showFrequency(view.x);
    }
    this.#markOld();
  }

  /** @param {Wires} wires Of a model that is still being solved. */
  drawUnsolved(wires) {
    this.viewer.show({wires});
    this.#viewerSequence = this.#sequence;
    this.#markOld();
  }

  /** @param {number} sequence That of the newest change, to which all figures are compared. */
  expect(sequence) {
    this.#sequence = sequence;
    this.#markOld();
  }

  /** No answer is coming, so what is old stays old. */
  giveUp() {
    this.#stopFading();
    byId('results').classList.add('overdue');
  }

  /** Something new has been drawn. */
  advanced() {
    this.#stopFading();
    // A drag keeps every answer one change behind, and those are to be seen clearly.
    if (this.answer.sequences.pattern === this.answer.sequences.ports) byId('results').classList.remove('overdue');
    this.#markOld();
  }

  /** Brings the views to the chosen frequency, the pinned one too. */
  async follow() {
    const {answer, pin} = this;
    if (!await answer.follow(() => (this.#isInSweep() ? this.chosen : undefined), () => this.draw('view'))) this.onLost();
    if (pin.answer && !await pin.answer.follow(() => answer.view?.x, () => this.draw('view'))) await pin.restore();
  }

  #isInSweep() {
    const all = this.answer.ports?.x ?? [];
    return this.chosen !== undefined && this.chosen >= all[0] && this.chosen <= all[all.length - 1];
  }

  /** @param {number} megahertz */
  #choose(megahertz) {
    this.chosen = this.answer.nearest(megahertz);
    void this.follow();
  }

  /** @param {number} megahertz */
  #showFrequency(megahertz) {
    const all = this.answer.ports?.x ?? [];
    const text = `${brief(megahertz, 9)} MHz`;
    const value = all.indexOf(this.#isInSweep() ? this.answer.nearest(this.chosen ?? 0) : megahertz);
    update(input('frequency'), {max: `${all.length - 1}`, valueAsNumber: value, disabled: all.length < 2, ariaValueText: text});
    update(byId('frequency-text'), {textContent: text});
    this.#panels.forEach(panel => panel.mark(megahertz));
  }

  #markOld() {
    const {sequences} = this.answer;
    /** @type {[HTMLElement, number][]} */
    const shown = [[byId('headlines'), sequences.view], [byId('viewer'), this.#viewerSequence]];
    this.#panels.forEach(panel => shown.push([panel.element, sequences[CHARTS[panel.name].part]]));
    const old = shown.filter(([holder, sequence]) => holder.classList.toggle('old', sequence >= 0 && sequence !== this.#sequence));
    if (old.length) {
      this.#fading ??= setTimeout(() => this.giveUp(), FADE_MILLISECONDS);
    } else {
      this.#stopFading();
      byId('results').classList.remove('overdue');
    }
  }

  #stopFading() {
    clearTimeout(this.#fading);
    this.#fading = undefined;
  }

  /** @param {string} name */
  #whyNone(name) {
    if (!this.answer.ports?.reference) return 'The model has no driven port.';
    if (this.answer.ports.x.length < 2) return 'There is one frequency. Choose a sweep above to see this.';
    return name === 'back' ? 'The antenna radiates alike to its front and its back.' : 'The antenna radiates nothing.';
  }

  #rearranged() {
    remember('charts', this.#panels.map(panel => panel.name));
    this.#redraw();
  }

  #redraw() {
    this.draw('ports');
    this.draw('view');
    this.draw('pattern');
  }
}
