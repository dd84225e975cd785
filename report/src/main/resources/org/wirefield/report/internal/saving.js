// Hands figures and files to the browser's downloads.
import {PAGE_BOX} from './style.js';

/**
 * A chart of the usual size as a standalone SVG document, without the invisible marks that only serve the pointer.
 * @type {(holder: HTMLElement) => Blob}
 */
export function svgFile(holder) {
  const svg = /** @type {SVGElement} */ (holder.querySelector('svg')?.cloneNode(true));
  svg.querySelectorAll('[fill-opacity="0"]').forEach(mark => mark.remove());
  svg.removeAttribute('style');
  svg.setAttribute('viewBox', `0 0 ${PAGE_BOX.width} ${PAGE_BOX.height}`);
  return new Blob([new XMLSerializer().serializeToString(svg)], {type: 'image/svg+xml'});
}

/** @param {string} title */
export const fileStem = title => title.toLowerCase().replace(/[^a-z0-9]+/g, '-').replace(/^-|-$/g, '') || 'figure';

/** @type {(name: string, content: Blob | HTMLCanvasElement) => void} */
export function download(name, content) {
  const href = content instanceof Blob ? URL.createObjectURL(content) : content.toDataURL();
  Object.assign(document.createElement('a'), {href, download: name}).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
