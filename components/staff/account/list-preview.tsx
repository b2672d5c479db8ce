import Link from "next/link";
import type { ReactNode } from "react";
import { Card, CardHeader } from "@/components/ui/card";
import { staffPaths } from "@/server/domain/paths";
import type { AccountList } from "./lists";

const ROWS = 6;

type ListPreviewProps = { accountId: string; name: string; list: AccountList };

export async function ListPreview({ accountId, name, list }: ListPreviewProps): Promise<ReactNode> {
  const { content, nextCursor } = await list.read(accountId, { size: ROWS });
  if (!content && list.rare) return null;
  return (
    <Card aria-label={list.title} className="overflow-hidden">
      <CardHeader title={list.title} className="border-b">
        {nextCursor && (
          <Link
            href={`${staffPaths.account(accountId)}/${name}`}
            prefetch={false}
            className="link py-0.5"
          >
            View all<span className="sr-only"> {list.title.toLowerCase()}</span>
          </Link>
        )}
      </CardHeader>
      {content ?? <p className="text-muted-foreground px-5 py-4">None yet.</p>}
    </Card>
  );
}
