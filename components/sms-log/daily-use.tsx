import type { ReactNode } from "react";
import { Chart } from "@/components/charts/chart";
import { Card, CardContent, CardHeader } from "@/components/ui/card";
import { formatDate, formatPeriod } from "@/server/domain/calendar";
import { sum } from "@/server/domain/money";
import { countOf } from "@/server/domain/wording";
import type { DayOfUse } from "@/server/views/sms-use";

export function DailyUse({ days }: { days: DayOfUse[] }): ReactNode {
  const [first, last] = [days[0], days.at(-1)];
  if (!first || !last) return null;
  const used = countOf(sum(days.map(({ credits }) => credits)), "credit");
  return (
    <Card>
      <CardHeader title="Daily use" description={`${used}, ${formatPeriod(first.day, last.day)}`} />
      <CardContent>
        <Chart
          label="Credits used each day"
          kind="bar"
          series={[{ name: "Credits", colour: "indigo" }]}
          points={days.map(({ day, credits }) => ({
            label: formatDate(day),
            tick: formatDate(day).split(",")[0],
            values: [credits],
          }))}
        />
      </CardContent>
    </Card>
  );
}
