import { cpus } from "node:os";

export interface Row {
  what: string;
  measured: string;
  target?: string;
  /** A peer measured in the same run, or a stated reference. */
  baseline?: string;
  /** Whether the target was reached; leave it out where there is none. */
  met?: boolean;
}

/** Prints one benchmark as a Markdown table. */
export function report(title: string, rows: Row[]) {
  console.log(`\n## ${title}\n\nNode ${process.versions.node}, ${cpus().length} cores, ${cpus()[0].model.trim()}\n`);
  console.log("| what | measured | target | baseline |\n|---|---|---|---|");
  for (const { what, measured, target = "", baseline = "", met } of rows) {
    console.log(`| ${what} | ${measured} | ${target}${met === false ? " (**missed**)" : ""} | ${baseline} |`);
  }
}

export function percentile(values: ArrayLike<number>, fraction: number) {
  const sorted = Float64Array.from(values).sort();
  return sorted[Math.min(sorted.length - 1, Math.floor(sorted.length * fraction))];
}

export const median = (values: ArrayLike<number>) => percentile(values, 0.5);

export const figure = (value: number, digits = 0) =>
  value.toLocaleString("en", { minimumFractionDigits: digits, maximumFractionDigits: digits });

export async function timed<Result>(work: () => Result | Promise<Result>) {
  const start = performance.now();
  const result = await work();
  return { result, seconds: (performance.now() - start) / 1000 };
}
