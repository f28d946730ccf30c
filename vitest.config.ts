import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['{packages/*/test,examples/test,checks/test,tests}/**/*.test.ts'],
    setupFiles: ['tests/support/seed.ts'],
    // Tests load the built packages through Node itself, as users do.
    server: { deps: { external: [/\/packages\/[^/]+\/dist\//] } },
    testTimeout: 60_000,
    hookTimeout: 60_000,
  },
});
