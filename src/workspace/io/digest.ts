import * as crypto from 'node:crypto';

export function digest(data: string | Uint8Array): string {
  // `hash` is much quicker for short data, but Node has it only from 20.12.
  const whole =
    crypto.hash?.('sha256', data, 'base64url') ??
    crypto.createHash('sha256').update(data).digest('base64url');
  return whole.slice(0, 22);
}
