"use client";

import { Minus, Plus } from "lucide-react";
import { type ComponentProps, type ReactNode, useState } from "react";
import { Button } from "./button";
import { cn } from "./cn";
import { Input } from "./input";

type NumberStepperProps = Omit<
  ComponentProps<"input">,
  "value" | "onChange" | "min" | "max" | "step"
> & {
  value: number;
  /** A typed number is passed on even if it is out of range, so that the form can say why not. */
  onChange: (value: number) => void;
  min?: number;
  max?: number;
  step?: number;
};

export function NumberStepper({
  value,
  onChange,
  min = 0,
  max = Infinity,
  step = 1,
  className,
  disabled,
  ...props
}: NumberStepperProps): ReactNode {
  // An emptied box counts as 0, but stays empty while a new number is typed.
  const [emptied, setEmptied] = useState(false);
  const stepBy = (change: number): void =>
    onChange(Math.min(max, Math.max(min, Math.round(value) + change)));
  const stepButton = { variant: "ghost", size: "icon-sm", tabIndex: -1, disabled } as const;

  return (
    <div data-slot="number-stepper" className={cn("relative w-36 shrink-0", className)}>
      <Input
        type="number"
        inputMode="numeric"
        min={min}
        max={Number.isFinite(max) ? max : undefined}
        disabled={disabled}
        value={emptied && value === 0 ? "" : String(value)}
        onChange={({ target }) => {
          setEmptied(target.value === "");
          onChange(Number(target.value));
        }}
        onBlur={() => setEmptied(false)}
        className="[appearance:textfield] px-9 text-center font-medium tabular-nums [&::-webkit-inner-spin-button]:appearance-none"
        {...props}
      />
      <Button
        {...stepButton}
        aria-label="Decrease"
        disabledReason={value <= min && `The minimum is ${min.toLocaleString("en-US")}.`}
        onClick={() => stepBy(-step)}
        className="absolute top-1/2 left-0.5 -translate-y-1/2"
      >
        <Minus aria-hidden />
      </Button>
      <Button
        {...stepButton}
        aria-label="Increase"
        disabledReason={value >= max && `The maximum is ${max.toLocaleString("en-US")}.`}
        onClick={() => stepBy(step)}
        className="absolute top-1/2 right-0.5 -translate-y-1/2"
      >
        <Plus aria-hidden />
      </Button>
    </div>
  );
}
