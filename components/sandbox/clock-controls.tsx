import { type ReactNode, useState } from "react";
import { Form } from "@/components/forms/form";
import { Badge } from "@/components/ui/badge";
import { Button } from "@/components/ui/button";
import { Field } from "@/components/ui/field";
import { Input } from "@/components/ui/input";
import { addDays, billingDate, formatInstant } from "@/server/domain/calendar";
import type { EventKind } from "@/server/domain/timeline";
import { ACCOUNT_STATUS_LABELS } from "@/server/domain/wording";
import type { Sandbox } from "./use-sandbox";

const EVENT_NAMES: Record<EventKind, string> = {
  check_payment: "a check on an unfinished payment",
  fee_invoice: "the invoice for transaction fees",
  retry: "a retry of the unpaid invoice",
  suspend: "suspension",
  final_warning: "the last warning",
  lapse: "the unpaid invoice is voided",
  advance_notice: "the advance billing notice",
  card_expiry: "a card expiration notice",
  renewal: "the billing date",
  top_up: "an automatic top-up",
  close: "the account is closed",
};

export function ClockControls({ sandbox }: { sandbox: Sandbox }): ReactNode {
  const { now, status, hasTestClock, nextEvent } = sandbox.panel;
  return (
    <div className="bg-muted/60 grid grid-cols-1 gap-4 rounded-lg border p-4">
      <div role="status">
        <p className="flex flex-wrap items-center justify-between gap-2">
          <time dateTime={now} className="text-xl font-semibold tracking-tight tabular-nums">
            {formatInstant(now)}
          </time>
          <Badge>Account: {ACCOUNT_STATUS_LABELS[status]}</Badge>
        </p>
        <p className="text-muted-foreground">
          {nextEvent
            ? `Next: ${EVENT_NAMES[nextEvent.kind]}, on ${formatInstant(nextEvent.at)}.`
            : "Nothing is scheduled."}
        </p>
      </div>
      {hasTestClock ? <Moves sandbox={sandbox} /> : <StartClock sandbox={sandbox} />}
    </div>
  );
}

function StartClock({ sandbox }: { sandbox: Sandbox }): ReactNode {
  return (
    <div className="flex flex-wrap items-center gap-3">
      <p className="flex-1 basis-64 text-pretty">
        This account runs on real time. On a test clock, its time stands still until you move it.
        There is no way back.
      </p>
      <Button
        variant="outline"
        pending={sandbox.running?.kind === "start_clock"}
        onClick={() => sandbox.run({ kind: "start_clock" }, "The account is on a test clock.")}
      >
        Start a test clock
      </Button>
    </div>
  );
}

function Moves({ sandbox: { panel, running, run } }: { sandbox: Sandbox }): ReactNode {
  const [pressed, setPressed] = useState<string>();
  const [dateError, setDateError] = useState<string>();
  const now = new Date(panel.now);
  const tomorrow = addDays(now, 1).toISOString();
  const steps = {
    "+1 day": tomorrow,
    "+1 week": addDays(now, 7).toISOString(),
    "+1 month": billingDate(now, 1).toISOString(),
    "To the next event": panel.nextEvent?.at,
  };
  const isMovingBy = (control: string): boolean =>
    running?.kind === "move_clock" && pressed === control;

  function move(control: string, to: string): void {
    if (running) return;
    setPressed(control);
    setDateError(undefined);
    void run({ kind: "move_clock", to }, `The clock stands at ${formatInstant(to)}.`);
  }

  function moveToDate(data: FormData): void {
    const to = `${data.get("date")}${panel.now.slice(10)}`;
    if (new Date(to) > now) move("date", to);
    else setDateError("Choose a later date: the clock only moves forward.");
  }

  return (
    <>
      <div
        role="group"
        aria-label="Move the clock"
        className="grid grid-cols-2 gap-2 sm:flex sm:*:grow"
      >
        {Object.entries(steps).map(([label, to]) => (
          <Button
            key={label}
            variant="outline"
            pending={isMovingBy(label)}
            disabledReason={!to && "Nothing is scheduled for this account."}
            onClick={() => to && move(label, to)}
          >
            {label}
          </Button>
        ))}
      </div>
      <Form onSubmit={moveToDate}>
        <Field
          label="Or to a date"
          error={dateError}
          hint="All that falls due on the way happens, each at its own time."
        >
          <div className="flex gap-2">
            <Input type="date" name="date" min={tomorrow.slice(0, 10)} max="2100-12-31" />
            <Button type="submit" variant="outline" pending={isMovingBy("date")}>
              Move the clock
            </Button>
          </div>
        </Field>
      </Form>
    </>
  );
}
