import { button, element } from "../dom.ts";

/** What a deletion's first button says, what it then asks, and "it" or "them". */
interface Words {
  readonly label: string;
  readonly ariaLabel?: string;
  readonly pronoun: "it" | "them";
}

/** A button that asks before it deletes. */
export function deleteButton({ label, ariaLabel, pronoun }: Words, onDelete: () => void): HTMLElement {
  const holder = element("span", { className: "toolbar deleting" });
  const withdraw = (): void => {
    holder.replaceChildren(ask);
    ask.focus();
  };
  const keep = button(`Keep ${pronoun}`, withdraw, "link");
  const confirm = button(`Delete ${pronoun}`, onDelete, "link alarming");
  const ask = button(
    label,
    () => {
      holder.replaceChildren(`Delete ${pronoun} for everyone?`, confirm, keep);
      keep.focus();
    },
    "link",
  );
  ask.ariaLabel = ariaLabel ?? null;
  holder.append(ask);
  return holder;
}
