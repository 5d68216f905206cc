import { holdsWord } from '../../languages/c/recognize/code-text.js';
import type { Answer, Dependency, Search, Trace } from './trace.js';

/** The files as they are now. */
export interface Present {
  /** Whether a question still has the same answer. */
  confirms(answer: Answer): boolean;
  textOf(root: string, path: string): string | undefined;
}

/** What the outcomes of all threads and of earlier runs rest on, in one list. */
export class Dependencies {
  /** For each tracer, the place here of each of its numbers. */
  readonly #places = new Map<string, number[]>();

  constructor(private readonly all: Dependency[] = []) {}

  /** Give it each tracer's traces in order. Returns the place of what the outcome rests on. */
  add({ tracer, added, dependency }: Trace): number {
    const places = this.#places.get(tracer) ?? [];
    this.#places.set(tracer, places);
    for (const one of added) {
      places.push(this.all.length);
      this.all.push(renumbered(one, (number) => places[number] as number));
    }
    return places[dependency] as number;
  }

  /** Tells whether a dependency still holds. It asks each question once. */
  judge(present: Present): (place: number) => boolean {
    const verdicts: (boolean | undefined)[] = [];
    const changes = new Map<number, readonly Answer[]>();
    const holds = (place: number): boolean => {
      const one = this.all[place] as Dependency;
      if (one[0] === 'all') verdicts[place] ??= one[1].every(holds);
      else verdicts[place] ??= one[0] === 'search' ? findsTheSame(one) : present.confirms(one);
      return verdicts[place];
    };
    const changedIn = (place: number): readonly Answer[] => {
      const one = this.all[place] as Dependency;
      if (holds(place)) return [];
      return one[0] === 'all' ? one[1].flatMap(changedIn) : [one as Answer];
    };
    // An edit to one file spoils only the searches for words that it gained or lost.
    const findsTheSame = ([, root, word, found, searched]: Search<number>): boolean => {
      const changed = changes.get(searched) ?? changedIn(searched);
      changes.set(searched, changed);
      return changed.every(
        ([question, , path]) =>
          question === 'read' &&
          found.includes(path) === holdsWord(present.textOf(root, path) ?? '', word),
      );
    };
    return holds;
  }

  /** A list of only the dependencies that `keep` is called for, and of each only once. */
  pruner(): { readonly kept: readonly Dependency[]; keep(place: number): number } {
    const kept: Dependency[] = [];
    const byContent = new Map<string, number>();
    const newPlaces: (number | undefined)[] = [];
    const keep = (place: number): number => {
      const known = newPlaces[place];
      if (known !== undefined) return known;
      const one = renumbered(this.all[place] as Dependency, keep);
      const content = one.join('\0');
      const newPlace = byContent.get(content) ?? kept.push(one) - 1;
      byContent.set(content, newPlace);
      newPlaces[place] = newPlace;
      return newPlace;
    };
    return { kept, keep };
  }
}

function renumbered(one: Dependency, newPlace: (place: number) => number): Dependency {
  if (one[0] === 'all') return ['all', one[1].map(newPlace)];
  return one[0] === 'search' ? ['search', one[1], one[2], one[3], newPlace(one[4])] : one;
}
