import type { ReactNode } from "react";

/** Descriptions mark code with backticks, and use no other Markdown. */
export function Prose({ text }: { text: string }): ReactNode {
  return text.split("`").map((part, index) =>
    index % 2 === 0 ? (
      part
    ) : (
      <code
        key={index}
        className="bg-muted text-foreground rounded px-1 text-[0.9em] wrap-anywhere"
      >
        {part}
      </code>
    ),
  );
}
