import type { ComponentProps } from "preact";
import { navigate } from "../state/link.ts";

type Props = Omit<ComponentProps<"a">, "href" | "onClick" | "role"> & { to: string; onOpen?(): void };

/** A real link to another experiment, which a plain click opens in place. */
export function ExperimentLink({ to, onOpen, ...rest }: Props) {
  const open = (event: MouseEvent) => {
    if (event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    navigate(to);
    onOpen?.();
  };
  return <a href={`#${to}`} onClick={open} {...rest} />;
}
