"use client";

import { type KeyboardEvent, type PointerEvent, type ReactNode, useId, useState } from "react";
import { cn } from "@/components/ui/cn";
import { currencyDigits, formatMoney } from "@/server/domain/money";
import { Bars, Lines } from "./marks";
import { axisFor, stack } from "./plot";

// Each reaches 3:1 against a card.
const COLOURS = {
  indigo: "light-dark(#5560ea, #8590ff)",
  teal: "light-dark(#0d9488, #3cc9b8)",
  sky: "light-dark(#1d8fd6, #6cbcf5)",
  amber: "light-dark(#c77a06, #f0b44c)",
  rose: "light-dark(#dc3c55, #f97f90)",
};

const MOST_LABELS = 7;

const compact = new Intl.NumberFormat("en-US", { notation: "compact", maximumFractionDigits: 2 });

export type ChartPoint = {
  label: string;
  /** A shorter label for the axis. */
  tick?: string;
  /** A whole number for each series. */
  values: number[];
};

type ChartProps = {
  /** What it shows, for screen readers. */
  label: string;
  /** Bars of several series are stacked. */
  kind: "bar" | "line";
  series: { name: string; colour: keyof typeof COLOURS }[];
  points: ChartPoint[];
  /** Makes the values amounts in this currency's smallest unit. */
  currency?: string;
};

/** Drawn in percentages, so that it comes whole from the server and fits any width. */
export function Chart({ label, kind, series, points, currency }: ChartProps): ReactNode {
  const hintId = useId();
  const [chosen, setChosen] = useState<number | null>(null);
  const last = points.length - 1;
  const active = chosen === null || last < 0 ? null : Math.min(chosen, last);
  const values = points.map((point) => point.values);
  const axis = axisFor(kind === "bar" ? values.flatMap(stack).flat() : values.flat());
  const colours = series.map(({ colour }) => COLOURS[colour]);
  const Marks = kind === "bar" ? Bars : Lines;

  function follow({ clientX, currentTarget }: PointerEvent): void {
    const { left, width } = currentTarget.getBoundingClientRect();
    setChosen(Math.max(0, Math.floor(((clientX - left) / width) * points.length)));
  }

  function step(event: KeyboardEvent): void {
    const from = active ?? last;
    const to = { ArrowLeft: Math.max(0, from - 1), ArrowRight: from + 1, Home: 0, End: last }[
      event.key
    ];
    if (event.key === "Escape") setChosen(null);
    if (to === undefined) return;
    event.preventDefault();
    setChosen(to);
  }

  return (
    <div data-slot="chart" className="text-muted-foreground pt-2 pl-10 text-xs tabular-nums">
      <div
        role="application"
        aria-roledescription="chart"
        aria-label={label}
        aria-describedby={hintId}
        tabIndex={0}
        className="relative h-44 touch-pan-y rounded-xs"
        onPointerMove={follow}
        onPointerDown={follow}
        onPointerLeave={({ pointerType }) => pointerType === "mouse" && setChosen(null)}
        onFocus={() => setChosen(active ?? last)}
        onBlur={() => setChosen(null)}
        onKeyDown={step}
      >
        <div aria-hidden className="absolute inset-0">
          {axis.ticks.map((tick) => (
            <div
              key={tick}
              className={cn("absolute w-full border-t", tick === 0 && "border-border-strong")}
              style={{ bottom: `${axis.height(tick)}%` }}
            >
              <span className="absolute right-full -translate-y-1/2 pr-2 whitespace-nowrap">
                {compact.format(currency ? tick / 10 ** currencyDigits(currency) : tick)}
              </span>
            </div>
          ))}
          <div className="absolute inset-0 flex">
            <Marks values={values} colours={colours} axis={axis} active={active} />
          </div>
        </div>
        <div aria-live="polite" aria-atomic>
          {active !== null && <Readout {...{ series, points, currency }} index={active} />}
        </div>
      </div>
      <p id={hintId} hidden>
        The left and right arrow keys read out each value.
      </p>
      <Labels points={points} />
      {series.length > 1 && (
        <ul className="mt-3 flex flex-wrap gap-x-4 gap-y-1">
          {series.map((one) => (
            <li key={one.name}>
              <SeriesName {...one} />
            </li>
          ))}
        </ul>
      )}
    </div>
  );
}

function SeriesName({ name, colour }: ChartProps["series"][number]): ReactNode {
  return (
    <span className="inline-flex items-center gap-1.5">
      <span className="size-2 rounded-xs" style={{ background: COLOURS[colour] }} />
      {name}
    </span>
  );
}

/** Counted back from the newest point. A narrow chart shows every other one. */
function Labels({ points }: Pick<ChartProps, "points">): ReactNode {
  const every = Math.ceil(points.length / MOST_LABELS);
  return (
    <div aria-hidden className="@container relative mt-2 h-4">
      {points.map(({ label, tick = label }, index) => {
        const place = (points.length - 1 - index) / every;
        if (!Number.isInteger(place)) return null;
        return (
          <span
            key={index}
            className={cn("absolute -translate-x-1/2 text-nowrap", place % 2 && "@max-md:hidden")}
            style={{ left: `min(${((index + 0.5) / points.length) * 100}%, 100% - 0.75rem)` }}
          >
            {tick}
          </span>
        );
      })}
    </div>
  );
}

type ReadoutProps = Pick<ChartProps, "series" | "points" | "currency"> & { index: number };

/** Beside its point, on the side with more room. */
function Readout({ series, points, currency, index }: ReadoutProps): ReactNode {
  const { label, values } = points[index] as ChartPoint;
  const share = (count: number): string => `min(${(count / points.length) * 100}%, 100% - 12rem)`;
  const format = (value = 0): string =>
    currency ? formatMoney(value, currency) : value.toLocaleString("en-US");
  return (
    <div
      className="bg-popover shadow-overlay pointer-events-none absolute top-0 z-10 mx-1.5 space-y-1 rounded-lg border px-3 py-2 whitespace-nowrap"
      style={
        index < points.length / 2
          ? { left: share(index + 1) }
          : { right: share(points.length - index) }
      }
    >
      <p className="text-foreground font-medium">{label}</p>
      {series.map((one, position) => (
        <p key={one.name} className="flex justify-between gap-4">
          <SeriesName {...one} />
          <span className="text-foreground font-medium">{format(values[position])}</span>
        </p>
      ))}
    </div>
  );
}
