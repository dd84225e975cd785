// The parts of the layout that the user can change.
import {byId} from './dom.js';

const KEY_STEP = 40;

/** @type {(toggle: HTMLElement, panel: HTMLElement) => void} Lets a button spread a panel over all the others. */
export function growsBy(toggle, panel) {
  toggle.onclick = () => {
    toggle.ariaPressed = String(byId('panels').classList.toggle('one', panel.classList.toggle('grown')));
  };
}

export function enableDivider() {
  const [divider, model] = [byId('divider'), byId('model')];
  const resize = (/** @type {number} */ width) => {
    model.style.width = `${width}px`;
    divider.ariaValueNow = String(Math.round(100 * model.offsetWidth / innerWidth));
  };
  divider.ariaValueNow = '30';
  divider.onpointerdown = event => divider.setPointerCapture(event.pointerId);
  divider.onpointermove = event => {
    if (divider.hasPointerCapture(event.pointerId)) resize(event.clientX);
  };
  divider.onkeydown = event => {
    const steps = {ArrowLeft: -1, ArrowRight: 1}[event.key];
    if (steps) resize(model.offsetWidth + KEY_STEP * steps);
  };
}
