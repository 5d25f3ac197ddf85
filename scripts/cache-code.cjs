// Formats a file, then saves the functions that V8 compiled for it, for bin/load.js to start from.
const { writeFileSync } = require('node:fs');
const v8 = require('node:v8');
const { cacheFile, cli, script } = require('../bin/load.js');

// V8 refuses a cache that was made under other flags, and a small run sets one.
v8.setFlagsFromString = () => undefined;

cli.main(['--width', '60', 'examples/library.pl']).then(() => writeFileSync(cacheFile, script.createCachedData()));
