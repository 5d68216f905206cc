import { loadParser } from '../../src/languages/c/syntax/tree-sitter.js';

// Many tests call the engine directly, without the `Checker` that would load the parser.
await loadParser();
