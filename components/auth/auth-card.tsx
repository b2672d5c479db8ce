import Link from "next/link";
import type { ReactNode } from "react";
import { ButtonLink } from "@/components/ui/button-link";
import { Card } from "@/components/ui/card";

type AuthCardProps = {
  title: string;
  description: string;
  footer?: ReactNode;
  children: ReactNode;
};

export function AuthCard({ title, description, footer, children }: AuthCardProps): ReactNode {
  return (
    <Card className="shadow-overlay w-full max-w-md overflow-hidden rounded-2xl">
      <div className="grid grid-cols-1 gap-5 p-6 sm:p-9">
        <div className="space-y-1.5">
          <h1 className="text-2xl font-semibold tracking-tight">{title}</h1>
          <p className="text-muted-foreground text-pretty">{description}</p>
        </div>
        {children}
      </div>
      {footer && (
        <div className="bg-muted/60 text-muted-foreground border-t px-6 py-4 text-center">
          {footer}
        </div>
      )}
    </Card>
  );
}

export function SignInPrompt({ question }: { question: string }): ReactNode {
  return (
    <>
      {question}{" "}
      <Link href="/sign-in" className="link">
        Sign in
      </Link>
    </>
  );
}

/** The one way on from a card that has no form. */
export function AuthLink({ href, children }: { href: string; children: string }): ReactNode {
  return (
    <ButtonLink size="lg" href={href}>
      {children}
    </ButtonLink>
  );
}
