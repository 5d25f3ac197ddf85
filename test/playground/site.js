// The playground in Chromium, and what the tests do with it.
import { spawn } from 'node:child_process';
import { deflateSync } from 'node:zlib';
import { afterAll, afterEach, beforeAll, expect } from 'vitest';
import { addressOf, launchBrowser, PATIENCE, stop } from '../support/browser.js';
import { isFullRun } from '../support/process.js';

export let address, page, requests;
let server, browser;
const errors = [];

if (isFullRun) {
  beforeAll(async () => {
    server = spawn(process.execPath, ['playground/serve.js'], { detached: true });
    address = await addressOf(server);
    browser = await launchBrowser();
  });

  afterAll(async () => {
    await browser?.close();
    await stop(server);
  });

  afterEach(async () => {
    await Promise.all(browser.contexts().map((context) => context.close()));
    expect(errors.splice(0)).toEqual([]);
  });
}

export const fragmentOf = (session) => `#${deflateSync(JSON.stringify(session)).toString('base64url')}`;

/** Runs in the page. It lets a test keep a kind of job from its worker, so that the job lasts as long as the test needs. */
function installJobGate() {
  const { prototype } = globalThis.Worker;
  const { postMessage } = prototype;
  const waiting = [];
  prototype.postMessage = function (message) {
    if (message.job && message.job === globalThis.heldJob) waiting.push(() => postMessage.call(this, message));
    else postMessage.call(this, message);
  };
  globalThis.releaseJobs = () => {
    globalThis.heldJob = undefined;
    for (const send of waiting.splice(0)) send();
  };
}

/** Runs in the page. A notice goes away by itself, which on a busy machine may be before a test looks. */
function recordNotices() {
  globalThis.notices = [];
  const record = (changes) => {
    for (const { target, addedNodes } of changes)
      if (target.id === 'notice') globalThis.notices.push(...Array.from(addedNodes, ({ textContent }) => textContent));
  };
  new globalThis.MutationObserver(record).observe(globalThis.document, { childList: true, subtree: true });
}

export const hold = (job) => page.evaluate((name) => (globalThis.heldJob = name), job);
export const release = () => page.evaluate('releaseJobs()');

/** A new tab that has not yet gone to the site. */
export async function openTab(device = {}) {
  const context = await browser.newContext({ permissions: ['clipboard-read', 'clipboard-write'], ...device });
  await context.addInitScript(installJobGate);
  await context.addInitScript(recordNotices);
  page = await context.newPage();
  page.setDefaultTimeout(PATIENCE.timeout);
  requests = [];
  context.on('request', (request) => requests.push(request.url().replace(new RegExp(`^${address}`), '')));
  page.on('pageerror', (error) => errors.push(error.message));
}

export async function visit(fragment = '', device = {}) {
  await openTab(device);
  await page.goto(address + fragment);
  await page.waitForSelector('#source .cm-placeholder', { state: 'detached' });
}

/** Opens a link with this text, and waits for its output. */
export async function visitWith(text, choices = {}) {
  await visit(fragmentOf({ text, choices, view: 'result' }));
  await settled();
}

export const settled = () => page.waitForSelector('#output-pane[aria-busy=false]', { state: 'attached' });
export const clipboard = () => page.evaluate('navigator.clipboard.readText()');
export const eventually = (read) => expect.poll(read, PATIENCE);

/** Waits for a notice that has come since the last call. */
export async function told(text) {
  await eventually(() => page.evaluate('notices.join()')).toContain(text);
  await page.evaluate('notices = []');
}

/** What an editor has now, which is only the lines in sight. */
export async function linesOf(editor) {
  return (await page.locator(`#${editor} .cm-line`).allTextContents()).join('\n');
}

export async function shown(editor) {
  await settled();
  return linesOf(editor);
}

export async function paste(text) {
  await page.evaluate((each) => globalThis.navigator.clipboard.writeText(each), text);
  await page.click('#source .cm-content');
  await page.keyboard.press('Control+a');
  await page.keyboard.press('Control+v');
  await eventually(() => page.textContent('#source .cm-content')).toContain(text.trim().split('\n').at(-1));
}

export async function typeAtEnd(text) {
  await page.focus('#source .cm-content');
  await page.keyboard.press('Control+End');
  await page.keyboard.type(text);
}

export async function copied(view) {
  await page.check(`[name=view][value=${view}]`);
  await settled();
  await page.click('#copy');
  await told('Copied.');
  return clipboard();
}
