help-access = Tu identificador y, si llevas el bot, quién entra y quién enseña

## At the door

access-refused-invite = ¡Hola! Soy un tutor de idiomas y aquí se entra con invitación. Si tienes un código, envíamelo. Si no, habla con quien lleva el bot y dale tu identificador: { $id }
access-refused-list = ¡Hola! Soy el tutor de idiomas de un grupo cerrado. Para entrar, habla con quien lleva el bot y dale tu identificador: { $id }
access-refused-revoked = Lo siento: quien lleva el bot te ha retirado el acceso. Si es un error, dale tu identificador: { $id }. Aún puedes llevarte tus datos con `/export` o borrarlos con `/forget`.
access-code-wrong = Ese código está mal escrito, agotado o caducado. Revísalo o pide otro.
access-code-too-many = Son demasiados códigos. Vuelve a intentarlo dentro de una hora.

## Teaching

access-teachers-only = Las clases, los artículos diarios y la creación de lecciones son para el profesorado, y quien lleva el bot decide quién forma parte de él.
access-asked = Tu solicitud ya está enviada. Te avisaré cuando haya respuesta.
access-asked-today = Hoy ya lo has pedido. Puedes volver a pedirlo mañana.
access-told-admit = ✔ Ya tienes acceso. ¡Te doy la bienvenida!
access-told-grant = 🎓 Ya puedes enseñar aquí.
access-told-decline = No han aceptado tu solicitud para enseñar. Tus propias lecciones siguen como siempre.
access-told-demote = Te han retirado el permiso para enseñar. Tus propias lecciones siguen como siempre.
articles-notice-not-teacher = He pausado los artículos diarios de { $place }, porque ahora mismo no tienes permiso para enseñar. Con `/articles` puedes pedirlo y después reanudarlos.
button-access-ask = Pedir permiso

## For owners

access-your-id = Tu identificador es { $id }.
access-owners-only = Solo quien lleva el bot puede decidir quién entra.
access-no-owners = Todavía no tengo responsable. Si llevas tú el bot, pon ese identificador en el ajuste TERTULIA_OWNERS y reiníciame.
access-mode-open = 🔑 **Abierto:** cualquiera puede escribirme.
access-mode-invite = 🔑 **Por invitación:** con un código, a través de una clase o con tu permiso.
access-mode-list = 🔑 **Por lista:** quien figura en los ajustes y quien tú dejes entrar.
access-you-choose = Quien lleva el bot decide quién puede enseñar.
access-anyone-teaches = Cualquiera con acceso puede enseñar, mientras el ajuste TERTULIA_OWNERS no nombre a nadie.
access-how-to-find = Para buscar a alguien o dejarle entrar, envía `/access` con su nombre o su identificador.
access-everyone = ✔ Ya tienen acceso todos los que me han usado, salvo los vetados. Cuentas: { $count }.
access-nobody = No he encontrado a nadie.
access-list-people =
    {""}**Personas**, las más recientes primero
    ✔ con acceso · ▫ sin acceso · ⛔ con veto · 🎓 docente · ✋ pide enseñar · 🔑 responsable
access-list-asking = **Piden enseñar**
access-list-teachers = **Profesorado**
access-list-revoked = **Con veto**
access-status-owner = Responsable del bot. Eso solo se cambia en los ajustes.
access-status-teacher = Docente: puede llevar clases y artículos diarios, y crear lecciones.
access-status-asking = Pide ser docente: llevar clases y artículos diarios, y crear lecciones.
access-status-in = Puede aprender aquí.
access-status-stranger = No tiene acceso.
access-status-revoked = Con veto: no recibe lecciones ni recordatorios, y no puede volver con una invitación.
access-no-invites = Las invitaciones funcionan cuando el ajuste TERTULIA_ACCESS es «invite».
access-invite-how = Dime para cuántas personas (hasta { $uses }) y cuántos días (hasta { $days }): `/access invite 30 7`
access-invite =
    ✉️ Una invitación para { $uses ->
        [one] una persona
       *[other] { $uses } personas
    }, válida durante { $days ->
        [one] un día
       *[other] { $days } días
    }. Compártela ahora: no puedo volver a mostrarla.
access-invite-link = Abre este enlace: { $link }
access-invite-code = Código para enviar al bot: { $code }
access-invites = **Invitaciones abiertas**
access-invites-none = No hay ninguna invitación abierta.
access-invite-row = { $label }… · usos restantes: { $uses } · días restantes: { $days }
access-invite-cancelled = ✔ Anulada. Quien ya la ha usado conserva el acceso.
button-access-back = ◀ Volver
button-access-more = Más ▶
button-access-people = Personas ({ $count })
button-access-asking = Solicitudes ({ $count })
button-access-teachers = Profesorado ({ $count })
button-access-revoked = Con veto ({ $count })
button-access-invites = Invitaciones ({ $count })
button-access-invite = Invitar a { $uses }
button-access-cancel = Anular { $label }…
button-access-admit = Dejar entrar
button-access-revoke = Retirar el acceso
button-access-grant = Hacer docente
button-access-decline = Rechazar
button-access-demote = Ya no es docente
