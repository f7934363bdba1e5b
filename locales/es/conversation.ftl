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
chat-guided = Sin modelo de lenguaje no puedo charlar libremente ni saber si eso es correcto. Podemos seguir con una lección o jugar una escena con guion.
talk-no-script = Para un juego de rol en { $language } necesito un modelo de lenguaje o un curso, y no tengo ninguno. `/add` y `/review` sí funcionan.
talk-other-script = No tengo un guion sobre eso en tus temas abiertos, así que aquí va otra escena.
button-new-scene = Otra escena
guided-spent = ℹ️ Se ha agotado el cupo de hoy de mi modelo de lenguaje; se renueva a las { $time }. Hasta entonces las escenas siguen un guion, y las lecciones y `/review` funcionan como siempre.
guided-down = ℹ️ Mi modelo de lenguaje no responde, así que de momento las escenas siguen un guion. Volveré a probar dentro de un minuto.
model-message-kept-until = He guardado tu mensaje y podré responderlo a partir de las { $time }.
chat-guided-found = Es todo lo que puedo revisar sin modelo de lenguaje. Podemos seguir con una lección o jugar una escena con guion.
chat-read-partly = Es un mensaje largo, así que solo he leído hasta «…{ $ending }».
talk-spent = Se ha agotado el cupo de hoy de mi modelo de lenguaje; podremos volver a hablar a partir de las { $time }. `/add` y `/review` sí funcionan.
