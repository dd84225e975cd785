// The 3D panel, and its tie to the editor: a wire finds its line, and a line lights its wires.
/** @import {Lobes, Wires} from '../report/types.js' */
/** @import {Editor} from './editor.js' */
import {Camera} from '../report/camera.js';
import {sceneOf} from '../report/scene.js';
import {Stage} from '../report/stage.js';
import {byId, canvas, select} from './dom.js';
import {growsBy} from './layout.js';
import {wiresAt} from './outline.js';
import {pick} from './picking.js';

/** @type {Record<string, {azimuth?: number, elevation?: number}>} */
const LOOKS = {x: {azimuth: 0, elevation: 0}, y: {azimuth: Math.PI / 2, elevation: 0}, z: {azimuth: -Math.PI / 2, elevation: Math.PI / 2}};

/** A press that moves further, in pixels, is a drag. */
const CLICK_SLIP = 4;

export class Viewer {
  #editor;
  #stage = new Stage(canvas('stage'));
  #pressed = [0, 0];

  /** @type {{wires?: Wires, lobes?: Lobes}} */
  #figures = {};

  /** @param {Editor} editor */
  constructor(editor) {
    this.#editor = editor;
    const view = this.#stage.canvas;
    editor.onCursor(() => this.#light() && this.#stage.paint());
    select('layers').onchange = () => this.show(this.#figures, true);
    growsBy(/** @type {HTMLElement} */ (byId('viewer').querySelector('.grow')), byId('viewer'));
    byId('looks').querySelectorAll('button').forEach(look => look.addEventListener('click', () => this.#look(look.value)));
    view.addEventListener('pointerdown', event => (this.#pressed = [event.offsetX, event.offsetY]));
    view.addEventListener('click', event => this.#click(event));
    view.addEventListener('pointermove', event => event.buttons || this.#hover(event));
    view.addEventListener('pointerleave', () => (byId('pointed').textContent = ''));
    view.addEventListener('wheel', event => this.#zoom(event), {passive: false});
    new ResizeObserver(([{contentRect: {width, height}}]) => {
      this.#stage.resize({width: Math.floor(width), height: Math.floor(height), isLive: true}, devicePixelRatio);
      this.#stage.paint();
    }).observe(/** @type {HTMLElement} */ (view.parentElement));
  }

  /** @param {{wires?: Wires, lobes?: Lobes}} figures */
  show({wires, lobes}, fitsAnew = false) {
    this.#figures = {wires, lobes};
    const layers = select('layers').value;
    const shown = {wires: layers === 'lobes' && lobes ? undefined : wires, lobes: layers === 'wires' ? undefined : lobes};
    this.#light();
    this.#stage.show(sceneOf(shown, fitsAnew ? undefined : this.#stage.scene.wires?.fit));
  }

  /** The view as it is, at twice the screen's resolution and without the halo. */
  picture() {
    const stage = new Stage(document.createElement('canvas'));
    Object.assign(stage.camera, this.#stage.camera);
    stage.resize(this.#stage.camera.box, 2 * devicePixelRatio);
    stage.show(this.#stage.scene);
    return stage.canvas;
  }

  /** Returns whether other wires are lit than before. */
  #light() {
    const {lines, cursorLine, isCase} = this.#editor;
    const before = this.#stage.lit.join();
    this.#stage.lit = wiresAt(lines, cursorLine, this.#figures.wires?.lines ?? [], Boolean(isCase));
    return this.#stage.lit.join() !== before;
  }

  /** @param {string} from */
  #look(from) {
    this.#stage.camera = Object.assign(new Camera(), {box: this.#stage.camera.box}, LOOKS[from]);
    this.show(this.#figures, true);
  }

  /** @param {MouseEvent} event */
  #under(event) {
    return this.#figures.wires && pick(this.#stage, this.#figures.wires, event.offsetX, event.offsetY);
  }

  /** @param {MouseEvent} event */
  #hover(event) {
    const found = this.#under(event);
    byId('pointed').textContent = found ? `${found.name}, line ${found.line}` : '';
    this.#stage.canvas.style.cursor = found ? 'pointer' : '';
  }

  /** @param {MouseEvent} event */
  #click(event) {
    const isStill = Math.hypot(event.offsetX - this.#pressed[0], event.offsetY - this.#pressed[1]) < CLICK_SLIP;
    const found = isStill ? this.#under(event) : undefined;
    if (found?.line) this.#editor.goTo(found.line);
  }

  /** @param {WheelEvent} event */
  #zoom(event) {
    event.preventDefault();
    this.#stage.camera.magnify(Math.exp(-Math.max(-100, Math.min(100, event.deltaY)) / 500), [event.offsetX, event.offsetY]);
    this.#stage.paint();
  }
}
