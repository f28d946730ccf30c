/** The package's version, which the build fills in. */
declare const PACKAGE_VERSION: string;

/**
 * State that the ES and CommonJS forms of this package have in common, so that rows prepared by either serve both.
 * Each version has its own, as what it holds is laid out as that version pleases.
 */
export function acrossForms<State>(name: string, initial: State): State {
  const key = Symbol.for(`normkit.distances.${PACKAGE_VERSION}.${name}`);
  const shared = globalThis as Record<symbol, State | undefined>;
  shared[key] ??= initial;
  return shared[key];
}
