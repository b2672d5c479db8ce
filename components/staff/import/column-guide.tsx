import { Download } from "lucide-react";
import type { ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { Card, CardContent, CardHeader } from "@/components/ui/card";
import { OPTIONAL_COLUMNS, REQUIRED_COLUMNS } from "@/server/import/column-names";
import { catalog } from "@/server/platform/catalog";
import { Facts } from "../facts";

function Headings({ names }: { names: string[] }): ReactNode {
  return (
    <ul className="flex flex-wrap gap-1.5">
      {names.map((name) => (
        <li key={name} className="bg-muted rounded-md border px-1.5 py-0.5 font-mono text-xs">
          {name}
        </li>
      ))}
    </ul>
  );
}

export function ColumnGuide(): ReactNode {
  const { products } = catalog();
  const seats = products.map(({ id }) => `seats_${id}`);
  const optional = [...products.map(({ id }) => `price_${id}`), ...OPTIONAL_COLUMNS];
  const header = [...REQUIRED_COLUMNS, ...seats, ...optional].join(",");
  return (
    <Card aria-label="Columns">
      <CardHeader
        title="Columns"
        description="Their order, letter case and spacing do not matter. Perseat first charges on the next billing date, so stop your old system from billing it."
        className="max-sm:*:basis-full"
      >
        <Button asChild variant="outline" size="sm">
          <a
            href={`data:text/csv,${encodeURIComponent(`${header}\r\n`)}`}
            download="subscribers.csv"
          >
            <Download aria-hidden />
            Download template
          </a>
        </Button>
      </CardHeader>
      <CardContent>
        <Facts
          facts={[
            ["Required", <Headings key="required" names={REQUIRED_COLUMNS} />],
            ["At least one", <Headings key="seats" names={seats} />],
            ["Optional", <Headings key="optional" names={optional} />],
          ]}
        />
      </CardContent>
    </Card>
  );
}
