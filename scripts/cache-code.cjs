// Formats a file, then saves the functions that V8 compiled for it, for bin/load.js to start from.
const { writeFileSync } = require('node:fs');
const v8 = require('node:v8');
const { cli, scripts } = require('../bin/load.js');

// V8 refuses a cache that was made under other flags, and a small run sets some.
v8.setFlagsFromString = () => undefined;

cli.main(['--width', '60', 'scripts/cache-sample.pl']).then(() => {
  for (const [file, script] of scripts) writeFileSync(file, script.createCachedData());
});
