import { EventEmitter } from "node:events";
import type { Bus } from "./bus.ts";

const GAP = Symbol("gap");

/** The bus of a process that has its database to itself. */
export class LocalBus implements Bus {
  private readonly listeners = new EventEmitter().setMaxListeners(0);

  publish(topic: string, note: unknown): void {
    this.listeners.emit(topic, note, "here");
  }

  subscribe<Note>(topic: string, listener: (note: Note, from: "here" | "elsewhere") => void): void {
    this.listeners.on(topic, listener);
  }

  onGap(listener: () => void): void {
    this.listeners.on(GAP, listener);
  }

  async close(): Promise<void> {
    this.listeners.removeAllListeners();
  }

  protected hear(topic: string, note: unknown): void {
    this.listeners.emit(topic, note, "elsewhere");
  }

  protected reportGap(): void {
    this.listeners.emit(GAP);
  }
}
