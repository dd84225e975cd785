// A Touchstone file that the user picks, to lay over the sweep.
/** @import {Measurement} from './types.js' */
import {button, byId, input} from './dom.js';
import {dismiss, notify} from './notices.js';
import {ask} from './server.js';

const MOST_BYTES = 16 << 20;

export class Measured {
  /** @type {Measurement | undefined} */
  curves;

  /** @type {{name: string, bytes: string} | undefined} */
  #file;

  /** The impedance against which the curves are. */
  #reference = 0;
  #onChange;

  /** @param {(isNew: boolean) => void} onChange */
  constructor(onChange) {
    this.#onChange = onChange;
    const picker = input('measured-file');
    button('measure').onclick = () => picker.click();
    button('unmeasure').onclick = () => this.#set(undefined, undefined);
    picker.onchange = async () => {
      const file = picker.files?.[0];
      if (file && file.size > MOST_BYTES) notify('measured', `${file.name} is larger than the limit of ${MOST_BYTES >> 20} MB; check that it is the right file.`);
      else if (file) await this.#read({name: file.name, bytes: await base64Of(file)});
      picker.value = '';
    };
  }

  /** @param {number} reference The model's, in ohms. */
  referTo(reference) {
    if (reference === this.#reference) return;
    this.#reference = reference;
    if (this.#file) void this.#read(this.#file);
  }

  /** @param {{name: string, bytes: string}} file */
  async #read(file) {
    const reference = this.#reference;
    const message = await ask('measured', {...file, reference});
    dismiss('measured');
    if (message.type === 'failed') notify('measured', message.problem.text);
    if (message.type !== 'measured') return;
    if (message.warnings.length) notify('measured', message.warnings.map(warning => warning.text).join('. '));
    if (reference === this.#reference) this.#set(file, message);
    else await this.#read(file);
  }

  /** @param {{name: string, bytes: string} | undefined} file @param {Measurement | undefined} curves */
  #set(file, curves) {
    const isNew = file !== this.#file;
    this.#file = file;
    this.curves = curves;
    byId('measured').hidden = !file;
    byId('measured-name').textContent = file?.name ?? '';
    this.#onChange(isNew);
  }
}

/** @type {(file: File) => Promise<string>} */
function base64Of(file) {
  return new Promise((resolve, reject) => {
    const reader = Object.assign(new FileReader(), {onload: () => resolve(String(reader.result).split(',')[1] ?? ''), onerror: reject});
    reader.readAsDataURL(file);
  });
}
