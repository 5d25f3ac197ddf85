// Loads the bundled command line, with the compiled form that the build left beside it.
// Any other build of Node compiles the source, which only takes longer.
const { existsSync, readFileSync } = require('node:fs');
const { dirname, join } = require('node:path');
const { Script } = require('node:vm');

const filename = join(__dirname, '../dist/cli.cjs');
const cacheFile = `${filename}.${process.version}-${process.platform}-${process.arch}.cache`;

if (!existsSync(filename)) {
  console.error('joli: this checkout is not built yet; run npm install');
  process.exit(2);
}

const script = new Script(`(function (module, require, __filename, __dirname) {${readFileSync(filename, 'utf8')}\n})`, {
  filename,
  cachedData: existsSync(cacheFile) ? readFileSync(cacheFile) : undefined,
});
const bundle = { exports: {} };
script.runInThisContext()(bundle, require, filename, dirname(filename));

module.exports = { cli: bundle.exports, script, cacheFile };
