// What a lesson is made of. Texts are markup (see markup.ts), and in a link a later key overrides an earlier.

/** What the lab shows. */
export interface Scene {
  link: string;
  /** Experiments to pin, each as its changes to `link`. A step pins them with its answer. */
  pins?: string[];
}

export interface Lesson {
  /** The value of the link key `lesson`. It is public, as the numbers of the steps are. */
  id: string;
  title: string;
  summary: string;
  steps: Step[];
}

export interface Step extends Scene {
  title: string;
  /** The keys that keep their control. */
  controls: string;
  text: string;
  question?: Question;
}

export interface Question {
  ask: string;
  options: string[];
  /** The place of the right option, from 0. */
  right: number;
  /** The changes to the step's link that reveal the answer. */
  reveal: string;
  answer: string;
}
