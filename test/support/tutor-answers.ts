/** What a model might answer to the `turn` task. */
export const turnAnswer = (changes = {}) => ({
  own_language: false,
  verdict: 'none',
  corrected: null,
  explanation: null,
  goals_met: [],
  reply: 'Muy bien. ¿Algo para comer?',
  translation: 'Very good. Anything to eat?',
  tips: [
    { word: 'una tostada', meaning: 'a slice of toast' },
    { word: 'nada más', meaning: 'nothing else' },
  ],
  hint: 'Nada más, gracias.',
  ...changes,
});

export const cafeCorrection = turnAnswer({
  verdict: 'error',
  corrected: 'Quiero un café con leche.',
  explanation: 'Café is masculine, so it takes un.',
  goals_met: [1],
});

/** What a model might answer to the `scene` task. */
export const cafeScene = {
  title: 'En la cafetería',
  setting: 'You stop for breakfast at a busy café.',
  learner_role: 'customer',
  tutor_role: 'Marta',
  character: 'A cheerful waitress.',
  goals: ['order a drink', 'ask the price', 'say goodbye'],
  reply: '¡Buenos días! ¿Qué le pongo?',
  translation: 'Good morning! What can I get you?',
  tips: [
    { word: 'quisiera', meaning: 'I would like' },
    { word: 'con leche', meaning: 'with milk' },
  ],
  hint: 'Quisiera un té.',
};

/** What a model might answer to the `recall` task. */
export const recallAnswer = (changes = {}) => ({
  verdict: 'right',
  question: '¿Qué tienes en casa?',
  translation: 'What do you have at home?',
  ...changes,
});
