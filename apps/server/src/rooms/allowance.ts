/** A rate limit that lets a burst through: a phone that comes back into range sends many seconds' worth at once. */
export class Allowance {
  private left: number;
  private at = performance.now();

  constructor(
    private readonly perSecond: number,
    private readonly burstSeconds: number,
  ) {
    this.left = perSecond * burstSeconds;
  }

  /** False when there was nothing left. The last cost may overdraw it, so no single one is too large to pay. */
  spend(cost = 1): boolean {
    const now = performance.now();
    this.left = Math.min(this.perSecond * this.burstSeconds, this.left + ((now - this.at) / 1000) * this.perSecond);
    this.at = now;
    if (this.left < 1) return false;
    this.left -= cost;
    return true;
  }
}
