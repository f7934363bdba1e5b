import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { gradeRecall } from '../../src/language/answers/recall.ts';
import { markDictation } from '../../src/language/dictation.ts';

const grade = (typed, answer, language, more = {}) =>
  gradeRecall(typed, { answer, accept: [] }, { language, form: false, ...more });

/** Each row is a language, a card's answer, and the texts that are right, close and wrong for it, parted by "|". */
function verdicts(rows) {
  test.each(rows.map(([language, answer, ...texts]) => ({ language, answer, texts })))(
    '$language: $answer',
    ({ language, answer, texts }) => {
      const expected = [[answer, 'right']];
      for (const [at, verdict] of ['right', 'close', 'wrong'].entries())
        for (const typed of texts[at] ? texts[at].split('|') : []) expected.push([typed, verdict]);
      const found = expected.map(([typed]) => `${typed}: ${grade(typed, answer, language).verdict}`);
      expect(found).toEqual(expected.map((pair) => pair.join(': ')));
    },
  );
}

describe('notation is no part of the answer', () => {
  verdicts([
    [
      'de',
      'der Tisch, -e',
      'der Tisch|der Tisch, die Tische|der Tisch, Tische',
      'Tisch|der Tsich',
      'die Tisch|e|die Tische',
    ],
    ['de', 'das Haus, ¨-er', 'das Haus|das Haus, die Häuser', 'Haus', 'er|der Haus'],
    ['de', 'das Haus, -ä, er', 'das Haus|das Haus, die Häuser', '', 'er|ä'],
    ['de', 'der Stuhl, -ü, e', 'der Stuhl', '', 'e'],
    ['de', 'der Baum, ä, -e', 'der Baum'],
    ['de', 'das Wort, -ö, er/-e', 'das Wort'],
    ['de', 'der Mann, "-er', 'der Mann'],
    ['de', 'die Mutter, -ä', 'die Mutter', 'Mutter'],
    ['de', 'der Apfel, -Ä', 'der Apfel'],
    ['de', 'die Adresse,-en', 'die Adresse'],
    ['de', 'die Frau -en', 'die Frau'],
    ['de', 'der Lehrer, -', 'der Lehrer', 'Lehrer'],
    ['de', 'der Lehrer, –', 'der Lehrer'],
    ['de', 'das Kind, -er (Pl.)', 'das Kind', '', 'Pl'],
    ['de', 'das Kind (-er)', 'das Kind'],
    ['de', 'die Eltern (pl.)', 'die Eltern', 'Eltern', 'pl'],
    ['de', 'die Leute Pl.', 'die Leute'],
    ['de', 'das Museum, Museen', 'das Museum', '', 'Museen'],
    ['de', 'das Praktikum, die Praktika', 'das Praktikum'],
    ['de', 'Tisch, der', 'der Tisch', 'Tisch', 'der|die Tisch'],
    ['de', 'Tisch (m)', 'Tisch|der Tisch', '', 'das Tisch'],
    ['de', 'Tisch {m}', 'Tisch|der Tisch'],
    ['de', '(sich) freuen', 'freuen|sich freuen', '', 'sich'],
    ['de', '(sich) freuen (auf + A)', 'freuen|sich freuen|sich freuen auf'],
    ['de', 'warten auf + Akk.', 'warten auf'],
    ['de', 'der/die Bekannte, -n', 'der Bekannte|die Bekannte|der/die Bekannte', 'Bekannte', 'der|das Bekannte'],
    ['de', 'der / die Bekannte', 'der Bekannte|die Bekannte', '', 'der'],
    ['de', 'der Lehrer, -in', 'der Lehrer|die Lehrerin'],
    ['de', 'Lehrer(in)', 'Lehrer|Lehrerin'],
    ['de', 'gehen, ging, ist gegangen', 'gehen|gehen, ging', '', 'ging|ist gegangen'],
    ['de', 'anrufen, ruft an, rief an, hat angerufen', 'anrufen', '', 'rief an'],
    ['de', 'sich waschen, wäscht sich, hat sich gewaschen', 'sich waschen'],
    ['de', 'Rad fahren, fuhr Rad, ist Rad gefahren', 'Rad fahren'],
    ['de', 'der Arzt, die Ärztin', 'der Arzt|die Ärztin|die Ärztin, der Arzt', 'die Aerztin', 'die Arzt'],
    ['de', 'der Arzt, ¨-e / die Ärztin, -nen', 'der Arzt|die Ärztin'],
    ['de', 'der Freund, -e, die Freundin, -nen', 'der Freund|die Freundin'],
    ['de', 'der Hund, die Hunde', 'der Hund', '', 'die Hunde'],
    ['de', 'jdm. helfen', 'helfen|jemandem helfen|jdm helfen', '', 'jdm'],
    ['de', 'jdm. etw. geben', 'geben|jemandem etwas geben'],
    ['de', 'die (E-)Mail, -s', 'die Mail|die E-Mail'],
    ['de', 'der Partner, -/ die Partnerin, -nen', 'der Partner|die Partnerin'],
    ['de', 'r Zug, ..e', 'der Zug', '', 'die Zug'],
    ['de', 'gehen - ging - gegangen', 'gehen', '', 'ging'],
    ['es', 'un, una', 'un|una'],
    ['es', '¿qué tal?, ¿cómo estás?', 'qué tal|cómo estás'],
    ['fr', 'blanc, -che', 'blanc|blanche'],
    ['fr', 'long, -ue', 'long|longue'],
    ['en', 'be, was/were, been', 'be', '', 'been'],
    ['ar', 'كِتَاب (ج) كُتُب', 'كتاب'],
    ['de', 'anfangen, beginnen', 'anfangen|beginnen'],
    ['es', 'alto, alta', 'alto|alta|alto/a|alta, alto'],
    ['es', 'bueno, buena', 'bueno|buena'],
    ['es', 'rojo, -a', 'rojo|roja|rojo, roja|rojo/a', '', 'a'],
    ['es', 'trabajador, -ora', 'trabajador|trabajadora'],
    ['es', 'inglés, -esa', 'inglés|inglesa', 'ingles'],
    ['es', 'alemán/a', 'alemán|alemana'],
    ['es', 'el niño, -a', 'el niño|la niña'],
    ['es', 'amigo(a)', 'amigo|amiga'],
    ['es', 'nosotros/as', 'nosotros|nosotras', '', 'as'],
    ['es', 'el/la profesor/a', 'el profesor|la profesora', 'profesora', 'el'],
    ['es', 'el/la estudiante', 'el estudiante|la estudiante', '', 'el'],
    ['es', 'el coche, el carro', 'el coche|el carro|el carro, el coche', 'carro', 'la carro|el coche, el perro'],
    ['es', 'el coche/el carro', 'el coche|el carro'],
    ['es', 'El coche, el carro', 'el coche|el carro'],
    ['es', 'coche, carro, auto', 'coche|auto|auto, coche'],
    ['es', 'darse cuenta de, notar', 'darse cuenta de|notar'],
    ['es', 'a menudo, frecuentemente', 'a menudo|frecuentemente'],
    ['es', 'ser/estar listo', 'ser listo|estar listo'],
    ['es', 'llamar(se)', 'llamar|llamarse'],
    ['es', 'poder (o->ue)', 'poder', '', 'ue'],
    ['es', 'mano (f.)', 'mano|la mano', '', 'el mano'],
    ['fr', 'heureux, -euse', 'heureux|heureuse', '', 'euse'],
    ['fr', 'actif, -ive', 'actif|active'],
    ['fr', 'sportif, -ve', 'sportif|sportive'],
    ['fr', 'bon, -ne', 'bon|bonne'],
    ['fr', 'premier, -ère', 'premier|première'],
    ['fr', 'acteur, -trice', 'acteur|actrice'],
    ['fr', 'beau, belle', 'beau|belle'],
    ['fr', 'un(e) ami(e)', 'un ami|une amie'],
    ['fr', 'chat m.', 'chat|le chat|un chat', '', 'la chat|m'],
    ['fr', 'eau nf', "eau|l'eau"],
    ['fr', 'maison (n.f.)', 'maison|la maison'],
    ['fr', 'parler à qn', "parler à|parler à quelqu'un"],
    ['fr', "(s')asseoir", "asseoir|s'asseoir"],
    ['en', 'to give sth. up', 'to give up|give up|to give something up|give sth up', '', 'give'],
    ['en', 'to look after sb/sth', 'look after|look after someone|to look after something'],
    ['en', 'go, went, gone', 'go|to go', '', 'went'],
    ['en', 'to meet, to see', 'meet|to see'],
    ['en', 'big, large', 'big|large'],
    ['en', 'hi, hello', 'hi|hello'],
    ['en', 'run (verb)', 'run|to run', '', 'verb'],
    ['en', 'colo(u)r', 'color|colour'],
    ['ru', 'делать, сделать', 'делать|сделать'],
    ['ru', 'дверь ж.', 'дверь'],
    ['ja', '川、河', '川|河'],
    ['ja', '足; 脚', '足|脚'],
    ['ja', '～円', '円'],
    ['zh', '爸爸，父亲', '爸爸|父亲'],
    ['zh', '自行车；单车', '自行车|单车'],
  ]);
});

describe('a comma in a phrase parts nothing', () => {
  verdicts([
    ['es', 'Sí, por favor', 'sí por favor', 'si por favor', 'por favor|sí'],
    ['es', 'sí, claro', '', '', 'sí|claro'],
    ['es', 'No, gracias', '', '', 'no|gracias'],
    ['es', 'bien, gracias', '', '', 'bien|gracias'],
    ['es', 'Hola, buenos días', '', '', 'hola|buenos días'],
    ['es', 'la cuenta, por favor', '', '', 'la cuenta'],
    ['es', 'Pienso, luego existo', '', '', 'pienso'],
    ['es', 'cuanto antes, mejor', '', '', 'mejor'],
    ['es', 'ojo por ojo, diente por diente', '', '', 'ojo por ojo'],
    ['es', 'Ven, siéntate', '', '', 'ven'],
    ['es', 'bien, ¿y tú?', '', '', 'bien'],
    ['es', '3,5', '', '', '3|5'],
    ['es', 'vitamina F', '', '', 'vitamina'],
    ['de', 'Gut, danke', '', '', 'gut|danke'],
    ['de', 'Guten Morgen, Anna', '', '', 'Anna'],
    ['de', 'ich glaube, dass', '', '', 'dass'],
    ['de', 'Ende gut, alles gut', '', '', 'Ende gut'],
    ['fr', "oui, s'il vous plaît", '', '', 'oui'],
    ['en', 'the more, the merrier', '', '', 'the more'],
    ['ru', 'да, конечно', '', '', 'да'],
    ['ja', 'はい、そうです', '', '', 'はい'],
    ['zh', '你好，老师', '', '', '老师'],
    ['zh', '我很好，你呢', '', '', '你呢'],
  ]);
});

test('what translates one word is a list, whatever its capitals and length', () => {
  expect(grade('carro', 'Coche, carro', 'es', { prompt: 'Car' }).verdict).toBe('right');
  expect(grade('uncle', 'uncle, middle-aged man', 'en', { prompt: '伯父' }).verdict).toBe('right');
  expect(grade('gracias', 'No, gracias', 'es', { prompt: 'Refusal' }).verdict).toBe('wrong');
});

describe('reading aids cost nothing', () => {
  verdicts([
    ['ru', 'доро́га', 'дорога', 'дарога'],
    ['ru', 'дорóга', 'дорога'],
    ['ru', 'самолёт', 'самолет'],
    ['ru', 'еще', 'ещё'],
    ['ru', 'мой', '', '', 'мои'],
    ['uk', 'їсти', '', 'істи'],
    ['uk', 'її', '', '', 'іі'],
    ['ar', 'كِتَابٌ', 'كتاب'],
    ['ar', 'كتـــاب', 'كتاب'],
    ['ar', 'أَكَلَ', 'أكل', 'اكل'],
    ['he', 'שָׁלוֹם', 'שלום'],
    ['he', 'שֻׁלְחָן', 'שולחן|שלחן'],
    ['he', 'דִּבֵּר', 'דיבר|דבר'],
    ['fa', 'می\u200cنویسم', 'می نویسم|مینویسم|مي نويسم'],
    ['he', '\u200fספר\u200e', 'ספר'],
    ['de', 'Kran\u00adken\u00adhaus', 'Krankenhaus'],
    ['hi', 'क्\u200dषमा', 'क्षमा'],
    ['la', 'amīcus', 'amicus'],
  ]);
});

describe('a keyboard without the letter makes a slip', () => {
  verdicts([
    ['de', 'die Tür', '', 'die Tuer|die Tur', 'die Toer'],
    ['de', 'Öl', '', 'Oel'],
    ['de', 'süße Grüße für Jörg', '', 'suesse Gruesse fuer Joerg'],
    ['da', 'blå', '', 'blaa'],
    ['es', 'la canción', '', 'la cancion'],
    ['vi', 'má', '', 'ma', 'mà'],
    ['vi', 'tiếng', '', 'tieng|tiêng', 'tiềng'],
  ]);

  test('a mended German noun has its capital', () => {
    expect(grade('tuer', 'Tür', 'de').mended).toBe('Tür');
  });
});

describe('the reading that a card gives is right', () => {
  verdicts([
    ['ja', '山 (やま)', '山|やま|ヤマ|yama', '', 'かわ|kawa|やも'],
    ['ja', '山[やま]', '山|やま|yama'],
    ['ja', '山 やま', '山|やま'],
    ['ja', '水 ください', '', '', '水|ください'],
    ['ja', '山【やま】', '山|やま'],
    ['ja', 'やま (山)', '山|やま|yama'],
    ['ja', '山 (yama)', '山|やま|yama'],
    ['ja', '食[た]べる', '食べる|たべる|taberu', '', 'た'],
    ['ja', '食べる（たべる）', '食べる|たべる'],
    ['ja', '日本[にほん] 語[ご]', '日本語|にほんご|nihongo', '', 'ご|にほん'],
    ['ja', 'お茶(ちゃ)', 'おちゃ|ocha|otya', '', 'ちゃ'],
    ['ja', '勉強(する)', '勉強|勉強する', '', 'する'],
    ['ja', '東京 (とうきょう)', 'toukyou|Tōkyō|tookyoo', 'tokyo', 'ときょ'],
    ['ja', '新聞 (しんぶん)', 'shinbun|shimbun|sinbun|shinnbunn'],
    ['ja', '抹茶 (まっちゃ)', 'matcha|maccha', '', 'macha'],
    ['ja', '禁煙 (きんえん)', "kin'en|kinen"],
    ['ja', 'こんにちは', 'konnichiwa|konnichiha'],
    ['ja', 'コーヒー', 'kōhī|koohii|こーひー'],
    ['ja', 'おばあさん', 'obaasan', '', 'obasan'],
    ['zh', '朋友 (péngyou)', '朋友|péngyou|peng2you', 'pengyou', 'peng3you'],
    ['zh', '朋友 péngyou', '朋友|peng2 you5'],
    ['zh', '朋[péng]友[you]', '朋友|peng2you'],
    ['ko', '물 (mul)', '물|mul'],
    ['ru', 'дом (m.)', 'дом', '', 'm'],
  ]);

  test.each([
    ['ja', '会う', 'あう\nJLPT N5', 'au', 'right'],
    ['ja', '行く', 'いく; ゆく', 'ゆく', 'right'],
    ['ja', '結婚', 'けっこん (する)', 'kekkon', 'right'],
    ['ja', '食べる', '食[た]べる', 'たべる', 'right'],
    ['ja', '山', 'Reading: やま', 'やま', 'right'],
    ['ja', '二', 'に', 'ni', 'right'],
    ['ja', '山', 'yama', 'やま', 'right'],
    ['ja', '山', 'はい、やまです。', 'はい', 'wrong'],
    ['zh', '朋友', 'péngyou\n他是我的朋友。', 'peng2you5', 'right'],
    ['zh', '朋友', 'name', 'name', 'wrong'],
  ])('%s: %s with the note %j takes %s as %s', (language, answer, note, typed, verdict) => {
    expect(grade(typed, answer, language, { note }).verdict).toBe(verdict);
  });

  test('but not where the question shows it', () => {
    expect(grade('yama', '山 (やま)', 'ja', { prompt: 'やま' }).verdict).toBe('wrong');
    expect(grade('ka', 'か', 'ja', { prompt: 'ka' }).verdict).toBe('wrong');
    expect(grade('sushi', '寿司 (すし)', 'ja', { prompt: 'sushi' }).verdict).toBe('right');
  });
});

describe('pinyin', () => {
  verdicts([
    [
      'zh',
      'péngyou',
      'peng2you5|peng2you0|peng2you|peng2 you5|péng you',
      'pengyou|peng you',
      'peng1you|pēngyou|peng2yao',
    ],
    ['zh', 'nǐ hǎo', 'ni3hao3|Ni3 hao3!|nǐhǎo', 'nihao', 'ni3hao4|ni3hao'],
    ['zh', 'nǚ', 'nv3|nu:3|nü3', 'nu3|nv', 'nv2'],
    ['zh', 'lù', 'lu4', '', 'lv4'],
    ['zh', 'qù', 'qu4|qv4'],
    ['zh', 'mǎi', 'mai3', 'mai', 'mài|mai4'],
    ['zh', 'zhāng', '', '', 'zhan1|zhān'],
    ['zh', "Xī'ān", 'xi1an1', '', 'xian1'],
    ['zh', 'bú kèqi', 'bu2ke4qi|bu4 ke4qi5'],
    ['zh', 'nǎr', 'nar3|na3r'],
    ['zh', 'ma', 'ma5'],
    ['zh', 'xie4xie5', 'xièxie', 'xiexie'],
    ['zh-TW', 'bàba, fùqin', 'ba4ba|fu4qin5'],
  ]);
});

describe('joined and split words are a slip, also beside others', () => {
  verdicts([
    [
      'es',
      'un café con leche, por favor',
      '',
      'un cafe con leche porfavor|un cafe conleche porfavor|un café con leche porfabor',
    ],
    ['es', 'buenos días', '', 'buenosdias'],
    ['es', 'también', '', 'tam bien'],
    ['es', 'casa', '', '', 'a casa'],
    ['es', 'voy a casa', '', '', 'voy casa'],
    ['es', 'al cine', '', '', 'a el cine'],
    ['fr', "l'été", 'l été', 'l ete'],
    ['fr', 'peut-être', 'peut être', 'peutetre'],
    ['en', 'a lot of people', '', 'alot of peolpe'],
  ]);

  test('and are mended', () => {
    expect(grade('un cafe con leche porfavor', 'Un café con leche, por favor.', 'es').mended).toBe(
      'un café con leche por favor',
    );
  });
});

test('the polite German pronoun needs its capital inside a sentence', () => {
  expect(grade('woher kommen sie', 'Woher kommen Sie?', 'de')).toEqual({
    verdict: 'close',
    mended: 'woher kommen Sie',
  });
  expect(grade('ihnen', 'Ihnen', 'de', { form: true, before: 'Wie geht es ' }).verdict).toBe('close');
  expect(grade('sie ist nett', 'Sie ist nett.', 'de').verdict).toBe('right');
});

test.each([
  ['это мой самолет', 'Э́то мой самолёт.', 'ru', 100],
  ['ذهب الولد', 'ذَهَبَ الوَلَدُ', 'ar', 100],
  ['من می نویسم', 'من می\u200cنویسم', 'fa', 100],
  ['das Krankenhaus', 'das Kran\u00adkenhaus', 'de', 100],
  ['die Tuer', 'die Tür', 'de', 87],
  ['un té porfavor', 'Un té, por favor.', 'es', 83],
  ['una cosa', 'una casa', 'es', 50],
])('a dictation of %s for %s', (typed, sentence, language, score) => {
  expect(markDictation(typed, sentence, language).score).toBe(score);
});

test('whatever the notation, the answer as it is written is right and a strange word is wrong', () => {
  const pieces = ['der', 'Tisch', 'la', 'rojo', '山', 'やま', 'nǐ', 'sth.', 'm.', '-e', '¨', ' ', ...',;/()[]、|*+'];
  const entry = fc.array(fc.constantFrom(...pieces), { maxLength: 12 }).map((parts) => `casa${parts.join('')}`);
  fc.assert(
    fc.property(entry, fc.constantFrom('de', 'es', 'en', 'ja', 'zh'), (answer, language) => {
      expect(grade(answer, answer, language).verdict).toBe('right');
      expect(grade('zzyzx', answer, language).verdict).toBe('wrong');
    }),
    { seed: 1, numRuns: 300 },
  );
});
