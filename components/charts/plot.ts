import { nice, ticks } from "d3-array";
import { sum } from "@/server/domain/money";

const TICKS = 4;

export type Axis = {
  ticks: number[];
  /** How far up the plot a value lies, in percent. */
  height: (value: number) => number;
};

/** Round whole-number ticks that take in zero and every value. */
export function axisFor(values: number[]): Axis {
  const lowest = Math.min(0, ...values);
  const [low, high] = nice(lowest, Math.max(lowest + TICKS, 0, ...values), TICKS);
  return {
    ticks: ticks(low, high, TICKS),
    height: (value) => ((value - low) / (high - low)) * 100,
  };
}

/** Where each value starts and ends, with gains piled up from zero and losses down from it. */
export function stack(values: number[]): [low: number, high: number][] {
  return values.map((value, index) => {
    const base = sum(values.slice(0, index).filter((other) => other < 0 === value < 0));
    return value < 0 ? [base + value, base] : [base, base + value];
  });
}
