/**
 * Keeps the session through a reload. The tab's history entry holds it as its state, which may be larger than a link,
 * and in its address. Browsers limit how often an entry may change, so the last keys go into the tab's storage instead.
 */
import { asSession, fragmentOf } from './link.js';
import type { Session } from '../messages.js';

/** The entry waits this many milliseconds for a pause in typing. */
const PAUSE = 500;

const DRAFT_KEY = 'joli-draft';

/** False if the browser refuses, as it does when storage is full or switched off. */
function attempt(store: () => void): boolean {
  try {
    store();
    return true;
  } catch {
    return false;
  }
}

/** The session as it was when this page was last left, if it has just been reloaded. */
function takeDraft(): Session | undefined {
  const [navigation] = performance.getEntriesByType('navigation');
  const isReload = navigation instanceof PerformanceNavigationTiming && navigation.type === 'reload';
  let draft: unknown;
  attempt(() => {
    draft = JSON.parse(sessionStorage.getItem(DRAFT_KEY) ?? 'null');
    sessionStorage.removeItem(DRAFT_KEY);
  });
  return isReload ? asSession(draft) : undefined;
}

export class SavedSession {
  /** Until the user changes something, the entry stays as it came. */
  private isEdited = false;
  private isStateCurrent = true;
  private timer: number | undefined;
  /** Counts changes, so that a fragment that took long to pack is not put on a newer session. */
  private version = 0;

  constructor(private readonly session: () => Session) {
    addEventListener('pagehide', () => this.saveDraft());
    addEventListener('beforeunload', (event) => {
      if (!this.saveDraft() && !this.isStateCurrent) event.preventDefault();
    });
  }

  /** What the user had in the current history entry. Undefined for a new visit. */
  restore(): Session | undefined {
    clearTimeout(this.timer);
    [this.timer, this.isEdited] = [undefined, false];
    this.version++;
    const draft = takeDraft();
    if (draft) this.saveLater();
    return draft ?? asSession(history.state);
  }

  changed(): void {
    // A change after a pause may be a large paste, for which the tab's storage has no room.
    this.isStateCurrent = this.timer === undefined && this.saveState();
    this.version++;
    this.saveLater();
  }

  /** Brings the entry up to date. Gives its address, or undefined if the session is too large for a link. */
  async save(): Promise<string | undefined> {
    clearTimeout(this.timer);
    this.timer = undefined;
    const { version } = this;
    const fragment = await fragmentOf(this.session());
    const address = location.href.replace(/#.*|$/s, fragment === undefined ? '' : `#${fragment}`);
    if (version === this.version) this.isStateCurrent = this.saveState(address);
    return fragment === undefined ? undefined : address;
  }

  private saveLater(): void {
    this.isEdited = true;
    clearTimeout(this.timer);
    this.timer = window.setTimeout(() => void this.save(), PAUSE);
  }

  private saveState(address?: string): boolean {
    const replace = (state: Session | null): boolean =>
      attempt(() => {
        history.replaceState(state, '', address);
      });
    if (replace(this.session())) return true;
    // An older session must not come back in place of one that is too large to keep.
    replace(null);
    return false;
  }

  private saveDraft(): boolean {
    return attempt(() => {
      sessionStorage.removeItem(DRAFT_KEY);
      if (this.isEdited) sessionStorage.setItem(DRAFT_KEY, JSON.stringify(this.session()));
    });
  }
}
