// The floor for a tool that hands whole files to tree-sitter: parse each, and look at nothing.
import { readFileSync } from 'node:fs';
import Parser from 'tree-sitter';
import C from 'tree-sitter-c';

const parser = new Parser();
parser.setLanguage(C);
for (const path of process.argv.slice(2)) {
  const text = readFileSync(path, 'latin1');
  parser.parse(text, undefined, { bufferSize: text.length + 1 });
}
