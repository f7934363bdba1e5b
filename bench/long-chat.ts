import { countTokens } from 'gpt-tokenizer/encoding/o200k_base';
import { numberedText } from '../src/adapters/numbered.ts';
import { openSchool } from '../test/support/school.ts';
import { cafeScene, turnAnswer } from '../test/support/tutor-answers.ts';

const TURNS = 200;
const MAX_CALLS_A_TURN = 1.1;
const MAX_PROMPT_TOKENS = 1500;
/** What a chat template adds around each message. */
const FRAME_TOKENS = 4;
const LONGEST_MESSAGE = 1000;

const SPANISH = [
  'Ayer fui al mercado con mi hermana y compramos dos kilos de naranjas.',
  'No sé si mañana tendré tiempo, porque trabajo hasta las 19:30.',
  '¿Cuánto cuesta el billete de ida y vuelta a Córdoba?',
  'Me gustaría aprender a cocinar paella, pero todavía se me quema el arroz.',
];
const CHINESE = [
  '昨天我和姐姐去市场买了两公斤橙子。',
  '我不知道明天有没有时间，因为要加班到晚上七点半。',
  '请问去西安的往返车票多少钱？',
  '我很想学做饺子，可是每次都把皮擀得太厚。',
];
const JAPANESE = [
  '昨日は姉と市場へ行って、みかんを二キロ買いました。',
  '明日は七時半まで残業なので、時間があるか分かりません。',
  '京都までの往復切符はいくらですか。',
  '餃子の作り方を習いたいのですが、いつも焦がしてしまいます。',
];

const CHATS = [
  { name: 'Spanish, a sentence', learn: 'es', sentences: SPANISH, long: false, scenes: false },
  { name: 'Spanish, 1,000 characters, in scenes', learn: 'es', sentences: SPANISH, long: true, scenes: true },
  { name: 'Chinese, 1,000 characters, in scenes', learn: 'zh', sentences: CHINESE, long: true, scenes: true },
  { name: 'Japanese, a sentence', learn: 'ja', sentences: JAPANESE, long: false, scenes: false },
];

function promptTokens({ messages, body }) {
  const schema = countTokens(JSON.stringify(body.response_format));
  return messages.reduce((sum, { content }) => sum + countTokens(content) + FRAME_TOKENS, schema);
}

const DUE_WORDS = {
  es: ['el ayuntamiento', 'echar de menos', 'la estación de autobuses', 'imprescindible'],
  zh: ['市政府', '想念', '公共汽车站', '必不可少'],
  ja: ['市役所', '懐かしい', '停留所', '欠かせない'],
};
const MEMORY = ['due_words', 'notes', 'interests'];

/**
 * The whole product, with a dialect and strict correction, against a model that always answers at length, and rewrites
 * its summary and takes notes each turn.
 */
async function measure(school, { name, learn, sentences, long, scenes }) {
  const prose = (first, count) => Array.from({ length: count }, (_, at) => sentences[(first + at) % sentences.length]);
  const learner = await school.learner({ learn, level: 'B1' });
  await learner.say('/dialect Río de la Plata', '/strictness strict');
  await learner.say(`/add ${DUE_WORDS[learn].map((word) => `${word} = a meaning`).join('\n')}`);
  school.model.calls.length = 0;
  for (let turn = 0; turn < TURNS; turn++) {
    if (scenes && !(await learner.row()).activity) await learner.say('/talk at a café');
    const [reply, summary] = [prose(turn + 1, 3).join(' '), prose(turn + 2, 8).join(' ')];
    const subject = prose(turn, 1)[0];
    const notes = { concept: subject, note: summary, interest: subject };
    school.model.answer('turn', turnAnswer({ reply, summary, ...notes }));
    const message = prose(turn, long ? 100 : 1).join(' ');
    await learner.send(numberedText(message.slice(0, LONGEST_MESSAGE)));
  }
  const { calls } = school.model;
  const tokens = calls.map(promptTokens);
  return {
    chat: name,
    answered: calls.filter(({ task }) => task === 'turn').length,
    withMemory: calls.filter(({ messages }) => MEMORY.every((name) => messages.at(-1).content.includes(`"${name}":`)))
      .length,
    callsATurn: calls.length / TURNS,
    meanTokens: Math.round(tokens.reduce((sum, count) => sum + count) / tokens.length),
    mostTokens: Math.max(...tokens),
  };
}

const school = await openSchool({}, { model: true });
school.model.answer('scene', cafeScene);
const rows = [];
for (const chat of CHATS) rows.push(await measure(school, chat));
await school.close();
console.table(rows);
const isMet = (row) =>
  row.answered === TURNS && row.callsATurn <= MAX_CALLS_A_TURN && row.mostTokens <= MAX_PROMPT_TOKENS;
process.exitCode = rows.every(isMet) && rows.some(({ withMemory }) => withMemory > TURNS / 2) ? 0 : 1;
