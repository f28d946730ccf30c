// npm runs this when it installs the repository from git, before there is anything to run TypeScript with.
import { execSync } from 'node:child_process';

// pnpm runs it too, after each install of the workspace, and the build below starts with such an install.
if (!process.env.npm_config_user_agent?.startsWith('pnpm')) execSync('npm run assemble', { stdio: 'inherit' });
