import type { ReactNode } from "react";
import { Badge } from "@/components/ui/badge";
import { Button } from "@/components/ui/button";
import { ButtonLink } from "@/components/ui/button-link";
import { Card, CardContent, CardFooter, CardHeader } from "@/components/ui/card";
import type { AccountState } from "@/server/accounts/state";
import { isLow } from "@/server/credits/alerts";
import { formatDate } from "@/server/domain/calendar";
import { formatMoney } from "@/server/domain/money";
import { accountPaths } from "@/server/domain/paths";
import { countOf } from "@/server/domain/wording";
import { catalog } from "@/server/platform/catalog";
import { topUpOffers } from "@/server/views/top-up-offers";
import { TopUpButton } from "./top-up-button";

function describeTopUp({ account: { autoTopUp }, now }: AccountState): string {
  if (!autoTopUp) return "Automatic top-up is off.";
  const { credits, threshold, monthlyCap, cappedUntil } = autoTopUp;
  const cap = formatMoney(monthlyCap, catalog().currency);
  return cappedUntil && new Date(cappedUntil) > now
    ? `Automatic top-up waits until ${formatDate(cappedUntil)}, to stay within ${cap} a month.`
    : `Automatic top-up buys ${countOf(credits, "credit")} at a balance of ${threshold.toLocaleString("en-US")}, for up to ${cap} a month.`;
}

export function CreditsBox({ state }: { state: AccountState }): ReactNode {
  const { account, methods } = state;
  const paths = accountPaths(account.id);
  const suspended = account.status === "suspended" && "Resume payment first.";
  const noMethod = methods.length === 0 && "It needs a payment method. Make a purchase first.";

  return (
    <Card aria-label="Credits">
      <CardHeader title="Credits" description={catalog().sms.note} />
      <CardContent className="flex flex-wrap items-center gap-x-3 gap-y-4">
        <p className="text-muted-foreground">
          <span className="text-foreground text-2xl font-semibold tracking-tight">
            {account.smsCredits.toLocaleString("en-US")}
          </span>{" "}
          SMS {account.smsCredits === 1 ? "credit" : "credits"} remaining
        </p>
        {account.smsCredits === 0 ? (
          <Badge tone="danger">Used up</Badge>
        ) : (
          isLow(account) && <Badge tone="warning">Running low</Badge>
        )}
        <div className="flex gap-2 max-sm:w-full max-sm:*:flex-1 sm:ml-auto">
          <ButtonLink variant="outline" href={paths.smsLog}>
            View SMS log
          </ButtonLink>
          {suspended ? (
            <Button variant="outline" disabledReason={suspended}>
              Add credits
            </Button>
          ) : (
            <ButtonLink variant="outline" href={paths.credits}>
              Add credits
            </ButtonLink>
          )}
        </div>
      </CardContent>
      <CardFooter className="justify-between">
        <p className="text-muted-foreground flex-1 basis-44">{describeTopUp(state)}</p>
        <TopUpButton
          setting={account.autoTopUp}
          offers={topUpOffers(state)}
          currency={catalog().currency}
          disabledReason={!account.autoTopUp && (suspended || noMethod)}
        />
      </CardFooter>
    </Card>
  );
}
