"use client";

import type { ReactNode } from "react";
import { signInAsDemoAction } from "@/app/(auth)/demo-actions";
import { ScriptButton } from "@/components/forms/script-button";
import { useAction } from "@/components/forms/use-action";
import { Card, CardContent, CardHeader } from "@/components/ui/card";
import type { DemoKey, DemoLogin } from "@/server/sandbox/demo/logins";

export function DemoSignIn({ logins }: { logins: Record<DemoKey, DemoLogin> }): ReactNode {
  return (
    <Card className="w-full max-w-md rounded-2xl">
      <CardHeader title="Or try a demo" description="One click, no password." className="sm:px-6" />
      <CardContent className="grid grid-cols-1 gap-2 sm:grid-cols-2 sm:px-6 sm:pb-6">
        {Object.entries(logins).map(([demo, login]) => (
          <DemoButton key={demo} demo={demo as DemoKey} login={login} />
        ))}
      </CardContent>
    </Card>
  );
}

function DemoButton({ demo, login }: { demo: DemoKey; login: DemoLogin }): ReactNode {
  const { run, pending } = useAction(signInAsDemoAction, { toastFailure: true });
  return (
    <ScriptButton
      variant="outline"
      pending={pending}
      onClick={() => void run({ demo })}
      className="h-auto items-start justify-start px-3 py-2.5 text-left whitespace-normal sm:h-auto"
    >
      <span>
        <span className="block">{login.label}</span>{" "}
        <span className="text-muted-foreground block text-xs font-normal">{login.shows}</span>
      </span>
    </ScriptButton>
  );
}
