import type { Fix } from './rule.js';

/** What the settings say of a rule's fixes: `unfixable` makes it `none`, and `safeFixes` `safe`. */
export type FixPolicy = 'none' | 'safe';

/** Findings that share a fix must still share it afterwards. */
const promoted = new WeakMap<Fix, Fix>();

/** A rule's fix as the settings let it be offered. */
export function underPolicy(fix: Fix | undefined, policy: FixPolicy | undefined): Fix | undefined {
  if (!fix || policy === 'none') return undefined;
  return policy === 'safe' && fix.safety === 'unsafe' ? asSafe(fix) : fix;
}

function asSafe(fix: Fix): Fix {
  const { narrowed } = fix;
  const safe = promoted.get(fix) ?? {
    ...fix,
    safety: 'safe',
    changesTokens: true,
    changesComments: true,
    ...(narrowed && { narrowed: (isWanted) => asSafe(narrowed(isWanted)) }),
  };
  promoted.set(fix, safe);
  return safe;
}
