/** The implementations that kernels can run on. */
export type BackendName = 'wasm' | 'js' | 'native';

/**
 * What a faster backend supplies: for each family of kernels it covers, by name, a function from the
 * portable kernels (to keep for the inputs on which they win) to its own.
 */
export type NativeKernels = { readonly [family: string]: ((portable: never) => unknown) | undefined };

interface Selection {
  name: BackendName;
  native: NativeKernels | undefined;
  /** Counts changes, so that a family sees with one comparison that its choice still holds. */
  revision: number;
}

const SELECTION: unique symbol = Symbol.for('normkit.kernels.v1');
const shared = globalThis as { [SELECTION]?: Selection };
shared[SELECTION] ??= { name: 'wasm', native: undefined, revision: 0 };

/** The backend asked for, shared by every installed copy of this package. */
export const selection: Selection = shared[SELECTION];

/** A group of kernels with one implementation per backend. Each has its own module, so bundles hold only those in use. */
export class Family<Kernels> {
  private revision = -1;
  private chosen: Kernels;
  private compiled: Kernels | undefined | null = null;

  constructor(
    private readonly name: string,
    private readonly js: Kernels,
    private readonly compile: () => Kernels | undefined,
  ) {
    this.chosen = js;
  }

  /** The WebAssembly kernels, compiled on first need; undefined where the host refuses them. */
  wasm(): Kernels | undefined {
    if (this.compiled === null) this.compiled = this.compile();
    return this.compiled;
  }

  /** The kernels of the selected backend. */
  current(): Kernels {
    if (this.revision !== selection.revision) this.choose();
    return this.chosen;
  }

  private choose(): void {
    const portable = (selection.name !== 'js' && this.wasm()) || this.js;
    const native = selection.name === 'native' ? selection.native?.[this.name] : undefined;
    this.chosen = native ? (native(portable as never) as Kernels) : portable;
    this.revision = selection.revision;
  }
}
