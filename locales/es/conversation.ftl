scene-roles = Tú: { $learner } · Yo: { $tutor }
scene-you-begin = Empiezas tú.
scene-say-it-so = 🗣 Se puede decir así: { $sentence }
scene-complete = 🎉 ¡Escena completada!
scene-ended = 🎬 Fin de la escena.
chat-ended = Ha sido un placer charlar.
scene-tally =
    { $turns ->
        [one] Un mensaje
       *[other] { $turns } mensajes
    }, { $corrections ->
        [0] sin correcciones.
        [one] una corrección guardada para repasar:
       *[other] { $corrections } correcciones guardadas para repasar:
    }
model-timeout = ⏳ Mi modelo de lenguaje está tardando demasiado.
model-unavailable = 🔌 Ahora mismo no puedo contactar con mi modelo de lenguaje.
model-unusable = 🤔 Mi modelo de lenguaje ha dado una respuesta que no me sirve.
model-message-kept = He guardado tu mensaje, así que basta con reintentar. Las lecciones y `/review` funcionan sin él.
model-message-waiting = Aún te debo una respuesta a: { $message }
chat-guided = Sin un modelo de lenguaje no puedo charlar libremente ni saber si eso es correcto.
talk-no-script = Para un juego de rol en { $language } necesito un modelo de lenguaje o un curso, y no tengo ninguno. `/add` y `/review` sí funcionan.
talk-other-script = No tengo un guion sobre eso en tus temas abiertos, así que aquí va otra escena.
button-new-scene = Otra escena
guided-spent = ℹ️ Se ha agotado el cupo de hoy de mi modelo de lenguaje; se renueva a las { $time }. Hasta entonces las escenas siguen un guion, y las lecciones y `/review` funcionan como siempre.
guided-down = ℹ️ Mi modelo de lenguaje no responde, así que de momento las escenas siguen un guion. Volveré a probar dentro de un minuto.
model-message-kept-until = He guardado tu mensaje y podré responderlo a partir de las { $time }.
chat-guided-found = Es todo lo que puedo comprobar sin un modelo de lenguaje.
chat-read-partly = Es un mensaje largo, así que solo he leído hasta «…{ $ending }».
talk-spent = Se ha agotado el cupo de hoy de mi modelo de lenguaje; podremos volver a hablar a partir de las { $time }. `/add` y `/review` sí funcionan.
button-twist = Seguir con un giro
scene-words-used =
    { $count ->
        [one] 🌟 { $words }: te ha salido sin ayuda, y cuenta como repaso.
       *[other] 🌟 { $words }: te han salido sin ayuda, y cuenta como repaso.
    }
scene-words-misused = 🔁 Pronto volveremos a ver { $words }.

## Objetivos añadidos a una escena que ya ha jugado.

variation-hurry = di que tienes prisa
variation-slower = pídeme que hable más despacio
variation-advice = pídeme consejo
variation-change = cambia de opinión sobre algo
variation-refuse = rechaza algo con amabilidad
variation-compliment = hazme un cumplido
variation-apologise = discúlpate por algo
variation-favour = pídeme un favor
variation-complain = quéjate con educación
variation-meaning = pregunta qué significa una palabra
variation-friend = menciona a un amigo
variation-weather = comenta el tiempo que hace
variation-compare = compara dos cosas
variation-reason = explica por qué estás aquí
variation-day = pregúntame qué tal el día
variation-forgot = confiesa que se te ha olvidado algo
variation-time = averigua qué hora es
variation-home = averigua de dónde soy
variation-help = ofréceme tu ayuda
variation-plans = cuéntame tus planes para luego
variation-misunderstanding = comprueba que me has entendido

## Preferencias

help-dialect = La variedad que hablo: `/dialect Mexico`
help-strictness = Cuánto corrijo
dialect-is = 🗺 Al conversar hablo como en: { $dialect }
dialect-none = 🗺 Al conversar uso la lengua estándar.
dialect-ask = ¿Qué variedad prefieres? Elige una o escribe cualquier lugar.
dialect-unreadable = Necesito el nombre de un lugar, de { $limit } letras como mucho.
dialect-guided = Para eso hace falta un modelo de lenguaje: las escenas con guion se quedan como están.
button-dialect-any = Estándar
strictness-ask = ¿Cuánto quieres que te corrija? Ahora: { $now }
strictness-about-gentle = **Suave**: solo los errores más importantes.
strictness-about-normal = **Normal**: tus errores, según lo que pide tu nivel.
strictness-about-strict = **Estricto**: todos los errores, y lo que suene raro.
button-strictness-gentle = Suave
button-strictness-normal = Normal
button-strictness-strict = Estricto
