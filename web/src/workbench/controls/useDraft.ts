import { useEffect, useRef, useState } from "preact/hooks";
import type { Key } from "#bindings";
import { change, setting } from "../../platform/state/link.ts";

/** Typing takes effect after a pause of this many milliseconds, so that 1024 does not run as 10 and 102 first. */
const PAUSE = 450;

/** Text on its way into the link. It stays as typed, not as the link spells it, until the typing is over. */
export function useDraft(key: Key) {
  const [draft, setDraft] = useState<string>();
  const value = setting(key);
  const typing = useRef<{ text?: string; timer?: ReturnType<typeof setTimeout>; sent?: string }>({});

  const send = () => {
    const { text, timer, sent } = typing.current;
    clearTimeout(timer);
    if (text === undefined) return;
    const before = setting(key);
    change({ [key]: text }, { replace: sent !== undefined });
    typing.current = { sent: setting(key) === before ? sent : setting(key) };
  };
  const drop = () => {
    clearTimeout(typing.current.timer);
    typing.current = {};
    setDraft(undefined);
  };

  // Back, or another control, has changed the value under the draft.
  useEffect(() => {
    if (typing.current.text === undefined && value !== typing.current.sent) drop();
  }, [value]);
  useEffect(() => () => clearTimeout(typing.current.timer), []);

  return {
    draft,
    type(text: string) {
      clearTimeout(typing.current.timer);
      typing.current = { ...typing.current, text, timer: setTimeout(send, PAUSE) };
      setDraft(text);
    },
    finish() {
      send();
      drop();
    },
  };
}
