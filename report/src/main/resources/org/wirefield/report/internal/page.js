// Draws every figure of the report from the data inside it, and offers it as a file.
/** @import {Chart, Figure, Lobes, Wires} from './types.js' */
import {chartOption} from './charts.js';
import {download, fileStem, svgFile} from './saving.js';
import {sceneOf} from './scene.js';
import {Stage} from './stage.js';
import {PAGE_BOX} from './style.js';

/** @typedef {{frames: Partial<Chart>[], frameLabels: string[], frame: number}} Steps */

/** @type {(element: HTMLElement, title: string, format: string, content: () => Blob | HTMLCanvasElement) => void} */
function offer(element, title, format, content) {
  const button = Object.assign(document.createElement('button'), {textContent: format, title: `Save as ${format}`});
  button.onclick = () => download(`${fileStem(title)}.${format.toLowerCase()}`, content());
  element.append(button);
}

/**
 * Puts a slider under a chart that has frames. All sliders of as many frames move together.
 * @type {(holder: HTMLElement, steps: Steps, draw: (frame: Partial<Chart>) => void) => void}
 */
function addSlider(holder, {frames, frameLabels, frame}, draw) {
  const label = Object.assign(document.createElement('label'), {className: 'steps'});
  const slider = Object.assign(document.createElement('input'), {type: 'range', min: 0, max: frames.length - 1, value: frame});
  const shown = Object.assign(document.createElement('span'), {textContent: frameLabels[frame]});
  slider.setAttribute('aria-label', 'Frequency');
  slider.dataset.steps = frameLabels.join();
  slider.addEventListener('step', () => {
    shown.textContent = frameLabels[slider.valueAsNumber];
    draw(frames[slider.valueAsNumber]);
  });
  slider.addEventListener('input', () => {
    for (const other of document.querySelectorAll('input')) {
      if (other.dataset.steps !== slider.dataset.steps) continue;
      other.valueAsNumber = slider.valueAsNumber;
      other.dispatchEvent(new Event('step'));
    }
  });
  label.append(slider, shown);
  holder.after(label);
}

/** @type {(element: HTMLElement, figure: Wires | Lobes) => void} */
function addScene(element, figure) {
  const stage = new Stage(document.createElement('canvas'));
  stage.resize(PAGE_BOX, 2);
  stage.show(sceneOf(figure.kind === 'wires' ? {wires: figure} : {lobes: figure}), figure.title);
  element.prepend(stage.canvas);
  offer(element, figure.title, 'PNG', () => stage.canvas);
}

/** @type {(element: HTMLElement, figure: Chart | (Chart & Steps)) => void} */
function addChart(element, figure) {
  const holder = document.createElement('div');
  element.prepend(holder);
  const chart = echarts.init(holder, undefined, {renderer: 'svg', ...PAGE_BOX});
  const draw = (/** @type {Partial<Chart>} */ frame) => chart.setOption(chartOption(Object.assign({}, figure, frame), PAGE_BOX), true);
  draw({});
  if ('frames' in figure) addSlider(holder, figure, draw);
  if (['map', 'field'].includes(figure.kind)) holder.querySelector('svg')?.setAttribute('shape-rendering', 'crispEdges');
  offer(element, figure.title, 'SVG', () => svgFile(holder));
}

for (const element of document.querySelectorAll('figure')) {
  /** @type {Figure} */
  const figure = JSON.parse(element.querySelector('script')?.textContent ?? '');
  element.setAttribute('aria-label', figure.title);
  if (figure.kind === 'wires' || figure.kind === 'lobes') addScene(element, figure);
  else addChart(element, figure);
}
