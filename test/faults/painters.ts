import type { Random } from "@wardroom/engine/search/random";
import { connectLive, type LiveClient } from "../support/live-client.ts";
import type { Stage } from "./stage.ts";

const STROKE_MS = 15;
/** The square town's last row is left to revisions, so that these never conflict. */
export const PAINTED_UNITS = 12;

interface Tab {
  who: Stage["painters"][number];
  live: LiveClient;
  written: string[];
}

/** Stock clients that paint through everything, and a record of what they were promised. */
export class Painters {
  /** Ids of entries that were shown as saved, or seen by someone other than their writer. */
  readonly promised = new Set<string>();
  readonly closes: string[] = [];
  readonly tabs: Tab[];
  private timer?: NodeJS.Timeout;

  constructor(
    private readonly stage: Stage,
    private readonly urls: string[],
    private readonly random: Random,
  ) {
    this.tabs = stage.painters.map((who) => this.openTab(who));
  }

  get savedCount() {
    return this.tabs.reduce((sum, { live }) => sum + live.savedCount(), 0);
  }

  start() {
    for (const { live } of this.tabs) live.provider.connect();
    this.timer = setInterval(() => this.stroke(), STROKE_MS);
  }

  stop() {
    clearInterval(this.timer);
  }

  /** Keeps every client off the servers, so that nothing lost can be quietly sent again before it is looked for. */
  holdBack() {
    this.stop();
    for (const { live, written } of this.tabs) {
      live.provider.disconnect();
      const own = new Set(written);
      for (const id of written.slice(0, live.savedCount())) this.promised.add(id);
      for (const { id } of live.list) if (!own.has(id)) this.promised.add(id);
      this.closes.push(...live.closes.splice(0));
    }
  }

  dropSocket() {
    this.random.pick(this.tabs).live.provider.ws?.terminate();
  }

  /** Someone closes their tab for good, with whatever it had not sent, and opens another on any server. */
  replaceTab() {
    const index = this.random.below(this.tabs.length);
    this.tabs[index].live.close();
    this.tabs[index] = this.openTab(this.tabs[index].who);
  }

  close() {
    this.stop();
    for (const { live } of this.tabs) live.close();
  }

  private openTab(who: Tab["who"]): Tab {
    return { who, live: connectLive(this.random.pick(this.urls), this.stage.planId, who), written: [] };
  }

  private stroke() {
    const { random } = this;
    const { live, written } = random.pick(this.tabs);
    const change =
      written.length > 0 && random.below(10) === 0
        ? live.edit({ kind: "undo", cancels: [written.at(-1)] })[0]
        : live.paint(1 + random.below(4), [random.below(PAINTED_UNITS)]);
    written.push(change.id);
  }
}
