import { Command, InvalidArgumentError } from "commander";
import type { ZodType } from "zod";
import { addStaffUser, removeStaffUser } from "../auth/staff-users";
import { emailSchema, nameSchema } from "../domain/text";
import { withInstallation } from "../startup/installation";

function parsedBy(schema: ZodType<string>): (value: string) => string {
  return (value) => {
    const { data, error } = schema.safeParse(value);
    if (error) throw new InvalidArgumentError(error.issues[0]?.message ?? "");
    return data;
  };
}

export const staffCommand = new Command("staff").description(
  "Choose who may open the staff console",
);

staffCommand
  .command("add")
  .description("Make someone staff, and print a link where they choose a password")
  .argument("<email>", "the address that they sign in with", parsedBy(emailSchema))
  .option("--name <name>", "their name in the activity log", parsedBy(nameSchema))
  .action(async (email: string, { name }: { name?: string }) => {
    const link = await withInstallation(() => addStaffUser(email, name));
    console.log(`${email} is staff. This link sets their password, once, within an hour:\n${link}`);
  });

staffCommand
  .command("remove")
  .description("Close the staff console to someone, at once")
  .argument("<email>", "the address that they sign in with", parsedBy(emailSchema))
  .action(async (email: string) => {
    await withInstallation(() => removeStaffUser(email));
    console.log(`${email} is no longer staff.`);
  });
