/** The line under the output, which says what the text above it is. */
import { QUERY_FILE } from './config-view.js';
import type { Formatted, Session } from './messages.js';
import { count, showStatus } from './notices.js';

function describe({ view, choices }: Session, isChanged: boolean): string {
  switch (view) {
    case 'config': {
      const query = 'query' in choices ? `, and your query beside it as ${QUERY_FILE}` : '';
      return `Save this as joli.json in your project’s folder${query}`;
    }
    case 'tree':
      return 'The tree that queries see';
    case 'roles':
      return 'The roles that the queries give';
    case 'result':
    case 'diff':
      return isChanged ? 'Verified to be the same program' : 'Already formatted';
  }
}

export function showVerdict(session: Session, { diagnostics, queryWarnings, isChanged }: Formatted): void {
  const errors = diagnostics.filter(({ kind }) => kind !== 'warning').length;
  const warnings = diagnostics.length - errors + queryWarnings.length;
  const description = describe(session, isChanged);
  if (session.view === 'config') showStatus('good', description);
  else if (errors > 0) showStatus('bad', `${count(errors, 'problem')}: that code is left as typed`);
  else if (warnings > 0) showStatus('warning', `${description}, with ${count(warnings, 'warning')}`);
  else showStatus('good', description);
}
