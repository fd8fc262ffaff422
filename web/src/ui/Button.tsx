import type { ComponentProps } from "preact";
import { Icon, type IconName } from "./Icon.tsx";

type Props = Omit<ComponentProps<"button">, "class"> & {
  icon?: IconName;
  /** The name and tooltip of a button that shows only an icon. */
  label?: string;
  kind?: "plain" | "primary" | "quiet";
  /** The state of a toggle. */
  pressed?: boolean;
  class?: string;
};

export function Button({
  icon,
  label,
  kind = "plain",
  pressed,
  children,
  class: extra = "",
  ...rest
}: Props) {
  return (
    <button
      type="button"
      class={`button ${kind} ${children ? "" : "square"} ${extra}`}
      aria-label={label}
      aria-pressed={pressed}
      title={label}
      {...rest}
    >
      {icon && <Icon name={icon} />}
      {children}
    </button>
  );
}
