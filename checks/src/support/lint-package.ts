import { type Message, type Options, publint } from 'publint';
import { formatMessage } from 'publint/utils';
import { expectNone } from './check.js';

/** The core's main entry has one file of declarations for `import` and `require`. rolldown.config.js says why. */
function isMeant({ code, path }: Message, name: string): boolean {
  return code === 'EXPORTS_TYPES_INVALID_FORMAT' && path[1] === '.' && ['@normkit/core', 'normkit'].includes(name);
}

/** Throws publint's warnings and errors. */
export async function lintPackage(options: Options): Promise<void> {
  const { messages, pkg } = await publint({ ...options, level: 'warning' });
  const faults = messages.filter((message) => !isMeant(message, pkg.name));
  expectNone(faults.map((message) => formatMessage(message, pkg) ?? message.code));
}
