// Opens reports in headless Chromium. Fails on a console error, a network request or a figure that is not drawn, and
// saves each figure through its own button beside the report, with a screenshot of the page.
// Usage: node open-reports.js CHROMIUM REPORT.html...
/** @import {Browser, Locator, Page} from 'playwright-core' */
import assert from 'node:assert/strict';
import {readFile} from 'node:fs/promises';
import path from 'node:path';
import {pathToFileURL} from 'node:url';
import {launch} from './chromium.js';

/**
 * Runs in the page: how much of a figure is its data, in coloured marks or pixels.
 * @param {Element} figure
 */
function colouredMarks(figure) {
  const coloured = (/** @type {Iterable<number>} */ [r, g, b]) => Math.max(r, g, b) - Math.min(r, g, b) > 24;
  const canvas = figure.querySelector('canvas');
  if (canvas) {
    // The left three quarters, without the colour bar.
    const data = canvas.getContext('2d')?.getImageData(0, 0, 0.75 * canvas.width, canvas.height).data ?? new Uint8Array();
    return data.filter((_, i) => i % 4 === 0 && coloured(data.subarray(i, i + 3))).length;
  }
  const chart = echarts.getInstanceByDom(/** @type {HTMLElement} */ (figure.querySelector('div')));
  const all = /** @type {{silent?: boolean, data: unknown[]}[]} */ (chart?.getOption().series);
  const values = all.filter(series => !series.silent).flatMap(series => series.data);
  const marks = [...figure.querySelectorAll('path')].filter(mark => {
    const style = getComputedStyle(mark);
    return [style.stroke, style.fill].some(paint => paint.startsWith('rgb') && coloured(paint.match(/\d+/g)?.map(Number) ?? []));
  });
  return /NaN|undefined/.test(String(figure.querySelector('svg')?.outerHTML)) ? 0 : Math.min(values.length, marks.length);
}

/** @param {Page} page @param {Locator} canvas */
async function turns(page, canvas) {
  const picture = () => canvas.evaluate(element => /** @type {HTMLCanvasElement} */ (element).toDataURL());
  const before = await picture();
  await canvas.hover();
  await page.mouse.down();
  await canvas.hover({position: {x: 330, y: 260}});
  await page.mouse.up();
  return before !== await picture();
}

/** @param {Browser} browser @param {string} file */
async function check(browser, file) {
  const page = await browser.newPage({viewport: {width: 1200, height: 900}, offline: true});
  const address = pathToFileURL(file).href;
  /** @type {unknown[]} */
  const faults = [];
  page.on('console', message => message.type() === 'error' && faults.push(message.text()));
  page.on('pageerror', error => faults.push(error.stack));
  page.on('request', request => request.url() !== address && !/^(data|blob):/.test(request.url()) && faults.push(request.url()));
  await page.goto(address);
  assert.deepEqual(faults, [], `${file}: errors or requests`);
  await page.screenshot({path: file.replace(/\.html$/, '.png'), fullPage: true});
  assert.equal(await page.locator('main :is(img, b, i)').count(), 0, `${file}: text became markup`);
  const figures = await page.locator('figure').all();
  assert.ok(figures.length > 0, `${file}: no figure`);
  for (const figure of figures) {
    const name = `${file}: ${await figure.getAttribute('aria-label')}`;
    assert.ok(await figure.evaluate(colouredMarks) > 0, `${name} is not drawn`);
    for (const slider of await figure.locator('input[type=range]').all()) {
      const drawn = () => figure.locator('svg').evaluate(svg => svg.outerHTML);
      await slider.press('Home');
      const first = await drawn();
      await slider.press('End');
      assert.notEqual(await drawn(), first, `${name} does not step`);
    }
    // Chromium drops downloads that come faster than ten a second.
    await page.waitForTimeout(110);
    const [download] = await Promise.all([page.waitForEvent('download'), figure.locator('button').click()]);
    const saved = path.join(path.dirname(file), 'figures', download.suggestedFilename());
    await download.saveAs(saved);
    if (saved.endsWith('.svg')) {
      const root = await page.evaluate(text => {
        const parsed = new DOMParser().parseFromString(text, 'image/svg+xml');
        return parsed.querySelector('parsererror') ? 'malformed' : parsed.documentElement.namespaceURI;
      }, await readFile(saved, 'utf8'));
      assert.equal(root, 'http://www.w3.org/2000/svg', `${name} does not export as SVG`);
    } else {
      assert.ok(await turns(page, figure.locator('canvas')), `${name} does not turn`);
    }
  }
  assert.deepEqual(faults, [], `${file}: errors or requests`);
  console.log(`${file}: ${figures.length} figures drawn`);
  await page.close();
}

const [executablePath, ...files] = process.argv.slice(2);
const browser = await launch(executablePath);
try {
  for (const file of files) await check(browser, path.resolve(file));
} finally {
  await browser.close();
}
