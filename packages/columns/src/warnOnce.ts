const warned = new Set<string>();

/** Tells the developer of a mistake that leaves the page working. */
export function warnOnce(message: string): void {
  if (!warned.has(message)) console.warn(message);
  warned.add(message);
}
