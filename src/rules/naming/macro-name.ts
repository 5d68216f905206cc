import { defineRule } from '../../engine/rule.js';
import type { CFile } from '../../languages/c/c-file.js';
import { type Signature, signaturesOf } from '../../languages/c/declarations.js';
import {
  directiveAfter,
  type Macro,
  macroOf,
  nameTestedUndefined,
} from '../../languages/c/directives.js';
import { isMemberOperator } from '../../languages/c/token.js';
import { signaturesNamed } from '../shared/signatures.js';
import { isGoodName, toSnakeCase } from './shared/patterns.js';

/** Names that the compiler, yacc and lex, or the C library chose. */
const GIVEN_NAME = new RegExp(
  `^(?:__|_[A-Z]|_?yy|(?:${[
    'bool|true|false|restrict|offsetof|assert|errno|environ|alloca|va_copy|is(?:nan|inf|finite)',
    'signbit|v?s?n?printf|str(?:dup|n?casecmp|error)|mem(?:cpy|move|set)|(?:m|c|re)alloc|free',
    'u?int\\d+_t|s?size_t|n?gettext',
  ].join('|')})$)`,
);

/** The first word of a macro that is used like a keyword, such as `#define local static`. */
const KEYWORD_LIKE = /^(?:static|_*inline_*|__attribute__|__declspec|__builtin_expect)$/;
const FEATURE = /HA(?:S|VE)_(?:DECL_)?(\w+)$/;
const MOST_SWITCHES = 10;

export const macroName = defineRule<{ families: readonly string[]; strict: boolean }>({
  id: 'macro-name',
  group: 'naming',
  level: 'should',
  languages: ['c'],
  options: {
    families: {
      default: ['Parrot_', 'PObj_'],
      description: 'The beginnings of names that pass as they are',
    },
    strict: {
      default: false,
      description:
        'Also ask that at least half of the later parts be upper case, unlike in `PMC_data`',
    },
  },
  docs: {
    summary: "Write the first part of a macro's name in upper case",
    reason:
      'Capitals warn that an argument may be evaluated twice. Later parts may be lower case, as in ' +
      '`PMC_data_FLAG`. A macro that stands in for a name that others chose is left alone: a ' +
      'keyword, a library function, a name of yacc or lex, a function that the file declares, or ' +
      'one that it wraps, replaces or supplies if missing. So is an empty macro for the ' +
      '`#include` below it, and one that a header offers among functions with the same prefix, ' +
      'as callers take it for one of them. A name is reported once in a file.',
    section: 'pdd07, Naming Conventions',
    examples: [{ bad: '#define twice(n) (2 * (n))\n', good: '#define TWICE(n) (2 * (n))\n' }],
  },
  create({ document, options, report }) {
    /** Names already reported, and names with an `#undef` first, which another file chose. */
    const settled = new Set<string>();
    let prefixes: ReadonlySet<string> | undefined;
    return {
      directive(directive) {
        const name = /^(?:define|undef)$/.test(directive.name) ? directive.tokens[2] : undefined;
        if (name?.kind !== 'name') return;
        const beginsRight = !/^_*[A-Z\d]*[a-z]/.test(name.text);
        if (beginsRight && !(options.strict && isMostlyLowerCase(name.text))) return;
        if (directive.branch?.isDead || GIVEN_NAME.test(name.text)) return;
        if (settled.has(name.text)) return;
        if (options.families.some((family) => name.text.startsWith(family))) return;
        if (directive.name === 'undef') return void settled.add(name.text);
        const macro = macroOf(directive);
        if (macro && (standsIn(macro) || suppliesMissing(macro) || isSwitchForHeaders(macro)))
          return;
        if (signaturesNamed(document.c, name.text).some(isFunction)) return;
        if (macro?.parameters && document.type.kind === 'header') {
          prefixes ??= sharedPrefixes(functionNames(document.c));
          if (prefixes.has(prefixOf(name.text))) return;
        }
        settled.add(name.text);
        const wanted = inUpperCase(name.text);
        const advice = isGoodName(wanted, name.text, document.c) ? `: \`${wanted}\`` : '';
        const verb = beginsRight ? 'Write most of' : 'Begin';
        report({ at: name, message: `${verb} the macro's name in upper case${advice}` });
      },
    };
  },
});

/** Counts the parts after the first. Words in a row, as in `PMC_is_class_FLAG`, are one part. */
function isMostlyLowerCase(name: string): boolean {
  const parts =
    name
      .replace(/(?<=[a-z]\d*)_(?=[a-z])/g, '')
      .match(/[^_]+/g)
      ?.slice(1) ?? [];
  return parts.filter((part) => /[a-z]/.test(part)).length > parts.length / 2;
}

/** The lower-case part of a family's name, as in `Item_live_FLAG`, stays. */
function inUpperCase(name: string): string {
  const upper = (part: string): string => toSnakeCase(part).toUpperCase();
  return /_[a-z\d]+_[A-Z]+$/.test(name) ? name.replace(/^_*[^_]+/, upper) : upper(name);
}

/** An empty macro above an `#include` has the name that the header tests. */
function isSwitchForHeaders({ parameters, body, directive }: Macro): boolean {
  if (parameters || body.length > 0) return false;
  let next = directiveAfter(directive);
  for (let count = 0; next?.name === 'define' && count < MOST_SWITCHES; count++)
    next = directiveAfter(next);
  return next?.name === 'include';
}

const prefixOf = (name: string): string => name.slice(0, name.indexOf('_') + 1);

/** The prefixes that several functions share, such as `lua_`. */
function sharedPrefixes(functions: ReadonlySet<string>): Set<string> {
  const seen = new Set<string>();
  const shared = new Set<string>();
  for (const prefix of Array.from(functions, prefixOf)) {
    if (prefix.length > 1) (seen.has(prefix) ? shared : seen).add(prefix);
  }
  return shared;
}

const isFunction = ({ role }: Signature): boolean => role === 'function';

/** The functions that a file declares or defines, in any branch. */
function functionNames(c: CFile): Set<string> {
  const signatures = c.tree.items.flatMap(signaturesOf);
  return new Set(signatures.filter(isFunction).map(({ name }) => name.text));
}

/** `#define getpid _getpid`, a wrapper that calls its namesake, or `#define local static`. */
function standsIn({ name: { text: name }, body }: Macro): boolean {
  const isNoDefinition = body.every(({ text }) => text !== '=' && text !== ';' && text !== '{');
  if (isNoDefinition && KEYWORD_LIKE.test(body[0]?.text ?? '')) return true;
  if (body.length === 1 && body[0]?.text.endsWith(`_${name}`)) return true;
  return body.some(({ text, previous }) => text === name && !isMemberOperator(previous));
}

/**
 * Whether a macro replaces something that a system lacks: it is under `#ifndef name` or a test of
 * `HAVE_NAME`, or is an alias under an `#if`, such as `#define fdatasync fsync`.
 */
function suppliesMissing({ name: { text: name }, parameters, body, directive }: Macro): boolean {
  const { branch } = directive;
  if (!branch) return false;
  if (nameTestedUndefined(branch.directive)?.text === name) return true;
  const tested = branch.conditional.branches[0]?.directive.tokens.map(({ text }) => text) ?? [];
  if (tested.some((word) => FEATURE.exec(word)?.[1] === name.toUpperCase())) return true;
  const isAlias = !parameters && body.length === 1 && /^_*[a-z]/.test(body[0]?.text ?? '');
  return (
    isAlias && /^[a-z\d]+$/.test(name) && !tested.some((word) => /_(?:H|GUARD)_*$/i.test(word))
  );
}
