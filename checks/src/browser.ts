// Runs the smoke suite in Chromium, on a page with no restrictions and on one that forbids eval and WebAssembly.
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { fileURLToPath } from 'node:url';
import { bundle } from '../../bench/src/startup/bundles.js';
import { judge } from './smoke/judge.js';
import { check, expectNone } from './support/check.js';
import { errorsOf, launchChromium } from './support/chromium.js';

const PAGES = [
  { title: 'with no policy', policy: undefined, backends: ['wasm', 'js'] },
  { title: 'with eval forbidden', policy: "script-src 'self' 'wasm-unsafe-eval'", backends: ['wasm', 'js'] },
  { title: 'with eval and WebAssembly forbidden', policy: "script-src 'self'", backends: ['js'] },
] as const;

const { chunk } = await bundle(fileURLToPath(new URL('smoke', import.meta.url)), "import './in-page.ts';");
const browser = await launchChromium();

for (const { title, policy, backends } of PAGES) {
  const server = createServer(({ url }, response) => {
    const isScript = url === '/smoke.js';
    response.setHeader('Content-Type', `text/${isScript ? 'javascript' : 'html'}; charset=utf-8`);
    if (policy) response.setHeader('Content-Security-Policy', policy);
    response.end(isScript ? chunk.code : '<!doctype html><script type="module" src="/smoke.js"></script>');
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  await check(`Chromium ${browser.version()} ${title}`, async () => {
    const page = await browser.newPage();
    const errors = errorsOf(page);
    await page.goto(`http://127.0.0.1:${(server.address() as AddressInfo).port}/`, { timeout: 120_000 });
    const text = await page.textContent('body');
    if (!text) expectNone(errors);
    const report = JSON.parse(text ?? '');
    assert.equal(report.allowsEval, policy === undefined, 'The policy is not in force.');
    return judge(report, backends);
  });
  server.close();
}
await browser.close();
