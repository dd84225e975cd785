// Other formats, measurements, exports, and names that would be markup.
/** @import {Place} from './drive-workbench.js' */
/** @import {Session} from './session.js' */
import assert from 'node:assert/strict';
import {readdir, readFile, writeFile} from 'node:fs/promises';
import path from 'node:path';
import {assertSwrAsRun} from './oracle.js';

/** @type {(session: Session, label: string) => Promise<Buffer>} */
async function exported(session, label) {
  const [download] = await Promise.all([session.page.waitForEvent('download'), session.press(label)]);
  // Chromium drops downloads that come faster than ten a second.
  await session.page.waitForTimeout(110);
  return readFile(await download.path());
}

/** @param {Place} place */
export async function aShippedCaseOverSoil({wirefield, folder, open}) {
  await open(undefined, async session => {
    const {page} = session;
    await page.getByRole('link', {name: 'Inverted V for 40 m'}).click();
    await session.reaches();
    const text = await session.text();
    const [{data: first}] = await session.curves('swr');
    await session.drag('Height', 0.5, 0.6, 0.7);
    await session.reaches();
    await page.getByRole('combobox', {name: 'Ground'}).selectOption('poor');
    await session.reaches();
    await session.enter('Permittivity', '9');
    await session.reaches();
    assert.equal((await session.text()).replace(/^lift: [\d.]+ m\n/m, ''),
      text.replace('ground: average', 'ground: {soil: {permittivity: 9, conductivity: 0.002}}'));
    assert.deepEqual(await readdir(folder), [], 'nothing is written before Save');
    await session.press('Save');
    await page.waitForSelector('h1:not(.unsaved)');
    assert.notDeepEqual(await assertSwrAsRun(session, wirefield, path.join(folder, 'inverted-v.yaml')), first);
  });
}

/** @param {Place} place */
export async function anMmanaFileIsLeftAlone({folder, open}) {
  const original = ['Dipole', '*', '14.1', '***Wires***', '1', '0.0,\t-5.15,\t0.0,\t0.0,\t5.15,\t0.0,\t0.001,\t-1', '***Source***', '1,\t0',
    'w1c,\t0.0,\t1.0', '***Load***', '0,\t1', '***Segmentation***', '800,\t80,\t2.0,\t2', '***G/H/M/R/AzEl/X***', '2,\t10.0,\t1,\t50.0,\t120,\t60,\t0.0', ''].join('\r\n');
  await writeFile(path.join(folder, 'dipole.maa'), original);
  await writeFile(path.join(folder, 'dipole.yaml'), 'another file');
  await open('dipole.maa', async session => {
    await session.reaches();
    assert.equal(await session.field('Height').inputValue(), '10');
    await session.press('Save');
    await session.page.waitForSelector('h1:not(.unsaved)');
    assert.equal(await readFile(path.join(folder, 'dipole-2.yaml'), 'utf8'), await session.text());
    assert.equal(await readFile(path.join(folder, 'dipole.maa'), 'utf8'), original);
    assert.equal(await readFile(path.join(folder, 'dipole.yaml'), 'utf8'), 'another file');
  });
}

/** @param {Place} place */
export async function exportsAndNamesThatStayText({folder, open}) {
  await writeFile(path.join(folder, '<b>.yaml'), `title: </title><img src=x onerror="console.error('ran')">
frequency: {from: 280 MHz, to: 320 MHz, points: 5}
wires:
  - {name: '<b>{a|b}', line: {from: [0, 0, -0.24], to: [0, 0, 0.24]}, radius: 1 mm}
ports:
  - {name: '<i>&amp;', wire: '<b>{a|b}', at: 0.5}
runs: [{name: '<img src=x>'}, {name: '<i>'}]
`);
  await open('<b>.yaml', async session => {
    const {page} = session;
    await session.reaches();
    assert.equal(await page.locator('h1').innerText(), '<b>.yaml');
    assert.match(await page.locator('#problems').innerText(), /^Warning, line 6/);
    await session.press('Export…');
    assert.match(String(await exported(session, 'HTML report')), /<h1>&lt;\/title&gt;.*Standing-wave ratio/s);
    assert.match(String(await exported(session, 'NEC-2 deck')), /^GW 1 /m);
    assert.match(String(await exported(session, 'SWR')), /^<svg.*Standing-wave ratio/s);
    assert.equal(String((await exported(session, '3D view')).subarray(1, 4)), 'PNG');
    const touchstone = await exported(session, 'Touchstone');
    await page.keyboard.press('Escape');

    const [{data: own}] = await session.curves('swr');
    await page.locator('#measured-file').setInputFiles({name: '<i>.s1p', mimeType: 'text/plain', buffer: Buffer.from('# MHz S RI\n280 oops\n')});
    await page.getByText('<i>.s1p:2:').waitFor();
    await page.locator('#measured-file').setInputFiles({name: '<i>.s1p', mimeType: 'text/plain', buffer: touchstone});
    await page.locator('#measured').waitFor();
    await session.reaches();
    const measured = (await session.curves('swr')).find(({name}) => name === 'Measured')?.data ?? [];
    assert.equal(measured.length, 5);
    measured.forEach(([megahertz, swr]) => assert.ok(Math.abs(swr / Number(own.find(([x]) => x === megahertz)?.[1]) - 1) < 2e-5));
    assert.equal(await page.locator('img, i, h1 b').count(), 0, 'text became markup');
  });
}
