// A real VS Code server with the packaged extension, and its window in a browser.
import { spawn } from 'node:child_process';
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { addressOf, PATIENCE, pathOfProgram, stop } from './browser.js';
import { execute } from './process.js';

const SETTINGS = {
  'workbench.startupEditor': 'none',
  'workbench.tips.enabled': false,
  'editor.minimap.enabled': false,
  'editor.quickSuggestions': { other: false },
  'files.autoSave': 'off',
  'files.hotExit': 'off',
  'git.enabled': false,
  'json.schemaDownload.enable': false,
  'chat.commandCenter.enabled': false,
};

function succeed(args, options) {
  const { status, stdout, stderr } = execute(process.execPath, args, options);
  if (status !== 0) throw new Error(`${args.join(' ')} failed:\n${stdout}${stderr}`);
  return stdout;
}

/** `others` are the files of further extensions. */
export async function startCodeServer(others = {}) {
  const vsix = realpathSync(succeed(['editors/vscode/build.js']).trim().split('\n').at(-1));
  const home = mkdtempSync(join(tmpdir(), 'joli-vscode-'));
  const files = Object.entries(others).map(([name, text]) => [`extensions/${name}`, text]);
  for (const [name, text] of [...files, ['User/settings.json', JSON.stringify(SETTINGS)]]) {
    mkdirSync(dirname(join(home, name)), { recursive: true });
    writeFileSync(join(home, name), text);
  }
  // With this PATH there is no Node, Prolog or joli to be found.
  const env = { HOME: home, PATH: join(home, 'nothing'), EXTENSIONS_GALLERY: '{}' };
  const command = [realpathSync(pathOfProgram('code-server')), '--user-data-dir', home];
  succeed([...command, '--install-extension', vsix], { env });

  const flags = ['--auth=none', '--bind-addr=127.0.0.1:0', '--disable-proxy', '--disable-workspace-trust'];
  const quiet = ['--disable-telemetry', '--disable-update-check'];
  const server = spawn(process.execPath, [...command, ...flags, ...quiet], { env, detached: true });
  return {
    address: await addressOf(server),
    close: async () => {
      await stop(server);
      rmSync(home, { recursive: true, force: true, maxRetries: 5 });
    },
  };
}

export async function openWindow(page, address, folder) {
  page.setDefaultTimeout(PATIENCE.timeout);
  await page.goto(`${address}?folder=${encodeURIComponent(folder)}`);
  const fileRow = (name) => page.locator('.explorer-folders-view').getByRole('treeitem', { name, exact: true });
  await page.locator('.explorer-folders-view [role=treeitem]').first().waitFor();
  const editor = page.locator('.editor-instance .monaco-editor');

  return {
    page,
    async open(name) {
      await fileRow(name).dblclick();
      await editor.and(page.locator(`.focused[data-uri$="/${name}"]`)).waitFor();
    },
    async command(title) {
      await page.keyboard.press('F1');
      await page.locator('.quick-input-box input').fill(`>${title}`);
      await page.locator('.quick-input-list .label-name').getByText(title, { exact: true }).first().click();
    },
    /** What the editor shows. It keeps its rows in any order. */
    text: () =>
      editor.locator('.view-lines > .view-line').evaluateAll((rows) =>
        rows
          .sort((a, b) => a.offsetTop - b.offsetTop)
          .map((row) => row.textContent.replaceAll('\u00a0', ' '))
          .join('\n'),
      ),
    /** The colour of the first token that is shown with this text. */
    colourOf: (token) =>
      editor.locator('.view-line > span > span').evaluateAll((spans, text) => {
        const span = spans.find((each) => each.textContent.replaceAll('\u00a0', ' ').trim() === text);
        return span?.ownerDocument.defaultView.getComputedStyle(span).color;
      }, token),
    marks: () => editor.locator('.squiggly-error').count(),
    language: async () => (await page.locator('[id="status.editor.mode"]').textContent()).trim(),
  };
}
