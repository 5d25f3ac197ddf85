/** `--init`: writes a joli.json in the current folder that prints what the project already writes. */
import { CONFIG_NAME, shown } from '../../project/config-file.js';
import { UserError } from '../../project/errors.js';
import { installedFormatter } from '../../project/installation.js';
import { readLocalImportOnce } from '../../project/local-imports.js';
import { readLocalProjectOnce } from '../../project/local-project.js';
import type { Command } from '../arguments/command.js';
import { refuseExisting, uninterrupted, writeOutput } from '../files/safe-write.js';
import { configText } from '../reporting/config-text.js';
import { Progress } from '../reporting/progress.js';
import { tuneCompilers } from '../running/tuning.js';
import {
  configurationUnder,
  keptOfOldConfig,
  overEditorconfig,
  statedMeasures,
  withIncludes,
  type Draft,
} from './draft.js';
import { describeReport } from './report.js';
import { selectTexts } from './selection.js';
import { findSources } from './sources.js';

/** Learning formats its sample many times over, about this much text in all. */
const BYTES_FORMATTED = 10_000_000;

/** Gives the report. */
export async function init({ paths, overrides, force = false }: Command): Promise<string> {
  if (!force) refuseExisting(CONFIG_NAME, CONFIG_NAME, 'the file exists');
  const kept = keptOfOldConfig();
  const { all, own, vendored } = await findSources(paths, configurationUnder(kept));
  const ownTexts = selectTexts(own);
  const hasOwn = ownTexts.length > 0;
  const texts = hasOwn ? ownTexts : selectTexts(all);
  if (texts.length === 0) throw new UserError('found no Prolog to learn from');

  const names = texts.map(({ path }) => path);
  await tuneCompilers(BYTES_FORMATTED);
  const progress = new Progress(0);
  const { config, ...findings } = (await installedFormatter()).learn(texts, {
    settings: { ...(await statedMeasures(names)), ...overrides.settings },
    root: process.cwd(),
    readImport: readLocalImportOnce,
    readProject: readLocalProjectOnce,
    onProgress: (done, total) => {
      progress.show(`learning the style: ${Math.floor((100 * done) / total)}%`);
    },
  });
  progress.clear();

  const learned: Draft = { ...config, query: overrides.queryPath && shown(overrides.queryPath), ...kept };
  const complete = withIncludes(await overEditorconfig(learned, names), hasOwn ? own : all);
  const { $schema, ignore, include, overrides: exceptions, ...settings } = complete;
  const text = configText({ $schema, ...settings, include, ignore, overrides: exceptions });
  await uninterrupted(() => {
    writeOutput(CONFIG_NAME, Buffer.from(text), force);
  });
  return describeReport({
    ...findings,
    configText: text,
    files: texts.length,
    vendored: hasOwn ? vendored : [],
    paths,
  });
}
