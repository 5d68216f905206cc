import * as crypto from 'node:crypto';

export function digest(data: string | Uint8Array): string {
  // Node 20.12 added `hash`, which takes half as long for a file of usual size.
  const whole = crypto.hash
    ? crypto.hash('sha256', data, 'base64url')
    : crypto.createHash('sha256').update(data).digest('base64url');
  return whole.slice(0, 22);
}
