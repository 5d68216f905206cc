/** A fault in what the user supplied. Its message is one line, shown without a stack trace. */
export class InputError extends Error {
  override readonly name = 'InputError';
}

/** A part of parrot-lint is missing or broken. It stops the run, as no file is at fault. */
export class InstallError extends Error {
  override readonly name = 'InstallError';
}

const SYSTEM_CAUSES: Readonly<Record<string, string>> = {
  EACCES: 'permission denied',
  EDQUOT: 'the disk quota is used up',
  EFBIG: 'the file would be larger than the system allows',
  EISDIR: 'it is a folder',
  ELOOP: 'its symbolic links form a loop',
  ENOENT: 'no such file or folder',
  ENOSPC: 'the disk is full',
  ENOTDIR: 'part of its path is not a folder',
  EPERM: 'permission denied',
  EROFS: 'the file system is read-only',
};

export function errorCode(error: unknown): string | undefined {
  return error instanceof Error && 'code' in error ? String(error.code) : undefined;
}

/** The cause of an error, in one line of plain words. */
export function causeOf(error: unknown): string {
  const message = error instanceof Error ? error.message : String(error);
  return SYSTEM_CAUSES[errorCode(error) ?? ''] ?? message.split('\n', 1).join('');
}
