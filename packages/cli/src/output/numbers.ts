/** 4938920 as "4,938,920", in every locale. `toLocaleString` would add milliseconds to a short run. */
export function grouped(value: number | bigint): string {
  return String(value).replace(/\B(?=(\d{3})+$)/g, ",");
}

/** "1 letter", "48,502 letters". */
export function counted(count: number, noun: string): string {
  return `${grouped(count)} ${noun}${count === 1 ? "" : "s"}`;
}

/** Exact up to 24 digits, and beyond that rounded down, as "1.2e30". */
export function roughly(value: bigint): string {
  if (value < 10n ** 24n) return grouped(value);
  const digits = String(value);
  return `${digits[0]}.${digits[1]}e${digits.length - 1}`;
}

export function megabytes(bytes: number): string {
  return `${(bytes / 1e6).toFixed(1)} MB`;
}
