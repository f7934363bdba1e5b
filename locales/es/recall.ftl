button-recall = Repasar charlando
button-recall-more = Seguir charlando
button-recall-cards = Usar tarjetas
recall-start =
    { $count ->
        [one] 💬 Una pregunta sobre algo que toca repasar. Responde con una frase.
       *[other] 💬 { $count } preguntas sobre lo que toca repasar, empezando por lo más flojo. Responde a cada una con una frase.
    }
recall-good = ✔ { $point } · vuelve { $when }
recall-hard = 🔸 { $point } · vuelve { $when }
recall-again = ✘ Recuerda: { $point } · vuelve { $when }
recall-avoided = Yo pensaba en otra cosa. Te lo pregunto directamente.
recall-done = 🏁 Eso es todo: sabías { $known } de { $total }.
recall-stopped = Lo dejamos aquí. Tus respuestas cuentan, y lo demás puede esperar.
recall-nothing = Ahora no toca repasar ninguna palabra ni punto de gramática del que podamos charlar.
recall-needs-model = Para repasar charlando hace falta un modelo de lenguaje. Las tarjetas funcionan sin él.
