require('./load.js').cli.work();
