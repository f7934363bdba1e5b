help-word = Buscar una palabra, en cualquiera de los dos idiomas
help-words = Tus tarjetas: buscar, editar, suspender, borrar
help-translate = Traducir, en los dos sentidos
help-keep = Guardar una frase y cuándo se usa
help-drill = Palabras nuevas sobre un tema: `/drill comida`

words-model-none = ℹ️ Aquí no tengo modelo de lenguaje, así que solo conozco las palabras de los cursos y de tus tarjetas.
words-model-spent = ℹ️ Se ha agotado el cupo de hoy de mi modelo de lenguaje; se renueva a las { $time }.
words-too-long = Es demasiado largo. Usa como mucho { $limit } caracteres.
words-cancelled = De acuerdo.
button-words-cancel = Cancelar
button-words-newer = ◀ Anteriores
button-words-older = Más ▶

word-which = ¿Qué palabra? Escríbela en cualquiera de los dos idiomas.
word-too-long = Eso es más que una palabra. ¿Te lo traduzco?
word-synonyms = Sinónimos: { $words }
word-none = No encuentro { $word } en ninguno de los dos idiomas. Revisa cómo se escribe y prueba otra vez.
word-not-listed = No tengo el significado de { $word }.
word-would-sound = Leído en { $language }, suena { $ipa }
word-ask-meaning = ¿Qué significa { $word }? Escribe el significado y te hago una tarjeta.
word-not-in-dictionary = { $word } no está en mi diccionario. Puede que sea un nombre o que se escriba de otra forma.
word-in-own-language = { $word } ({ $language })
word-from-card = { $meaning } ✔ en tu tarjeta
word-from-course = { $meaning } · del curso
word-credit = Fuente: { $source }
word-no-examples = No tengo ejemplos de esta palabra.
word-by-model = Lo marcado con ✨ es de un modelo de lenguaje.
word-type-another = Escribe otra palabra o sigue adelante.
word-is-noun = sustantivo
word-is-verb = verbo
word-is-adjective = adjetivo
word-is-adverb = adverbio
word-is-pronoun = pronombre
word-is-determiner = determinante
word-is-preposition = preposición
word-is-conjunction = conjunción
word-is-numeral = numeral
word-is-particle = partícula
word-is-interjection = interjección
word-is-phrase = expresión
word-is-name = nombre propio
word-is-affix = afijo
word-is-character = carácter
word-gender-masculine = masculino
word-gender-feminine = femenino
word-gender-neuter = neutro
word-gender-common = género común
word-gender-either = masculino o femenino
lone-words-offer =
    { $count ->
        [one] A una palabra le falta el significado. El diccionario propone:
       *[other] A { $count } palabras les falta el significado. El diccionario propone:
    }
lone-words-unknown = No tengo el significado de: { $words }
button-lone-words =
    { $count ->
        [one] ➕ Usar este significado
       *[other] ➕ Usar estos { $count } significados
    }
button-word-more = Más significados
button-word-examples = ✨ Ejemplos
button-word-save = ➕ Añadir a mis tarjetas
button-word-my-card = 🗂 Mi tarjeta
button-word-another = Otra palabra
button-word-own-meaning = Poner yo el significado
button-word-look-up = 📖 Consultar

cards-title = 🗂 **Tus tarjetas**: { $count }
cards-title-found = 🔍 Tarjetas con { $search }: { $count }
cards-title-suspended = ⏸ **Tarjetas suspendidas**: { $count }
cards-pick = Elige una para verla o cambiarla.
cards-none-found = Ninguna de tus tarjetas contiene { $search }.
cards-search-which = ¿Qué busco? Basta con una parte de la palabra o de su significado.
button-cards-mine = Mis tarjetas
button-cards-search = 🔍 Buscar
button-cards-all = Todas
button-cards-suspended = Suspendidas ({ $count })
button-cards-back = ◀ Mis tarjetas

card-gone = Esa tarjeta ya no existe.
card-is-due = Ya toca repasarla.
card-is-suspended = ⏸ Suspendida: no sale en los repasos.
card-record = Repasos: { $count }; fallados: { $missed }
card-you-wrote = Escribiste: «{ $sentence }»
card-delete-sure = ¿Borro para siempre esta tarjeta y sus repasos? Si solo quieres dejar de repasarla, suspéndela.
card-deleted = 🗑 Borrada: { $card }
card-edit-which = ¿Qué quieres cambiar?
card-edit-replace = Escribe lo que debe poner en su lugar.
card-edit-add = Escribe lo que debe poner.
card-edit-needs-gap = La frase necesita un solo hueco. Escríbelo así: { $gap }
card-edited = ✔ Cambiado.
card-uses = 📝 Respuestas con { $word }: { $count }; con fallo: { $wrong }
card-uses-none = Aún no has usado { $word } en ningún ejercicio.
card-use-write = Redacción
card-use-dictation = Dictado
card-use-question = Entrevista
card-use-mistake = Práctica de errores
card-use-drill = Palabras nuevas
card-use-talk = Conversación
card-use-recall = Repaso conversando
card-use-exercise = Ejercicio
card-use-correction = Corrección
card-use-passed = (no la sabías)
button-card-history = Ejercicios y errores
button-card-edit = Editar
button-card-suspend = Suspender
button-card-resume = Reactivar
button-card-delete = Borrar
button-card-delete-sure = 🗑 Sí, borrar
button-card-word = Palabra
button-card-meaning = Significado
button-card-sentence = Frase
button-card-answer = Respuesta
button-card-front = Anverso
button-card-back = Reverso
button-card-note = Nota
button-card-no-note = Quitar la nota
button-card-undo-edit = ↩ Deshacer el cambio
button-card-back-to = ◀ La tarjeta

translate-which = ¿Qué traduzco? Escribe en { $target } o en { $own }.
translate-not-listed = Eso no está en los cursos ni en tus tarjetas, así que no puedo traducirlo.
translate-not-in-dictionary = Mi diccionario no tiene ninguna de esas palabras.
translate-word-by-word = 🌐 { $from } → { $into }, palabra por palabra:
translate-words-left = … y { $count } más. Envía el resto aparte.
translations-title = 🌐 **Tus traducciones**: { $count }
translations-none = No tienes traducciones guardadas.
translations-clear-sure = ¿Borro todas tus traducciones de este idioma? Tus tarjetas se quedan.
button-translate-another = Traducir más
button-translate-reverse = ⇄ Al revés
button-translations = Historial
button-translations-clear = Vaciar el historial

keep-which = ¿Qué frase quieres guardar? Para dar también su significado, pon «=» entre los dos.
keep-done = 📌 Guardada para repasar: { $card }
keep-variants = También: { $phrases }
button-keep = 📌 Guardar

drill-which = ¿Sobre qué tema quieres palabras nuevas? Elige uno o escribe el tuyo.
drill-ideas = comida, viajes, trabajo, la casa, salud, compras, naturaleza, emociones, deporte, la ciudad
drill-from-course = Puedo darte palabras nuevas de tu curso. Elige un tema.
drill-course-spent = Ahora mismo tu curso no tiene palabras nuevas para ti. Llegan más con cada tema que se abre.
drill-nothing-new = No he encontrado palabras sobre { $topic } que sean nuevas para ti.
drill-title =
    { $count ->
        [one] 🌱 Una palabra nueva sobre { $topic }. Léela y luego tradúcela de memoria.
       *[other] 🌱 { $count } palabras nuevas sobre { $topic }. Léelas y luego tradúcelas de memoria.
    }
drill-done = 🏁 { $known } de { $total } a la primera. Las palabras ya están en tus tarjetas.
button-drill = Palabras nuevas
button-drill-start = Pregúntame ▶
button-drill-more = Más palabras
