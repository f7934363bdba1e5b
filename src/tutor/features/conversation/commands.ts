import { itemOf } from '../../../content/course/items.ts';
import type { Scenario, Topic } from '../../../content/course/schema.ts';
import { folded, unitsIn } from '../../../language/words.ts';
import { shuffled } from '../../../support/random.ts';
import { run } from '../../core/action.ts';
import type { Command } from '../../core/command.ts';
import { mentionFailure, mentionGuidedMode, renewalTime } from '../../core/guided.ts';
import { answerSmallTalk, isPuzzled, means, smallTalkIn } from '../../core/small-talk.ts';
import { nextChoice, type Turn } from '../../core/turn.ts';
import { correctOffline } from '../../questions/corrections.ts';
import { LearnerCourse } from '../course/learner-course.ts';
import { inventScene } from './invent.ts';
import { startScenario, startScript } from './scenarios.ts';
import { enterChat } from './scene.ts';
import { playedScenes } from './variety.ts';

const MIN_KEYWORD_LETTERS = 4;

interface ScenarioInTopic {
  topic: Topic;
  scenario: Scenario;
}

/** The scenarios of her open topics: those of her present topic first, and those that she has done last. */
function scenariosOf(learnerCourse: LearnerCourse): ScenarioInTopic[] {
  const { progress, topic: present } = learnerCourse;
  const rank = ({ topic, scenario }: ScenarioInTopic): number =>
    Number(progress.has(itemOf(scenario))) * 4 + Number(!progress.isRequired(scenario)) * 2 + Number(topic !== present);
  return learnerCourse.course.topics
    .filter((topic) => progress.isOpen(topic))
    .flatMap((topic) =>
      topic.activities.flatMap((scenario) => (scenario.kind === 'scenario' ? [{ topic, scenario }] : [])),
    )
    .sort((a, b) => rank(a) - rank(b));
}

function isAbout({ topic, scenario }: ScenarioInTopic, wish: string, language: string): boolean {
  const plain = (text: string): string => folded(text, language);
  const about = plain(
    JSON.stringify([scenario.title, scenario.objective, scenario.instructions, topic.title, topic.place]),
  );
  return unitsIn(plain(wish)).some(({ text }) => text.length >= MIN_KEYWORD_LETTERS && about.includes(text));
}

async function stalestFirst(turn: Turn, all: ScenarioInTopic[]): Promise<ScenarioInTopic[]> {
  const titles = (await playedScenes(turn)).map(({ title }) => title).reverse();
  return shuffled(all, turn.random).sort(
    (a, b) => titles.lastIndexOf(a.scenario.title) - titles.lastIndexOf(b.scenario.title),
  );
}

/** Any scenario of an open topic can be rehearsed. It earns its points only once she has mastered its words. */
async function talkByScript(turn: Turn, learnerCourse: LearnerCourse | null, wish: string): Promise<void> {
  const scripted = learnerCourse ? scenariosOf(learnerCourse).filter(({ scenario }) => scenario.script.length > 0) : [];
  const wished = scripted.find((each) => isAbout(each, wish, turn.study.language));
  const allDone = scripted.every(({ scenario }) => learnerCourse?.progress.has(itemOf(scenario)));
  const chosen = wished ?? (allDone ? await stalestFirst(turn, scripted) : scripted)[0];
  if (!learnerCourse || !chosen) {
    const time = renewalTime(turn);
    const language = turn.languageName(turn.study.language);
    if (time) return turn.reply.say(turn.t('talk-spent', { time }));
    return turn.reply.say(turn.services.model ? turn.t('model-unavailable') : turn.t('talk-no-script', { language }));
  }
  mentionGuidedMode(turn);
  turn.reply.say(wish !== '' && !wished && turn.t('talk-other-script'));
  return startScript(turn, learnerCourse, chosen.topic, chosen.scenario);
}

export const talkCommand: Command = {
  name: 'talk',
  section: 'daily',
  async run(turn, wish) {
    const learnerCourse = await LearnerCourse.current(turn);
    if (turn.guided) return talkByScript(turn, learnerCourse, wish);

    const [first] = learnerCourse && wish === '' ? scenariosOf(learnerCourse) : [];
    if (
      learnerCourse &&
      first &&
      !learnerCourse.progress.has(itemOf(first.scenario)) &&
      learnerCourse.progress.canEarn(itemOf(first.scenario), first.topic)
    ) {
      return startScenario(turn, learnerCourse, first.topic, first.scenario);
    }
    const outcome = await inventScene(turn, learnerCourse, wish);
    if (outcome.ok) return;
    if (renewalTime(turn)) return talkByScript(turn, learnerCourse, wish);
    mentionFailure(turn, outcome.failure);
    const script = first ?? (learnerCourse ? scenariosOf(learnerCourse)[0] : undefined);
    turn.reply.offer([
      turn.choice('button-retry', run('talk', wish)),
      script !== undefined &&
        script.scenario.script.length > 0 &&
        turn.choice('button-use-script', run('play', `${script.topic.id} ${script.scenario.id} script`)),
    ]);
  },
};

async function chatGuided(turn: Turn, text: string): Promise<void> {
  const found = await correctOffline(turn, text);
  const hasModel = turn.services.model !== null;
  turn.reply.say(...found);
  if (hasModel) mentionGuidedMode(turn);
  turn.reply.say(turn.t(found.length > 0 ? 'chat-guided-found' : 'chat-guided'));
  turn.reply.offer([
    nextChoice(turn),
    turn.choice('button-talk', run('talk')),
    hasModel && turn.choice('button-retry', run('chat', text)),
  ]);
}

/** What plain text does outside any activity. */
export const chatCommand: Command = {
  name: 'chat',
  section: 'hidden',
  async run(turn, text) {
    if (text === '') return turn.follow(run('talk'));
    if (means(turn, text, 'go-on')) return turn.follow(run('next'));
    if (isPuzzled(turn, text)) return turn.follow(run('help'));
    const smallTalk = smallTalkIn(turn, text, { asked: true });
    if (smallTalk) return answerSmallTalk(turn, smallTalk);
    return turn.guided ? chatGuided(turn, text) : enterChat(turn, text);
  },
};
