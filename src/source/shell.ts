/** A word as a POSIX shell must be given it. */
export const shellWord = (word: string): string =>
  /^[\w@%+=:,./-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;

/**
 * A word for the user to paste into their shell. On Windows, that may be cmd, PowerShell or Git
 * Bash, and only double quotes work in all three.
 */
export function typedWord(word: string, isWindows = process.platform === 'win32'): string {
  if (!isWindows) return shellWord(word);
  if (/^[\w+:./-]+$/.test(word)) return word;
  // Backslashes are doubled only before a quote: `src\` becomes `"src\\"`.
  return `"${word.replace(/\\+(?="|$)/g, '$&$&').replaceAll('"', '\\"')}"`;
}
