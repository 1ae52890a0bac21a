import { defineConfig } from '@playwright/test';
import lessons from '../playwright.config';
import type { Recipe } from './installation';

const OLDEST_NODE = '20.19.0';
const CURRENT_NODE = '24.23.0';

const RECIPES: Record<string, Recipe> = {
  'tarball-20': { source: 'tarball', node: OLDEST_NODE, options: ['--global'] },
  // As under a policy that allows no install scripts, so the server must do PostgreSQL's itself.
  'tarball-24': { source: 'tarball', node: CURRENT_NODE, options: ['--ignore-scripts'] },
  'git-20': { source: 'git', node: OLDEST_NODE, options: [] },
  'git-24': { source: 'git', node: CURRENT_NODE, options: [] },
};

export default defineConfig<object, { recipe: Recipe }>({
  ...lessons,
  testDir: '.',
  projects: Object.entries(RECIPES).map(([name, recipe]) => ({ name, use: { recipe } })),
});
