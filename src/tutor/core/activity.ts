import type { z } from 'zod';
import type { Choice } from './action.ts';
import type { Turn } from './turn.ts';

type Handler<Rest extends unknown[] = []> = (turn: Turn, ...rest: Rest) => void | Promise<void>;

/** Something that a learner is in the middle of, which takes her next text and her button presses. */
export interface ActivityRules<State> {
  /** Stored with the state, so it must never change. */
  name: string;
  state: z.ZodType<State>;
  /** It is kept when a reminder or a setting interrupts it, and `/next` returns to it. */
  resumable: boolean;
  /** It has no end of its own, so `/next` leaves it rather than asking her to go on. */
  endless?: (state: State) => boolean;
  /** For an endless one that `/next` would leave too soon: the choices that go on with it after an interruption. */
  wayBack?: (turn: Turn, state: State) => Choice[];
  /** Its answers may be whole texts, longer than a message may otherwise be. */
  takesLongText?: true;
  /** The language to expect of a voice message, if not the one that she is learning. Null leaves it to the ear. */
  spokenLanguage?: (turn: Turn, state: State) => string | null | Promise<string | null>;
  /** Says again what is being asked, with its choices. `recap` adds what she needs after time away. */
  show: Handler<[state: State, recap: boolean]>;
  hear: Handler<[state: State, text: string]>;
  move: Handler<[state: State, move: string]>;
  /** Has the last word when she stops it. */
  stop?: Handler<[state: State]>;
  /** Whether a text is an answer although it looks like something else, such as the number of a choice. */
  expects?: (turn: Turn, state: State, text: string) => boolean | Promise<boolean>;
}

/** An activity together with its state. */
export interface Running {
  endless: boolean;
  takesLongText: boolean;
  wayBack(turn: Turn): Choice[] | undefined;
  spokenLanguage(turn: Turn): string | null | Promise<string | null>;
  show: Handler<[recap: boolean]>;
  hear: Handler<[text: string]>;
  move: Handler<[move: string]>;
  stop: Handler;
  expects(turn: Turn, text: string): boolean | Promise<boolean>;
}

export interface Activity<State> {
  name: string;
  /** Null when the stored state does not fit. */
  load(state: unknown): Running | null;
  /** Its state, if it is the activity under way. */
  current(turn: Turn): State | null;
  /** Makes it the activity under way, in a new step. */
  enter(turn: Turn, state: State): void;
  /** Saves a change that leaves the buttons on her screen good, such as a hint being shown. */
  update(turn: Turn, state: State): void;
}

export function defineActivity<State>(rules: ActivityRules<State>): Activity<State> {
  const { name, resumable } = rules;
  const update = (turn: Turn, state: State): void => {
    turn.learner.activity = { name, state, resumable: resumable && !rules.endless?.(state) };
  };
  return {
    name,
    update,
    enter(turn, state) {
      update(turn, state);
      turn.moveOn();
    },
    current: ({ learner: { activity } }) =>
      activity?.name === name ? (rules.state.safeParse(activity.state).data ?? null) : null,
    load(stored) {
      const parsed = rules.state.safeParse(stored);
      if (!parsed.success) return null;
      const state = parsed.data;
      return {
        endless: rules.endless?.(state) ?? false,
        takesLongText: rules.takesLongText ?? false,
        wayBack: (turn) => rules.wayBack?.(turn, state),
        spokenLanguage: (turn) => (rules.spokenLanguage ? rules.spokenLanguage(turn, state) : turn.learner.target),
        show: (turn, recap) => rules.show(turn, state, recap),
        hear: (turn, text) => rules.hear(turn, state, text),
        move: (turn, move) => rules.move(turn, state, move),
        stop: (turn) => rules.stop?.(turn, state),
        expects: (turn, text) => rules.expects?.(turn, state, text) ?? false,
      };
    },
  };
}

export function endActivity(turn: Turn): void {
  turn.learner.activity = null;
  turn.moveOn();
}

/** Takes up again what was paused. False when nothing was. */
export function resumeActivity({ learner, study }: Turn): boolean {
  if (!study.paused) return false;
  learner.activity = study.paused;
  study.paused = null;
  return true;
}

/** Ends what is under way, and keeps it for `/next` if it is worth going back to. */
export function pauseActivity(turn: Turn): void {
  const { activity } = turn.learner;
  if (activity?.resumable) turn.study.paused = activity;
  endActivity(turn);
}
