import { derived } from '../../../source/derived.js';
import type { Macro } from '../directives.js';
import { isParameterOf } from '../directives.js';
import { ASSIGNMENT_OPERATORS } from '../keywords.js';
import { mayBeMacroName } from '../macro-names.js';
import { pastesOf } from '../recognize/pastes.js';
import { isCloser, isMemberOperator, isOpener, type Token } from '../token.js';
import { customaryEffect, type Effect } from './parrot-macros.js';

export interface MacroSources {
  /** Every definition of a macro that is in sight, whatever `#if` it stands under. */
  macros(name: string): readonly Macro[];
  /** Whether a name that is not in sight may be a macro of a header that is missing. */
  mayBeInMissingHeader(name: string): boolean;
}

/** An argument's place in a call. */
interface Place {
  readonly callee: Token;
  readonly position: number;
}

/** How a macro's body treats one name. */
interface Treatment {
  effect: Effect;
  readonly passedTo: Place[];
}

/** Macros nested deeper than this are taken to do anything. */
const DEEPEST = 40;

export function stronger(one: Effect, other: Effect): Effect {
  return one === 'anything' || other === 'reads' ? one : other;
}

/** Works out what macros do to variables, from their definitions or else from their names. */
export class MacroEffects {
  readonly #unpassed = new Map<Macro, readonly (readonly [string, Effect])[]>();
  readonly #onArguments = new Map<string, Effect>();

  constructor(private readonly sources: MacroSources) {}

  mayBeMacro(name: string): boolean {
    return this.sources.macros(name).length > 0 || this.#mayBeUnseen(name);
  }

  /** Whether a name is most likely a macro of a missing header, which may name any variable. */
  isLost(name: string): boolean {
    return (
      mayBeMacroName(name) &&
      this.sources.macros(name).length === 0 &&
      this.sources.mayBeInMissingHeader(name) &&
      !customaryEffect(name, 0)
    );
  }

  onArgument(name: string, position: number, depth = 0): Effect {
    const macros = this.sources.macros(name);
    if (macros.length === 0) {
      return customaryEffect(name, position) ?? (this.#mayBeUnseen(name) ? 'anything' : 'reads');
    }
    if (depth > DEEPEST) return 'anything';
    const key = `${position} ${name}`;
    let effect = this.#onArguments.get(key);
    if (effect) return effect;
    // Within its own body, a macro's name is a function's.
    effect = 'reads';
    this.#onArguments.set(key, effect);
    for (const macro of macros) effect = stronger(effect, this.#through(macro, position, depth));
    this.#onArguments.set(key, effect);
    return effect;
  }

  /**
   * The names that these macros use without being given them, such as the `n` of
   * `#define NEXT() n++`, and what they do to each. A name that `##` builds is a glob.
   * Undefined if they nest too deep to tell.
   */
  onUnpassedNames(used: readonly string[]): Map<string, Effect> | undefined {
    const effects = new Map<string, Effect>();
    let level = used;
    for (let depth = 0; level.length > 0; depth++) {
      if (depth > DEEPEST) return undefined;
      const fresh: string[] = [];
      for (const outer of level) {
        for (const macro of this.sources.macros(outer)) {
          for (const [name, effect] of this.#unpassedIn(macro)) {
            const known = effects.get(name);
            if (!known) fresh.push(name);
            effects.set(name, stronger(known ?? 'reads', effect));
          }
        }
      }
      level = fresh;
    }
    return effects;
  }

  #unpassedIn(macro: Macro): readonly (readonly [string, Effect])[] {
    let effects = this.#unpassed.get(macro);
    if (!effects) {
      effects = [...treatmentsIn(macro)]
        .filter(([name]) => !isParameterOf(macro, name))
        .map(([name, treatment]) => [name, this.#settle(treatment, macro, 0)]);
      this.#unpassed.set(macro, effects);
    }
    return effects;
  }

  #mayBeUnseen(name: string): boolean {
    return mayBeMacroName(name) || this.sources.mayBeInMissingHeader(name);
  }

  #through(macro: Macro, position: number, depth: number): Effect {
    const { parameters, body } = macro;
    if (!parameters) {
      const alias = body.length === 1 ? body[0] : undefined;
      return alias ? this.onArgument(alias.text, position, depth + 1) : 'reads';
    }
    const parameter = parameters[position];
    if (!parameter || parameters.at(-1)?.text === '...') return 'anything';
    const treatment = treatmentsIn(macro).get(parameter.text);
    return treatment ? this.#settle(treatment, macro, depth) : 'reads';
  }

  #settle({ effect, passedTo }: Treatment, macro: Macro, depth: number): Effect {
    return passedTo.reduce((most, { callee, position }) => {
      const isComputed = callee.previous?.text === '##' || isParameterOf(macro, callee.text);
      const passed = isComputed ? 'anything' : this.onArgument(callee.text, position, depth + 1);
      return stronger(most, passed);
    }, effect);
  }
}

const treatmentsIn = derived(findTreatments);

function findTreatments(macro: Macro): ReadonlyMap<string, Treatment> {
  const treatments = new Map<string, Treatment>();
  const brackets: { callee: Token | undefined; position: number }[] = [];
  const { body } = macro;
  body.forEach((token, index) => {
    const before = body[index - 1];
    const innermost = brackets.at(-1);
    if (isOpener(token)) {
      const isCall = token.text === '(' && before?.kind === 'name';
      brackets.push({ callee: isCall ? before : undefined, position: 0 });
    } else if (isCloser(token)) brackets.pop();
    else if (token.text === ',' && innermost) innermost.position++;
    if (token.kind !== 'name' || isMemberOperator(before)) return;

    const treatment = treatments.get(token.text) ?? { effect: 'reads', passedTo: [] };
    treatments.set(token.text, treatment);
    const depth = parenthesesAround(body, index);
    const [left, right] = [body[index - depth - 1], body[index + depth + 1]];
    treatment.effect = stronger(treatment.effect, effectBetween(left, right));
    const { callee, position = 0 } = brackets.at(-1 - depth) ?? {};
    const isWhole = /^[(,]$/.test(left?.text ?? '') && /^[),]$/.test(right?.text ?? '');
    if (callee && isWhole) treatment.passedTo.push({ callee, position });
  });
  for (const { first, last, glob } of pastesOf(macro)) {
    const mayBeVariable = !isMemberOperator(first.previous) && last.next?.text !== '(';
    if (mayBeVariable) treatments.set(glob, { effect: 'anything', passedTo: [] });
  }
  return treatments;
}

/** 2 for the `x` of `((x))`. The parentheses of a call or a condition do not count. */
function parenthesesAround(body: readonly Token[], index: number): number {
  let depth = 0;
  while (body[index - depth - 1]?.text === '(' && body[index + depth + 1]?.text === ')') {
    const outside = body[index - depth - 2];
    if (outside?.kind === 'name' || /^(?:if|while|switch)$/.test(outside?.text ?? '')) break;
    depth++;
  }
  return depth;
}

function effectBetween(left: Token | undefined, right: Token | undefined): Effect {
  const [before, after] = [left?.text ?? '', right?.text ?? ''];
  // A macro that expands to the bare name can itself be assigned to.
  if ((!left && !right) || before === '##' || after === '##') return 'anything';
  if (after === '++' || after === '--') return 'assigns';
  if (after === '->' || after === '[') return 'reads';
  // After a string, it may be an operand of `asm`.
  if (before === '&' || after === '.' || left?.kind === 'string') return 'anything';
  if (before === '++' || before === '--') return 'assigns';
  return ASSIGNMENT_OPERATORS.has(after) ? 'assigns' : 'reads';
}
