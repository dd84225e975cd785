// Starts the page: with the model, or with the cases to choose from.
/** @import {Contents} from './types.js' */
import {Bench} from './bench.js';
import {button, byId, sentence} from './dom.js';
import {Editor} from './editor.js';
import {enableExport} from './exports.js';
import {ModelFile} from './file.js';
import {enableDivider} from './layout.js';
import {notify} from './notices.js';
import {ask, CASE} from './server.js';
import {offerCases} from './start.js';
import {Tools} from './tools.js';

/** @type {(editor: Editor, file: ModelFile, bench: Bench) => void} */
function enableKeys(editor, file, bench) {
  /** @type {Record<string, () => void>} */
  const commands = {save: () => file.save(), undo: () => editor.undo(), redo: () => editor.redo()};
  Object.entries(commands).forEach(([id, command]) => button(id).addEventListener('click', command));
  // The editor handles its own undo, and keeps those keys from coming here.
  addEventListener('keydown', event => {
    if (document.querySelector('dialog[open]')) return;
    // There Escape is the way out.
    if (event.key === 'Escape' && !byId('editor').contains(document.activeElement)) bench.stop();
    const name = {s: 'save', z: event.shiftKey ? 'redo' : 'undo', y: 'redo'}[event.key.toLowerCase()];
    if (!name || !(event.ctrlKey || event.metaKey) || event.altKey) return;
    event.preventDefault();
    commands[name]();
  });
}

/** @param {Contents & {note: string}} contents */
function openBench(contents) {
  byId('actions').hidden = byId('bench').hidden = false;
  if (CASE) byId('home').setAttribute('href', '.');
  if (contents.note) notify('copy', contents.note);
  const editor = new Editor(byId('editor'), contents.text);
  const file = new ModelFile(editor, contents);
  const bench = new Bench(editor);
  new Tools(editor, bench);
  enableExport(bench, file);
  enableKeys(editor, file, bench);
  enableDivider();
}

// A page that comes back from the browser's cache has lost its connections.
addEventListener('pageshow', event => event.persisted && location.reload());

const first = await ask('open');
if (first.type === 'document') openBench(first);
if (first.type === 'cases') offerCases(first.cases);
if (first.type === 'failed') notify('open', sentence(first.problem.text), {'Try again': () => location.reload()});
