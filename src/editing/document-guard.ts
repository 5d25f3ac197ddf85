/** The guard for an open document. It looks again only when a change could alter its verdict. */
import { mayHoldMarker } from '../format/guard/conflicts.js';
import { conflictObstacle, foreignObstacle, type Obstacle } from '../format/guard/guard.js';
import { glanceAt, HEAD_LENGTH } from '../format/guard/other-languages.js';
import type { Setup } from '../format/setup.js';
import type { Segment } from './segment.js';

/** The text of a document, as segments. */
interface Text {
  readonly text: string;
  readonly count: number;
  at(index: number): Segment;
}

/** The comments at the top, and the first clauses. */
const OPENING_SEGMENTS = 3;

export class DocumentGuard {
  private foreign: Obstacle | undefined;
  private conflict: Obstacle | undefined;
  /** How much of the start decided `foreign`. */
  private headLength = HEAD_LENGTH;
  private isHeadChanged = true;
  private areMarkersChanged = false;

  constructor(private readonly setup: Setup) {}

  /** Is told of all segments that come or go, and of the offset where they stand. */
  notice(offset: number, segments: readonly Segment[]): void {
    this.isHeadChanged ||= offset < this.headLength;
    this.areMarkersChanged ||= this.conflict !== undefined || segments.some(({ text }) => mayHoldMarker(text));
  }

  obstacleIn(document: Text): Obstacle | undefined {
    if (this.isHeadChanged) this.foreign = this.readHead(document);
    if (this.areMarkersChanged) this.conflict = conflictObstacle(document.text, this.setup);
    this.isHeadChanged = this.areMarkersChanged = false;
    return this.foreign ?? this.conflict;
  }

  /** Mostly the first clause shows that the text is Prolog, and then no later edit can change that. */
  private readHead(document: Text): Obstacle | undefined {
    let head = '';
    for (let index = 0; index < document.count && head.length < HEAD_LENGTH; index++) {
      head += document.at(index).text;
      const glance = index < OPENING_SEGMENTS ? glanceAt(head) : undefined;
      if (!glance?.showsProlog || glance.sightings.length > 0) continue;
      this.headLength = head.length;
      return undefined;
    }
    this.headLength = HEAD_LENGTH;
    return foreignObstacle(head, this.setup);
  }
}
