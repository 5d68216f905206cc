/** The `foo` of a path that ends in `foo_private.h`. */
export const privateSubsystem = (path: string): string | undefined =>
  /([^/]+)_private\.h$/i.exec(path)?.[1];
