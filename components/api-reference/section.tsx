import type { ReactNode } from "react";
import { Prose } from "./prose";

type Props = { id: string; title: ReactNode; description?: string; children: ReactNode };

export function Section({ id, title, description = "", children }: Props): ReactNode {
  return (
    <section id={id} className="scroll-mt-4 pt-14">
      <h2 className="text-2xl font-semibold tracking-tight">{title}</h2>
      <p className="text-muted-foreground mt-2 mb-6 max-w-2xl text-base">
        <Prose text={description} />
      </p>
      {children}
    </section>
  );
}

/** Two columns on a wide screen: the title with `lead` under it, then the children. */
export function Entry(props: Props & { lead?: ReactNode }): ReactNode {
  const { id, title, description, lead, children } = props;
  return (
    <article id={id} className="grid gap-x-12 gap-y-4 border-t py-8 xl:grid-cols-2">
      <div className="min-w-0 space-y-3">
        <h3 className="text-lg font-semibold tracking-tight">
          <a href={`#${id}`}>{title}</a>
        </h3>
        {description && (
          <p className="text-muted-foreground">
            <Prose text={description} />
          </p>
        )}
        {lead}
      </div>
      <div className="min-w-0 space-y-4">{children}</div>
    </article>
  );
}
