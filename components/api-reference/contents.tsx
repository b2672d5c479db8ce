import { ChevronRightIcon } from "lucide-react";
import type { ReactNode } from "react";

export type ContentsGroup = {
  id: string;
  name: string;
  operations?: { operationId: string; summary: string }[];
};

const ROW = "hover:bg-accent rounded-md px-2.5 py-1.5";

export function Contents({ groups }: { groups: ContentsGroup[] }): ReactNode {
  return (
    <nav
      aria-label="Contents"
      className="bg-background border-b p-4 lg:sticky lg:top-0 lg:h-dvh lg:overflow-y-auto lg:border-r lg:border-b-0"
    >
      <p className="px-2.5 pt-2 pb-4 text-base font-semibold tracking-tight">Perseat API</p>
      <ul className="max-lg:grid max-lg:grid-cols-2">
        {groups.map(({ id, name, operations }) => (
          <li key={id} className="has-open:col-span-2">
            {operations ? (
              <details name="contents" className="group">
                <summary className={`${ROW} flex cursor-pointer items-center font-medium`}>
                  {name}
                  <ChevronRightIcon className="text-muted-foreground ml-auto size-4 group-open:rotate-90" />
                </summary>
                <ul className="text-muted-foreground mb-2 ml-2.5 border-l pl-1.5">
                  {operations.map(({ operationId, summary }) => (
                    <li key={operationId}>
                      <a href={`#${operationId}`} className={`${ROW} block`}>
                        {summary}
                      </a>
                    </li>
                  ))}
                </ul>
              </details>
            ) : (
              <a href={`#${id}`} className={`${ROW} block font-medium`}>
                {name}
              </a>
            )}
          </li>
        ))}
      </ul>
    </nav>
  );
}
