import { createHash } from "node:crypto";

/** The same seed always gives the same choices. */
export class Random {
  private draws = 0;

  constructor(private readonly seed: number) {}

  private fraction(): number {
    const digest = createHash("sha256").update(`${this.seed}:${this.draws++}`).digest();
    return digest.readUIntBE(0, 6) / 2 ** 48;
  }

  chance(probability: number): boolean {
    return probability > 0 && this.fraction() < probability;
  }

  /** A whole number, both ends included. */
  between(least: number, most: number): number {
    return least + Math.floor(this.fraction() * (most - least + 1));
  }

  pick<const Item>(items: readonly Item[]): Item {
    return items[this.between(0, items.length - 1)] as Item;
  }
}
