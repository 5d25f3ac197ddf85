/** The roles of the necks and control operators that only some dialects have. */
import eclipse from '../../queries/dialects/eclipse.scm?raw';
import logtalk from '../../queries/dialects/logtalk.scm?raw';
import problog from '../../queries/dialects/problog.scm?raw';
import scryer from '../../queries/dialects/scryer.scm?raw';
import sicstus from '../../queries/dialects/sicstus.scm?raw';
import type { Dialect } from '../dialects/dialects.js';

export const DIALECT_QUERIES: Readonly<Partial<Record<Dialect, string>>> = {
  eclipse,
  logtalk,
  problog,
  scryer,
  sicstus,
  trealla: scryer,
};
