import { PRESETS } from './presets.js';

/** The text of a new `.parrotlintrc`. Each setting that is commented out is valid as it stands. */
export function starterConfig(preset: string, schema: string | undefined): string {
  const presets = [...PRESETS].map(([name, { description }]) => `  //   ${name}: ${description}\n`);
  return `// Settings for parrot-lint, as JSON with comments.
// Patterns are written as in .gitignore, from this folder.
{
${schema ? `  "$schema": ${JSON.stringify(schema)},\n\n` : ''}  // What the settings below start from:
${presets.join('')}  "preset": ${JSON.stringify(preset)},

  // By rule or group: "must", "should", "may", "off", or [level, { options }].
  // See \`parrot-lint rules\` and \`parrot-lint explain RULE\`.
  "rules": {
    // "naming": "may",
    // "todo-ticket": "off",
    // "no-cpp-comments": ["should", {}],
  },

  // Files to skip, besides vendored and generated ones and those that git ignores.
  "ignore": [
    // "attic/",
  ],

  // Files to check, though they look vendored or generated.
  "ownCode": [
    // "third_party/ours/",
  ],

  // Other settings for some files. A later override wins.
  "overrides": [
    // { "files": ["examples/"], "rules": { "docs": "off" } },
  ],

  // Macros whose kind parrot-lint cannot tell from the project's own headers.
  // In a name, * stands for any text.
  "macros": {
    // "attributes": ["MYLANG_EXPORT"],
    // "parameterWrappers": ["MYLANG_ARG*"],
    // "parameters": ["MYLANG_CONTEXT"],
    // "statements": ["MYLANG_ENTER"],
    // "stringifiers": ["LIBRARY_QUOTE"],
  },

  // The project's own type names.
  "typedefs": [
    // "Mylang_value",
  ],

  // Modules that export rules of the project's own.
  "plugins": []
}
`;
}
