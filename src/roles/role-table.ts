/** The roles that follow from a node's type and text. */
import type { NodePattern } from './patterns.js';
import { NO_ROLES, rolesFrom, type Claim, type Roles } from './roles.js';

export interface NodeRule {
  readonly pattern: NodePattern;
  readonly claims: readonly Claim[];
}

interface TypeRoles {
  readonly always: Roles;
  readonly byText: ReadonlyMap<string, Roles> | undefined;
  readonly byMatch: readonly (readonly [RegExp, readonly Claim[]])[];
}

function typeRoles(rules: readonly NodeRule[]): TypeRoles {
  const always = rules.flatMap(({ pattern, claims }) => (pattern.test ? [] : claims));
  const byText = new Map<string, Claim[]>();
  const byMatch: [RegExp, readonly Claim[]][] = [];
  for (const { pattern, claims } of rules) {
    if (pattern.test instanceof RegExp) byMatch.push([pattern.test, claims]);
    else for (const text of pattern.test ?? []) byText.set(text, [...(byText.get(text) ?? always), ...claims]);
  }
  return {
    always: rolesFrom(always),
    byText: byText.size > 0 ? new Map(Array.from(byText, ([text, claims]) => [text, rolesFrom(claims)])) : undefined,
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
    let roles = entry.byText?.get(text) ?? entry.always;
    for (const [regex, claims] of entry.byMatch) {
      if (regex.test(text)) roles = this.merge(roles, claims);
    }
    return roles;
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
