// The export dialog. Every file goes to the browser's downloads.
/** @import {Chart} from '../report/types.js' */
/** @import {Bench} from './bench.js' */
/** @import {ModelFile} from './file.js' */
/** @import {Arguments} from './types.js' */
import {chartOption} from '../report/charts.js';
import {download, svgFile} from '../report/saving.js';
import {PAGE_BOX} from '../report/style.js';
import {CHARTS} from './answer.js';
import {button, byId, dialog, element, sentence} from './dom.js';
import {ask} from './server.js';

/** @type {(figure: Chart) => Blob} As the report draws it. */
function svgOf(figure) {
  const holder = element('div');
  const chart = echarts.init(holder, undefined, {renderer: 'svg', ...PAGE_BOX});
  chart.setOption(chartOption(figure, PAGE_BOX));
  const file = svgFile(holder);
  chart.dispose();
  return file;
}

/** @type {(call: string, values: Arguments, stem: string) => Promise<void>} */
async function fetchFile(call, values, stem) {
  const notes = byId('export-notes');
  notes.replaceChildren('Writing…');
  const message = await ask(call, values);
  if (message.type === 'file') {
    download(stem + message.extension, new Blob([message.text], {type: 'application/octet-stream'}));
    notes.replaceChildren(...message.warnings.map(({text}) => element('p', {className: 'remark'}, sentence(text))));
  } else if (message.type === 'failed') {
    notes.replaceChildren(element('p', {className: 'fault'}, sentence(message.problem.text)));
  }
}

/** @type {(bench: Bench, stem: string) => void} */
function open({results, question, isCurrent}, stem) {
  const {desk, sequences} = results.answer;
  for (const format of byId('export-results').querySelectorAll('button')) {
    format.disabled = !isCurrent;
    format.onclick = () => fetchFile('export', {desk, sequence: sequences.ports, format: format.value}, stem);
  }
  for (const format of byId('export-models').querySelectorAll('button')) {
    format.onclick = () => fetchFile('convert', {text: question.text, format: format.value}, stem);
  }
  /** @type {(label: string, onclick: () => void) => HTMLElement} */
  const picture = (label, onclick) => element('button', {onclick, disabled: !isCurrent}, label);
  byId('export-pictures').replaceChildren(
    picture('3D view', () => download(`${stem}-3d.png`, results.viewer.picture())),
    ...Object.entries(CHARTS).flatMap(([name, {label}]) => {
      const figure = results.chart(name);
      return figure ? [picture(label, () => download(`${stem}-${name}.svg`, svgOf(figure)))] : [];
    }));
  byId('export-notes').replaceChildren(isCurrent ? '' : 'There is no result for the present text yet.');
  dialog('export').showModal();
}

/** @type {(bench: Bench, file: ModelFile) => void} */
export function enableExport(bench, file) {
  button('open-export').onclick = () => open(bench, file.stem);
}
