import type { ReactNode } from "react";
import { Heading } from "../heading";
import { readVisit, type VisitProps } from "../visit";

export default async function DonePage({ searchParams }: VisitProps): Promise<ReactNode> {
  const query = await searchParams;
  const { consent, isPopup } = await readVisit(query);
  const isApproved = consent.isApproved && query.outcome === "approved";
  const title = isApproved ? "You have agreed" : "You have cancelled";
  if (isPopup) return <Heading title={title}>You can close this window.</Heading>;

  const destination = isApproved ? consent.returnUrl : consent.cancelUrl;
  return (
    <Heading title={title}>
      <meta httpEquiv="refresh" content={`0;url=${destination}`} />
      <a href={destination} className="link">
        Return to the merchant
      </a>
    </Heading>
  );
}
