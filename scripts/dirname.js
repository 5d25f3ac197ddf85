// Gives the bundles that are ES modules the `__dirname` of CommonJS, by which the shared code finds the package's files.
import { dirname } from 'node:path';
import { fileURLToPath } from 'node:url';

export const __dirname = dirname(fileURLToPath(import.meta.url));
