import { setTimeout as sleep } from "node:timers/promises";
import { changesOf } from "@wardroom/schema/plan/document";
import * as Y from "yjs";
import { timed } from "../report.ts";
import { Resident } from "./resident.ts";
import { cpuSeconds, watchMemory } from "./usage.ts";
import type { Venue } from "./venues.ts";

const STROKE_MS = 100;
const JOINING_AT_ONCE = 25;
const UNITS = 1600;
/** Marks a stroke's id, which ends in its number, so that it can be found in an update without decoding that. */
const MARK = Buffer.from("~~~");
const DIGITS = 7;
const LONGEST_WAIT_MS = 300_000;

export async function inParallel(count: number, width: number, task: (index: number) => Promise<unknown>) {
  let next = 0;
  const lane = async () => {
    while (next < count) await task(next++);
  };
  await Promise.all(Array.from({ length: width }, lane));
}

/** The people in one room. The first also keeps the document, from which the painters learn where the list ends. */
export class Crowd {
  readonly residents: Resident[] = [];
  readonly doc = new Y.Doc();
  private readonly dueAt: number[] = [];
  private tail?: Y.Item;

  constructor(private readonly venue: Pick<Venue, "admit" | "pid">) {}

  /** Gives the seconds that it took. */
  async growTo(size: number) {
    const join = async () => {
      const resident = new Resident(await this.venue.admit("A resident"));
      if (this.residents.push(resident) === 1) resident.onUpdate = (update) => Y.applyUpdate(this.doc, update);
      await resident.connect();
    };
    return (await timed(() => inParallel(size - this.residents.length, JOINING_AT_ONCE, join))).seconds;
  }

  /** Waits until the server has finished telling everyone of everyone else. */
  async quiet() {
    // A very large room is never quite still: keeping its sockets alive is work too.
    for (let looks = 0; looks < 60; looks++) {
      const before = cpuSeconds(this.venue.pid());
      await sleep(500);
      if (cpuSeconds(this.venue.pid()) - before < 0.1) return;
    }
  }

  /** A delay runs from when a stroke was due to be sent until one listener has it; every such pair is counted. */
  async paint({ painters = 50, seconds = 10, listeners = this.residents, patienceMs = LONGEST_WAIT_MS } = {}) {
    const pid = this.venue.pid();
    const counts = new Uint32Array(seconds * 1000 + patienceMs);
    const first = this.dueAt.length;
    const strokes = (painters * seconds * 1000) / STROKE_MS;
    const heard = listeners.map(() => 0);
    listeners.forEach((listener, index) => {
      listener.onUpdate = (update) => {
        if (listener === this.residents[0]) Y.applyUpdate(this.doc, update);
        const now = performance.now();
        for (let at = update.indexOf(MARK); at >= 0; at = update.indexOf(MARK, at + MARK.length + DIGITS)) {
          const stroke = numberAt(update, at + MARK.length);
          if (!(stroke >= first && stroke < this.dueAt.length)) continue;
          counts[Math.min(counts.length - 1, Math.ceil(now - this.dueAt[stroke]))]++;
          heard[index]++;
        }
      };
    });

    const [cpuBefore, stopWatching, start] = [cpuSeconds(pid), watchMemory(pid), performance.now()];
    for (let stroke = 0; stroke < strokes; stroke++) {
      const dueAt = start + (stroke * STROKE_MS) / painters;
      if (dueAt > performance.now()) await sleep(dueAt - performance.now());
      this.stroke(this.residents[stroke % painters], dueAt);
    }
    const isWaiting = () => listeners.some(({ isOpen }, index) => isOpen && heard[index] < strokes);
    while (isWaiting() && performance.now() - start < seconds * 1000 + patienceMs) await sleep(10);

    const delivered = heard.reduce((sum, count) => sum + count, 0);
    const delayAt = (fraction: number) => {
      let below = 0;
      return counts.findIndex((count) => {
        below += count;
        return below >= delivered * fraction;
      });
    };
    return {
      cpu: cpuSeconds(pid) - cpuBefore,
      megabytes: stopWatching(),
      p50: delayAt(0.5),
      p99: delayAt(0.99),
      share: delivered / (strokes * listeners.length),
    };
  }

  leave() {
    for (const { socket } of this.residents) socket.terminate();
  }

  /** Yjs finds the end of a list by walking all of it, which would make this process the slow one. */
  private lastEntry() {
    this.tail ??= changesOf(this.doc)._start;
    // Yjs merges neighbouring items, so the one kept here may have been replaced.
    if (this.tail) this.tail = Y.getItem(this.doc.store, this.tail.id);
    while (this.tail?.right) this.tail = this.tail.right;
    return this.tail?.lastId ?? null;
  }

  private stroke(painter: Resident, dueAt: number) {
    const number = this.dueAt.push(dueAt) - 1;
    const isAhead = Y.getState(this.doc.store, painter.client) < painter.clock;
    const origin = isAhead ? { client: painter.client, clock: painter.clock - 1 } : this.lastEntry();
    const unit = (number * 37) % UNITS;
    const change = {
      kind: "assign" as const,
      id: `${MARK}${String(number).padStart(DIGITS, "0")}`,
      by: painter.ticket.personId,
      gesture: `${painter.client % 1e7}-${Math.floor(painter.clock / 20)}`,
      at: Math.floor(Date.now() / 1000),
      district: 1 + (painter.client % 10),
      units: [unit, unit + 1, unit + 2],
    };
    painter.append(change, origin);
    painter.point([-75.2 + unit / 1e4, 39.9 + (number % 997) / 1e4]);
  }
}

function numberAt(bytes: Buffer, at: number) {
  let value = 0;
  for (let digit = 0; digit < DIGITS; digit++) value = value * 10 + bytes[at + digit] - 48;
  return value;
}
