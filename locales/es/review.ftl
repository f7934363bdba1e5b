review-start =
    🗂 { $count ->
        [one] Hoy toca una tarjeta.
       *[other] Hoy tocan { $count } tarjetas, { $minutes ->
            [one] un minuto más o menos
           *[other] unos { $minutes } minutos
        }.
    }
review-you-wrote = (una vez escribiste «{ $mistake }»)
review-may-be-right = Puede que tu respuesta también valga. Yo pensaba en:
review-how-was-it = ¿Lo sabías?
review-next = Próximo repaso { $when }.
review-done =
    { $known ->
        [0] 🗂
       *[other] 🎉
    } Repaso terminado: sabías { $known } de { $total }.
review-backlog =
    { $count ->
        [one] Queda una tarjeta más. Puede esperar a mañana.
       *[other] Quedan { $count } tarjetas más. Llegarán en porciones diarias.
    }
review-portion-done = Ya has hecho la porción de hoy.
review-none-due = Ahora no hay nada que repasar. La próxima tarjeta toca { $when }.
review-no-cards = Aún no tienes tarjetas. Salen de las lecciones, de las correcciones y de `/add the cat = el gato`.
review-put-off = Las tarjetas pueden esperar. Vuelve a ellas con `/review`.
add-usage = Escribe la palabra, «=» y su significado: `/add the cat = el gato`
add-too-long = Es demasiado largo para una tarjeta. Cada lado admite hasta { $limit } caracteres.
add-done = ✔ Añadido: { $card }
add-known = Ya tienes { $card }
add-meaning = ✔ Significado añadido: { $card }
add-twin = También tienes { $card }. Sus mayúsculas son distintas, así que guardo las dos; con `/words` puedes borrar una.
undo-nothing = No hay ninguna calificación que deshacer.
undo-done = ↩ Calificación deshecha. Aquí tienes otra vez la tarjeta.
button-later = Luego
button-good = ✔ Bien
button-again = ✘ Otra vez
button-hard = Difícil
button-easy = Fácil
button-more-cards = Más tarjetas
button-new-cards =
    { $count ->
        [one] Adelantar una tarjeta nueva
       *[other] Adelantar { $count } tarjetas nuevas
    }
button-misheard = ↩ No he dicho eso
button-rest-card = Suspender la tarjeta difícil
button-card-media = Imagen o audio de la anterior
review-backlog-large = Quedan más de { $count } tarjetas. Llegarán en porciones diarias.
review-deck-type = ¿Qué hay en el reverso?
review-deck-think = Piensa la respuesta y luego mírala.
review-card-gone = Esa tarjeta ya no está en tus repasos.
review-none-left = Ahora no hay más tarjetas que repasar.
review-after-holiday = 👋 ¡Hola de nuevo! No tienes que ponerte al día de golpe: las tarjetas llegan en las porciones diarias de siempre.
review-reminder = 💡 { $reminder }
review-hard = Esta se resiste. La próxima vez te daré otra forma de recordarla.
review-hard-guided = Esta se resiste. Dila en voz alta unas cuantas veces, o suspéndela de momento.
review-rested = Suspendida: no te preguntaré esa tarjeta. Puedes recuperarla en `/words`.
button-hear-last = 🔊 Tarjeta anterior
review-nothing-to-hear = 🔇 No sé qué lado de esa tarjeta está en { $language }.
