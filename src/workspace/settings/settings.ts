import { dirname, join, resolve } from 'node:path';
import { type Config, readConfig, ruleNames } from '../../config/config-file.js';
import type { Layer, Override } from '../../config/layer.js';
import { matchesAny } from '../../config/patterns.js';
import { DEFAULT_PRESET, PRESETS } from '../../config/presets.js';
import { activeRules, type Selection, type Step, styleUnder } from '../../config/resolve.js';
import { unknownName } from '../../config/spelling.js';
import type { ActiveRule } from '../../engine/finding.js';
import { Dialect } from '../../languages/c/dialect.js';
import { BUILT_IN_RULES } from '../../rules/index.js';
import { causeOf, InputError } from '../../source/errors.js';
import type { Language } from '../../source/file-type.js';
import { SourceText } from '../../source/source-text.js';
import type { Style } from '../../source/style.js';
import { CONFIG_NAME, Roots } from '../discovery/roots.js';
import type { Listings, Target } from '../discovery/target.js';
import { FullCheckout } from '../git/sparse.js';
import { digest } from '../io/digest.js';
import { pathFrom, realPath, upwardFinder } from '../io/paths.js';
import { readBytes } from '../io/read.js';
import { ParrotCheckout } from './parrot-checkout.js';
import { type LoadedRules, loadRules } from './plugins.js';

export interface SettingsOptions extends Selection {
  /** A file to use in place of the nearest `.parrotlintrc`, or `false` for none. */
  readonly config?: string | false | undefined;
  /** Wins over the configuration's. */
  readonly preset?: string | undefined;
  /** A file to use in place of the configuration's baseline, or `false` for none. */
  readonly baseline?: string | false | undefined;
}

/** A configuration with the rules and the dialect that it brings. */
export interface Loaded extends LoadedRules {
  readonly path: string | undefined;
  readonly config: Config;
  readonly dialect: Dialect;
}

/** The rules and the style for one file. */
export interface FileSettings {
  readonly rules: readonly ActiveRule[];
  readonly style: Style;
}

const NO_CONFIG: Config = {
  preset: undefined,
  rules: {},
  overrides: [],
  ignore: [],
  ownCode: [],
  names: {},
};

const stepOf = (
  { rules, unfixable = [], safeFixes = [] }: Layer | Override,
  isForWholeTree: boolean,
): Step => ({ rules, unfixable, safeFixes, isForWholeTree });

/** Works out the settings of each file. It reads each configuration once. */
export class Settings {
  readonly #files: FullCheckout;
  readonly #findConfig: ReturnType<typeof upwardFinder>;
  readonly #roots: Roots;
  readonly #realFolders = new Map<string, string>();
  readonly #loaded = new Map<string | undefined, Promise<Loaded>>();
  readonly #ready = new Map<string | undefined, Loaded>();
  readonly #checkouts = new Map<string, ParrotCheckout | undefined>();
  readonly #fingerprints = new Map<string, string>();
  readonly #active = new Map<string, FileSettings>();

  constructor(
    private readonly options: SettingsOptions,
    private readonly cwd: string,
    listings?: Listings,
  ) {
    this.#files = new FullCheckout(listings);
    this.#findConfig = upwardFinder([CONFIG_NAME], listings, (path) => this.#files.isLeftOut(path));
    this.#roots = new Roots(cwd, listings);
  }

  /** The configuration for the files of a folder. Throws an `InputError` if it is bad. */
  load(folder: string): Promise<Loaded> {
    const path = this.#configPath(folder);
    const loading =
      this.#loaded.get(path) ??
      this.#read(path).then((loaded) => {
        this.#ready.set(path, loaded);
        return loaded;
      });
    this.#loaded.set(path, loading);
    return loading;
  }

  /** What `load` has given for a folder. */
  loaded(folder: string): Loaded {
    const loaded = this.#ready.get(this.#configPath(folder));
    if (!loaded) throw new RangeError(`the settings of ${folder} were not loaded`);
    return loaded;
  }

  /**
   * Throws an `InputError` for an unknown preset or rule in the options, or a bad configuration.
   */
  async validate(folders: Iterable<string>): Promise<void> {
    const { preset, select = [], ignore = [] } = this.options;
    if (preset !== undefined && !PRESETS.has(preset)) {
      throw new InputError(unknownName('preset', preset, [...PRESETS.keys()]));
    }
    const all = new Set<Loaded>();
    for (const folder of folders) all.add(await this.load(folder));
    const names = ruleNames([...all].flatMap(({ rules }) => rules));
    const unknown = [...select, ...ignore].find((name) => !names.includes(name));
    if (unknown !== undefined) throw new InputError(unknownName('rule or group', unknown, names));
  }

  /** The absolute path of the baseline that goes with a configuration, if any does. */
  baselineOf({ path, config }: Loaded): string | undefined {
    const { baseline } = this.options;
    if (baseline !== undefined) return baseline ? resolve(this.cwd, baseline) : undefined;
    return path && config.baseline && resolve(dirname(path), config.baseline);
  }

  /** Why the settings leave a file out, if they do. */
  exclusion(
    { path, config }: Loaded,
    target: Target,
    language: Language | undefined,
  ): string | undefined {
    const { absolute, root } = target;
    if (path && matchesAny(config.ignore, this.#wayTo(target, dirname(path))))
      return `ignored by ${pathFrom(this.cwd, path)}`;
    return language && this.#checkout(root)?.exemption(pathFrom(root, absolute), language);
  }

  /** The same for the file that a link leads to: a link to an ignored file is ignored too. */
  async exclusionBehind(real: string, language: Language | undefined): Promise<string | undefined> {
    const folder = dirname(real);
    const target = { absolute: real, root: this.#roots.of(folder) };
    return this.exclusion(await this.load(folder), target, language);
  }

  /** Whether `ownCode` lists a file, which is then checked even if it looks vendored. */
  isOwnCode({ path, config }: Loaded, target: Target): boolean {
    return path !== undefined && matchesAny(config.ownCode, this.#wayTo(target, dirname(path)));
  }

  forFile({ path, config, rules }: Loaded, target: Target, language: Language): FileSettings {
    const { root } = target;
    const preset = PRESETS.get(this.options.preset ?? config.preset ?? DEFAULT_PRESET);
    if (!preset) throw new RangeError('the preset was not validated');
    const matching = (overrides: readonly Override[], folder: string): Step[] => {
      const way = this.#wayTo(target, folder);
      return overrides
        .filter(
          ({ files, languages }) =>
            languages?.includes(language) !== false && matchesAny(files, way),
        )
        .map((override) => stepOf(override, false));
    };
    const ofPreset = matching(preset.overrides, root);
    const ofConfig = matching(config.overrides, path ? dirname(path) : root);
    const ofCheckout = matching(this.#checkout(root)?.overrides ?? [], root);

    const key = JSON.stringify([path, language, ofPreset, ofConfig, ofCheckout]);
    let active = this.#active.get(key);
    if (!active) {
      const steps = [
        stepOf(preset, true),
        ...ofPreset,
        stepOf(config, true),
        ...ofConfig,
        ...ofCheckout,
      ];
      active = {
        rules: activeRules(rules, preset, steps, this.options),
        style: styleUnder(preset, steps, this.options),
      };
      this.#active.set(key, active);
    }
    return active;
  }

  /**
   * A digest of all that decides a file's settings, for the cache. Undefined with plugins, because
   * we cannot know which files they import.
   */
  fingerprint(loaded: Loaded, root: string): string | undefined {
    if (loaded.modules.length > 0) return undefined;
    const key = `${loaded.path}\0${root}`;
    const known =
      this.#fingerprints.get(key) ??
      digest(JSON.stringify([key, loaded.config, this.#checkout(root)]));
    this.#fingerprints.set(key, known);
    return known;
  }

  /** A file's path from the folder that patterns are relative to. Either may be behind a link. */
  #wayTo({ absolute, real = absolute }: Target, folder: string): string {
    const way = pathFrom(folder, absolute);
    if (!way.startsWith('../')) return way;
    const realFolder = this.#realFolders.get(folder) ?? realPath(folder);
    this.#realFolders.set(folder, realFolder);
    return pathFrom(realFolder, real);
  }

  #checkout(root: string): ParrotCheckout | undefined {
    if (!this.#checkouts.has(root)) this.#checkouts.set(root, ParrotCheckout.at(root, this.#files));
    return this.#checkouts.get(root);
  }

  #configPath(folder: string): string | undefined {
    const { config } = this.options;
    if (config !== undefined) return config === false ? undefined : resolve(this.cwd, config);
    const holder = this.#findConfig(folder);
    return holder && join(holder, CONFIG_NAME);
  }

  async #read(path: string | undefined): Promise<Loaded> {
    if (!path)
      return {
        path,
        config: NO_CONFIG,
        rules: BUILT_IN_RULES,
        modules: [],
        dialect: new Dialect(),
      };
    const name = pathFrom(this.cwd, path);
    let source: SourceText;
    try {
      source = SourceText.fromBytes(this.#files.contents(path)?.bytes ?? readBytes(path));
    } catch (error) {
      throw new InputError(`${name}: cannot be read: ${causeOf(error)}`);
    }
    // Its library is slow to load, and many projects have no configuration.
    const { JsonReader } = await import('../../config/json-reader.js');
    const json = new JsonReader(name, source);
    const { rules, modules } = await loadRules(json, path);
    const config = readConfig(json, rules);
    return { path, config, rules, modules, dialect: new Dialect(config.names) };
  }
}
