/** `--init`: writes a joli.json in the current folder that prints what the project already writes. */
import { withoutUnset } from '../../learn/search/settings.js';
import { mergedOverrides } from '../../learn/overrides.js';
import { CONFIG_NAME } from '../../project/config-file.js';
import { UserError } from '../../project/errors.js';
import { installedFormatter } from '../../project/installation.js';
import { readLocalImportOnce } from '../../project/local-imports.js';
import { readLocalProjectOnce } from '../../project/local-project.js';
import { shown } from '../../project/text-file.js';
import type { Command } from '../arguments/command.js';
import { refuseExisting, uninterrupted, writeOutput } from '../files/safe-write.js';
import { configText } from '../reporting/config-text.js';
import { Progress } from '../reporting/progress.js';
import { tuneCompilers } from '../running/tuning.js';
import { configurationUnder, overEditorconfig, statedMeasures, withIncludes, type Draft } from './draft.js';
import { readOldConfig, replacedSettings } from './old-config.js';
import { describeReport } from './report.js';
import { selectTexts } from './selection.js';
import { findSources } from './sources.js';

/** Learning formats its sample many times over, about this much text in all. */
const BYTES_FORMATTED = 10_000_000;

function nothingToLearn(failures: readonly string[]): UserError {
  return new UserError(['found no Prolog to learn from', ...failures.slice(0, 1)].join('; '));
}

/** Gives the report. */
export async function init({ paths, overrides: flags, force = false, uniform }: Command): Promise<string> {
  if (!force) refuseExisting(CONFIG_NAME, CONFIG_NAME, 'the file exists');
  const old = readOldConfig();
  const sources = await findSources(paths, configurationUnder(old.kept));
  const own = selectTexts(sources.own);
  const hasOwn = own.texts.length > 0;
  const { texts, isPartial, ...selection } = hasOwn ? own : selectTexts(sources.all);
  const failures = [...sources.failures, ...selection.failures];
  if (texts.length === 0) throw nothingToLearn(failures);

  const names = texts.map(({ path }) => path);
  await tuneCompilers(BYTES_FORMATTED);
  const progress = new Progress(0);
  const flagged = withoutUnset(flags.settings);
  const { config, ...findings } = (await installedFormatter()).learn(texts, {
    settings: { ...(await statedMeasures(names)), ...old.given, ...flagged },
    uniform,
    root: process.cwd(),
    readImport: readLocalImportOnce,
    readProject: readLocalProjectOnce,
    onProgress: (done, total) => {
      progress.show(`learning the style: ${Math.floor((100 * done) / total)}%`);
    },
  });
  progress.clear();

  failures.push(...findings.skipped.map(({ path, line, message }) => `${path}:${line}: ${message}`));
  const files = texts.length - findings.skipped.length;
  if (files === 0) throw nothingToLearn(failures);

  const learned: Draft = {
    ...config,
    ...old.kept,
    ...flagged,
    query: flags.queryPath === undefined ? old.kept.query : shown(flags.queryPath),
    overrides: mergedOverrides([...(config.overrides ?? []), ...(old.kept.overrides ?? [])]),
  };
  const draft = withIncludes(await overEditorconfig(learned, names), names);
  const { $schema, requiredVersion, ignore, include, overrides, ...settings } = draft;
  const text = configText({
    $schema,
    requiredVersion,
    ...settings,
    include,
    ignore,
    overrides: overrides?.length ? overrides : undefined,
  });
  await uninterrupted(() => {
    writeOutput(CONFIG_NAME, Buffer.from(text), force);
  });
  const vendored = hasOwn ? sources.vendored : [];
  const isAllRead = !isPartial && failures.length === 0 && vendored.length === 0;
  return describeReport({
    ...findings,
    keptPercent: isAllRead ? findings.keptPercent : Math.min(findings.keptPercent, 99.9),
    isSample: findings.isSample || isPartial,
    files,
    vendored,
    failures,
    replaced: replacedSettings(old, draft),
    configText: text,
    paths,
  });
}
