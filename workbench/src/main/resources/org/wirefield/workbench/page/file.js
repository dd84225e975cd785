// Keeps the editor and the file on disk in step, and loses neither's changes.
/** @import {Editor} from './editor.js' */
/** @import {Contents} from './types.js' */
import {button, byId, sentence} from './dom.js';
import {dismiss, notify} from './notices.js';
import {ask} from './server.js';
import {recall, remember} from './storage.js';

const RETRY_MILLISECONDS = 2000;

export class ModelFile {
  #editor;

  /** The contents on which the editor's text is based. A save names them, and is refused if the file has others. */
  #base;

  /** The contents that were last seen on disk. */
  #disk;

  /** @type {Promise<void> | undefined} */
  #saving;

  /** @param {Editor} editor @param {Contents} contents Which the editor holds. */
  constructor(editor, contents) {
    this.#editor = editor;
    this.#base = this.#disk = contents;
    this.#restoreDraft();
    editor.onEdit(() => queueMicrotask(() => this.#show()));
    addEventListener('pagehide', () => this.#keepDraft());
    document.addEventListener('visibilitychange', () => this.#keepDraft());
    addEventListener('beforeunload', event => this.#isEdited && event.preventDefault());
    this.#show();
    void this.#watch();
  }

  /** Without its extension. */
  get stem() {
    return this.#disk.name.replace(/(?<=.)\.[^.]*$/, '');
  }

  get #isEdited() {
    return this.#editor.text !== this.#base.text;
  }

  #show() {
    const isUnsaved = this.#editor.text !== this.#disk.text || !this.#disk.stamp;
    const title = `${isUnsaved ? '• ' : ''}${this.#disk.name} – Wirefield`;
    if (document.title === title) return;
    document.title = title;
    byId('name').textContent = this.#disk.name;
    byId('name').classList.toggle('unsaved', isUnsaved);
    button('save').classList.toggle('main', isUnsaved);
  }

  #keepDraft() {
    remember('draft', this.#isEdited ? {stamp: this.#base.stamp, text: this.#editor.text} : undefined);
  }

  #restoreDraft() {
    const draft = /** @type {{stamp: string, text: string} | undefined} */ (recall('draft'));
    if (!draft) return;
    this.#editor.setText(draft.text);
    if (draft.stamp !== this.#disk.stamp && draft.text !== this.#disk.text) {
      this.#base = {name: this.#disk.name, stamp: draft.stamp, text: ''};
      this.#offerChoice();
    }
  }

  async #watch() {
    for (;;) {
      const known = this.#disk;
      const message = await ask('watch', {stamp: known.stamp});
      await this.#saving;
      if (message.type === 'failed') {
        notify('watch', sentence(message.problem.text));
        await new Promise(resume => setTimeout(resume, RETRY_MILLISECONDS));
      } else {
        dismiss('watch');
        // After a save of its own, the page asks again.
        if (message.type === 'changed' && known === this.#disk) this.#meet(message);
      }
    }
  }

  /** @param {Contents} contents */
  #meet(contents) {
    this.#disk = contents;
    dismiss('disk');
    if (!contents.stamp) {
      notify('disk', `${contents.name} is no longer on disk. Save writes it again.`);
    } else if (!this.#isEdited || contents.text === this.#editor.text) {
      this.#load();
    } else if (contents.text === this.#base.text) {
      this.#base = contents;
    } else {
      this.#offerChoice();
    }
    this.#show();
  }

  #load() {
    this.#base = this.#disk;
    this.#editor.setText(this.#disk.text);
  }

  #offerChoice() {
    const seen = this.#disk;
    notify('disk', `${seen.name} has changed on disk, and you have changes here that are not saved.`, {
      'Load it (Undo brings mine back)': () => this.#load(),
      'Overwrite it with mine': () => {
        this.#base = seen;
        this.save();
      },
    });
  }

  save(utf8 = false) {
    this.#saving = Promise.resolve(this.#saving).then(() => this.#write(utf8));
  }

  /** @param {boolean} utf8 */
  async #write(utf8) {
    const message = await ask('save', {text: this.#editor.text, stamp: this.#base.stamp, utf8});
    dismiss('save');
    if (message.type === 'saved') {
      ['disk', 'copy'].forEach(dismiss);
      if (message.name !== this.#disk.name) notify('save', `Saved as ${message.name}, since its format is another. ${this.#disk.name} stays as it was.`);
      this.#base = this.#disk = message;
    } else if (message.type === 'conflict') {
      this.#disk = message;
      this.#offerChoice();
    } else if (message.type === 'unencodable') {
      notify('save', `Not saved. ${message.reason}`, {'Save as UTF-8': () => this.save(true), Cancel: () => {}});
    } else if (message.type === 'failed') {
      notify('save', `Not saved. ${message.problem.text}`);
    }
    this.#show();
  }
}
