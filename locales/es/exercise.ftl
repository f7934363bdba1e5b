ask-choice =
    { $count ->
        [one] Elige la respuesta:
       *[other] Elige { $count } respuestas:
    }
ask-true-false = ¿Verdadero o falso?
ask-matching = ¿Qué va con «{ $cue }»?
ask-order = Forma la frase o escríbela:
ask-short-answer = Responde en pocas palabras:
ask-table = Escribe la forma:
ask-roulette = 🎲 Responde con tus palabras:
ask-dialog = 💬 Di: «{ $cue }»
ask-repeat = 💬 Tu frase:
ask-describe = Describe la imagen en una o dos frases.
answer-true = es **verdadero**.
answer-false = es **falso**.
verdict-right-sentence = ✔ { $answer }
verdict-also-right = ✔ También es correcto. Yo pensaba en: { $answer }
verdict-understood = 👍 Se entiende. Una forma de decirlo: { $answer }
verdict-unchecked = 👍 ¡Gracias! Aquí no puedo revisar del todo una respuesta libre; compárala con: { $answer }
verdict-cannot-judge = No puedo valorar eso sin un modelo de lenguaje.
verdict-task-open = Ahora, la tarea.
scene-start-with = 💡 Puedes empezar así: { $start }
scene-type-it = Escríbelo, o dilo a tu manera.
scene-skipped = ⏭ Saltada: { $answer }
scene-no-points = Los puntos llegan cuando dices tú las frases. También vale escribir la que te muestro.
button-skip-line = Saltar
exercise-did-you-know = ¿Lo sabías?
exercise-comes-back = No pasa nada. Volverá a salir.
exercise-choose = Elige una de estas opciones.
exercise-listen = Escucha la grabación.
exercise-read-instead = Aquí no puedo generar audio, así que léelo:
button-true = Verdadero
button-false = Falso
button-start-over = ↩ Empezar de nuevo
button-knew = ✔ Lo sabía
button-not-yet = Todavía no
button-show-text = Texto y traducción
button-dont-know = No lo sé
