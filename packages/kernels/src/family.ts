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
  /** The revision that was chosen for, or its complement while that choice is a stopgap. */
  private revision = -(2 ** 30);
  private chosen: Kernels;
  private compiled: Kernels | undefined;
  /** How many calls have gone without the WebAssembly that they should have had. */
  private misses = 0;

  constructor(
    private readonly name: string,
    private readonly js: Kernels,
    private readonly compile: () => Kernels | undefined,
  ) {
    this.chosen = js;
  }

  /** The WebAssembly kernels, compiled on first need; undefined while the host refuses them. */
  wasm(): Kernels | undefined {
    this.compiled ??= this.compile();
    return this.compiled;
  }

  /** The kernels of the selected backend. */
  current(): Kernels {
    if (this.revision !== selection.revision) this.choose();
    return this.chosen;
  }

  private choose(): void {
    const { name, revision } = selection;
    // A refusal may pass, as when memory was short. Trying again after 1, 2, 4… calls costs next to nothing.
    const isDue = (this.misses & (this.misses - 1)) === 0;
    const portable = (name !== 'js' && (isDue ? this.wasm() : this.compiled)) || this.js;
    const isMiss = name !== 'js' && portable === this.js;
    if (!isMiss || this.revision !== ~revision) {
      const native = name === 'native' ? selection.native?.[this.name] : undefined;
      this.chosen = native ? (native(portable as never) as Kernels) : portable;
    }
    this.misses += +isMiss;
    this.revision = isMiss ? ~revision : revision;
  }
}
