import { Check, ChevronsUpDown } from "lucide-react";
import Link from "next/link";
import type { ReactNode } from "react";
import { menuItemStyles } from "@/components/ui/overlay-styles";
import { type Access, entrancePath, listAccounts } from "@/server/auth/access";
import { BarMenu } from "./bar-menu";

/** The account's name, which for a person in several accounts opens a list of them. */
export async function AccountSwitcher({
  user,
  account,
}: Pick<Access, "user" | "account">): Promise<ReactNode> {
  const choices = user.onlyAccountId ? [] : await listAccounts(user);
  const name = <span className="truncate">{account.name}</span>;
  if (choices.length < 2) return name;

  return (
    <BarMenu
      aria-label={`${account.name}, switch account`}
      align="start"
      className="text-foreground -ml-2 min-w-0 shrink px-2"
      trigger={
        <>
          {name}
          <ChevronsUpDown aria-hidden className="text-muted-foreground size-3.5" />
        </>
      }
    >
      <nav aria-label="Your accounts">
        {choices.map((choice) => (
          <Link
            key={choice.id}
            href={entrancePath(choice)}
            aria-current={choice.id === account.id}
            className={menuItemStyles}
          >
            <span className="flex-1 truncate">{choice.name}</span>
            {choice.id === account.id && <Check aria-hidden />}
          </Link>
        ))}
      </nav>
    </BarMenu>
  );
}
