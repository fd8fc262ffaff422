import { change } from "../../platform/state/link.ts";
import { Menu, MenuHeading, MenuItem } from "../../ui/Menu.tsx";
import { COURSE } from "./course/index.ts";
import { firstStop, go } from "./progress.ts";

export function LessonsMenu() {
  return (
    <Menu label="Lessons">
      {COURSE.map((lesson, index) => (
        <MenuItem key={lesson.id} detail={lesson.summary} onSelect={() => go(firstStop(lesson))}>
          {index + 1}. {lesson.title}
        </MenuItem>
      ))}
      <MenuHeading>On your own</MenuHeading>
      <MenuItem onSelect={() => change({ figure: "sizes" })}>
        The lessons' figures, for this experiment
      </MenuItem>
    </Menu>
  );
}
