// Makes the runs that users commonly make, then saves the functions that V8 compiled for them, for bin/load.js to start from.
const { copyFileSync, mkdtempSync, rmSync, writeFileSync } = require('node:fs');
const { tmpdir } = require('node:os');
const { join } = require('node:path');
const v8 = require('node:v8');
const { cli, scripts } = require('../bin/load.js');

// V8 refuses a cache that was made under other flags, and a run sets some.
v8.setFlagsFromString = () => undefined;

/** Much as `--init` writes it. */
const LEARNT = {
  style: 'swi',
  branches: 'typed',
  shortRules: 'typed',
  indentation: 'typed',
  breaks: 'indented',
  cut: 'typed',
  ignore: ['vendor/'],
  overrides: [{ files: ['*.pl'], width: 60 }],
};

async function runSamples(folder) {
  const sample = join(folder, 'sample.pl');
  copyFileSync(join(__dirname, 'cache-sample.pl'), sample);
  await cli.main([sample]);
  await cli.main(['--width', '60', '--style', 'joli', sample]);
  writeFileSync(join(folder, 'joli.json'), JSON.stringify(LEARNT));
  await cli.main([sample]);
}

async function main() {
  const folder = mkdtempSync(join(tmpdir(), 'joli-build-'));
  await runSamples(folder).finally(() => rmSync(folder, { recursive: true }));
  for (const [file, script] of scripts) writeFileSync(file, script.createCachedData());
}

main();
