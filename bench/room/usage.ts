import { readFileSync } from "node:fs";

const TICKS_A_SECOND = 100;

/** Of all a process's threads, in user and kernel mode. Linux only. */
export function cpuSeconds(pid: number) {
  const fields = readFileSync(`/proc/${pid}/stat`, "utf8").split(") ").at(-1).split(" ");
  return (Number(fields[11]) + Number(fields[12])) / TICKS_A_SECOND;
}

export function megabytes(pid: number) {
  return Number(/VmRSS:\s+(\d+)/.exec(readFileSync(`/proc/${pid}/status`, "utf8"))[1]) / 1024;
}

/** Gives the way to stop watching, which gives the most that was resident meanwhile. */
export function watchMemory(pid: number) {
  let most = megabytes(pid);
  const timer = setInterval(() => (most = Math.max(most, megabytes(pid))), 100);
  return () => {
    clearInterval(timer);
    return Math.max(most, megabytes(pid));
  };
}
