"use client";

import { KeyRound } from "lucide-react";
import type { ReactNode } from "react";
import { singleSignOnAction } from "@/app/(auth)/actions";
import { Form } from "@/components/forms/form";
import { FormFailure } from "@/components/forms/form-failure";
import { useAction } from "@/components/forms/use-action";
import { Button } from "@/components/ui/button";

export function SingleSignOnButton({ name, next }: { name: string; next?: string }): ReactNode {
  const { run, pending, failure } = useAction(singleSignOnAction);
  return (
    <Form onSubmit={() => run({ next })}>
      <p className="text-muted-foreground flex items-center gap-3 text-xs before:flex-1 before:border-t after:flex-1 after:border-t">
        or
      </p>
      <FormFailure failure={failure} />
      <Button type="submit" variant="outline" size="lg" pending={pending}>
        <KeyRound aria-hidden />
        Continue with {name}
      </Button>
    </Form>
  );
}
