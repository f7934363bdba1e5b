correction-maybe = 🔸 Quizá querías decir: { $sentence }
explain-verb-form = Aquí el verbo va en otra forma.
explain-tense = Aquí hace falta otro tiempo verbal.
explain-interference = Un hablante nativo lo diría así.
explain-word-choice = Aquí va otra palabra.
explain-word-order = Las palabras van en otro orden.
explain-agreement = Estas palabras deben concordar en género o en número.
explain-missing-word = Falta una palabra.
explain-preposition = Ojo con la preposición.
explain-article = Ojo con el artículo.
explain-extra-word = Sobra una palabra.
explain-other = Lo habitual es escribirlo así.
explain-spelling = Ojo con la ortografía.
explain-accent = Ojo con la tilde.

mistake-ask-order =
    { $spare ->
        [0] Escribe estas palabras en el orden correcto:
        [one] Escribe estas palabras en el orden correcto; sobra una:
       *[other] Escribe estas palabras en el orden correcto; sobran { $spare }:
    }
mistake-ask-spelling = Escribe la palabra completa:
mistake-clue-verb = verbo: { $verb }
mistake-clue-article = artículo
mistake-clue-definite-article = artículo determinado
mistake-clue-indefinite-article = artículo indeterminado
mistake-clue-preposition = preposición

fault-past = Ocurrió en el pasado, así que es «{ $right }».
fault-tense = Aquí hace falta otro tiempo verbal: «{ $right }».
fault-person = El verbo concuerda con su sujeto, así que aquí es «{ $right }».
fault-infinitive = Aquí el verbo va en infinitivo: «{ $right }».
fault-irregular = Este verbo es irregular: «{ $right }».
fault-verb-form = Aquí el verbo necesita otra forma: «{ $right }».
fault-ser = Para decir quién, qué o de dónde es alguien se usa ser: «{ $right }».
fault-estar = Para decir dónde o cómo está alguien o algo se usa estar: «{ $right }».
fault-hay = Para decir que algo existe se usa «{ $right }».
fault-tener = En español esto se dice con tener: «{ $right }».
fault-gustar = Con gustar, el sujeto es lo que gusta: me gusta para una cosa o una actividad, me gustan para varias.
fault-agreement = Esta palabra concuerda con su sustantivo, así que es «{ $right }».
fault-plural = Hay más de uno, así que es «{ $right }».
fault-singular = Aquí no va en plural: «{ $right }».
fault-comparison = Un adjetivo corto forma el comparativo con su terminación: «{ $right }».
fault-order = Las palabras van en este orden: «{ $right }».
fault-question-order = En una pregunta, el verbo va antes del sujeto: «{ $right }».
fault-question-do = Esta pregunta necesita una forma de «do»: «{ $right }».
fault-missing = Falta una palabra: «{ $right }».
fault-extra = Aquí sobra «{ $wrong }».
fault-preposition = Aquí la preposición es «{ $right }», no «{ $wrong }».
fault-contraction = «{ $wrong }» se escribe en una palabra: «{ $right }».
fault-word = Aquí la palabra es «{ $right }», no «{ $wrong }».
