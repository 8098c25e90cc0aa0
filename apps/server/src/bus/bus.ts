/** Small JSON notes between all the processes on one database, this one included. A note can be lost. */
export interface Bus {
  /** Local listeners hear it at once, so publish after the commit. At most 7 kB. */
  publish(topic: string, note: unknown): void;
  subscribe<Note>(topic: string, listener: (note: Note, from: "here" | "elsewhere") => void): void;
  /** Called when notes may have been lost, such as after the database restarted. */
  onGap(listener: () => void): void;
}
