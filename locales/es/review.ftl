review-start =
    🗂 { $count ->
        [one] Hoy toca una tarjeta.
       *[other] Hoy tocan { $count } tarjetas, { $minutes ->
            [one] un minuto más o menos
           *[other] unos { $minutes } minutos
        }.
    }
review-you-wrote = (una vez escribiste «{ $mistake }»)
review-how-was-it = ¿Lo sabías?
review-next = Próximo repaso { $when }.
review-done = 🎉 Repaso terminado: sabías { $known } de { $total }.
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
undo-nothing = No hay ninguna calificación que deshacer.
undo-done = ↩ Calificación deshecha. Aquí tienes otra vez la tarjeta.
button-later = Luego
button-good = ✔ Bien
button-again = ✘ Otra vez
button-hard = Difícil
button-easy = Fácil
button-more-cards = Más tarjetas
