import { zodResolver } from "@hookform/resolvers/zod";
import {
  type DefaultValues,
  type FieldError,
  type FieldValues,
  get,
  type Path,
  useForm,
  type UseFormReturn,
} from "react-hook-form";
import type { z } from "zod";
import type { Action, Failure } from "@/server/web/action-result";
import { type ActionOptions, useAction } from "./use-action";

type ActionFormOptions<Values, Data> = ActionOptions<Data> & {
  defaultValues?: DefaultValues<Values>;
};

export type ActionForm<Values extends FieldValues> = UseFormReturn<Values> & {
  submit: () => Promise<void>;
  pending: boolean;
  /** A failure that no field shows. */
  failure: Failure | null;
  errorOf: (name: Path<Values>) => string | undefined;
};

/** Checks the fields with the action's own schema, and shows the server's objections at them too. */
export function useActionForm<Values extends FieldValues, Data>(
  action: Action<Values, Data>,
  schema: z.ZodType<unknown, Values>,
  { defaultValues, ...options }: ActionFormOptions<NoInfer<Values>, Data> = {},
): ActionForm<Values> {
  // The values are sent as typed, because the server parses them itself.
  const form = useForm<Values>({
    resolver: zodResolver(schema, undefined, { raw: true }),
    defaultValues,
  });
  const { errors } = form.formState;
  const { run, pending, failure, clearFailure } = useAction(action, {
    ...options,
    onFailure: showAtFields,
  });

  function showAtFields(failed: Failure): void {
    const onScreen = Object.entries(failed.fields).filter(
      ([name]) => document.getElementsByName(name).length > 0,
    );
    onScreen.forEach(([name, message], index) => {
      form.setError(name as Path<Values>, { message }, { shouldFocus: index === 0 });
    });
    if (onScreen.length > 0) clearFailure();
    options.onFailure?.(failed);
  }

  return {
    ...form,
    submit: () => form.handleSubmit(async (values) => void (await run(values)))(),
    pending,
    failure,
    errorOf: (name) => (get(errors, name) as FieldError | undefined)?.message,
  };
}
