import type { ReactNode } from "react";
import { type Axis, stack } from "./plot";

export type MarksProps = {
  /** For each point, a value for each series. */
  values: number[][];
  colours: string[];
  axis: Axis;
  active: number | null;
};

export function Bars({ values, colours, axis, active }: MarksProps): ReactNode {
  return values.map((point, index) => (
    <div key={index} className={`relative flex-1 ${index === active ? "bg-foreground/5" : ""}`}>
      {stack(point).map(
        ([low, high], series) =>
          high > low && (
            <div
              key={series}
              className="absolute left-1/2 min-h-px w-[68%] max-w-10 -translate-x-1/2 rounded-xs forced-color-adjust-none"
              style={{
                bottom: `${axis.height(low)}%`,
                height: `${axis.height(high) - axis.height(low)}%`,
                background: colours[series],
              }}
            />
          ),
      )}
    </div>
  ));
}

export function Lines({ values, colours, axis, active }: MarksProps): ReactNode {
  const marked = active ?? values.length - 1;
  const floor = 100 - axis.height(0);
  const lines = colours.map((colour, series) => {
    const tops = values.map((point) => 100 - axis.height(point[series] ?? 0));
    const path = tops.map((top, index) => `${index + 0.5},${top}`).join(" ");
    return { colour, path, top: tops[marked] };
  });
  const left = `${((marked + 0.5) / values.length) * 100}%`;

  return (
    <>
      <svg
        viewBox={`0 0 ${values.length} 100`}
        preserveAspectRatio="none"
        className="size-full overflow-visible"
      >
        {lines.map(({ colour, path }, series) => (
          <g key={series} style={{ color: colour }}>
            <polygon
              points={`0.5,${floor} ${path} ${values.length - 0.5},${floor}`}
              className="fill-current opacity-10"
            />
            <polyline
              points={path}
              vectorEffect="non-scaling-stroke"
              strokeLinejoin="round"
              className="fill-none stroke-current stroke-2"
            />
          </g>
        ))}
      </svg>
      {active !== null && (
        <div className="bg-border-strong absolute h-full w-px" style={{ left }} />
      )}
      {lines.map(({ colour, top }, series) => (
        <div
          key={series}
          className="ring-card absolute size-2 -translate-1/2 rounded-full ring-2"
          style={{ left, top: `${top}%`, background: colour }}
        />
      ))}
    </>
  );
}
