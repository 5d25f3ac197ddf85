#!/usr/bin/env node
require('./load.js').cli.main(process.argv.slice(2));
