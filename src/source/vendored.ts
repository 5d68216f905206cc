/** The folders that GitHub's Linguist takes for vendored code: anywhere, and at a project's root. */
export const VENDORED = /^(?:(?:3rd|third)[-_]?party|vendor(?:s|ed)?|extern(?:als?)?)$/i;
export const VENDORED_AT_ROOT = /^(?:deps|dependencies)$/i;
