import { folded, splitWords } from '../../../language/words.ts';
import type { PlayedScene } from '../../../store/generated/client.ts';
import { shuffled } from '../../../support/random.ts';
import { storable } from '../../../support/text.ts';
import { hers, type Turn } from '../../core/turn.ts';
import type { Stage } from './stage.ts';

const SCENES_REMEMBERED = 20;
/** Two outlines with this share of their words in common tell of the same scene. */
const SAME_SCENE_SHARE = 0.7;

/** For the model, when she names no topic. There are more than are remembered, so one is always new. */
const THEMES = [
  'a café',
  'a market',
  'a station',
  'a new neighbour',
  'a hotel',
  'a pharmacy',
  'a birthday party',
  'lost property',
  'renting a room',
  'a first day at work',
  'weekend plans',
  'asking the way',
  'a restaurant',
  'a clothes shop',
  'a phone call',
  'a museum',
  'a doctor',
  'a taxi ride',
  'a post office',
  'a hairdresser',
  'joining a club',
  'an old friend',
  'a job interview',
  'a repair',
  'a library',
  'an airport',
  'choosing a present',
  'cooking together',
  'a day trip',
  'an evening class',
  'a concert',
  'a family visit',
];

/** Goals that fit any scene, worded by `variation-<name>`. Again there are more than are remembered. */
export const VARIATIONS = [
  'hurry',
  'slower',
  'advice',
  'change',
  'refuse',
  'compliment',
  'apologise',
  'favour',
  'complain',
  'meaning',
  'friend',
  'weather',
  'compare',
  'reason',
  'day',
  'forgot',
  'time',
  'home',
  'help',
  'plans',
  'misunderstanding',
];

type Sketch = Pick<PlayedScene, 'title' | 'outline'>;

/** The latest first. */
export function playedScenes({ db, learner, study }: Turn): Promise<PlayedScene[]> {
  return db.playedScene.findMany({
    where: { learnerId: learner.id, language: study.language },
    orderBy: { id: 'desc' },
    take: SCENES_REMEMBERED,
  });
}

function sketchOf({ title, setting, goals }: Stage): Sketch {
  return { title: storable(title), outline: storable([setting, ...goals.map(({ text }) => text)].join('\n')) };
}

export async function rememberScene(
  turn: Turn,
  stage: Stage,
  chosen: Partial<Pick<PlayedScene, 'theme' | 'variation'>> = {},
): Promise<void> {
  await turn.db.playedScene.createMany({ data: { ...hers(turn), ...sketchOf(stage), ...chosen, playedAt: turn.now } });
  const oldest = (await playedScenes(turn))[SCENES_REMEMBERED - 1];
  if (oldest) await turn.db.playedScene.deleteMany({ where: { ...hers(turn), id: { lt: oldest.id } } });
}

/** One of `all` that none of the played scenes has had. */
function unplayed(turn: Turn, all: string[], played: PlayedScene[], field: 'theme' | 'variation'): string | null {
  return shuffled(all, turn.random).find((each) => !played.some((scene) => scene[field] === each)) ?? null;
}

export const freshTheme = (turn: Turn, played: PlayedScene[]): string | null => unplayed(turn, THEMES, played, 'theme');

function sharedShare(one: string, other: string, language: string): number {
  const wordsOf = (text: string): Set<string> => new Set(splitWords(folded(text, language)));
  const [these, those] = [wordsOf(one), wordsOf(other)];
  return (2 * [...these].filter((word) => those.has(word)).length) / Math.max(1, these.size + those.size);
}

/** A model repeats itself whatever it is told. A scene that she has played gets a goal that none of the others had. */
export function variationFor(turn: Turn, stage: Stage, played: PlayedScene[]): string | null {
  const { language } = turn.study;
  const { title, outline } = sketchOf(stage);
  const isRepeat = played.some(
    (scene) =>
      sharedShare(scene.title, title, language) === 1 ||
      sharedShare(scene.outline, outline, language) >= SAME_SCENE_SHARE,
  );
  return isRepeat ? unplayed(turn, VARIATIONS, played, 'variation') : null;
}
