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
