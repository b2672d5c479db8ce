import type { ReactNode } from "react";

export function CodeSample({ title, code }: { title: ReactNode; code: string }): ReactNode {
  return (
    <figure className="overflow-hidden rounded-xl border border-slate-700 bg-slate-900 font-mono text-[13px] text-slate-100">
      <figcaption className="bg-slate-800 px-4 py-2.5 wrap-anywhere">{title}</figcaption>
      <pre className="p-4 leading-6 wrap-anywhere whitespace-pre-wrap">{code}</pre>
    </figure>
  );
}
