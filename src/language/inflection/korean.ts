import { defineGrammar, setOf, withEndings } from './grammar.ts';

const PARTICLES =
  /^(?:들|님)?(?:에서|에게|한테|께서|에|으로|로|와|과|하고|이랑|랑|부터|까지|보다|처럼)?(?:은|는|이|가|을|를|의|도|만|요|입니다|입니까|이에요|예요|이다|이야|이었어요|였어요)?$/;

// Endings change single letters inside a syllable, so verbs are taken apart into jamo.
const [A, EO, O, U, EU, I] = ['\u1161', '\u1165', '\u1169', '\u116e', '\u1173', '\u1175'];
const [WA, WEO, YEO, OE, WAE] = ['\u116a', '\u116f', '\u1167', '\u116c', '\u116b'];
const FINAL = { n: '\u11ab', l: '\u11af', b: '\u11b8', ss: '\u11bb' };
const HAS_FINAL = /[\u11a8-\u11c2]$/;
const jamo = (text: string): string => text.normalize('NFD');

function brightOrDark(stem: string): string {
  const vowel = stem.match(/[\u1161-\u1175]/g)?.at(-1);
  return vowel === A || vowel === O ? A : EO;
}

/** The form in 아 or 어, on which the polite present and the past are built. */
function infinitive(stem: string): string {
  const [start, last = ''] = [stem.slice(0, -1), stem.at(-1)];
  if (stem.endsWith(jamo('하'))) return stem.slice(0, -2) + jamo('해');
  if (HAS_FINAL.test(stem)) return `${stem}\u110b${brightOrDark(stem)}`;
  if (stem.endsWith(jamo('르'))) return `${stem.slice(0, -2)}${FINAL.l}\u1105${brightOrDark(start)}`;
  return start + ({ [O]: WA, [U]: WEO, [I]: YEO, [OE]: WAE, [EU]: brightOrDark(start) }[last] ?? last);
}

/** Before a vowel some stems change: 덥다 to 더워요, 듣다 to 들어요. */
function stemBeforeVowel(verb: string, stem: string): string {
  if (stem.endsWith(FINAL.b) && !/^(?:입|잡|좁|씹)다$/.test(verb))
    return stem.slice(0, -1) + jamo(verb === '돕다' ? '오' : '우');
  return /(?:듣|걷|묻)다$/.test(verb) ? stem.slice(0, -1) + FINAL.l : stem;
}

function conjugate(verb: string): string[] {
  if (!/.다$/.test(verb)) return [];
  const stem = jamo(verb.slice(0, -1));
  const changed = stemBeforeVowel(verb, stem);
  const short = stem.endsWith(FINAL.l) ? stem.slice(0, -1) : stem;
  const open = short !== stem ? short : HAS_FINAL.test(changed) ? changed + jamo('으') : changed;
  const formal = HAS_FINAL.test(short) ? short + jamo('습') : short + FINAL.b;
  return [
    ...withEndings(stem, '고 지 지만 지요 죠 기 자 게 겠어요 겠습니다 면'),
    ...withEndings(short, '는 는데 는다 네요'),
    ...withEndings(formal, '니다 니까'),
    ...withEndings(open, '세요 셨어요 십시오 면 니까 러 려고'),
    ...withEndings(open + FINAL.l, '- 까요 게요 래요'),
    ...withEndings(open + FINAL.n, '- 다 데'),
    ...withEndings(infinitive(changed), '- 요 서 도 야'),
    ...withEndings(infinitive(changed) + FINAL.ss, '어 어요 습니다 다 고 는데 지만'),
  ].map((form) => form.normalize('NFC'));
}

function basesOf(word: string): string[] {
  return [...word]
    .map((_, cut) => word.slice(0, cut))
    .filter((base) => base && PARTICLES.test(word.slice(base.length)));
}

export const korean = defineGrammar({
  lookalikes: setOf(
    '사과 나이 아이 오이 종이 지도 포도 인도 차이 사이 결과 회의 강의 휴가 국가 가을 마을 바로 서로 같이 많이',
  ),
  // 공부 is also used by 공부해요.
  formsOf: (word, role) => (role === 'verb' ? conjugate(word) : word.length > 1 ? conjugate(`${word}하다`) : []),
  basesOf,
});
