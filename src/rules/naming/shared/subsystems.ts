/** The `foo` of a path that ends in `foo_private.h`. */
export const privateSubsystem = (path: string): string | undefined =>
  /([^/]+)_private\.h$/.exec(path)?.[1];
