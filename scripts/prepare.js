// npm runs this when it installs the repository from git, before there is anything to run TypeScript with.
import { execSync } from 'node:child_process';

/** @param {NodeJS.ProcessEnv} [settings] */
function assemble(settings) {
  execSync('npm run assemble', { stdio: 'inherit', env: { ...process.env, ...settings } });
}

// pnpm runs it too, after each install of the workspace, and the build below starts with such an install.
if (!process.env.npm_config_user_agent?.startsWith('pnpm')) {
  try {
    assemble();
  } catch {
    // A compiler that cannot build the addon is no worse than none. Any other fault fails again.
    assemble({ CXX: 'no-compiler' });
  }
}
