/** Folders of vendored code, as GitHub's Linguist has them: anywhere, and at a project's root. */
export const VENDORED = /^(?:(?:3rd|third)[-_]?party|vendor(?:s|ed)?|extern(?:als?)?)$/i;
export const VENDORED_AT_ROOT = /^(?:deps|dependencies)$/i;
