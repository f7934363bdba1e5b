import type { Dictionary } from '../../../language/dictionary/dictionary.ts';
import { HOUR_MS, msBetween } from '../../../support/clock.ts';
import { type Choice, run } from '../../core/action.ts';
import { lemmaDictionaryOf } from '../../core/dictionaries.ts';
import type { Turn } from '../../core/turn.ts';
import { notesOf, notesOn, type Recollection } from '../../memory/notes.ts';
import { dueWords, notIn, toDrawOut } from './due-words.ts';
import { FRESH_START, type Talk, talkSchema } from './state.ts';

/** More than the longest scene shows. A chat with no end forgets its oldest lines. */
const REMEMBERED_CHARACTERS = 16_000;

/** A chat can go on for days, so its due words are looked up again each hour. */
export async function withDueWords(turn: Turn, talk: Talk): Promise<Talk> {
  if (talk.dueAsOf && msBetween(new Date(talk.dueAsOf), turn.now) < HOUR_MS) return talk;
  const due = await dueWords(turn);
  const { language } = turn.study;
  const unshown = notIn(talk.onScreen, due, language, await lemmaDictionaryOf(turn, language));
  return { ...talk, due, unshown, dueAsOf: turn.now.toISOString() };
}

/** Takes note of the reply so far, whose words can no longer come from her unaided. */
export function noteShown(turn: Turn, talk: Talk, dictionary?: Dictionary): Talk {
  const screen = turn.reply.text;
  const left = notIn(screen, talk.due, turn.study.language, dictionary);
  return {
    ...talk,
    unshown: talk.unshown.filter((word) => left.includes(word)),
    onScreen: `${talk.onScreen}\n${screen}`.slice(-REMEMBERED_CHARACTERS),
  };
}

/** Notes are read afresh for each message and never kept with the talk, so that one that she deletes is gone at once. */
export async function recollect(turn: Turn, { cue, unshown, stage }: Talk, message: string): Promise<Recollection> {
  const about = [cue.text, message, ...toDrawOut(unshown)].join('\n');
  return notesOn(turn, await turn.detour.once('notes', () => notesOf(turn)), about, { smallTalk: stage === null });
}

/** From outside a talk, changes the one that is under way and the one that she has left. */
function amendTalks({ learner, study }: Turn, amend: (talk: Talk) => Talk): void {
  for (const saved of [learner.activity, study.paused]) {
    const talk = talkSchema.safeParse(saved?.state).data;
    if (saved && talk) saved.state = amend(talk);
  }
}

/** The model's summary of a talk may repeat a note that she has deleted. */
export const forgetSummary = (turn: Turn): void => amendTalks(turn, (talk) => ({ ...talk, summary: null }));

/** What she looks up in mid-scene is help, like a tip. */
export const noteLookUp = (turn: Turn): void => amendTalks(turn, (talk) => noteShown(turn, talk));

/** A twist earns nothing more in a course, and starts its own count of messages. */
export function twistChoice(turn: Turn, talk: Talk): Choice {
  const ended = { ...noteShown(turn, talk), ...FRESH_START, origin: null, dueAsOf: null };
  return turn.choice('button-twist', run('twist', JSON.stringify(ended)));
}
