import type { ReactNode } from "react";
import { Alert } from "@/components/ui/alert";
import type { Failure } from "@/server/web/action-result";

export function FormFailure({ failure }: { failure: Failure | null }): ReactNode {
  if (!failure) return null;
  return (
    <Alert tone="danger">
      {failure.message}
      {failure.code === "unauthorized" && (
        <>
          {" "}
          <a href="/sign-in" target="_blank" className="link">
            Sign in again in a new tab
          </a>
          , then come back and try again. What you entered is still here.
        </>
      )}
    </Alert>
  );
}
