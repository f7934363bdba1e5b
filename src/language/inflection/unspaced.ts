import { defineGrammar, formTable, list, setOf, withEndings } from './grammar.ts';

/** For each last syllable of a five-step verb: its a, i, e and o steps, then its "te" and "ta" forms. */
const FIVE_STEPS =
  formTable(`う わ い え お って った, く か き け こ いて いた, ぐ が ぎ げ ご いで いだ, す さ し せ そ して した,
  つ た ち て と って った, ぬ な に ね の んで んだ, ぶ ば び べ ぼ んで んだ, む ま み め も んで んだ, る ら り れ ろ って った`);

const POLITE = 'ます ました ません ましょう たい たく たかった ながら なさい';
const NEGATIVE = 'ない なかった なくて なければ';
const ONE_STEP = `${POLITE} ${NEGATIVE} る て た よう れば られ させ`;

function conjugate(verb: string): string[] {
  const [stem, last] = [verb.slice(0, -1), verb.slice(-1)];
  if (verb.endsWith('する')) return withEndings(`${verb.slice(0, -2)}し`, `${POLITE} ${NEGATIVE} て た よう`);
  if (verb === 'くる') return [...withEndings('き', `${POLITE} て た`), ...withEndings('こ', NEGATIVE)];
  const [a, i, e, o, te, ta] = FIVE_STEPS.get(last) ?? [];
  if (!stem || !a) return [];
  // Spelling does not tell the two classes of verbs in る apart, but after kana only the i and e rows can be one-step.
  const oneStep = /[\p{sc=Han}いきぎじちにびみりえけげせぜてでねべめれ]る$/u.test(verb)
    ? withEndings(stem, ONE_STEP)
    : [];
  if (verb === 'いる') return oneStep;
  return [
    ...oneStep,
    ...withEndings(stem + a, `${NEGATIVE} れ せ`),
    ...withEndings(stem + i, `${POLITE} に`),
    ...withEndings(stem + e, 'ば る ます ません ない'),
    ...withEndings(stem, `${o}う ${/[行い]く$/.test(verb) ? 'って った' : `${te} ${ta}`}`),
  ];
}

/** Textbooks list verbs in their polite form: 飲みます for 飲む. */
function plainForms(verb: string): string[] {
  if (!/.ます$/.test(verb)) return [verb];
  const stem = verb.slice(0, -2);
  const fiveStep = [...FIVE_STEPS]
    .filter(([, steps]) => steps[1] === stem.at(-1))
    .map(([last]) => stem.slice(0, -1) + last);
  return [
    `${stem}る`,
    ...(stem.length > 1 ? fiveStep : []),
    ...(stem.endsWith('し') ? [`${stem.slice(0, -1)}する`] : []),
  ];
}

function adjectiveForms(word: string): string[] {
  if (/.[なだ]$/.test(word) && word.length > 2) return [word.slice(0, -1)];
  return /.い$/.test(word) ? withEndings(word === 'いい' ? 'よ' : word.slice(0, -1), 'く かった ければ そう すぎ') : [];
}

/** For where the analyser errs: it takes 行った for a form of 行う, and often splits a verb that is all in kana. */
export const japanese = defineGrammar({
  formsOf(word, role) {
    if (role === 'verb') return plainForms(word).flatMap((verb) => [verb, ...conjugate(verb)]);
    return role === 'noun' ? [] : adjectiveForms(word);
  },
  isSeparable: (rest, side) =>
    side === 'before'
      ? /^(?:[おごをはがにでともへの]|この|その|あの)$/.test(rest)
      : /^(?:[をはがにでともへのかねよ]|さん|たち|です|ください)+$/.test(rest),
});

/** The segmenter's dictionary joins these to their neighbours: 我是, 很好, 一个. */
const CHINESE_FUNCTION_WORDS =
  /^[我你您他她它们們不没沒很太也都还還再了的得着过過是在有想要去来來吃喝看这這那哪一两兩三几幾个個吗嗎呢吧里裡儿兒]+$/;
const CHINESE_WHOLE_WORDS = setOf(
  '你好 您好 不过 不過 不错 不錯 太太 太阳 太陽 一起 一样 一樣 一定 一直 现在 現在 还是 還是 好看 好吃 好喝 再见 再見 首都 重要 主要 有名 目的 的士 了解',
);

export const chinese = defineGrammar({
  isSeparable: (rest, _side, segment) => CHINESE_FUNCTION_WORDS.test(rest) && !CHINESE_WHOLE_WORDS.has(segment),
});

const THAI_FUNCTION_WORDS = new Set(list('ไม่ จะ ได้ มาก ครับ ค่ะ คะ ไหม แล้ว การ'));

/** Thai, Lao, Khmer and Burmese do not inflect. */
export const uninflected = defineGrammar({ isSeparable: (rest) => THAI_FUNCTION_WORDS.has(rest) });
