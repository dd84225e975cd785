// What is painted, on a small screen and a large one, and the way there by keyboard.
/** @import {Place} from './drive-workbench.js' */
/** @import {Wires} from './report/types.js' */
import assert from 'node:assert/strict';
import {copyFile, writeFile} from 'node:fs/promises';
import path from 'node:path';

/** @type {(folder: string) => Promise<string>} */
async function yagiIn(folder) {
  await copyFile(new URL('yagi.nec', import.meta.url), path.join(folder, 'yagi.nec'));
  return 'yagi.nec';
}

/** @param {Place} place */
export async function everyChartIsPaintedOnItsAxes({folder, open}) {
  await open(await yagiIn(folder), async session => {
    const {page} = session;
    await session.reaches();
    assert.equal(await page.locator('.panel:visible').count(), 6);
    assert.deepEqual(await page.evaluate(() => [document.body.scrollWidth, document.body.scrollHeight]), [1366, 768], 'the page fits');
    await page.setViewportSize({width: 1920, height: 1080});
    await page.locator('[data-chart=back] .chart canvas').waitFor();
    await session.enter('DRV', '0.99');
    await session.reaches();
    for (const chart of ['azimuth', 'elevation', 'swr', 'smith', 'gain', 'impedance', 'back']) {
      const points = (await session.curves(chart)).flatMap(({data}) => data);
      assert.ok(points.length >= 21, chart);
      // The reactance is dashed, and may end in a gap of four pixels.
      assert.deepEqual(await session.unpainted(chart, points, chart === 'impedance' ? 5 : 1), [], chart);
    }

    const [{data: gain}] = await session.curves('gain');
    const box = await page.locator('[data-chart=gain] .body').boundingBox() ?? assert.fail();
    await page.mouse.click(box.x + box.width / 2 - 68, box.y + box.height - 9);
    await session.slider('DRV').hover();
    assert.notDeepEqual(await session.unpainted('gain', gain), [], 'a click on the legend hides its curve');
  });
}

/** @param {Place} place */
export async function byKeyboardAlone({folder, open}) {
  await open(await yagiIn(folder), async session => {
    const {keyboard} = session.page;
    /** @param {string} selector */
    const tabTo = async selector => {
      for (let presses = 0; !await session.page.locator(`${selector}:focus`).count(); presses++) {
        assert.ok(presses < 100, `Tab does not reach ${selector}`);
        await keyboard.press('Tab');
      }
    };
    await session.reaches();
    await tabTo('#pin');
    await keyboard.press('Enter');
    await tabTo('#editor .ace_scroller');
    await keyboard.press('Enter');
    await keyboard.press('End');
    await keyboard.type(' By keys.');
    await keyboard.press('Escape');
    await tabTo('[type=range][aria-label=DRV]');
    await session.reaches();
    await keyboard.press('ArrowRight');
    await session.reaches();
    assert.match(await session.text(), /^CM .* By keys\.\n.*DRV=0\.981 /s);
    await session.page.getByText('DRV 0.98 → 0.981').waitFor();
    await tabTo('#frequency');
    await keyboard.press('Home');
    await session.page.getByText('140 MHz', {exact: true}).waitFor();
    await tabTo('#stage');
    await tabTo('[data-chart=gain] select');
    await keyboard.press('ArrowDown');
    assert.equal((await session.curves('back'))[0].name, 'Front to back');
    await keyboard.press('Control+s');
    await session.page.waitForSelector('h1:not(.unsaved)');
  });
}

/**
 * Runs in the page. How far each place is from the scale's darkest colour, which a wire without current has.
 * @param {{wires: Wires, places: number[][], elevation: number}} view
 */
async function shadesAt({wires, places, elevation}) {
  const folder = new URL('report/', location.href);
  const [{Stage}, {sceneOf}] = await Promise.all(['stage.js', 'scene.js'].map(name => import(String(new URL(name, folder)))));
  const stage = new Stage(document.createElement('canvas'));
  stage.resize({width: 400, height: 300, isLive: true}, 1);
  stage.camera.elevation = elevation;
  stage.show(sceneOf({wires, lobes: {unit: 'dBi', theta: [0, 45, 90], phi: [0, 120, 240], values: Array(9).fill(0)}}));
  const {centre, reach} = stage.scene.wires.fit;
  return places.map(place => {
    const [x, y] = stage.camera.project(place.map((value, k) => (value - centre[k]) / reach));
    const [red, green, blue, opacity] = stage.canvas.getContext('2d').getImageData(Math.round(x), Math.round(y), 1, 1).data;
    return Math.hypot(red - 0x1b, green - 0x0c, blue - 0x41, opacity - 255);
  });
}

/** @param {Place} place */
export async function nothingHidesOrForbidsBuriedWires({folder, open}) {
  await writeFile(path.join(folder, 'low.nec'), 'GW 1 11 0 -5 1 0 5 1 0.001\nGE 0\nGN 2 0 0 0 13 0.005\nEX 0 1 6 0 1 0\nFR 0 1 0 0 14 0\n');
  await open('low.nec', async session => {
    await session.reaches();
    await session.slider('Height').press('Home');
    assert.equal(await session.field('Height').inputValue(), '0');
    await session.slider('Height').press('ArrowLeft');
    assert.match(await session.text(), /^GM 0 0 0 0 0 0 0 -1\.01 0$/m, 'the slider goes on below the surface');

    // A short mast on a deep stake, and one radial.
    const paths = [[0, 0, -10, 0, 0, 0, 2, 0], [0, 0, -0.5, 0, 0, 6, -0.5, 0]];
    /** @type {Wires} */
    const wires = {kind: 'wires', title: '', paths, sheets: [], names: ['a', 'b'], lines: [1, 2], marks: [], ground: true};
    for (const elevation of [0.4, -0.4]) {
      const shades = await session.page.evaluate(shadesAt, {wires, places: [[0, 0, 1.5], [0, 0, -1], [0, 0, -9.8], [0, 5, -0.5]], elevation});
      assert.deepEqual(shades, [0, 0, 0, 0], 'each part is in view, in its own colour');
    }
  });
}

/** @param {Place} place */
export async function aSurfaceIsDrawnAndFollowsItsSlider({folder, open}) {
  await writeFile(path.join(folder, 'plate.yaml'), `parameters: {r: 0.25}
frequency: 300 MHz
surfaces: [{disc: {radius: r}}]
wires: [{name: whip, line: {from: [0, 0, 0], to: [0, 0, 0.25]}, radius: 0.001}]
ports: [{wire: whip, at: 0%, gap: 0.01}]
`);
  await open('plate.yaml', async session => {
    await session.reaches();
    await session.enter('r', '0.5');
    await session.reaches();
    // Finite elements give 51.05 + j34.60 ohm at 299.8 MHz, and half that resistance on the smaller disc.
    await session.page.getByText(/\b51\.\d+ \+ j3[45]\./).first().waitFor();

    const sheets = [[2, -1, -1, 0, 0.001, 1, -1, 0, 0.001, -1, 1, 0, 0.001, 1, 1, 0, 0.001], [2, 0, 0, 1, 1, 0.1, 0, 1, 1]];
    /** @type {Wires} */
    const wires = {kind: 'wires', title: '', paths: [], sheets, names: [], lines: [], marks: [], ground: false};
    const [shade] = await session.page.evaluate(shadesAt, {wires, places: [[0.5, 0.5, 0]], elevation: 1.2});
    assert.ok(shade < 10, 'a sheet with little current has the darkest colour');
  });
}
