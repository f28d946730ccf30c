import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import type { Readable } from 'node:stream';
import { ROOT } from '../../../scripts/workspace.js';
import { joined } from '../smoke/joined.js';
import { judge } from '../smoke/judge.js';
import { check } from '../support/check.js';
import { type Installation, requireIn, write } from './installation.js';

const ASSEMBLY = join(ROOT, 'packages/kernels/assembly');
const FAMILIES = readdirSync(ASSEMBLY).filter((name) => existsSync(join(ASSEMBLY, name, 'index.ts')));

/** workerd has FinalizationRegistry only under the later date. */
const DATES = ['2024-09-23', '2026-01-01'];

/** Bundles the smoke suite under Wrangler's conditions, with each .wasm file a module, and lists the modules. */
async function bundleWorker(installation: Installation): Promise<string[]> {
  const outdir = join(installation.folder, 'worker');
  await requireIn(installation)('esbuild').build({
    entryPoints: [write(installation, 'worker.js', await joined('in-worker.ts'))],
    bundle: true,
    format: 'esm',
    conditions: ['workerd', 'worker', 'browser'],
    loader: { '.wasm': 'copy' },
    outdir,
  });
  const binaries = readdirSync(outdir).filter((name) => name.endsWith('.wasm'));
  return [
    '(name = "worker.js", esModule = embed "worker/worker.js")',
    ...binaries.map((name) => `(name = "${name}", wasm = embed "worker/${name}")`),
  ];
}

function configOf(modules: readonly string[], date: string): string {
  return `using Workerd = import "/workerd/workerd.capnp";
    const config :Workerd.Config = (
      services = [
        (name = "main", worker = (modules = [${modules.join(', ')}], compatibilityDate = "${date}")),
        (name = "internet", network = (allow = [])),
      ],
      sockets = [(name = "http", address = "127.0.0.1:0", http = (), service = "main")],
    );`;
}

/** Serves a configuration for one request, and gives the answer. */
async function ask(program: string, config: string): Promise<string> {
  const server = spawn(program, ['serve', config, '--control-fd=3'], {
    stdio: ['ignore', 'inherit', 'inherit', 'pipe'],
  });
  try {
    for await (const line of createInterface(server.stdio[3] as Readable)) {
      const { event, port } = JSON.parse(line);
      if (event === 'listen') return await (await fetch(`http://127.0.0.1:${port}/`)).text();
    }
    throw new Error('workerd did not start.');
  } finally {
    server.kill('SIGKILL');
  }
}

/** Runs the smoke suite on Cloudflare's runtime, where every family of kernels must have its WebAssembly. */
export async function checkWorkerd(installation: Installation): Promise<void> {
  const modules = await bundleWorker(installation);
  for (const date of DATES) {
    await check(`${installation.source}: workerd, compatibility date ${date}`, async () => {
      const config = write(installation, 'worker.capnp', configOf(modules, date));
      const report = JSON.parse(await ask(requireIn(installation)('workerd').default, config));
      const verdict = judge(report, ['wasm', 'js']);
      assert.equal(
        report.modulesStarted,
        FAMILIES.length,
        `Of ${FAMILIES.join(', ')}, only ${report.modulesStarted} ran.`,
      );
      return `${verdict}, with ${FAMILIES.length} modules`;
    });
  }
}
