/** What the settings say about the layout of a file. It holds even for rules that do not run. */
export interface Style {
  /** The most columns that a line may fill. No fix makes a line wider. */
  readonly width: number;
  /** The settings or `--select` turn on `pir-indent`, so a sub does not choose its own indentation. */
  readonly hasFixedPirIndent: boolean;
}

/** As pdd07 has it. */
export const STANDARD_STYLE: Style = { width: 100, hasFixedPirIndent: false };
