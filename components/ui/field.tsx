"use client";

import { CircleAlert } from "lucide-react";
import { type ComponentProps, createContext, type ReactNode, use, useId } from "react";
import { cn } from "./cn";

type ControlProps = { id?: string; "aria-describedby"?: string; "aria-invalid"?: true };

const FieldContext = createContext<ControlProps>({});

/** The attributes that tie a control to the label, hint and error of the `Field` around it. */
export function useFieldControl(): ControlProps {
  return use(FieldContext);
}

type FieldProps = {
  label: ReactNode;
  hint?: ReactNode;
  error?: string;
  optional?: boolean;
  /** Shown across from the label: a counter, or a link. */
  aside?: ReactNode;
  /** Keeps the label for screen readers only. */
  hideLabel?: boolean;
  /** The control's id, for one that does not call `useFieldControl`. */
  id?: string;
  className?: string;
  children: ReactNode;
};

export function Field({
  label,
  hint,
  error,
  optional,
  aside,
  hideLabel,
  id,
  className,
  children,
}: FieldProps): ReactNode {
  const generatedId = useId();
  const controlId = id ?? generatedId;
  const hintId = hint ? `${controlId}-hint` : undefined;
  const errorId = error ? `${controlId}-error` : undefined;
  const control: ControlProps = {
    id: controlId,
    "aria-describedby": [errorId, hintId].filter(Boolean).join(" ") || undefined,
    "aria-invalid": error ? true : undefined,
  };

  return (
    <div data-slot="field" className={cn("relative flex min-w-0 flex-col gap-1.5", className)}>
      <div className={cn("flex items-baseline gap-1.5", hideLabel && "sr-only")}>
        <Label htmlFor={controlId}>{label}</Label>
        {optional && <span className="text-muted-foreground text-xs">Optional</span>}
      </div>
      <FieldContext value={control}>{children}</FieldContext>
      {/* After the control, so that Tab goes from one field straight to the next. */}
      {aside && (
        <div className="text-muted-foreground absolute top-0 right-0 text-[0.8125rem]/5.5">
          {aside}
        </div>
      )}
      <FieldError id={errorId}>{error}</FieldError>
      {hint && (
        <p id={hintId} className="text-muted-foreground text-[0.8125rem]">
          {hint}
        </p>
      )}
    </div>
  );
}

export function Label({ className, ...props }: ComponentProps<"label">): ReactNode {
  return <label data-slot="label" className={cn("text-sm font-medium", className)} {...props} />;
}

export function FieldError({ id, children }: { id?: string; children?: string }): ReactNode {
  if (!children) return null;
  return (
    <p id={id} role="alert" className="text-destructive flex gap-1.5 text-[0.8125rem]">
      <CircleAlert aria-hidden className="mt-0.5 size-3.5 shrink-0" />
      {children}
    </p>
  );
}
