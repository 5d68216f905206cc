import { type Node, type ParseError, parseTree, printParseErrorCode } from 'jsonc-parser';
import { InputError } from '../source/errors.js';
import type { SourceText } from '../source/source-text.js';
import { unknownName } from './spelling.js';

export type JsonNode = Node;

/** Reads JSON with comments, failing with the file and line of whatever is wrong. */
export class JsonReader {
  /** Undefined for a file with nothing but comments. */
  readonly root: JsonNode | undefined;

  constructor(
    private readonly name: string,
    private readonly source: SourceText,
  ) {
    const errors: ParseError[] = [];
    try {
      this.root = parseTree(source.text, errors, {
        allowTrailingComma: true,
        allowEmptyContent: true,
      });
    } catch (error) {
      if (!(error instanceof RangeError)) throw error;
      this.fail({ offset: 0 }, 'nested too deeply to be read');
    }
    const [error] = errors;
    if (error) {
      const words = printParseErrorCode(error.error).replace(/\B[A-Z]/g, ' $&');
      this.fail(error, `not valid JSON: ${words.toLowerCase()}`);
    }
  }

  fail({ offset }: { readonly offset: number }, problem: string): never {
    throw new InputError(`${this.name}:${this.source.lineAt(offset)}: ${problem}`);
  }

  /** An object's values by key. With `valid`, any other key is an unknown `what`. */
  object(
    node: JsonNode,
    label: string,
    valid?: readonly string[],
    what = 'key',
  ): Map<string, JsonNode> {
    if (node.type !== 'object') this.fail(node, `${label} must be an object`);
    const values = new Map<string, JsonNode>();
    for (const property of node.children ?? []) {
      const [key, value] = property.children ?? [];
      if (!key || !value) continue;
      const name = String(key.value);
      if (valid && !valid.includes(name)) this.fail(key, unknownName(what, name, valid));
      if (values.has(name)) this.fail(key, `${JSON.stringify(name)} is given twice`);
      values.set(name, value);
    }
    return values;
  }

  list(node: JsonNode | undefined, label: string): JsonNode[] {
    if (node && node.type !== 'array') this.fail(node, `${label} must be a list`);
    return node?.children ?? [];
  }

  string(node: JsonNode, label: string): string {
    if (node.type !== 'string') this.fail(node, `${label} must be a string`);
    return String(node.value);
  }

  strings(node: JsonNode | undefined, label: string): string[] {
    return this.list(node, label).map((item) => this.string(item, `each item of ${label}`));
  }

  choice<Choice extends string>(node: JsonNode, what: string, choices: readonly Choice[]): Choice {
    const value = this.string(node, `the ${what}`);
    return (
      choices.find((choice) => choice === value) ??
      this.fail(node, unknownName(what, value, choices))
    );
  }
}
