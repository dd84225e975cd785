// Errors and warnings: on their lines in the editor, and in a list under it.
/** @import {Editor} from './editor.js' */
/** @import {Problem} from './types.js' */
import {byId, element} from './dom.js';

let listed = '';

/** @type {(editor: Editor, error: Problem | undefined, warnings: Problem[]) => void} */
export function showProblems(editor, error, warnings) {
  const key = JSON.stringify([error, warnings]);
  // Edits move and drop the editor's marks, so the same ones are set again.
  if (key !== listed || error || warnings.length) editor.annotate(error, warnings);
  if (key === listed) return;
  listed = key;
  /** @type {(kind: string, problem: Problem) => HTMLElement} */
  const item = (kind, {line, text}) => element('li', {}, element(
    'button', {className: kind.toLowerCase(), onclick: () => line && editor.goTo(line, true)},
    element('b', {}, `${kind}${line ? `, line ${line}` : ''}: `), text));
  byId('problems').replaceChildren(...(error ? [item('Error', error)] : []), ...warnings.map(warning => item('Warning', warning)));
}
