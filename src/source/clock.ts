/** Milliseconds that only go forward. `performance.now` would first load a module. */
export const now = (): number => process.uptime() * 1000;
