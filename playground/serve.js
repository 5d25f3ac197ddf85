// Builds the playground and serves it on this machine: serve.js [PORT]
import { fileURLToPath } from 'node:url';
import { context } from 'esbuild';
import './build.js';

const site = await context({});
const { port } = await site.serve({
  servedir: fileURLToPath(new URL('dist', import.meta.url)),
  host: '127.0.0.1',
  ...(process.argv[2] && { port: Number(process.argv[2]) }),
});
console.log(`The playground is at http://127.0.0.1:${port}/`);
