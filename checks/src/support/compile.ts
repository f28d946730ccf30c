import { dirname } from 'node:path';
import ts from 'typescript';

/** How a user's project finds modules. */
export type Resolution = 'nodenext' | 'bundler';

const STRICT: ts.CompilerOptions = {
  strict: true,
  exactOptionalPropertyTypes: true,
  noEmit: true,
  target: ts.ScriptTarget.ES2022,
};

const RESOLUTIONS: Record<Resolution, ts.CompilerOptions> = {
  nodenext: { module: ts.ModuleKind.NodeNext },
  bundler: { module: ts.ModuleKind.Preserve, moduleResolution: ts.ModuleResolutionKind.Bundler },
};

/** Parsing the libraries' declarations takes far longer than checking a short program, so it is done once. */
const parsed = new Map<string, ts.SourceFile | undefined>();

/**
 * The errors that a `compiler` finds in `files` and in the installed declarations of normkit. Those of host libraries
 * are left out, as stdlib's have errors.
 */
export function errorsUnder(compiler: typeof ts, files: readonly string[], options: ts.CompilerOptions): string[] {
  const host = compiler.createCompilerHost(options);
  const { getSourceFile } = host;
  host.getCurrentDirectory = () => dirname(files[0]);
  host.getSourceFile = (name, ...rest) => {
    if (files.includes(name)) return getSourceFile(name, ...rest);
    const key = [compiler.version, options.module, name].join();
    if (!parsed.has(key)) parsed.set(key, getSourceFile(name, ...rest));
    return parsed.get(key);
  };
  const program = compiler.createProgram(files, options, host);
  const ours = program
    .getSourceFiles()
    .filter(({ fileName }) => files.includes(fileName) || /node_modules\/@?normkit\//.test(fileName));
  return [
    ...program.getOptionsDiagnostics(),
    ...ours.flatMap((source) => [
      ...program.getSyntacticDiagnostics(source),
      ...program.getSemanticDiagnostics(source),
    ]),
  ].map((diagnostic) => compiler.formatDiagnostic(diagnostic, host).trimEnd());
}

/** The errors of a strict compilation of `file`, alone, so that no other program's imports lend it types. */
export function typeErrors(file: string, resolution: Resolution, overrides: ts.CompilerOptions = {}): string[] {
  return errorsUnder(ts, [file], { ...STRICT, ...RESOLUTIONS[resolution], ...overrides });
}
