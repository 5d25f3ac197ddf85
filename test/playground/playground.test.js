// The browser tests run as one file, since they share one build of the site, its server and a browser.
import './formatting.js';
import './copying.js';
import './learning.js';
import './keeping.js';
import './network.js';
import './controls.js';
import './typing.js';
import './firefox.js';
