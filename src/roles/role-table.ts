/** The roles that follow from a node's type and text. */
import type { NodePattern } from './patterns.js';
import { NO_ROLES, rolesFrom, type Claim, type Roles } from './roles.js';

export interface NodeRule {
  readonly pattern: NodePattern;
  readonly claims: readonly Claim[];
}

interface TypeRoles {
  readonly always: Roles;
  /** The claims on a text are settled when it is first met. */
  readonly byText: ReadonlyMap<string, { readonly claims: readonly Claim[]; roles: Roles | undefined }>;
  /** Has a 1 at the `slotOf` each key of `byText`, so that most other texts need no hash. */
  readonly slots: Uint8Array;
  readonly byMatch: readonly { readonly regex: RegExp; readonly claims: readonly Claim[] }[];
  /** Matches every text that one of `byMatch` does, so that most need one test. */
  readonly anyMatch: RegExp | undefined;
}

const SLOTS = 1024;

/** A rough hash from a text's first character and its length. */
function slotOf(text: string): number {
  return text === '' ? 0 : (text.length * 128 + text.charCodeAt(0)) % SLOTS;
}

function unionOf(regexes: readonly RegExp[]): RegExp | undefined {
  if (regexes.length === 0) return undefined;
  const sources = regexes.map(({ source }) => source);
  // A group's number or name would mean something else in the union.
  return sources.some((source) => /\\[1-9k]|\(\?<\w/.test(source)) ? /^/ : new RegExp(sources.join('|'));
}

function typeRoles(rules: readonly NodeRule[]): TypeRoles {
  const always = rules.flatMap(({ pattern, claims }) => (pattern.test ? [] : claims));
  const byText = new Map<string, Claim[]>();
  const byMatch: TypeRoles['byMatch'][number][] = [];
  for (const { pattern, claims } of rules) {
    if (pattern.test instanceof RegExp) byMatch.push({ regex: pattern.test, claims });
    else for (const text of pattern.test ?? []) byText.set(text, [...(byText.get(text) ?? always), ...claims]);
  }
  const slots = new Uint8Array(SLOTS);
  for (const text of byText.keys()) slots[slotOf(text)] = 1;
  return {
    always: rolesFrom(always),
    slots,
    anyMatch: unionOf(byMatch.map(({ regex }) => regex)),
    byText: new Map(Array.from(byText, ([text, claims]) => [text, { claims, roles: undefined }])),
    byMatch,
  };
}

export class RoleTable {
  private readonly types = new Map<string, TypeRoles>();
  private readonly merged = new Map<Roles, Map<readonly Claim[], Roles>>();

  constructor(rules: readonly NodeRule[]) {
    for (const type of new Set(rules.flatMap(({ pattern }) => pattern.types))) {
      this.types.set(type, typeRoles(rules.filter(({ pattern }) => pattern.types.includes(type))));
    }
  }

  get(type: string, text: string): Roles {
    const entry = this.types.get(type);
    if (!entry) return NO_ROLES;
    const named = entry.slots[slotOf(text)] === 1 ? entry.byText.get(text) : undefined;
    const roles = named ? (named.roles ??= rolesFrom(named.claims)) : entry.always;
    return entry.anyMatch?.test(text) ? this.withMatches(roles, entry, text) : roles;
  }

  private withMatches(roles: Roles, { byMatch }: TypeRoles, text: string): Roles {
    return byMatch.reduce((sum, { regex, claims }) => (regex.test(text) ? this.merge(sum, claims) : sum), roles);
  }

  /** Remembers by identity, so `claims` must be one of a fixed set of arrays. */
  merge(roles: Roles, claims: readonly Claim[]): Roles {
    let known = this.merged.get(roles);
    if (!known) this.merged.set(roles, (known = new Map<readonly Claim[], Roles>()));
    let result = known.get(claims);
    if (!result) known.set(claims, (result = rolesFrom([...roles.claims, ...claims])));
    return result;
  }
}
