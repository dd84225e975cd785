// Sliders, solves and design tools.
/** @import {Place} from './drive-workbench.js' */
/** @import {Session} from './session.js' */
import assert from 'node:assert/strict';
import {readFile, writeFile} from 'node:fs/promises';
import path from 'node:path';
import {assertSwrAsRun, liveHeap} from './oracle.js';

const YAGI = await readFile(new URL('yagi.nec', import.meta.url), 'utf8');

/** @type {(text: string) => Buffer} As a Windows program of 1998 saved it. */
const asOldFile = text => Buffer.from(text.replaceAll('\n', '\r\n'), 'latin1');

/** @type {(folder: string, name: string, content: string | Buffer) => Promise<string>} */
async function written(folder, name, content) {
  await writeFile(path.join(folder, name), content);
  return path.join(folder, name);
}

/** @type {(session: Session, label: string) => Promise<string>} */
const headline = (session, label) => session.page.locator('#headlines div', {has: session.page.locator('dt', {hasText: label})}).first().innerText();

/** @param {Session} session */
const oldParts = session => session.page.locator('.answer.old:visible').count();

/** @param {Session} session */
async function breakAndMend(session) {
  const {page} = session;
  const curves = await session.curves('swr');
  await session.goTo(13);
  await page.keyboard.press('Home');
  await page.keyboard.type('Q');
  await session.reaches('failed');
  assert.match(await page.locator('#problems').innerText(), /^Error, line 13: .*is not a card/);
  assert.equal(await page.locator('.ace_gutter-cell:has(.ace_error), .ace_gutter-cell.ace_error').innerText(), '13');
  assert.equal(await oldParts(session), 7, 'the headlines and all six panels are marked old');
  assert.deepEqual(await session.curves('swr'), curves, 'the last good result stays');
  await page.keyboard.press('Backspace');
  await session.reaches();
  assert.equal(await oldParts(session), 0);
  assert.equal(await page.locator('#problems li').count(), 0);
}

/** @param {Session} session */
async function pinAndTrim(session) {
  const [{data: pinned}] = await session.curves('swr');
  const before = await session.text();
  await session.press('Pin');
  await session.press('Trim…');
  await session.page.getByRole('combobox', {name: /^Vary/}).fill('DRV');
  await session.page.keyboard.press('Enter');
  await session.press('Apply');
  await session.reaches();
  const reactance = Number((await headline(session, 'Impedance')).match(/j([\d.e-]+) Ω/)?.[1]);
  assert.ok(reactance < 0.3, `1% of 28 Ω is allowed, and the reactance is ${reactance} Ω`);
  assert.match(await headline(session, 'Impedance'), /Δ .* − j\d/);
  assert.deepEqual((await session.curves('swr')).find(({name}) => name === 'Pinned')?.data, pinned);
  const trimmed = await session.text();
  await session.press('Undo');
  assert.equal(await session.text(), before);
  await session.press('Redo');
  assert.equal(await session.text(), trimmed);
}

/** @param {Session} session @param {string} file */
async function meetAConflict(session, file) {
  const {page} = session;
  const outside = (await session.text()).replace('S4=0.5', 'S4=0.55');
  await writeFile(file, asOldFile(outside));
  await page.waitForFunction(text => ace.edit('editor').getValue() === text, outside);

  await session.enter('REF', '1.04');
  const mine = await session.text();
  const theirs = asOldFile(outside.replace('S1=0.35', 'S1=0.4'));
  await writeFile(file, theirs);
  await page.getByText('has changed on disk').waitFor();
  await Promise.all([page.waitForResponse(/save$/), session.press('Save')]);
  await page.reload();
  await page.getByText('has changed on disk').waitFor();
  assert.equal(await session.text(), mine, 'unsaved text survives a reload');
  assert.deepEqual(await readFile(file), theirs, 'nothing is overwritten unasked');
  await session.press('Overwrite it with mine');
  await page.waitForSelector('h1:not(.unsaved)');
  assert.deepEqual(await readFile(file), asOldFile(mine));
  await page.getByText('Go back to it').waitFor();
}

/** @param {Place} place */
export async function fromOpeningToSaving({wirefield, folder, open}) {
  const deck = YAGI.replace('Sizes are in metres', 'Ø 4 mm, für 2 m');
  const file = await written(folder, 'yagi.nec', asOldFile(deck));
  await open(file, async session => {
    await session.reaches();
    const first = await assertSwrAsRun(session, wirefield, file);
    await session.drag('DRV', 0.5, 0.53, 0.56, 0.6);
    await session.reaches();
    const value = await session.field('DRV').inputValue();
    assert.equal(await session.text(), deck.replace('DRV=0.98', `DRV=${value}`));
    assert.notDeepEqual(await assertSwrAsRun(session, wirefield, file, '--set', `DRV=${value}`), first);
    await session.page.keyboard.press('Control+z');
    assert.equal(await session.text(), deck, 'one undo takes back the whole drag');
    await session.page.keyboard.press('Control+y');
    await session.reaches();

    await breakAndMend(session);
    await pinAndTrim(session);
    await session.page.keyboard.press('Control+s');
    await session.page.waitForSelector('h1:not(.unsaved)');
    const trimmed = await session.field('DRV').inputValue();
    assert.deepEqual(await readFile(file), asOldFile(deck.replace('DRV=0.98', `DRV=${trimmed}`)));
    await meetAConflict(session, file);
  });
}

/** @param {Session} session @param {number} count Moves, 4 ms apart, which end at the given position. @param {number} last */
function shake(session, count, last) {
  return session.slider('DRV').evaluate(async (element, [moves, end]) => {
    const slider = /** @type {HTMLInputElement} */ (element);
    for (let i = 1; i <= moves; i++) {
      slider.valueAsNumber = i === moves ? end : 0.98 + 0.05 * Math.sin(i / 7);
      slider.dispatchEvent(new Event('input'));
      if (document.body.dataset.state === 'current' || !document.querySelector('#headlines.old')) throw new Error('an old answer looks current');
      await new Promise(resume => setTimeout(resume, 4));
    }
    slider.dispatchEvent(new Event('change'));
  }, [count, last]);
}

/** @param {Place} place */
export async function fiveHundredQuickMoves({wirefield, folder, open}) {
  const file = await written(folder, 'yagi.nec', YAGI);
  await open(file, async session => {
    await session.reaches();
    await shake(session, 200, 1.01);
    await session.reaches();
    const before = liveHeap(session.pid);
    await shake(session, 500, 1.011);
    await session.reaches();
    assert.equal(await session.text(), YAGI.replace('DRV=0.98', 'DRV=1.011'));
    await assertSwrAsRun(session, wirefield, file, '--set', 'DRV=1.011');
    const after = liveHeap(session.pid);
    console.log(`live heap before and after 500 moves: ${before.kilobytes} kB, ${after.kilobytes} kB`);
    // The compiler still loads a few names. One result that was kept by mistake would hold more.
    assert.ok(after.kilobytes < before.kilobytes + 200, `the server holds more than before\n${before.largest}\n${after.largest}`);
  });
}

/** @param {Place} place */
export async function viewsFollowClicksAndKeys({folder, open}) {
  await open(await written(folder, 'yagi.nec', YAGI), async session => {
    const {page} = session;
    await session.reaches();
    const [azimuth, gain] = [await session.curves('azimuth'), await headline(session, 'Peak gain')];
    await page.locator('[data-chart=swr] .body').click({position: {x: 56, y: 100}});
    await page.getByText('140 MHz', {exact: true}).waitFor();
    assert.notDeepEqual(await session.curves('azimuth'), azimuth);
    assert.notEqual(await headline(session, 'Peak gain'), gain);
    await page.locator('#frequency').press('End');
    await page.getByText('150 MHz', {exact: true}).waitFor();

    const picture = () => page.locator('#stage').evaluate(canvas => /** @type {HTMLCanvasElement} */ (canvas).toDataURL());
    await session.press('z');
    const unlit = await picture();
    await session.goTo(10);
    assert.notEqual(await picture(), unlit, 'the cursor lights its wire');
    await session.goTo(11);
    assert.equal(await picture(), unlit);
    // From above, the boom runs from left to right through the middle, and the reflector is met first.
    const box = await page.locator('#stage').boundingBox() ?? assert.fail();
    for (let x = 0; !await page.locator('#pointed').innerText(); x += 5) {
      assert.ok(x < box.width, 'no wire is found');
      await page.mouse.move(box.x + x, box.y + 0.4 * box.height);
    }
    await page.mouse.down();
    await page.mouse.up();
    assert.equal(await page.evaluate(() => ace.edit('editor').getCursorPosition().row + 1), 6);
    const before = await picture();
    await page.keyboard.press('ArrowLeft');
    assert.notEqual(await picture(), before, 'a key turns the view');
  });
}

/** @param {Place} place */
export async function matchAndOptimise({folder, open}) {
  const file = await written(folder, 'yagi.nec', YAGI);
  await open(file, async session => {
    const {page} = session;
    await session.reaches();
    await session.press('Optimise…');
    await page.getByRole('checkbox', {name: 'S2'}).check();
    await page.getByLabel('Candidates').fill('100000');
    await page.getByLabel('Then maximise').fill('max-gain');
    await page.getByRole('checkbox', {name: 'S3'}).check();
    await page.getByRole('checkbox', {name: 'DRV'}).check();
    await session.press('Run');
    await page.getByText(/^Candidate \d\d+ of/).waitFor();
    await page.locator('#tool-stop').click();
    await page.getByText('Stopped').waitFor();
    await session.press('Apply');
    assert.notEqual(await session.text(), YAGI, 'the best so far is applied');
    await session.press('Undo');
    assert.equal(await session.text(), YAGI);

    await session.reaches();
    await session.press('Match…');
    await session.press('Run');
    await page.getByRole('button', {name: 'Apply'}).first().click();
    await session.reaches();
    assert.match(await headline(session, 'SWR'), /^SWR\s+1\.0[01]/);
    assert.equal(await session.field('DRV').inputValue(), '0.98', 'the matched case keeps the symbols');
    await session.press('Save');
    await page.getByText('Saved as yagi.yaml').waitFor();
    assert.equal(await readFile(path.join(folder, 'yagi.yaml'), 'utf8'), await session.text());
    assert.equal(await readFile(file, 'utf8'), YAGI);
  });
}

/** @param {Place} place */
export async function aLongSolveStopsOrGivesWay({folder, open}) {
  const deck = 'SY N=1\nGW 1 1 0 0 0 0 0 0.47 0.001\nGM 1 N 0 0 0 0.3 0 0 0\nGM 100 N 0 0 0 0 0.3 0 0\nGE 0\nEX 0 1 1 0 1 0\nFR 0 201 0 0 150 3\n';
  await open(await written(folder, 'array.nec', deck), async session => {
    await session.reaches();
    const small = await headline(session, 'Impedance');
    // This takes many minutes, so each of the waits below would run out if it were not cancelled.
    await session.enter('N', '49');
    await session.page.locator('#progress').waitFor();
    await session.press('Stop');
    await session.reaches('stopped');
    assert.equal(await oldParts(session), 6, 'all is old but the 3D view, which shows the new wires');
    await session.press('Solve');
    await session.page.locator('#progress').waitFor();
    await session.enter('N', '1');
    await session.reaches();
    assert.equal(await headline(session, 'Impedance'), small);
  });
}
