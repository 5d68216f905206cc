import { holdsWord } from '../../languages/c/recognize/code-text.js';
import { outlineOf } from '../../languages/c/recognize/outline.js';
import {
  type Answer,
  type Dependency,
  type Extract,
  type Extracted,
  markOfText,
  type Trace,
} from './trace.js';

/** The files as they are now. */
export interface Present {
  /** Whether a question still has the same answer. */
  confirms(answer: Answer): boolean;
  textOf(root: string, path: string): string | undefined;
}

/** What the outcomes of all threads and of earlier runs rest on, in one list. */
export class Dependencies {
  readonly #all: Dependency[] = [];
  /** For each tracer, the place here of each of its numbers. */
  readonly #places = new Map<string, number[]>();
  /** The places of the extracts that hold though a file that they read has changed. */
  readonly #outlasting = new Set<number>();

  /** Give it each tracer's traces in order. Returns the place of what the outcome rests on. */
  add({ tracer, added, dependency }: Trace): number {
    const places = this.#places.get(tracer) ?? [];
    this.#places.set(tracer, places);
    for (const one of added) {
      places.push(this.#all.length);
      this.#all.push(renumbered(one, (number) => places[number] as number));
    }
    return places[dependency] as number;
  }

  /** Takes in a list that an earlier run stored. Returns the place of its first. */
  addStored(stored: readonly Dependency[]): number {
    const first = this.#all.length;
    for (const one of stored)
      this.#all.push(first === 0 ? one : renumbered(one, (place) => first + place));
    return first;
  }

  /** Tells whether a dependency still holds. It asks each question once. */
  judge(present: Present): (place: number) => boolean {
    const verdicts: (boolean | undefined)[] = [];
    const changes = new Map<number, readonly Answer[]>();
    const holds = (place: number): boolean => {
      const one = this.#all[place] as Dependency;
      if (one[0] === 'all') verdicts[place] ??= one[1].every(holds);
      else if (one[0] === 'extract') verdicts[place] ??= holds(one[1]) || outlasts(one, place);
      else verdicts[place] ??= present.confirms(one);
      return verdicts[place];
    };
    const changedIn = (place: number): readonly Answer[] => {
      const one = this.#all[place] as Dependency;
      if (holds(place)) return [];
      return one[0] === 'all' ? one[1].flatMap(changedIn) : [one as Answer];
    };
    const outlasts = ([, read, answer]: Extract<number>, place: number): boolean => {
      const changed = changes.get(read) ?? changedIn(read);
      changes.set(read, changed);
      const isSame = changed.every(
        ([question, root, path]) =>
          question === 'read' && agreesWith(answer, path, present.textOf(root, path)),
      );
      if (isSame) this.#outlasting.add(place);
      return isSame;
    };
    return holds;
  }

  /**
   * Makes each extract that has outlasted an edit rest on the edited file, which later runs then
   * need not read. `markOf` gives the mark of a text that the judge was shown.
   */
  renew(markOf: (root: string, path: string) => string | undefined): void {
    const newPlaces = new Map<number, number>();
    const renewed = (place: number): number => {
      let newPlace = newPlaces.get(place);
      if (newPlace === undefined) {
        const one = renumbered(this.#all[place] as Dependency, renewed);
        const now: Dependency =
          one[0] === 'read' ? ['read', one[1], one[2], markOf(one[1], one[2]) ?? one[3]] : one;
        newPlace = this.#all.push(now) - 1;
        newPlaces.set(place, newPlace);
      }
      return newPlace;
    };
    for (const place of this.#outlasting)
      this.#all[place] = renumbered(this.#all[place] as Dependency, renewed);
  }

  /** A list of only the dependencies that `keep` is called for, and of each only once. */
  pruner(): { readonly kept: readonly Dependency[]; keep(place: number): number } {
    const kept: Dependency[] = [];
    const byContent = new Map<string, number>();
    const newPlaces: (number | undefined)[] = [];
    const keep = (place: number): number => {
      const known = newPlaces[place];
      if (known !== undefined) return known;
      const one = renumbered(this.#all[place] as Dependency, keep);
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
  return one[0] === 'extract' ? ['extract', newPlace(one[1]), one[2]] : one;
}

/** Whether an answer would be the same with this text in one file. */
function agreesWith(answer: Extracted, path: string, text: string | undefined): boolean {
  if (answer[0] === 'outline') return answer[3] === markOfText(text && outlineOf(text));
  const [, , word, found] = answer;
  return found.includes(path) === holdsWord(text ?? '', word);
}
