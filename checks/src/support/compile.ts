import { dirname, join } from 'node:path';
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
 * The errors of a strict compilation of `file`, alone, so that no other program's imports lend it types.
 * Installed normkit declarations are checked too; those of host libraries are not, as stdlib's have errors.
 */
export function typeErrors(file: string, resolution: Resolution, overrides: ts.CompilerOptions = {}): string[] {
  const options = { ...STRICT, ...RESOLUTIONS[resolution], ...overrides };
  const host = ts.createCompilerHost(options);
  const { getSourceFile } = host;
  host.getCurrentDirectory = () => dirname(file);
  host.getSourceFile = (name, ...rest) => {
    const key = join(resolution, name);
    if (!parsed.has(key)) parsed.set(key, getSourceFile(name, ...rest));
    return parsed.get(key);
  };
  const program = ts.createProgram([file], options, host);
  const ours = program
    .getSourceFiles()
    .filter((source) => source === program.getSourceFile(file) || /node_modules\/@?normkit\//.test(source.fileName));
  return [
    ...program.getOptionsDiagnostics(),
    ...ours.flatMap((source) => [
      ...program.getSyntacticDiagnostics(source),
      ...program.getSemanticDiagnostics(source),
    ]),
  ].map((diagnostic) => ts.formatDiagnostic(diagnostic, host).trimEnd());
}
