import type { ReactNode } from "react";
import { Field } from "@/components/ui/field";
import { Input } from "@/components/ui/input";
import { PAYPAL_PAGES } from "@/server/sandbox/paypal/addresses";
import { DEMO_BUYER } from "@/server/sandbox/paypal/records";
import { Heading } from "../heading";
import { readVisit, type VisitProps } from "../visit";
import { VisitForm } from "../visit-form";

export default async function LogInPage({ searchParams }: VisitProps): Promise<ReactNode> {
  const query = await searchParams;
  const visit = await readVisit(query);
  const typed = typeof query.email === "string" ? query.email : null;
  const error =
    typed !== null && !visit.email ? `Enter an address such as ${DEMO_BUYER}.` : undefined;
  return (
    <>
      <Heading title="Welcome back">
        Use the demo buyer, or make one up. Never type your real PayPal details here.
      </Heading>
      <VisitForm visit={visit} action={PAYPAL_PAGES.consent} submitLabel="Log In">
        <Field label="Email" error={error}>
          <Input
            name="email"
            type="email"
            required
            autoComplete="off"
            defaultValue={typed ?? DEMO_BUYER}
          />
        </Field>
        <Field label="Password" hint="Any will do.">
          {/* It has no name, so whatever is typed never leaves the browser. */}
          <Input type="password" autoComplete="off" defaultValue="demo-buyer" />
        </Field>
      </VisitForm>
    </>
  );
}
