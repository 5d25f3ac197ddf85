/** The layout choices. Each is a file of small queries, one for each of its values, that lie over the style's. */
import arithmeticSpacing from '../../queries/choices/arithmeticSpacing.scm?raw';
import arrowSpacing from '../../queries/choices/arrowSpacing.scm?raw';
import barSpacing from '../../queries/choices/barSpacing.scm?raw';
import blankLines from '../../queries/choices/blankLines.scm?raw';
import brackets from '../../queries/choices/brackets.scm?raw';
import branchCloser from '../../queries/choices/branchCloser.scm?raw';
import branchPadding from '../../queries/choices/branchPadding.scm?raw';
import branches from '../../queries/choices/branches.scm?raw';
import breaks from '../../queries/choices/breaks.scm?raw';
import commaPlace from '../../queries/choices/commaPlace.scm?raw';
import commas from '../../queries/choices/commas.scm?raw';
import cut from '../../queries/choices/cut.scm?raw';
import entities from '../../queries/choices/entities.scm?raw';
import equalsSpacing from '../../queries/choices/equalsSpacing.scm?raw';
import extraSpaces from '../../queries/choices/extraSpaces.scm?raw';
import goalCommas from '../../queries/choices/goalCommas.scm?raw';
import goalPadding from '../../queries/choices/goalPadding.scm?raw';
import goals from '../../queries/choices/goals.scm?raw';
import indentation from '../../queries/choices/indentation.scm?raw';
import listCommas from '../../queries/choices/listCommas.scm?raw';
import listElements from '../../queries/choices/listElements.scm?raw';
import listPadding from '../../queries/choices/listPadding.scm?raw';
import neckSpacing from '../../queries/choices/neckSpacing.scm?raw';
import padding from '../../queries/choices/padding.scm?raw';
import pairSpacing from '../../queries/choices/pairSpacing.scm?raw';
import repeat from '../../queries/choices/repeat.scm?raw';
import semicolons from '../../queries/choices/semicolons.scm?raw';
import shortBranches from '../../queries/choices/shortBranches.scm?raw';
import shortRules from '../../queries/choices/shortRules.scm?raw';
import spacing from '../../queries/choices/spacing.scm?raw';
import tables from '../../queries/choices/tables.scm?raw';
import termCommas from '../../queries/choices/termCommas.scm?raw';

/** A later choice lies over an earlier one, so a general one comes before those that refine it. */
export const CHOICES = {
  indentation: { source: indentation, values: ['spaces', 'tabs', 'mixed', 'typed'] },
  branches: { source: branches, values: ['joli', 'leading', 'trailing', 'alone', 'typed'] },
  semicolons: { source: semicolons, values: ['leading', 'bare', 'alone', 'typed'] },
  branchPadding: { source: branchPadding, values: ['column', 'space', 'none', 'typed'] },
  branchCloser: { source: branchCloser, values: ['alone', 'beside', 'typed'] },
  shortBranches: { source: shortBranches, values: ['fit', 'broken', 'typed'] },
  shortRules: { source: shortRules, values: ['fit', 'broken', 'typed', 'grammar'] },
  goals: { source: goals, values: ['lines', 'typed', 'hanging', 'conditions'] },
  repeat: { source: repeat, values: ['flat', 'indented', 'typed'] },
  cut: { source: cut, values: ['beside', 'alone', 'typed'] },
  breaks: { source: breaks, values: ['fitted', 'typed', 'indented'] },
  brackets: { source: brackets, values: ['aligned', 'padded', 'nested', 'hanging', 'block'] },
  listElements: { source: listElements, values: ['filled', 'lines', 'exports'] },
  entities: { source: entities, values: ['stacked', 'fit', 'typed'] },
  commaPlace: { source: commaPlace, values: ['trailing', 'leading', 'goals'] },
  commas: { source: commas, values: ['spaced', 'tight', 'typed'] },
  termCommas: { source: termCommas, values: ['spaced', 'tight', 'typed'] },
  listCommas: { source: listCommas, values: ['spaced', 'tight', 'typed'] },
  goalCommas: { source: goalCommas, values: ['spaced', 'tight', 'typed'] },
  spacing: { source: spacing, values: ['spaced', 'tight', 'typed'] },
  neckSpacing: { source: neckSpacing, values: ['spaced', 'tight', 'after', 'typed', 'clauses'] },
  arrowSpacing: { source: arrowSpacing, values: ['spaced', 'tight', 'typed'] },
  equalsSpacing: { source: equalsSpacing, values: ['spaced', 'tight', 'typed'] },
  arithmeticSpacing: { source: arithmeticSpacing, values: ['spaced', 'sums', 'tight', 'typed'] },
  pairSpacing: { source: pairSpacing, values: ['spaced', 'tight', 'typed'] },
  barSpacing: { source: barSpacing, values: ['spaced', 'tight', 'after', 'typed'] },
  padding: { source: padding, values: ['none', 'spaced', 'typed'] },
  listPadding: { source: listPadding, values: ['none', 'spaced', 'typed'] },
  goalPadding: { source: goalPadding, values: ['none', 'spaced', 'typed'] },
  tables: { source: tables, values: ['kept', 'squeezed'] },
  extraSpaces: { source: extraSpaces, values: ['squeezed', 'typed'] },
  blankLines: { source: blankLines, values: ['one', 'two', 'typed'] },
} as const;

export type Choice = keyof typeof CHOICES;

/** A choice that is not made is the style's. */
export type Choices = { readonly [C in Choice]?: (typeof CHOICES)[C]['values'][number] | undefined };

function isChoice(key: string): key is Choice {
  return key in CHOICES;
}

export const CHOICE_KEYS: readonly Choice[] = Object.keys(CHOICES).filter(isChoice);

/**
 * The part of the file from the line `;; value` to the next such line. A line `; inherits: a, b` in it stands for
 * the parts that those choices have for the same value.
 */
export function choiceQuery(choice: Choice, value: string): string {
  const parts = CHOICES[choice].source.split(/^;; (\w+)\r?$/m);
  return (parts[parts.indexOf(value) + 1] ?? '').replace(/^; inherits: (.*)/m, (_: string, names: string) =>
    names
      .split(', ')
      .filter(isChoice)
      .map((other) => choiceQuery(other, value))
      .join(''),
  );
}

/** The queries of the choices that were made, in order. */
export function choiceQueries(choices: Choices): string[] {
  return CHOICE_KEYS.flatMap((choice) => {
    const value = choices[choice];
    return value === undefined ? [] : [choiceQuery(choice, value)];
  });
}
