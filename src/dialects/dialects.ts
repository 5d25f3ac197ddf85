/** The dialects by name, and by the extensions of their files. */
import type { System } from './system.js';
import { amzi } from './systems/amzi.js';
import { ciao } from './systems/ciao.js';
import { eclipse } from './systems/eclipse.js';
import { gnu } from './systems/gnu.js';
import { iso } from './systems/iso.js';
import { logtalk } from './systems/logtalk.js';
import { problog } from './systems/problog.js';
import { scryer } from './systems/scryer.js';
import { sicstus } from './systems/sicstus.js';
import { swi } from './systems/swi.js';
import { trealla } from './systems/trealla.js';
import { xsb } from './systems/xsb.js';
import { yap } from './systems/yap.js';

export const DIALECTS = [
  'swi',
  'iso',
  'gnu',
  'scryer',
  'trealla',
  'sicstus',
  'yap',
  'xsb',
  'eclipse',
  'ciao',
  'amzi',
  'logtalk',
  'problog',
] as const;

export type Dialect = (typeof DIALECTS)[number];

export const SYSTEMS: Readonly<Record<Dialect, System>> = {
  swi,
  iso,
  gnu,
  scryer,
  trealla,
  sicstus,
  yap,
  xsb,
  eclipse,
  ciao,
  amzi,
  logtalk,
  problog,
};

/** The extensions, such as `.ecl`, that only this dialect uses. */
export function extensionsOf(dialect: Dialect): readonly string[] {
  return SYSTEMS[dialect].extensions;
}

/** Text that suggests a dialect. Nothing suggests the bare standard. */
export function marksOf(dialect: Dialect): RegExp | undefined {
  return SYSTEMS[dialect].marks;
}

/** The dialect that a file's extension tells. `.pl` tells none. */
export function dialectOfPath(path: string): Dialect | undefined {
  return DIALECTS.find((dialect) => extensionsOf(dialect).some((extension) => path.endsWith(extension)));
}
