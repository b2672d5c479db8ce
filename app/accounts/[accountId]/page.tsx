import type { ReactNode } from "react";
import { OwnSeats } from "@/components/seats/own-seats";
import { Alert } from "@/components/ui/alert";
import { ButtonLink } from "@/components/ui/button-link";
import { Card, CardContent, CardHeader } from "@/components/ui/card";
import { PageHeader } from "@/components/ui/page-header";
import { PersonLabel } from "@/components/users/person-label";
import { accountPaths } from "@/server/domain/paths";
import { listOtherAdministrators, listSeatsOf } from "@/server/views/people";
import { readSeats } from "@/server/views/seats";
import { type AccountPageProps, requireMember } from "@/server/web/pages";

export const metadata = { title: "Your seats" };

export default async function AccountHomePage({ params }: AccountPageProps): Promise<ReactNode> {
  const { account, user, membership } = await requireMember((await params).accountId);
  const { state, products } = await readSeats(account.id);
  const held = await listSeatsOf(account.id, user.id);
  const isAdministrator = membership.role === "admin";
  const isSuspended = state.account.status === "suspended";

  return (
    <div className="mx-auto max-w-2xl">
      <PageHeader title="Your seats" description="The products that you can use in this account.">
        {isAdministrator && (
          <ButtonLink variant="outline" href={accountPaths(account.id).seats}>
            Manage seats
          </ButtonLink>
        )}
      </PageHeader>
      <div className="grid grid-cols-1 gap-5">
        {!state.subscription && (
          <Alert title="This account has no seats at the moment">
            They can be assigned once an administrator has purchased some.
          </Alert>
        )}
        <OwnSeats products={products} held={held} isSuspended={isSuspended} />
        {!isAdministrator && <Administrators accountId={account.id} userId={user.id} />}
      </div>
    </div>
  );
}

async function Administrators(props: { accountId: string; userId: string }): Promise<ReactNode> {
  const administrators = await listOtherAdministrators(props.accountId, props.userId);
  return (
    <Card>
      <CardHeader
        title="Need a seat, or something from billing?"
        description="Ask an administrator: only they can see and change seats and billing."
      />
      <CardContent className="grid gap-3">
        {administrators.map((person) => (
          <PersonLabel key={person.id} person={person} />
        ))}
      </CardContent>
    </Card>
  );
}
