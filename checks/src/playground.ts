// Builds the playground and uses it in Chromium. An argument names a folder to save screenshots in.
import assert from 'node:assert/strict';
import { join } from 'node:path';
import type { Page } from 'playwright-core';
import { build, preview } from 'vite';
import { ROOT } from '../../scripts/workspace.js';
import { trySample } from './programs/try-sample.js';
import { check, expectNone } from './support/check.js';
import { errorsOf, launchChromium } from './support/chromium.js';
import { temporaryFolder } from './support/run.js';

const screenshots = process.argv[2];
const config = {
  root: join(ROOT, 'examples', 'playground'),
  logLevel: 'warn' as const,
  build: { outDir: temporaryFolder('playground'), emptyOutDir: true },
};
await build(config);
const server = await preview({ ...config, preview: { host: '127.0.0.1', port: 0 } });
const browser = await launchChromium();

const painted = (page: Page): Promise<unknown> => page.evaluate('new Promise(requestAnimationFrame)');
const rowOfA = (page: Page): Promise<string[]> => page.locator('#matrix tr:nth-child(2) td').allTextContents();
const point = (page: Page, letter: string) => page.getByRole('button', { name: RegExp(`^${letter} at`) });

async function expectPoint(page: Page, label: string): Promise<void> {
  assert.equal(await point(page, label[0]).getAttribute('aria-label'), label);
}

async function ballPicture(page: Page): Promise<string> {
  await painted(page);
  return page.evaluate('document.querySelector("#ball").toDataURL()');
}

/** Runs `use` on a newly opened page, which must log no error. */
function onPage(
  title: string,
  picture: string,
  use: (page: Page) => Promise<void>,
  width: number = 1200,
): Promise<void> {
  return check(title, async () => {
    const page = await browser.newPage({ viewport: { width, height: 800 }, hasTouch: width < 600 });
    const errors = errorsOf(page);
    await page.goto(server.resolvedUrls?.local[0] as string);
    expectNone(errors);
    await use(page);
    await painted(page);
    if (screenshots) await page.screenshot({ path: join(screenshots, `${picture}.png`), fullPage: true });
    expectNone(errors);
    await page.close();
  });
}

// A starts at (0, 0), B at (-2.8, 0) and C at (2.2, 2.1).
await onPage('it opens on PNorm(4), with the nearest neighbours marked', 'opening', async (page) => {
  assert.deepEqual((await rowOfA(page)).slice(0, 3), ['0.0', '2.8', '2.6']);
  assert.deepEqual(await page.locator('#matrix tr:nth-child(2) .nearest').allTextContents(), ['2.6']);
  assert.equal(await page.locator('.nearest').count(), await page.locator('.point').count());
});

await onPage('the slider changes the distances and who is nearest', 'slider', async (page) => {
  await page.getByRole('slider').press('End');
  assert.equal((await rowOfA(page))[2], '2.2');
  await expectPoint(page, 'A at 0, 0; nearest to C');
  await page.getByRole('slider').press('Home');
  assert.equal((await rowOfA(page))[2], '8.6');
  await expectPoint(page, 'A at 0, 0; nearest to B');
});

await onPage('each descriptor has a ball of its own, and code that runs and agrees', 'descriptors', async (page) => {
  const pictures = new Set<string>();
  const radios = await page.getByRole('radio').all();
  for (const [index, radio] of radios.entries()) {
    await radio.check();
    pictures.add(await ballPicture(page));
    if (screenshots) await page.screenshot({ path: join(screenshots, `descriptor-${index}.png`) });
    trySample(await page.locator('#code').innerText());
  }
  assert(radios.length > 1 && pictures.size === radios.length, 'Two descriptors have the same ball.');
  await page.getByRole('slider').press('End');
  trySample(await page.locator('#code').innerText());
});

await onPage('points can be dragged, even onto each other or off the plane', 'dragged', async (page) => {
  await point(page, 'C').dragTo(point(page, 'B'), { force: true });
  await expectPoint(page, 'C at -2.8, 0; nearest to B');
  await expectPoint(page, 'B at -2.8, 0; nearest to C');
  await point(page, 'A').dragTo(page.locator('h1'));
  await expectPoint(page, 'A at -4.5, 4.5; nearest to E');
  assert.match(await page.locator('#code').innerText(), /points = \[\[-4.5, 4.5, 0\], \[-2.8, 0, 0\], \[-2.8, 0, 0\]/);
});

await onPage('the keyboard alone works everything', 'keyboard', async (page) => {
  const press = async (...keys: string[]): Promise<void> => {
    for (const key of keys) await page.keyboard.press(key);
  };
  await press('Tab', 'ArrowLeft', 'ArrowLeft', 'ArrowLeft', 'Tab', 'ArrowLeft');
  assert.match(await page.locator('#code').innerText(), /metric = KNorm\(1\)/);
  const unturned = await ballPicture(page);
  await press('Tab', 'ArrowRight');
  assert.notEqual(await ballPicture(page), unturned, 'The ball did not turn.');
  await press('Tab', 'Shift+ArrowLeft', 'ArrowUp');
  await expectPoint(page, 'A at -0.5, 0.1; nearest to B');
});

await onPage(
  'it fits a narrow screen',
  'narrow',
  async (page) => {
    await page.getByRole('radio', { name: 'Schatten' }).tap();
    assert.equal(await page.evaluate('document.documentElement.scrollWidth'), 320);
  },
  320,
);

await browser.close();
await server.close();
