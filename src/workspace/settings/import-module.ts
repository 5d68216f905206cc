/**
 * Kept out of the command's bundle, because code run from V8's code cache cannot use `import()`.
 */
export const importModule = (url: string): Promise<{ default?: unknown }> => import(url);
