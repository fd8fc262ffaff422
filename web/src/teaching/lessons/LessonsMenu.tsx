import { Fragment } from "preact";
import { readLesson, stepText } from "#bindings";
import { change, link } from "../../platform/state/link.ts";
import { count } from "../../ui/format.ts";
import { Menu, MenuHeading, MenuItem } from "../../ui/Menu.tsx";
import { numberOf, PAGES, PARTS } from "./course.ts";
import { drafts, editing, startEditing } from "./drafts.ts";
import { go, openPage, stopAt } from "./progress.ts";

export function LessonsMenu() {
  return (
    <Menu label="Lessons">
      {PAGES.map(({ id, label }) => (
        <MenuItem key={id} onSelect={() => openPage(id)}>
          {label}
        </MenuItem>
      ))}
      <Lessons />
      <MenuHeading>On your own</MenuHeading>
      <MenuItem onSelect={() => change({ figure: "sizes" })}>
        The lessons' figures, for this experiment
      </MenuItem>
      <MenuItem detail="Starts from this experiment" onSelect={() => startEditing(fresh())}>
        Write a lesson
      </MenuItem>
      <Drafts />
    </Menu>
  );
}

function Lessons() {
  return (
    <>
      {PARTS.map(({ title, entries }, index) => (
        <Fragment key={title}>
          <MenuHeading>
            Part {index + 1}: {title}
          </MenuHeading>
          {entries.map((entry) => (
            <MenuItem key={entry.id} onSelect={() => go(stopAt(entry))}>
              {[numberOf(entry), entry.title].filter(Boolean).join(". ")}
            </MenuItem>
          ))}
        </Fragment>
      ))}
    </>
  );
}

function Drafts() {
  return (
    <>
      {drafts.value.length > 0 && <MenuHeading>Your drafts</MenuHeading>}
      {drafts.value.map((draft) => {
        const { title, steps } = readLesson(draft.text);
        return (
          <MenuItem
            key={draft.id}
            detail={count(steps.length, "step")}
            onSelect={() => (editing.value = draft)}
          >
            {title || "Untitled"}
          </MenuItem>
        );
      })}
    </>
  );
}

function fresh(): string {
  const text = "Say what to look at. The lab checks each result, such as this factor: [?](asymptotic).";
  return `---\nlesson-format: 1\n---\n\n# My lesson\n\n${stepText(link.value)}\n${text}\n`;
}
