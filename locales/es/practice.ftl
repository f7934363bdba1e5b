## Los tipos de error, como los nombran los informes.

tag-verb-form = formas verbales
tag-tense = tiempos verbales
tag-interference = calcos de tu idioma
tag-word-choice = elección de palabras
tag-word-order = orden de palabras
tag-agreement = concordancia
tag-missing-word = palabras que faltan
tag-preposition = preposiciones
tag-article = artículos
tag-extra-word = palabras que sobran
tag-other = otros errores
tag-spelling = ortografía
tag-accent = tildes

## Ejercicios

help-write = Escribir un texto para que lo corrija
help-dictation = Oír una frase y escribirla
help-questions = Una entrevista: `/questions viajes B1`
help-mistakes = Practicar tus errores más frecuentes
practice-score = 🎯 { $score }
practice-faultless = ✔ Sin errores.
practice-unscored = Sin mi modelo de lenguaje solo detecto algunos errores, así que no pongo nota. He visto esto:
practice-nothing-found = ¡Gracias! No he visto nada, pero sin mi modelo de lenguaje no sé si está bien, así que no pongo nota.
practice-more-mistakes =
    { $count ->
        [one] Hay otra frase con correcciones: mira el texto completo.
       *[other] Hay { $count } frases más con correcciones: mira el texto completo.
    }
practice-saved = 🗂 Guardado para repasar: { $cards }
practice-comes-back = 🔁 Lo que te ha costado volverá más tarde en `/mistakes`.
practice-round-done = 🏁 Listo: { $count } respuestas, con una media de { $average }/100.
practice-write-about = ✍️ Escribe unas frases en { $language } sobre esto, en un solo mensaje:
practice-write-freely = ✍️ Escribe lo que quieras en { $language }, en un solo mensaje. Yo te lo corrijo.
practice-rewrite = ✍️ Escribiste esto. ¿Puedes escribirlo otra vez sin los errores?
practice-kept = He guardado tu texto. Puedo volver a intentarlo o hacer una revisión más sencilla, sin nota.
practice-other-language = Inténtalo en { $language }. Vale con algo corto y sencillo.
practice-off-task = Eso no responde del todo a la pregunta, y por eso baja la nota.
practice-skipped = La saltamos.
practice-dropped = De acuerdo, ese no volverá a salir.
practice-interview = 🎙 Una entrevista de nivel { $level }. Responde en { $language }, con frases completas.
practice-interview-on = 🎙 Una entrevista de nivel { $level }: { $topic }. Responde en { $language }, con frases completas.
practice-topic-too-long = El tema puede tener hasta { $limit } caracteres: `/questions viajes B1`
practice-topic-unknown = Sin mi modelo de lenguaje no tengo preguntas sobre ese tema. ¿Te apetece uno de estos?
practice-no-new-questions = Ahora mismo no tengo preguntas nuevas sobre eso. Prueba con otro tema.
practice-questions-used-up = Ya te he hecho todas las preguntas que tengo sin un modelo de lenguaje. ¿Y si escribes un texto?
practice-dictation-ask = 🎧 Escucha y escribe lo que oigas.
practice-no-audio = Aquí no puedo generar audio en { $language }, así que no puedo dictar. ¿Probamos otra cosa?
practice-no-sentences = Aún no tengo frases que dictar. Sin mi modelo de lenguaje salen de tu curso y de tus tarjetas: `/add the cat = el gato`
practice-frequent = 🔎 Tus errores más frecuentes últimamente: { $kinds }
practice-drill-done = 🏁 Listo: { $right } de { $questions } bien a la primera.
practice-once-more = 🔁 Otra oportunidad con algo que te costó la última vez.
practice-no-repeats = Ahora mismo no hay ningún ejercicio que pueda repetir.
practice-mistakes-done = Por hoy no tengo más ejercicios sobre esto.
practice-no-mistakes = No tengo errores tuyos con los que trabajar. Escribe o conversa un poco y veré qué conviene practicar.
practice-level-up = 📈 Llevas una buena temporada con notas altas. ¿Quieres subir a { $level }?
practice-level-down = Estos ejercicios llevan un tiempo siendo difíciles. ¿Prefieres { $level } por ahora?
practice-level-changed = ✔ Tu nivel es ahora { $level }. Puedes cambiarlo cuando quieras con `/level`.
practice-level-kept = De acuerdo, seguimos en { $level }.
button-level-switch = Cambiar a { $level }
button-level-stay = Seguir en { $level }
button-write = Escribir un texto
button-questions = Entrevista
button-practise-more = Practicar más
button-repeat-exercises = 🔁 Repetir ejercicios ({ $count })
button-an-idea = Dame una idea
button-another-idea = Otra idea
button-own-topic = Tema libre
button-skip-exercise = Saltar
button-drop-exercise = No repetir más
button-check-offline = Revisión sencilla
button-whole-text = Texto completo
button-hear-again = 🔊 Otra vez
button-word-by-word = 🐢 Palabra a palabra
