import { readFileSync } from 'node:fs';

/** The block of the editors page that has this title. */
export const recipe = (title) =>
  new RegExp(`title="${title}"\\n([^]*?)\`\`\``).exec(readFileSync('docs/editors.md', 'utf8'))[1];
