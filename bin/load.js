// Loads the bundled command line, with the compiled form that the build left beside it.
// Any other build of Node compiles the source, which only takes longer.
const { existsSync, readFileSync } = require('node:fs');
const { join } = require('node:path');
const { Script } = require('node:vm');

const dist = join(__dirname, '../dist');

/** Libraries with a bundle of their own, so that only the runs which need them pay for them. */
const BUNDLED = ['yargs', 'markdown-it'];

/** By the file of their compiled form. */
const scripts = new Map();

function load(name) {
  const filename = join(dist, `${name}.cjs`);
  const cacheFile = `${filename}.${process.version}-${process.platform}-${process.arch}.cache`;
  const source = `(function (module, require, __filename, __dirname) {${readFileSync(filename, 'utf8')}\n})`;
  const script = new Script(source, {
    filename,
    cachedData: existsSync(cacheFile) ? readFileSync(cacheFile) : undefined,
  });
  scripts.set(cacheFile, script);
  const bundle = { exports: {} };
  script.runInThisContext()(bundle, (id) => (BUNDLED.includes(id) ? load(id) : require(id)), filename, dist);
  return bundle.exports;
}

if (!existsSync(dist)) {
  console.error('joli: this checkout is not built yet; run npm install');
  process.exit(2);
}

module.exports = { cli: load('cli'), scripts };
