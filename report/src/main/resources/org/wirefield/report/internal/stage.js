// A canvas that shows a scene, and turns it under the pointer and the keys.
/** @import {Scene} from './scene.js' */
/** @import {Box} from './types.js' */
import {Camera} from './camera.js';
import {paintGround, paintLegends} from './legends.js';
import {Raster} from './raster.js';
import {paintSurface, paintWires} from './solids.js';

/** @type {Record<string, [number, number]>} */
const ARROWS = {ArrowLeft: [-10, 0], ArrowRight: [10, 0], ArrowUp: [0, -10], ArrowDown: [0, 10]};

/** @type {Record<string, number>} */
const ZOOM_KEYS = {'+': 1.25, '=': 1.25, '-': 0.8};

export class Stage {
  camera = new Camera();

  /** @type {Scene} */
  scene = {};

  /** @type {number[]} The wires that have a halo. */
  lit = [];

  #title = '';
  #ratio = 1;
  #raster = new Raster(1, 1);
  #layer = document.createElement('canvas');

  /** @param {HTMLCanvasElement} canvas */
  constructor(canvas) {
    this.canvas = canvas;
    canvas.tabIndex = 0;
    canvas.addEventListener('pointerdown', event => canvas.setPointerCapture(event.pointerId));
    canvas.addEventListener('pointermove', event => {
      if (canvas.hasPointerCapture(event.pointerId)) this.#move(event.movementX, event.movementY, event.shiftKey || event.buttons > 1);
    });
    canvas.addEventListener('keydown', event => this.#press(event));
  }

  /** @param {Box} box @param {number} ratio Device pixels for each CSS pixel. */
  resize(box, ratio) {
    const size = {width: Math.max(1, Math.round(ratio * box.width)), height: Math.max(1, Math.round(ratio * box.height))};
    Object.assign(this.canvas, size).style.width = `${box.width}px`;
    Object.assign(this.#layer, size);
    this.#raster = new Raster(size.width, size.height);
    this.#ratio = ratio;
    this.camera.box = box;
  }

  /** @param {Scene} scene */
  show(scene, title = '') {
    this.scene = scene;
    this.#title = title;
    this.paint();
  }

  paint() {
    const {camera, scene: {wires, surface}} = this;
    const pen = /** @type {CanvasRenderingContext2D} */ (this.canvas.getContext('2d'));
    pen.setTransform(this.#ratio, 0, 0, this.#ratio, 0, 0);
    Object.assign(pen, {fillStyle: '#fff'}).fillRect(0, 0, camera.box.width + 1, camera.box.height + 1);
    this.#raster.clear();
    if (surface) paintSurface(this.#raster, surface, camera.project(surface.points, this.#ratio), Boolean(wires), this.#ratio);
    if (wires) {
      paintGround(pen, camera, wires);
      const lit = this.lit.filter(wire => wire + 1 < wires.starts.length);
      paintWires(this.#raster, wires, points => camera.project(points, this.#ratio), lit, this.#ratio);
    }
    this.#layer.getContext('2d')?.putImageData(this.#raster.image, 0, 0);
    pen.drawImage(this.#layer, 0, 0, this.#layer.width / this.#ratio, this.#layer.height / this.#ratio);
    if (wires || surface) paintLegends(pen, camera, this.scene, this.#title);
  }

  /** @param {number} right @param {number} down @param {boolean} pans */
  #move(right, down, pans) {
    if (pans) this.camera.pan = [this.camera.pan[0] + right, this.camera.pan[1] + down];
    else this.camera.turn(right, down);
    this.paint();
  }

  /** @param {KeyboardEvent} event */
  #press(event) {
    if (event.ctrlKey || event.metaKey || event.altKey || !(event.key in ARROWS || event.key in ZOOM_KEYS)) return;
    event.preventDefault();
    this.camera.magnify(ZOOM_KEYS[event.key] ?? 1);
    this.#move(...ARROWS[event.key] ?? [0, 0], event.shiftKey);
  }
}
