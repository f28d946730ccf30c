import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { ROOT } from '../../../scripts/workspace.js';

/** No command should take this long; one that does is hanging. */
const TIME_LIMIT = 15 * 60_000;

/** No runtime calls home, and npm says why it failed even under `npm run -s`. */
const SETTINGS = { DENO_NO_UPDATE_CHECK: '1', DO_NOT_TRACK: '1', npm_config_loglevel: 'warn' };

/** Runs a command in `cwd` and gives its output. If it fails, so does this, with all that it printed. */
export function run(cwd: string, [command, ...args]: readonly string[], timeout: number = TIME_LIMIT): string {
  const { status, error, stdout, stderr } = spawnSync(command, args, {
    cwd,
    timeout,
    encoding: 'utf8',
    maxBuffer: 2 ** 26,
    env: { ...process.env, ...SETTINGS, PATH: userPath() },
  });
  if (status === 0) return stdout;
  throw new Error(`${[command, ...args].join(' ')}: ${error?.message ?? 'failed'}\n${stdout ?? ''}${stderr ?? ''}`);
}

/** The PATH without this checkout's tools, which a user does not have. */
function userPath(): string {
  const folders = (process.env.PATH ?? '').split(delimiter);
  return folders.filter((folder) => !folder.startsWith(ROOT)).join(delimiter);
}

/** The path of one of the root package's command-line tools. */
export function tool(name: string): string {
  return join(ROOT, 'node_modules', '.bin', name);
}

let scratch: string | undefined;

/** A new empty folder outside the checkout, removed when the process ends. */
export function temporaryFolder(name: string): string {
  if (scratch === undefined) {
    const made = realpathSync(mkdtempSync(join(tmpdir(), 'normkit-check-')));
    process.on('exit', () => rmSync(made, { recursive: true, force: true }));
    scratch = made;
  }
  const folder = join(scratch, name);
  mkdirSync(folder);
  return folder;
}
