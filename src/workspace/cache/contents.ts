import { inFolder } from '../io/paths.js';
import type { Outcome } from '../run/outcome.js';
import { Dependencies } from './dependencies.js';
import { type Packed, Packer, unpack, type Wording } from './packing.js';
import type { Dependency, KnownFile } from './trace.js';

export type Entry<Kept = Outcome> = readonly [
  path: string,
  settings: string,
  dependency: number,
  outcome: Kept,
];

/** Some entries as they are stored, with all that they refer to. */
export interface Part {
  readonly files: readonly KnownFile[];
  readonly dependencies: readonly Dependency[];
  readonly wordings: readonly Wording[];
  readonly entries: readonly Entry<Packed>[];
}

/** What a cache holds. The maps are by absolute path. */
export interface Contents {
  readonly files: ReadonlyMap<string, KnownFile>;
  readonly dependencies: Dependencies;
  readonly entries: ReadonlyMap<string, Entry>;
}

/** Of two parts that tell of one file, the later wins. */
export function merged(parts: readonly Part[]): Contents {
  const files = new Map<string, KnownFile>();
  const dependencies = new Dependencies();
  const entries = new Map<string, Entry>();
  for (const part of parts) {
    for (const file of part.files) files.set(file[0], file);
    const first = dependencies.addStored(part.dependencies);
    for (const [path, settings, dependency, packed] of part.entries)
      entries.set(path, [path, settings, first + dependency, unpack(packed, part.wordings)]);
  }
  return { files, dependencies, entries };
}

export function partOf(
  entries: readonly Entry[],
  dependencies: Dependencies,
  files: readonly KnownFile[],
): Part {
  const { kept, keep } = dependencies.pruner();
  const packer = new Packer();
  const packed = entries.map(
    ([path, settings, dependency, outcome]): Entry<Packed> => [
      path,
      settings,
      keep(dependency),
      packer.pack(outcome),
    ],
  );
  return { files, dependencies: kept, wordings: packer.wordings, entries: packed };
}

/** Without the stamps of files that none of its entries asks about. */
export function withoutIdleFiles(part: Part): Part {
  const needed = new Set(part.entries.map(([path]) => path));
  for (const one of part.dependencies) if (one[0] === 'read') needed.add(inFolder(one[1], one[2]));
  return { ...part, files: part.files.filter(([path]) => needed.has(path)) };
}
