/** 4938920 as "4,938,920", whatever the visitor's locale. */
export function grouped(value: number | bigint): string {
  return value.toLocaleString("en");
}

export function counted(count: number, noun: string): string {
  return `${grouped(count)} ${count === 1 ? noun : `${noun}s`}`;
}
