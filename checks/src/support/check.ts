let passed = 0;
let failed = 0;

process.on('beforeExit', () => {
  console.log(`${passed} passed, ${failed} failed`);
  // A script that found nothing to check has lost its way.
  if (failed > 0 || passed === 0) process.exitCode = 1;
});

/** Reports whether `body` throws, and goes on either way. A string that it returns is shown beside the title. */
export async function check(title: string, body: () => unknown): Promise<void> {
  try {
    const note = await body();
    passed++;
    console.log(`ok      ${title}${typeof note === 'string' ? `: ${note}` : ''}`);
  } catch (error) {
    failed++;
    const message = error instanceof Error ? error.message : String(error);
    console.log(`FAILED  ${title}\n${message.trimEnd().replace(/^/gm, '        ')}`);
  }
}

/** Throws if there are any `problems`, listing them all. */
export function expectNone(problems: readonly string[]): void {
  if (problems.length > 0) throw new Error([...new Set(problems)].join('\n'));
}
