import { type ChildProcess, spawn } from 'node:child_process';
import { EventEmitter, once } from 'node:events';

const running = new Set<Child>();
process.on('exit', () => {
  for (const child of running) child.signal('SIGKILL');
});

/** A child process whose output can be waited for. It does not outlive this one. */
export class Child {
  /** What it has written so far, to either stream. */
  output = '';
  /** Its exit code, or null if a signal ended it. */
  readonly exited: Promise<number | null>;
  private readonly process: ChildProcess;
  private readonly changes = new EventEmitter();

  constructor(command: string, args: readonly string[], env: NodeJS.ProcessEnv = process.env) {
    this.process = spawn(command, args, { env, stdio: ['ignore', 'pipe', 'pipe'] });
    running.add(this);
    const note = (text: unknown): void => {
      this.output += String(text);
      this.changes.emit('change');
    };
    this.process.stdout?.on('data', note);
    this.process.stderr?.on('data', note);
    this.process.on('error', note);
    this.exited = new Promise((resolve) => {
      this.process.on('close', (code) => {
        running.delete(this);
        note('');
        resolve(code);
      });
    });
  }

  get pid(): number {
    return this.process.pid as number;
  }

  /** Resolves once the output matches, and rejects if the process ends first. */
  async prints(pattern: RegExp): Promise<this> {
    while (!pattern.test(this.output)) {
      if (!running.has(this)) throw new Error(`The process ended without printing ${pattern}:\n${this.output}`);
      await once(this.changes, 'change');
    }
    return this;
  }

  signal(name: NodeJS.Signals): void {
    this.process.kill(name);
  }

  async kill(): Promise<void> {
    this.signal('SIGKILL');
    await this.exited;
  }
}
