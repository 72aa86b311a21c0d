const LONGEST = 31;

/** Gives names that Excel accepts, each unlike those before it: "Invoices", then "Invoices (2)". */
export function sheetNamer(): (wanted: string | undefined, fallback: string) => string {
  // Excel keeps this name for itself.
  const taken = new Set(['history']);
  return (wanted = '', fallback) => {
    const base = cut(wanted, Infinity) || cut(fallback, Infinity) || 'Sheet';
    for (let number = 1; ; number++) {
      const suffix = number === 1 ? '' : ` (${number})`;
      const name = cut(base, LONGEST - suffix.length) + suffix;
      if (taken.has(name.toLowerCase())) continue;
      taken.add(name.toLowerCase());
      return name;
    }
  };
}

// Half of a character that the cut went through goes too.
const cut = (name: string, length: number) =>
  name
    .slice(0, length)
    .replace(/[\\/?*:[\]\p{Cc}\p{Cs}\ufffe\uffff\s]+/gu, ' ')
    .replace(/^[' ]+|[' ]+$/g, '');
