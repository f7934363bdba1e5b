import { gradeLine, knowledgeOf } from '../../../../content/exercises/grade-line.ts';
import { isListed } from '../../../../content/exercises/grader.ts';
import { lineQuestion } from '../../../../content/exercises/questions.ts';
import { bold } from '../../../../messages/reply.ts';
import { checkerKnows } from '../../../core/dictionaries.ts';
import type { Player } from './gathering.ts';
import type { Play } from './play.ts';

export const dueByScript = (play: Play): Player | undefined =>
  play.playerOf(play.scenario.script[play.scene.line]?.speaker);

/** Says the lines of the roles that nobody plays, up to the first that is a learner's. */
export function sayOwnLines(play: Play): void {
  const { scene, scenario } = play;
  for (const { speaker, text } of scenario.script.slice(scene.line)) {
    if (play.playerOf(speaker)) return;
    play.speak(speaker, text);
    scene.line++;
  }
}

export function goOnByScript(play: Play): Promise<void> {
  const { turn, scene, scenario } = play;
  sayOwnLines(play);
  const [line, player] = [scenario.script[scene.line], dueByScript(play)];
  if (!line || !player) return play.complete();
  const task = line.task ? play.gloss(line.task) : `“${line.gloss ? play.gloss(line.gloss, line.text) : line.text}”`;
  turn.reply.say(turn.translator.t('together-your-line', { name: bold(player.name), role: player.role, task }));
  scene.prompted = false;
  return play.carryOn();
}

/** The bot says the line that is due, whoever's it is. */
export function standIn(play: Play): Promise<void> {
  const line = play.scenario.script[play.scene.line++];
  if (line) play.speak(line.speaker, line.text);
  return goOnByScript(play);
}

/** Only the player whose line it is can say it. What is not in the script may be good language, and is not called wrong. */
export async function hearByScript(play: Play, player: Player, text: string): Promise<void> {
  const { turn, scene, scenario, group } = play;
  const line = scenario.script[scene.line];
  const question = lineQuestion(scenario.script, scene.line);
  if (!line || !question || player !== dueByScript(play)) return;
  const { language, glossLanguage, topics } = group.course;
  const { checker } = turn.services;
  const grade = await gradeLine(text, question, {
    ...knowledgeOf(topics),
    language,
    glossLanguage,
    check: (said) => turn.detour(JSON.stringify(['check', language, said]), () => checker.check(said, language)).edits,
    knows: (word) => checkerKnows(turn, word, language),
  });
  if (grade.verdict === 'wrong') {
    player.silences = 0;
    if (scene.prompted) {
      player.skipped++;
      return standIn(play);
    }
    scene.prompted = true;
    turn.reply.say(turn.translator.t('together-try', { name: bold(player.name), line: bold(line.text) }));
    return play.carryOn();
  }
  if ('mended' in grade) {
    const listed = isListed(grade.mended, question, language) ? [grade.mended] : [];
    const { reasons, faults = [], checked: own } = 'reasons' in grade ? grade : { reasons: [], checked: listed };
    const checked = [...own.map((each) => ({ text: each })), { text: line.text, meaning: line.gloss ?? line.task }];
    await play.correct(player, { original: text, corrected: grade.mended, reasons, faults, tag: null, checked });
  }
  play.hear(player, text);
  play.meet(line.goal);
  scene.line++;
  return goOnByScript(play);
}
