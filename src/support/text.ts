/** Writes 1234567 as "1,234,567". Intl would do it too, but takes longer to load than a small solve takes to run. */
export function grouped(value: number | bigint): string {
  return String(value).replace(/\B(?=(\d{3})+$)/g, ",");
}

/** A number with its noun, as in "1 pair" or "1,200 pairs". */
export function counted(value: number | bigint, singular: string, plural: string = `${singular}s`): string {
  return `${grouped(value)} ${Number(value) === 1 ? singular : plural}`;
}
