import { CTree } from './syntax/tree.js';
import { TokenizedFile } from './tokenized-file.js';

/** A C file of any dialect: its tokens at once, its tree when first asked for. */
export class CFile extends TokenizedFile {
  #tree: CTree | undefined;

  get tree(): CTree {
    this.#tree ??= new CTree(this);
    return this.#tree;
  }
}
