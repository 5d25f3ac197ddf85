/** Groups a text's landmarks into predicates, and nests those in their sections. */
import type { Span } from '../syntax/tokens.js';
import type { Landmark } from './landmarks.js';

export interface OutlineItem extends Span {
  readonly kind: 'predicate' | 'module' | 'section' | 'heading' | 'object' | 'protocol' | 'category';
  readonly title: string;
  /** What a jump to it selects. */
  readonly name: Span;
  readonly children: OutlineItem[];
  end: number;
}

/** An item that is still taking children. A heading has no `section`: it lasts until the next, or the end of its parent. */
interface Open {
  readonly item: OutlineItem;
  readonly section: string | undefined;
}

/** Sections that were never closed would otherwise nest without end. */
const DEEPEST = 32;

function kindOfSection(section: string | undefined): OutlineItem['kind'] {
  return section === 'object' || section === 'protocol' || section === 'category' ? section : 'section';
}

class Outliner {
  readonly items: OutlineItem[] = [];
  private readonly open: Open[] = [];

  take(landmark: Landmark): void {
    const { kind, section, end } = landmark;
    const { open } = this;
    if (kind === 'heading' && open.at(-1)?.item.kind === 'heading') open.pop();
    const closed = kind === 'closer' ? open.findLastIndex((each) => each.section === section) : -1;
    if (closed >= 0) open.length = closed + 1;
    for (const { item } of open) item.end = end;

    if (closed >= 0) open.pop();
    else if (kind === 'clause') this.takeClause(landmark);
    else if (kind === 'module') this.add(kind, landmark);
    else if (kind === 'heading' || kind === 'opener') {
      const item = this.add(kind === 'heading' ? kind : kindOfSection(section), landmark);
      if (open.length < DEEPEST) open.push({ item, section });
    }
  }

  private get siblings(): OutlineItem[] {
    return this.open.at(-1)?.item.children ?? this.items;
  }

  private takeClause(clause: Landmark): void {
    const isAmongTests = this.open.some(({ section }) => section === 'begin_tests' || section === 'object');
    const title = (isAmongTests ? clause.test : undefined) ?? clause.title;
    const last = this.siblings.at(-1);
    if (last?.kind === 'predicate' && last.title === title) last.end = clause.end;
    else this.add('predicate', { ...clause, title });
  }

  private add(kind: OutlineItem['kind'], { start, end, title, name }: Landmark): OutlineItem {
    const item = { kind, start, end, title, name: name ?? { start, end: start }, children: [] };
    this.siblings.push(item);
    return item;
  }
}

export function outlineOf(landmarks: readonly Landmark[]): OutlineItem[] {
  const outliner = new Outliner();
  for (const landmark of landmarks) outliner.take(landmark);
  return outliner.items;
}

/** Each item comes before its children. */
export function flattened(items: readonly OutlineItem[]): OutlineItem[] {
  return items.flatMap((item) => [item, ...flattened(item.children)]);
}
