import type { Fix } from './rule.js';

/** What the settings say of a rule's fixes: `unfixable` makes it `none`, and `safeFixes` `safe`. */
export type FixPolicy = 'none' | 'safe';

/** A rule's fix as the settings let it be offered. */
export function underPolicy(fix: Fix | undefined, policy: FixPolicy | undefined): Fix | undefined {
  if (!fix || policy === 'none') return undefined;
  return policy === 'safe' && fix.safety === 'unsafe' ? asSafe(fix) : fix;
}

const asSafe = fixOverrider({ safety: 'safe', changesTokens: true, changesComments: true });

/** Makes a function that sets some fields of a fix. Findings that shared the fix still share it. */
export function fixOverrider(fields: Partial<Fix>): (fix: Fix) => Fix {
  const known = new WeakMap<Fix, Fix>();
  return function overridden(fix: Fix): Fix {
    const { narrowed } = fix;
    const result = known.get(fix) ?? {
      ...fix,
      ...fields,
      ...(narrowed && { narrowed: (isWanted) => overridden(narrowed(isWanted)) }),
    };
    known.set(fix, result);
    return result;
  };
}
