/**
 * A Unicode pattern that is built on first use. As a literal, each Unicode property in it would be
 * looked up when the module is parsed, which costs a short-lived process milliseconds.
 */
export function lazyPattern(source: string, flags = ""): () => RegExp {
  let pattern: RegExp | undefined;
  return () => (pattern ??= new RegExp(source, `u${flags}`));
}
