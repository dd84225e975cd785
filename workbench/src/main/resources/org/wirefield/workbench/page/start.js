// The cases that ship, offered when the workbench was started without a file.
/** @import {Wires} from '../report/types.js' */
/** @import {Case} from './types.js' */
import {Camera} from '../report/camera.js';
import {Raster} from '../report/raster.js';
import {sceneOf} from '../report/scene.js';
import {paintWires} from '../report/solids.js';
import {byId, element} from './dom.js';

const [WIDTH, HEIGHT] = [340, 220];

/** @param {Wires} figure */
function thumbnail(figure) {
  const {wires} = sceneOf({wires: {...figure, ground: false}});
  const camera = Object.assign(new Camera(), {box: {width: WIDTH, height: HEIGHT}, pan: [24, -10], zoom: 1.15});
  const raster = new Raster(WIDTH, HEIGHT);
  raster.clear();
  if (wires) paintWires(raster, wires, points => camera.project(points), [], 1);
  const picture = element('canvas', {width: WIDTH, height: HEIGHT});
  picture.getContext('2d')?.putImageData(raster.image, 0, 0);
  return picture;
}

/** @param {Case[]} cases */
export function offerCases(cases) {
  // The variants of the 1964 antenna come after the everyday ones.
  const isVariant = (/** @type {Case} */ one) => Number(one.name.startsWith('roberts-graf-'));
  byId('cases').append(...[...cases].sort((a, b) => isVariant(a) - isVariant(b)).map(({name, title, wires}) => element('li', {},
    element('a', {href: `?${new URLSearchParams({case: name})}`}, thumbnail(wires), title, element('small', {}, name)))));
  byId('start').hidden = false;
}
